"""The key `carries`, and the reactions that it names as loads of the member below."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator
from pydantic_core import core_schema

from calcdoc.engine import Measure, Sheet
from calcdoc.engine.reactions import CaseLoad, Link, Reaction, reference
from calcdoc.engine.record import Origin
from calcdoc.engine.units import kN, kNm, m
from calcdoc.inputs.fields import Flag, Span, Typed
from calcdoc.inputs.models import InputModel, optional
from calcdoc.inputs.nodes import Text
from calcdoc.inputs.problems import quoted
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.loads.actions import AXIAL, ActionNames, Given, Source

_NUMBER = r"(?P<times>\d{1,3}(?:\.\d{1,4})?)"
_TIMES_BEFORE = re.compile(rf"{_NUMBER}\s*(?:[*×]|[xX]\s)\s*(?P<name>.+)", re.ASCII)
_TIMES_AFTER = re.compile(rf"(?P<name>.+?)\s*(?:[*×]|\s[xX])\s*{_NUMBER}", re.ASCII)
_BETWEEN = re.compile(r"\s*(?:[;+]|,(?!\d))\s*")
_TURNED = {"x": "y", "y": "x"}


@dataclass(frozen=True)
class Above:
    """A reaction of another member, `times` over."""

    member: str
    reaction: Reaction
    times: float

    def __str__(self) -> str:
        name = reference(self.member, self.reaction.at)
        return name if self.times == 1 else f"{self.times:g} × {name}"


def read_times(text: str) -> tuple[float, str]:
    """The 2 of `2 * B1.A`, and the rest."""
    text = " ".join(text.split()).removeprefix("=").strip()
    found = _TIMES_BEFORE.fullmatch(text) or _TIMES_AFTER.fullmatch(text)
    return (float(found["times"]), found["name"]) if found else (1, text)


class _NamesReaction(Typed):
    def _validate(self, given: object, info: core_schema.ValidationInfo) -> Above:
        resolver = (info.context or {}).get("resolver")
        if not isinstance(given, str) or not resolver:
            raise ValueError(f"needs a member or one of its supports ({self.form}), not {quoted(given)}")
        times, name = read_times(given)
        if not times:
            raise ValueError(f"{quoted(given)} is no load at all; remove it")
        member, reaction = resolver.reaction(name)
        return Above(member, reaction, times)


class Carried(InputModel):
    above: Annotated[Above, _NamesReaction(lambda text, _: text, "like C1, B1.A or 2 * S1.long")] = Field(
        alias="from", description="A column, or a support or edge of a beam or slab; with a number for several alike"
    )
    moments: Flag = optional(
        "`false` takes its force alone, where something else holds its moments and shears; the sheet says so", "true"
    )

    @property
    def reaction(self) -> Reaction:
        return self.above.reaction

    def spelled(self, keys: str) -> str:
        """How to write it with further keys."""
        return f"{{from: {self.above}, {keys}}}"


class CarriedAtPoint(Carried):
    """By a column or a footing."""

    over: Span | None = optional(
        "The length of a line load that is carried; on a wall, that which a force spreads over"
    )
    turned: Flag = optional(
        "Turned through 90° on plan: a beam's end moment bends a column across `b`, and a column's `D` lies along `B`",
        "false",
    )

    @model_validator(mode="after")
    def _forms_agree(self) -> Self:
        if self.reaction.per_length and not self.over:
            self.refuse(
                "over", f"{self.above} is a line load; give the length carried, like {self.spelled('over: 2 m')}"
            )
        if self.over and not self.reaction.per_length:
            self.refuse("over", f"is for a line load, and {self.above} is a force; remove it")
        return self


class CarriedOnWall(CarriedAtPoint):
    @model_validator(mode="after")
    def _forms_agree(self) -> Self:
        if not (self.reaction.per_length or self.over):
            self.refuse(
                "over", f"{self.above} is a force; give its spread along the wall, like {self.spelled('over: 1 m')}"
            )
        if self.over and self.reaction.per_length:
            self.refuse("over", f"is for a force, and {self.above} is a line load; remove it")
        return self


def entries(given: Any) -> list[Any]:
    """What `carries` lists. One piece of text, such as a table's cell, may name several."""
    if isinstance(given, Text):
        return [Text.at(part, given.place) for part in _BETWEEN.split(given)]
    return [each for item in given for each in entries(item)] if isinstance(given, list | tuple) else [given]


def _as_keys(given: Any) -> Any:
    if not (listed := entries(given)):
        raise ValueError("is empty; name what is carried, or remove the key")
    return [each if isinstance(each, dict) else {"from": each} for each in listed]


CARRIED = BeforeValidator(_as_keys)
"""For `Annotated[tuple[Carried, ...], CARRIED]`."""


