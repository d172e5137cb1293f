"""The epidemic study that a paper describes."""

from optaudit.audit.config import Config
from optaudit.audit.studies.epidemic.jhu import Wanted
from optaudit.audit.studies.epidemic.job import Calendar, EpidemicJob, Scheme
from optaudit.audit.studies.methods import methods_of, table_error
from optaudit.inputs.paper.applications import EpidemicErrorsTable, Integration
from optaudit.inputs.paper.load import Paper


def study_of(paper: Paper) -> EpidemicErrorsTable | None:
    studies = [table for table in paper.spec.tables if isinstance(table, EpidemicErrorsTable)]
    if len(studies) > 1:
        raise table_error(paper, studies[1].number, "a paper can have one epidemic_errors table only")
    return studies[0] if studies else None


def calendar_of(study: EpidemicErrorsTable) -> Calendar:
    return Calendar(study.first_day, study.windows, study.fit_days, study.test_days)


def wanted_by(study: EpidemicErrorsTable) -> Wanted:
    return Wanted(tuple(study.populations), calendar_of(study).dates, study.checksum)


def scheme_of(integration: Integration) -> Scheme:
    return Scheme(
        restart=integration.start == "restart",
        diagnosed_only=integration.observed == "diagnosed",
        euler=integration.method == "euler",
        steps_per_day=integration.steps_per_day,
        seed_cases=tuple(sorted(integration.seed_cases.items())),
    )


def epidemic_job(paper: Paper, study: EpidemicErrorsTable, config: Config) -> EpidemicJob:
    return EpidemicJob(
        populations=study.populations,
        calendar=calendar_of(study),
        scheme=scheme_of(study.fit.value),
        largest_rate=study.largest_rate.value,
        methods=methods_of(paper, study, config),
    )
