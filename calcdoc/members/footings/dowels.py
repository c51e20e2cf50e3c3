"""Transfer of load from a column into the concrete below it: cl. 34.4."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calcdoc.detailing.bar_schedule import MAIN_SIZES, Bar, area_of
from calcdoc.detailing.ends import Anchoring, End
from calcdoc.engine import HUNDRED, PI, Expr, Measure, Point, Sheet, Symbol, const, greatest, least, measure
from calcdoc.engine.units import ONE, PERCENT, MPa, kN, mm, mm2
from calcdoc.inputs.bars import Bars
from calcdoc.inputs.models import InputModel
from calcdoc.is456 import bond, foundations, laps
from calcdoc.is456.column_detailing import MOST_STEEL, least_clear_distance
from calcdoc.is456.materials import Materials
from calcdoc.members.footings import joint_section
from calcdoc.members.footings.anchorage import turned_end
from calcdoc.members.footings.joint_section import AtJoint, JointSection, beside_own, ring_of
from calcdoc.members.footings.lapping import LARGEST_LAPPED
from calcdoc.members.footings.loads import Load
from calcdoc.members.footings.stub import Stub

_FOOT, _TOP_COVER, _CLOSEST = 300, 50, 60
_WORTH_ADDING = 0.5
"""Of the area of a column's bars. Beyond it a footing of open depth is deepened, instead of getting more dowels."""


def check_given_dowels(f: InputModel, dowels: Mapping[str, Bars | None]) -> None:
    for key, bars in dowels.items():
        if bars and not (bars.groups or bars.size):
            f.refuse(key, "cl. 34.4.3 asks for at least four; give them, or remove the key to have them designed")


@dataclass(frozen=True)
class Joint:
    """`spreads` limit √(A₁/A₂). `embedment` runs down to the mesh, and `room` from a dowel out to the side cover."""

    stub: Stub
    spreads: list[Expr]
    embedment: Expr
    room: float
    dowels: Bars | None
    depth_is_open: bool = False
    through: Expr | None = None
    """The height of a pedestal that a column's dowels pass through."""
    height: Expr | None = None
    """Of a pedestal, whose dowels are its own bars and stop under its top."""
    inwards: float = 0
    """The room for a foot that points at the next column."""


@dataclass(frozen=True)
class Dowels:
    """`lap` rises above the joint, and `foot` rests on the mesh."""

    bars: Bars
    stub: Stub
    embedment: float
    lap: float
    foot: End
    designed: bool

    def outline(self, phi: float) -> list[Point]:
        """From the tip of the foot, measured outwards and upwards from the heel.

        A standard foot has its length on its centre line, which errs on the long side.
        """
        foot = replace(self.foot, phi=0 if self.foot.form == "bend" else phi).points(0, 0, outwards=-1, up=1)
        return [*((out, up) for up, out in reversed(foot)), (0.0, self.embedment + self.lap)]

    def scheduled(self, mark: str, use: str = "Dowels") -> list[Bar]:
        use = with_radius(use, self.foot)
        several = len(self.bars.groups) > 1
        return [
            Bar(
                mark + "′" * number * several,
                use,
                group.diameter,
                group.count,
                self.outline(group.diameter),
                radii=(self.foot.wide_radius, 0),
            )
            for number, group in enumerate(self.bars.groups)
        ]


def with_radius(use: str, end: End) -> str:
    """For the schedule, which must give any radius that is not the standard one."""
    return f"{use}, bent to {end.radius:.0f} radius" if end.form == "long_bend" else use


@dataclass(frozen=True)
class _Sides:
    """The dowels' steel, with the concrete `below` the joint and `above` it, and the bond stress below."""

    below: Materials
    above: Materials
    tau_bd: Symbol


def _state_sides(s: Sheet, materials: Materials, stub: Stub) -> _Sides:
    below = above = materials
    if stub.foot and stub.foot.steel != materials.steel:
        f_y = s.given(
            "f_yc", measure(stub.foot.steel, MPa), f"Steel of {stub.name} and its dowels, Fe{stub.foot.steel}"
        )
        below = above = replace(materials, steel=stub.foot.steel, f_y=f_y)
    if stub.concrete and not (stub.foot and stub.concrete == materials.concrete):
        f_ck = s.given("f_ckc", measure(stub.concrete, MPa), f"Concrete of {stub.name}, M{stub.concrete}")
        above = replace(below, concrete=max(stub.concrete, 15), f_ck=f_ck)
    if below.deformed == materials.deformed:
        return _Sides(below, above, bond.bond_stress(s, materials))
    return _Sides(below, above, bond.bond_stress_in(s, "tau_bdw", below, "the footing"))


