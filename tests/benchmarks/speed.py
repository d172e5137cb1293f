"""Time our optimizers against pygmo and mealpy: python -m tests.benchmarks.speed"""

import argparse
import json
import os
import time
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from statistics import geometric_mean, median

from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import minimise
from tests.benchmarks.common import RATES, machine, progress, table, verdict
from tests.benchmarks.peers import FUNCTIONS, Peers, Trial, our_problem, start_peers

POPULATION = 50
DIMS = (30, 100)
# The constants that peer_worker.py gives pygmo's PSO, whose inertia cannot fall.
PYGMO = {
    "ABC": {},
    "DE": {},
    "GWO": {},
    "PSO": {"w_start": 0.7298, "w_end": 0.7298, "c1": 1.49618, "c2": 1.49618},
}
PYGMO_STEPS, PYGMO_RUNS = 999, 7
# mealpy's iterations: 5,000 to 10,000 evaluations, and fewer where that would take it minutes.
MEALPY_STEPS = {
    **dict.fromkeys(("CS", "EO", "GA", "GWO", "ICA", "MPA", "PSO", "TSA", "WOA"), 200),
    **dict.fromkeys(("L-SHADE", "SCA", "TLBO"), 100),
    **dict.fromkeys(("AOA", "BA", "DE", "MFO", "MVO", "SSA"), 100),
    **dict.fromkeys(("ABC", "HHO"), 50),
    "FA": 4,
    "GOA": 40,
    "CMA-ES": 40,
}


@dataclass(frozen=True)
class Case:
    """Medians over the runs of one optimizer on one function."""

    algorithm: str
    function: str
    dim: int
    ours: Trial
    theirs: Trial

    @property
    def ratio(self) -> float:
        return self.theirs.seconds / self.ours.seconds


def run_ours(library: str, algorithm: str, function: str, dim: int, evaluations: int, seed: int) -> Trial:
    optimizer, problem = get_optimizer(algorithm), our_problem(function, dim)
    parameters = PYGMO[algorithm] if library == "pygmo" else {}
    # Compiles or loads the code, which the workflow's benchmark counts instead.
    minimise(optimizer, problem, population=POPULATION, evaluations=POPULATION, seed=seed)
    started = time.process_time()
    result = minimise(
        optimizer, problem, population=POPULATION, evaluations=evaluations, parameters=parameters, seed=seed
    )
    return Trial(time.process_time() - started, result.value - problem.minimum, result.evaluations)


def measure(peers: Peers, library: str, algorithm: str, steps: int, runs: int) -> list[Case]:
    progress(f"{library} {algorithm}")
    peers.run(library, algorithm, "Rastrigin", dim=DIMS[0], population=POPULATION, steps=2, seed=0)
    cases = []
    for dim, function in product(DIMS, FUNCTIONS):
        ours, theirs = [], []
        for seed in range(1, runs + 1):
            trial = peers.run(
                library, algorithm, function, dim=dim, population=POPULATION, steps=steps, seed=seed
            )
            theirs.append(trial)
            ours.append(run_ours(library, algorithm, function, dim, trial.evaluations, seed))
            assert ours[-1].evaluations == trial.evaluations
        cases.append(Case(algorithm, function, dim, _typical(ours), _typical(theirs)))
    return cases


def _typical(trials: Sequence[Trial]) -> Trial:
    return Trial(
        median(trial.seconds for trial in trials),
        median(trial.error for trial in trials),
        round(median(trial.evaluations for trial in trials)),
    )


def _mean_ratio(cases: Sequence[Case]) -> float:
    return geometric_mean(case.ratio for case in cases)


