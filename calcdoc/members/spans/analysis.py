"""Factored moments and shears, as closed formulas or as support moments and the equilibrium that follows."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calcdoc.engine import Expr, Sheet, Symbol, greatest
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import kN, kNm, m
from calcdoc.mechanics.beam import Case, Envelope
from calcdoc.mechanics.beam_loads import Concentrated, LoadedSpan
from calcdoc.members.spans.layout import Layout
from calcdoc.members.spans.loads import Acting, Load, acting, loaded_span, summed

_TRACE = 1e-9
_NEARLY_UNIFORM = 0.05
"""A given shear this close to that of a uniform load is taken to come from one."""


@dataclass
class Actions:
    """Magnitudes of the factored actions. A bay that never sags and a joint that never hogs have no entry."""

    layout: Layout
    loads: Sequence[Load]
    envelope: Envelope
    u: str = "_u"
    """What marks a name as factored: empty for the working stress method."""
    sagging: dict[int, Symbol] = field(default_factory=dict)
    """By bay."""
    hogging: dict[int, Symbol] = field(default_factory=dict)
    """By joint: joint 0 is the left end of bay 0."""
    shears: dict[tuple[int, int], Symbol] = field(default_factory=dict)
    """By bay and end (0 left, 1 right), at the centre of each support."""
    given_shear: Expr | None = None
    """On one simple span or a cantilever, a shear that stands in place of the loads' own, all along."""
    bounded: bool = False
    """Whether that shear is not a uniform load's, so that `envelope` is the fullest that any load could give."""

    def on(self, bay: int, case: Case) -> Acting:
        return acting(self.loads, bay, "full" if bay in case.loaded else "bare")

    def shear_at(self, s: Sheet, name: str, bay: int, end: int, x: Expr, note: str, ref: str = "") -> Symbol:
        """The greatest shear at `x` from one end of a bay."""
        if self.given_shear is not None:
            return s.let(name, self.shears[bay, end], kN, f"{note}, unreduced since the loads are not known", ref)
        length = self.envelope.lengths[bay]
        reach = min(x.value, length)
        low, high = self.envelope.shears(bay, length - reach if end else reach, after=bool(end))
        V: Expr = self.shears[bay, end]
        for form, w in self.on(bay, _worst_shear(self.envelope, bay, end)):
            if before := (form.mirrored() if end else form).before(w, x):
                V -= before[0]
        # The arrangement that is worst at the support is not always the worst further in.
        if abs(V.value - max(high, -low)) > 1e-6 * max(high, -low) and not s.ledger.overrides:
            return s.found(name, max(high, -low), kN, f"{note}, from the envelope", ref)
        return s.let(name, V if V.value >= 0 else abs(V), kN, note, ref)


def analyse(
    s: Sheet, layout: Layout, loads: Sequence[Load], *, service: bool = False, shear: Expr | None = None
) -> Actions:
    """Print the actions. Gives the results `M_u` and `V_u`, with `M_u_sag` and `M_u_hog` where they arise."""
    bare, full = (
        [loaded_span(bay.l, acting(loads, i, level)) for i, bay in enumerate(layout.bays)] for level in ("bare", "full")
    )
    patterned = any(a.total != b.total for a, b in zip(bare, full, strict=True))
    actions = Actions(layout, loads, layout.envelope(bare, full, patterned=patterned), given_shear=shear)
    u = actions.u = "" if service else "_u"
    if len(layout.bays) > 1 or not _closed_formulas(s, actions):
        _Equilibrium(s, actions).work()
    for name, found in ((f"M{u}_sag", actions.sagging), (f"M{u}_hog", actions.hogging), (f"V{u}", actions.shears)):
        if found and name not in s:
            s.publish(name, max(found.values(), key=lambda symbol: symbol.value))
    if f"M{u}" not in s:
        moments = [s[name] for name in (f"M{u}_sag", f"M{u}_hog") if name in s]
        s.publish(f"M{u}", max(moments, key=lambda M: M.value))
    if shear is not None and (fullest := _fullest_loading(layout, full[0], shear.value)):
        actions.envelope, actions.bounded = layout.envelope([fullest], [fullest], patterned=False), True
        s.note("A uniform load does not give this shear, so the moment diagram is the fullest that the two allow.")
    return actions


