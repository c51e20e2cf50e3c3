"""`loads: =…`, which is one formula taken once over the dead parts and once over the imposed parts."""

from collections.abc import Iterator, Mapping

from calcdoc.engine import Expr, Symbol, const, total
from calcdoc.engine.expression import Operation
from calcdoc.inputs.nodes import Keys, Text

_SHARES = ("dead", "live")


class Share(Text):
    """A formula of which only the dead or only the imposed part is wanted."""

    case: str


def split_loads(keys: Keys) -> Keys:
    """`loads: =B1.R_A + B2.R_B` stands for that sum of dead parts and that sum of imposed parts."""
    formula = keys.get("loads")
    if not isinstance(formula, Text) or not formula.startswith("="):
        return keys
    loads = Keys(formula.place)
    for case in _SHARES:
        share = Share(formula)
        share.place, share.case = formula.place, case
        loads[case] = Keys(formula.place, {"P": share})
    return Keys(keys.place, keys | {"loads": loads})


def signed_terms(formula: Expr, sign: int = 1) -> Iterator[tuple[int, Expr]]:
    if isinstance(formula, Operation) and formula.operator in ("+", "-"):
        yield from signed_terms(formula.operands[0], sign)
        yield from signed_terms(formula.operands[1], sign if formula.operator == "+" else -sign)
    else:
        yield sign, formula


def share_of(formula: Expr, sources: Mapping[str, tuple[str, str]], case: str) -> Expr:
    """The terms that belong to one case. A term with no member's load in it, such as a wall's weight, is dead."""
    kept = []
    for sign, term in signed_terms(formula):
        loads = _cases_in(term, sources)
        if len(loads) > 1:
            raise ValueError("write it as a sum with one member's load in each term, or give dead and live separately")
        if (loads[0] if loads else "dead") == case:
            kept.append(term if sign > 0 else -term)
    return total(*kept) if kept else const(0)


def _cases_in(term: Expr, sources: Mapping[str, tuple[str, str]]) -> list[str]:
    """The case of each load in a term. One that is not simply multiplied counts twice, and so is refused."""
    if isinstance(term, Operation):
        found = [_cases_in(operand, sources) for operand in term.operands]
        if term.operator in ("*", "neg") or (term.operator == "/" and not found[1]):
            return [case for cases in found for case in cases]
        if term.operator in ("+", "-") and len(found[0]) == 1 and found[0] == found[1]:
            return found[0]
        return [case for cases in found for case in cases] * 2
    if not isinstance(term, Symbol) or term.name not in sources:
        return []
    id, result = sources[term.name]
    case = result.rpartition("_")[2]
    if case not in _SHARES and term.unit.name == "kN":
        raise ValueError(f"{id}.{result} has no dead and imposed parts; give `loads` case by case")
    return [case] * (case in _SHARES)
