"""A formula passes one number down. This finds what it leaves behind, so that the member cannot pass without it."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from calcdoc.engine import Sheet
from calcdoc.engine.reactions import CaseLoad, Link, Reaction, reference
from calcdoc.engine.record import MemberRecord
from calcdoc.engine.units import kN, unit
from calcdoc.is456.combinations import LATERAL
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.loads.actions import CASE_WORDS

_SLACK = 1.005
"""A load that was rounded when it was typed again is not a lesser one."""
_TRACE = 0.01


def check_formulas(s: Sheet, named: Collection[tuple[str, str]], members: Mapping[str, MemberRecord]) -> None:
    """`named` holds each member and result that this member's formulas use, directly or through a value or a `calc`."""
    carried = {(link.member, link.at) for link in s.ledger.carries}
    for id in sorted({id for id, _ in named if id in members}):
        results = {result for member, result in named if member == id}
        for reaction, used in _reactions_named(members[id], results):
            if (id, reaction.at) in carried:
                continue
            s.carry(Link(member=id, at=reaction.at, how="formula"))
            if left := list(dict.fromkeys(_left_behind(members[id], reaction, used, s.ledger.taken))):
                name = reference(id, reaction.at)
                reason = f"The formula leaves behind {_listed(left)}. Write carries: {name} in its place."
                s.not_checked("load_path", f"all the load of {name}", reason)


def _listed(things: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(things[:-1]), things[-1])))


def _stem(result: str) -> str:
    return re.sub(r"_(dead|live|DL|IL|[WE]L[xy])$", "", result)


def _reactions_named(member: MemberRecord, results: set[str]) -> Iterator[tuple[Reaction, set[str]]]:
    offered = [reaction for reaction in member.reactions if not reaction.on_soil]
    for reaction in offered:
        used = {result for result in results if _stem(result) in reaction.results}
        # A panel's peak stands for either edge, and a shear for whichever support has the most.
        sharing = [other for other in offered if used and {_stem(result) for result in used} <= set(other.results)]
        if used and reaction is max(sharing, key=lambda other: _gravity(other.loads, "P")):
            yield reaction, used


def _gravity(loads: Sequence[CaseLoad], action: str) -> float:
    """The greatest size of an action at service, without wind or earthquake by case."""

    def values(case: str) -> list[float]:
        return [load.actions.get(action, 0) / load.factor for load in loads if load.case == case] or [0]

    return max(abs(pick(values("dead")) + pick(values("")) + pick(0, *values("live"))) for pick in (max, min))


def _greatest(loads: Sequence[CaseLoad], case: str, action: str) -> float:
    return max((abs(load.actions.get(action, 0)) for load in loads if load.case == case), default=0)


def _left_behind(member: MemberRecord, reaction: Reaction, used: set[str], taken: Sequence[CaseLoad]) -> Iterator[str]:
    loads = reaction.loads
    actions = {name for load in loads for name in load.actions}

    def exceeds(given: float, own: float) -> bool:
        return given > _SLACK * own + _TRACE

    for action in sorted(actions - {"P"}):
        if exceeds(_gravity(loads, action), _gravity(taken, action)):
            yield "a moment" if action.startswith("M") else "a shear"
    if sum(not load.case for load in taken) < 2:
        for case in LATERAL:
            if any(exceeds(_greatest(loads, case, action), _greatest(taken, case, action)) for action in actions):
                yield CASE_WORDS[case]
        if sum(not load.case for load in loads) > 1:
            yield "the other combinations"
    if reaction.e_ax or reaction.e_ay:
        yield "the additional moment of a slender column that sways"
    if len({load.set for load in loads}) > 1 and actions != {"P"}:
        yield "the other sets of load"
    if any(load.actions["P"] < -_TRACE for load in loads if load.case == "live"):
        yield "an uplift"
    yield from _greater_load(member, reaction, used)


def _greater_load(member: MemberRecord, reaction: Reaction, used: set[str]) -> Iterator[str]:
    parts = {result.removeprefix(_stem(result)) for result in used}
    for case, spellings in (("dead", {"_dead", "_DL"}), ("live", {"_live", "_IL"})):
        if "" not in parts and not parts & spellings and _greatest(reaction.loads, case, "P") > _TRACE:
            yield f"its {CASE_WORDS[case]}"
    whole = _gravity(reaction.loads, "P")
    for result in used & {"P_top", "P_u", "P_u_top", "V_u"}:
        factor = 1 if result == "P_top" else LOAD_FACTOR
        greatest = member.results["P_umax"].value if result == "P_u" and "P_umax" in member.results else factor * whole
        own = member.results.get(result)
        if own and not reaction.per_length and float(greatest) > _SLACK * _in_kN(own.value, own.unit):
            yield f"a greater load than its `{result}`"


def _in_kN(value: float | str, unit_name: str) -> float:
    return float(value) * unit(unit_name).factor / kN.factor


def check_factors(s: Sheet, unfactored: Sequence[tuple[str, str]]) -> None:
    for key, name in dict.fromkeys(unfactored):
        reason = (
            f"{name} is a service value, and `{key}` a factored one. Write its load factor as a number of its own, "
            f"as in =1.5 * {name}; or, for a load from above, use carries."
        )
        s.not_checked("load_factor", f"the factor in `{key}`", reason, "Table 18")
