import numpy as np
import pytest

from optaudit.problems.catalogue import dimensions, get_problem, problem_ids

minionpy = pytest.importorskip("minionpy")


def assert_equal_to(official, problem):
    rng = np.random.default_rng(problem.dim)
    spread = rng.uniform(problem.lower, problem.upper, (12, problem.dim))
    reach = np.repeat([1, 1, 0.03, 1e-4], 3)[:, None]
    points = problem.minimiser + reach * (spread - problem.minimiser)
    assert [problem(x) for x in points] == pytest.approx(official(points.tolist()), rel=1e-10)
    assert problem.minimum == pytest.approx(official.f_opt, abs=1e-10)
    assert np.array_equal(np.column_stack([problem.lower, problem.upper]), official.bounds)


@pytest.mark.parametrize("dim", [10, 30, 50, 100])
@pytest.mark.parametrize("number", range(1, 31))
def test_cec2017_equals_minionpy(number, dim):
    assert_equal_to(minionpy.CEC2017Functions(number, dim), get_problem(f"cec2017:F{number}", dim))


@pytest.mark.parametrize("number", range(1, 11))
def test_cec2019_equals_minionpy(number):
    official = minionpy.CEC2019Functions(number)
    assert_equal_to(official, get_problem(f"cec2019:F{number}"))
    assert_equal_to(official, get_problem(f"lbo:f{68 + number}", variant="textbook"))
    port, as_in_lbo = (
        get_problem(f"cec2019:F{number}", variant="matlab_port"),
        get_problem(f"lbo:f{68 + number}"),
    )
    assert port(port.upper / 3) == as_in_lbo(port.upper / 3) != official([list(port.upper / 3)])[0]


@pytest.mark.parametrize("id", [id for year in (2014, 2020, 2022) for id in problem_ids(f"cec{year}")])
def test_the_other_suites_equal_minionpy(id):
    year, number = int(id[3:7]), int(id.partition("F")[2])
    for dim in dimensions(id):
        if dim <= (30 if year == 2014 else 20):  # minionpy refuses CEC-2020 beyond 20
            official = getattr(minionpy, f"CEC{year}Functions")(number, dim)
            assert_equal_to(official, get_problem(id, dim))


def test_a_composition_far_outside_the_box_weighs_its_components_equally():
    point = [1e5] * 10
    assert get_problem("cec2017:F22")(point) == pytest.approx(minionpy.CEC2017Functions(22, 10)([point])[0])
