"""Gather the runs of each trial."""

from dataclasses import replace

import numpy as np

from optaudit.audit.calibration.bench import Case
from optaudit.audit.calibration.printing import Style
from optaudit.audit.calibration.trials import Trial, trials
from optaudit.audit.verdicts.cells import Replication
from optaudit.audit.verdicts.statistics import Values


def gather_cases(replication: Replication) -> list[Case]:
    cases = []
    for trial in trials(replication.design):
        reference = replication.runs(trial.entry)
        if reference is not None and np.isfinite(reference.values).all():
            values = replication.store.values(trial.fresh)
            cases.append(
                Case(
                    trial,
                    Style.drawn(trial.fresh.experiment.key),
                    values,
                    replace(reference, printed_as_errors=False, paper_runs=len(values)),
                    replication.comparisons(trial.entry.cell),
                    rival_values=_rival_values(replication, trial),
                    other_dim_values=replication.store.values(other)
                    if (other := trial.in_another_dim)
                    else None,
                )
            )
    return cases


def _rival_values(replication: Replication, trial: Trial) -> Values | None:
    own = trial.entry.cell
    rivals = [
        request
        for entry in replication.design.paper.entries
        if (entry.cell.table, entry.cell.problem, entry.cell.setting) == (own.table, own.problem, own.setting)
        if entry.cell.algorithm != own.algorithm and (request := replication.design.request(entry))
    ]
    if not rivals:
        return None
    rival = rivals[trial.fresh.experiment.run_seed(0) % len(rivals)]
    return replication.store.values(rival)[: trial.fresh.runs]
