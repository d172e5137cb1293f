"""Start a paper's folder under reference_tables/ from its PDF, or any file with its results."""

import argparse
from pathlib import Path

from optaudit.errors import InputError
from optaudit.review.options import Options, add_options
from optaudit.review.output.console import allow_any_character


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", help="the folder's name: letters, digits, - and _")
    parser.add_argument(
        "--from", dest="file", metavar="FILE", required=True, help="any file that `optaudit check` reads"
    )
    add_options(parser)


def execute(args: argparse.Namespace) -> int:
    from optaudit.audit.config import Config
    from optaudit.review.scaffold import start_paper

    if Path(args.name).name != args.name or not args.name:
        raise InputError(f"{args.name!r}: give a name, not a path")
    folder = Config().reference_tables / args.name
    allow_any_character()
    for note in start_paper(folder, args.file, Options.from_arguments(args)):
        print(note)
    print(f"Wrote {folder}/. Compare paper.yaml with the paper, then run:")
    print(f"  ./run --config papers={args.name}")
    return 0
