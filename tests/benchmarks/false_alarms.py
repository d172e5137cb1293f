"""How often the checks speak against honest tables, and how often they find a planted fault.

python tests/benchmarks/false_alarms.py results/runs --suites classical cec2017 --seed 2
"""

import argparse
import warnings
from collections import Counter
from pathlib import Path

import numpy as np
from honest_tables import Draw, studies
from scipy import stats

from optaudit.checks.p_values import check_p_values
from optaudit.checks.run import run_checks
from optaudit.checks.standings.lines import Standings
from optaudit.checks.standings.run import check_standings
from optaudit.inputs.published.load import Publication, PublicationSpec, publications

CHECKS = (
    *("implied_runs", "constant_multiple", "noise_floor", "published_column", "repeat", "p_value_runs"),
    *("rank_total", "rank_results", "rank_order", "count_total", "count_results"),
)


def publish(draw, cells):
    protocol = {"runs": draw.runs, "dim": draw.study.dim}
    spec = PublicationSpec(
        format_version=1, authors=["Heron"], year=2020, title="", suite=draw.study.suite, protocol=protocol
    )
    return Publication(spec, tuple(cell.model_copy(update={"paper": "earlier"}) for cell in cells))


def honest(draw):
    """The earlier paper is the hardest case: it ran the very same experiment, with other random numbers."""
    results = draw.results()
    earlier = [*publications(), publish(draw, draw.results(draw.spare))]
    yield from run_checks(draw.contexts(results, draw.runs), published=earlier).findings
    yield from check_p_values(draw.p_values(), draw.runs, "rank_sum", over_runs=True)
    (ranks, _), (counts, by_test) = draw.ranks(), draw.counts()
    runs = draw.runs if draw.rng.random() < 0.5 else None
    yield from check_standings(Standings(ranks, results, runs=runs)).findings
    yield from check_standings(Standings(counts, results, runs=runs, by_test=by_test)).findings


def planted(study, rng):
    """Each fault, and whether its check found it."""

    def found(check, findings):
        return any(
            finding.check.startswith(check) and (finding.severity != "note" or finding.earlier)
            for finding in findings
        )

    draw = Draw(study, rng)
    values = draw.values.copy()
    values[1] = values[0] * rng.uniform(0.3, 0.95)
    own = [cell for cell in draw.results() if cell.column == 0]
    findings = run_checks(
        draw.contexts(draw.results(values), draw.runs), published=[publish(draw, own)]
    ).findings
    yield "a column is another times 0.3 to 0.95", found("constant_multiple", findings)
    yield (
        "a column stands in a published table",
        found("published", [it for it in findings if it.cells[0].column == 0]),
    )
    ranks, _ = draw.ranks()
    ranks[0] = ranks[0].model_copy(update={"printed": f"{float(ranks[0].printed) - 0.5:.2f}"})
    yield (
        "one mean rank is 0.5 too low",
        found("rank", check_standings(Standings(ranks, draw.results())).findings),
    )
    draw = Draw(study, rng, runs=10)
    draw.statistics = ("median", "mean", "std")
    yield (
        "10 runs for 30, by the results",
        found("implied_runs", run_checks(draw.contexts(draw.results(), 30), published=()).findings),
    )
    yield (
        "10 runs for 30, by the p-values",
        found("p_value_runs", check_p_values(draw.p_values(), 30, over_runs=True)),
    )


def share(count, trials):
    low, high = stats.binomtest(count, trials).proportion_ci()
    return f"{count} of {trials} | {low:.1%} to {high:.1%}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", type=Path)
    parser.add_argument("--suites", nargs="+", default=["classical", "cec2017"])
    parser.add_argument("--tables", type=int, default=600)
    parser.add_argument("--seed", type=int, default=2)
    parser.add_argument("--show", action="store_true", help="print each false alarm")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")  # SciPy's, on runs that all agree
    pool, rng = studies(arguments.runs, arguments.suites), np.random.default_rng(arguments.seed)
    if not pool:
        parser.error(f"{arguments.runs} has no runs of several optimizers on these suites")
    print(*(f"{it.suite} D={it.dim} {it.values.shape}" for it in pool), sep="; ")
    alarms, notes, hits = Counter(), Counter(), Counter()
    for trial in range(arguments.tables):
        findings = list(honest(Draw(pool[trial % len(pool)], rng)))
        alarms.update({it.check for it in findings if it.severity != "note" or it.earlier})
        notes.update({it.check for it in findings if it.severity == "note" and not it.earlier})
        for finding in findings if arguments.show else ():
            print(trial, finding.check, finding.severity, finding.message[:600])
    print("\n| Check | Honest tables with a finding | 95% interval | With a note |\n|---|--:|--:|--:|")
    for check in dict.fromkeys([*CHECKS, *alarms]):
        print(f"| `{check}` | {share(alarms[check], arguments.tables)} | {notes[check]} |")
    trials = arguments.tables // 6
    for trial in range(trials):
        hits.update(dict(planted(pool[trial % len(pool)], rng)))
    print("\n| Planted fault | Found | 95% interval |\n|---|--:|--:|")
    for fault, count in hits.items():
        print(f"| {fault} | {share(int(count), trials)} |")


if __name__ == "__main__":
    main()
