"""Tables of reactions and member forces from ETABS and STAAD.Pro, read into one form.

That form is ETABS's: Z is up; in a member, compression is negative and sagging positive.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from calcdoc.engine.units import Unit, describe, kN, kNm, m
from calcdoc.inputs.numbers import leading_number
from calcdoc.inputs.problems import InputError, Place, Problem, error_at, quoted
from calcdoc.inputs.spellings import read_unit
from calcdoc.inputs.tables import HeadedTable, find_table, folded, readings
from calcdoc.inputs.typography import plain

Program = Literal["etabs", "staad"]
Subject = Literal["reactions", "beams", "columns"]

_GLOBAL = {"FX": kN, "FY": kN, "FZ": kN, "MX": kNm, "MY": kNm, "MZ": kNm}
_LOCAL = {"P": kN, "V2": kN, "V3": kN, "T": kNm, "M2": kNm, "M3": kNm}
_UNITS = {**_GLOBAL, **_LOCAL, "Station": m}
_SPELLINGS = {
    "etabs": {
        "Story": "story storey",
        "Label": "label jointlabel joint point",
        "Beam": "beam",
        "Column": "column",
        "Unique Name": "uniquename",
        "Output Case": "outputcase loadcasecombo loadcase load",
        "Case Type": "casetype",
        "Step Type": "steptype",
        "Step Number": "stepnumber stepnum",
        "Station": "station loc",
        **{name: name.lower() for name in _GLOBAL | _LOCAL},
    },
    "staad": {
        "Beam": "beam member",
        "Node": "node joint",
        "Output Case": "lc load loadcase",
        "FX": "fx forcex axial axialforce",
        "FY": "fy forcey sheary",
        "FZ": "fz forcez shearz",
        "MX": "mx momentx momx torsion",
        "MY": "my momenty momy",
        "MZ": "mz momentz momz",
    },
}
_COLUMNS = {
    program: {spelling: name for name, spellings in names.items() for spelling in spellings.split()}
    for program, names in _SPELLINGS.items()
}
_ROUND_OFF = 1e-3
_NEVER_FORCES = re.compile("mode|modal|linmod|buckl", re.IGNORECASE)


@dataclass(frozen=True)
class ForceRow:
    member: tuple[str, ...]
    """What tells one member or support from another."""
    fields: Mapping[str, str]
    """The row's text by folded column name, for ids, filters and groups."""
    case: str
    case_type: str
    bound: str
    """`Max` or `Min` if the row is an envelope's, whose values do not act together."""
    step: str
    station: float
    values: Mapping[str, float]
    place: Place
    unsigned: bool = False
    """Whether its values are magnitudes."""


@dataclass(frozen=True)
class Export:
    rows: list[ForceRow]
    modal_cases: set[str]
    columns: list[str]
    cases_with_signs: set[str]
    """Those with a negative action anywhere, as the program wrote it."""


def read_export(data: bytes, name: str, sheet: str, program: Program, subject: Subject, place: Place) -> Export:
    needed = _needed(program, subject)

    def known(header: str) -> tuple[str, str] | None:
        names = _COLUMNS[program]
        return next(((names[folded(title)], unit) for title, unit in readings(header) if folded(title) in names), None)

    def recognises(header: str) -> bool:
        return (found := known(header)) is not None and found[0] in needed

    table = find_table(data, name, sheet, recognises, place, ", ".join(needed), rival=1)
    columns: dict[str, tuple[int, str]] = {}
    for index, header in enumerate(table.header):
        if found := known(header):
            columns.setdefault(found[0], (index, found[1] or table.unit_beneath(index)))
    at_header = table.grid.place(table.header_at)
    if missing := [column for column in needed if column not in columns]:
        raise error_at(at_header, f"a table of {subject} needs the columns {', '.join(missing)}; export it whole")
    if program == "staad" and subject == "reactions" and "Beam" in columns:
        raise error_at(at_header, "this is a table of beam end forces; a footing needs the support reactions")
    reader = _Reader(table, columns, needed)
    rows = list(reader.etabs_rows() if program == "etabs" else reader.staad_rows(subject))
    if reader.problems:
        raise InputError(reader.problems[:20])
    return Export(rows, reader.modal_cases, [*columns, *filter(None, table.header)], reader.cases_with_signs)


def _needed(program: Program, subject: Subject) -> list[str]:
    if program == "staad":
        return [*["Beam"] * (subject != "reactions"), "Node", "Output Case", *_GLOBAL]
    if subject == "reactions":
        return ["Label", "Output Case", "FX", "FY", "FZ", "MX", "MY"]
    actions = ["Beam", "V2", "T", "M3"] if subject == "beams" else ["Column", "P", "M2", "M3"]
    return ["Output Case", "Station", *actions]


