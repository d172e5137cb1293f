"""What a finding rests on. Each premise is stated, confirmed by the numbers, or guessed."""

import re
from dataclasses import dataclass
from typing import Literal

from optaudit.checks.rules.check import Premise

# "cells" is that each number was read whole, and under its own labels.
PremiseName = Premise | Literal["cells"]
Certainty = Literal["stated", "confirmed", "guessed"]

TRUST_READING = "--trust-reading"
# Where nothing gives the runs or the dimension, `impossible` must hold up to here.
FAR_LIMIT = 10_000


@dataclass(frozen=True, slots=True)
class Ground:
    """Why a premise is believed."""

    certainty: Certainty
    words: str  # a sentence without its full stop
    option: str  # the one that settles or overrules it
    by_user: bool = False

    @property
    def guessed(self) -> bool:
        return self.certainty == "guessed"

    @property
    def sentence(self) -> str:
        return f"{self.words} ({self.option})."


def given(words: str, option: str) -> Ground:
    return Ground("stated", f"{words}, as you say", option, by_user=True)


def without_option(sentence: str) -> str:
    """For a reader who does not run the command."""
    return re.sub(r" \(--[^)]*\)", "", sentence)
