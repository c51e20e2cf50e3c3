"""The top of a column: the joint that its bars pass through, and their anchorage if they end there."""

import math
from dataclasses import dataclass, replace

from calcdoc.detailing.ends import Anchoring, End, standard_ends
from calcdoc.engine import Expr, Measure, Sheet, Symbol, const, least
from calcdoc.engine.units import mm
from calcdoc.is456 import bond, cracking
from calcdoc.members.column.loads import Demands
from calcdoc.members.column.model import DIRECT_LOADS, Column
from calcdoc.members.column.strength import Reinforced

_REMEDY = "Use more, smaller bars, or deepen the joint."
_ROOM, _LEG_STEP = 3000, 10


@dataclass(frozen=True)
class Head:
    """`joint` is the depth of the floor above the unsupported length, if known. `why` explains an assumption."""

    joint: Measure | None
    continues: bool
    why: str


def head_of(keys: Column) -> Head:
    carried = [each.reaction for each in keys.carries or ()]
    deepest = max((reaction.depth for reaction in carried), default=0)
    joint = keys.joint_depth or (Measure(deepest, mm) if deepest else None)
    if keys.continues is not None:
        return Head(joint, keys.continues, "")
    if any(reaction.foot for reaction in carried):
        return Head(joint, True, "")
    # A load that is typed may stand for the storeys above.
    if deepest and not any(map(keys.gave, (*DIRECT_LOADS, "loads", "load_sets"))):
        return Head(joint, False, "since it carries no column")
    return Head(joint, True, "unless `continues` is false")


def state_head(s: Sheet, keys: Column, head: Head) -> Symbol | None:
    """The depth of the joint."""
    words = "continues, and its bars lap with those above" if head.continues else "ends"
    s.state("At its top, the column", f"{words}, {head.why}" if head.why else words, assumed=bool(head.why))
    if head.joint is None:
        left_out = "the floor's depth" if head.continues else "anchorage in what it supports"
        s.state("Joint at its top", f"none, so the bars omit {left_out}; give `joint_depth`", assumed=True)
        return None
    note = "Depth of the joint at its top" + ("" if keys.joint_depth else ", that of the deepest beam carried")
    return s.given("h_j", head.joint, note)


def in_tension(column: Reinforced, demands: Demands) -> bool:
    """Whether any combination may stretch its bars."""
    return demands.pulled or demands.bent or column.shaft.slender


def in_compression(column: Reinforced, demands: Demands) -> bool:
    """Whether its strength counts on bars in compression. Under a light load, those in tension decide it."""
    P_u = demands.greatest_load
    return P_u is not None and bool(P_u > cracking.light_load(column.materials, column.shaft.outline.A_g))


def end_cover(column: Reinforced, phi: Expr) -> Expr:
    """Over the ends of the bars, as at their sides."""
    return column.d_c - phi / 2


def anchor_bars(
    s: Sheet,
    column: Reinforced,
    phi: Expr,
    h_j: Expr,
    L_d: Expr | None = None,
    A_sc_req: Expr | None = None,
    *,
    pressed: bool,
) -> End:
    """The end of the bars in the joint. `L_d` is None if they are never in tension.

    Steel beyond `A_sc_req` lowers their stress. They are anchored in compression too if `pressed`.
    """
    materials = column.materials
    run = s.let("l_j", h_j - end_cover(column, phi), mm, "Straight run of the bars in the joint")
    if run.value <= 0:
        s.attest("anchorage", False, "anchorage at the top", "The joint is no deeper than the cover.", "26.2", _REMEDY)
        return End(phi.value)

    def at_their_stress(name: str, length: Expr, sense: str) -> Expr:
        if A_sc_req is None or A_sc_req >= column.A_sc:
            return length
        note = f"Development length in {sense}, at the stress that strength needs"
        return s.let(name, length * A_sc_req / column.A_sc, mm, note, "26.2.1")

    if pressed and (A_sc_req is None or A_sc_req.value > 0):
        L_dc = s["L_dc"] if "L_dc" in s else bond.compression_development_length(s, materials, phi)
        straight = at_their_stress("L_dc_top", L_dc, "compression") <= run
        s.require("anchorage", straight, "anchorage in compression at the top", "26.2.2.2", _REMEDY, unit=mm)
    # A leg lies in the floor, which has room for any length of it.
    ends = [end for end in standard_ends(materials, phi.value, _ROOM) if 0 < end.outside <= run.value]
    standard = ends[0] if ends else End(phi.value)
    if L_d is None:
        return standard

    if A_sc_req is not None and not A_sc_req.value:
        reason = "The concrete alone has the strength needed, so no force in the bars is counted on."
        s.attest("anchorage", True, "anchorage at the top", reason, "26.2.1", "")
        return _with_full_leg(standard, L_d, run)
    needed = L_d if L_d <= standard.length(run) else at_their_stress("L_d_top", L_d, "tension")
    apart = least(const(column.cage.closest, mm), end_cover(column, phi) + phi)
    anchoring = Anchoring(materials, phi.value, needed, run, _ROOM, apart, bond.bond_stress(s, materials))
    end = standard if needed <= standard.length(run) else anchoring.simplest_end(hooks=False)
    if end.outside > run.value:
        end = standard
    if end.form == "long_bend":
        note = "The bars' spacing, or their cover and size if that is less"
        anchoring = replace(anchoring, apart=s.let("a_b", apart, mm, note, "26.2.2.5"))
    end = _with_full_leg(end, L_d, run)
    L_a = anchoring.work(s, "L_a", end, "Anchorage in the joint")
    s.require("anchorage", needed <= L_a, "anchorage at the top", "26.2.1", _REMEDY, unit=mm)
    return end


def _with_full_leg(end: End, L_d: Expr, run: Expr) -> End:
    """A standard bend's leg makes up the whole of L_d, though only its standard value is counted."""
    if end.form != "bend":
        return end
    return replace(end, leg=max(end.leg, _LEG_STEP * math.ceil((L_d.value - run.value + end.outside) / _LEG_STEP)))
