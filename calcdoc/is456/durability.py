"""Grade and cover for exposure and fire: Tables 5, 16 and 16A, and cl. 26.4."""

from dataclasses import dataclass
from typing import Literal

from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.units import MPa, mm
from calcdoc.is456.materials import Materials

EXPOSURES = ("mild", "moderate", "severe", "very_severe", "extreme")
_REINFORCED_GRADE = dict(zip(EXPOSURES, (20, 25, 30, 35, 40), strict=True))
_PLAIN_GRADE = dict(zip(EXPOSURES, (0, 15, 20, 20, 25), strict=True))
_COVER = dict(zip(EXPOSURES, (20, 30, 45, 50, 75), strict=True))
_FIRE_HOURS = (0.5, 1, 1.5, 2, 3, 4)
_FIRE_COVER = {
    "beam": (20, 20, 20, 40, 60, 70),
    "continuous_beam": (20, 20, 20, 30, 40, 50),
    "slab": (20, 20, 25, 35, 45, 55),
    "continuous_slab": (20, 20, 20, 25, 35, 45),
    "column": (40, 40, 40, 40, 40, 40),
}

Element = Literal["beam", "continuous_beam", "slab", "continuous_slab", "column", "footing"]


@dataclass(frozen=True)
class Environment:
    exposure: str
    fire_hours: float | None = None

    @property
    def severe_or_worse(self) -> bool:
        return EXPOSURES.index(self.exposure) >= EXPOSURES.index("severe")

    @property
    def words(self) -> str:
        return self.exposure.replace("_", " ") + " exposure"


def check_grade(s: Sheet, materials: Materials, environment: Environment, *, plain: bool = False) -> None:
    least = (_PLAIN_GRADE if plain else _REINFORCED_GRADE)[environment.exposure]
    if least:
        subject = f"grade of concrete for {environment.words}"
        s.require("grade", materials.f_ck >= const(least, MPa), subject, "Table 5", f"Use M{least} or stronger.")


def cover_rules(
    element: Element, materials: Materials, environment: Environment, bar: float, side: float | None = None
) -> list[tuple[str, float]]:
    """Each least nominal cover that applies, in mm. `bar` is the largest main bar, `side` a column's least side."""
    cover, why = _COVER[environment.exposure], f"Table 16, {environment.words}"
    if environment.exposure == "mild" and bar <= 12:
        cover, why = cover - 5, f"{why}, less 5 mm for bars up to 12 mm"
    if environment.exposure in ("severe", "very_severe") and materials.concrete >= 35:
        cover, why = cover - 5, f"{why}, less 5 mm for M35 and above"
    rules: list[tuple[str, float]] = [(why, cover)]
    if element == "footing":
        rules.append(("cl. 26.4.2.2, footings", 50))
    if element == "column":
        small = side is not None and side <= 200 and bar <= 12
        rules.append(("cl. 26.4.2.1, small columns", 25) if small else ("cl. 26.4.2.1, columns", 40))
    if environment.fire_hours and element != "footing":
        row = next(i for i, hours in enumerate(_FIRE_HOURS) if hours >= environment.fire_hours - 1e-9)
        rules.append((f"Table 16A, {_FIRE_HOURS[row]:g} h of fire", _FIRE_COVER[element][row]))
    return rules


def least_cover(s: Sheet, rules: list[tuple[str, float]]) -> Symbol:
    """The step `c_min`, from `cover_rules`."""
    if len(rules) == 1:
        why, cover = rules[0]
        return s.read("c_min", {why: cover}, why, mm, f"Least nominal cover, by {why}", "26.4.2")
    return s.greatest("c_min", [(why, const(cover, mm)) for why, cover in rules], mm, "Least nominal cover", "26.4")


def check_cover(s: Sheet, cover: Expr, c_min: Symbol) -> None:
    s.require(
        "cover", cover >= c_min, "nominal cover", "26.4.2", "Increase the cover, or the overall size for this `d`."
    )


def check_cover_to_bar(s: Sheet, cover_to_bar: Expr, phi: Expr) -> None:
    s.require("bar_cover", cover_to_bar >= phi, "cover against bar size", "26.4.1", "Use more cover or smaller bars.")
