"""Check whether the numbers of a results table or a manuscript can be true.

Exits with 0 if nothing is impossible, 1 if something is, and 2 if the input could not be used.
"""

import argparse
import json
import sys
from pathlib import Path

from optaudit.errors import InputError
from optaudit.files import write_text
from optaudit.review.options import Options, add_options
from optaudit.review.output.console import allow_any_character


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        metavar="FILE",
        nargs="?",
        help="PDF, DOCX, LaTeX, Markdown, HTML, CSV, XLSX, XLS, ODS or pasted text; - for standard input",
    )
    parser.add_argument(
        "--format",
        choices=["text", "json", "csv", "review"],
        default="text",
        help="`review` gives numbered questions to the authors, in Markdown",
    )
    parser.add_argument("--html", type=Path, metavar="OUT", help="also write one self-contained page")
    parser.add_argument("--rerun", action="store_true", help="also rerun the optimizers that optaudit has")
    parser.add_argument(
        "--identify", action="store_true", help="rerun, and look for the optimizer that fits each column"
    )
    parser.add_argument(
        "--against",
        metavar="SOURCE",
        help="a file of raw runs, or a paper of reference_tables/, to compare with",
    )
    add_options(parser)


def execute(args: argparse.Namespace) -> int:
    from optaudit.review.check import review_file
    from optaudit.review.output.letter import as_review
    from optaudit.review.output.rows import as_csv
    from optaudit.review.output.text import as_text, context_as_text

    if args.file is None and sys.stdin.isatty():
        raise InputError("name a FILE, or give - and paste the table")
    file = args.file or "-"
    if args.html and args.html.resolve() in (Path(it).resolve() for it in (file, args.against) if it):
        raise InputError(f"{args.html}: --html would overwrite the table")
    review = review_file(
        file, Options.from_arguments(args), rerun=args.rerun, identify=args.identify, against=args.against
    )
    allow_any_character("utf-8" if args.format in ("csv", "review") else None)
    if args.format == "json":
        print(json.dumps(review.as_dict(), indent=1))
    elif args.format == "csv":
        print(as_csv(review), end="")
        print(context_as_text(review), end="", file=sys.stderr)
    elif args.format == "review":
        print(as_review(review), end="")
    else:
        print(as_text(review), end="")
    if args.html:
        from optaudit.review.output.page import as_html

        try:
            write_text(args.html, as_html(review))
        except OSError as error:
            raise InputError(f"{args.html}: {error.strerror}") from error
    return int(review.has_impossible)
