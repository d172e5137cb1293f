"""One Octave process, which makes a program's runs and asks us for every value of the objective.

Both pipes carry doubles. We send a length and that many characters of code, and then the value of each point
that is asked for, or nan to stop the run. Octave sends a length and that many coordinates, or a negative tag
and then a length and its content. bridge/optaudit_serve.m is the other side.
"""

import math
import os
import re
import select
import shutil
import struct
import subprocess
import tempfile
import weakref
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from optaudit.engine.compile import Floats
from optaudit.errors import InputError, MissingDataError
from optaudit.optimizers.failures import RunFailed
from optaudit.optimizers.matlab.workspace import OWN_FOLDERS, fill_workspace, function_name
from optaudit.optimizers.python_search import BudgetSpent

TIME_LIMIT_VARIABLE = "OPTAUDIT_TIME_LIMIT"
DEFAULT_TIME_LIMIT = 60.0
_START_SECONDS = 120.0
_CRASHED = -3
_DOUBLE = struct.Struct("d")
# The guard's input closes however Python ends. It then ends Octave with all its children.
_GUARD = 'read _; kill -s KILL -- "-$1"; rm -rf -- "$2"'


def _executable() -> str | None:
    chosen = os.environ.get("OPTAUDIT_OCTAVE")
    return shutil.which(chosen) if chosen else shutil.which("octave-cli") or shutil.which("octave")


def missing() -> str:
    if os.name != "posix":
        return "MATLAB programs are run with GNU Octave on Linux or macOS; on Windows, use WSL"
    if _executable():
        return ""
    return (
        "MATLAB programs need GNU Octave, which was not found. Install it (`apt install octave`, or "
        "`conda install -c conda-forge octave`), or set OPTAUDIT_OCTAVE to its path"
    )


def time_limit() -> float:
    """How many seconds a program may go without asking for a value."""
    text = os.environ.get(TIME_LIMIT_VARIABLE) or DEFAULT_TIME_LIMIT
    try:
        if 0 < float(text) <= 1e6:
            return float(text)
    except ValueError:
        pass
    raise InputError(f"the time limit ({TIME_LIMIT_VARIABLE}) must be 0 to a million seconds, not {text!r}")


