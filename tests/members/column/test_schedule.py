"""The bars as they are cut. M25 and Fe500, so L_d is 776.8 mm for 16 mm bars, and 621.4 mm in compression."""

import pytest

from tests.support import fed_back, member, project, status, value

M25 = {"concrete": "M25", "steel": "Fe500"}
COLUMN = M25 | {"type": "column", "b": "300 mm", "D": "450 mm", "length": "4.1 m", "bars": "6-16"}
BENT = COLUMN | {"P_u": "500 kN", "M_ux": "40 kNm"}
BEAM = M25 | {"type": "beam", "span": "5 m", "b": "300 mm", "D": "550 mm", "dead": "20 kN/m", "live": "5 kN/m"}


def cut(record):
    return {piece.mark: (piece.count, piece.length) for piece in record.pieces}


def said(record):
    return " ".join(f"{step.note}: {step.text}" for step in record.steps if step.kind == "assumption_text")


def test_bars_and_ties_run_through_the_joint():
    """4100 + 550 + 777, and ties at 250 over 4650."""
    record = member(**BENT, joint_depth="550 mm", continues=True)
    assert (cut(record)["a"], cut(record)["b"][0]) == ((6, 5430), 20)
    assert value(record, "V_concrete", "m**3") == pytest.approx(0.135 * 4.1)
    assert "At its top" not in said(record)


def test_what_nothing_tells_is_said():
    record = member(**BENT)
    assert cut(record)["a"] == (6, 4880)
    assert "continues" in said(record)
    assert "give `joint_depth`" in said(record)


def test_the_joint_and_the_top_follow_from_what_is_carried():

    upper, lower = project(BEAM, COLUMN | {"carries": "X1.A"}, COLUMN | {"carries": ["X2", "X1.B"]}).members[1:]
    assert cut(lower)["a"] == (6, 5430)
    assert "ends, since it carries no column" in said(upper)
    assert (status(upper, "anchorage"), len(upper.pieces[0].outline)) == ("pass", 3)
    assert cut(upper)["a"][1] >= 4100 + 777


def test_own_weight_is_not_lost_for_want_of_a_length():
    keys = {key: given for key, given in COLUMN.items() if key != "length"} | {"l_ex": "3 m", "l_ey": "3 m"}
    record = project(BEAM, keys | {"carries": "X1.A"}).members[1]
    assert (status(record, "load_path"), "Own weight" in said(record)) == ("not_checked", False)


def test_starters_are_as_long_as_the_column_above_needs():
    stocky = {"b": "450 mm", "length": "3 m", "bars": "10-16"}
    lower = project(BENT, COLUMN | stocky | {"carries": {"from": "X1", "moments": False}}).members[1]
    assert (value(lower, "lap_compression", "mm"), cut(lower)["a"][1]) == (pytest.approx(621.4, abs=0.1), 3780)


@pytest.mark.parametrize(("depth", "expected"), [("150 mm", "fail"), ("600 mm", "pass")])
def test_bars_that_end_must_be_anchored_in_the_joint(depth, expected):
    keys = COLUMN | {"length": "3 m", "P_u": "100 kN", "M_ux": "95 kNm"}
    assert member(**keys, joint_depth=depth, continues=False).status == expected


@pytest.mark.parametrize(("load", "expected"), [("2230 kN", "pass"), ("2290 kN", "fail")])
def test_only_the_straight_run_counts_in_compression(load, expected):
    """250 / 621.4 of 2011 mm² is 809 mm², which with the concrete carries 2025 + 263 kN."""
    keys = COLUMN | {"b": "450 mm", "length": "3 m", "bars": "10-16", "P_u": load}
    assert status(member(**keys, joint_depth="298 mm", continues=False), "anchorage") == expected


def test_bars_that_a_moment_compresses_need_the_straight_run_too():
    """The concrete could carry the load alone, but the moment needs most of the steel, and 350 mm is 56 % of 621.4."""
    keys = COLUMN | {"length": "3 m", "P_u": "1200 kN", "M_ux": "100 kNm", "joint_depth": "398 mm", "continues": False}
    record = member(**keys)
    assert (status(record, "strength"), status(record, "anchorage")) == ("pass", "fail")


def test_bars_are_designed_to_be_anchored():
    keys = M25 | {"type": "column", "b": "400 mm", "D": "500 mm", "length": "3 m", "P_u": "200 kN", "M_ux": "220 kNm"}
    keys |= {"joint_depth": "400 mm", "continues": False}
    assert fed_back(member(**keys), **keys).status == "pass"


def test_a_long_bar_is_cut_in_pieces_that_lap():
    record = member(**COLUMN | {"b": "450 mm", "length": "12 m", "bars": "10-16"}, P_u="300 kN")
    first, second = (cut(record)[mark][1] for mark in ("a/1", "a/2"))
    assert max(first, second) <= 12000
    assert first + second == pytest.approx(12000 + 2 * 780, abs=20)
