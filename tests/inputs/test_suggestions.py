"""A hint must not lead to a key that means something else."""

import pytest

from calcdoc.inputs.problems import suggestion
from tests.support import refusal


def test_keys_that_are_equally_near_are_all_offered():
    assert suggestion("M_uL", ["P_u", "M_ux", "M_uy"]) == "did you mean 'M_ux' or 'M_uy'?"


@pytest.mark.parametrize("type", ["beam", "one_way_slab", "stair"])
def test_ends_leads_to_support(type):
    assert "support: fixed" in refusal(type=type, span="3 m", ends="fixed")
