"""The tables of an epidemic study. The table of errors defines the study, so it audits the others too."""

from optaudit.audit.config import Config
from optaudit.audit.kinds.kind import Kind, Reruns
from optaudit.audit.studies.epidemic import printed
from optaudit.audit.studies.epidemic.checks import check_study
from optaudit.errors import InputError
from optaudit.inputs.paper.applications import EpidemicErrorsTable, EpidemicFigure, EpidemicParametersTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome


def read(paper: Paper, study: EpidemicErrorsTable) -> None:
    printed.study_of(paper)
    if unknown := [country for country in study.quoted_leads if country not in study.populations]:
        raise paper.error(study.number, f"`quoted_leads` names {unknown[0]}, which has no population")
    printed.epidemic_job(paper, study, Config())
    check(paper, study)


def check(paper: Paper, study: EpidemicErrorsTable) -> Outcome:
    return check_study(study, printed.read_parameters(paper, study), printed.read_errors(paper, study))


def replicate(reruns: Reruns, study: EpidemicErrorsTable) -> Outcome:
    from optaudit.audit.studies.epidemic.audit import audit_epidemic

    return audit_epidemic(reruns, study)


def validate_figures(paper: Paper) -> None:
    for figure in printed.figures_of(paper):
        _belongs_to_the_study(paper, figure)


def _belongs_to_the_study(paper: Paper, item: EpidemicParametersTable | EpidemicFigure) -> None:
    study = printed.study_of(paper)
    where = f"{paper.folder / 'paper.yaml'} or a file that it includes, {item.kind} {item.number}"
    if study is None or item.country not in study.populations:
        raise InputError(f"{where}: no epidemic_errors table has {item.country} among its `populations`")
    if isinstance(item, EpidemicParametersTable) and item.algorithm not in study.algorithms:
        raise InputError(f"{where}: {item.algorithm} is not among the algorithms of table {study.number}")


ERRORS = Kind(read, check, replicate)
PARAMETERS = Kind(_belongs_to_the_study)
