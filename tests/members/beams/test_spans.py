import pytest
from pytest import approx

from calcdoc.engine import const
from calcdoc.engine.units import kN_m, m
from calcdoc.members.spans.loads import Form, loaded_span
from tests.support import member, project, refusal, status, value

L = const(6, m)
FORMS = [
    *(Form(shape, L) for shape in ("uniform", "triangular", "rising", "falling")),
    Form("trapezoidal", L, const(2, m)),
    Form("partial", L, const(1, m), const(4, m)),
    Form("point", L, const(2.5, m)),
]
BEAM = {"type": "beam", "b": "300 mm", "D": "600 mm", "d": "550 mm", "self_weight": False}


@pytest.mark.parametrize("form", FORMS + [form.mirrored() for form in FORMS[2:]], ids=lambda form: form.shape)
def test_printed_statics_agree_with_the_numerical_ones(form):
    w = const(7, kN_m)
    span = loaded_span(L, [(form, w)])
    assert form.force(w).value == approx(span.total)
    assert [form.moment_about(w, end).value for end in (0, 1)] == approx([span.about_left, span.about_right])
    assert [form.reaction(w, end).value * 6000 for end in (0, 1)] == approx([span.about_right, span.about_left])
    for x in (0.5, 1.5, 3, 4.5, 5.9):
        terms = form.before(w, const(x, m))
        assert ([term.value for term in terms] if terms else [0, 0]) == approx(span.before(1000 * x))


@pytest.mark.parametrize(
    ("keys", "sagging", "hogging", "shear"),
    [
        ({"support": "simple"}, 135, 0, 90),
        ({"support": "fixed"}, 45, 90, 90),
        ({"support": "propped"}, 75.94, 135, 112.5),
        ({"support": "cantilever", "span": "3 m"}, 0, 135, 90),
        ({"live": {"w": "20 kN/m", "shape": "triangular"}}, 90, 0, 45),
        ({"live": {"w": "20 kN/m", "ramp": "2 m"}}, 115, 0, 60),
        ({"live": {"w": "20 kN/m", "end": "3 m"}}, 75.94, 0, 67.5),
        ({"live": {"w": "20 kN/m", "shape": "rising"}}, 69.28, 0, 60),
        ({"live": "0", "point_loads": {"at": "2 m", "dead": "60 kN"}}, 120, 0, 60),
        ({"live": "0", "support": "fixed", "point_loads": {"at": "2 m", "dead": "60 kN"}}, 53.33, 80, 66.67),
        ({"overhang_right": "2 m"}, 135, 60, 100),
        ({"span": None, "spans": ["6 m"] * 3}, 109.35, 126, 111),
    ],
)
def test_actions_of_standard_cases(keys, sagging, hogging, shear):
    keys = {
        key: given for key, given in (BEAM | {"span": "6 m", "live": "20 kN/m"} | keys).items() if given is not None
    }
    record = member(**keys)
    found = [value(record, "M_u_sag", "kN*m"), value(record, "M_u_hog", "kN*m"), value(record, "V_u", "kN")]
    assert found == approx([sagging, hogging, shear], rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "spans"),
    [
        ({"clear_span": "5 m", "support_width": "700 mm"}, {"l_eff": 5.55}),
        ({"clear_span": "5 m"}, {"l_eff": 5.55}),
        ({"clear_span": "2 m", "support": "cantilever"}, {"l_eff": 2.275}),
        ({"clear_span": ["5 m"] * 3, "support_width": "300 mm"}, {"l_AB": 5.3, "l_BC": 5.3}),
        ({"clear_span": ["5 m"] * 3, "support_width": "450 mm"}, {"l_AB": 5.225, "l_BC": 5}),
    ],
)
def test_effective_span(keys, spans):
    record = member(**BEAM, live="10 kN/m", **keys)
    assert {name: value(record, name, "m") for name in spans} == approx(spans)


def test_a_load_at_the_tip_of_a_clear_cantilever_stays_at_the_tip():
    record = member(**BEAM, support="cantilever", clear_span="2 m", point_loads={"at": "2 m", "live": "20 kN"})
    assert value(record, "M_u", "kN*m") == approx(30 * 2.275)


def test_reactions_keep_dead_and_imposed_load_apart():
    record = member(**BEAM, spans=["6 m", "6 m"], dead="20 kN/m", live="16 kN/m")
    expected = {"R_A_dead": 45, "R_A_live": 42, "R_A": 87, "R_B_dead": 150, "R_B_live": 120, "R_C": 87}
    assert {name: value(record, name, "kN") for name in expected} == approx(expected)


def test_a_support_that_may_lift_is_reported():
    keys = BEAM | {"span": "4 m", "overhang_right": "2 m", "dead": "5 kN/m", "live": "30 kN/m"}
    assert (member(**keys).status, status(member(**keys), "uplift")) == ("incomplete", "not_checked")
    assert status(member(**keys | {"dead": "40 kN/m"}), "uplift") == "pass"
    record = member(**keys, held_down=True)
    assert record.status == "pass"
    assert value(record, "R_A_uplift", "kN") == approx(2 * (2.5 + 15) - 0.9 * 10)
    assert any(step.kind == "warning" and "hold the beam down" in step.note for step in record.steps)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"span": "6 m", "support": "continuous"}, "two or more spans"),
        ({"spans": ["6 m", "6 m"], "support": "simple"}, "for one span"),
        ({"span": "3 m", "support": "cantilever", "overhang_right": "1 m"}, "overhang_right"),
        ({"span": "6 m", "point_loads": {"at": "7 m", "dead": "5 kN"}}, "at most 6 m"),
        ({"spans": ["6 m", "6 m"], "point_loads": {"at": "2 m", "dead": "5 kN"}}, "which span"),
        ({"spans": ["6 m", "6 m"], "dead": {"w": "5 kN/m", "spans": "3"}}, "no span called 3"),
        ({"span": "6 m", "dead": {"w": "5 kN/m", "ramp": "4 m"}}, "at most 3 m"),
        ({"span": "6 m", "dead": {"w": "5 kN/m", "shape": "triangular", "start": "1 m"}}, "for a partial load"),
        ({"span": "1.1 m"}, "deep beam"),
    ],
)
def test_unclear_spans_and_loads_are_refused(keys, words):
    assert words in refusal(**BEAM, live="10 kN/m", **keys)


def test_loads_may_be_other_members_results():
    carried = BEAM | {"span": "4 m", "dead": "10 kN/m", "live": "5 kN/m"}
    girder = BEAM | {"span": "6 m", "dead": ["=X1.w_dead", {"w": "=2 * X1.w_dead", "shape": "triangular"}]}
    girder["point_loads"] = {"at": "3 m", "dead": "=X1.R_A_dead", "live": "=X1.R_B_live"}
    record = project(carried, girder).members[1]
    assert [value(record, name, "kN") for name in ("R_A_dead", "R_B_live")] == approx([30 + 30 + 10, 5])


def test_supports_of_different_widths():
    keys = {"type": "beam", "b": "230 mm", "D": "450 mm", "d": "400 mm", "dead": "15 kN/m", "live": "6 kN/m"}
    record = member(**keys, clear_span=["5 m", "4 m", "4 m"], support_width=["230 mm", "450 mm", "500 mm", "350 mm"])
    # AB has a narrow support, so cl. 22.2 a holds; the others lie between wide ones.
    assert [value(record, name, "m") for name in ("l_AB", "l_BC", "l_CD")] == pytest.approx([5.34, 4, 4.175])
    assert "one for each support, which is 2" in refusal(**keys, span="5 m", support_width=["230 mm"] * 3)
