"""Deflection of each span and overhang, by ratio or by Annex C, and lateral stability."""

from collections.abc import Mapping
from functools import partial

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import ONE, MPa, kN_m, kNm, mm, unit
from calcdoc.is456 import beam_steel, calculated_deflection, cracking, deflection
from calcdoc.is456.beam_section import Cracked, cracked_section
from calcdoc.is456.calculated_deflection import CREEP_COEFFICIENTS, Uncracked
from calcdoc.members.beams.alike import Alike, cells, part, work_alike
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.choosing import peek
from calcdoc.members.beams.problem import Stage, Station
from calcdoc.members.spans.layout import Bay

_KN_M3 = unit("kN*m**3")
_SHRINKAGE = 0.0003
_PLACES = 40
_CREEP_SECTIONS = {
    "long_term": "worked again with the long-term modulus",
    "short_term": "that of the short term, with only the modulus lowered",
}


def own_station(stage: Stage, bay: int) -> Station:
    """The middle of a span, or the support of a cantilever."""
    found = stage.within(bay) or stage.at(bay) or stage.at(bay + 1)
    assert found
    return found


def _is_calculated(stage: Stage, bay: Bay) -> bool:
    return stage.problem.beam.deflection == "calculate" or not deflection.ratio_applies(bay.restraint, bay.l)


def deflect(s: Sheet, stage: Stage, index: int, bents: Mapping[Station, Bent]) -> list[Cell]:
    bay, bent, stage = stage.layout.bays[index], bents[own_station(stage, index)], stage.in_bay(index)
    steps: tuple[str, ...] = ("r_basic", "f_s", "p_tm", "k_t", "r_max")
    if not _is_calculated(stage, bay):
        section, needed = bent.section, bent.requirement.needed
        deflection.check_span_depth(
            s,
            stage.problem.brief.method.materials,
            bay.restraint,
            bay.l,
            section.b,
            section.d,
            needed.A_st if needed else bent.A_st,
            bent.A_st,
            A_sc=bent.A_sc,
            b_f=section.flange.b_f if section.flange else None,
        )
    else:
        steps = ("I_eff", "delta_short", "delta_shrinkage", "delta_creep", "delta")
        if stage.problem.beam.loaded:
            _calculate(s, stage, index, bents)
        else:
            s.not_checked("deflection", "deflection", "Give the loads.", "Annex C")
    return cells(s, *steps)


def work_deflection(s: Sheet, stage: Stage, bents: Mapping[Station, Bent]) -> None:
    s.heading("Deflection")
    if not stage.problem.beam.loaded:
        s.note("With no load given, the steel is taken to be fully stressed.")
    bays = stage.layout.bays
    headers = {
        True: ("`I_eff`, mm⁴", "Short-term, mm", "Shrinkage, mm", "Creep, mm", "Final, mm"),
        False: ("`r_basic`", "`f_s`, N/mm²", "`p_tm`, %", "`k_t`", "`r_max`"),
    }
    for calculated, header in headers.items():
        cases = [
            Alike(
                bay.name, f"in {bay.words}" * (len(bays) > 1), partial(deflect, stage=stage, index=index, bents=bents)
            )
            for index, bay in enumerate(bays)
            if _is_calculated(stage, bay) == calculated
        ]
        if cases:
            work_alike(s, cases, header)


def _short_term(s: Sheet, stage: Stage, station: Station, bent: Bent) -> tuple[Symbol, Uncracked, Cracked, Symbol]:
    """The service moment, the gross and cracked sections, and `I_eff`."""
    materials, section = stage.problem.brief.method.materials, bent.section
    E_c = cracking.concrete_modulus(s, materials)
    M = s.let("M_serv", stage.service(stage.moment(station) or const(0, kNm)), kNm, f"Service moment {station.words}")
    m = s.let("m_s", cracking.steel_modulus(s) / E_c, ONE, "Modular ratio")
    gross = calculated_deflection.uncracked_section(s, materials, section.b, stage.seen_at(station).D, section.flange)
    cracked = cracked_section(s, section, m, bent.A_st, bent.A_sc)
    return M, gross, cracked, calculated_deflection.effective_inertia(s, section, gross, cracked, M)


def _least_stiff(s: Sheet, stage: Stage, index: int, bents: Mapping[Station, Bent]) -> Station:
    """Of the sections whose curvature deflects this bay."""
    near = [stage.within(index), stage.at(index), stage.at(index + 1)]
    if near[0] is None:
        near += [stage.within(index - 1), stage.within(index + 1)]
    stations = [station for station in near if station and station in bents]
    if len(stations) == 1:
        return stations[0]
    s.note("The least stiff of the sections that bend it is taken to hold all along.")

    def stiffness(station: Station) -> float:
        found = peek(s, partial(_short_term, stage=stage, station=station, bent=bents[station]))
        return found[-1].value if found else 0.0

    return min(stations, key=stiffness)


