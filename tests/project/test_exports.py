"""The tables here are made up, in the layouts that ETABS and STAAD.Pro export."""

import pytest

from calcdoc.inputs.problems import InputError
from calcdoc.project.loading import read_project
from tests.support import assert_replays, built, value, write_project

REACTIONS = """\
TABLE:  Joint Reactions
Story,Label,Unique Name,Output Case,Case Type,Step Type,Step Number,FX,FY,FZ,MX,MY,MZ
,,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
Base,1,3,Dead,LinStatic,,,0,0,500,0,0,0
Base,1,3,SDL,LinStatic,,,0,0,100,0,0,0
Base,1,3,Live,LinStatic,,,0,0,200,0,0,0
Base,1,3,Modal,LinModEigen,Mode,1,9999,9999,9999,0,0,0
Base,1,3,EQX,LinStatic,Step By Step,1,-20,0,-50,0,-40,1e-14
Base,1,3,EQX,LinStatic,Step By Step,2,-20.0000000001,0,-50,0,-40,0
Base,1,3,EQX,LinStatic,Step By Step,3,-22,0,-55,0,-44,0
Base,1,3,EQY,LinStatic,,,0,-10,30,25,0,0
Base,1,3,RSX,LinRespSpec,Max,,20,0,50,0,40,0
Base,1,3,ULS,Combination,,,0,0,1200,0,0,0
"""
FOOTING = "type: isolated_footing, with: {column: 400 x 400 mm, sbc: 200 kPa}"
SIGNED, UNSIGNED = {"signed": "true"}, {"signed": "false"}
BEAMS = """\
TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
""" + "".join(
    f"{storey},B1,{name},{case},LinStatic,{x},0,{k * V},0,0,0,{k * M}\n"
    for storey, name, k in (("L1", 7, 1), ("L2", 8, 0.5))
    for case, forces in (("Dead", ((-40, -30), (0, 20), (40, -30))), ("EQ", ((10, 50), (10, 0), (10, -50))))
    for x, (V, M) in zip((0, 2.5, 5), forces, strict=True)
)
SECTION = "type: beam_section, with: {b: 300 mm, D: 500 mm}"


def source(tmp_path, table, keys, program="etabs"):
    (tmp_path / "model.csv").write_text(table)
    return write_project(tmp_path, f"schedules:\n  - {{file: model.csv, source: {program}, {keys}}}\n")


def loads(path, id):
    """What reaches a member, in kN and kN·m."""

    def plain(node):
        if isinstance(node, dict):
            return {key: plain(item) for key, item in node.items()}
        return (
            list(map(plain, node))
            if isinstance(node, list)
            else node
            if isinstance(node, str)
            else node.value / node.unit.factor
        )

    read = read_project(path)
    assert not read.problems
    return plain(read.entries[id].keys["loads"])


def words(member):
    return " ".join(
        f"{step.note} {getattr(step, 'text', '')} {getattr(step, 'rows', '')}"
        for step in member.steps
        if step.kind != "check"
    )


def test_reactions_are_reversed_summed_and_kept_apart(tmp_path):
    path = source(
        tmp_path, REACTIONS, FOOTING + ", cases: {dead: [Dead, SDL], live: live, earthquake_x: EQX, earthquake_y: EQY}"
    )
    assert loads(path, "F1") == {
        "dead": [{"P": 600}],
        "live": [{"P": 200}],
        "earthquake_x": [{"P": -50, "M_L": 40, "H_L": 20, **SIGNED}, {"P": -55, "M_L": 44, "H_L": 22, **SIGNED}],
        "earthquake_y": [{"P": 30, "M_B": 25, "H_B": 10, **SIGNED}],
    }
    record = built(path)
    assert value(record["F1"], "P", "kN") == 800
    assert "model.csv, rows 4–5" in words(record["F1"])
    assert "`L` lies along X" in words(record["F1"])
    assert record.notices == ("These cases of model.csv are not used: RSX.",)


def test_a_spectrum_is_read_as_magnitudes(tmp_path):
    path = source(tmp_path, REACTIONS, FOOTING + ", cases: {dead: Dead, earthquake_x: RSX}, along: Y")
    assert loads(path, "F1")["earthquake_x"] == [{"P": 50, "M_B": 40, "H_B": 20, **UNSIGNED}]
    assert "worst pairing of signs" in words(built(path)["F1"])


def test_an_envelope_of_combinations_is_tried_in_every_pairing_with_its_greatest_shear(tmp_path):
    table = "Story,Column,Output Case,Step Type,Station,P,M2,M3\n,,,,m,kN,kN-m,kN-m\n"
    table += "L1,C1,U,Max,0,-500,0,60\nL1,C1,U,Max,3,-500,0,45\nL1,C1,U,Min,0,-900,0,-30\nL1,C1,U,Min,3,-900,0,-45\n"
    found = loads(source(tmp_path, table, "type: column, combinations: U"), "C1-L1")
    pairs = {(each["P_u"], each["M_ux"]["bottom"], each["V_ux"]) for each in found}
    assert pairs == {(P, *bending) for P in (500, 900) for bending in ((60, 35), (-30, -35))}


