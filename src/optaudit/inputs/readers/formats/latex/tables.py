"""The tabulars of a document, with their captions and the text around them."""

import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from optaudit.inputs.readers.formats.flow import Flow
from optaudit.inputs.readers.formats.latex.source import printed_source
from optaudit.inputs.readers.formats.latex.text import BEGIN, END, GROUP, cell_text, running_text
from optaudit.inputs.readers.grid import Extraction, Omission, TextGrid, tidy
from optaudit.inputs.readers.limits import check_cells

_TOKEN = re.compile(
    rf"(?P<begin>{BEGIN})|(?P<end>{END})"
    r"|(?P<row>(?:\\\\\*?|\\tabularnewline)(?: ?\[[-+\d. ]*(?:[a-z]{2}|\\[a-zA-Z]+) ?\])?)|\\.|[&{}]"
)
_CAPTION = re.compile(
    rf"\\(?:sub|table|top)?caption(?:of\s*\{{\w+\}})?\*?(?:\[[^\]]{{0,200}}\])?\s*({GROUP})"
)
_FLOAT_EDGE = re.compile(r"\\(?:begin|end) ?\{(?:(?:sideways|wrap)?table|figure)\*?\}")
_SECTION = re.compile(rf"\\((?:sub){{0,2}})section\*?\s*({GROUP})")
_SPAN = re.compile(r"\\multicolumn\s*\{?\s*(\d{1,3})")
_NEAR = 300  # characters between a tabular and a caption that no float ties to it


@dataclass
class _Tabular:
    start: int
    end: int = 0
    rows: list[list[str]] = field(default_factory=lambda: [[]])  # the source of each cell
    caption: str = ""
    fault: str = ""


def read_latex(text: str) -> Extraction:
    check_cells(text.count("&"))
    flow = Flow()
    is_fragment = not re.search(BEGIN, text)
    text = printed_source(text, flow.skipped)
    check_cells(text.count("&"))
    if is_fragment and "\\begin{document}" not in text:
        text = rf"\begin{{tabular}}{{l}}{text}\end{{tabular}}"  # rows pasted without their frame
    tabulars = list(_tabulars(text))
    _give_captions(tabulars, text)
    position = max(text.find("\\begin{document}"), 0)
    for number, tabular in enumerate(tabulars, start=1):
        _add_prose(flow, text[position : tabular.start])
        position = tabular.end
        if tabular.fault:
            flow.unread.append(Omission(f"table {number}", tabular.fault))
        flow.add_table(_grid([] if tabular.fault else tabular.rows, tabular.caption))
    _add_prose(flow, text[position:])
    for name in dict.fromkeys(re.findall(r"\\(?:input|include)\s*\{([^{}]{1,200})\}", text)):
        flow.skipped.append(Omission(tidy(name), "it is another file, so check it by itself"))
    return flow.extraction("LaTeX", captioned=True)


def _add_prose(flow: Flow, source: str) -> None:
    first, *sections = _SECTION.split(_CAPTION.sub("", source))
    flow.add_text(running_text(first))
    for depth, title, text in zip(sections[::3], sections[1::3], sections[2::3], strict=True):
        flow.add_text(running_text(title), level=2 + depth.count("sub"))
        flow.add_text(running_text(text))


def _tabulars(text: str) -> Iterator[_Tabular]:
    """The outermost ones."""
    tabular = _Tabular(0)
    nesting = braces = start = 0
    for token in _TOKEN.finditer(text):
        kind = token.lastgroup or token[0]
        if kind == "begin":
            nesting += 1
            if nesting == 1:
                tabular, braces, start = _Tabular(token.start()), 0, token.end()
        elif nesting and kind in "{}":
            braces += 1 if kind == "{" else -1
        elif nesting == 1 and (kind == "end" or (kind in ("row", "&") and not braces)):
            if braces:
                tabular.fault = f"in row {len(tabular.rows)}, the braces do not match"
            tabular.rows[-1].append(text[start : token.start()])
            start = token.end()
            if kind == "row":
                tabular.rows.append([])
            elif kind == "end":
                nesting, tabular.end = 0, token.end()
                yield tabular
        elif nesting and kind == "end":
            nesting -= 1
    if nesting:
        yield _Tabular(tabular.start, len(text), fault="the tabular is not closed with \\end")


def _give_captions(tabulars: list[_Tabular], text: str) -> None:
    edges = list(_FLOAT_EDGE.finditer(text))
    starts = [edge.start() for edge in edges]
    captions, tables = defaultdict(list), defaultdict(list)  # by the stretch between two edges of floats
    for caption in _CAPTION.finditer(text):
        captions[bisect(starts, caption.start())].append(caption)
    for tabular in tabulars:
        tables[bisect(starts, tabular.start)].append(tabular)
    for stretch, members in tables.items():
        texts = [running_text(caption[1]) for caption in captions[stretch]]
        if not stretch or "begin" not in edges[stretch - 1][0]:
            for caption, words in zip(captions[stretch], texts, strict=True):
                after = bisect(members, caption.start(), key=lambda it: it.start)
                gaps = {
                    max(it.start - caption.end(), caption.start() - it.end): it
                    for it in members[max(after - 1, 0) : after + 1]
                }
                if min(gaps) < _NEAR:
                    gaps[min(gaps)].caption = gaps[min(gaps)].caption or words
            continue
        shared = ""
        if len(texts) in (1, len(members) + 1):
            opening = text[starts[stretch - 1] : captions[stretch][0].start()]
            shared = texts.pop(-1 if re.search(r"\\begin ?\{(?:subtable|minipage|tabular)", opening) else 0)
        for index, tabular in enumerate(members):
            tabular.caption = f"{shared} {texts[index]}" if len(texts) == len(members) else shared


def _grid(sources: list[list[str]], caption: str) -> TextGrid:
    rows, cells = [], 0
    for source_row in sources:
        row: list[str] = []
        for source in source_row:
            span = _SPAN.search(source)
            row += [cell_text(source.strip())] + [""] * (int(span[1]) - 1 if span else 0)
            check_cells(cells + len(row))
        cells += len(row)
        rows.append(row)
    return TextGrid(rows, caption=caption)
