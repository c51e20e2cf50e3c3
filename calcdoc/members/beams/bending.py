"""One section in bending, by either method: the steel it needs, what its bars resist, and the limits on them."""

from collections.abc import Iterable
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.units import kNm, mm
from calcdoc.is456 import beam_flexure, beam_steel, cracking, flexure, slab_steel, working_stress
from calcdoc.is456.beam_flexure import Capacity, Limit, Needed
from calcdoc.is456.beam_section import Section
from calcdoc.is456.working_stress import Balanced
from calcdoc.members.beams.frame import Frame
from calcdoc.members.beams.keys import Brief, Steel


@dataclass(frozen=True)
class Requirement:
    limit: Limit | Balanced
    M_lim: Symbol
    A_lim: Expr
    """The tension steel of a balanced section."""
    needed: Needed | None


@dataclass(frozen=True)
class Bent:
    section: Section
    M: Expr | None
    requirement: Requirement
    tension: Steel
    compression: Steel | None
    """None where no compression steel is counted."""
    A_st: Expr
    A_sc: Expr | None
    x: Symbol
    M_R: Symbol

    @property
    def strut(self) -> Expr | None:
        """The size of the smallest compression bar, if the section needs them to be strong or under-reinforced."""
        limit = self.requirement
        balances = self.A_st > limit.A_lim and (self.M is None or isinstance(limit.limit, Limit))
        short = limit.needed is not None and self.A_st < limit.needed.A_st
        depends = balances or short or (self.M is not None and self.M > limit.M_lim)
        if not (depends and self.compression) or self.compression.notional:
            return None
        return const(self.compression.bars.diameters[-1], mm)


def require(s: Sheet, brief: Brief, section: Section, M: Expr | None, phi: float) -> Requirement:
    materials = brief.method.materials
    if brief.method.working:
        even = working_stress.balanced(s, materials, section, phi)
        needed = None if M is None else working_stress.required_steel(s, section, even, M)
        return Requirement(even, even.M_b, even.M_b / (even.sigma_st * (section.d - even.x_b / 3)), needed)
    limit = beam_flexure.limit(s, materials, section)
    needed = None if M is None else beam_flexure.required_steel(s, materials, section, limit, M)
    return Requirement(limit, limit.M_ulim, limit.force / (0.87 * materials.f_y), needed)


def resist(
    s: Sheet,
    brief: Brief,
    section: Section,
    limit: Limit | Balanced,
    A_st: Expr,
    A_sc: Expr | None,
    M: Expr | None = None,
) -> Capacity:
    if isinstance(limit, Balanced):
        return working_stress.capacity(s, brief.method.materials, section, limit, A_st, A_sc, M)
    return beam_flexure.capacity(s, brief.method.materials, section, limit, A_st, A_sc)


def bend(
    s: Sheet,
    brief: Brief,
    section: Section,
    M: Expr | None,
    tension: Steel,
    compression: Steel,
    *,
    hogging: bool,
    if_needed: bool = False,
    brisk: bool = False,
) -> Bent:
    """The checks `flexure` and `under_reinforced`.

    With `if_needed`, the compression bars are there for another purpose and count only against excess tension steel.
    A `brisk` section is shown in a table, and prints only its check of strength and any failure.
    """
    requirement = require(s, brief, section, M, tension.phi)
    counted = bool(compression) and not (if_needed and tension.amount <= requirement.A_lim.value)
    faces = ("top", "bottom") if hogging else ("bottom", "top")
    provided = zip((tension, compression), faces, strict=True)
    if designed := [f"{steel} at the {face}" for steel, face in provided if steel and steel.designed]:
        s.provide(" and ".join(designed[: 1 if if_needed else 2]), str(tension if tension.designed else compression))
    A_st = tension.worked(s, "A_st", "Tension steel")
    A_sc = compression.worked(s, "A_sc", "Compression steel") if counted else None
    limit = requirement.limit
    found = resist(s, brief, section, limit, A_st, A_sc, M)
    if isinstance(limit, Limit) and not (brisk and found.x <= limit.x_umax):
        flexure.check_under_reinforced(s, found.x, limit.x_umax)
    if M is not None:
        ref = "B-1.3" if brief.method.working else "38.1"
        beyond = M > requirement.M_lim and not counted
        remedy = "Deepen the section, or add compression steel." if beyond else "Add steel, or deepen the section."
        s.check("flexure", M <= found.moment, "flexure", ref, remedy, unit=kNm)
    return Bent(section, M, requirement, tension, compression if counted else None, A_st, A_sc, found.x, found.moment)


