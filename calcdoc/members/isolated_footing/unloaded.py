"""An isolated footing of given size with no load."""

from calcdoc.engine import Sheet
from calcdoc.engine.units import kN
from calcdoc.is456 import foundations
from calcdoc.members.footings import nominal, sketch, unloaded
from calcdoc.members.footings.loads import AXES
from calcdoc.members.footings.pad import OTHER
from calcdoc.members.isolated_footing.concrete import work_depths
from calcdoc.members.isolated_footing.pad import SLOPE_MARGIN, Setting, Sizes, state_pad


def work_unloaded(s: Sheet, setting: Setting) -> None:
    f, materials = setting.f, setting.materials
    if f.shape != "flat":
        s.heading("Size")
    pad = state_pad(s, setting, Sizes(0, 0, 0, top_margin=SLOPE_MARGIN))
    unloaded.safe_load(s, setting.ground, pad.area, pad.thickness, kN)
    s.heading("Cover and bars")
    asked = {"L": f.bars or f.bars_L, "B": f.bars or f.bars_B}
    parts = {axis: s.part(axis, f"along `{axis}`") for axis in AXES}
    if steel := unloaded.given_steel(s, f, materials, asked):
        phi = {axis: steel.size(part, axis, f"bars along `{axis}`") for axis, part in parts.items()}
        depths, _ = work_depths(s, setting, pad, phi)
        lengths = []
        for axis, part in parts.items():
            s.heading(f"Along `{axis}`", level=2)
            layer = steel.lay(part, axis, f"bars along `{axis}`", phi[axis], pad.side[OTHER[axis]], depths.cover)
            thickness, d = pad.section_depth(axis), depths.d[f"d_{axis}"]
            lengths.append(unloaded.check_mesh(part, materials, layer, thickness, d, f"along `{axis}`"))
        s.publish("L_d", max(lengths, key=lambda L_d: L_d.value))
        steel.choose(s, f, {})
    else:
        foundations.check_edge(s, pad.edge)
    nominal.provide(s, pad.D, "the top and the sides")
    unloaded.leave_unchecked(s, "punching", "anchorage", "bearing", parts=parts.values())
    sketch.summarise(s, pad.words, *(str(mesh or "–") for mesh in asked.values()))
