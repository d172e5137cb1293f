"""Which stored runs are still those that today's code would make."""

from collections.abc import Iterable

from optaudit.errors import InputError
from optaudit.runs.experiment import Experiment
from optaudit.runs.simulate import simulate
from optaudit.runs.staleness import code_hashes
from optaudit.runs.store import RunStore


def current_experiments(store: RunStore, among: Iterable[Experiment] | None = None) -> list[Experiment]:
    """The experiments whose runs need not be made again.

    Files of the first release record no hash of their code. There the first run is made again, and must give
    the same curve and the same point to the last bit. Any optimizer file that is named is run as code.
    """
    wanted = store.experiments if among is None else among
    return [experiment for experiment in wanted if experiment in store and _is_current(store, experiment)]


def _is_current(store: RunStore, experiment: Experiment) -> bool:
    try:
        if experiment in store.codes:
            return store.codes[experiment] == code_hashes([experiment])[experiment]
        (fresh,) = simulate(experiment, runs=1)
    except InputError:  # the optimizer, the function or its data are not on this machine
        return False
    (stored,) = store.table(experiment, ["point", "curve", "curve_evaluations"]).slice(0, 1).to_pylist()
    return all(getattr(fresh, column).tolist() == values for column, values in stored.items())
