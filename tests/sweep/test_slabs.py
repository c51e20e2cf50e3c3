"""Random slabs and stairs against the plain calculator."""

from calcdoc.inputs.problems import InputError
from tests.support import project
from tests.sweep import plain_slabs as plain
from tests.sweep.harness import in_chunks, sweep

STRIP_BARS = ("main_bars", "top_bars", "distribution_bars")
PANEL_BARS = ("bars_x", "bars_y", "top_bars_x", "top_bars_y", "edge_strip_bars", "corner_bars", "distribution_bars")


def sometimes(rng, chance, **keys):
    return keys if rng.random() < chance else {}


def metres(rng, low, high):
    return f"{rng.uniform(low, high):.2f} m"


def common(rng):
    exposure, least = rng.choice(
        [("mild", 20)] * 5 + [("moderate", 25), ("severe", 30), ("very_severe", 35), ("extreme", 40)]
    )
    return {
        "concrete": f"M{least + rng.choice([0] * 8 + [5] * 6 + [10, 10, 20, -5])}",
        "steel": rng.choice(["Fe415"] * 3 + ["Fe500"] * 3 + ["Fe250", "Fe550"]),
        "exposure": exposure,
        **sometimes(rng, 0.95, live=f"{rng.choice([0, 0.75, 1.5, 2, 3, 3, 4, 5, 10, 25, 120])} kN/m2"),
        **sometimes(rng, 0.7, finish=f"{rng.choice([0.6, 1, 1.5])} kN/m2"),
        **sometimes(rng, 0.2, dead=f"{rng.choice([0, 1, 4, 12])} kN/m2", self_weight=rng.random() < 0.6),
        **sometimes(rng, 0.2, cover=f"{rng.choice([15, 20, 25, 30, 50])} mm"),
        **sometimes(rng, 0.15, fire=f"{rng.choice([0.5, 1, 1.25, 2, 3, 4])} h"),
        **sometimes(rng, 0.15, amended=False),
        **sometimes(rng, 0.4, support_width=f"{rng.choice([115, 230, 230, 300, 450])} mm"),
    }


def settled(rng, keys, bar_keys, depth_key):
    """Left to be designed, partly given, or a design that is given back with a change that may just break it."""
    mode = rng.random()
    if mode < 0.3:
        return keys
    if mode < 0.55:
        D = rng.randrange(90, 300, 10)
        keys |= sometimes(rng, 0.6, D=f"{D} mm") | sometimes(
            rng, 0.3, **{depth_key: f"{D - rng.choice([20, 25, 40, 60])} mm"}
        )
        for key in bar_keys:
            size = rng.choice([6, 8, 8, 10, 10, 12, 16])
            keys |= sometimes(rng, 0.25, **{key: rng.choice([f"{size} mm", f"{size} @ {rng.randrange(75, 330, 25)}"])})
        return keys
    try:
        chosen = dict(project(keys).members[0].chosen)
    except InputError:
        return keys
    change, key = rng.random(), rng.choice(sorted(chosen))
    if change < 0.45 and isinstance(keys.get("live"), str):
        keys["live"] = f"{plain.number(keys['live']) * 1e3 * rng.uniform(1, 1.3):.3f} kN/m2"
    elif change < 0.6:
        chosen["D"] = f"{plain.number(chosen['D']) + rng.choice([-10, -5, 20]):g} mm"
    elif "bars" in key:
        size, spacing = map(int, chosen[key].split("@"))
        larger = {8: 12, 10: 16, 12: 20}.get(size, size)
        chosen[key] = rng.choice(
            [f"{size} @ {spacing + rng.choice([5, 10, 30])}", f"{larger} @ {min(2 * spacing, 300)}"]
        )
    return keys | chosen


def spans(rng):
    support = rng.choice(["simple"] * 4 + ["continuous"] * 3 + ["cantilever", "cantilever", "fixed", "propped"])
    low, high = rng.choice([(2, 4.5)] * 8 + [(0.4, 1.2), (5, 11)])
    clear = rng.random() < 0.3
    if support == "continuous":
        longest, spread = rng.uniform(low, high), rng.choice([1, 0.85, 0.85, 0.5, 0.3])
        lengths = [f"{longest * rng.uniform(spread, 1):.2f} m" for _ in range(rng.randint(2, 5))]
        keys = {"clear_span" if clear else "spans": lengths} | sometimes(rng, 0.25, analysis="elastic")
    else:
        shrink = 2.5 if support == "cantilever" else 1
        keys = {"clear_span" if clear else "span": metres(rng, low / shrink, high / shrink)}
    if support in ("simple", "continuous") and not clear:
        keys |= sometimes(rng, 0.25, overhang_right=metres(rng, 0.3, 1.8))
        keys |= sometimes(rng, 0.12, overhang_left=metres(rng, 0.3, 1.8))
    return {"support": support, **keys} | ({"support_width": "230 mm"} if clear else {})


def held(rng, keys):
    """Supports of different widths, and the room behind a fixed end."""
    support = keys.get("support", "simple")
    count = max(len(plain.listed(keys.get("spans") or keys.get("clear_span"))), 1) + (support != "cantilever")
    keys |= sometimes(rng, 0.15, support_width=[f"{rng.choice([115, 150, 230, 450])} mm" for _ in range(count)])
    if support in ("cantilever", "fixed", "propped"):
        room = rng.choice([{}, {"back_span": metres(rng, 0.3, 2)}, {"support_depth": metres(rng, 0.3, 0.7)}])
        keys |= room if "support_width" in keys or "back_span" in room else {}
    return keys | sometimes(rng, 0.1, held_down=True)


