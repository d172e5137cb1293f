"""Judge a paper's claims three ways."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from optaudit.audit.claims.answers import answer
from optaudit.audit.claims.best_range import range_answers
from optaudit.audit.claims.scope import claimed_count, subject_of
from optaudit.audit.claims.scores import Contest, NoContest, Undecided
from optaudit.audit.claims.sources import Sources, printed_study, regenerated_study
from optaudit.audit.claims.tally import Ruling, combine, needed, tally
from optaudit.audit.design import Design
from optaudit.audit.fair import plan as fair
from optaudit.audit.fair.likeness import strength_caveat
from optaudit.inputs.paper.claims import BenchmarkPart, BestRange, CaseStudy, Claim, ClaimPart, NoParameters
from optaudit.inputs.paper.model import PaperReading
from optaudit.outcome import ClaimResult, Outcome
from optaudit.runs.store import RunStore
from optaudit.wording import CHECK_PDF, listed

_PHRASES = {
    "holds": "it holds",
    "partly": "it holds in part",
    "fails": "it fails",
    "not_testable": "it is open",
}
_CARRIES = {
    "holds": "it carries over to shifted functions",
    "partly": "it carries over to shifted functions only in part",
    "fails": "it does not carry over to shifted functions",
    "not_testable": "it is open",
}


def judge_claims(design: Design, store: RunStore, replicated: Outcome) -> Outcome:
    """`replicated` is the outcome of comparing the paper's tables with our runs."""
    judge = _Judge(design, Sources(design, store), replicated)
    return Outcome(claims=tuple(map(judge.result, design.paper.spec.claims)))


