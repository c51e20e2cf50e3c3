"""The combinations of load on a footing, whether it was given one load, cases or combinations, or carries them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calcdoc.engine import Expr, Measure, Operand, Sheet, Symbol
from calcdoc.engine.expression import Leaf, wrap
from calcdoc.engine.reactions import Reaction
from calcdoc.engine.units import kN, kNm
from calcdoc.is456.foundations import RESTORING
from calcdoc.loads.actions import AXIAL, ActionNames, Given, Source
from calcdoc.loads.carrying import CarriedAtPoint, carried_loads, state_carried
from calcdoc.loads.combining import Combined, Loading, Row, Term, at_place
from calcdoc.loads.handing import handed_on
from calcdoc.loads.stating import explain_marks, report_service, state_loads
from calcdoc.loads.typed import typed_loads, undivided_load
from calcdoc.members.footings.ground import load_factor
from calcdoc.members.footings.load_keys import FACTORED, NAMES, PLANES, ColumnLoads

AXES = ("L", "B")
_TRACE_OF_FORCE, _TRACE_OF_MOMENT = 0.5, 500
"""In N and N·mm: what an analysis leaves in place of nothing."""


def _beyond(value: float, trace: float) -> float:
    return value if abs(value) > trace else 0.0


class Load:
    """Actions that go together. The floats rank the combinations; the formulas work the one that governs.

    `weight` is the factor on the footing's own weight, where the combination does not give it.
    `column` picks one of several columns that share the combination.
    """

    def __init__(self, combined: Combined, weight: Operand = 1, column: int = 0) -> None:
        self.at_column = self
        """Differs for actions that have been moved to the centre of a base."""
        self.combined, self.name, self.column = combined, combined.name, column
        self.lateral = bool(combined.combination and combined.combination.lateral)
        self.weight = (combined.combination and combined.combination.factor("dead")) or weight
        self.weight_factor = wrap(self.weight).value
        self.P = _beyond(combined.value(*self._own(AXIAL)), _TRACE_OF_FORCE)
        self.M = {axis: _beyond(combined.value(*self._own(PLANES[axis].moments)), _TRACE_OF_MOMENT) for axis in AXES}
        self.H = {axis: _beyond(combined.value(*self._own(PLANES[axis].shears)), _TRACE_OF_FORCE) for axis in AXES}

    def _own(self, names: Sequence[str]) -> Sequence[str]:
        return at_place(names, self.column) if self.column else names

    def _of(self, terms: Sequence[Term]) -> "Load":
        return Load(replace(self.combined, terms=tuple(terms)), column=self.column)

    def _share(self, *, dead: bool) -> "Load":
        """Of a listed combination, only a downward force is taken as dead."""
        terms = []
        for factor, row in self.combined.terms:
            if row.case:
                terms += [(factor, row)] if (row.case == "dead") == dead else []
            else:
                own = {k: x for k, x in row.values.items() if (k in self._own(AXIAL) and x.value > 0) == dead}
                terms.append((factor, replace(row, values=own)))
        return self._of(terms)

    @cached_property
    def dead(self) -> "Load":
        return self._share(dead=True)

    @cached_property
    def imposed(self) -> "Load":
        """Imposed load, wind and earthquake."""
        return self._share(dead=False)

    def reversed(self) -> "Load":
        return self._of([(-factor, row) for factor, row in self.combined.terms])

    @cached_property
    def summed(self) -> "Load":
        """The same, with one number for each dead and each other action. Searches rank thousands of these."""
        rows = []
        for case, share in (("dead", self.dead), ("live", self.imposed)):
            amounts = (
                {"P": share.P} | {f"M_{axis}": share.M[axis] for axis in AXES} | {f"H_{x}": share.H[x] for x in AXES}
            )
            values = {name: Leaf(amount, NAMES.described[name][1]) for name, amount in amounts.items() if amount}
            rows.append((1.0, Row("", case, "", values)))
        return Load(replace(self.combined, terms=tuple(rows)), self.weight)

    def off_centre(self, offsets: Mapping[str, Expr]) -> "Load":
        """The same actions about the centre of a base, from which the column stands at `offsets`."""
        load = Load(replace(self.combined, terms=tuple(self.moved(offsets))), self.weight)
        load.at_column = self
        return load

    def moved(self, levers: Mapping[str, Expr]) -> list[Term]:
        """The same actions, about a point from which the column stands at `levers` along each axis."""
        terms = []
        for factor, row in self.combined.terms:
            values = row.values
            if self.column:
                own = zip(NAMES.described, self._own(list(NAMES.described)), strict=True)
                values = {name: values[at_column] for name, at_column in own if at_column in values}
            terms.append((factor, Row("", row.case, "", values, row.factor)))
            terms += [
                (factor, Row("", row.case, "", {f"M_{axis}": values[x] * lever}, row.factor))
                for axis, lever in levers.items()
                for x in AXIAL
                if x in values
            ]
        return terms

    @property
    def tilts(self) -> bool:
        return any(self.M.values()) or any(self.H.values())

    def at(self, axis: str, arm: float) -> float:
        """The moment at a level `arm` below the foot of the column."""
        return self.M[axis] + self.H[axis] * arm

    def axial(self) -> Expr:
        return self.combined.formula(kN, *self._own(AXIAL))

    def horizontal(self, axis: str) -> Expr:
        return self.combined.formula(kN, *self._own(PLANES[axis].shears))

    def moment(self, axis: str, arm: Expr | None) -> Expr | None:
        """The formula for `at`, or None where there is no moment."""
        moment = self.combined.formula(kNm, *self._own(PLANES[axis].moments)) if self.M[axis] else None
        if not (arm and self.H[axis]):
            return moment
        return moment + self.horizontal(axis) * arm if moment else self.horizontal(axis) * arm

    @property
    def under(self) -> str:
        """Words to add to a note."""
        return f", under {self.name}" if self.name else ""


@dataclass(frozen=True)
class Loads:
    """`P` is the service gravity load."""

    P: Expr
    service: list[Load]
    factored: list[Load]
    gamma_f: Symbol | None
    """The one factor between the two, where there is a single load."""

    def off_centre(self, offsets: Mapping[str, Expr]) -> "Loads":
        service, factored = ([load.off_centre(offsets) for load in each] for each in (self.service, self.factored))
        return replace(self, service=service, factored=factored)

    @cached_property
    def tilts(self) -> bool:
        return any(load.tilts for load in self.service)

    @cached_property
    def pulls(self) -> bool:
        return any(load.P < 0 for load in (*self.service, *self.factored))


def named(s: Sheet, name: str, formula: Expr, note: str) -> Symbol:
    """A step for an action, unless it has a name already."""
    if isinstance(formula, Symbol):
        return formula
    # A wall has the name already, for the load on each metre.
    name += "m" if s.name(name) in s else ""
    return s.let(name, formula, kNm if name.startswith("M") else kN, note)


def typed_actions(f: object, factored: Mapping[str, str]) -> dict[str, Measure]:
    """The keys for one load that were given."""
    return {key: given for pair in factored.items() for key in pair if (given := getattr(f, key, None))}


def one_load(
    s: Sheet, f: object, names: ActionNames, factored: Mapping[str, str], of: str = ""
) -> tuple[dict[str, Expr], dict[str, Expr]]:
    """Each action at service and factored, from whichever was given. Both go by its service name."""
    gamma_f, given = load_factor(s), typed_actions(f, factored)
    service: dict[str, Expr] = {}
    design: dict[str, Expr] = {}
    for key, factored_key in factored.items():
        words, unit = names.described[key]
        if key in given:
            service[key] = s.given(key, given[key], f"{words}{of}, service")
            design[key] = s.let(factored_key, gamma_f * service[key], unit, f"{words}{of}, factored", "Table 18")
        elif factored_key in given:
            design[key] = s.given(factored_key, given[factored_key], f"{words}{of}, factored")
            service[key] = s.let(key, design[key] / gamma_f, unit, f"{words}{of}, service", "Table 18")
    return service, design


def as_loading(service: Mapping[str, Expr], names: ActionNames) -> Loading:
    """One load, with its force as dead load and its other actions as imposed."""
    rows = [Row("", "dead", "", {"P": service["P"]})]
    if others := {name: action for name, action in service.items() if name != "P"}:
        rows.append(Row("", "live", "", others))
    return Loading(tuple(rows), names.groups, ())


def single_loads(s: Sheet, service: Mapping[str, Expr], design: Mapping[str, Expr]) -> Loads:
    at_service = Combined("", None, tuple((1, row) for row in as_loading(service, NAMES).rows))
    factored = Combined("", None, ((1, Row("", "dead", "", design)),))
    return Loads(service["P"], [Load(at_service)], [Load(factored, load_factor(s))], load_factor(s))


def state_cases(
    s: Sheet,
    f: object,
    names: ActionNames,
    factored: Mapping[str, str],
    of: str = "",
    own_weight: Source | None = None,
) -> Loading:
    """Whatever is typed and carried, added case by case."""
    keys = vars(f)
    carries: Sequence[CarriedAtPoint] = keys["carries"] or ()
    state_carried(s, carries, f"Carried{of}" if of else "Carries")
    typed = typed_loads(s, keys["loads"], keys["load_sets"])
    typed += undivided_load(s, names, typed_actions(f, factored), {u: key for key, u in factored.items()})
    sources = [typed, *(carried_loads(s, each, names, {}) for each in carries), own_weight or []]
    return state_loads(s, names, sources, carries, of)


def gravity_load(s: Sheet, loading: Loading, names: ActionNames) -> Symbol:
    """The step `P`."""
    unit = names.described["P"][1]
    if P := report_service(s, loading, unit):
        return P
    heaviest = max(loading.service(), key=lambda combined: combined.value(*AXIAL))
    return s.let("P", heaviest.formula(unit, *AXIAL), unit, f"Greatest service load, under {heaviest.name}")


def combinations_of(s: Sheet, loading: Loading) -> tuple[list[Combined], list[Combined]]:
    """Those at service, and those at collapse."""
    explain_marks(s, loading)
    service, factored = loading.service(), loading.collapse()
    s.note(
        f"The soil is checked under {_counted(service, 'service')} and the concrete under "
        f"{_counted(factored, 'factored')}. Each check is worked for the one that governs it.",
        "Table 18",
    )
    if not loading.by_case:
        s.note(
            "Service loads are the listed combinations over their factors, 1.5 unless one is given or named. "
            "Give `factor` for any that was made with less, or the soil is checked for too little.",
            "Table 18",
            kind="warning",
        )
    return service, factored


def _counted(combinations: Sequence[Combined], kind: str) -> str:
    return f"{len(combinations)} {kind} combination" + ("s" if len(combinations) > 1 else "")


def loads_by_case(s: Sheet, loading: Loading, P: Expr) -> Loads:
    service, factored = combinations_of(s, loading)
    loads = Loads(P, [Load(each) for each in service], [Load(each, RESTORING) for each in factored], None)
    lightest = min((*loads.service, *loads.factored), key=lambda load: load.P)
    P_min = s.let("P_min", lightest.axial(), kN, f"Least axial load{lightest.under}")
    if not loads.pulls:
        s.attest("uplift", True, "uplift", f"The footing is always pressed down, by {P_min} or more.", "20.1", "")
    if P.value < 0:
        s.note("Gravity load pulls the footing up. Check the signs: compression is positive.", kind="warning")
    return loads


def hand_to_soil(s: Sheet, loading: Loading, names: ActionNames, at: str = "", *, by_case: bool) -> None:
    """For the table of foundation loads, and for holding against what a formula names."""
    if not s.recording:
        return
    own = {f"M_{plane.axis}": plane.moments for plane in names.planes}
    own |= {f"V_{plane.axis}": plane.shears for plane in names.planes}
    loads = handed_on(loading, own, per_length=names.per_length)
    s.take(loads)
    s.hand_on(Reaction(at=at, loads=loads, by_case=by_case, per_length=names.per_length, on_soil=True))


def work_loads(s: Sheet, f: ColumnLoads, pedestal: Expr | None = None) -> Loads:
    """Those of one column. The weight of a `pedestal` is added to loads that are carried."""
    s.heading("Loads")
    if not f.by_case:
        service, design = one_load(s, f, NAMES, FACTORED)
        hand_to_soil(s, as_loading(service, NAMES), NAMES, by_case=False)
        return single_loads(s, service, design)
    weight = []
    if pedestal and f.carries:
        W_p = s.let("W_p", pedestal, kN, "Weight of the pedestal")
        weight = [Given("dead", {"P": Measure(W_p.value, kN)}, "The pedestal")]
    loading = state_cases(s, f, NAMES, FACTORED, own_weight=weight)
    hand_to_soil(s, loading, NAMES, by_case=True)
    return loads_by_case(s, loading, gravity_load(s, loading, NAMES))
