"""Steps as blocks of a three-column sheet. HTML, Typst, LaTeX and the terminal all print these."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from calcdoc.engine import record as r
from calcdoc.engine.digits import pretty
from calcdoc.engine.figures import Chart, Drawing
from calcdoc.engine.units import unit
from calcdoc.report import wording
from calcdoc.report.equations import EQUALS, LINE_WIDTH, Line, chain, comparison, equation, in_text, linked
from calcdoc.report.maths.boxes import Atom, Box, Row, fit
from calcdoc.report.maths.layout import Inline, line, prose, quantity, symbol

_FIGURE = re.compile(r"[-−+–—]?[\d.]*(?: × 10\S+)?")
Tone = Literal["", "ok", "bad", "open"]
_OPENINGS = {"given": "Given", "assumption": "Assumptions"}
_NOTE_LEADS = {"note": "", "warning": "Warning: ", "scope": "Not covered: "}


@dataclass(slots=True)
class Block:
    kind: Literal["heading", "subheading", "datum", "step", "table", "figure", "gap"]
    text: Inline = ()
    ref: str = ""
    output: str = ""
    tone: Tone = ""
    lines: list[Line] = field(default_factory=list)
    after: Inline = ()
    value: Inline = ()
    """For a datum, what stands opposite its description."""
    defines: str = ""
    header: list[Inline] = field(default_factory=list)
    rows: list[list[Inline]] = field(default_factory=list)
    marked: int | None = None
    picture: Drawing | Chart | None = None


def table_block(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Block:
    return Block("table", header=[prose(cell) for cell in header], rows=[[prose(cell) for cell in row] for row in rows])


def numeric_columns(rows: Sequence[Sequence[Inline]]) -> set[int]:
    """The columns to set flush right."""

    def is_number(cell: Inline) -> bool:
        return not cell or (len(cell) == 1 and isinstance(cell[0], str) and bool(_FIGURE.fullmatch(cell[0])))

    return {index for index, column in enumerate(zip(*rows, strict=False)) if all(map(is_number, column))}


def blocks(steps: Sequence[r.Step]) -> Iterator[Block]:
    opened, count = "", 0
    for step in steps:
        opening = _OPENINGS.get(step.kind.removesuffix("_text"), "")
        if opening and opening != opened:
            yield Block("heading", (opening,))
        if isinstance(step, r.Heading):
            count += step.level == 1
            text = prose(f"Step {count}. {step.note}" if step.level == 1 else step.note)
            yield Block("heading" if step.level == 1 else "subheading", text, wording.reference(step.ref))
        else:
            if opened and not opening:
                yield Block("heading", ("Calculation",))
            yield step_block(step)
        opened = opening


def step_block(step: r.Step) -> Block:
    block = _check(step) if isinstance(step, r.Check) else _described(step)
    block.ref = wording.reference(step.ref)
    if isinstance(step, r.Named):
        block.defines = step.symbol
        if step.override is not None:
            block.after = ("Carried forward as ", quantity(step.override, step.unit, result=True), ".")
    return block


def _described(step: r.Step) -> Block:
    assert not isinstance(step, r.Check)
    text = prose(step.note)
    match step:
        case r.Statement():
            return Block("datum", text, value=prose(step.text))
        case r.Value():
            return _value(step)
        case r.Formula():
            taken = ", ".join(f"`{name}` in {unit(taken).label}" for name, taken in step.expects.items())
            said = f"{step.note or 'Empirical formula'}, with {taken}" if taken else step.note
            return Block("step", prose(said), lines=equation(symbol(step.symbol), chain(step, result=True)))
        case r.Solved():
            return _solved(step)
        case r.Extreme():
            return _extreme(step)
        case r.Lookup():
            return _lookup(step)
        case r.Rounded():
            *working, unrounded = chain(step.unrounded)
            say = Row([unrounded, Atom(", say "), quantity(step.shown, step.unit, result=True)])
            same = step.unrounded.shown == step.shown
            ending = quantity(step.shown, step.unit, result=True) if same else say
            return Block("step", text, lines=equation(symbol(step.symbol), [*working, ending]))
        case r.Decision() if step.comparison:
            return Block(
                "step", (*comparison(step.comparison), ", " * bool(text), *text, "." * (not step.note.endswith(".")))
            )
        case r.Decision():
            return Block("step", text, output=wording.sentence(step.output))
        case r.Provision():
            return Block("step", prose(f"∴ Provide {step.note.rstrip('.')}."), output=step.output)
        case r.Tabulation():
            return replace(table_block(step.header, step.rows), text=text, marked=step.marked)
        case r.Figure():
            return Block("figure", text, picture=step.picture)
    warning = step.kind == "warning"
    return Block("step", prose(_NOTE_LEADS.get(step.kind, "") + step.note), output="Warning" * warning)


def _value(step: r.Value) -> Block:
    stated = step.kind in ("given", "assumption")
    shown = quantity(step.shown, step.unit, result=not stated)
    if not stated:
        return Block("step", (*prose(step.note + ": " * bool(step.note)), Row([symbol(step.symbol), EQUALS, shown])))
    value = tuple(in_text([symbol(step.symbol), *([Atom(step.typed)] if step.typed else []), shown]))
    block = Block("datum", prose(step.note), value=value)
    if step.origin:
        working = in_text(chain(step.origin.working)) if step.origin.working else []
        ids = sorted(step.origin.members, key=len, reverse=True)
        words = (
            re.split(f"(?<= )({'|'.join(map(re.escape, ids))})(?=[,:]|\\.$)", step.origin.text)
            if ids
            else [step.origin.text]
        )
        block.after = (*(Atom(word, "member") if word in ids else word for word in words), " ", *working)
    return block


def _solved(step: r.Solved) -> Block:
    def sides(texts: tuple[str, str]) -> Line:
        return Line(None, [*fit(line(texts[0]), LINE_WIDTH), *linked([line(texts[1])])])

    links = [quantity(step.gives, step.gives_unit)] if step.gives_unit != step.unit and not step.with_units else []
    root = equation(symbol(step.symbol), [*links, quantity(step.shown, step.unit, result=True)])
    after: list[str | Box] = []
    if step.rejected:
        bounds = [(word, bound) for word, bound in (("above", step.above), ("below", step.below)) if bound]
        after = ["Taking the root"]
        for index, (word, bound) in enumerate(bounds):
            after += [f"{' and' * index} {word} ", line(bound)]
        others = ", ".join(unit(step.unit).after(pretty(other)) for other in step.rejected)
        after.append(f", and not {others}.")
    lines = [sides(step.equation), sides(step.with_units or step.substituted), *root]
    return Block("step", prose(step.note or f"Solving for `{step.symbol}`"), lines=lines, after=tuple(after))


def _extreme(step: r.Extreme) -> Block:
    lines = []
    for index, candidate in enumerate(step.candidates):
        remarks = [candidate.note] * bool(candidate.note) + ["governs"] * (index == step.governs)
        first, *rest = chain(candidate)
        pieces = [*fit(first, LINE_WIDTH), *linked(rest)]
        lines.append(Line(Atom(f"({chr(ord('a') + index % 26)})\u2002"), pieces, prose("; ".join(remarks))))
    lines += equation(symbol(step.symbol), [quantity(step.shown, step.unit, result=True)])
    return Block("step", prose(f"{step.note}: the {step.kind} of" if step.note else f"The {step.kind} of"), lines=lines)


def _lookup(step: r.Lookup) -> Block:
    rows = [pretty(x) for x, _ in step.rows]
    where = f", between rows {rows[0]} and {rows[1]}" if len(rows) == 2 else ""
    where += f", where the end row, {unit(step.at.unit).after(rows[0])}, applies" if step.beyond else ""
    text = (*prose(step.note or "From the table"), " at ", *in_text(chain(step.at)), where)
    links = [line(step.substituted)] if step.substituted else []
    shown = quantity(step.shown, step.unit, result=True)
    return Block("step", text, lines=equation(symbol(step.symbol), [*links, shown]))


def _check(check: r.Check) -> Block:
    topic = prose(wording.sentence(wording.subject(check)) + ": ")
    if check.status == "not_checked":
        return Block("step", (*topic, "not checked. ", *prose(check.reason)), output="NOT CHECKED", tone="open")
    passed = check.status == "pass"
    facts = (*comparison(check.comparison), ".") if check.comparison else prose(check.reason)
    if check.strength and check.comparison:
        within = f" in {check.subject}" if check.subject else ""
        text = (*facts, *prose(f" Hence {'safe' if passed else 'NOT SAFE'}{within}."))
    else:
        text = (*topic, *facts)
    rated = check.utilisation is not None and (check.strength or not passed)
    output = ("OK" if passed else "NOT OK") + (f" · {wording.ratio(check.utilisation)}" if rated else "")
    remedy = prose(f"Remedy: {check.remedy}") if check.remedy else ()
    return Block("step", text, output=output, tone="ok" if passed else "bad", after=remedy)
