"""A second calculator for columns, written from IS 456 and sharing nothing with calcdoc. Units are N and mm.

It is handed the keys, with what was designed filled in, and the bars `(x, y, diameter)` where the drawing puts them.
"""

import math
from itertools import combinations, pairwise, product

UNITS = {"mm": 1, "m": 1e3, "kN": 1e3, "kNm": 1e6, "%": 0.01, "h": 1}
LEAST_GRADE = {"mild": 20, "moderate": 25, "severe": 30, "very_severe": 35, "extreme": 40}
COVER = {"mild": 20, "moderate": 30, "severe": 45, "very_severe": 50, "extreme": 75}
FIRE_WIDTH = {0.5: 150, 1: 200, 1.5: 250, 2: 300, 3: 400, 4: 450}
"""Fig. 1, for a column that is fully exposed."""
ENDS = {"fixed_fixed": 0.65, "fixed_pinned": 0.8, "pinned_pinned": 1, "fixed_guided_sway": 1.2}
ENDS |= {"fixed_partly_restrained_sway": 1.5, "pinned_guided_sway": 2, "fixed_free": 2}
COLD_WORKED = [(0.8, 0), (0.85, 0.0001), (0.9, 0.0003), (0.95, 0.0007), (0.975, 0.001), (1, 0.002)]
STEEL_ROWS = [0.15, *(quarter / 4 for quarter in range(1, 13))]
TAU_C = {
    20: [0.28, 0.36, 0.48, 0.56, 0.62, 0.67, 0.72, 0.75, 0.79, 0.81, 0.82, 0.82, 0.82],
    25: [0.29, 0.36, 0.49, 0.57, 0.64, 0.70, 0.74, 0.78, 0.82, 0.85, 0.88, 0.90, 0.92],
    30: [0.29, 0.37, 0.50, 0.59, 0.66, 0.71, 0.76, 0.80, 0.84, 0.88, 0.91, 0.94, 0.96],
    35: [0.29, 0.37, 0.50, 0.59, 0.67, 0.73, 0.78, 0.82, 0.86, 0.90, 0.93, 0.96, 0.99],
    40: [0.30, 0.38, 0.51, 0.60, 0.68, 0.74, 0.79, 0.84, 0.88, 0.92, 0.95, 0.98, 1.01],
}
TAU_C_MAX = {20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}
BOND = {20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
COLLAPSE = [(1.5, 1.5, 0), (1.5, 0, 0)], [(1.2, 1.2, 1.2), (1.5, 0, 1.5), (0.9, 0, 1.5)]
SERVICE = [(1, 1, 0), (1, 0, 0)], [(1, 0.8, 0.8), (1, 0, 1)]
STRIPS = 60
STRIP_ERROR = 0.003
"""What summing strips, and 0.446 for 0.67/1.5, can add to a ratio."""
NOISE = 1e-6


def number(text):
    size, unit = text.split()
    return float(size) * UNITS[unit]


def sizes(bars):
    """The diameter of every bar in `4-20 + 2-16`."""
    groups = [group.split("-") for group in bars.split("+")] if bars not in (None, "none") else []
    return sorted(float(size) for count, size in groups for _ in range(int(count)))


def area(diameter):
    return math.pi * diameter**2 / 4


def concrete_stress(f_ck, strain):
    share = min(max(strain, 0) / 0.002, 1)
    return 0.67 / 1.5 * f_ck * (2 * share - share**2)


def steel_stress(f_y, strain):
    f_yd, size = f_y / 1.15, abs(strain)
    if f_y == 250:
        return math.copysign(min(2e5 * size, f_yd), strain)
    curve = [(0, 0)] + [(share * f_yd / 2e5 + inelastic, share * f_yd) for share, inelastic in COLD_WORKED]
    for (e_0, f_0), (e_1, f_1) in pairwise(curve):
        if size <= e_1:
            return math.copysign(f_0 + (f_1 - f_0) * (size - e_0) / (e_1 - e_0), strain)
    return math.copysign(f_yd, strain)


def table_19(grade, p_t):
    p_t = min(max(p_t, 0.15), 3)
    rows = pairwise(zip(STEEL_ROWS, TAU_C[grade], strict=True))
    (p_0, t_0), (p_1, t_1) = next(pair for pair in rows if p_t <= pair[1][0])
    return t_0 + (t_1 - t_0) * (p_t - p_0) / (p_1 - p_0)


class Bending:
    """A section bent across `depth`, with bars `(distance from the centre, area)`. A circle has no width."""

    def __init__(self, f_ck, f_y, width, depth, bars):
        self.f_ck, self.f_y, self.width, self.depth, self.bars = f_ck, f_y, width, depth, bars

    def forces(self, x_u):
        D = self.depth
        slope = 0.0035 / x_u if x_u <= D else 0.002 / (x_u - 3 * D / 7)
        P = M = 0
        thickness = min(x_u, D) / STRIPS
        for strip in range(STRIPS):
            z = (strip + 0.5) * thickness
            width = self.width or 2 * math.sqrt(z * (D - z))
            force = concrete_stress(self.f_ck, slope * (x_u - z)) * width * thickness
            P, M = P + force, M + force * (D / 2 - z)
        for y, A in self.bars:
            strain = slope * (x_u - D / 2 + y)
            force = A * (steel_stress(self.f_y, strain) - concrete_stress(self.f_ck, strain))
            P, M = P + force, M + force * y
        return P, M

    def moment(self, P):
        low, high = 1e-5 * self.depth, 1e4 * self.depth
        if not self.forces(low)[0] <= P <= self.forces(high)[0]:
            return 0
        for _ in range(21):
            middle = math.sqrt(low * high)
            low, high = (middle, high) if self.forces(middle)[0] < P else (low, middle)
        return self.forces(high)[1]

    def service_strains(self, P, M):
        """At the two faces, compression positive. The plane of strain is turned until its forces point like P and M."""
        D, E_c = self.depth, 2500 * math.sqrt(self.f_ck)

        def forces(turn):
            middle, tilt = math.cos(turn), math.sin(turn)
            pressed = min(max(D / 2 * (1 + middle / tilt), 0), D)
            parts = [(y, A * (2e5 - E_c * (middle + tilt * 2 * y / D > 0))) for y, A in self.bars]
            for strip in range(STRIPS):
                z = (strip + 0.5) * pressed / STRIPS
                parts.append((D / 2 - z, E_c * (self.width or 2 * math.sqrt(z * (D - z))) * pressed / STRIPS))
            loads = [(y, stiffness * (middle + tilt * 2 * y / D)) for y, stiffness in parts]
            return sum(force for _, force in loads), abs(sum(force * y for y, force in loads)) / D

        low, high = 1e-9, math.pi - 1e-9
        for _ in range(26):
            turn = (low + high) / 2
            low, high = (turn, high) if math.atan2(*forces(turn)[::-1]) < math.atan2(M / D, P) else (low, turn)
        scale = math.hypot(P, M / D) / math.hypot(*forces(turn))
        return scale * (math.cos(turn) + math.sin(turn)), scale * (math.cos(turn) - math.sin(turn))

    def crack_width(self, P, M, a_cr, cover):
        """Annex F. The concrete's help is counted only in a rectangle that is partly compressed."""
        top, bottom = self.service_strains(P, M)
        strains = [((top + bottom) / 2 + (top - bottom) * y / self.depth, A) for y, A in self.bars]
        stretched = [(-strain, A) for strain, A in strains if strain < 0]
        if not stretched:
            return 0
        if top <= 0:
            return 3 * a_cr * -bottom
        cracked, mean = self.depth * -bottom / (top - bottom), -bottom
        if self.width:
            to_bars = cracked * max(stretched)[0] / -bottom
            mean -= self.width * cracked**2 / (3 * 2e5 * sum(A for _, A in stretched) * to_bars)
        return 3 * a_cr * mean / (1 + 2 * (a_cr - cover) / cracked)

    def balanced_load(self):
        d = self.depth / 2 + max(y for y, _ in self.bars)
        return self.forces(d * 0.0035 / 0.0055)[0]


def end_moments(given, factor=1, curvature=None):
    """Top and bottom, with the same sign in single curvature."""
    if given is None:
        return 0, 0
    if isinstance(given, str):
        top = bottom = number(given)
    else:
        top, bottom = number(given["top"]), number(given["bottom"])
        if curvature:
            top, bottom = abs(top), abs(bottom) * (-1 if curvature == "double" else 1)
    return factor * top, factor * bottom


def shear(given, ends, l, factor=1):
    """One that is given stands, unless it is under three quarters of what statics asks."""
    implied = (ends[1] - ends[0]) / l if l else 0
    return factor * number(given) if given and factor * abs(number(given)) >= 0.75 * abs(implied) else implied


def swayed(given, ends, arms, factor=1):
    """The end moments, which a shear causes if none is given."""
    return tuple(factor * number(given) * arm for arm in arms) if given and not any(ends) else ends


def actions(case, l, arms, u=""):
    P = case.get("P_u" if u else "P")
    ends = {axis: swayed(case.get(f"V_{u}{axis}"), end_moments(case.get(f"M_{u}{axis}")), arms) for axis in "xy"}
    shears = [shear(case.get(f"V_{u}{axis}"), ends[axis], l) for axis in "xy"]
    return [number(P) if P else 0, *ends["x"], *ends["y"], *shears]


def combined(loads, weight, l, arms, table):
    """Table 18. Each combination is `[P, M_x top, M_x bottom, M_y top, M_y bottom, V_x, V_y]`."""
    if isinstance(loads, list):
        return [[action / (1.5 if table is SERVICE else 1) for action in actions(load, l, arms, "u")] for load in loads]
    cases = {
        name: [actions(one, l, arms) for one in (case if isinstance(case, list) else [case])]
        for name, case in loads.items()
    }
    nothing = [[0] * 7]
    lateral = [one for name, case in cases.items() if name not in ("dead", "live") for one in case]
    found = []
    for dead, live, side in product(cases.get("dead", nothing), cases.get("live", nothing), lateral or nothing):
        factors = list(table[0])
        for sense in (1, -1) if lateral else ():
            factors += [(on_dead, on_live, on_side * sense) for on_dead, on_live, on_side in table[1]]
        for on_dead, on_live, on_side in factors:
            total = [on_dead * D + on_live * L + on_side * W for D, L, W in zip(dead, live, side, strict=True)]
            # The top of the column carries none of its weight, and the foot all of it.
            found += [total, [total[0] + on_dead * weight, *total[1:]]] if weight else [total]
    return sorted({tuple(total) for total in found})


class Column:
    def __init__(self, keys, bars):
        self.keys, self.bars = keys, bars
        self.f_ck, self.f_y = float(keys["concrete"][1:]), float(keys["steel"][2:])
        self.round = "diameter" in keys
        self.b, self.D = (number(keys["diameter" if self.round else side]) for side in ("b", "D"))
        self.A_g = area(self.D) if self.round else self.b * self.D
        self.phi_t, self.pitch = (float(part) for part in (keys.get("helix") or keys["ties"]).split("@"))
        self.helical = bool(keys.get("helix"))
        self.ends = keys.get("ends", "pinned_pinned")
        self.l = number(keys["length"]) if "length" in keys else None
        self.l_ex, self.l_ey = (
            number(keys[key]) if key in keys else self.l and ENDS[self.ends] * self.l for key in ("l_ex", "l_ey")
        )
        self.braced = keys.get("braced", ENDS[self.ends] <= 1)
        shares = {"pinned_guided_sway": (-1, 0), "fixed_guided_sway": (-0.5, 0.5), "fixed_fixed": (-0.5, 0.5)}
        self.arms = [0 if self.braced or not self.l else share * self.l for share in shares.get(self.ends, (0, 1))]
        self.slender = bool(self.l_ex) and max(self.l_ex / self.D, self.l_ey / self.b) >= 12 - NOISE
        self.pedestal = bool(self.l_ex) and max(self.l_ex, self.l_ey) <= 3 * min(self.b, self.D) + NOISE
        self.A_sc = sum(area(size) for *_, size in bars)
        self.working = bars
        if keys.get("layout") == "two_sides":
            outermost = max(y for _, y, _ in bars)
            self.working = [bar for bar in bars if abs(bar[1]) > outermost - 0.01]

    def loads(self, table=COLLAPSE):
        keys = self.keys
        weight = 25e-6 * self.A_g * self.l if keys.get("self_weight") else 0
        if "load_sets" in keys:
            return [
                load for one in keys["load_sets"] for load in combined(one["loads"], weight, self.l, self.arms, table)
            ]
        if "loads" in keys:
            return combined(keys["loads"], weight, self.l, self.arms, table)
        if "P" not in keys and "P_u" not in keys:
            return []
        P = number(keys["P_u"]) if "P_u" in keys else 1.5 * number(keys["P"])
        moments, shears = [], []
        for axis in "xy":
            key, factor = (f"M_u{axis}", 1) if f"M_u{axis}" in keys else (f"M_{axis}", 1.5)
            moments += end_moments(keys.get(key), factor, keys.get("curvature", "single"))
            key, factor = (f"V_u{axis}", 1) if f"V_u{axis}" in keys else (f"V_{axis}", 1.5)
            moments[-2:] = swayed(keys.get(key), moments[-2:], self.arms, factor)
            shears.append(shear(keys.get(key), moments[-2:], self.l, factor))
        loads = [[each, *moments, *shears] for each in {P, P + 1.5 * weight}]
        return [[action / (1.5 if table is SERVICE else 1) for action in load] for load in loads]

    def sections(self, axis):
        """The section bent about x or y; a ring in both of its positions."""
        if self.round:
            turns = (0, math.pi / len(self.bars))
            rows = [[(y * math.cos(t) + x * math.sin(t), area(size)) for x, y, size in self.working] for t in turns]
            return [Bending(self.f_ck, self.f_y, None, self.D, bars) for bars in rows]
        bars = [(y if axis == "x" else x, area(size)) for x, y, size in self.working]
        return [Bending(self.f_ck, self.f_y, *((self.b, self.D) if axis == "x" else (self.D, self.b)), bars)]

    def ratio(self, load):
        """Action over capacity for one combination."""
        P, ends = load[0], {"x": load[1:3], "y": load[3:5]}
        side, l_e = {"x": self.D, "y": self.b}, {"x": self.l_ex, "y": self.l_ey}
        A_sc = sum(area(size) for *_, size in self.working)
        e_min = {axis: max(20, self.l / 500 + side[axis] / 30) if self.l else 20 for axis in "xy"}
        M_2 = {axis: max(ends[axis], key=abs) for axis in "xy"}
        gain = 1.05 if self.helical and not self.slender and P > 0 else 1
        nearly_axial = all(e_min[axis] <= 0.05 * side[axis] + NOISE for axis in "xy")
        if P > 0 and nearly_axial and not self.slender and not any(M_2.values()):
            return P / gain / (0.4 * self.f_ck * (self.A_g - A_sc) + 0.67 * self.f_y * A_sc)
        if P <= 0 and not any(M_2.values()):
            return -P / (A_sc * self.f_y / 1.15)
        M_1 = {axis: min(section.moment(P / gain) for section in self.sections(axis)) for axis in "xy"}
        if min(M_1.values()) <= 0:
            return math.inf
        P_uz = 0.45 * self.f_ck * (self.A_g - A_sc) + 0.75 * self.f_y * A_sc
        alpha = min(2, max(1, 1 + (P / P_uz - 0.2) / 0.6))
        M = {axis: abs(M_2[axis]) for axis in "xy"}
        least = {axis: max(M[axis], P * e_min[axis]) for axis in "xy"}

        def together(M_x, M_y):
            if self.round:
                return math.hypot(M_x, M_y) / M_1["x"]
            return ((M_x / M_1["x"]) ** alpha + (M_y / M_1["y"]) ** alpha) ** (1 / alpha)

        if self.slender and P > 0:
            total, rest = {}, {}
            for axis in "xy":
                initial = M[axis]
                if self.braced and M[axis]:
                    smaller = (sum(ends[axis]) - M_2[axis]) * math.copysign(1, M_2[axis])
                    initial = max(0.4 * smaller + 0.6 * M[axis], 0.4 * M[axis])
                # Of a ring's two positions, each has its own balanced load and capacity.
                weaker = min(self.sections(axis), key=lambda section: section.moment(P))
                k = min(1, (P_uz - P) / (P_uz - weaker.balanced_load()))
                added = P * side[axis] / 2000 * (l_e[axis] / side[axis]) ** 2
                total[axis] = max(max(initial, P * e_min[axis]) + k * added, M[axis])
                rest[axis] = max(initial + k * added, M[axis])
            if self.keys.get("slender_eccentricity") == "one_axis":
                return max(together(total["x"], rest["y"]), together(rest["x"], total["y"]))
            return together(total["x"], total["y"])
        # Cl. 25.4: the minimum about one axis at a time, but a trace of a moment is not raised beside the other.
        raised = [axis for axis in "xy" if M[axis] >= 0.1 * max(M.values())]
        paired = max(together(*(least[each] if each == axis else M[each] for each in "xy")) for axis in raised)
        return max(together(M["x"], M["y"]) if self.round else paired, *(least[axis] / M_1[axis] for axis in "xy"))

    def plain_ratio(self, load):
        """The same for a pedestal whose nominal bars may not be counted (cl. 26.5.3.1 h)."""
        bare = Column(self.keys, self.bars)
        bare.working = []
        return bare.ratio(load) if load[0] > 0 else math.inf if any(load) else 0

    def strength_faults(self):
        nominal = self.pedestal and self.A_sc < 0.008 * self.A_g * (1 - NOISE)
        ratios = map(self.plain_ratio if nominal else self.ratio, self.loads())
        if excess := next((ratio for ratio in ratios if ratio > 1 + STRIP_ERROR), None):
            yield f"strength {excess:.4f}"

    def shear_faults(self, ties):
        """Cl. 40, with the legs that the drawing shows."""
        grade, f_yv = min(self.f_ck, 40), min(415, float(self.keys.get("link_steel", self.keys["steel"])[2:]))
        for index, (b, D) in enumerate([(self.b, self.D), (self.D, self.b)]):
            if self.round:
                reach, b, A_st, legs = math.hypot(*self.bars[0][:2]), math.pi * D / 4, self.A_sc / 2, math.pi / 2
            else:
                reach = max(bar[1 - index] for bar in self.bars)
                A_st = sum(area(bar[2]) for bar in self.bars if bar[1 - index] > reach - 0.01)
                runs = [(one, other) for tie in ties for one, other in pairwise(tie)]
                # A crack near one face cuts each leg that reaches that face, and the leg resists by its cosine.
                legs = sum(
                    abs(p[1 - index] - q[1 - index]) / math.dist(p, q)
                    for p, q in runs
                    if (p[1 - index] > reach / 2) != (q[1 - index] > reach / 2) and math.dist(p, q) > 0.9 * reach
                )
            d, per_mm = D / 2 + reach, 0.87 * f_yv * legs * area(self.phi_t) / self.pitch
            for load in self.loads():
                tau_v = (math.hypot(*load[5:]) if self.round else abs(load[5 + index])) / (b * d) * (1 - 1e-4)
                delta = min(1.5, 1 + 3 * load[0] / (self.A_g * self.f_ck)) if load[0] >= 0 else 0
                tau_c = delta * table_19(grade, 100 * A_st / (b * d))
                if tau_v > min(TAU_C_MAX[grade], tau_c + per_mm / b):
                    yield "shear"
                if tau_v > tau_c / 2 + NOISE and per_mm / b < 0.4 * (1 - 1e-4):
                    yield "least shear steel"
                if tau_v > tau_c + NOISE and self.pitch > 0.75 * d + 0.01:
                    yield "pitch of shear steel"

    def crack_faults(self):
        """Cl. 43.2, where the limit is 0.1 mm or the width was asked for."""
        exposure = self.keys.get("exposure", "mild")
        limit = {"mild": 0.3, "moderate": 0.2, "severe": 0.2 if self.keys.get("amended", True) else 0.1}.get(
            exposure, 0.1
        )
        if limit > 0.1 and self.keys.get("cracking") != "calculate":
            return
        phi = min(size for *_, size in self.working)
        for load, (index, axis) in product(self.loads(SERVICE), enumerate("x" if self.round else "xy")):
            M = [max(map(abs, load[1:3])), max(map(abs, load[3:5]))]
            if 1.5 * load[0] > 0.2 * self.f_ck * self.A_g or not (load[0] < 0 or M[index] or (self.round and M[1])):
                continue
            if self.round:
                R, r = self.D / 2, math.hypot(*self.bars[0][:2])
                d_c, furthest = R - r, math.sqrt(R * R + r * r - 2 * R * r * math.cos(math.pi / len(self.bars)))
            else:
                reach = max(bar[1 - index] for bar in self.bars)
                row = sorted(bar[index] for bar in self.bars if bar[1 - index] > reach - 0.01)
                d_c = (self.D, self.b)[index] / 2 - reach
                furthest = math.hypot(max((row[1] - row[0]) / 2, d_c), d_c)
            for section in self.sections(axis):
                moment = math.hypot(*M) if self.round else M[index]
                if section.crack_width(load[0], moment, furthest - phi / 2, d_c - phi / 2) > 1.01 * limit:
                    yield "width of cracks"
                    return

    def top_faults(self, cut):
        """`cut` is the whole length of a main bar. One that ends must carry the loads on the steel that it develops."""
        keys, phi = self.keys, max(size for *_, size in self.bars)
        joint = number(keys["joint_depth"]) if "joint_depth" in keys else 0
        L_d = phi * 0.87 * self.f_y / (4 * BOND[min(self.f_ck, 40)] * (1.6 if self.f_y > 250 else 1))
        stretched = self.slender or any(load[0] < 0 or any(load[1:5]) for load in self.loads())
        if keys.get("continues", True):
            if cut < self.l + joint + (L_d if stretched else 0.8 * L_d) - 0.01:
                yield "lap"
        elif joint and stretched and cut < self.l + L_d:
            weaker = Column(keys, self.bars)
            weaker.working = [(x, y, size * math.sqrt(max(cut - self.l, 0) / L_d)) for x, y, size in self.working]
            # A bend may count for a little more than its length.
            if cut + 4 * phi < self.l + L_d and any(weaker.ratio(load) > 1.1 for load in self.loads()):
                yield "anchorage at the top"

    def faces(self):
        """The bars along each face in order, or round the ring and back to the first."""
        if self.round:
            ring = sorted(self.bars, key=lambda bar: math.atan2(bar[1], bar[0]))
            return [[*ring, ring[0]]]
        extremes = [(axis, pick(bar[axis] for bar in self.bars)) for axis in (0, 1) for pick in (min, max)]
        return [sorted(bar for bar in self.bars if abs(bar[axis] - at) < 0.01) for axis, at in extremes]

    def bar_cover(self, x, y, size):
        clear = self.D / 2 - math.hypot(x, y) if self.round else min(self.b / 2 - abs(x), self.D / 2 - abs(y))
        return clear - size / 2

    def rules(self):
        """Each rule as `(name, the lesser, the greater)`."""
        keys, least_side = self.keys, min(self.b, self.D)
        largest, smallest = (pick(size for *_, size in self.bars) for pick in (max, min))
        exposure = keys.get("exposure", "mild")
        yield "grade", LEAST_GRADE[exposure], self.f_ck
        to_bars = min(self.bar_cover(*bar) for bar in self.bars)
        relief = (exposure in ("severe", "very_severe") and self.f_ck >= 35) or (exposure == "mild" and largest <= 12)
        yield "cover for exposure", COVER[exposure] - 5 * relief, to_bars - self.phi_t
        yield "cover to the bars", max(25 if least_side <= 200 and largest <= 12 else 40, largest), to_bars
        if "cover" in keys:
            yield "cover as given", number(keys["cover"]), to_bars - self.phi_t
        if "fire" in keys:
            yield "cover for fire", 40, to_bars - self.phi_t
            yield "width for fire", FIRE_WIDTH[number(keys["fire"])], least_side
        if self.l:
            yield "length", self.l, 60 * least_side
            if self.ends == "fixed_free":
                yield "free length", self.l, 100 * least_side**2 / max(self.b, self.D)
        yield "least steel", (0.0015 if self.pedestal else 0.008) * self.A_g, self.A_sc
        yield "most steel", self.A_sc, 0.06 * self.A_g
        yield "number of bars", 6 if self.round else 4, len(self.bars)
        yield "size of bars", 12, smallest
        for one, other in (pair for face in self.faces() for pair in pairwise(face)):
            apart = math.dist(one[:2], other[:2])
            yield "periphery", 2 * math.pi * math.hypot(*one[:2]) / len(self.bars) if self.round else apart, 300
        for one, other in combinations(self.bars, 2):
            yield "clear distance", max(one[2], other[2], 25), math.dist(one[:2], other[:2]) - (one[2] + other[2]) / 2
        yield "size of ties", max(6, largest / 4), self.phi_t
        if not self.helical:
            yield "pitch of ties", self.pitch, min(least_side, 16 * smallest, 300)
            return
        core = self.D - 2 * (to_bars - self.phi_t)
        f_yh = min(415, float(keys.get("link_steel", keys["steel"])[2:]))
        volume = area(self.phi_t) * math.pi * (core - self.phi_t) / (area(core) * self.pitch)
        yield "volume of helix", 0.36 * (self.A_g / area(core) - 1) * self.f_ck / f_yh, volume
        yield "greatest pitch of helix", self.pitch, min(75, core / 6)
        yield "least pitch of helix", max(25, 3 * self.phi_t), self.pitch

    def faults(self):
        broken = {name for name, lesser, greater in self.rules() if lesser > greater + 1e-5 * abs(greater)}
        return sorted(broken) + list(self.strength_faults()) + list(self.crack_faults())

    def tie_faults(self, ties):
        """Cl. 26.5.3.2 b, for ties drawn as paths: a bar is held where one bends round it."""
        if self.round:
            return
        largest = max(size for *_, size in self.bars)

        def held(bar):
            bends = (point for tie in ties for point in tie[1:-1])
            return sum(math.dist(bar[:2], point) < (largest + self.phi_t) / 2 + 0.1 for point in bends) >= 3

        for tie in ties:
            legs = [math.atan2(q[1] - p[1], q[0] - p[0]) for p, q in pairwise(tie[1:-1]) if math.dist(p, q) > 30]
            if any(abs(math.remainder(b - a, math.tau)) < math.radians(44.9) for a, b in pairwise(legs)):
                yield "a corner of a tie is too blunt"

        for face in self.faces():
            for before, bar, after in zip(face, face[1:], face[2:], strict=False):
                close = max(math.dist(bar[:2], near[:2]) for near in (before, after)) <= 75.01
                if not held(bar) and not (close and held(before) and held(after)):
                    yield f"the bar at {bar[:2]} is not tied"
