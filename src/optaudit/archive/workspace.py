"""Lay out the workflow, with optaudit's papers or a bundle's, in a folder of the user's."""

from pathlib import Path

from optaudit.archive.integrity import Bundle
from optaudit.archive.layout import BASELINE, visible_files
from optaudit.audit.studies.epidemic import jhu
from optaudit.errors import InputError
from optaudit.files import write_bytes, write_text
from optaudit.inputs.paper.files import programs_of
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.locations import project_files

_DATA = ("reference_tables", BASELINE)
_MARK = ".optaudit-workspace"


def lay_out(folder: Path, bundle: Bundle | None = None) -> list[str]:
    """Write the files that are missing. Returns those that differ from the originals, which are kept."""
    root = project_files()
    files = {"Snakefile": root / "Snakefile"}
    for top in ("workflow", *(() if bundle else _DATA)):
        files |= {f"{top}/{name}": path for name, path in visible_files(root / top).items()}
    if bundle:
        tops = tuple(f"{top}/" for top in (*_DATA, jhu.FOLDER.as_posix()))
        files |= {name: bundle.folder / name for name in bundle.digests if name.startswith(tops)}
    try:
        if folder.exists() and any(folder.iterdir()) and not (folder / _MARK).exists():
            raise InputError(f"{folder}: give a new or an empty folder, or one that this command made")
        write_text(folder / _MARK, "Laid out by `optaudit reproduce`.\n")
        kept = []
        for name, source in files.items():
            if not (folder / name).exists():
                write_bytes(folder / name, source.read_bytes())
            elif (folder / name).read_bytes() != source.read_bytes():
                kept.append(name)
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}") from error
    return kept


def bundled_programs(bundle: Bundle) -> list[str]:
    folder = bundle.folder / "reference_tables"
    papers = [load_paper(folder / name) for name in paper_ids(folder)]
    return [path.relative_to(bundle.folder).as_posix() for paper in papers for path in programs_of(paper)]
