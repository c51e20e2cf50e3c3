"""Random footings of every type, against the plain calculator."""

import pytest

from calcdoc.inputs.problems import InputError
from tests.support import project
from tests.sweep import plain_footings
from tests.sweep.harness import COUNT, in_chunks, sweep

PLAN = {"L", "B", "L_2", "B_2", "B_left", "B_right"}


def ground(r, kind):
    keys = {"type": f"{kind}_footing", "concrete": r.choice(["M20", "M25", "M25", "M30", "M40"])}
    keys |= {"steel": r.choice(["Fe250", "Fe415", "Fe415", "Fe500", "Fe500"])}
    keys |= {"sbc": f"{r.choice([60, 100, 150, 200, 250, 400, 800])} kN/m2"}
    keys |= r.choice(
        [{}, {"self_weight": f"{r.choice([0, 8, 15])} %"}, {"depth": "2 m"}, {"depth": "2.5 m", "sbc_type": "net"}]
    )
    return keys | r.choice(
        [{}] * 6 + [{"exposure": "moderate"}, {"exposure": "extreme"}, {"exposure": "severe"}, {"cover": "75 mm"}]
    )


def column(r):
    b = r.choice([230, 300, 400, 450, 600])
    return f"{b} mm dia" if r.random() < 0.12 else f"{b} x {r.choice([b, b, 300, 450, 600, 900])} mm"


def load(r, low, high):
    """Mostly within the range, and now and then nothing, next to nothing or far too much."""
    return round(r.choice([0, 1, 8 * high]) if r.random() < 0.06 else low * (high / low) ** r.random())


def scaled(given, factor, key=""):
    if isinstance(given, dict):
        return {name: scaled(item, factor, name) for name, item in given.items()}
    if isinstance(given, list):
        return [scaled(item, factor) for item in given]
    if key in ("P", "P_u", "M_L", "M_B", "H_L", "H_B"):
        amount, unit = given.split()
        return f"{float(amount) * factor:.6g} {unit}"
    return given


def by_number(r, chosen):
    """About as many bars as were designed, for each mesh that lies across a side."""
    counted = {}
    for key, side in (("bars_L", "B"), ("bars_B", "L"), ("bottom_bars", "B"), ("top_bars", "B")):
        if key in chosen and side in chosen:
            phi, spacing = plain_footings.mesh(chosen[key])
            counted[key] = (
                f"{max(round(plain_footings.number(chosen[side]) / spacing) + r.choice([-1, 0, 1]), 2)}-{phi:g}"
            )
    return counted


def near_its_limits(r, keys):
    """The member to be designed, or all or part of its design given back with more load or one size changed."""
    if r.random() < 0.3:
        return keys
    try:
        chosen = dict(project(keys).members[0].chosen)
    except InputError:
        return keys
    chosen = {key: list(item) if isinstance(item, tuple) else item for key, item in chosen.items()}
    if r.random() < 0.25:
        chosen |= by_number(r, chosen)
    if r.random() < 0.4:
        chosen = {key: item for key, item in chosen.items() if r.random() < 0.6}
    sizes = sorted(key for key in chosen if key in PLAN | {"D", "strap_D", "pedestal_height"})
    if sizes and r.random() < 0.4:
        key = r.choice(sizes)
        size = plain_footings.number(chosen[key])
        return keys | chosen | {key: f"{size + r.choice([-50, -25, -5, 100, 400]):g} mm"}
    # Stronger soil leaves the concrete to decide.
    soil = {"sbc": f"{1.5 * plain_footings.number(keys['sbc']) * 1e3:g} kN/m2"} if r.random() < 0.7 else {}
    return scaled(keys, r.choice([1, 1.01, 1.03, 1.06, 1.1, 1.3])) | chosen | soil


def loading(r, P, lateral, *, plain=0.35, tilt=1.0, per=""):
    """One load, with or without moments, or cases. `lateral` names those cases, which may pull."""

    def bending(most):
        named = {"M_L": (1, "kNm"), "M_B": (0.6, "kNm"), "H_L": (0.2, "kN"), "H_B": (0.2, "kN")}
        picked = r.choice([["M_L"], ["M_L"], ["M_B"], ["M_L", "M_B"], ["M_L", "H_L"], list(named)])
        picked = r.choice([["M_B"], ["M_B", "H_B"]]) if per else picked
        sizes = {key: round(P * named[key][0] * most * tilt * r.uniform(-0.4, 1)) for key in picked}
        return {key: f"{size} {named[key][1]}{per}" for key, size in sizes.items()}

    if lateral is None:
        if r.random() < plain:
            return {r.choice(["P", "P_u"]): f"{P} kN{per}"}
        return {"P": f"{P} kN{per}"} | bending(r.choice([0.1, 0.3, 0.7]))
    loads = {"dead": {"P": f"{P} kN{per}"} | bending(0.05), "live": {"P": f"{P // 3} kN{per}"} | bending(0.03)}
    for case in lateral:
        loads[case] = {"P": f"{round(P * r.uniform(0, r.choice([0.5, 0.5, 0.9])))} kN{per}"} | bending(0.3)
    return {"loads": loads}


