import re
import subprocess
import sys
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]


def test_no_chain_of_rules_leaves_a_group_and_comes_back(tmp_path):
    """Snakemake refuses such groups, but only on a cluster."""
    command = [sys.executable, "-m", "snakemake", "--rulegraph", "--directory", tmp_path]
    command += ["--configfile", ROOT / "workflow/profiles/smoke/settings.yaml"]
    graph = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    names = dict(re.findall(r'(\d+)\[label = "(\w+)"', graph))
    edges = [(names[first], names[then]) for first, then in re.findall(r"(\d+) -> (\d+)", graph)]
    groups = yaml.safe_load((ROOT / "workflow/profiles/slurm/config.yaml").read_text())["groups"]
    assert groups.keys() <= set(names.values())

    def after(rule):
        return {later for first, then in edges if first == rule for later in (then, *after(then))}

    for first, then in edges:
        if first in groups and groups.get(then) != groups[first]:
            assert groups[first] not in map(groups.get, after(then)), f"{first} -> {then}"
