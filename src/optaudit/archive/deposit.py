"""Bring a bundle into one draft on Zenodo, however often this is interrupted and started again."""

import re
from collections.abc import Callable
from pathlib import Path

from pydantic import ValidationError

from optaudit.archive import layout
from optaudit.archive.citation import CITATION, ZENODO, ProjectCitation, ZenodoMetadata, read_citation
from optaudit.archive.draft import RECORD, the_draft
from optaudit.archive.integrity import open_bundle
from optaudit.archive.zenodo import Json, ServiceError, TransientError, Zenodo
from optaudit.errors import InputError
from optaudit.inputs.data_files import invalid

_LARGEST_BYTES = 50 * 10**9


def deposit(path: Path, zenodo: Zenodo, log: Callable[[str], None], *, allow_incomplete: bool) -> Json:
    """Returns the draft."""
    metadata, citation = _metadata(path, allow_incomplete)
    try:
        number = the_draft(zenodo, metadata, path.parent / RECORD, log)
        log(f"Draft {number} at {zenodo.api}")
        zenodo.retrying(lambda: zenodo.amend(number, lambda theirs: _for_this_version(theirs, citation)))
        draft = zenodo.retrying(lambda: zenodo.get(number))
        if kept := [it for it in ("title", "description") if draft["metadata"].get(it) != metadata[it]]:
            log(f"The draft keeps its own {' and '.join(kept)}, which the bundle gives otherwise.")
        _upload(zenodo, draft, path, log)
        _clear_other_versions(zenodo, number, path, citation.version, log)
    except (KeyError, TypeError, AttributeError) as error:
        raise ServiceError(
            f"{zenodo.api} does not answer as Zenodo's deposit API does ({error!r})"
        ) from error
    return draft


def _metadata(path: Path, allow_incomplete: bool) -> tuple[Json, ProjectCitation]:
    if path.is_dir():
        raise InputError(f"{path}: give the bundle's ZIP file, not a folder")
    with open_bundle(path) as bundle:
        if (reasons := bundle.description.shortcomings) and not allow_incomplete:
            raise InputError(f"{path}: {', and '.join(reasons)}. --incomplete deposits it all the same")
        if path.stat().st_size > _LARGEST_BYTES:
            raise InputError(f"{path}: larger than the 50 GB that a Zenodo record holds")
        try:
            metadata = ZenodoMetadata.model_validate_json((bundle.folder / ZENODO).read_bytes())
        except OSError as error:
            raise InputError(f"{path}: it has no {ZENODO}") from error
        except ValidationError as error:
            raise invalid(f"{path}, {ZENODO}", error) from error
        return metadata.model_dump(mode="json", exclude_none=True), read_citation(bundle.folder / CITATION)


def _for_this_version(theirs: Json, citation: ProjectCitation) -> Json:
    """The draft's metadata with the version set, and with organisations, which the deposit API takes for
    persons. All else stays as it is, since it may have been edited in the browser."""
    organisations = {author.name for author in citation.authors if author.name}

    def corrected(creator: Json) -> Json:
        person = creator["person_or_org"]
        name = ", ".join(filter(None, (person.get("family_name"), person.get("given_name"))))
        if person["type"] == "personal" and name in organisations:
            return creator | {"person_or_org": {"type": "organizational", "name": name}}
        return creator

    changed = theirs | {"creators": [corrected(creator) for creator in theirs.get("creators", [])]}
    if theirs.get("version") != citation.version:
        changed |= {"version": citation.version, "publication_date": citation.date_released.isoformat()}
    return changed


def _upload(zenodo: Zenodo, draft: Json, path: Path, log: Callable[[str], None]) -> None:
    number, checksum = draft["id"], layout.digest(path, "md5")

    def stored() -> Json | None:
        return next((file for file in zenodo.files(number) if file["filename"] == path.name), None)

    def is_whole(file: Json | None) -> bool:
        return file is not None and (file.get("checksum") or "").removeprefix("md5:") == checksum

    def attempt() -> None:
        if is_whole(file := stored()):
            return
        if file:
            zenodo.delete_file(number, file["id"])
        log(f"Uploading {path.name}, {path.stat().st_size / 1e6:,.1f} MB")
        zenodo.upload(draft["links"]["bucket"], path)
        if not is_whole(stored()):
            raise TransientError(f"{path.name}: the draft's copy has another checksum than ours")

    zenodo.retrying(attempt)
    log(f"The draft holds {path.name}, and its MD5 checksum {checksum} matches.")


def _clear_other_versions(
    zenodo: Zenodo, number: int, path: Path, version: str, log: Callable[[str], None]
) -> None:
    """A new version's draft starts with the files of the last one."""

    def attempt() -> None:
        for file in zenodo.files(number):
            name = file["filename"]
            bundle = re.fullmatch(r"optaudit-(.+?)(-incomplete)?(-wheels)?\.zip", name)
            if name != path.name and bundle and bundle[1] != version:
                zenodo.delete_file(number, file["id"])
                log(f"Took {name}, the bundle of another version, out of the draft.")
            elif name != path.name:
                log(f"It also holds {name}, which was left alone.")

    zenodo.retrying(attempt)
