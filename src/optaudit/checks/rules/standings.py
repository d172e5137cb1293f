"""Checks on ranks, and on counts of wins, ties and losses."""

from optaudit.checks.rules.check import Check

_RANKS = "each optimizer's rank on each function"
_OUTCOMES = "the outcome of the comparison on each function"

RANK_TOTAL = Check(
    "rank_total",
    "inconsistent",
    "Mean ranks with the wrong sum",
    "k mean ranks sum to k(k + 1)/2, unless ties share the better rank.",
    question="Which optimizers were ranked, and how were ties ranked?",
    settled_by=_RANKS,
)
RANK_RESULTS = Check(
    "rank_results",
    "inconsistent",
    "Mean ranks that the results do not give",
    "A mean rank lies in the range that the results allow, and over n functions is a multiple of 1/(2n).",
    question="Which values were ranked, over which functions, and how were ties ranked?",
    settled_by=_RANKS,
)
RANK_ORDER = Check(
    "rank_order",
    "inconsistent",
    "Ranks in another order than the results",
    "Ranks on one function follow some printed statistic, and the final order follows the mean ranks.",
    question="Which values decided these ranks?",
    settled_by="the values that were ranked",
)
COUNT_TOTAL = Check(
    "count_total",
    "inconsistent",
    "Counts that do not add up",
    "Wins, ties and losses sum to the number of functions.",
    question="Over which functions were these counts taken?",
    settled_by=_OUTCOMES,
)
COUNT_RESULTS = Check(
    "count_results",
    "inconsistent",
    "Counts that the results do not give",
    "No function counts as a win on which the results show a loss.",
    question="Which values or which test decided each function?",
    settled_by=_OUTCOMES,
)
