"""Where on the plan the rooms, walls, openings and junctions of the model lie."""

from __future__ import annotations

import math
from functools import cached_property
from itertools import product
from typing import NamedTuple

from shapely import Polygon
from shapely.ops import nearest_points, polylabel

from flanke.building.model import Building, Junction
from flanke.building.plans.derive import drawn_levels
from flanke.building.plans.shapes import Line, Point
from flanke.documents.overlays import Place
from flanke.solver.inference.trace import Subject
from flanke.solver.outcome import Outcome

from .text.drafts import place_at
from .view import openings_along, rounded

_BESIDE_M = 0.8  # keeps a mark clear of a room's label, a door and a window


class Spot(NamedTuple):
    storey: str
    level: int
    kind: str
    at: Point


class Spots:
    def __init__(self, building: Building) -> None:
        self._building = building
        self._rooms: dict[str, tuple[str, int, tuple[Point, ...]]] = {}
        self._walls: dict[str, Line] = {}
        self._between: dict[frozenset[str], Point] = {}
        self._facades: dict[str, Line] = {}
        self._openings: dict[Place | None, Point] = {}
        self._middles: dict[tuple[Point, ...], Point] = {}
        for number, level in drawn_levels(building).items():
            for name, room in zip(level.rooms, level.storey.rooms, strict=True):
                self._rooms[name] = str(room.place[1]), number, room.points
            for wall in sorted(level.walls, key=lambda each: each.axis.length):
                axis, built = wall.axis, level.builds.walls[level.storey.layout.whole[wall]]
                self._walls[level.walls[wall].name] = axis
                along = {place_at(each.node.at): at for each, at in openings_along(level, wall)}
                self._openings |= {place: axis.at(at) for place, at in along.items()}
                clear = next(
                    (
                        it
                        for it in (0.5, 0.2, 0.8)
                        if all(abs(it * axis.length - at) > _BESIDE_M for at in along.values())
                    ),
                    0.1,
                )
                self._between[frozenset(map(level.side, (wall.left, wall.right)))] = axis.at(clear * axis.length)
                if built.role == "exterior" and wall.left in built.keys:
                    self._facades[level.rooms[wall.left]] = axis

    def storey_of(self, room: str) -> str | None:
        return self._rooms[room][0] if room in self._rooms else None

    def middle(self, room: str) -> Point:
        points = self._rooms[room][2]
        if points not in self._middles:
            outline = Polygon(points)
            middle = outline.centroid if len(points) == 4 else polylabel(outline, 0.1)
            self._middles[points] = middle.x, middle.y
        return self._middles[points]

    def _off_middle(self, room: str, north: int) -> Point:
        (x, y), heights = self.middle(room), [point[1] for point in self._rooms[room][2]]
        return x, y + north * min(_BESIDE_M, 0.7 * min(y - min(heights), max(heights) - y))

    def of_check(self, outcome: Outcome) -> Spot | None:
        check, rooms = outcome.subject, sorted(outcome.rooms)
        if not rooms or any(each not in self._rooms for each in rooms):
            return None
        first = check.links.get("first")
        room, kind = first.name if isinstance(first, Subject) else rooms[0], check.kind.id
        if kind == "facade":
            axis = self._facades.get(room)
            at = axis.at(axis.length / 2, _BESIDE_M) if axis else self._off_middle(room, 1)
        elif kind == "door" and (door := self.of_part(check.links["opening"])):
            at = door
        elif kind == "stair_check":
            kind, at = "stair", self._off_middle(room, 1)
        elif wall := self._between.get(frozenset(rooms)):
            kind, at = "wall", wall
        elif kind == "airborne" and len({self._rooms[each][1] for each in rooms}) == 1:
            one, other = nearest_points(*(Polygon(self._rooms[each][2]) for each in rooms))
            kind, at = "wall", ((one.x + other.x) / 2, (one.y + other.y) / 2)
        else:
            room = max(rooms, key=lambda each: self._rooms[each][1]) if kind == "airborne" else room
            kind, at = "floor", self._off_middle(room, -1)
        return Spot(*self._rooms[room][:2], kind, rounded(at))

    @cached_property
    def _junctions(self) -> dict[str, Junction]:
        return {each.name: each for each in self._building.every(Junction)}

    def of_part(self, part: object, along: float = 0.5) -> Point | None:
        """None for a floor, which has no one spot. `along` says where on a wall."""
        if not isinstance(part, Subject):
            return None
        if part.kind.id == "opening":
            return self._openings.get(place_at(part.at))
        if part.kind.id == "room":
            return self.middle(part.name) if part.name in self._rooms else None
        junction = self._junctions.get(part.name) if part.kind.id == "junction" else None
        names = [arm.name for arm in junction.arms] if junction else [part.name]
        if not (axes := [self._walls[name] for name in names if name in self._walls]):
            return None
        if len(axes) == len(names) > 1:
            ends = min(product(*((it.start, it.at(it.length)) for it in axes[:2])), key=lambda two: math.dist(*two))
            return (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
        axis = min(axes, key=lambda each: each.length)
        return axis.at(along * axis.length)
