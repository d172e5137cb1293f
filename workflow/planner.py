"""The Snakefile's line to optaudit. It needs the standard library alone, so that any Snakemake can start."""

import json
import subprocess
import sys
import threading
from collections.abc import Callable
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any


def python_for_jobs(project: Path) -> str:
    """Snakemake's own Python if this project is installed in it, and else the locked environment."""
    installed, launcher = find_spec("optaudit"), project / "run"
    # `optaudit reproduce` lays the workflow out without source or launcher.
    if installed and installed.origin:
        if not launcher.exists() or Path(installed.origin).resolve().is_relative_to(project.resolve()):
            return sys.executable
    elif not launcher.exists():
        sys.exit(f"optaudit: it is not installed beside this Snakemake. Run: optaudit reproduce {project}")
    print(f"optaudit: jobs run in the locked environment, {project / '.venv'}", file=sys.stderr, flush=True)
    if subprocess.run([sys.executable, launcher, "setup"], stdout=sys.stderr).returncode:
        sys.exit(1)
    return str(project / ".venv" / "bin" / "python")


class Planner:
    """Calls the methods of `optaudit.pipeline.plan.Plan` in a process of the jobs' Python."""

    def __init__(self, python: str, config: dict[str, Any]) -> None:
        # In a session of its own, Ctrl-C does not reach it. It ends when Snakemake closes the pipe.
        self._process = subprocess.Popen(
            [python, "-m", "optaudit.pipeline.serve"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        self._turn = threading.Lock()
        self.settings = self._ask(config)

    def __getattr__(self, method: str) -> Callable[..., Any]:
        if method.startswith("_"):
            raise AttributeError(method)
        return partial(self._call, method)

    def _call(self, method: str, *arguments: Any, **options: Any) -> Any:
        return self._ask([method, arguments, options])

    def _ask(self, question: Any) -> Any:
        assert self._process.stdin and self._process.stdout
        with self._turn:
            print(json.dumps(question, default=str), file=self._process.stdin, flush=True)
            answer = self._process.stdout.readline()
        if not answer:
            sys.exit(1)  # The planner has said why.
        return json.loads(answer)
