"""Run one step of the workflow."""

import argparse
import json
import sys
from importlib import import_module
from pathlib import Path

from optaudit.audit.config import read_config
from optaudit.errors import InputError
from optaudit.pipeline.job import Job
from optaudit.pipeline.usage import Usage


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", type=json.loads)
    parser.add_argument("--outputs", type=Path, nargs="+", required=True, help="the main one first")
    parser.add_argument("--inputs", type=Path, nargs="*", default=[])
    args = parser.parse_args()
    step = import_module(f"optaudit.pipeline.steps.{args.job['step']}")
    usage = Usage()
    try:
        step.run(Job(read_config(args.job["config"]), args.outputs[0], args.inputs))
    except InputError as error:
        sys.exit(f"optaudit: {error}")
    usage.log(args.job["step"])


if __name__ == "__main__":
    main()
