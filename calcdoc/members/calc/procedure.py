"""Working a user's steps. All of them, in both arms of every `if`, are read and unit-checked before any is run."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

from calcdoc.engine import Condition, Expr, Measure, Refused, Sheet, Symbol, Table, const, measure
from calcdoc.engine.digits import tidy
from calcdoc.engine.dimensions import common_dimension, expected_unit, require_unit
from calcdoc.engine.errors import FormulaError
from calcdoc.engine.expression import Constant, Leaf
from calcdoc.engine.hand_conversions import converts_twice, lacks_percent_sign, relabelled
from calcdoc.engine.units import ONE, MPa, Unit
from calcdoc.inputs.formulas import read_conditions, read_equation, read_formula
from calcdoc.members.calc import model
from calcdoc.members.calc.doubts import Doubts
from calcdoc.members.calc.model import Calc, CalcStep

Path = tuple[str | int, ...]
Givens = dict[str, tuple[Measure, str, str]]
"""Each name's value, note and reference."""
Action = Callable[[Sheet], object]


def work_calc(s: Sheet, calc: Calc) -> None:
    stated = {name: (given.value, given.note, given.ref) for name, given in calc.given.items()}
    givens, work_steps = read_steps(calc.steps, stated, _material_values(calc))
    for name, (value, note, ref) in givens.items():
        s.given(name, value, note, ref)
    work_steps(s)


def read_steps(steps: Sequence[CalcStep], givens: Givens, spare: Givens | None = None) -> tuple[Givens, Action]:
    """The givens, with those of `spare` that the steps use, and what works the steps once those are on a sheet."""
    reader = _Reader(givens, spare or {})
    actions = reader.read(steps, ("steps",))
    if reader.faults:
        raise ExceptionGroup("the steps cannot be read", reader.faults)
    return reader.givens, lambda s: _run(s, actions)


def _material_values(calc: Calc) -> Givens:
    grades = {"f_ck": (calc.concrete, "Concrete, M"), "f_y": (calc.steel, "Steel, Fe")}
    grades["f_yv"] = (calc.link_steel, "Steel of links, Fe")
    values = {name: (measure(grade, MPa), f"{note}{grade}", "") for name, (grade, note) in grades.items() if grade}
    return values | ({"cover": (calc.cover, "Nominal cover", "")} if calc.cover else {})


def _run(s: Sheet, actions: Sequence[tuple[Path, Action]]) -> None:
    for path, action in actions:
        try:
            action(s)
        except FormulaError as error:
            raise Refused(path, str(error)) from None


def _bound(expr: Expr, s: Sheet, unknown: Symbol | None = None) -> Expr:
    """The tree with the sheet's own symbols in place of the reader's stand-ins."""

    def symbol(leaf: Leaf) -> Expr:
        if not isinstance(leaf, Symbol) or leaf.name == "pi":
            return leaf
        return unknown if unknown is not None and leaf.name == unknown.name else s[leaf.name]

    return expr.replace(symbol)


