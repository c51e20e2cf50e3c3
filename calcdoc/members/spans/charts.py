"""Diagrams and envelopes of moment and shear."""

from calcdoc.engine import Chart, Mark, Point, Series, Sheet
from calcdoc.engine.digits import pretty, significant
from calcdoc.engine.units import kN, kNm, m
from calcdoc.members.spans.analysis import Actions

_MOST_MARKED_BAYS = 5


def draw_envelopes(s: Sheet, actions: Actions) -> None:
    kind = "envelope" if len(actions.envelope.cases) > 1 else "diagram"
    level = "Factored" if actions.u else "Service"
    s.figure(f"{level} bending moment {kind}, sagging downwards", lambda: moment_chart(actions))
    if actions.given_shear is None:
        s.figure(f"{level} shear force {kind}", lambda: shear_chart(actions))


def moment_chart(actions: Actions) -> Chart:
    envelope, rows, peaks = actions.envelope, [], []
    for bay in range(len(envelope.lengths)):
        start = actions.layout.start(bay)
        own = [(start + x, *envelope.moments(bay, x)) for x in envelope.stations(bay)]
        rows += own
        if bay in actions.sagging:
            peaks.append(max(((x, high) for x, _, high in own), key=lambda point: point[1]))
    peaks += [
        (actions.layout.start(joint), min(case.joint_moment(joint) for case in envelope.cases))
        for joint in actions.hogging
    ]
    return _chart(actions, "Moment, kN·m", rows, peaks, kNm.factor, y_down=True)


def shear_chart(actions: Actions) -> Chart:
    envelope, peaks = actions.envelope, []
    rows: list[tuple[float, float, float]] = []
    for bay, length in enumerate(envelope.lengths):
        start = actions.layout.start(bay)
        own = [
            (start + x, *envelope.shears(bay, x, after=after))
            for x in envelope.stations(bay)
            for after in (False, True)
            if x < length or not after
        ]
        rows += dict.fromkeys(own)
        ends = (own[0], own[-1])
        peaks += [(x, max(both, key=abs)) for end, (x, *both) in enumerate(ends) if (bay, end) in actions.shears]
    return _chart(actions, "Shear, kN", rows, peaks, kN.factor)


def _chart(
    actions: Actions,
    title: str,
    rows: list[tuple[float, float, float]],
    peaks: list[Point],
    factor: float,
    *,
    y_down: bool = False,
) -> Chart:
    def scaled(x: float, y: float) -> Point:
        return x / m.factor, round(y / factor, 6)

    curves = [[scaled(x, high) for x, _, high in rows]]
    if len(actions.envelope.cases) > 1:
        curves = [[scaled(x, max(high, 0)) for x, _, high in rows], [scaled(x, min(low, 0)) for x, low, _ in rows]]
    if len(actions.layout.bays) > _MOST_MARKED_BAYS:
        peaks = [extreme(peaks, key=lambda point: point[1]) for extreme in (min, max) if peaks]
    return Chart(
        x_title="Distance from the left end, m",
        y_title=title,
        series=tuple(Series(points=tuple(curve), style="area") for curve in curves),
        marks=tuple(Mark(at=scaled(x, y), text=pretty(significant(abs(y) / factor))) for x, y in peaks),
        y_down=y_down,
        height=38,
    )
