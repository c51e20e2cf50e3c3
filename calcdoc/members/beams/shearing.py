"""One section in shear and torsion: the stirrups it needs, and what those provided resist."""

import math
from dataclasses import dataclass

from calcdoc.detailing.bar_schedule import area_of
from calcdoc.engine import PI, Expr, Operand, Sheet, Symbol, const, greatest, least
from calcdoc.engine.units import kN, mm, mm2
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import beam_shear, beam_steel, shear
from calcdoc.members.beams.frame import Frame
from calcdoc.members.beams.keys import Brief
from calcdoc.members.beams.stacking import bar_area

_SIDE_BAR_SIZES = (10, 12, 16, 20, 25, 32)
ANCHORED_FOR_ENHANCEMENT = "The anchorage of the tension bars that enhanced shear strength needs."


@dataclass(frozen=True)
class Web:
    """What every section of a beam shares in shear."""

    brief: Brief
    frame: Frame
    A_sv: Symbol
    s_v_max: Symbol
    T: Expr | None = None
    corners: tuple[Expr, Expr] | None = None

    @property
    def legs(self) -> tuple[Expr, Expr]:
        """The areas of the closed hoop, and of every leg."""
        return self.A_sv if self.frame.link.legs == 2 else 2 * PI * self.frame.phi_v**2 / 4, self.A_sv


@dataclass(frozen=True)
class Need:
    """`s_v_req` is None where the concrete alone is enough."""

    V: Expr | None
    tau_v: Symbol | None
    tau_c: Symbol
    carried: Expr
    """What the stirrups carry, times their spacing."""
    V_b: Symbol | None = None
    s_v_req: Symbol | None = None
    near_support: tuple[Expr, Symbol] | None = None
    """Where cl. 40.5.2 applies: the area of the stirrups that count, times their spacing; and the least area."""


def describe_web(s: Sheet, brief: Brief, frame: Frame, T: Expr | None, A_sv: Symbol | None = None) -> Web:
    """The stirrups' greatest spacing, and their area unless it has been worked."""
    b, d, phi_v = frame.b, frame.d, frame.phi_v
    legs = frame.link.legs
    A_sv = A_sv or s.let("A_sv", legs * PI * phi_v**2 / 4, mm2, f"Area of the {legs} legs of a stirrup")
    corners = sides = None
    if T is not None:
        if min(len(bars.layers[0]) for bars in (frame.tension, frame.compression)) < 2:
            reason = "A face has one bar, and torsion needs one in each corner of the stirrups."
            s.attest("corner_bars", False, "corner bars", reason, "26.5.1.7 b", "Use two bars or more.")
        phi, other = (const(bars.phi, mm) for bars in (frame.tension, frame.compression))
        inner = d - frame.d_c
        for y, size, bars in ((frame.y_t, phi, frame.tension), (frame.y_c, other, frame.compression)):
            inner = inner + y - size / 2 if len(bars.layers) > 1 else inner
        corner = greatest(phi, other) if other > phi else phi
        b_1 = s.let("b_1", b - 2 * (frame.c + phi_v) - corner, mm, "Between the corner bars, across the width")
        d_1 = s.let("d_1", inner, mm, "Between the corner bars, down the depth")
        if b_1.value <= 0:
            s.stop("shear", "torsion", "There is no room for corner bars.", "Widen the section.", "26.5.1.7")
        x_1 = s.let("x_1", b_1 + corner + phi_v, mm, "Width of the stirrup")
        y_1 = s.let("y_1", d_1 + (phi + other) / 2 + phi_v, mm, "Height of the stirrup")
        corners, sides = (b_1, d_1), (x_1, y_1) if x_1 <= y_1 else (y_1, x_1)
    s_v_max = beam_shear.greatest_spacing(s, brief.method, A_sv, b, d, brief.stirrup_angle, sides)
    return Web(brief, frame, A_sv, s_v_max, T, corners)


