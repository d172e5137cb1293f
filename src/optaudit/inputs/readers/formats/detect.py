"""Choose the reader from the content: a file's name may be wrong, and standard input has none."""

import re

from optaudit.inputs.labels import Vocabulary
from optaudit.inputs.readers.decode import decode
from optaudit.inputs.readers.formats.delimited import read_delimited
from optaudit.inputs.readers.formats.pasted import read_pasted
from optaudit.inputs.readers.grid import TextGrid
from optaudit.inputs.readers.limits import check_cells

_HTML = re.compile(r"<tr[\s>][^<]{0,2000}<(?:t[dh][\s>]|!--)", re.IGNORECASE)
_LATEX = re.compile(r"\\begin ?\{(?:tabular|longtable|tabu|tblr|array)|&[^&\n]{0,200}\\\\")
_MARKDOWN_RULE = re.compile(r"^(?=[^\n]*\|)[ |:]*-[ \t|:-]*$", re.MULTILINE)


def read_grids(content: bytes, vocabulary: Vocabulary) -> tuple[str, list[TextGrid], list[str]]:
    """The format's name, the grids, and what had to be assumed. A library is imported only if needed."""
    if content.startswith(b"PK\x03\x04"):
        from optaudit.inputs.readers.formats.workbook import read_workbook

        return "XLSX", read_workbook(content), []
    text, legacy = decode(content)
    assumed = ["The file is not UTF-8, so it was read as Windows-1252."] if legacy else []
    check_cells(text.count("\n") // 2)
    if _HTML.search(text):
        from optaudit.inputs.readers.formats.web import read_html

        return "HTML", _numbered(read_html(text)), assumed
    if _LATEX.search(text):
        from optaudit.inputs.readers.formats.latex import read_latex

        return "LaTeX", _numbered(read_latex(text)), assumed
    if _MARKDOWN_RULE.search(text):
        from optaudit.inputs.readers.formats.markdown import read_markdown

        if grids := read_markdown(text):
            return "Markdown", _numbered(grids), assumed
    if delimited := read_delimited(text):
        return delimited[0], [delimited[1]], assumed
    grid, guesses = read_pasted(text, vocabulary)
    return "text separated by spaces", [grid], assumed + guesses


def _numbered(grids: list[TextGrid]) -> list[TextGrid]:
    check_cells(sum(grid.size for grid in grids))
    if len(grids) > 1:
        for number, grid in enumerate(grids, start=1):
            grid.name = f"table {number}"
    return grids
