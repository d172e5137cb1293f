"""`optaudit check`, as a function."""

from dataclasses import replace
from pathlib import Path
from typing import Unpack

from optaudit.checks.findings import gravest_first
from optaudit.checks.printed_design import VARIABLE
from optaudit.errors import InputError
from optaudit.grouping import distinct
from optaudit.inputs.designs import design_named
from optaudit.inputs.labels import RUN
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.inputs.readers.document import Value
from optaudit.inputs.readers.grid import Omission
from optaudit.inputs.readers.layouts.numbers import subject_of
from optaudit.inputs.readers.read import STANDARD_INPUT
from optaudit.locations import reference_tables
from optaudit.outcome import Cell, Finding
from optaudit.problems.catalogue import get_problem
from optaudit.review.against_paper import compare_with_paper
from optaudit.review.against_runs import compare_with_runs
from optaudit.review.arithmetic import Checked, check_numbers
from optaudit.review.certainty import with_guesses
from optaudit.review.coverage import coverage_of
from optaudit.review.held import assumptions_of, premises_of
from optaudit.review.interpret import InterpretedTable, interpret
from optaudit.review.options import OptionKeywords, Options
from optaudit.review.protocol import stated_protocol
from optaudit.review.result import (
    CrossCheck,
    NamedFunction,
    PlacedFinding,
    Record,
    Rerun,
    Review,
    Understanding,
)


def check(
    file: str | Path,
    *,
    rerun: bool = False,
    identify: bool = False,
    against: str | Path | None = None,
    **options: Unpack[OptionKeywords],
) -> Record:
    """Check the results in `file`, and return what `optaudit check --format json` prints.

    The keywords are the command's options, with `_` for `-`. Input that cannot be used raises InputError.
    """
    return review_file(file, Options(**options), rerun=rerun, identify=identify, against=against).as_dict()


def review_file(
    file: str | Path,
    options: Options,
    *,
    rerun: bool = False,
    identify: bool = False,
    against: str | Path | None = None,
) -> Review:
    rerun = rerun or identify
    if not rerun and (options.population or options.iterations or options.evaluations):
        raise InputError("--population, --iterations and --evaluations have no effect without --rerun")
    table = interpret(file, options)
    compared, differences = _compare(table, against) if against else (None, [])
    numbers = check_numbers(table, Path(against or "").name)
    findings = gravest_first([*numbers.findings, *(with_guesses(table, it) for it in differences)])
    checked = numbers.checked | {
        table.cell(it.value)
        for it in (compared.cells if compared else ())
        if it.value and it.outcome != "unmatched"
    }
    values = _every_value(table)
    unchecked = _unchecked(values, checked, table)
    premises = premises_of(table)
    return Review(
        file=table.file,
        document=table.document,
        values=values,
        findings=[_placed(finding, table) for finding in findings],
        understood=_understanding(table, numbers),
        assumed=assumptions_of(table, premises) + numbers.remarks,
        unread=table.document.unread,
        unchecked=unchecked,
        skipped=table.document.skipped,
        premises=premises,
        protocol=stated_protocol(table.document),
        coverage=coverage_of(table, checked, rerun=rerun),
        table_names=table.part_names,
        rerun=_rerun(table, identify, findings) if rerun else None,
        against=compared,
    )


def _compare(table: InterpretedTable, against: str | Path) -> tuple[CrossCheck, list[Finding]]:
    folder = Path(against) if Path(against).exists() else reference_tables() / against
    if (folder / "paper.yaml").is_file():
        return compare_with_paper(table.document, load_paper(folder)), []
    if not Path(against).exists() and against != STANDARD_INPUT:
        papers = ", ".join(paper_ids(reference_tables())) or "none"
        raise InputError(
            f"--against {against}: no such file of runs, and no such paper (there are: {papers})"
        )
    return compare_with_runs(table, interpret(against, replace(table.options, statistic=None, pages=None)))


def _rerun(table: InterpretedTable, identify: bool, findings: list[Finding]) -> Rerun:
    from optaudit.review.rerun import rerun_cells  # loads Numba

    return rerun_cells(table, identify=identify, findings=findings)


def _every_value(table: InterpretedTable) -> list[Value]:
    """The reader's, and those that a check took from a table of another kind."""
    document = table.document
    values = [*document.values, *document.standings, *table.value_of.values(), *document.checkpoints]
    values += [run for runs in document.raw_runs for run in runs]
    return list({id(value): value for value in values}.values())


def _placed(finding: Finding, table: InterpretedTable) -> PlacedFinding:
    return PlacedFinding(finding, [table.value_of[cell] for cell in finding.cells if cell in table.value_of])


def _understanding(table: InterpretedTable, checked: Checked) -> Understanding:
    values = table.document.values
    functions = dict.fromkeys(
        (value.problem, table.ids(value) or tuple(filter(None, [design_named(value.problem)])))
        for value in (*values, *(value for value in table.value_of.values() if value.statistic == VARIABLE))
        if value.problem
    )
    counts = {table.runs(value) for value in values}
    return Understanding(
        format=table.document.format,
        layouts=table.document.layouts,
        suites=distinct(id.partition(":")[0] for _, ids in functions for id in ids),
        functions=[
            NamedFunction(label, list(ids), " or ".join(get_problem(id).name for id in ids))
            for label, ids in functions
        ],
        algorithms=distinct(value.algorithm for value in values),
        statistics=distinct(value.statistic for value in values + table.document.standings),
        dims=distinct(
            table.dim(it) if table.has_free_dim(it) else it.dim or table.options.dim for it in values
        ),
        runs=counts.pop() if len(counts) == 1 else table.options.runs,
        compared_with=checked.papers,
        published=checked.published,
    )


def _unchecked(values: list[Value], checked: set[Cell], table: InterpretedTable) -> list[Omission]:
    """A raw run is checked through its summary."""
    summarised = {subject_of(it) for it in table.results if it.summarised and table.cell(it) in checked}
    earlier = set(map(id, table.document.checkpoints))
    omissions = []
    for value in values:
        if id(value) in earlier:
            omissions.append(Omission(value.place, "it is from before the end of a run", value.page))
        elif value.summarised or (value.statistic == RUN and subject_of(value) in summarised):
            continue
        elif table.cell(value) not in checked:
            omissions.append(_why_unchecked(value, table))
    return omissions


def _why_unchecked(value: Value, table: InterpretedTable) -> Omission:
    statistic = value.statistic.replace("_", " ")
    reason = f"no check applies to this {statistic} alone"
    if value.problem and not table.ids(value):
        reason = f"the function is unknown, and this {statistic} has nothing to be compared with"
    return Omission(value.place, reason, value.page)
