"""Random buildings, slab to soil. What was applied is summed here from their geometry alone."""

import os
import random
from collections import Counter

import pytest

from tests.support import assert_replays, project

UNITS = {"P": "kN", "M": "kNm", "H": "kN", "V": "kN"}
BEAM_WEIGHT, COLUMN_WEIGHT, STOREY = 25 * 0.3 * 0.6, 25 * 0.4 * 0.5, 3
COLUMN = {"type": "column", "b": "400 mm", "D": "500 mm", "length": f"{STOREY} m", "bars": "8-20"}
BEAM = {"type": "beam", "b": "300 mm", "D": "600 mm", "tension_bars": "4-20", "stirrups": "2L-8 @ 150"}


class Building:
    """A grid of bays. Slabs rest on beams along y, whose supports are the columns."""

    def __init__(self, r):
        self.r, self.members, self.applied = r, [], Counter()
        self.two_way = r.random() < 0.3
        self.bays_x = [r.choice([3, 3.25, 3.5])] * (1 if self.two_way else r.choice([1, 1, 2, 3]))
        self.bays_y = [r.choice([4, 4.5, 5]) for _ in range(1 if self.two_way else r.choice([1, 1, 2]))]
        self.width = r.choice([None, 0.23, 0.45, 0.7])
        self.patterned = len(self.bays_x) > 1 or len(self.bays_y) > 1
        self.by_coefficients = len(self.bays_x) > 2
        self.grid = [(i, j) for i in range(len(self.bays_x) + 1) for j in range(len(self.bays_y) + 1)]
        storeys = r.choice([1, 2, 3])
        for level in range(storeys):
            self.add_columns(level, self.add_floor(level))
        self.lowest = [f"C{storeys - 1}{i}{j}" for i, j in self.grid]

    def spans(self, centres):
        if self.width is None:
            return {"spans": [f"{span} m" for span in centres]}
        return {"clear_span": [f"{span - self.width:.3f} m" for span in centres], "support_width": f"{self.width} m"}

    def add_floor(self, level):
        """Returns what each column carries."""
        r, slab, (x, y) = self.r, f"S{level}", (sum(self.bays_x), sum(self.bays_y))
        finish, live = r.choice([1, 1.5]), r.choice([2, 3, 5])
        loads = {"id": slab, "D": "160 mm", "finish": f"{finish} kN/m2", "live": f"{live} kN/m2"}
        self.applied.update({("dead", "P"): (4 + finish) * x * y, ("live", "P"): live * x * y})
        carried = {(i, j): [f"B{level}{i}.{'ABC'[j]}"] for i, j in self.grid}
        if self.two_way:
            sides = {"l_x": f"{x} m", "l_y": f"{y} m"}
            if self.width:
                sides = {"clear_x": f"{x - self.width:.3f} m", "clear_y": f"{y - self.width:.3f} m"}
                sides["support_width"] = f"{self.width} m"
            self.members.append(loads | sides | {"type": "two_way_slab"})
            self.members.append(BEAM | self.spans([x]) | {"id": f"E{level}", "carries": f"{slab}.short"})
            self.applied["dead", "P"] += 2 * BEAM_WEIGHT * x
            for i, j in self.grid:
                carried[i, j].append(f"E{level}.{'AB'[i]}")
        else:
            self.members.append(loads | self.spans(self.bays_x) | {"type": "one_way_slab"})
        secondary = not self.two_way and r.random() < 0.5
        if secondary:
            self.members.append(BEAM | {"id": f"T{level}", "span": "3 m", "dead": "8 kN/m", "live": "2 kN/m"})
            self.applied.update({("dead", "P"): 3 * (8 + BEAM_WEIGHT), ("live", "P"): 3 * 2})
        for i in range(len(self.bays_x) + 1):
            carries = [f"{slab}.{'long' if self.two_way else 'ABCD'[i]}"]
            if secondary and i < 2:
                carries.append({"from": f"T{level}.{'AB'[i]}", "at": "1.5 m", "span": 1})
            self.members.append(BEAM | self.spans(self.bays_y) | {"id": f"B{level}{i}", "carries": carries})
            self.applied["dead", "P"] += BEAM_WEIGHT * y
        return carried

    def add_columns(self, level, carried):
        r = self.r
        for i, j in self.grid:
            above = [f"C{level - 1}{i}{j}"] if level else []
            keys = COLUMN | {"id": f"C{level}{i}{j}", "carries": above + carried[i, j]}
            self.applied["dead", "P"] += COLUMN_WEIGHT * STOREY
            for case in r.sample(["wind_x", "wind_y", "earthquake_x"], r.choice([0, 1, 2])):
                axis = case[-1]
                actions = {"P": r.randint(-6, 6), f"M_{axis}": r.randint(1, 6), f"V_{axis}": r.randint(1, 3)}
                typed = {name: f"{size} {UNITS[name[0]]}" for name, size in actions.items()}
                keys.setdefault("loads", {})[case] = typed | {"signed": True}
                self.applied.update({(case, name): size for name, size in actions.items()})
            self.members.append(keys)

    def footings(self):
        """A pad or a block under each column, but for two that share a combined or a strap footing."""
        r, soil = self.r, {"sbc": "200 kN/m2", "depth": "2 m"}
        pair = [{"carries": id, "x": x} for id, x in zip(self.lowest, ("0.9 m", "4.9 m"), strict=False)]
        shared = r.choice(
            [
                {"type": "combined_footing", "L": "5.8 m", "B": "2 m", "D": "600 mm"},
                {"type": "strap_footing", "L": "2 m", "B": "2 m", "L_2": "2 m", "B_2": "2 m", "D": "500 mm"}
                | {"strap_b": "500 mm", "strap_D": "800 mm"},
            ]
        )
        found = [soil | shared | {"id": "F", "columns": pair}]
        for id in self.lowest[2:]:
            kind, D = r.choice([("isolated_footing", "500 mm"), ("plain_footing", "1000 mm")])
            found.append(soil | {"id": f"F{id}", "type": kind, "carries": id, "L": "2 m", "B": "2 m", "D": D})
        return found


