"""Upload a bundle to a draft on Zenodo, by default on its sandbox. It never publishes.

The token, with the scope deposit:write, comes from the environment variable ZENODO_TOKEN.
Started again, it resumes the same draft. After a version is published, the next joins its concept DOI.
"""

import argparse
import os
import sys
from functools import partial
from pathlib import Path

from optaudit.errors import InputError

SANDBOX = "https://sandbox.zenodo.org/api"
PRODUCTION = "https://zenodo.org/api"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("bundle", metavar="BUNDLE", type=Path, nargs="?", help="default: the one in dist/")
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--api", metavar="URL", default=SANDBOX, help="default: %(default)s")
    where.add_argument(
        "--production", dest="api", action="store_const", const=PRODUCTION, help="use Zenodo itself"
    )
    parser.add_argument("--incomplete", action="store_true", help="accept a smoke run, or missing data")


def execute(args: argparse.Namespace) -> int:
    from optaudit.archive.deposit import deposit
    from optaudit.archive.zenodo import ServiceError, Zenodo

    if not (token := os.environ.get("ZENODO_TOKEN", "").strip()):
        raise InputError("set ZENODO_TOKEN to a personal access token with the scope deposit:write")
    log = partial(print, flush=True)
    zenodo = Zenodo(args.api, token, log)
    try:
        draft = deposit(args.bundle or _only_bundle(), zenodo, log, allow_incomplete=args.incomplete)
    except ServiceError as error:
        print(f"optaudit: {error}", file=sys.stderr)
        if error.status in (401, 403):
            print("Check ZENODO_TOKEN: the sandbox and Zenodo itself have separate tokens.", file=sys.stderr)
        else:
            print("The same command resumes the draft.", file=sys.stderr)
        return 1
    log(f"Nothing is published. Review the draft and publish it yourself: {draft['links'].get('html', '')}")
    return 0


def _only_bundle() -> Path:
    found = sorted(Path("dist").glob("optaudit-*.zip"))
    if not found:
        raise InputError("dist/ holds no bundle. Make one with ./run archive, or name one")
    if len(found) > 1:
        raise InputError(f"name one of the bundles: {', '.join(map(str, found))}")
    return found[0]
