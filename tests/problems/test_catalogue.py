import pkgutil
import subprocess
import sys

import numpy as np
import pytest

from optaudit.errors import InputError, MissingDataError
from optaudit.problems import cec_data, suites
from optaudit.problems.catalogue import (
    SUITES,
    available,
    find_by_name,
    get_problem,
    get_suite,
    problem_ids,
    variants,
)

ALL_IDS = [id for suite in SUITES for id in problem_ids(suite)]


def test_suites_are_whole_and_in_order():
    sizes = {"classical": ("F", 23), "lbo": ("f", 78), "cec2017": ("F", 30), "cec2019": ("F", 10)}
    sizes |= {"cec2014": ("F", 30), "cec2020": ("F", 10), "cec2022": ("F", 12)}
    numbered = [f"{s}:{letter}{n + 1}" for s, (letter, size) in sizes.items() for n in range(size)]
    assert numbered + problem_ids("design") == ALL_IDS


def test_every_module_of_the_suites_package_is_in_the_catalogue():
    assert {module.name for module in pkgutil.iter_modules(suites.__path__)} == {
        suite.name for suite in suites.ALL
    }


def test_cec2017_is_numbered_with_and_without_its_withdrawn_function():
    official, consecutive = get_suite("cec2017").numberings.values()
    assert [official[n] for n in (1, 2, 30)] == ["cec2017:F1", "cec2017:F2", "cec2017:F30"]
    assert [consecutive.get(n) for n in (1, 2, 29, 30)] == ["cec2017:F1", "cec2017:F3", "cec2017:F30", None]


