"""The size of an isolated footing's base, and its checks on the ground."""

from calcdoc.engine import Expr, Sheet
from calcdoc.engine.units import m2
from calcdoc.members.footings.soil import Seated, check_soil, seat_pad
from calcdoc.members.isolated_footing.pad import Job, Sizes, state_pad


def seat(s: Sheet, job: Job, sizes: Sizes) -> Seated:
    s.heading("Size", "34.1")
    ground, loads = job.ground, job.loads

    def area_needed(thickness: Expr | None) -> None:
        if area := ground.area_for(loads.P, thickness):
            s.let(
                "A_req", area, m2, "Area needed for the load alone, were it central" if loads.tilts else "Area needed"
            )

    if ground.allowance:
        area_needed(None)
    pad = state_pad(s, job, sizes)
    if not ground.allowance:
        area_needed(pad.thickness)
    return seat_pad(s, ground, loads, pad)


def work_ground(s: Sheet, job: Job, sizes: Sizes) -> Seated:
    seated, f = seat(s, job, sizes), job.f
    for axis, limit in (("L", f.L_max), ("B", f.B_max)):
        if limit:
            room = s.given(f"{axis}_max", limit, f"Greatest `{axis}` that the site allows")
            fits = seated.pad.side[axis] <= room
            s.require(f"site_limit_{axis}", fits, f"the limit on `{axis}`", "", "Shorten that side.")
    job.ground.founding_depth(s)
    return check_soil(s, f, seated)
