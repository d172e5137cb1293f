"""The last line of a job's log: the CPU time and memory that the job took."""

import json
import resource
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

PREFIX = "usage: "
FORMAT_VERSION = 1


class Usage:
    """CPU seconds by phase. Make it once the imports are done: all before counts as start-up."""

    def __init__(self) -> None:
        self._phases = {"start_up": time.process_time()}

    @contextmanager
    def phase(self, name: str) -> Iterator[None]:
        started = time.process_time()
        yield
        self._phases[name] = self._phases.get(name, 0.0) + time.process_time() - started

    def log(self, step: str) -> None:
        seconds = {name: round(value, 3) for name, value in self._phases.items()}
        workers = resource.getrusage(resource.RUSAGE_CHILDREN)
        total = time.process_time() + workers.ru_utime + workers.ru_stime
        line = {
            "format_version": FORMAT_VERSION,
            "step": step,
            "cpu_seconds": {"total": round(total, 3), **seconds},
            "peak_mb": round(_peak_bytes() / 1e6),
        }
        print(PREFIX + json.dumps(line), file=sys.stderr)


def _peak_bytes() -> int:
    # On Linux, getrusage would count the memory of Snakemake, from which this process was forked.
    status = Path("/proc/self/status")
    for line in status.read_text().splitlines() if status.exists() else ():
        if line.startswith("VmHWM:"):
            return int(line.split()[1]) * 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