def check_limits(s: Sheet, brief: Brief, frame: Frame, bent: Bent, *, cracks_calculated: bool = False) -> None:
    """The least and greatest steel, and the spacing of the bars."""
    section = bent.section
    check_least_steel(s, brief, frame, section, bent.tension, bent.A_st)
    for area, face in ((bent.A_st, "tension"), (bent.A_sc, "compression")):
        if area is not None and (frame.D or area <= 0.04 * section.b * section.d):
            beam_steel.check_maximum_steel(s, area, section.b, frame.D or section.d, face)
        elif area is not None:
            s.not_checked("max_steel", f"greatest {face} steel", "Give the overall depth `D`.", "26.5.1")
    if bent.tension.notional or (bent.compression and bent.compression.notional):
        s.not_checked("clear_spacing", "spacing of the bars", "Give the bars, in place of their area.", "26.3")
    if not bent.tension.notional:
        stacked = frame.stack(bent.tension.bars)
        gap = check_room(s, frame, stacked.tightest, "a_t", "tension")
        if not cracks_calculated:
            check_widest_gap(s, brief, frame, bent.tension, gap if stacked.tightest == stacked.layers[0] else None)
        limit = bent.requirement.limit
        if isinstance(limit, Balanced) and bent.M is not None and len(stacked.layers) > 1:
            further = const(round(stacked.centroid - stacked.heights[0], 1), mm)
            working_stress.check_outer_layer(s, limit, section.d - bent.x, further)
    if bent.compression and not bent.compression.notional:
        check_room(s, frame, frame.stack(bent.compression.bars).tightest, "a_c", "compression")


def check_least_steel(s: Sheet, brief: Brief, frame: Frame, section: Section, bars: Steel, A_st: Expr) -> None:
    """The least effective depth of a beam is cautious in everything but this, so the bars' own is used."""
    d = section.d
    if frame.D and not (brief.d or brief.d_c or bars.notional):
        own = frame.D - frame.c - frame.phi_v - const(round(frame.stack(bars.bars).centroid, 1), mm)
        if own.value > d.value + 0.1:
            d = s.let("d_own", own, mm, "Effective depth of these bars")
    beam_steel.check_minimum_steel(s, A_st, beam_steel.minimum_steel(s, brief.method.materials, section.b, d))


def check_widest_gap(s: Sheet, brief: Brief, frame: Frame, tension: Steel, gap: Expr | None = None) -> None:
    """`gap` is that of the outer layer, if it has been worked already."""
    outer = frame.stack(tension.bars).layers[0]
    beam_steel.check_greatest_gap(s, brief.method.materials, gap or _gap(frame, outer))


def _gap(frame: Frame, layer: tuple[int, ...]) -> Expr:
    spare = frame.b - 2 * (frame.c + frame.phi_v)
    for size in dict.fromkeys(layer):
        spare -= layer.count(size) * const(size, mm)
    return spare / (len(layer) - 1) if len(layer) > 2 else spare


def check_room(s: Sheet, frame: Frame, layer: tuple[int, ...], name: str, face: str) -> Expr:
    gap = s.let(name, _gap(frame, layer), mm, f"Clear distance between the {face} bars, {len(layer)} in a layer")
    slab_steel.check_clear_spacing(s, gap, const(layer[0], mm))
    return gap


def check_ties(s: Sheet, frame: Frame, bent: Bent, s_v: Expr) -> None:
    """Of the stirrups round any compression bars that the section depends on."""
    if bent.strut is None or bent.compression is None:
        return
    beam_steel.check_compression_ties(s, s_v, frame.b, bent.strut)
    beam_steel.check_tie_size(s, frame.phi_v, const(bent.compression.phi, mm))


def note_extra_ties(s: Sheet, frame: Frame, bents: Iterable[Bent]) -> None:
    if any(bent.strut and bent.compression and bent.compression.bars.count > frame.link.legs for bent in bents):
        s.note("Any extra ties for compression bars that lie between the stirrups' legs.", "26.5.3.2 b", kind="scope")


def note_harsh_exposure(s: Sheet, brief: Brief, remedy: str) -> None:
    """Where cracks are left to the spacing of the bars, which serves only in ordinary exposure."""
    if cracking.greatest_width(brief.environment, amended=brief.amended) < 0.2:
        reason = f"Table 15 does not limit cracks enough for {brief.environment.words}. {remedy}"
        s.not_checked("crack_width", "cracking", reason, "26.3.3")


def check_cracking(s: Sheet, brief: Brief, frame: Frame, bent: Bent, M: Expr) -> None:
    """Under the service moment `M`, at the point of the tension face that is furthest from a bar."""
    if frame.D is None or bent.tension.notional:
        s.not_checked("crack_width", "cracking", "Give the overall depth `D` and the tension bars.", "Annex F")
        return
    layer = frame.stack(bent.tension.bars).layers[0]
    phi, side = const(layer[0], mm), frame.c + frame.phi_v
    cover = s.let("c_b", frame.D - frame.d - frame.y_t, mm, "Cover to the tension bars")
    across = greatest((_gap(frame, layer) + phi) / 2, side + phi / 2) if len(layer) > 1 else frame.b / 2
    e = s.let("e_cr", across, mm, "Greatest distance across the face from a bar's centre, between bars or at a corner")
    a_cr = s.let("a_cr", cracking.distance_to_bar(e, cover + phi / 2, phi), mm, "From that point to the nearest bar")
    cracking.check_crack_width(
        s,
        brief.method.materials,
        brief.environment,
        bent.section,
        M,
        frame.D,
        (bent.A_st, bent.A_sc),
        (a_cr, cover),
        amended=brief.amended,
    )
