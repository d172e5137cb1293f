"""A paper's conclusion and its support, in sentences that general rules build from the results."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from optaudit.report.columns import ColumnView
from optaudit.report.findings import FindingView, weightiest
from optaudit.report.papers import PaperView
from optaudit.report.words import FIT_CAVEAT, tables_named
from optaudit.wording import CHECK_PDF, listed, spelled, uncapitalised

_AS_DESCRIBED = "the method as the paper describes it"
_OPENINGS = {
    "impossible": "Not every printed number can be true",
    "implausible": "Some numbers are implausible",
    "inconsistent": "The paper disagrees with itself",
}


class Sentence(NamedTuple):
    text: str
    address: str  # of its evidence


class PaperConclusion(NamedTuple):
    lead: Sentence
    support: list[Sentence]  # the most important first


def conclusion(paper: PaperView) -> PaperConclusion:
    rules: tuple[Callable[[PaperView], Sentence | None], ...] = (_baselines, _causes, _arithmetic, _claims)
    if _is_sound(paper):
        text = (
            f"We found nothing wrong: {paper.proposed}'s results reproduce, and pass every arithmetic check."
        )
        lead, rules = Sentence(text, f"{paper.address}#columns"), (_baselines, _causes, _claims)
    else:
        lead = _own_results(paper)
    return PaperConclusion(lead, [sentence for rule in rules if (sentence := rule(paper))])


def _own(paper: PaperView) -> list[ColumnView]:
    return [view for view in paper.columns if view.column.proposed]


def _is_sound(paper: PaperView) -> bool:
    return (
        {view.column.verdict for view in _own(paper)} == {"matches"}
        and paper.checked > 0
        and not paper.grave_findings
        and not any(view.column.verdict == "differs" for view in paper.columns)
        and not any("fails" in (claim.by_printed_tables, claim.by_regenerated) for claim in paper.claims)
    )


def _own_results(paper: PaperView) -> Sentence:
    own, name = _own(paper), paper.proposed
    if not own:
        severities = {view.finding.severity for view in paper.firm_findings}
        found = next(
            (f"finds {severity} numbers" for severity in _OPENINGS if severity in severities),
            "finds no firm fault" if paper.checked else "could check no number",
        )
        rerun = "have not been compared with reruns as a whole" if paper.results else "have not been rerun"
        rerun = "have not been rerun yet" if paper.is_unfinished else rerun
        return Sentence(f"Arithmetic {found}; {name}'s results {rerun}.", f"{paper.address}#findings")
    main, *minor = sorted(own, key=lambda view: view.is_minor)
    outcome = _outcome(paper, main)
    others = [
        f"those in {tables_named(view.column.tables)} {its_outcome}"
        for view in minor
        if (its_outcome := _outcome(paper, view)) != outcome
    ]
    where = f" in {tables_named(main.column.tables)}" if others else ""
    text = "; ".join([f"{name}'s results{where} {outcome}", *others])
    return Sentence(f"{text}.", f"{paper.address}#columns" if minor else main.address)


def _outcome(paper: PaperView, view: ColumnView) -> str:
    """Follows "its results"."""
    column, spec = view.column, paper.paper.spec
    program = {
        "matches": "they reproduce",
        "differs": "they do not reproduce",
        "undecided": "we cannot tell",
    }.get(column.program_verdict or "")
    if column.verdict == "differs" and column.program_verdict == "matches":
        return f"reproduce with the logic of its authors' program, but not with {_AS_DESCRIBED}"
    outcome = {
        "matches": f"reproduce with {_AS_DESCRIBED}",
        "differs": f"do not reproduce in our runs of {_AS_DESCRIBED}",
        "undecided": "can be neither confirmed nor ruled out by our runs",
        "not_testable": "could not be tested by rerunning the method",
    }[column.verdict]
    reading = next((reading for reading in spec.readings if reading.id == column.best_fit_reading), None)
    if reading and column.verdict == "differs":
        outcome = f"reproduce with {reading.summary}, but not with {_AS_DESCRIBED}"
        # The program at other settings has just been named.
        if spec.program and (reading.optimizer_reading, reading.file) == (
            spec.program.optimizer_reading,
            spec.program.file,
        ):
            return outcome
    elif view.fit:
        outcome += f", and behave as {view.fit}"
    return f"{outcome} (with the logic of its authors' program, {program})" if program else outcome


def _names(views: Sequence[ColumnView]) -> str:
    return listed([view.name for view in views], 6)


def _baselines(paper: PaperView) -> Sentence | None:
    """A column that differs for a known cause is named by the next sentence."""
    matching, differing, undecided = (
        [view for view in paper.baselines if view.column.verdict == verdict]
        for verdict in ("matches", "differs", "undecided")
    )
    unexplained = [view for view in differing if view.column.cause in ("", "unknown")]
    do_not = f"{_names(unexplained)} {'do' if unexplained[1:] else 'does'} not"
    if matching:
        text = f"Of the baselines, {_names(matching)} reproduce{'' if matching[1:] else 's'}"
        if unexplained:
            text += f"; {do_not}, and we found no cause"
    elif unexplained:
        text = f"Of the baselines, {do_not} reproduce, and we found no cause"
    elif undecided and not differing:
        text = f"Our runs cannot tell whether {_names(undecided)} reproduce{'' if undecided[1:] else 's'}"
    else:
        return None
    return Sentence(f"{text}.", f"{paper.address}#columns")


def _causes(paper: PaperView) -> Sentence | None:
    other, settings, published = (
        [view for view in paper.baselines if view.column.cause in causes]
        for causes in (("other_optimizer",), ("reading", "settings"), ("published_elsewhere",))
    )
    clauses = []
    if other:
        rest = (f"the one labelled {view.name} as {view.column.best_fit}" for view in other[1:])
        first = f"the column labelled {other[0].name} behaves as {other[0].column.best_fit}"
        clauses.append(listed([first, *rest], None))
    if published:
        renamed = sum(
            bool(view.earlier) and not any(source.same_label for source in view.earlier) for view in published
        )
        clause = f"{_names(published)} share{'' if published[1:] else 's'} digits with earlier papers' tables"
        if renamed:
            clause += f", {spelled(renamed)} under {'another name' if renamed == 1 else 'other names'}"
        clauses.append(clause)
    if len(settings) == 1:
        clauses.append(f"the column labelled {settings[0].name} behaves as {settings[0].fit}")
    elif settings:
        clauses.append(
            f"{_names(settings)} fit other settings or steps than those that we took from the paper"
        )
    if not clauses:
        return None
    views, text = [*other, *published, *settings], "; ".join(clauses)
    if text.startswith("the "):
        text = f"The {text.removeprefix('the ')}"
    return Sentence(f"{text}.", views[0].address if len(views) == 1 else f"{paper.address}#columns")


def _arithmetic(paper: PaperView) -> Sentence | None:
    address = f"{paper.address}#findings"
    said = {
        view.id
        for column in paper.columns
        if column.column.cause == "published_elsewhere"
        for view in column.findings
        if view.finding.earlier
    }
    firm = [view for view in paper.firm_findings if view.id not in said]
    for severity, opening in _OPENINGS.items():
        if gravest := weightiest((view for view in firm if view.finding.severity == severity), 1):
            return Sentence(f"{opening}: {_placed(gravest[0])}.", gravest[0].address)
    if said:
        return None
    if paper.grave_findings:
        return Sentence(f"The arithmetic flags only numbers that we may have misread: {CHECK_PDF}.", address)
    return (
        Sentence("Its numbers pass every arithmetic check that applies.", address) if paper.checked else None
    )


def _placed(view: FindingView) -> str:
    point = view.finding.point or uncapitalised(view.finding.title)
    if not view.tables:
        return point
    return f"in {tables_named(view.tables)}{f' ({view.subject})' if view.subject else ''}, {point}"


def _claims(paper: PaperView) -> Sentence | None:
    clauses = []
    failures = {
        "by_printed_tables": "follow from its own tables",
        "by_fair_test": "carry over to shifted functions",
    }
    for test, failure in failures.items():
        if count := sum(getattr(claim, test) == "fails" for claim in paper.claims):
            clauses.append(f"{spelled(count)} {'does' if count == 1 else 'do'} not {failure}")
    if clauses:
        return Sentence(f"Of its claims, {', and '.join(clauses)}.", f"{paper.address}#claims")
    judged = {claim.by_printed_tables for claim in paper.claims} - {"not_testable"}
    if judged == {"holds"}:
        return Sentence("The claims that we could test follow from its tables.", f"{paper.address}#claims")
    return None


def caveats(papers: list[PaperView]) -> list[str]:
    """What a reader must know before quoting anything."""
    by_model = [paper.name for paper in papers if paper.paper.spec.transcribed_by == "model"]
    whose = "" if len(by_model) == len(papers) else f" of {listed(by_model)}"
    sentences = [
        f"The tables{whose} were model-transcribed from extracted text: "
        f"{CHECK_PDF} before you quote a finding."
        if by_model
        else f"The audit reads transcriptions of the tables: {CHECK_PDF} before you quote a finding."
    ]
    if any(view.fit for paper in papers for view in paper.columns):
        sentences.append(FIT_CAVEAT)
    return [*sentences, "A discrepancy says nothing about intent."]