def test_an_older_export_in_tonnes(tmp_path):
    table = "Story,Joint Label,Load Case/Combo,FX,FY,FZ,MX,MY,MZ\n,,,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m\n"
    table += (
        "Base,7,Dead,0,0,50,0,0,0\nBase,7,W Max,0,0,2,0,0,0\nBase,7,W Min,0,0,-1,0,0,0\nBase,7,Modal 1,0,0,9,0,0,0\n"
    )
    found = loads(source(tmp_path, table, FOOTING + ", cases: {dead: Dead, wind_x: W}"), "F7")
    assert [each["P"] for each in found["dead"] + found["wind_x"]] == pytest.approx([490.3325, 19.6133])


@pytest.mark.parametrize(
    ("table", "keys", "message"),
    [
        (REACTIONS, FOOTING, "the table has: Dead, SDL, Live, EQX, EQY, RSX, ULS"),
        (REACTIONS, FOOTING + ", cases: {dead: Daed}", "did you mean 'Dead'"),
        (REACTIONS, FOOTING + ", cases: {dead: Dead, live: Modal}", "mode shapes"),
        (REACTIONS, FOOTING + ", cases: {dead: Dead, live: Dead}", "named twice"),
        (
            REACTIONS.replace(",500,", ",,"),
            FOOTING + ", cases: {dead: Dead}",
            r"row 4, column J\): FZ: this cell is empty",
        ),
        (REACTIONS.replace("kN,kN,kN,", ",,,"), FOOTING + ", cases: {dead: Dead}", "needs the unit"),
        (
            REACTIONS + "Base,2,4,Dead,LinStatic,,,0,0,5,0,0,0\n",
            FOOTING + ", cases: {dead: Dead, live: Live}",
            "lacks rows",
        ),
        (BEAMS, SECTION + ', id: "{Beam}", cases: {dead: Dead}', "labels repeat on each storey"),
    ],
    ids=lambda item: item[-20:],
)
def test_faults(tmp_path, table, keys, message):
    with pytest.raises(InputError, match=message):
        built(source(tmp_path, table, keys))


def test_a_beam_takes_its_envelope_by_table_18(tmp_path):
    keys = SECTION + ", cases: {dead: Dead, earthquake_x: EQ}"
    record = built(source(tmp_path, BEAMS, keys))
    assert [member.id for member in record.members] == ["B1-L1", "B1-L2"]
    # 1.5 (30 + 50) hogging, 1.5 × 50 − 0.9 × 30 sagging, and 1.5 (40 + 10).
    assert [record["B1-L1"].inputs[key] for key in ("M_u", "M_u_reverse", "V_u")] == ["−120 kN·m", "48 kN·m", "−75 kN"]
    assert_replays(record["B1-L1"])
    (group,) = built(source(tmp_path, BEAMS, keys + ", group_by: Beam")).members
    assert (group.id, group.count, group.chosen) == ("B1", 2, record["B1-L1"].chosen)


def test_a_column_is_compressed_by_a_negative_force(tmp_path):
    table = "Story,Column,Output Case,Station (mm),P (kN),M2 (kN-m),M3 (kN-m)\n"
    table += "L1,C1,ULS,0,-900,5,-40\nL1,C1,ULS,1500,-895,5,10\nL1,C1,ULS,3000,-890,5,60\n"
    path = source(tmp_path, table, "type: column, combinations: ULS, with: {b: 300 mm, D: 450 mm, length: 3 m}")
    assert loads(path, "C1-L1") == [
        {"name": "ULS", "P_u": 900, "M_ux": {"top": 60, "bottom": -40}, "M_uy": {"top": 5, "bottom": 5}}
    ]
    assert built(path).status == "pass"


STAAD = "Fx (kN)\tFy (kN)\tFz (kN)\tMx (kNm)\tMy (kNm)\tMz (kNm)\n"


def test_staad_reactions_have_y_vertical(tmp_path):
    table = "\t\tHorizontal\tVertical\tHorizontal\tMoment\nNode\tL/C\t" + STAAD
    table += "5\t1 DEAD LOAD\t0\t600\t0\t0\t0\t0\n\t2 WIND\t-10\t-20\t-4\t-8\t0\t30\n"
    found = loads(source(tmp_path, table, FOOTING + ", cases: {dead: 1, wind_x: Wind}", "staad"), "F5")
    assert found["dead"] == [{"P": 600}]
    # Wind along +X and +Z: each force adds to its own moment.
    assert found["wind_x"] == [{"P": -20, "M_L": 30, "H_L": 10, "M_B": -8, "H_B": -4, **SIGNED}]


def test_staad_end_forces_flip_at_the_far_end_and_miss_the_span(tmp_path):
    table = "Beam\tL/C\tNode\t" + STAAD + "12\t1 DL\t3\t500\t30\t0\t0\t0\t25\n\t\t4\t-490\t30\t0\t0\t0\t-20\n"
    beam = built(source(tmp_path, table, SECTION + ", cases: {dead: DL}", "staad"))["B12"]
    assert (beam.inputs["M_u"], "M_u_reverse" in beam.inputs) == ("−37.5 kN·m", False)
    assert (beam.status, beam.checks[-1].id) == ("incomplete", "span_moment")
    column = loads(source(tmp_path, table, "type: column, cases: {dead: DL}", "staad"), "C12")
    assert column == {"dead": [{"P": 500, "M_x": {"top": -20, "bottom": -25}}]}
