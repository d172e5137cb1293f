"""Run one step of the workflow: the argument is the step, and standard input names its files."""

import gc
import json
import sys
from importlib import import_module
from pathlib import Path

from optaudit.audit.config import read_config
from optaudit.errors import InputError
from optaudit.pipeline.job import Job
from optaudit.pipeline.usage import Usage


def main() -> None:
    step, files = json.loads(sys.argv[1]), json.load(sys.stdin)
    module = import_module(f"optaudit.pipeline.steps.{step['step']}")
    inputs = {name: list(map(Path, paths)) for name, paths in files["inputs"].items()}
    outputs = {name: Path(path) for name, path in files["outputs"].items()}
    # By default, scanning the libraries' objects again and again takes a fifth of the time of drawing.
    gc.freeze()
    gc.set_threshold(20_000)
    usage = Usage()
    try:
        module.run(Job(read_config(step["config"]), inputs, outputs, step.get("options", {})))
    except InputError as error:
        sys.exit(f"optaudit: {error}")
    usage.log(step["step"])


if __name__ == "__main__":
    main()
