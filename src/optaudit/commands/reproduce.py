"""Lay out the workflow and the papers in a folder, and run the audit there.

Started again on the same folder, it resumes, and keeps every file that you changed or added.
With --from, it takes the papers and the runs of a bundle, and rebuilds verdicts, figures and report.
"""

import argparse
import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from optaudit.errors import InputError

if TYPE_CHECKING:
    from optaudit.archive.integrity import Bundle


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", metavar="DIR", type=Path, help="a new folder, or one that this command made"
    )
    parser.add_argument(
        "--from", dest="bundle", metavar="BUNDLE", type=Path, help="a ZIP file, or an unpacked one"
    )
    parser.add_argument(
        "--run-bundled-code",
        action="store_true",
        help="accept a bundle whose papers bring their own programs",
    )
    parser.add_argument("--smoke", action="store_true", help="run in miniature, under DIR/smoke/")
    parser.add_argument("--papers", metavar="A,B", help="default: all")
    parser.add_argument("--cores", metavar="N", default="all", help="default: all")
    parser.add_argument("--offline", action="store_true", help="never download the COVID-19 series")
    parser.add_argument("--no-run", action="store_true", help="only lay the files out")
    parser.add_argument("--snakemake-output", action="store_true", help="in place of the progress bar")


def execute(args: argparse.Namespace) -> int:
    from optaudit.archive.integrity import open_bundle
    from optaudit.pipeline.console import run_workflow

    if data := os.environ.get("OPTAUDIT_DATA"):
        os.environ["OPTAUDIT_DATA"] = str(Path(data).resolve())
    settings: dict[str, Any] = {"papers": args.papers.split(",")} if args.papers else {}
    settings |= {"offline": True} if args.offline else {}
    smoke = args.smoke
    if args.bundle:
        with open_bundle(args.bundle) as bundle:
            print(f"{args.bundle} is intact: all {len(bundle.digests):,} checksums match.")
            description = bundle.description
            smoke = description.smoke
            settings = description.settings | {"papers": description.papers, "offline": True} | settings
            _from_bundle(args, bundle, settings)
    else:
        _lay_out(args.folder)
    if args.no_run:
        return 0
    arguments = ["--cores", args.cores]
    arguments += ["--snakemake-output"] if args.snakemake_output else []
    arguments += ["--profile", "workflow/profiles/smoke"] if smoke else []
    if settings:
        arguments += ["--config", *(f"{name}={json.dumps(value)}" for name, value in settings.items())]
    os.chdir(args.folder)
    return run_workflow(arguments)


def _lay_out(folder: Path, bundle: "Bundle | None" = None) -> None:
    from optaudit.archive.workspace import lay_out

    origin = "the bundle" if bundle else "optaudit"
    for name in lay_out(folder, bundle):
        print(f"Keeping your {name}, which differs from the one that {origin} came with.")
    print(f"The workflow and the papers are in {folder}", flush=True)


def _from_bundle(args: argparse.Namespace, bundle: "Bundle", settings: dict[str, Any]) -> None:
    from contextlib import chdir

    import yaml

    from optaudit.archive.integrity import archived_results
    from optaudit.archive.workspace import bundled_programs
    from optaudit.audit.config import read_config
    from optaudit.pipeline.plan import Plan
    from optaudit.pipeline.restore import Restoration

    if args.smoke and not bundle.description.smoke:
        raise InputError(f"{args.bundle} holds a full audit, whose runs a smoke run cannot use")
    if (programs := bundled_programs(bundle)) and not args.run_bundled_code:
        raise InputError(
            f"{args.bundle} brings a program, {programs[0]}, which would run with your rights. "
            "Read it, and then add --run-bundled-code."
        )
    archived = archived_results(bundle).resolve()
    _lay_out(args.folder, bundle)
    with chdir(args.folder):
        files = ["config.yaml", *(["profiles/smoke/settings.yaml"] if bundle.description.smoke else [])]
        stored = {
            key: value
            for name in files
            for key, value in yaml.safe_load(Path("workflow", name).read_bytes()).items()
        }
        print("Looking for the archived runs that today's code would make again.", flush=True)
        restoration = Restoration(Plan(read_config(stored | settings)), archived)
        restoration.restore()
    print("\n".join(restoration.account()), flush=True)
