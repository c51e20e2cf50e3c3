"""A record as a document: front matter, a sheet for each member, and schedules."""

from collections.abc import Mapping, Sequence

from calcdoc.engine.document import Record
from calcdoc.engine.record import MemberRecord, Named
from calcdoc.report import front_matter, schedules, take_down, wording
from calcdoc.report.parts import Document, Item, Line, Part, heading, paragraph
from calcdoc.report.sheets import member_blocks


def sheet_part(member: MemberRecord, anchor: str, members: Mapping[str, str], detail: str = "standard") -> Part:
    """`members` gives the anchor of each sheet in the document."""
    steps = [(index, step) for index, step in enumerate(member.steps) if isinstance(step, Named)]
    shown = [(index, step) for index, step in steps if detail != "summary" or step.kind in ("given", "assumption")]
    sources = {id for _, step in steps if (origin := getattr(step, "origin", None)) for id in origin.members}
    return Part(
        label="Member",
        subject=f"{member.id}, {member.description}",
        items=[Item("blocks", blocks=member_blocks(member, detail), source=member)],
        heading=wording.member_heading(member),
        anchor=anchor,
        notes=member.notes,
        steps=len(member.steps),
        links={step.symbol: f"{anchor}-{index}" for index, step in shown}
        | {f"member {id}": members[id] for id in sorted(sources) if id in members},
    )


def package(record: Record, stamp: str = "", volume: tuple[int, int, range] | None = None) -> Document:
    """`stamp` goes on every page. `volume` is this volume's number, how many there are, and which members it holds."""
    number, volumes, held = volume or (1, 1, range(len(record.members)))
    members = record.members[held.start : held.stop]
    anchors = {member.id: f"m{index + 1}" for index, member in zip(held, members, strict=True)}
    footer = f"calcdoc {record.program}" + f" · {stamp}" * bool(stamp)
    document = Document(record.project, record.style, footer, _sheets(record, members, anchors))
    document.in_chapters = any(part.chapter for part in document.parts)
    if len(record.members) == 1:
        opening = [*front_matter.change_items(record, anchors), *front_matter.basis_items(record)]
        document.parts[:0] = [Part("Section", "Design basis", opening)] * bool(opening)
        return document

    front = [heading("Contents", "contents"), Item("contents")]
    if number == 1:
        front += [*front_matter.summary_items(record, anchors), *front_matter.change_items(record, anchors)]
        front += [*front_matter.basis_items(record), *take_down.take_down_items(record, anchors)]
        front += front_matter.notation_items(record)
    else:
        front.append(paragraph("The summary of every member and the design basis are in volume 1."))
    back = [
        *schedules.schedule_items(members, anchors),
        *(schedules.total_items(record.members) if number == volumes else ()),
    ]
    document.cover = front_matter.cover(record, f"{number} of {volumes}" * (volumes > 1))
    document.contents = [*_headings(front[1:]), *_sheet_lines(document.parts, members), *_headings(back)]
    document.parts = [Part("Section", "Summary and design basis", front), *document.parts]
    document.parts += [Part("Section", "Schedules", back)] * bool(back)
    return document


def _sheets(record: Record, members: Sequence[MemberRecord], anchors: Mapping[str, str]) -> list[Part]:
    changed, parts, chapter = front_matter.changed_members(record), [], ""
    for member in members:
        part = sheet_part(member, anchors[member.id], anchors, record.style.detail)
        part.chapter, chapter = member.group * (member.group != chapter), member.group
        if record.changes and member.id in changed:
            part.notes = f"* Changed since revision {record.changes.since}.\n{part.notes}".strip()
        parts.append(part)
    return parts


def _headings(items: Sequence[Item]) -> list[Line]:
    return [Line(str(item.text[0]), item.anchor) for item in items if item.anchor]


def _sheet_lines(parts: Sequence[Part], members: Sequence[MemberRecord]) -> list[Line]:
    lines = []
    for part, member in zip(parts, members, strict=True):
        lines += [Line(part.chapter, part.anchor)] * bool(part.chapter)
        flag = f" ({wording.STATUS[member.status]})" * (member.status != "pass")
        lines.append(Line(part.heading + flag, part.anchor, int(bool(member.group)), member.id, member.status))
    return lines
