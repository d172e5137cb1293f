"""Tables of engineering designs: each printed point put through the problem's equations."""

from functools import partial

from optaudit.audit.kinds.kind import Kind
from optaudit.checks.design_points import forms_of
from optaudit.checks.designs import check_designs
from optaudit.checks.printed_design import PrintedDesign, read_designs
from optaudit.inputs.designs import DesignLine, DesignList, PlacedNumber
from optaudit.inputs.number import show
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.tables import DesignsTable
from optaudit.outcome import Cell, Grid, Outcome, TableResult
from optaudit.problems.catalogue import problem_ids, variants

_HEADER = ("Optimizer", "Printed cost", "Cost of the printed variables", "Feasible")


def read(paper: Paper, table: DesignsTable) -> list[PrintedDesign]:
    if table.problem not in (known := problem_ids("design")):
        raise paper.error(table.number, f"`problem` is {table.problem}, and not one of {', '.join(known)}")
    sheet = paper.sheets[table.number]

    def place(line: int, position: int) -> tuple[int, int]:
        return (line, position) if table.optimizers_in == "rows" else (position, line)

    lines, positions = place(len(sheet.rows), len(sheet.rows[0]))
    labels = {at: label for at in range(1, positions) if (label := sheet.label(*place(0, at))) != "skip"}
    cost = next((at for at in reversed(labels) if table.cost in (None, labels[at])), None)
    variables = forms_of(table.problem)[0].constraints.variables
    if cost is None or len(labels) - 1 not in (0, len(variables)):
        cause = (
            f"expected the variables {', '.join(variables)} and {table.cost or 'the cost'}, but found "
            f"{', '.join(labels.values())}; map any other label to `skip`, or set `optimizers_in`"
        )
        raise sheet.error(*place(0, 1), cause)
    found = []
    for line in range(1, lines):
        is_blank = not any(
            sheet.rows[row][column] for row, column in map(partial(place, line), range(positions))
        )
        if not is_blank and (name := sheet.label(*place(line, 0))) != "skip":
            cells = {at: sheet.cell(*place(line, at)) for at in labels}
            numbers = {
                at: PlacedNumber(it.row, it.column, labels[at], it.printed)
                for at, it in cells.items()
                if it.printed
            }
            price = numbers.pop(cost, None)
            found.append(DesignLine(name, tuple(numbers.values()), price, ()))

    def make_cell(number: PlacedNumber, meaning: dict[str, str]) -> Cell:
        return sheet.cell(number.row, number.column, None, **meaning)

    return read_designs(DesignList(table.problem, tuple(found)), make_cell)


def check(paper: Paper, table: DesignsTable) -> Outcome:
    grids: tuple[Grid, ...] = ()
    note = f"Not checked: no design here comes near {table.problem}. Are the units the usual ones?"
    if designs := read(paper, table):
        rows = (_HEADER, *map(_row, designs))
        grids = (Grid(title="The printed designs put through the equations", rows=rows),)
        note = "Designs are checked by arithmetic, in every known form of the problem, and are not rerun."
    result = TableResult(paper=paper.id, number=table.number, status="transcribed", grids=grids, note=note)
    return check_designs(designs).model_copy(update={"tables": (result,)})


def _row(design: PrintedDesign) -> tuple[str, ...]:
    start = (design.cells[0].algorithm, design.cost.printed if design.cost else "–")
    if not design.point:
        return (*start, "–", "–")
    form, broken = design.mildest
    feasible = "in no known form" if broken else f"yes, {variants(design.id)[form.problem.variant]}"
    return (*start, show(design.point_read.cost(form), 7), feasible)


KIND = Kind(read, check)
