"""Unpack a bundle safely, and check it against its manifest."""

import csv
import json
import shutil
import stat
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from optaudit.archive import layout
from optaudit.archive.contents import run_names
from optaudit.archive.layout import Description
from optaudit.errors import InputError

_ZIP_START = b"PK\x03\x04"
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError)
_MOST_FAULTS_SHOWN = 20


class DamagedError(InputError):
    """A bundle that is not as it was written."""


@dataclass(frozen=True)
class Bundle:
    folder: Path
    digests: dict[str, str]
    description: Description


@contextmanager
def open_bundle(path: Path, unpack_to: Path | None = None) -> Iterator[Bundle]:
    """A ZIP file or an unpacked one, checked. Nothing of a damaged bundle is left in `unpack_to`."""
    if path.is_dir():
        if unpack_to:
            raise InputError(f"{path}: this is unpacked already")
        if not (path / layout.MANIFEST).exists() and not (path / layout.DESCRIPTION).exists():
            raise InputError(f"{path}: not an unpacked bundle, since it has no {layout.MANIFEST}")
        yield _checked(path, path, _additions(path))
        return
    if unpack_to and unpack_to.exists() and (not unpack_to.is_dir() or any(unpack_to.iterdir())):
        raise InputError(f"{unpack_to}: give a new or an empty folder to unpack into")
    try:
        if unpack_to:
            unpack_to.mkdir(parents=True, exist_ok=True)
        scratch = tempfile.TemporaryDirectory(prefix=".optaudit-", dir=unpack_to)
    except OSError as error:
        raise InputError(f"{unpack_to}: {error.strerror}") from error
    with scratch:
        folder = Path(scratch.name)
        bundle = _checked(path, folder, _unpack(path, folder))
        if unpack_to:
            for part in folder.iterdir():
                part.rename(unpack_to / part.name)
            bundle = Bundle(unpack_to, bundle.digests, bundle.description)
        yield bundle


def archived_results(bundle: Bundle) -> Path:
    """The bundle's results, once it is sure that their list of run files names only checked files."""
    results = bundle.folder / layout.RESULTS
    try:
        unlisted = [name for name in run_names(results) if f"{layout.RESULTS}/{name}" not in bundle.digests]
    except (OSError, KeyError, ValueError, csv.Error) as error:
        raise InputError(f"{layout.RESULTS}/runs.csv: not a list of run files") from error
    if unlisted:
        raise InputError(f"{layout.RESULTS}/runs.csv names {unlisted[0]!r}, which the bundle lacks")
    return results


def _additions(folder: Path) -> list[str]:
    """The files of an unpacked bundle in the folders that a rerun reads or must leave alone."""
    tops = ("archived", "envs", "reference_tables", "src", "workflow", layout.WHEELS)
    return [f"{top}/{name}" for top in tops for name in layout.visible_files(folder / top)]


def _altered(path: Path, faults: list[str]) -> DamagedError:
    lines = [f"  {fault}" for fault in faults[:_MOST_FAULTS_SHOWN]]
    lines += [f"  and {len(faults) - len(lines)} more"] * (len(faults) > len(lines))
    return DamagedError("\n".join([f"{path} is altered:", *lines]))


def _open_zip(path: Path) -> zipfile.ZipFile:
    truncated = DamagedError(f"{path} is truncated: the ZIP directory at its end is missing or unreadable")
    try:
        with path.open("rb") as file:
            starts_as_zip = _ZIP_START.startswith(file.read(len(_ZIP_START)))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    try:
        archive = zipfile.ZipFile(path)
    except (*_UNREADABLE, OSError) as error:
        raise truncated if starts_as_zip else InputError(f"{path}: not a ZIP file") from error
    # Wheels are ZIP files too. After a cut just behind one, its directory is found instead of the bundle's.
    entries = archive.infolist()
    if starts_as_zip and any(".dist-info/" in it.filename for it in entries) and entries[0].header_offset:
        archive.close()
        raise truncated
    return archive


def _unpack(path: Path, folder: Path) -> list[str]:
    with _open_zip(path) as archive:
        entries = _entries(path, archive)
        size = sum(entry.file_size for entry in entries.values())
        if size > shutil.disk_usage(folder).free:
            raise InputError(f"{path}: unpacks to {size:,} bytes, more than {folder.parent} has free")
        faults = []
        for name, entry in entries.items():
            try:
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                with archive.open(entry) as source, (folder / name).open("xb") as target:
                    shutil.copyfileobj(source, target)
            except (*_UNREADABLE, OSError) as error:
                faults.append(f"{name}: cannot be unpacked ({error})")
    if faults:
        raise _altered(path, faults)
    if "run" in entries:
        (folder / "run").chmod(0o755)
    return list(entries)


def _entries(path: Path, archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    """The files by their names below the one top folder. All are judged before any is unpacked."""
    entries, faults = {}, []
    tops = [it.filename.partition("/")[0] for it in archive.infolist()]
    top = max(sorted(set(tops)), key=tops.count, default="")
    for entry in archive.infolist():
        its_top, _, name = entry.filename.partition("/")
        if not layout.is_safe(entry.filename.removesuffix("/")):
            faults.append(f"{entry.filename!r}: would unpack outside the bundle's folder")
        elif stat.S_IFMT(entry.external_attr >> 16) not in (0, stat.S_IFREG, stat.S_IFDIR):
            faults.append(f"{entry.filename!r}: is a link or a device, not a file")
        elif entry.is_dir():
            continue
        elif its_top != top or not name:
            faults.append(f"{entry.filename!r}: lies outside the bundle's folder")
        elif name in entries:
            faults.append(f"{entry.filename!r}: occurs twice")
        else:
            entries[name] = entry
    if not any(it.filename.endswith((layout.MANIFEST, layout.DESCRIPTION)) for it in archive.infolist()):
        raise InputError(f"{path}: not a bundle of optaudit, since it has no {layout.MANIFEST}")
    if faults:
        raise _altered(path, faults)
    return entries


def _checked(path: Path, folder: Path, present: list[str]) -> Bundle:
    try:
        digests = layout.parse_manifest((folder / layout.MANIFEST).read_text(encoding="utf-8"))
    except OSError as error:
        raise _altered(path, [f"{layout.MANIFEST}: {error.strerror}"]) from error
    except ValueError as error:
        raise _altered(path, [f"{layout.MANIFEST}: {error}"]) from error
    faults = [
        f"{name}: is not in the manifest"
        for name in dict.fromkeys([*present, layout.DESCRIPTION])
        if name not in digests and name != layout.MANIFEST
    ]
    for name, expected in digests.items():
        if not (folder / name).is_file():
            faults.append(f"{name}: is missing")
        elif layout.digest(folder / name) != expected:
            faults.append(f"{name}: has another checksum than the manifest's")
    if faults:
        raise _altered(path, faults)
    return Bundle(folder, digests, _description(path, folder / layout.DESCRIPTION))


def _description(path: Path, file: Path) -> Description:
    try:
        fields = json.loads(file.read_bytes())
        if (found := fields["format_version"]) == 1:
            return Description.model_validate(fields)
    except (ValidationError, ValueError, KeyError, TypeError) as error:
        raise _altered(path, [f"{layout.DESCRIPTION}: is not a bundle's description"]) from error
    raise InputError(
        f"{path}: bundle format {found}; this optaudit reads version 1. Use the one in the bundle."
    )
