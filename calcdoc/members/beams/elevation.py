"""A beam seen from the side: its loads, and its bars."""

import math
from collections import defaultdict
from itertools import pairwise

from calcdoc.engine import Canvas, Drawing, Point, Symbol
from calcdoc.mechanics.beam_loads import Spread
from calcdoc.members.beams.bar_ends import is_fixed
from calcdoc.members.beams.detailing import Detail
from calcdoc.members.beams.problem import Stage

_MOST_LABELLED_BAYS = 3
_DEPTH_ON_PAPER = 1 / 7
"""Of the beam's length, so that a long beam's bars can still be told apart."""
_UNKNOWN_WIDTH = 230
_LETTERS_ACROSS = 60
"""Of a label, in the length of an elevation."""


def loading_sketch(stage: Stage) -> Drawing:
    layout, pen = stage.layout, Canvas()
    length = layout.start(len(layout.bays))
    step = length / 26
    pen.line([(0, 0), (length, 0)], "bar")
    for joint, name in enumerate(layout.joints):
        x = layout.start(joint)
        fixed = (joint == 0 and layout.left == "fixed") or (joint == len(layout.bays) and layout.right == "fixed")
        if fixed:
            pen.rectangle(x - (0 if joint else 0.5 * step), -step, 0.5 * step, 2 * step, "support")
        elif name:
            pen.polygon([(x, 0), (x + 0.45 * step, -0.8 * step), (x - 0.45 * step, -0.8 * step)], "support")
        if name:
            pen.label((x, -step), name, (0, -1.8))
    levels = [0.15 * step] * len(layout.bays)
    for load in sorted(stage.actions.loads, key=lambda load: load.form.shape == "point"):
        start, base, name = (
            layout.start(load.bay),
            levels[load.bay],
            load.full.name if isinstance(load.full, Symbol) else "",
        )
        pieces = load.form.pieces(step)
        if spreads := [piece for piece in pieces if isinstance(piece, Spread)]:
            top = [(start + x, base + w) for p in spreads for x, w in ((p.start, p.w_start), (p.end, p.w_end))]
            pen.polygon([(top[0][0], base), *top, (top[-1][0], base)], "shade")
            if layout.bays[load.bay].l.value > 2.5 * step:
                pen.label(((top[0][0] + top[-1][0]) / 2, base + 0.45 * step), f"`{name}`")
            levels[load.bay] += 1.15 * step
        elif load.form.a:
            x = start + load.form.a.value
            pen.line([(x, base + step), (x, 0.1 * step)], "arrow")
            pen.label((x, base + step), f"`{name}`", (0, 2))
    for index, bay in enumerate(layout.bays):
        ends = [(layout.start(index + end), -1.9 * step) for end in (0, 1)]
        pen.dimension(ends[0], ends[1], "below", f"{bay.l.value:.0f}")
    return pen.drawing(60, to_scale=False)


def stretch(detail: Detail) -> float:
    """How many times the depth is magnified."""
    length = detail.x(len(detail.origins) - 1, 1)
    return max(math.floor(2 * _DEPTH_ON_PAPER * length / detail.depth) / 2, 1)