@dataclass(frozen=True)
class _Judge:
    design: Design
    sources: Sources
    replicated: Outcome

    def result(self, claim: Claim) -> ClaimResult:
        rulings = {
            "by_printed_tables": _over_parts(claim, self._printed),
            "by_regenerated": _over_parts(claim, self._regenerated),
            "by_fair_test": _over_parts(claim, self._shifted, every_part=False),
        }
        printed, regenerated, shifted = rulings.values()
        spec, by_program = self.design.paper.spec, None
        evidence = [
            *("Printed tables:", *printed.sentences),
            *("Our runs:", *regenerated.sentences, *self._caveats(claim, regenerated)),
        ]
        for reading in spec.readings if _rests_on_benchmarks(claim) and regenerated.applies else ():
            other = _over_parts(claim, partial(self._regenerated, reading=reading))
            if reading.program:
                by_program = other.judgement
                evidence += [f"With {reading.summary}, {_PHRASES[by_program]}:", *other.sentences[:1]]
            elif other.judgement != regenerated.judgement:
                evidence.append(f"With {reading.summary}, {_PHRASES[other.judgement]}.")
        evidence += ["Fair test:", *shifted.sentences]
        if shifted.judgement in ("partly", "fails"):
            evidence.append(f"So {_CARRIES[shifted.judgement]}, which does not refute it.")
        if spec.program and shifted.applies:
            other = _over_parts(claim, partial(self._shifted, reading=spec.program), every_part=False)
            evidence.append(f"With {spec.program.summary}, {_CARRIES[other.judgement]}.")
        return ClaimResult(
            paper=self.design.paper.id,
            id=claim.id,
            where=claim.where,
            claim=claim.claim,
            by_printed_tables=printed.judgement,
            by_regenerated=regenerated.judgement,
            by_fair_test=shifted.judgement,
            evidence=" ".join(evidence),
            no_test=tuple(name for name, ruling in rulings.items() if not ruling.applies),
            by_program=by_program,
        )

    def _printed(self, part: ClaimPart) -> Ruling:
        if isinstance(part, NoParameters | BestRange):
            raise NoContest("No table bears on it.")
        paper = self.design.paper
        contest = printed_study(paper, part) if isinstance(part, CaseStudy) else self.sources.printed(part)
        ruling = self._rule(part, contest)
        scores = [score for row in contest.rows.values() for score in row.values() if score]
        if ruling.judgement != "not_testable" and any(score.doubtful for score in scores):
            ruling.sentences.append(
                f"No candidate for a doubtful cell changes this; to be sure, {CHECK_PDF}."
            )
        elif ruling.judgement in ("partly", "fails") and any(score.repaired for score in scores):
            ruling.sentences.append(f"Some of these cells were repaired: {CHECK_PDF}.")
        return ruling

    def _regenerated(self, part: ClaimPart, reading: PaperReading | None = None) -> Ruling:
        if isinstance(part, NoParameters):
            return self._parameters()
        if isinstance(part, BestRange):
            answers = range_answers(self.design, self.sources.store, part, reading)
            return tally(answers, len(answers.items), "sampling error")
        if isinstance(part, CaseStudy):
            return self._rule(part, regenerated_study(self.design.paper, part, self.replicated))
        return self._rule(part, self.sources.regenerated(part, reading))

    def _shifted(self, part: ClaimPart, reading: PaperReading | None = None) -> Ruling:
        if not isinstance(part, BenchmarkPart):
            raise NoContest("It covers tables of benchmark results only.")
        return self._rule(part, self.sources.shifted(part, reading))

    def _caveats(self, claim: Claim, ruling: Ruling) -> list[str]:
        parts = [part for part in claim.parts if isinstance(part, BenchmarkPart) and ruling.applies]
        tables = {table for part in parts for table in part.tables}
        results = [result for result in self.replicated.cells if result.cell.table in tables]
        subjects = dict.fromkeys(subject_of(self.design.paper, part) for part in parts)
        return list(filter(None, (strength_caveat(subject, results) for subject in subjects)))

    def _rule(self, part: BenchmarkPart | CaseStudy, contest: Contest) -> Ruling:
        answers = answer(part, contest)
        wanted = needed(part.needs, len(answers.items), claimed_count(self.design.paper, part))
        ruling = tally(answers, wanted, contest.uncertainty)
        judgement = contest.at_best if ruling.judgement == "holds" else ruling.judgement
        return Ruling(judgement, [*ruling.sentences, *contest.notes])

    def _parameters(self) -> Ruling:
        name = self.design.paper.spec.proposed
        if not self.design.paper.spec.algorithms[name].rerun or self.design.is_reconstructed(name):
            raise NoContest(f"We do not have {name}'s equations.")
        # A switch chooses between readings of the paper, and is ours.
        optimizer = fair.competitor_of(self.design, name).optimizer
        if optimizer.file and optimizer.file.suffix == ".m":
            raise Undecided(f"{name}'s program keeps its parameters inside, where we do not look.")
        if tuned := [it for it in optimizer.parameters if it not in optimizer.switches]:
            return Ruling("fails", [f"Our {name} takes {listed(tuned)}."])
        return Ruling("holds", [f"Our {name} takes no parameter besides its population and its budget."])


def _rests_on_benchmarks(claim: Claim) -> bool:
    return any(isinstance(part, BenchmarkPart | BestRange) for part in claim.parts)


def _over_parts(claim: Claim, rule: Callable[[ClaimPart], Ruling], *, every_part: bool = True) -> Ruling:
    """Unless `every_part` counts, the claim is judged on those parts that the source covers."""
    rulings, reasons = [], []
    for part in claim.parts:
        try:
            rulings.append(rule(part))
        except NoContest as reason:
            reasons.append(Ruling("not_testable", [str(reason)], applies=isinstance(reason, Undecided)))
    if not claim.parts:
        return Ruling("not_testable", ["No test is declared."], applies=False)
    counted = rulings + reasons if every_part or not rulings else rulings
    sentences = [sentence for ruling in counted for sentence in ruling.sentences]
    if len(counted) < len(claim.parts):
        sentences.append("The rest of the claim lies outside this test.")
    judgement = combine([ruling.judgement for ruling in counted])
    return Ruling(judgement, list(dict.fromkeys(sentences)), any(ruling.applies for ruling in counted))