def state_carried(s: Sheet, carries: Sequence[Carried], note: str = "Carries") -> None:
    """Print what is carried, and note it for the take-down."""
    if not carries:
        return
    s.state(note, ", ".join(str(each.above) for each in carries))
    for each in carries:
        above = each.above
        s.carry(
            Link(member=above.member, at=each.reaction.at, times=above.times, how="whole" if each.moments else "force")
        )
        if not each.moments:
            s.state(f"Moments and shears of {above}", "held by something else, and not taken here")
        if not each.reaction.by_case:
            words = f"its force as dead load and any other action as imposed, with a factored value over {LOAD_FACTOR}"
            s.state(f"{above.member} has no load cases, and is taken with", words, assumed=True)


def origin_of(carried: Carried) -> Origin:
    """For a given, so that its sheet links to the member above."""
    member = carried.above.member
    return Origin(text=f"From {member}.", members=(member,))


def amounts(carried: Carried, load: CaseLoad) -> dict[str, float]:
    """The actions that are taken, in N and mm."""
    scale = carried.above.times / (m.factor if carried.reaction.per_length else 1)
    return {
        name: scale * value * (kNm if name.startswith("M") else kN).factor
        for name, value in load.actions.items()
        if carried.moments or name == "P"
    }


def carried_loads(s: Sheet, carried: CarriedAtPoint, names: ActionNames, offsets: Mapping[str, Measure]) -> Source:
    """A reaction in the member's own names. `offsets` put it off centre, to bend the member about each axis."""
    scale, words = 1.0, [str(carried.above)]
    if carried.over:
        scale = 1 / carried.over.value if names.per_length else carried.over.value
        words.append(f"over {carried.over}")
    words += [f"at `e_{axis}` = {offset}" for axis, offset in offsets.items()]
    if carried.turned:
        words.append("turned")
    planes = {_axis_above(carried, plane.axis): plane for plane in names.planes}
    found, left = [], False
    for load in carried.reaction.loads:
        acting, factored = amounts(carried, load), not load.case
        values = {AXIAL[factored]: acting.pop("P", 0.0)}
        for axis, plane in planes.items():
            offset = offsets[plane.axis].value if plane.axis in offsets else 0
            values[plane.moments[factored]] = acting.pop(f"M_{axis}", 0) + offset * values[AXIAL[factored]]
            values[plane.shears[factored]] = acting.pop(f"V_{axis}", 0)
        left = left or bool(acting)
        kept = {
            name: Measure(scale * value, names.described[name][1])
            for name, value in values.items()
            if value or name in AXIAL
        }
        found.append(Given(load.case, kept, ", ".join(words), load.set, load.name, load.factor, load.signs))
    if left:
        leave_unchecked(s, carried, "a moment or shear along the wall")
    return found


def _axis_above(carried: CarriedAtPoint, axis: str) -> str:
    return _TURNED[axis] if carried.turned else axis


def sways(carried: CarriedAtPoint, names: ActionNames) -> Iterator[tuple[str, Measure]]:
    """For each of the member's axes, the additional moment of a slender column above, over its load."""
    for plane in names.planes if carried.moments else ():
        if e_a := getattr(carried.reaction, f"e_a{_axis_above(carried, plane.axis)}"):
            yield plane.axis, Measure(e_a * m.factor, m)


def gravity_load(s: Sheet, carried: Carried, *, twists: bool = False) -> dict[str, dict[str, float]]:
    """For a beam or slab, which takes neither lateral cases nor uplift: the greatest dead and imposed actions.

    It has `P`, and `M_x` as a magnitude if the member `twists`. Whatever else there is leaves the member incomplete.
    """
    found: dict[str, dict[str, float]] = {"dead": {}, "live": {}}
    taken, left = ("P", "M_x") if twists else ("P",), {}
    for load in carried.reaction.loads:
        acting = amounts(carried, load)
        if load.case not in found:
            left["wind or earthquake" if load.case else "factored combinations"] = True
            continue
        if acting.keys() - set(taken):
            left["a moment or shear"] = True
        if acting.get("P", 0) < 0:
            left["an upward force"] = True
        for name in acting.keys() & set(taken):
            size = acting[name] if name == "P" else abs(acting[name])
            found[load.case][name] = max(found[load.case].get(name, 0), size)
    if carried.moments and (carried.reaction.e_ax or carried.reaction.e_ay):
        left["a moment or shear"] = True
    if left:
        leave_unchecked(s, carried, " and ".join(left))
    return found


def leave_unchecked(s: Sheet, carried: Carried, what: str) -> None:
    reason = f"{carried.above} also hands on {what}, which this type of member cannot take."
    if "moment" in what:
        reason += f" If something else holds the moment, write {carried.spelled('moments: false')}."
    else:
        reason += " Take its actions from a frame analysis, and check its sections."
    s.not_checked("load_path", f"all the load of {carried.above}", reason)
