"""Units. Pint supplies every dimension and factor; each is worked out once and kept.

Values travel as floats in newtons, millimetres and seconds, so a stress is in N/mm².
"""

import math
import re
from dataclasses import dataclass
from functools import cache

import pint
from pint.util import UnitsContainer

from calcdoc.engine.errors import FormulaError

Dimension = UnitsContainer

# Every name means the same in stock Pint, whose full registry takes ten times as long to load.
DEFINITIONS = {
    "N": "[force]",
    "mm": "[length]",
    "s": "[time]",
    "K": "[temperature]",
    "cm": "10 * mm",
    "m": "1000 * mm",
    "km": "1000 * m",
    "inch": "25.4 * mm",
    "ft": "12 * inch",
    "liter": "1000000 * mm ** 3",
    "kN": "1000 * N",
    "MN": "1000 * kN",
    "kgf": "9.80665 * N",
    "tf": "1000 * kgf",
    "lbf": "0.45359237 * kgf",
    "kip": "1000 * lbf",
    "Pa": "N / m ** 2",
    "kPa": "1000 * Pa",
    "MPa": "1000 * kPa",
    "GPa": "1000 * MPa",
    "bar": "100 * kPa",
    "psi": "lbf / inch ** 2",
    "ksi": "1000 * psi",
    "kg": "N * s ** 2 / m",
    "g": "0.001 * kg",
    "tonne": "1000 * kg",
    "lb": "0.45359237 * kg",
    "minute": "60 * s",
    "hour": "60 * minute",
    "day": "24 * hour",
    "year": "365.25 * day",
    "Hz": "1 / s",
    "J": "N * m",
    "kJ": "1000 * J",
    "W": "J / s",
    "kW": "1000 * W",
    "delta_degC": "K",
    "rad": "1",
    "deg": f"{math.pi / 180!r}",
    "percent": "0.01",
}
_LABELS = {"inch": "in", "liter": "L", "tonne": "t", "minute": "min", "hour": "h", "deg": "°", "percent": "%"}
_LABELS["delta_degC"] = "°C"
_RAISED = str.maketrans("0123456789.", "⁰¹²³⁴⁵⁶⁷⁸⁹˙")
_PART = re.compile(r"([*/]?)([A-Za-z_]+)(?:\*\*([\d.]+))?")

_registry: "pint.UnitRegistry[float]" = pint.UnitRegistry(None)
for _name, _definition in DEFINITIONS.items():
    _registry.define(f"{_name} = {_definition}")

Parts = tuple[tuple[str, float], ...]


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """A unit as written: kN·m stays kN·m and never becomes joules. Equal units are one object."""

    parts: Parts
    name: str
    label: str
    factor: float
    dimension: Dimension

    def __repr__(self) -> str:
        return f"unit({self.name!r})"

    def __reduce__(self) -> tuple[object, tuple[str]]:
        return unit, (self.name,)

    def amount_of(self, number: float) -> float:
        """In newtons and millimetres, without the noise that would put 8.05 m above 8050 mm and add a bar."""
        return float(f"{number * self.factor:.14g}")

    def after(self, digits: str) -> str:
        """A number followed by this unit."""
        return digits + self.label if self.label in ("", "°") else f"{digits} {self.label}"


@cache
def interned(dimension: Dimension) -> Dimension:
    """One object for each dimension, so that caches find it without Pint's slow comparison."""
    return dimension


@cache
def compose(parts: Parts) -> Unit:
    """The product of defined units, each raised to a power."""
    above = [(atom, power) for atom, power in parts if power > 0]
    below = [(atom, -power) for atom, power in parts if power < 0]
    ordered = (*above, *((atom, -power) for atom, power in below))
    if ordered != parts:
        return compose(ordered)
    product = _registry.Quantity(1.0)
    for atom, power in parts:
        product = product * _registry.Quantity(1.0, atom) ** power
    factor = float(f"{product.to_root_units().magnitude:.15g}")

    def named(atom: str, power: float) -> str:
        return atom if power == 1 else f"{atom}**{power:g}"

    def labelled(atom: str, power: float) -> str:
        return _LABELS.get(atom, atom) + ("" if power == 1 else f"{power:g}".translate(_RAISED))

    lead = "1" if below and not above else ""
    name = lead + "*".join(named(*part) for part in above) + "".join("/" + named(*part) for part in below)
    label = lead + "·".join(labelled(*part) for part in above) + "".join("/" + labelled(*part) for part in below)
    return Unit(parts, name, label, factor, interned(product.dimensionality))


@cache
def unit(name: str) -> Unit:
    """The unit with this exact name, such as `kN*m` or `N/mm**2`. Users' spellings are read in `inputs`."""
    text = name.removeprefix("1")
    found = _PART.findall(text)
    if _PART.sub("", text) or any(atom not in DEFINITIONS for _, atom, _ in found):
        raise FormulaError(f"'{name}' is not a unit that calcdoc knows")
    return compose(tuple((atom, float(power or 1) * (-1 if sign == "/" else 1)) for sign, atom, power in found))


def exponents(dimension: Dimension) -> dict[str, float]:
    return {base: complex(power).real for base, power in dimension.items()}


@cache
def coherent(dimension: Dimension, force: str, length: str) -> Unit:
    """The unit of a dimension in one consistent set, such as kN and m."""
    atoms = {"[force]": force, "[length]": length, "[time]": "s", "[temperature]": "K"}
    return compose(tuple((atom, exponents(dimension)[base]) for base, atom in atoms.items() if base in dimension))


ONE = unit("")
PERCENT = unit("percent")
deg = unit("deg")
rad = unit("rad")
hour = unit("hour")
mm = unit("mm")
m = unit("m")
mm2 = unit("mm**2")
m2 = unit("m**2")
mm3 = unit("mm**3")
m3 = unit("m**3")
mm4 = unit("mm**4")
m4 = unit("m**4")
N = unit("N")
kN = unit("kN")
kNm = unit("kN*m")
kN_m = unit("kN/m")
kNm_m = unit("kN*m/m")
kN_m2 = unit("kN/m**2")
kN_m3 = unit("kN/m**3")
MPa = unit("N/mm**2")
kg = unit("kg")

_KINDS = {
    ONE.dimension: "a pure number",
    mm.dimension: "a length",
    mm2.dimension: "an area",
    mm3.dimension: "a volume",
    kN.dimension: "a force",
    kNm.dimension: "a moment",
    kN_m.dimension: "a force per length",
    MPa.dimension: "a stress or pressure",
    kN_m3.dimension: "a unit weight",
    kg.dimension: "a mass",
    hour.dimension: "a time",
}


def describe(dimension: Dimension) -> str:
    """A dimension in words, for messages."""
    return _KINDS.get(dimension) or f"a quantity in {coherent(dimension, 'N', 'm').label}"
