"""Slabs and stairs by IS 456:2000, worked plainly in N and mm on a strip 1 m wide. It shares nothing with calcdoc.

Each function takes a member's keys, with every size and bar filled in, and lists what is wrong with it.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

SLACK = 1 + 1e-6
UNITS = {"mm": 1, "m": 1e3, "kN/m2": 1e-3, "kN/m": 1, "kN/m3": 1e-6, "kNm": 1e6, "h": 1, "%": 0.01}
GRADE_AND_COVER = {"mild": (20, 20), "moderate": (25, 30), "severe": (30, 45), "very_severe": (35, 50)}
GRADE_AND_COVER["extreme"] = (40, 75)
# Hours: cover of a simple slab, cover of a continuous one, thickness.
FIRE = {0.5: (20, 20, 75), 1: (20, 20, 95), 1.5: (25, 20, 110), 2: (35, 25, 125), 3: (45, 35, 150), 4: (55, 45, 170)}
P_T = [0.15, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 2.75, 3.0]
TAU_C = {
    15: [28, 35, 46, 54, 60, 64, 68, 71, 71, 71, 71, 71, 71],
    20: [28, 36, 48, 56, 62, 67, 72, 75, 79, 81, 82, 82, 82],
    25: [29, 36, 49, 57, 64, 70, 74, 78, 82, 85, 88, 90, 92],
    30: [29, 37, 50, 59, 66, 71, 76, 80, 84, 88, 91, 94, 96],
    35: [29, 37, 50, 59, 67, 73, 78, 82, 86, 90, 93, 96, 99],
    40: [30, 38, 51, 60, 68, 74, 79, 84, 88, 92, 95, 98, 101],
}
TAU_MAX = {15: 2.5, 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}
BOND = {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
RATIOS = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 2.5, 3]
# By the numbers of discontinuous short and long edges, in thousandths: x hogging, x sagging, y hogging, y sagging.
TABLE_26 = {
    (0, 0): ([32, 37, 43, 47, 51, 53, 60, 65], [24, 28, 32, 36, 39, 41, 45, 49], 32, 24),
    (1, 0): ([37, 43, 48, 51, 55, 57, 64, 68], [28, 32, 36, 39, 41, 44, 48, 52], 37, 28),
    (0, 1): ([37, 44, 52, 57, 63, 67, 77, 85], [28, 33, 39, 44, 47, 51, 59, 65], 37, 28),
    (1, 1): ([47, 53, 60, 65, 71, 75, 84, 91], [35, 40, 45, 49, 53, 56, 63, 69], 47, 35),
    (2, 0): ([45, 49, 52, 56, 59, 60, 65, 69], [35, 37, 40, 43, 44, 45, 49, 52], 0, 35),
    (0, 2): ([0] * 8, [35, 43, 51, 57, 63, 68, 80, 88], 45, 35),
    (2, 1): ([57, 64, 71, 76, 80, 84, 91, 97], [43, 48, 53, 57, 60, 64, 69, 73], 0, 43),
    (1, 2): ([0] * 8, [43, 51, 59, 65, 71, 76, 87, 96], 57, 43),
    (2, 2): ([0] * 8, [56, 64, 72, 79, 85, 89, 100, 107], 0, 56),
}
TABLE_27 = ([62, 74, 84, 93, 99, 104, 113, 118, 122, 124], [62, 61, 59, 55, 51, 46, 37, 29, 20, 14])


def number(text):
    amount, unit = str(text or "0 mm").split()
    return float(amount) * UNITS[unit]


def listed(given):
    return given if isinstance(given, list) else [given] if given else []


@dataclass
class Mesh:
    size: float
    spacing: float

    @property
    def area(self):
        return math.pi * self.size**2 / 4 * 1000 / self.spacing


class Slab:
    """The materials and the section, and the rules that hold for any layer of bars."""

    def __init__(self, keys, continuous):
        self.keys, self.faults = keys, []
        self.fck, self.fy = int(keys.get("concrete", "M20")[1:]), int(keys.get("steel", "Fe415")[2:])
        self.row = min(self.fck, 40)
        self.D = number(keys.get("D") or keys["waist"])
        self.widths = [number(width) for width in listed(keys.get("support_width", "230 mm"))]
        self.bearing = min(self.widths)
        self.meshes = {key: Mesh(*map(float, bars.split("@"))) for key, bars in keys.items() if "bars" in key}
        self.least = (0.0015 if self.fy == 250 else 0.0012) * 1000 * self.D
        self.own = 25e-6 * self.D * keys.get("self_weight", True)
        self.laid = number(keys.get("finish")) + number(keys.get("dead"))
        self.lives = [number(load) for load in listed(keys.get("live"))] or [0]
        self.live = max(self.lives)
        self.exposure = keys.get("exposure", "mild")
        self.fire = FIRE[min(h for h in FIRE if h >= number(keys["fire"]))] if "fire" in keys else (0, 0, 0)
        self.fire_cover = self.fire[bool(continuous)]
        self.need("grade", GRADE_AND_COVER[self.exposure][0], self.fck)
        self.need("thickness for fire", self.fire[2], self.D)
        for key, mesh in self.meshes.items():
            self.need(f"size of {key}", mesh.size, self.D / 8)
            self.need(f"spacing of {key}", mesh.spacing, 300 if keys.get("amended", True) else 450)
            self.need(f"gap between {key}", max(mesh.size, 25), mesh.spacing - mesh.size)

    def need(self, what, demand, capacity):
        if demand > capacity * SLACK + 1e-6:
            self.faults.append(f"{what}: {demand:.5g} > {capacity:.5g}")

    def width(self, support):
        return self.widths[support if len(self.widths) > 1 else 0]

    def least_cover(self, size):
        eased = size <= 12 if self.exposure == "mild" else "severe" in self.exposure and self.fck >= 35
        return max(GRADE_AND_COVER[self.exposure][1] - 5 * eased, size, self.fire_cover)

    def depth(self, mesh, key, under=0):
        """The effective depth of a layer that has `under` mm of other bars between it and the cover."""
        if key in self.keys:
            d = number(self.keys[key])
        else:
            d = (
                self.D
                - (number(self.keys.get("cover")) or self.least_cover(under or mesh.size))
                - under
                - mesh.size / 2
            )
        self.need("cover", self.least_cover(mesh.size), self.D - d - mesh.size / 2)
        self.need("effective depth", 1, d)
        return max(d, 1)

    def resistance(self, area, d):
        return 0.87 * self.fy * area * d * (1 - area * self.fy / (1000 * d * self.fck))

    def steel_for(self, M, d):
        root = 1 - 4 * M / (0.87 * self.fck * 1000 * d * d)
        return self.fck * 1000 * d / (2 * self.fy) * (1 - math.sqrt(max(root, 0)))

    def development(self, size):
        return size * 0.87 * self.fy / (4 * BOND[self.row] * (1 if self.fy == 250 else 1.6))

    def bending(self, what, M, mesh, d):
        k = {250: 0.53, 415: 0.48, 500: 0.46}.get(self.fy) or 0.0035 / (0.0055 + 0.87 * self.fy / 2e5)
        self.need(f"depth for {what}", M, 0.36 * k * (1 - 0.42 * k) * self.fck * 1000 * d * d)
        self.need(f"flexure, {what}", M, self.resistance(mesh.area, d))
        self.need(f"neutral axis, {what}", 0.87 * self.fy * mesh.area / (0.36 * self.fck * 1000), k * d)
        self.need(f"minimum steel, {what}", self.least, mesh.area)
        self.need(f"spacing, {what}", mesh.spacing, min(3 * d, 300))
        if self.exposure in ("severe", "very_severe", "extreme"):
            eased = self.exposure == "severe" and self.keys.get("amended", True)
            self.need(f"cracks, {what}", self.crack(M / 1.5, mesh, d), 0.2 if eased else 0.1)

    def crack(self, M, mesh, d):
        """Annex F, midway between two bars."""
        steel = mesh.area * 2e5 / (2500 * math.sqrt(self.fck))
        x = max(np.roots([500, steel, -steel * d]))
        strain = M / (mesh.area * (d - x / 3)) / 2e5 * (self.D - x) / (d - x)
        strain -= 1000 * (self.D - x) ** 2 / (6e5 * mesh.area * (d - x))
        a = math.hypot(mesh.spacing / 2, self.D - d) - mesh.size / 2
        return 3 * a * strain / (1 + 2 * (a - (self.D - d - mesh.size / 2)) / (self.D - x))

    def distribution(self, mesh, d):
        self.need("distribution steel", self.least, mesh.area)
        self.need("distribution spacing", mesh.spacing, min(5 * d, 300 if self.keys.get("amended", True) else 450))

    def shear(self, what, V, area, d):
        k = np.interp(self.D, [150, 300], [1.3, 1])
        self.need(f"shear, {what}", V / (1000 * d), k * np.interp(area / (10 * d), P_T, TAU_C[self.row]) / 100)
        self.need(f"greatest shear, {what}", V / (1000 * d), TAU_MAX[self.row] / 2)

    def slender(self, span, basic, M, mesh, d):
        """Span over depth, and the most that it may be."""
        f_s = 0.58 * self.fy * self.steel_for(M, d) / mesh.area
        factor = 1 / max(0.225 + 0.00322 * f_s + 0.625 * math.log10(mesh.area / (10 * d)), 0.5)
        return span / d, basic * factor * min(1, 10_000 / span)

    def standard_anchorage(self, size, run, height):
        """The most that a straight bar, a bend or a hook gives. Each value counts from where its curve begins."""
        curve = (3 if self.fy == 250 else 5) * size
        value = 16 * size if height >= 2 * curve else 8 * size if height >= curve else curve
        return run - curve + value

    def anchored(self, what, needed, mesh, run, height):
        """By a standard end, or by a bend of any radius that does not crush the concrete."""
        most = self.standard_anchorage(mesh.size, run, height)
        bond = 0.87 * self.fy * math.pi * mesh.size**2 / 4 / self.development(mesh.size)
        for r in range(int(2 * mesh.size), int(min(run, height) - mesh.size) + 1):
            before = run - r - mesh.size
            if (
                bond * (needed - before) / (r * mesh.size)
                <= 1.5 * self.fck / (1 + 2 * mesh.size / mesh.spacing) * SLACK
            ):
                most = max(most, before + math.pi / 2 * (r + mesh.size / 2) + height - r - mesh.size)
                break
        self.need(f"anchorage, {what}", needed, most)

    def simple_end(self, V, size, area, d, width):
        cover = self.least_cover(size)
        inside = self.standard_anchorage(size, width - cover, d + size / 2 - cover)
        self.need("embedment", self.development(size) / 3, inside)
        if V > 0:
            self.need("anchorage", self.development(size), 1.3 * self.resistance(area, d) / V + inside - width / 2)

    def fixed_end(self, M, mesh, d, width):
        cover, keys = self.least_cover(mesh.size), self.keys
        needed = self.development(mesh.size) * M / max(self.resistance(mesh.area, d), 1)
        if "back_span" in keys:
            self.anchored("in the back span", needed, mesh, number(keys["back_span"]) - cover, self.D - 2 * cover)
        elif "support_width" in keys:
            height = number(keys.get("support_depth", "9 m")) - 2 * cover
            self.anchored("in a fixed end", needed, mesh, width - cover, height)

    def partial_fixity(self, M, mesh, width):
        d, cover = self.depth(mesh, "d"), self.least_cover(mesh.size)
        self.need("partial fixity", M, self.resistance(mesh.area, d))
        self.need("spacing at a simple end", mesh.spacing, min(3 * d, 300))
        if "support_width" in self.keys:
            needed = self.development(mesh.size) * self.steel_for(M, d) / mesh.area
            self.anchored("of top bars at a simple end", needed, mesh, width - cover, self.D - 2 * cover)


def effective_spans(keys, d, width):
    if "clear_span" not in keys:
        return [number(span) for span in listed(keys.get("spans") or keys["span"])]
    clear = [number(span) for span in listed(keys["clear_span"])]
    support = keys.get("support", "simple" if len(clear) == 1 else "continuous")
    if support == "cantilever":
        return [clear[0] + d / 2]
    spans = []
    for i, span in enumerate(clear):
        free_ends = (i == 0 and support not in ("fixed", "propped")) + (i == len(clear) - 1 and support != "fixed")
        both = width(i), width(i + 1)
        if len(clear) > 1 and min(both) > min(span / 12, 600):
            spans.append(span + min(d, both[i > 0]) * free_ends / 2)
        else:
            spans.append(span + min(d, sum(both) / 2))
    return spans


def bend(joints, length, fixed, forces):
    """Support reactions and fixing moments under point forces (x, P), by the deflected shape of the whole strip."""
    x, P = forces
    rows, sides = [], []

    def row(at, order):
        """The deflection (order 3), slope (2), moment (1) or shear (0) at a place, in terms of the unknowns."""

        def term(origin, power):
            return np.where(at >= origin, np.abs(at - origin) ** power, 0) / math.factorial(power) if power >= 0 else 0

        ends = [term(0, order - 2), term(0, order - 3)]
        rows.append([*(term(j, order) for j in joints), *(term(j, order - 1) for j in fixed), *ends])
        sides.append(np.sum(P * term(x, order)))

    for joint in joints:
        row(joint, 3)
    for joint in fixed:
        row(joint, 2)
    row(length + 1, 1)
    row(length + 1, 0)
    return np.linalg.solve(np.array(rows, float), np.array(sides))


class Strip:
    """A strip's envelope. `patches` are (from, to, dead, live) in N/mm, and `points` are (at, dead, live) in N."""

    def __init__(self, spans, left, right, support, patches, points):
        self.joints = list(left + np.cumsum([0, *spans]))
        self.length = self.joints[-1] + right
        edges = [0] * bool(left) + self.joints + [self.length] * bool(right)
        self.bays = list(pairwise(edges))
        self.joints = self.joints[:1] if support == "cantilever" else self.joints
        self.fixed = {"cantilever": self.joints, "propped": self.joints[:1], "fixed": self.joints}.get(support, [])
        cuts = {*np.concatenate([np.linspace(a, b, 201) for a, b in self.bays]), *(p[0] for p in points)}
        self.x = np.array(sorted(cuts | {min(at, self.length) for patch in patches for at in patch[:2]}))
        middles, widths = (self.x[1:] + self.x[:-1]) / 2, np.diff(self.x)
        at = np.concatenate([middles, [p[0] for p in points]])
        dead, live = (
            np.concatenate(
                [
                    sum(p[2 + i] * (middles > p[0]) * (middles < p[1]) for p in patches) * widths,
                    [p[1 + i] for p in points],
                ]
            )
            for i in (0, 1)
        )
        n = len(self.bays)
        bay = np.minimum(np.searchsorted([b for _, b in self.bays], at - 1e-6), n - 1)
        patterns = [range(n), range(0, n, 2), range(1, n, 2), *((i, i + 1) for i in range(n - 1))]
        moments, shears, along = [], [], []
        for pattern in patterns:
            P = 1.5 * (dead + live * np.isin(bay, list(pattern)))
            unknowns = bend(np.array(self.joints) / 1e3, self.length / 1e3, np.array(self.fixed) / 1e3, (at / 1e3, P))
            places, forces = np.concatenate([self.joints, at]), np.concatenate([unknowns[: len(self.joints)], -P])
            start = unknowns[len(self.joints)] * 1e3 if self.fixed else 0
            moments.append(start + np.maximum(self.x[:, None] - places, 0) @ forces)
            along.append(np.abs(np.diff(moments[-1]) / widths) * (np.minimum(moments[-1][1:], moments[-1][:-1]) > 1))
            shears.append([[forces[places < j + side].sum() for side in (-1e-6, 1e-6)] for j in self.joints])
        self.lifts = 0
        for i in [0] * bool(left) + [n - 1] * bool(right):
            # Twice the load on one overhang, against 0.9 of the dead load elsewhere.
            P = np.where(bay == i, 2 * (dead + live), 0.9 * dead)
            unknowns = bend(np.array(self.joints) / 1e3, self.length / 1e3, np.array(self.fixed) / 1e3, (at / 1e3, P))
            self.lifts = max(self.lifts, *(-unknowns[: len(self.joints)]))
        self.sag, self.hog = np.max(moments, 0).clip(0), -np.min(moments, 0).clip(None, 0)
        self.sagging_shear = np.max(along, 0)[widths > 1e-3].max()
        self.shears = np.abs(shears).max(0).max(1)

    def most(self, moments, a, b):
        return moments[(self.x >= a - 1e-6) & (self.x <= b + 1e-6)].max()


