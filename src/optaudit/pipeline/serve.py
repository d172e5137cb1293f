"""Answer the Snakefile's questions, one line of JSON each. workflow/planner.py is the other end."""

import json
import os
import sys

from optaudit.audit.config import read_config
from optaudit.errors import InputError
from optaudit.pipeline.plan import Plan


def main() -> None:
    # A user's optimizer may print when it is loaded.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "w")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    try:
        plan = Plan(read_config(json.loads(sys.stdin.readline())))
        print(json.dumps(plan.settings()), file=answers, flush=True)
        for question in sys.stdin:
            method, arguments, options = json.loads(question)
            print(json.dumps(getattr(plan, method)(*arguments, **options)), file=answers, flush=True)
    except InputError as error:
        sys.exit(f"optaudit: {error}")


if __name__ == "__main__":
    main()
