"""Compare transcribed tables with the tab-separated tables in a paper's extracted text."""

import re
import unicodedata
from pathlib import Path

from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.paper.load import load_paper

REFERENCE_TABLES = Path(__file__).parents[2] / "reference_tables"
_SYMBOLS = {"alpha": "α", "pi": "π", "sum": "Σ", "prod": "Π", "sqrt": "√", "times": "×", "leq": "≤"}
_WORDS = ("sin", "cos", "exp", "max", "min")


def paper(name):
    return load_paper(REFERENCE_TABLES / name)


def extracted_tables(material, name):
    """Each table's lines by its number. A continuation loses its repeated header."""
    tables, number = {}, None
    for line in (material / "papers" / f"{name}.txt").read_text(encoding="utf-8").split("\n"):
        if caption := re.match(r"Table (A?\d+)\. ", line):
            number = caption[1]
        elif "\t" in line:
            cells = [cell.strip() for cell in line.split("\t")]
            rows = tables.setdefault(number, [])
            if cells not in rows[:2]:
                rows.append(cells)
    return tables


def bare(text):
    """Without markup and spaces, and with `e` for a power of ten. Digits and signs are kept."""
    text = re.sub(r"\\([a-z]+)", _command, unicodedata.normalize("NFKC", text)).replace("−", "-")
    return re.sub(r"(?<=\d)×10(?=[+-]?\d)", "e", re.sub(r"[\s$_^{}\\]", "", text))


def _command(match):
    return match[1] if match[1] in _WORDS else _SYMBOLS.get(match[1], "")


def symbols(formula):
    """A formula's letters, digits, signs and limits in order, whether it is in LaTeX or in plain Unicode."""
    formula = re.sub(r"^\$T?F_\S+\(x\) =|\\(begin|end)\{cases\}|\bif\b", "", formula)
    kept = re.sub(r"[^\w+\-<>≤√]", "", bare(formula))
    return re.sub(r"([ΣΠ])i1[md](?!-1)", r"\1", kept)  # a sum over every coordinate needs no limits


def assert_transcribes(sheet, extracted, formula_column=None):
    """Every cell is as extracted, unless it is marked repaired; then its record is."""
    assert len(sheet.rows) == len(extracted), sheet.path.name
    for row, (ours, theirs) in enumerate(zip(sheet.rows, extracted, strict=True)):
        for column, (cell, text) in enumerate(zip(ours, theirs, strict=True)):
            where = f"{sheet.path.name} {cell_name(row, column)}"
            plain = symbols if row and column == formula_column else bare
            damage = sheet.damage.get((row, column))
            if damage:
                assert plain(damage.extracted) == plain(text), where
            if sheet.source(row, column) == "repaired":
                assert cell != damage.extracted, where
            else:
                assert plain(cell) == plain(text), where


def function_label(formula):
    return bare(formula).partition("(")[0]


def figure_captions(material, name):
    text = (material / "papers" / f"{name}.txt").read_text(encoding="utf-8")
    return dict(re.findall(r"^Figure\.? ?(\d+)\.? (?!Cont\.)(.+)$", text, re.MULTILINE))


def entry(paper, table, problem, algorithm, statistic="mean", setting=""):
    wanted = (table, problem, algorithm, statistic, setting)
    (found,) = (
        entry
        for entry in paper.entries
        if (
            entry.cell.table,
            entry.cell.problem,
            entry.cell.algorithm,
            entry.cell.statistic,
            entry.cell.setting,
        )
        == wanted
    )
    return found
