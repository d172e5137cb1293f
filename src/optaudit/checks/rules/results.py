"""Checks on tables of results. docs/checks.md gives their derivations and limits."""

from optaudit.checks.rules.check import Check, Premise

_OPTIMUM: tuple[Premise, ...] = ("suite", "dimension", "statistic", "values", "minimisation")
_RUNS = "the final value of each run"

BELOW_OPTIMUM = Check(
    "below_optimum",
    "impossible",
    "Below the optimum",
    "No best, median, mean or worst lies below the function's minimum.",
    question="Which form and range of the function were used, and is the value printed as computed?",
    settled_by="the function's code, and the best point of each run",
    needs=_OPTIMUM,
)
NEGATIVE_STD = Check(
    "negative_std",
    "impossible",
    "Negative std",
    "A standard deviation is never negative.",
    question="Is the minus sign intended, and is this number a standard deviation?",
    settled_by=_RUNS,
    needs=("statistic",),
)
ORDER = Check(
    "order",
    "impossible",
    "Statistics out of order",
    "Median and mean lie between best and worst.",
    question="Are these statistics under the right labels, and from the same runs?",
    settled_by=_RUNS,
    needs=("statistic", "minimisation"),
)
STD_TOO_LARGE = Check(
    "std_too_large",
    "impossible",
    "Std too large for the mean",
    "With n runs, std ≤ √n × (mean − optimum).",
    question="Do the mean and the standard deviation come from the same runs, and are their exponents right?",
    settled_by=_RUNS,
    needs=(*_OPTIMUM, "runs"),
)
MEAN_MEDIAN_GAP = Check(
    "mean_median_gap",
    "impossible",
    "Mean too far from the median",
    "|mean − median| ≤ std.",
    question="Do the mean, the median and the standard deviation come from the same runs?",
    settled_by=_RUNS,
    needs=("statistic",),
)
MEAN_BELOW_MEDIAN = Check(
    "mean_below_median",
    "impossible",
    "Mean cannot go with the median",
    "mean − optimum ≥ (median − optimum)/2, and likewise from the best and from the worst.",
    question="Do the mean and the median come from the same runs?",
    settled_by=_RUNS,
    needs=_OPTIMUM,
)
MEAN_AND_EXTREMES = Check(
    "mean_and_extremes",
    "impossible",
    "Mean cannot go with the best or worst",
    "mean − optimum ≥ (worst − optimum)/n, and likewise from the best and from the worst.",
    question="Do the mean, the best and the worst come from the same runs, and from how many?",
    settled_by=_RUNS,
    needs=(*_OPTIMUM, "runs"),
)
SAMUELSON = Check(
    "samuelson",
    "impossible",
    "Std too small for the best or worst",
    "No run is further from the mean than √(n − 1) × std.",
    question="How was the standard deviation computed, and over which runs?",
    settled_by=_RUNS,
    needs=("statistic", "runs"),
)
STD_AND_RANGE = Check(
    "std_and_range",
    "impossible",
    "Std does not fit the range",
    "The std is at least (worst − best)/√(2n), and at most that of runs which all lie at the extremes.",
    question="How was the standard deviation computed, and over which runs?",
    settled_by=_RUNS,
    needs=("statistic", "minimisation", "runs"),
)
GRANULARITY = Check(
    "granularity",
    "impossible",
    "Not from whole numbers",
    "On a function with whole values, the runs' sum and sum of squares are whole (GRIM and GRIMMER).",
    question="How many runs do these statistics describe, and which form of the function was used?",
    settled_by=_RUNS,
    needs=("suite", "statistic", "runs"),
)
BELOW_RESOLUTION = Check(
    "below_resolution",
    "implausible",
    "Finer than double precision gives",
    "Where a formula's terms cancel at the optimum, its values near zero come in steps.",
    question="Which formula and precision were used to evaluate this function?",
    settled_by="the function's code, and the best point of each run",
    needs=("suite", "statistic", "values", "runs"),
)
STD_BELOW_SPACING = Check(
    "std_below_spacing",
    "implausible",
    "Std finer than double precision",
    "A std that is not zero is at least about the spacing of doubles at the mean, over √n.",
    question="How was the standard deviation computed, and in which precision?",
    settled_by="the final value of each run, in full precision",
    needs=("statistic", "runs"),
)
NOISE_STD = Check(
    "noise_std",
    "implausible",
    "Std of rounding-noise size",
    "Independent runs do not agree to twelve digits, except at an optimum or on a plateau.",
    question="Did each run use its own random numbers, and was the standard deviation taken over the runs?",
    settled_by="the seed and the final value of each run",
    needs=("suite", "statistic", "values"),
)
IMPLIED_RUNS = Check(
    "implied_runs",
    "implausible",
    "Rows that fit another number of runs",
    "Rows whose runs end on two values, or on whole numbers, fit the stated number of runs and no other.",
    question="How many runs does this column describe?",
    settled_by=_RUNS,
    needs=("statistic", "runs"),
)
NOISE_FLOOR = Check(
    "noise_floor",
    "implausible",
    "Lower than the noise allows",
    "Where every evaluation adds a random number from 0 to 1, a result of x takes about 1/x evaluations.",
    question="Was the function evaluated with its random term, and how many evaluations did a run have?",
    settled_by="the function's code, and the number of evaluations of each run",
    needs=("suite", "statistic"),
)
CONSTANT_MULTIPLE = Check(
    "constant_multiple",
    "implausible",
    "One column is a multiple of another",
    "Two optimizers' results do not stand in one ratio on function after function.",
    question="Do these two columns come from separate runs?",
    settled_by="the final value of each run, for both optimizers",
)
PUBLISHED_COLUMN = Check(
    "published_column",
    "implausible",
    "Also in another paper, under another name or scale",
    "A column that stands in a published table has the same label there. If it has, that is only a note.",
    question="Were these results computed for this paper or quoted, and is the column's label right?",
    settled_by="the source of the numbers, or the final value of each run",
)
REPEAT = Check(
    "repeat",
    "implausible",
    "Repeated values",
    "Different results share no more digits than chance gives among all the comparisons made.",
    question="Are these results meant to be equal, or was a value entered twice?",
    settled_by="the final value of each run, for both results",
)
REPEAT_ACROSS_PAPERS = Check(
    "repeat_across_papers",
    "implausible",
    "Values also printed in another paper",
    "As for repeats; it is only a note where both papers give them for the same optimizer and function.",
    question="Were these results computed for this paper or quoted, and are their labels right?",
    settled_by="the source of the numbers, or the final value of each run",
)
SETTING_TWICE = Check(
    "setting_twice",
    "inconsistent",
    "One setting, two results",
    "Two means printed for the same settings agree within sampling error.",
    question="Did the two experiments differ in a setting that is not stated?",
    settled_by="the settings of both experiments",
    needs=("dimension", "statistic", "runs"),
)
FOLLOWS_FROM_RUNS = Check(
    "follows_from_runs",
    "inconsistent",
    "Not what the runs give",
    "A printed statistic is that of the runs supplied with it, rounded or truncated.",
    question="Was the table made from these runs?",
    settled_by="the runs behind the table, or the table made from these runs",
    needs=("statistic",),
)