class _Reader:
    def __init__(self, givens: Givens, spare: Givens):
        self.givens = givens
        self.spare = {name: entry for name, entry in spare.items() if name not in givens}
        self.names: dict[str, Leaf] = {
            name: Symbol(name, value.value, value.unit) for name, (value, _, _) in (self.spare | givens).items()
        }
        self.taken = set(givens)
        self.check_ids: set[str] = set()
        self.faults: list[Refused] = []
        self.doubts = Doubts()
        for name in givens:
            self.doubts.note_given(Symbol(name, givens[name][0].value, givens[name][0].unit))

    def read(self, steps: Sequence[CalcStep], path: Path) -> list[tuple[Path, Action]]:
        actions = []
        for index, step in enumerate(steps):
            with self._at((*path, index)):
                actions.append(((*path, index), self._step(step, (*path, index))))
        return actions

    @contextmanager
    def _at(self, path: Path) -> Iterator[None]:
        try:
            yield
        except FormulaError as error:
            self.faults.append(Refused(path, str(error)))

    @contextmanager
    def _defining(self, name: str, unit: Unit, path: Path, value: float = math.nan) -> Iterator[None]:
        """The name exists afterwards even if its step is faulty, so that one fault is reported once."""
        try:
            yield
        finally:
            if name in self.taken:
                self.faults.append(Refused(path, f"{name} is already defined; give this step another name"))
            self.taken.add(name)
            self.spare.pop(name, None)
            self.names[name] = Symbol(name, value, unit)

    def _used(self, *formulas: Expr) -> None:
        for leaf in (leaf for formula in formulas for leaf in formula.leaves()):
            if isinstance(leaf, Symbol) and leaf.name in self.spare:
                self.givens[leaf.name] = self.spare.pop(leaf.name)
                self.taken.add(leaf.name)

    def _formula(self, text: str, unit: Unit | None) -> Expr:
        formula = read_formula(text, self.names)
        self._used(formula)
        if unit:
            try:
                require_unit(formula, unit)
            except FormulaError as error:
                raise FormulaError(f"{error}; mend the formula or the step's `unit`") from None
        return formula

    def _doubting(self, name: str, reasons: Iterable[str], formulas: Sequence[Expr], action: Action) -> Action:
        """The step that defines `name`, followed by the first reason to doubt its units."""
        reason = next(filter(None, reasons), "")
        if source := name if reason else self.doubts.source_in(*formulas):
            self.doubts.doubted[name] = source

        def work(s: Sheet) -> None:
            action(s)
            if reason:
                s.not_checked("units", f"the units of `{name}`", reason)

        return work

    def _step(self, step: CalcStep, path: Path) -> Action:
        match step:
            case model.HeadingStep():
                return lambda s: s.heading(step.heading, step.ref)
            case model.TextStep():
                return lambda s: s.note(step.text, step.ref)
            case model.ProvideStep():
                return lambda s: s.provide(step.provide, step.output, step.ref)
            case model.AssumeStep():
                stated = Measure(step.value.value, step.value.unit, step.value.digits, None, True, step.value.origin)
                self.doubts.note_given(Symbol(step.assume, stated.value, stated.unit))
                with self._defining(step.assume, stated.unit, path, stated.value):
                    return lambda s: s.given(step.assume, stated, step.note, step.ref)
            case model.LetStep():
                with self._defining(step.let, step.unit or ONE, path):
                    return self._let(step, step.unit or ONE)
            case model.SolveStep():
                with self._defining(step.solve, step.unit or ONE, path):
                    return self._solve(step, step.unit or ONE)
            case model.ExtremeStep():
                with self._defining(name := step.least or step.greatest or "", step.unit or ONE, path):
                    return self._extreme(step, name, step.unit or ONE)
            case model.LookupStep():
                with self._defining(step.lookup, unit := step.unit or step.rows[0][1].unit, path):
                    return self._lookup(step, unit)
            case model.CheckStep():
                return self._check(step)
            case model.IfStep():
                return self._branch(step, path)

    def _let(self, step: model.LetStep, unit: Unit) -> Action:
        formula = self._formula(step.formula, None if step.empirical else unit)
        for leaf in formula.leaves() if step.empirical else ():
            expected_unit(leaf, step.empirical or ())
        if step.empirical:
            reason = relabelled(formula, step.empirical, unit, self.doubts.tens)
        else:
            reason = converts_twice(formula, const(1, unit), self.doubts.tens)
        if unit is ONE:
            self.doubts.note_number(step.let, formula)
        return self._doubting(step.let, [reason], [formula], self._rounded_or_not(step, formula, unit))

    def _rounded_or_not(self, step: model.LetStep, formula: Expr, unit: Unit) -> Action:
        if rounding := step.round_up or step.round_down:
            multiple = Constant(rounding.value, rounding.unit)
            require_unit(multiple, unit)
            if rounding.value <= 0:
                raise FormulaError("the multiple to round to must be more than zero")
            rounded = Sheet.round_up if step.round_up else Sheet.round_down
            return lambda s: rounded(s, step.let, _bound(formula, s), multiple, unit, step.note, step.ref)
        return lambda s: s.let(
            step.let, _bound(formula, s), unit, step.note, step.ref, empirical=step.empirical or (), remedy=step.remedy
        )

    def _solve(self, step: model.SolveStep, unit: Unit) -> Action:
        above, below = (None if text is None else self._formula(text, unit) for text in (step.above, step.below))
        self.spare.pop(step.solve, None)
        left, right = read_equation(step.equation, {**self.names, step.solve: Symbol(step.solve, math.nan, unit)})
        self._used(left, right)
        common_dimension([left, right])

        def solve(s: Sheet) -> None:
            s.solve(
                step.solve,
                lambda unknown: (_bound(left, s, unknown), _bound(right, s, unknown)),
                unit,
                step.note,
                step.ref,
                above=above and _bound(above, s),
                below=below and _bound(below, s),
                remedy=step.remedy,
            )

        return self._doubting(step.solve, [self.doubts.of_comparison(left, right)], [left, right], solve)

    def _extreme(self, step: model.ExtremeStep, name: str, unit: Unit) -> Action:
        formulas = [self._formula(text, unit) for text in step.of]
        pick = Sheet.least if step.least else Sheet.greatest
        return self._doubting(
            name,
            (self.doubts.of_comparison(formula, const(1, unit)) for formula in formulas),
            formulas,
            lambda s: pick(s, name, [("", _bound(formula, s)) for formula in formulas], unit, step.note, step.ref),
        )

    def _lookup(self, step: model.LookupStep, unit: Unit) -> Action:
        row_unit = step.rows[0][0].unit
        for x, y in step.rows:
            require_unit(Constant(x.value, x.unit), row_unit)
            require_unit(Constant(y.value, y.unit), unit)
        if any(a[0].value >= b[0].value for a, b in pairwise(step.rows)):
            raise FormulaError("the rows must be in ascending order of their first value")
        rows = [tidy(x.value / row_unit.factor) for x, _ in step.rows]
        entries = [tidy(y.value / unit.factor) for _, y in step.rows]
        holds = (step.hold in ("below", "both"), step.hold in ("above", "both"))
        table, at = Table(step.ref, rows, {"": entries}, row_unit, unit, *holds), self._formula(step.at, row_unit)
        remedy = step.remedy or "Extend the table, or say with `hold` that its end row applies."
        return self._doubting(
            step.lookup,
            [
                converts_twice(at, const(1, row_unit), self.doubts.tens),
                lacks_percent_sign(at, const(rows[-1], row_unit)),
            ],
            [at],
            lambda s: s.lookup(step.lookup, table, _bound(at, s), step.note, remedy=remedy),
        )

    def _conditions(self, text: str) -> tuple[Callable[[Sheet], list[Condition]], str]:
        """With any reason not to trust them."""
        conditions, doubt = read_conditions(text, self.names), ""
        for condition in conditions:
            self._used(condition.left, condition.right)
            common_dimension([condition.left, condition.right])
            doubt = doubt or self.doubts.of_comparison(condition.left, condition.right)
            if source := self.doubts.source_in(condition.left, condition.right):
                doubt = doubt or f"It rests on `{source}`, whose units are in doubt."
        return lambda s: [Condition(_bound(c.left, s), c.relation, _bound(c.right, s)) for c in conditions], doubt

    def _check(self, step: model.CheckStep) -> Action:
        id = step.id or f"check_{len(self.check_ids) + 1}"
        if id in self.check_ids:
            raise FormulaError(f"another check is called {id}; give this one another id")
        self.check_ids.add(id)
        conditions, doubt = self._conditions(step.check)
        subject = step.note or (step.id or "").replace("_", " ")

        def check(s: Sheet) -> None:
            if doubt and all(conditions(s)):
                s.not_checked(id, subject or "this comparison", doubt, step.ref)
                return
            for condition in conditions(s):
                s.check(id, condition, subject, step.ref, f"{step.remedy} {doubt}".strip())

        return check

    def _branch(self, step: model.IfStep, path: Path) -> Action:
        with self._at(path):
            conditions, doubt = self._conditions(step.condition)
        before, arms = (self.names, self.taken, self.check_ids), []
        for key, steps in (("then", step.then), ("else", step.otherwise)):
            self.names, self.taken, self.check_ids = dict(before[0]), set(before[1]), set(before[2])
            arms.append((self.read(steps, (*path, key)), self.names, self.taken, self.check_ids))
        (if_so, names, taken, ids), (if_not, other_names, _, _) = arms
        self.taken |= taken
        self.check_ids |= ids
        # Afterwards a name may be used only if both arms define it, in the same dimension.
        self.names = {
            name: symbol
            for name, symbol in names.items()
            if name in other_names and other_names[name].unit.dimension == symbol.unit.dimension
        }

        def choose(s: Sheet) -> None:
            skipped = "" if if_not else "so the steps that depend on it do not apply."
            holds = all(s.decide(condition, "", skipped, step.ref) for condition in conditions(s))
            if doubt:
                s.not_checked("units", "that comparison", doubt)
            _run(s, if_so if holds else if_not)

        return choose
