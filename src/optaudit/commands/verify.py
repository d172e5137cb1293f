"""Check a bundle and rerun a sample of its runs, or compare this folder's results with the baseline.

Exit status: 0 all agrees, 1 the bundle is damaged or results differ, 2 the input could not be used.
"""

import argparse
import random
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from optaudit.errors import InputError
from optaudit.review.output.console import allow_any_character

if TYPE_CHECKING:
    from optaudit.archive.integrity import Bundle

_MOST_DIFFERENCES_SHOWN = 40


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "bundle", metavar="BUNDLE", type=Path, nargs="?", help="a ZIP file, or an unpacked one"
    )
    group = parser.add_argument_group("with a bundle")
    group.add_argument("--sample", metavar="N", type=int, default=20, help="runs to make again (default: 20)")
    group.add_argument("--seed", type=int, help="chooses the sample (default: a new one each time)")
    group.add_argument("--unpack", metavar="DIR", type=Path, help="keep the unpacked bundle, if it is intact")
    group.add_argument(
        "--run-bundled-code", action="store_true", help="also sample optimizers that are files in the bundle"
    )
    group = parser.add_argument_group("without one")
    group.add_argument("--results", metavar="DIR", type=Path, default=Path("results"))
    group.add_argument("--baseline", metavar="DIR", type=Path, default=Path("reports/baseline"))
    group.add_argument("--all", action="store_true", help="list every difference")
    group.add_argument("--refresh-baseline", action="store_true", help="make the results the new baseline")


def execute(args: argparse.Namespace) -> int:
    allow_any_character()
    if args.sample < 0:
        raise InputError(f"--sample must be 0 or more, not {args.sample}")
    if args.bundle and args.refresh_baseline:
        raise InputError("--refresh-baseline takes the results of this folder, not a bundle")
    if args.unpack and not args.bundle:
        raise InputError("--unpack needs a bundle")
    if args.bundle:
        return _verify_bundle(args)
    return _refresh(args) if args.refresh_baseline else _compare(args)


def _verify_bundle(args: argparse.Namespace) -> int:
    from optaudit.archive.integrity import DamagedError, open_bundle
    from optaudit.archive.layout import digest

    try:
        with open_bundle(args.bundle, args.unpack) as bundle:
            print(f"{args.bundle} is intact: all {len(bundle.digests):,} checksums match.")
            if args.bundle.is_file():
                print(f"Its MD5 checksum, to compare with Zenodo's: {digest(args.bundle, 'md5')}")
            for reason in bundle.description.shortcomings:
                print(f"This is no complete audit: {reason}.")
            return _rerun(bundle, args) if args.sample else 0
    except DamagedError as error:
        print(error)
        return 1


def _rerun(bundle: "Bundle", args: argparse.Namespace) -> int:
    from optaudit.archive.rerun import Sampler, changed_source

    if changed := changed_source(bundle):
        print(f"This optaudit is not the bundle's: {len(changed)} modules differ, such as {changed[0]}.")
    sampler = Sampler(bundle, run_bundled_code=args.run_bundled_code)
    if count := sampler.with_bundled_code:
        print(f"Left out: {count:,} experiments whose optimizer is a bundled file; see --run-bundled-code.")
    if count := sampler.without_library:
        print(f"Left out: {count:,} experiments that need minionpy or Octave.")
    if not sampler.experiments:
        print("No run could be made again.")
        return 0
    seed = random.randrange(10**6) if args.seed is None else args.seed
    print(f"Sampling from {len(sampler.experiments):,} experiments, with --seed {seed}:", flush=True)
    counts: Counter[str] = Counter()
    for rerun in sampler.reruns(args.sample, seed):
        counts[rerun.agreement] += 1
        it, evidence = rerun.experiment, rerun.evidence and f" ({rerun.evidence})"
        place = f"{it.algorithm} on {it.problem}, D = {it.dim}, run {rerun.run + 1}"
        print(f"  {place}: {rerun.agreement}{evidence}", flush=True)
    total, exact = counts.total(), counts["bit for bit"]
    if exact == total:
        print(f"All {total} reruns agree bit for bit.")
        return 0
    print(
        f"Of {total} reruns, {exact} agree bit for bit, {counts['statistically']} only statistically, "
        f"{counts['disagrees']} disagree and {counts['undecided']} are undecided."
    )
    return int(exact + counts["statistically"] < total)


def _refresh(args: argparse.Namespace) -> int:
    from optaudit.archive.baseline import refresh
    from optaudit.audit.config import Config

    papers = refresh(args.baseline, args.results, Config().reference_tables)
    print(f"{args.baseline}/ now holds this run's results for {', '.join(papers)}.")
    return 0


def _compare(args: argparse.Namespace) -> int:
    from optaudit.archive.baseline import compare, missing_data

    comparison = compare(args.baseline, args.results)
    differences = comparison.differences
    shown = differences if args.all else differences[:_MOST_DIFFERENCES_SHOWN]
    for line in shown:
        print(line)
    if len(shown) < len(differences):
        print(f"and {len(differences) - len(shown):,} more; --all lists them")
    if missing := missing_data(args.results):
        print(f"This run had no data for {', '.join(missing)}.")
    if comparison.not_run:
        print(f"Not compared, since this run leaves them out: {', '.join(comparison.not_run)}.")
    extent = (
        ", ".join(f"{count:,} {kind}" for kind, count in comparison.compared.items()) or "no shared paper"
    )
    outcome = f"differs in {len(differences):,} of its rows from" if differences else "agrees with"
    print(f"{args.results}/ {outcome} {args.baseline}/ ({extent}).")
    return int(bool(differences))
