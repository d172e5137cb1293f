"""The running text of a page, paragraph by paragraph."""

import re

from optaudit.inputs.readers.formats.pdf.phrases import Phrase
from optaudit.inputs.readers.grid import Passage

_CJK = re.compile("[\u4e00-\u9fff]")


def read_prose(words: list[Phrase], page: int) -> list[Passage]:
    """`words` are in the file's order, in which a paragraph runs on from one column to the next."""
    paragraphs: list[list[str]] = []
    last = None
    for word in (word for word in words if word.text):
        texts = paragraphs[-1] if paragraphs else []
        if last is None or _starts_paragraph(last, word):
            paragraphs.append([word.text])
        elif word.left < last.left and texts[-1].endswith("-") and word.text[0].islower():
            texts[-1] = texts[-1][:-1] + word.text
        elif _CJK.match(texts[-1][-1]) and _CJK.match(word.text):  # such text has no spaces
            texts[-1] += word.text
        else:
            texts.append(word.text)
        last = word
    return [Passage(" ".join(texts), page) for texts in paragraphs if len(texts) > 1 or _CJK.match(texts[0])]


def _starts_paragraph(last: Phrase, word: Phrase) -> bool:
    step = (word.baseline - last.baseline) / max(word.size, last.size)
    runs_on = word.text[0].islower() or (last.text[-1].islower() and word.text[0].isdecimal())
    return not runs_on and (step > 2.6 or step < -1 or (step > 1.6 and last.text.endswith(".")))
