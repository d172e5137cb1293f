"""Markdown's pipe tables."""

import re

from markdown_it import MarkdownIt

from optaudit.inputs.readers.grid import TextGrid
from optaudit.inputs.readers.limits import LONGEST_LABEL, check_cells

_BAR = re.compile(r"(?<!\\)\|")


def read_markdown(text: str) -> list[TextGrid]:
    check_cells(text.count("|") - text.count("\n"))
    lines = text.split("\n")
    blocks = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["inline", "code", "fence"])
    inline = MarkdownIt("commonmark", {"html": False})
    grids: list[TextGrid] = []
    rows: list[list[str]] | None = None
    misaligned: dict[int, str] = {}
    caption, written = "", 0
    for token in blocks.parse(text):
        if token.type == "table_open":
            rows, misaligned = [], {}
        elif rows is None:
            caption = token.content if token.type == "inline" else caption
        elif token.type == "tr_open" and token.map:
            rows.append([])
            written = len(_BAR.split(lines[token.map[0]].strip().removeprefix("|").removesuffix("|")))
        elif token.type == "inline":
            rows[-1].append(_text(inline, token.content))
        elif token.type == "tr_close" and written != len(rows[-1]):
            # Markdown pads a short row and cuts a long one, in silence.
            misaligned[len(rows) - 1] = f"it has {written} cells where the table has {len(rows[-1])}"
        elif token.type == "table_close":
            grids.append(TextGrid(rows, caption=caption, misaligned=misaligned))
            rows, caption = None, ""
    return grids


def _text(inline: MarkdownIt, source: str) -> str:
    """The cell without emphasis or links. Mathematics is left as it is."""
    source = re.sub(r"</?(?:b|i|u|em|strong)>", "", source)
    if "$" in source or len(source) > LONGEST_LABEL or not re.search(r"[*_`\[&\\]", source):
        return source
    return "".join(child.content for child in inline.parseInline(source)[0].children or [])
