"""What lies between two storeys: the floors, and the junctions where walls stand on them or carry them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from shapely import STRtree, linestrings
from shapely.geometry.base import BaseGeometry

from .layout import Layout
from .shapes import LEAST_OFFSET, WIDEST_WALL, Span, common, in_mm, less, without_slivers
from .walls import Wall

Floor = tuple[int | None, int | None]  # the spaces above and below; None is outside the building
_SHORTEST_M, _SMALLEST_M2 = 0.05, 0.05


class Bearing(NamedTuple):
    upper: Wall | None
    lower: Wall | None
    left: Floor | None
    right: Floor | None
    spans: tuple[Span, Span]  # along the upper wall, and along the lower
    offset: float
    climb: float = 0.0  # along a sloping roof

    @property
    def length(self) -> float:
        start, end = self.spans[self.upper is None]
        return math.hypot(end - start, self.climb)


class Stack:
    def __init__(self, upper: Layout | None, lower: Layout | None) -> None:
        self._upper, self._lower = upper, lower
        self.floors: dict[Floor, float] = {}
        for floor in self._possible_floors():
            if (area := without_slivers(self.region(floor)).area) > _SMALLEST_M2:
                self.floors[floor] = area
        self._free = {
            (above, wall): [(0.0, wall.axis.length)]
            for above, layout in ((True, upper), (False, lower))
            if layout
            for wall in layout.walls
        }
        found = [*self._wall_on_wall(), *self._wall_on_floor()]
        self.bearings = [bearing for bearing in found if self._has_its_floors(bearing)]

    def _is_indoors(self, layout: Layout | None, index: int | None) -> bool:
        return layout is not None and index is not None and not layout.spaces[index].open_air

    def _possible_floors(self) -> Iterator[Floor]:
        upper, lower = self._upper, self._lower
        for above, polygon in enumerate(upper.found.polygons if upper else ()):
            yield from ((above, below) for below in (lower.found.near(polygon, 0.0) if lower else ()))
            yield above, None
        yield from (
            (None, below) for below in range(len(lower.spaces) if lower else 0) if self._is_indoors(lower, below)
        )

    def region(self, floor: Floor) -> BaseGeometry:
        (above, below), upper, lower = floor, self._upper, self._lower
        if upper and above is not None:
            room = upper.found.polygons[above]
            if not lower:
                return room
            return (
                room.difference(lower.found.footprint)
                if below is None
                else room.intersection(lower.found.polygons[below])
            )
        assert lower and below is not None
        room = lower.found.polygons[below]
        return room.difference(upper.found.footprint) if upper else room

    def _arm(self, above: int | None, below: int | None) -> Floor | None:
        """A balcony is no arm: it is usually parted from the floor, and leaving it out is on the safe side."""
        return (above, below) if self._is_indoors(self._upper, above) or self._is_indoors(self._lower, below) else None

    def _wall_on_wall(self) -> Iterator[Bearing]:
        if not (self._upper and self._lower and self._upper.walls and self._lower.walls):
            return
        uppers, lowers = self._upper.walls, self._lower.walls
        near = STRtree(_axes(lowers)).query(_axes(uppers), "dwithin", LEAST_OFFSET + WIDEST_WALL)
        pairs = []
        for top, bottom in ((uppers[one], lowers[other]) for one, other in sorted(zip(*near.tolist(), strict=True))):
            if not top.axis.runs(bottom.axis):
                continue
            start, end = top.axis.shadow(bottom.axis)
            if end > start:
                apart = abs(bottom.axis.locate(top.axis.at((start + end) / 2))[1])
                if (clear := in_mm(apart - (top.gap + bottom.gap) / 2)) < LEAST_OFFSET:
                    pairs.append((in_mm(apart), max(clear, 0.0), top, bottom))
        for _, clear, top, bottom in sorted(pairs, key=lambda pair: pair[0]):
            open_below = [top.axis.shadow(bottom.axis.part(span)) for span in self._free[False, bottom]]
            for span in [each for shadow in open_below for each in common(self._free[True, top], shadow)]:
                beneath = bottom.axis.shadow(top.axis.part(span))
                self._free[True, top] = less(self._free[True, top], [span])
                self._free[False, bottom] = less(self._free[False, bottom], [beneath])
                left, right = (bottom.left, bottom.right)[:: top.axis.runs(bottom.axis)]
                yield Bearing(
                    top, bottom, self._arm(top.left, left), self._arm(top.right, right), (span, beneath), clear
                )

    def _wall_on_floor(self) -> Iterator[Bearing]:
        for (above, wall), spans in self._free.items():
            for free in spans:
                for space, span in _across(wall, free, self._lower if above else self._upper):
                    sides = (wall.left, wall.right)
                    left, right = (self._arm(side, space) if above else self._arm(space, side) for side in sides)
                    yield Bearing(wall if above else None, None if above else wall, left, right, (span, span), 0.0)

    def _has_its_floors(self, bearing: Bearing) -> bool:
        """A long junction keeps even a narrow strip of floor, or its flank would go missing."""
        floors = [floor for floor in (bearing.left, bearing.right) if floor]
        if not floors or in_mm(bearing.length) < _SHORTEST_M:
            return False
        lacking = {floor: self.region(floor).area for floor in floors if floor not in self.floors}
        if lacking and (in_mm(bearing.length) <= WIDEST_WALL or min(lacking.values()) <= _SMALLEST_M2):
            return False
        self.floors |= lacking
        return True


def _axes(walls: list[Wall]) -> Any:
    return linestrings([(wall.axis.start, wall.axis.at(wall.axis.length)) for wall in walls])


def _across(wall: Wall, span: Span, other: Layout | None) -> Iterator[tuple[int | None, Span]]:
    """The spaces of the other storey that a stretch of wall passes over or under."""
    if other is None:
        yield None, span
        return
    line, start = wall.axis.part(span), span[0]
    for space in other.found.near(line.shape(), 0.0):
        yield from ((space, (start + low, start + high)) for low, high in line.inside(other.found.polygons[space]))
    for low, high in less([(0.0, line.length)], line.inside(other.found.footprint)):
        yield None, (start + low, start + high)


@lru_cache(maxsize=64)
def stack_of(upper: Layout | None, lower: Layout | None) -> Stack:
    return Stack(upper, lower)
