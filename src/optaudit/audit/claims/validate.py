"""Stop at a claim that refers to nothing, before any run is made."""

from pathlib import Path

import yaml

from optaudit.audit.claims.scope import printed_p_values, scope_of, study_rows
from optaudit.errors import InputError
from optaudit.inputs.paper.claims import BenchmarkPart, CaseStudy, Claim, Part, Significant, Superior
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.sheet import read_text


def validate_claims(paper: Paper) -> None:
    faults = []
    for claim in paper.spec.claims:
        for part in claim.parts:
            try:
                _validate(paper, part)
            except InputError as error:
                faults.append(f"{_file_of(paper, claim)}, claim {claim.id}: {error}")
    if faults:
        raise InputError("\n".join(faults))


def _validate(paper: Paper, part: Part) -> None:
    if isinstance(part, CaseStudy):
        available = len(study_rows(paper, part))
    elif isinstance(part, BenchmarkPart):
        scope = scope_of(paper, part)
        available = len(scope.rivals if isinstance(part, Superior | Significant) else scope.rows)
        if isinstance(part, Significant):
            printed_p_values(paper, part, scope.rivals)
    else:
        return
    if isinstance(part.needs, int) and part.needs > available:
        raise InputError(f"it needs {part.needs}, but there are only {available}")


def _file_of(paper: Paper, claim: Claim) -> Path:
    for path in (paper.folder / name for name in paper.spec.include):
        if any(str(it["id"]) == claim.id for it in yaml.safe_load(read_text(path)).get("claims", [])):
            return path
    return paper.folder / "paper.yaml"
