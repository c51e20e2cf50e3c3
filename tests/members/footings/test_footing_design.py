"""What holds for any footing that is designed."""

import random

import pytest

from calcdoc.inputs.problems import InputError
from tests.support import fed_back, member, value

KINDS = ("flat", "moments", "cases", "sloped", "stepped", "plain", "wall", "combined", "trapezoidal", "strap")


def problem(kind, seed):
    draw = random.Random(f"{kind}{seed}")
    P, side = draw.randrange(500, 1500, 10), draw.choice([400, 450, 500])
    keys = {"concrete": "M25", "steel": draw.choice(["Fe415", "Fe500"]), "sbc": f"{draw.randrange(180, 300, 10)} kN/m2"}
    column = draw.choice([f"{side} x {side} mm", f"{side - 50} x {side + 100} mm", f"{side + 50} mm dia"])
    keys |= {"depth": "2.2 m"} if seed % 2 else {}
    if kind == "wall":
        return keys | {"type": "wall_footing", "wall": "230 mm", "P": f"{P / 2} kN/m"}
    if kind in ("combined", "trapezoidal", "strap"):
        heavier = 0.8 if kind == "trapezoidal" else 1.4
        columns = [
            {"size": column, "P": f"{P} kN", "x": "0.3 m"},
            {"size": column, "P": f"{P * heavier:.0f} kN", "x": "5.3 m"},
        ]
        keys |= {"shape": kind} if kind == "trapezoidal" else {}
        return keys | {"type": "strap_footing" if kind == "strap" else "combined_footing", "columns": columns}
    keys |= {"type": "plain_footing" if kind == "plain" else "isolated_footing", "column": column}
    if kind == "cases":
        wind = {"P": f"{P / 10} kN", "M_L": f"{P / 10} kNm", "M_B": "20 kNm", "H_L": "30 kN"}
        return keys | {"loads": {"dead": {"P": f"{P / 2} kN"}, "live": {"P": f"{P / 4} kN"}, "wind_x": wind}}
    keys |= {"M_L": f"{P / 10} kNm", "M_B": f"{P / 20} kNm"} if kind == "moments" else {}
    return keys | {"P": f"{P} kN"} | ({"shape": kind} if kind in ("sloped", "stepped") else {})


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", KINDS)
def test_a_design_passes_when_fed_back_and_is_lean(kind, seed):
    keys = problem(kind, seed)
    record = member(**keys)
    again = fed_back(record, **keys)
    assert (record.status, again.status, again.chosen) == ("pass", "pass", {})
    assert again.pieces == record.pieces

    plan = ("L", "B") if "column" in keys else ("B_left", "B_right") if kind == "trapezoidal" else ("B",)
    for names, step in ((("D",), 25), (plan, 50)):
        smaller = {name: f"{value(record, name, 'mm') - step:.0f} mm" for name in names}
        assert member(**keys | record.chosen | smaller).status == "fail"


def test_a_square_pad_under_a_square_column_has_one_mesh_both_ways():
    record = member(type="isolated_footing", column="400 x 400 mm", P="1200 kN", sbc="120 kN/m2")
    # At 3.35 m the load presses by 106.9 kN/m², and over 525 mm of concrete by more than the 13.1 that is left.
    assert (record.chosen["L"], record.chosen["B"]) == ("3.4 m", "3.4 m")
    assert record.chosen["bars_L"] == record.chosen["bars_B"]


def test_a_size_alone_is_kept():
    record = member(type="isolated_footing", column="400 x 400 mm", P="1200 kN", sbc="120 kN/m2", bars="20 mm")
    assert record.chosen["bars"].startswith("20 @")


@pytest.mark.parametrize(
    "odd", [{"sbc": "10 kN/m2"}, {"sbc": "9000 kN/m2"}, {"D": "45 mm"}, {"B": "0.6 m"}, {"B": "50 m"}]
)
@pytest.mark.parametrize("kind", KINDS)
def test_absurd_input_gives_a_verdict_or_an_input_error(kind, odd):
    try:
        record = member(**problem(kind, 1) | odd)
    except InputError as error:
        assert f"{next(iter(odd))}:" in str(error)
    else:
        assert record.status == "fail" or odd not in ({"sbc": "10 kN/m2"}, {"D": "45 mm"})
        assert "calculation" not in [check.id for check in record.checks]
