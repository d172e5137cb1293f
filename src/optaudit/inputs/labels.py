"""The words that tables use for functions, statistics and everything else."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from optaudit.inputs.readers.limits import LONGEST_LABEL
from optaudit.inputs.readers.translate import in_english

P_VALUE = "p_value"
OTHER = "other"  # a statistic that no check uses
RUN = "run"  # the result of a single run

_STATISTICS = {
    "mean": r"mean|ave|avg|aver|average|μ",
    "std": r"(?:std?|standard)[ ._-]*dev(?:iation)?|stdv?|stand|deviation|s\.?d|σ",
    "median": r"median|med",
    "best": r"best|min|minimum",
    "worst": r"worst|worse|max|maximum",
    P_VALUE: r"p[ ._-]*val(?:ue)?|p",
    OTHER: r"(?:std|standard)[ ._-]*err(?:or)?|variance|confidence intervals?|interquartile range|var|sem"
    r"|se|iqr|ci|mad|(?-i:Q[13])|quartile",
}
_ANY_STATISTIC = "|".join(
    f"(?P<{name}>{_STATISTICS[name]})" for name in sorted(_STATISTICS, key=lambda name: name != OTHER)
)
_STATISTIC_WORD = re.compile(rf"(?<![^\W_])(?:{_ANY_STATISTIC})s?(?![^\W_])\.?", re.IGNORECASE)
_FILLER = re.compile(
    r"(?<![^\W_])(?:values?|fitness|errors?|scores?|costs?|solutions?|results?|val|obj(?:ective)?|adj(?:usted)?|of|and|the)(?![^\W_])"
    r"|^f_(?!\d)",
    re.IGNORECASE,
)
_DIMENSION = re.compile(
    r"(?<![^\W_])(?:d(?:im(?:ension)?s?)? ?[=:_]? ?([1-9]\d{0,4})"
    # Not the year of "CEC 2017 dim 30", nor the 3 of "Table 3 D = 10".
    r"|(?!20(?:0[1-9]|[12]\d)\b)([1-9]\d{0,4})[ -]?d(?:im(?:ension(?:al)?)?s?)?(?! ?= ?\d))"
    r"(?![^\W_])",
    re.IGNORECASE,
)
_FUNCTION_NUMBER = re.compile(
    r"(?:^|(?<=[(\[])|(?<=[:–] )|\b(?:on|for|of|function) )"  # not the F6 of Schaffer F6
    r"(?:c(?:ec)?[ '’_-]?(?:20)?[012]\d[ _-]*f|[tbc]?f|fn|fun|func|function|cec)"
    r"[ _.-]*(\d{1,3}?)(?:20[012]\d)?(?![^\W_]|\.\d)",  # opfunu's F52017 is F5
    re.IGNORECASE,
)
# What a label's numbers measure, if not the objective.
Measure = Literal["standing", "time", "effort", "derived", "reference", "sum", "other"]
# By measure: words that tell wherever they stand in a label, and words that tell only if they are all of it.
_MEASURES: dict[Measure, tuple[str, str]] = {
    "time": (
        r"(?:run|cpu|exec|execution)?times?|seconds|secs?|elapsed|duration",
        r"cpu|t ?\(m?s\)|.* [(\[](?-i:m?s)[)\]]",
    ),
    "effort": (
        r"evals?|evaluations|(?:max ?|[an]|mean ?)fes?|(?<= )fes|budget|success|(?<=[a-z] )sr",
        r"fes?|sr|#? ?runs|(?:mean|avg|average)\.? (?:iter|gen)\w*",
    ),
    "derived": (
        r"diff|differences?|ratio|improvements?|gap|speed-?up|relative|normali[sz]ed|-?(?:log|ln|lg) ?"
        r"(?:10|2)?(?=[ (])"
        r"|log10|Δ\w*|percent(?:age)?",
        r"delta|gain|.*\(%\)|% ?[a-z].*|.*(?:error|mean|best)[^/]* / .*(?:error|mean|best).*",
    ),
    "reference": (
        r"ideal|known|literature best|theoretical|target|bounds?",
        r"(?:global |true )?optim(?:um|al?)(?: value)?|global (?:minimum|min)|f ?(?:min|opt|\*|\(x\^?\*\))"
        r"|range|bias",
    ),
    "sum": (r"(?!)", r"total|sum"),
    "other": (
        r"rank(?:s|ings?)?|friedman|counts?|years?|wins?|violations?|constraints|(?:number|no\.) of"
        r"|[tz][ -](?:value"
        r"|score|stat\w*)",
        r"winners?|variables.*|h|[rtw] ?\^?[+-]|h ?- ?value|sig(?:n|nificance)?\.?|overall|"
        r"(?:[-+=≈~wtlb] ?[/"
        r"|] ?)+[-+=≈~wtlbe]",
    ),
}
_MEASURE_PATTERNS = {
    measure: re.compile(
        rf"(?<![^\W_])(?<![a-z]-)(?:{anywhere})(?![^\W_]|-[a-z])|^(?:{whole})$", re.IGNORECASE
    )
    for measure, (anywhere, whole) in _MEASURES.items()
}
_RANK = r"rank(?:s|ings?)?"
_RANKS = {
    "mean_rank": rf"(?:mean|av[eg]?|average)\.? ?(?:of )?(?:friedman(?:['’]s)? )?{_RANK}|{_RANK} \(?"
    rf"(?:mean|avg|average)\)?|friedman (?:mean|value|score)",
    "rank_sum": rf"sum (?:of )?(?:the )?{_RANK}|{_RANK} sum",
    "rank": rf"(?:(?:final|overall|total) )?{_RANK}|friedman",
}
_RANK_LABEL = re.compile(
    r"(?:(?:overall|total|the) )??(?:friedman(?:['’]s)? (?:test )?)?(?:"
    + "|".join(f"(?P<{name}>{words})" for name, words in _RANKS.items())
    + r")(?: values?| \(friedman\))?",
    re.IGNORECASE,
)
_OUTCOMES = {
    "wins": r"\+|w|wins?|better",
    "ties": r"[=≈~]|t|ties?|equal|similar|draws?",
    "losses": r"[-一—]|l|loss(?:es)?|lose|worse",
}
_OUTCOME = re.compile("|".join(f"(?P<{name}>{words})" for name, words in _OUTCOMES.items()), re.IGNORECASE)
_ERROR = re.compile(r"(?<![^\W_])(?:errors?|err)(?![^\W_])", re.IGNORECASE)
_QUANTITY = re.compile(
    r"(?:(?:final|function|objective|obj|abs|absolute)\.? )*(?:(?:errors?|err|fitness|fit|objective"
    r"|values?|val|results?"
    r"|cost|score) ?)+",
    re.IGNORECASE,
)
_RUN = re.compile(r"(?:run|trial|seed|rep)[ #.-]*\d+|第 ?\d+ ?次", re.IGNORECASE)
_CHECKPOINT = re.compile(
    r"(?:iter(?:ation)?|gen(?:eration)?|epoch)[ .]*\d+|.*(?<!max)(?<!max )\bfes? ?= ?\d[\d.,e+]*|\d+ ?%",
    re.IGNORECASE,
)
_HEADINGS = {
    "problem": r"(?:(?:test|benchmark|objective) )?(?:functions?|problems?|func?s?|fun[zçk]\w+|fonctions?"
    r"|fn|f|f\(x\)|benchmarks?)"
    r"(?:\.? ?(?:no|id|name|number|num))?|no|id|#|objfname"
    r"|instances?",
    "algorithm": r"(?:compared )?(?:algorithms?|algo?s?|methods?|optimi[sz]ers?|comparisons?|variants?"
    r"|models?|solvers?)(?: name)?",
    "statistic": r"(?:performance )?(?:stat(?:istic)?s?|index(?:es)?|indices"
    r"|metrics?|measures?|criteri(?:a|on)|items?)",
    "dim": r"d|n?dims?|dimens\w+|[dn] \(dim\w*\)",
    "run": r"(?:run|trial|seed|rep(?:etition|licate)?)(?: ?(?:id|no|number|index|#))?",
    "checkpoint": r"milestones?|checkpoints?|epoch",
    "setting": r"(?:max(?:imum)?\.? )?(?:number of )?(?:iter(?:ation)?s?|generations?"
    r"|pop(?:ulation)?(?: ?size| members)?)|n",
    "neutral": r"values?|results?(?: value)?|fitness|name|type|category|class|group|unnamed: \d+",
}
_HEADING = re.compile("|".join(f"(?P<{role}>{words})" for role, words in _HEADINGS.items()), re.IGNORECASE)
_CAPTION = re.compile(
    r"[#* ]*(?:(?:table|tabla|tab\.) ?[A-Z]?[\dIVX]+\b|续?表 ?\d|notes?\b ?[:.]|source ?:)|# ", re.IGNORECASE
)
_NO_STATISTIC = re.compile(
    r"\bmax(imum|\.)? (number|iter|eval)|\bbest (\w+ )?(are|is|in bold)\b|\bp\b"
    r"|\b(mean|average) rank|\bbest (algorithm|method|optimi[sz]er|known)",
    re.IGNORECASE,
)
DESIGN = re.compile(
    r"pressure[ -]vessel|welded[ -]beam|speed[ -]reducer|(?:three|3)[ -]bar truss|cantilever|gear train"
    r"|I-beam"
    r"|(?:tension|compression)[\w /–-]{0,15} s[pt]ring|spring design|压力容器|焊接梁|减速器|弹簧|三杆桁架",
    re.IGNORECASE,
)
FUNCTION_GROUP = re.compile(
    r"^(?:(?:uni|multi)-?modal|hybrid|composit\w+|fixed|separable|basic|all)\b\D*$"
    r"|^\w{1,4}\d ?[-–~] ?\w{0,4}\d$",
    re.IGNORECASE,
)
_CAMEL_CASE = re.compile(
    r"(?<=[a-z]{3})(?=(?:Score|Fit|Fitness|Val|Value|Error|Cost|Obj|Time|Result|Rank|Mean|Std)s?\b)"
)
_NAMED_QUANTITY = re.compile(r"([^ _]+)[ _]+\(?(?i:errors?|err|values?|fitness)\)?")  # `GWO error`
_CITATION = re.compile(r" ?\[[\d, –-]*\]$")


@dataclass(frozen=True)
class Vocabulary:
    """The names that the caller knows. They help to tell functions from optimizers."""

    is_function: Callable[[str], bool] = lambda text: False
    is_optimizer: Callable[[str], bool] = lambda text: False

    def names_function(self, text: str) -> bool:
        return len(text) <= LONGEST_LABEL and (function_number(text) is not None or self.is_function(text))


@dataclass(frozen=True, slots=True)
class Label:
    """A label taken apart: `GWO mean (D=30)` has a name, a statistic and a dimension."""

    name: str  # all but the dimension
    rest: str  # all but the dimension and the statistics
    statistics: tuple[str, ...] = ()
    dim: int | None = None
    measure: Measure | None = None
    standings: tuple[str, ...] = ()  # one for each number in a cell: `+/=/-` has three
    quantity: str = ""  # "errors" if it says so, "function_values" if it is a bare `Fitness` or the like
    step: Literal["run", "checkpoint"] | None = None  # as in `Run 3` and `Iter50`

    @property
    def no_result(self) -> bool:
        """Whether it labels a rank, a time, a count or the like."""
        return self.measure is not None


@lru_cache(maxsize=2**14)
def read_label(text: str) -> Label:
    if len(text) > LONGEST_LABEL:
        return Label(text, text)
    text = _CITATION.sub("", plain(text)) or text
    english = in_english(_CAMEL_CASE.sub(" ", text))
    if "±" in english:
        english = re.sub(
            r"\bM ?± ?(SD?|V)\b", lambda it: "mean ± variance" if it[1] == "V" else "mean ± std", english
        )
    dim = dimension_in(english)
    name = _without_dimension(text) if dim else text
    english = _without_dimension(english) if dim else english
    words = " ".join(re.sub(r"[−–]", "-", english).replace("_", " ").split())
    quantity = "errors" if _ERROR.search(words) else ""
    if _RUN.fullmatch(words):
        return Label(name, name, step="run")
    if _CHECKPOINT.fullmatch(words):
        return Label(name, name, quantity=quantity, step="checkpoint")
    if standings := _standings(words):
        return Label(text, text, dim=dim, measure="standing", standings=standings)
    if function_number(text) is None:
        for measure, pattern in _MEASURE_PATTERNS.items():
            if pattern.search(words):
                return Label(text, text, dim=dim, measure=measure)
    if _QUANTITY.fullmatch(words):
        return Label("", "", dim=dim, quantity=quantity or "function_values")
    statistics = tuple(dict.fromkeys(str(match.lastgroup) for match in _STATISTIC_WORD.finditer(english)))
    if re.search(r"(?i)\b(?:average|avg|mean) mean\b", words):  # of the population, and not of its best
        statistics = (OTHER,)
    if not statistics and (named := _NAMED_QUANTITY.fullmatch(name)):
        return Label(named[1], named[1], dim=dim, quantity=quantity or "function_values")
    rest = _trimmed(_FILLER.sub("", _STATISTIC_WORD.sub("", english))) if statistics else name
    rest = _CITATION.sub("", rest)
    return Label(name, rest, statistics, dim, quantity=quantity if statistics else "")


def _without_dimension(text: str) -> str:
    return _trimmed(_DIMENSION.sub("", re.sub(r"(?<=\d) ?维", "D", text)))


def _standings(words: str) -> tuple[str, ...]:
    if rank := _RANK_LABEL.fullmatch(words):
        return (str(rank.lastgroup),)
    parts = re.split(r" ?[/|] ?", re.sub(r"(?i)^(?:total|overall|wilcoxon)\W*? |[()]", "", words).strip())
    outcomes = tuple(str(match.lastgroup) for part in parts if (match := _OUTCOME.fullmatch(part)))
    # Alone, a letter is a variable and `worse` is the worst run.
    alone = len(parts) == 1 and re.fullmatch(r"(?i)[a-z]|worse", words)
    return outcomes if len(set(outcomes)) == len(parts) != 2 and not alone else ()


def plain(text: str) -> str:
    """`$f_{10}$` is f10, and `F ₈` is F8."""
    text = unicodedata.normalize("NFKC", re.sub(r"</?sub>|\*\*", "", text))
    if "$" in text or "_{" in text:
        text = re.sub(r"\\(?:math|text)\w*|[${}]", "", text)
    return re.sub(r"^(T?F)[ _]+(?=\d)", r"\1", text, flags=re.IGNORECASE).strip()


def _trimmed(text: str) -> str:
    text = " ".join(re.sub(r"[(\[][ ±/,+-]*[)\]]|\+/-", " ", text).split()).strip(" _-–:,;/±.")
    return re.sub(r"^\(([^()]*)\)$", r"\1", text)


def function_number(text: str) -> int | None:
    """The 1 of F1, f_1, TF1, F01 or `Sphere (F1)`."""
    numbers = _FUNCTION_NUMBER.findall(plain(text[:LONGEST_LABEL]))
    return int(numbers[0]) if len(numbers) == 1 else None


def without_function_number(text: str) -> str:
    return _trimmed(_FUNCTION_NUMBER.sub("", plain(text[:LONGEST_LABEL])))


def dimension_in(text: str) -> int | None:
    """The dimension, if the text gives exactly one."""
    found = {int(before or after) for before, after in _DIMENSION.findall(text)}
    several = re.search(r"\d(?:,|,? and|,? or|/) ?\d+(?![\d ]*(?:runs|indep))", text)
    return found.pop() if len(found) == 1 and not several else None


def statistics_in(caption: str) -> tuple[str, ...]:
    """The statistics that a caption or a sheet's name speaks of."""
    caption = in_english(caption)
    if re.search(r"(?<![a-z])p[ _-]?val|wilcoxon|rank[ -]sum|signed[ -]rank|whitney", caption, re.IGNORECASE):
        return (P_VALUE,)
    prose = _NO_STATISTIC.sub("", caption)
    return tuple(dict.fromkeys(str(match.lastgroup) for match in _STATISTIC_WORD.finditer(prose)))


def statistic_named(text: str) -> str | None:
    """The statistic of runs that a label names, if it names nothing else: `Ave` is the mean."""
    label = read_label(text)
    named = len(label.statistics) == 1 and not label.rest and label.statistics[0] not in (P_VALUE, OTHER)
    return label.statistics[0] if named else None


@lru_cache(maxsize=2**12)
def heading_role(text: str) -> str | None:
    """What a heading such as `Function` or `Index` says of the labels under it."""
    match = _HEADING.fullmatch(in_english(plain(text[:LONGEST_LABEL])).replace("_", " ").rstrip(".:"))
    return match.lastgroup if match else None


def is_caption(text: str) -> bool:
    return _CAPTION.match(text[:LONGEST_LABEL]) is not None


def table_number(caption: str) -> str:
    """The 7 of `Table 7. Results`."""
    match = re.match(
        r"[#* ]*(?i:table|tabla|tab\.|续?表) ?([A-Z]?\.?\d{1,3}(?!\d)(?:\.\d+)?|[IVXL]+\b)", caption
    )
    return match[1] if match else ""