def case_table(library: str, cases: Sequence[Case]) -> str:
    return table(
        ["Case", "Ours, ms", f"{library}, ms", "Times faster", "Our error", f"{library}'s error"],
        (
            [
                f"{case.algorithm}, {case.function}, D = {case.dim}",
                *(f"{1e3 * trial.seconds:.1f}" for trial in (case.ours, case.theirs)),
                f"{case.ratio:.1f}",
                *(f"{trial.error:.3g}" for trial in (case.ours, case.theirs)),
            ]
            for case in cases
        ),
    )


def pygmo_summary(cases: Sequence[Case]) -> str:
    mean, least = _mean_ratio(cases), min(case.ratio for case in cases)
    return (
        f"Against pygmo: **{mean:.1f} times** faster by geometric mean (target 5: {verdict(mean >= 5)}), "
        f"and {least:.1f} at the least (target 1: {verdict(least >= 1)}).\n"
    )


def mealpy_table(groups: dict[str, list[Case]]) -> str:
    rows = []
    for algorithm, cases in groups.items():
        sides = [case.ours for case in cases], [case.theirs for case in cases]
        ratios = [case.ratio for case in cases]
        rows.append(
            [
                algorithm,
                f"{median(trial.evaluations for trial in sides[0]):,.0f}",
                *(f"{1e3 * geometric_mean(trial.seconds for trial in side):,.1f}" for side in sides),
                f"{_mean_ratio(cases):,.0f} ({min(ratios):,.0f} to {max(ratios):,.0f})",
                *(f"{median(trial.error for trial in side):.3g}" for side in sides),
                f"{sum(case.ours.error < case.theirs.error for case in cases)} of {len(cases)}",
            ]
        )
    header = ["Optimizer", "Evaluations", "Ours, ms", "mealpy, ms", "Times faster (range)"]
    return table([*header, "Our error", "mealpy's error", "Ours lower"], rows)


def mealpy_summary(cases: Sequence[Case]) -> str:
    mean = _mean_ratio(cases)
    compiled = _mean_ratio([case for case in cases if not get_optimizer(case.algorithm).yardstick])
    return (
        f"Against mealpy: **{mean:.0f} times** faster by geometric mean "
        f"(target 200: {verdict(mean >= 200)}),\n"
        f"and {compiled:.0f} without the two yardsticks, which are minionpy's code.\n"
    )


def save_rates(groups: dict[str, list[Case]]) -> None:
    """mealpy's seconds per evaluation, from which the workflow's benchmark estimates its cost."""
    rates = {
        algorithm: {
            dim: geometric_mean(it.theirs.seconds / it.theirs.evaluations for it in cases if it.dim == dim)
            for dim in DIMS
        }
        for algorithm, cases in groups.items()
    }
    RATES.write_text(json.dumps({"format_version": 1, "rates": rates}, indent=1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", action="store_true", help="also print each case against mealpy")
    parser.add_argument("--quick", action="store_true", help="tiny budgets, to try the script; saves nothing")
    args = parser.parse_args()
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})  # The peers inherit the core.
    load = os.getloadavg()[0]
    with start_peers() as peers:
        for function, dim in product(FUNCTIONS, DIMS):
            peers.require_same_function(function, dim)
        steps, runs = (9, 1) if args.quick else (PYGMO_STEPS, PYGMO_RUNS)
        pygmo = [case for algorithm in PYGMO for case in measure(peers, "pygmo", algorithm, steps, runs)]
        groups = {
            algorithm: measure(peers, "mealpy", algorithm, 2 if args.quick else steps, runs=1)
            for algorithm, steps in sorted(MEALPY_STEPS.items())
        }
    if not args.quick:
        save_rates(groups)
    mealpy = [case for cases in groups.values() for case in cases]
    print(f"{machine()}. Load {load:.1f} before and {os.getloadavg()[0]:.1f} after.\n")
    print(pygmo_summary(pygmo), case_table("pygmo", pygmo), sep="\n")
    print(mealpy_summary(mealpy), mealpy_table(groups), sep="\n")
    if args.cases:
        print(case_table("mealpy", mealpy))


if __name__ == "__main__":
    main()
