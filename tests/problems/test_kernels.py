import numpy as np
import pytest

from optaudit.engine.maths import sin, sines
from optaudit.engine.random import new_state
from optaudit.problems.catalogue import SUITES, dimensions, get_problem
from optaudit.problems.kernels.arithmetic import cos_of_turns
from tests.problems.cases import every_form
from tests.problems.plain_numpy import CLASSICAL, formula_of

NOISY = ("classical:F7", "lbo:f57", "lbo:f68")
OFFICIAL = [(f"lbo:f{number}", "textbook") for number in range(69, 79)]  # test_cec.py has these
DETERMINISTIC = [
    case
    for case in every_form("classical", "lbo")
    if case.values[0] not in NOISY and tuple(case.values) not in OFFICIAL
]


def points(problem, count=8):
    """Across the box, and ever nearer the minimiser, where other terms dominate."""
    rng = np.random.default_rng(1)
    for reach in (1, 0.05, 0.002):
        for point in rng.uniform(problem.lower, problem.upper, (count, problem.dim)):
            yield problem.minimiser + reach * (point - problem.minimiser)


@pytest.mark.parametrize(("id", "variant"), DETERMINISTIC)
def test_equals_plain_numpy(id, variant):
    formula = formula_of(id, variant)
    for dim in dimensions(id) or (4, 7, 30, 100):
        problem = get_problem(id, dim, variant)
        for x in points(problem):
            assert problem(x) == pytest.approx(formula(x), rel=2e-9, abs=1e-300)


@pytest.mark.parametrize(("id", "variant"), every_form(*SUITES))
def test_keeps_to_its_own_memory_and_remembers_nothing(id, variant):
    problem = get_problem(id, variant=variant)
    first, second = list(points(problem, 1))[:2]
    padded = np.concatenate([np.full(64, np.nan), problem.data, np.full(64, np.nan)])
    data, x = padded[64:-64], second.copy()
    problem.objective(first, data, new_state(1))
    value = problem.objective(x, data, new_state(2))
    assert value == problem.objective(second, problem.data.copy(), new_state(2))
    assert np.array_equal(x, second)
    assert np.isnan(padded[:64]).all() and np.isnan(padded[-64:]).all()


@pytest.mark.parametrize("id", ["classical:F7", "lbo:f68"])
def test_quartic_adds_fresh_uniform_noise(id):
    problem, x = get_problem(id, dim=3), np.array([0.3, -1.1, 0.7])
    noise = np.array([problem(x) for _ in range(1000)]) - CLASSICAL["F7"](x)
    assert np.sort(noise) == pytest.approx(np.linspace(0, 1, 1000), abs=0.06)
    assert noise.min() > 0 and noise.max() < 1


def test_xin_she_yang_1_weights_each_power_by_its_own_random_number():
    problem, terms = get_problem("lbo:f57", dim=3), np.array([3, 2**2, 1.5**3])
    values = [problem([3, -2, -1.5]) for _ in range(2000)]
    assert np.mean(values) == pytest.approx(terms.sum() / 2, rel=0.03)
    assert np.var(values) == pytest.approx(terms @ terms / 12, rel=0.1)


@pytest.mark.parametrize(
    ("id", "coordinate", "printed"),
    [
        ("classical:F10", 0, "8.88e-16"),
        ("classical:F10", 1e-15, "4.44e-15"),
        ("classical:F9", 1e-9, "0"),
        ("classical:F11", 1e-9, "0"),
        ("classical:F12", -1, "1.57e-32"),
        ("classical:F13", 1, "1.35e-32"),
        ("classical:F1", 1e-160, "3e-319"),
        ("lbo:f58", 0, "-8.88e-16"),
        ("lbo:f58", 1e-15, "2.66e-15"),
        ("lbo:f22", 20, "4.34e-232"),
        ("lbo:f3", -10, "1.38e-87"),
    ],
)
def test_gives_the_values_that_papers_print_at_the_floor(id, coordinate, printed):
    problem = get_problem(id)
    assert f"{problem(np.full(problem.dim, coordinate)):.3g}" == printed


def test_largest_coordinate_does_not_pass_over_nan():
    assert np.isnan(get_problem("classical:F4", dim=3)([1, np.nan, 2]))


def test_cos_of_turns_is_close_everywhere_and_exact_near_whole_turns():
    turns = np.random.default_rng(4).uniform(-0.5, 0.5, 2000)
    error = [cos_of_turns(t) for t in turns] - np.cos(2 * np.pi * turns)
    assert np.abs(error).max() < 1.5e-15
    for t in np.logspace(-10, -6, 200):
        assert cos_of_turns(t) == np.cos(2 * np.pi * t)
    assert cos_of_turns(-37.0) == 1


@pytest.mark.parametrize("greatest", [1e-300, 7, 1e7, 3e7, 1e15, np.inf, np.nan])
def test_sines_in_bulk_have_the_bits_of_single_ones(greatest):
    angles = np.append(np.random.default_rng(4).uniform(-1, 1, 300) * min(1e15, greatest), [greatest, -0.0])
    expected = np.array([sin(angle) for angle in angles])
    sines(angles, np.zeros(2 * angles.size))
    assert np.array_equal(angles, expected, equal_nan=True)
    assert np.signbit(angles[-1]) == np.signbit(expected[-1])
