"""How far the workflow has come, in the seconds that its jobs are expected to take."""

import sys
import time
from dataclasses import dataclass
from pathlib import Path

from tqdm import tqdm

_MOST_CREDIT = 0.9  # of a job that is still running
_LEAST_FOR_A_FORECAST = 0.02
_SECONDS_BETWEEN_LINES = 30


@dataclass
class WatchedJob:
    """A job starts its log when it starts, and writes its output when it ends."""

    output: Path
    log: Path
    seconds: float
    started: float | None = None
    finished: bool = False


class WorkflowProgress:
    def __init__(self, jobs: list[WatchedJob], since: float) -> None:
        """Files older than `since` are those of an earlier run."""
        self.jobs, self._since = jobs, since
        self._total = sum(job.seconds for job in jobs) or 1.0
        self._expected = self._taken = 0.0  # of the finished jobs
        self.share = 0.0

    def look(self, now: float) -> None:
        running = []
        for job in (job for job in self.jobs if not job.finished):
            if job.started is None and self._is_new(job.log):
                job.started = now
            if self._is_new(job.output):
                job.finished = True
                self._expected += job.seconds
                self._taken += now - (job.started or now)
            elif job.started is not None:
                running.append((now - job.started, job.seconds))
        speed = self._expected / self._taken if self._taken > 10 else 1.0
        credit = sum(min(elapsed * speed, _MOST_CREDIT * seconds) for elapsed, seconds in running)
        self.share = max(self.share, (self._expected + credit) / self._total)

    def _is_new(self, path: Path) -> bool:
        try:
            return path.stat().st_mtime >= self._since
        except OSError:
            return False

    def unfinished_logs(self) -> list[Path]:
        return [job.log for job in self.jobs if self._is_new(job.log) and not self._is_new(job.output)]

    def time_left(self, now: float) -> str:
        if self.share < _LEAST_FOR_A_FORECAST:
            return "starting"
        seconds = (now - self._since) * (1 - self.share) / self.share
        return f"about {seconds / 60:.0f} min left" if seconds >= 60 else "under a minute left"


class ProgressDisplay:
    """A bar on a terminal, and else a plain line now and then."""

    def __init__(self) -> None:
        shape = "{percentage:3.0f}% |{bar}| {elapsed} gone, {desc}"
        self._bar = tqdm(total=1, bar_format=shape, leave=False) if sys.stderr.isatty() else None
        self._last_line = time.time()

    def show(self, progress: WorkflowProgress, now: float) -> None:
        if self._bar is not None:
            self._bar.n = min(progress.share, 0.99)
            self._bar.set_description_str(progress.time_left(now))
        elif now - self._last_line >= _SECONDS_BETWEEN_LINES:
            self._last_line = now
            print(
                f"{min(progress.share, 0.99):.0%} done, {progress.time_left(now)}",
                file=sys.stderr,
                flush=True,
            )

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