def test_metadata_imports_no_heavy_library_and_no_kernel():
    script = """
import sys
from optaudit.problems.catalogue import *
for suite in SUITES:
    for id in problem_ids(suite):
        get_problem(id).minimum, variants(id), available(id)
print([m for m in sys.modules if m in ("numba", "scipy", "pandas", "minionpy") or "kernels" in m])
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


def test_every_variant_is_described():
    for id in ALL_IDS:
        described = variants(id)
        assert next(iter(described)) == get_problem(id).variant == "standard"
        assert len(set(described.values())) == len(described)


def test_default_dimensions():
    ids = ["classical:F1", "classical:F20", "lbo:f52", "cec2017:F5", "cec2019:F2"]
    assert [get_problem(id).dim for id in ids] == [30, 6, 30, 10, 16]
    assert [get_problem(id).scalable for id in ids] == [True, False, True, False, False]


@pytest.mark.parametrize(
    ("id", "variant", "lower", "upper"),
    [
        ("classical:F14", "box_65.53", [-65.53] * 2, [65.53] * 2),
        ("classical:F17", None, [-5, 0], [10, 15]),
        ("classical:F17", "box_5", [-5, -5], [5, 5]),
        ("classical:F19", "box_1_3", [1] * 3, [3] * 3),
        ("lbo:f36", None, [-15, -3], [-5, -3]),
    ],
)
def test_boxes(id, variant, lower, upper):
    problem = get_problem(id, variant=variant)
    assert (problem.lower.tolist(), problem.upper.tolist()) == (lower, upper)


def test_the_letter_of_a_label_may_have_either_case():
    assert (get_problem("classical:f9").id, get_problem("lbo:F9").id) == ("classical:F9", "lbo:f9")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("F1",), "suite:label"),
        (("cec1999:F1",), "the suites are classical, lbo"),
        (("classical:F24",), "F1 to F23"),
        (("classical:F1", None, "box_5"), "it has standard"),
        (("classical:F14", 30), "only in dimension 2"),
        (("cec2017:F1", 20), "10, 30, 50, 100"),
        (("classical:F1", 0), "at least 1"),
        (("classical:F5", 1), "at least 2"),
        (("classical:F1", 2.5), "whole number"),
        (("classical:F1", None, None, float("nan")), "finite"),
        (("classical:F1", None, None, 0.6), "out of the box"),
        (("classical:F8", None, None, -0.1), "out of the box"),
        (("classical:F8", None, None, -0.05), "below its minimum"),
        (("classical:F8", None, None, 0.17), "below its minimum"),
        (("lbo:f46", None, None, 0.1), "below its minimum"),
        (("lbo:f46", None, None, 0, 1), "below its minimum"),
        (("classical:F1", None, None, 0.1, 1), "not both"),
        (("classical:F1", None, None, 0, 0.5), "whole number"),
    ],
)
def test_bad_requests_are_refused_with_the_cause(arguments, message):
    with pytest.raises(InputError, match=message):
        get_problem(*arguments)


@pytest.mark.parametrize("number", range(1, 14))
def test_a_shift_of_a_tenth_moves_the_function_and_its_minimiser(number):
    plain, shifted = (get_problem(f"classical:F{number}", 5, shift=shift) for shift in (0, 0.1))
    step = 0.1 * (plain.upper - plain.lower)
    x = np.random.default_rng(number).uniform(plain.lower, plain.upper)
    assert shifted(x) == plain(x + step)
    assert shifted(shifted.minimiser) == pytest.approx(plain(plain.minimiser), abs=1e-12)
    assert shifted.minimum == plain.minimum
    assert np.array_equal(shifted.upper, plain.upper)


@pytest.mark.parametrize("number", range(1, 14))
def test_a_scatter_moves_each_coordinate_by_its_own_unround_amount(number):
    plain, moved = (get_problem(f"classical:F{number}", scatter=seed) for seed in (0, 1))
    width = plain.upper - plain.lower
    shares = moved.offset / width
    assert len(set(np.abs(shares).round(6))) == 30
    assert np.all((np.abs(shares) > 0.03) & (np.abs(shares) <= 0.25) & (shares != shares.round(4)))
    assert set(np.sign(shares)) == ({1} if number == 8 else {-1, 1})
    assert np.all(np.abs(moved.minimiser) < 0.45 * width)
    assert moved(moved.minimiser) == pytest.approx(plain(plain.minimiser), abs=1e-9)
    assert number != 8 or np.all(shares <= 0.1663)  # beyond this lie deeper valleys
    assert np.array_equal(moved.offset, get_problem(moved.id, scatter=1).offset)
    assert not np.any(moved.offset == get_problem(moved.id, scatter=2).offset)


def test_schwefel_keeps_its_minimum_over_the_whole_range_of_allowed_shifts():
    t = np.linspace(-500 - 25, 500 + 166, 200_001)
    minima = [get_problem("classical:F8", 1, shift=shift).minimum for shift in (-0.025, 0.166)]
    assert np.min(-t * np.sin(np.sqrt(np.abs(t)))) >= max(minima)


@pytest.mark.parametrize(
    ("suite", "text", "label"),
    [
        ("classical", "sphere", "F1"),
        ("classical", "Schwefel 2.22", "F2"),
        ("classical", "Schwefel’s Problem 1.2", "F3"),
        ("classical", "Generalized Rastrigin's Function", "F9"),
        ("classical", "Six-Hump Camel-Back", "F16"),
        ("classical", "Hartman6", "F20"),
        ("classical", "penalized_2", "F13"),
        ("lbo", "Ackley N. 3", "f26"),
        ("lbo", "Xin-She Yang N4", "f63"),
        ("cec2017", "Lévy", "F9"),
    ],
)
def test_finds_functions_by_their_usual_names(suite, text, label):
    assert find_by_name(suite, text) == f"{suite}:{label}"


@pytest.mark.parametrize(
    ("suite", "text"),
    [("classical", "Shekel"), ("classical", ""), ("classical", "Mean"), ("lbo", "Rastrigin")],
)
def test_an_unknown_or_ambiguous_name_finds_nothing(suite, text):
    assert find_by_name(suite, text) is None


@pytest.mark.parametrize(("id", "minimum"), [("cec2017:F5", 500), ("cec2019:F4", 1), ("lbo:f72", 0)])
def test_without_minionpy_metadata_is_there_and_evaluation_says_what_is_missing(id, minimum, monkeypatch):
    monkeypatch.setattr(cec_data, "find_spec", lambda name: None)
    problem = get_problem(id)
    assert (available(id), problem.minimum, problem.upper[0]) == (False, minimum, 100)
    assert id in repr(problem)
    with pytest.raises(MissingDataError, match="minionpy"):
        problem(np.zeros(10))
    assert available("cec2019:F1") and available("lbo:f70")