def transfer_load(s: Sheet, materials: Materials, joint: Joint, P_u: Expr, loads: Sequence[Load] = ()) -> Dowels:
    """`P_u` is the greatest factored load, and `loads` has every factored combination."""
    stub = joint.stub
    A_2 = s.let("A_2", stub.area, mm2, "Loaded area", "34.4")
    sides = _state_sides(s, materials, stub)
    F_br = foundations.bearing_resistance(s, A_2, joint.spreads, materials.f_ck, sides.above.f_ck)
    F_dw = s.let("F_dw", P_u - F_br, kN, "Force left to the dowels", "34.4.1") if P_u > F_br else None
    bent = joint_section.bent_or_pulled(stub, loads, joint.through)
    needing = [at for at in bent if at.opens or at.load.P + at.bending > F_br.value]
    A_dw_min = _least_area(s, stub, A_2, relied_on=bool(needing))
    l_e = s.let("l_e", joint.embedment, mm, "Length down to their feet; a bend adds nothing in compression", "26.2.2.2")
    bonded = least(l_e, greatest(joint.height - const(_TOP_COVER, mm), const(1, mm))) if joint.height else l_e
    weaker = sides.above
    if needing:
        f_ckj = s.let("f_ckj", s[s.name("f_br")] / 0.45, MPa, "Strength of concrete that bears as much", "34.4")
        weaker = replace(sides.above, f_ck=f_ckj)

    def anchored(phi: Expr) -> Expr:
        return 4 * (1.25 * sides.tau_bd) * bonded / phi

    def stress(phi: Expr) -> Expr:
        return least(0.67 * sides.below.f_y, anchored(phi))

    def will_do(bars: Bars) -> bool:
        phi, area = const(bars.diameters[0], mm), area_of(bars)
        if area < A_dw_min or (F_dw and F_dw > stress(phi) * area):
            return False
        section = JointSection(stub, weaker, bars, area, anchored(phi))
        return all(const(section.ratio(at)) <= 1 for at in needing)

    if joint.dowels and joint.dowels.groups:
        bars, designed = joint.dowels, False
        s.state(f"Dowels of {stub.name}", str(bars))
        phi = s.given("phi_dw", measure(bars.diameters[0], mm), "Size of the dowels")
    else:
        developed = 5 * sides.tau_bd.value * l_e.value / (0.87 * sides.below.f_y.value)
        bars, designed = _design(joint, developed, will_do), True
        phi = s.adopt("phi_dw", bars.diameters[0], mm, "Size of the dowels")
    A_dw = _check_limits(s, stub, bars, A_2, A_dw_min, designed=designed)
    if F_dw:
        f_dw = s.let("f_dw", stress(phi), MPa, "Stress in the dowels, as far as their length develops it", "34.4.2")
        remedy = "Use more dowels of a smaller size, deepen the footing, or enlarge the column."
        s.check("bearing", F_dw <= f_dw * A_dw, "transfer of load, with the dowels", "34.4.1", remedy, unit=kN)
    else:
        s.check("bearing", P_u <= F_br, "bearing of the concrete", "34.4", "Enlarge the column.", unit=kN)
    tension = 0.0
    if needing:
        f_dc = s.let("f_dc", anchored(phi), MPa, "Most compression that their length develops", "34.4.2")
        section = JointSection(stub, weaker, bars, A_dw, f_dc)
        section.check(s, max(needing, key=section.ratio), opens=any(at.opens for at in needing))
        tension = max(map(section.tension_share, needing))
    elif bent:
        worst = max(bent, key=lambda at: at.load.P + at.bending)
        joint_section.check_edge_bearing(s, stub, worst, A_2, s[s.name("f_br")])
    lapped = _lapped_size(s, joint, bars, phi)
    foot = _foot(s, sides, joint, bars, phi, l_e, tension)
    lap = _lap(s, sides, joint, phi, lapped, needing)
    if s.recording:
        added = beside_own(stub, bars)
        what = f"{bars} dowels" if added is None else f"the column's {stub.bars} as dowels"
        what += f" and {added} more inside them" if added and added.count else ""
        feet = "hooks" if foot.form == "hook" else "feet"
        s.provide(
            f"{with_radius(f'{what}, with {foot.leg:.0f} mm {feet}', foot)}, rising {lap:g} mm above the joint",
            str(bars),
        )
    return Dowels(bars, stub, l_e.value, lap, foot, designed)


