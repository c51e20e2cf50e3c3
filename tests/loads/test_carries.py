"""Figures are worked by hand beside each test."""

from functools import partial

import pytest

from calcdoc.inputs.problems import InputError
from calcdoc.report.take_down import handed, uncarried
from tests.support import assert_replays, member, project, status, value

near = partial(pytest.approx, rel=1e-3)
M25 = {"defaults": {"concrete": "M25", "steel": "Fe500"}}
SLAB = {"id": "S1", "type": "one_way_slab", "span": "3 m", "D": "150 mm", "finish": "1 kN/m2", "live": "3 kN/m2"}
PANEL = {"id": "S2", "type": "two_way_slab", "l_x": "4 m", "l_y": "6 m", "D": "160 mm", "live": "3 kN/m2"}
BEAM = {"id": "B1", "type": "beam", "span": "5 m", "b": "300 mm", "D": "550 mm", "self_weight": False}
LOADED = BEAM | {"dead": "20 kN/m", "live": "10 kN/m"}
CANTILEVER = LOADED | {"support": "cantilever", "span": "2 m"}
COLUMN = {"id": "C1", "type": "column", "b": "300 mm", "D": "500 mm", "length": "3 m"}
WINDY = COLUMN | {
    "loads": {"dead": {"P": "500 kN"}, "live": {"P": "300 kN"}, "wind_x": {"P": "150 kN", "M_x": "110 kNm"}}
}
PAD = {"id": "F1", "type": "isolated_footing", "sbc": "250 kN/m2", "L": "2.4 m", "B": "2.2 m"}


def worked(*members):
    record = project(*members, **M25)
    for each in record.members:
        assert_replays(each)
    return record


def loads(record, at=""):
    """Each case's actions, or a list of them where it has alternatives."""
    found = {}
    for load in next(reaction for reaction in record.reactions if reaction.at == at).loads:
        found.setdefault(load.case or load.name, []).append(pytest.approx(dict(load.actions), rel=1e-3))
    return {case: each[0] if len(each) == 1 else each for case, each in found.items()}


def test_slab_to_beam_to_column_to_footing():
    record = worked(
        SLAB,
        BEAM | {"carries": ["S1.A", "S1.B"]},
        COLUMN | {"carries": ["2 * B1.A"]},
        PAD | {"carries": "C1"},
    )
    assert value(record["B1"], "w_u", "kN/m") == near(1.5 * 7.75 * 3)
    assert value(record["F1"], "P_u", "kN") == near(1.5 * (7.75 * 3 * 5 + 25 * 0.3 * 0.5 * 3))
    assert record.status == "pass"
    table = next(step for step in record["C1"].steps if step.kind == "table")
    assert [row[-1] for row in table.rows] == ["2 × B1.A"] * 2


def test_a_footing_takes_every_case_the_section_and_the_bars():
    record = worked(WINDY | {"concrete": "M30", "bars": "8-20"}, PAD | {"carries": "C1"})
    footing = record["F1"]
    assert value(footing, "q_net_max", "kN/m**2") == near(860 / 5.28 + 6 * 88 / (2.2 * 2.4**2))
    assert value(footing, "M_uL", "kN*m") == pytest.approx(260, rel=5e-3)
    assert [value(footing, name, "mm") for name in ("b_c", "D_c")] == [300, 500]
    assert value(footing, "f_ckc", "N/mm**2") == 30
    assert footing.chosen["dowels"] == "8-20"
    assert value(footing, "l_lap", "mm") >= value(record["C1"], "lap_tension", "mm")


def test_a_turned_column_bends_the_footing_the_other_way():
    footing = worked(WINDY, PAD | {"carries": {"from": "C1", "turned": True}})["F1"]
    assert [value(footing, name, "mm") for name in ("b_c", "D_c")] == [500, 300]
    assert loads(footing)["wind_x"] == {"P": 150, "M_y": 110}


