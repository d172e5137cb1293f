"""Checks on the case studies: power dispatch and epidemic fits."""

from optaudit.checks.rules.check import Check

DISPATCH_BALANCE = Check(
    "dispatch_balance",
    "implausible",
    "A dispatch that does not meet the demand",
    "The outputs sum to the demand plus the losses.",
    question="Which demand and loss coefficients were used, and how closely was the balance enforced?",
    settled_by="the system's data, and the outputs in full precision",
)
DISPATCH_LIMITS = Check(
    "dispatch_limits",
    "implausible",
    "A dispatch that breaks a generator's limit",
    "Every output lies within its generator's published limits.",
    question="Which limits were used for these generators?",
    settled_by="the system's data",
)
DISPATCH_TOTALS = Check(
    "dispatch_totals",
    "implausible",
    "Totals that the outputs do not give",
    "The printed cost, emission and loss follow from the printed outputs.",
    question="Which coefficients give these totals from these outputs?",
    settled_by="the system's data, and the outputs in full precision",
)
DISPATCH_FRONT = Check(
    "dispatch_front",
    "implausible",
    "A result beyond the feasible front",
    "No cost and emission are together lower than any feasible dispatch gives.",
    question="Which dispatch gives this cost and emission?",
    settled_by="its outputs, and the system's data",
)
EPIDEMIC_NEGATIVE_RATE = Check(
    "epidemic_negative_rate",
    "inconsistent",
    "A rate is negative",
    "The model's rates are positive.",
    question="Were the rates allowed to be negative, and what does a negative one mean?",
    settled_by="the bounds of the fit",
)
EPIDEMIC_REPEATED_RATES = Check(
    "epidemic_repeated_rates",
    "implausible",
    "A run of parameters recurs",
    "Separate fits do not share the same values on consecutive rows.",
    question="Were these fits made separately?",
    settled_by="the output of each fit",
)
EPIDEMIC_ERRORS = Check(
    "epidemic_errors",
    "impossible",
    "MAE² exceeds MSE",
    "The mean squared error is at least the square of the mean absolute error.",
    question="Were both errors computed on the same series and scale?",
    settled_by="the fitted series, and the formula of each error",
)
EPIDEMIC_QUOTED_LEAD = Check(
    "epidemic_quoted_lead",
    "note",
    "The text and the table give different leads",
    "A lead that the text quotes follows from the table of errors.",
    question="How was the lead in the text computed?",
    settled_by="the two errors that it compares",
)
