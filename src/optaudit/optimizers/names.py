"""Which optimizers the package has, told without importing one: that would load Numba."""

import pkgutil
import re
from functools import cache
from pathlib import Path

# Every other module of this package defines the optimizer that it is named after. A test holds this true.
_SUPPORT = {
    "budget",
    "failures",
    "minion",
    "names",
    "python_search",
    "registry",
    "run",
    "spec",
    "steps",
    "user_file",
}


def name_key(name: str) -> str:
    """What is left of a name whatever its spelling: CMA-ES is cmaes."""
    return re.sub(r"[\s_-]", "", name).lower()


@cache
def optimizer_keys() -> frozenset[str]:
    modules = pkgutil.iter_modules([str(Path(__file__).parent)])
    return frozenset(name_key(it.name) for it in modules if not it.ispkg and it.name not in _SUPPORT)
