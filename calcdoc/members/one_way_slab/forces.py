"""Moments, shears and reactions of a strip: by Tables 12 and 13, or by the elastic analysis of beams."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcdoc.engine import Expr, Sheet, Symbol, total
from calcdoc.engine.units import kN, kN_m, kNm
from calcdoc.is456 import slab_moments
from calcdoc.mechanics.beam import Envelope
from calcdoc.members.one_way_slab.model import SpanningSlab
from calcdoc.members.one_way_slab.profile import Profile
from calcdoc.members.slabs.loads import AreaLoads
from calcdoc.members.spans.analysis import Actions, analyse
from calcdoc.members.spans.charts import draw_envelopes
from calcdoc.members.spans.layout import Bay, Layout
from calcdoc.members.spans.loads import Form, Load, acting, loaded_span
from calcdoc.members.spans.reactions import LEVELS, OVER_SUPPORTS, hand_on_reactions, over_support, report_reactions


@dataclass(frozen=True)
class Loading:
    """`w` is on the slab as a whole, or on a stair's flight. `uniform` says that there is nothing else."""

    w: AreaLoads
    gamma_f: Symbol
    loads: Sequence[Load]
    uniform: bool
    profile: Profile
    lighter: Mapping[int, AreaLoads] = field(default_factory=dict)
    """By bay, where the imposed load is less than in `w`."""


@dataclass
class Forces:
    """Magnitudes by bay, by joint and by (bay, end), as in `Actions`. `elastic` is None where tables were used."""

    sagging: dict[int, Symbol] = field(default_factory=dict)
    hogging: dict[int, Symbol] = field(default_factory=dict)
    shears: dict[tuple[int, int], Symbol] = field(default_factory=dict)
    elastic: Actions | None = None


def on_strip(bay: int, form: Form, w: AreaLoads, gamma_f: Symbol, b: Symbol) -> Load:
    return Load(bay, form, w.dead * b, w.live * b, gamma_f * w.dead * b, w.factored * b)


def simple_ends(layout: Layout) -> list[int]:
    """The joints at which the slab ends on a simple support."""
    return [joint for joint, end in ((0, layout.left), (len(layout.bays), layout.right)) if end == "pinned"]


def uses_coefficients(s: Sheet, slab: SpanningSlab, layout: Layout, *, uniform: bool) -> bool:
    """Effective spans change with the depth, so only the final one can refuse the tables."""
    spans = [bay.l.value for bay in layout.bays]
    if slab.held != "continuous" or slab.overhang_left or slab.overhang_right:
        lacking = "are for continuous spans with simple ends and no overhang"
    elif not slab_moments.coefficients_apply(spans):
        lacking = "need three or more spans, within 15 % of the longest"
        if slab.analysis == "coefficients" and len(spans) > 2 and not s.recording:
            return True
    else:
        lacking = "" if uniform else "are used for one uniform load on all spans"
    if lacking and slab.analysis == "coefficients":
        slab.refuse("analysis", f"Tables 12 and 13 {lacking} (cl. 22.5.1); write analysis: elastic")
    return not lacking and slab.analysis != "elastic"


def find_forces(s: Sheet, slab: SpanningSlab, layout: Layout, loading: Loading, b: Symbol) -> Forces:
    if uses_coefficients(s, slab, layout, uniform=loading.uniform):
        s.state("Analysis", "by Tables 12 and 13", "22.5.1", assumed=not slab.analysis)
        return _by_coefficients(s, layout, loading, b)
    actions = analyse(s, layout, loading.loads)
    if len(layout.bays) > 1 or not loading.uniform:
        draw_envelopes(s, actions)
    return Forces(actions.sagging, actions.hogging, actions.shears, actions)


def _shear_position(count: int, bay: int, end: int) -> str:
    joint = bay + end
    if joint in (0, count):
        return "end support"
    if joint in (1, count - 1):
        return f"first interior support, {'outer' if bay in (0, count - 1) else 'inner'} side"
    return "other interior support"


