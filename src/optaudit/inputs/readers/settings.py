"""The runs, dimension, population and budget that a sentence gives."""

import re
from collections.abc import Iterator

from optaudit.inputs.readers.document import Topic

SettingMatch = tuple[Topic, str | int, re.Match[str]]

_WORDS = {"ten": 10, "twenty": 20, "twenty-five": 25, "thirty": 30, "forty": 40, "fifty": 50, "hundred": 100}
_NUMERAL = rf"(?:[1-9]\d{{0,2}}(?:(?:, ?| )000)+|[1-9]\d{{0,8}}|twenty-five|{'|'.join(_WORDS)})(?!\.?\d|[%^])"
_COUNT = rf"(?<![\w.]){_NUMERAL}"
# "10, 30 and 50", but not the 51 of "D = 30, 51 runs".
_MORE = rf"(?:D?(?:,? (?:and|or) |, ?|/){_COUNT}(?! ?(?:runs|indep|iter|times|[×*]))){{0,6}}"
_COUNTS = _COUNT + _MORE
_BUDGET = (
    rf"(?:{_COUNT}|10 ?\^ ?\d) ?[×x*·] ?(?:D|dim)\b|(?:\d(?:\.\d+)? ?[×x*] ?)?10 ?\^ ?\d|\d"
    rf"(?:\.\d+)?e\+?0?\d\b|{_COUNT}k?"
)
_SYMBOL = r"(?: ?\([^()]{1,15}\)| (?-i:[A-Z]\w{0,4}|[a-z](?: ?max)?\b)| \w{1,7}(?= ?=))"
_IS = (
    rf"{_SYMBOL}?"
    r"(?: (?:of|for|in) (?:all|each|the|these)(?: [a-z]+){1,3}?)?"
    r" ?(?:[=:]|(?:(?:is|are|was|were|has been) )?(?:all |both |uniformly )?"
    r"(?:(?:set|fixed|equal|taken|chosen|kept|limited) )?(?:to|at|as|of)|is|are|was|were|[设为置]+)? ?"
)
_EVALUATIONS = r"(?:(?:objective |fitness |cost )?(?:function |fitness )?evaluations?|(?:max ?)?n?fes)"
_NAMES: dict[Topic, str] = {
    "runs": r"number of (?:independent )?(?:runs|trials)",
    "dim": r"dim|dimensions?|dimensionality|(?:number of )?decision variables",
    "population": r"(?:population|swarm|pop)[ -]?size|size of (?:the )?(?:population|swarm)"
    r"|number of (?:the )?(?:search )?(?:agents|particles|individuals|populations?|solutions"
    r"|wolves|whales|hawks|fireflies|bees|ants|salps|moths|bats|nests|universes)"
    r"|search agents|populations?(?: number)?",
    "iterations": r"(?:max(?:imum|imal)?\.?|(?:max(?:imum)?\.? )?(?:number|no\.) of) ?"
    r"(?:iterations?|iter|generations?)(?: numbers?)?|(?:iteration|generation) numbers?",
    "evaluations": _EVALUATIONS,
}
_ANY_NAME = "|".join(_NAMES.values())
# "The population size of all algorithms in our experiments was set at 100"
_IS_AT_LAST = (
    rf"(?:(?! (?:{_ANY_NAME}|and|while|whereas|when|if|that|which|where|parameters?"
    r"|rate|factor)\b)[^.;:=\d]){1,70}? "
    r"(?:(?:is|are|was|were|has been) (?:\w+ly |all )?(?:set|fixed|chosen|taken|considered|equal) "
    r"(?:to be|to|at|as)|reaches) "
)
_LINK = rf"(?:{_IS}|{_IS_AT_LAST}| \((?=\d[\d,]*\)))"
_WHOLE = r"(?<!first )(?<!last )(?<!every )(?<!end of )"  # and not a part of a run
_COUNTED: dict[Topic, list[str]] = {
    "runs": [
        rf"{_WHOLE}({_COUNT}) (?:(?:independent|separate|different|individual|repeated|random|monte carlo"
        r"|optimi[sz]ation|simulation|experimental|test) "
        r")*(?:runs|trials|repetitions|replications|executions)",
        rf"({_COUNT}) independent (?:experiments|simulations|times|implementations)",
        r"\b(?:runs?|ran|repeated|executed|performed|tested|solved|implemented|conducted|carried out)\b"
        rf"(?:(?!eval|iter)[^.\d*×]){{0,120}}(?!\d+,000)({_COUNT}) times",
        rf"(?:{_NAMES['runs']}|\bruns(?= ?[=:])){_LINK}({_COUNT})",
        r"(?:运行|实验|重复) ?(\d{1,4}) ?次",
        r"(\d{1,4}) ?次(?:独立|重复|运行|实验)",
    ],
    "dim": [
        rf"(?:\b(?:{_NAMES['dim']})\b{_LINK}|\bD ?= ?|\b(?-i:D|Dim|dim))({_NUMERAL}{_MORE})",
        rf"(?<!between )({_COUNTS})[ -]?(?:(?-i:D)|dim|dimensions?|dimensional)\b(?!-\d)",
    ],
    "population": [
        rf"(?<!\d )\b(?:{_NAMES['population']}){_LINK}({_COUNTS})(?! ?(?:iter|gener|runs))",
        rf"(?<!\d to )({_COUNT}) (?:(?:number (?:of )?)?search agents|candidate "
        rf"solutions|particles|individuals|populations?\b(?!-))",
    ],
    "iterations": [
        rf"\b(?:{_NAMES['iterations']}|iterations(?= ?[=:为设(])){_LINK}({_COUNTS})",
        rf"{_WHOLE}({_COUNT}) (?:maximum )?(?:iterations|generations)",
    ],
    "evaluations": [
        rf"\b{_EVALUATIONS}{_LINK}({_BUDGET})(?! ?(?:runs|indep|times))",
        rf"({_BUDGET}) {_EVALUATIONS}\b",
    ],
}
_COUNTED_PATTERNS = [
    (topic, re.compile(pattern, re.IGNORECASE))
    for topic, patterns in _COUNTED.items()
    for pattern in patterns
]
# In a table of parameters a bare word will do. In running text it would be the label of a plot's axis.
_IN_TABLE: list[tuple[Topic, re.Pattern[str]]] = [
    ("iterations", re.compile(rf"(?i)\b(?:iterations?|generations?){_IS}({_COUNT})")),
    ("runs", re.compile(rf"(?i)\bruns{_IS}({_COUNT})")),
]
# "The population size and the number of iterations were 50 and 1000"
_LISTED_NAMES = _NAMES | {
    "iterations": _NAMES["iterations"] + "|iterations",
    "runs": _NAMES["runs"] + "|runs",
}
_NAME = re.compile(
    "|".join(rf"\b(?P<{topic}>{name})\b" for topic, name in _LISTED_NAMES.items()), re.IGNORECASE
)
_BETWEEN_NAMES = re.compile(rf"{_SYMBOL}?(?:,? and|,) (?:the )?(?:(?i:max\w*) )?(?:number of )?")
_VALUES = re.compile(rf"[^.;\d]{{0,90}}?((?:(?:{_BUDGET})(?:,? and |, )){{1,4}}(?:{_BUDGET}))", re.IGNORECASE)
# A cheap test spares most sentences the patterns above.
_CUE = re.compile(
    r"run|trial|times|indep|repe|repl|execu|dim|\dD|\d[ -]D|\bD ?=|\bD\d|pop|swarm|agents|particles"
    r"|individuals"
    r"|iter|generation|eval|fes|variables|solutions|number of|次",
    re.IGNORECASE,
)


