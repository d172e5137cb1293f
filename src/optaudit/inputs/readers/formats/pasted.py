"""Text copied from a PDF, where only spaces divide the cells and spaces also stand within them."""

import re
from collections import Counter

from optaudit.inputs.labels import (
    Vocabulary,
    function_number,
    heading_role,
    is_caption,
    read_label,
)
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.formats.align import align
from optaudit.inputs.readers.grid import TextGrid, tidy
from optaudit.inputs.readers.limits import MOST_CELLS, check_cells

# Spaces that lie within a cell.
_INNER_SPACE = re.compile(
    r"(?<=[\d⁰¹²³⁴⁵⁶⁷⁸⁹}$]) (?=[×±·]|\\times|\\pm|\+/-|[x*] ?10|[eE] ?[-−–+]|\([-−±+=≈\d.])"
    r"|(?<=[×±·\ufffd]) |(?<=\d[eE]) (?=\ufffd|\d{1,3}\b)|(?<=\d) (?=\ufffd ?10\b)|(?<=\\times) "
    r"|(?<=\\pm) |(?<=\+/-) |(?<=[x*]) (?=10[-−–^⁻])"
    r"|(?<=10) (?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻^])|(?<=× 10) (?=[-−–])|(?<=×10) (?=[-−–])"
    r"|(?<=\d[eE]) (?=[-−–+])|(?<=\d[eE][-−–+]) |(?<=\d[eE] [-−–+]) |(?<=10[-−–]) |(?<=× 10 [-−–]) "
    r"| (?=\[\d|[₀-₉]|±|\((?i:std|sd|s\)))|(?<=\b[Dd]) (?==)|(?<=\b[Dd]=) |(?<=\b[Dd] =) "
    r"| (?=vs\.? )|(?<= vs) |(?<= vs\.) "
)
_JOIN = "\x00"
_DASHES = ("-", "–", "−")
_MARKS = ("+", "=", "≈", "~")


