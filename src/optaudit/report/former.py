"""Keep links to findings that an earlier release made under another id, or that are withdrawn."""

from typing import Literal, NamedTuple

from pydantic import BaseModel

from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.data_files import read_mapping, validated
from optaudit.inputs.paper.load import Paper
from optaudit.report.findings import FindingView

FILE = "former_findings.yaml"


class _Former(BaseModel):
    check: str
    title: str
    cells: str  # as in "9:B4 9:B5", the table and the cell


class _FormerFile(BaseModel):
    format_version: Literal[1]
    findings: dict[str, _Former]


class Withdrawn(NamedTuple):
    id: str
    paper_name: str
    title: str
    successors: list[FindingView]  # other checks' findings on its cells


class FormerLinks(NamedTuple):
    aliases: dict[str, list[str]]  # by the id of the finding that stands for them now
    withdrawn: list[Withdrawn]


def former_links(papers: list[Paper], findings: list[FindingView]) -> FormerLinks:
    links, current = FormerLinks({}, []), {view.id for view in findings}
    for paper in papers:
        places = [
            (view, {f"{cell.table}:{cell_name(cell.row, cell.column)}" for cell in view.own_cells})
            for view in findings
            if view.finding.paper == paper.id
        ]
        for name, former in _read(paper).items():
            if name in current:
                continue
            cells = set(former.cells.split())
            by_overlap = sorted(places, key=lambda place: -len(cells & place[1]))
            related = [view for view, its_cells in by_overlap if cells & its_cells or cells == its_cells]
            if same := [view for view in related if view.finding.check == former.check]:
                links.aliases.setdefault(same[0].id, []).append(name)
            else:
                links.withdrawn.append(
                    Withdrawn(name, paper.spec.name, former.title, related[:3] if cells else [])
                )
    return links


def _read(paper: Paper) -> dict[str, _Former]:
    path = paper.folder / FILE
    return validated(_FormerFile, path, read_mapping(path)).findings if path.exists() else {}
