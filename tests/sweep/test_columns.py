"""Random columns against the plain calculator."""

import math
from collections import Counter

from calcdoc.inputs.problems import InputError
from tests.support import project
from tests.sweep.harness import in_chunks, sweep
from tests.sweep.plain_columns import ENDS, LEAST_GRADE, Column, number, sizes

SIDES = [200, 230, 250, 300, 300, 350, 400, 400, 450, 500, 600, 750, 900]
LOAD_KEYS = ("P", "P_u", "M_x", "M_y", "M_ux", "M_uy", "V_x", "V_y", "V_ux", "V_uy", "loads", "load_sets")


def moment(rng, most):
    def one():
        return f"{rng.uniform(-most, most):.2f} kNm"

    return one() if rng.random() < 0.5 else {"top": one(), "bottom": one()}


def action(rng, P, M, names=("P", "M_x", "M_y")):
    found = {names[0]: f"{P:.1f} kN"} | {name: moment(rng, M) for name in names[1:] if rng.random() < 0.5}
    # A shear is added to other cases only where no end moments settle its sign.
    free = [name for name in names[1:] if names[0] == "P_u" or not isinstance(found.get(name), dict)]
    return found | {f"V{name[1:]}": f"{rng.uniform(-3, 3) * M:.2f} kN" for name in free if rng.random() < 0.2}


def load_list(rng, P, M):
    if rng.random() < 0.3:
        loads = [action(rng, P * rng.uniform(-0.2, 1), M, ("P_u", "M_ux", "M_uy")) for _ in range(rng.randint(1, 4))]
        return [{"name": f"L{index}", **load} for index, load in enumerate(loads)]
    cases = {"dead": action(rng, P * 0.45, M / 3)}
    for name in rng.sample(["live", "wind_x", "wind_y", "earthquake_x"], rng.randint(0, 3)):
        options = [action(rng, P * rng.uniform(0, rng.choice([0.2, 0.5])), M / 2) for _ in range(rng.choice([1, 1, 2]))]
        cases[name] = options if len(options) > 1 else options[0]
    return cases


def loading(rng, b, D, f_ck):
    P = b * D * f_ck / 1e3 * rng.choice([rng.uniform(0.02, 0.3), rng.uniform(0.2, 0.5), rng.uniform(0.3, 0.6)])
    M = b * D * min(b, D) * f_ck / 1e6 * rng.choice([0.01, 0.05, 0.1, 0.15])
    P *= rng.choices([1, 0, -0.3, 1e-3, 6], [30, 1, 3, 1, 1])[0]
    kind = rng.random()
    if kind < 0.25:
        return {"loads": load_list(rng, P, M)}
    if kind < 0.3:
        return {"load_sets": [{"name": name, "loads": load_list(rng, P, M)} for name in "AB"]}
    keys = action(rng, P, M, ("P_u", "M_ux", "M_uy")) if kind < 0.75 else action(rng, P / 1.5, M / 1.5)
    if any(isinstance(given, dict) for given in keys.values()):
        keys["curvature"] = rng.choice(["single", "double"])
    return keys


def shaft(rng, least):
    if rng.random() < 0.05:
        return {}
    length = rng.choice(
        [rng.randrange(2400, 4500, 50)] * 5 + [rng.randrange(4500, 9000, 50), 12 * least, 3 * least, 600, 12500]
    )
    keys = {"length": f"{length} mm"}
    if rng.random() < 0.15:
        keys |= {
            key: f"{length * rng.uniform(0.65, 1.5):.0f} mm" for key in rng.sample(["l_ex", "l_ey"], rng.randint(1, 2))
        }
    elif rng.random() < 0.5:
        keys["ends"] = rng.choice(list(ENDS))
    if rng.random() < 0.15:
        keys["braced"] = False
    if rng.random() < 0.5:
        keys |= {"joint_depth": f"{rng.randrange(150, 900, 50)} mm", "continues": rng.random() < 0.5}
    if rng.random() < 0.3:
        keys["slender_eccentricity"] = "one_axis"
    return keys


