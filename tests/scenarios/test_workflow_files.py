import json
from pathlib import Path

import pytest
import yaml

from optaudit.audit.config import Config, read_config
from optaudit.pipeline.schemas import SCHEMAS

ROOT = Path(__file__).resolve().parents[2]


@pytest.mark.parametrize("name", SCHEMAS)
def test_schemas_are_those_of_the_models(name):
    stored = json.loads((ROOT / "workflow/schemas" / name).read_text())
    assert stored == SCHEMAS[name](), "refresh them: python -m optaudit.pipeline.schemas"


def test_the_config_file_gives_the_full_protocol():
    assert read_config(yaml.safe_load((ROOT / "workflow/config.yaml").read_text())) == Config(smoke=False)


def test_the_linter_asks_only_for_environments(make_checkout):
    checkout = make_checkout(papers=[path.name for path in (ROOT / "reference_tables").iterdir()])
    console = checkout.python("-m", "snakemake", "--lint", "text", "--config", "offline=true", status=1)
    lints = {line.strip() for line in console.splitlines() if line.strip().startswith("* ")}
    assert lints == {"* Specify a conda environment or container for each rule.:"}
