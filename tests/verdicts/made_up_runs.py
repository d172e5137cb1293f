"""A store of runs whose errors a test dictates."""

import numpy as np

from optaudit.problems.catalogue import get_problem


class MadeUpRuns:
    """`error(experiment)` is the typical error; runs scatter round it by `spread` on the log scale."""

    def __init__(self, error, spread=0.1):
        self.error, self.spread = error, spread

    def values(self, request):
        it = request.experiment
        scatter = np.exp(self.spread * np.random.default_rng(it.run_seed(0)).normal(size=request.runs))
        return get_problem(it.problem, it.dim, it.variant).minimum + self.error(it) * scatter


def algorithms(*names):
    return {name: {"basis": "stated", "why": "Made up."} for name in names}
