"""The strap: a beam through both pads that balances the eccentric one."""

from dataclasses import dataclass, replace

from calcdoc.detailing.bar_schedule import area_of
from calcdoc.engine import Expr, Sheet, Symbol, const, least
from calcdoc.engine.units import m, mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import bond
from calcdoc.is456.beam_shear import Method
from calcdoc.is456.beam_steel import DEEP_RATIOS
from calcdoc.members.beams.keys import Brief, Steel
from calcdoc.members.beams.section import Cage, Demand, Worked, work_section
from calcdoc.members.beams.section_design import design_section
from calcdoc.members.footings import columns as at_columns
from calcdoc.members.footings.columns import Column
from calcdoc.members.footings.dowels import Dowels
from calcdoc.members.footings.statics import Envelope, Peak, face_name
from calcdoc.members.strap_footing.seating import Job, Seated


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
    turn: float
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


def work_strap(s: Sheet, job: Job, seated: Seated, cage: Cage | None = None) -> Strap:
    """`cage` saves choosing the bars again, where a trial has chosen them for these sizes."""
    f, materials, D_s = job.f, job.materials, seated.strap_D
    actions = analyse(s, job, seated)
    brief, wanted = _brief(s, job, seated), (Steel.wanted(f.strap_top_bars), Steel.wanted(f.strap_bottom_bars))
    cage = cage or design_section(s.part("_s"), brief, actions.demand, wanted, f.stirrups)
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
    worked = work_section(part, brief, actions.demand, cage)
    frame = worked.frame
    s.require("strap_depth", D_s >= seated.D, "depth of the strap", "", "Make the strap at least as deep as the pads.")
    if job.columns[1].x - job.columns[0].x < DEEP_RATIOS["simple"] * D_s:
        s.not_checked(
            "deep_beam", "the strap as a deep beam", "It is over half as deep as its span; lessen it.", "29.1"
        )

    s.heading("Anchorage of the strap's bars", "26.2.1")
    largest = const(max(cage.tension.bars.diameters + cage.compression.bars.diameters), mm)
    turn = s.let("l_t", D_s - 2 * (frame.c + frame.phi_v) - largest / 2, mm, "Length turned in at each end")
    for name, bars, peak in (
        ("top", cage.tension.bars, actions.hogging),
        ("bottom", cage.compression.bars, actions.sagging),
    ):
        if bars.groups:
            _anchor(
                s.part(f"_{name}", f"at the {name} of the strap", tag_checks=False),
                job,
                bars,
                peak,
                actions,
                worked,
                turn,
            )

    if worked.bent:
        end, outer = s.part("_end", "of the top bars at column 1", tag_checks=False), job.columns[0]
        statics = actions.envelope.worst(lambda case: abs(case.values(outer.face(1).value)[0]))
        V = statics.shear(end, "V_u", outer.face(1), "Shear at the inner face of column 1")
        bond.check_end_anchorage(end, s["L_d_top"], worked.bent.M_R, V, outer.x - frame.c + turn)

    def top(column: Column) -> tuple[Expr, Expr]:
        return 2 * least(column.x, actions.length - column.x), seated.strap_b

    embedment = D_s - frame.c - frame.phi_v - const(frame.compression.top, mm)
    dowels = at_columns.transfer_loads(s, f, materials, job.row, top, D_s, embedment, depth_is_open=False)
    return Strap(cage, worked, turn.value, dowels)


def _anchor(s: Sheet, job: Job, bars: Bars, peak: Peak, actions: Actions, worked: Worked, turn: Symbol) -> None:
    f_y, frame = job.materials.f_y, worked.frame
    peak = actions.envelope.least_anchored(s, peak, turn.value - frame.c.value, hogging=peak is actions.hogging)
    L_d = bond.development_length(s, job.materials, const(bars.diameters[0], mm))
    used = least(peak.M / (0.87 * f_y * area_of(bars) * 0.8 * frame.d), 1)
    needed = s.let("l_d", L_d * used, mm, "Length that develops their stress, with a lever arm of 0.8 `d`")
    reach = min(peak.x, actions.length - peak.x, key=lambda each: each.value)
    l_a = s.let("l_a", reach - frame.c + turn, mm, "Length of bar beyond the section")
    s.check("anchorage", needed <= l_a, "anchorage of the bars", "26.2.1", "Use more, smaller bars, or a deeper strap.")
