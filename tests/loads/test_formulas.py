"""A formula still gives its value, but its member cannot pass without what it leaves behind."""

import pytest

from calcdoc.inputs.problems import InputError
from tests.loads.test_carries import BEAM, CANTILEVER, COLUMN, LOADED, M25, PANEL, SLAB, WINDY
from tests.support import calcdoc, member, project, status, value, write_project

PAD = {"id": "F1", "type": "isolated_footing", "column": "=C1", "sbc": "200 kN/m2"}
AXIAL = COLUMN | {"P": "900 kN"}
BENT = COLUMN | {"P_u": "1200 kN", "M_ux": "120 kNm"}
GRAVITY = COLUMN | {"loads": {"dead": {"P": "500 kN"}, "live": {"P": "300 kN"}}}
RELAY = {"id": "K", "type": "calc", "given": {"a": "=C1.P"}, "steps": [{"let": "P", "formula": "a", "unit": "kN"}]}
BARE_LIST = COLUMN | {"loads": {"dead": [{"P": "450 kN"}, {"P": "400 kN"}]}}
SLENDER = AXIAL | {"b": "500 mm", "length": "4 m", "ends": "fixed_free"}
TWO_SPANS = {key: item for key, item in LOADED.items() if key != "span"} | {"spans": ["5 m", "5 m"]}


def reasons(record, id):
    return " ".join(check.reason for check in record.checks if check.id == id)


@pytest.mark.parametrize(
    ("above", "keys", "left"),
    [
        ([WINDY], PAD | {"loads": "=C1.P"}, "wind along x. Write carries: C1"),
        ([WINDY], PAD | {"P_u": "=C1.P_u"}, "a greater load than its `P_u`"),
        ([WINDY, RELAY], PAD | {"P": "=K.P"}, "wind along x"),
        ([WINDY], PAD | {"P": "=passed"}, "wind along x"),
        ([WINDY], COLUMN | {"id": "F1", "P": "=C1.P"}, "wind along x"),
        ([WINDY], PAD | {"loads": [{"P_u": "=1.5 * C1.P"}, {"P_u": "=1.5 * C1.P_dead"}]}, "wind along x"),
        ([WINDY, COLUMN | {"id": "C2", "loads": "=C1.P"}], PAD | {"loads": "=C2.P"}, "Mend C2 first"),
        ([BARE_LIST], {"id": "F1", "type": "isolated_footing", "carries": "C1", "sbc": "200 kN/m2"}, "Mend C1 first"),
        (
            [CANTILEVER, CANTILEVER | {"id": "B2"}],
            COLUMN | {"id": "F1", "carries": "B1.A", "loads": "=B2.R_A"},
            "a moment. Write carries: B2.A",
        ),
        ([TWO_SPANS], COLUMN | {"id": "F1", "P_u": "=B1.V_uBA"}, "a greater load than that shear"),
        ([PANEL], BEAM | {"id": "F1", "dead": "=S2.w_long_mean"}, "the shape of its load"),
        ([BENT], PAD | {"P_u": "=C1.P_u"}, "a moment"),
        ([BENT], PAD | {"P_u": "=C1.P_u", "M_ux": "20 kNm"}, "a moment"),
        ([GRAVITY], PAD | {"P": "=C1.P_dead"}, "its imposed load"),
        ([SLENDER], PAD | {"P": "=C1.P"}, "additional moment"),
        ([CANTILEVER], COLUMN | {"id": "F1", "loads": "=B1.R_A"}, "a moment. Write carries: B1.A"),
        ([TWO_SPANS], COLUMN | {"id": "F1", "P_u": "=B1.V_u"}, "a greater load than its `V_u`. Write carries: B1.B"),
        ([SLAB | {"support": "cantilever", "span": "1 m"}], BEAM | {"id": "F1", "dead": "=S1.w_A"}, "a moment"),
    ],
)
def test_what_is_left_behind_is_named(above, keys, left):
    values = {"values": {"passed": "=C1.P"}} if "passed" in str(keys) else {}
    below = project(*above, keys, **M25, **values)["F1"]
    assert below.status != "pass"
    assert left in reasons(below, "load_path")


@pytest.mark.parametrize(
    ("above", "keys"),
    [
        (AXIAL, {"P": "=C1.P"}),
        (AXIAL, {"P_u": "=C1.P_u"}),
        (AXIAL, {"P_u": "=1.5 * C1.P"}),
        (GRAVITY, {"loads": "=C1.P"}),
        (GRAVITY, {"P_u": "=1.5 * (C1.P_dead + C1.P_live)"}),
        (BENT, {"P_u": "=C1.P_u", "M_ux": "=C1.M_ux"}),
        (WINDY, {"loads": {"dead": {"P": "=C1.P"}, "wind_x": {"P": "150 kN", "M_L": "110 kNm"}}}),
    ],
)
def test_a_formula_that_leaves_nothing_behind_passes(above, keys):
    assert project(above, PAD | keys, **M25)["F1"].status == "pass"


@pytest.mark.parametrize(
    "formula",
    ["=C1.P", "=C1.P + 20 kN", "=2 * C1.P", "=C1.P / 2", "=max(C1.P, 5 kN)", "=passed", "=K.P", "=1.2 * C1.P"],
)
def test_a_service_result_in_a_factored_key_is_always_caught(formula):
    footing = project(AXIAL, RELAY, PAD | {"P_u": formula}, **M25, values={"passed": "=C1.P"})["F1"]
    assert "C1.P is a service value" in reasons(footing, "load_factor")


def test_the_terminal_says_what_to_write(tmp_path):
    body = """\
    members:
      - {id: C1, type: column, b: 300 mm, D: 500 mm, length: 3 m, P: 800 kN, M_x: 60 kNm}
      - {id: F1, type: isolated_footing, column: =C1, P: =C1.P, sbc: 200 kN/m2}
    """
    done = calcdoc("build", write_project(tmp_path, body), "-o", tmp_path, "--format", "json")
    assert "leaves behind a moment. Write carries: C1 in its place." in done.output


def test_a_list_under_dead_must_say_what_it_means():
    parts = [{"P": "450 kN"}, {"P": "400 kN"}, {"P": "150 kN"}]
    column = {key: item for key, item in COLUMN.items() if key != "id"}
    bare, added, either = (member(**column, loads={"dead": x}) for x in (parts, {"sum": parts}, {"either": parts}))
    assert [value(each, "P", "kN") for each in (bare, added, either)] == [450, 1000, 450]
    assert [status(bare, "load_list"), added.status, either.status] == ["not_checked", "pass", "pass"]
    footing = member(type="isolated_footing", column="400 x 400 mm", sbc="200 kN/m2", loads={"dead": parts})
    assert footing.status == "incomplete"


def test_a_beam_adds_its_list_and_has_no_alternatives():
    parts = ["10 kN/m", "5 kN/m"]
    for dead in (parts, {"sum": parts}):
        assert value(project(BEAM | {"dead": dead})["B1"], "w_u", "kN/m") == 22.5
    with pytest.raises(InputError, match="all act together"):
        project(BEAM | {"dead": {"either": parts}})