def _fullest_loading(layout: Layout, uniform: LoadedSpan, V: float) -> LoadedSpan | None:
    """Point loads with the greatest moment of the `uniform` load. None if that load gives the shear `V` as well.

    A cantilever's is at its tip. Those of a simple span are as near its supports as the shear lets them be.
    """
    l, cantilever = uniform.length, layout.right == "free"
    own = uniform.total if cantilever else uniform.total / 2
    if not own or abs(V - own) <= _NEARLY_UNIFORM * own:
        return None
    if cantilever:
        return LoadedSpan(l, [Concentrated(l, uniform.total / 2)])
    M = uniform.total * l / 8
    a = min(M / V, l / 2)
    return LoadedSpan(l, [Concentrated(a, M / a), Concentrated(l - a, M / a)])


def _closed_formulas(s: Sheet, actions: Actions) -> bool:
    """The standard cases of one span; False if this is not one."""
    layout, loads = actions.layout, acting(actions.loads, 0, "full")
    l, ends, u = layout.bays[0].l, (layout.left, layout.right), actions.u
    if ends == ("fixed", "free"):
        moment = summed((form.moment_about(w, 0) for form, w in loads), kNm)
        actions.hogging[0] = s.let(f"M{u}", moment, kNm, "Hogging moment at the support")
        shear = actions.given_shear or summed((form.force(w) for form, w in loads), kN)
        actions.shears[0, 0] = s.let(f"V{u}", shear, kN, "Shear there")
        return True
    if ends == ("pinned", "pinned") and all(form.symmetrical for form, _ in loads):
        moment = summed((form.midspan_moment(w) for form, w in loads), kNm)
        actions.sagging[0] = s.let(f"M{u}", moment, kNm, "Moment at midspan")
    elif [form.shape for form, _ in loads] != ["uniform"]:
        return False
    elif layout.right == "fixed":
        w = loads[0][1]
        actions.hogging[0] = actions.hogging[1] = s.let(f"M{u}_hog", w * l**2 / 12, kNm, "Hogging moment at each end")
        actions.sagging[0] = s.let(f"M{u}_sag", w * l**2 / 24, kNm, "Sagging moment at midspan")
    else:
        w = loads[0][1]
        actions.hogging[0] = s.let(f"M{u}_hog", w * l**2 / 8, kNm, "Hogging moment at the fixed end")
        actions.sagging[0] = s.let(
            f"M{u}_sag", 9 * w * l**2 / 128, kNm, "Sagging moment, 3/8 of the span from the prop"
        )
        actions.shears[0, 0] = s.let(f"V{u}", 5 * w * l / 8, kN, "Shear at the fixed end")
        actions.shears[0, 1] = s.let(f"V_{u[1:]}B", 3 * w * l / 8, kN, "Shear at the prop")
        return True
    shear = actions.given_shear or summed((form.reaction(w, 0) for form, w in loads), kN)
    actions.shears[0, 0] = actions.shears[0, 1] = s.let(f"V{u}", shear, kN, "Shear at each support")
    return True


def _worst_shear(envelope: Envelope, bay: int, end: int) -> Case:
    return max(envelope.cases, key=lambda case: abs(case.diagrams[bay].V_right if end else case.diagrams[bay].V_left))


