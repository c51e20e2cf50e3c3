"""A member's loads in the form in which it hands them on."""

from collections.abc import Mapping, Sequence

from calcdoc.engine.digits import tidy
from calcdoc.engine.reactions import CaseLoad
from calcdoc.engine.units import kN, kNm, m
from calcdoc.loads.actions import AXIAL
from calcdoc.loads.combining import Loading

_TRACE = 1e-9
"""In kN and m: what is left where actions cancel."""


def case_load(case: str, actions: Mapping[str, float], *, per_length: bool = False) -> CaseLoad:
    """From actions in N and mm."""
    scale = m.factor if per_length else 1
    values = {key: scale * value / (kNm if key.startswith("M") else kN).factor for key, value in actions.items()}
    kept = {key: tidy(value) if abs(value) > _TRACE else 0.0 for key, value in values.items()}
    kept = {key: value for key, value in kept.items() if value or key == "P"}
    return CaseLoad(case=case, actions=kept)


def handed_on(
    loading: Loading, names: Mapping[str, Sequence[str]], *, weight: float = 0, per_length: bool = False
) -> tuple[CaseLoad, ...]:
    """`names` gives the member's own names for each moment and shear. `weight` joins the dead load."""
    found = []
    for row in loading.rows:
        actions = {"P": row.amount(*AXIAL) + (weight if row.case == "dead" else 0)}
        # A guess is settled here, since an offset or a further load could give the case a negative value below.
        signs = "unsigned" if loading.is_unsigned(row) and len(row.values) > 1 else row.signs
        for action, own in names.items():
            amounts = [row.amount(name) for name in own]
            actions[action] = sum(map(abs, amounts) if signs == "unsigned" else amounts)
        marks = {"set": row.set, "name": "" if row.case else row.name, "factor": row.factor, "signs": signs}
        found.append(case_load(row.case, actions, per_length=per_length).model_copy(update=marks))
    weighed = {row.set for row in loading.rows if row.case == "dead"}
    for unweighed in dict.fromkeys(row.set for row in loading.rows if weight and row.set not in weighed):
        found.append(case_load("dead", {"P": weight}).model_copy(update={"set": unweighed}))
    # Alternatives that differed only at a column's top are now alike.
    return tuple({repr(load): load for load in found}.values())
