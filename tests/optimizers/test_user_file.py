import numpy as np
import pytest

from optaudit.errors import InputError
from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import minimise
from optaudit.optimizers.user_file import files_of
from tests.optimizers.harness import RecordedProblem, bowl

HEADER = "def optimize(f, lower, upper, population, iterations, rng):\n"
PLAIN = '''"""Made-up wandering search."""
READINGS = {"thrice": {"tries": 3}}
def optimize(f, lower, upper, population, iterations, rng, width=5.0, tries=2):
    x = rng.uniform(lower, upper, (population, len(lower)))
    f(x)
    for t in range(iterations):
        for _ in range(tries):
            for point in x:
                f((1 - (t + 1) / iterations) * rng.normal(point, width))
'''
COMPILED = """
from optaudit.engine.random import fill_normal
from optaudit.engine.search import compiled_search, evaluate, zeros
from optaudit.optimizers.spec import Optimizer

@compiled_search
def search(run, width):
    for _ in range(run.iterations * run.population):
        x = zeros(run, run.dim)
        fill_normal(run.rng, x)
        x[0] *= width
        evaluate(run, x)

OPTIMIZER = Optimizer(name="X", title="Noise", citation="", search=search, parameters={"width": 50})
"""


@pytest.fixture
def load(tmp_path):
    def load(source):
        path = tmp_path / "my optimizer.py"
        path.write_text(source)
        return get_optimizer("Mine", file=path)

    return load


def run(optimizer, problem=None, **settings):
    return minimise(optimizer, problem or RecordedProblem(), **{"population": 4, "seed": 1, **settings})


def test_reads_what_a_plain_file_declares(load):
    optimizer = load(PLAIN)
    assert (optimizer.name, optimizer.title) == ("Mine", "Made-up wandering search")
    assert optimizer.resolve("thrice") == {"width": 5, "tries": 3}
    assert run(optimizer, iterations=5, parameters=optimizer.resolve("thrice")).evaluations == 4 + 5 * 3 * 4
    assert load(PLAIN.replace("5.0", "6.0")).parameters["width"] == 6


@pytest.mark.parametrize("source", [PLAIN, COMPILED], ids=["plain", "compiled"])
def test_the_box_is_enforced_and_the_result_is_the_best_point_evaluated(load, source):
    problem, again = RecordedProblem(), RecordedProblem()
    result = run(load(source), problem, iterations=20)
    run(load(source), again, iterations=20)
    assert ((problem.lower <= problem.points) & (problem.points <= problem.upper)).all()
    assert (problem.points == problem.upper).any()
    assert result.value == bowl(result.point) == min(map(bowl, problem.points))
    assert 40 <= len(result.curve) <= 64
    assert result.curve_evaluations[-1] == result.evaluations == len(problem.points)
    assert problem.points.tobytes() == again.points.tobytes()


def test_an_unstated_cost_is_measured_so_that_the_schedule_fits_the_budget(load):
    problem = RecordedProblem()
    assert run(load(PLAIN), problem, evaluations=4 + 30 * 8).evaluations == 244
    # Only in its last iteration does it evaluate the origin.
    assert not problem.points[-8:].any()
    assert problem.points[-9].any()


def test_an_endless_loop_is_stopped_although_it_catches_exceptions(load):
    source = HEADER + " while True:\n  try: f([lower, upper, lower])\n  except Exception: pass\n"
    assert run(load(source), evaluations=50).evaluations == 50
    assert run(load(source + "EVALUATIONS_PER_MEMBER = 2\n"), iterations=5).evaluations == 44
    with pytest.raises(InputError, match="went past 240 evaluations in 5 iterations"):
        run(load(source), iterations=5)


def test_a_batch_past_the_budget_gives_inf_without_interrupting(load):
    source = HEADER + " values = f.batch([lower] * (f.budget + 1))\n assert f.used == f.budget\n"
    source += " assert values[-2] < values[-1] == float('inf')\nEVALUATIONS_PER_MEMBER = 1\n"
    assert run(load(source), evaluations=9).evaluations == 9


def test_changing_the_bounds_does_not_change_the_problem(load):
    problem = RecordedProblem(1)
    result = run(load(HEADER + " upper += 5\n f(upper)\n"), problem, iterations=1)
    assert np.array_equal(problem.upper, [2]) and np.array_equal(result.point, [2])


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("x = 1\ndef broken(:\n", "line 2: SyntaxError"),
        ("\nimport not_installed\n", "line 2: ModuleNotFoundError"),
        ("raise SystemExit(0)\n", "line 1: SystemExit"),
        ("x = 1\n", "defines no optimizer"),
        ("def optimize(f): pass\n", "too few arguments"),
        (HEADER.replace("rng", "rng, mode='a'") + " pass\n", "mode needs a number"),
        (HEADER + " pass\nREADINGS = {'other': {'k': 1}}\n", "no parameter 'k'"),
        (HEADER + " pass\nEVALUATIONS_PER_MEMBER = 0\n", "positive number"),
        (HEADER + " pass\nFILES = ('absent.txt',)\n", "FILES names absent.txt, which is not there"),
        (HEADER + " pass\nFILES = ('../up.txt',)\n", "within its folder"),
        (HEADER + " pass\nFILES = [name for name in 'ab']\n", "must spell out"),
        (HEADER + " return lower, -1e9\n", "never evaluated"),
        (HEADER + " f(lower)\n 1 / 0\n", "line 3: ZeroDivisionError"),
        (HEADER + " f(lower[1:])\n", "line 2: ValueError: f takes a point of 5 numbers"),
        (COMPILED, "MemoryError: .* before the loop"),
        (COMPILED.replace("*= width", "*= height"), "(?s)TypingError.*height"),
    ],
)
def test_errors_name_the_file_and_the_cause(load, source, message):
    with pytest.raises(InputError, match=message) as caught:
        run(load(source), iterations=50)
    assert "my optimizer.py" in str(caught.value)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"absent\.py: cannot read"):
        get_optimizer("Mine", file=tmp_path / "absent.py")


def test_the_fingerprint_follows_the_file(load):
    before = load(PLAIN).fingerprint
    assert load(PLAIN + "# edited\n").fingerprint != before


def test_the_fingerprint_follows_the_files_that_it_names_and_no_others(load, tmp_path):
    source, named = PLAIN + "FILES = ('o.m',)\n", tmp_path / "o.m"
    named.write_text("x = 1;")
    before = load(source).fingerprint
    (tmp_path / "other.m").write_text("y = 1;")
    assert load(source).fingerprint == before
    named.write_text("x = 2;")
    assert load(source).fingerprint != before


def test_listing_the_files_runs_no_code(tmp_path):
    (tmp_path / "o.py").write_text("FILES = ['o.m']\nraise SystemExit\n")
    (tmp_path / "o.m").touch()
    assert files_of(tmp_path / "o.py") == [tmp_path / "o.py", tmp_path / "o.m"]


def test_points_outside_the_box_are_counted_and_clipped_unless_that_is_turned_off(load):
    optimizer = load(HEADER + " f([lower, lower - 1, upper * 0 + 0.5, lower * float('nan')])\n")
    for parameters, second in (({}, -3), ({"no_clipping": 1}, -4)):
        problem = RecordedProblem(1)
        result = run(optimizer, problem, iterations=1, parameters=parameters)
        assert (result.evaluations, result.outside_box, result.with_nan) == (4, 1, 1)
        assert problem.points.ravel().tolist() == [-3, second, 0.5]
