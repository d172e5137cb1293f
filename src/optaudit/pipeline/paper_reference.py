"""docs/paper-yaml.md, from the schema of paper.yaml."""

import json
import re
from collections.abc import Iterator
from typing import Any

Schema = dict[str, Any]

_OPENING = """# paper.yaml: every key

[Adding a paper](adding-a-paper.md) shows how the keys are used. This page is generated from the schema by
`python -m optaudit.pipeline.schemas`. A key without a default is required.
"""
_TYPES = {"string": "text", "integer": "whole number", "boolean": "true or false"}


def reference_page(schema: Schema) -> str:
    definitions = schema["$defs"]
    sections = {"PaperSpec": schema}
    waiting = list(_references(schema["properties"]))
    while waiting:  # depth first, so that a section follows the one that names it
        name = waiting.pop(0)
        if _section(name) not in sections:
            sections[_section(name)] = definitions[name]
            waiting[:0] = _references(definitions[name]["properties"]) if _section(name) != "Setting" else []
        if _section(name) == "Setting":
            waiting[:0] = _references(definitions[name]["properties"]["value"])
    return "\n".join([_OPENING, *(_table(name, model, definitions) for name, model in sections.items())])


def _references(schema: Schema) -> list[str]:
    return re.findall(r'"\$ref": "#/\$defs/([^"]+)"', json.dumps(schema))


def _section(name: str) -> str:
    """Settings of all types share one."""
    return name.partition("_")[0]


def _table(name: str, model: Schema, definitions: Schema) -> str:
    lines = [f"## {name}", "", " ".join(model.get("description", "").split()), ""]
    lines += ["| Key | Holds | Default | Meaning |", "|---|---|---|---|"]
    for key, field in model["properties"].items():
        holds = "" if (name, key) == ("Setting", "value") else _holds(field, definitions)
        default = field.get("default")
        shown = (
            ""
            if "default" not in field
            else "empty"
            if isinstance(default, dict)
            else f"`{json.dumps(default)}`"
        )
        lines.append(f"| `{key}` | {holds} | {shown} | {field.get('description', '')} |")
    return "\n".join([*lines, ""])


def _holds(field: Schema, definitions: Schema) -> str:
    return " or ".join(_choices(field, definitions))


def _choices(field: Schema, definitions: Schema) -> Iterator[str]:
    if name := field.get("$ref", "").rpartition("/")[2]:
        link = f"[{_section(name)}](#{_section(name).lower()})"
        value = _section(name) == "Setting" and definitions[name]["properties"]["value"]
        yield f"{link} of {_holds(value, definitions)}" if value else link
    elif options := field.get("anyOf") or field.get("oneOf"):
        yield from (_holds(option, definitions) for option in options if option.get("type") != "null")
    elif "const" in field or "enum" in field:
        yield from (f"`{value}`" for value in field.get("enum") or [field["const"]] if value)
    elif field["type"] == "array":
        yield f"list of {_holds(field.get('items') or field['prefixItems'][0], definitions)}"
    elif field["type"] == "object":
        yield f"map to {_holds(field['additionalProperties'], definitions)}"
    else:
        kind = field["type"][0] if isinstance(field["type"], list) else field["type"]
        yield str(field.get("format") or _TYPES.get(kind, kind))
