"""One level of a plan, as those who draw it need it."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, field

from flanke.building.model import GROUND, OUTSIDE, Level
from flanke.building.plans.attics.terraces import with_terraces
from flanke.building.plans.builds import Builds
from flanke.building.plans.details import ArmOf
from flanke.building.plans.storeys import Outline, Storey
from flanke.building.plans.walls import Wall


@dataclass(slots=True, eq=False)
class DrawnLevel(Level):
    """A level with its geometry, and the names that its walls have got."""

    storey: Storey
    builds: Builds
    walls: dict[Wall, ArmOf] = field(default_factory=dict)
    upstands: dict[tuple[Wall | None, int | None], ArmOf] = field(default_factory=dict)  # by wall and room

    @classmethod
    def of(cls, number: int, storey: Storey, builds: Builds) -> DrawnLevel:
        return cls(number, storey.name, [room.side or f"{number}.{room.name}" for room in storey.rooms], storey, builds)

    def side(self, index: int | None, wall: Wall | None = None) -> str:
        if index is None:
            return GROUND if (self.builds.is_buried(wall) if wall else self.storey.record.get("in_ground")) else OUTSIDE
        return self.rooms[index]


def add_terraces(levels: dict[int, DrawnLevel], number: int, terraces: list[Outline]) -> None:
    """Over the top storey, they make a level of their own."""
    below = levels[number - 1]
    level = levels.setdefault(number, DrawnLevel(number, "roof", [], below.storey, copy(below.builds)))
    if not level.rooms:
        level.builds.walls = {}
    level.storey = with_terraces(level.storey if level.rooms else None, below.storey, terraces)
    level.rooms += [f"{number}.{terrace.name}" for terrace in terraces]
