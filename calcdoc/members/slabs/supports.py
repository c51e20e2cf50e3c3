"""A strip at its supports: shear, and the anchorage of the bars that reach them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from calcdoc.detailing.ends import End, standard_ends
from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.units import MPa, mm
from calcdoc.is456 import bond, flexure, shear
from calcdoc.members.slabs.steel import Limit, Steel
from calcdoc.members.slabs.strip import Strip

USUAL_SUPPORT = 230
"""The width in mm that is assumed for detailing: a brick wall, or a beam to match it."""


@dataclass(frozen=True)
class ShearSection:
    """`steel` is in tension there, and `halved` if only alternate bars reach it."""

    tag: str
    words: str
    V_u: Symbol
    steel: Steel
    halved: bool = False

    @property
    def A_st(self) -> Expr:
        return self.steel.A_st / 2 if self.halved else self.steel.A_st


@dataclass(frozen=True)
class Seat:
    """A simple support of width `b_s`, in which bars end a cover `c` short of its far face."""

    b_s: Symbol
    c: Symbol


def check_shear(s: Sheet, strip: Strip, sections: Sequence[ShearSection]) -> None:
    """The first section is worked in full, as `tau_v` and `tau_c`. The one nearest its limit is checked."""
    k = shear.slab_shear_factor(s, strip.D)
    s.heading(_capital(sections[0].words), level=2)
    parts = [s, *(s.quiet.part(section.tag) for section in sections[1:])]
    worked = [(section, *_stresses(part, strip, section)) for section, part in zip(sections, parts, strict=True)]
    if len(sections) > 1:
        rows: Iterable[Sequence[str | float | Symbol]] = (
            (_capital(at.words), at.V_u, at.steel.d, at.A_st.value, tau_v, tau_c) for at, tau_v, tau_c in worked
        )
        header = ("", "`V_u`, kN", "`d`, mm", "`A_st`, mm²", "`tau_v`", "`tau_c`")
        s.table("Every section, by the same formulas, with stresses in N/mm²", header, rows)
    strip.meshes.wanting |= {section.steel.layer.key for section, tau_v, tau_c in worked if tau_v > k * tau_c}
    section, tau_v, tau_c = max(worked, key=lambda row: row[1].value / (row[2].value or 1e-9))
    s.check("shear", tau_v <= k * tau_c, f"shear {section.words}", "40.2.1.1", "Thicken the slab.", unit=MPa)
    greatest = max((tau_v for _, tau_v, _ in worked), key=lambda tau: tau.value)
    limit = shear.greatest_shear_stress(s, strip.materials) / 2
    s.check("shear_max", greatest <= limit, "greatest shear stress", "40.2.3.1", "Thicken the slab.", unit=MPa)


def _capital(words: str) -> str:
    return words[0].upper() + words[1:]


def _stresses(s: Sheet, strip: Strip, section: ShearSection) -> tuple[Symbol, Symbol]:
    d = section.steel.d
    tau_v = shear.nominal_shear_stress(s, section.V_u, strip.b, d)
    return tau_v, shear.concrete_shear_strength(s, strip.materials, section.A_st, strip.b, d)


def alternate_bars_suffice(
    s: Sheet,
    strip: Strip,
    section: ShearSection,
    A_st_min: Symbol,
    limit: Limit,
    seat: Seat,
    room: float,
    share: float = 1,
) -> bool:
    """Whether half the bars are still the minimum, can be anchored, and carry the shear within `share` of its limit.

    The bars that stop have `room` mm on each side of midspan in which to develop.
    """

    def within(trial: Sheet) -> None:
        tau_v, tau_c = _stresses(trial, strip, section)
        trial.check("shear", tau_v <= share * shear.slab_shear_factor(trial, strip.D) * tau_c, "", "", "")
        L_d = bond.development_length(trial, strip.materials, section.steel.phi)
        trial.check("room", L_d <= const(room, mm), "", "", "")
        _anchorage(trial, _bottom_ends(strip, section.steel, seat)[-1], strip, section, L_d, limit, seat)

    # Where bars stop, those that go on are fully stressed and twice as far apart, so cracks there are the widest.
    return not strip.basis.harsh and bool(section.A_st >= A_st_min) and bool(s.attempt(within))


def remark_on_alternate_bars(s: Sheet) -> None:
    s.state(
        "Greatest spacing", "applied where the moment is greatest, not beyond alternate bars", "26.3.3 b", assumed=True
    )


def anchor(s: Sheet, strip: Strip, section: ShearSection, L_d: Symbol, limit: Limit, seat: Seat) -> End:
    """Check bottom bars at a simple support, and return the simplest end that is enough."""
    part = s.part(section.steel.layer.tag, f"for the {section.steel.layer.words}", tag_checks=False)
    work = partial(_anchorage, strip=strip, section=section, L_d=L_d, limit=limit, seat=seat)
    ends = _bottom_ends(strip, section.steel, seat)
    end = part.first_passing(ends, work)
    if end is None:
        strip.meshes.wanting.add(section.steel.layer.key)
    if s.recording or end is None:
        work(part, end or ends[-1])
    return end or ends[-1]


def leg_room(d: float, phi: float, c: Expr) -> float:
    """The height of a leg that turns from a layer of bars to the cover of the other face."""
    return d + phi / 2 - c.value


def nominal_bend(strip: Strip, phi: float, height: float) -> End:
    """For a bar that is turned to hold it in place, if there is room."""
    return next((end for end in standard_ends(strip.materials, phi, height) if end.form != "straight"), End(phi))


def _bottom_ends(strip: Strip, steel: Steel, seat: Seat) -> list[End]:
    return standard_ends(strip.materials, steel.phi.value, leg_room(steel.d.value, steel.phi.value, seat.c))


def _anchorage(s: Sheet, end: End, strip: Strip, section: ShearSection, L_d: Symbol, limit: Limit, seat: Seat) -> None:
    steel = section.steel
    L_e = s.let("L_e", end.length(seat.b_s - seat.c), mm, f"Length in the support, {end.words}", "26.2.2.1")
    bond.check_embedment(s, L_d, L_e)
    M_1 = flexure.resisting_moment(s, strip.materials, section.A_st, strip.b, steel.d, limit.at(steel.d), "M_1")
    bond.check_end_anchorage(s, L_d, M_1, section.V_u, L_e - seat.b_s / 2)


def support_width(s: Sheet, given: Symbol | None) -> Symbol:
    return given or s.assume("b_s", USUAL_SUPPORT, mm, "Width of the supports, for anchorage and bar lengths")
