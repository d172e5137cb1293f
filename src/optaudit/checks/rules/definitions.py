"""Checks on a paper's definitions: its tables of functions and of parameters."""

from optaudit.checks.rules.check import Check

PRINTED_RANGE = Check(
    "printed_range",
    "note",
    "The printed range is not the one used",
    "A function's printed range and dimension are those that it is run with.",
    question="Which range and dimension were used for this function?",
    settled_by="the function's code",
)
PRINTED_OPTIMUM = Check(
    "printed_optimum",
    "note",
    "The printed minimum is not the function's",
    "A function's printed minimum is its minimum, within rounding.",
    question="Is the printed minimum that of the function as it was run?",
    settled_by="the function's code",
)
FUNCTION_FORM = Check(
    "function_form",
    "note",
    "The form of the function used",
    "A function that is run in another form than the usual one is pointed out.",
    question="Which form of this function was run?",
    settled_by="the function's code",
)
PRINTED_PARAMETERS = Check(
    "printed_parameters",
    "inconsistent",
    "A printed parameter is not the one used",
    "An optimizer's printed parameters are its own, and those that it is run with.",
    question="Which parameters was this optimizer run with?",
    settled_by="the optimizer's code and settings",
)
MISPRINT = Check(
    "misprint",
    "note",
    "A misprint",
    "What was noticed in transcribing a table is recorded beside its cell.",
    question="Is this cell printed as intended?",
    settled_by="the corrected cell",
)
