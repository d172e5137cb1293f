"""results/scope.json: whether a folder of results holds a whole audit."""

from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from optaudit.audit.config import SMOKE_NOTICE
from optaudit.errors import InputError
from optaudit.files import write_text


class AuditScope(BaseModel):
    format_version: Literal[1] = 1
    smoke: bool
    findings_only: bool = False

    def write(self, path: Path) -> None:
        write_text(path, self.model_dump_json() + "\n")


def scope_of(results: Path) -> AuditScope:
    path = results / "scope.json"
    try:
        return AuditScope.model_validate_json(path.read_bytes())
    except ValidationError as error:
        raise InputError(f"{path}: {error.errors()[0]['msg']}") from error
    except FileNotFoundError:
        # The first release wrote no such file, and marked a smoke run only on its tables.
        tables = sorted(results.glob("tables/*/*.html"))
        return AuditScope(smoke=bool(tables) and SMOKE_NOTICE in tables[0].read_text(encoding="utf-8"))
