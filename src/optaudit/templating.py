"""The one set-up of Jinja, for the report, the page of `check`, and a new paper.yaml."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape


def templates_in(*folders: Path) -> Environment:
    """Whatever goes into an HTML template is escaped, and an unknown name is an error."""
    return Environment(
        loader=FileSystemLoader(folders),
        autoescape=select_autoescape(),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
