"""The least thickness, and the lightest bars, with which a slab's own procedure passes."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial

from calcdoc.detailing.bar_schedule import MESH_SIZES
from calcdoc.engine import Measure, Sheet, Symbol, Verdict
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import slab_steel
from calcdoc.members.slabs.meshes import STRIP, Meshes, area
from calcdoc.members.slabs.strip import Basis

THINNEST, THICKEST, STEP = 100, 1000, 5
_EXTRA_TO_THIN = 1.25
"""A quarter more steel than strength needs costs less than the concrete that it saves."""
_EXTRA_TO_PASS = 2.5
"""Where the thickness is given, steel is the only remedy; Fig. 4 ends at about this excess."""
_SLOW_TO_MEND = {"shear", "anchorage", "bend_bearing"}
"""Depth alone mends these slowly: the share of steel falls with it, and the bars stay as highly stressed."""
_MOST_STEEL = 0.01
"""The share of the section that steel may take to mend them."""
_WORTH_THE_STEEL = 0.8
"""The share of its thickness to which such steel must bring a slab that passes without it."""
_MOST_TRIALS, _PATIENCE = 40, 12


@dataclass(frozen=True)
class _Trial:
    D: float
    meshes: Meshes
    verdict: Verdict


@dataclass(frozen=True)
class Sizing:
    """`procedure` takes a sheet and a `strip`.

    `d` is the outer layer's effective depth if it was given, and `guess` is one that deflection will surely need.
    """

    basis: Basis
    given: Mapping[str, Mesh | None]
    procedure: Callable[..., object]
    d: Measure | None
    guess: float

    def work(self, s: Sheet, note: str) -> None:
        """Design what is left out, and work the result on the sheet."""
        thickness = self.basis.slab.thickness
        if thickness:
            D = s.given("D", thickness, note)
            lean = self._run(s, D.value)
            final = self._enriched(s, lean, _EXTRA_TO_PASS)
        else:
            final = self._designed(s)
        s.heading("Thickness and effective depth")
        if not thickness:
            why = "the least that is practical" if final.verdict else "with which the fewest checks fail"
            D = s.adopt("D", final.D, mm, f"{note}, {why}", key="D")
        meshes = replace(final.meshes, floors=dict(final.meshes.used), used={}, wanting=set())
        self.procedure(s, self.basis.strip(D, meshes, passes=bool(final.verdict)))
        for key, mesh in meshes.used.items():
            if not meshes.is_given(key):
                s.choose(key, str(mesh))

    def _run(self, s: Sheet, D: float, floors: Mapping[str, Mesh] | None = None) -> _Trial:
        stock, sizes = self._stock(D), dict[str, int]()
        while True:
            meshes = Meshes(self.given, stock, dict(floors or {}), frozenset(floors or ()), sizes)
            procedure = partial(self.procedure, strip=self.basis.strip(Symbol("D", D, mm), meshes))
            verdict = s.attempt(procedure, ignoring=("grade",), whole=True)
            if not meshes.stale:
                return _Trial(D, meshes, verdict)

    def _stock(self, D: float) -> tuple[int, ...]:
        def fits(size: int) -> bool:
            cover = D - self.d.value - size / 2 if self.d else self.basis.cover(size)
            return size <= D / 8 and cover >= self.basis.least_cover(size)

        return tuple(filter(fits, MESH_SIZES)) or (6 if D < 64 else MESH_SIZES[0],)

    def _enriched(self, s: Sheet, lean: _Trial, extra: float, share: float = 0) -> _Trial:
        """Add steel, a step at a time, to the layers that want it. Steel that mends nothing is left out."""
        best = trial = lean
        floors: dict[str, Mesh] = {}
        while steps := {key: above[0] for key, above in _heavier(trial, lean, extra, share).items()}:
            floors |= steps
            trial = self._run(s, lean.D, floors)
            if set(trial.verdict.failed) < set(best.verdict.failed) or trial.verdict:
                best = trial
        return best

    def _designed(self, s: Sheet) -> _Trial:
        usual, slow = self._thinnest(s, 0)
        if not slow:
            return usual
        materials = self.basis.materials
        # Safely short of a balanced section.
        share = min(0.14 * materials.f_ck.value / materials.f_y.value, _MOST_STEEL)
        rich, _ = self._thinnest(s, share)
        return rich if rich.verdict and (not usual.verdict or rich.D <= _WORTH_THE_STEEL * usual.D) else usual

    def _thinnest(self, s: Sheet, share: float) -> tuple[_Trial, bool]:
        """And whether shear or anchorage alone ruled out a thickness. Any layer may rise to `share` of the section."""
        D, last = self._range()
        tried: list[tuple[_Trial, _Trial]] = []
        patience: float = _PATIENCE
        while True:
            lean = richest = self._run(s, D)
            if floors := {key: above[-1] for key, above in _heavier(lean, lean, _EXTRA_TO_THIN, share).items()}:
                richest = min(self._run(s, D, floors), lean, key=_shortfall)
            tried.append((richest, lean))
            if richest.verdict.utilisation <= 1:
                # Bars on a narrow support may need a good deal more depth before a hook fits.
                patience -= 0.5 if richest.verdict.failed == ("embedment",) else 1
            if richest.verdict or D >= last or patience <= 0 or len(tried) == _MOST_TRIALS:
                break
            # No utilisation falls faster than the depth to the power 2.5, so this skips no thickness that would pass.
            depth = max(D - self.basis.cover(8) - 15, 0)
            growth = depth * (min(richest.verdict.utilisation, 6) ** 0.4 - 1)
            D = min(D + max(STEP, STEP * math.floor(growth / STEP)), last)
        richest, lean = min(tried, key=lambda pair: _closeness(pair[0]))
        best = min(self._enriched(s, lean, _EXTRA_TO_THIN, share), richest, key=lambda trial: len(trial.verdict.failed))
        return best, any(trial.verdict.failed and set(trial.verdict.failed) <= _SLOW_TO_MEND for trial, _ in tried)

    def _range(self) -> tuple[float, float]:
        largest = max((mesh.diameter for mesh in self.given.values() if mesh), default=MESH_SIZES[0])
        if self.d:
            first = _rounded(self.d.value + self.basis.cover(6) + 4)
            return first, first + 30
        hours = self.basis.environment.fire_hours
        cover = self.basis.cover(MESH_SIZES[0])
        for_fire = slab_steel.fire_thickness(hours) if hours else 0
        least = (THINNEST, 8 * largest, max(self.guess, 50) + cover, 2 * (cover + MESH_SIZES[0]), for_fire)
        return min(_rounded(max(least)), THICKEST), THICKEST


def _heavier(trial: _Trial, lean: _Trial, extra: float, share: float) -> dict[str, list[Mesh]]:
    wanted = sorted(trial.meshes.wanting & lean.meshes.used.keys())
    most = {key: max(extra * area(lean.meshes.used[key]), share * STRIP * lean.D) for key in wanted}
    above = {key: trial.meshes.heavier(key, most[key]) for key in wanted}
    return {key: meshes for key, meshes in above.items() if meshes}


def _shortfall(trial: _Trial) -> tuple[bool, int, float]:
    verdict = trial.verdict
    return not verdict, len(verdict.failed), max(verdict.utilisation, 1)


def _closeness(trial: _Trial) -> tuple[bool, int, float]:
    """Where nothing passes, a slab is not made absurdly thick for the sake of given bars that are too light."""
    verdict = trial.verdict
    others = [id for id in verdict.failed if not id.startswith(("flexure", "min_steel", "main_spacing"))]
    return not verdict, len(others), verdict.utilisation if others else trial.D


def _rounded(thickness: float) -> float:
    return STEP * math.ceil(thickness / STEP - 1e-9)
