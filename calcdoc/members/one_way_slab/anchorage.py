"""Development of a strip's main bars: at its ends, at points of inflection, and past the bends of a stair."""

import math
from dataclasses import dataclass, field

from calcdoc.detailing.ends import Anchoring, End
from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.units import kNm, mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import bond, flexure
from calcdoc.members.one_way_slab import partial_fixity
from calcdoc.members.one_way_slab.crossing import Crossing, Foot, corner_in_span, cross, foot_in_support
from calcdoc.members.one_way_slab.drawing import Elevation
from calcdoc.members.one_way_slab.elevation import Supports
from calcdoc.members.one_way_slab.forces import Forces, simple_ends
from calcdoc.members.one_way_slab.model import SpanningSlab
from calcdoc.members.one_way_slab.partial_fixity import EndBars, Fixity
from calcdoc.members.one_way_slab.profile import Profile
from calcdoc.members.slabs.steel import Limit, Steel
from calcdoc.members.slabs.strip import Strip
from calcdoc.members.slabs.supports import ShearSection, anchor, leg_room, nominal_bend

_ANY_DEPTH = 5000
"""The room for a leg in a support whose depth is not given. The sheet then states the depth that it must have."""


@dataclass(frozen=True)
class Reinforced:
    """The bars, with the ends that were checked. `bottom_ends` are by joint, and the other mappings by layer."""

    view: Elevation
    steels: dict[str, Steel]
    L_d: dict[str, Symbol]
    halved: bool
    bottom_ends: dict[int, End]
    top_ends: tuple[End | None, End | None]
    end_bars: EndBars | None
    crossings: dict[str, Crossing]
    foot: Foot | None


