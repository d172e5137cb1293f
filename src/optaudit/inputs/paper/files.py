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
    programs = [algorithm.file for algorithm in paper.spec.algorithms.values() if algorithm.rerun]
    for name in filter(None, [*programs, *(reading.file for reading in paper.spec.readings)]):
        files.update(files_of(paper.folder / name))
    return sorted(files)
