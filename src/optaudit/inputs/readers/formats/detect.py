"""Choose the reader from the content: a file's name may be wrong, and standard input has none."""

import re
from collections.abc import Sequence

from optaudit.inputs.labels import Vocabulary
from optaudit.inputs.readers.decode import decode
from optaudit.inputs.readers.formats.delimited import read_delimited
from optaudit.inputs.readers.formats.pasted import read_pasted
from optaudit.inputs.readers.grid import Extraction, TextGrid
from optaudit.inputs.readers.limits import check_cells

_HTML = re.compile(r"<tr[\s>][^<]{0,2000}<(?:t[dh][\s>]|!--)", re.IGNORECASE)
_LATEX = re.compile(r"\\begin ?\{(?:tabular|longtable|tabu|tblr|array)|&[^&\n]{0,200}\\\\")
_MARKDOWN_RULE = re.compile(r"^(?=[^\n]*\|)[ |:]*-[ \t|:-]*$", re.MULTILINE)


def extract(content: bytes, vocabulary: Vocabulary, pages: Sequence[int] | None = None) -> Extraction:
    """`pages` narrows the search in a PDF. A library is imported only if needed."""
    if b"%PDF-" in content[:1024]:
        from optaudit.inputs.readers.formats.pdf.read import read_pdf

        return read_pdf(content, pages)
    if content.startswith(b"PK\x03\x04"):
        from optaudit.inputs.readers.formats.workbook import read_workbook

        return Extraction("XLSX", read_workbook(content))
    text, legacy = decode(content)
    assumed = ["The file is not UTF-8, so it was read as Windows-1252."] if legacy else []
    check_cells(text.count("\n") // 2)
    if _HTML.search(text):
        from optaudit.inputs.readers.formats.web import read_html

        return Extraction("HTML", _numbered(read_html(text)), assumed=assumed)
    if _LATEX.search(text):
        from optaudit.inputs.readers.formats.latex import read_latex

        return Extraction("LaTeX", _numbered(read_latex(text)), assumed=assumed)
    if _MARKDOWN_RULE.search(text):
        from optaudit.inputs.readers.formats.markdown import read_markdown

        if grids := read_markdown(text):
            return Extraction("Markdown", _numbered(grids), assumed=assumed)
    if delimited := read_delimited(text):
        return Extraction(delimited[0], [delimited[1]], assumed=assumed)
    grid, guesses = read_pasted(text, vocabulary)
    return Extraction("text separated by spaces", [grid], assumed=assumed + guesses)


def _numbered(grids: list[TextGrid]) -> list[TextGrid]:
    check_cells(sum(grid.size for grid in grids))
    if len(grids) > 1:
        for number, grid in enumerate(grids, start=1):
            grid.name = f"table {number}"
    return grids
