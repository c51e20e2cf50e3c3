"""The calculation sheet on which procedures are written."""

from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal, TypeVar

from calcdoc.engine.comparing import compared, utilisation
from calcdoc.engine.digits import pretty, significant
from calcdoc.engine.errors import Halted, Undefined
from calcdoc.engine.expression import Condition, Leaf
from calcdoc.engine.figures import Chart, Drawing
from calcdoc.engine.ledger import Ledger
from calcdoc.engine.reactions import CaseLoad, Link, Reaction
from calcdoc.engine.record import Decision, Figure, Heading, Note, Piece, Provision, Statement, Tabulation
from calcdoc.engine.sheet_values import ValueSteps
from calcdoc.engine.units import Unit

Candidate = TypeVar("Candidate")
Cell = str | float | Leaf


@dataclass(frozen=True)
class Verdict:
    """How a trial went: the checks that failed, and the highest utilisation of a strength check."""

    failed: tuple[str, ...]
    utilisation: float

    def __bool__(self) -> bool:
        return not self.failed


class Sheet(ValueSteps):
    """Steps that define a symbol are in `ValueSteps`; here are checks, words, figures and trials."""

    def heading(self, text: str, ref: str = "", *, level: int = 1) -> None:
        """Level 1 is numbered as a step; level 2 is not."""
        if self.recording:
            self._add(Heading(note=text, ref=ref, level=level))

    def state(self, note: str, text: str, ref: str = "", *, assumed: bool = False) -> None:
        """A given or an assumption in words: ("Exposure", "mild")."""
        if self.recording:
            step = Statement(kind="assumption_text" if assumed else "given_text", note=note, text=text, ref=ref)
            if not any(other.kind == step.kind and other == step for other in self.ledger.steps):
                self._add(step)

    def note(self, text: str, ref: str = "", *, kind: Literal["note", "warning", "scope"] = "note") -> None:
        """A remark. `scope` names something that calcdoc does not cover; none of them alters the status."""
        if self.recording:
            self._add(Note(kind=kind, note=text, ref=ref))

    def provide(self, text: str, output: str = "", ref: str = "") -> None:
        """Prints "∴ Provide `text`", with `output` in the margin."""
        if self.recording:
            self._add(Provision(note=text, output=output, ref=ref))

    def table(
        self, note: str, header: Sequence[str], rows: Iterable[Sequence[Cell]], ref: str = "", marked: int | None = None
    ) -> None:
        """Numbers print to four figures and symbols in their own unit, which the header should name."""
        if self.recording:
            cells = tuple(tuple(map(_cell, row)) for row in rows)
            self._add(Tabulation(note=note, header=tuple(header), rows=cells, ref=ref, marked=marked))

    def figure(self, caption: str, draw: Callable[[], Drawing | Chart]) -> None:
        if self.recording:
            self._add(Figure(note=caption, picture=draw()))

    def summarise(self, heading: str, text: str) -> None:
        """An entry in the member's row of its schedule: ("Size", "300 × 450")."""
        self.ledger.schedule[heading] = text

    def list_pieces(self, pieces: Iterable[Piece]) -> None:
        self.ledger.pieces.extend(pieces)

    def carry(self, link: Link) -> None:
        self.ledger.carries.append(link)

    def take(self, loads: Iterable[CaseLoad]) -> None:
        """Note the loads that the member is worked for."""
        self.ledger.taken.extend(loads)

    def hand_on(self, reaction: Reaction) -> None:
        """Offer a reaction to the members that name it under `carries`."""
        self.ledger.reactions.append(reaction)

    def check(
        self, id: str, condition: Condition, subject: str, ref: str, remedy: str, *, unit: Unit | None = None
    ) -> bool:
        """A check of strength or serviceability: "Hence safe in `subject`"."""
        return self._check(id, condition, subject, ref, remedy, unit, strength=True)

    def require(
        self, id: str, condition: Condition, subject: str, ref: str, remedy: str, *, unit: Unit | None = None
    ) -> bool:
        """A detailing rule, such as a spacing. It sets the member's utilisation only if it fails."""
        return self._check(id, condition, subject, ref, remedy, unit, strength=False)

    def attest(self, id: str, holds: bool, subject: str, reason: str, ref: str, remedy: str) -> bool:
        """A rule that is not a comparison of two numbers. `reason` is a sentence giving the facts."""
        details = {"reason": reason, "ref": ref, "remedy": "" if holds else remedy, "strength": False}
        self._conclude(id, "pass" if holds else "fail", subject, **details)
        return holds

    def not_checked(self, id: str, subject: str, reason: str, ref: str = "") -> None:
        """A check that applies but lacks its data. `reason` is a sentence that says what to give."""
        self._conclude(id, "not_checked", subject, reason=reason, ref=ref)

    def decide(self, condition: Condition, if_so: str, if_not: str, ref: str = "", *, unit: Unit | None = None) -> bool:
        """Print a comparison and what follows from it: "…, so the section is singly reinforced"."""
        holds = self._holds("condition", condition, "", ref)
        if self.recording:
            comparison = compared(condition, holds, unit, units=self.ledger.units)
            self._add(Decision(note=if_so if holds else if_not, ref=ref, comparison=comparison))
        return holds

    def classify(self, name: str, text: str, note: str, ref: str = "") -> str:
        """A result in words, such as `short`. Branch on what this returns, since it may be overridden."""
        name = self.name(name)
        if isinstance(imposed := self.ledger.overrides.get(name), str):
            self.ledger.computed[name], text = text, imposed
        self.ledger.texts[name] = text
        if self.recording:
            self._add(Decision(note=note, ref=ref, output=text))
        return text

    def run(self, procedure: Callable[["Sheet"], object]) -> None:
        """Work a procedure to its end, or to the failure that stops it."""
        with suppress(Halted):
            try:
                procedure(self)
            except Undefined as error:
                self.stop("calculation", "the calculation", f"A value is undefined: {error}.", "Review the input.")

    def attempt(
        self, procedure: Callable[["Sheet"], object], *, ignoring: Collection[str] = (), whole: bool = False
    ) -> Verdict:
        """Try a procedure on a sheet that records nothing, stopping at its first failure unless `whole`.

        `ignoring` names checks that no candidate could mend, with or without their part's tag.
        """
        ignored = self.ledger.ignored.union(ignoring)
        ledger = Ledger(recording=False, stops_at_failure=not whole, ignored=ignored)
        ledger.symbols = dict(self.ledger.symbols)
        ledger.aliases = dict(self.ledger.aliases)
        Sheet(ledger, self._tag, check_tag=self._check_tag).run(procedure)
        return Verdict(tuple(ledger.failed), ledger.utilisation)

    def first_passing(
        self,
        candidates: Iterable[Candidate],
        procedure: Callable[["Sheet", Candidate], object],
        *,
        ignoring: Collection[str] = (),
    ) -> Candidate | None:
        """The first candidate with which the procedure fails nothing. Run it again to record it."""

        def passes(candidate: Candidate) -> bool:
            return bool(self.attempt(lambda trial: procedure(trial, candidate), ignoring=ignoring))

        return next(filter(passes, candidates), None)

    def _holds(self, id: str, condition: Condition, remedy: str, ref: str) -> bool:
        try:
            return bool(condition)
        except Undefined as error:
            self.stop(id, "the comparison", f"It cannot be made: {error}.", remedy or "Review its values.", ref)

    def _check(
        self, id: str, condition: Condition, subject: str, ref: str, remedy: str, unit: Unit | None, *, strength: bool
    ) -> bool:
        holds = self._holds(id, condition, remedy, ref)
        status = "pass" if holds else "fail"
        ratio = utilisation(condition) if strength or self.recording else None
        if strength and ratio:
            self.ledger.utilisation = max(self.ledger.utilisation, ratio)
        comparison = compared(condition, holds, unit, units=self.ledger.units) if self.recording else None
        remedy = "" if holds else remedy
        self._conclude(
            id, status, subject, ref=ref, remedy=remedy, utilisation=ratio, strength=strength, comparison=comparison
        )
        return holds


def _cell(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    return pretty(cell.printed() if isinstance(cell, Leaf) else significant(cell))


def scratch() -> Sheet:
    """A sheet that records nothing and is not stopped by a failure."""
    return Sheet(Ledger(recording=False))
