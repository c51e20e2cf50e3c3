"""The steps for a base that has partly lifted, at service or under factored loads."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, total
from calcdoc.engine.units import ONE, kN, kN_m2, kNm, m, m2
from calcdoc.mechanics import soil_pressure
from calcdoc.mechanics.soil_pressure import Pressure
from calcdoc.members.footings.pad import OTHER, Pad


@dataclass(frozen=True)
class Lifted:
    """`peak` is the gross pressure. `length` is the length in contact, where only one axis has a moment."""

    peak: Symbol
    length: Symbol | None
    pressure: Pressure


def balanced(pad: Pad, N: Expr, moments: Mapping[str, Symbol]) -> Pressure | None:
    M_L, M_B = (moments[axis].value if axis in moments else 0.0 for axis in OTHER)
    actions = (N.value, M_L, M_B, pad.side["L"].value, pad.side["B"].value)
    return soil_pressure.balance(*actions) if soil_pressure.stands(*actions) else None


def bears_fully(s: Sheet, pad: Pad, N: Symbol, moments: Mapping[str, Symbol], letter: str = "") -> bool:
    """Whether the resultant is within the kern. `letter` marks the steps of a factored load."""
    if N.value <= 0:
        return True
    e = {axis: s.let(f"e_{letter}{axis}", M / N, m, f"Eccentricity along `{axis}`") for axis, M in moments.items()}
    kern = total(*(6 * e[axis] / pad.side[axis] for axis in e))
    return s.decide(kern <= 1, "the whole base bears", "part of the base lifts off the soil", unit=ONE)


def work_lifted(s: Sheet, pad: Pad, N: Symbol, moments: Mapping[str, Symbol], peak: str, letter: str = "") -> Lifted:
    """The greatest gross pressure, as the step named `peak`."""
    pressure = balanced(pad, N, moments)
    if not pressure:
        s.stop("equilibrium", "equilibrium", "The resultant falls outside the base.", "Enlarge the base.")
    if len(moments) == 1:
        (axis,) = moments
        e = s[s.name(f"e_{letter}{axis}")]
        length = s.let(f"l_{letter}c", 3 * (pad.side[axis] / 2 - e), m, "Length in contact")
        triangle = 2 * N / (pad.side[OTHER[axis]] * length)
        return Lifted(s.let(peak, triangle, kN_m2, "Greatest gross pressure"), length, pressure)
    found = s.found(peak, pressure.peak, kN_m2, "Greatest gross pressure, on a plane found by iteration")
    if s.recording:
        _prove(s, pressure)
    return Lifted(found, None, pressure)


def _prove(s: Sheet, pressure: Pressure) -> None:
    """The pressure, summed over triangles, must give back the force and both moments."""
    rows: list[list[str | float]] = []
    sums = [0.0, 0.0, 0.0]
    corners = pressure.contact()
    listed = "; ".join(
        f"({x / 1000:.3f}, {y / 1000:.3f}) {pressure.at(x, y) / kN_m2.factor:.1f}".replace("-", "−") for x, y in corners
    )
    s.note(f"Corners of the contact, in m from the centre along `L` and `B`, with their pressures in kN/m²: {listed}.")
    for number, (area, mean, x, y) in enumerate(pressure.wedges(), 1):
        parts = (area * mean / kN.factor, area * mean * x / kNm.factor, area * mean * y / kNm.factor)
        sums = [a + b for a, b in zip(sums, parts, strict=True)]
        rows.append([str(number), area / m2.factor, mean / kN_m2.factor, *parts])
    header = ("Triangle", "Area, m²", "Mean, kN/m²", "Force, kN", "Along `L`, kN·m", "Along `B`, kN·m")
    note = "The pressure on triangles that fan from the first corner gives back the force and both moments"
    s.table(note, header, [*rows, ["Sum", "", "", *sums]])
