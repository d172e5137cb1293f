from pathlib import Path

from optaudit.pipeline.paper_reference import reference_page
from optaudit.pipeline.schemas import SCHEMAS

PAGE = Path(__file__).parents[2] / "docs" / "paper-yaml.md"


def test_the_reference_is_that_of_the_schema_and_has_every_model():
    schema, page = SCHEMAS["paper.schema.json"](), PAGE.read_text(encoding="utf-8")
    assert page == reference_page(schema), "refresh it: python -m optaudit.pipeline.schemas"
    assert all(f"## {name.partition('_')[0]}\n" in page for name in schema["$defs"])
