"""Seeded optimizer runs on a case study's own problem, and their files: Parquet, a row per run."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from optaudit.errors import InputError
from optaudit.files import atomic_path
from optaudit.optimizers.registry import Optimizer, get_optimizer
from optaudit.problems.problem import Problem

FORMAT_VERSION = 1
_VERSION_KEY = b"optaudit_application_runs"


@dataclass(frozen=True)
class StudyRun:
    problem: str
    method: str
    run: int
    value: float
    point: tuple[float, ...]
    evaluations: int
    seed: int | None = None
    weight: float | None = None  # of emission against cost, along a dispatch front


StudyRuns = dict[tuple[str, str], list[StudyRun]]
"""By problem and method, in the order written."""


def write_runs(path: Path, runs: Iterable[StudyRun]) -> None:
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


def read_runs(path: Path) -> StudyRuns:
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
        runs[row["problem"], row["method"]].append(StudyRun(**row | {"point": tuple(row["point"])}))
    return dict(runs)


@dataclass(frozen=True)
class StudyOptimizer:
    """An optimizer under one reading, with its budget."""

    label: str  # the paper's name for the algorithm, followed by the reading unless it is the declared one
    optimizer_name: str
    file: str | None
    reading: str
    parameters: tuple[tuple[str, float], ...]
    population: int
    evaluations: int
    runs: int

    @property
    def optimizer(self) -> Optimizer:
        return get_optimizer(self.optimizer_name, file=Path(self.file) if self.file else None)

    def seed(self, problem_id: str, run: int) -> int:
        settings = (self.optimizer_name, self.reading, self.parameters, self.population, self.evaluations)
        return int.from_bytes(
            hashlib.sha256(repr((*settings, problem_id, run)).encode()).digest()[:8], "little"
        )


def search(method: StudyOptimizer, problem: Problem) -> Iterator[StudyRun]:
    from optaudit.optimizers.failures import successful_runs
    from optaudit.optimizers.run import RunResult, minimise

    optimizer = method.optimizer
    parameters = optimizer.resolve(method.reading, dict(method.parameters))

    def make(run: int) -> RunResult:
        return minimise(
            optimizer,
            problem,
            population=method.population,
            evaluations=method.evaluations,
            parameters=parameters,
            seed=method.seed(problem.id, run),
        )

    for run, result in successful_runs(make, method.runs):
        seed = method.seed(problem.id, run)
        point = tuple(result.point.tolist())
        yield StudyRun(
            problem.id, method.label, run, float(result.value), point, int(result.evaluations), seed
        )