def _calculate(s: Sheet, stage: Stage, index: int, bents: Mapping[Station, Bent]) -> None:
    beam, bay, station = stage.problem.beam, stage.layout.bays[index], _least_stiff(s, stage, index, bents)
    if "theta" not in s:
        age = beam.age_at_loading.replace("_", " ")
        s.whole.assume("theta", CREEP_COEFFICIENTS[beam.age_at_loading], ONE, f"Creep, for loading at {age}", "6.2.5.1")
        s.whole.assume("eps_cs", _SHRINKAGE, ONE, "Shrinkage strain", "6.2.4.1")
        s.whole.given("psi", beam.sustained_live, "Share of the imposed load that is permanent")
        s.whole.state(
            "Section for creep", _CREEP_SECTIONS[beam.creep_section], "C-4.1", assumed=not beam.gave("creep_section")
        )
    bent, own = bents[station], bents[own_station(stage, index)]
    M, gross, cracked, I_eff = _short_term(s, stage, station, bent)
    E_c, (K, K_d, K_p) = s["E_c"], _load_terms(s, stage, index)
    short = s.let("delta_short", K / (E_c * I_eff), mm, "Short-term deflection", "C-2.1")
    shrinkage = calculated_deflection.shrinkage_deflection(
        s, bay.restraint, bay.l, own.section, stage.D, own.A_st, own.A_sc, s["eps_cs"]
    )
    permanent = s.let("delta_perm", K_p / (E_c * I_eff), mm, "Short-term deflection under permanent load", "C-4.1")
    E_ce = s.let("E_ce", E_c / (1 + s["theta"]), MPa, "Modulus of the concrete after creep", "C-4.1")
    I_long = I_eff
    if beam.creep_section == "long_term":
        m = s.let("m_l", s["E_s"] / E_ce, ONE, "Modular ratio after creep")
        crept = cracked_section(s.part("_l"), bent.section, m, bent.A_st, bent.A_sc)
        I_long = calculated_deflection.effective_inertia(s.part("_l"), bent.section, gross, crept, M)
    creep = s.let("delta_creep", K_p / (E_ce * I_long) - permanent, mm, "Deflection from creep", "C-4.1")
    # Until the finishes are in place the beam has carried only dead load, and may be less cracked.
    case = stage.dead.cases[0]
    moment = -case.joint_moment(station.index) if station.hogging else case.diagrams[station.index].M_peak
    M_d = s.found("M_d", max(moment, 0), kNm, f"Moment {station.words} under dead load alone")
    I_early = gross.I_gr
    if not s.decide(M_d <= gross.M_r, "so it is uncracked until then", "so it has cracked by then", unit=kNm):
        I_early = calculated_deflection.effective_inertia(s.part("_d"), bent.section, gross, cracked, M_d)
    early = s.let("delta_dead", K_d / (E_c * (I_early if K_d.value > 0 else I_eff)), mm, "Deflection before finishes")
    calculated_deflection.check_deflections(s, bay.l, short, early, shrinkage, creep)


def _load_terms(s: Sheet, stage: Stage, index: int) -> tuple[Symbol, Symbol, Symbol]:
    """EI times the greatest deflection: under the whole service load, the dead load and the permanent load."""
    layout, loads, psi = stage.layout, stage.actions.loads, s["psi"]
    l, ends = layout.bays[index].l, (layout.left, layout.right)
    whole, part_note = "`E` `I` times the deflection under service load", "The same under permanent load"
    uniform = [load.form.shape for load in loads] == ["uniform"] and not stage.actions.bounded
    if len(layout.bays) == 1 and uniform and ends != ("fixed", "pinned"):

        def term(w: Expr) -> Expr:
            return 5 * w * l**4 / 384 if layout.left == "pinned" else w * l**4 / (8 if layout.right == "free" else 384)

        K = s.let("K_s", term(stage.service(loads[0].full)), _KN_M3, whole)
        K_d = s.let("K_d", term(loads[0].dead or const(0, kN_m)), _KN_M3, "The same under dead load")
        return K, K_d, s.let("K_p", K_d + psi * (K - K_d), _KN_M3, part_note)
    cases, dead_case = stage.actions.envelope.cases, stage.dead.cases[0]
    if layout.bays[index].restraint == "cantilever":
        root = int(not layout.bays[index].left)
        factored, bare = max(case.tip_deflection(index, root) for case in cases), dead_case.tip_deflection(index, root)
    else:
        diagram = max((case.diagrams[index] for case in cases), key=lambda found: found.sag(l.value / 2))
        x = max((l.value * step / _PLACES for step in range(_PLACES)), key=diagram.sag)
        factored, bare = diagram.sag(x), dead_case.diagrams[index].sag(x)
    K = s.found("K_s", stage.service(const(max(factored, 0))).value, _KN_M3, f"{whole}, by moment-area")
    K_d = s.found("K_d", bare, _KN_M3, "The same under dead load")
    return K, K_d, s.let("K_p", greatest(K_d + psi * (K - K_d), 0), _KN_M3, part_note)


def work_stability(s: Sheet, stage: Stage) -> None:
    """For the longest span and the longest cantilever, of each depth."""
    beam, bays, spacing = stage.problem.beam, stage.layout.bays, stage.problem.restraint_spacing
    s.heading("Lateral stability")
    for cantilever in (False, True):
        like = [index for index, bay in enumerate(bays) if (bay.restraint == "cantilever") == cantilever]
        if not like:
            continue
        if beam.D_f and not cantilever and not spacing and not (beam.flange or "").startswith("isolated"):
            s.note("The slab restrains the spans along their length.", "23.3")
            continue
        longest = {
            stage.frames[index].tag: index for index in sorted(like, key=lambda index: (bays[index].l.value, -index))
        }
        for index in longest.values():
            bay, frame = bays[index], stage.frames[index]
            length = bay.clear or bay.l
            sheet = part(s, "", f"of {bay.words}" if len(bays) > 1 else "")
            length = spacing if spacing and spacing < length else length
            beam_steel.check_lateral_stability(sheet, length, frame.b, frame.d, cantilever=cantilever)
