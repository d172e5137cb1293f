"""Markdown: its pipe tables, and the HTML tables among them."""

import re
from collections.abc import Iterator

from markdown_it import MarkdownIt

from optaudit.inputs.readers.formats.flow import Flow
from optaudit.inputs.readers.grid import Extraction, Omission, TextGrid, quoted, tidy
from optaudit.inputs.readers.limits import LONGEST_LABEL, check_cells

_MATHEMATICS = re.compile(r"\$([^$]{1,300})\$")
_RULE = re.compile(r"^\|? ?:?-+:? ?\|[ |:-]*$", re.MULTILINE)
_BAR = re.compile(r"(?<!\\)\|")
_MARKER = re.compile(
    r"<!--.*?(?:-->|\Z)|(?P<open><table\b)|(?P<close></table\s*>)", re.IGNORECASE | re.DOTALL
)
_WRAPPER = re.compile(
    r"</?(?:html|body|div|center|p|details|summary)\b[^<>]{0,200}>|!\[[^\]]{0,200}\]\([^)]{0,500}\)"
)


def read_markdown(text: str) -> Extraction:
    check_cells(text.count("|") - text.count("\n"))
    flow = Flow()
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["inline", "code", "fence"])
    inline = MarkdownIt("commonmark", {"html": False})
    for is_html, source in _parts(text, flow):
        if is_html:
            from optaudit.inputs.readers.formats.web import add_html

            add_html(flow, source)
        else:
            _add_markdown(flow, _WRAPPER.sub("", source), parser, inline)
    return flow.extraction("Markdown")


def _parts(text: str, flow: Flow) -> Iterator[tuple[bool, str]]:
    """The text between HTML tables, without its comments, and those tables."""
    kept: list[str] = []
    start = depth = 0
    for marker in _MARKER.finditer(text):
        if marker["open"]:
            if not depth:
                yield False, "".join([*kept, text[start : marker.start()]])
                kept, start = [], marker.start()
            depth += 1
        elif marker["close"] and depth:
            depth -= 1
            if not depth:
                yield True, text[start : marker.end()]
                start = marker.end()
        elif not depth and not marker["close"]:
            kept.append(text[start : marker.start()])
            start = marker.end()
            if re.search(r"\|.*\d.*\||<t[dr]", marker[0][:2000]) and len(flow.skipped) < 100:
                line = text.count("\n", 0, marker.start()) + 1
                flow.skipped.append(Omission(f"line {line}", "a table or row that is commented out"))
    # A `<table>` that is never closed was only spoken of.
    yield False, "".join([*kept, text[start:]])


def _add_markdown(flow: Flow, text: str, parser: MarkdownIt, inline: MarkdownIt) -> None:
    lines = text.split("\n")
    rows: list[list[str]] | None = None
    misaligned: dict[int, str] = {}
    level = written = 0
    for token in parser.parse(text):
        if token.type == "table_open":
            rows, misaligned = [], {}
        elif rows is None:
            if token.type == "inline" and _RULE.search(token.content) and re.search(r"\d\.\d", token.content):
                place = f"the table {quoted(tidy(token.content), 30)}"
                flow.unread.append(
                    Omission(place, "its header and its line of dashes have different numbers of cells")
                )
            elif token.type == "inline":
                flow.add_text(_MATHEMATICS.sub(_printed, token.content.replace("**", "")), level)
            level = int(token.tag[1]) if token.type == "heading_open" else 0
        elif token.type == "tr_open" and token.map:
            rows.append([])
            written = len(_BAR.split(lines[token.map[0]].strip().removeprefix("|").removesuffix("|")))
        elif token.type == "inline":
            rows[-1].append(_text(inline, token.content))
        elif token.type == "tr_close" and written != len(rows[-1]):
            # Markdown pads a short row and cuts a long one, in silence.
            misaligned[len(rows) - 1] = f"it has {written} cells where the table has {len(rows[-1])}"
        elif token.type == "table_close":
            flow.add_table(TextGrid(rows, misaligned=misaligned))
            rows = None


def _printed(mathematics: re.Match[str]) -> str:
    """Spaces mean nothing there: `D = 1 0 0` is D=100."""
    source = mathematics[1].replace("\\times", "×").replace("\\cdot", "×").replace("\\pm", "±")
    return re.sub(r"\\[A-Za-z]+|\\.|[{}\s]", "", source)


def _text(inline: MarkdownIt, source: str) -> str:
    """The cell without emphasis or links. Mathematics is left as it is."""
    source = re.sub(r"</?(?:b|i|u|em|strong)>", "", source)
    source = re.sub(
        r"<(\w+) [^<>]{0,200}(?:display: ?none|\bhidden)[^<>]{0,200}>[^<]{0,200}</\1>", "", source
    )
    if "$" in source or len(source) > LONGEST_LABEL or not re.search(r"[*_`\[&\\]", source):
        return source
    return "".join(child.content for child in inline.parseInline(source)[0].children or [])