@pytest.mark.parametrize(
    ("edge", "span", "force", "moment"),
    [
        ("long", 6, 14 * (6 - 2), 14 * (3 * 36 - 16) / 24),
        ("short", 4, 14 * 2, 14 * 16 / 12),
        ("long", 5, 14 * (6 - 2), 14 * (3 * 25 - 4) / 24),
        ("long", 3, 14 * 3, 14 * 9 / 8),
    ],
)
def test_a_panels_edge_keeps_its_shape_and_its_whole_load(edge, span, force, moment):
    beam = worked(PANEL, BEAM | {"span": f"{span} m", "carries": f"S2.{edge}"})["B1"]
    assert 2 * value(beam, "R_A", "kN") == near(force)
    assert value(beam, "M_u", "kN*m") == near(1.5 * moment)


def test_a_beam_carries_a_beam_and_part_of_a_slab():
    carries = [{"from": "B1.A", "at": "2 m"}, {"from": "S1.A", "start": "4 m"}]
    beam = worked(SLAB, LOADED, BEAM | {"id": "B2", "carries": carries})["B2"]
    assert value(beam, "R_A", "kN") == near(75 * 3 / 5 + 11.625 * 0.5 / 5)
    assert value(beam, "R_B_live", "kN") == near(25 * 2 / 5 + 4.5 * 4.5 / 5)


def test_a_cantilever_slab_twists_its_beam_which_bends_its_column():
    shade = SLAB | {"support": "cantilever", "span": "1.2 m"}
    record = worked(shade, BEAM | {"carries": "S1"}, COLUMN | {"carries": "B1.A"})
    assert value(record["B1"], "T_u", "kN*m") == near(1.5 * 7.75 * 1.2**2 / 2 * 2.5)
    assert loads(record["C1"])["live"] == {"P": 9, "M_y": 3 * 0.72 * 2.5}
    released = worked(shade, BEAM | {"carries": {"from": "S1", "moments": False}})["B1"]
    assert "T_u" not in released.results
    assert released.carries[0].how == "force"


def test_a_fixed_end_and_an_eccentricity_bend_the_column():
    carries = [{"from": "B1", "e_x": "250 mm"}]
    column = worked(CANTILEVER, COLUMN | {"carries": carries, "self_weight": False})["C1"]
    assert loads(column) == {"dead": {"P": 40, "M_x": 40 + 10}, "live": {"P": 20, "M_x": 20 + 5}}
    assert value(column, "M_ux", "kN*m") == near(1.5 * 75)


def test_imposed_load_is_also_tried_on_one_side_alone():
    sides = [{"from": "B1.A", "e_x": "200 mm"}, {"from": "B1.B", "e_x": "-200 mm"}]
    column = worked(LOADED, COLUMN | {"carries": sides, "self_weight": False})["C1"]
    assert loads(column)["live"] == [{"P": 50}, {"P": 25, "M_x": 5}, {"P": 25, "M_x": -5}]


def test_patterns_do_not_multiply_down_a_building():
    sides = [{"from": "B1.A", "e_x": "200 mm"}, {"from": "B1.B", "e_x": "-200 mm"}]
    stack = [COLUMN | {"id": f"C{n}", "bars": "8-20", "carries": sides + [f"C{n - 1}"] * bool(n)} for n in range(6)]
    live = [load.actions for load in worked(LOADED, *stack)["C5"].reactions[0].loads if load.case == "live"]
    assert len(live) <= 12
    assert max(each["P"] for each in live) == near(300)
    assert max(each.get("M_x", 0) for each in live) == near(30)


def test_a_columns_shear_follows_from_its_end_moments():
    ends = {"dead": {"P": "500 kN"}, "wind_x": {"M_x": {"top": "40 kNm", "bottom": "-50 kNm"}}}
    assert loads(worked(COLUMN | {"loads": ends})["C1"])["wind_x"] == {"P": 0, "M_x": -50, "V_x": -30}
    ends["wind_x"]["V_x"] = "35 kN"
    assert loads(worked(COLUMN | {"loads": ends})["C1"])["wind_x"] == {"P": 0, "M_x": -50, "V_x": -35}
    direct = {"P_u": "900 kN", "M_ux": {"top": "60 kNm", "bottom": "30 kNm"}, "curvature": "double"}
    assert loads(worked(COLUMN | direct)["C1"]) == {"dead": {"P": 600}, "live": {"P": 0, "M_x": 20, "V_x": 20}}


