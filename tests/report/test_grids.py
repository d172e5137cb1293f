from lxml import html

from optaudit.outcome import Grid
from optaudit.report.export.grids import grid_html, grid_latex


def test_text_stays_text_in_html():
    page = html.fromstring(grid_html(Grid(rows=(("", "<script>x</script>"), ("F1", "1 & 2"))), "<b>"))
    assert [cell.text for cell in page.xpath("//th | //td")] == [None, "<script>x</script>", "F1", "1 & 2"]
    assert not page.xpath("//script | //b")


def test_text_stays_text_in_latex():
    latex = grid_latex(Grid(rows=((r"\input{x}", "50% & f_1"), ("[-5, 5]", "x²"))), "Title")
    assert r"{}{\textbackslash}input{\{}x{\}} & 50{\%} {\&} f{\_}1 \\" in latex
    assert r"{}[-5, 5] & x\textsuperscript{2} \\" in latex
