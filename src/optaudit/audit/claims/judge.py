"""Judge a paper's claims three ways."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from optaudit.audit.claims.answers import answer
from optaudit.audit.claims.scope import scope_of
from optaudit.audit.claims.scores import Contest, NoContest
from optaudit.audit.claims.sources import Sources, printed_study, regenerated_study
from optaudit.audit.claims.tally import Ruling, combine, needed, tally
from optaudit.audit.design import Design
from optaudit.audit.fair import plan as fair
from optaudit.inputs.paper.claims import (
    BenchmarkPart,
    CaseStudy,
    Claim,
    NoParameters,
    Part,
    Significant,
    Superior,
)
from optaudit.inputs.paper.model import Reading
from optaudit.outcome import ClaimResult, Outcome
from optaudit.runs.store import RunStore
from optaudit.wording import listed

_PHRASES = {
    "holds": "it holds",
    "partly": "it holds in part",
    "fails": "it fails",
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
        printed, regenerated = _over_parts(claim, self._printed), _over_parts(claim, self._regenerated)
        shifted = _over_parts(claim, self._shifted, every_part=False)
        evidence = [
            *("Printed tables:", *printed.sentences),
            *("Our runs:", *regenerated.sentences, *self._under_readings(claim, regenerated)),
            *("Fair test:", *shifted.sentences),
        ]
        return ClaimResult(
            paper=self.design.paper.id,
            id=claim.id,
            where=claim.where,
            claim=claim.claim,
            by_printed_tables=printed.judgement,
            by_regenerated=regenerated.judgement,
            by_fair_test=shifted.judgement,
            evidence=" ".join(evidence),
        )

    def _printed(self, part: Part) -> Ruling:
        if isinstance(part, NoParameters):
            raise NoContest("No table bears on it.")
        paper = self.design.paper
        contest = printed_study(paper, part) if isinstance(part, CaseStudy) else self.sources.printed(part)
        ruling = self._rule(part, contest)
        scores = (score for row in contest.rows.values() for score in row.values())
        if ruling.judgement in ("partly", "fails") and any(score and score.repaired for score in scores):
            ruling.sentences.append("Some of these cells were repaired: check the publisher's PDF.")
        return ruling

    def _regenerated(self, part: Part, reading: Reading | None = None) -> Ruling:
        if isinstance(part, NoParameters):
            return self._parameters()
        if isinstance(part, CaseStudy):
            return self._rule(part, regenerated_study(self.design.paper, part, self.replicated))
        return self._rule(part, self.sources.regenerated(part, reading))

    def _shifted(self, part: Part) -> Ruling:
        if not isinstance(part, BenchmarkPart):
            raise NoContest("It covers results on benchmark functions only.")
        return self._rule(part, self.sources.shifted(part))

    def _rule(self, part: BenchmarkPart | CaseStudy, contest: Contest) -> Ruling:
        answers = answer(part, contest)
        total = claimed_total = len(answers.items)
        if isinstance(part, BenchmarkPart):
            scope = scope_of(self.design.paper, part)
            claimed_total = len(scope.rivals if isinstance(part, Superior | Significant) else scope.rows)
        ruling = tally(answers, needed(part.needs, total, claimed_total), contest.uncertainty)
        return Ruling(ruling.judgement, [*ruling.sentences, *contest.notes])

    def _parameters(self) -> Ruling:
        name = self.design.paper.spec.proposed
        competitor = fair.optimizers_of(self.design).get(name)
        if competitor is None or competitor.optimizer.reconstructed:
            raise NoContest(f"We do not have {name}'s equations.")
        # A switch chooses between readings of the paper, and is ours.
        optimizer = competitor.optimizer
        if tuned := [it for it in optimizer.parameters if it not in optimizer.switches]:
            return Ruling("fails", [f"Our {name} takes {listed(tuned)}."])
        return Ruling("holds", [f"Our {name} takes no parameter besides its population and its budget."])

    def _under_readings(self, claim: Claim, literal: Ruling) -> Iterator[str]:
        """A reading decides nothing, but a reader should know where one would change the judgement."""
        for reading in self.design.paper.spec.readings:
            other = _over_parts(claim, partial(self._regenerated, reading=reading)).judgement
            if other != literal.judgement:
                yield f"With {reading.summary}, {_PHRASES[other]}."


def _over_parts(claim: Claim, rule: Callable[[Part], Ruling], *, every_part: bool = True) -> Ruling:
    """Unless `every_part` counts, the claim is judged on those parts that the source covers."""
    rulings, reasons = [], []
    for part in claim.parts:
        try:
            rulings.append(rule(part))
        except NoContest as reason:
            reasons.append(Ruling("not_testable", [str(reason)]))
    if not claim.parts:
        return Ruling("not_testable", ["No test is declared."])
    counted = rulings + reasons if every_part or not rulings else rulings
    sentences = [sentence for ruling in counted for sentence in ruling.sentences]
    if len(counted) < len(claim.parts):
        sentences.append("The rest of the claim lies outside this test.")
    return Ruling(combine([ruling.judgement for ruling in counted]), list(dict.fromkeys(sentences)))
