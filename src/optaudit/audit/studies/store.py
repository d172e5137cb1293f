"""The run files of case studies: Parquet, a row per run."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from optaudit.errors import InputError
from optaudit.files import atomic_path

FORMAT_VERSION = 1
_VERSION_KEY = b"optaudit_application_runs"


@dataclass(frozen=True)
class Run:
    problem: str
    method: str
    run: int
    value: float
    point: tuple[float, ...]
    evaluations: int
    seed: int | None = None
    weight: float | None = None  # of emission against cost, along a dispatch front


Runs = dict[tuple[str, str], list[Run]]
"""By problem and method, in the order written."""


def write_runs(path: Path, runs: Iterable[Run]) -> None:
    import pyarrow as pa
    import pyarrow.parquet as pq

    columns = {
        "problem": pa.string(),
        "method": pa.string(),
        "run": pa.int32(),
        "value": pa.float64(),
        "point": pa.list_(pa.float64()),
        "evaluations": pa.int64(),
        "seed": pa.uint64(),
        "weight": pa.float64(),
    }
    schema = pa.schema(columns, metadata={_VERSION_KEY: str(FORMAT_VERSION)})
    table = pa.Table.from_pylist([vars(run) for run in runs], schema)
    with atomic_path(path) as temporary:
        pq.write_table(table, temporary, compression="zstd")


def read_runs(path: Path) -> Runs:
    import pyarrow as pa
    import pyarrow.parquet as pq

    try:
        table = pq.ParquetFile(path).read(use_threads=False)
        version = table.schema.metadata[_VERSION_KEY].decode()
    except (OSError, pa.ArrowInvalid, KeyError, TypeError) as error:
        raise InputError(f"{path}: not a readable run file; delete it to have it made again") from error
    if version != str(FORMAT_VERSION):
        raise InputError(f"{path}: run format {version}; this optaudit reads version {FORMAT_VERSION}")
    runs = defaultdict(list)
    for row in table.to_pylist():
        runs[row["problem"], row["method"]].append(Run(**row | {"point": tuple(row["point"])}))
    return dict(runs)
