"""A plain calculator for beams, written from IS 456:2000 and sharing nothing with calcdoc. Units are N and mm.

Each function takes the input keys, with what was designed merged in, and yields what it finds wrong.
"""

import re
from itertools import pairwise
from math import ceil, cos, log10, pi, radians, sin, sqrt
from types import SimpleNamespace

import numpy as np

PT = [0.15, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 2.75, 3.0]
TABLE_19 = {
    15: [28, 35, 46, 54, 60, 64, 68, 71, 71, 71, 71, 71, 71],
    20: [28, 36, 48, 56, 62, 67, 72, 75, 79, 81, 82, 82, 82],
    25: [29, 36, 49, 57, 64, 70, 74, 78, 82, 85, 88, 90, 92],
    30: [29, 37, 50, 59, 66, 71, 76, 80, 84, 88, 91, 94, 96],
    35: [29, 37, 50, 59, 67, 73, 78, 82, 86, 90, 93, 96, 99],
    40: [30, 38, 51, 60, 68, 74, 79, 84, 88, 92, 95, 98, 101],
}
TABLE_23 = {
    15: [18, 22, 29, 34, 37, 40, 42, 44, 44, 44, 44, 44, 44],
    20: [18, 22, 30, 35, 39, 42, 45, 47, 49, 51, 51, 51, 51],
    25: [19, 23, 31, 36, 40, 44, 46, 49, 51, 53, 55, 56, 57],
    30: [20, 23, 31, 37, 41, 45, 48, 50, 53, 55, 57, 58, 60],
    35: [20, 23, 31, 37, 42, 45, 49, 52, 54, 56, 58, 60, 62],
    40: [20, 23, 32, 38, 42, 46, 49, 52, 55, 57, 60, 62, 63],
}
TABLE_20 = {15: 2.5, 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}
TABLE_24 = {15: 1.6, 20: 1.8, 25: 1.9, 30: 2.2, 35: 2.3, 40: 2.5}
BOND = {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
BOND_AT_SERVICE = {15: 0.6, 20: 0.8, 25: 0.9, 30: 1.0, 35: 1.1, 40: 1.2, 45: 1.3, 50: 1.4}
SIGMA_CBC = {15: 5, 20: 7, 25: 8.5, 30: 10, 35: 11.5, 40: 13, 45: 14.5, 50: 16}
EXPOSURE = {"mild": (20, 20), "moderate": (25, 30), "severe": (30, 45), "very_severe": (35, 50), "extreme": (40, 75)}
FIRE_HOURS = [0.5, 1, 1.5, 2, 3, 4]
FIRE = {False: [20, 20, 20, 40, 60, 70], True: [20, 20, 20, 30, 40, 50]}
UNITS = {"mm": 1, "m": 1e3, "kN": 1e3, "kNm": 1e6, "kN/m": 1, "mm2": 1, "deg": 1, "h": 1, "%": 0.01}
STATIONS = 401


def number(text, default=None):
    if text is None:
        return default
    size, unit = text.split()
    return float(size) * UNITS[unit]


def listed(item, count=1):
    items = list(item) if isinstance(item, list | tuple) else [item]
    return items * count if len(items) == 1 else items


def sizes(text):
    """`2-20 + 1-16` is [20, 20, 16]."""
    return sorted((int(size) for n, size in re.findall(r"(\d+)-(\d+)", text or "") for _ in range(int(n))))[::-1]


def area(bars):
    return sum(pi * size**2 / 4 for size in bars)


def links(text):
    legs, size, spacing = map(float, re.fullmatch(r"(\d+)L-(\d+) @ ([\d.]+)", text).groups())
    return SimpleNamespace(size=size, spacing=spacing, area=legs * area([size]))


def over(actual, limit, slack=0.002):
    return actual > limit + slack * abs(limit) + 1e-6


def root(function, low, high):
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return low


def development(keys, size):
    fck, fy = int(keys["concrete"][1:]), int(keys["steel"][2:])
    deformed = 1 if fy == 250 else 1.6 * (0.8 if keys.get("epoxy_coated") else 1)
    if keys.get("method") == "working_stress":
        return size * permissible(fy, size) / (4 * BOND_AT_SERVICE[min(fck, 50)] * deformed)
    return size * 0.87 * fy / (4 * BOND[min(fck, 40)] * deformed)


def permissible(fy, size):
    return {250: 140 if size <= 20 else 130, 415: 230}.get(fy, 275)


def steel_stress(fy, strain):
    top, size = fy / 1.15, abs(strain)
    shares, plastic = [0, 0.8, 0.85, 0.9, 0.95, 0.975, 1], [0, 0, 1e-4, 3e-4, 7e-4, 1e-3, 2e-3]
    strains = [share * top / 2e5 + more for share, more in zip(shares, plastic, strict=True)]
    return np.sign(strain) * (min(2e5 * size, top) if fy == 250 else top * np.interp(size, strains, shares))


class Section:
    """The concrete, and every rule that is about one cross-section."""

    def __init__(self, keys, link_size):
        self.keys, self.link = keys, link_size
        self.fck, self.fy = int(keys["concrete"][1:]), int(keys["steel"][2:])
        self.fyv = int(keys.get("link_steel", keys["steel"])[2:])
        self.elastic = keys.get("method") == "working_stress"
        self.b, self.D, self.D_f = number(keys["b"]), number(keys["D"]), number(keys.get("D_f"), 0)
        self.exposure = keys.get("exposure", "mild")
        self.harsh = self.exposure in ("very_severe", "extreme", *["severe"] * (not keys.get("amended", True)))
        self.least_cover = EXPOSURE[self.exposure][1] - 5 * ("severe" in self.exposure and self.fck >= 35)
        if "fire" in keys:
            row = FIRE[len(listed(keys.get("spans") or keys.get("clear_span"))) > 1]
            self.least_cover = max(self.least_cover, np.interp(number(keys["fire"]), FIRE_HOURS, row))
        # Cover that is left out is the least, in steps of 5 mm, that also gives each bar its own diameter.
        largest = max(sizes(str([item for key, item in keys.items() if "bars" in key and "side" not in key])))
        self.cover = number(keys.get("cover"), max(self.least_cover, 5 * ceil((largest - link_size) / 5)))
        self.inside = self.b - 2 * (self.cover + link_size)

    def layers(self, bars):
        rows = [[]]
        for size in bars:
            row = [*rows[-1], size]
            if len(row) > 1 and sum(row) + (len(row) - 1) * max(25, bars[0]) > self.inside + 1e-6:
                rows.append([])
            rows[-1].append(size)
        return rows

    def inset(self, bars):
        """From the face to the centroid, the bars being packed as tightly as cl. 26.3.2 allows."""
        moment, floor = 0, self.cover + self.link
        for row in self.layers(bars):
            moment += sum(area([size]) * (floor + size / 2) for size in row)
            floor += row[0] + max(15, bars[0])
        return moment / area(bars)

    def d(self, bars):
        return number(self.keys.get("d")) or self.D - self.inset(bars)

    def d_c(self, bars):
        return number(self.keys.get("d_c")) or (self.inset(bars) if bars else 0)

    def cracked(self, m, A_st, d, A_sc, d_c, b_f=None, m_c=None):
        """The neutral axis and second moment of the cracked section."""
        b, wings, A_sc = self.b, (b_f or self.b) - self.b, ((m_c or m) - 1) * A_sc

        def moment(x, n):
            flange = wings * (x**n - max(x - self.D_f, 0) ** n) / n
            return self.b * x**n / n + flange + A_sc * (x - d_c) ** (n - 1) + m * A_st * (x - d) ** (n - 1)

        x = root(lambda x: moment(x, 2), 0, d + b)
        return x, moment(x, 3)

    def resistance(self, A_st, d, top=(), b_f=None, size=0):
        """The moment of resistance, and whether the section is over-reinforced."""
        fck, fy, b, A_sc, d_c = self.fck, self.fy, self.b, area(top), self.d_c(top)
        if self.elastic:
            sigma = SIGMA_CBC[min(fck, 50)]
            m = 280 / (3 * sigma)
            x, inertia = self.cracked(m, A_st, d, A_sc, d_c, m_c=1.5 * m)
            return min(sigma * inertia / x, permissible(fy, size) * inertia / (m * (d - x))), False
        limit = d * {250: 0.53, 415: 0.48, 500: 0.46}.get(fy, 0.0035 / (0.0055 + 0.87 * fy / 2e5))

        def forces(x):
            stress = steel_stress(fy, 0.0035 * (1 - d_c / x))
            steel = (A_sc * (stress - 0.446 * fck * (stress > 0.446 * fck)) * (stress > 0), d_c)
            if not b_f or x <= self.D_f:
                return [steel, (0.36 * fck * (b_f or b) * x, 0.42 * x)]
            y_f = self.D_f if x >= limit and self.D_f <= 0.2 * d else min(self.D_f, 0.15 * x + 0.65 * self.D_f)
            return [steel, (0.36 * fck * b * x, 0.42 * x), (0.45 * fck * (b_f - b) * y_f, y_f / 2)]

        x = root(lambda x: sum(force for force, _ in forces(x)) - 0.87 * fy * A_st, 1e-6, 5 * d)
        moment = sum(force * (d - depth) for force, depth in forces(min(x, limit)))
        # Annex G-1.1 b rounds the lever arm in its own way.
        rounded = 0.87 * fy * A_st * d * (1 - A_st * fy / ((b_f or b) * d * fck))
        plain = x <= limit * 1.003 and (not b_f or x <= self.D_f)
        return max(moment, rounded * plain), over(x, limit, 0.003)

    def bending(self, bars, top, M, b_f=None, spacing=True):
        d = self.d(bars)
        M_R, brittle = self.resistance(area(bars), d, top, b_f, bars[0])
        if over(M, M_R):
            yield f"flexure {M:.4g} > {M_R:.4g}"
        if brittle:
            yield "over-reinforced"
        if self.elastic and "d" not in self.keys:
            m = 280 / (3 * SIGMA_CBC[min(self.fck, 50)])
            x, inertia = self.cracked(m, area(bars), d, area(top), self.d_c(top), m_c=1.5 * m)
            outer = self.D - self.cover - self.link - bars[0] / 2
            if over(m * M * (outer - x) / inertia, 1.1 * permissible(self.fy, bars[0])):
                yield "stress in the outer layer"
        if over(0.85 * self.b * (d - 15 * (len(self.layers(bars)) > 1)) / self.fy, area(bars), 0.03):
            yield "minimum steel"
        if over(max(area(bars), area(top)), 0.04 * self.b * self.D):
            yield "greatest steel"
        if over(bars[0], self.cover + self.link + 15 * ("d" in self.keys)):
            yield "cover under one diameter"
        if "d" in self.keys and over(self.least_cover - 5, self.D - d - self.link - bars[-1] / 2):
            yield "cover at the given d"
        row = self.layers(bars)[0]
        gap = (self.inside - sum(row)) / max(len(row) - 1, 1)
        if spacing and over(gap, {250: 300, 415: 180}.get(self.fy, 150)):
            yield "Table 15"

    def ties(self, bars, top, M, stirrups, b_f=None):
        M_R, brittle = self.resistance(area(bars), self.d(bars), (), b_f, bars[0])
        needed = top and (over(M, M_R, 0.01) or brittle)
        if needed and (over(stirrups.spacing, min(self.b, 16 * top[-1], 300)) or stirrups.size < max(6, top[0] / 4)):
            yield "compression ties"

    def shear(self, V, A_st, d, stirrups, T=0, corners=(0, 0), a_v=None):
        b, grade, keys = self.b, min(self.fck, 40), self.keys
        tau_c = np.interp(100 * A_st / (b * d), PT, (TABLE_23 if self.elastic else TABLE_19)[grade]) / 100
        greatest = (TABLE_24 if self.elastic else TABLE_20)[grade]
        near = bool(a_v and a_v < 2 * d)
        if near:
            tau_c = min(tau_c * 2 * d / a_v, greatest)
        stress = min(permissible(self.fyv, 0), 230) if self.elastic else 0.87 * min(self.fyv, 415)
        angle, V_e = radians(number(keys.get("stirrup_angle"), 90)), V + 1.6 * T / b
        pull = stress * stirrups.area / stirrups.spacing
        carried = pull * d * (sin(angle) + cos(angle)) * (0.75 if near else 1)
        within = 0.75 * stirrups.area / stirrups.spacing * 0.87 * min(self.fyv, 415)
        if near and over(V, tau_c * b * d) and over(0.4 * b, within):
            yield "least stirrups of cl. 40.5.2"
        bent = area(sizes(keys.get("bent_up_bars"))) * sin(radians(number(keys.get("bent_up_angle"), 45)))
        carried += min(carried, bent * (permissible(self.fy, 0) if self.elastic else 0.87 * self.fy))
        if over(V_e, greatest * b * d):
            yield "greatest shear stress"
        if over(V_e, tau_c * b * d + carried):
            yield f"shear {V_e:.4g} > {tau_c * b * d + carried:.4g}"
        if over(0.4 * b, 0.87 * min(self.fyv, 415) * stirrups.area / stirrups.spacing):
            yield "minimum stirrups"
        if over(stirrups.spacing, min(300, d * (0.75 if angle > 0.79 else 1))):
            yield "spacing of stirrups"
        if T and over(V_e, tau_c * b * d):
            x_1, y_1 = sorted((b - 2 * self.cover, self.D - 2 * self.cover))
            b_1, d_1 = self.inside - corners[0], self.D - 2 * (self.cover + self.link) - sum(corners) / 2
            if "d" not in keys and over(T / (b_1 * d_1) + V / (2.5 * d_1), pull, 0.01):
                yield "torsion stirrups"
            if over(stirrups.spacing, min(x_1, (x_1 + y_1) / 4)):
                yield "spacing of torsion stirrups"

    def general(self, T, web):
        if self.fck < EXPOSURE[self.exposure][0]:
            yield "grade"
        if over(self.least_cover, self.cover):
            yield "cover"
        if "fire" in self.keys and self.b < {3: 240, 4: 280}.get(number(self.keys["fire"]), 200):
            yield "width for fire"
        side = sizes(self.keys.get("side_bars"))
        if (web > 750 or (T and max(self.D, self.b) > 450)) and over(
            0.001 * self.b * (web - 2 * self.cover - 100), area(side)
        ):
            yield "side bars"

    def crack(self, bars, top, M, b_f=None):
        d, D = self.d(bars), self.D
        m = 2e5 / (2500 * sqrt(self.fck))
        x, inertia = self.cracked(m, area(bars), d, area(top), self.d_c(top), b_f)
        f_s = m * M * (d - x) / inertia
        strain = (f_s - self.b * (D - x) / (3 * area(bars))) / 2e5 * (D - x) / (d - x)
        row, c = self.layers(bars)[0], self.cover + self.link
        across = max((self.inside - row[0]) / max(len(row) - 1, 1) / 2, c + row[0] / 2)
        a_cr = sqrt(across**2 + (c + row[0] / 2) ** 2) - row[0] / 2
        limit = {"mild": 0.3, "moderate": 0.2, "severe": 0.2}.get(self.exposure, 0.1)
        if "d" not in self.keys and over(3 * a_cr * strain / (1 + 2 * (a_cr - c) / (D - x)), limit, 0.03):
            yield "crack width"


def action(keys, name):
    if name + "_u" in keys:
        return number(keys[name + "_u"])
    return number(keys.get(name), 0) * (1 if keys.get("method") == "working_stress" else 1.5)


def beam_section(keys):
    stirrups = links(keys["stirrups"]) if "@" in keys.get("stirrups", "") else None
    section = Section(keys, stirrups.size if stirrups else 8)
    bars, top = sizes(keys["tension_bars"]), sizes(keys.get("compression_bars"))
    M, V, T = action(keys, "M"), abs(action(keys, "V")), abs(action(keys, "T"))
    b_f = number(keys.get("b_f")) if M >= 0 else None
    M_t, reverse = T * (1 + section.D / section.b) / 1.7, abs(number(keys.get("M_u_reverse"), 0))
    web = section.b * section.d(bars)
    tau_c = np.interp(100 * area(bars) / web, PT, (TABLE_23 if section.elastic else TABLE_19)[min(section.fck, 40)])
    if not keys.get("amended", True) and V + 1.6 * T / section.b <= tau_c / 100 * web:
        M_t = 0  # Cl. 41.3.2 as it stood in 2000.
    yield from section.general(T, section.D - section.D_f)
    yield from section.bending(bars, top, abs(M) + M_t, b_f, "M" not in keys or section.elastic)
    opposite = reverse + M_t if reverse else M_t - abs(M)
    if opposite > 1:
        flange = number(keys.get("b_f")) if M < 0 else None
        d = section.D - section.d_c(top)
        if not top or over(opposite, section.resistance(area(top), d, bars, flange, top[0])[0]):
            yield "flexure in the opposite sense"
    if "M" in keys and not section.elastic:
        yield from section.crack(bars, top, abs(number(keys["M"])), b_f)
    elif section.harsh:
        yield "crack_width"
    if stirrups:
        corners = (bars[0], (top or [12])[0])
        yield from section.shear(V, area(bars), section.d(bars), stirrups, T, corners, number(keys.get("a_v")))
        yield from section.ties(bars, top, abs(M) + M_t, stirrups, b_f)


def anchorage(keys):
    size = number(keys["bar"])
    L_d = development(keys, size) * {1: 1, 2: 1.1, 3: 1.2, 4: 1.33}[keys.get("bundle", 1)]
    k = {"ordinary": 1, "top": 1.4, "corner": 1.4, "top_corner": 2}[keys.get("lap_position", "ordinary")]
    lengths = {"L_d": L_d, "L_dc": L_d / 1.25, "lap_tension": k * max(L_d, 30 * size)}
    lengths["lap_tension"] = max(lengths["lap_tension"], 200)
    lengths["lap_compression"] = max(L_d / 1.25, 24 * size)
    end = size * {"straight": 0, "bend": 8, "hook": 16}[keys.get("end", "straight")]
    return lengths, ["anchorage"] * over(L_d, number(keys.get("available"), 1e9) + end)


def spread_loads(keys, kind):
    given = keys.get(kind, [])
    if isinstance(given, dict) and "w" not in given:
        return [{"w": w, "spans": int(span) if span.isdigit() else span} for span, w in given.items()]
    return listed(given)


class Beam:
    """Spans and loads, analysed by closing the kinks at the supports of simply supported bays."""

    def __init__(self, keys, d):
        """`d` is that of the shallowest span."""
        self.keys = keys
        given = [number(span) for span in listed(keys.get("span") or keys.get("spans") or keys["clear_span"])]
        self.support = keys.get("support", "simple" if len(given) == 1 else "continuous")
        widths = [number(width) for width in listed(keys.get("support_width", "0 mm"), len(given) + 1)]
        depths = [number(depth) for depth in listed(keys["D"], len(given))]
        self.bays, self.width = [], min(widths)
        for index, length in enumerate(given):
            first, last = index == 0, index == len(given) - 1
            held = [
                not first or self.support in ("fixed", "propped", "cantilever"),
                not last or self.support == "fixed",
            ]
            own, D = widths[index : index + 2], depths[index]
            faces = [width / 2 for width in own]
            if "clear_span" in keys:
                depth = d + D - min(depths)
                faces = [face * min(1, depth / sum(faces)) for face in faces]
                if min(own) > min(length / 12, 600) and any(held):
                    faces = [0 if end else min(depth, width) / 2 for end, width in zip(held, own, strict=True)]
                faces = [d / 2, 0] if self.support == "cantilever" else faces
                length += sum(faces)
            elif self.support == "cantilever":
                faces = [0, 0]  # The manual takes the root of a cantilever's `span` as the face of its support.
            free = 1 if self.support == "cantilever" else None
            self.bays.append(
                SimpleNamespace(name=index + 1, l=length, held=held, faces=faces, free=free, D=D, widths=own)
            )
        self.spans = list(self.bays)
        for name, free in (("left", 0), ("right", 1)):
            if length := number(keys.get(f"overhang_{name}")):
                bay = SimpleNamespace(name=name, l=length, held=[free, not free], free=free, D=depths[-free])
                bay.widths = [widths[-free]] * 2
                bay.faces = [widths[-free] / 2] * 2
                self.bays.insert(free * len(self.bays), bay)
        start = 0
        for bay in self.bays:
            bay.start, bay.x = start, np.linspace(0, bay.l, STATIONS)
            start += bay.l

    def free_body(self, bay, kind, weight):
        """The moment and shear in a bay on its own."""
        x, keys = bay.x, self.keys
        middles = (x[1:] + x[:-1]) / 2
        w = np.full(STATIONS - 1, float(weight(bay.D) if weight else 0))
        for load in spread_loads(keys, kind):
            load = load if isinstance(load, dict) else {"w": load}
            if bay.name not in listed(load.get("spans", bay.name)):
                continue
            t, ramp = middles / bay.l, number(load.get("ramp"))
            share = {"triangular": 1 - abs(2 * t - 1), "rising": t, "falling": 1 - t}.get(load.get("shape"), 1)
            share = np.minimum(1, np.minimum(middles, bay.l - middles) / ramp) if ramp else share
            start, end = number(load.get("start"), 0), number(load.get("end"), bay.l)
            w += number(load["w"]) * share * np.clip((np.minimum(x[1:], end) - np.maximum(x[:-1], start)) / x[1], 0, 1)
        V = -np.concatenate([[0], np.cumsum(w * x[1])])
        M = np.concatenate([[0], np.cumsum((V[1:] + V[:-1]) / 2 * x[1])])
        for point in keys.get("point_loads", []):
            if point.get("span", 1) == bay.name:
                P, at = number(point.get(kind), 0), number(point["at"])
                V, M = V - P * (x >= at), M - P * np.maximum(x - at, 0)
        if bay.free == 0:
            return M, V
        if bay.free == 1:
            return M - M[-1] - V[-1] * (x - bay.l), V - V[-1]
        return M - M[-1] * x / bay.l, V - M[-1] / bay.l

    def solve(self, bodies):
        """Moments and shears of every bay, as two arrays."""
        M, V = np.array([body[0] for body in bodies]), np.array([body[1] for body in bodies])
        inner = [index for index, bay in enumerate(self.bays) if bay.free is None]
        if not inner:
            return M, V
        count, t = len(inner) + 1, np.linspace(0, 1, STATIONS)
        flexibility, kinks = np.zeros((count, count)), np.zeros(count)
        for joint, index in enumerate(inner):
            bay = self.bays[index]
            flexibility[joint : joint + 2, joint : joint + 2] += np.array([[2, 1], [1, 2]]) * bay.l / 6 / bay.D**3
            kinks[joint : joint + 2] -= [np.trapezoid(M[index] * unit, bay.x) / bay.D**3 for unit in (1 - t, t)]
        for end in (0, -1):
            if not self.spans[end].held[end]:
                flexibility[end], flexibility[end, end] = 0, 1
                kinks[end] = 0 if self.bays[end].free is None else M[end][-1 - end]
        moments = np.linalg.solve(flexibility, kinks)
        for index, (left, right) in zip(inner, pairwise(moments), strict=True):
            M[index] += left * (1 - t) + right * t
            V[index] += (right - left) / self.bays[index].l
        return M, V

    def cases(self, weight, dead_factor, live_factor):
        count = len(self.bays)
        dead = [np.array(self.free_body(bay, "dead", weight)) * dead_factor for bay in self.bays]
        live = [np.array(self.free_body(bay, "live", 0)) * live_factor for bay in self.bays]
        patterns = [range(count), range(0, count, 2), range(1, count, 2), *pairwise(range(count))]
        solved = [self.solve([dead[i] + live[i] * (i in loaded) for i in range(count)]) for loaded in patterns]
        return np.array([case[0] for case in solved]), np.array([case[1] for case in solved])

    def flange(self, bay, b):
        keys = self.keys
        if "D_f" not in keys or bay.free is not None:
            return None
        l_0, kind, there = bay.l * (0.7 if any(bay.held) else 1), keys.get("flange", "T"), number(keys.get("b_f"), 1e9)
        wings = l_0 / (l_0 / there + 4) if "isolated" in kind else l_0 / 6 + 6 * number(keys["D_f"])
        return min(there, b + wings * (0.5 if kind.endswith("L") else 1))


def placed(keys, beam):
    """Give each bay its bottom bars, its compression bars, the top bars at its two ends, and its stirrups."""
    spans, every = beam.spans, keys.get("tension_bars")
    held = [spans[0].held[0] or "overhang_left" in keys, *[True] * (len(spans) - 1)]
    held.append(spans[-1].held[1] or "overhang_right" in keys)
    tops = iter(listed(keys.get("top_bars", every), sum(held)))
    top = [sizes(next(tops)) if flag else [] for flag in held]
    for name, key, default in (
        ("bottom", "bottom_bars", every),
        ("upper", "compression_bars", None),
        ("cut", "curtailed_bars", None),
    ):
        for bay in beam.bays:
            setattr(bay, name, [])
        for bay, text in zip(spans, listed(keys.get(key, default), len(spans)), strict=True):
            setattr(bay, name, sizes(text))
    for bay, ends in zip(spans, pairwise(top), strict=True):
        bay.top = ends
    for bay in beam.bays:
        if bay.name in ("left", "right"):
            bay.top = ([], top[0]) if bay.name == "left" else (top[-1], [])
    if beam.support == "cantilever":
        spans[0].bottom, spans[0].upper = spans[0].upper, []
    close = listed(keys["stirrups"], len(beam.bays))
    for bay, ends, middle in zip(beam.bays, close, listed(keys.get("mid_stirrups", close), len(close)), strict=True):
        bay.links, bay.mid_links = links(ends), links(middle)
    return top


def beam(keys, pieces):
    if "@" not in str(keys.get("stirrups")):
        yield "nothing was designed"
        return
    if "top_bars" in keys and keys["support"] == "simple" and not {"overhang_left", "overhang_right"} & set(keys):
        keys = keys | {"end_bars" if "compression_bars" in keys else "compression_bars": keys["top_bars"]}
    link = max(links(text).size for text in listed(keys["stirrups"]))
    sections = {number(D): Section(keys | {"D": D}, link) for D in listed(keys["D"])}
    section, pieces = sections[min(sections)], list(pieces)
    yield from lapped(keys, pieces)
    pieces = rejoined(pieces)
    trial = Beam(keys, section.D)
    faces = [bars for bars in placed(keys, trial) + [bay.bottom for bay in trial.spans if bay.free is None] if bars]
    whole = Beam(keys, min(map(section.d, faces)) - 10 * ("d" not in keys))
    top = placed(keys, whole)
    b, D_f = section.b, section.D_f
    slab = D_f * number(keys["b_f"]) if "isolated" in keys.get("flange", "") else 0

    def weight(D):
        return 25e-6 * (b * (D - D_f) + slab) * keys.get("self_weight", True)

    gamma = 1 if section.elastic else 1.5
    M, V = whole.cases(weight, gamma, gamma)
    T = abs(action(keys, "T"))
    yield from sections[max(sections)].general(T, max(sections) - D_f)
    if any(bay.l < (2.5 if any(bay.held) else 2) * bay.D for bay in whole.spans if bay.free is None):
        yield "deep_beam"
    table_15 = keys.get("cracking") != "calculate"
    for index, bay in enumerate(whole.bays):
        bay.M, bay.V, bay.b_f = M[:, index], V[:, index], whole.flange(bay, b)
        sagging, section = bay.M.max(), sections[bay.D]
        bay.section, M_t = section, T * (1 + bay.D / b) / 1.7
        if bay.free is None and sagging > 1e4:
            yield from section.bending(bay.bottom, bay.upper, sagging + M_t, bay.b_f, table_15)
            yield from section.ties(bay.bottom, bay.upper, sagging + M_t, bay.mid_links, bay.b_f)
        for end in (0, 1):
            if bay.top[end] and end != bay.free:
                seat = sections[min(other.D for other in whole.bays[max(index + end - 1, 0) : index + end + 1])]
                hogging = -bay.M[:, -end].min() + T * (1 + seat.D / b) / 1.7
                below = bay.bottom or whole.spans[-(bay.name == "right")].bottom * (bay.name != 1)
                neighbours = [other.bottom for other in whole.bays[max(index + end - 1, 0) : index + end + 1]]
                trials = [
                    list(seat.bending(bay.top[end], bars, hogging, None, table_15)) for bars in (below, [], *neighbours)
                ]
                yield from min(trials, key=len)
                counted = [bars for bars in (below, *neighbours) if bars] or [[]]
                yield from min((list(seat.ties(bay.top[end], bars, hogging, bay.links)) for bars in counted), key=len)
            if end != bay.free:
                yield from bay_end(keys, section, whole, bay, end, T)
            if keys.get("built_in") and bay.free is None and not bay.top[end]:
                yield from in_masonry(keys, whole, bay, end)
        yield from stiffness(keys, section, whole, bay, index, weight)
    yield from ["crack_width"] * (table_15 and section.harsh)
    yield from lifting(whole, weight) if not keys.get("held_down") else ()
    yield from scheduled(keys, whole, top, pieces)
    if "clear_span" not in keys and "d" not in keys and "bent_up_bars" not in keys:
        yield from along(keys, whole, pieces)
        yield from in_fixed_ends(keys, whole, pieces)


def bay_end(keys, section, whole, bay, end, T):
    """Shear at the critical section, and anchorage at a simple support."""
    d = section.d(bay.top[end] or bay.bottom)
    from_end = bay.l - bay.x if end else bay.x
    near = False
    for point in (point for point in keys.get("point_loads", []) if point.get("span", 1) == bay.name):
        a_v = (bay.l - number(point["at"]) if end else number(point["at"])) - bay.faces[end]
        principal = number(point.get("dead"), 0) + number(point.get("live"), 0) > 0.11 * abs(bay.V[:, -end]).max()
        near |= 0 < a_v < (2 if principal else 1) * (d - 30)
    reach = bay.faces[end] + (0 if near or keys.get("shear_at") == "face" else d)
    beyond = (from_end >= reach) & (from_end <= max(bay.l / 2, reach + bay.x[1]))
    staying = list(bay.bottom)
    for size in bay.cut * (bay.free is None):
        staying.remove(size)
    if beyond.any() and not keys.get("shear_enhancement"):
        A_st = max(area(bay.top[end]), area(bay.bottom))
        corners = ((bay.bottom or [12])[-1], 12)
        yield from section.shear(abs(bay.V[:, beyond]).max(), A_st, d, bay.links, T, corners)
    if bay.free is None and over(area(bay.bottom) / (4 if bay.held[end] else 3), area(staying)):
        yield "too few bars reach the support"
    if bay.free is None and not bay.top[end] and whole.width:
        size, shear, width = staying[0], abs(bay.V[:, -end]).max(), bay.widths[end]
        bend = (13 if section.fy == 250 else 11) * size * keys.get("end_bends", True)
        # The longest leg that the depth allows counts; `along` measures the end that is drawn.
        corner = size * (2 if section.fy == 250 else 6)
        leg = max(section.D - 2 * (section.cover + section.link) - corner, bend) * bool(bend)
        if over(development(keys, size) / 3, width - section.cover + leg):
            yield "embedment"
        M_1 = section.resistance(area(staying), section.d(staying), bay.upper, bay.b_f, size)[0]
        L_0 = width - bay.faces[end] - section.cover + bend
        if shear and over(development(keys, size), 1.3 * M_1 / shear + L_0):
            yield "anchorage at a simple support"


def stiffness(keys, section, whole, bay, index, weight):
    """Lateral stability and deflection."""
    loose = bay.free is not None
    bars, top = (bay.top[1 - bay.free], bay.bottom) if loose else (bay.bottom, bay.upper)
    d, b, D = section.d(bars), bay.b_f or section.b, section.D
    clear = number(keys.get("restraint_spacing"), bay.l - sum(bay.faces))
    if over(clear, min(25 * b, 100 * b * b / d) if loose else min(60 * b, 250 * b * b / d), 0.03):
        yield "lateral stability"
    moment = -bay.M.min() if loose else bay.M.max()
    if moment < 1e4:
        return
    p_t, p_c = 100 * area(bars) / (b * d), 100 * area(top) / (b * d)
    ends = sum(bool(bars) for bars in bay.top)
    if keys.get("deflection") != "calculate":
        needed = root(lambda A: section.resistance(A, d, top, bay.b_f)[0] - moment, 1, area(bars))
        k_t = 1 / max(0.5, 0.225 + 0.00322 * 0.58 * section.fy * needed / area(bars) + 0.625 * log10(p_t))
        k = k_t * min(1.5, 1 + p_c / (3 + p_c)) * np.interp(section.b / b, [0.3, 1], [0.8, 1])
        if over(bay.l / d, (7 if loose else 20 + 3 * ends) * k * min(1, 1e4 / bay.l), 0.01) or (loose and bay.l > 1e4):
            yield "span to depth"
        return
    service = moment / (1 if section.elastic else 1.5)
    E, wings = 5000 * sqrt(section.fck), (b - section.b) * section.D_f
    y_t = (section.b * D * D / 2 + wings * (D - section.D_f / 2)) / (section.b * D + wings)
    gross = section.b * D * (D * D / 12 + (y_t - D / 2) ** 2)
    gross += wings * (section.D_f**2 / 12 + (D - section.D_f / 2 - y_t) ** 2)

    def sag(share, modulus, M=service):
        """By the unit load, with the stiffness of the span's own section. A cantilever's root does not turn."""
        curves = whole.cases(weight, 1, share)[0][:, index] * (-1 if loose else 1)
        x, cracked = section.cracked(2e5 / modulus, area(bars), d, area(top), section.d_c(top), bay.b_f)
        M_r = 0.7 * sqrt(section.fck) * gross / y_t
        divisor = 1.2 - M_r / max(M, 1) * (1 - x / (3 * d)) * (1 - x / d) * section.b / b
        inertia = gross if divisor <= 0 or M < M_r else max(cracked, min(gross, cracked / divisor))
        unit = [bay.x, bay.l - bay.x][bay.free] if loose else np.minimum(bay.x, bay.l - bay.x) / 2
        return np.trapezoid(curves * unit, bay.x).max() / (modulus * inertia)

    theta = {"7_days": 2.2, "28_days": 1.6, "1_year": 1.1}[keys.get("age_at_loading", "28_days")]
    lasting = number(keys.get("sustained_live"), 0)
    p_t, p_c = p_t * b / section.b, p_c * b / section.b
    k_4 = min(1, (0.72 if p_t - p_c < 1 else 0.65) * max(p_t - p_c, 0) / sqrt(p_t)) * sqrt(section.b / b)
    shrinkage = (0.5 if loose else (0.125, 0.086, 0.063)[ends]) * k_4 * 3e-4 * bay.l**2 / D
    creep = sag(lasting, E / (1 + theta)) - sag(lasting, E)
    if keys.get("creep_section") == "short_term":
        creep = theta * sag(lasting, E)
    if (loose or not ends) and over(sag(1, E) + shrinkage + creep, bay.l / 250, 0.02):
        yield "final deflection"
    early = sag(0, E, (whole.cases(weight, 1, 0)[0][0, index] * (-1 if loose else 1)).max())
    if (loose or not ends) and over(sag(1, E) - early + shrinkage + creep, min(bay.l / 350, 20), 0.02):
        yield "deflection after finishes"


def lifting(whole, weight):
    """Cl. 20.1: 0.9 of the dead load must hold down 1.4 of the imposed load, and twice an overhang's (cl. 20.1.1)."""
    shears = [whole.cases(weight, 0.9, 1.4)[1]]
    for tipping in (bay for bay in whole.bays if bay.free is not None):
        bodies = []
        for bay in whole.bays:
            dead, live = (np.array(whole.free_body(bay, *load)) for load in (("dead", weight), ("live", 0)))
            bodies.append(2 * (dead + live) if bay is tipping else 0.9 * dead)
        shears.append(np.array([whole.solve(bodies)[1]]))
    V = np.concatenate(shears)
    edges = np.pad(V[:, :, 0], ((0, 0), (0, 1))) - np.pad(V[:, :, -1], ((0, 0), (1, 0)))
    if edges[:, int(whole.bays[0].free == 0) : len(whole.bays) + (whole.bays[-1].free != 1)].min() < -100:
        yield "uplift"


def in_masonry(keys, whole, bay, end):
    """Cl. 22.5.2. The first case has every span loaded."""
    given = listed(keys.get("end_bars"))
    bars = sizes(given[-end]) or bay.upper or [min(12, bay.bottom[0])] * round(bay.links.area / area([bay.links.size]))
    section, moment = bay.section, (bay.V[0, 0] - bay.V[0, -1]) * bay.l / 24
    if over(moment, section.resistance(area(bars), bay.D - section.inset(bars), bay.bottom, None, bars[0])[0], 0.01):
        yield "top bars of an end in masonry"


def lapped(keys, pieces):
    """No bar is longer than stock, and the pieces of one overlap by a lap."""
    for first, second in pairwise(pieces):
        same = "/" in first.mark and first.mark.split("/")[0] == second.mark.split("/")[0]
        if same and "coupled" not in first.use:
            overlap = first.outline[-1][0] - second.outline[0][0], second.outline[-1][0] - first.outline[0][0]
            if over(max(development(keys, first.diameter), 30 * first.diameter), min(overlap)):
                yield f"lap of {first.mark}"
    if any(piece.length > 12_000 for piece in pieces):
        yield "a bar is longer than stock"


def rejoined(pieces):
    """Lapped pieces as the bars that they stand for."""
    whole = {}
    for piece in sorted(pieces, key=lambda piece: piece.outline[0][0]):
        mark = piece.mark.split("/")[0]
        outline = (*whole[mark].outline[:-1], *piece.outline[1:]) if mark in whole else piece.outline
        whole[mark] = piece.model_copy(update={"outline": outline})
    return list(whole.values())


def drawn_end(keys, piece, end, largest):
    """Where the outside of a bar ends, what its shape adds to that by cl. 26.2.2.1, and the radius of a wide bend."""
    points, size = list(piece.outline[:: 1 if end else -1]), piece.diameter
    corner = max(range(1, len(points)), key=lambda i: abs(points[i][0] - points[i - 1][0]))
    (x, y), tail = points[corner], points[corner + 1 :]
    if not tail:
        return x, 0, None
    outside, leg = (3 if keys["steel"] == "Fe250" else 5), abs(tail[0][1] - y) + size / 2
    x += size / 2 if end else -size / 2
    if len(tail) == 2:
        return x, (16 - outside) * size, None
    named = re.search(r"radius of (\d+)(?: and (\d+))?", piece.use)
    if named and leg > (outside + 4) * largest + 0.5:
        radius = float((end and named[2]) or named[1])
        return x, pi / 2 * (radius + size / 2) + leg - 2 * (radius + size), radius
    return x, min(8 * size, pi / 2 * (outside - 0.5) * size + leg - outside * size) - outside * size, None


def in_fixed_ends(keys, whole, pieces):
    """The top bars drawn inside a fixed end fit in it, develop their stress at its face, and do not crush a bend."""
    for end, bay in ((0, whole.bays[0]), (1, whole.bays[-1])):
        room = number(keys.get("back_span"), bay.widths[0 if bay.free else end])
        if not (bay.held[end] and room) or bay.name in ("left", "right"):
            continue
        section, bars = bay.section, bay.top[end]
        x = bay.l - bay.faces[1] if end else bay.faces[0]
        moment = -min(np.interp(x, bay.x, case) for case in bay.M)
        stress = min(moment / section.resistance(area(bars), section.d(bars), bay.bottom, None, bars[0])[0], 1)
        name = "" if bay.free else f" at support {chr(65 + end * len(whole.spans))}"
        for piece in (piece for piece in pieces if piece.use.startswith(f"Top{name}")):
            tip, added, radius = drawn_end(keys, piece, end, bars[0])
            run, size = abs(tip - bay.start - x), piece.diameter
            needed = stress * development(keys, size)
            if over(run, room - section.cover) or over(needed, run + added, 0.01):
                yield "anchorage of the top bars in a fixed end"
            if radius:
                stressed = permissible(section.fy, size) if section.elastic else 0.87 * section.fy
                force = area([size]) * stressed * (needed - (run - radius - size)) / development(keys, size)
                limit = (
                    (1 if section.elastic else 1.5)
                    * section.fck
                    / (1 + 2 * size / (section.cover + section.link + size))
                )
                if over(force / (radius * size), limit, 0.02):
                    yield "bearing inside a bend"


def scheduled(keys, whole, top, pieces):
    """The bars in the bending schedule are the bars that were checked."""

    def drawn(*uses):
        return sorted(piece.diameter for piece in pieces if piece.use.startswith(uses) for _ in range(piece.count))

    cantilever = whole.support == "cantilever"
    upper = [size for bay in whole.spans for size in (bay.bottom if cantilever else bay.upper)]
    bottom = [size for bay in whole.spans for size in bay.bottom if not cantilever]
    if drawn("Bottom", "Bent") != sorted(bottom) or drawn("Top") != sorted(size for bars in top for size in bars):
        yield "the schedule's main bars differ"
    if drawn("Compression") != sorted(upper):
        yield "the schedule's compression bars differ"
    if set(drawn("Stirrups")) != {bay.links.size for bay in whole.bays}:
        yield "the schedule's stirrups differ"
    if len(drawn("Stirrups")) < sum((bay.l - sum(bay.faces) - 100) // bay.mid_links.spacing for bay in whole.bays):
        yield "too few stirrups in the schedule"


def along(keys, whole, pieces):
    """At sections all along the beam, the bars that are drawn there resist the moment and the shear."""

    def is_bottom(bar):
        return bar[4].startswith("Bottom") or (whole.support == "cantilever" and not bar[4].startswith("Top"))

    bars, deepest = [], max(bay.D for bay in whole.bays)
    for piece in pieces:
        if piece.form == "bent" and not piece.use.startswith(("Side", "Single")):
            largest = max(other.diameter for other in pieces if other.use == piece.use)
            (left, before, _), (right, after, _) = (drawn_end(keys, piece, end, largest) for end in (0, 1))
            level = max(pairwise(piece.outline), key=lambda leg: abs(leg[1][0] - leg[0][0]))[0][1]
            bars += [(left - before, right + after, level, piece.diameter, piece.use)] * piece.count
    for bay, end in ((whole.spans[0], 0), (whole.spans[-1], 1)):
        face = bay.start + (bay.l - bay.faces[1] if end else bay.faces[0])
        inside = [(bar[3], bar[1] - face if end else face - bar[0]) for bar in bars if bar[4].startswith("Bottom")]
        held = area(size for size, length in inside if not over(development(keys, size) / 3, length))
        if whole.width and bay.free is None and over(area(bay.bottom) / (4 if bay.held[end] else 3), held):
            yield "embedment as drawn"
    for bay in whole.bays:
        section = bay.section
        for station in range(8, STATIONS - 8, 16):
            x, at = bay.x[station], bay.start + bay.x[station]
            if not bay.faces[0] <= x <= bay.l - bay.faces[1]:
                continue
            for sign in (1, -1):
                moment = (sign * bay.M[:, station]).max()
                if moment < 1e5:
                    continue
                there = [bar for bar in bars if bar[0] <= at <= bar[1] and bar[2] > deepest - bay.D]
                pulled = [bar for bar in there if is_bottom(bar) == (sign > 0)]
                pushed = sorted((bar[3] for bar in there if bar not in pulled), reverse=True)
                if not pulled:
                    yield f"no bars for {sign * moment:.3g} at {at:.0f}"
                    continue
                A_st = area(bar[3] for bar in pulled)
                level = sum(area([bar[3]]) * bar[2] for bar in pulled) / A_st
                d = deepest - level if sign > 0 else level - (deepest - bay.D)
                b_f = bay.b_f if sign > 0 else None
                if over(moment, max(section.resistance(A_st, d, top, b_f)[0] for top in (pushed, ())), 0.01):
                    yield f"flexure of the bars drawn at {at:.0f}"
                if min(x - bay.faces[0], bay.l - bay.faces[1] - x) > d and not keys.get("shear_enhancement"):
                    V = abs(bay.V[sign * bay.M[:, station] > 0, station]).max()
                    for fault in section.shear(V, A_st, d + 5, bay.links):
                        yield f"{fault}, with the bars drawn at {at:.0f}"
