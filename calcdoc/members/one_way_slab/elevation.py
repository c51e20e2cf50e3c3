"""The widths of a strip's supports, and where everything lies along its span."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import accumulate

from calcdoc.engine import Symbol
from calcdoc.inputs.bars import Mesh
from calcdoc.members.one_way_slab.drawing import Elevation
from calcdoc.members.one_way_slab.forces import simple_ends
from calcdoc.members.one_way_slab.profile import Profile
from calcdoc.members.slabs.supports import Seat
from calcdoc.members.spans.layout import Layout


@dataclass(frozen=True)
class Supports:
    """`b_s` stands for any width that is not given. Bars end a cover `c` short of the slab's ends."""

    layout: Layout
    b_s: Symbol
    c: Symbol

    def width(self, joint: int) -> Symbol:
        return self.layout.width_at(joint) or self.b_s

    @property
    def seat(self) -> Seat:
        """The narrower of the simple ends."""
        return Seat(min(map(self.width, simple_ends(self.layout)), key=lambda width: width.value), self.c)

    def elevation(self, profile: Profile, distribution: Mesh, behind: Mapping[int, float]) -> Elevation:
        """Joints are the middles of the supports, which clear spans set further apart than the effective ones.

        `behind` is how far the concrete is drawn behind the face of each fixed end, by joint.
        """
        layout = self.layout
        count, first = len(layout.bays), layout.bays[0]
        half = [self.width(joint).value / 2 for joint in range(count + 1)]
        if count == 1 and layout.right == "free":
            joints, faces = [0, first.l.value], {0: (first.face(0) - 2 * half[0], first.face(0))}
        else:
            lengths = (
                bay.clear.value + half[index] + half[index + 1] if bay.clear else bay.l.value
                for index, bay in enumerate(layout.bays)
            )
            joints = list(accumulate(lengths, initial=first.face(0) - half[0] if first.clear else 0))
            faces = {at: (x - half[at], x + half[at]) for at, x in enumerate(joints) if layout.joints[at]}
        counted = (faces[0][0] if 0 in faces else joints[0], faces[count][1] if count in faces else joints[count])
        start = faces[0][1] - behind[0] if 0 in behind else counted[0]
        end = faces[count][0] + behind[count] if count in behind else counted[1]
        return Elevation(profile, joints, layout.joints, faces, (start, end), counted, distribution, self.c.value)
