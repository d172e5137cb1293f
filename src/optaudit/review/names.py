"""The functions and optimizers that optaudit knows by name. Looking them up compiles nothing."""

import re
from functools import lru_cache

from optaudit.inputs.labels import Vocabulary, read_label
from optaudit.optimizers.names import name_key, optimizer_keys
from optaudit.problems.catalogue import SUITES, find_by_name


def function_named(suite: str, text: str) -> str | None:
    # In "Schwefel P2.22", the P stands for problem.
    return find_by_name(suite, re.sub(r"\bP(?=\d\.\d)", "", text))


@lru_cache(maxsize=2**12)
def is_function(text: str) -> bool:
    # A look-up is slow, so what cannot be a name is turned away first.
    if not re.search(r"[^\W\d_]{4}", text) or re.match(r"(?i)T?F\d", text) or not read_label(text).rest:
        return False
    return any(function_named(suite, text) for suite in SUITES)


def is_optimizer(text: str) -> bool:
    return name_key(text) in optimizer_keys()


VOCABULARY = Vocabulary(is_function, is_optimizer)