def by_tables(spans, dead, live):
    """Sagging in each span, and hogging and shear at each support, by Tables 12 and 13."""
    n, g, q = len(spans), 1.5 * dead, 1.5 * live
    sag = [(g / 12 + q / 10 if i in (0, n - 1) else g / 16 + q / 12) * span**2 for i, span in enumerate(spans)]
    hog, shear = [0] * (n + 1), [0] * (n + 1)
    for i, span in enumerate(spans):
        for j in (i, i + 1):
            first = j in (1, n - 1)
            if j in (0, n):
                shear[j] = (0.4 * g + 0.45 * q) * span
                continue
            hog[j] += (g / (10 if first else 12) + q / 9) * span**2 / 2
            shear[j] = max(shear[j], ((0.6 if i in (0, n - 1) else 0.55 if first else 0.5) * g + 0.6 * q) * span)
    return sag, hog, shear


def one_way(keys, bars=(), loads=None, complete=False):
    """`bars` are the scheduled ones, as (use, size, outline). `loads` gives a stair's spans and patches.

    Lifting is a fault only in a member that claims to be `complete`.
    """
    count = len(listed(keys.get("spans") or keys.get("clear_span")))
    support = keys.get("support", "continuous" if count > 1 else "simple")
    s = Slab(keys, support in ("continuous", "fixed", "propped"))
    bottom = s.meshes.get("main_bars")
    top = s.meshes.get("top_bars") or (bottom if support == "cantilever" else None)
    bottom = top if support == "cantilever" else bottom
    d, d_top = s.depth(bottom, "d"), s.depth(top or bottom, "d")
    left, right = number(keys.get("overhang_left")), number(keys.get("overhang_right"))
    spans, patches = loads(s, d) if loads else (effective_spans(keys, d, s.width), None)
    length = left + sum(spans) + right
    points = [
        (number(line["at"]), 1000 * number(line.get("dead")), 1000 * number(line.get("live")))
        for line in listed(keys.get("line_loads"))
    ]
    edges = np.cumsum([0, *filter(None, (left, *spans, right))]) if len(s.lives) > 1 else (0, length)
    patches = patches or [
        (a, b, 1000 * (s.own + s.laid), 1000 * live) for (a, b), live in zip(pairwise(edges), s.lives, strict=True)
    ]
    strip = Strip(spans, left, right, support, patches, points)
    if complete and not keys.get("held_down"):
        s.need("lifting, with the overturning moment doubled", strip.lifts, 1)
    sag = [strip.most(strip.sag, *bay) for bay in strip.bays]
    hog, shear = [strip.most(strip.hog, j, j) for j in strip.joints], strip.shears
    tables = len(spans) >= 3 and min(spans) >= 0.85 * max(spans) - 1e-6 and not (left or right or points)
    tables = tables and keys.get("analysis") != "elastic" and len(set(s.lives)) == 1
    if tables:
        sag, hog, shear = by_tables(spans, *patches[0][2:])
    hogs = max(hog) > 1
    if support != "cantilever":
        s.bending("sagging", max(sag), bottom, d)
    if hogs:
        s.bending("hogging", max(hog), top, d_top)
    s.distribution(s.meshes["distribution_bars"], d)
    if top and top is not bottom:
        between = 2 * s.meshes["distribution_bars"].size
        s.need("room for two meshes", s.D - d + (bottom.size + top.size) / 2 + between, d_top)
    share = 0.5 if any("curtailed" in use for use, *_ in bars) else 1
    for i, (j, M, V) in enumerate(zip(strip.joints, hog, shear, strict=True)):
        if M > 1:
            s.shear("where it hogs", V, top.area, d_top)
            if j in strip.fixed:
                s.fixed_end(M, top, d_top, s.width(i))
        elif j in (0, strip.length) and j not in strip.fixed:
            s.shear("at a simple end", V, bottom.area * share, d)
            s.simple_end(V, bottom.size, bottom.area * share, d, s.width(i))
            a, b = strip.bays[-1 if i else 0]
            W = sum((g + q) * max(min(to, b) - max(start, a), 0) for start, to, g, q in patches)
            W += sum(g + q for at, g, q in points if a < at < b)
            s.partial_fixity(1.5 * W * (b - a) / 24, s.meshes.get("end_bars") or top, s.width(i))
    if not tables and support != "cantilever":
        s.shear("where it sags", strip.sagging_shear, bottom.area, d)
    for (a, b), M in zip(strip.bays, sag, strict=True):
        if a in strip.joints and b in strip.joints:
            held = sum(j in strip.fixed or j not in (strip.joints[0], strip.joints[-1]) for j in (a, b))
            s.need("deflection", *s.slender(b - a, 20 + 3 * held, M, bottom, d))
        elif hogs:
            s.need("deflection of a cantilever", *s.slender(b - a, 7, strip.most(strip.hog, a, b), top, d_top))
    if not (loads or strip.fixed):
        between_covers(s, bars)
    if loads:
        past_the_upper_bend(s, strip, bars, bottom, d)
    elif bars and not tables and not any("lapped" in use for use, *_ in bars):
        along_the_span(s, strip, bars, (bottom, d, share))
    return s.faults


