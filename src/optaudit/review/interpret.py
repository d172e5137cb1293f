"""A file's numbers, each with the function and the settings that it belongs to, and how sure those are."""

from collections import Counter
from collections.abc import Collection
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from optaudit.checks.context import USUAL_RUNS, CellContext, ValueScale, candidates
from optaudit.checks.statistic_bounds import floor_of
from optaudit.errors import InputError
from optaudit.inputs.designs import design_named
from optaudit.inputs.labels import P_VALUE
from optaudit.inputs.number import widest_interval
from optaudit.inputs.readers.document import Document, Value
from optaudit.inputs.readers.read import display_name, read_table
from optaudit.outcome import Cell
from optaudit.problems.catalogue import dimensions, has_free_dimension
from optaudit.problems.problem import Problem
from optaudit.review.functions import (
    TableFunction,
    key_of,
    number_of,
)
from optaudit.review.goal import names_an_end
from optaudit.review.names import VOCABULARY
from optaudit.review.optima import depends_on_dimension
from optaudit.review.options import USUAL_SETTINGS, Options
from optaudit.review.parts import read_parts
from optaudit.review.premises import FAR_LIMIT, TRUST_READING, Ground, PremiseName, given
from optaudit.review.protocol import StatedSetting
from optaudit.review.quantity import TableQuantity, by_label
from optaudit.thresholds import NEGLIGIBLE_ERROR

THIS_FILE = "this file"  # no paper's folder can have this name
OTHER_END = {"best": "worst", "worst": "best"}


class RunSettings(NamedTuple):
    values: dict[str, int]  # runs, dim, population, and iterations or evaluations
    assumed: list[str]  # the names of those that nothing states


class DoubtScope(NamedTuple):
    """A table, or one function's or one optimizer's results in it."""

    part: int
    problem: str | None = None
    algorithm: str | None = None