class Octave:
    def __init__(self, program: Path, others: tuple[Path, ...], counter: str) -> None:
        if lack := missing():
            raise MissingDataError(f"{program}: {lack}")
        self._program, self._owner, self._buffer = program, os.getpid(), b""
        self._folder = Path(tempfile.mkdtemp(prefix="optaudit-octave-")).resolve()
        try:
            fill_workspace(self._folder, program, others, counter)
            self._start()
        except OSError as error:
            shutil.rmtree(self._folder, ignore_errors=True)
            raise InputError(f"{program}: Octave could not be started: {error}") from error
        self._wait_ms = _START_SECONDS * 1000
        try:
            self._read(8)
        except RunFailed:
            raise InputError(f"{program}: {_executable()} did not start as GNU Octave does") from None

    def _start(self) -> None:
        (its_input, self._output), (self._input, its_output) = os.pipe(), os.pipe()
        folders = os.pathsep.join(map(str, (*OWN_FOLDERS, self._folder / "idle")))
        options = ["--norc", "--no-history", "--no-window-system", "--quiet", "--path", folders]
        quiet: dict[str, Any] = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        try:
            process = subprocess.Popen(
                [str(_executable()), *options, "--eval", f"optaudit_serve({its_input}, {its_output})"],
                cwd=self._folder,
                env=os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"},
                stdin=subprocess.DEVNULL,
                pass_fds=(its_input, its_output),
                start_new_session=True,
                **quiet,
            )
        finally:
            os.close(its_input)
            os.close(its_output)
        guard = subprocess.Popen(
            ["/bin/sh", "-c", _GUARD, "guard", str(process.pid), str(self._folder)],
            stdin=subprocess.PIPE,
            start_new_session=True,
            **quiet,
        )
        self.close = weakref.finalize(self, _end, self._owner, process, guard, (self._input, self._output))
        self._poll = select.poll()
        self._poll.register(self._input, select.POLLIN)

    @property
    def usable(self) -> bool:
        return self.close.alive and self._owner == os.getpid()

    def run(self, code: str, dim: int, objective: Callable[[Floats], Any], seconds: float) -> list[Floats]:
        """Run code that fills the cell array `outputs`, and return the arrays of numbers that it holds."""
        self._wait_ms = seconds * 1000
        characters = code.encode()
        try:
            self._write(np.array([len(characters), *characters], dtype=np.float64).tobytes())
            tag, stopped = self._answer(dim, objective)
            content = self._numbers(self._number()) if tag < 0 else None
        except BaseException:
            self.close()
            raise
        if content is None:  # It caught our error and went on.
            self.close()
        if stopped or content is None:
            raise BudgetSpent
        if tag == _CRASHED:
            raise RunFailed(self._describe(content.astype(np.uint8).tobytes().decode(errors="replace")))
        return _arrays(content)

    def _answer(self, dim: int, objective: Callable[[Floats], Any]) -> tuple[int, bool]:
        """Evaluate points until the run ends. Gives the last tag, and whether the budget ended the run."""
        one_point, length = _DOUBLE.pack(dim), 8 * (1 + dim)
        while True:
            self._buffer = self._buffer or self._more()
            # The usual message, by a short way.
            if len(self._buffer) == length and self._buffer.startswith(one_point):
                size, points, self._buffer = dim, np.frombuffer(self._buffer, np.float64, dim, 8), b""
            elif (size := self._number()) >= 0:
                points = self._numbers(size)
            else:
                return size, False
            try:
                if size == dim:
                    self._write(_DOUBLE.pack(objective(points)))
                else:
                    self._write(objective(points.reshape(-1, dim)).tobytes())
            except BudgetSpent:
                self._write(_DOUBLE.pack(math.nan) * (size // dim))
                return self._number(), True

    def _number(self) -> int:
        return int(_DOUBLE.unpack(self._read(8))[0])

    def _numbers(self, count: int) -> Floats:
        return np.frombuffer(self._read(8 * count))

    def _read(self, size: int) -> bytes:
        while len(self._buffer) < size:
            self._buffer += self._more()
        content, self._buffer = self._buffer[:size], self._buffer[size:]
        return content

    def _more(self) -> bytes:
        if not self._poll.poll(self._wait_ms):
            self.close()
            raise RunFailed(
                f"{self._program}: stopped after {self._wait_ms / 1000:g} s without an evaluation. "
                f"If it needs longer, raise the time limit (--time-limit, or {TIME_LIMIT_VARIABLE})",
                endless=True,
            )
        if not (more := os.read(self._input, 1 << 16)):
            raise self._gone()
        return more

    def _write(self, content: bytes) -> None:
        try:
            while content:
                content = content[os.write(self._output, content) :]
        except BrokenPipeError:
            raise self._gone() from None

    def _gone(self) -> RunFailed:
        self.close()
        return RunFailed(f"{self._program}: Octave ended during the run, by `exit` or a fault of its own")

    def _describe(self, report: str) -> str:
        """From Octave's message, followed by a file and a line for each call that was under way."""
        message, *frames = report.split("\0")
        places = list(zip(frames[::2], frames[1::2], strict=True))
        if syntax := re.search(r"near line (\d+) of file (.*)\s+(.*)", message):
            places, message = [(syntax[2], syntax[1])], syntax[3]
        message = re.sub(r" near line \d+, column \d+", "", message.strip().partition("\n")[0])
        if re.fullmatch(r"'\w+' undefined", message):
            message += ". If it is a function that Octave lacks, put its file beside the program"
        copies = self._folder / "program"
        for file, line in places:
            if Path(file).is_relative_to(copies) and int(line) > 0:
                place = Path(file).relative_to(copies)
                is_main = place.as_posix() == f"{function_name(self._program)}.m"
                return f"{self._program if is_main else self._program.parent / place}, line {line}: {message}"
        return f"{self._program}: {message}"


def _arrays(content: Floats) -> list[Floats]:
    """Each array follows its length."""
    arrays = []
    while content.size:
        end = 1 + int(content[0])
        arrays.append(content[1:end])
        content = content[end:]
    return arrays


def _end(owner: int, process: subprocess.Popen, guard: subprocess.Popen, pipes: tuple[int, int]) -> None:
    if os.getpid() == owner:
        guard.communicate(b"\n")
        process.wait()
    for pipe in pipes:
        os.close(pipe)
