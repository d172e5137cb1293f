"""CSV and its kin, which include a table copied from a web page or a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import islice

from optaudit.errors import InputError
from optaudit.inputs.labels import is_caption
from optaudit.inputs.notation import COUNTS, parse
from optaudit.inputs.readers.formats.align import align
from optaudit.inputs.readers.formats.pasted import split_words
from optaudit.inputs.readers.grid import TextGrid, tidy
from optaudit.inputs.readers.limits import check_cells

_NAMES = {"\t": "TSV", ";": "CSV with semicolons", "|": "text separated by bars", ",": "CSV"}
_SAMPLE_LINES = 300
_SAMPLE_WIDTH = 1000


def read_delimited(text: str) -> tuple[str, TextGrid] | None:
    """None if no delimiter sets numbers apart."""
    declared = re.match(r'"?sep=([^"\n])"?\n', text, re.IGNORECASE)
    text = text[declared.end() - 1 :] if declared else text
    delimiter = declared[1] if declared else _delimiter(text)
    if delimiter is None:
        return None
    check_cells(text.count(delimiter) // 2)  # half may stand within quotes
    rows, cells = [], 0
    for row in _rows(text, delimiter):
        cells += len(row)
        check_cells(cells)
        rows.append(
            [tidy(re.sub(r'^="(.*)"$', r"\1", field) if field[:1] == "=" else field) for field in row]
        )
    return _NAMES.get(delimiter, "CSV"), align(rows)


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    lines = text.split("\n")
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    start = 0
    try:
        for row in reader:
            # A stray quote swallows the lines after it, numbers and all. Then no quote ends a field.
            if any("\n" in field for field in row):
                source = io.StringIO("\n".join(map(str.rstrip, lines[start : reader.line_num])))
                list(csv.reader(source, delimiter=delimiter, skipinitialspace=True, strict=True))
            yield row
            start = reader.line_num
    except csv.Error as error:
        raise InputError(f"line {start + 1}: a quotation mark is not closed ({error})") from error


def _delimiter(text: str) -> str | None:
    """The delimiter that sets most numbers apart. Commas and spaces stand within cells too, so they yield."""
    # What stands in quotes over several lines is one cell, however many numbers it holds.
    text = re.sub(r'(?<![^,;\t\n])"[^"]*"(?![^,;\t\n])', lambda it: "text" if "\n" in it[0] else it[0], text)
    telling = (line[:_SAMPLE_WIDTH] for line in text.split("\n") if re.search(r"[\d,]", line))
    lines = list(islice(telling, _SAMPLE_LINES))
    scores = {}
    for delimiter in _NAMES:
        rows = (
            next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            for line in lines
            if delimiter in line
        )
        scores[delimiter] = _count_numbers(field for row in rows if len(row) > 1 for field in row)
    by_spaces = _count_numbers(word for line in lines for word in split_words(line))
    plain = max("\t;|", key=lambda delimiter: scores[delimiter])
    if scores[plain] and scores[plain] * 2 >= scores[","] and scores[plain] * 4 >= by_spaces:
        return plain
    divides_a_header = any(re.search(r"(?<!\d),|,(?!\d)", line) for line in lines if not is_caption(line))
    is_matrix = any(re.search(r"\.\d+(?:[eE][-+]?\d+)?,-?\d+\.\d", line) for line in lines)
    return "," if (divides_a_header or is_matrix) and scores[","] and scores[","] * 2 >= by_spaces else None


def _count_numbers(fields: Iterable[str]) -> int:
    return sum(len(parse(tidy(field)).numbers) or bool(COUNTS.fullmatch(field)) for field in fields)
