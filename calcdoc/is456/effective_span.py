"""Effective span, and the restraint of an end in masonry: cl. 22.2 and 22.5.2."""

from calcdoc.engine import Expr, Sheet, Symbol, least
from calcdoc.engine.units import m


def of_simple_span(s: Sheet, name: str, note: str, clear: Expr, d: Expr, width: Expr | None) -> Symbol:
    """Also a continuous span with a narrow support. Without their mean `width`, the longer candidate is taken."""
    if width is None:
        return s.let(name, clear + d, m, f"{note}, the width of the supports not being given", "22.2 a")
    candidates = [("clear span and effective depth", clear + d), ("centre to centre of supports", clear + width)]
    return s.least(name, candidates, m, note, "22.2 a")


def has_wide_supports(clear: Expr, width: Expr) -> bool:
    return width.value > min(clear.value / 12, 600) * (1 + 1e-9)


def between_wide_supports(
    s: Sheet, name: str, note: str, clear: Expr, d: Expr, width: Expr, *, end_span: bool
) -> Symbol:
    """A continuous span. An `end_span` has one end simply supported, on this `width`."""
    note += ", the supports being wider than 1/12 of the clear span or 600 mm"
    return s.let(name, clear + least(d, width) / 2 if end_span else clear, m, note, "22.2 b")


def of_cantilever(s: Sheet, name: str, clear: Expr, d: Expr) -> Symbol:
    return s.let(name, clear + d / 2, m, "Effective length of the cantilever", "22.2 c")


def partial_fixity(W: Expr, l: Expr) -> Expr:
    """The hogging moment at an end that is built into masonry, where `W` is the whole load on the span."""
    return W * l / 24
