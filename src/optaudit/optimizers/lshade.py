"""L-SHADE as minionpy has it: a yardstick that none of our code implements."""

import numpy as np

from optaudit.engine.compile import Floats
from optaudit.optimizers import minion
from optaudit.optimizers.python_search import BudgetedObjective
from optaudit.optimizers.spec import Optimizer, Step


def search(
    f: BudgetedObjective,
    lower: Floats,
    upper: Floats,
    population: int,
    iterations: int,
    rng: np.random.Generator,
) -> None:
    minion.spend_budget("LSHADE", f, lower, upper, rng)


OPTIMIZER = Optimizer(
    name="L-SHADE",
    title="Success-History Adaptive Differential Evolution with Linear Population Reduction",
    citation="Tanabe and Fukunaga (2014), as minionpy implements it",
    search=search,
    cost=minion.cost,
    min_population=1,
    yardstick=True,
    missing=minion.missing,
    steps=(Step("Run minionpy's LSHADE with its defaults, restarting it until the budget is spent"),),
)
