"""Measure an optimizer's program: its cost, its box, its result, its seed and its centre bias.

The file, in Python or MATLAB, is run as code, with all of your rights.
"""

import argparse
import json
import sys
from contextlib import redirect_stdout

from optaudit.commands.run import add_time_limit, set_time_limit


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a .py or .m file")
    add_time_limit(parser)
    parser.add_argument("--format", choices=["text", "json"], default="text")


def execute(args: argparse.Namespace) -> int:
    from tqdm import tqdm

    from optaudit.review.output.probe_text import probe_text
    from optaudit.review.probe import MOST_RUNS, probe

    set_time_limit(args)
    # In a log, the bar is written now and then.
    pause = 0.1 if sys.stderr.isatty() else 10
    bar = tqdm(total=MOST_RUNS, desc="Probing", unit="run", leave=False, mininterval=pause)
    with bar, redirect_stdout(sys.stderr):
        found = probe(args.file, bar.update)
    print(json.dumps(found.to_json()) if args.format == "json" else probe_text(found))
    return 0
