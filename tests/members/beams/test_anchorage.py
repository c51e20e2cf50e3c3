import pytest
from pytest import approx

from tests.support import member, status, value


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, {"L_d": 940.2, "L_dc": 752.2, "lap_tension": 940.2, "lap_compression": 752.2, "lap_direct": 1880.5}),
        ({"steel": "Fe250"}, {"L_d": 906.25}),
        ({"bundle": "3"}, {"L_d": 1128.3, "L_dc": 902.6}),
        ({"epoxy_coated": True}, {"L_d": 1175.3}),
        ({"lap_position": "top"}, {"lap_tension": 1316.3, "lap_compression": 752.2}),
        ({"concrete": "M50"}, {"L_d": 593.8, "lap_tension": 600, "lap_compression": 480}),
        ({"end": "hook"}, {"L_s": 620.2}),
    ],
)
def test_lengths(keys, expected):
    record = member(type="anchorage", bar="20 mm", **keys)
    assert {name: value(record, name, "mm") for name in expected} == approx(expected, rel=1e-3)


def test_a_bend_makes_up_a_short_anchorage():
    keys = {"type": "anchorage", "bar": "20 mm", "available": "800 mm"}
    assert [status(member(**keys, end=end), "anchorage") for end in ("straight", "bend")] == ["fail", "pass"]


def test_the_largest_bar_that_may_be_lapped_follows_the_amendment():
    keys = {"type": "anchorage", "bar": "36 mm", "lap_position": "ordinary"}
    assert [status(member(**keys, amended=amended), "lap_size") for amended in (True, False)] == ["fail", "pass"]


def test_a_bar_too_large_to_lap_fails_only_if_a_lap_is_asked_for():
    record = member(type="anchorage", bar="36 mm", available="2.5 m", concrete="M25", steel="Fe500")
    assert record.status == "pass"
    assert any(step.kind == "warning" and "weld or couple" in step.note for step in record.steps)


def test_a_hooked_lap_keeps_fifteen_diameters_straight():
    assert value(member(type="anchorage", bar="20 mm", concrete="M50", end="hook"), "lap_straight", "mm") == approx(300)
