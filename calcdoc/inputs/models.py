"""The base of every input model, and validation that reports each fault at its line."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import cache, lru_cache
from typing import Any, NoReturn, Protocol, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from calcdoc.engine.errors import Refused
from calcdoc.engine.measures import Measure
from calcdoc.engine.reactions import Reaction
from calcdoc.engine.units import Unit
from calcdoc.inputs.nodes import place_of
from calcdoc.inputs.problems import InputError, Place, Problem, quoted, suggestion
from calcdoc.inputs.quantities import BareUnits, Size

Model = TypeVar("Model", bound=BaseModel)
Path = Sequence[str | int]


class Default(str):
    """A default, written as a user would type it. Sheets print it as an assumption."""


def required(description: str) -> Any:
    return Field(description=description)


def optional(description: str, default: str | None = None) -> Any:
    """A key that may be left out. `default` is typed as a user would type it: `10 %`, `true`, `mild`."""
    if default is None:
        return Field(None, description=description)
    return Field(Default(default), description=description, validate_default=True)


@lru_cache(maxsize=4096)
def _loose(key: str) -> str:
    # d is an effective depth and D an overall one, so that one letter keeps its case.
    return key if key in ("d", "D") else re.sub(r"[\s_-]", "", key).lower()


def match_key(typed: str, known: Collection[str]) -> str:
    """The known key that `typed` spells in another case or spacing, if only one fits; or else `typed`."""
    if typed in known:
        return typed
    fits = [key for key in known if _loose(key) == _loose(typed)]
    return fits[0] if len(fits) == 1 else typed


@cache
def keys_of(model: type[BaseModel]) -> tuple[str, ...]:
    return tuple(field.alias or name for name, field in model.model_fields.items())


class InputModel(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, arbitrary_types_allowed=True)

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known, matched = keys_of(cls), {}
        for typed, value in data.items():
            key = match_key(typed, known)
            if key in matched:
                raise Refused(typed, f"this is a second spelling of {key}; keep one of them")
            # The suggestion is worked out here, where the model's keys are known.
            matched[str(key)] = value if key in known else _Unknown(known, value)
        return matched

    def gave(self, key: str) -> bool:
        """Whether the user gave this key, in the member or in `defaults`."""
        return key in self.model_fields_set

    def refuse(self, key: str | tuple[str | int, ...], message: str) -> NoReturn:
        """Raise an input error at a key, from a validator or a procedure. Say how to mend it."""
        raise Refused(key, message)

    def at_most_one(self, *keys: str) -> None:
        given = [key for key in keys if self.gave(key)]
        if len(given) > 1:
            self.refuse(given[1], f"{given[0]} is given too; keep one of them")

    def exactly_one(self, *keys: str) -> None:
        self.at_most_one(*keys)
        if not any(map(self.gave, keys)):
            self.refuse(keys[0], f"is missing; give {' or '.join(keys)}")


class _Unknown:
    def __init__(self, known: Iterable[str], value: object) -> None:
        self.known, self.value = known, value


def problem_at(node: Any, place: Place, path: Path, message: str, member: str = "") -> Problem:
    """A problem at the deepest part of `path` that the user wrote."""
    place, names = place_of(node, place), []
    for index, step in enumerate(path):
        if isinstance(node, dict) and isinstance(step, str):
            typed = step if step in node else next((key for key in node if match_key(key, [step]) == step), None)
            if typed is None and (index < len(path) - 1 or step.startswith("<")):
                continue
            key = next((key for key in node if key == typed), None)
            node = node.get(typed)
            place = place_of(node, place_of(key, place)) if not isinstance(node, dict | list) else place_of(key, place)
            names.append(step)
        elif isinstance(node, list) and isinstance(step, int) and step < len(node):
            node = node[step]
            place = place_of(node, place)
            names.append(f"item {step + 1}")
    return Problem(place, message, member, ", ".join(names))


def _message(error: Any) -> str:
    kind, given = error["type"], error["input"]
    if isinstance(given, _Unknown):
        if given.value == "":
            return "this is not a key; if it is part of the value before it, put that whole value in quotes"
        return f"this key is not known; {suggestion(str(error['loc'][-1]), given.known)}"
    if kind == "value_error":
        return str(error["ctx"]["error"])
    if kind == "missing":
        return "is missing; add it"
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        return f"needs keys with values, as in {{key: value}}, not {quoted(given)}"
    if kind in ("list_type", "tuple_type"):
        return f"needs a list, as in [first, second], not {quoted(given)}"
    return str(error["msg"]).replace("Tuple", "the list").replace(" after validation", "")


class Resolver(Protocol):
    """Works out a value written as a formula, `=B1.R_A + B2.R_B`. Raises ValueError with what is wrong."""

    def quantity(self, text: str, unit: Unit | None, key: str) -> Measure: ...

    def size(self, text: str) -> Size: ...

    def reaction(self, name: str) -> tuple[str, Reaction]: ...


def validate(
    model: type[Model],
    node: Any,
    place: Place,
    units: BareUnits | None = None,
    member: str = "",
    prefix: str = "",
    resolver: Resolver | None = None,
) -> Model:
    try:
        return model.model_validate(node, context={"units": units or {}, "resolver": resolver})
    except ValidationError as failure:
        problems = []
        for error in failure.errors(include_url=False):
            cause = error.get("ctx", {}).get("error")
            path = (*error["loc"], *(cause.path if isinstance(cause, Refused) else ()))
            # A list whose items failed is also reported as too short.
            if error["type"] != "too_short" or len(error["input"]) < error["ctx"]["min_length"]:
                root = {prefix: node} if prefix else node
                problems.append(
                    problem_at(root, place_of(node, place), (prefix,) * bool(prefix) + path, _message(error), member)
                )
        raise InputError(problems) from None