def elevation(detail: Detail) -> Drawing:
    stage, layout, pen, times = detail.stage, detail.stage.layout, Canvas(), stretch(detail)
    D, last = detail.depth * times, len(layout.bays) - 1

    def seen(point: Point) -> Point:
        return point[0], point[1] * times

    along = [bar for bar in detail.bars if bar.form == "bent" and not bar.use.startswith("Single legs")]
    xs, cover = [x for bar in along for x, _ in bar.outline], stage.frame.c.value
    supports = [_support(detail, joint, min(xs) - cover, max(xs) + cover) for joint in range(last + 2)]
    left, right = supports[0][0], supports[-1][1]
    lowest = min(0.0, *(y * times - cover for bar in along for _, y in bar.outline))
    highest = max(D, *(y * times + cover for bar in along for _, y in bar.outline))
    for joint, ((start, stop), name) in enumerate(zip(supports, layout.joints, strict=True)):
        if name:
            fixed = (joint, "fixed") in ((0, layout.left), (last + 1, layout.right))
            foot = min(-0.3 * D, lowest)
            seat = times * min(detail.soffit(bay) for bay in (joint - 1, joint) if 0 <= bay <= last)
            pen.rectangle(start, foot, stop - start, (max(1.3 * D, highest) if fixed else seat) - foot, "support")
            pen.label(((start + stop) / 2, foot), name, (0, -2))
    left = supports[0][1] if layout.left == "fixed" else left
    right = supports[-1][0] if layout.right == "fixed" else right
    soffit = [(left, detail.soffit(0))]
    for joint in filter(stage.steps_at, range(last + 1)):
        before, after = detail.soffit(joint - 1), detail.soffit(joint)
        # The deeper span covers the support.
        soffit += [(supports[joint][before < after], y) for y in (before, after)]
    pen.polygon([*map(seen, soffit), seen((right, detail.soffit(last))), (right, D), (left, D)])
    if stage.problem.brief.D_f:
        pen.line([seen((x, detail.depth - stage.problem.brief.D_f.value)) for x in (left, right)], "dashed")
    _stirrups(pen, detail, times)
    for bar in along:
        side = bar.use.startswith("Side faces")
        pen.line(map(seen, bar.outline), "hidden_bar" if side else "bar")
        longest = max(pairwise(bar.outline), key=lambda leg: abs(leg[1][0] - leg[0][0]))
        for (x, y), (towards, _) in (longest, longest[::-1]):
            if (x, y) in (bar.outline[0], bar.outline[-1]) and not side:
                # A tick shows where a straight bar ends, since others lie behind it.
                tick = (right - left) / 70
                inwards = math.copysign(tick, detail.depth - stage.D.value / 2 - y)
                pen.line([(x, y * times), (x + math.copysign(tick, towards - x), y * times + inwards)], "bar")
    _label_bars(pen, detail, times, (right - left) / _LETTERS_ACROSS)
    for index, bay in enumerate(layout.bays):
        clear = bay.clear or layout.support_width
        start, stop = (detail.face(index, end) if clear else detail.x(index, end) for end in (0, 1))
        under = min(-0.3 * D, lowest) - (right - left) / 28
        pen.dimension(
            (start, under), (stop, under), "below", "{} clear" if clear and stop - start > (right - left) / 5 else ""
        )
    pen.dimension(seen((right, detail.soffit(last))), (right, D), "right", f"{stage.frames[last].depth:.0f}")
    if detail.soffit(0) != detail.soffit(last):
        pen.dimension(seen((left, detail.soffit(0))), (left, D), "left", f"{stage.frames[0].depth:.0f}")
    return pen.drawing(60, to_scale=times == 1)


def _label_bars(pen: Canvas, detail: Detail, times: float, letter: float) -> None:
    """Each label takes the nearest row in which it is clear of the others. `letter` is the width of one."""
    taken: dict[tuple[bool, int], list[tuple[float, float]]] = defaultdict(list)
    labels = []
    for run in detail.runs:
        text = f"({run.marks}) {run.bars}" if len(detail.stage.layout.bays) <= _MOST_LABELLED_BAYS else run.marks
        x, half = run.at[0], len(text) * letter / 2
        between_supports = bool(detail.tops) and not any(start <= x <= stop for start, stop in detail.tops.values())
        row = int(run.top and between_supports)
        while any(start < x + half and x - half < stop for start, stop in taken[run.top, row]):
            row += 1
        taken[run.top, row].append((x - half, x + half))
        labels.append((row, run, text))
    # The furthest come first, so that nearer text masks their leaders.
    for row, run, text in sorted(labels, key=lambda label: -label[0]):
        pen.label((run.at[0], run.at[1] * times), text, (0, (4.5 + 4 * row) * (1 if run.top else -1)), leader=True)


def _support(detail: Detail, joint: int, first: float, last: float) -> tuple[float, float]:
    """Its two faces. One of unknown width is drawn wide enough for the bars, which reach from `first` to `last`."""
    layout = detail.stage.layout
    width, count = layout.width_at(joint), len(layout.bays)
    if not layout.joints[joint]:
        return (detail.x(count - 1, 1),) * 2 if joint else (0.0, 0.0)
    if 0 < joint < count:
        left, right = detail.face(joint - 1, 1), detail.face(joint, 0)
        return (left, right) if right > left else (left - _UNKNOWN_WIDTH / 2, right + _UNKNOWN_WIDTH / 2)
    bay, end, outwards = (count - 1, 1, 1) if joint else (0, 0, -1)
    inner, outer = detail.face(bay, end), last if joint else first
    if width and not (detail.stage.problem.back_span and is_fixed(detail.stage, joint)):
        outer = inner + outwards * width.value
    elif (layout.right if joint else layout.left) == "pinned" and not layout.bays[bay].clear:
        inner -= outer - inner
    return min(inner, outer), max(inner, outer)


def _stirrups(pen: Canvas, detail: Detail, times: float) -> None:
    stage, angle = detail.stage, detail.stage.problem.brief.stirrup_angle
    for index, bay in enumerate(stage.layout.bays):
        low, high = detail.soffit(index) + detail.covers[0], detail.depth - detail.covers[1]
        lean = (high - low) / math.tan(angle.value) / 2 if angle else 0.0
        start, stop = detail.x(index, 0), detail.x(index, 1)
        for x in (x for x in detail.stirrups if start <= x <= stop):
            # The top of an inclined stirrup leans towards the nearer support.
            towards = -1 if not bay.right or (bay.left and x < (start + stop) / 2) else 1
            ends = [(x - towards * lean, low * times), (x + towards * lean, high * times)]
            pen.line([(min(max(at, start), stop), y) for at, y in ends])
