"""The case counts that a study uses, as one step hands them to the next."""

import hashlib
import json
from pathlib import Path
from typing import Literal, Self

from pydantic import BaseModel, ValidationError

from optaudit.errors import InputError
from optaudit.files import write_text

Counts = dict[str, list[list[int]]]
"""Country -> its cumulative confirmed cases, recoveries and deaths, each by day."""


def checksum_of(counts: Counts) -> str:
    """Of the values and not of the files, so that any copy of the data serves."""
    return hashlib.sha256(json.dumps(counts, sort_keys=True).encode()).hexdigest()


class Series(BaseModel):
    format_version: Literal[1] = 1
    counts: Counts = {}  # empty when the data are missing

    @classmethod
    def read(cls, path: Path) -> Self:
        try:
            return cls.model_validate_json(path.read_bytes())
        except (OSError, ValidationError) as error:
            raise InputError(f"{path}: not a readable series; delete it to have it made again") from error

    def write(self, path: Path) -> None:
        write_text(path, self.model_dump_json())
