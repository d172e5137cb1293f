from dataclasses import replace

import numpy as np
import pytest

from optaudit.audit.studies.epidemic.integrator import integrate, observe
from optaudit.audit.studies.epidemic.jhu import find_series
from optaudit.audit.studies.epidemic.job import Scheme
from optaudit.audit.studies.epidemic.outbreak import Outbreak
from optaudit.audit.studies.epidemic.printed import (
    calendar_of,
    read_parameters,
    scheme_of,
    study_of,
    wanted_by,
)
from optaudit.inputs.paper.load import load_paper
from tests.studies.studies import CALENDAR, LBO, POPULATION, RATES, sidarthe, synthetic_counts

RK4 = Scheme(restart=True, diagnosed_only=False, euler=False, steps_per_day=2, seed_cases=(("I", 5),))
START = np.array([0.99, 0.002, 0.003, 0.001, 0.0015, 0.0005, 0.0015, 0.0005, 0.001])


def outbreak_of(counts):
    return Outbreak("Utopia", POPULATION, CALENDAR, np.array(counts, np.float64).T)


@pytest.mark.parametrize(
    ("scheme", "tolerance"),
    [
        (RK4, 1e-4),
        (replace(RK4, steps_per_day=50), 1e-9),
        (replace(RK4, euler=True, steps_per_day=1000), 1e-3),
    ],
)
def test_the_integrator_agrees_with_scipy(scheme, tolerance):
    for rates in np.random.default_rng(1).random((8, 16)):
        states = integrate(rates, START, 20, scheme)
        assert states == pytest.approx(sidarthe(rates, START, 20), abs=tolerance)
        assert states[:, :8].sum(axis=1) == pytest.approx(1, abs=1e-12)


def test_both_ways_of_counting_cases():
    assert observe(START[None], RK4)[0] == pytest.approx([0.01, 0.0015])
    assert observe(START[None], replace(RK4, diagnosed_only=True))[0] == pytest.approx([0.0065, 0.001])


@pytest.mark.parametrize("diagnosed_only", [False, True])
def test_the_objective_is_the_mean_square_error_of_the_fitted_days(diagnosed_only):
    outbreak, scheme = outbreak_of(synthetic_counts()["Utopia"]), replace(RK4, diagnosed_only=diagnosed_only)
    rates = np.full((2, 16), 0.1)
    misses = (outbreak.curve(rates, scheme) - outbreak.observed)[20:35]
    assert outbreak.problem(1, scheme, 1.0)(rates[1]) == pytest.approx((misses**2).mean(), rel=1e-12)


def test_the_true_parameters_give_the_synthetic_counts():
    outbreak = outbreak_of(synthetic_counts()["Utopia"])
    assert outbreak.curve(np.array([RATES, RATES]), RK4) == pytest.approx(outbreak.observed, rel=1e-3)


def test_a_window_without_active_cases_is_seeded():
    assert outbreak_of(np.zeros((3, 41))).start(0, RK4)[:2] * POPULATION == pytest.approx(
        [POPULATION - 5, 5], abs=1e-6
    )


def test_the_straight_line_sees_only_the_last_fitted_days():
    days = np.arange(41.0)
    counts = np.array([100 * days, 10 * days, 0 * days])
    counts[:2, 1:11] = 0
    counts[0, 16:21] += 40
    outbreak = outbreak_of(counts)
    # Five of the twenty forecasts miss by 40 persons.
    assert outbreak.errors(outbreak.straight_line(), "test")["MAE"] * POPULATION == pytest.approx(10)


def test_the_printed_parameters_follow_italy_through_2020(material, tmp_path, monkeypatch):
    monkeypatch.setenv("OPTAUDIT_DATA", str(material / "data"))
    paper = load_paper(LBO)
    study = study_of(paper)
    counts = find_series(wanted_by(study), download_from=None, folder=tmp_path).series.counts
    italy = Outbreak(
        "Italy", study.populations["Italy"], calendar_of(study), np.array(counts["Italy"], float).T
    )
    curve = italy.curve(np.array(read_parameters(paper, study)[1].rates), scheme_of(study.replays[0]))
    assert curve[[159, 319]] == pytest.approx(italy.observed[[159, 319]], rel=5e-3)
