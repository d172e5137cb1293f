"""JSON Schemas of paper.yaml and the workflow's settings, for editors. The models themselves validate."""

import ast
import inspect
import json
from itertools import pairwise
from typing import Any

from pydantic.json_schema import GenerateJsonSchema
from pydantic_core.core_schema import ModelSchema

from optaudit.audit.config import Config
from optaudit.files import write_text
from optaudit.inputs.paper.base import Model
from optaudit.inputs.paper.model import PaperSpec
from optaudit.locations import project_files
from optaudit.pipeline.paper_reference import reference_page


class _Described(GenerateJsonSchema):
    """Describes a key by its docstring. Pydantic could, but would read the source at every start."""

    def model_schema(self, schema: ModelSchema) -> dict[str, Any]:
        result = super().model_schema(schema)
        for model in schema["cls"].__mro__[::-1]:
            if issubclass(model, Model) and "[" not in model.__name__:
                result["description"] = model.__doc__ or result.get("description", "")
                for field, after in pairwise(ast.parse(inspect.getsource(model)).body[0].body):  # type: ignore[attr-defined]
                    match field, after:
                        case ast.AnnAssign(ast.Name(key)), ast.Expr(ast.Constant(str(text))):
                            result["properties"][key]["description"] = " ".join(text.split())
        return result


def _paper_schema() -> dict[str, Any]:
    schema = PaperSpec.model_json_schema(schema_generator=_Described)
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
            properties.get("figure"),
            properties.get("p_values"),
            properties.get("tables", {}).get("items"),
            properties.get("described", {}).get("items"),
            properties.get("of_tables", {}).get("items"),
        ):
            if text:
                text["type"] = ["string", "integer"]
        if percent := properties.get("percent"):
            percent["type"] = ["string", "number"]
    return schema


SCHEMAS = {"paper.schema.json": _paper_schema, "config.schema.json": Config.model_json_schema}

if __name__ == "__main__":
    for name, schema in SCHEMAS.items():
        write_text(project_files() / "workflow" / "schemas" / name, json.dumps(schema(), indent=1) + "\n")
    write_text(project_files() / "docs" / "paper-yaml.md", reference_page(_paper_schema()))