def settings_in(sentence: str, *, in_table: bool) -> Iterator[SettingMatch]:
    if not _CUE.search(sentence):
        return
    paired = list(_paired(sentence))
    yield from paired
    taken = [range(*match.span(1)) for *_, match in paired]
    for topic, pattern in _COUNTED_PATTERNS + (_IN_TABLE if in_table else []):
        for match in pattern.finditer(sentence):
            if not any(match.start(1) in span for span in taken):
                for count in [_budget(match[1])] if topic == "evaluations" else _counts(match[1]):
                    yield topic, count, match


def _paired(sentence: str) -> Iterator[SettingMatch]:
    """A list of names, and then as many values."""
    lists: list[list[re.Match[str]]] = []
    for name in _NAME.finditer(sentence):
        if lists and _BETWEEN_NAMES.fullmatch(sentence, lists[-1][-1].end(), name.start()):
            lists[-1].append(name)
        else:
            lists.append([name])
    for names in (names for names in lists if len(names) > 1):
        match = _VALUES.match(sentence, names[-1].end())
        values = re.findall(_BUDGET, match[1], re.IGNORECASE) if match else []
        if match and len(values) == len(names):
            for name, text in zip(names, values, strict=True):
                topic, value = next(topic for topic in _NAMES if name[topic]), _budget(text)
                if isinstance(value, int) or topic == "evaluations":
                    yield topic, value, match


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
