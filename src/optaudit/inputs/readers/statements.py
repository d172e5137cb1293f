"""What a caption, a heading, a name or running text says of the experiments."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from optaudit.inputs.readers.document import Origin, Statement, Topic
from optaudit.inputs.readers.grid import Passage
from optaudit.inputs.readers.translate import in_english

_LONGEST_PROSE = 500_000
_WORDS = {"ten": 10, "twenty": 20, "twenty-five": 25, "thirty": 30, "forty": 40, "fifty": 50, "hundred": 100}
_NUMERAL = rf"(?:[1-9]\d{{0,2}}(?:[, ]000)+|[1-9]\d{{0,8}}|twenty-five|{'|'.join(_WORDS)})(?!\.?\d|[%^])"
_COUNT = rf"(?<![\w.]){_NUMERAL}"
# "10, 30 and 50", but not the 51 of "D = 30, 51 runs".
_MORE = rf"(?:D?(?:,? (?:and|or) |, ?|/){_COUNT}(?! ?(?:runs|indep|iter|times|[×*]))){{0,6}}"
_COUNTS = _COUNT + _MORE
_BUDGET = (
    rf"(?:{_COUNT}|10 ?\^ ?\d) ?[×x*·] ?(?:D|dim)\b|(?:\d(?:\.\d+)? ?[×x*] ?)?10 ?\^ ?\d|\d"
    rf"(?:\.\d+)?e\+?0?\d\b|{_COUNT}k?"
)
_IS = (
    r"(?: ?\([^()]{1,15}\)| [A-Z]\w{0,4})?(?: (?:of|for|in) (?:all|each|the|these)(?: [a-z]+){1,3}?)?"
    r" ?(?:[=:]|(?:(?:is|are|was|were|has been) )?(?:all |both |uniformly )?"
    r"(?:(?:set|fixed|equal|taken|chosen|kept|limited) )?(?:to|at|as|of)|is|are|was|were|[设为置]+)? ?"
)
_EVALUATIONS = r"(?:(?:objective |fitness )?(?:function |fitness )?evaluations|(?:max ?)?n?fes)"
_COUNTED: dict[Topic, list[str]] = {
    "runs": [
        rf"({_COUNT}) (?:(?:independent|separate|different|individual|repeated|random|monte carlo) )*"
        r"(?:runs|trials|repetitions|replications|executions)",
        rf"({_COUNT}) independent (?:experiments|simulations|times|implementations)",
        rf"\b(?:runs?|ran|repeated|executed|performed|tested|solved)\b(?:(?!eval"
        rf"|iter)[^.\d*×]){{0,50}}({_COUNT}) times",
        rf"(?:number of (?:independent )?(?:runs|trials)|\bruns(?= ?[=:])){_IS}({_COUNT})",
        r"(?:运行|实验|重复) ?(\d{1,4}) ?次",
        r"(\d{1,4}) ?次(?:独立|重复|运行|实验)",
    ],
    "dim": [
        rf"(?:\b(?:dim|dimensions?|dimensionality)\b{_IS}|\bD ?= ?|\b(?-i:D|Dim|dim))({_NUMERAL}{_MORE})",
        rf"({_COUNTS})[ -]?(?:(?-i:D)|dim|dimensions?|dimensional)\b(?!-\d)",
    ],
    "population": [
        r"\b(?:(?:population|swarm|pop)[ -]?size|size of (?:the )?(?:population|swarm)|population"
        rf"|number of (?:search )?(?:agents|particles|individuals|population)){_IS}({_COUNTS})",
        rf"({_COUNT}) (?:search agents|particles|individuals)",
    ],
    "iterations": [
        rf"\b(?:(?:max(?:imum)?|number of) ?(?:iterations?|iter|generations?)(?: number)?"
        rf"|iterations(?= ?[=:为设])){_IS}({_COUNTS})",
        rf"({_COUNT}) (?:iterations|generations)",
    ],
    "evaluations": [
        rf"\b{_EVALUATIONS}{_IS}({_BUDGET})(?! ?(?:runs|indep|times))",
        rf"({_BUDGET}) {_EVALUATIONS}\b",
    ],
}
_COUNTED_PATTERNS = [
    (topic, re.compile(pattern, re.IGNORECASE))
    for topic, patterns in _COUNTED.items()
    for pattern in patterns
]
# A cheap test spares most sentences the patterns above.
_CUE = re.compile(
    r"run|trial|times|indep|repe|repl|execu|dim|\dD|\d[ -]D|\bD ?=|\bD\d|pop|swarm|agents|particles"
    r"|individuals"
    r"|iter|generation|eval|fes|次",
    re.IGNORECASE,
)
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
    ("shifted", True, r"(?<!non-)\b(?:shifted|rotated)\b"),
]
_SAID_PATTERNS = [(topic, value, re.compile(pattern, re.IGNORECASE)) for topic, value, pattern in _SAID]


def statements_in(text: str, origin: Origin, page: int | None = None) -> list[Statement]:
    text = " ".join(in_english(unicodedata.normalize("NFKC", text)).replace("_", " ").split())
    return distinct(
        Statement(topic, value, origin, match[0].strip(), page, _around(match))
        for sentence in re.split(r"(?<=[a-z\d)]{2}\.) (?=[A-Z])|。", text)
        for topic, value, match in _matches(sentence)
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
    return distinct(it for it in said if it.topic != "values")


def distinct(statements: Iterable[Statement]) -> list[Statement]:
    firsts: dict[tuple[object, ...], Statement] = {}
    for said in statements:
        firsts.setdefault((said.topic, said.value, said.origin, said.page, said.sentence), said)
    return list(firsts.values())


def _matches(text: str) -> Iterator[tuple[Topic, str | int | bool, re.Match[str]]]:
    for match in _CEC.finditer(text):
        year = match[1] or match[2] or match[3]
        yield "suite", f"cec20{year}" if year else "cec", match
    for topic, value, pattern in _SAID_PATTERNS:
        if found := pattern.search(text):
            yield topic, value, found
    if _CUE.search(text):
        for topic, pattern in _COUNTED_PATTERNS:
            for match in pattern.finditer(text):
                for count in [_budget(match[1])] if topic == "evaluations" else _counts(match[1]):
                    yield topic, count, match


def _counts(text: str) -> list[int]:
    words = re.findall(
        _COUNT, text.lower().replace("d,", ",").replace("d ", " ").replace("hundre ", "hundred ")
    )
    return [_WORDS.get(word) or int(re.sub(r"\D", "", word)) for word in words]


def _budget(text: str) -> int | str:
    text = re.sub(r"[ ,]", "", text.lower())
    if per_dimension := re.fullmatch(r"(.*)[×x*·](?:d|dim)", text):
        return f"{_budget(per_dimension[1])}*D"
    text = re.sub(r"[×x*]10\^", "e", re.sub(r"^10\^", "1e", text))
    return _WORDS.get(text) or round(float(text.replace("k", "e3")))
