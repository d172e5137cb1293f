"""Find or make the one draft on Zenodo that a version belongs in."""

import json
from collections.abc import Callable
from pathlib import Path

from optaudit.archive.zenodo import Json, ServiceError, TransientError, Zenodo
from optaudit.errors import InputError
from optaudit.files import write_text

FORMAT_VERSION = 1
RECORD = "zenodo-drafts.json"  # beside the bundle
_LOOKS_AFTER_A_LOST_ANSWER = 2  # Zenodo's listing lags behind its database


def the_draft(zenodo: Zenodo, metadata: Json, record: Path, log: Callable[[str], None]) -> int:
    """The open draft if there is one, else a new version of the published record, else a first draft."""
    drafts, key = _read_record(record), f"{zenodo.api} {metadata['version']}"
    numbers = {number for name, number in drafts.items() if name.startswith(f"{zenodo.api} ")}
    known = [found for number in sorted(numbers) if (found := _unless_deleted(zenodo, number))]
    looks_left = 0

    def find_or_make() -> int:
        nonlocal looks_left
        ours = _versions(known, list(zenodo.depositions()), metadata["title"])
        published = [found for found in ours if found["submitted"]]
        for found in published:
            if found["metadata"].get("version") == metadata["version"]:
                raise InputError(
                    f"this version is published, as record {found['id']}. Raise the version in CITATION.cff"
                )
        if unpublished := [int(found["id"]) for found in ours if not found["submitted"]]:
            return drafts[key] if drafts.get(key) in unpublished else max(unpublished)
        if published:
            return int(zenodo.new_version(max(found["id"] for found in published))["id"])
        if looks_left:
            looks_left -= 1
            raise TransientError("the last request may have made a draft, which is not listed yet")
        looks_left = _LOOKS_AFTER_A_LOST_ANSWER
        return int(zenodo.create(metadata)["id"])

    drafts[key] = zenodo.retrying(find_or_make)
    try:
        write_text(record, json.dumps({"format_version": FORMAT_VERSION, "drafts": drafts}, indent=1))
    except OSError as error:
        log(f"{record}: {error.strerror}. Next time the draft will be found by its title.")
    return drafts[key]


def _versions(known: list[Json], listed: list[Json], title: str) -> list[Json]:
    """All versions of our record. The known ones count even if their title was changed in the browser."""
    seeds = known or [found for found in listed if found["metadata"].get("title") == title]
    concepts = {found["conceptrecid"] for found in seeds}
    # The known ones come last, since the listing may be out of date.
    return list({it["id"]: it for it in (*listed, *known) if it["conceptrecid"] in concepts}.values())


def _unless_deleted(zenodo: Zenodo, number: int) -> Json | None:
    try:
        return zenodo.retrying(lambda: zenodo.get(number))
    except ServiceError as error:
        if error.status in (404, 410):
            return None
        raise


def _read_record(path: Path) -> dict[str, int]:
    try:
        record = json.loads(path.read_bytes())
        if record["format_version"] == FORMAT_VERSION:
            return {key: int(number) for key, number in record["drafts"].items()}
    except FileNotFoundError:
        return {}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        pass
    raise InputError(f"{path}: not a record of drafts; delete it, and the draft is found by its title")
