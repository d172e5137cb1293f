"""Follows docs/adding-a-paper.md: its commands and its edit are taken from the page itself."""

import csv
import re
import shlex
import shutil
from pathlib import Path

PAGE = Path(__file__).resolve().parents[2] / "docs" / "adding-a-paper.md"


def rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_the_tutorial_as_written(checkout):
    # As on Linux for ARM.
    (checkout.root / "src/sitecustomize.py").write_text("import sys\nsys.modules['minionpy'] = None\n")
    steps = re.findall(r"```(sh|diff)\n(.*?)\n```", PAGE.read_text(encoding="utf-8"), re.DOTALL)
    for kind, text in steps:
        if kind == "diff":
            old, new = (line[1:] for line in text.splitlines())
            checkout.edit("reference_tables/kite/paper.yaml", old, new)
            continue
        match shlex.split(text):
            case ["optaudit", "check", *arguments]:
                assert "Kite on F21" in checkout.optaudit("check", *arguments, status=1)
            case ["optaudit", *arguments]:
                checkout.optaudit(*arguments)
            case ["cp", source, folder]:
                shutil.copy(checkout.root / source, checkout.root / folder)
            case ["snakemake", *arguments]:
                checkout.python("-m", "snakemake", *arguments)
            case other:
                raise AssertionError(f"the test does not know how to follow {other}")

    findings = rows(checkout.root / "results" / "findings.csv")
    impossible = [(it["problem"], it["algorithm"]) for it in findings if it["severity"] == "impossible"]
    assert impossible == [("F21", "Kite")]
    cells = rows(checkout.root / "results" / "cells.csv")
    assert len(cells) == 54
    planted = [it for it in cells if (it["problem"], it["algorithm"]) == ("F9", "Kite")]
    assert {it["verdict"] for it in planted} == {"printed_better"}
    honest = [it for it in cells if it["algorithm"] != "Kite" or it["problem"] not in ("F9", "F21")]
    assert sum(it["verdict"] in ("reproduced", "close") for it in honest) >= len(honest) - 2
    assert "fair_test: skip" in (checkout.root / "reports" / "fair-test.html").read_text()