def cases(r):
    """None for one load."""
    return None if r.random() < 0.65 else r.sample(["wind_x", "earthquake_y"], r.randint(0, 2))


def with_friction(r, keys):
    keys |= r.choice([{}, {"sbc_increase": "25 %"}]) if "wind_x" in str(keys) else {}
    return keys | (r.choice([{}, {"friction": "0.3"}, {"friction": "0.5"}]) if "H_" in str(keys) else {})


def isolated(r):
    keys = ground(r, "isolated") | {"column": column(r)}
    keys = with_friction(r, keys | loading(r, load(r, 150, 3500), cases(r), plain=0.5))
    keys |= r.choice([{}, {}, {"shape": "sloped"}, {"shape": "sloped", "top_margin": "0 mm"}, {"shape": "stepped"}])
    keys |= r.choice([{}] * 6 + [{"B_max": "2 m"}, {"aspect": "1.5"}, {"bars": "16 mm"}, {"column_concrete": "M40"}])
    pedestal = {"pedestal": r.choice(["900 x 1000 mm", "1400 x 1400 mm"])}
    low = pedestal | {"pedestal_height": r.choice(["150 mm", "300 mm"])}
    keys |= r.choice([{}] * 6 + [{"column_bars": "8-20"}, pedestal, low])
    for key in ("offset_L", "offset_B"):
        keys |= {key: f"{r.choice([-400, -150, 100, 250])} mm"} if "shape" not in keys and r.random() < 0.3 else {}
    return near_its_limits(r, keys)


def plain(r):
    keys = ground(r, "plain") | {"column": column(r)} | loading(r, load(r, 60, 900), cases(r), plain=0.6, tilt=0.3)
    return near_its_limits(r, with_friction(r, keys))


def wall(r):
    keys = ground(r, "wall") | {"wall": f"{r.choice([115, 200, 230, 345, 450])} mm"}
    keys |= {"wall_type": r.choice(["masonry", "concrete"])}
    keys |= loading(r, load(r, 40, 900), cases(r), plain=0.6, tilt=0.3, per="/m")
    return near_its_limits(r, with_friction(r, keys))


def row_of_columns(r, count, gaps):
    P, sizes, lateral = load(r, 300, 1800), [column(r) for _ in range(count)], cases(r)
    x = float(sizes[0].replace("dia", "").split()[-2]) / 2 + r.choice([0, 0, 150, 800])
    columns, spacing, plain = [], [r.choice(gaps) for _ in sizes], r.choice([0, 1, 1])
    for size, gap in zip(sizes, spacing, strict=True):
        columns.append({"size": size, "x": f"{x:g} mm"} | loading(r, P, lateral and lateral[:1], plain=plain, tilt=0.3))
        x, P = x + gap, round(P * r.uniform(0.8, 1.7))
    if r.random() < 0.75:
        return with_friction(r, {"columns": columns})
    columns = [{key: item for key, item in each.items() if key != "x"} for each in columns]
    return with_friction(r, {"columns": columns, "spacing": [f"{gap} mm" for gap in spacing[:-1]]})


def combined(r):
    keys = ground(r, "combined") | row_of_columns(r, r.choice([2, 2, 2, 3]), [900, 1200, 2500, 3500, 4500, 6000])
    keys |= r.choice([{}] * 4 + [{"shape": "trapezoidal"}] * 2 + [{"stirrups": "6L-10"}, {"D": "600 mm"}])
    return near_its_limits(r, keys)


def strap(r):
    return near_its_limits(r, ground(r, "strap") | row_of_columns(r, 2, [3500, 4500, 6000, 7500, 11500]))


@in_chunks
@pytest.mark.parametrize("generate", [isolated, plain, wall, combined, strap])
def test_no_footing_passes_that_the_plain_calculator_fails(generate, seeds):
    # These two are slow to design, so a slice that is meant to be quick takes fewer of them.
    quick = COUNT < 100 and generate in (combined, strap)
    sweep(seeds[3::4] if quick else seeds, generate, plain_footings.faults)
