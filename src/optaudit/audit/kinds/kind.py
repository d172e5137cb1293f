"""What a kind of table provides, and what it is given."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from optaudit.audit.studies.epidemic.job import Series
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome, Picture

if TYPE_CHECKING:  # reading and checking a paper need neither SciPy nor Matplotlib
    from matplotlib.figure import Figure

    from optaudit.audit.design import Design
    from optaudit.audit.studies.search import StudyRuns
    from optaudit.audit.verdicts.cells import Replication


@dataclass(frozen=True)
class Reruns:
    """All that was run for one paper."""

    replication: Replication
    study_runs: StudyRuns = field(default_factory=dict)
    series: Series = field(default_factory=Series)

    @property
    def design(self) -> Design:
        return self.replication.design

    @property
    def paper(self) -> Paper:
        return self.design.paper

    def picture(self, figure: Figure, name: str, caption: str) -> Picture:
        from optaudit.audit.figures.style import save_picture

        return save_picture(figure, self.design.config.results, f"figures/{self.paper.id}/{name}", caption)


def _nothing(*_: object) -> Outcome:
    return Outcome()


@dataclass(frozen=True)
class Kind:
    """Each function also takes the table's declaration. `check` or `replicate` gives its TableResult."""

    read: Callable[[Paper, Any], object] = _nothing  # raises InputError before anything is run
    check: Callable[[Paper, Any], Outcome] = _nothing  # needs no runs
    replicate: Callable[[Reruns, Any], Outcome] = _nothing