def between_covers(s, bars):
    for use, size, outline in bars:
        if use.startswith(("Top", "Bottom")):
            levels = [y for _, y in outline]
            hooked = any(len(outline) > 3 and ys[0] == ys[1] != ys[2] for ys in (levels, levels[::-1]))
            height = max(levels) - min(levels) + (size if hooked else size / 2)
            s.need(f"height of {use}", height, s.D - 2 * s.least_cover(size) + 0.2)


def past_the_upper_bend(s, strip, bars, bottom, d):
    """Past the level of the landing's bars, which it crosses, the flight's bar must develop the stress there."""
    for (_, size, outline), (use, _, landing) in pairwise(bars):
        if use.startswith("Bottom, upper landing") and "lapped" not in use:
            level = min(y for x, y in landing if x > max(landing)[0] - 1)
            turn = next(i for i, point in enumerate(outline) if point[1] > level - 1 and point[0] > min(landing)[0])
            (x_1, y_1), (x_2, y_2) = outline[turn - 1 : turn + 1]
            path = [(x_1 + (x_2 - x_1) * (level - y_1) / (y_2 - y_1), level), *outline[turn:]]
            M = np.interp(path[0][0], strip.x, strip.sag)
            # A hook is worth a little more than its length.
            length = sum(map(math.dist, path, path[1:])) + 3 * size * (len(path) > 3) + 2
            s.need("length past the upper bend", s.development(size) * M / max(s.resistance(bottom.area, d), 1), length)


