"""List the optimizers with their parameters and readings, and the problems with their variants."""

import argparse
from collections.abc import Iterator


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("what", nargs="?", choices=["optimizers", "problems"], help="default: both")


def execute(args: argparse.Namespace) -> int:
    sections = {"optimizers": _optimizers, "problems": _problems}
    print("\n\n".join("\n".join(lines()) for name, lines in sections.items() if args.what in (name, None)))
    return 0


def _optimizers() -> Iterator[str]:
    from optaudit.optimizers.registry import all_optimizers

    yield "Optimizers"
    for optimizer in all_optimizers():
        yield f"  {optimizer.name:<8}{optimizer.title}" + (
            " (a reconstruction)" if optimizer.reconstructed else ""
        )
        if optimizer.parameters:
            yield f"{'':10}--set " + ", ".join(
                f"{name}={value:g}" for name, value in optimizer.parameters.items()
            )
        if optimizer.modifiers:
            yield f"{'':10}--set, to model a slip: " + ", ".join(f"{name}=1" for name in optimizer.modifiers)
        for name, reading in optimizer.readings.items():
            if name != "as_printed":
                yield f"{'':10}--reading {name}: {reading.summary}"


def _problems() -> Iterator[str]:
    from optaudit.problems.catalogue import SUITES, get_problem, has_free_dimension, problem_ids, variants

    yield "Problems (* marks a dimension that --dim can change)"
    for suite in SUITES:
        for problem in map(get_problem, problem_ids(suite)):
            dim = f"{problem.dim}{'*' if has_free_dimension(problem.id) else ''}"
            yield f"  {problem.id:<15}D={dim:<5}minimum {problem.minimum:<17.10g}{problem.name}"
            for name, description in variants(problem.id).items():
                if name != "standard":
                    yield f"{'':17}--variant {name}: {description}"
