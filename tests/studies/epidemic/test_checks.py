import pytest

from optaudit.audit.studies.epidemic import checks
from optaudit.audit.studies.epidemic.printed import read_errors, read_parameters, study_of
from optaudit.inputs.paper.load import load_paper
from tests.studies.studies import LBO, rates_sheet, write_paper


def parameters(tmp_path, first, second):
    columns = [(text.split() + ["2.2E-16"] * 16)[:16] for text in (first, second)]
    paper = write_paper(tmp_path, sheets={"table_2.csv": rates_sheet(*columns)})
    return read_parameters(paper, study_of(paper))


@pytest.mark.parametrize(
    ("first", "second", "cells"),
    [
        ("0.123 0.456 0.789 0.321", "0.5 0.123 0.456 0.789 0.321", [8]),
        ("0.123 0.456 0.789", "0.123 0.456 0.788", []),
        ("1.001 0.999 1.002", "1.001 0.999 1.002", []),
        ("0.1 0.2 0.3", "0.1 0.2 0.3", []),
    ],
)
def test_repeats_need_three_telling_values(tmp_path, first, second, cells):
    findings = list(checks.check_repeats(parameters(tmp_path, first, second)))
    assert [len(finding.cells) for finding in findings] == cells
    assert all(finding.needs_pdf for finding in findings)


def test_a_negative_rate(tmp_path):
    (finding,) = checks.check_signs(parameters(tmp_path, "0.1 -0.2 -0.000", "")[0])
    assert finding.cells[0].statistic == "β"


@pytest.mark.parametrize(
    ("mae", "mse", "expected"),
    [("0.20", "0.03", []), ("0.200", "0.030", ["implausible"]), ("0.200", "0.010", ["impossible"])],
)
def test_mae_against_mse(tmp_path, mae, mse, expected):
    paper = write_paper(tmp_path, sheets={"table_3.csv": f",,TLBO\nUtopia,MAE,{mae}\n,MSE,{mse}\n"})
    assert [it.severity for it in checks.check_error_pairs(read_errors(paper, study_of(paper)))] == expected


def test_only_italys_quoted_lead_departs_from_the_table():
    paper = load_paper(LBO)
    (finding,) = checks.check_quoted_leads(study_of(paper), read_errors(paper, study_of(paper)))
    assert "Italy" in finding.title and "18,659 persons" in finding.message
