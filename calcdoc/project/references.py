"""Values written as formulas of other members' results and the project's values: `=B1.R_A + B2.R_B`."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calcdoc.engine import Expr, Measure, Symbol, const
from calcdoc.engine.dimensions import dimension_of, require_unit
from calcdoc.engine.errors import Undefined
from calcdoc.engine.expression import Leaf, Operation
from calcdoc.engine.hand_conversions import converts_twice
from calcdoc.engine.parsing import NAME
from calcdoc.engine.reactions import Reaction, reference
from calcdoc.engine.record import MemberRecord, Origin
from calcdoc.engine.substitution import work
from calcdoc.engine.units import ONE, Unit, coherent, mm, unit
from calcdoc.inputs.formulas import read_formula
from calcdoc.inputs.limits import FORMULA_LENGTH
from calcdoc.inputs.models import match_key
from calcdoc.inputs.nodes import Keys, as_typed
from calcdoc.inputs.problems import quoted, suggestion
from calcdoc.inputs.quantities import Size
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.loads.carrying import entries, read_times
from calcdoc.project.left_behind import lacks_load
from calcdoc.project.shares import Share, share_of, signed_terms

_RESULT = re.compile(rf"\.({NAME})")
_PROSE = frozenset({"id", "title", "notes", "group", "waiver", "note", "ref", "text", "heading", "provide", "remedy"})
_LISTS = ("loads", "load_sets", "columns")
_FACTOR_IN_TEXT = re.compile(r"(?<![\w.])1\.[5-9]\d*(?![\d.]|\s*[a-zA-Z])")
_SERVICE = re.compile(
    r"(P|M|V|T|[MVH]_[xyLB]|[PR]_\d+|R_[A-Z]|P_safe|P_soil|W_c|w|w_[A-Z]|w_(self|finish|peak|long|short|dead|live)\w*)"
    r"(_top|_bottom)?(_dead|_live|_[DI]L|_[WE]L[xy])?"
)
"""The results of the built-in types that are service loads."""


class Unavailable(Exception):
    """A member stopped before it reached a result that another needs."""


def formulas_in(node: Any) -> Iterator[str]:
    if isinstance(node, str) and node.startswith("="):
        yield node[1 : FORMULA_LENGTH + 2].strip()
    elif isinstance(node, dict):
        for key, value in node.items():
            if key not in _PROSE:
                yield from formulas_in(value)
    elif isinstance(node, list):
        for item in node:
            yield from formulas_in(item)


def _references(formula: str, ids: Collection[str]) -> Iterator[tuple[int, int, str, str]]:
    """The start, end, member and result of each reference. An id may hold any sign, so the longest one wins."""
    for found in _RESULT.finditer(formula):
        dot = found.start()
        starts = [i for i in range(max(0, dot - 40), dot) if i == 0 or not re.match(r"[\w.]", formula[i - 1])]
        start = next((i for i in starts if formula[i:dot] in ids), None)
        if start is None and (word := re.search(rf"{NAME}$", formula[:dot])):
            start = word.start()
        if start is not None:
            yield start, found.end(), formula[start:dot], found[1]


def _carried_in(node: Any) -> Iterator[str]:
    """Each reaction named under `carries`, at any depth."""
    if isinstance(node, list):
        for item in node:
            yield from _carried_in(item)
    elif isinstance(node, dict):
        for key, value in node.items():
            if match_key(key, ["carries"]) != "carries":
                yield from _carried_in(value)
                continue
            for each in entries(value):
                keyed = each.items() if isinstance(each, dict) else [("from", each)]
                named = (name for inner, name in keyed if match_key(inner, ["from"]) == "from")
                yield from (read_times(name)[1] for name in named if isinstance(name, str))


def _member_and_support(name: str, ids: Collection[str]) -> tuple[str, str]:
    member, _, at = name.rpartition(".")
    return (name, "") if name in ids or not member else (member, at)


def needs(node: Any, ids: Collection[str], values: Collection[str]) -> tuple[set[str], set[str]]:
    """The members and the project's values that a node carries, or that its formulas name."""
    members, names = {_member_and_support(name, ids)[0] for name in _carried_in(node)}, set()
    for formula in formulas_in(node):
        if formula in ids and formula not in values:
            members.add(formula)
        rest = formula
        for start, end, id, _ in _references(formula, ids):
            members.add(id)
            rest = rest[:start] + " " * (end - start) + rest[end:]
        names.update(re.findall(NAME, re.sub(rf"(?<![\w.])[\d.]+\s*{NAME}", " ", rest)))
    return members.intersection(ids), names.intersection(values)


