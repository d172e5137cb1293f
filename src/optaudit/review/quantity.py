"""Whether a table's numbers are function values or errors above the optimum."""

from typing import NamedTuple

from optaudit.checks.context import ValueScale
from optaudit.inputs.readers.document import Statement
from optaudit.review.functions import FunctionKey, TableFunction
from optaudit.review.optima import fit_optima
from optaudit.review.options import Options
from optaudit.review.premises import Ground, given
from optaudit.review.suites import Numbering

_WORDS = {
    "errors": "The numbers are errors above the optimum",
    "function_values": "The numbers are function values, not errors above the optimum",
}
_LEAST_MISSED = 3
# A lost exponent puts one function far below its bias. A table of errors has more such, and few near theirs.
_MET_FOR_EACH_MISSED = 8


class TableQuantity(NamedTuple):
    values: ValueScale
    ground: Ground


def by_label(values: ValueScale) -> TableQuantity:
    return TableQuantity(values, Ground("stated", f"{_WORDS[values]}, as their labels say", "--values"))


def beside_errors(quantity: TableQuantity) -> TableQuantity:
    """A file that prints errors in one table may print them in all, however near the optima they lie."""
    if quantity.values != "function_values" or quantity.ground.certainty != "confirmed":
        return quantity
    words = "These numbers are function values, although another table of the file holds errors"
    return TableQuantity("function_values", Ground("guessed", words, "--values"))


def quantity_of(
    rows: dict[FunctionKey, list[float]],
    functions: dict[FunctionKey, TableFunction],
    numbering: Numbering,
    statements: list[Statement],
    options: Options,
) -> TableQuantity:
    if options.values:
        return TableQuantity(options.values, given(_WORDS[options.values], "--values"))
    marked = [(landmark, numbers) for key, numbers in rows.items() if (landmark := functions[key].landmark)]
    fit = fit_optima(marked)
    negative = any(mark.minimum < 0 and min(numbers, default=0) < 0 for mark, numbers in marked)
    said = {statement.value for statement in statements if statement.topic == "values"}
    if "errors" in said and not negative:
        return TableQuantity("errors", Ground("stated", f"{_WORDS['errors']}, as the file says", "--values"))
    words = _WORDS["function_values"]
    if any(mark.biased for mark, _ in marked):
        shown = fit.met > 0 and fit.met >= _MET_FOR_EACH_MISSED * fit.missed and fit.share_below <= 1 / 3
    else:
        # The number in question cannot vouch for itself.
        sound = [(mark, [it for it in numbers if it >= mark.minimum * 0.98]) for mark, numbers in marked]
        shown = fit_optima(sound).met > fit.missed
    if shown or (negative and not fit.contradicts):
        return TableQuantity(
            "function_values", Ground("confirmed", f"{words}, as the optima show", "--values")
        )
    if fit.missed >= _LEAST_MISSED and fit.missed > fit.met and not negative:
        ground = Ground("confirmed", f"{_WORDS['errors']}, since they cannot be function values", "--values")
        return TableQuantity("errors", ground)
    by_convention = numbering.ground.by_user and numbering.suite and not numbering.suite.biased
    if not fit.missed and ("function_values" in said or by_convention):
        source = "as is the rule for this suite" if by_convention else "as the file says"
        return TableQuantity("function_values", Ground("stated", f"{words}, {source}", "--values"))
    return TableQuantity("function_values", Ground("guessed", words, "--values"))
