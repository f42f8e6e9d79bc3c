"""Finds the walls of a storey: where two rooms face each other, and where one faces the outside."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from shapely import Polygon, STRtree, get_parts, union_all
from shapely.geometry.base import BaseGeometry

from .shapes import (
    HAIR,
    LEAST_OFFSET,
    NARROWEST_OPEN_GAP,
    WIDEST_WALL,
    Line,
    PlanFault,
    Point,
    Space,
    Span,
    edges_of,
    footprint,
    in_mm,
    less,
)

_SPECK_M2 = 0.005


@dataclass(slots=True, eq=False)
class Wall:
    left: int
    right: int | None  # None for the outside
    axis: Line  # of an outer wall, its inner face
    gap: float

    @property
    def is_short(self) -> bool:
        return in_mm(self.axis.length) < LEAST_OFFSET


class Passage(NamedTuple):
    """A wall as one meets it going round a room."""

    edge: int
    span: Span
    wall: Wall | None  # None for a stub that the room has on both sides
    forward: bool


class Walls:
    def __init__(self, spaces: Sequence[Space], courtyards: Sequence[Sequence[Point]]) -> None:
        self.spaces = spaces
        self.polygons = [Polygon(space.points) for space in spaces]
        self.tree = STRtree(self.polygons)
        self._reject_overlaps()
        self._edges = [edges_of(space.points) for space in spaces]
        self._open = union_all(
            [
                *map(Polygon, courtyards),
                *(each for each, space in zip(self.polygons, spaces, strict=True) if space.open_air),
            ]
        )
        self._built = footprint([each for each, space in zip(self.polygons, spaces, strict=True) if not space.open_air])
        self.footprint = footprint(self.polygons) if any(space.open_air for space in spaces) else self._built
        self.rounds: dict[int, list[Passage]] = defaultdict(list)
        self._find_shared()
        self._reject_holes()
        for index, space in enumerate(spaces):
            if space.open_air:
                self.rounds.pop(index, None)
            else:
                self.rounds[index] = sorted([*self.rounds[index], *self._outer(index)], key=lambda each: each[:2])

    def near(self, area: BaseGeometry, distance: float) -> list[int]:
        return sorted(map(int, self.tree.query(area, "dwithin", distance)))

    def _reject_overlaps(self) -> None:
        for one, other in sorted(zip(*self.tree.query(self.polygons, "intersects").tolist(), strict=True)):
            if one < other and (area := self.polygons[one].intersection(self.polygons[other]).area) > _SPECK_M2:
                raise PlanFault("rooms_overlap", (one, other), area=round(area, 2))

    def _find_shared(self) -> None:
        pairs = self.tree.query(self.polygons, "dwithin", NARROWEST_OPEN_GAP)
        for one, other in sorted(zip(*pairs.tolist(), strict=True)):
            if one <= other and not (self.spaces[one].open_air and self.spaces[other].open_air):
                for first, edge in enumerate(self._edges[one]):
                    for second, facing in enumerate(self._edges[other]):
                        if (one < other or first < second) and edge.runs(facing) == -1:
                            self._add_between((one, first), (other, second))

    def _add_between(self, own: tuple[int, int], opposite: tuple[int, int]) -> None:
        (one, first), (other, second) = own, opposite
        edge, facing = self._edges[one][first], self._edges[other][second]
        span = edge.shadow(facing)
        gap = in_mm(facing.locate(edge.at((span[0] + span[1]) / 2))[1])
        if span[1] - span[0] <= HAIR or not -HAIR <= gap < NARROWEST_OPEN_GAP:
            return
        if gap > LEAST_OFFSET:
            strip = edge.part(span, gap / 2).shape()
            if (
                self.tree.query(strip, "crosses").size
                or self.tree.query(strip, "within").size
                or strip.intersects(self._open)
            ):
                return
        if gap > WIDEST_WALL:
            indoors = not (self.spaces[one].open_air or self.spaces[other].open_air)
            if one != other and indoors and span[1] - span[0] > LEAST_OFFSET:
                raise PlanFault("gap_too_wide", (one, other), gap=gap, widest=WIDEST_WALL)
            return
        wall = Wall(one, other, edge.part(span, gap / 2), max(gap, 0.0)) if one != other else None
        self.rounds[one].append(Passage(first, span, wall, True))
        self.rounds[other].append(Passage(second, facing.shadow(edge), wall, False))

    def _reject_holes(self) -> None:
        for hole in (Polygon(ring) for part in get_parts(self._built) for ring in getattr(part, "interiors", ())):
            unexplained = hole.difference(self._open.buffer(WIDEST_WALL + HAIR, join_style="mitre")).difference(
                self._built
            )
            if unexplained.area > _SPECK_M2:
                raise PlanFault("gap_unfilled", self.near(hole, WIDEST_WALL / 2), area=round(hole.area, 1))

    def _outer(self, index: int) -> Iterator[Passage]:
        for number, edge in enumerate(self._edges[index]):
            for span in less([(0.0, edge.length)], [each.span for each in self.rounds[index] if each.edge == number]):
                if in_mm(span[1] - span[0]) < LEAST_OFFSET:
                    continue
                # What is left of an edge inside the building is the end of a wall that abuts it.
                heads = [
                    (span[0] + start, span[0] + end) for start, end in edge.part(span, 5 * HAIR).inside(self._built)
                ]
                for start, end in heads:
                    if in_mm(end - start) > WIDEST_WALL + 5 * HAIR:
                        around = self.near(edge.part((start + HAIR, end - HAIR), 5 * HAIR).shape(), WIDEST_WALL)
                        raise PlanFault("gap_crooked", [index, *around], length=round(end - start, 2))
                for piece in less([span], heads):
                    if not (wall := Wall(index, None, edge.part(piece), 0.0)).is_short:
                        yield Passage(number, piece, wall, True)
