"""What a caption, a heading, a name or running text says of the experiments."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from optaudit.inputs.readers.document import Origin, Statement, Topic
from optaudit.inputs.readers.grid import Passage
from optaudit.inputs.readers.settings import settings_in
from optaudit.inputs.readers.translate import in_english

_LONGEST_PROSE = 500_000
_CEC = re.compile(
    r"(?<![a-z])cec(?:[ '’‘_–-]*(?:c06[ _-]*|bc[ _-]*)?(?:20(\d\d)|(0[5-9]|1[3-9]|2\d)(?= ?f|\b))(?!\d)"
    r"|(?![a-z]))"
    r"|\bF\d{1,2}20([012]\d)\b",
    re.IGNORECASE,
)
_SAID: list[tuple[Topic, str | bool, str]] = [
    ("suite", "bbob", r"\bbbob\b"),
    ("suite", "classical", r"\b(?:classic(?:al)?|23|twenty[ -]three)(?: \w+){0,3} functions"),
    ("values", "errors", r"(?<!standard )(?<!std )(?<!squared )(?<!square )\berrors?\b"),
    ("values", "function_values", r"\b(?:function|objective|fitness) values?\b(?! error)"),
    ("goal", "maximise", r"\bmaximi[sz](?:e|ed|ing|ation)\b|\b(?:higher|larger) is better"),
    ("goal", "minimise", r"\bminimi[sz](?:e|ed|ing|ation)\b|\b(?:lower|smaller) is better"),
    ("constrained", True, r"(?<!bound[ -])(?<!box[ -])(?<!boundary )\bconstrained\b|\bfeasibility rate"),
    (
        "normalised",
        True,
        r"\b(?:results|minima)\b(?: \w+){0,6} (?:are|were|been) (?:\w+ )?normali[sz]ed"
        r"|\bnormali[sz](?:ed?|ation of)(?: \w+){0,2} (?:results|minima|values in the tables?)\b",
    ),
    ("shifted", True, r"(?<!non-)\b(?:shifted|rotated)\b"),
]
_SAID_PATTERNS = [(topic, value, re.compile(pattern, re.IGNORECASE)) for topic, value, pattern in _SAID]


def statements_in(text: str, origin: Origin, page: int | None = None) -> list[Statement]:
    text = " ".join(in_english(unicodedata.normalize("NFKC", text)).replace("_", " ").split())
    return each_once(
        Statement(topic, value, origin, match[0].strip(), page, _around(match))
        for sentence in re.split(r"(?<=[a-z\d)]{2}\.) (?=[A-Z])|。", text)
        for topic, value, match in _matches(sentence, in_table=origin == "label")
    )


def _around(match: re.Match[str]) -> str:
    return match.string[max(match.start() - 200, 0) : match.end() + 200]


def statements_in_prose(prose: Iterable[Passage]) -> list[Statement]:
    said: list[Statement] = []
    left = _LONGEST_PROSE
    for passage in prose:
        said += statements_in(passage.text[: max(left, 0)], "prose", passage.page)
        left -= len(passage.text)
    # Running text speaks of errors and of function values in too many senses.
    return each_once(it for it in said if it.topic != "values")


def each_once(statements: Iterable[Statement]) -> list[Statement]:
    firsts: dict[tuple[object, ...], Statement] = {}
    for said in statements:
        firsts.setdefault((said.topic, said.value, said.origin, said.page, said.sentence), said)
    return list(firsts.values())


def _matches(text: str, *, in_table: bool) -> Iterator[tuple[Topic, str | int | bool, re.Match[str]]]:
    for match in _CEC.finditer(text):
        year = match[1] or match[2] or match[3]
        yield "suite", f"cec20{year}" if year else "cec", match
    for topic, value, pattern in _SAID_PATTERNS:
        if found := pattern.search(text):
            yield topic, value, found
    yield from settings_in(text, in_table=in_table)
