"""Which files of a paper's folder belong to the audit."""

from pathlib import Path

from optaudit.inputs.paper.load import Paper
from optaudit.optimizers.user_file import files_of


def files_of_paper(paper: Paper) -> list[Path]:
    """Its settings, tables and optimizers. Its owner's copy of the paper is not ours to pass on."""
    files = {
        path
        for path in paper.folder.rglob("*")
        if path.suffix in (".yaml", ".csv", ".py") and not path.name.startswith(".")
    }
    return sorted(files.union(*map(files_of, programs_of(paper))))


def programs_of(paper: Paper) -> list[Path]:
    """Its own optimizers, which planning an audit runs as code."""
    names = [algorithm.file for algorithm in paper.spec.algorithms.values() if algorithm.rerun]
    names += [reading.file for reading in paper.spec.readings]
    return [paper.folder / name for name in names if name]
