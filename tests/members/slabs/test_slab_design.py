"""What holds for every slab and stair: lean designs that pass, and no crash on the way."""

import random
from contextlib import suppress

import pytest
import yaml

from calcdoc.engine import Refused, Sheet
from calcdoc.engine.ledger import Ledger
from calcdoc.inputs.models import validate
from calcdoc.inputs.nodes import as_nodes
from calcdoc.inputs.problems import Place
from calcdoc.members.registry import member_type
from tests.members.slabs.reading import shown
from tests.support import fed_back, member, project

TYPES = ("one_way_slab", "two_way_slab", "stair")
EXAMPLES = [
    {"type": name, **yaml.safe_load(text)}
    for name in TYPES
    for text in (member_type(name).example, *member_type(name).further_examples)
]


def ordinary_slab(seed):
    pick = random.Random(seed)

    def length(low, high):
        return f"{pick.uniform(low, high):.2f} m"

    edges = ["short"] * pick.randint(0, 2) + ["long"] * pick.randint(0, 2)
    shapes = [
        {"type": "one_way_slab", "clear_span": length(1.5, 5), "support_width": "230 mm"},
        {"type": "one_way_slab", "support": "cantilever", "span": length(0.5, 2.2)},
        {"type": "one_way_slab", "spans": [length(3, 4) for _ in range(pick.randint(2, 5))]},
        {"type": "two_way_slab", "l_x": length(2.5, 6), "l_y": length(3, 8), "discontinuous": edges},
        {"type": "two_way_slab", "clear_x": length(2.5, 5), "clear_y": length(3, 8), "corners": "free"},
        {"type": "stair", "going": length(2, 3), "landing_top": length(0.8, 1.5)},
    ]
    materials = {"concrete": pick.choice(["M20", "M30"]), "steel": pick.choice(["Fe250", "Fe415", "Fe500"])}
    return shapes[seed % 6] | materials | {"finish": "1 kN/m2", "live": f"{pick.choice([2, 3, 5, 10])} kN/m2"}


@pytest.mark.parametrize("keys", EXAMPLES)
def test_examples_pass(keys):
    assert member(**keys, concrete="M25", steel="Fe500").status == "pass"


@pytest.mark.parametrize("seed", range(42))
def test_designs_pass_when_fed_back_and_are_not_thicker_than_they_need(seed):
    keys = ordinary_slab(seed)
    designed = member(**keys)
    again = fed_back(designed, **keys)
    assert (designed.status, again.status, again.chosen, again.pieces) == ("pass", "pass", {}, designed.pieces)
    D = shown(designed, "D")
    if D > 100:
        assert member(**keys | designed.chosen | {"D": f"{D - 10} mm"}).status == "fail"


@pytest.mark.parametrize("shape", range(6))
@pytest.mark.parametrize(
    "change",
    [{"live": "250 kN/m2", "D": "100 mm"}, {"D": "30 mm", "cover": "50 mm"}, {"D": "2000 mm", "cover": "10 mm"}],
)
def test_impossible_slabs_fail_without_a_crash(shape, change):
    assert member(**ordinary_slab(shape) | change).status == "fail"


@pytest.mark.parametrize("shape", range(6))
def test_no_load_at_all(shape):
    slab = member(**ordinary_slab(shape) | {"finish": "0", "live": "0", "self_weight": False})
    assert (slab.status, shown(slab, "V_u")) == ("pass", 0)


@pytest.mark.parametrize(
    ("keys", "thickest"),
    [
        # At 750 mm: 356 kN on d = 710 is 0.50 N/mm², which Table 19 gives for 0.57 % of steel.
        ({"type": "one_way_slab", "span": "4 m", "live": "100 kN/m2"}, 750),
        # At 450 mm: 214 kN on d = 420 is 0.51 N/mm², for 0.59 %.
        ({"type": "two_way_slab", "l_x": "4 m", "l_y": "5 m", "live": "60 kN/m2"}, 450),
    ],
)
def test_steel_mends_shear_where_depth_does_not(keys, thickest):
    designed = member(**keys)
    assert (designed.status, fed_back(designed, **keys).status) == ("pass", "pass")
    assert shown(designed, "D") <= thickest


def test_steel_mends_anchorage_in_a_small_support():
    keys = {"type": "stair", "support": "cantilever", "going": "1.69 m", "tread": "250 mm", "steel": "Fe500"}
    stair = member(**keys, live="4 kN/m2", finish="1 kN/m2", support_width="230 mm", support_depth="300 mm")
    # Deflection asks for d = 1690 / (7 × 1.4), or about 175 mm.
    assert stair.status == "pass" and shown(stair, "D") <= 200


def test_results_do_not_depend_on_the_units_typed():
    metric = member(type="two_way_slab", l_x="3.6576 m", l_y="4.572 m", live="3 kN/m2")
    imperial = member(type="two_way_slab", l_x="12 ft", l_y="15 ft", live="3000 N/m2")
    assert metric.chosen == imperial.chosen
    assert shown(metric, "M_ux_sag") == pytest.approx(shown(imperial, "M_ux_sag"))


def worked(keys, overrides):
    kind, place = member_type(keys["type"]), Place("test.yaml", 1)
    model = validate(kind.model, as_nodes({"id": "S", **keys}, place), place)
    ledger = Ledger(overrides=overrides)
    with suppress(Refused):
        Sheet(ledger).run(lambda sheet: kind.procedure(sheet, model))
    return ledger.symbols


@pytest.mark.parametrize(("shape", "moment"), [(0, "M_u"), (1, "M_u"), (3, "M_ux_sag")])
def test_an_overridden_load_carries_through(shape, moment):
    keys = ordinary_slab(shape)
    keys |= member(**keys).chosen
    true = worked(keys, {})
    slipped = worked(keys, {"w_u": true["w_u"].value / 1.5})
    for name in (moment, "V_u", "tau_v"):
        assert slipped[name].value == pytest.approx(true[name].value / 1.5)


def test_a_beam_can_take_its_load_from_a_slab():
    slab = {"type": "one_way_slab", "span": "3 m", "D": "140 mm", "live": "3 kN/m2"}
    beam = {"type": "beam", "span": "4 m", "self_weight": False, "dead": "=X1.w_A_dead", "live": "=X1.w_A_live"}
    assert shown(project(slab, beam).members[1], "M_u") == pytest.approx(1.5 * 6.5 * 1.5 * 4**2 / 8)
