"""Run Snakemake with a progress bar in place of its log. The arguments are Snakemake's."""

import json
import os
import signal
import subprocess
import sys
import threading
import time
from collections import deque
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import IO

from tqdm import tqdm

from optaudit.pipeline.lock import release_if_stale
from optaudit.pipeline.progress import ProgressDisplay, WatchedJob, WorkflowProgress

_OWN_OUTPUT = "--snakemake-output"
# If this variable is set, workflow/rules/progress.smk writes its value and the jobs as one line of JSON.
_MARK_VARIABLE, _MARK = "OPTAUDIT_JOBS_MARK", "optaudit-jobs "
_FOR_THE_USER = "optaudit: "
_LINES_OF_A_FAILURE = 25


def run_workflow(arguments: list[str]) -> int:
    """In the working folder. Returns Snakemake's exit status."""
    release_if_stale(Path(".snakemake"))
    command = [
        sys.executable,
        "-m",
        "snakemake",
        "--cores",
        "all",
        "--rerun-incomplete",
        "--show-failed-logs",
    ]
    command += [argument for argument in arguments if argument != _OWN_OUTPUT]
    if _OWN_OUTPUT in arguments:
        os.execv(sys.executable, command)
    environment = os.environ | {_MARK_VARIABLE: _MARK, "PYTHONUNBUFFERED": "1"}
    process = subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, errors="replace"
    )
    # Ctrl-C reaches Snakemake by itself, which then ends its jobs and itself.
    signal.signal(signal.SIGINT, lambda *_: None)
    signal.signal(signal.SIGTERM, lambda *_: process.terminate())
    console = _Console()
    console.follow(process)
    status = process.wait()
    console.finish(failed=status != 0)
    return status if status >= 0 else 128 - status


class _Console:
    def __init__(self) -> None:
        self._early: list[str] = []  # until the jobs start, which a dry run's never do
        self._last: deque[str] = deque(maxlen=_LINES_OF_A_FAILURE)
        self._log: IO[str] | None = None
        self._watch: tuple[WorkflowProgress, ProgressDisplay] | None = None

    def follow(self, process: "subprocess.Popen[str]") -> None:
        lines: SimpleQueue[tuple[bool, str]] = SimpleQueue()

        def read(stream: IO[str]) -> None:
            for line in stream:
                lines.put((stream is process.stdout, line))

        streams = (process.stdout, process.stderr)
        readers = [threading.Thread(target=read, args=[stream], daemon=True) for stream in streams]
        for reader in readers:
            reader.start()
        looked = 0.0
        while any(reader.is_alive() for reader in readers) or not lines.empty():
            try:
                is_output, line = lines.get(timeout=0.2)
            except Empty:
                pass
            else:
                _say(line, sys.stdout) if is_output else self._note(line)
            if self._watch and (now := time.time()) - looked >= 1:
                progress, display = self._watch
                progress.look(looked := now)
                display.show(progress, now)

    def _note(self, line: str) -> None:
        if line.startswith(_MARK):
            self._start(json.loads(line.removeprefix(_MARK)))
        elif self._log:
            self._log.write(line)
            self._last.append(line)
        elif line.startswith(_FOR_THE_USER):
            _say(line, sys.stderr)
        else:
            self._early.append(line)

    def _start(self, plan: dict) -> None:
        path = Path(plan["log"])
        path.parent.mkdir(parents=True, exist_ok=True)
        self._log = path.open("w", buffering=1, encoding="utf-8")
        self._log.writelines(self._early)
        jobs = [WatchedJob(Path(output), Path(log), seconds) for output, log, seconds in plan["jobs"]]
        _say(
            f"Running {len(jobs)} job{'' if len(jobs) == 1 else 's'}. Snakemake's log is {path}\n", sys.stderr
        )
        # File times are coarser than the clock.
        self._watch = WorkflowProgress(jobs, since=plan["time"] - 0.05), ProgressDisplay()

    def finish(self, *, failed: bool) -> None:
        if not (self._log and self._watch):
            sys.stderr.writelines(self._early)
            return
        progress, display = self._watch
        display.close()
        self._log.close()
        if failed:
            logs = {
                path: path.read_text(errors="replace").splitlines(True) for path in progress.unfinished_logs()
            }
            causes = [
                [f"\n{path}:\n", *lines[-_LINES_OF_A_FAILURE:]] for path, lines in logs.items() if lines
            ]
            sys.stderr.writelines(line for cause in causes or [list(self._last)] for line in cause)
            print(
                f"\nThe run stopped, and its finished work is kept. The whole log is {self._log.name}",
                file=sys.stderr,
            )


def _say(line: str, stream: IO[str]) -> None:
    tqdm.write(line, file=stream, end="")
    stream.flush()


if __name__ == "__main__":
    sys.exit(run_workflow(sys.argv[1:]))