@dataclass
class Anchorage:
    s: Sheet
    strip: Strip
    slab: SpanningSlab
    supports: Supports
    forces: Forces
    steels: dict[str, Steel]
    limit: Limit
    L_d: dict[str, Symbol] = field(default_factory=dict)

    def check(
        self,
        profile: Profile,
        distribution: Mesh,
        simple_end: ShearSection | None,
        inflection: ShearSection | None,
        fixity: Fixity | None,
    ) -> Reinforced:
        s, strip, supports, layout = self.s, self.strip, self.supports, self.supports.layout
        for face, steel in self.steels.items():
            self.L_d[face] = self._development_length(steel.layer.on(s), steel.phi)
        bottom_ends, end_bars = dict[int, End](), None
        if simple_end:
            end = anchor(s, strip, simple_end, self.L_d["sag"], self.limit, supports.seat)
            bottom_ends = dict.fromkeys(simple_ends(layout), end)
        if inflection:
            self._at_inflection(inflection)
        if fixity:
            L_d = self.L_d["end"] = self._development_length(s.part("_end"), const(fixity.mesh.diameter, mm))
            end_bars = partial_fixity.anchor_bars(s, strip, supports, fixity, L_d)
        fixed = [joint for joint, end in ((0, layout.left), (len(layout.bays), layout.right)) if end == "fixed"]
        behind = {joint: self._concrete_behind(joint) for joint in fixed}
        view, foot = supports.elevation(profile, distribution, behind), None
        if 0 in fixed:
            top = self.steels["hog"]
            foot = foot_in_support(view, top.d.value, top.phi.value, self._leg_in_support)
        top_ends = self._at_fixed_ends(fixed, foot)
        if "sag" in self.steels:
            bottom_ends |= self._bottom_bars_at_fixed_ends(behind)
        left, right = (
            top_ends.get(joint) if joint in fixed else self._towards_end(view, joint) for joint in (0, len(layout.bays))
        )
        halved, crossings = bool(simple_end and simple_end.halved), self._at_corners(view, end_bars)
        return Reinforced(view, self.steels, self.L_d, halved, bottom_ends, (left, right), end_bars, crossings, foot)

    def _development_length(self, part: Sheet, phi: Expr) -> Symbol:
        """Once for each size. The first is `L_d`."""
        for face, L_d in self.L_d.items():
            if self.steels[face].phi.value == phi.value:
                return L_d
        return bond.development_length(part if self.L_d else self.s, self.strip.materials, phi)

    def _resistance(self, steel: Steel, name: str = "") -> Symbol:
        """It is worked once for a layer, and `name` is another that it then goes by."""
        s, strip, own = self.s, self.strip, steel.layer.on(self.s).name("M_1")
        if own not in s:
            flexure.resisting_moment(s, strip.materials, steel.A_st, strip.b, steel.d, self.limit.at(steel.d), own)
        if name:
            s.publish(name, s[own])
        return s[own]

    def _at_inflection(self, section: ShearSection) -> None:
        part, steel = self.s.part(section.tag, section.words, tag_checks=False), section.steel
        M_1, beyond = self._resistance(steel), greatest(steel.d, 12 * steel.phi)
        if not bond.check_end_anchorage(part, self.L_d["sag"], M_1, section.V_u, beyond, confined=False):
            self.strip.meshes.wanting.add(steel.layer.key)

    def _anchoring(self, steel: Steel, needed: Expr, run: Expr, height: float | None = None) -> Anchoring:
        materials, phi = self.strip.materials, steel.phi.value
        height = leg_room(steel.d.value, phi, self.supports.c) if height is None else height
        run = run if run.value > 0 else const(0, mm)
        return Anchoring(materials, phi, needed, run, height, steel.spacing, bond.bond_stress(self.s, materials))

    def _check_top_bars(self, part: Sheet, anchoring: Anchoring, end: End, note: str, remedy: str) -> None:
        failures = len(part.ledger.failed)
        L_a = anchoring.work(part, "L_a", end, note)
        # A long bend is cut to suit, so its length says nothing of how hard the slab works.
        judge = part.require if end.form == "long_bend" else part.check
        judge("anchorage", anchoring.needed <= L_a, "anchorage", "26.2.1", remedy, unit=mm)
        if len(part.ledger.failed) > failures:
            self.strip.meshes.wanting.add(self.steels["hog"].layer.key)

    def _concrete_behind(self, joint: int) -> float:
        """How far the concrete that holds the top bars runs behind the face of a fixed end."""
        b_s = self.supports.width(joint).value
        enough = max(math.ceil(self.L_d["hog"].value) + self.supports.c.value, b_s)
        if self.slab.back_span:
            return min(enough, self.s["l_back"].value)
        return b_s if self.slab.support_width else enough

    @property
    def _leg_in_slab(self) -> float:
        steel = self.steels["hog"]
        return leg_room(steel.d.value, steel.phi.value, self.supports.c)

    @property
    def _leg_in_support(self) -> float:
        """The room for a leg of the top bars behind a fixed end."""
        slab = self.slab
        if slab.back_span or not slab.support_width:
            return self._leg_in_slab
        return self._leg_in_slab + (slab.support_depth.value - self.strip.D.value if slab.support_depth else _ANY_DEPTH)

    def _at_fixed_ends(self, joints: list[int], foot: Foot | None) -> dict[int, End]:
        """By joint, the ends of the top bars."""
        if not joints:
            return {}
        s, slab, steel = self.s, self.slab, self.steels["hog"]
        if not (slab.back_span or slab.support_width):
            name = self.L_d["hog"].name
            self.strip.provide(s, f"top bars that run `{name}` beyond the face of a fixed end", "", "26.2.1")
            if self.strip.materials.deformed:
                return {}
            heights = {joint: foot.height if foot and not joint else self._leg_in_slab for joint in joints}
            return {joint: nominal_bend(self.strip, steel.phi.value, height) for joint, height in heights.items()}
        ends, worked = dict[int, End](), dict[tuple[float, float, bool], End]()
        for joint in joints:
            room = s["l_back"] if slab.back_span else self.supports.width(joint)
            if M_u := self.forces.hogging.get(joint):
                own = None if joint else foot
                alike = (round(M_u.value), room.value, bool(own))
                ends[joint] = worked[alike] = worked.get(alike) or self._within(joint, M_u, room, own)
        return ends

    def _within(self, joint: int, M_u: Symbol, room: Symbol, foot: Foot | None) -> End:
        """The top bars behind a fixed end, which need develop only the stress that they carry."""
        s, slab, steel, c = self.s, self.slab, self.steels["hog"], self.supports.c
        at = self.supports.layout.joints[joint]
        part = s.part(f"_{at}", f"behind support {at}", tag_checks=False)
        note = f"Anchorage that the top bars need behind the face of {at}, for the stress in them"
        needed = part.let("L_req", self.L_d["hog"] * M_u / self._resistance(steel), mm, note, "26.2.1")
        anchoring = self._anchoring(steel, needed, room - c, foot.height if foot else self._leg_in_support)
        end = anchoring.simplest_end(hooks=bool(slab.back_span or slab.support_depth))
        remedy = "Use smaller bars or a larger support, or give `back_span` if they run on into a slab."
        self._check_top_bars(part, anchoring, end, "Their length there", remedy)
        below_slab = max(end.leg, steel.phi.value) + (foot.drop if foot else 0) - self._leg_in_slab
        if below_slab > 0 and not (slab.support_depth or slab.back_span):
            depth = 10 * math.ceil((self.strip.D.value + below_slab) / 10 - 1e-9)
            self.strip.provide(s, f"concrete at least {depth} mm deep at {at}, to hold those bars", "", "26.2.1")
        return end

    def _bottom_bars_at_fixed_ends(self, behind: dict[int, float]) -> dict[int, End]:
        """They are checked only where a straight third of `L_d` does not fit."""
        steel, L_d, ends = self.steels["sag"], self.L_d["sag"], {}
        for joint, room in behind.items():
            run, at = const(room, mm) - self.supports.c, self.supports.layout.joints[joint]
            if run < L_d / 3:
                part = self.s.part(f"_{at}", f"for the bottom bars at {at}", tag_checks=False)
                anchoring = self._anchoring(steel, L_d / 3, run)
                ends[joint] = anchoring.simplest_end()
                bond.check_embedment(part, L_d, anchoring.work(part, "L_e", ends[joint], f"Bottom bars within {at}"))
        return ends

    def _towards_end(self, view: Elevation, joint: int) -> End | None:
        """The top bars from the last support that hogs, along a cantilever or a span that may be too short for them."""
        if "hog" not in self.steels:
            return None
        layout, steel, L_d, c = self.supports.layout, self.steels["hog"], self.L_d["hog"], self.supports.c
        bay, root = (layout.bays[-1], joint - 1) if joint else (layout.bays[0], 1)
        bend = nominal_bend(self.strip, steel.phi.value, leg_room(steel.d.value, steel.phi.value, c))
        if not (M_u := self.forces.hogging.get(root)):
            return bend
        run: Expr
        if bay.restraint == "cantilever":
            run = (bay.l - self.supports.width(root) / 2 if len(layout.bays) > 1 else bay.clear or bay.l) - c
        else:
            near, far = view.supports[root]
            run = const(round(view.extent[1] - far if joint else near - view.extent[0]), mm) - c
            if run >= L_d:
                return bend
        part = self.s.part(f"_{bay.name}", f"in {bay.words}", tag_checks=False)
        anchoring = self._anchoring(steel, L_d * M_u / self._resistance(steel, part.name("M_1")), run)
        end = anchoring.simplest_end()
        end = bend if end.form == "straight" else end
        self._check_top_bars(part, anchoring, end, "Length of the top bars beyond the support", "Use smaller bars.")
        return end

    def _at_corners(self, view: Elevation, end_bars: EndBars | None) -> dict[str, Crossing]:
        s, strip, found = self.s, self.strip, {}
        for face, steel in self.steels.items():
            top = face == "hog"
            if (x := corner_in_span(view, top=top)) is None:
                continue
            where = "the top bars at the lower bend" if top else "the bottom bars at the upper bend"
            part, needed = s.part("_foot" if top else "_head", f"of {where}", tag_checks=False), None
            if (moment := self._moment_at(x, top=top)) > 1:
                M_u = part.found("M_u", moment, kNm, f"Moment on {where}, by the same analysis")
                formula = self.L_d[face] * M_u / self._resistance(steel)
                needed = part.let("L_req", formula, mm, "Anchorage that they need there", "26.2.1")
            y, failures = steel.d.value if top else strip.D.value - steel.d.value, len(s.ledger.failed)
            found[face] = cross(part, strip, view, steel.mesh, y, self.L_d[face], needed, top=top)
            if len(s.ledger.failed) > failures:
                strip.meshes.wanting.add(steel.layer.key)
        if end_bars and (x := corner_in_span(view, top=True)) is not None:
            last = len(view.joints) - 1
            faces = [view.supports[joint][joint != last] for joint in simple_ends(self.supports.layout)]
            if any(abs(x - face) < end_bars.reach + view.profile.D for face in faces):
                part = s.part("_end_foot", "of the top bars of a simple end at the lower bend", tag_checks=False)
                mesh, needed = end_bars.mesh, s["L_end_req"]
                found["end"] = cross(part, strip, view, mesh, end_bars.d, end_bars.L_d, needed, top=True)
        return found

    def _moment_at(self, x: float, *, top: bool) -> float:
        """The greatest that puts the top or the bottom in tension. A stair with landings has one span."""
        assert self.forces.elastic
        layout = self.supports.layout
        bay = max(index for index in range(len(layout.bays)) if not index or layout.start(index) <= x)
        along = min(max(x - layout.start(bay), 0), layout.bays[bay].l.value)
        least, most = self.forces.elastic.envelope.moments(bay, along)
        return -least if top else most
