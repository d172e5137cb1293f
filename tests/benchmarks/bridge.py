"""What the bridge to Octave costs: python -m tests.benchmarks.bridge"""

import sys
import tempfile
import time
from pathlib import Path

import psutil

from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import minimise
from optaudit.problems.catalogue import get_problem
from tests.benchmarks.common import machine, table

EVALUATIONS = 10_000
REPEATS = 5
MOST_MICROSECONDS = 100
# It does nothing but ask, so all of its time is the bridge's and the objective's.
PROGRAM = """function asks(N, T, lb, ub, dim, fobj)
x = rand(1, dim);
for k = 1:N * T
  y = fobj(x);
end
"""


def octaves() -> list[psutil.Process]:
    return [child for child in psutil.Process().children() if "octave" in child.name()]


def timed(file: Path, dim: int, iterations: int) -> tuple[float, float]:
    """Seconds on the clock, and of CPU in both processes."""

    def clocks() -> tuple[float, float]:
        return time.perf_counter(), time.process_time() + sum(sum(it.cpu_times()[:2]) for it in octaves())

    optimizer, problem = get_optimizer("asks", file), get_problem("classical:F1", dim)
    before = clocks()
    minimise(optimizer, problem, population=1, iterations=iterations, seed=0)
    return tuple(after - start for after, start in zip(clocks(), before, strict=True))


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "asks.m")
        file.write_text(PROGRAM)
        timed(file, 10, 1)
        started = {it.pid for it in octaves()}
        empty = min(timed(file, 10, 1)[0] for _ in range(REPEATS))
        costs = {
            dim: [
                1e6 * part / EVALUATIONS
                for part in min(timed(file, dim, EVALUATIONS) for _ in range(REPEATS))
            ]
            for dim in (10, 30, 100)
        }
        started |= {it.pid for it in octaves()}
    print(f"{machine()}. The least of {REPEATS} runs of {EVALUATIONS:,} evaluations of the sphere.\n")
    rows = ([dim, *(f"{part:.0f}" for part in cost)] for dim, cost in costs.items())
    print(table(["Dimension", "µs an evaluation", "CPU µs, both processes"], rows))
    print(f"{len(started)} Octave made all {1 + 4 * REPEATS} runs. An empty run takes {1000 * empty:.0f} ms.")
    return int(len(started) != 1 or any(wall > MOST_MICROSECONDS for wall, _ in costs.values()))


if __name__ == "__main__":
    sys.exit(main())
