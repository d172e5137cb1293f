"""Raised text: an exponent, or the mark of a footnote."""

import re
from collections.abc import Iterable
from itertools import groupby

_FOOTNOTE = re.compile(r"^([-−]?\d+\.\d+(?:[eE][-−+]?\d+)?)\^[1-9]$")


def raised(runs: Iterable[tuple[str, bool]]) -> str:
    """Runs of text, each with whether it is raised, as one text: 10 with a raised 2 is 10^2 and not 102."""
    groups = groupby((run for run in runs if run[0]), key=lambda run: run[1])
    texts = ((is_raised, "".join(text for text, _ in group)) for is_raised, group in groups)
    whole = "".join(f"^{text}" if is_raised and text.strip() else text for is_raised, text in texts)
    return _FOOTNOTE.sub(r"\1", whole)
