"""Choose the reader from the content: a file's name may be wrong, and standard input has none."""

import re
from collections.abc import Sequence

from optaudit.errors import InputError
from optaudit.inputs.labels import Vocabulary
from optaudit.inputs.readers.decode import decode
from optaudit.inputs.readers.formats.delimited import read_delimited
from optaudit.inputs.readers.formats.file_type import OfficeFormat, is_pdf, office_format
from optaudit.inputs.readers.formats.pasted import read_pasted
from optaudit.inputs.readers.grid import Extraction
from optaudit.inputs.readers.limits import check_cells

_HTML = re.compile(r"<tr[\s>][^<]{0,2000}<(?:t[dh][\s>]|!--)", re.IGNORECASE)
_WHOLE_PAGE = re.compile(r"\s*(?:<\?xml|<!doctype|<html|<head|<body)", re.IGNORECASE)
_LATEX = re.compile(r"\\begin ?\{(?:tabular|longtable|tabu|tblr|array)|&[^&\n]{0,200}\\\\")
_WHOLE_LATEX = re.compile(r"\\begin ?\{(?:document|tabular|longtable)")
_MARKDOWN_RULE = re.compile(r"^(?=[^\n]*\|)[ |:]*-[ \t|:-]*$", re.MULTILINE)


def extract(content: bytes, vocabulary: Vocabulary, pages: Sequence[int] | None = None) -> Extraction:
    """`pages` narrows the search in a PDF. A library is imported only if needed."""
    if is_pdf(content):
        from optaudit.inputs.readers.formats.pdf.read import read_pdf

        return read_pdf(content, pages)
    if format := office_format(content):
        try:
            extraction = _read_office(format, content)
        except InputError:
            raise
        except Exception as error:  # the libraries pass on whatever a damaged part raises
            cause = f"not a readable {format} file ({str(error)[:200]})"
            raise InputError(f"{cause}; open it and save it again, or export the table as CSV") from error
    else:
        text, code_page = decode(content)
        check_cells(text.count("\n") // 2)
        extraction = _read_markup(text) or _read_plain(text, vocabulary)
        if code_page:
            extraction.assumed.insert(0, f"The file is not UTF-8, so it was read as {code_page}.")
    check_cells(sum(grid.size for grid in extraction.grids))
    return extraction


def _read_office(format: OfficeFormat, content: bytes) -> Extraction:
    if format == "DOCX":
        from optaudit.inputs.readers.formats.word import read_docx

        return read_docx(content)
    if format == "ODS":
        from optaudit.inputs.readers.formats.sheets.ods import read_ods

        return read_ods(content)
    if format == "XLS":
        from optaudit.inputs.readers.formats.sheets.xls import read_xls

        return read_xls(content)
    from optaudit.inputs.readers.formats.sheets.xlsx import read_xlsx

    return read_xlsx(content)


def _read_markup(text: str) -> Extraction | None:
    has_html, has_pipes = _HTML.search(text), _MARKDOWN_RULE.search(text)
    among_markdown = has_html and re.search(r"(?m)^#+ ", text)
    if (has_pipes or among_markdown) and not (_WHOLE_PAGE.match(text) or _WHOLE_LATEX.search(text)):
        from optaudit.inputs.readers.formats.markdown import read_markdown

        extraction = read_markdown(text)
        if extraction.grids or extraction.skipped:
            return extraction
    if has_html:
        from optaudit.inputs.readers.formats.web import read_html

        return read_html(text)
    if _LATEX.search(text):
        from optaudit.inputs.readers.formats.latex.tables import read_latex

        return read_latex(text)
    return None


def _code_blocks(markdown: str) -> str:
    """In Markdown with no table of its own, only a block of code can be one. Lines keep their numbers."""
    lines, inside = [], False
    for line in markdown.split("\n"):
        is_fence = line.lstrip().startswith("```")
        inside ^= is_fence
        is_kept = inside or line.startswith(("#", "    ", "\t"))
        line = line if inside else re.sub("^#+", "#", line)  # which marks a caption
        lines.append(line if is_kept and not is_fence else "")
    return "\n".join(lines)


def _read_plain(text: str, vocabulary: Vocabulary) -> Extraction:
    if len(re.findall(r"(?m)^#{1,4} \S", text)) > 2 and re.search(r"\]\(|```|\*\*", text):
        text = _code_blocks(text)
    if "│" in text:  # a table that a terminal has drawn
        text = re.sub(r"[\u2500-\u257f]", "", re.sub("[│┃║]", "|", text))
    if delimited := read_delimited(text):
        return Extraction(delimited[0], [delimited[1]])
    grid, guesses = read_pasted(text, vocabulary)
    return Extraction("text separated by spaces", [grid], assumed=guesses)
