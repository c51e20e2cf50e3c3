"""The strap: a beam through both pads that balances the eccentric one."""

from dataclasses import dataclass, replace

from calcdoc.detailing.bar_schedule import area_of
from calcdoc.detailing.ends import Anchoring, End
from calcdoc.engine import Expr, Sheet, Symbol, const, least
from calcdoc.engine.units import m, mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import bond
from calcdoc.is456.beam_shear import Method
from calcdoc.is456.beam_steel import DEEP_RATIOS
from calcdoc.members.beams.keys import Brief, Steel
from calcdoc.members.beams.section import Cage, Demand, Worked, work_section
from calcdoc.members.beams.section_design import design_section
from calcdoc.members.footings import anchorage
from calcdoc.members.footings import columns as at_columns
from calcdoc.members.footings.columns import Column
from calcdoc.members.footings.dowels import Dowels
from calcdoc.members.footings.statics import Envelope, Peak, face_name
from calcdoc.members.strap_footing.seating import Job, Seated

_REMEDY = "Use more, smaller bars, or a deeper strap."


@dataclass(frozen=True)
class Actions:
    hogging: Peak
    sagging: Peak
    V_u: Symbol
    length: Expr
    envelope: Envelope

    @property
    def demand(self) -> Demand:
        return Demand(M=self.hogging.M, V=self.V_u, hogging=True, M_reverse=self.sagging.M)


@dataclass(frozen=True)
class Strap:
    cage: Cage
    worked: Worked
    ends: dict[str, End]
    dowels: list[Dowels]


def analyse(s: Sheet, job: Job, seated: Seated) -> Actions:
    s.heading("Shear and moment in the strap")
    envelope, length = seated.envelope, job.columns[1].x + seated.pads[1].L / 2
    hogging, sagging = envelope.hogging(s), envelope.sagging(s)
    places: list[tuple[str, Expr]] = [("inner edge of pad 1", seated.pads[0].L)]
    places += [(face_name(column, side), column.face(side)) for column, side in envelope.faces()]
    sections = ((words, x, case) for words, x in places for case in envelope.cases)
    words, x, case = max(sections, key=lambda each: abs(each[2].values(each[1].value)[0]))
    x_v = s.let("x_v", x, m, f"From the left edge to the {words}")
    V_u = envelope.shown(case).shear(s, "V_u", x_v, "Greatest shear outside the columns, which is there")
    envelope.draw(s, hogging)
    return Actions(hogging, sagging, V_u, length, envelope)


def _brief(s: Sheet, job: Job, seated: Seated) -> Brief:
    f = job.f
    cover = (s["c"] if "c" in s else s.given("c", f.cover, "Nominal cover")) if f.cover else None
    brief = Brief(Method(job.materials), f.environment(s), f.amended, "footing", cover=cover, side_bars=f.side_bars)
    return replace(brief, b=seated.strap_b, D=seated.strap_D)


def _design(s: Sheet, job: Job, brief: Brief, demand: Demand) -> Cage:
    """Narrow cracks call for more bars than strength does, which are found by designing for a greater moment."""
    f = job.f
    wanted = (Steel.wanted(f.strap_top_bars), Steel.wanted(f.strap_bottom_bars))
    if demand.M is not None and demand.M_service is not None and wanted[0].open:
        greater = (replace(demand, M=factor * demand.M, M_service=None) for factor in (1, 1.4, 2, 2.8, 4))
        cages = (design_section(s, brief, each, wanted, f.stirrups) for each in greater)
        if cage := s.first_passing(
            cages, lambda trial, each: work_section(trial, brief, demand, each), ignoring=["grade"]
        ):
            return cage
    return design_section(s, brief, demand, wanted, f.stirrups)


