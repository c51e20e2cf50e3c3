"""Working a project's values and members, each after those that it refers to."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

from calcdoc.engine import Sheet
from calcdoc.engine.document import Record
from calcdoc.engine.ledger import Ledger
from calcdoc.engine.record import MemberRecord, Value
from calcdoc.inputs.models import validate
from calcdoc.inputs.nodes import Keys, place_of
from calcdoc.inputs.problems import InputError, Problem, error_at
from calcdoc.inputs.words import read_symbol
from calcdoc.project.assembling import assemble
from calcdoc.project.model import ProjectValue
from calcdoc.project.parallel import each_worked
from calcdoc.project.references import Known, Unavailable, needs
from calcdoc.project.source import Entry, Source
from calcdoc.project.working import work_member

Node = tuple[str, str]
"""("member", id) or ("value", name)."""
Cache = dict[str, MemberRecord]
Progress = Callable[[str], None]


class Run:
    def __init__(
        self, source: Source, cache: Cache | None = None, progress: Progress | None = None, cores: int = 1
    ) -> None:
        self.source, self.cache, self.progress, self.cores = source, cache, progress, cores
        self.kept: Cache = {}
        self.value_sheet = Sheet()
        self.members: dict[str, MemberRecord] = {}
        self.ids = dict.fromkeys([*source.entries, *source.unreadable])
        self.with_units = source.settings is not None and source.settings.substitution == "units"
        nodes: dict[Node, Any] = {("value", name): node for name, node in source.block("values").items()}
        nodes |= {("member", id): entry.keys for id, entry in source.entries.items()}
        relays = {
            node: keys
            for node, keys in nodes.items()
            if node[0] == "value" or not source.entries[node[1]].type.schedule
        }
        self.known = Known(self.ids, self.members, self.value_sheet.ledger.symbols, relays)
        self.graph = {node: self._needs(keys) for node, keys in nodes.items()}

    def _needs(self, keys: Any) -> list[Node]:
        members, values = needs(keys, self.ids, self.source.block("values"))
        return [*(("member", id) for id in sorted(members)), *(("value", name) for name in sorted(values))]

    def work(self) -> None:
        """Whatever depends on a faulty node is passed over, so that each fault is reported once."""
        order = self._sorter()
        while order.is_active():
            ready = order.get_ready()
            workable = [node for node in ready if node in self.graph and all(map(self._is_worked, self.graph[node]))]
            for name in (name for kind, name in workable if kind == "value"):
                with self.source.collecting():
                    self._work_value(name)
            self._work_members([self.source.entries[id] for kind, id in workable if kind == "member"])
            order.done(*ready)
        if self.cache is not None and not self.source.problems:
            self.cache.clear()
            self.cache.update(self.kept)

    def _is_worked(self, node: Node) -> bool:
        return node[1] in (self.members if node[0] == "member" else self.known.values)

    def _sorter(self) -> TopologicalSorter[Node]:
        while True:
            order = TopologicalSorter(self.graph)
            try:
                order.prepare()
            except CycleError as error:
                cycle: list[Node] = error.args[1][::-1]
                kind, name = cycle[0]
                node = self.source.entries[name].keys if kind == "member" else self.source.block("values")[name]
                message = (
                    f"these refer to each other in a circle: {' → '.join(name for _, name in cycle)}; give one a number"
                )
                self.source.problems.append(
                    Problem(place_of(node, self.source.place), message, name * (kind == "member"))
                )
                del self.graph[cycle[0]]
            else:
                return order

    def _work_value(self, name: str) -> None:
        node = self.source.block("values")[name]
        place, key = place_of(node, self.source.place), f"values, {name}"
        try:
            read_symbol(name)
            keys = node if isinstance(node, Keys) else Keys(place, {"value": node})
            given = validate(ProjectValue, keys, place, prefix=key, resolver=self.known)
            stated = given.value
            if given.unit and given.unit.dimension != stated.unit.dimension:
                raise ValueError(
                    f"it is in {stated.unit.label or 'no unit'}, and cannot be shown in {given.unit.label}"
                )
        except (ValueError, Unavailable) as error:
            raise error_at(place, str(error), key) from None
        if given.unit and given.unit is not stated.unit:
            stated = replace(stated, unit=given.unit, digits=None)
        self.value_sheet.given(str(name), stated, given.note, given.ref)

    def _signature(self, entry: Entry) -> str:
        """Everything that a member's record depends on."""
        inputs = (entry.keys, entry.remarks, entry.unchecked, self.known.used_by(entry.keys))
        return repr((inputs, entry.type.example, self.source.units, self.with_units))

    def _work_member(self, entry: Entry) -> MemberRecord | InputError:
        try:
            return work_member(entry, self.source.units, Ledger(units=self.with_units), self.known)
        except InputError as error:
            return error
        except Exception as error:
            error.add_note(f"in member {entry.id} at {entry.keys.place}")
            raise

    def _work_members(self, entries: list[Entry]) -> None:
        signatures = {entry.id: self._signature(entry) for entry in entries} if self.cache is not None else {}
        cache = self.cache or {}
        self.members |= {id: cache[signature] for id, signature in signatures.items() if signature in cache}
        for outcome in each_worked(
            self._work_member, [entry for entry in entries if entry.id not in self.members], self.cores
        ):
            if isinstance(outcome, InputError):
                self.source.problems += outcome.problems
            else:
                self.members[outcome.id] = outcome
            if self.progress:
                self.progress(f"Worked {len(self.members)} of {len(self.source.entries)} members")
        self.kept |= {signature: self.members[id] for id, signature in signatures.items() if id in self.members}

    def values(self) -> tuple[Value, ...]:
        return tuple(step for step in self.value_sheet.ledger.steps if isinstance(step, Value))


def run_project(source: Source, cache: Cache | None = None, progress: Progress | None = None, cores: int = 1) -> Record:
    """`cache` holds the last run's members, of which those with unchanged input are not worked again."""
    run = Run(source, cache, progress, cores)
    run.work()
    members: Mapping[str, MemberRecord] = run.members
    return assemble(source, [members[id] for id in source.entries if id in members], run.values())