def along_the_span(s, strip, bars, below):
    """At each section, the bars that are scheduled must be there, and developed, for the moment there."""
    bottom, d, share = below
    if not strip.fixed and len(strip.joints) == 2:
        area = sum(developed(s, strip.x, *bar[1:]) for bar in bars if bar[0].startswith("Bottom")) * bottom.area * share
        inner = (strip.x > strip.joints[0] + max(s.widths) / 2 + d) & (
            strip.x < strip.joints[1] - max(s.widths) / 2 - d
        )
        short = inner & (strip.sag > 1.3 * s.resistance(area, d) + 1)
        s.need("length that lacks bottom bars", short.sum(), 0)
    if strip.hog.max() > 1 and len(strip.joints) <= 3:
        outlines = [outline for use, _, outline in bars if use.startswith("Top")]
        # A mark is listed once, so a symmetrical strip has its mirror image too.
        if np.allclose(strip.joints, strip.length - np.array(strip.joints[::-1])):
            outlines += [[(strip.length - x, y) for x, y in outline] for outline in outlines]
        reached = sum((strip.x >= min(o)[0] - 1) & (strip.x <= max(o)[0] + 1) for o in outlines) > 0
        inner = (strip.x > 100) & (strip.x < strip.length - 100)
        s.need("hogging without top bars", (inner & ~reached & (strip.hog > 0.01 * strip.hog.max())).sum(), 0)