def brief(rng):
    """A column with its bars, and perhaps its size, left to be designed."""
    f_ck = rng.choice([20, 25, 25, 30, 35, 40, 50, 60])
    keys = {"type": "column", "concrete": f"M{f_ck}", "steel": f"Fe{rng.choice([250, 415, 415, 500, 500, 550])}"}
    keys["exposure"] = rng.choice(["mild", *(name for name, least in LEAST_GRADE.items() if least <= f_ck + 1)])
    b, D = rng.choice(SIDES), rng.choice(SIDES)
    if rng.random() < 0.25:
        b = D = max(b, 300)
        keys |= {"diameter": f"{D} mm"} if rng.random() < 0.7 else {"shape": "circular"}
        if rng.random() < 0.5:
            keys["helix"] = rng.choice([True, True, "8 mm", "10 @ 50"])
    else:
        given = {"b": f"{b} mm", "D": f"{D} mm"}
        keys |= rng.choice([given] * 6 + [{}, {"shape": "rectangular"}, {"b": given["b"]}, {"D": given["D"]}])
        if rng.random() < 0.35:
            keys["layout"] = rng.choice(["two_sides"] * 3 + [f"{rng.randint(2, 4)} x {rng.randint(3, 5)}"])
    keys |= shaft(rng, min(b, D)) | loading(rng, b, D, f_ck)
    options = {
        "cover": f"{rng.choice([30, 40, 40, 50, 75])} mm",
        "d_c": f"{rng.choice([45, 50, 60, 65, 75, 100])} mm",
        "fire": f"{rng.choice([0.5, 1, 1.5, 2, 3, 4])} h",
        "steel_ratio": f"{rng.choice([0.8, 1, 2, 3])} %",
        "bars": f"{rng.choice([12, 16, 20, 25, 32, 36, 40])} mm",
        "link_steel": "Fe250",
        "amended": False,
        "cracking": "calculate",
    }
    if "helix" in keys and rng.random() < 0.15:
        keys |= {key: options[key] for key in ("cover", "d_c")}
    if "helix" not in keys:
        options["ties"] = rng.choice(["6 mm", "8 mm", "10 mm", "8 @ 200", "6 @ 250"])
    if "length" in keys and ("P" in keys or isinstance(keys.get("loads"), dict)):
        keys["self_weight"] = rng.random() < 0.4
    return keys | {key: given for key, given in options.items() if rng.random() < 0.08}


def scaled(given, factor):
    if isinstance(given, dict):
        return {key: item if key == "name" else scaled(item, factor) for key, item in given.items()}
    if isinstance(given, list):
        return [scaled(item, factor) for item in given]
    size, unit = given.split()
    return f"{float(size) * factor:.2f} {unit}"


def random_column(rng):
    """Two in five are designed. The rest are designs given back with more load, or with other bars or ties."""
    keys = brief(rng)
    if rng.random() < 0.4:
        return keys
    try:
        keys |= project(keys).members[0].chosen
    except InputError:
        return keys
    keys.pop("steel_ratio", None)
    if rng.random() < 0.75:
        factor = rng.uniform(1, rng.choice([1.05, 1.1, 1.3]))
        return keys | {key: scaled(keys[key], factor) for key in LOAD_KEYS if key in keys}
    if rng.random() < 0.3:
        links = f"{rng.choice([6, 8, 10])} @ {rng.choice([25, 50, 75] if 'helix' in keys else [150, 200, 256, 300])}"
        return keys | {"helix" if "helix" in keys else "ties": links}
    size = rng.choice([10, 12, 16, 20, 25, 32])
    bars = rng.choice([f"{rng.randrange(4, 18, 2)}-{size}", f"4-{size} + {rng.choice([2, 4, 8])}-12"])
    return keys | {"bars": bars}


def faults(keys, record):
    drawings = [step.picture for step in record.steps if step.kind == "figure" and step.picture.figure == "drawing"]
    if not drawings:
        assert record.status == "fail"
        return []
    keys = keys | dict(record.chosen)
    shapes = drawings[-1].shapes
    bars = [(*centre, dots.diameter) for dots in shapes if dots.shape == "dots" for centre in dots.centres]
    checked = Counter(sizes(keys["bars"]) + sizes(keys.get("side_bars")))
    assert Counter(size for *_, size in bars) == checked
    assert keys["bars"] in record.schedule["Main bars"]
    assert (keys.get("helix") or keys["ties"]) in record.schedule["Ties"]
    column = Column(keys, bars)
    ties = [shape.points for shape in shapes if shape.shape == "path" and shape.style == "link"]
    found = [*column.faults(), *column.tie_faults(ties), *set(column.shear_faults(ties))]
    if record.pieces:
        assert_listed(record.pieces, column, checked, max(len(ties), 1))
        found += column.top_faults(whole_length(record.pieces))
    return found


def whole_length(pieces):
    """Of the first main bar, less any laps between its pieces."""
    parts = [piece for piece in pieces if piece.mark.partition("/")[0] == "a"]
    return sum(part.length for part in parts) - sum(float(part.use.split()[-1]) for part in parts[1:])


def assert_listed(pieces, column, checked, ties_in_a_set):
    listed = Counter()
    for piece in pieces:
        assert piece.length <= 12000 or piece.form == "helix"
        if piece.mark.partition("/")[2] in ("", "1"):
            listed[piece.diameter if " bars" in piece.use else "links"] += piece.count
    links = listed.pop("links")
    assert listed == checked
    height = column.l + number(column.keys.get("joint_depth", "0 mm"))
    assert column.helical or links >= ties_in_a_set * math.ceil(height / column.pitch)


@in_chunks
def test_columns_are_never_wrongly_safe(seeds):
    sweep(seeds, random_column, faults)
