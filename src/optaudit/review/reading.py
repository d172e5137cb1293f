"""A file's numbers, each with the function that it belongs to."""

from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from optaudit.errors import InputError
from optaudit.inputs.readers.document import Document, Value
from optaudit.inputs.readers.read import display_name, read_table
from optaudit.problems.catalogue import has_free_dimension
from optaudit.review.functions import Functions, identify
from optaudit.review.names import VOCABULARY
from optaudit.review.options import Options


@dataclass(frozen=True)
class Understood:
    file: str
    options: Options
    table: Document
    functions: dict[int, Functions]  # by part

    def ids(self, value: Value) -> tuple[str, ...]:
        return self.functions[value.part].of(value)

    def dim(self, value: Value) -> int | None:
        return value.dim or self.options.dim

    def has_free_dim(self, value: Value) -> bool:
        return any(has_free_dimension(id) for id in self.ids(value))

    @property
    def assumed(self) -> list[str]:
        lines = [*self.table.assumed, *(line for it in self.functions.values() for line in it.assumed)]
        told = self.options.dim
        differing = (
            it for it in self.table.values if told and it.dim not in (None, told) and self.has_free_dim(it)
        )
        if other := next(differing, None):
            lines.append(
                f"The table's own dimension, {other.dim} at {other.place}, goes before --dim {told}."
            )
        return list(dict.fromkeys(lines))


def understand(file: str | Path, options: Options) -> Understood:
    table = read_table(file, VOCABULARY, decimal=options.decimal, statistic=options.statistic)
    try:
        functions = {
            part: identify(list(values), table.captions[part], options)
            for part, values in groupby(table.values, lambda value: value.part)
        }
    except InputError as error:
        raise InputError(f"{display_name(file)}: {error}") from error
    return Understood(display_name(file), options, table, functions)
