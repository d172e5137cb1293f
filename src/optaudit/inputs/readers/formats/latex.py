"""LaTeX tabulars. Cells are cut out here, since pylatexenc knows no tables; it turns each into text."""

import re
from collections.abc import Iterator
from functools import lru_cache

from pylatexenc import latex2text, latexwalker, macrospec

from optaudit.errors import InputError
from optaudit.inputs.readers.grid import TextGrid
from optaudit.inputs.readers.limits import check_cells

_TABULAR = r"(?:tabular[*xy]?|longtable|tabu|tblr|array)"
_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}){0,2000}\}"
_PLACE_OR_WIDTH = r"\[[^\]]{0,20}\]|\{[\d.]*\\\w+\}|\{[\d.]+\w\w\}"
_BEGIN = rf"\\begin ?\{{{_TABULAR}\}}(?:\s*(?:{_PLACE_OR_WIDTH}))*\s*(?:{_GROUP})?"
_END = rf"\\end ?\{{{_TABULAR}\}}"
_TOKEN = re.compile(
    rf"(?P<begin>{_BEGIN})|(?P<end>{_END})"
    r"|(?P<row>(?:\\\\\*?|\\tabularnewline)(?:\[[-\d. ]+\w\w\])?)|\\.|[&{}]"
)
_COMMENT = re.compile(r"(\\.)|%.*")
_CAPTION = re.compile(rf"\\caption\*?(?:\[[^\]]{{0,200}}\])?\s*({_GROUP})")
_RULES = re.compile(
    r"\\(?:(?:top|mid|bottom)rule|hline|hdashline|addlinespace|end(?:first)?head|end(?:last)?foot)\b(?:\[[^\]]{0,20}\])?"
    rf"|\\(?:cmidrule|cline|hhline|noalign|Xhline)(?:\[[^\]]{{0,20}}\])?(?:\([^)]{{0,20}}\))?\s*{_GROUP}"
    rf"|\\specialrule(?:{_GROUP}){{3}}"
)
_SPAN = re.compile(r"\\multicolumn\s*\{\s*(\d{1,3})\s*\}")
_LONGEST_CELL = 2000

# Macro -> its arguments, and the text that stands for it.
_MACROS = {
    "multicolumn": ("{{{", "%(3)s"),
    "multirow": ("[{[{[{", "%(6)s"),
    "textcolor": ("[{{", "%(3)s"),
    "rotatebox": ("[{{", "%(3)s"),
    "textsuperscript": ("{", "^%(1)s"),
    "tnote": ("{", ""),
    "cite": ("[{", ""),
    "citep": ("[{", ""),
    "textminus": ("", "-"),
    "textpm": ("", "±"),
    **dict.fromkeys(("makecell", "shortstack", "thead", "num", "tablenum"), ("[{", "%(2)s")),
    **dict.fromkeys(("textbf", "mathbf", "bm", "boldsymbol", "underline", "textsubscript"), ("{", "%(1)s")),
    **dict.fromkeys(("mathit", "mathrm", "mbox", "textsf", "texttt", "ensuremath"), ("{", "%(1)s")),
    **dict.fromkeys(
        ("cellcolor", "rowcolor", "color", "phantom", "hphantom", "label", "caption"), ("[{", "")
    ),
    **dict.fromkeys(
        ("bf", "bfseries", "boldmath", "it", "rm", "centering", "small", "footnotesize"), ("", "")
    ),
}
_PARSING = latexwalker.get_default_latex_context_db()
_PARSING.add_context_category(
    "tables", [macrospec.MacroSpec(name, arguments) for name, (arguments, _) in _MACROS.items()], prepend=True
)
_WRITING = latex2text.get_default_latex_context_db()
_WRITING.add_context_category(
    "tables", [latex2text.MacroTextSpec(name, text) for name, (_, text) in _MACROS.items()], prepend=True
)
_CONVERTER = latex2text.LatexNodes2Text(latex_context=_WRITING)


def read_latex(text: str) -> list[TextGrid]:
    check_cells(text.count("&"))
    text = _COMMENT.sub(lambda match: match[1] or "", text)
    grids = []
    for part in re.split(r"\\begin ?\{(?:sideways)?table\*?\}", text):
        if part == text and not re.search(_BEGIN, part):
            part = rf"\begin{{tabular}}{{l}}{part}\end{{tabular}}"  # rows pasted without their frame
        captions = [_text(caption) for caption in _CAPTION.findall(part)]
        tables = list(_tabulars(part))
        if len(captions) != len(tables):
            captions = [captions[0] if len(captions) == 1 else ""] * len(tables)
        grids += [_grid(rows, caption) for rows, caption in zip(tables, captions, strict=True)]
    return grids


def _tabulars(text: str) -> Iterator[list[list[str]]]:
    """The source of each cell of each outermost tabular."""
    rows: list[list[str]] = []
    nesting = braces = start = 0
    for token in _TOKEN.finditer(text):
        kind = token.lastgroup or token[0]
        if kind == "begin":
            nesting += 1
            if nesting == 1:
                rows, braces, start = [[]], 0, token.end()
        elif nesting and kind in "{}":
            braces += 1 if kind == "{" else -1
        elif nesting == 1 and (kind == "end" or (kind in ("row", "&") and not braces)):
            if braces:
                raise InputError(f"row {len(rows)} of a tabular: the braces do not match")
            rows[-1].append(text[start : token.start()])
            start = token.end()
            if kind == "row":
                rows.append([])
            elif kind == "end":
                nesting = 0
                yield rows
        elif nesting and kind == "end":
            nesting -= 1
    if nesting:
        raise InputError("a tabular is not closed with \\end")


def _grid(sources: list[list[str]], caption: str) -> TextGrid:
    rows, cells = [], 0
    for source_row in sources:
        row: list[str] = []
        for source in source_row:
            span = _SPAN.search(source)
            row += [_text(source.strip())] + [""] * (int(span[1]) - 1 if span else 0)
            check_cells(cells + len(row))
        cells += len(row)
        rows.append(row)
    return TextGrid(rows, caption=caption)


@lru_cache(maxsize=2**12)
def _text(source: str) -> str:
    if len(source) > _LONGEST_CELL or not re.search(r"[\\{$~]", source):
        return source
    source = re.sub(rf"{_BEGIN}|{_END}|\\\\", " ", _RULES.sub("", source)).strip()
    source = re.sub(r"(\\multirow\s*\{[^{}]*\})\*", r"\1{*}", source)
    # An author's own macro is harmless around a whole cell. Elsewhere it may be a sign or an exponent.
    inner = re.sub(r"^\\[A-Za-z]+(?=\{[^{}]*\}$)", "", source)
    if any(_WRITING.get_macro_spec(name) is None for name in re.findall(r"\\([A-Za-z]+)", inner)):
        return source
    try:
        nodes = latexwalker.LatexWalker(source, latex_context=_PARSING).get_latex_nodes()[0]
        return str(_CONVERTER.nodelist_to_text(nodes))
    except Exception:  # pylatexenc fails in many ways on a macro that lacks its arguments
        return source
