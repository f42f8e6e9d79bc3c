"""Plane geometry for plans, and the tolerances that go with it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import yaml
from shapely import LineString, Polygon, get_parts, union_all
from shapely.geometry.base import BaseGeometry

from flanke.documents.language import YAML_LOADER
from flanke.kb.terms.yaml_sections import KB

Point = tuple[float, float]
Span = tuple[float, float]  # distances along a line
_FIGURES = {
    key: float(entry["value"]) for key, entry in yaml.load((KB / "plans.yaml").read_bytes(), YAML_LOADER).items()
}
LEAST_OFFSET, WIDEST_WALL = _FIGURES["least_offset"], _FIGURES["widest_wall"]
NARROWEST_OPEN_GAP, THICKNESS_SLACK = _FIGURES["narrowest_open_gap"], _FIGURES["thickness_slack"]
STRAIGHT_FROM, SKEW_FROM = _FIGURES["straight_degrees"], _FIGURES["skew_degrees"]
FINISH_KG_M2, LEAST_KNEE_WALL = _FIGURES["finish_kg_m2"], _FIGURES["least_knee_wall"]
_PARALLEL = math.sin(math.radians(_FIGURES["parallel_degrees"]))
HAIR = 0.002  # less than this is rounding
SIDES = ("east", "north", "west", "south")


class Space(NamedTuple):
    """A room as geometry sees it."""

    points: tuple[Point, ...]  # anticlockwise
    open_air: bool


class PlanFault(Exception):
    """Something wrong with a storey's outlines. The reader knows the names and lines of the spaces."""

    def __init__(self, message: str, spaces: Iterable[int], **fields: object) -> None:
        self.message, self.spaces, self.fields = message, sorted(set(spaces)), fields


def in_mm(length: float) -> float:
    """Rounded, so that turning a plan cannot push a length across a limit."""
    return round(length, 3)


class Line(NamedTuple):
    start: Point
    along: Point  # of length one
    length: float

    @classmethod
    def through(cls, start: Point, end: Point) -> Line:
        length = math.dist(start, end)
        return cls(start, ((end[0] - start[0]) / length, (end[1] - start[1]) / length), length)

    def at(self, distance: float, right: float = 0.0) -> Point:
        (x, y), (dx, dy) = self.start, self.along
        return x + distance * dx + right * dy, y + distance * dy - right * dx

    def locate(self, point: Point) -> Point:
        """How far along the line a point lies, and how far to its right."""
        x, y = point[0] - self.start[0], point[1] - self.start[1]
        return x * self.along[0] + y * self.along[1], x * self.along[1] - y * self.along[0]

    def part(self, span: Span, right: float = 0.0) -> Line:
        return Line(self.at(span[0], right), self.along, span[1] - span[0])

    def shape(self) -> LineString:
        return LineString([self.start, self.at(self.length)])

    def runs(self, other: Line) -> int:
        """1 if the other runs the same way, -1 if the opposite way, and 0 if it is not parallel."""
        (ax, ay), (bx, by) = self.along, other.along
        return 0 if abs(ax * by - ay * bx) > _PARALLEL else 1 if ax * bx + ay * by > 0 else -1

    def shadow(self, other: Line) -> Span:
        """The stretch of this line that lies beside the other."""
        ends = sorted(self.locate(point)[0] for point in (other.start, other.at(other.length)))
        return max(0.0, ends[0]), min(self.length, ends[1])

    def inside(self, area: BaseGeometry) -> list[Span]:
        pieces = (each for each in get_parts(self.shape().intersection(area)) if each.length > HAIR)
        ends = [sorted(self.locate((x, y))[0] for x, y in piece.coords) for piece in pieces]
        return [(each[0], each[-1]) for each in ends]

    @property
    def facing(self) -> str:
        """The side of the plan that its right face looks to, with y pointing north."""
        return SIDES[round(round(math.degrees(math.atan2(-self.along[0], self.along[1])), 3) / 90) % 4]


def edges_of(points: Sequence[Point]) -> list[Line]:
    return [Line.through(start, end) for start, end in zip(points, [*points[1:], points[0]], strict=True)]


def less(spans: Iterable[Span], cuts: Iterable[Span]) -> list[Span]:
    kept = list(spans)
    for low, high in cuts:
        pieces = (piece for start, end in kept for piece in ((start, min(end, low)), (max(start, high), end)))
        kept = [(start, end) for start, end in pieces if end - start > HAIR]
    return kept


def common(spans: Iterable[Span], other: Span) -> list[Span]:
    pieces = ((max(start, other[0]), min(end, other[1])) for start, end in spans)
    return [(start, end) for start, end in pieces if end - start > HAIR]


def footprint(rooms: Sequence[Polygon]) -> BaseGeometry:
    """The rooms together with the walls between them."""
    reach = WIDEST_WALL / 2 + HAIR
    return union_all([room.buffer(reach, join_style="mitre") for room in rooms]).buffer(-reach, join_style="mitre")


def without_slivers(area: BaseGeometry) -> BaseGeometry:
    reach = LEAST_OFFSET / 2 - HAIR / 4
    core = area if area.is_empty else area.buffer(-reach, join_style="mitre")
    return core if core.is_empty else core.buffer(reach, join_style="mitre").intersection(area)