def _least_area(s: Sheet, stub: Stub, A_2: Symbol, *, relied_on: bool) -> Symbol:
    nominal = const(0.5) / 100 * A_2
    if not (relied_on and stub.bars):
        return s.let("A_dw_min", nominal, mm2, "Least area of dowels", "34.4.3")
    floors = [
        ("0.5 % of the loaded area", nominal),
        ("the column's bars, which its moment relies on", area_of(stub.bars)),
    ]
    return s.greatest("A_dw_min", floors, mm2, "Least area of dowels", "34.4.3")


def _perimeter(stub: Stub, inset: float) -> Expr:
    inside = const(inset, mm)
    return PI * (stub.along - 2 * inside) if stub.circular else 2 * (stub.along + stub.across - 4 * inside)


def _check_limits(s: Sheet, stub: Stub, bars: Bars, A_2: Symbol, A_dw_min: Symbol, *, designed: bool) -> Symbol:
    """The step `A_dw`, and the rules for the dowels as the column's steel."""
    A_dw = s.let("A_dw", area_of(bars), mm2, f"Area of the {bars.count} dowels")
    s.require("min_dowels", A_dw >= A_dw_min, "area of the dowels", "34.4.3", "Use more or larger dowels.")
    if not designed:
        s.require("dowel_count", const(bars.count) >= 4, "number of dowels", "34.4.3", "Use at least four.")
    ring, inset = ring_of(stub, bars)
    # A column's own bars have met both of these rules on its sheet.
    if ring.count:
        remedy = f"Use fewer dowels and a deeper footing, or enlarge {stub.name}."
        within = HUNDRED * A_dw / A_2 <= MOST_STEEL
        s.require("max_dowels", within, "greatest area of the dowels", "26.5.3.1 a", remedy, unit=PERCENT)
        phi = const(ring.diameters[0], mm)
        roomy = _perimeter(stub, inset) / ring.count - phi >= least_clear_distance(phi)
        s.require("dowel_spacing", roomy, "clear distance between dowels", "26.3.2", remedy, unit=mm)
    return A_dw


def _most_in_ring(stub: Stub, inset: float, size: int) -> int:
    phi = const(size, mm)
    apart = max(_CLOSEST, (phi + least_clear_distance(phi)).value)
    return min(2 * int(_perimeter(stub, inset).value / 2 / apart), 200)


def _within_limit(stub: Stub, bars: Bars) -> bool:
    return bool(area_of(bars) <= MOST_STEEL * stub.area)


def _continuing(joint: Joint, own: Bars, will_do: Callable[[Bars], bool]) -> Bars:
    """A carried column's bars, with more inside them if the joint needs it."""
    size, most = own.diameters[-1], (1 + _WORTH_ADDING) * area_of(own).value
    for count in range(0, 200, 4):
        bars = Bars.of(*((group.count + count * (group.diameter == size), group.diameter) for group in own.groups))
        crowded = count and count > _most_in_ring(joint.stub, ring_of(joint.stub, bars)[1], size)
        if (
            crowded
            or not _within_limit(joint.stub, bars)
            or (count > 4 and joint.depth_is_open and area_of(bars).value > most)
        ):
            break
        if will_do(bars):
            return bars
    return own


def _counts(stub: Stub, size: int) -> Iterator[int]:
    """Those that fit, in fours for as long as that keeps the faces alike."""
    fewest, most = (6 if stub.circular else 4), _most_in_ring(stub, stub.inset, size)
    for count in range(fewest, max(most, fewest) + 1, 2):
        if count == fewest or (
            (stub.circular or count % 4 == 0 or count == most) and _within_limit(stub, Bars.of((count, size)))
        ):
            yield count


def _design(joint: Joint, developed: float, will_do: Callable[[Bars], bool]) -> Bars:
    """Bars that fit round the column, preferring those up to `developed` mm, which the depth anchors in full."""
    stub, own = joint.stub, joint.stub.bars
    asked = joint.dowels.size if joint.dowels else None
    if own and stub.foot and not asked:
        return _continuing(joint, own, will_do)
    matching = own and own.count >= 4 and not asked and will_do(own)
    if own and matching and own.diameters[0] <= min(developed, LARGEST_LAPPED):
        return own
    sizes = [size for size in MAIN_SIZES if not own or size <= own.diameters[-1] + 3]
    options, fullest = [], []
    for size in [asked] if asked else sizes or [own.diameters[-1] if own else 12]:
        sets = [Bars.of((count, size)) for count in _counts(stub, size)]
        fullest.append(sets[-1])
        if (index := bisect_left(sets, True, key=will_do)) < len(sets):
            count = sets[index].count
            options.append(((max(size - developed, 0), size**2 * count * (30 + count)), sets[index]))
            if size > developed:
                break
    if options:
        return min(options, key=lambda option: option[0])[1]
    return own if own and matching else max(fullest, key=lambda bars: (_within_limit(stub, bars), area_of(bars).value))


