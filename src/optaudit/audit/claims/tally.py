"""From the answers on single functions or rivals to a judgement, with its evidence."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from optaudit.audit.claims.answers import Answer, Answers
from optaudit.inputs.paper.claims import Quantity
from optaudit.outcome import Judgement
from optaudit.wording import counted, listed

_EXAMPLES = 2


@dataclass(frozen=True)
class Ruling:
    judgement: Judgement
    sentences: list[str]
    applies: bool = True  # false where the source of evidence does not bear on the claim


def needed(needs: Quantity, total: int, claimed_total: int) -> int:
    """A count keeps its share where a source has other functions or fewer rivals than the claim."""
    if isinstance(needs, int):
        return max(1, math.floor(needs * total / claimed_total))
    return total if needs == "all" else total // 2 + 1


def tally(answers: Answers, wanted: int, uncertainty: str) -> Ruling:
    count = Counter(item.truth for item in answers.items)
    unrefuted = count["yes"] + count["close"]
    at_most = unrefuted + count["unknown"]
    judgement: Judgement
    if count["yes"] >= wanted:
        judgement = "holds"
    elif at_most >= wanted:  # a difference too small to see refutes nothing, and shows nothing either
        judgement = "not_testable"
    else:
        judgement = "partly" if unrefuted and 2 * at_most >= wanted else "fails"
    return Ruling(judgement, _sentences(answers, wanted, uncertainty))


def combine(judgements: Sequence[Judgement]) -> Judgement:
    """The judgement on a claim whose parts must all hold."""
    found = set(judgements)
    if found <= {"holds", "not_testable"}:
        return "holds" if found == {"holds"} else "not_testable"
    return "fails" if found <= {"fails", "not_testable"} else "partly"


def _sentences(answers: Answers, wanted: int, uncertainty: str) -> list[str]:
    yes, no, close, unknown = (
        [item for item in answers.items if item.truth == truth] for truth in ("yes", "no", "close", "unknown")
    )
    total = len(answers.items)
    need = "" if wanted == total else f", where the claim needs {wanted}"
    sentences = [f"{answers.statement} {len(yes)} of {counted(total, answers.unit)}{need}."]
    if no:
        sentences.append(f"Not so: {_examples(no)}.")
    elif yes:
        sentences.append(f"For example, {_examples(yes[:1])}.")
    if close:
        sentences.append(f"Within {uncertainty}: {_examples(close)}.")
    if unknown:
        sentences.append(f"Left open by a doubtful or missing number: {_examples(unknown)}.")
    return sentences


def _examples(items: list[Answer]) -> str:
    texts = [
        f"{it.label} ({it.numbers})" if it.numbers and index < _EXAMPLES else it.label
        for index, it in enumerate(items)
    ]
    return listed(texts, 6)
