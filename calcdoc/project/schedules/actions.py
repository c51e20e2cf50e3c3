"""From an analysis program's axes and signs to a member's loads."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calcdoc.engine import Expr, Measure, Symbol
from calcdoc.engine.digits import exact, tidy
from calcdoc.engine.record import Origin
from calcdoc.engine.substitution import work
from calcdoc.engine.units import Unit, kN, kNm
from calcdoc.inputs.exports import ForceRow, Program, Subject
from calcdoc.inputs.problems import error_at
from calcdoc.is456.combinations import MARKS, collapse
from calcdoc.project.schedules.cases import ADDED, Named, State, states

_NOISE = 1e-3
"""In N or N·mm: what an analysis leaves where the true value is zero."""


@dataclass(frozen=True)
class Citing:
    file: str
    named: Named
    by_case: bool

    def rows(self, lines: Sequence[int]) -> str:
        runs: list[list[int]] = []
        for line in sorted(set(lines)):
            if runs and line == runs[-1][1] + 1:
                runs[-1][1] = line
            else:
                runs.append([line, line])
        listed = ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)
        return f"{self.file}, row{'s' * (len(set(lines)) > 1)} {listed}"

    def measure(self, value: float, unit: Unit, state: State) -> Measure:
        value = abs(value) if state.unsigned else value
        return Measure(tidy(value) if abs(value) > _NOISE else 0.0, unit, origin=Origin(text=self.rows(state.lines)))


def frame_remarks(program: Program, subject: Subject, along: str) -> tuple[tuple[str, str], ...]:
    etabs = program == "etabs"
    if subject == "reactions":
        across = ("Y" if etabs else "Z") if along == "X" else "X"
        about_L, about_B = (f"M{axis}" for axis in (across, along))
        vertical = "Z" if etabs else "Y"
        axes = f"`L` lies along {along}, `B` along {across}; `P` is F{vertical}; "
        axes += f"`M_L` and `H_L` come from {about_L} and F{along}, `M_B` and `H_B` from {about_B} and F{across}"
        return ("Axes", f"{axes}, reversed to act on the footing"), ("Not used", f"M{vertical}, the twist in plan")
    major, minor = ("M3", "M2") if etabs else ("Mz", "My")
    if subject == "columns":
        axes = f"`D` lies along local {'2' if etabs else 'y'}; `M_x` is {major} and `M_y` is {minor}; "
        axes += "`P` is the greatest along the column, compression positive"
        ends = (
            "a greater moment between the ends is put at both"
            if etabs
            else "end forces miss any greater moment between the ends"
        )
        return ("Axes", axes), ("Moments", ends), ("Not used", "shear and torsion in the column")
    axes = f"`M_u` from {major}, sagging positive; " + (
        "`V_u` from V2; `T_u` from T" if etabs else "`V_u` from Fy; `T_u` from Mx"
    )
    envelope = "the greatest of each action anywhere along the beam, taken as acting together"
    return ("Axes", axes), ("Section", envelope), ("Not used", "axial force and bending about the minor axis")


def _as_case(case: str, alternatives: Sequence[tuple[State, dict[str, Any]]]) -> Any:
    """As it would be typed."""
    if case in ADDED:
        listed = [actions for _, actions in alternatives]
        return {"either": listed} if len(listed) > 1 else listed
    return [actions | {"signed": "false" if state.unsigned else "true"} for state, actions in alternatives]


def footing_loads(rows: Sequence[ForceRow], citing: Citing, along: str) -> dict[str, Any]:
    def actions(state: State) -> dict[str, Measure]:
        f = state.values[0.0]
        # A reaction acts on the frame; its reverse acts on the footing.
        in_x, in_y = (-f["MY"], -f["FX"]), (-f["-MX"], -f["FY"])
        (M_L, H_L), (M_B, H_B) = (in_x, in_y) if along == "X" else (in_y, in_x)
        values = {"P": (f["FZ"], kN), "M_L": (M_L, kNm), "H_L": (H_L, kN), "M_B": (M_B, kNm), "H_B": (H_B, kN)}
        return {
            key: citing.measure(v, unit, state) for key, (v, unit) in values.items() if key == "P" or abs(v) > _NOISE
        }

    # The worst of an envelope has each force adding to its moment.
    rows = [replace(row, values={**row.values, "-MX": row.values["MX"] * (1 if row.unsigned else -1)}) for row in rows]
    together = (("FZ",), ("FX", "MY"), ("FY", "-MX"))
    return {
        case: _as_case(case, [(state, actions(state)) for state in states(rows, case, names, together)])
        for case, names in citing.named.items()
    }


def _enveloped_shear(rows: Sequence[ForceRow], state: State, moment: str) -> float:
    """An envelope's end moments do not act together, so the shear is the most that any two of them could give."""
    extremes = [row for row in rows if row.bound and not row.unsigned and row.place.line in state.lines]
    if not extremes:
        return 0
    low, high = min(state.values), max(state.values)
    bottoms, tops = ([row.values[moment] for row in extremes if row.station == at] for at in (low, high))
    if {row.bound for row in extremes} == {"Max"}:
        tops += [-top for top in tops]
    return max(abs(top - bottom) for top in tops for bottom in bottoms) / (high - low)


