"""A second calculator for footings, written from the standard and sharing nothing with calcdoc. Units are N and mm.

Pressures and stress blocks are summed over small cells, where calcdoc uses formulas. Each function takes the keys with
the chosen sizes and bars, and the scheduled pieces by their use, and yields the requirements that are broken.
"""

import math
import re
from itertools import pairwise

import numpy as np

UNITS = {
    "mm": 1,
    "m": 1e3,
    "kN": 1e3,
    "kNm": 1e6,
    "kN/m": 1,
    "kNm/m": 1e3,
    "kN/m2": 1e-3,
    "kN/m3": 1e-6,
    "%": 0.01,
    "deg": 1,
}
P_T = [0.15, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 2.75, 3.0]
TAU_C = {
    15: [0.28, 0.35, 0.46, 0.54, 0.60, 0.64, 0.68, 0.71, 0.71, 0.71, 0.71, 0.71, 0.71],
    20: [0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82],
    25: [0.29, 0.36, 0.49, 0.57, 0.64, 0.70, 0.74, 0.78, 0.82, 0.85, 0.88, 0.90, 0.92],
    30: [0.29, 0.37, 0.50, 0.59, 0.66, 0.71, 0.76, 0.80, 0.84, 0.88, 0.91, 0.94, 0.96],
    35: [0.29, 0.37, 0.50, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.90, 0.93, 0.96, 0.99],
    40: [0.30, 0.38, 0.51, 0.60, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01],
}
TAU_MAX = {15: 2.5, 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}
BOND = {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
X_MAX = {250: 0.53, 415: 0.48, 500: 0.46}
EXPOSURES = {"mild": (20, 0, 20), "moderate": (25, 15, 30), "severe": (30, 20, 45), "extreme": (40, 25, 75)}
"""Least grade of reinforced and of plain concrete, and cover."""
CRACKS = {"severe": 0.2, "extreme": 0.1}
SUMMED = 0.004
"""What summing over cells, and the standard's rounded 0.36 and 0.42, may be out by."""


def number(text):
    amount, unit = text.split()
    return float(amount) * UNITS[unit]


def over(demand, capacity, slack=1e-6):
    return demand > capacity + slack * abs(capacity) + 1e-6


def circle(phi):
    return math.pi * phi**2 / 4


def mesh(text):
    return tuple(float(part) for part in text.split("@"))


def laid(text, width, cover=None):
    """The size of a mesh, its area on each mm, and its spacing. Bars by number lie within any cover, across `width`."""
    if "@" in text:
        phi, spacing = mesh(text)
        return phi, circle(phi) / spacing, spacing
    count, phi = map(float, text.split("-"))
    return phi, count * circle(phi) / width, (width - 2 * cover - phi) / (count - 1) if cover else width / count


def bars(text):
    """The diameter of each bar."""
    return [float(size) for count, size in re.findall(r"(\d+)-(\d+)", text) for _ in range(int(count))]


def outline(text):
    """Sides along B and along L of a column or its inscribed square, and its true area."""
    sides = [float(side) for side in re.findall(r"[\d.]+", text)]
    return (sides[0] / 2**0.5, sides[0] / 2**0.5, circle(sides[0])) if "dia" in text else (*sides, math.prod(sides))


def each(given, index):
    return given if isinstance(given, str) else given[index]


class Footing:
    def __init__(self, keys, pieces):
        self.keys, self.pieces = keys, pieces
        self.f_ck, self.f_y = int(keys["concrete"][1:]), int(keys["steel"][2:])
        self.exposure = EXPOSURES[keys.get("exposure", "mild")]
        self.least_cover = max(50, self.exposure[2])
        self.cover = self.get("cover", self.least_cover)
        self.D = self.get("D")

    def get(self, key, default=None):
        return number(self.keys[key]) if key in self.keys else default

    def weight(self, gravity, area, thickness):
        """The pressure of the footing and its backfill."""
        if "depth" not in self.keys:
            return self.get("self_weight", 0.1) * gravity / area
        return self.true_weight(thickness)

    def true_weight(self, thickness):
        return 25e-6 * thickness + self.get("soil_weight", 18e-6) * max(self.get("depth", 0) - thickness, 0)

    def soil(self, gross, increase=0):
        soil = self.get("soil_weight", 18e-6)
        relief = soil * self.get("depth") if self.keys.get("sbc_type") == "net" else 0
        if "sbc" in self.keys and over(gross - relief, self.get("sbc") * (1 + increase), SUMMED):
            yield "soil pressure"

    def weights(self, gravity, area, thickness):
        """The soil must bear the allowance, and the concrete too if that weighs more. A nil allowance means net."""
        allowed = self.weight(gravity, area, thickness)
        return {allowed, max(allowed, self.true_weight(thickness)) if self.get("self_weight") != 0 else allowed}

    def general(self, edge, plain=False):
        if self.f_ck < self.exposure[plain]:
            yield "grade"
        if over(self.least_cover, self.cover):
            yield "cover"
        if over(150, edge):
            yield "edge thickness"

    def development(self, phi):
        return phi * 0.87 * self.f_y / (4 * BOND[self.f_ck] * (1.6 if self.f_y > 250 else 1))

    def tau_c(self, steel, b, d):
        return float(np.interp(100 * steel / (b * d), P_T, TAU_C[self.f_ck]))

    def resistance(self, steel, b, d):
        """Annex G-1.1, for a rectangle."""
        x = X_MAX[self.f_y] * d
        limit = 0.36 * self.f_ck * b * x * (d - 0.42 * x)
        steel = min(steel, 0.5 * self.f_ck * b * d / self.f_y)
        return min(limit, 0.87 * self.f_y * steel * (d - steel * self.f_y / (b * self.f_ck)))

    def resistance_of_shape(self, steel, width_at, d):
        """The parabola and rectangle of cl. 38.1, summed over a width that varies with depth."""
        share = (np.arange(200) + 0.5) / 200
        strain = np.minimum(0.0035 * (1 - share) / 0.002, 1)
        stress = 0.446 * self.f_ck * (2 * strain - strain**2)
        low, x = 0, X_MAX[self.f_y] * d
        for _ in range(30):
            middle = (low + x) / 2
            enough = (stress * width_at(share * middle)).mean() * middle > 0.87 * self.f_y * steel
            low, x = (low, middle) if enough else (middle, x)
        return (stress * width_at(share * x) * (d - share * x)).mean() * x

    def detailing(self, name, layer, thickness, d, main=True):
        phi, area, spacing = layer
        if over((0.0015 if self.f_y == 250 else 0.0012) * thickness, area):
            yield f"minimum steel {name}"
        if over(spacing, min((3 if main else 5) * d, 300)) or over(max(phi, 25), spacing - phi):
            yield f"spacing {name}"

    def cracking(self, name, layer, moment, d, D):
        """Annex F on a width of 1 mm, under a service moment, with the concrete's modulus halved for creep."""
        (phi, area, spacing), limit = layer, CRACKS.get(self.keys.get("exposure"))
        if limit and moment > 0:
            steel = 2e5 / (2500 * self.f_ck**0.5) * area
            x = (steel**2 + 2 * steel * d) ** 0.5 - steel
            strain = moment / (area * (d - x / 3)) / 2e5 * (D - x) / (d - x) - (D - x) ** 2 / (6e5 * area * (d - x))
            a_cr = math.hypot(spacing / 2, D - d) - phi / 2
            if over(3 * a_cr * strain / (1 + 2 * (a_cr - (D - d - phi / 2)) / (D - x)), limit, 0.02):
                yield f"cracking {name}"

    def scheduled(self, use, layer, width, length, height):
        """The pieces are the bars that were checked, they fit in the concrete, and they can be bought."""
        (phi, area, _), pieces = layer, self.pieces[use]
        xs, ys = zip(*(point for piece in pieces for point in piece.outline), strict=True)
        if any(piece.diameter != phi or over(area * width / circle(phi), piece.count) for piece in pieces):
            yield f"schedule of {use}"
        rise = max(ys) - min(ys)
        if abs(max(xs) - min(xs) + phi * bool(rise) - (length - 2 * self.cover)) > 0.01:
            yield f"length of {use}"
        if over(rise, max(height - 2 * self.cover, 0)):
            yield f"fit of {use}"
        for before, after in pairwise(pieces):
            if over(max(self.development(phi), 30 * phi), before.outline[-1][0] - after.outline[0][0]):
                yield f"lap of {use}"

    def bent_length(self, piece, straight, leg, force, apart):
        """What a bar anchors, `straight` from the section to the outside of its end. `force` is as a length of bond."""
        phi, wide = piece.diameter, re.search(r"bent to (\d+)", piece.use)
        if not leg:
            return straight
        if not wide:
            hooked = len(piece.outline) in (4, 6) and self.f_y == 250
            return straight - (3 if self.f_y == 250 else 5) * phi + (16 if hooked else 8) * phi
        r = float(wide[1])
        before = straight - r - phi
        pull = (force - before) * math.pi * phi * BOND[self.f_ck] * (1.6 if self.f_y > 250 else 1)
        if over(pull / (r * phi), 1.5 * self.f_ck / (1 + 2 * phi / apart)):
            return 0
        return before + math.pi / 2 * (r + phi / 2) + leg + phi / 2 - r - phi

    def anchorage(self, use, overhang, moment, resistance):
        """Cl. 26.2.1 for the stress at the section, with cl. 26.2.2.1 and 26.2.2.5 for the end."""
        piece = self.pieces[use][0]
        leg = max(y for _, y in piece.outline) - min(y for _, y in piece.outline)
        # The stress is a little under this share, as the lever arm is longer under a smaller moment.
        needed = 0.8 * self.development(piece.diameter) * moment / resistance
        length = self.bent_length(piece, overhang - self.cover, leg, needed, self.cover + piece.diameter)
        if moment > 0 and overhang > self.cover and over(needed, length):
            yield f"anchorage of {use}"

    def cantilever(self, name, layer, moment, overhang, width, d, use):
        """Of a flat slab."""
        resistance = self.resistance(layer[1] * width, width, d)
        if over(moment, resistance):
            yield f"flexure {name}"
        yield from self.detailing(name, layer, self.D, d)
        yield from self.anchorage(use, overhang, moment, resistance)

    def punching_strength(self, b, h):
        return min(1, 0.5 + min(b, h) / max(b, h)) * 0.25 * self.f_ck**0.5

    def transfer(self, column, actions, room, embedment, dowels, use):
        """Cl. 34.4. `room` is how many times the column's outline can be enlarged on the footing."""
        (b, h, area), sizes, (P_u, M_L, M_B) = outline(column), bars(dowels), actions[:3]
        above = int(self.keys.get("column_concrete", self.keys["concrete"])[1:])
        f_ck, steel = min(self.f_ck * min(room, 2), above), sum(map(circle, sizes))
        developed = sum(
            circle(phi) * self.f_y * min(0.67, 0.87 * embedment / (self.development(phi) / 1.25)) for phi in sizes
        )
        if over(P_u, 0.45 * f_ck * area + developed):
            yield "bearing"
        if len(sizes) < 4 or over(0.005 * area, steel):
            yield "least dowels"
        round_it = math.pi * (h * 2**0.5 - 80) if "dia" in column else 2 * (b + h - 160)
        if over(steel, 0.06 * area) or over(sizes[0] + max(sizes[0], 25), round_it / len(sizes)):
            yield "the dowels do not fit"
        piece = self.pieces[use][0]
        if (piece.count, piece.diameter) != (len(sizes), sizes[0]):
            yield "schedule of dowels"
        if over(-P_u, 0.87 * self.f_y * steel):
            yield "tension in the dowels"
        for M, width, depth in () if "dia" in column else ((M_L, b, h), (M_B, h, b)):
            if abs(M) < 1e3 or abs(6 * M / depth) + abs(P_u - 0.225 * f_ck * area) < 0.225 * f_ck * area:
                continue
            if over(abs(M), joint_capacity(P_u, width, depth, f_ck, 0.87 * self.f_y * steel), 0.01):
                yield "the joint"
            # No lever arm is longer than from the far dowels to the face, and at most all of them pull.
            pull = (abs(M) - P_u * depth / 2) / depth
            needed = self.development(sizes[0]) * pull / (0.87 * self.f_y * steel)
            foot = max(x for x, _ in piece.outline)
            if over(needed, self.bent_length(piece, embedment, foot, needed, round_it / len(sizes))):
                yield "anchorage of the dowels"

    def stability(self, dead, other, W, sides, lever):
        """Cl. 20. The actions are about the centre of the base."""
        holding = 0.9 * (dead[0] + W)
        if over(-1.4 * other[0], holding):
            yield "uplift"
        for side, own, moment in zip(sides, on_base(dead, lever)[1:], on_base(other, lever)[1:], strict=True):
            for sense in (1, -1) if side else ():
                tipping = max(1.2 * sense * own, 0.9 * sense * own) + 1.4 * max(sense * moment, 0)
                if (
                    over(tipping + 1.4 * max(-other[0], 0) * side / 2, holding * side / 2)
                    and tipping > 0
                    and moment * sense >= 0
                ):
                    yield "overturning"
        friction = float(self.keys.get("friction", 0.35))
        if over(1.4 * math.hypot(*(dead + other)[3:]), friction * (holding + min(other[0], 0))):
            yield "sliding"

    def nominal(self, D):
        if D > 1000 and not any("Nominal, sides" in use or "top and sides" in use for use in self.pieces):
            yield "nominal steel of a thick footing"


def joint_capacity(P, b, h, f_ck, yielding):
    """A bound that no joint can pass: rigid-plastic, with half the dowels 40 mm from each face."""
    x = np.linspace(0, h, 401)
    concrete = 0.45 * f_ck * b * x
    net = P - concrete
    moments = concrete * (h - x) / 2 + (yielding - abs(net)) * (h / 2 - 40)
    return moments[abs(net) <= yielding + 0.45 * f_ck * b * h / 400].max(initial=0)


def cells(count):
    """Centres and areas of cells over a unit square, finer at the edges, where a tilting base bears."""
    lines = (1 - np.cos(np.linspace(0, math.pi, count + 1))) / 2
    x, y = np.meshgrid(*[(lines[1:] + lines[:-1]) / 2] * 2)
    return x.ravel(), y.ravel(), np.outer(np.diff(lines), np.diff(lines)).ravel()


FINE, COARSE = cells(100), cells(50)


def pressure(N, M_L, M_B, L, B):
    """The plane of pressure under a rigid base on soil that takes no tension, as a function; None if it tips."""
    if N < 0 or (M_L and abs(M_L) >= N * L / 2) or (M_B and abs(M_B) >= N * B / 2):
        return None
    plane = np.array([N, 12 * M_L / L, 12 * M_B / B]) / (L * B)
    if plane[0] < (abs(plane[1]) + abs(plane[2])) / 2:
        x, y, share = FINE
        basis, bears = np.array([np.ones_like(x), x - 0.5, y - 0.5]), np.ones_like(x, dtype=bool)
        for _ in range(40):
            if (bears == (plane @ basis > 0)).all():
                break
            bears = plane @ basis > 0
            stiffness = (basis[:, bears] * share[bears]) @ basis[:, bears].T * L * B
            plane = np.linalg.solve(stiffness, [N, M_L / L, M_B / B])
    return lambda x, y: np.maximum(plane[0] + plane[1] * x / L + plane[2] * y / B, 0)


def summed(q, x_1, x_2, y_1, y_2):
    """Force on a rectangle, and its moment about the side at x_1."""
    u, v, share = COARSE
    forces = q(x_1 + (x_2 - x_1) * u, y_1 + (y_2 - y_1) * v) * share * (x_2 - x_1) * (y_2 - y_1)
    return forces.sum(), (forces * u).sum() * (x_2 - x_1)


ACTIONS = ("P", "M_L", "M_B", "H_L", "H_B")


def load_cases(keys):
    """Dead load, imposed load, and each lateral load in each sense, as the rows of an array."""

    def actions(given):
        return np.array([number(given[name]) if name in given else 0 for name in ACTIONS])

    if "loads" not in keys:
        P = number(keys["P"]) if "P" in keys else number(keys["P_u"]) / 1.5
        return np.array([[P, 0, 0, 0, 0], actions(keys) * [0, 1, 1, 1, 1]])
    loads = keys["loads"]
    lateral = [sense * actions(case) for name, case in loads.items() if "_" in name for sense in (1, -1)]
    return np.array([actions(loads["dead"]), actions(loads.get("live", {})), *lateral])


def combinations(keys):
    """Table 18, at service and at collapse, as factors on the rows of `load_cases`."""
    count = len(load_cases(keys))

    def factors(dead, live, lateral=0, case=0):
        return np.array([dead, live, *(lateral * (index == case) for index in range(2, count))])

    service = [factors(1, 1), *[factors(1, 0)] * ("loads" in keys)]
    service += [factors(*k, case) for case in range(2, count) for k in ((1, 0, 1), (1, 0.8, 0.8))]
    beside = ((1.5, 0, 1.5), (0.9, 0, 1.5), (1.2, 1.2, 1.2))
    return service, [factors(1.5, 1.5)] + [factors(*k, case) for case in range(2, count) for k in beside]


def on_base(actions, lever):
    return actions[0], actions[1] + actions[3] * lever, actions[2] + actions[4] * lever


def moved(cases, x, y=0):
    """About a point from which the column stands at x and y."""
    return cases + np.outer(cases[:, 0], [0, x, y, 0, 0])


def increase(f, k):
    return f.get("sbc_increase", 0) if k[2:].any() else 0


def seated(f, cases, L, B, thickness, lever, sides):
    """A rectangular base at service. Returns its greatest pressure, or None if it tips."""
    peaks = []
    for k in combinations(f.keys)[0]:
        P, M_L, M_B = on_base(k @ cases, lever)
        for w in sorted(f.weights(cases[:2, 0].sum(), L * B, thickness), reverse=True):
            q = pressure(P + w * L * B, M_L, M_B, L, B)
            if q is None and w >= f.true_weight(thickness):
                yield "the base tips"
                return None
            peak = max(q(x * L / 2, y * B / 2) for x in (1, -1) for y in (1, -1)) if q else 0
            yield from f.soil(peak, increase(f, k))
        peaks.append(peak)
        yield from f.stability(cases[0], k[1:] @ cases[1:], f.true_weight(thickness) * L * B, sides, lever)
    return max(peaks)


def at_collapse(f, cases, L, B, thickness, lever):
    """The factors of each combination, with the gross pressure and the factored weight. The pressure may be None."""
    w = f.weight(cases[:2, 0].sum(), L * B, thickness)
    every = combinations(f.keys)[1]
    if min((k @ cases)[0] for k in every) < 0:
        w = max(w, f.true_weight(thickness))
    for k in every:
        P_u, M_L, M_B = on_base(k @ cases, lever)
        yield k, pressure(P_u + k[0] * w * L * B, M_L, M_B, L, B), k[0] * w


def pedestal_spread(f, cases, height):
    """Cl. 34.1.3. Returns whether it holds."""
    (b_p, h_p, area), (b, h, _) = outline(f.keys["pedestal"]), outline(f.keys["column"])
    every = (on_base(k @ cases, height) for k in combinations(f.keys)[0])
    q = max(P + 6 * abs(M_L) / h_p + 6 * abs(M_B) / b_p for P, M_L, M_B in every) / area
    return not over(max(b_p - b, h_p - h) / 2 * 0.9 * (100 * q / f.f_ck + 1) ** 0.5, height)


def isolated(keys, pieces):
    f = Footing(keys, pieces)
    L, B, D, shape = f.get("L"), f.get("B"), f.D, keys.get("shape", "flat")
    b, h, _ = outline(keys.get("pedestal", keys["column"]))
    whole = outline(keys.get("pedestal", keys["column"]).replace("dia", "x " + keys["column"].split()[0]))[:2]
    edge, margin = f.get("D_edge", D), f.get("top_margin", 50)
    B_t, L_t = (B, L) if shape == "flat" else (min(whole[0] + 2 * margin, B), min(whole[1] + 2 * margin, L))
    rise = D - edge
    volume = L * B * edge + rise * L_t * B_t
    if shape == "sloped":
        volume = L * B * edge + rise * (L * B + L_t * B_t + (L + L_t) * (B + B_t)) / 6
    height = f.get("pedestal_height", 300) if "pedestal" in keys else 0
    lever, offset, own = D + height, {way: f.get(f"offset_{way}", 0) for way in "LB"}, load_cases(keys)
    cases = moved(own, *offset.values())
    yield from f.general(edge)
    low = "pedestal" in keys and not pedestal_spread(f, own, height)
    if low and keys.get("pedestal_monolithic") == "false":
        yield "spread through the pedestal"
    b_c, h_c, _ = outline(keys["column"])
    if (yield from seated(f, cases, L, B, volume / (L * B), lever, (L, B))) is None:
        return

    layer_L, layer_B = (
        laid(keys.get(f"bars_{x}", keys.get("bars")), side, f.cover) for x, side in (("L", B), ("B", L))
    )
    lowest = round(L - h + 2 * abs(offset["L"])) >= round(B - b + 2 * abs(offset["B"]))
    d_L = D - f.cover - layer_L[0] / 2 - (0 if lowest else layer_B[0])
    d_B = D - f.cover - layer_B[0] / 2 - (layer_L[0] if lowest else 0)
    if "d" in keys:
        if over(f.get("d"), min(d_L, d_B)):
            yield "cover"
        d_L = d_B = f.get("d")
    d = (d_L + d_B) / 2
    ways = [("L", L, B, h, L_t, B_t, layer_L, d_L, h_c, b), ("B", B, L, b, B_t, L_t, layer_B, d_B, b_c, h)]
    for way, span, width, _, _, top, layer, depth, *_ in ways:
        mean = edge + rise * (top / width if shape == "stepped" else (1 + top / width) / 2)
        yield from f.detailing(way, layer, mean, depth)
        yield from f.scheduled(f"Bottom, along `{way}`", layer, width, span, edge)
    yield from f.nominal(D)

    for k, gross, weight in at_collapse(f, cases, L, B, volume / (L * B), lever):
        if gross is None:
            yield "no equilibrium at collapse"
            return
        for way, span, width, column, run, top, layer, depth, inner, breadth in ways:
            steel = layer[1] * width
            for sense in (1, -1):

                def net(x, y, way=way, sense=sense, gross=gross, weight=weight):
                    return (gross(sense * x, y) if way == "L" else gross(y, sense * x)) - weight

                def beyond(x, net=net, span=span, width=width):
                    return summed(net, min(x, span / 2), span / 2, -width / 2, width / 2)

                centre = sense * offset[way]
                moment = beyond(centre + column / 2)[1]
                if shape == "sloped" and rise:
                    gain = (width - top) / rise
                    resistance = f.resistance_of_shape(steel, lambda z: np.minimum(top + gain * z, width), depth)  # noqa: B023
                else:
                    resistance = max(f.resistance(steel, top, depth), f.resistance(steel, width, depth - rise))
                if over(moment, resistance, SUMMED * 2):
                    yield f"flexure {way}"
                if low:
                    deeper = max(resistance, f.resistance(steel, breadth, depth + height))
                    if over(beyond(centre + inner / 2)[1], deeper, SUMMED * 2):
                        yield f"flexure {way} at the column"
                if moment < -1e3 and not any("Top" in use for use in pieces):
                    yield "top bars"
                if shape == "flat" and not k[2:].any() and not low:
                    yield from f.cracking(way, layer, moment / 1.5 / width, depth, D)
                yield from f.anchorage(f"Bottom, along `{way}`", (span - column) / 2 - centre, moment, resistance)
                if shape == "sloped" and width > span:
                    band = 2 / (width / span + 1) * 0.85 * steel * moment / resistance
                    if over(band, steel * span / width):
                        yield "central band"
                elif width > span and over(
                    moment, f.resistance(steel * (1 + span / width) / 2, top, depth), 0.2 * bool(rise) + SUMMED
                ):
                    yield "central band"
                sections = [column / 2 + depth, *[inner / 2 + depth + height] * low]
                if shape == "stepped":
                    sections.append(run / 2 + depth - rise)
                    if over(beyond(run / 2)[1], f.resistance(steel, width, depth - rise), SUMMED):
                        yield f"flexure {way} at the step"
                for x in sections:
                    V, M = beyond(centre + x)
                    out = min(max(x - run / 2, 0) / max((span - run) / 2, 1e-9), 1)
                    shapes = [(width, depth - rise)] + [(top, depth)] * (not out)
                    if shape == "sloped":
                        shapes = [(top + (width - top) * out, depth - rise * out)]
                        V -= M / shapes[0][1] * rise / ((span - run) / 2) if out else 0
                    shapes += [(breadth, depth + height)] * (x < column / 2)
                    if over(V, max(f.tau_c(steel, *sides) * math.prod(sides) for sides in shapes), SUMMED):
                        yield f"one-way shear {way}"
        joint = k @ own
        perimeters = [(b, h, d)] + [(B_t, L_t, d - rise)] * (shape == "stepped") + [(b_c, h_c, d + height)] * low
        for inner_b, inner_h, depth in perimeters:
            x, y, (x_0, y_0) = inner_h + depth, inner_b + depth, offset.values()
            if x + 2 * abs(x_0) >= L or y + 2 * abs(y_0) >= B:
                continue
            if depth == d and shape == "sloped":
                depth -= rise * max(0, (x - L_t) / max(L - L_t, 1e-9), (y - B_t) / max(B - B_t, 1e-9))
            elif depth == d and (x > L_t and y > B_t):
                depth -= rise
            V = joint[0] + weight * x * y - summed(gross, x_0 - x / 2, x_0 + x / 2, y_0 - y / 2, y_0 + y / 2)[0]
            stress = abs(V) / (2 * (x + y) * depth)
            for M, along, across in ((joint[1], x, y), (joint[2], y, x)) if inner_b in (b, b_c) else ():
                J = depth * along**3 / 6 + along * depth**3 / 6 + depth * across * along**2 / 2
                stress += abs(M) * (1 - 1 / (1 + 2 / 3 * (along / across) ** 0.5)) * along / 2 / J
            if over(stress, f.punching_strength(inner_b, inner_h), SUMMED):
                yield "punching"
        room = min((L_t - 2 * abs(offset["L"])) / whole[1], (B_t - 2 * abs(offset["B"])) / whole[0])
        room = 2 if "pedestal" in keys else room
        yield from f.transfer(keys["column"], joint, room, min(d_L, d_B) + height, keys["dowels"], "Dowels")


def plain(keys, pieces):
    f = Footing(keys, pieces)
    L, B, cases = f.get("L"), f.get("B"), load_cases(keys)
    b, h, _ = outline(keys["column"])
    yield from f.general(f.D, plain=True)
    q = yield from seated(f, cases, L, B, f.D, f.D, (L, B))
    if q and over(max(L - h, B - b) / 2 * 0.9 * (100 * q / f.f_ck + 1) ** 0.5, f.D, SUMMED):
        yield "thickness"
    for k in combinations(keys)[1]:
        yield from f.transfer(keys["column"], k @ cases, min(L / h, B / b), f.D - f.cover, keys["dowels"], "Dowels")
    yield from f.nominal(f.D)


def wall(keys, pieces):
    """On a length of 1 mm."""
    f = Footing(keys, pieces)
    B, t, cases, layer = f.get("B"), f.get("wall"), load_cases(keys), laid(keys["bars"], 1000)
    d, steel = f.D - f.cover - layer[0] / 2, layer[1]
    section = t / 4 if keys.get("wall_type", "masonry") == "masonry" else t / 2
    yield from f.general(f.D)
    yield from seated(f, cases, 1, B, f.D, f.D, (0, B))
    for k, gross, weight in at_collapse(f, cases, 1, B, f.D, f.D):
        P_u, _, M_u, *_ = k @ cases
        if gross is None:
            yield "no equilibrium at collapse"
            return
        if over(P_u / t + 6 * abs(M_u) / t**2, 0.45 * f.f_ck):
            yield "bearing"
        for sense in (1, -1):

            def beyond(x, sense=sense, gross=gross, weight=weight):
                return summed(lambda y, along: gross(along, sense * y) - weight, min(x, B / 2), B / 2, -0.5, 0.5)

            moment = beyond(section)[1] - P_u / t * (t / 2 - section) ** 2 / 2
            if over(moment, f.resistance(steel, 1, d), SUMMED):
                yield "flexure"
            if beyond(t / 2)[1] < -10 and not any("Top" in use for use in pieces):
                yield "top bars"
            if over(beyond(t / 2 + d)[0], f.tau_c(steel, 1, d) * d, SUMMED):
                yield "one-way shear"
            if not k[2:].any():
                yield from f.cracking("across", layer, moment / 1.5, d, f.D)
            yield from f.anchorage("Across, in each metre", B / 2 - section, moment, f.resistance(steel, 1, d))
    yield from f.detailing("across", layer, f.D, d)
    yield from f.detailing("along", laid(keys["distribution_bars"], B, f.cover), f.D, d, main=False)
    yield from f.scheduled("Across, in each metre", layer, 1000, B, f.D)
    yield from f.nominal(f.D)


def columns_of(f):
    """Position, cases and the two sides of each column."""
    given = f.keys["columns"]
    if "spacing" in f.keys:
        first = f.get("edge_distance", float(given[0]["size"].replace("dia", "").split()[-2]) / 2)
        places = np.cumsum([first, *map(number, f.keys["spacing"])])
    else:
        places = [number(column["x"]) for column in given]
    return [(x, load_cases(column), *outline(column["size"])[:2]) for x, column in zip(places, given, strict=True)]


def acting(columns, k, lever):
    """Position, force, both moments on the base, and the sides of each column, in one combination."""
    return [(x, *on_base(k @ cases, lever), b, h) for x, cases, b, h in columns]


def beam_forces(x, upward, columns):
    """Shear and sagging moment at each x, as functions, with each column's load at its centre."""
    force = np.concatenate([[0], np.cumsum(upward((x[1:] + x[:-1]) / 2) * np.diff(x))])
    moment = np.concatenate([[0], np.cumsum((force[1:] + force[:-1]) / 2 * np.diff(x))])
    return (
        lambda at: np.interp(at, x, force) - sum(P * (at > x_c) for x_c, P, *_ in columns),
        lambda at: np.interp(at, x, moment) - sum((P * (at - x_c) - M) * (at > x_c) for x_c, P, M, *_ in columns),
    )


def punching_near_edges(f, column, ends, width, q, d):
    x, P, _, _, b, h = column
    left, right = max(x - (h + d) / 2, ends[0]), min(x + (h + d) / 2, ends[1])
    if b + d < width:
        perimeter = 2 * (right - left) + (b + d) * (int(left > ends[0]) + int(right < ends[1]))
        if over(
            P - q((left + right) / 2) * (right - left) * (b + d), f.punching_strength(b, h) * perimeter * d, SUMMED
        ):
            yield "punching"


def stirrups_of(f, b, d):
    """The shear that the stirrups carry, or None if they are too few or too far apart."""
    legs, phi, spacing = map(float, re.findall(r"[\d.]+", f.keys["stirrups"]))
    force = 0.87 * min(f.f_y, 415) * legs * circle(phi) / spacing
    return None if over(0.4 * b, force) or over(spacing, min(0.75 * d, 300)) else force * d


def across_strip(P, M, span, overhang):
    """The moment at a face, from a force and a moment spread linearly across `span`."""
    y = span / 2 - (np.arange(200) + 0.5) / 200 * overhang
    return ((P / span + 12 * abs(M) * y / span**3) * (y - (span / 2 - overhang))).mean() * overhang


def combined(keys, pieces):
    f = Footing(keys, pieces)
    L, row = f.get("L"), columns_of(f)
    B_1, B_2 = (f.get(key, f.get("B")) for key in ("B_left", "B_right"))
    x, widest = np.linspace(0, L, 2001), max(B_1, B_2)
    middles = (x[1:] + x[:-1]) / 2

    def width(at):
        return B_1 + (B_2 - B_1) * at / L

    moments = [(width(middles) * middles**power).mean() * L for power in range(3)]

    def net(columns):
        """The pressure along the centre line, and what the moments across add at a side."""
        actions = [sum(P for _, P, *_ in columns), sum(P * at + M for at, P, M, *_ in columns)]
        q_0, rise = np.linalg.solve([moments[:2], moments[1:]], actions)
        side = abs(sum(column[3] for column in columns)) / ((width(middles) ** 3).mean() * L / 12)
        return lambda at: q_0 + rise * at, lambda at: side * width(at) / 2

    service, collapse = combinations(keys["columns"][0])
    whole = sum(moved(cases, at - L / 2) for at, cases, *_ in row)
    yield from f.general(f.D)
    for k in service:
        q, side = net(acting(row, k, f.D))
        w = max(f.weights(whole[:2, 0].sum(), moments[0], f.D))
        yield from f.soil(max(q(at) + side(at) for at in (0, L)) + w, increase(f, k))
        sides = (L, B_1) if B_1 == B_2 else (0, 0)
        yield from f.stability(whole[0], k[1:] @ whole[1:], f.true_weight(f.D) * moments[0], sides, f.D)
    for k in service + collapse:
        q, side = net(acting(row, k, f.D))
        if min(q(at) - side(at) for at in (0, L)) + k[0] * f.true_weight(f.D) < -1e-6:
            yield "contact"

    link = float(re.findall(r"\d+", keys["stirrups"])[1]) if "stirrups" in keys else 0
    layers = {sense: laid(keys[f"{face}_bars"], widest, f.cover) for face, sense in (("top", -1), ("bottom", 1))}
    depths = {sense: f.D - f.cover - link - layer[0] / 2 for sense, layer in layers.items()}
    for face, sense in (("top", -1), ("bottom", 1)):
        phi, _, spacing = layers[sense]
        yield from f.detailing(face, layers[sense], f.D, depths[sense])
        yield from f.scheduled(f"{face.title()}, along", layers[sense], widest, L, f.D)
        if over(max(phi, 25), spacing * min(B_1, B_2) / widest - phi):
            yield f"spacing at the narrow end, {face}"
    outside = np.array([at for at in x[::10] if all(abs(at - x_c) >= h / 2 for x_c, _, _, h in row)])
    faces = [x_c + side * h / 2 for x_c, _, _, h in row for side in (-1, 1)]
    outside, d = np.append(outside, faces), max(depths.values())
    # The bars across are shared out halfway between the columns.
    bounds = [0, *((a + b) / 2 for a, b in zip(faces[1:-1:2], faces[2::2], strict=True)), L]
    for k in collapse:
        columns = acting(row, k, f.D)
        q, _ = net(columns)
        V, M = beam_forces(x, lambda at, q=q: q(at) * width(at), columns)
        noise = 1e-5 * sum(abs(P) for _, P, *_ in columns) * L
        for face, sense in (("top", -1), ("bottom", 1)):
            for at, m in zip(outside, sense * M(outside) - noise, strict=True):
                resistance = f.resistance(layers[sense][1] * widest, width(at), depths[sense]) if m > 0 else 1
                if over(m, resistance):
                    yield f"flexure at the {face}"
                if m > 0 and at in faces:
                    yield from f.anchorage(f"{face.title()}, along", min(at, L - at), m, resistance)
        for index, face in enumerate(faces):
            side = 1 if index % 2 else -1
            near = 0 < index < len(faces) - 1 and abs(faces[index + side] - face) <= 2 * min(depths.values())
            at = face if near or columns[index // 2][1] < 0 else face + side * d
            if 0 < at < L:
                sense = 1 if M(at) > 0 else -1
                depth, b = depths[sense], width(at)
                carried = stirrups_of(f, b, depth) if link else 0
                strength = f.tau_c(layers[sense][1] * widest, b, depth) * b * depth + (carried or 0)
                if over(abs(V(at)), min(strength, TAU_MAX[f.f_ck] * b * depth), SUMMED) or carried is None:
                    yield "one-way shear"
        for index, column in enumerate(columns):
            x_c, P, _, M_B, b, h = column
            across, use = each(keys["transverse_bars"], index), f"Across, under column {index + 1}"
            d_B = depths[1] - (layers[1][0] + laid(across, 1)[0]) / 2
            yield from punching_near_edges(f, column, (0, L), width(x_c), q, (depths[1] + d_B) / 2)
            strip = min(x_c + h / 2 + 0.75 * d_B, bounds[index + 1]) - max(x_c - h / 2 - 0.75 * d_B, bounds[index])
            overhang = max(width(x_c) - b, 0) / 2
            moment = across_strip(P, M_B, width(x_c), overhang)
            yield from f.cantilever(use, laid(across, strip), moment, overhang, strip, d_B, use)
            room = min(2 * min(x_c, L - x_c) / h, width(x_c) / b)
            dowels = each(keys["dowels"], index), f"Dowels of column {index + 1}"
            yield from f.transfer(keys["columns"][index]["size"], k @ row[index][1], room, d_B, *dowels)
    yield from f.detailing("across", laid(keys["distribution_bars"], L, f.cover), f.D, d, main=False)
    yield from f.nominal(f.D)


def strap(keys, pieces):
    f = Footing(keys, pieces)
    row = (x_1, _, _, h_1), (x_2, inner, _, h_2) = columns_of(f)
    L_1, L_2, b_s, D_s = (f.get(key) for key in ("L", "L_2", "strap_b", "strap_D"))
    pads = [(0, L_1, f.get("B")), (x_2 - L_2 / 2, x_2 + L_2 / 2, f.get("B_2"))]
    service, collapse = combinations(keys["columns"][0])
    means, span = [f.D + (D_s - f.D) * b_s / B for *_, B in pads], x_2 - L_1 / 2

    def reactions(columns):
        R_1 = sum(P * (x_2 - at) - M for at, P, M, *_ in columns) / span
        return R_1, columns[0][1] + columns[1][1] - R_1

    yield from f.general(f.D)
    if over(L_1, pads[1][0]):
        yield "the pads overlap"
        return
    holding = (inner[0, 0] + f.true_weight(means[1]) * L_2 * pads[1][2]) * span
    for k in service:
        columns = acting(row, k, D_s)
        if over(2 * (columns[0][1] * (L_1 / 2 - x_1) - columns[0][2] - columns[1][2]), holding):
            yield "the counterweight"
    gravity = reactions([(at, cases[:2, 0].sum(), 0) for at, cases, *_ in row])
    for k, at_service in [(k, True) for k in service] + [(k, False) for k in collapse]:
        columns = acting(row, k, D_s)
        for index, ((left, right, B), R) in enumerate(zip(pads, reactions(columns), strict=True)):
            length, use, M_B = right - left, f"Pad {index + 1}, across", columns[index][3]
            q, side = R / (length * B), 6 * abs(M_B) / (length * B**2)
            if q - side + k[0] * f.true_weight(means[index]) < -1e-6:
                yield "contact"
            if at_service:
                share = gravity[index] if "loads" in keys["columns"][0] else R
                yield from f.soil(q + side + max(f.weights(share, length * B, means[index])), increase(f, k))
                continue
            layer, overhang = laid(each(keys["bars"], index), length, f.cover), max(B - b_s, 0) / 2
            d = f.D - f.cover - layer[0] / 2
            yield from f.cantilever(use, layer, across_strip(R, M_B, B, overhang), overhang, length, d, use)
            yield from f.scheduled(use, layer, length, B, f.D)
            if over(q * (overhang - d), f.tau_c(layer[1], 1, d) * d) and overhang > d:
                yield "one-way shear in a pad"
            deep = max(d, D_s - f.cover - 20)
            yield from punching_near_edges(f, columns[index], (left, right), B, lambda _, q=q: q, deep)
            dowels = each(keys["dowels"], index), f"Dowels of column {index + 1}"
            room = min(b_s / row[index][2], 2 * row[index][0] / row[index][3])
            yield from f.transfer(keys["columns"][index]["size"], k @ row[index][1], room, D_s - f.cover, *dowels)
    along = laid(keys["distribution_bars"], max(B for *_, B in pads), f.cover)
    yield from f.detailing("along", along, f.D, f.D - f.cover, main=False)
    yield from f.nominal(f.D)

    x = np.unique(np.concatenate([np.linspace(a, b, 400) for a, b in pairwise([0, L_1, *pads[1][:2]])]))
    faces = np.array([x_1 - h_1 / 2, x_1 + h_1 / 2, x_2 - h_2 / 2, x_2 + h_2 / 2])
    clear = np.append(x[(abs(x - x_1) >= h_1 / 2) & (abs(x - x_2) >= h_2 / 2)], faces)
    link = float(re.findall(r"\d+", keys["stirrups"])[1])
    top, bottom = bars(keys["strap_top_bars"]), bars(keys["strap_bottom_bars"])
    for k in collapse:
        columns = acting(row, k, D_s)
        pushes = [(a, b, R) for (a, b, _), R in zip(pads, reactions(columns), strict=True)]
        V, M = beam_forces(x, lambda at, p=pushes: sum(R / (b - a) * ((a < at) & (at < b)) for a, b, R in p), columns)
        for name, moment, pulled, pushed in (
            ("top", -M(clear).min(), top, bottom),
            ("bottom", M(clear).max(), bottom, top),
        ):
            d, d_c = D_s - f.cover - link - max(pulled) / 2, f.cover + link + max(pushed) / 2
            steel, helping = sum(map(circle, pulled)), sum(map(circle, pushed))
            # No section can do better than with some of its tension bars paired with yielding compression bars.
            pairs = np.linspace(0, min(steel, helping), 20)
            best = max(f.resistance(steel - pair, b_s, d) + 0.87 * f.f_y * pair * (d - d_c) for pair in pairs)
            if over(moment, best, 0.02) or (moment > 1e6 and over(0.85 * b_s * (d - 60) / f.f_y, steel)):
                yield f"flexure of the strap at the {name}"
            if not any(use.startswith(f"Strap, {name}") for use in pieces):
                yield "schedule of the strap"
        d = D_s - f.cover - link - max(top) / 2
        carried = stirrups_of(f, b_s, d)
        for at in faces:
            steel = sum(map(circle, top if M(at) < 0 else bottom))
            strength = min(f.tau_c(steel, b_s, d) * b_s * d + (carried or 0), TAU_MAX[f.f_ck] * b_s * d)
            if carried is None or over(abs(V(at)), strength, 0.02):
                yield "shear in the strap"
    if D_s > 750 and not bars(keys.get("side_bars", "")):
        yield "side bars"


def faults(keys, record):
    calculator = {"isolated": isolated, "plain": plain, "wall": wall, "combined": combined, "strap": strap}
    pieces = {}
    for piece in record.pieces:
        pieces.setdefault(re.sub(", (mean length|bent to|lapped \\d).*", "", piece.use), []).append(piece)
    if not pieces:
        return ["no bars"]
    found = ["longer than stock"] if any(x.length > 12_000 and x.form == "bent" for x in record.pieces) else []
    return found + sorted(set(calculator[keys["type"].removesuffix("_footing")]({**keys, **record.chosen}, pieces)))
