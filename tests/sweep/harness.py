"""What must hold for any member at all. Each family adds its generator and its own plain calculator."""

import os
import random
import re

import pytest

from calcdoc.inputs.problems import InputError
from calcdoc.report.sheets import member_blocks
from calcdoc.report.svg.figures import figure
from tests.support import fed_back, member, value
from tests.sweep.drawings import drawing_faults

COUNT = int(os.environ.get("SWEEP", "24"))
"""Members of each type. `make sweep` sets thousands."""
CHUNKS = [range(start, min(start + 100, COUNT)) for start in range(0, COUNT, 100)]
in_chunks = pytest.mark.parametrize("seeds", CHUNKS, ids=lambda seeds: f"from{seeds.start}")

_OTHER_UNITS = {"mm": ("cm", 0.1), "m": ("mm", 1e3), "kN": ("N", 1e3), "kNm": ("N mm", 1e6), "kN/m": ("N/m", 1e3)}
_OTHER_UNITS |= {"kN/m2": ("MPa", 1e-3), "kN/m3": ("N/m3", 1e3), "mm2": ("cm2", 0.01)}
_QUANTITY = re.compile(r"(-?[\d.]+(?:e[-+]?\d+)?) (\S+)")


def in_other_units(given, key=""):
    if isinstance(given, dict):
        return {name: in_other_units(item, name) for name, item in given.items()}
    if isinstance(given, list):
        return [in_other_units(item, key) for item in given]
    found = _QUANTITY.fullmatch(given) if isinstance(given, str) else None
    if not found or found[2] not in _OTHER_UNITS or re.search("bar|ties|helix|dowels|stirrups", key):
        return given
    unit, factor = _OTHER_UNITS[found[2]]
    return f"{float(found[1]) * factor:.13g} {unit}"


def assert_sound(keys, record):
    """Any member prints, draws what it schedules, does not depend on its units, and passes again as designed."""
    for block in member_blocks(record):
        words = repr((block.text, block.after, block.lines, block.rows)) + (
            figure(block.picture)[0] if block.picture else ""
        )
        assert not re.search(r"\b(nan|inf)\b", words), words
    assert not list(drawing_faults(record))
    assert all(piece.length <= 12_000 for piece in record.pieces if piece.form == "bent")
    again = member(**in_other_units(keys))
    assert (again.status, again.chosen) == (record.status, record.chosen)
    for name, result in record.results.items():
        same = result.value if isinstance(result.value, str) else pytest.approx(result.value, rel=1e-6, abs=1e-6)
        assert value(again, name, result.unit) == same, name
    if record.status == "pass" and record.chosen:
        assert fed_back(record, **keys).status == "pass", record.chosen


def sweep(seeds, generate, faults):
    """Run `generate(random)` for each seed; `faults(keys, record)` lists what the plain calculator finds wrong.

    It is given every record. It must find nothing in one that passes, and whatever it finds in an incomplete one
    is a fault too, since a check that lacks data cannot excuse one that fails.
    """
    seen = dict.fromkeys(("pass", "incomplete", "fail", "refused", "found by the plain calculator"), 0)
    for seed in seeds:
        keys = generate(random.Random(seed))
        try:
            try:
                record = member(**keys)
            except InputError:
                seen["refused"] += 1
                continue
            seen[record.status] += 1
            assert_sound(keys, record)
            found = faults(keys, record)
            seen["found by the plain calculator"] += bool(found)
            assert record.status == "fail" or not found, f"wrongly safe: {found}"
        except Exception as error:
            error.add_note(f"seed {seed}: {keys}")
            raise
    # A sweep in which nothing passes, or nothing is caught, would prove nothing.
    assert len(seeds) < 20 or (seen["pass"] >= len(seeds) / 8 and seen["found by the plain calculator"]), seen
    print(generate.__name__, seen)