def typed_in(keys, column, size_key):
    """The keys for what `carries` brings, from the column's own record of its foot."""
    names = {"P": "P", "M_x": "M_L", "M_y": "M_B", "V_x": "H_L", "V_y": "H_B"}
    loads = {}
    for load in column.reactions[0].loads:
        actions = {names[name]: f"{size!r} {UNITS[name[0]]}" for name, size in load.actions.items()}
        loads.setdefault(load.case, {"either": []})["either"].append(actions | ({"signed": True} if load.signs else {}))
    bars = {"column": "column_bars", "size": "bars"}[size_key]
    own = {key: item for key, item in keys.items() if key != "carries"}
    return own | {"loads": loads, size_key: "400 x 500 mm", bars: "8-20"}


@pytest.mark.parametrize("seed", range(int(os.environ.get("SWEEP", "120")) // 10))
def test_what_reaches_the_soil_is_what_was_applied(seed):
    building = Building(random.Random(seed))
    footings = building.footings()
    record = project(*building.members, *footings)
    reached = Counter()
    for footing in (record[keys["id"]] for keys in footings):
        assert_replays(footing)
        for reaction in footing.reactions:
            greatest = {load.case: load for load in sorted(reaction.loads, key=lambda load: load.actions["P"])}
            for case, load in greatest.items():
                reached.update({(case, name): size for name, size in load.actions.items()})
    assert {key for key, size in reached.items() if size} <= set(building.applied)
    for (case, action), applied in building.applied.items():
        inexact = {"dead": building.by_coefficients, "live": building.patterned}.get(case)
        if inexact:
            assert applied * (1 - 1e-9) <= reached[case, action] <= 1.35 * applied, (case, action)
        else:
            assert reached[case, action] == pytest.approx(applied, rel=1e-9, abs=1e-9), (case, action)

    for keys in footings[:2]:
        if "columns" in keys:
            typed = keys | {"columns": [typed_in(each, record[each["carries"]], "size") for each in keys["columns"]]}
        else:
            typed = typed_in(keys, record[keys["carries"]], "column")
        by_hand, carried = project(typed).members[0], record[keys["id"]]
        # The joint knows where a carried column's bars stand, and the lap that they need.
        ordinary = [name for name in carried.results if not is_of_the_joint(name) and name in by_hand.results]
        assert len(ordinary) > 20
        for name in ordinary:
            assert carried.results[name].value == pytest.approx(by_hand.results[name].value, rel=1e-8, abs=1e-8), name
        soil = [
            check.utilisation for each in (carried, by_hand) for check in each.checks if check.id == "soil_pressure"
        ]
        assert soil[: len(soil) // 2] == pytest.approx(soil[len(soil) // 2 :])


def is_of_the_joint(name):
    return "j" in name or "dw" in name or name.startswith(("l_lap", "l_f", "f_dc", "F_t", "W_steel"))
