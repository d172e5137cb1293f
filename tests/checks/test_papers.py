"""What the checks find in the four papers."""

import re
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path

import pytest

from optaudit.audit.arithmetic import check_paper, corroborated_cells
from optaudit.inputs.paper.load import load_paper

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def findings():
    papers = [load_paper(ROOT / "reference_tables" / id) for id in ("lbo", "mlbo", "mtlmpa", "sloa")]
    return [finding for paper in papers for finding in check_paper(paper, papers).findings]


def about(findings, *place):
    return [
        finding
        for finding in findings
        if any((it.paper, it.table, it.problem, it.algorithm) == place for it in finding.cells)
    ]


@pytest.mark.parametrize(
    ("place", "check", "severity", "needs_pdf"),
    [
        (("sloa", "2", "F3", "SLOA"), "std_too_large", "impossible", False),
        (("sloa", "2", "F7", "SLOA"), "noise_std", "implausible", False),
        (("mlbo", "3", "F20", "MLBO"), "below_optimum", "impossible", False),
        (("mlbo", "3", "F23", "MLBO"), "below_optimum", "impossible", False),
        (("mlbo", "2", "F10", "MLBO"), "below_resolution", "implausible", False),
        (("mlbo", "3", "F18", "MLBO"), "std_below_spacing", "implausible", False),
        (("mtlmpa", "2", "TF1", "MTLMPA"), "order", "impossible", False),
        (("mtlmpa", "2", "TF5", "MTLMPA"), "order", "impossible", False),
        (("mtlmpa", "3", "TF8", "MTLMPA"), "order", "impossible", False),
        (("mtlmpa", "4", "TF23", "MPA"), "negative_std", "impossible", True),
        (("mtlmpa", "6", "TF8", "CS"), "below_optimum", "inconsistent", False),
        (("mtlmpa", "7", "TF1", "MTLMPA"), "std_too_large", "impossible", True),
        (("mtlmpa", "9", "TF1", "CS"), "std_too_large", "impossible", False),
        (("mtlmpa", "11", "TF12", "PSO"), "std_too_large", "impossible", True),
        (("mtlmpa", "7", "TF13", "PSO"), "repeat", "implausible", True),
        (("mtlmpa", "4", "TF15", "MPA"), "repeat", "implausible", True),
        (("lbo", "9", "f12", "LBO"), "std_too_large", "impossible", False),
        (("lbo", "9", "f15", "ICA"), "implied_runs", "implausible", False),
        (("lbo", "9", "f15", "SCA"), "implied_runs", "implausible", False),
        (("lbo", "10", "f50", "PSO"), "implied_runs", "implausible", False),
        (("lbo", "11", "f68", "ICA"), "repeat", "implausible", True),
        (("mlbo", "1", "F7", "MLBO"), "noise_floor", "implausible", False),
        (("mlbo", "2", "F11", "PSO"), "constant_multiple", "implausible", True),
        (("sloa", "2", "F6", "PSO"), "granularity", "implausible", False),
        (("lbo", "10", "f42", "ICA"), "implied_runs", "implausible", False),
    ],
)
def test_expected_findings(findings, place, check, severity, needs_pdf):
    assert (check, severity, needs_pdf) in [
        (it.check, it.severity, it.needs_pdf) for it in about(findings, *place)
    ]


@pytest.mark.parametrize(
    "place",
    [
        ("sloa", "4", "F15", "SLOA"),  # 0.0003 is rounding
        ("sloa", "2", "F2", "SLOA"),  # a std that underflowed
        ("sloa", "4", "F16", "GA"),  # a shared optimum
        ("lbo", "9", "f20", "TLBO"),  # a shared local optimum
        ("lbo", "9", "f10", "LBO"),
        ("mtlmpa", "3", "TF10", "MTLMPA"),
    ],
)
def test_honest_cells_are_left_alone(findings, place):
    assert about(findings, *place) == []


def test_sloas_noise_is_one_pattern(findings):
    (pattern,) = [it for it in findings if (it.paper, it.check) == ("sloa", "noise_std")]
    assert 100 < sum(cell.statistic == "std" for cell in pattern.cells) < 150


def test_nearly_all_of_mtlmpas_cec_table_is_conditional(findings):
    (pattern,) = about(findings, "mtlmpa", "5", "F3", "MTLMPA")
    assert pattern.severity == "implausible"
    assert "if the numbers are function values" in pattern.message
    assert len({cell.problem for cell in pattern.cells}) == 28


def test_mtlmpas_two_printings_differ_by_noise(findings):
    assert [it for it in findings if it.check == "setting_twice"] == []


def test_one_row_of_lbos_is_one_finding(findings):
    found = [about(findings, "lbo", "12", "f69", name) for name in ("LBO", "SCA", "TLBO", "SLO")]
    assert len({finding.id for group in found for finding in group}) == 1


def test_mlbos_columns_against_an_independent_count(findings):
    """Equal, with another exponent, and different, as a separate comparison of the tables counted them."""
    counts, labels = defaultdict(Counter), defaultdict(set)
    for column in (it for finding in findings for it in finding.earlier if it.citation.startswith("Braik")):
        cell = column.values[0].cell
        counts[cell.paper, cell.algorithm].update(value.relation for value in column.values)
        labels[cell.algorithm].add(column.label)
    assert {key: (it["equal"], it["other_exponent"], it["different"]) for key, it in counts.items()} == {
        ("mlbo", "GSA"): (32, 8, 6),
        ("mlbo", "TLBO"): (30, 7, 9),
        ("mlbo", "GWO"): (35, 5, 6),
        ("mlbo", "GA"): (30, 7, 9),
        ("mlbo", "PSO"): (25, 4, 5),
    }
    assert (labels["GSA"], labels["GWO"], labels["GA"]) == ({"MVO"}, {"HS", "SCA"}, {"GA"})


def test_a_published_value_corroborates_a_doubtful_cell():
    cells = corroborated_cells(load_paper(ROOT / "reference_tables" / "mlbo"))
    assert Counter(cell.table for cell in cells) == {"1": 38, "2": 2}


def test_every_finding_has_a_point_and_its_cells_evidence(findings):
    for finding in findings:
        assert re.fullmatch(r"[a-z0-9].*[^.]", finding.point)
        assert not re.search(r"\d[E]|\de\+|\de-?0\d", finding.point + finding.message)
        assert {cell for detail in finding.details for cell in detail.cells} == set(finding.cells)


def test_ids_are_unique(findings):
    assert len({finding.id for finding in findings}) == len(findings)


def test_the_checks_import_nothing_heavy():
    code = "import sys, optaudit.audit.arithmetic; print({'numba', 'scipy', 'pandas'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
