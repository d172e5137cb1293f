"""Run an optimizer on a problem, with the seeds that the audit uses."""

import argparse
import json
import os
from typing import Any

_SETTINGS = (
    "dim",
    "population",
    "iterations",
    "evaluations",
    "runs",
    "seed",
    "reading",
    "variant",
    "shift",
    "scatter",
    "file",
)
_STRAYS = {
    "outside_box": "lay outside the box, and were clipped to it unless no_clipping is set",
    "with_nan": "had a nan, and got the value inf",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("algorithm", metavar="ALGORITHM", help="such as GWO; see `optaudit list`")
    parser.add_argument(
        "problem", metavar="PROBLEM", help="such as classical:F9, lbo:f52, cec2022:F5 or design:welded_beam"
    )
    parser.add_argument("--dim", type=int, metavar="D", help="default: 30, or the function's own")
    parser.add_argument("--population", type=int, metavar="N", help="default: 50")
    budget = parser.add_mutually_exclusive_group()
    budget.add_argument("--iterations", type=int, metavar="T", help="default: 1000")
    budget.add_argument("--evaluations", type=int, metavar="E", help="stop at exactly this many")
    parser.add_argument("--runs", type=int, metavar="R", help="default: 1")
    parser.add_argument("--seed", type=int, metavar="S", help="default: 0, as in the audit")
    parser.add_argument("--reading", metavar="NAME", help="of the optimizer's equations; default: as_printed")
    parser.add_argument(
        "--set", type=_assignment, action="append", default=[], metavar="KEY=VALUE", help="a parameter"
    )
    parser.add_argument("--variant", metavar="NAME", help="of the function; default: standard")
    parser.add_argument(
        "--shift", type=float, metavar="FRACTION", help="minimise f(x + s), with s this share of the range"
    )
    parser.add_argument(
        "--scatter",
        type=int,
        metavar="SEED",
        help="shift each coordinate by its own amount, drawn with this seed; the audit uses 1",
    )
    parser.add_argument(
        "--file", metavar="FILE", help="an optimizer's Python or MATLAB file, which is run as code"
    )
    add_time_limit(parser)
    parser.add_argument("--format", choices=["text", "json"], default="text")


def add_time_limit(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--time-limit",
        metavar="SECONDS",
        help="stop a MATLAB program that goes so long without an evaluation; default: 60",
    )


def set_time_limit(args: argparse.Namespace) -> None:
    from optaudit.optimizers.matlab.octave import TIME_LIMIT_VARIABLE

    if args.time_limit is not None:
        os.environ[TIME_LIMIT_VARIABLE] = args.time_limit


def execute(args: argparse.Namespace) -> int:
    from optaudit.runs.repeat import run

    set_time_limit(args)
    settings = {name: value for name in _SETTINGS if (value := getattr(args, name)) is not None}
    result = run(args.algorithm, args.problem, set=dict(args.set), **settings)
    print(json.dumps(result) if args.format == "json" else _text(result))
    return 0


def _assignment(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name.strip(), float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is not KEY=NUMBER, such as P=0.375") from None


def _text(result: dict[str, Any]) -> str:
    import numpy as np

    from optaudit.audit.verdicts.statistics import statistic_of
    from optaudit.inputs.number import show

    values = np.array([value for value in result["values"] if value is not None])
    lines = [f"{'run':>4}  {'evaluations':>11}  best value"]
    failures = {failure["run"]: failure["message"] for failure in result.get("failures", ())}
    made = zip(result["evaluations"], result["values"], strict=True)
    for run in range(1, len(result["values"]) + len(failures) + 1):
        count, outcome = ("failed", failures[run]) if run in failures else next(made)
        lines.append(f"{run:>4}  {count:>11}  {'no feasible point' if outcome is None else outcome}")
    if len(values) > 1:
        names = ("best", "median", "mean", "worst", "std")
        summary = ", ".join(f"{name} {show(float(statistic_of(name, values)), 6)}" for name in names)
        lines.append(f"{summary} (of a sample)")
    if "handling" in result:
        lines += _best_design(result)
    for key, fate in _STRAYS.items():
        if strays := sum(result.get(key, ())):
            lines.append(f"{strays:,} of {sum(result['evaluations']):,} points {fate}")
    return "\n".join([*lines, f"{result['seconds']:.3g} s inside the runs"])


def _best_design(result: dict[str, Any]) -> list[str]:
    designs = [pair for pair in zip(result["values"], result["points"], strict=True) if pair[1]]
    handling = (
        f"constraints: {result['handling']} (any feasible point beats any other); "
        f"{len(designs)} of {len(result['values'])} runs found one"
    )
    if not designs:
        return [handling]
    cost, point = min(designs)
    where = ", ".join(f"{name} = {value!r}" for name, value in zip(result["variables"], point, strict=True))
    return [f"best feasible point: {where}, at a cost of {cost!r}", handling]
