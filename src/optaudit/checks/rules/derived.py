"""Checks on what is derived from results: p-values and win counts."""

from optaudit.checks.rules.check import Check

P_VALUE_RANGE = Check(
    "p_value_range",
    "impossible",
    "A p-value outside [0, 1]",
    "A p-value lies between 0 and 1.",
    question="Are these numbers p-values, and are their exponents right?",
    settled_by="the test's output",
    needs=("statistic",),
)
LEAST_P_VALUE = Check(
    "least_p_value",
    "impossible",
    "A p-value too small for the runs",
    "A rank test on n values a side has a least p-value.",
    question="Which test gave these p-values, and on how many values?",
    settled_by="the test's name and its input",
    needs=("statistic", "runs"),
)
P_VALUE_RUNS = Check(
    "p_value_runs",
    "implausible",
    "P-values of another number of runs",
    "The p-value at which a table keeps stopping is the least that a rank test gives for the stated runs.",
    question="On how many runs of each optimizer were these tests made?",
    settled_by="the test's name and its input",
    needs=("statistic", "runs"),
)
P_VALUE_TEST = Check(
    "p_value_test",
    "inconsistent",
    "The p-values come from another test than the one named",
    "If a test over the printed means gives the p-values, it is the test that the paper names.",
    question="Which test gave the p-values, and was it applied to runs or to means?",
    settled_by="the test's name and its input",
)
P_VALUE_RECOMPUTED = Check(
    "p_value_recomputed",
    "note",
    "P-values that the printed means do not give",
    "A test that gives most of the p-values from the printed means gives the rest too.",
    question="Which values was the test applied to?",
    settled_by="the means before rounding",
)
PERCENTAGE = Check(
    "percentage",
    "inconsistent",
    "A percentage that its count does not give",
    "percentage = 100 × count / functions, within rounding.",
    question="Which is right, the count or the percentage?",
    settled_by="the list of the functions that were counted",
)
WIN_COUNT_IN_TEXT = Check(
    "win_count_in_text",
    "inconsistent",
    "The text and the table give different win counts",
    "A share of wins that the text quotes is that of the table of win counts.",
    question="Which share is right, that in the text or that in the table?",
    settled_by="the list of the functions that were counted",
)
WIN_COUNT_TOTAL = Check(
    "win_count_total",
    "impossible",
    "Win counts that no results can give",
    "No count exceeds the number of functions, and a function has at most one sole winner.",
    question="Over which functions were these counts taken?",
    settled_by="the list of the functions that were counted",
)
WIN_COUNT = Check(
    "win_count",
    "inconsistent",
    "A win count that the results do not give",
    "A win count lies in the range that the printed results permit.",
    question="Which statistic decided each function, and what counted as a tie?",
    settled_by="the list of the functions that were counted",
    needs=("minimisation",),
)
