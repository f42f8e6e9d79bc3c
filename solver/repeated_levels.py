"""Finds the levels of a plan whose checks are those of another level, under other names.

One level of a storey is solved while the graph notes what is asked of it. Any level that has the same around it, as far
as that went, would take the very same course.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import repeat

from flanke.building.model import Building, Level, Room, Stair, Vertex
from flanke.building.units import similar_units
from flanke.documents.faults import Location

_USUAL_REACH = range(-2, 3)  # only a guess at which level is worth watching


@dataclass(slots=True, eq=False)
class Repeat:
    """A solved level, and the levels that repeat it."""

    level: int
    copies: list[int]
    ids: list[str]  # of the solved level's candidates
    lines_with_findings: set[Location]  # of its components and junctions
    _names: dict[str, list[str]] = field(default_factory=dict)

    def ids_like(self, check: str) -> list[str]:
        """One for each copy."""
        kind, *rooms = check.split("/")
        return list(map("/".join, zip(repeat(kind), *map(self._names_like, rooms), strict=False)))

    def _names_like(self, room: str) -> list[str]:
        if room not in self._names:
            level, _, own = room.partition(".")
            self._names[room] = [f"{int(level) + copy - self.level}.{own}" for copy in self.copies]
        return self._names[room]


class Levels:
    def __init__(self, building: Building) -> None:
        self._building = building
        stairs: dict[str, list[Stair]] = defaultdict(list)
        for stair in building.stairs:
            stairs[stair.room.name].append(stair)
        named = {name for check in building.per_check for name in check.split("/")[1:]}
        # A stair that goes by a name of its own is not the plan's.
        named |= {stair.room.name for stair in building.stairs if stair.record.name != stair.room.name}
        doubted = {room.name for room in similar_units(building)}
        looks: dict[object, int] = {}
        self._look = {
            number: looks.setdefault(
                _look(level, stairs, doubted) if named.isdisjoint(level.rooms) else level, len(looks)
            )
            for number, level in building.levels.items()
        }

    def rooms_on(self, level: int) -> list[Room]:
        rooms = self._building.rooms
        return [rooms[name] for name in self._building.levels[level].rooms if name in rooms]

    def worth_watching(self) -> list[int]:
        """One level for each storey that repeats, the most repeated first."""
        alike: dict[object, list[int]] = defaultdict(list)
        for level in self._look:
            if surroundings := self._surroundings(level, _USUAL_REACH):
                alike[surroundings].append(level)
        middles: dict[int, int] = {}
        for levels in sorted(alike.values(), key=len, reverse=True):
            if len(levels) > 1:
                middles.setdefault(self._look[levels[0]], levels[len(levels) // 2])
        return list(middles.values())

    def copies_of(self, level: int, asked: Iterable[Vertex]) -> list[int]:
        """What is next to something, and the rooms at that, lie up to two tiers from it, or one from a floor."""
        tiers = {2 * level, *(vertex.tier for vertex in asked)}
        reach = range((min(tiers) + 1) // 2 - 1 - level, max(tiers) // 2 + 2 - level)
        own = self._surroundings(level, reach)
        return [it for it in self._look if own and it != level and self._surroundings(it, reach) == own]

    def _surroundings(self, level: int, reach: range) -> object:
        """None unless all within reach look alike. The order of the names decides ids, and 10 comes before 9."""
        if any(self._look.get(level + step) != self._look[level] for step in reach):
            return None
        return self._look[level], tuple(sorted(reach, key=lambda step: f"{level + step}."))


def _look(level: Level, stairs: dict[str, list[Stair]], doubted: set[str]) -> object:
    """A storey may get terraces from the one below it, and a project may replace one level's stair."""

    def own(name: str) -> str:
        return name.removeprefix(f"{level.number}.")

    flights = (
        (own(room), stair.lining, _values(stair), *(own(wall.name) for wall in stair.walls))
        for room in level.rooms
        for stair in stairs.get(room, ())
    )
    return level.name, level.number < 0, tuple((own(it), it in doubted) for it in level.rooms), tuple(flights)


def _values(stair: Stair) -> object:
    return tuple((key, given.value, given.at) for key, given in stair.record.values.items())
