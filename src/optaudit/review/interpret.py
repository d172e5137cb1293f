"""A file's numbers, each with the function and the settings that it belongs to."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from optaudit.checks.context import Values
from optaudit.errors import InputError
from optaudit.inputs.labels import P_VALUE
from optaudit.inputs.readers.document import Document, Value
from optaudit.inputs.readers.read import display_name, read_table
from optaudit.outcome import Cell
from optaudit.problems.catalogue import has_free_dimension
from optaudit.review.functions import Functions, identify
from optaudit.review.names import VOCABULARY
from optaudit.review.options import Options

THIS_FILE = "this file"  # no paper's folder can have this name


class RunSettings(NamedTuple):
    values: dict[str, int]  # runs, dim, population, and iterations or evaluations
    assumed: list[str]  # the names of those that nothing states


@dataclass(frozen=True)
class InterpretedTable:
    file: str
    options: Options
    document: Document
    functions: dict[int, Functions]  # by part
    value_of: dict[Cell, Value] = field(default_factory=dict)  # of every cell that `cell` has made

    @cached_property
    def results(self) -> list[Value]:
        """The statistics of runs."""
        return [value for value in self.document.values if value.statistic != P_VALUE]

    def ids(self, value: Value) -> tuple[str, ...]:
        """The functions that its label may stand for."""
        return self.functions[value.part].of(value)

    def dim(self, value: Value) -> int | None:
        return value.dim or self.options.dim

    def has_free_dim(self, value: Value) -> bool:
        return any(has_free_dimension(id) for id in self.ids(value))

    def quantity(self, value: Value) -> Values:
        return self.functions[value.part].values

    def settings(self, value: Value) -> RunSettings:
        """For running its optimizer again."""
        values = self.options.protocol() | ({"dim": value.dim} if value.dim else {})
        stated = {"dim"} if value.dim else set()
        return RunSettings(
            values, [it for it in values if it not in stated and not getattr(self.options, it)]
        )

    def cell(self, value: Value) -> Cell:
        """The value as the checks take it."""
        cell = Cell(
            paper=THIS_FILE,
            table=self._part_names.get(value.part, value.table),
            row=value.row,
            column=value.column,
            problem=value.problem,
            dim=self.dim(value),
            algorithm=value.algorithm,
            setting=value.setting,
            statistic=value.statistic,
            printed=value.printed,
        )
        self.value_of[cell] = value
        return cell

    @cached_property
    def _part_names(self) -> dict[int, str]:
        starts = {value.part: value.place for value in reversed(self.document.values)}
        return {part: f"Table at {place}" if len(starts) > 1 else "" for part, place in starts.items()}

    @property
    def assumed(self) -> list[str]:
        lines = [*self.document.assumed, *(line for it in self.functions.values() for line in it.assumed)]
        told = self.options.dim
        differing = (
            it for it in self.results if told and it.dim not in (None, told) and self.has_free_dim(it)
        )
        if other := next(differing, None):
            lines.append(
                f"The table's own dimension, {other.dim} at {other.place}, goes before --dim {told}."
            )
        return list(dict.fromkeys(lines))


def interpret(file: str | Path, options: Options) -> InterpretedTable:
    document = read_table(file, VOCABULARY, decimal=options.decimal, statistic=options.statistic)
    try:
        functions = {
            part: identify(list(values), document.captions[part], options)
            for part, values in groupby(document.values, lambda value: value.part)
        }
    except InputError as error:
        raise InputError(f"{display_name(file)}: {error}") from error
    return InterpretedTable(display_name(file), options, document, functions)
