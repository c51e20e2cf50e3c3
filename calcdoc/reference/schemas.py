"""JSON Schema for project files and for records."""

import json
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from calcdoc.engine.document import Record
from calcdoc.marking.scheme import Scheme
from calcdoc.members.registry import member_type, type_names
from calcdoc.project.model import BareUnits, Settings
from calcdoc.project.schedules.model import Schedule

_DIALECT = "http://json-schema.org/draft-07/schema#"
_FORMULA = {"type": "string", "pattern": "^="}
_SUM = {"type": "object", "required": ["sum"]}
_SCALAR = {"type": ["string", "number", "boolean"]}


class _ForEditors(GenerateJsonSchema):
    """Lets through the shorthands that the models accept, so that an editor never marks good input as bad."""

    def function_before_schema(self, schema: core_schema.BeforeValidatorFunctionSchema) -> JsonSchemaValue:
        inner = super().function_before_schema(schema)
        if schema["schema"]["type"] == "model-fields":
            return inner
        if "items" not in inner:
            return {"anyOf": [inner, _SCALAR]}
        one = {"anyOf": [inner["items"], _SCALAR]}
        return {"anyOf": [inner | {"items": one}, one, _SUM]}

    def tagged_union_schema(self, schema: core_schema.TaggedUnionSchema) -> JsonSchemaValue:
        return {"anyOf": list(map(self.generate_inner, schema["choices"].values()))}

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        inner = self.generate_inner(schema["schema"])
        return inner | (
            {"default": str(schema["default"])} if isinstance(schema.get("default"), str) and schema["default"] else {}
        )

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


class _ForRecords(GenerateJsonSchema):
    def encode_default(self, dft: Any) -> Any:
        return dict(dft) if isinstance(dft, dict) else super().encode_default(dft)


def _text(schema: dict[str, Any]) -> str:
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"


def project_schema() -> str:
    types = {name: member_type(name).model for name in type_names()}
    models = [(model, "validation") for model in (Settings, BareUnits, Schedule, Scheme, *types.values())]
    refs, shared = models_json_schema(models, ref_template="#/definitions/{model}", schema_generator=_ForEditors)  # type: ignore[arg-type]
    definitions = shared["$defs"]

    def definition(model: type) -> dict[str, Any]:
        found: dict[str, Any] = definitions[refs[model, "validation"]["$ref"].rpartition("/")[2]]
        return found

    defaults: dict[str, Any] = {}
    for model in types.values():
        # Any other key may come from `defaults`.
        definition(model)["required"] = ["id"]
        if loads := definition(model)["properties"].get("loads"):
            definition(model)["properties"]["loads"] = {"anyOf": [loads, _FORMULA], "description": loads["description"]}
        for key, about in definition(model)["properties"].items():
            defaults.setdefault(key, {name: about[name] for name in ("description", "examples") if name in about})
    member = {
        "type": "object",
        "properties": {
            "id": {"description": "The member's mark"},
            "type": {"anyOf": [{"enum": list(types)}, {"type": "string"}]},
        },
        "allOf": [
            {"if": {"properties": {"type": {"const": name}}, "required": ["type"]}, "then": refs[model, "validation"]}
            for name, model in types.items()
        ],
    }
    root = definition(Settings)
    for key, more in {
        "members": {"items": member},
        "schedules": {"items": refs[Schedule, "validation"]},
        "units": definition(BareUnits),
        "marking": definition(Scheme),
        "defaults": {"properties": defaults},
    }.items():
        root["properties"][key] = more | {name: root["properties"][key][name] for name in ("type", "description")}
    others = {name: about for name, about in definitions.items() if about is not root}
    return _text({"$schema": _DIALECT, **root, "title": "calcdoc project", "definitions": others})


def record_schema() -> str:
    return _text(
        {"$schema": GenerateJsonSchema.schema_dialect, **Record.model_json_schema(schema_generator=_ForRecords)}
    )
