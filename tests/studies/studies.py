"""A small paper of case studies, with a synthetic epidemic of known parameters."""

import csv
from datetime import date
from pathlib import Path

import numpy as np
import yaml
from scipy.integrate import solve_ivp

from optaudit.audit.studies.epidemic.jhu import FILES
from optaudit.audit.studies.epidemic.job import PARAMETERS, Calendar, checksum_of
from optaudit.inputs.paper.load import load_paper

LBO = Path(__file__).resolve().parents[2] / "reference_tables" / "lbo"
CALENDAR = Calendar(date(2020, 1, 22), windows=2, fit_days=15, test_days=5)
POPULATION = 50_000_000
# Giordano et al.'s first estimates for Italy, except that the diagnosed infect more.
RATES = [
    0.57,
    0.2,
    0.456,
    0.011,
    0.171,
    0.371,
    0.125,
    0.125,
    0.017,
    0.027,
    0.01,
    0.034,
    0.017,
    0.017,
    0.034,
    0.017,
]
UNITS = """\
unit,p_min_MW,p_max_MW,cost_a_quadratic,cost_b_linear,cost_c_constant,valve_g_amplitude,valve_h_rad_per_MW,\
emis_alpha_quadratic,emis_beta_linear,emis_gamma_constant,emis_eta_exp_amplitude,emis_delta_per_MW
1,10,70,1,0,0,0,0,1,0,0,0,0
2,10,90,1,0,0,0,0,3,0,0,0,0
"""


def sidarthe(rates, start, days):
    """Eqs. 14-21 as a matrix of flows, solved by SciPy: [day, state] from day 1, the diagnosed H last."""
    p = dict(zip(PARAMETERS, rates, strict=True))
    names = "SIDARTHE"
    flows = np.zeros((9, 9))
    for source, target, rate in "IDε IAζ IHλ DRη DHρ ARθ ATμ AHκ RTν RHξ THσ TEτ".split():  # noqa: SIM905
        i, j = names.index(source), names.index(target)
        flows[i, i] -= p[rate]
        flows[j, i] += p[rate]
        flows[8, i] += p[rate] * (target == "H" and source in "DRT")

    def slope(_, y):
        infections = y[0] * (p["α"] * y[1] + p["β"] * y[2] + p["γ"] * y[3] + p["δ"] * y[4])
        return flows @ y + infections * np.array([-1, 1, 0, 0, 0, 0, 0, 0, 0])

    times = np.arange(1, days + 1)
    return solve_ivp(slope, (0, days), start, "DOP853", times, rtol=1e-11, atol=1e-16).y.T


def synthetic_counts():
    """Each window starts with all active cases among the diagnosed, as a fit does."""
    days = [(20_000, 0, 0)]
    for _ in range(CALENDAR.windows):
        confirmed, recovered, deaths = days[-1]
        start = [
            POPULATION - confirmed,
            0,
            confirmed - recovered - deaths,
            0,
            0,
            0,
            recovered,
            deaths,
            recovered,
        ]
        states = sidarthe(RATES, np.array(start) / POPULATION, CALENDAR.length) * POPULATION
        days += [(round(POPULATION - y[0]), round(y[6]), round(y[7])) for y in states]
    return {"Utopia": [list(series) for series in zip(*days, strict=True)]}


def write_jhu(folder, counts):
    """Each country is split into two provinces."""
    folder.mkdir(parents=True, exist_ok=True)
    dates = [f"{day.month}/{day.day}/{day:%y}" for day in CALENDAR.dates]
    for index, name in enumerate(FILES):
        rows = [
            ["Province/State", "Country/Region", "Lat", "Long", *dates],
            ["", "Else, where", 0, 0, *[7] * len(dates)],
        ]
        for country, series in counts.items():
            rows.append(["North", country, 0, 0, *(count // 3 for count in series[index])])
            rows.append(["South", country, 0, 0, *(count - count // 3 for count in series[index])])
        with (folder / name).open("w", newline="") as file:
            csv.writer(file).writerows(rows)


def setting(value, basis="stated"):
    return {"value": value, "basis": basis, "why": "A test."}


def write_paper(root, *, sheets=None, dispatch=None, epidemic=None):
    """Two units share 100 MW. Cost is P1² + P2², emission P1² + 3 P2²; their sum is least at P1 = 200/3."""
    folder = root / "study"
    folder.mkdir(exist_ok=True)
    search = {"runs": setting(3), "population": setting(20), "evaluations": setting(4000)}
    fit = {
        "start": "restart",
        "observed": "all_cases",
        "method": "rk4",
        "steps_per_day": 2,
        "seed_cases": {"I": 1},
    }
    power = {"number": 1, "kind": "dispatch", "title": "Power", "algorithm": "TLBO", "demand": 100}
    power |= {"units": "units.csv", "provenance": "Made up.", "penalty": setting(1), "search": search}
    rates = {
        "number": 2,
        "kind": "epidemic_parameters",
        "title": "Rates",
        "country": "Utopia",
        "algorithm": "TLBO",
    }
    errors = {"number": 3, "kind": "epidemic_errors", "title": "Errors", "algorithms": ["TLBO", "PSO"]}
    errors |= {
        "populations": {"Utopia": POPULATION},
        "checksum": checksum_of(synthetic_counts()),
        **vars(CALENDAR),
    }
    errors |= {
        "fit": setting(fit),
        "largest_rate": setting(1),
        "scored_days": setting("all"),
        "search": search,
    }
    errors |= {"replays": [fit | {"summary": "restarted"}]}
    spec = {
        "format_version": 1,
        "name": "Study",
        "citation": {"title": "A study"},
        "transcription": "Made up.",
        "proposed": "TLBO",
        "protocol": {},
        "algorithms": {name: {"basis": "stated", "why": "A test."} for name in ("TLBO", "PSO")},
        "problems": {},
        "tables": [power | (dispatch or {}), rates, errors | (epidemic or {})],
        "figures": [{"number": 1, "kind": "epidemic_fit", "title": "Fits", "country": "Utopia"}],
    }
    files = {
        "paper.yaml": yaml.safe_dump(spec),
        "units.csv": UNITS,
        "table_1.csv": dispatch_sheet(TLBO="66.667 33.333 5555.6 7777.8"),
        "table_2.csv": rates_sheet(RATES, [f"{rate}1" for rate in RATES]),
        "table_3.csv": ",,TLBO,PSO\nUtopia,MAE,1.0e-9,2.0e-1\n,MSE,2.0e-18,5.0e-2\n",
    }
    for name, text in (files | (sheets or {})).items():
        (folder / name).write_text(text, encoding="utf-8")
    return load_paper(folder)


def dispatch_sheet(**columns):
    rows = zip(
        ["", "G1", "G2", "Cost", "Emission"],
        *([name, *it.split()] for name, it in columns.items()),
        strict=True,
    )
    return "".join(",".join(row) + "\n" for row in rows)


def rates_sheet(first, second):
    return ",first,second\n" + "".join(
        f"{a},{b},{c}\n" for a, b, c in zip(PARAMETERS, first, second, strict=True)
    )