@dataclass(frozen=True)
class Known:
    """What has been worked out so far."""

    ids: Collection[str]
    members: Mapping[str, MemberRecord]
    values: Mapping[str, Symbol]
    relays: Mapping[tuple[str, str], Any] = field(default_factory=dict)
    """The input of each ("value", name) and of each ("member", id) that only passes numbers on, such as a `calc`."""
    unfactored: list[tuple[str, str]] = field(default_factory=list)
    """Each factored key, of the member being read, that was given a service value; with that value's name."""
    converted: list[tuple[str, str]] = field(default_factory=list)
    """Each key of that member whose formula seems to convert units by hand, with the reason."""

    lists_combinations: bool = False
    """Only among several combinations can a factor be less than that of gravity load."""

    def for_member(self, keys: Keys) -> "Known":
        listed = any(
            match_key(key, _LISTS) in _LISTS and isinstance(given, list) and len(given) > 1
            for key, given in keys.items()
        )
        return replace(self, unfactored=[], converted=[], lists_combinations=listed)

    def results_named(self, node: Any) -> set[tuple[str, str]]:
        """Each member and result that a node's formulas use, directly or through a relay."""
        named: set[tuple[str, str]] = set()
        seen: set[tuple[str, str]] = set()
        waiting = [node]
        while waiting:
            formulas = ["=" + formula for formula in formulas_in(waiting.pop())]
            named |= {(id, result) for formula in formulas for *_, id, result in _references(formula, self.ids)}
            members, values = needs(formulas, self.ids, self.values)
            through = {("member", id) for id in members} | {("value", name) for name in values}
            waiting += [self.relays[relay] for relay in through - seen if relay in self.relays]
            seen |= through
        return named

    def reaction(self, name: str) -> tuple[str, Reaction]:
        """`B1.A`, or `C1` for a member with only one."""
        id, at = _member_and_support(name, self.ids)
        if id not in self.members:
            form = "write each like B1.A or 2 * B1.A" if re.search(r"[\s*/()]", id) else suggestion(id, self.ids)
            raise ValueError(f"there is no member {quoted(id)}; {form}")
        member = self.members[id]
        offered = {reaction.at.lower(): reaction for reaction in member.reactions if not reaction.on_soil}
        if member.stopped and not offered:
            raise Unavailable(f"{id} stopped before it reached its reactions. Mend {id} first.")
        if not offered:
            raise ValueError(f"{id} hands on no load; only a slab, a stair, a beam or a loaded column does")
        if found := offered.get(at.lower().removeprefix("r_")) or (
            not at and len(offered) == 1 and next(iter(offered.values()))
        ):
            return id, found
        names = ", ".join(reference(id, reaction.at) for reaction in offered.values())
        fault = f"{id} has no support or edge {quoted(at)}" if at else f"{id} has several supports"
        raise ValueError(f"{fault}; write {'one of ' if len(offered) > 1 else ''}{names}")

    def quantity(self, text: str, unit: Unit | None, key: str) -> Measure:
        case = text.case if isinstance(text, Share) else ""
        formula, sources = self._read(text[1 : FORMULA_LENGTH + 2].strip(), case)
        if case:
            formula = share_of(formula, sources, case)
        if unit is None:
            dimension = dimension_of(formula)
            own = (leaf.unit for leaf in formula.leaves() if leaf.unit.dimension == dimension)
            unit = next(own, coherent(dimension, "kN", "m")) if dimension or isinstance(formula, Leaf) else ONE
        require_unit(formula, unit)
        self._require_factored(formula, sources, key)
        self.converted.extend((key, reason) for reason in self._conversions(formula, unit) if reason)
        try:
            value = formula.evaluate()
        except Undefined as error:
            raise ValueError(f"{quoted(text)} has no value: {error}") from None
        members = tuple(dict.fromkeys(id for id, _ in sources.values()))
        own_values = any(isinstance(leaf, Symbol) and leaf.name in self.values for leaf in formula.leaves())
        where = ", ".join([*members, *["the project's values"] * own_values])
        origin = Origin(text=f"From {where}:" if where else "", working=work(formula, value, unit), members=members)
        digits = formula.digits if isinstance(formula, Leaf) and formula.unit is unit else None
        return Measure(value, unit, digits, origin=origin)

    def used_by(self, node: Any) -> list[object]:
        """Every value that a node's formulas could draw on."""
        members, values = needs(node, self.ids, self.values)
        named = {(id, result) for formula in formulas_in(node) for *_, id, result in _references(formula, self.ids)}
        named |= {(formula, side) for formula in formulas_in(node) for side in ("b", "D", "diameter")}
        results = [
            (self.members[id].stopped, self.members[id].results.get(result + part))
            for id, result in sorted(named)
            if id in members
            for part in ("", "_dead", "_live")
        ]
        # What a formula leaves behind depends on every reaction of the members that it reaches.
        reached = members | {id for id, _ in self.results_named(node)}
        handed = [
            (id, member.reactions, lacks_load(member)) for id in sorted(reached) if (member := self.members.get(id))
        ]
        relayed = [self.relays.get(("value", name)) for name in sorted(values)]
        relayed += [self.relays.get(("member", id)) for id in sorted(reached)]
        return [
            *results,
            *handed,
            *relayed,
            *((self.values[name], self.values[name].amount) for name in sorted(values)),
        ]

    def size(self, text: str) -> Size:
        """`=C1` is that column's section."""
        id = text[1:].strip()
        if id not in self.members:
            raise ValueError(f"{quoted(id)} is not a member; write a column's id, like =C1; {suggestion(id, self.ids)}")
        circular = "diameter" in self.members[id].results
        b, D = (self.quantity(f"={id}.{'diameter' if circular else side}", mm, "") for side in ("b", "D"))
        return Size(b, D, circular)

    def _read(self, text: str, case: str) -> tuple[Expr, dict[str, tuple[str, str]]]:
        names: dict[str, Leaf] = dict(self.values)
        sources: dict[str, tuple[str, str]] = {}
        for start, end, id, result in reversed(list(_references(text, self.ids))):
            if case and id in self.members and f"{result}_{case}" in self.members[id].results:
                result = f"{result}_{case}"
            name = f"{result}_" + re.sub(r"\W", "", id)
            while name in self.values or sources.setdefault(name, (id, result)) != (id, result):
                name += "_"
            names[name] = self._result(name, id, result)
            text = f"{text[:start]}({name}){text[end:]}"
        return read_formula(text, names), dict(reversed(sources.items()))

    def _result(self, name: str, id: str, result: str) -> Symbol:
        if id not in self.members:
            raise ValueError(f"there is no member {quoted(id)}; {suggestion(id, self.ids)}")
        member = self.members[id]
        found = member.results.get(result)
        if found is None and member.stopped:
            raise Unavailable(f"{id} stopped before it reached `{result}`. Mend {id} first.")
        if found is None or isinstance(found.value, str):
            raise ValueError(f"{id} has no numerical result {quoted(result)}; {suggestion(result, member.results)}")
        return Symbol(name, found.value * unit(found.unit).factor, unit(found.unit))

    def _conversions(self, formula: Expr, unit: Unit) -> Iterator[str]:
        """Doubts about a formula, and about each of the project's values behind it."""
        yield converts_twice(formula, const(1, unit), {})
        waiting, seen = [formula], set()
        while waiting:
            for leaf in waiting.pop().leaves():
                if isinstance(leaf, Symbol) and leaf.name not in seen:
                    seen.add(leaf.name)
                    for text in formulas_in(self.relays.get(("value", leaf.name))):
                        waiting.append(self._read(text, "")[0])
                        if reason := converts_twice(waiting[-1], leaf, {}):
                            yield f"See the value `{leaf.name}`. {reason}"

    def _require_factored(self, formula: Expr, sources: Mapping[str, tuple[str, str]], key: str) -> None:
        if "_u" not in key:
            return
        for _, term in signed_terms(formula):
            if isinstance(term, Symbol) and term.name in sources:
                id, result = sources[term.name]
                if result.endswith(("_dead", "_live")) or f"{result}_dead" in self.members[id].results:
                    raise ValueError(
                        f"{id}.{result} is a service value and {key} a factored one; multiply it by its factor"
                    )
        self.unfactored.extend((key, name) for name in self._service_values(formula, sources))

    def _service_values(self, formula: Expr, sources: Mapping[str, tuple[str, str]]) -> Iterator[str]:
        """Those that no load factor multiplies, followed through the project's values."""
        if isinstance(formula, Operation):
            factored = any(_is_load_factor(each, listed=self.lists_combinations) for each in formula.operands)
            if formula.operator != "*" or not factored:
                for operand in formula.operands:
                    yield from self._service_values(operand, sources)
        elif isinstance(formula, Symbol) and formula.name in sources:
            id, result = sources[formula.name]
            relay = self.relays.get(("member", id))
            behind = self.results_named(relay) if relay and not _FACTOR_IN_TEXT.search(as_typed(relay)) else ()
            for member, name in sorted({(id, result), *behind}):
                if member in self.members and self.members[member].family and _SERVICE.fullmatch(name):
                    yield f"{member}.{name}"
        elif isinstance(formula, Symbol) and ("value", formula.name) in self.relays:
            for text in formulas_in(self.relays["value", formula.name]):
                yield from self._service_values(*self._read(text, ""))


def _is_load_factor(factor: Expr, *, listed: bool) -> bool:
    """A whole number counts members, and a small fraction shares a load out."""
    if isinstance(factor, Operation):
        multipliers = {"*": factor.operands, "/": factor.operands[:1]}.get(factor.operator, ())
        return any(_is_load_factor(each, listed=listed) for each in multipliers)
    assert isinstance(factor, Leaf)
    if factor.unit.dimension or factor.amount % 1 == 0:
        return False
    return factor.amount >= LOAD_FACTOR or (listed and (factor.amount == 0.9 or factor.amount >= 1.2))
