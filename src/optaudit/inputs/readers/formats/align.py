"""Put rows of unequal length into columns. Copying a table loses the blanks that merged cells stood for."""

from collections import Counter
from collections.abc import Iterator

from optaudit.inputs.labels import heading_role, is_caption, read_label
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.grid import TextGrid

_SECTION_WORDS = 3  # as in "Unimodal test functions", which heads rows and not columns


def align(rows: list[list[str]]) -> TextGrid:
    misaligned: dict[int, str] = {}
    headed_width = 0  # of the last table whose header named each column
    for header, body in _tables(rows):
        full = _full_rows([rows[index] for index in header], [rows[index] for index in body])
        width = max(map(_filled_length, full))
        left = Counter(map(_first_value, full)).most_common(1)[0][0]
        for index in body:
            row = rows[index]
            lost = len(full[0]) - len(row)
            if lost > 0 and _first_value(row) == left - lost:
                rows[index] = [""] * lost + row
            elif len(row) < width or any(row[len(full[0]) :]):
                counts = f"{len(row)} cells where the table has {len(full[0])}"
                misaligned[index] = f"it has {counts}, so they may have shifted"
        for index in header:
            row = rows[index]
            # Blanks, or the length of the other rows, show that a header row is in place already.
            in_place = width <= len(row) <= len(full[0]) or not all(row[left:])
            if placed := row if in_place else _placed(row, left, width, spread=index != header[-1]):
                rows[index] = placed
                headed_width = width if all(placed[left:width]) else headed_width
            elif index != header[-1] or (headed_width == width and len(row) <= _SECTION_WORDS):
                rows[index] = [" ".join(row)]
            else:
                cause = f"its {width - left} values do not match the names in row {index + 1}"
                misaligned |= dict.fromkeys(body, cause)
    return TextGrid(rows, misaligned=misaligned)


def _first_value(row: list[str]) -> int:
    return next((column for column, text in enumerate(row) if parse(text).is_value), len(row))


def _filled_length(row: list[str]) -> int:
    return max(column for column, text in enumerate(row) if text) + 1


def _tables(rows: list[list[str]]) -> Iterator[tuple[list[int], list[int]]]:
    """The indices of each run of header rows, and of the rows of numbers after it."""
    header: list[int] = []
    body: list[int] = []
    for index, row in enumerate(rows):
        if not any(row[1:]) or is_caption(row[0]):
            continue
        if any(parse(text).numbers for text in row) and (body or not _is_numeric_header(row, header)):
            body.append(index)
        elif _first_value(row) == len(row) or not body:
            if body:
                yield header, body
                header, body = [], []
            header.append(index)
    if body:
        yield header, body


def _is_numeric_header(row: list[str], header: list[int]) -> bool:
    if not all(text.isdecimal() and text != "0" for text in row[1:] if text):
        return False
    return heading_role(row[0]) is not None or (bool(header) and (not row[0] or _rises(row)))


def _rises(row: list[str]) -> bool:
    numbers = [int(text) for text in row if text.isdecimal() and len(text) < 9]
    return len(numbers) == len(row) and numbers[0] > 1 and numbers == sorted(set(numbers))


def _full_rows(header: list[list[str]], body: list[list[str]]) -> list[list[str]]:
    """The rows that have lost and gained nothing. They are of one length."""
    widest = max(map(len, header), default=0)
    start = _first_value(body[0])
    if like_header := [row for row in body if len(row) == widest and _first_value(row) >= start]:
        return like_header
    # Rows under a merged label are the shorter ones, and often the more common.
    values = Counter(len(row) - _first_value(row) for row in body).most_common(1)[0][0]
    length = max(len(row) for row in body if len(row) - _first_value(row) == values)
    return [row for row in body if len(row) == length]


def _placed(row: list[str], left: int, width: int, *, spread: bool) -> list[str] | None:
    """A header row over its columns, if its names fit them."""
    count = width - left
    for start in range(min(len(row), left + 3) + 1):
        corner, names = (row[:start] + [""] * left)[:left], row[start:]
        headed = all(not text or heading_role(text) for text in row[:start])
        # Any word may head a label column, but the first of too many statistics is no such word.
        if len(names) == count and (headed or (start <= left and not read_label(row[start - 1]).statistics)):
            return None if heading_role(names[0]) in ("problem", "statistic") else corner + names
        if spread and headed and names and not heading_role(names[0]) and count % len(names) == 0:
            return corner + [text for name in names for text in [name] + [""] * (count // len(names) - 1)]
    return None
