"""One small table, which the tests write in every format and layout."""

from optaudit.inputs.labels import Vocabulary
from optaudit.inputs.readers.read import read_table

VOCABULARY = Vocabulary(
    is_function=lambda text: text in ("Sphere", "Shekel 5", "Schwefel 2.22"),
    is_optimizer=lambda text: text in ("GWO", "PSO"),
)
EXPECTED = {
    ("F1", "GWO", "mean"): "1.50e-5",
    ("F1", "GWO", "std"): "0.20",
    ("F1", "PSO", "mean"): "3.0",
    ("F1", "PSO", "std"): "0.40",
    ("F8", "GWO", "mean"): "-5.5",
    ("F8", "GWO", "std"): "0.60",
    ("F8", "PSO", "mean"): "-7.5",
    ("F8", "PSO", "std"): "0.80",
}


def read(folder, content, name="table.txt", **options):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_table(path, VOCABULARY, **options)


def numbers(table):
    found = {(it.problem, it.algorithm, it.statistic): it.printed for it in table.values}
    assert len(found) == len(table.values)
    return found


def every_number(table):
    return [
        *table.values,
        *table.standings,
        *table.checkpoints,
        *(it for runs in table.raw_runs for it in runs),
    ]
