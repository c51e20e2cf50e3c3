"""A load on one span as symbols, with the statics that a sheet prints for it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from calcdoc.engine import Expr, const, total
from calcdoc.engine.units import Unit
from calcdoc.mechanics.beam_loads import Concentrated, LoadedSpan, Spread, trapezium

Shape = Literal["uniform", "partial", "triangular", "trapezoidal", "rising", "falling", "point"]
Level = Literal["dead", "live", "bare", "full"]
_MIRRORED: dict[Shape, Shape] = {"rising": "falling", "falling": "rising"}


@dataclass(frozen=True)
class Form:
    """Where a load lies on a span of length `l`.

    A point load stands at `a`, and a partial load runs from `a` to `b`. A trapezoidal load reaches its peak at `a` from
    each end, and a triangular one at midspan. In each method `w` is the force or the peak intensity.
    """

    shape: Shape
    l: Expr
    a: Expr | None = None
    b: Expr | None = None

    @property
    def _a(self) -> Expr:
        return self.a or self.l / 2

    @property
    def _b(self) -> Expr:
        return self.b or self.l

    @property
    def symmetrical(self) -> bool:
        central = self.shape == "point" and abs(2 * self._a.value / self.l.value - 1) < 1e-9
        return central or self.shape in ("uniform", "triangular", "trapezoidal")

    @property
    def centre(self) -> Expr | None:
        """Of a point load or a partial one, from the left end."""
        if self.shape == "partial":
            return (self._a + self._b) / 2
        return self._a if self.shape == "point" else None

    def reaches(self, end: int) -> bool:
        """Whether a line load is at its peak at the left (0) or right (1) end."""
        if self.shape == "partial":
            return self._b.value >= self.l.value * (1 - 1e-9) if end else not self._a.value
        return self.shape in ("uniform", "rising" if end else "falling")

    def mirrored(self) -> "Form":
        """The same load, measured from the right end."""
        if self.shape == "point":
            return Form("point", self.l, self.l - self._a)
        if self.shape == "partial":
            return Form("partial", self.l, self.l - self._b, self.l - self._a)
        return Form(_MIRRORED.get(self.shape, self.shape), self.l, self.a)

    def pieces(self, w: float) -> list[Spread | Concentrated]:
        l = self.l.value
        if self.shape == "point":
            return [Concentrated(min(self._a.value, l), w)]
        if self.shape == "partial":
            return [Spread(self._a.value, min(self._b.value, l), w, w)]
        if self.shape in ("triangular", "trapezoidal"):
            return list(trapezium(l, self._a.value, w))
        return [Spread(0, l, w * (self.shape != "rising"), w * (self.shape != "falling"))]

    def force(self, w: Expr) -> Expr:
        match self.shape:
            case "point":
                return w
            case "uniform":
                return w * self.l
            case "partial":
                return w * (self._b - self._a)
            case "trapezoidal":
                return w * (self.l - self._a)
        return w * self.l / 2

    def reaction(self, w: Expr, end: int) -> Expr:
        """At the left (0) or right (1) end of a simply supported span."""
        if self.shape in ("rising", "falling"):
            return w * self.l / (3 if (self.shape == "rising") == bool(end) else 6)
        if self.shape == "triangular":
            return w * self.l / 4
        return self.force(w) / 2 if self.symmetrical else self.moment_about(w, 1 - end) / self.l

    def moment_about(self, w: Expr, end: int) -> Expr:
        """Of the whole load."""
        l = self.l
        if centre := self.centre:
            return self.force(w) * (l - centre if end else centre)
        if self.shape == "trapezoidal":
            return self.force(w) * l / 2
        wedge = 3 if (self.shape == "falling") == bool(end) else 6
        return w * l**2 / {"uniform": 2, "triangular": 4}.get(self.shape, wedge)

    def midspan_moment(self, w: Expr) -> Expr:
        """Of a symmetrical load on a simply supported span."""
        if self.shape == "point":
            return w * self.l / 4
        if self.shape == "trapezoidal":
            return w * (3 * self.l**2 - 4 * self._a**2) / 24
        return w * self.l**2 / (8 if self.shape == "uniform" else 12)

    def before(self, w: Expr, x: Expr) -> tuple[Expr, Expr] | None:
        """The load left of `x` and its moment about `x`; None if there is none."""
        l, a = self.l, self._a
        match self.shape:
            case "uniform":
                return w * x, w * x**2 / 2
            case "rising":
                return w * x**2 / (2 * l), w * x**3 / (6 * l)
            case "falling":
                return w * (x - x**2 / (2 * l)), w * (x**2 / 2 - x**3 / (6 * l))
            case "point":
                return (w, w * (x - a)) if x > a else None
            case "partial" if x > self._b:
                return self.force(w), self.force(w) * (x - (a + self._b) / 2)
            case "partial":
                return (w * (x - a), w * (x - a) ** 2 / 2) if x > a else None
        if x <= a:
            ramp = l if self.shape == "triangular" else 2 * a
            return w * x**2 / ramp, w * x**3 / (3 * ramp)
        if x <= l - a:
            return w * (x - a / 2), w * (3 * x * (x - a) + a**2) / 6
        return self.force(w) - w * (l - x) ** 2 / (2 * a), self.force(w) * (x - l / 2) + w * (l - x) ** 3 / (6 * a)


@dataclass(frozen=True)
class Load:
    """A load on the bay numbered `bay`, counting overhangs, from 0.

    `dead` and `live` are service values. `full` is their factored sum, and `bare` the factored dead load that stays
    when the imposed load is taken off the bay. None stands for no load.
    """

    bay: int
    form: Form
    dead: Expr | None
    live: Expr | None
    bare: Expr | None
    full: Expr


Acting = list[tuple[Form, Expr]]


def acting(loads: Iterable[Load], bay: int, level: Level) -> Acting:
    return [(load.form, size) for load in loads if load.bay == bay and (size := getattr(load, level)) is not None]


def loaded_span(l: Expr, loads: Acting) -> LoadedSpan:
    return LoadedSpan(l.value, [piece for form, size in loads for piece in form.pieces(size.value)])


def summed(terms: Iterable[Expr], unit: Unit) -> Expr:
    """The sum, which is nil if there are no terms."""
    return total(*(list(terms) or [const(0, unit)]))
