"""How much of a file was checked, and what would check more."""

from optaudit.inputs.designs import design_named
from optaudit.inputs.labels import P_VALUE
from optaudit.inputs.readers.document import Value
from optaudit.inputs.readers.layouts.numbers import subject_of
from optaudit.outcome import Cell
from optaudit.review.interpret import InterpretedTable
from optaudit.review.names import is_optimizer
from optaudit.review.optima import depends_on_dimension
from optaudit.review.result import Coverage
from optaudit.wording import counted, listed


def coverage_of(table: InterpretedTable, checked: set[Cell], *, rerun: bool) -> Coverage:
    runs = {subject_of(runs[0]): len(runs) for runs in table.document.raw_runs}
    unknown = [
        value for value in table.results if not (table.context(value).problems or design_named(value.problem))
    ]

    def printed(values: list[Value]) -> int:
        """A summary stands for its runs."""
        summarised = {subject_of(value) for value in values if value.summarised}
        return sum(not value.summarised for value in values) + sum(runs.get(it, 0) for it in summarised)

    known = [value for value in table.results if table.ids(value)]
    more = []
    if unread := len(table.document.unread):
        more.append(f"Mend or retype the {counted(unread, 'place')} that could not be read.")
    no_optimum = f"No optimum is known for {counted(printed(unknown), 'number')}."
    if unknown and not table.options.suite and not all(map(table.maximised, unknown)):
        more.append(
            f"{no_optimum} If optaudit has their functions, name the suite with --suite, or put each "
            "function's name beside its label."
        )
    elif unknown and not table.options.values:
        more.append(f"{no_optimum} If they are errors, say so (--values).")
    uncounted = {value.statistic for value in table.document.values if not table.most_runs(value)}
    if uncounted & {"std", "best", "worst"}:
        more.append("Give the number of runs with --runs: the limits on a std then narrow.")
    elif P_VALUE in uncounted:
        more.append("Give the number of runs with --runs: it sets the least p-value of a rank test.")
    if any(not table.dim(value) and any(map(depends_on_dimension, table.ids(value))) for value in known):
        more.append("Give the dimension with --dim: some minima depend on it.")
    names = list(filter(is_optimizer, dict.fromkeys(value.algorithm for value in known)))
    if names and not rerun:
        more.append(f"--rerun runs {listed(names)} again, to see whether the printed results reproduce.")
    numbers = table.document.values or table.document.standings
    done = printed([value for value in numbers if table.cell(value) in checked]) if numbers else len(checked)
    little = 2 * done <= printed(numbers) + unread
    return Coverage(printed(table.results) - printed(unknown), little, more)