class _Equilibrium:
    """Tabulates the support moments of each arrangement, and works each bay from those that govern it."""

    def __init__(self, s: Sheet, actions: Actions) -> None:
        self.s, self.actions, self.cases = s, actions, actions.envelope.cases
        self.layout, self.joints = actions.layout, actions.layout.joints
        self.u = actions.u[1:]
        self.scale = max(d.span.total * d.span.length for d in self.cases[0].diagrams)
        self.moments: dict[tuple[int, tuple[int, ...]], Symbol] = {}
        self.shears: dict[tuple[int, int, tuple[int, ...]], Symbol] = {}
        ends = {0: self.layout.left, len(self.joints) - 1: self.layout.right}
        self.held = [joint for joint in range(len(self.joints)) if ends.get(joint, "fixed") == "fixed"]

    def work(self) -> None:
        self._tabulate()
        for joint in self.held:
            case = min(self.cases, key=lambda case: case.joint_moment(joint))
            if case.joint_moment(joint) < -_TRACE * self.scale:
                self.actions.hogging[joint] = self._support_moment(joint, case, f"M_{self.u}{self.joints[joint]}")
        whole, bays = self.s, self.layout.bays
        spans = [index for index in range(len(bays)) if not self._overhangs(index)]
        lead = max(spans, key=lambda index: round(self._worst_sagging(index).diagrams[index].M_peak))
        for index, bay in enumerate(bays):
            self.s = whole.quiet if index in spans and index != lead else whole
            if len(bays) > 1 and self.s is whole:
                self.s.heading(bay.words[0].upper() + bay.words[1:], level=2)
            for end, (near, far) in enumerate(((bay.left, bay.right), (bay.right, bay.left))):
                if near:
                    V = self._end_shear(
                        index, end, _worst_shear(self.actions.envelope, index, end), f"V_{self.u}{near}{far or 'o'}"
                    )
                    if V.value < 0:
                        V = self.s.let(f"V_{self.u}{near}{far}_max", abs(V), kN, "Its magnitude")
                    self.actions.shears[index, end] = V
            if bay.left and bay.right:
                self._sagging(index)
        self.s = whole
        if len(spans) > 1 and whole.recording:
            self._tabulate_spans(spans, lead)

    def _worst_sagging(self, index: int) -> Case:
        return max(self.cases, key=lambda case: case.diagrams[index].M_peak)

    def _tabulate_spans(self, spans: list[int], lead: int) -> None:
        def entry(value: Symbol | None, case: Case) -> list[Cell]:
            return [value or "none", *[self._label(case)[0] if value else ""] * patterned]

        s, actions, patterned, rows = self.s, self.actions, len(self.cases) > 1, []
        for index in spans:
            row: list[Cell] = [self.layout.bays[index].name]
            for end in (0, 1):
                row += entry(actions.shears[index, end], _worst_shear(actions.envelope, index, end))
            row += entry(actions.sagging.get(index), self._worst_sagging(index))
            rows.append([*row, s[s.name(f"x_0{row[0]}")] if index in actions.sagging else ""])
        columns = ("Left, kN", "Right, kN", "`M`, kN·m")
        header = ["Span", *(word for column in columns for word in (column, *["Case"] * patterned)), "`x_0`, m"]
        s.heading("All spans", level=2)
        s.table(
            "The greatest shear at each end, and the greatest sagging moment, worked alike",
            header,
            rows,
            marked=spans.index(lead),
        )

    def _tabulate(self) -> None:
        if not self.s.recording:
            return
        if len(self.layout.bays) > 1 or "fixed" in (self.layout.left, self.layout.right):
            stiffness = "the stiffness of each span as `D`³" if self.layout.stiffness else "one stiffness throughout"
            self.s.state("Analysis", f"elastic, with {stiffness} and no redistribution", "22.1", assumed=True)
        if len(self.cases) == 1:
            return
        at = self.joints[self.held[0]]
        note = f"Hogging moments in kN·m, with the dead load on every span; `M_{at}2` is that at {at} in case 2"
        header = ["Case", "Imposed load on", *(self.joints[joint] for joint in self.held)]
        rows: list[list[str | float]] = [
            [str(number), self._loaded(case), *(-self._tidy(case.joint_moment(j)) / kNm.factor for j in self.held)]
            for number, case in enumerate(self.cases, 1)
        ]
        self.s.table(note, header, rows, "22.4.1")

    def _tidy(self, moment: float) -> float:
        return moment if abs(moment) > _TRACE * self.scale else 0.0

    def _loaded(self, case: Case) -> str:
        bays = [self.layout.bays[i] for i in case.loaded]
        names = (bay.name if bay.left and bay.right else f"overhang {bay.name[0]}" for bay in bays)
        return "all" if len(bays) == len(self.layout.bays) else ", ".join(names)

    def _label(self, case: Case) -> tuple[str, str]:
        """What marks a case in a symbol, and in words."""
        number = self.cases.index(case) + 1
        return (str(number), f", case {number}") if len(self.cases) > 1 else ("", "")

    def _support_moment(self, joint: int, case: Case, name: str = "") -> Symbol:
        overhang = next((i for i in (joint - 1, joint) if self._overhangs(i)), None)
        key = joint, case.loaded if overhang is None else (overhang in case.loaded,)
        if key not in self.moments:
            number, words = self._label(case)
            note = f"{'Greatest hogging' if name and number else 'Hogging'} moment at {self.joints[joint]}{words}"
            s = self.s.quiet if number and not name else self.s
            name = name or f"M_{self.joints[joint]}{number}"
            if overhang is None:
                value = -self._tidy(case.joint_moment(joint))
                self.moments[key] = s.found(name, value, kNm, f"{note}, by the three-moment equation")
            else:
                terms = (form.moment_about(w, joint - overhang) for form, w in self.actions.on(overhang, case))
                self.moments[key] = s.let(name, summed(terms, kNm), kNm, note)
        return self.moments[key]

    def _overhangs(self, bay: int) -> bool:
        return 0 <= bay < len(self.layout.bays) and self.layout.bays[bay].restraint == "cantilever"

    def _end_shear(self, index: int, end: int, case: Case, name: str = "") -> Symbol:
        if (key := (index, end, case.loaded)) in self.shears:
            return self.shears[key]
        bay, loads = self.layout.bays[index], self.actions.on(index, case)
        if self._overhangs(index):
            V = summed((form.force(w) for form, w in loads), kN)
        else:
            V = summed((form.reaction(w, end) for form, w in loads), kN)
            near, far = (
                self._support_moment(j, case) if j in self.held else None for j in (index + end, index + 1 - end)
            )
            if near:
                V += (near - far if far else near) / bay.l
            elif far:
                V -= far / bay.l
        (number, words), at = self._label(case), self.joints[index + end]
        note = f"{'Greatest shear' if name and number else 'Shear'} at {at}{words}"
        self.shears[key] = self.s.let(name or f"V_{bay.name}{number}", V, kN, note)
        return self.shears[key]

    def _sagging(self, index: int) -> None:
        s, bay = self.s, self.layout.bays[index]
        case = self._worst_sagging(index)
        diagram, loads = case.diagrams[index], self.actions.on(index, case)
        if diagram.M_peak <= _TRACE * self.scale and self.actions.hogging:
            s.note(f"No arrangement makes span {bay.name} sag.")
            return
        V = self._end_shear(index, 0, case)
        note = f"Distance from {bay.left} at which the shear changes sign"
        inside = 0 < diagram.x_peak < bay.l.value
        if inside and [form.shape for form, _ in loads] == ["uniform"]:
            x = s.let(f"x_0{bay.name}", V / loads[0][1], m, note)
        else:
            where = note if inside else f"Distance from {bay.left} to the greatest sagging moment"
            x = s.found(f"x_0{bay.name}", diagram.span.reach(V.value), m, where)
        M = V * x
        for form, w in loads:
            if before := form.before(w, x):
                M -= before[1]
        if index in self.held:
            M -= self._support_moment(index, case)
        name = f"M{self.actions.u}" if not self.held else f"M_{self.u}{bay.name}"
        note = f"Greatest sagging moment{self._label(case)[1]}"
        self.actions.sagging[index] = s.let(name, M if M.value >= 0 else greatest(M, 0), kNm, note)