def _by_coefficients(s: Sheet, layout: Layout, loading: Loading, b: Symbol) -> Forces:
    bays, forces, count = layout.bays, Forces(), len(layout.bays)
    fixed = s.let("w_ud", loading.gamma_f * loading.w.dead * b, kN_m, "Factored dead load, which is fixed")
    movable = s.let("w_ul", loading.gamma_f * loading.w.live * b, kN_m, "Factored imposed load, which can move")
    worked: dict[tuple[str, str, tuple[float, ...]], Symbol] = {}

    def once(name: str, ref: str, position: str, note: str, *beside: Bay) -> Symbol:
        """Like positions on equal spans share one line. Over a support between unequal ones, the mean is taken."""
        spans = {bay.l.value: bay.l for bay in beside}
        if (key := (ref, position, tuple(sorted(spans)))) not in worked:
            formula = slab_moments.table_12_moment if ref == "Table 12" else slab_moments.table_13_shear
            terms = total(*(formula(position, fixed, movable, l) for l in spans.values()))
            unit = kNm if ref == "Table 12" else kN
            worked[key] = s.let(name, terms / 2 if len(spans) > 1 else terms, unit, f"{note}: {position}", ref)
        return worked[key]

    for index, bay in enumerate(bays):
        position = "end span" if index in (0, count - 1) else "interior span"
        forces.sagging[index] = once(f"M_u{bay.name}", "Table 12", position, f"Sagging in {bay.name}", bay)
    for joint, at in enumerate(layout.joints[1:-1], 1):
        position = f"{'first' if joint in (1, count - 1) else 'other'} interior support"
        forces.hogging[joint] = once(f"M_u{at}", "Table 12", position, f"Hogging at {at}", *bays[joint - 1 : joint + 1])
    for index, bay in enumerate(bays):
        for end, (near, far) in enumerate(((bay.left, bay.right), (bay.right, bay.left))):
            position = _shear_position(count, index, end)
            forces.shears[index, end] = once(f"V_u{near}{far}", "Table 13", position, f"Shear at {near}", bay)
    for name, found in (("M_u_sag", forces.sagging), ("M_u_hog", forces.hogging), ("V_u", forces.shears)):
        s.publish(name, max(found.values(), key=lambda symbol: symbol.value))
    s.publish("M_u", max(s["M_u_sag"], s["M_u_hog"], key=lambda M: M.value))
    return forces


def report_support_loads(s: Sheet, layout: Layout, loading: Loading, forces: Forces, b: Symbol) -> None:
    """`R_A` on the strip and `w_A` along the support, each with its `_dead` and `_live` parts."""
    s.heading("Loads on the supports")
    if forces.elastic:
        report_reactions(s if len(layout.bays) == 1 else s.quiet, forces.elastic)
    else:
        _reactions_by_coefficients(s, layout, loading, b)
    rows: list[list[str | Symbol]] = []
    for at in filter(None, layout.joints):
        parts = [s.quiet.let(f"w_{at}{part}", s[f"R_{at}{part}"] / b, kN_m) for part in ("_dead", "_live", "")]
        rows.append([at, f"`w_{at}`", *parts])
    how = "by Table 13" if not forces.elastic else "by the same analysis"
    note = "Service loads along the supports in kN/m" + f", {how}, each at its greatest" * (len(layout.bays) > 1)
    if len(layout.bays) > 1 and any(map(layout.gaps, range(len(layout.joints)))):
        note += f", {OVER_SUPPORTS}"
    s.table(note, ("Support", "", "Dead", "Imposed", "Total"), rows)
    hand_on_reactions(s, layout, loading.loads, strip=b)


def _reactions_by_coefficients(s: Sheet, layout: Layout, loading: Loading, b: Symbol) -> None:
    count = len(layout.bays)
    for joint, at in enumerate(layout.joints):
        sides = [(bay, joint - bay) for bay in (joint - 1, joint) if 0 <= bay < count]
        rows = [(slab_moments.TABLE_13[_shear_position(count, *side)], layout.bays[side[0]].l) for side in sides]
        sheet, parts = s if joint == 1 else s.quiet, []
        for column, (level, w) in enumerate(zip(LEVELS, (loading.w.dead, loading.w.live), strict=True)):
            on_spans = w * b * total(*(row[column] * l for row, l in rows))
            reaction = total(on_spans, *over_support(layout, loading.loads, joint, level))
            note = f"Reaction at {at} from {LEVELS[level]} load"
            parts.append(sheet.let(f"R_{at}_{level}", reaction, kN, note, "Table 13"))
        s.quiet.let(f"R_{at}", parts[0] + parts[1], kN)


def envelope_of(layout: Layout, loads: Sequence[Load], light: float, heavy: tuple[float, float]) -> Envelope:
    """Each bay bears either its dead load times `light`, or its dead and imposed loads times `heavy`."""

    def scaled(bay: int, dead: float, live: float) -> list[tuple[Form, Expr]]:
        levels = ((dead, acting(loads, bay, "dead")), (live, acting(loads, bay, "live")))
        return [(form, factor * size) for factor, found in levels for form, size in found]

    bare, full = (
        [loaded_span(bay.l, scaled(index, *factors)) for index, bay in enumerate(layout.bays)]
        for factors in ((light, 0), heavy)
    )
    return Envelope(bare, full, layout.left, layout.right)