def developed(s, x, size, outline):
    """The part of its strength that a bar has at each x."""
    a, b = min(outline)[0], max(outline)[0]
    hook = 16 * size * (len(outline) > 2)
    return np.where((x >= a) & (x <= b), np.minimum((np.minimum(x - a, b - x) + hook) / s.development(size), 1), 0)


def stair(keys, bars=(), complete=False):
    def loads(s, d):
        riser, tread = number(keys.get("riser", "150 mm")), number(keys.get("tread", "300 mm"))
        lower, upper = number(keys.get("landing_bottom")), number(keys.get("landing_top"))
        if keys.get("landings") == "across":
            lower, upper = min(lower / 2, 1000), min(upper / 2, 1000)
        if {"span", "spans", "clear_span"} & set(keys):
            spans = effective_spans(keys, d, s.width)
        else:
            spans = [lower + (number(keys.get("going")) or (keys["risers"] - 1) * tread) + upper]
        if "clear_span" in keys:
            beyond, both = spans[0] - number(listed(keys["clear_span"])[0]), s.widths[0] + s.widths[-1]
            lower = lower and lower + beyond * s.widths[0] / both
            upper = upper and upper + beyond * s.widths[-1] / both
        left, right = number(keys.get("overhang_left")), number(keys.get("overhang_right"))
        length = left + sum(spans) + right
        if {"going", "risers", "landing_bottom", "landing_top"} & set(keys):
            lower, upper = lower + left, upper + right
        steps = number(keys.get("step_weight", "25 kN/m3")) * riser / 2 * keys.get("self_weight", True)
        flight = (1000 * (s.own * math.hypot(riser, tread) / tread + steps + s.laid), 1000 * s.live)
        share = 1000 * number(keys.get("landing_share", "100 %"))
        landing = (share * (s.own + s.laid), share * s.live)
        return spans, [(lower, length - upper, *flight), (0, lower, *landing), (length - upper, length, *landing)]

    return one_way(keys, bars, loads, complete)


