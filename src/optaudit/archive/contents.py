"""Choose the files of a bundle. They are chosen by rule and not by git, which an archive must not need."""

import json
import re
from importlib import metadata
from pathlib import Path

from optaudit.archive.layout import REPORTS, RESULTS, Files, digest, manifest_text, visible_files
from optaudit.audit.studies.epidemic import jhu
from optaudit.audit.studies.epidemic.printed import study_of, wanted_by
from optaudit.errors import InputError
from optaudit.inputs.paper.files import files_of_paper
from optaudit.inputs.paper.load import Paper, load_paper, paper_ids
from optaudit.inputs.published.load import published_files, users_folders
from optaudit.outcome import Outcome
from optaudit.problems.catalogue import suite_of
from optaudit.report.export.results import run_listing
from optaudit.runs.store import RunStore

PROJECT_FILES = ("CITATION.cff", "LICENSE", "README.md", "Snakefile", "pyproject.toml", "run")
PROJECT_FOLDERS = ("docs", "envs", "examples", "src", "tests", "workflow")
_PAPER_NOTES = ("README.md", "LICENSE*")

_JHU_LICENCE = """\
# COVID-19 time series of JHU CSSE

These files are unchanged copies from the COVID-19 Data Repository by the Center for Systems Science and
Engineering (CSSE) at Johns Hopkins University, https://github.com/CSSEGISandData/COVID-19.
The files `archived/results/data/*-jhu.json` hold extracts of them, summed by country.

Copyright Johns Hopkins University. They are licensed under Creative Commons Attribution 4.0 International,
https://creativecommons.org/licenses/by/4.0/, and come with no warranty.

Cite: Dong, Du and Gardner 2020, The Lancet Infectious Diseases 20(5), 533-534.
"""


def source_files(root: Path) -> Files:
    files: Files = {name: root / name for name in PROJECT_FILES if (root / name).exists()}
    for folder in PROJECT_FOLDERS:
        found = visible_files(root / folder)
        files |= {f"{folder}/{name}": path for name, path in found.items() if path.suffix.lower() != ".pdf"}
    return files


def paper_files(reference_tables: Path) -> Files:
    """Of all papers, audited or not: the checks compare one paper's numbers with another's."""
    files: Files = {}
    for paper in paper_ids(reference_tables):
        used = set(files_of_paper(load_paper(reference_tables / paper)))
        for name, path in visible_files(reference_tables / paper).items():
            if path in used or any(map(path.match, _PAPER_NOTES)):
                files[f"reference_tables/{paper}/{name}"] = path
    for path in published_files(users_folders(reference_tables)):
        files[f"reference_tables/{path.relative_to(reference_tables).as_posix()}"] = path
    return files


def source_digest(root: Path, reference_tables: Path) -> str:
    files = source_files(root) | paper_files(reference_tables)
    return digest(manifest_text({name: digest(content) for name, content in files.items()}).encode())


def run_names(results: Path) -> list[str]:
    return [row["path"] for row in run_listing(results)]


def benchmark_runs(results: Path) -> RunStore:
    return RunStore(
        results / row["path"]
        for row in run_listing(results)
        if row["kind"] in ("benchmarks", "identification")
    )


def result_files(results: Path, audit: Outcome, papers: list[Paper]) -> Files:
    """What this audit made. Runs and pictures of an earlier plan may still lie in the folder."""
    pictures = [figure.picture for figure in audit.figures if figure.picture]
    pictures += [picture for exhibit in audit.exhibits for picture in exhibit.pictures]
    names = [
        *run_names(results),
        *(path.name for pattern in ("[!.]*.csv", "[!.]*.json") for path in results.glob(pattern)),
        *(f"tables/{name}" for name in visible_files(results / "tables")),
        *(f"data/{paper.id}-jhu.json" for paper in papers if study_of(paper)),
        *(Path(it.path).with_suffix(ending).as_posix() for it in pictures for ending in (".png", ".pdf")),
    ]
    return {f"{RESULTS}/{name}": results / name for name in names}


def report_files(reports: Path) -> Files:
    names = json.loads((reports / ".site.json").read_bytes())["files"]
    return {f"{REPORTS}/{name}": reports / name for name in names}


def jhu_files(papers: list[Paper]) -> Files | None:
    """A copy with the values that the papers need, where the workflow will look. None if there is none."""
    wanted = [wanted_by(study) for paper in papers if (study := study_of(paper))]
    if not wanted:
        return {}
    for place in jhu.places():
        copy = {f"{jhu.FOLDER.as_posix()}/{name}": place / name for name in jhu.FILES}
        # A fault means that `place` was passed over, whether or not another copy served.
        if all(path.is_file() for path in copy.values()) and not any(
            jhu.find_series(it, download_from=None, folder=place).faults for it in wanted
        ):
            return {**copy, f"{jhu.FOLDER.as_posix()}/LICENSE.md": _JHU_LICENCE.encode()}
    return None


def cec_files(store: RunStore) -> Files:
    """The CEC organisers' constants for the dimensions that were run. The workflow reads minionpy's own."""
    used = {(str(cec), it.dim) for it in store.experiments if (cec := suite_of(it.problem).cec_year)}
    if not used:
        return {}
    try:
        installed = metadata.files("minionpy") or []
    except metadata.PackageNotFoundError as error:
        raise InputError("minionpy, whose CEC data these runs used, is no longer installed") from error
    files: Files = {}
    for file in installed:
        year, dim = file.parent.name.removeprefix("input_data_"), re.search(r"_D(\d+)\.txt$", file.name)
        if any(year == its_year and (not dim or int(dim[1]) == its_dim) for its_year, its_dim in used):
            files[f"resources/cec/{file.parent.name}/{file.name}"] = Path(file.locate())
        elif file.name.startswith("LICENSE") and file.parts[0].endswith(".dist-info"):
            files[f"resources/cec/{file.name}"] = Path(file.locate())
    return files
