"""Magnitudes, as from a response spectrum, are taken in their worst pairing of signs."""

import pytest

from tests.support import built, member, project, value, write_project

PAD = "type: isolated_footing, with: {column: 400 x 400 mm, sbc: 180 kN/m2, L: 2.3 m, B: 2.3 m, D: 600 mm}"
STAAD = "Node,L/C,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n1,1 DL,0,500,0,0,0,0\n,2 {case},80,40,0,0,0,160\n"
OTHER_NODE = "2,1 DL,0,500,0,0,0,0\n,2 {case},5,-40,0,0,0,10\n"


def base_moment(tmp_path, case, keys="", more=""):
    (tmp_path / "r.csv").write_text((STAAD + more).format(case=case))
    schedule = f"{{file: r.csv, source: staad, {PAD}, cases: {{dead: DL, earthquake_x: {case}}}{keys}}}"
    return value(built(write_project(tmp_path, f"schedules: [{schedule}]"))["F1"], "M_sL", "kN*m")


@pytest.mark.parametrize(
    ("case", "keys", "more", "adds"),
    [
        ("RSX", "", OTHER_NODE, True),
        ("Spec X", "", OTHER_NODE, True),
        ("EQX", "", "", True),
        ("EQX", ", unsigned: EQX", OTHER_NODE, True),
        ("EQX", "", OTHER_NODE, False),
        ("FIRST", "", OTHER_NODE, False),
        ("RSX", ", signed: RSX", "", False),
    ],
)
def test_the_shear_of_a_spectrum_adds_to_its_moment(tmp_path, case, keys, more, adds):
    assert base_moment(tmp_path, case, keys, more) == pytest.approx(160 + (48 if adds else -48))


@pytest.mark.parametrize(
    ("case", "said", "pairs"),
    [
        ("earthquake_x", {}, True),
        ("earthquake_x", {"signed": True}, False),
        ("wind_x", {}, True),
        ("wind_x", {"signed": True}, False),
        ("earthquake_x", {"name": "RSX", "H_B": "-0.01 kN"}, True),
        ("wind_x", {"signed": False}, True),
    ],
)
def test_typed_magnitudes_are_paired_with_a_dead_moment(case, said, pairs):
    loads = {"dead": {"P": "600 kN", "M_L": "-40 kNm"}, case: {"P": "100 kN", "M_L": "60 kNm", **said}}
    pad = member(type="isolated_footing", column="400 x 400 mm", L="2 m", B="2 m", D="500 mm", loads=loads)
    worst = 700 / 4 + 100 * 6 / 8 if pairs else 500 / 4 + 100 * 6 / 8
    assert value(pad, "q_net_max", "kN/m**2") == pytest.approx(worst, rel=1e-3)


def test_a_plain_table_with_no_negative_value_is_taken_as_magnitudes(tmp_path):
    def pressure(last):
        header = "id,loads.dead.P (kN),loads.dead.M_L (kNm),loads.wind_x.P (kN),loads.wind_x.M_L (kNm)"
        (tmp_path / "r.csv").write_text(f"{header}\nF1,600,-40,100,60\nF2,600,0,{last},10\n")
        record = built(write_project(tmp_path, f"schedules: [{{file: r.csv, {PAD}}}]"))
        return value(record["F1"], "q_net_max", "kN/m**2")

    bending = 600 / 2.3**3
    assert [pressure(50), pressure(-50)] == pytest.approx([700 / 2.3**2 + bending, 500 / 2.3**2 + bending])


def test_a_spectrums_end_moments_give_the_greatest_shear():
    moments = {"M_x": {"top": "45 kNm", "bottom": "45 kNm"}, "signed": False}
    loads = {"dead": {"P": "600 kN"}, "earthquake_x": moments}
    column = member(type="column", b="400 mm", D="400 mm", length="3 m", loads=loads)
    assert column.reactions[0].loads[-1].actions == {"P": 0, "M_x": 45, "V_x": 30}


@pytest.mark.parametrize("e_y", ["25 mm", "-25 mm"])
def test_magnitudes_stay_magnitudes_below_an_offset(e_y):
    column = {"type": "column", "b": "300 mm", "D": "500 mm", "length": "3 m", "self_weight": False}
    loads = {"dead": {"P": "700 kN", "M_x": "-60 kNm"}, "earthquake_x": {"P": "200 kN", "M_x": "100 kNm"}}
    footing = project(
        column | {"id": "C1", "loads": loads},
        column | {"id": "C2", "carries": {"from": "C1", "e_y": e_y}},
        {"id": "F1", "type": "isolated_footing", "carries": "C2", "L": "2.4 m", "B": "2 m", "D": "500 mm"},
        defaults={"concrete": "M25", "steel": "Fe500"},
    )["F1"]
    assert value(footing, "q_net_max", "kN/m**2") == pytest.approx(900 / 4.8 + 160 / 1.92 + 22.5 / 1.6)
