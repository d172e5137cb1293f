"""Find the captions of tables, and tell them from sentences that start with "Table 3"."""

import re
from dataclasses import dataclass

from optaudit.inputs.readers.formats.pdf.geometry import Rect
from optaudit.inputs.readers.formats.pdf.phrases import Phrase, joined

_LABEL = re.compile(
    r"(?:(?i:supplementary|appendix) )?(续)? ?(?:T ?(?:able|ABLE|ab\.|A B L E|abla|abela|abelle|ableau)|表) ?"
    r"((?:[A-Z][.-]? ?)?\d+(?:[.-]\d+)?[a-z]?|[IVXL]+)(?![A-Za-z\d])"
)
_SENTENCE = re.compile(r" ?(?:[,;)]|(?!cont|p ?[-−–]? ?val)[a-z]{2}|[为中是给所可的和列显展]|分别|.*。)")
_CONTINUED = re.compile(r"(?i)\bcont(?:inued|inue|d|\.|$)|续")
_FIGURE = re.compile(r"(?:F ?(?:ig(?:ure)?|IG(?:URE)?)\.?|图) ?\d+(?:[.:]|$| ?[A-Z\u4e00-\u9fff])")
_MOST_LINES = 8


@dataclass(eq=False)
class Caption:
    number: str
    parts: list[Phrase]
    is_below: bool = False  # its table

    @property
    def title(self) -> str:
        return _LABEL.sub("", self.whole.text, count=1).strip(" .:|")

    @property
    def whole(self) -> Phrase:
        return joined(self.parts)

    @property
    def continues(self) -> bool:
        return _CONTINUED.search(self.whole.text) is not None


def is_figure_caption(phrase: Phrase) -> bool:
    return _FIGURE.match(phrase.text) is not None


def find_captions(lines: list[list[Phrase]], rules: list[Rect]) -> list[Caption]:
    captions = []
    for index, line in enumerate(lines):
        for position, phrase in enumerate(line):
            label = _LABEL.match(phrase.text)
            if not label or _SENTENCE.match(phrase.text, label.end()):
                continue
            if _inside_paragraph(phrase, line[:position], lines[max(index - 3, 0) : index]):
                continue
            parts = _first_line(line[position:], alone=len(phrase.text) < label.end() + 3)
            if len(parts) > 1 and _SENTENCE.match(joined(parts).text, label.end()):
                continue
            _add_lines(parts, lines[index + 1 : index + 3 * _MOST_LINES], rules)
            captions.append(Caption(label[2].replace(" ", ""), parts))
    return captions


def _inside_paragraph(phrase: Phrase, before: list[Phrase], above: list[list[Phrase]]) -> bool:
    if before and phrase.left - before[-1].right < 1.2 * phrase.size and not before[-1].text.isdecimal():
        return True
    return any(
        other.is_prose
        and other.overlap(phrase) > 0
        and phrase.baseline - other.baseline < 1.5 * phrase.size
        and abs(other.size - phrase.size) < 0.3
        and not other.text.endswith((".", ":"))
        for line in above
        for other in line
    )


def _first_line(phrases: list[Phrase], *, alone: bool) -> list[Phrase]:
    parts = phrases[:1]
    for phrase in phrases[1:]:
        widest = 3 if alone and len(parts) == 1 else 1.2
        if phrase.left - parts[-1].right > widest * phrase.size:
            break
        parts.append(phrase)
    return parts


def _add_lines(parts: list[Phrase], lines: list[list[Phrase]], rules: list[Rect]) -> None:
    for line in lines:
        so_far, last = joined(parts), parts[-1]
        under = [phrase for phrase in line if phrase.overlap(so_far) > 0]
        if not under:
            continue
        start = line.index(under[0])
        more = _first_line(line[start:], alone=False)
        text, size = joined(more), last.size
        aligned = abs(text.left - so_far.left) < 5 * size or abs(text.centre - so_far.centre) < size
        ruled_off = any(
            last.baseline < rule.middle < text.baseline and rule.overlap(text) > 0 for rule in rules
        )
        beside = [phrase for phrase in line[start + len(more) :] if not phrase.is_prose]
        has_table_beside = any(
            rule.left > text.right and abs(rule.middle - so_far.top) < 2 * size for rule in rules
        )
        is_row = len(text.words) < 4 and bool(beside) and not has_table_beside
        too_far = text.baseline - last.baseline > 1.7 * size or len(parts) > 2 * _MOST_LINES
        if too_far or ruled_off or is_row or not aligned or under[-1] not in more or _LABEL.match(text.text):
            return
        parts += more
