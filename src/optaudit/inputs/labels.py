"""The words that tables use for functions, statistics and everything else."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from optaudit.inputs.readers.limits import LONGEST_LABEL

P_VALUE = "p_value"
OTHER = "other"  # a statistic that no check uses
RUN = "run"  # the result of a single run
# Of an optimizer among the others. A `rank` without a problem is its place in the end.
STANDINGS = ("rank", "mean_rank", "rank_sum", "wins", "ties", "losses")

_STATISTICS = {
    "mean": r"mean|ave|avg|aver|average|μ",
    "std": r"(?:std?|standard)[ ._-]*dev(?:iation)?|stdv?|s\.?d|σ",
    "median": r"median|med",
    "best": r"best|min|minimum",
    "worst": r"worst|worse|max|maximum",
    P_VALUE: r"p[ ._-]*val(?:ue)?|p",
    OTHER: r"(?:std|standard)[ ._-]*err(?:or)?|variance|var|sem|se|iqr|ci|mad",
}
_ANY_STATISTIC = "|".join(
    f"(?P<{name}>{_STATISTICS[name]})" for name in sorted(_STATISTICS, key=lambda name: name != OTHER)
)
_STATISTIC_WORD = re.compile(rf"(?<![^\W_])(?:{_ANY_STATISTIC})s?(?![^\W_])\.?", re.IGNORECASE)
_FILLER = re.compile(
    r"(?<![^\W_])(?:values?|fitness|errors?|scores?|costs?|solutions?|results?|of|and|the)(?![^\W_])"
    r"|^f_(?!\d)",
    re.IGNORECASE,
)
_DIMENSION = re.compile(
    r"(?<![^\W_])(?:d(?:im(?:ension)?s?)? ?[=:_]? ?([1-9]\d{0,4})"
    r"|([1-9]\d{0,4})[ -]?d(?:im(?:ension(?:al)?)?s?)?)"
    r"(?![^\W_])",
    re.IGNORECASE,
)
_FUNCTION_NUMBER = re.compile(
    r"(?:^|(?<=[(\[])|(?<=[:–] )|\b(?:on|for|of|function) )"  # not the F6 of Schaffer F6
    r"(?:c(?:ec)?[ '’_-]?(?:20)?1[79][ _-]*f|[tbc]?f|fn|fun|func|function|cec)"
    r"[ _.-]*(\d{1,3})(?![^\W_]|\.\d)",
    re.IGNORECASE,
)
_NO_RESULT = re.compile(
    r"(?:.*[ _(-])?(?:rank(?:s|ing)?|(?:run|cpu)?times?|counts?|wins?|friedman)(?: ?\(.*\)|[ _]?s(?:ec)?|\))?"
    r"|(?:rank|time|count|friedman|number|no\.?) (?:of|test|in)\b.*"
    r"|[-+=≈~wtlb]( ?[/|] ?[-+=≈~wtlbe]){2}|win ?/.*|[-+=≈h]|r[+-]|sig(?:n|nificance)?\.?|winner"
    r"|total|sum|overall|ties?|loss(?:es)?|n?fes?|sr|success(?: rate)?|seconds|cpu|runs"
    r"|ideal|optim(?:um|al)(?: value)?|global (?:minimum|optimum)|f ?_?(?:min|opt|\*)|range|bounds?",
    re.IGNORECASE,
)
_HEADINGS = {
    "problem": r"(?:(?:test|benchmark|objective) )?(?:functions?|problems?|func?|fn|f|f\(x\)|benchmarks?)"
    r"(?:[ _](?:no|id|name|number))?|no|id|#",
    "algorithm": r"(?:compared )?(?:algorithms?|algo?s?|methods?|optimi[sz]ers?|comparisons?)(?:[ _]name)?",
    "statistic": r"(?:performance )?(?:stat(?:istic)?s?|index(?:es)?|indices"
    r"|metrics?|measures?|criteri(?:a|on)|items?)",
    "dim": r"d|dims?|dimensions?",
    "setting": r"(?:max(?:imum)?\.? )?(?:number of )?(?:iter(?:ation)?s?"
    r"|pop(?:ulation)?(?: size| members)?)|run|n",
    "neutral": r"values?|results?|fitness|name|type|category|class|group|unnamed: \d+",
}
_HEADING = re.compile("|".join(f"(?P<{role}>{words})" for role, words in _HEADINGS.items()), re.IGNORECASE)
_CAPTION = re.compile(
    r"[#* ]*(?:(?:table|tab\.) ?[A-Z]?[\dIVX]+\b|notes?\b ?[:.]|source ?:)|# ", re.IGNORECASE
)
_NO_STATISTIC = re.compile(
    r"\bmax(imum|\.)? (number|iter|eval)|\bbest (\w+ )?(are|is|in bold)\b|\bp\b"
    r"|\b(mean|average) rank",
    re.IGNORECASE,
)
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
    no_result: bool = False  # a rank, a time, a count or the like


@lru_cache(maxsize=2**14)
def read_label(text: str) -> Label:
    if len(text) > LONGEST_LABEL:
        return Label(text, text)
    text = _CITATION.sub("", plain(text)) or text
    if _NO_RESULT.fullmatch(text.replace("−", "-")):
        return Label(text, text, no_result=True)
    dim = dimension_in(text)
    name = _trimmed(_DIMENSION.sub("", text)) if dim else text
    statistics = tuple(dict.fromkeys(str(match.lastgroup) for match in _STATISTIC_WORD.finditer(name)))
    rest = _trimmed(_FILLER.sub("", _STATISTIC_WORD.sub("", name))) if statistics else name
    return Label(name, rest, statistics, dim)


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
    if re.search(r"(?<![a-z])p[ _-]?val|wilcoxon|rank[ -]sum|signed[ -]rank|whitney", caption, re.IGNORECASE):
        return (P_VALUE,)
    prose = _NO_STATISTIC.sub("", caption)
    return tuple(dict.fromkeys(str(match.lastgroup) for match in _STATISTIC_WORD.finditer(prose)))


def statistic_named(text: str) -> str | None:
    """The statistic of runs that a label names, if it names nothing else: `Ave` is the mean."""
    label = read_label(text)
    named = len(label.statistics) == 1 and not label.rest and label.statistics[0] not in (P_VALUE, OTHER)
    return label.statistics[0] if named else None


def heading_role(text: str) -> str | None:
    """What a heading such as `Function` or `Index` says of the labels under it."""
    match = _HEADING.fullmatch(plain(text[:LONGEST_LABEL]).rstrip(".:"))
    return match.lastgroup if match else None


def is_caption(text: str) -> bool:
    return _CAPTION.match(text[:LONGEST_LABEL]) is not None
