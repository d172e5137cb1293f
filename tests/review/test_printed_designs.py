"""Designs that papers print, and made-up tables of the same shapes, through `optaudit check`."""

import pytest

import optaudit
from optaudit.audit.kinds.register import check_tables
from optaudit.inputs.paper.load import load_paper
from optaudit.review.options import Options
from optaudit.review.scaffold import start_paper
from tests.checks.honest_designs import false_alarms

HEADERS = {
    "pressure vessel": "Ts,Th,R,L",
    "tension/compression spring": "d,D,N",
    "welded beam": "h,l,t,b",
    "speed reducer": "b,m,z,l1,l2,d1,d2",
    "three-bar truss": "A1,A2",
}
VESSEL, SPRING, BEAM, REDUCER, TRUSS = HEADERS
COST, INFEASIBLE, BELOW, EASIER = (
    f"design_{name}" for name in ("cost", "infeasible", "below_best_known", "easier_form")
)
SOUND, UNSOUND = "0.05148,0.351661,11.632201,0.0127048", "0.051154,0.349871,12.076432,0.0126706"


@pytest.fixture
def check(tmp_path):
    def check_text(text, name="table.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return optaudit.check(tmp_path / name)

    return check_text


def table(problem, *rows):
    lines = [f"{name},{row}" for name, row in zip(("Heron", "Otter", "Lynx"), rows, strict=False)]
    return "\n".join([f"Table 1. Results for the {problem}", f"Algorithm,{HEADERS[problem]},Cost", *lines])


def checks_of(result):
    return {finding["check"] for finding in result["findings"]}


def accused(result):
    return {finding["algorithm"] for finding in result["findings"]} - {""}


@pytest.mark.parametrize(
    ("problem", "row", "expected", "size"),
    [  # from the papers on GWO, CapSA, TSO, RSO and the Squid Game Optimizer
        (VESSEL, "0.812500,0.434500,42.089181,176.758731,6051.5639", [], ""),
        (VESSEL, "12.450710,6.154413,40.319636,199.999795,5885.3328", [], ""),  # in sixteenths
        (VESSEL, "0.812500,0.437500,42.103624,176.572656,6059.0888", [], ""),  # out by 1e-4
        (VESSEL, "0.7782,0.3855,40.3198,176.6389,5888.3366", [COST, INFEASIBLE], "volume by 9.2%"),
        (SPRING, "0.05169,0.356737,11.28885,0.012666", [], ""),
        (SPRING, UNSOUND, [COST, INFEASIBLE], "shear stress by 1.4%"),
        (BEAM, "0.205676,3.478377,9.03681,0.205778,1.72624", [], ""),
        (BEAM, "0.2489,6.1730,8.1789,0.2533,2.4331", [], ""),
        (
            REDUCER,
            "3.5000001594,0.7000000038,17.000000008,7.3000048291,7.7153232372,3.3505412814,5.2866545726,2994.4248154921",
            [],
            "",
        ),
        (REDUCER, "3.5,0.7,17,7.3,7.71531991,3.35021467,5.28665447,2994.471066", [], ""),
        (REDUCER, "3.50112,0.7,17,7.3,7.8,3.32323,5.24567,2993.0027", [COST, INFEASIBLE, BELOW], "2.5%"),
        (TRUSS, "0.788,0.408,263.68", [BELOW], "0.082% below"),
        (TRUSS, "0.788,0.408,263.896", [], ""),
        (VESSEL, "0.7275909,0.3596486,37.699012,240,5804.3762", [], ""),
        (VESSEL, "0.7041,0.3481,36.48,261.35,5767.6", [INFEASIBLE, BELOW], "L ≤ 240"),
        (SPRING, "0.05,0.374433,8.54657,0.00987246", [INFEASIBLE, BELOW], "misprinted form"),
    ],
)
def test_each_question_is_asked_apart_in_every_form(check, problem, row, expected, size):
    result = check(table(problem, row))
    assert checks_of(result) == set(expected)
    assert size in " ".join(finding["message"] for finding in result["findings"])
    assert all(finding["severity"] != "impossible" for finding in result["findings"])
    assert [cell["printed"] for cell in result["cells"]] == row.split(",")


@pytest.mark.parametrize(
    ("problem", "own", "rival"),
    [
        (
            VESSEL,
            "0.812500,0.434500,42.089181,176.758731,6051.5639",
            "0.8125,0.4375,42.091266,176.7465,6061.0777",
        ),
        (
            BEAM,
            "0.205730,3.253120,9.036624,0.205730,1.695247",
            "0.205730,3.470489,9.036624,0.205730,1.724852",
        ),
    ],
)
def test_a_win_in_an_easier_form_than_a_rival_s_is_noted(check, problem, own, rival):
    result = check(table(problem, own, rival))
    assert (checks_of(result), accused(result)) == ({EASIER}, {"Heron"})


def test_a_rival_that_is_merely_worse_shows_no_harder_form(check):
    rows = "0.205730,3.253120,9.036624,0.205730,1.695247", "0.2000,3.9000,9.1000,0.2100,1.8180"
    assert not check(table(BEAM, *rows))["findings"]


def test_a_short_number_on_a_bound_is_a_stated_guess(check):
    finding, *_ = check(table(REDUCER, "3.520124,0.7,17,8.37,7.8,3.366970,5.288719,3029.002"))["findings"]
    assert finding["check"] == COST and "bound" in finding["assumes"][0]


def turned(text):
    return "\n".join(map(",".join, zip(*(line.split(",") for line in text.splitlines()), strict=True)))


PLAIN = f"Algorithm,d,D,N,Weight\nHeron,{UNSOUND}\nOtter,{SOUND}"
LAYOUTS = {
    "symbols alone": PLAIN,
    "in columns": turned(PLAIN),
    "numbers alone": PLAIN.replace("d,D,N,Weight", "x1,x2,x3,f(x)"),
    "other order": "Algorithm,N,D,d,fmin\nHeron,12.076432,0.349871,0.051154,0.0126706"
    "\nOtter,11.632201,0.351661,0.05148,0.0127048",
    "cost first": (
        "Method,Best "
        "cost,x1,x2,x3\nHeron,0.0126706,0.051154,0.349871,12.076432"
        "\nOtter,0.0127048,0.05148,0.351661,11.632201"
    ),
    "decimal commas": PLAIN.replace(",", ";").replace(".", ","),
    "words": PLAIN.replace("d,D,N", "Wire diameter (d),Coil diameter (D),Active coils (N)"),
    "constraints and ranks": f"Algorithm,d,D,N,Weight,g1,g2,Rank\nHeron,{UNSOUND},-0.001,-0.0002,1"
    f"\nOtter,{SOUND},-0.003,-0.0001,2",
    "numbered rows": f"No.,Algorithm,d,D,N,Weight\n1,Heron,{UNSOUND}\n2,Otter,{SOUND}",
    "with statistics": f"Algorithm,x1,x2,x3,Best,Mean,Std\nHeron,{UNSOUND},0.01275,0.0001"
    f"\nOtter,{SOUND},0.01281,0.0002",
    "with statistics, in columns": turned(
        f"Algorithm,x1,x2,x3,Best,Mean,Std\nHeron,{UNSOUND},0.01275,0.0001\nOtter,{SOUND},0.01281,0.0002"
    ),
    "several problems": (
        f"Problem,Algorithm,x1,x2,x3,Cost\nThree-bar "
        f"truss,Otter,0.788675,0.408248,,263.8958\nSpring,Heron,{UNSOUND}\n,Otter,{SOUND}"
    ),
    "a point in one cell": (
        'Algorithm,Best solution,Cost\nHeron,"(0.051154, 0.349871, '
        '12.076432)",0.0126706\nOtter,"(0.05148, 0.351661, 11.632201)",0.0127048'
    ),
    "names last": f"d,D,N,Weight,Algorithm\n{UNSOUND},Heron\n{SOUND},Otter",
    "ranges and sums": f"{PLAIN}\nLower bound,0.05,0.25,2,\nTotal,0.102634,0.701532,23.708633,0.0253754",
    "a row without a point": f"{PLAIN}\nLynx,N/A,N/A,N/A,0.01273",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(check, layout):
    result = check(LAYOUTS[layout])
    assert (checks_of(result), accused(result)) == ({COST, INFEASIBLE}, {"Heron"})
    places = [cell["cell"] for cell in result["cells"] if layout != "a point in one cell"]
    assert len(places) == len(set(places))


def test_latex(check):
    rows = f"Heron,{UNSOUND}\\\\\nOtter,{SOUND}\\\\".replace(",", " & ")
    text = rf"""\begin{{table}}\caption{{Spring design}}\begin{{tabular}}{{lcccc}}
Algorithm & \multicolumn{{3}}{{c}}{{Optimal values}} & Optimal weight\\
 & $x_1$ & $x_2$ & $x_3$ & \\ {rows}\end{{tabular}}\end{{table}}"""
    assert accused(check(text, "table.tex")) == {"Heron"}


@pytest.mark.parametrize(
    "text",
    [
        "Gear train design\nAlgorithm,x1,x2,x3,x4,Cost\nHeron,43,16,19,49,2.7e-12\nOtter,49,19,16,43,2.7e-12",
        "Coil compression "
        "spring\nAlgorithm,d,D,N,Volume\nHeron,0.283,1.223041,9,2.658559\nOtter,0.283,1.2274,9,2.6681",
        "Multi-objective welded "
        "beam\nAlgorithm,h,l,t,b,Cost\nHeron,0.2,2.4,9.1,0.21,1.614\nOtter,0.4,2.4,9.1,0.41,3.368",
    ],
)
def test_another_problem_is_left_alone_and_said_to_be(check, text):
    result = check(text)
    assert not result["findings"] and not result["cells"]
    assert "not of a problem that optaudit knows" in str(result["skipped"])


def test_constraint_values_under_a_second_header_are_no_design(check):
    result = check(
        "Best solution for the three-bar truss\nParameter,x1,x2,f\nValue,0.788675,0.408248,263.895843\n"
        "Parameter,g1,g2,g3\nValue,-1.68e-14,-1.464101,-0.535898"
    )
    assert not result["findings"]
    assert [cell["printed"] for cell in result["cells"]] == ["0.788675", "0.408248", "263.895843"]


def test_the_record_of_a_search_is_no_table_of_results(check):
    result = check(PLAIN + f"\nLynx,{UNSOUND}" * 200)
    assert not result["findings"] and "over 200 designs" in str(result["skipped"])


def test_a_damaged_cell_is_unread_and_its_point_is_not_judged(check):
    result = check(table(SPRING, "0.05l154,0.349871,12.076432,0.0126706", SOUND))
    assert not result["findings"] and "0.05l154" in str(result["unread"])


def test_statistics_below_the_best_known_cost(check):
    result = check(
        "Problem,Best,Mean,Std\nPressure Vessel Design,5412.77,5498.31,61.42\n"
        "Three-Bar Truss Design,259.113,259.874,0.512\nWelded "
        "beam,1.6702,1.7,0.03\nSpeed reducer,0.002,0.01,0.01"
    )
    assert checks_of(result) == {BELOW}
    flagged = {finding["printed"] for finding in result["findings"]}
    assert flagged == {"5412.77", "5498.31", "259.113", "259.874"}


def test_a_new_folder_holds_the_designs_and_gives_the_same_findings(check, tmp_path):
    result = check(LAYOUTS["several problems"])
    start_paper(tmp_path / "mine", tmp_path / "table.csv", Options())
    findings = check_tables(load_paper(tmp_path / "mine")).findings
    assert {finding.check for finding in findings} == checks_of(result) == {COST, INFEASIBLE}


def test_honest_tables_raise_no_alarm():
    counts = false_alarms(tables=23, seed=2)
    assert counts["rows"] > 46 and set(+counts) == {"rows"}
