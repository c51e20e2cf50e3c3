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
_LACKING = frozenset({"load_path", "load_list", "load_factor", "units", "signs", "base_shear"})
_BEYOND_FORCE = re.compile(r"[MHT](_.*)?|V_u?[xy].*|.*_[WE]L[xy]")
"""Results other than a gravity force."""
Named = Collection[tuple[str, str]]
"""Each member and result that a member's formulas use, directly or through a value or a `calc`."""


def lacks_load(member: MemberRecord) -> bool:
    return any(check.status == "not_checked" and check.id in _LACKING for check in member.checks)


def check_sources(s: Sheet, named: Named, members: Mapping[str, MemberRecord]) -> None:
    """Load that is missing above is missing here too."""
    relayed = {id for id, _ in named if id in members and not members[id].family}
    for id in sorted({link.member for link in s.ledger.carries} | relayed):
        if lacks_load(members[id]):
            s.not_checked("load_path", f"all the load of {id}", f"The loads on {id} are in doubt. Mend {id} first.")


def check_formulas(s: Sheet, named: Named, members: Mapping[str, MemberRecord], *, is_beam: bool) -> None:
    carried = {(link.member, link.at) for link in s.ledger.carries}
    sources = [(id, each) for id, at in sorted(carried) for each in members[id].reactions if each.at == at]
    by_formula = []
    for id in sorted({id for id, _ in named if id in members}):
        results = {result for member, result in named if member == id}
        for reaction, used in _reactions_named(members[id], results):
            if (id, reaction.at) not in carried:
                sources.append((id, reaction))
                by_formula.append((id, reaction, used, results))
    # With moments from several members, those that this one has could be another's.
    shared = sum(not _is_gravity_force(reaction) for _, reaction in sources) > 1
    for id, reaction, used, results in by_formula:
        s.carry(Link(member=id, at=reaction.at, how="formula"))
        taken = () if shared and not any(map(_BEYOND_FORCE.fullmatch, results)) else s.ledger.taken
        left = list(dict.fromkeys(_left_behind(members[id], reaction, used, taken)))
        if is_beam and reaction.ramp and all("_mean" in result for result in used):
            left.append("the shape of its load, which bends a beam more than its mean does")
        if left:
            name = reference(id, reaction.at)
            reason = f"The formula leaves behind {_listed(left)}. Write carries: {name} in its place."
            s.not_checked("load_path", f"all the load of {name}", reason)


def _is_gravity_force(reaction: Reaction) -> bool:
    return all(load.case not in LATERAL and load.actions.keys() == {"P"} for load in reaction.loads)


def _listed(things: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(things[:-1]), things[-1])))


def _stem(result: str) -> str:
    return re.sub(r"_(dead|live|DL|IL|[WE]L[xy]|crit)$", "", result)


def _reactions_named(member: MemberRecord, results: set[str]) -> Iterator[tuple[Reaction, set[str]]]:
    offered = [reaction for reaction in member.reactions if not reaction.on_soil]
    for reaction in offered:
        if shears := {result for result in results if re.fullmatch(rf"V_u{reaction.at}[A-Z]?", result) and reaction.at}:
            yield reaction, shears | {result for result in results if _stem(result) == f"R_{reaction.at}"}
            continue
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
    listed = sum(not load.case for load in taken)
    for case in LATERAL:
        for action in actions:
            lateral = _greatest(loads, case, action)
            # Listed combinations must hold at least the mildest one with wind or earthquake.
            in_list = listed > 1 and not exceeds(
                1.2 * (_gravity(loads, action) + lateral), _greatest(taken, "", action)
            )
            if exceeds(lateral, _greatest(taken, case, action)) and not in_list:
                yield CASE_WORDS[case]
    if (count := sum(not load.case for load in loads)) > 1:
        lesser = any(exceeds(_greatest(loads, "", action), _greatest(taken, "", action)) for action in actions)
        if listed < count or lesser:
            yield "the other combinations"
    if reaction.e_ax or reaction.e_ay:
        yield "the additional moment of a slender column that sways"
    if len({load.set for load in loads}) > 1 and actions != {"P"}:
        yield "the other sets of load"
    if any(load.actions["P"] < -_TRACE for load in loads if load.case == "live"):
        yield "an uplift"
    yield from _greater_load(member, reaction, used)


def _greater_load(member: MemberRecord, reaction: Reaction, used: set[str]) -> Iterator[str]:
    parts = {result.removeprefix(_stem(result)).removesuffix("_crit") for result in used}
    for case, spellings in (("dead", {"_dead", "_DL"}), ("live", {"_live", "_IL"})):
        if "" not in parts and not parts & spellings and _greatest(reaction.loads, case, "P") > _TRACE:
            yield f"its {CASE_WORDS[case]}"
    whole = _gravity(reaction.loads, "P")
    sides = [member.results[result] for result in used if re.fullmatch(r"V_u[A-Z]+", result)]
    if sides and LOAD_FACTOR * whole > _SLACK * sum(_in_kN(side.value, side.unit) for side in sides):
        yield "a greater load than that shear"
    for result in used & {"P_top", "P_u", "P_u_top", "V_u", "V_u_crit"}:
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
            f"{name} is a service value, and `{key}` a factored one. Write its full factor as a number of its own, "
            f"as in =1.5 * {name}; or, for a load from above, use carries."
        )
        s.not_checked("load_factor", f"the factor in `{key}`", reason, "Table 18")
