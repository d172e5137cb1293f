"""The `optaudit` command."""

import argparse
import os
import pkgutil
import sys
from importlib import import_module

from optaudit import commands
from optaudit.errors import InputError


class _Version(argparse.Action):
    """Looks the version up only when asked, since that would slow every command's start."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        print(f"optaudit {import_module('importlib.metadata').version('optaudit')}")
        parser.exit()


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="optaudit", description="Audit the tables of optimizer papers.")
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    for found in pkgutil.iter_modules(commands.__path__):
        command = import_module(f"{commands.__name__}.{found.name}")
        subparser = subparsers.add_parser(
            found.name, help=(command.__doc__ or "").partition("\n")[0], description=command.__doc__
        )
        command.configure(subparser)
        subparser.set_defaults(execute=command.execute)
    args = parser.parse_args(arguments)
    try:
        return int(args.execute(args))
    except InputError as error:
        print(f"optaudit: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader, such as `head`, has gone. Python would fail again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
