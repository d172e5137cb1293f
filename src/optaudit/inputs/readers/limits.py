"""How much input is read. Each limit is checked before the work that it bounds."""

from optaudit.errors import InputError

MOST_BYTES = 20 * 2**20
MOST_PDF_BYTES = 100 * 2**20  # a paper carries its figures
MOST_UNPACKED_BYTES = 100 * 2**20
MOST_PAGES = 200
MOST_PAGE_CHARACTERS = 50_000
MOST_CELLS = 1_000_000
# Longer text is prose: no pattern for a label or a number is tried on it.
LONGEST_LABEL = 200


def check_cells(count: int) -> None:
    if count > MOST_CELLS:
        raise InputError(f"more than {MOST_CELLS:,} cells, which is the limit; split the table")