def test_a_pinned_base_hands_on_its_shear_and_no_moment():
    top = {"dead": {"P": "500 kN"}, "wind_x": {"M_x": {"top": "60 kNm", "bottom": "0 kNm"}, "signed": True}}
    column = worked(COLUMN | {"loads": top, "base": "pinned"})["C1"]
    assert (loads(column)["wind_x"], column.status) == ({"P": 0, "V_x": -20}, "pass")
    doubtful = worked(WINDY | {"base": "pinned"})["C1"]
    assert (loads(doubtful)["wind_x"], status(doubtful, "base_shear")) == ({"P": 150}, "not_checked")


def test_shear_from_above_adds_moment_only_where_the_storey_sways():
    upper = COLUMN | {"loads": {"dead": {"P": "300 kN"}, "wind_x": {"M_x": "30 kNm", "V_x": "10 kN"}}}
    lower = COLUMN | {"id": "C2", "carries": "C1"}
    assert loads(worked(upper, lower)["C2"])["wind_x"] == {"P": 0, "M_x": 30, "V_x": 10}
    swaying = lower | {"ends": "fixed_guided_sway", "b": "350 mm"}
    assert loads(worked(upper, swaying)["C2"])["wind_x"] == {"P": 0, "M_x": 60, "V_x": 10}


def test_an_unbraced_slender_columns_additional_moment_goes_down():
    slender = COLUMN | {"b": "400 mm", "D": "400 mm", "length": "4 m", "ends": "fixed_free", "P": "300 kN"}
    record = worked(slender, PAD | {"carries": "C1", "D": "500 mm"})
    e_a = 0.4 / 2000 * 20**2
    assert value(record["F1"], "M_ubL", "kN*m") == near(450 * e_a)
    assert value(record["F1"], "q_net_max", "kN/m**2") == near(300 / 5.28 * (1 + 6 * e_a / 2.4 + 6 * e_a / 2.2))
    braced = worked(slender | {"ends": "pinned_pinned", "length": "8 m"}, PAD | {"carries": "C1"})
    assert value(braced["F1"], "q_net_max", "kN/m**2") == near(300 / 5.28)


def test_factored_combinations_go_down_with_gravity_loads_beside_them():
    listed = [
        {"name": "1.5 (D + L)", "P_u": "1200 kN"},
        {"name": "1.2 (D + L + W)", "P_u": "1080 kN", "M_ux": "96 kNm"},
    ]
    footing = worked(LOADED, COLUMN | {"loads": listed}, PAD | {"carries": ["C1", "B1.A"]})["F1"]
    assert value(footing, "P_u", "kN") == near(1200 + 1.5 * 75)
    assert value(footing, "q_net_max", "kN/m**2") == near(975 / 5.28 + 6 * 80 / (2.2 * 2.4**2))


def test_a_wall_carries_a_stair_and_a_beam_and_needs_its_own_weight():
    wall = {"id": "W1", "type": "wall_footing", "wall": "230 mm", "sbc": "150 kN/m2"}
    wall["carries"] = ["S1.A", {"from": "B1.A", "over": "1.5 m"}]
    assert status(worked(SLAB, LOADED, wall)["W1"], "wall_weight") == "not_checked"
    footing = worked(SLAB, LOADED, wall | {"P": "30 kN/m"})["W1"]
    assert (value(footing, "P", "kN/m"), footing.status) == (near(30 + 11.625 + 50), "pass")


def test_a_landing_carries_its_flight():
    landing = SLAB | {"id": "L1", "width": "1.5 m", "carries": "S1.A"}
    assert value(worked(SLAB, landing)["L1"], "w_u", "kN/m**2") == near(1.5 * (7.75 + 11.625 / 1.5))
    across = worked(SLAB, landing | {"carries": {"from": "S1.A", "at": "1 m"}})["L1"]
    assert value(across, "w_B", "kN/m") == near(11.625 * (1 + 1 / 3))


