"""The load take-down: each reaction and who carries it, and the loads that reach the foundations."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from calcdoc.engine.digits import pretty, significant
from calcdoc.engine.document import Record
from calcdoc.engine.reactions import CaseLoad, Link, Reaction, reference
from calcdoc.engine.record import MemberRecord
from calcdoc.report.parts import Cell, Item, cell, heading, paragraph, table

FOUNDATION_ACTIONS = {"P": "P", "M_x": "M_L", "V_x": "H_L", "M_y": "M_B", "V_y": "H_B"}
"""A reaction's actions, by a footing's names for them."""
_HOW = {"whole": "", "force": " (force only)", "formula": " (by formula)"}


@dataclass(frozen=True)
class Handed:
    """One reaction. `twin` is an equal one of the same member that is carried, if this is not."""

    member: MemberRecord
    reaction: Reaction
    carriers: Sequence[tuple[str, Link]]
    twin: str

    @property
    def name(self) -> str:
        return reference(self.member.id, self.reaction.at)

    @property
    def unit(self) -> str:
        return "kN/m" if self.reaction.per_length else "kN"

    def force(self, case: str) -> float | None:
        """The greatest of any alternative."""
        return max((load.actions["P"] for load in self.reaction.loads if load.case == case), default=None)

    @property
    def also(self) -> str:
        """What it has besides a dead and an imposed force."""
        reaction, loads = self.reaction, self.reaction.loads
        actions = {name[0] for load in loads for name in load.actions}
        words = [word for letter, word in (("M", "moment"), ("V", "shear")) if letter in actions]
        if reaction.e_ax or reaction.e_ay:
            words.append("additional moment")
        words += [
            load.case.partition("_")[0] or "factored loads" for load in loads if load.case not in ("dead", "live")
        ]
        if any(load.actions["P"] < 0 for load in loads if load.case in ("dead", "live")):
            words.append("uplift")
        if reaction.ramp:
            words.insert(0, "triangular" if 2 * reaction.ramp >= reaction.length * (1 - 1e-9) else "trapezoidal")
        return ", ".join(dict.fromkeys(words))

    @property
    def carried_by(self) -> str:
        names = (
            f"{id}{'' if link.times == 1 else f' (× {link.times:g})'}{_HOW[link.how]}" for id, link in self.carriers
        )
        return ", ".join(dict.fromkeys(names)) or (f"Nothing; it equals {self.twin}" if self.twin else "Nothing")


def handed(record: Record) -> list[Handed]:
    """Empty unless the project is whole and some member passes load to another."""
    carriers: dict[tuple[str, str], list[tuple[str, Link]]] = {}
    for member in record.members:
        for link in member.carries:
            carriers.setdefault((link.member, link.at), []).append((member.id, link))
    found = []
    for member in record.members if carriers and not record.omitted else ():
        offered = [reaction for reaction in member.reactions if not reaction.on_soil]
        for reaction in offered:
            alike = (x for x in offered if (member.id, x.at) in carriers and _is_alike(x, reaction))
            twin = next((reference(member.id, other.at) for other in alike), "")
            found.append(Handed(member, reaction, carriers.get((member.id, reaction.at), ()), twin))
    return found


def _is_alike(first: Reaction, second: Reaction) -> bool:
    def sizes(reaction: Reaction) -> list[object]:
        actions = [(load.case, name, f"{abs(x):.5g}") for load in reaction.loads for name, x in load.actions.items()]
        return [reaction.length, reaction.ramp, *actions]

    return sizes(first) == sizes(second)


def uncarried(record: Record) -> str:
    """A sentence, or nothing if all is carried."""
    names = [each.name for each in handed(record) if not each.carriers]
    more = f" and {len(names) - 30} more" if len(names) > 30 else ""
    return f"No member of this project carries {', '.join(names[:30])}{more}." if names else ""


def foundation_loads(record: Record) -> Iterator[tuple[MemberRecord, str, str, CaseLoad]]:
    """Each footing, with its name, and the name and load of each case."""
    for member in record.members:
        for reaction in (reaction for reaction in member.reactions if reaction.on_soil):
            name = member.id + (f", column {reaction.at}" if reaction.at else "")
            for load in reaction.loads:
                case = {"": f"{load.name}, factored", "live": "imposed"}.get(load.case, load.case.replace("_", " "))
                words = [f"{load.set}: {case}" if load.set else case]
                if sum((other.set, other.case) == (load.set, load.case) for other in reaction.loads) > 1 and load.case:
                    words.append("an alternative")
                if load.signs == "unsigned":
                    words.append("magnitudes")
                if not reaction.by_case:
                    words.append("as taken")
                yield member, name + (", each metre" if reaction.per_length else ""), ", ".join(words), load


def _figure(value: float | None) -> str:
    return "–" if value is None else pretty(significant(value))


def take_down_items(record: Record, anchors: Mapping[str, str]) -> Iterator[Item]:
    if not (reactions := handed(record)):
        return
    yield heading("Load take-down", "take-down")
    yield paragraph(
        "Service reactions, each at its greatest, and the members that carry them. A line load is given at its peak. "
        "A member stands for all that are built like it, so the loads are not summed over the building."
    )
    if left := uncarried(record):
        yield paragraph(f"{left} Each needs a support that is built like one shown here, or is designed elsewhere.")
    columns = [
        ("Reaction", 14),
        ("Dead", -9),
        ("Imposed", -10),
        ("Unit", 8),
        ("Shape, and what else", 25),
        ("Carried by", 34),
    ]
    rows: list[list[Cell | str]] = [
        [
            Cell((each.name,), anchors.get(each.member.id, "")),
            *(_figure(each.force(case)) for case in ("dead", "live")),
            each.unit,
            each.also,
            Cell((each.carried_by,), tone="" if each.carriers else "incomplete"),
        ]
        for each in reactions
    ]
    yield table(columns, rows)
    if not (loads := list(foundation_loads(record))):
        return
    yield heading("Loads on the foundations")
    yield paragraph("At the foot of the column or wall, without the footing's own weight; at service unless factored.")
    used = [name for name in FOUNDATION_ACTIONS if any(name in load.actions for *_, load in loads)]
    titles = [
        (f"{FOUNDATION_ACTIONS[x].replace('_', ' along ')}, {'kN·m' if x[0] == 'M' else 'kN'}", -13) for x in used
    ]
    rows = [
        [
            Cell() if index and loads[index - 1][1] == name else Cell((name,), anchors.get(member.id, "")),
            cell(case),
            *(_figure(load.actions.get(action)) for action in used),
        ]
        for index, (member, name, case, load) in enumerate(loads)
    ]
    yield table([("Footing", 18), ("Case", 22), *titles], rows)