def stresses(s: Sheet, brief: Brief, frame: Frame, V: Expr, T: Expr | None, *, checked: bool = True) -> Symbol:
    """The nominal stress, or with torsion the equivalent one, and the check `shear_max`."""
    method = brief.method
    stress = shear.nominal_shear_stress(s, V, frame.b, frame.d, method.clause("40.1"))
    if T is not None:
        stress = beam_shear.equivalent_shear_stress(s, method, V, T, frame.b, frame.d)
    if checked or stress > method.greatest_stress(s):
        beam_shear.check_greatest_stress(s, method, stress, "40.2.3" if T is None else "41.3.1")
    return stress


def need(
    s: Sheet,
    web: Web,
    V: Expr | None,
    A_st: Expr,
    *,
    bent_up: Operand | None = None,
    a_v: Expr | None = None,
    brisk: bool = False,
) -> Need:
    """The steps up to the spacing needed.

    `bent_up` is the share of their strength that bent-up bars develop here, and `a_v` the distance to a support close
    enough to enhance the concrete's.
    """
    brief, b, d = web.brief, web.frame.b, web.frame.d
    method, ref = brief.method, brief.method.clause("40.4")
    tau_v = None if V is None else stresses(s, brief, web.frame, V, web.T, checked=not brisk)
    tau_c = method.concrete_strength(s, A_st, b, d)
    carried = beam_shear.stirrup_capacity(s, method, web.A_sv, d, brief.stirrup_angle)
    if a_v is not None:
        tau_c = beam_shear.enhanced_strength(s, method, tau_c, d, a_v)
        s.note("Only the stirrups in the middle three quarters of `a_v` are counted.", method.clause("40.5.2"))
        carried = beam_shear.MIDDLE_OF_SHEAR_SPAN * carried
        if a_v < d:
            s.note(
                "Horizontal links, which work better than upright ones so near a support.",
                method.clause("40.5.2"),
                kind="scope",
            )
    V_b = None
    if bent_up is not None and brief.bent_up and brief.bent_up_angle:
        A_sb = s.let("A_sb", area_of(brief.bent_up), mm2, f"Bent-up bars, {brief.bent_up}")
        developed = bent_up * A_sb if isinstance(bent_up, Expr) else A_sb
        V_b = beam_shear.bent_up_strength(s, method, developed, brief.bent_up_angle, brief.bent_up.diameters[0])
    if V is None or tau_v is None:
        return Need(None, None, tau_c, carried, V_b)
    if s.decide(tau_v <= tau_c, "so the least stirrups are enough", "so stirrups must carry the rest", ref):
        s.quiet.let(method.named("V_us"), const(0, kN), kN)
        return Need(V, tau_v, tau_c, carried, V_b)
    if web.T is not None and web.corners:
        s_v_req = beam_shear.torsion_spacing(s, method, V, web.T, tau_v - tau_c, b, web.corners, web.legs)
        return Need(V, tau_v, tau_c, carried, None, s_v_req)
    V_s = s.let(method.named("V_us"), V - tau_c * b * d, kN, "Shear left for the steel", ref)
    if V_b is not None:
        note = "Share of the stirrups, bent-up bars taking half at most"
        V_s = s.let(method.named("V_uv"), greatest(V_s - V_b, V_s / 2), kN, note, ref)
    if a_v is None:
        return Need(V, tau_v, tau_c, carried, V_b, s.let("s_v_req", carried / V_s, mm, "Spacing needed", ref))
    counted = beam_shear.MIDDLE_OF_SHEAR_SPAN * a_v * web.A_sv
    A_sv_min = beam_shear.least_steel_near_support(s, method, a_v, b)
    spacings = [("for the shear", carried / V_s), ("for the least area", counted / A_sv_min)]
    s_v_req = s.least("s_v_req", spacings, mm, "Spacing needed", method.clause("40.5.2"))
    return Need(V, tau_v, tau_c, carried, V_b, s_v_req, (counted, A_sv_min))


