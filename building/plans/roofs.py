"""How high a roof is over each point of a room."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from shapely import MultiPoint
from shapely.geometry.base import BaseGeometry

from .shapes import HAIR, LEAST_KNEE_WALL, SIDES, Line, Point

FLAT = "flat"


def _turned(side: str, quarters: int) -> str:
    return SIDES[(SIDES.index(side) + quarters) % 4]


class Facet(NamedTuple):
    """A plane of the ceiling. A level one lies at collar height, under the slope that faces that side."""

    side: str
    level: bool


class Slope(NamedTuple):
    """A plane that has the ridge's height along this line, and falls to its right."""

    side: str
    line: Line
    pitch: float

    @property
    def rise(self) -> float:
        return math.tan(math.radians(self.pitch))

    def drop(self, point: Point) -> float:
        return self.line.locate(point)[1] * self.rise


def _clipped(corners: list[Point], excess: Sequence[float]) -> list[Point]:
    """The part of a convex outline where a linear measure, given for each corner, is not negative."""
    kept = []
    ring = list(zip(corners, excess, strict=True))
    for (one, before), (other, after) in pairwise([*ring, *ring[:1]]):
        kept += [one] if before >= 0 else []
        if before * after < 0:
            share = before / (before - after)
            kept.append((one[0] + share * (other[0] - one[0]), one[1] + share * (other[1] - one[1])))
    return kept


class Roof(NamedTuple):
    """The underside of a roof over one room, with heights from that room's floor."""

    ridge: Line
    pitch: float  # in degrees
    top: float  # where the slopes meet, or would
    collar: float  # nothing is higher
    hips: tuple[Slope, ...] = ()

    @property
    def rise(self) -> float:
        return math.tan(math.radians(self.pitch))

    @property
    def slopes(self) -> tuple[Slope, ...]:
        side, back = self.ridge.facing, Line.through(self.ridge.at(1), self.ridge.start)
        return Slope(_turned(side, 2), back, self.pitch), Slope(side, self.ridge, self.pitch), *self.hips

    def slope(self, side: str) -> Slope:
        return next(each for each in self.slopes if each.side == side)

    @property
    def ends(self) -> dict[str, Point]:
        """The sides that a hip may face, each with the direction in which the ridge runs out there."""
        side, (x, y) = self.ridge.facing, self.ridge.along
        return {_turned(side, 1): (x, y), _turned(side, 3): (-x, -y)}

    def with_hip(self, side: str, pitch: float, ridge_end: Point) -> Roof:
        x, y = self.ends[side]
        return self._replace(hips=(*self.hips, Slope(side, Line(ridge_end, (-y, x), 1.0), pitch)))

    def height(self, point: Point) -> float:
        drop = abs(self.ridge.locate(point)[1]) * self.rise
        for hip in self.hips:
            drop = max(drop, hip.drop(point))
        return min(self.collar, self.top - drop)

    def facet(self, point: Point) -> Facet:
        slope = max(self.slopes, key=lambda each: each.drop(point))
        return Facet(slope.side, not self.pitch or slope.drop(point) < self.top - self.collar)

    def creases(self, line: Line) -> list[float]:
        """The distances along a line at which it passes from one facet to the next."""
        if not self.pitch:
            return []
        slopes, level = self.slopes, max(0.0, self.top - self.collar)
        drops = [(each.drop(line.start), each.drop(line.at(line.length))) for each in slopes]
        found = set()
        for one, other in combinations([*drops, (level, level)], 2):
            before, after = one[0] - other[0], one[1] - other[1]
            if before * after < 0 and abs(before - after) >= HAIR * self.rise:
                share = before / (before - after)
                lowest = max(start + share * (end - start) for start, end in drops)
                if one[0] + share * (one[1] - one[0]) > lowest - HAIR**2:
                    found.add(round(share * line.length, 9))
        return [distance for distance in sorted(found) if HAIR < distance < line.length - HAIR]

    def cut(self, area: BaseGeometry) -> Iterator[tuple[Facet, BaseGeometry]]:
        if area.is_empty or not self.pitch:
            yield from () if area.is_empty else [(Facet(self.ridge.facing, True), area)]
            return
        west, south, east, north = area.bounds
        slopes, level = self.slopes, self.top - self.collar
        for slope in slopes:
            own = [(west - 1, south - 1), (east + 1, south - 1), (east + 1, north + 1), (west - 1, north + 1)]
            for other in (each for each in slopes if each is not slope):
                own = _clipped(own, [slope.drop(each) - other.drop(each) for each in own])
            for sign in (1, -1) if slope is slopes[0] else (-1, 1):
                corners = _clipped(own, [sign * (slope.drop(each) - level) for each in own])
                if (part := area.intersection(MultiPoint(corners).convex_hull)).area > HAIR**2:
                    yield Facet(slope.side, sign < 0), part

    def volume(self, area: BaseGeometry) -> float:
        return float(sum(part.area * self.height((part.centroid.x, part.centroid.y)) for _, part in self.cut(area)))


@lru_cache(maxsize=64)
def flat_roof(height: float) -> Roof:
    return Roof(Line((0.0, 0.0), (1.0, 0.0), 1.0), 0.0, height, height)


class Profile(NamedTuple):
    """The height along a wall, straight between these pairs of distance and height."""

    corners: list[Point]

    @classmethod
    def under(cls, axis: Line, faces: Sequence[tuple[Roof, float]]) -> Profile:
        """What the faces have in common. Each lies so far to the right of the axis."""

        def heights(distance: float) -> list[float]:
            return [roof.height(axis.at(distance, right)) for roof, right in faces]

        whole = (0.0, axis.length)
        stops = {*whole, *(each for roof, right in faces for each in roof.creases(axis.part(whole, right)))}
        for start, end in pairwise(sorted(stops)):
            before, after = (each[0] - each[-1] for each in (heights(start), heights(end)))
            if before * after < 0:
                stops.add(start + (end - start) * before / (before - after))
        return cls([(stop, max(LEAST_KNEE_WALL, min(heights(stop)))) for stop in sorted(stops)])

    @property
    def area(self) -> float:
        return sum((end - start) * (one + other) / 2 for (start, one), (end, other) in pairwise(self.corners))

    @property
    def peak(self) -> float:
        return max(height for _, height in self.corners)
