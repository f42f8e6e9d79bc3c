"""Which checks could come out otherwise once what is faulty has been mended."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from flanke.building.model import Building, Component, Junction, Room, Vertex
from flanke.building.plans.derive import drawn_levels
from flanke.building.plans.shapes import NARROWEST_OPEN_GAP
from flanke.solver.design.originals import original_of
from flanke.solver.inference.trace import Subject
from flanke.solver.outcome import Outcome, rooms_in


class Zone(NamedTuple):
    """Whatever borders it, on its levels or the next, may have other walls, floors and junctions."""

    levels: Collection[int]
    area: BaseGeometry | None  # None for the whole storey

    def touches(self, levels: Collection[int], outline: BaseGeometry, reach_up: int = 1) -> bool:
        is_level = any(-1 <= level - own <= reach_up for own in self.levels for level in levels)
        return is_level and (self.area is None or self.area.distance(outline) <= NARROWEST_OPEN_GAP)


@dataclass(slots=True)
class Doubt:
    everything: bool = False
    kinds: set[str] = field(default_factory=set)  # the first part of a check's id
    checks: set[str] = field(default_factory=set)
    rooms: set[str] = field(default_factory=set)  # as the model names them
    near_the_unknown: set[str] = field(default_factory=set)  # rooms whose doors alone can be judged
    zones: list[Zone] = field(default_factory=list)
    _ways: dict[Outcome, set[str]] = field(default_factory=dict)

    def spread_over(self, building: Building) -> None:
        """Turns the zones into rooms."""
        # A double-leaf wall is judged by what lies under it, down to the ground.
        has_leaves = any("leaves" in each.parts for each in building.constructions.values())
        reach_up = 1000 if has_leaves or building.settings.get("kind") == "terraced" else 1
        for number, level in drawn_levels(building).items() if self.zones else ():
            for name, outline in zip(level.rooms, (Polygon(room.points) for room in level.storey.rooms), strict=True):
                if name in building.rooms and any(zone.touches([number], outline, reach_up) for zone in self.zones):
                    self.rooms.add(name)

    def covers(self, outcome: Outcome) -> bool:
        if self.everything or outcome.id in self.checks or outcome.id.partition("/")[0] in self.kinds:
            return True
        rooms = self._rooms_on_the_way(outcome) if self.rooms or self.near_the_unknown else set()
        return bool(rooms & self.rooms or (outcome.kind.id != "door" and rooms & self.near_the_unknown))

    def _rooms_on_the_way(self, outcome: Outcome) -> set[str]:
        """Those of a repeated level are its original's, moved up or down."""
        if (original := original_of(outcome)) not in self._ways:
            self._ways[original] = set(rooms_on_the_way(original.subject))
        if original is outcome:
            return self._ways[original]
        rise = min(map(_level_of, outcome.rooms)) - min(map(_level_of, original.rooms))
        return {f"{_level_of(room) + rise}.{room.partition('.')[2]}" for room in self._ways[original]}

    def spread_from(self, constructions: Collection[str], building: Building) -> None:
        """Whether a wall is light decides how far the flanks that it abuts run on, even where no path crosses it."""
        for component in building.every(Component):
            if component.construction.name in constructions:
                around: list[Vertex] = [component, *building.next_to(component, Junction)]
                for each in around:
                    self.near_the_unknown.update(room.name for room in building.next_to(each, Room))


def _level_of(room: str) -> int:
    return int(room.partition(".")[0])


def rooms_on_the_way(check: Subject) -> Iterator[str]:
    yield from rooms_in(check)
    for link in check.links.values():
        for each in link if isinstance(link, list) else [link]:
            if isinstance(each, Subject) and each.kind.id == "room":
                yield each.name
    for hop in hops if isinstance(hops := check.links.get("hops"), list) else ():
        yield from rooms_on_the_way(hop)