def resistance(s: Sheet, web: Web, needed: Need, s_v: Expr) -> Symbol:
    """The step `V_uR`."""
    method, stirrups = web.brief.method, needed.carried / s_v
    if needed.V_b is not None:
        by_stirrups = s.let(method.named("V_uvR"), stirrups, kN, "Shear that the stirrups carry")
        stirrups = by_stirrups + least(needed.V_b, by_stirrups)
    strength = needed.tau_c * web.frame.b * web.frame.d + stirrups
    return s.let(method.named("V_uR"), strength, kN, "Shear resistance", method.clause("40.4"))


def greatest_shear(s: Sheet, web: Web, A_st: Expr, s_v: float) -> float:
    """That which stirrups at this spacing serve, with any torsion. `s` must be a trial."""
    needed = need(s, web, None, A_st)
    if web.T is None or web.corners is None:
        return resistance(s, web, needed, const(s_v, mm)).value
    frame, method = web.frame, web.brief.method
    return beam_shear.shear_with_torsion(s, method, web.T, needed.tau_c, frame.b, frame.d, web.corners, web.legs, s_v)


def check_stirrups(s: Sheet, web: Web, needed: Need, s_v: Expr, *, brisk: bool = False) -> Symbol | None:
    """The check `shear`, which a `brisk` section prints only if it fails. Gives the resistance, without torsion."""
    method, remedy = web.brief.method, "Use larger stirrups, more legs or a closer spacing."
    if needed.near_support:
        counted, A_sv_min = needed.near_support
        beam_shear.check_steel_near_support(s, method, counted / s_v, A_sv_min)
    if web.T is None:
        V_R = resistance(s, web, needed, s_v)
        if needed.V is not None and not (brisk and needed.V <= V_R):
            s.check("shear", needed.V <= V_R, "shear", method.clause("40.4"), remedy, unit=kN)
        return V_R
    if needed.s_v_req is not None and not (brisk and s_v <= needed.s_v_req):
        s.check("shear", s_v <= needed.s_v_req, "shear and torsion", method.clause("41.4.3"), remedy)
    elif not brisk:
        reason = "The equivalent shear stress is within the strength of the concrete."
        s.attest("shear", True, "shear and torsion", reason, method.clause("41.3.2"), remedy)
    return None


def needs_side_bars(brief: Brief, frame: Frame, *, torsion: bool) -> bool:
    web = frame.depth - (brief.D_f.value if brief.D_f else 0)
    return beam_steel.needs_side_bars(web, max(frame.depth, frame.b.value), torsion=torsion)


def side_bars(s: Sheet, brief: Brief, frame: Frame, *, torsion: bool) -> Bars:
    """Check or design the bars of the two side faces."""
    D, given = frame.D, brief.side_bars
    if not needs_side_bars(brief, frame, torsion=torsion):
        return given or Bars()
    if D is None:
        s.not_checked("side_steel", "side bars", "Give the overall depth `D`.", "26.5.1.3")
        return given or Bars()
    web = D - brief.D_f if brief.D_f else D
    height = frame.d - frame.d_c
    if web.value > 750:
        s.note("The side faces need bars, as the web is deeper than 750 mm.", "26.5.1.3")
    else:
        s.note("The side faces need bars, as the beam is in torsion and over 450 mm in size.", "26.5.1.7 b")
    bars = given
    if bars is None:
        count = 2 * max(math.ceil(height.value / min(frame.b.value, beam_steel.SIDE_BAR_SPACING) - 1e-9) - 1, 1)
        area = 0.001 * frame.b.value * web.value
        size = next((size for size in _SIDE_BAR_SIZES if count * bar_area(size) >= area), _SIDE_BAR_SIZES[-1])
        bars = Bars.of((max(count, 2 * math.ceil(area / bar_area(size) / 2)), size))
        s.choose("side_bars", str(bars))
        s.provide(f"{bars}, half on each side face", str(bars))
    area_provided = area_of(bars) if bars.count else const(0, mm2)
    beam_steel.check_side_bars(s, area_provided, height / (bars.count // 2 + 1), frame.b, web)
    return bars
