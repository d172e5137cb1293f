"""Checks on tables of results. docs/checks.md gives their derivations and limits."""

from optaudit.checks.rules.check import Check

BELOW_OPTIMUM = Check(
    "below_optimum",
    "impossible",
    "Below the optimum",
    "No best, median, mean or worst lies below the function's minimum.",
)
NEGATIVE_STD = Check("negative_std", "impossible", "Negative std", "A standard deviation is never negative.")
ORDER = Check("order", "impossible", "Statistics out of order", "Median and mean lie between best and worst.")
STD_TOO_LARGE = Check(
    "std_too_large", "impossible", "Std too large for the mean", "With n runs, std ≤ √n × (mean − optimum)."
)
MEAN_MEDIAN_GAP = Check(
    "mean_median_gap", "impossible", "Mean too far from the median", "|mean − median| ≤ std."
)
MEAN_BELOW_MEDIAN = Check(
    "mean_below_median",
    "impossible",
    "Mean cannot go with the median",
    "mean − optimum ≥ (median − optimum)/2, and likewise from the best and from the worst.",
)
MEAN_AND_EXTREMES = Check(
    "mean_and_extremes",
    "impossible",
    "Mean cannot go with the best or worst",
    "mean − optimum ≥ (worst − optimum)/n, and likewise from the best and from the worst.",
)
SAMUELSON = Check(
    "samuelson",
    "impossible",
    "Std too small for the best or worst",
    "No run is further from the mean than √(n − 1) × std.",
)
STD_AND_RANGE = Check(
    "std_and_range",
    "impossible",
    "Std does not fit the range",
    "The std is at least (worst − best)/√(2n), and at most that of runs which all lie at the extremes.",
)
GRANULARITY = Check(
    "granularity",
    "impossible",
    "Not from whole numbers",
    "On a function with whole values, the runs' sum and sum of squares are whole (GRIM and GRIMMER).",
)
BELOW_RESOLUTION = Check(
    "below_resolution",
    "implausible",
    "Finer than double precision gives",
    "Where a formula's terms cancel at the optimum, its values near zero come in steps.",
)
STD_BELOW_SPACING = Check(
    "std_below_spacing",
    "implausible",
    "Std finer than double precision",
    "A std that is not zero is at least about the spacing of doubles at the mean, over √n.",
)
NOISE_STD = Check(
    "noise_std",
    "implausible",
    "Std of rounding-noise size",
    "Independent runs do not agree to twelve digits, except at an optimum or on a plateau.",
)
IMPLIED_RUNS = Check(
    "implied_runs",
    "implausible",
    "Rows that fit fewer runs than stated",
    "std/|mean − median| is √n when one run of n stands apart; no column keeps giving too small an n.",
)
REPEAT = Check(
    "repeat",
    "implausible",
    "Repeated values",
    "Different results share no more digits than chance gives among all the comparisons made.",
)
REPEAT_ACROSS_PAPERS = Check(
    "repeat_across_papers",
    "implausible",
    "Values also printed in another paper",
    "As for repeats; it is only a note where both papers give them for the same optimizer and function.",
)
SETTING_TWICE = Check(
    "setting_twice",
    "inconsistent",
    "One setting, two results",
    "Two means printed for the same settings agree within sampling error.",
)