def work_strap(s: Sheet, job: Job, seated: Seated, cage: Cage | None = None) -> Strap:
    """`cage` saves choosing the bars again, where a trial has chosen them for these sizes."""
    f, materials, D_s = job.f, job.materials, seated.strap_D
    actions = analyse(s, job, seated)
    brief = _brief(s, job, seated)
    demand = actions.demand
    if harsh := job.harsh:
        demand = replace(demand, M_service=harsh.service_moment(s.part("_s"), actions.hogging.M))
    cage = cage or _design(s.part("_s"), job, brief, demand)
    for note, given in (
        ("top bars", f.strap_top_bars),
        ("bottom bars", f.strap_bottom_bars),
        ("stirrups", f.stirrups),
        ("side bars", f.side_bars),
    ):
        if given:
            s.state(f"The strap's {note}", str(given))
    part = s.part("_s", "in the strap")
    s.note("The steps that follow, with the subscript s, design the strap as a beam.")
    worked = work_section(part, brief, demand, cage)
    frame = worked.frame
    s.require("strap_depth", D_s >= seated.D, "depth of the strap", "", "Make the strap at least as deep as the pads.")
    if job.columns[1].x - job.columns[0].x < DEEP_RATIOS["simple"] * D_s:
        s.not_checked(
            "deep_beam", "the strap as a deep beam", "It is over half as deep as its span; lessen it.", "29.1"
        )

    unworked = (
        "deflection, its own weight in its moments, and cracks at its bottom"
        if job.harsh
        else "deflection, and its own weight in its moments"
    )
    s.note(f"The strap's {unworked}. The ground holds it sideways.", "23.2, 23.3", kind="scope")

    s.heading("Anchorage of the strap's bars", "26.2.1")
    ends = {"top": _anchor_top(s, job, cage.tension.bars, actions, worked, D_s)}
    if (bottom := cage.compression.bars).groups:
        part = s.part("_bottom", "at the bottom of the strap", tag_checks=False)
        sagging = _anchoring(part, job, bottom, actions.sagging, actions, worked, D_s)
        ends["bottom"] = anchorage.turned_end(sagging)
        anchorage.check_length(part, sagging, ends["bottom"], _REMEDY)
    s.adopt("l_t", max(end.leg for end in ends.values()), mm, "Greatest height of the turned ends")

    def top(column: Column) -> tuple[Expr, Expr]:
        return 2 * least(column.x, actions.length - column.x), seated.strap_b

    embedment = D_s - frame.c - frame.phi_v - const(frame.compression.top, mm)
    dowels = at_columns.transfer_loads(s, f, materials, job.row, top, D_s, embedment, depth_is_open=False)
    return Strap(cage, worked, ends, dowels)


def _anchor_top(s: Sheet, job: Job, bars: Bars, actions: Actions, worked: Worked, D_s: Symbol) -> End:
    """Beyond their greatest moment, and at column 1 as at a simple support."""
    part, outer = s.part("_top", "at the top of the strap", tag_checks=False), job.columns[0]
    demand = _anchoring(part, job, bars, actions.hogging, actions, worked, D_s)
    if not worked.bent:
        return anchorage.check_lengths([(part, demand)])
    at_end, L_d, M_1 = s.part("_end", "of the top bars at column 1", tag_checks=False), s["L_d_top"], worked.bent.M_R
    statics = actions.envelope.worst(lambda case: abs(case.values(outer.face(1).value)[0]))
    V = statics.shear(at_end, "V_u", outer.face(1), "Shear at the inner face of column 1")
    needed = L_d - 1.3 * M_1 / V if V.value > 0 else const(0, mm)
    past = replace(demand, needed=needed, run=outer.x - worked.frame.c)
    hardest = anchorage.hardest_of(demand, past)
    end = anchorage.turned_end(hardest)
    if end.form in ("bend", "long_bend"):
        # They tie the column's load back, so they go down the whole end of the strap.
        end = replace(end, leg=max(end.leg, 10 * (demand.height // 10)))
    anchorage.check_length(part, demand, end, _REMEDY, hardest=hardest is demand)
    L_0 = anchorage.length_beyond(at_end, "L_0", past, end, "Length beyond its centre", hardest=hardest is past)
    bond.check_end_anchorage(at_end, L_d, M_1, V, L_0)
    return end


def _anchoring(s: Sheet, job: Job, bars: Bars, peak: Peak, actions: Actions, worked: Worked, D_s: Symbol) -> Anchoring:
    materials, frame, phi = job.materials, worked.frame, const(bars.diameters[0], mm)
    L_d = bond.development_length(s, materials, phi)
    yielding = 0.87 * materials.f_y * area_of(bars) * 0.8 * frame.d
    at_peak = (L_d * peak.M / yielding).value
    peak = actions.envelope.least_anchored(s, peak, at_peak, frame.c.value, hogging=peak is actions.hogging)
    used = least(peak.M / yielding, 1)
    needed = s.let("l_d", L_d * used, mm, "Length that develops their stress, with a lever arm of 0.8 `d`")
    reach = min(peak.x, actions.length - peak.x, key=lambda each: each.value)
    inset, in_a_layer = frame.c + frame.phi_v, len(frame.stack(bars).layers[0])
    spacing = (frame.b - 2 * inset - phi) / max(in_a_layer - 1, 1)
    apart = min(inset + phi, spacing, key=lambda each: each.value)
    height = round(D_s.value - 2 * inset.value, 6)
    return Anchoring(materials, phi.value, needed, reach - frame.c, height, apart, bond.bond_stress(s, materials))