def two_way(keys, bars=(), complete=False):
    edges = listed(keys.get("discontinuous", ["short", "short", "long", "long"]))
    short, long = edges.count("short"), edges.count("long")
    free = keys.get("corners") == "free"
    s = Slab(keys, short + long < 4)
    x, y = s.meshes["bars_x"], s.meshes["bars_y"]
    d_x = s.depth(x, "d_x")
    d_y = d_x - (x.size + y.size) / 2 if "d_x" in keys and "d_y" not in keys else s.depth(y, "d_y", x.size)
    s.need("the layers overlap", d_y, d_x)
    widths = {"x": s.bearing, "y": number(keys.get("short_support_width")) or s.bearing}
    if "l_x" in keys:
        l_x, l_y = sorted(number(keys[key]) for key in ("l_x", "l_y"))
    else:
        clear = sorted(number(keys[key]) for key in ("clear_x", "clear_y"))
        l_x, l_y = (
            span + min(d, width) * (ends / 2 if ends < 2 and width > min(span / 12, 600) else 1)
            for span, d, ends, width in zip(clear, (d_x, d_y), (long, short), widths.values(), strict=True)
        )
    r, dead = max(l_y / l_x, 1), 1000 * (s.own + s.laid)
    w = 1.5 * (dead + 1000 * s.live)
    V, spans_both_ways = w * l_x / 2, r <= (3 if free else 2) * SLACK
    if not spans_both_ways:
        sag, hog, shear = by_tables([l_x] * 5, dead, 1000 * s.live)
        moments = [[hog[2], sag[2], 0, 0], [hog[1], sag[0], 0, 0], [0, w * l_x**2 / 8, 0, 0]][long]
        V = [shear[2], shear[1], V][long]
    elif free:
        moments = [alpha * w * l_x**2 / 1000 for row in TABLE_27 for alpha in (0, np.interp(r, RATIOS, row))]
    else:
        row = TABLE_26[short, long]
        alphas = [np.interp(r, RATIOS[:8], row[0]), np.interp(r, RATIOS[:8], row[1]), *row[2:]]
        moments = [alpha * w * l_x**2 / 1000 for alpha in alphas]
    walls, from_walls = listed(keys.get("line_loads")), {"x": 0, "y": 0}
    for wall in walls:
        # On a strip of the short span: a point load, or a uniform one from a band half that span wide.
        P, a = 1500 * (number(wall.get("dead")) + number(wall.get("live"))), number(wall.get("at")) or l_x / 2
        if wall["along"] == "long":
            sag, hog = P * a * (l_x - a) / l_x, P * a * (l_x - a) * max(a, l_x - a) / l_x**2
        else:
            band = P / (l_x / 2)
            sag, hog = band * l_x**2 / 8, band * l_x**2 / (8 if long else 12)
            from_walls["y"] += P / 2
        moments[:2] = moments[0] + hog * (long < 2), moments[1] + sag
        # Rough figures for an elastic plate, in the long span.
        moments[2] += 0.14 * P * l_x * (short < 2)
        moments[3] += (0.07 if wall["along"] == "long" else 0.12) * P * l_x
        from_walls["x"] += P * max(a, l_x - a) / l_x if wall["along"] == "long" else P
    between_covers(s, bars)
    if not free:
        s.distribution(s.meshes["distribution_bars"], d_x)
    ways = (("x", x, d_x, long, "short span", *moments[:2]), ("y", y, d_y, short, "long span", *moments[2:]))
    for way, mesh, d, ends, words, hog, sag in ways:
        if not sag and not spans_both_ways and way == "y":
            s.distribution(mesh, d_x)
            continue
        s.bending(f"sagging, {words}", sag, mesh, d)
        share = 0.5 if any(words in use and "curtailed" in use for use, *_ in bars) else 1
        if share < 1:
            stop = 0.1 if free else 0.15 if ends == 2 else 0.25
            s.need("curtailed bars", s.development(mesh.size), (0.5 - stop) * (l_x if way == "x" else l_y))
        # A long panel takes all its uniform load to the long edges.
        uniform = 1 if spans_both_ways or way == "x" else 0
        if ends < 2:
            top = s.meshes[f"top_bars_{way}"]
            under = s.meshes["top_bars_x"].size if way == "y" and short + long and long < 2 else 0
            d_top = d if f"d_{way}" in keys or "d_x" in keys else s.depth(top, "", under)
            s.bending(f"hogging, {words}", max(hog, number(keys.get(f"M_u{way}_adjacent"))), top, d_top)
            s.shear(f"continuous edge, {words}", uniform * V + from_walls[way], top.area, d_top)
        if ends:
            V_end = w * l_x / 3 if way == "y" else w * l_x / 2 if spans_both_ways or ends == 2 else shear[0]
            V_end = uniform * V_end + from_walls[way]
            s.shear(f"discontinuous edge, {words}", V_end, mesh.area * share, d)
            s.simple_end(V_end, mesh.size, mesh.area * share, d, widths[way])
        if ends and spans_both_ways and not free:
            end = s.meshes[f"top_bars_{way}" if ends == 2 else f"end_bars_{way}"]
            s.need(f"top bars at the edge, {words}", mesh.area / 2, end.area)
            s.need(f"their spacing, {words}", end.spacing, min(3 * d, 300))
        for use, _, outline in bars:
            if use == f"Top, continuous {'long' if way == 'x' else 'short'} edge":
                whole = 2 * 0.15 * (l_x if way == "x" else l_y) * 0.98 + widths[way]
                s.need(f"length of the top bars, {words}", whole, max(outline)[0] - min(outline)[0])
    if spans_both_ways and not free:
        if not walls:
            s.need("edge strips", s.least, s.meshes["edge_strip_bars"].area)
        for key in s.meshes.keys() & {"corner_bars", "half_corner_bars"}:
            s.need(f"spacing of {key}", s.meshes[key].spacing, min(3 * d_x, 300))
        mid_span = max(s.steel_for(moments[1], d_x), s.steel_for(moments[3], d_y))
        if short and long:
            s.need("corner mesh", 0.75 * mid_span, s.meshes["corner_bars"].area)
        if short * (2 - long) + long * (2 - short):
            s.need("half corner mesh", 0.375 * mid_span, s.meshes["half_corner_bars"].area)
    small = spans_both_ways and not walls and l_x <= 3500 * SLACK and s.live <= 3e-3 * SLACK and s.fy <= 415
    if not (small and l_x / s.D <= (40 if long < 2 else 35) * (1 if s.fy == 250 else 0.8) * SLACK):
        s.need("deflection", *s.slender(l_x, 26 - 3 * long, moments[1], x, d_x))
    return s.faults
