"""A small made-up paper, to be changed by each test as it needs."""

import shutil
from pathlib import Path

import yaml

from optaudit.inputs.paper.load import load_paper

TOY = Path(__file__).parent / "scenarios" / "toy"


def write_toy(root, table=None, sources=None, **changes):
    folder = shutil.copytree(TOY, root / "toy", dirs_exist_ok=True)
    spec = yaml.safe_load((folder / "paper.yaml").read_text()) | changes
    (folder / "paper.yaml").write_text(yaml.safe_dump(spec, sort_keys=False))
    if table is not None:
        (folder / "table_1.csv").write_text(table)
    if sources is not None:
        (folder / "table_1.sources.csv").write_text("cell,source,extracted,reason\n" + sources)
    return folder


def load_toy(root, **changes):
    return load_paper(write_toy(root, **changes))
