from dataclasses import replace

import pytest

from optaudit.audit.kinds.register import validate_paper
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper
from tests.studies.studies import LBO, RATES, UNITS, dispatch_sheet, rates_sheet, setting, write_paper

SEARCH = {"runs": setting(3), "population": setting(20), "evaluations": setting(400)}


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("table_1.csv", dispatch_sheet(TLBO="66 3x 1 1"), "table_1.csv, cell B3: '3x' is not a number"),
        ("table_1.csv", dispatch_sheet(GA="50 50 1 1"), "no column is labelled TLBO"),
        ("table_1.csv", ",TLBO\nG1,100\nCost,1\nEmission,1\n", "each of the 2 units"),
        ("units.csv", UNITS.replace("1,10,70", "1,80,70"), "units.csv, cell B2: the lower limit exceeds"),
        ("units.csv", UNITS.replace("2,10,90", "2,10,20"), "deliver 20 to 90 MW, but the demand is 100"),
        ("units.csv", UNITS.replace("p_max_MW", "most"), "no column p_max_MW"),
        ("table_2.csv", rates_sheet(RATES, RATES).replace("σ", "α"), "cell A17: 'α' is repeated"),
        ("table_2.csv", ",only\nα,1\n", "the study has 2 windows"),
        ("table_3.csv", ",,TLBO\nUtopia,RMSE,1\n", "cell B2: 'RMSE' is neither"),
        ("table_3.csv", ",,TLBO\nErewhon,MAE,1\n", "cell A2: 'Erewhon' is not among"),
    ],
)
def test_a_bad_sheet_is_named(tmp_path, name, text, message):
    with pytest.raises(InputError, match=message):
        validate_paper(write_paper(tmp_path, sheets={name: text}))


def test_an_unknown_reading_is_refused(tmp_path):
    paper = write_paper(tmp_path, dispatch={"search": SEARCH | {"readings": {"TLBO": ["nonesuch"]}}})
    with pytest.raises(InputError, match=r"table 1: .*nonesuch"):
        validate_paper(paper)


def test_losses_that_are_not_convex_are_refused(tmp_path):
    paper = write_paper(
        tmp_path, sheets={"b.csv": ",1,2\n1,0,1e-4\n2,1e-4,0\n"}, dispatch={"losses": "b.csv"}
    )
    with pytest.raises(InputError, match="negative losses"):
        validate_paper(paper)


def test_the_overview_must_agree_with_the_systems():
    paper = load_paper(LBO)
    validate_paper(paper)
    sheet = paper.sheets["14"]
    paper.sheets["14"] = replace(sheet, rows=(*sheet.rows[:3], ("Case III", "40", "1050")))
    with pytest.raises(InputError, match="cell C4: the demand is 1050, but table 17 is set up with 10500"):
        validate_paper(paper)
