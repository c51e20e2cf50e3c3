"""Random beams, sections and anchorages against the plain calculator."""

import re

import pytest

from calcdoc.inputs.problems import InputError
from tests.support import project, value
from tests.sweep import plain_beams as plain
from tests.sweep.harness import in_chunks, sweep
from tests.sweep.test_slabs import metres, sometimes

LOAD = re.compile(r"(-?[\d.]+) (kN\S*)")


def materials(rng):
    exposure, least = rng.choice([("mild", 20)] * 6 + [("moderate", 25)] * 2 + [("severe", 30), ("extreme", 40)])
    return {
        "concrete": f"M{least + rng.choice([0] * 12 + [5] * 10 + [10, 10, 20, -5])}",
        "steel": rng.choice(["Fe415"] * 3 + ["Fe500"] * 3 + ["Fe250", "Fe550"]),
        "exposure": exposure,
        **sometimes(rng, 0.1, amended=False),
    }


def common(rng):
    return {
        **materials(rng),
        **sometimes(rng, 0.15, link_steel=rng.choice(["Fe250", "Fe415"])),
        **sometimes(rng, 0.2, cover=f"{rng.choice([20, 25, 30, 40, 50])} mm"),
        **sometimes(rng, 0.1, fire=f"{rng.choice([1, 2, 3, 4])} h"),
    }


def amount(rng, low, high, unit):
    return f"{rng.uniform(low, high) * rng.choice([1] * 24 + [0, 0.02, 6]):.2f} {unit}"


def heavier(given, factor):
    if isinstance(given, dict):
        return {key: heavier(item, factor) for key, item in given.items()}
    if isinstance(given, list):
        return [heavier(item, factor) for item in given]
    found = isinstance(given, str) and LOAD.fullmatch(given)
    return f"{float(found[1]) * factor:.3f} {found[2]}" if found else given


def bars(rng):
    return f"{rng.choice([2, 2, 3, 3, 4, 5, 7])}-{rng.choice([10, 12, 16, 16, 20, 20, 25, 32])}"


def settled(rng, keys):
    """Left to be designed, partly given, or a design that is given back with a change that may just break it."""
    mode = rng.random()
    if mode < 0.25:
        return keys
    if mode < 0.55:
        D = rng.randrange(300, 900, 25)
        keys |= sometimes(rng, 0.7, b=f"{rng.choice([150, 200, 230, 300, 300, 450])} mm")
        keys |= sometimes(rng, 0.7, D=f"{D} mm", **sometimes(rng, 0.2, d=f"{D - rng.choice([30, 50, 70, 95])} mm"))
        keys |= sometimes(rng, 0.3, tension_bars=rng.choice([bars(rng), "16 mm", "25 mm"]))
        keys |= sometimes(rng, 0.2, compression_bars=rng.choice([bars(rng), "none", "16 mm"]))
        return keys | sometimes(rng, 0.3, stirrups=rng.choice(["2L-6", "2L-10", "4L-8", "2L-8 @ 150", "2L-8 @ 300"]))
    try:
        chosen = dict(project(keys).members[0].chosen)
    except InputError:
        return keys
    chosen = {key: list(item) if isinstance(item, tuple) else item for key, item in chosen.items()}
    change, key = rng.random(), rng.choice(sorted(chosen))
    if change < 0.6:
        return heavier(keys, rng.uniform(1, 1.3) ** rng.choice([0.3, 1])) | chosen
    if key in ("b", "D"):
        chosen[key] = f"{plain.number(chosen[key]) + rng.choice([-25, -10, 60, 200]):g} mm"
    elif "stirrups" in key:
        chosen[key] = f"2L-{rng.choice([6, 8, 10])} @ {rng.randrange(100, 330, 25)}"
    elif key != "curtailed_bars":
        chosen[key] = bars(rng)
    return keys | chosen


def random_section(rng):
    keys, sign = common(rng), rng.choice([1, 1, -1])
    if rng.random() < 0.15:
        keys |= {"method": "working_stress", "M": amount(rng, 10 * sign, 200 * sign, "kNm")}
        keys |= sometimes(rng, 0.9, V=amount(rng, 10, 200, "kN")) | sometimes(rng, 0.2, T=amount(rng, 1, 30, "kNm"))
        return settled(rng, keys)
    keys[rng.choice(["M_u", "M_u", "M"])] = amount(rng, 10 * sign, 400 * sign, "kNm")
    keys |= sometimes(rng, 0.9, V_u=amount(rng, -100, 400, "kN"))
    keys |= sometimes(rng, 0.25, b_f=f"{rng.choice([600, 900, 1500])} mm", D_f=f"{rng.choice([80, 100, 150])} mm")
    keys |= sometimes(rng, 0.2, M_u_reverse=amount(rng, 5, 200, "kNm"))
    options = [{"T_u": amount(rng, 1, 60, "kNm")}] * 3 + [{"a_v": metres(rng, 0.1, 1.5)}, {"stirrup_angle": "45 deg"}]
    return settled(rng, keys | rng.choice([*options, {"bent_up_bars": "1-16"}, *[{}] * 6]))


