import numpy as np
import pytest

from optaudit.errors import InputError
from optaudit.optimizers.registry import all_optimizers, get_optimizer
from optaudit.optimizers.run import minimise
from optaudit.runs.define import define
from tests.optimizers import test_gwo
from tests.optimizers.harness import RecordedProblem, ReferenceRun, bowl


def points(name, parameters, population=8, **budget):
    problem = RecordedProblem(offset=4.0)
    minimise(get_optimizer(name), problem, population=population, parameters=parameters, seed=7, **budget)
    return problem.points


@pytest.mark.parametrize(
    ("name", "modifier"), [(each.name, modifier) for each in all_optimizers() for modifier in each.modifiers]
)
def test_each_declared_modifier_changes_the_run_and_keeps_the_budget(name, modifier):
    usual, modified = (points(name, chosen, 20, evaluations=900) for chosen in ({}, {modifier: 1}))
    assert usual.shape == modified.shape and not np.array_equal(usual, modified)


@pytest.mark.parametrize("budget", [{"evaluations": 80}, {"iterations": 10}])
def test_a_stalled_run_is_the_start_of_one_with_an_iteration_for_each_evaluation(budget):
    stalled = points("GWO", {"stalled_schedule": 1}, **budget)
    assert np.array_equal(stalled, points("GWO", {}, iterations=80)[:80])


def test_without_clipping_the_equations_are_followed_out_of_the_box():
    problem = RecordedProblem()
    minimise(get_optimizer("GWO"), problem, population=8, iterations=9, parameters={"no_clipping": 1}, seed=7)
    reference = ReferenceRun(problem, 8, 9, seed=7)
    reference.clip = lambda x: x
    test_gwo.reference(reference, a_start=2)
    np.testing.assert_allclose(problem.points, reference.points, rtol=1e-8)
    assert ((problem.points < problem.lower) | (problem.points > problem.upper)).any()


def test_without_memory_a_worse_move_is_kept():
    # With P = 0, the first move of MPA's second iteration shows where each member stands.
    for parameters, falls_back in (({}, True), ({"no_memory": 1}, False)):
        batches = points("MPA", {"P": 0, **parameters}, iterations=9).reshape(18, 8, -1)
        before, moved, kept = ([bowl(point) for point in batch] for batch in batches[1:4])
        assert max(np.subtract(moved, before)) > 0
        assert kept == (np.minimum(before, moved).tolist() if falls_back else moved)


def test_a_modifier_that_is_off_leaves_the_seeds_alone():
    usual, off, on = (
        define("EO", "classical:F1", population=10, iterations=5, parameters=parameters)
        for parameters in ({}, {"no_memory": 0}, {"no_memory": 1})
    )
    assert usual == off != on


@pytest.mark.parametrize(
    ("parameters", "message"),
    [({"no_memory": 1}, "GWO cannot be run with no memory step"), ({"no_clipping": 2}, "0 or 1")],
)
def test_refuses_a_modifier_that_would_mean_nothing(parameters, message):
    with pytest.raises(InputError, match=message):
        get_optimizer("GWO").resolve(overrides=parameters)