def test_a_beam_under_a_column_with_wind_is_incomplete():
    beam = worked(WINDY, BEAM | {"D": "1200 mm", "b": "600 mm", "carries": {"from": "C1", "at": "2.5 m"}})["B1"]
    assert value(beam, "R_A", "kN") == near(400)
    assert status(beam, "load_path") == "not_checked"


def test_load_over_the_supports_reaches_them():
    spans = {"clear_span": ["4 m"] * 3, "support_width": "450 mm"}
    beam = member(type="beam", **spans, b="230 mm", D="450 mm", self_weight=False, dead="30 kN/m")
    assert sum(value(beam, f"R_{at}", "kN") for at in "ABCD") == near(30 * 13.35)
    slab = member(type="one_way_slab", **spans, D="200 mm", live="0 kN/m2", analysis="elastic")
    assert sum(value(slab, f"w_{at}", "kN/m") for at in "ABCD") == near(5 * 13.35)
    stair = member(type="stair", clear_span="3 m", support_width="400 mm", waist="160 mm", live="4 kN/m2")
    assert 2 * value(stair, "w_A_live", "kN/m") == near(4 * 3.4)
    panel = member(
        type="two_way_slab", clear_x="3 m", clear_y="4 m", support_width="400 mm", D="140 mm", live="4 kN/m2"
    )
    edges = value(panel, "w_long_mean_live", "kN/m") * 4.4 + value(panel, "w_short_mean_live", "kN/m") * 3.4
    assert 2 * edges == near(4 * 3.4 * 4.4)


def test_the_take_down_names_each_carrier_and_what_nothing_carries():
    record = worked(SLAB, BEAM | {"carries": "S1.A"}, COLUMN | {"loads": "=B1.R_A"}, PAD | {"carries": "C1"})
    assert {each.name: each.carried_by for each in handed(record)} == {
        "S1.A": "B1",
        "S1.B": "Nothing; it equals S1.A",
        "B1.A": "C1 (by formula)",
        "B1.B": "Nothing; it equals B1.A",
        "C1": "F1",
    }
    assert uncarried(record) == "No member of this project carries S1.B, B1.B."
    assert not handed(worked(SLAB, LOADED))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (COLUMN | {"carries": "B1"}, "B1 has several supports; write one of B1.A, B1.B"),
        (COLUMN | {"carries": "B1.C"}, "no support or edge 'C'"),
        (COLUMN | {"carries": "B7.A"}, "there is no member 'B7'; use one of"),
        (COLUMN | {"carries": "S1.A"}, "is a line load; give the length carried"),
        (COLUMN | {"carries": "0 * B1.A"}, "no load at all"),
        (COLUMN | {"carries": []}, "is empty"),
        (COLUMN | {"carries": {"from": ["B1.A"]}}, "needs a member or one of its supports"),
        (COLUMN | {"id": "C2", "carries": "C2"}, "circle: C2 → C2"),
        (BEAM | {"id": "B2", "carries": "B1.A"}, "like {from: B1.A, at: 2 m}"),
        (BEAM | {"id": "B2", "carries": {"from": "B1.A", "at": "7 m"}}, "at most 5 m"),
        (BEAM | {"id": "B2", "carries": {"from": "S1.A", "at": "2 m"}}, "is for a force"),
        (PAD | {"carries": "B1.A"}, "column: is missing"),
        (PAD | {"carries": "2 * C0"}, "only one column"),
        (PAD | {"carries": "C0", "column": "400 x 400 mm"}, "differs from the 300 mm × 500 mm of C0"),
    ],
)
def test_faulty_carries(keys, message):
    with pytest.raises(InputError, match=message):
        project(SLAB, LOADED, COLUMN | {"id": "C0", "P": "500 kN"}, keys)


@pytest.mark.parametrize("spelled", ["B1.A * 2", "2 x B1.A", "B1.A+B1.B", "B1.A,B1.B", ["B1.A + B1.B"], "=2 * B1.R_A"])
def test_spellings_of_two_reactions(spelled):
    column = worked(LOADED, COLUMN | {"carries": spelled, "self_weight": False})["C1"]
    assert value(column, "P", "kN") == near(30 * 5)