def random_beam(rng):
    keys = common(rng)
    support = rng.choice(["simple"] * 4 + ["continuous"] * 3 + ["cantilever", "cantilever", "fixed", "propped"])
    count = rng.choice([2, 2, 3, 4] if support == "continuous" else [1, 1, 2] if support in "fixed propped" else [1])
    low, high = (1, 3.5) if support == "cantilever" else (2.5, 8)
    lengths = [round(rng.uniform(low, high) * rng.choice([1] * 20 + [0.2, 1.7, 2.2]), 2) for _ in range(count)]
    spans, clear = [f"{length} m" for length in lengths], rng.random() < 0.2
    keys |= {"support": support, "dead": [amount(rng, 3, 35, "kN/m")], "live": [amount(rng, 2, 25, "kN/m")]}
    keys |= {"clear_span": spans} if clear else {"spans": spans} if count > 1 else {"span": spans[0]}
    widths = [f"{rng.choice([150, 230, 300, 300, 450, 700])} mm" for _ in range(count + (support != "cantilever"))]
    keys |= sometimes(rng, 1 if clear else 0.7, support_width=rng.choice([widths[0], widths[0], widths]))
    if support in ("cantilever", "fixed", "propped"):
        keys |= sometimes(rng, 0.25, back_span=metres(rng, 0.3, 2))
    if support in ("simple", "continuous", "propped"):
        keys |= sometimes(rng, 0.25, built_in=rng.random() < 0.8)
    if support in ("simple", "continuous"):
        keys |= sometimes(rng, 0.12, overhang_left=metres(rng, 0.5, 2.5))
        keys |= sometimes(rng, 0.2, overhang_right=metres(rng, 0.5, 2.5))
    for _ in range(0 if clear else rng.choice([0, 0, 1, 2])):
        index = rng.randrange(count)
        length, kind = lengths[index], rng.choice(["dead", "live"])
        shapes = [{"shape": shape} for shape in ("triangular", "rising", "falling")]
        shapes += [{"ramp": metres(rng, 0, length / 2.1)}, {"ramp": "0 m"}]
        shapes += [{"start": metres(rng, 0, length * 0.4), "end": metres(rng, length * 0.5, length * 0.98)}]
        if rng.random() < 0.5:
            keys[kind].append({"w": amount(rng, 3, 30, "kN/m"), "spans": index + 1, **rng.choice(shapes)})
        else:
            point = {"span": index + 1, "at": metres(rng, 0.05, length), kind: amount(rng, 10, 120, "kN")}
            keys.setdefault("point_loads", []).append(point)
    if count > 1 and len(keys["live"]) == 1 and rng.random() < 0.3:
        keys["live"] = {str(span + 1): amount(rng, 2, 25, "kN/m") for span in range(count)}
    if count > 1:
        keys |= sometimes(rng, 0.3, D=[f"{rng.randrange(400, 900, 50)} mm" for _ in range(count)])
    if support == "simple":
        keys |= sometimes(rng, 0.15, top_bars=rng.choice(["2-12", "3-16", "16 mm"]))
    flange = {"flange": rng.choice(["T", "L", "isolated_T"]), "D_f": "120 mm", "b_f": metres(rng, 0.7, 3)}
    keys |= rng.choice([flange, flange, {"method": "working_stress"}, *[{}] * 7])
    torsion = {"T" if "method" in keys else "T_u": amount(rng, 1, 25, "kNm")}
    keys |= rng.choice([torsion, {"curtail": True}, {"curtail": True}, *[{}] * 7])
    keys |= sometimes(rng, 0.15, deflection="calculate", **sometimes(rng, 0.5, sustained_live="30 %"))
    if "deflection" in keys:
        keys |= sometimes(rng, 0.4, creep_section="short_term")
    keys |= sometimes(rng, 0.08, cracking="calculate") | sometimes(rng, 0.1, shear_at="face")
    keys |= sometimes(rng, 0.1, end_bends=False) | sometimes(rng, 0.1, self_weight=False)
    return settled(rng, keys | sometimes(rng, 0.05, shear_enhancement=True))


def random_anchorage(rng):
    return {
        "type": "anchorage",
        **materials(rng),
        "bar": f"{rng.choice([6, 8, 10, 12, 16, 20, 25, 32, 36, 40])} mm",
        **sometimes(rng, 0.4, bundle=rng.randint(1, 4)),
        **sometimes(rng, 0.2, epoxy_coated=True),
        **sometimes(rng, 0.4, lap_position=rng.choice(["top", "corner", "top_corner"])),
        **sometimes(rng, 0.7, available=metres(rng, 0.05, 2), end=rng.choice(["straight", "bend", "hook"])),
    }


def sections(rng):
    return {"type": "beam_section", **random_section(rng)}


def beams(rng):
    return {"type": "beam", **random_beam(rng)}


def unadmitted(found, record):
    """Holding down, cracks in harsh exposure and a deep span may be left unchecked if the sheet says so."""
    admitted = {check.id for check in record.checks if check.status == "not_checked"} & {
        "uplift",
        "crack_width",
        "deep_beam",
    }
    return [fault for fault in found if fault not in admitted]


def section_faults(keys, record):
    return unadmitted(plain.beam_section(keys | dict(record.chosen)), record)


def beam_faults(keys, record):
    return unadmitted(plain.beam(keys | dict(record.chosen), record.pieces), record)


def anchorage_faults(keys, record):
    lengths, found = plain.anchorage(keys)
    for name, length in lengths.items():
        assert value(record, name, "mm") == pytest.approx(length), name
    return found


@in_chunks
def test_sections(seeds):
    sweep(seeds, sections, section_faults)


@in_chunks
def test_beams(seeds):
    sweep(seeds, beams, beam_faults)


@in_chunks
def test_anchorages(seeds):
    sweep(seeds, random_anchorage, anchorage_faults)