def _lapped_size(s: Sheet, joint: Joint, bars: Bars, phi: Symbol) -> Expr:
    """Check the dowels against the column's bars. The larger of the two sets the lap."""
    own = joint.stub.bars
    if not own:
        if not joint.height:
            words = "at most 3 mm smaller than the dowels; lengthen the lap if they are larger"
            s.state("Column bars", words, "34.4.3", assumed=True)
        return phi
    s.state(f"Bars of {joint.stub.name}", str(own))
    others = ring_of(joint.stub, bars)[0]
    if others.count and others.diameters != own.diameters:
        size = phi if others.diameters[0] == phi.value else const(others.diameters[0], mm)
        fits = size <= const(own.diameters[-1], mm) + const(3, mm)
        s.require("dowel_size", fits, "size of the dowels", "34.4.3", "Use smaller dowels.", unit=mm)
    return const(own.diameters[0], mm) if own.diameters[0] > phi.value else phi


def _foot(s: Sheet, sides: _Sides, joint: Joint, bars: Bars, phi: Symbol, l_e: Symbol, tension: float) -> End:
    """`tension` is the share of their design stress to be anchored. With no room outwards, a foot turns inwards."""
    stub, materials = joint.stub, sides.below
    longest = 10 * math.floor(max(joint.room, min(stub.lever(stub.along).value, stub.lever(stub.across).value)) / 10)
    usual, longest = min(_FOOT, longest), max(longest, 10 * math.floor(joint.inwards / 10))
    if not tension:
        return End(phi.value, "bend", (laps.bend_radius(deformed=materials.deformed) - 1) * phi.value, usual)
    part = s.part("_dw")
    needed = bond.development_length(part, materials, phi, sides.tau_bd)
    if tension < 1:
        note = "Share of their design stress that is pulled, taken from how much of the joint's capacity is used"
        share = part.found("k", math.ceil(100 * tension - 1e-6) / 100, ONE, note)
        needed = part.let("l_d", share * needed, mm, "Length that develops that stress", "26.2.1")
    demand = Anchoring(
        materials, phi.value, needed, l_e, longest, _perimeter(stub, stub.inset) / bars.count, sides.tau_bd
    )
    foot = turned_end(demand)
    if foot.form == "long_bend":
        demand = replace(demand, apart=part.let("s", demand.apart, mm, "Spacing of the dowels round the column"))
    if foot.form in ("bend", "long_bend"):
        foot = replace(foot, leg=max(foot.leg, usual))
    s.adopt("l_f", foot.leg, mm, "Foot of each dowel")
    l_a = demand.work(s.part("_dw", "of the dowels", tag_checks=False), "l_a", foot, "Length below the joint")
    remedy = "Use more, smaller dowels, or deepen the footing."
    s.require("dowel_anchorage", needed <= l_a, "anchorage of the dowels", "34.4.2", remedy)
    return foot


def _lap(s: Sheet, sides: _Sides, joint: Joint, phi: Symbol, lapped: Expr, needing: Sequence[AtJoint]) -> float:
    """How far the dowels rise above the joint."""
    part, stub = s.part("_dw"), joint.stub
    if joint.height:
        return max(joint.height.value - _TOP_COVER, 0)
    tau_above = sides.tau_bd
    if sides.above.concrete < sides.below.concrete:
        tau_above = bond.bond_stress_in(s, "tau_bdc", sides.above, stub.name)
    opens = any(at.opens for at in needing)
    if (lapped if opens else phi).value > LARGEST_LAPPED:
        s.note(f"Weld or couple bars over {LARGEST_LAPPED} mm, instead of lapping them.", "26.2.5.1 a, 34.4.4")
    if opens:
        L_d = s[part.name("L_d")]
        above = L_d if lapped is phi else L_d * lapped / phi
        above = above if tau_above is sides.tau_bd else above * sides.tau_bd / tau_above
        pulled = any(at.load.P < 0 for at in needing)
        if pulled:
            s.note("Enclose each lap in a spiral of 6 mm bar or more, at a pitch of 100 mm or less.", "26.2.5.1 c")
        lengths = [2 * above if pulled else above, 30 * lapped]
    else:
        lengths = [bond.compression_development_length(part, sides.below, lapped, tau_above), 24 * lapped]
    if stub.foot and stub.foot.lap:
        lengths.append(s.given("l_lapc", Measure(stub.foot.lap, mm), f"Lap that {stub.name} requires of its bars"))
    return s.round_up("l_lap", greatest(*lengths), const(10, mm), mm, "Lap above the joint", "26.2.5.1").value
