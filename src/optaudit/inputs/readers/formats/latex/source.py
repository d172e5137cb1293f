"""The source as TeX would take it: without what is commented out, and with the author's macros expanded."""

import re
from dataclasses import dataclass

from optaudit.errors import InputError
from optaudit.inputs.readers.formats.latex.text import GROUP, has_unknown_macro
from optaudit.inputs.readers.grid import Omission
from optaudit.inputs.readers.limits import MOST_BYTES, MOST_CELLS

_COMMENT = re.compile(r"(\\.)|%.*")
_UNPRINTED = re.compile(
    r"\\begin ?\{(comment|verbatim|lstlisting|minted)\}.*?(?:\\end ?\{\1\}|\Z)|\\end ?\{document\}.*",
    re.DOTALL,
)
_CONDITIONAL = re.compile(r"\\newif\s*\\\w+|\\(if(?!thenelse|f\b|bool|toggle)[a-zA-Z]*|else|fi)(?![a-zA-Z])")
_DEFINITION = (
    r"\\(?:(?:re)?newcommand|providecommand|DeclareRobustCommand)\*?\s*\{?\s*\\(?P<name>[A-Za-z]+)\s*\}?"
    r"\s*(?:\[(?P<count>\d)\])?\s*(?:\[(?P<default>[^\]]{0,200})\])?"
    r"|\\[gex]?def\s*\\(?P<plain>[A-Za-z]+)\s*(?P<parameters>(?:#\d){0,9})"
    r"|\\NewDocumentCommand\s*\{?\\(?P<specified>[A-Za-z]+)\}?\s*\{(?P<letters>[m ]{0,20})\}"
)
_MACRO = re.compile(rf"(?:{_DEFINITION})\s*(?P<body>{GROUP})|\\(?P<use>[A-Za-z]+)|\\.")
_ARGUMENT = re.compile(rf"\s*({GROUP}|[\w.])")
_OPTION = re.compile(r"\s*\[([^\]]{0,200})\]")
_STRUCTURE = re.compile(r"begin|end|caption|(?:sub)*section|multi(?:row|column)|\w*(?:line|rule)")
_DEEPEST = 10


def printed_source(text: str, skipped: list[Omission]) -> str:
    text = _COMMENT.sub(lambda match: match[1] or "", text)

    def drop(source: str) -> str:
        if re.search(r"&.*\\\\", source[:5000]):
            skipped.append(Omission("the source", "a table or row that is commented out, or is not printed"))
        return ""

    text = _UNPRINTED.sub(lambda match: drop(match[0]), text)
    kept, start, depth = [], 0, 0
    for token in _CONDITIONAL.finditer(text) if "\\iffalse" in text else ():
        name = token[1] or ""
        if not depth and name == "iffalse":
            kept.append(text[start : token.start()])
            start, depth = token.end(), 1
        elif depth == 1 and name in ("else", "fi"):
            drop(text[start : token.start()])
            start, depth = token.end(), 0
        elif depth:
            depth += name.startswith("if") - (name == "fi")
    text = "".join([*kept, drop(text[start:]) if depth else text[start:]])
    return _Expander().expand(text) if re.search(_DEFINITION, text) else text


@dataclass(frozen=True)
class _Macro:
    arguments: int
    default: str | None  # of the first argument, which is then optional
    body: str


class _Expander:
    def __init__(self) -> None:
        self.macros: dict[str, _Macro] = {}
        self.uses = self.size = 0

    def expand(self, text: str, depth: int = 0) -> str:
        pieces, position = [], 0
        while match := _MACRO.search(text, position):
            pieces.append(text[position : match.start()])
            position = match.end()
            if match["body"]:
                self._define(match)
            elif (macro := self.macros.get(match["use"])) and depth < _DEEPEST:
                piece, position = self._use(macro, match, depth)
                pieces.append(piece)
            else:
                pieces.append(match[0])
        return "".join([*pieces, text[position:]])

    def _define(self, match: re.Match[str]) -> None:
        name = match["name"] or match["plain"] or match["specified"]
        count = int(match["count"] or len(re.findall("[#m]", match["parameters"] or match["letters"] or "")))
        if not _STRUCTURE.fullmatch(name):
            self.macros[name] = _Macro(count, match["default"], match["body"][1:-1])

    def _use(self, macro: _Macro, match: re.Match[str], depth: int) -> tuple[str, int]:
        """What the macro stands for, and where its arguments end."""
        text, position, arguments = match.string, match.end(), []
        if macro.default is not None:
            option = _OPTION.match(text, position)
            arguments.append(option[1] if option else macro.default)
            position = option.end() if option else position
        while len(arguments) < macro.arguments and (argument := _ARGUMENT.match(text, position)):
            arguments.append(argument[1].removeprefix("{").removesuffix("}"))
            position = argument.end()
        if len(arguments) < macro.arguments:
            return match[0], match.end()
        by_mark = {f"#{number}": argument for number, argument in enumerate(arguments, start=1)}
        body = re.sub(
            r"(\\[A-Za-z]+)?(#\d)",
            lambda it: (f"{it[1]} " if it[1] else "") + by_mark.get(it[2], it[2]),
            macro.body,
        )
        self.uses, self.size = self.uses + 1, self.size + len(body)
        if self.uses > MOST_CELLS or self.size > MOST_BYTES:
            raise InputError(
                f"its macros expand to more than {MOST_BYTES >> 20} MB or {MOST_CELLS:,} uses, which is "
                f"the limit"
            )
        expanded = self.expand(body, depth + 1)
        # A macro that works out a colour, and then prints its argument.
        if (
            macro.arguments == 1
            and has_unknown_macro(expanded)
            and re.search(r"[{}]\s*#1[\s}]*$", macro.body)
        ):
            return self.expand(arguments[0], depth + 1), position
        return expanded + " " * bool(re.search(r"\\[A-Za-z]+$", expanded[-40:])), position
