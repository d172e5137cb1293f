"""Write an audit, with all that it takes to make it again, into one ZIP file."""

import shutil
import stat
import zipfile
from pathlib import Path

from optaudit.archive import contents, layout
from optaudit.archive.baseline import baseline_files, missing_data
from optaudit.archive.citation import CITATION, ZENODO, read_citation, zenodo_json
from optaudit.archive.crate import crate_json
from optaudit.archive.layout import Description, Files
from optaudit.audit.config import Config
from optaudit.errors import InputError
from optaudit.files import atomic_path
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome

_COMPRESSED = (".gz", ".parquet", ".png", ".whl")
_GUIDE = """\
# {title}

{caveats}This is the archived audit of {papers}.

| To | Do |
|---|---|
| Read the results | `archived/reports/index.html`, or the summary `reports/baseline/README.md` |
| Check the files | `sha256sum --check --quiet SHA256SUMS` |
| Run the audit again, into `results/` and `reports/` | `python3 run`, with Python 3.11 to 3.13 |
| Compare that run with the archived one | `.venv/bin/optaudit verify` |
| Rerun a sample of the stored runs | `python3 run setup`, then `.venv/bin/optaudit verify .` |

{libraries}

`LICENSE` covers the code and results. Each folder under `resources/` and each library has its own licence.
`reference_tables/` holds the papers' numbers and cites their sources; none of the papers' text is here.
`docs/archiving.md` says more.
"""


def write_bundle(
    path: Path, config: Config, papers: list[Paper], *, wheels: Path | None, allow_incomplete: bool
) -> None:
    """Bundle the project in the working folder, with the finished audit that `config` points to."""
    if absent := [name for name in ("src", "envs", *contents.PROJECT_FILES) if not Path(name).exists()]:
        raise InputError(
            f"{absent[0]} is missing. A bundle holds the source: make it in a checkout or an unpacked bundle"
        )
    if config.findings_only:
        raise InputError("only the arithmetic has been run, which is no audit to archive")
    citation = read_citation(Path(CITATION))
    audit = Outcome.read(config.results / "audit.json")
    series = contents.jhu_files(papers)
    description = Description(
        version=citation.version,
        papers=[paper.id for paper in papers],
        smoke=config.smoke,
        missing_data=missing_data(config.results)
        + ["the bundle's copy of the JHU series"] * (series is None),
        settings={"audit_runs": config.audit_runs, "runs_factor": config.runs_factor},
        wheels=wheels is not None,
    )
    if description.shortcomings and not allow_incomplete:
        target = "archive_incomplete_with_wheels" if description.wheels else "archive_incomplete"
        raise InputError(
            f"this audit is not fit to archive: {', and '.join(description.shortcomings)}. "
            f"To bundle it all the same, ask for the target {target}."
        )
    baseline = baseline_files(config.results, audit, papers, smoke=config.smoke)
    files = contents.source_files(Path()) | contents.paper_files(config.reference_tables)
    files |= contents.result_files(config.results, audit, papers)
    files |= contents.report_files(config.reports)
    files |= (series or {}) | contents.cec_files(contents.benchmark_runs(config.results))
    files |= {f"{layout.BASELINE}/{name}": text.encode() for name, text in baseline.items()}
    if wheels:
        files |= {f"{layout.WHEELS}/{name}": it for name, it in layout.visible_files(wheels).items()}
    files[ZENODO] = zenodo_json(citation).encode()
    files["ARCHIVE.md"] = _guide(citation.title, description).encode()
    files[layout.DESCRIPTION] = f"{description.model_dump_json(indent=1)}\n".encode()
    digests = _digests(files)
    crate = files[layout.CRATE] = crate_json(citation, description, files, digests).encode()
    files[layout.MANIFEST] = layout.manifest_text(digests | {layout.CRATE: layout.digest(crate)}).encode()
    write_zip(path, f"optaudit-{citation.version}", files)


def _digests(files: Files) -> dict[str, str]:
    if unsafe := [name for name in files if not layout.is_safe(name)]:
        raise InputError(f"{unsafe[0]!r}: this name would not unpack on every system; rename the file")
    try:
        return {name: layout.digest(content) for name, content in files.items()}
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}; the bundle needs it") from error


def _guide(title: str, description: Description) -> str:
    return _GUIDE.format(
        title=title,
        caveats="".join(f"**This is no complete audit: {it}.**\n\n" for it in description.shortcomings),
        papers=", ".join(description.papers),
        libraries="`run` installs the libraries from `wheels/`, with no network; see `wheels/README.txt`."
        if description.wheels
        else "`run` downloads the libraries that `envs/requirements.txt` locks.",
    )


def write_zip(path: Path, top: str, files: Files) -> None:
    """Names and contents alone decide the bytes: not times, owners, modes or the order of a folder."""
    with atomic_path(path) as temporary, zipfile.ZipFile(temporary, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(f"{top}/{name}", date_time=(2000, 1, 1, 0, 0, 0))
            entry.create_system = 3  # Unix, whose modes follow
            entry.external_attr = (stat.S_IFREG | (0o755 if name == "run" else 0o644)) << 16
            entry.compress_type = zipfile.ZIP_STORED if name.endswith(_COMPRESSED) else zipfile.ZIP_DEFLATED
            if isinstance(content, bytes):
                archive.writestr(entry, content)
                continue
            entry.file_size = content.stat().st_size  # decides whether the entry needs ZIP64
            with content.open("rb") as source, archive.open(entry, "w") as target:
                shutil.copyfileobj(source, target)
