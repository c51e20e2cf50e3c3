"""What a sheet has gathered so far, and how that becomes a member's record."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from calcdoc.engine.digits import tidy
from calcdoc.engine.expression import Expr, Symbol
from calcdoc.engine.reactions import CaseLoad, Link, Reaction
from calcdoc.engine.record import Check, CheckOutcome, MemberRecord, Piece, Result, Step, worst

_OPENING = {"given": 0, "given_text": 0, "assumption": 1, "assumption_text": 1}


@dataclass
class Ledger:
    recording: bool = True
    overrides: Mapping[str, float | str] = field(default_factory=dict)
    units: bool = False
    stops_at_failure: bool = False
    ignored: frozenset[str] = frozenset()

    steps: list[Step] = field(default_factory=list)
    symbols: dict[str, Symbol] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    failed: list[str] = field(default_factory=list)
    stopped: bool = False
    utilisation: float = 0.0
    chosen: dict[str, str | tuple[str, ...]] = field(default_factory=dict)
    schedule: dict[str, str] = field(default_factory=dict)
    pieces: list[Piece] = field(default_factory=list)

    carries: list[Link] = field(default_factory=list)
    reactions: list[Reaction] = field(default_factory=list)
    taken: list[CaseLoad] = field(default_factory=list)
    """The loads that the member was worked for, to hold against those of the members that its formulas name."""
    computed: dict[str, float | str] = field(default_factory=dict)
    """What each overridden step came to before it was overridden."""
    formulas: dict[str, Expr] = field(default_factory=dict)
    """The tree behind each step, yielding newtons and millimetres, for those who ask what a slip would give."""
    neighbours: dict[str, dict[str, float]] = field(default_factory=dict)
    """What the other rows and columns of each step's table hold."""

    def results(self) -> dict[str, Result]:
        found = {
            name: Result(value=tidy(symbol.to(symbol.unit)), unit=symbol.unit.name)
            for name, symbol in self.symbols.items()
        }
        found |= {name: found[step].model_copy(update={"step": step}) for name, step in self.aliases.items()}
        return found | {name: Result(value=text) for name, text in self.texts.items()}

    def record(self, **identity: Any) -> MemberRecord:
        """Givens come first, then assumptions, wherever the procedure met them."""
        checks = [
            CheckOutcome(**{name: getattr(step, name) for name in CheckOutcome.model_fields})
            for step in self.steps
            if isinstance(step, Check)
        ]
        failures = [check for check in checks if check.status == "fail"]
        rated = [check for check in checks if check.utilisation is not None and check.strength]
        governing = max(failures or rated, key=lambda check: check.utilisation or 0, default=None)
        return MemberRecord(
            status=worst({check.status for check in checks}),
            utilisation=governing.utilisation if governing else None,
            governing=governing.id if governing else None,
            stopped=self.stopped,
            chosen=self.chosen,
            schedule=self.schedule,
            results=self.results(),
            checks=tuple(checks),
            pieces=tuple(self.pieces),
            carries=tuple(self.carries),
            reactions=tuple(self.reactions),
            steps=tuple(sorted(self.steps, key=lambda step: _OPENING.get(step.kind, 2))),
            **identity,
        )
