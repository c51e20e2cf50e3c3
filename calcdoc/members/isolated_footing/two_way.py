"""Punching shear round the column, and round each step."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import combinations

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least, total
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import MPa, kN, mm
from calcdoc.is456 import punching
from calcdoc.members.footings.loads import AXES
from calcdoc.members.footings.pad import OTHER, Pad
from calcdoc.members.footings.upthrust import Case, Upthrust
from calcdoc.members.isolated_footing.pad import Job


@dataclass(frozen=True)
class Extent:
    """A perimeter along one axis, from the centre of the base. Of its two `ends`, some may lie beyond the edges."""

    length: Symbol
    centre: Expr | None
    ends: int

    @property
    def limits(self) -> tuple[float, float]:
        centre = self.centre.value if self.centre else 0
        return centre - self.length.value / 2, centre + self.length.value / 2


Perimeter = dict[str, Extent]


def check_two_way(s: Sheet, job: Job, pad: Pad, upthrust: Upthrust, d: Symbol) -> Perimeter:
    """Returns the perimeter round what stands on the footing."""
    s.heading("Two-way shear", "34.2.4.1 b")
    base = _Base(job, pad, upthrust, d)
    perimeter = base.check(s, job.face, dict.fromkeys(AXES, d))
    for level in range(1, pad.steps + 1):
        s.heading(f"Round step {level}", level=2)
        loaded = {axis: pad.tier(level - 1, axis) for axis in AXES}
        base.check(
            s.part(f"_{level}", f"round step {level}"), loaded, dict.fromkeys(AXES, pad.lowered(d, level)), level
        )
    if job.pedestal and job.column_face and (within := [axis for axis in AXES if job.hides_shear(axis)]):
        s.heading("Round the column, through the pedestal", level=2)
        # A cone that would break out through the pedestal's sides starts again from its foot.
        height, part = job.pedestal.height, s.part("_c", "round the column", tag_checks=False)
        loaded = {axis: (job.column_face if axis in within else job.face)[axis] for axis in AXES}
        depths = {axis: d + height if axis in within else d for axis in AXES}
        base.check(part, loaded, depths, above=height if len(within) == len(AXES) else None)
    return perimeter


@dataclass(frozen=True)
class _Base:
    job: Job
    pad: Pad
    upthrust: Upthrust
    d: Symbol

    def check(
        self,
        s: Sheet,
        loaded: Mapping[str, Expr],
        depths: Mapping[str, Expr],
        level: int = 0,
        above: Expr | None = None,
    ) -> Perimeter:
        """Half of `depths` outside a `loaded` area, or out to a near edge if that has the greater mean stress.

        `above` is the height of a pedestal that the perimeter passes through.
        """

        def direct_stress(opened: Collection[str]) -> float:
            aside = scratch()
            perimeter = {x: self._extent(aside, x, loaded[x] + depths[x], opened=x in opened) for x in AXES}
            if not _closes(perimeter):
                return 0
            return max(map(self._section(aside, perimeter, level, above).direct_stress, self.upthrust.cases))

        choices = [axes for count in range(3) for axes in combinations(self.job.offset, count)]
        opened = max(choices, key=direct_stress) if self.job.offset else ()
        perimeter = {axis: self._extent(s, axis, loaded[axis] + depths[axis], opened=axis in opened) for axis in AXES}
        if _closes(perimeter):
            peak = self._stress(s, self._section(s, perimeter, level, above))
        else:
            s.found("V_up", 0, kN, "Shear force, since the perimeter encloses the whole base")
            peak = s.found("tau_vp", 0, MPa, "Nominal shear stress")
        s.publish(s.name("tau_vp_max"), peak)
        punching.check_punching(s, self.job.materials, peak, (loaded["L"], loaded["B"]))
        return perimeter

    def _extent(self, s: Sheet, axis: str, reach: Expr, *, opened: bool) -> Extent:
        side, offset = self.pad.side[axis], self.job.offset.get(axis)
        note = f"Side of the perimeter along `{axis}`, half the effective depth outside each face"
        near = side / 2 - abs(offset) if offset else side / 2
        if reach.value / 2 >= side.value - near.value:
            return Extent(s.let(f"{axis}_p", least(reach, side) if not offset else side, mm, note, "31.6.1"), None, 0)
        if not offset or (reach.value / 2 < near.value and not opened):
            return Extent(s.let(f"{axis}_p", reach, mm, note, "31.6.1"), offset, 2)
        note = f"Side of the perimeter along `{axis}`, which runs out to the near edge"
        length = s.let(f"{axis}_p", reach / 2 + near, mm, note, "31.6.1")
        return Extent(length, (side - length) / 2 if offset.value > 0 else (length - side) / 2, 1)

    def _section(self, s: Sheet, perimeter: Perimeter, level: int, above: Expr | None) -> "_Section":
        crossing = [(x.ends, perimeter[OTHER[axis]].length) for axis, x in perimeter.items() if x.ends]
        if all(ends == 2 for ends, _ in crossing):
            length = 2 * total(*(side for _, side in crossing))
        else:
            length = total(*(side if ends == 1 else 2 * side for ends, side in crossing))
        whole = all(x.ends == 2 for x in perimeter.values())
        b_0 = s.let(
            "b_0", length, mm, "Length of the perimeter" if whole else "Length of the perimeter within the base"
        )
        depth = _depth_on_perimeter(
            self.pad, self.d, level, {axis: x.length for axis, x in perimeter.items() if x.ends}
        )
        depth = depth + above if above else depth
        d_p = s.let("d_p", depth, mm, "Least effective depth on the perimeter") if self.pad.top or above else depth
        per_moment = {}
        for axis, along in perimeter.items():
            across = perimeter[OTHER[axis]]
            if punching.has_lever(across.ends, along.ends) and any(x.transferred[axis] for x in self.upthrust.cases):
                per_moment[axis] = punching.stress_per_moment(
                    s.part(axis), along.length, across.length, d_p, flanks=across.ends, ends=along.ends
                )
        return _Section(perimeter, b_0, d_p, per_moment)

    def _stress(self, s: Sheet, section: "_Section") -> Symbol:
        worked, perimeter = self.upthrust.worst(section.stress), section.perimeter
        lengths = {axis: extent.length for axis, extent in perimeter.items()}
        force = worked.outside(s, lengths, {axis: x.centre for axis, x in perimeter.items() if x.centre})
        V_up = s.let("V_up", force, kN, f"Force outside the perimeter{worked.under}")
        tau_vp = punching.direct_stress(s, V_up, section.b_0, section.d)
        shares = section.per_moment
        if added := [M * shares[axis] for axis, M in worked.transferred(s).items() if axis in shares]:
            note = "Greatest stress, with the share of moment in shear"
            return s.let("tau_vp_max", total(tau_vp, *added), MPa, note, "31.6.2.2")
        return tau_vp


@dataclass(frozen=True)
class _Section:
    perimeter: Perimeter
    b_0: Symbol
    d: Expr
    per_moment: dict[str, Expr]

    def direct_stress(self, case: Case) -> float:
        return case.outside(self.perimeter["L"].limits, self.perimeter["B"].limits) / (self.b_0.value * self.d.value)

    def stress(self, case: Case) -> float:
        return self.direct_stress(case) + sum(x.value * case.transferred[axis] for axis, x in self.per_moment.items())


def _closes(perimeter: Perimeter) -> bool:
    return any(extent.ends for extent in perimeter.values())


def _depth_on_perimeter(pad: Pad, d: Symbol, level: int, sides: dict[str, Symbol]) -> Expr:
    top = pad.top
    if not top:
        return d
    if pad.sloped:
        down = [(side - top.side[axis]) / (pad.side[axis] - top.side[axis]) for axis, side in sides.items()]
        return d - top.rise * greatest(max(down, key=lambda each: each.value), const(0))

    def holds(tier: int) -> bool:
        return all(side.value < pad.tier(tier, axis).value for axis, side in sides.items())

    return pad.lowered(d, next(filter(holds, range(level, pad.steps)), pad.steps))
