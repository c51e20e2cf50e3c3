"""Two moments, and the minimum eccentricity that goes with them."""

import pytest

from tests.support import member, refusal, status, value

M25 = {"type": "column", "concrete": "M25", "steel": "Fe500"}
THIN = M25 | {"b": "230 mm", "D": "450 mm", "length": "2.7 m", "bars": "6-20", "P_u": "1000 kN"}
ROUND = M25 | {"diameter": "450 mm", "length": "3 m", "bars": "8-20", "P_u": "500 kN"}
SLENDER = {"type": "column", "b": "400 mm", "D": "400 mm", "length": "6 m", "bars": "8-20", "P_u": "400 kN"}


def test_a_round_column_takes_the_resultant():
    record = member(**ROUND, M_ux="110 kNm", M_uy="110 kNm")
    assert [value(record, name, "kN*m") for name in ("M_ur", "M_ux1")] == pytest.approx([155.6, 169.5], rel=2e-3)
    assert value(record, "interaction") == pytest.approx(155.6 / 169.5, rel=2e-3)
    assert status(record, "strength") == "pass"
    assert status(member(**ROUND, M_ux="121 kNm", M_uy="121 kNm"), "strength") == "fail"


@pytest.mark.parametrize("moment", ["5 kNm", "100 kNm"])
@pytest.mark.parametrize("keys", [THIN, ROUND, SLENDER, SLENDER | {"slender_eccentricity": "one_axis"}])
def test_a_trace_of_a_second_moment_changes_nothing(keys, moment):
    alone, traced = member(**keys, M_ux=moment), member(**keys, M_ux=moment, M_uy="0.01 kNm")
    assert (traced.status, traced.utilisation) == ("pass", pytest.approx(alone.utilisation, rel=1e-3))


@pytest.mark.parametrize(("given", "paired"), [((60, 15), (60, 20)), ((15, 15), (15, 20)), ((100, 9), (100, 9))])
def test_each_moment_in_turn_is_raised_to_its_minimum_unless_it_is_a_trace(given, paired):
    """1000 kN gives 20.4 kN·m about x, and 20 kN·m about the weaker y."""
    record = member(**THIN, M_ux=f"{given[0]} kNm", M_uy=f"{given[1]} kNm")
    ratios = (moment / value(record, f"M_u{axis}1", "kN*m") for moment, axis in zip(paired, "xy", strict=True))
    assert value(record, "interaction") == pytest.approx(sum(ratio ** value(record, "alpha_n") for ratio in ratios))


def test_the_other_axis_still_carries_its_minimum_eccentricity_alone():
    keys = THIN | {"bars": "4-20", "d_c": "58 mm", "P_u": "1400 kN"}
    assert status(member(**keys, M_ux="1 kNm", M_uy="0.01 kNm"), "strength") == "fail"


@pytest.mark.parametrize(("reading", "second"), [({}, 28.133), ({"slender_eccentricity": "one_axis"}, 18)])
def test_a_slender_column_takes_its_minimum_eccentricity_either_way(reading, second):
    """400 kN × 25.33 mm is 10.13 kN·m, and 18 kN·m is added about each axis."""
    record = member(**SLENDER, **reading)
    capacity, exponent = value(record, "M_ux1", "kN*m"), value(record, "alpha_n")
    expected = (28.133 / capacity) ** exponent + (second / capacity) ** exponent
    assert value(record, "interaction") == pytest.approx(expected, rel=1e-4)
    said = next(step.text for step in record.steps if getattr(step, "note", "") == "Minimum eccentricity when slender")
    assert ("one axis" in said) == bool(reading)


@pytest.mark.parametrize(
    ("ends", "factor"),
    [("fixed", 0.65), ("both ends hinged", 1), ("hinged-fixed", 0.8), ("cantilever", 2), ("Fixed Free", 2)],
)
def test_ends_are_read_as_they_are_meant(ends, factor):
    assert value(member(**ROUND, ends=ends), "k_e") == factor


@pytest.mark.parametrize("ends", ["free", "fixed_fre", "fixed_sway"])
def test_other_ends_are_never_guessed(ends):
    assert "did you mean" not in refusal(**ROUND, ends=ends)
