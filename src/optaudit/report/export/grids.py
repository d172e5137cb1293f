"""A grid of text as HTML and as LaTeX. Its text stays text in both."""

from html import escape

from pylatexenc.latexencode import unicode_to_latex

from optaudit.outcome import Grid


def grid_html(grid: Grid, title: str, notice: str = "") -> str:
    """A page of its own."""

    def cell(row: int, column: int, text: str) -> str:
        tag = "th" if row < grid.header_rows or column < grid.label_columns else "td"
        return f"<{tag}>{escape(text)}</{tag}>"

    rows = (
        "<tr>" + "".join(cell(row, column, text) for column, text in enumerate(fields)) + "</tr>"
        for row, fields in enumerate(grid.rows)
    )
    lines = [
        '<!doctype html><html lang="en"><meta charset="utf-8">',
        f"<title>{escape(title)}</title>",
        "<style>table{border-collapse:collapse}td,th{border:1px solid #999;padding:.2em .5em}</style>",
        *([f"<p><strong>{escape(notice)}</strong></p>"] if notice else []),
        f"<table><caption>{escape(title)}</caption>",
        *rows,
        "</table></html>",
    ]
    return "\n".join(lines) + "\n"


def grid_latex(grid: Grid, title: str) -> str:
    """A longtable; it needs the booktabs, longtable, amsmath and amssymb packages."""
    width = max(map(len, grid.rows))
    columns = "l" * min(grid.label_columns, width) + "r" * (width - grid.label_columns)
    # The braces keep a leading [ or * from being read as an option of the previous row's end.
    rows = ["{}" + " & ".join(map(_latex_text, fields)) + r" \\" for fields in grid.rows]
    lines = [
        rf"\begin{{longtable}}{{{columns}}}",
        rf"\caption{{{_latex_text(title)}}} \\",
        r"\toprule",
        *rows[: grid.header_rows],
        r"\midrule",
        r"\endhead",
        *rows[grid.header_rows :],
        r"\bottomrule",
        r"\end{longtable}",
    ]
    return "\n".join(lines) + "\n"


_SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱⁿᵀᵏʲ", "0123456789+-inTkj", strict=True))
_SUBSCRIPTS = dict(zip("₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙₚₗₐₜ", "0123456789+-ijkmnplat", strict=True))


def _latex_text(text: str) -> str:
    return "".join(map(_latex_character, " ".join(text.split())))


def _latex_character(character: str) -> str:
    if character in _SUPERSCRIPTS:
        return rf"\textsuperscript{{{_SUPERSCRIPTS[character]}}}"
    if character in _SUBSCRIPTS:
        return rf"\textsubscript{{{_SUBSCRIPTS[character]}}}"
    if character.isascii() and (character.isalnum() or character in " .,+-()"):
        return character
    return unicode_to_latex(
        character,
        replacement_latex_protection="braces-all",
        unknown_char_policy="unihex",
        unknown_char_warning=False,
    )
