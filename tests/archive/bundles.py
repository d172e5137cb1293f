"""Small bundles, made without the workflow."""

import hashlib
from pathlib import Path

from optaudit.archive.bundle import write_zip
from optaudit.archive.layout import Description

ROOT = Path(__file__).resolve().parents[2]
TOP = "optaudit-0.1.0"


def sealed(files=None, smoke=False):
    """The files with a description and a manifest."""
    description = Description(
        version="0.1.0", papers=["toy"], smoke=smoke, missing_data=[], settings={}, wheels=False
    )
    files = {
        "bundle.json": description.model_dump_json().encode(),
        ".zenodo.json": (ROOT / ".zenodo.json").read_bytes(),
        "CITATION.cff": (ROOT / "CITATION.cff").read_bytes(),
        "run": b"#!/bin/sh\n",
        "archived/results/cells.csv": b"paper,verdict\n" + b"toy,reproduced\n" * 50,
        **(files or {}),
    }
    lines = (f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in files.items())
    return files | {"SHA256SUMS": "".join(lines).encode()}


def zipped(folder, files):
    path = folder / f"{TOP}.zip"
    write_zip(path, TOP, files)
    return path
