"""The summary and schedules as a workbook."""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from calcdoc.engine.document import Record
from calcdoc.report import quantities, take_down, wording
from calcdoc.report.maths.to_text import plain_prose
from calcdoc.report.safe_text import printable

Row = Sequence[str | float | None]


def _add_sheet(book: Any, title: str, header: Sequence[str], rows: Iterable[Row]) -> None:
    sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", title)[:31])
    widths = [0] * len(header)
    for number, row in enumerate([header, *rows], 1):
        for index, value in enumerate(row):
            cell = sheet.cell(number, index + 1, printable(plain_prose(value)) if isinstance(value, str) else value)
            if isinstance(value, str):
                # Text that starts with = must not become a formula, now or when the cell is next edited.
                cell.data_type, cell.quotePrefix = "s", value[:1] in ("=", "+", "-", "@")
            widths[index] = max(widths[index], len(str(cell.value)))
    for index, width in enumerate(widths, 1):
        sheet.cell(1, index).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(index)].width = min(width + 2, 60)
    sheet.freeze_panes = "B2"


def workbook(record: Record) -> bytes:
    book, members = Workbook(), record.members
    book.remove(book.active)
    summary = [
        (
            m.id,
            m.description,
            m.group,
            m.schedule.get("Size"),
            wording.subject(check) if check else None,
            m.utilisation and round(m.utilisation, 3),
            wording.status(m),
        )
        for m, check in zip(members, map(wording.governing, members), strict=True)
    ]
    _add_sheet(
        book, "Summary", ("Member", "Type", "Group", "Size", "Governing check", "Utilisation", "Status"), summary
    )
    for family, (titles, listed) in quantities.member_schedules(members).items():
        rows = [(m.id, m.count, *(m.schedule.get(title) for title in titles), wording.status(m)) for m in listed]
        _add_sheet(book, family, ("Member", "Number", *titles, "Status"), rows)
    bars = [
        (
            m.id,
            p.mark,
            p.use,
            quantities.shape(p),
            p.diameter,
            m.count,
            p.count,
            p.length,
            round(m.count * p.mass, 2),
            wording.status(m),
        )
        for m in members
        for p in m.pieces
    ]
    header = ("Member", "Mark", "Bars", "Shape (mm)", "Size (mm)", "Members", "Bars in each", "Cut length (mm)")
    _add_sheet(book, "Bar bending", (*header, "Mass (kg)", "Status"), bars)
    families = quantities.totals_by_family(members)
    families.append(("Total", sum(row[1] for row in families), sum(row[2] for row in families)))
    totals: list[Row] = [(family, round(concrete, 3), round(steel, 1)) for family, concrete, steel in families]
    totals += [(f"Not measured: {id}", None, None) for id in quantities.unmeasured(members)]
    _add_sheet(book, "Quantities", ("Members", "Concrete (m³)", "Steel (kg)"), totals)
    sizes = [(size, round(length, 1), round(mass, 1)) for size, length, mass in quantities.totals_by_size(members)]
    _add_sheet(book, "Steel by size", ("Size (mm)", "Length (m)", "Mass (kg)"), sizes)
    _add_loads(book, record)
    saved = io.BytesIO()
    book.save(saved)
    return _undated(saved)


def _add_loads(book: Any, record: Record) -> None:
    if not (reactions := take_down.handed(record)):
        return
    rows: list[Row] = [(x.name, x.force("dead"), x.force("live"), x.unit, x.also, x.carried_by) for x in reactions]
    _add_sheet(
        book, "Load take-down", ("Reaction", "Dead", "Imposed", "Unit", "Shape, and what else", "Carried by"), rows
    )
    actions = take_down.FOUNDATION_ACTIONS
    rows = [(name, case, *map(load.actions.get, actions)) for _, name, case, load in take_down.foundation_loads(record)]
    titles = (f"{name} ({'kN·m' if name[0] == 'M' else 'kN'})" for name in actions.values())
    _add_sheet(book, "Foundation loads", ("Footing", "Case", *titles), rows)


def _undated(saved: io.BytesIO) -> bytes:
    """Without the time of saving, so that equal input gives equal bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            if name == "docProps/core.xml":
                data = re.sub(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>", b"", data)
            target.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