def one_way_slab(rng):
    keys = {"type": "one_way_slab", **spans(rng), **common(rng), **sometimes(rng, 0.4, width=metres(rng, 1, 9))}
    if "clear_span" not in keys and rng.random() < 0.25:
        length = sum(map(plain.number, plain.listed(keys.get("spans") or keys["span"]))) / 1000
        line = {"dead": f"{rng.choice([2, 6, 15, 40])} kN/m", "at": metres(rng, 0.05, length - 0.01)}
        keys["line_loads"] = [line | sometimes(rng, 0.4, live=f"{rng.choice([1, 10])} kN/m")]
    bays = len(plain.listed(keys.get("spans") or keys.get("clear_span") or keys["span"]))
    bays += sum(key.startswith("overhang") for key in keys)
    keys |= sometimes(rng, 0.25, live=[f"{rng.choice([1.5, 2, 4, 10])} kN/m2" for _ in range(bays)])
    return settled(rng, held(rng, keys) | sometimes(rng, 0.1, curtail=False), STRIP_BARS, "d")


def stair(rng):
    keys = {"type": "stair", "riser": f"{rng.randrange(130, 200, 10)} mm", "tread": f"{rng.randrange(230, 320, 10)} mm"}
    landings = sometimes(rng, 0.7, landing_bottom=metres(rng, 0.1, 1.6))
    landings |= sometimes(rng, 0.7, landing_top=metres(rng, 0.1, 2.4))
    kind = rng.random()
    if kind < 0.2:
        keys |= spans(rng)
    elif kind < 0.35:
        keys |= {rng.choice(["span", "clear_span"]): metres(rng, 4.2, 6), "support_width": "230 mm", **landings}
    else:
        keys |= rng.choice([{"risers": rng.randint(2, 14)}, {"going": metres(rng, 1, 3.6)}]) | landings
        ends = [{"support": support} for support in ("fixed", "propped", "cantilever")]
        ends += [{key: metres(rng, 0.6, 1.5)} for key in ("overhang_left", "overhang_right")]
        keys |= sometimes(rng, 0.4, **rng.choice(ends)) or sometimes(rng, 0.3 * bool(landings), landings="across")
        keys |= sometimes(rng, 0.3 * bool(landings), landing_share="50 %")
    keys |= common(rng) | sometimes(rng, 0.6, width=metres(rng, 0.9, 2))
    return settled(rng, held(rng, keys), STRIP_BARS, "d")


def two_way_slab(rng):
    short = round(rng.uniform(*rng.choice([(2.5, 5.5)] * 8 + [(0.6, 2), (6, 11)])), 1)
    lengths = [f"{short} m", f"{short * rng.choice([1, 2, 3.3, rng.uniform(2, 3), *[rng.uniform(1, 2)] * 6]):.2f} m"]
    rng.shuffle(lengths)
    keys = {"type": "two_way_slab", **common(rng), **sometimes(rng, 0.1, curtail=False)}
    if rng.random() < 0.25:
        keys = {"clear_x": lengths[0], "clear_y": lengths[1], "support_width": "230 mm"} | keys
    else:
        keys |= {"l_x": lengths[0], "l_y": lengths[1]}
    if rng.random() < 0.2:
        keys["corners"] = "free"
    else:
        keys["discontinuous"] = ["short"] * rng.randint(0, 2) + ["long"] * rng.randint(0, 2)
        keys |= sometimes(rng, 0.2 * (keys["discontinuous"].count("long") < 2), listed_by_next="long")
        keys |= sometimes(
            rng, 0.2 * (keys["discontinuous"].count("long") < 2), M_ux_adjacent=f"{rng.randint(5, 30)} kNm"
        )
    wall = {"along": rng.choice(["short", "long"]), "dead": f"{rng.choice([3, 8, 14])} kN/m"}
    wall |= sometimes(rng, 0.5, at=metres(rng, 0.1, short)) | sometimes(rng, 0.2, live="2 kN/m")
    keys |= sometimes(rng, 0.25, line_loads=[wall])
    keys |= sometimes(rng, 0.25 * ("support_width" in keys), short_support_width=f"{rng.choice([115, 300])} mm")
    return settled(rng, keys, PANEL_BARS, "d_x")


def faults(keys, record):
    if not record.pieces:
        assert record.status == "fail"
        return []
    unused = " ".join(words for words in map(repr, record.steps) if "has no place for" in words)
    full = {key: given for key, given in (keys | record.chosen).items() if f"for {key}," not in unused}
    checked = {bars for key, bars in full.items() if "bars" in key}
    assert {piece.diameter for piece in record.pieces} <= {float(bars.split("@")[0]) for bars in checked}
    assert {bars for heading, bars in record.schedule.items() if heading != "Size"} <= {*checked, "none"}
    bars = [(piece.use, piece.diameter, piece.outline) for piece in record.pieces]
    calculator = {"one_way_slab": plain.one_way, "stair": plain.stair, "two_way_slab": plain.two_way}[keys["type"]]
    assert max(piece.length for piece in record.pieces) <= 12_000
    provisions = [step.note for step in record.steps if step.kind == "provision" and " centres" in step.note]
    assert not (provisions and any(check.status == "fail" and check.id != "grade" for check in record.checks))
    return calculator(full, bars, complete=record.status == "pass")


@in_chunks
def test_one_way_slabs(seeds):
    sweep(seeds, one_way_slab, faults)


@in_chunks
def test_two_way_slabs(seeds):
    sweep(seeds, two_way_slab, faults)


@in_chunks
def test_stairs(seeds):
    sweep(seeds, stair, faults)
