"""Combinations of load: cl. 36.4.1 and Table 18."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

MARKS = {"dead": "DL", "live": "IL", "wind_x": "WLx", "wind_y": "WLy", "earthquake_x": "ELx", "earthquake_y": "ELy"}
"""The load cases, and how the name of a combination writes them."""
LATERAL = ("wind_x", "wind_y", "earthquake_x", "earthquake_y")

# Factors on dead, imposed and lateral load. Imposed load may be absent, so dead load is also taken alone.
_COLLAPSE = ((1.5, 1.5, 0), (1.5, 0, 0)), ((1.2, 1.2, 1.2), (1.5, 0, 1.5), (0.9, 0, 1.5))
_SERVICE = ((1.0, 1.0, 0), (1.0, 0, 0)), ((1.0, 0.8, 0.8), (1.0, 0, 1.0))
_Rows = tuple[tuple[float, float, float], ...]


@dataclass(frozen=True)
class Combination:
    """A factor on each case. That of wind or earthquake is negative when it is reversed."""

    factors: tuple[tuple[str, float], ...]

    def factor(self, case: str) -> float:
        return dict(self.factors).get(case, 0.0)

    @property
    def lateral(self) -> bool:
        """Whether it includes wind or earthquake."""
        return any(case in LATERAL for case, _ in self.factors)


def collapse(cases: Collection[str]) -> list[Combination]:
    """For the limit state of collapse, including 0.9 of the dead load, which governs stability and reversal."""
    return list(dict.fromkeys(_combined(cases, *_COLLAPSE)))


def service(cases: Collection[str]) -> list[Combination]:
    return list(dict.fromkeys(_combined(cases, *_SERVICE)))


def beside_listed(cases: Collection[str]) -> list[Combination]:
    """Gravity loads at their greatest and least, to add to a factored combination whose own factors are unknown."""
    return list(dict.fromkeys(_combined(cases, ((1.5, 1.5, 0), (0.9, 0, 0)), ())))


def _combined(cases: Collection[str], gravity: _Rows, with_lateral: _Rows) -> Iterator[Combination]:
    """Wind and earthquake never act together, and each acts in one direction at a time."""
    rows: list[dict[str, float]] = [{"dead": dead, "live": live} for dead, live, _ in gravity]
    rows += [
        {"dead": dead, "live": live, case: sense * lateral}
        for case in LATERAL
        if case in cases
        for dead, live, lateral in with_lateral
        for sense in (1, -1)
    ]
    for row in rows:
        if factors := tuple((case, factor) for case, factor in row.items() if factor and case in cases):
            yield Combination(factors)
