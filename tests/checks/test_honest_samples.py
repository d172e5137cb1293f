"""No sample of values that a function can return, however it is printed, is called impossible."""

import math
import random
import statistics
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from optaudit.checks.context import candidates
from tests.checks.rows import found, row

IDS = (
    *(f"classical:F{k}" for k in (1, 6, 8, 10, 14, 15, 16, 17, 18, 20, 23)),
    *("lbo:f3", "lbo:f15", "lbo:f52", "cec2017:F5", "cec2019:F4"),
)
WIDE = Context(prec=800)


def draw_runs(rng, problem):
    """Mostly the shapes that meet a bound with equality: one run apart, two clusters, all alike."""
    runs = rng.choice([2, 3, 5, 20, 30, 51, 100])
    scale = 10 ** rng.choice([rng.uniform(-3, 5), rng.uniform(-18, 0), rng.uniform(-165, -150), -322])
    base = rng.choice([0, 0, scale * rng.random(), rng.uniform(0, 50)])
    apart = rng.choice([0, 1, 1, runs // 2, (runs + 1) // 2, runs - 1])
    errors = rng.choice(
        [
            [scale] * apart + [0] * (runs - apart),
            [0, 2 * scale] + [scale] * (runs - 2),
            [scale * rng.lognormvariate(0, 3) for _ in range(runs)],
        ]
    )
    if problem.integer_valued:
        return [problem.minimum + round(base + error) for error in errors]
    return [problem.lower_bound - rng.choice([0, problem.allowance]) + base + error for error in errors]


def describe(rng, values):
    runs, mean = len(values), sum(values) / len(values)
    divisor = runs - rng.randrange(2)
    stds = [
        math.sqrt(sum((value - mean) * (value - mean) for value in values) / divisor),
        math.sqrt(max(sum(value * value for value in values) - runs * mean * mean, 0) / divisor),
        math.hypot(*(value - mean for value in values)) / math.sqrt(divisor),
    ]
    median = rng.choice([statistics.median, statistics.median_low, statistics.median_high])(values)
    mean = rng.choice([mean, float(np.mean(values))])
    return {
        "best": min(values),
        "median": median,
        "mean": mean,
        "worst": max(values),
        "std": rng.choice(stds),
    }


def print_number(rng, value):
    digits, rounding = rng.randint(2, 6), rng.choice([ROUND_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP])
    style, padding = rng.choice(["scientific", "significant", "decimals", "stripped"]), rng.choice([0, 0, 3])
    if style in ("decimals", "stripped"):
        text = f"{Decimal(value).quantize(Decimal(1).scaleb(-digits), rounding, WIDE):f}"
        return text.rstrip("0").rstrip(".") if style == "stripped" else text + "0" * padding
    number = Context(prec=digits, rounding=rounding).create_decimal(value)
    if style == "significant" and 1e-9 < abs(number) < 1e9:
        text = f"{number:f}"
        return text + "0" * padding if "." in text else text
    return f"{number:.{digits - 1 + padding}E}" if number else "0.00E+00"


@pytest.mark.parametrize("id", IDS)
def test_honest_samples_are_never_impossible(id):
    rng = random.Random(id)
    for _ in range(300):
        problem = rng.choice(candidates(id, 10))
        values = draw_runs(rng, problem)
        as_errors = rng.random() < 0.2
        if as_errors:
            values = [value - problem.minimum for value in values]
        truth = describe(rng, values)
        printed = {
            name: print_number(rng, truth[name]) for name in rng.sample(list(truth), rng.randint(1, 5))
        }
        context = {
            "runs": rng.choice([len(values), None]),
            "dim": rng.choice([10, None]),
            "values": rng.choice(["errors" if as_errors else "function_values", "unstated"]),
        }
        findings = found(row(id, **printed, **context))
        assert [it.message for it in findings if it.severity == "impossible"] == [], values


NUMBERS = st.floats(allow_nan=False, allow_infinity=False).map(repr) | st.sampled_from(
    ["0", "-0.0", "0e9999", "1e-9999", "5e-324", "1.7e308", "-1.79e308", "1e308", "100", ".5", "7.", "1.234"]
)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.dictionaries(st.sampled_from(["best", "median", "mean", "worst", "std"]), NUMBERS),
    st.sampled_from(["F1", "F6", "F10", "lbo:f15", "Mystery"]),
    st.sampled_from([None, 2, 30]),
)
def test_any_numbers_give_findings_about_those_numbers(printed, problem, runs):
    rows = [row(problem, algorithm=name, runs=runs, **printed) for name in "AB"]
    for finding in found(*rows):
        assert {cell.printed for cell in finding.cells} <= set(printed.values())
        assert "nan" not in finding.message
