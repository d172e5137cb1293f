"""Is our optimizer stronger or weaker than the one behind the paper's tables?"""

from collections import Counter
from collections.abc import Iterable

from scipy.stats import binomtest

from optaudit.outcome import CellResult
from optaudit.thresholds import SIGNIFICANCE


def strength_caveat(algorithm: str, results: Iterable[CellResult]) -> str:
    """A sentence, if the printed results that we do not reproduce lie mostly on one side of ours."""
    count = Counter(
        it.verdict for it in results if it.cell.algorithm == algorithm and it.cell.statistic != "std"
    )
    worse, better = count["printed_worse"], count["printed_better"]
    if not worse + better or binomtest(worse, worse + better).pvalue >= SIGNIFICANCE:
        return ""
    side, kind, effect = (
        ("worse", "stronger", "flatter") if worse > better else ("better", "weaker", "understate")
    )
    return (
        f"Our {algorithm} is {kind} than the paper's: of {worse + better} printed results that it does not "
        f"reproduce here, {max(worse, better)} are {side} than ours. So our runs may {effect} it."
    )