class _Reader:
    def __init__(self, table: HeadedTable, columns: Mapping[str, tuple[int, str]], needed: list[str]) -> None:
        self.table, self.columns = table, columns
        self.units = {name: self._unit(name) for name in needed if name in _UNITS}
        self.modal_cases: set[str] = set()
        self.cases_with_signs: set[str] = set()
        self.problems: list[Problem] = []

    def _unit(self, name: str) -> Unit:
        (index, spelled), wanted = self.columns[name], _UNITS[name].dimension
        place = self.table.grid.place(self.table.header_at, index)
        try:
            found = read_unit(plain(spelled), wanted)
        except ValueError as error:
            raise error_at(place, str(error), name) from None
        if found.dimension != wanted:
            remedy = f"put it in the row beneath, or in the header as {name} ({_UNITS[name].label})"
            raise error_at(place, f"this column needs the unit of {describe(wanted)}; {remedy}", name)
        return found

    def _fields(self, row: int) -> dict[str, str]:
        cells = self.table.grid.rows[row]
        fields = {folded(header): cell for header, cell in zip(self.table.header, cells, strict=False)}
        return fields | {folded(name): "".join(cells[at : at + 1]) for name, (at, _) in self.columns.items()}

    def _values(self, row: int, case: str) -> dict[str, float]:
        values = dict.fromkeys(self.units, 0.0)
        try:
            self.table.require_no_strays(row)
            for name, unit in self.units.items():
                cell = self.table.grid.cell(row, self.columns[name][0])
                values[name] = _number(cell, cell.place, name) * unit.factor
        except InputError as error:
            self.problems += error.problems
        if min(values.values()) < -_ROUND_OFF:
            self.cases_with_signs.add(case)
        return values

    def etabs_rows(self) -> Iterator[ForceRow]:
        for index in self.table.body():
            fields = self._fields(index)
            case, case_type, step_type = (fields.get(name, "") for name in ("outputcase", "casetype", "steptype"))
            step = fields.get("stepnumber", "")
            if "steptype" not in fields and (older := re.fullmatch(r"(.+) (Max|Min)", case)):
                case, step_type = older.groups()
            if _NEVER_FORCES.match(step_type) or _NEVER_FORCES.search(case_type) or re.match("modal", case, re.I):
                self.modal_cases.add(case)
                continue
            member = tuple(fields.get(name, "") for name in ("story", "label", "beam", "column", "uniquename"))
            values = self._values(index, case)
            bound = step_type.title() if step_type.lower() in ("max", "min") else ""
            place = self.table.grid.place(index)
            yield ForceRow(member, fields, case, case_type, bound, step, values.pop("Station", 0.0), values, place)

    def staad_rows(self, subject: Subject) -> Iterator[ForceRow]:
        above: dict[str, str] = {}
        start_nodes: dict[str, str] = {}
        for index in self.table.body():
            fields, place = self._fields(index), self.table.grid.place(index)
            above = {name: fields.get(name) or above.get(name, "") for name in ("beam", "node", "outputcase")}
            fields |= above | {"label": above["beam"] or above["node"]}
            if re.match(r"(max|min)\b", self.table.grid.rows[index][0], re.IGNORECASE):
                raise error_at(place, "this is a summary table, which holds only extremes; copy the table of all cases")
            f = self._values(index, above["outputcase"])
            far = start_nodes.setdefault(above["beam"], above["node"]) != above["node"]
            if subject == "reactions":
                # Y is up there, so its X, −Z and Y are our X, Y and Z.
                values = {"FX": f["FX"], "FY": -f["FZ"], "FZ": f["FY"], "MX": f["MX"], "MY": -f["MZ"]}
            else:
                # End forces act on the member, so the same internal force has opposite signs at its two ends.
                ends = {"P": "FX", "V2": "FY", "T": "MX", "M2": "MY", "M3": "MZ"}
                values = {ours: f[theirs] * (1 if far else -1) for ours, theirs in ends.items()}
            station = float(far and subject != "reactions")
            yield ForceRow((fields["label"],), fields, above["outputcase"], "", "", "", station, values, place)


def _number(text: str, place: Place, column: str) -> float:
    if re.fullmatch(r"-?\d*\.?\d+[eE]-(?:[2-9]\d|\d{3})", text):
        return 0.0
    try:
        number, rest = leading_number(plain(text))
    except ValueError:
        rest = "?"
    if rest:
        said = f"{quoted(text)} is not a number" if text else "this cell is empty"
        raise error_at(place, f"{said}; export the table again, whole", column)
    return float(number.digits)
