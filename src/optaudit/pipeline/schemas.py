"""JSON Schemas of paper.yaml and the workflow's settings, for editors. The models themselves validate."""

import json
from typing import Any

from optaudit.audit.config import Config
from optaudit.files import write_text
from optaudit.inputs.paper.model import PaperSpec
from optaudit.locations import project_files


def _paper_schema() -> dict[str, Any]:
    schema = PaperSpec.model_json_schema()
    problems = schema["properties"]["problems"]
    problems["additionalProperties"] = {
        "anyOf": [{"type": ["string", "null"]}, problems["additionalProperties"]]
    }
    # YAML reads `number: 2` as an integer, which the models take as text.
    for definition in schema["$defs"].values():
        properties = definition.get("properties", {})
        for text in (
            properties.get("number"),
            properties.get("table"),
            properties.get("of_tables", {}).get("items"),
        ):
            if text:
                text["type"] = ["string", "integer"]
    return schema


SCHEMAS = {"paper.schema.json": _paper_schema, "config.schema.json": Config.model_json_schema}

if __name__ == "__main__":
    for name, schema in SCHEMAS.items():
        write_text(project_files() / "workflow" / "schemas" / name, json.dumps(schema(), indent=1) + "\n")
