"""Where in the height of a plan each part lies."""

import flanke
from flanke.building.model import Component, Junction, Room
from support import ROOT


def test_what_stands_on_a_level_has_an_even_tier_and_what_lies_under_it_the_odd_one_before():
    building = flanke.load(ROOT / "examples" / "apartment-block.yaml")._building
    level_of = {room: number for number, level in building.levels.items() for room in level.rooms}
    assert {room.name: room.tier for room in building.every(Room)} == {name: 2 * n for name, n in level_of.items()}
    for part in building.every(Component):
        side = next(side for side in part.sides if side in level_of)
        assert part.tier - 2 * level_of[side] == (-1 if part.is_floor_of(side) else int(part.horizontal))
    for junction in building.every(Junction):
        parts = [arm.component for arm in junction.arms]
        assert junction.tier == next((part for part in parts if part.horizontal), parts[0]).tier
