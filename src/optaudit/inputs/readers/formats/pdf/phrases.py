"""Join glyphs into words, and words into the phrases of a line. Gaps are measured, in ems; spaces are not
trusted."""

import re
from bisect import bisect_left
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from optaudit.inputs.notation import parse
from optaudit.inputs.readers.formats.pdf.geometry import Rect
from optaudit.inputs.readers.formats.pdf.glyphs import Glyph
from optaudit.inputs.readers.formats.pdf.signs import DASHES, UNKNOWN

_WORD_GAP = 0.14
_PHRASE_GAP = 0.62
_SAME_LINE = 0.3
_SIGNS = DASHES + "+" + UNKNOWN
_WHOLE_NUMBER = re.compile(rf"[{_SIGNS}]? ?\d{{1,3}}( \d{{3}})*|.*\.(\d{{3}} )*\d{{3}}")
# CJK journals set a wide point: `1. 07E-02` is one number.
_HALVED = re.compile(r"[^.]*\d\. \d[^.]*")
_BROKEN_WORD = re.compile(r"(?i)\b(?!(?:three|rank|signed|wall|high|fixed|real|non)-)[a-z]{2,}-$")
_PROSE_WORD = re.compile(r"\b[a-z]{2,}\b|[\u4e00-\u9fff]{2}")


@dataclass(slots=True, eq=False)
class Phrase(Rect):
    """Text with no wide gap in it: a word, a cell, or a line of prose. Raised text follows a caret."""

    text: str
    baseline: float
    size: float
    words: list["Phrase"] = field(default_factory=list)
    doubt: str = ""

    @property
    def is_number(self) -> bool:
        """Whether it stands for one, even if it is damaged or missing."""
        return parse(self.text.replace(UNKNOWN, "-")).is_value

    @property
    def has_digits(self) -> bool:
        return _has_digits(self.text)

    @property
    def is_prose(self) -> bool:
        return self.width > 14 * self.size and len(_PROSE_WORD.findall(self.text)) >= 4


@lru_cache(maxsize=2**14)
def _has_digits(text: str) -> bool:
    return any(map(str.isdecimal, text)) and parse(text.replace(UNKNOWN, "-")).is_value


def join_words(glyphs: list[Glyph]) -> list[Phrase]:
    """In the file's order, which is usually the order of reading."""
    words: list[Phrase] = []
    last = None
    raised = False
    for glyph in glyphs:
        text, left, right, baseline, size = glyph
        word = words[-1] if words else None
        if word and last and _continues(word, last, glyph):
            ligature = left == last.left and text.isalpha()
            if (
                text == last.text
                and left < min(last.left + 0.1 * size, last.right - 0.1 * size)
                and not ligature
            ):
                continue  # printed twice, to look bold
            was_raised, raised = raised, word.baseline - baseline > 0.2 * word.size
            lowered = baseline - word.baseline > 0.1 * word.size and size < 0.9 * word.size
            after_digit = last.text.isdecimal() and abs(last.baseline - baseline) > 0.1 * word.size
            apart = "^" if raised and not was_raised else "_" if lowered and after_digit else ""
            word.text += apart + text
            word.right = max(word.right, right)
        else:
            raised = False
            words.append(
                Phrase(left, baseline - 0.8 * size, right, baseline + 0.2 * size, text, baseline, size)
            )
        last = glyph
    return words


def _continues(word: Phrase, last: Glyph, glyph: Glyph) -> bool:
    return (
        last.left - 0.1 * word.size <= glyph.left < word.right + _WORD_GAP * word.size
        and abs(glyph.baseline - word.baseline) < 0.6 * word.size
        and not (glyph.size > 1.2 * word.size and abs(glyph.baseline - word.baseline) > 0.1 * glyph.size)
    )


def join_lines(words: list[Phrase]) -> list[list[Phrase]]:
    """The lines from the top down, each with its phrases from the left."""
    lines: list[list[Phrase]] = []
    for word in sorted(_with_scripts(words), key=lambda word: word.baseline):
        if lines and word.baseline - lines[-1][0].baseline < _SAME_LINE * min(word.size, lines[-1][0].size):
            lines[-1].append(word)
        else:
            lines.append([word])
    return [_phrases(sorted(line, key=lambda word: word.left)) for line in lines]


def _with_scripts(words: list[Phrase]) -> list[Phrase]:
    """Put each exponent or index that the file sets apart back on its word."""
    by_end = sorted(words, key=lambda word: word.right)
    ends = [word.right for word in by_end]
    kept = []
    hosts: dict[Phrase, Phrase] = {}
    for word in sorted(words, key=lambda word: word.left):
        near = by_end[bisect_left(ends, word.left - 0.45 * word.size) : bisect_left(ends, word.left + 1)]
        for before in near:
            host = hosts.get(before, before)
            rise = (host.baseline - word.baseline) / host.size
            smaller = word.size < 0.9 * host.size
            if host.left < word.left and (0.2 < rise < 0.62 or -0.4 < rise < -0.08) and smaller:
                mark = "^" if rise > 0 else "_" if host.text[-1].isdecimal() else ""
                host.text += ("" if before in hosts else mark) + word.text
                host.right = max(host.right, word.right)
                hosts[word], word.text = host, ""
                break
        else:
            kept.append(word)
    return kept


def _phrases(words: list[Phrase]) -> list[Phrase]:
    gaps = [(after.left - word.right) / max(word.size, after.size) for word, after in pairwise(words)]
    groups = [[words[0]]]
    for word, gap, next_gap in zip(words[1:], gaps, [*gaps[1:], _PHRASE_GAP], strict=False):
        if gap < _WORD_GAP or (gap < _PHRASE_GAP and not _starts_number(groups[-1], word, gap, next_gap)):
            groups[-1].append(word)
        else:
            groups.append([word])
    return [joined(group) for group in groups]


def _starts_number(before: list[Phrase], word: Phrase, gap: float, next_gap: float) -> bool:
    """In a tight table, no more than a space stands between two cells."""
    if len(before) > 5 or not (word.text[0].isdecimal() or word.text[0] in _SIGNS):
        return False
    text = joined(before).text.replace(". ", ".")
    if not parse(text.replace(UNKNOWN, "-")).numbers:
        return False
    if word.text in _SIGNS:
        return next_gap < gap - 0.05
    if _HALVED.fullmatch(f"{text} {word.text}"):
        return False
    grouped = gap < 0.36 and _WHOLE_NUMBER.fullmatch(text) and re.match(r"\d{3}(?!\d)", word.text)
    return not grouped and not re.search("[×x] ?10$", text)


def joined(parts: list[Phrase]) -> Phrase:
    """Words of a line, or the lines of a cell, as one phrase."""
    first = parts[0]
    text = first.text
    for before, part in pairwise(parts):
        touching = abs(part.left - before.right) < _WORD_GAP * part.size
        hyphenated = part.baseline > before.bottom and before.text.endswith("-")
        if hyphenated and part.text[0].islower() and _BROKEN_WORD.search(text):
            text = text[:-1]
        text += part.text if touching or hyphenated else f" {part.text}"
    return Phrase(
        min(part.left for part in parts),
        min(part.top for part in parts),
        max(part.right for part in parts),
        max(part.bottom for part in parts),
        text,
        first.baseline,
        first.size,
        [word for part in parts for word in part.words or [part]],
        next((part.doubt for part in parts if part.doubt), ""),
    )