def read_pasted(text: str, vocabulary: Vocabulary) -> tuple[TextGrid, list[str]]:
    """The grid, and what had to be assumed."""
    check_cells(len(text.split(maxsplit=3 * MOST_CELLS + 3)) // 3)  # `1.2 × 10−5` is three words
    raw = text.split("\n")
    lines = [split_words(line) for line in raw]
    check_cells(sum(map(len, lines)))
    split = [_labels_and_values(words, vocabulary) for words in lines]
    marked = any(word in _MARKS for _, values in split if _has_number(values) for word in values)
    counts = Counter(len(values) for _, values in split if values and not set(values) & set(_DASHES))
    usual = counts.most_common(1)[0][0] if counts else None
    labelled = _settle_lone_names(
        [_label_columns(it, vocabulary) for it, values in split if values], vocabulary
    )
    used = [column for column in range(3) if any(labels[column] for labels in labelled)]
    remaining = iter(labelled)
    rows = []
    for line, words, (_, values) in zip(raw, lines, split, strict=True):
        if values:
            labels = next(remaining)
            rows.append([labels[column] for column in used] + _signed(values, usual, marked))
        else:
            rows.append(_header(line, words, vocabulary))
    assumed = ["A +, − or = that stands alone was read as a mark of significance, not as a sign."]
    return align(rows), assumed if marked else []


def split_words(line: str) -> list[str]:
    line = tidy(line)
    if is_caption(line):
        return [line]
    return [word.replace(_JOIN, " ") for word in _INNER_SPACE.sub(_JOIN, line).split(" ") if word]


def _has_number(words: list[str]) -> bool:
    return any(parse(word).numbers for word in words[:50])


def _labels_and_values(words: list[str], vocabulary: Vocabulary) -> tuple[list[str], list[str]]:
    start = next((index for index, word in enumerate(words) if parse(word).is_value), len(words))
    # The number may belong to the label: Shekel 5, Schwefel 2.22, F 1.
    if 0 < start < len(words) - 1 and not read_label(words[start - 1]).statistics:
        longer = " ".join(words[: start + 1])
        if vocabulary.is_function(longer) or (len(words[0]) == start == 1 and function_number(longer)):
            start += 1
    # A row number or a dimension may stand before the last label.
    after_statistic = start > 0 and bool(read_label(words[start - 1]).statistics)
    for index in range(start, start if after_statistic else min(start + 3, len(words) - 1)):
        if parse(words[index]).form == "text" and all(word.isdecimal() for word in words[start:index]):
            dims = [f"D={word}" for word in words[start:index]] if start else []
            labels, values = words[:start] + dims, words[index:]
            while values and not parse(values[0]).is_value:
                labels.append(values.pop(0))
            break
    else:
        labels, values = words[:start], words[start:]
    prose = sum(parse(word).form == "text" for word in values) > len(values) / 2
    numeric_header = all(word.isdecimal() for word in values) and labels and heading_role(" ".join(labels))
    return (words, []) if prose or numeric_header else (labels, values)


def _label_columns(words: list[str], vocabulary: Vocabulary) -> tuple[str, str, str]:
    """The function, any other name, and the statistic."""
    whole = " ".join(words)
    if read_label(whole).no_result and not (words and function_number(words[0])):
        return "", "", whole
    end = len(words)
    while end and len(words) - end < 4 and _is_statistic(" ".join(words[end - 1 :]), words[end - 2 : end]):
        end -= 1
    names, statistic = words[:end], " ".join(words[end:])
    for length in range(min(len(names), 6), 0, -1):
        start = " ".join(names[:length])
        numbered = function_number(start) is not None and (length == 1 or len(names[0]) == length - 1 == 1)
        if numbered or vocabulary.is_function(start):
            return start, " ".join(names[length:]), statistic
    if not names or vocabulary.is_optimizer(names[-1]) or names[-1].isupper():
        return " ".join(names[:-1]), " ".join(names[-1:]), statistic
    return " ".join(names), "", statistic


def _settle_lone_names(
    labels: list[tuple[str, str, str]], vocabulary: Vocabulary
) -> list[tuple[str, str, str]]:
    """A name that is no known function is an optimizer's, if other lines have a function and an optimizer."""
    if not any(function and name for function, name, _ in labels):
        return [(function or name, "", statistic) for function, name, statistic in labels]
    return [
        (function, name, statistic)
        if name or vocabulary.names_function(function)
        else ("", function, statistic)
        for function, name, statistic in labels
    ]


def _is_statistic(text: str, last_two: list[str]) -> bool:
    return any(
        (label.statistics and not label.rest) or (label.no_result and " " not in label.name)
        for label in (read_label(text), read_label(" ".join(last_two)))
    )


def _signed(words: list[str], usual: int | None, marked: bool) -> list[str]:
    """A lone dash is a sign, a missing value or a mark: the number of columns decides."""
    if marked and _has_number(words):
        return [word for word in words if word not in _MARKS + _DASHES]
    if len(words) == usual:
        return words
    cells: list[str] = []
    for word in words:
        if cells and cells[-1] in _DASHES and parse(word).numbers:
            cells[-1] += word
        else:
            cells.append(word)
    return cells


def _header(line: str, words: list[str], vocabulary: Vocabulary) -> list[str]:
    whole = tidy(line)
    wide = [tidy(cell) for cell in re.split(r"\s{2,}", line.strip())]
    if len(wide) > 2:
        return wide
    is_prose = sum(word.islower() and not read_label(word).statistics for word in words) > len(words) / 3
    label = read_label(whole)
    if (
        vocabulary.is_function(whole)
        or (label.dim and not label.name)
        or (is_prose and not heading_role(words[0]))
    ):
        return [whole]
    cells, start = [], 0
    while start < len(words):
        length = next((n for n in (4, 3, 2) if _is_one_label(words[start : start + n], vocabulary)), 1)
        cells.append(" ".join(words[start : start + length]))
        start += length
    return cells


def _is_one_label(words: list[str], vocabulary: Vocabulary) -> bool:
    """Such as `Test function`, `Std Dev` or `Shekel 5`."""
    text = " ".join(words)
    label = read_label(text)
    one_statistic = len(label.statistics) == 1 and not label.rest and not read_label(words[-1]).statistics
    return bool(heading_role(text) or one_statistic or vocabulary.is_function(text))
