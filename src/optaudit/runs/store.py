"""Run files: Parquet, a row per run, and whole row groups per experiment."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
from numpy.typing import NDArray

from optaudit.errors import InputError
from optaudit.files import atomic_path
from optaudit.runs.experiment import Experiment, Request

FORMAT_VERSION = 1
_METADATA_KEY = b"optaudit"
SCHEMA = pa.schema(
    [
        ("experiment", pa.string()),
        ("algorithm", pa.string()),
        ("problem", pa.string()),
        ("dim", pa.int32()),
        ("run", pa.int32()),
        ("seed", pa.uint64()),
        ("value", pa.float64()),
        ("point", pa.list_(pa.float64())),
        ("evaluations", pa.int64()),
        ("curve", pa.list_(pa.float64())),
        ("curve_evaluations", pa.list_(pa.int64())),
    ]
)


def write_runs(
    path: Path,
    groups: Iterable[tuple[Experiment, list[dict[str, Any]] | pa.Table]],
    codes: Mapping[Experiment, str] | None = None,
) -> None:
    """Write each group of rows as they come, so that memory does not grow with the file.

    `codes` has the hash of the code that made each experiment's runs.
    """
    contents = []
    with atomic_path(path) as temporary, pq.ParquetWriter(temporary, SCHEMA, compression="zstd") as writer:
        for experiment, rows in groups:
            writer.write_table(_table(rows) if isinstance(rows, list) else rows)
            code = {"code": codes[experiment]} if codes and experiment in codes else {}
            contents.append({"experiment": experiment.to_json(), "runs": len(rows), **code})
        metadata = {"format_version": FORMAT_VERSION, "row_groups": contents}
        writer.add_key_value_metadata({_METADATA_KEY: json.dumps(metadata)})


def _table(rows: list[dict[str, Any]]) -> pa.Table:
    columns = [_column(field.type, [row[field.name] for row in rows]) for field in SCHEMA]
    return pa.Table.from_arrays(columns, schema=SCHEMA)


def _column(kind: pa.DataType, values: Any) -> pa.Array:
    """From buffers, because `pa.array` imports pandas, which costs each job half a second."""
    if pa.types.is_string(kind):
        texts = [text.encode() for text in values]
        return pa.Array.from_buffers(kind, len(texts), [None, _offsets(texts), pa.py_buffer(b"".join(texts))])
    if pa.types.is_list(kind):
        items = _column(kind.value_type, np.concatenate(values) if values else [])
        return pa.Array.from_buffers(kind, len(values), [None, _offsets(values)], children=[items])
    numbers = np.array(values, dtype=str(kind))
    return pa.Array.from_buffers(kind, len(numbers), [None, pa.py_buffer(numbers)])


def _offsets(values: list[Any]) -> pa.Buffer:
    return pa.py_buffer(np.cumsum([0, *map(len, values)], dtype=np.int32))


@dataclass(frozen=True)
class Curves:
    """Best value so far against evaluations, a row per run."""

    evaluations: list[NDArray[np.int64]]
    values: list[NDArray[np.float64]]


class RunStore:
    """The runs in a set of run files."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self._groups: dict[Experiment, list[tuple[Path, int]]] = {}
        self._footers: dict[Path, pq.FileMetaData] = {}
        self._values: dict[Experiment, NDArray[np.float64]] = {}
        self.codes: dict[Experiment, str] = {}
        """The hash of the code that made each experiment's runs, where the file records it."""
        for path in paths:
            self._index(path)

    def _index(self, path: Path) -> None:
        try:
            footer = self._footers[path] = pq.read_metadata(path)
            metadata = json.loads(footer.metadata[_METADATA_KEY])
        except (OSError, pa.ArrowInvalid, KeyError, TypeError) as error:
            raise InputError(f"{path}: not a readable run file; delete it to have it made again") from error
        if metadata["format_version"] != FORMAT_VERSION:
            found = metadata["format_version"]
            raise InputError(f"{path}: run format {found}; this optaudit reads version {FORMAT_VERSION}")
        for index, group in enumerate(metadata["row_groups"]):
            experiment = Experiment.from_json(group["experiment"])
            self._groups.setdefault(experiment, []).append((path, index))
            if "code" in group:
                self.codes[experiment] = group["code"]

    def __contains__(self, experiment: Experiment) -> bool:
        return experiment in self._groups

    @property
    def experiments(self) -> list[Experiment]:
        return list(self._groups)

    def table(self, experiment: Experiment, columns: list[str] | None = None) -> pa.Table:
        return pa.concat_tables(
            pq.ParquetFile(path, metadata=self._footers[path]).read_row_group(
                index, columns, use_threads=False
            )
            for path, index in self._groups[experiment]
        )

    def values(self, request: Request) -> NDArray[np.float64]:
        """Each run's best value."""
        experiment = request.experiment
        if experiment not in self._values:
            self._values[experiment] = self.table(experiment, ["value"])["value"].to_numpy()
        return self._values[experiment][: request.runs]

    def curves(self, request: Request) -> Curves:
        table = self.table(request.experiment, ["curve_evaluations", "curve"]).slice(0, request.runs)
        return Curves(list(table["curve_evaluations"].to_numpy()), list(table["curve"].to_numpy()))