class InterpretedTable:
    def __init__(self, file: str, options: Options, document: Document) -> None:
        self.file, self.options, self.document = file, options, document
        self.results = [value for value in document.values if value.statistic != P_VALUE]
        self.value_of: dict[Cell, Value] = {}  # of every cell that `cell` has made
        self._cells: dict[int, tuple[Cell, Value]] = {}  # holding the value keeps its id its own
        self.doubts: dict[DoubtScope, dict[PremiseName, Ground]] = {}  # evidence against a premise
        self._normalised = any(said.topic == "normalised" for said in document.statements)
        self.parts = read_parts(document, options)

    def function(self, value: Value) -> TableFunction | None:
        part = self.parts.get(value.part)
        return part.functions.get(key_of(value)) if part else None

    def ids(self, value: Value) -> tuple[str, ...]:
        """The functions that its label may stand for."""
        function = self.function(value)
        return function.ids if function and not self.maximised(value) else ()

    def maximised(self, value: Value) -> bool:
        part = self.parts.get(value.part)
        return bool(part and value.problem in part.goals and part.goals[value.problem].maximised)

    def has_free_dim(self, value: Value) -> bool:
        return any(has_free_dimension(id) for id in self.ids(value))

    def quantity(self, value: Value) -> ValueScale:
        """`unstated` if it is only a guess, and errors are as likely."""
        function, quantity = self.function(value), self._quantity(value)
        if "values" in self.doubts.get(DoubtScope(value.part, algorithm=value.algorithm), ()):
            return "unstated"
        if quantity.ground.guessed and function and function.landmark:
            likely = not (function.landmark.biased or self.parts[value.part].off_optimum)
            return quantity.values if likely else "unstated"
        return quantity.values

    def dim(self, value: Value) -> int | None:
        """If one alone is stated."""
        dims = self._dims(value)
        return dims[0] if len(dims) == 1 else None

    def runs(self, value: Value) -> int | None:
        """If one count alone is stated."""
        counts = self._run_counts(value)
        return counts[0] if len(counts) == 1 else None

    def most_runs(self, value: Value) -> int | None:
        """The greatest count that is stated."""
        return max(self._run_counts(value), default=None)

    def stated(self, value: Value, topic: str) -> StatedSetting:
        part = self.parts.get(value.part)
        return part.settings[topic] if part else StatedSetting()

    def settings(self, value: Value) -> RunSettings:
        """For running its optimizer again: yours, else the file's likeliest, else the usual ones."""
        function, options = self.function(value), self.options
        own = {"runs": value.runs, "dim": value.dim or options.dim or (function and function.listed_dim)}
        budget = "evaluations" if options.evaluations else "iterations"
        if not options.iterations and self.stated(value, "evaluations").belongs:
            budget = "evaluations"
        values: dict[str, int] = {}
        assumed = []
        for name in ("runs", "dim", "population", budget):
            stated, sure = self.stated(value, name), own.get(name) or getattr(options, name)
            likeliest = (
                stated.values(values.get("dim", 1))[0] if stated.belongs else USUAL_SETTINGS.get(name, 0)
            )
            if (
                name == "dim"
                and not stated.belongs
                and (dims := self._possible_dims(value))
                and likeliest not in dims
            ):
                likeliest = next((dim for dim in dims if dim >= 10), dims[0])
            values[name] = sure or likeliest
            if not sure and not stated.settled:
                assumed.append(name)
        return RunSettings(values, assumed)

    def why_not_rerun(self, value: Value) -> str:
        """Empty if optaudit knows the problem well enough to run it."""
        function, ids = self.function(value), self.ids(value)
        if self.maximised(value):
            return "The problem is maximised."
        if not function or len(ids) != 1:
            return "The function's numbering is open (--suite)." if ids else "The function is unknown."
        if self._normalised and not self.options.trust_reading:
            return f"The text says that results are normalised ({TRUST_READING})."
        if function.shifted:
            return "The file shifts the function, in a way that optaudit cannot repeat."
        if self.doubted(value):
            return "The numbers do not fit the function that the label was taken for (--suite)."
        if self.quantity(value) == "unstated":
            return "The numbers may be function values or errors (--values)."
        return ""

    def doubted(self, value: Value) -> bool:
        """Whether the numbers speak against the function that its label was taken for."""
        return "suite" in self._doubts_on(value)

    def grounds(self, value: Value) -> dict[PremiseName, Ground]:
        """The premises that matter for this number."""
        grounds: dict[PremiseName, Ground] = {"runs": self._runs_ground(value)}
        part, function = self.parts.get(value.part), self.function(value)
        if value.statistic_assumed and not (part and part.signed):
            words = f"Numbers whose labels name no statistic are {value.statistic.replace('_', '-')}s"
            grounds["statistic"] = Ground("guessed", words, "--statistic")
        if value.suspect:
            words = "Each number stands under its own labels, although the table is damaged nearby"
            grounds["cells"] = Ground("guessed", words, TRUST_READING)
        elif value.statistic == P_VALUE and value.printed.isdecimal() and int(value.printed) > 1:
            grounds["cells"] = Ground("guessed", "Whole numbers among p-values are no counts", TRUST_READING)
        elif self._normalised and function and value.statistic != P_VALUE and not design_named(value.problem):
            words = "These numbers are not normalised, although the text says that some results are"
            grounds["cells"] = Ground("guessed", words, TRUST_READING)
        if part and function:
            if function.ids or function.listed_optimum is not None:
                grounds["suite"] = function.ground
            if function.landmark or self._quantity(value).values == "errors":
                grounds["values"] = self._quantity(value).ground
            if any(map(depends_on_dimension, function.ids)):
                grounds["dimension"] = self._dim_ground(value)
            if value.statistic in OTHER_END and not names_an_end(value) and not value.summarised:
                grounds["minimisation"] = part.goals[value.problem].ground
        grounds |= self._doubts_on(value)
        if self.options.trust_reading:
            grounds |= {
                name: given(it.words, it.option) for name, it in grounds.items() if it.option == TRUST_READING
            }
        return grounds

    def guesses(self, value: Value) -> dict[PremiseName, Ground]:
        return {name: ground for name, ground in self.grounds(value).items() if ground.guessed}

    def context(
        self, value: Value, without: Collection[PremiseName] = (), *, turn: bool = False
    ) -> CellContext:
        """The value as the checks take it. Each premise in `without` is left wide open.

        `turn` tries the opposite goal.
        """
        quantity = self._quantity(value).values
        likely_runs = max([USUAL_RUNS[1], *self.stated(value, "runs").values()])
        problems = () if "suite" in without else self._problems(value, any_dim="dimension" in without)
        if not problems and "values" not in without and self._is_benchmark_error(value):
            problems = _stand_in(value.problem, 0.0)
        return CellContext(
            self.cell(value, turn=turn),
            problems,
            self.runs(value),
            values="unstated" if "values" in without else quantity,
            population=self._settled(value, "population"),
            iterations=self._settled(value, "iterations"),
            evaluations=self._settled(value, "evaluations"),
            most_runs=self.most_runs(value) or max(likely_runs, FAR_LIMIT if "runs" in without else 0),
        )

    def cell(self, value: Value, *, turn: bool = False) -> Cell:
        """The checks know minimisation alone, so the best of a maximisation goes to them as its worst."""
        if (known := self._cells.get(id(value))) and not turn:
            return known[0]
        turned = self.maximised(value) != turn and not names_an_end(value) and not value.summarised
        cell = Cell(
            paper=THIS_FILE,
            table=self.table_name(value),
            row=value.row,
            column=value.column,
            problem=value.problem,
            dim=value.dim or self.options.dim,
            algorithm=value.algorithm,
            setting=value.setting,
            statistic=OTHER_END.get(value.statistic, value.statistic) if turned else value.statistic,
            printed=value.printed,
        )
        self.value_of[cell] = value
        if not turn:
            self._cells[id(value)] = cell, value
        return cell

    def lies_below_optimum(self, value: Value) -> bool:
        context = self.context(value)
        floor = floor_of(context.problems, context.values == "errors")
        return (
            floor is not None
            and value.statistic != "std"
            and widest_interval(value.printed).high < floor.value
        )

    def table_name(self, value: Value) -> str:
        """Differs from part to part. Empty if the file has one table, without a number."""
        return self.part_names.get(value.part, value.table)

    @cached_property
    def part_names(self) -> dict[int, str]:
        firsts = {value.part: value for value in reversed(self.document.values + self.document.standings)}
        numbers = {table.part: table.number for table in self.document.tables if table.number}
        names = {
            part: f"Table {numbers[part]}" if part in numbers else it.table for part, it in firsts.items()
        }
        uses = Counter(names.values())
        return {
            part: name
            if uses[name] == 1 and (name or len(names) == 1)
            else f"{name or 'Table'} at {firsts[part].place.rpartition(' ')[2]}"
            for part, name in names.items()
        }

    def _doubts_on(self, value: Value) -> dict[PremiseName, Ground]:
        part = value.part
        scopes = (
            DoubtScope(part, algorithm=value.algorithm),
            DoubtScope(part, value.problem),
            DoubtScope(part),
        )
        return {name: ground for scope in scopes for name, ground in self.doubts.get(scope, {}).items()}

    def _quantity(self, value: Value) -> TableQuantity:
        if value.quantity and (value.setting or not self.options.values):
            return by_label("errors" if value.quantity == "errors" else "function_values")
        part = self.parts.get(value.part)
        return part.quantity if part else by_label("function_values")

    def _is_benchmark_error(self, value: Value) -> bool:
        """Such an error is never negative, whichever function it is of."""
        part, quantity = self.parts.get(value.part), self._quantity(value)
        if not part or part.constrained or self.maximised(value) or not number_of(value.problem):
            return False
        return quantity.values == "errors" and quantity.ground.certainty == "stated"

    def _problems(self, value: Value, *, any_dim: bool) -> tuple[Problem, ...]:
        function, ids = self.function(value), self.ids(value)
        if ids:
            dims = (None, FAR_LIMIT) if any_dim else self._dims(value) or (None,)
            try:
                return _candidates(ids, dims)
            except InputError as error:
                raise InputError(f"{self.file}: cell {value.place}: {error} (--dim)") from error
        if function and function.listed_optimum is not None and not self.maximised(value):
            return _stand_in(value.problem, function.listed_optimum)
        return ()

    def _dims(self, value: Value) -> tuple[int, ...]:
        if dim := value.dim or self.options.dim:
            return (dim,)
        function, stated = self.function(value), self.stated(value, "dim")
        if function and function.listed_dim:
            return tuple(dict.fromkeys([function.listed_dim, *stated.values()]))
        return stated.values() if stated.belongs else ()

    def _settled(self, value: Value, topic: str) -> int | None:
        if value.setting:  # the table may vary this very setting
            return None
        if told := getattr(self.options, topic):
            return int(told)
        if not (stated := self.stated(value, topic)).settled:
            return None
        dim = self.dim(value)
        return stated.values(dim or 1)[0] if dim or stated.values(1) == stated.values(2) else None

    def _possible_dims(self, value: Value) -> tuple[int, ...]:
        """Empty unless the function comes in a few dimensions only."""
        return dimensions(self.ids(value)[0]) if self.has_free_dim(value) else ()

    def _run_counts(self, value: Value) -> tuple[int, ...]:
        if runs := (value.runs if value.runs and value.runs > 1 else None) or self.options.runs:
            return (runs,)
        stated = self.stated(value, "runs")
        return (
            stated.values() if stated.belongs and value.algorithm not in self.parts[value.part].quoted else ()
        )

    def _runs_ground(self, value: Value) -> Ground:
        if counts := self._run_counts(value):
            words = f"There were {_any_of(counts)} runs"
            if self.options.runs and counts == (self.options.runs,):
                return given(words, "--runs")
            return Ground("stated", f"{words}, as the file says", "--runs")
        most = max([USUAL_RUNS[1], *self.stated(value, "runs").values()])
        return Ground("guessed", f"There were at most {most:,} runs", "--runs")

    def _dim_ground(self, value: Value) -> Ground:
        if dims := self._dims(value):
            words = f"The dimension is {_any_of(dims)}"
            if self.options.dim and not value.dim:
                return given(words, "--dim")
            return Ground("stated", f"{words}, as the file says", "--dim")
        return Ground("guessed", "The dimension is at most 1,000", "--dim")


def interpret(file: str | Path, options: Options) -> InterpretedTable:
    document = read_table(
        file, VOCABULARY, decimal=options.decimal, statistic=options.statistic, pages=options.page_numbers
    )
    return InterpretedTable(display_name(file), options, document)


@cache
def _candidates(ids: tuple[str, ...], dims: tuple[int | None, ...]) -> tuple[Problem, ...]:
    return tuple(dict.fromkeys(problem for id in ids for dim in dims for problem in candidates(id, dim)))


@cache
def _stand_in(label: str, minimum: float) -> tuple[Problem, ...]:
    """A function of which nothing is known but its minimum."""
    box = np.zeros(1)
    return (
        Problem(
            id="",
            name=label,
            dim=1,
            lower=box,
            upper=box,
            minimum=minimum,
            kernel="",
            allowance=NEGLIGIBLE_ERROR,
            multimodal=True,
        ),
    )


def _any_of(numbers: tuple[int, ...]) -> str:
    return " or ".join(f"{number:,}" for number in sorted(numbers))
