"""Checks on the case studies: power dispatch and epidemic fits."""

from optaudit.checks.rules.check import Check

DISPATCH_BALANCE = Check(
    "dispatch_balance",
    "implausible",
    "A dispatch that does not meet the demand",
    "The outputs sum to the demand plus the losses.",
)
DISPATCH_LIMITS = Check(
    "dispatch_limits",
    "implausible",
    "A dispatch that breaks a generator's limit",
    "Every output lies within its generator's published limits.",
)
DISPATCH_TOTALS = Check(
    "dispatch_totals",
    "implausible",
    "Totals that the outputs do not give",
    "The printed cost, emission and loss follow from the printed outputs.",
)
DISPATCH_FRONT = Check(
    "dispatch_front",
    "implausible",
    "A result beyond the feasible front",
    "No cost and emission are together lower than any feasible dispatch gives.",
)
EPIDEMIC_NEGATIVE_RATE = Check(
    "epidemic_negative_rate", "inconsistent", "A rate is negative", "The model's rates are positive."
)
EPIDEMIC_REPEATED_RATES = Check(
    "epidemic_repeated_rates",
    "implausible",
    "A run of parameters recurs",
    "Separate fits do not share the same values on consecutive rows.",
)
EPIDEMIC_ERRORS = Check(
    "epidemic_errors",
    "impossible",
    "MAE² exceeds MSE",
    "The mean squared error is at least the square of the mean absolute error.",
)
EPIDEMIC_QUOTED_LEAD = Check(
    "epidemic_quoted_lead",
    "note",
    "The text and the table give different leads",
    "A lead that the text quotes follows from the table of errors.",
)
