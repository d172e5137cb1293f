"""Regenerate and audit the tables of optimizer papers.

`problem`, `run`, `check` and `InputError` are public. Everything else in the package is private.
"""

from importlib import import_module
from typing import Any

# Loaded on first use: `check` must not wait for Numba, and runs must not depend on the readers' source.
_PUBLIC = {
    "InputError": ("optaudit.errors", "InputError"),
    "check": ("optaudit.review.check", "check"),
    "problem": ("optaudit.problems.catalogue", "get_problem"),
    "run": ("optaudit.runs.repeat", "run"),
}


def __getattr__(name: str) -> Any:
    if name not in _PUBLIC:
        raise AttributeError(f"module 'optaudit' has no attribute {name!r}")
    module, attribute = _PUBLIC[name]
    return getattr(import_module(module), attribute)


def __dir__() -> list[str]:
    return list(_PUBLIC)