def column_loads(rows: Sequence[ForceRow], citing: Citing) -> Any:
    if len({row.station for row in rows}) < 2:
        raise error_at(rows[0].place, "this column has forces at one end only; export every station")

    def actions(state: State, P: str, M_x: str, M_y: str) -> dict[str, Any]:
        stations = [state.values[at] for at in sorted(state.values)]
        found: dict[str, Any] = {P: citing.measure(max((-each["P"] for each in stations), key=abs), kN, state)}
        for key, name in ((M_x, "M3"), (M_y, "M2")):
            moments = [each[name] for each in stations]
            bottom, top, peak = moments[0], moments[-1], max(moments, key=abs)
            if abs(peak) > max(abs(bottom), abs(top)) * (1 + 1e-6):
                bottom = top = peak
            if abs(peak) > _NOISE:
                found[key] = {"top": citing.measure(top, kNm, state), "bottom": citing.measure(bottom, kNm, state)}
                if V := _enveloped_shear(rows, state, name):
                    found[key.replace("M", "V")] = citing.measure(-V if bottom < 0 else V, kN, state)
        return found

    cases = {case: states(rows, case, names, (("P",), ("M3",), ("M2",))) for case, names in citing.named.items()}
    if citing.by_case:
        return {
            case: _as_case(case, [(state, actions(state, "P", "M_x", "M_y")) for state in them])
            for case, them in cases.items()
        }
    return [
        {"name": name + f" [{number}]" * (len(them) > 1), **actions(state, "P_u", "M_ux", "M_uy")}
        for name, them in cases.items()
        for number, state in enumerate(them, 1)
    ]


@dataclass(frozen=True)
class _Combined:
    """One action at one station under one combination."""

    value: float
    member: str
    station: float
    terms: tuple[tuple[float, str, float], ...]
    lines: tuple[int, ...]


def _most(alternatives: Sequence[State], at: float, action: str, sense: float) -> State:
    return max(alternatives, key=lambda state: sense * state.values[at][action])


def _combinations(id: str, rows: Sequence[ForceRow], citing: Citing, action: str) -> Iterator[_Combined]:
    cases = {case: states(rows, case, names, ((action,),)) for case, names in citing.named.items()}
    stations = {at for them in cases.values() for state in them for at in state.values}
    if any(set(state.values) != stations for them in cases.values() for state in them):
        raise error_at(rows[0].place, "the cases of this beam have different stations; export them together")
    rules = [rule.factors for rule in collapse(cases)] if citing.by_case else [((case, 1.0),) for case in cases]
    for at in sorted(stations):
        lines = {row.place.line for row in rows if row.station == at}
        for factors in rules:
            for sense in (1, -1):
                picked = [(k, case, _most(cases[case], at, action, sense * k)) for case, k in factors]
                terms = tuple((factor, case, state.values[at][action]) for factor, case, state in picked)
                cited = tuple(line for *_, state in picked for line in state.lines if line in lines)
                yield _Combined(sum(factor * value for factor, _, value in terms), id, at, terms, cited)


def beam_actions(group: Sequence[tuple[str, Sequence[ForceRow]]], citing: Citing, at_ends: bool) -> dict[str, Measure]:
    def measure(found: _Combined, letter: str, unit: Unit) -> Measure:
        where = ("start", "end")[int(found.station)] if at_ends else f"station {exact(found.station / 1000)} m"
        text = f"{found.member}, {where}; {citing.rows(found.lines)}"
        if not citing.by_case:
            return Measure(tidy(found.value), unit, origin=Origin(text=f"{found.terms[0][1]} at {text}"))
        formula: Expr | None = None
        for factor, case, value in found.terms:
            term = abs(factor) * Symbol(f"{letter}_{MARKS[case]}", value, unit)
            formula = (
                (term if factor > 0 else -term) if formula is None else formula + term if factor > 0 else formula - term
            )
        assert formula is not None
        origin = Origin(text=f"By Table 18 at {text}:", working=work(formula, formula.value, unit))
        return Measure(tidy(formula.value), unit, origin=origin)

    def every(action: str) -> list[_Combined]:
        return [found for id, rows in group for found in _combinations(id, rows, citing, action)]

    def size(found: _Combined) -> float:
        return abs(found.value)

    moments = every("M3")
    M_u, T_u = max(moments, key=size), max(every("T"), key=size)
    keys = {"M_u": measure(M_u, "M", kNm), "V_u": measure(max(every("V2"), key=size), "V", kN)}
    reverse = max((found for found in moments if found.value * M_u.value < 0), key=size, default=None)
    if reverse and size(reverse) > _NOISE:
        keys["M_u_reverse"] = measure(reverse, "M", kNm)
    return keys | ({"T_u": measure(T_u, "T", kNm)} if size(T_u) > _NOISE else {})
