"""Draws a building cut across each of its sloping roofs, so that a planner can see whether the roof was understood."""

from __future__ import annotations

import math
from collections.abc import Iterator
from string import ascii_uppercase
from typing import NamedTuple

from shapely import Polygon, get_parts, union_all
from shapely.geometry.base import BaseGeometry

from flanke.building.plans.derive import DrawnLevel, drawn_levels
from flanke.building.plans.roofs import Profile, Slope
from flanke.building.plans.shapes import Line, Point, Span, footprint
from flanke.building.plans.storeys import Outline
from flanke.explain.words.titles.rooms import RoomTitles
from flanke.explain.words.wording import Words
from flanke.solver.outcome import FAIL, PASS, UNDETERMINED, Outcome
from flanke.solver.solve import Solution

from .plan_drawing import sign
from .svg import INK, add, as_text, drawing, points

_FABRIC, _ROOM, _VOID, _GLASS = "#b9b9b9", "#ffffff", "#f3f3f3", "#8ec1ea"
_THICK_M = 0.3  # as which slabs, roofs and outer walls are drawn
_REACH_M = 3000.0  # beyond any plan
_SIDE, _TOP, _LEGEND, _NARROWEST = 96, 84, 104, 720
_SCALES = (30, 64)  # pixels to the metre


class CutRoom(NamedTuple):
    name: str
    room: Outline
    level: DrawnLevel
    span: Span
    floor: float  # over the lowest floor
    ceiling: list[Point]  # distance along the cut, and height over its own floor

    @property
    def shape(self) -> Polygon:
        top = [(along, self.floor + height) for along, height in reversed(self.ceiling)]
        return Polygon([(self.span[0], self.floor), (self.span[1], self.floor), *top])


def _cuts(levels: dict[int, DrawnLevel]) -> Iterator[tuple[str, Line]]:
    """One for each shape of roof, through its largest room, and running north or east. Hips get a second."""
    rooms = [
        (Polygon(room.points), name, room.roof)
        for level in levels.values()
        for name, room in zip(level.rooms, level.storey.rooms, strict=True)
        if room.roof and room.roof.pitch
    ]
    seen = set()
    for outline, name, roof in sorted(rooms, key=lambda each: (-round(each[0].area, 2), each[1])):
        x, y = roof.ridge.along
        hips = frozenset((each.side, each.pitch) for each in roof.hips)
        for east, north in [(-y, x), (x, y)] if hips else [(-y, x)]:
            across = max((east, north), (-east, -north), key=lambda each: (round(each[0] + each[1], 6), each))
            is_along = (east, north) == (x, y)
            shape = (*(round(each, 2) for each in across), hips if is_along else roof.pitch, round(roof.top, 2))
            sides = roof.ends if is_along else {each.side for each in roof.slopes[:2]}
            if shape not in seen and (not hips or any(facet.side in sides for facet, _ in roof.cut(outline))):
                seen.add(shape)
                inside = outline.representative_point()
                yield name, Line((inside.x, inside.y), across, 0).part((-_REACH_M, _REACH_M))


def _rooms_on(cut: Line, levels: dict[int, DrawnLevel]) -> Iterator[CutRoom]:
    floor = 0.0
    for level in levels.values():
        for name, room in zip(level.rooms, level.storey.rooms, strict=True):
            for span in () if room.open_air else cut.inside(Polygon(room.points)):
                profile = Profile.under(cut.part(span), [(level.storey.roof_over(room), 0.0)])
                yield CutRoom(name, room, level, span, floor, [(span[0] + at, high) for at, high in profile.corners])
        floor += level.storey.height + _THICK_M


class SectionDrawing:
    def __init__(self, cut: Line, heading: str, solution: Solution, words: Words, *, for_print: bool = False) -> None:
        self._cut, self._words, self._for_print = cut, words, for_print
        self._titles, self._numbers = words.titles(solution.building).rooms, solution.numbers
        self._rooms = rooms = list(_rooms_on(cut, drawn_levels(solution.building)))
        dormers = [shape for each in rooms for shape in self._dormers(each)]
        voids = [shape for each in rooms if (shape := self._void(each))]
        body = footprint([*(each.shape for each in rooms), *voids]).buffer(_THICK_M, join_style="mitre", mitre_limit=2)
        housings = [shape.buffer(_THICK_M * 0.6, join_style="mitre", mitre_limit=1.5) for shape in dormers]
        start, bottom, end, top = union_all([body, *housings]).bounds
        self._scale = max(
            _SCALES[0], min(_SCALES[1], 900 / (end - start), (400 if for_print else 800) / (top - bottom))
        )
        self._corner = start, top
        width, height = (end - start) * self._scale + 2 * _SIDE, (top - bottom) * self._scale + _TOP
        title = words.project_name(solution.building)
        self.root = drawing(max(width, _NARROWEST), height + _LEGEND, f"{title}: {heading}")
        add(self.root, "text", heading[:90], x=24, y=28, font_size=17, font_weight="bold")
        add(self.root, "text", title[:110], x=24, y=47)
        self._fill(union_all([body, *housings]), _FABRIC)
        above = [shape.buffer(0.04, join_style="mitre") for shape in voids]
        taken = [each.shape.buffer(_THICK_M * 0.6, join_style="mitre") for each in rooms]
        self._fill(footprint(above).buffer(-0.04).difference(footprint(taken)), _VOID)
        for each in rooms:
            self._fill(each.shape, _VOID if each.room.common or each.room.side else _ROOM)
        for shape in dormers:
            self._fill(shape, _ROOM, stroke_dasharray="4 3")
        worst = {room: outcome for outcome in reversed(solution.outcomes) for room in outcome.rooms}
        for each in rooms:
            self._slopes(each)
            self._label(each, worst.get(each.name))
        self._heights(start, end)
        self._legend(height)

    def _at(self, point: Point) -> Point:
        return _SIDE + (point[0] - self._corner[0]) * self._scale, _TOP + (self._corner[1] - point[1]) * self._scale

    def _fill(self, area: BaseGeometry, colour: str, **style: str) -> None:
        for part in get_parts(area):
            if not part.is_empty:
                corners = points([self._at(corner) for corner in part.exterior.coords])
                add(self.root, "polygon", points=corners, fill=colour, stroke=INK, stroke_width=0.8, **style)

    def _text(self, text: str, at: Point, shift: Point = (0, 0), anchor: str = "middle", **style: str | float) -> None:
        x, y = self._at(at)
        add(self.root, "text", text, x=x + shift[0], y=y + shift[1], text_anchor=anchor, **{"font_size": 10} | style)

    def _void(self, cut: CutRoom) -> Polygon | None:
        """The room and what lies between its level ceiling and the rafters."""
        if not (roof := cut.room.roof) or not roof.pitch:
            return None
        profile = Profile.under(self._cut.part(cut.span), [(roof._replace(collar=roof.top), 0.0)])
        return cut._replace(ceiling=[(cut.span[0] + at, high) for at, high in profile.corners]).shape

    def _sloping(self, cut: CutRoom) -> Iterator[tuple[str, Slope, Point, Point]]:
        """Each slope with the side that it faces, and its lower and upper end."""
        if not (roof := cut.room.roof):
            return
        for one, other in zip(cut.ceiling, cut.ceiling[1:], strict=False):
            facet = roof.facet(self._cut.at((one[0] + other[0]) / 2))
            if not facet.level and not (slope := roof.slope(facet.side)).line.runs(self._cut):
                low, high = sorted(((along, cut.floor + up) for along, up in (one, other)), key=lambda each: each[1])
                yield facet.side, slope, low, high

    def _dormers(self, cut: CutRoom) -> Iterator[Polygon]:
        for side, _, low, high in self._sloping(cut):
            for dormer in (each for each in cut.level.builds.dormers[cut.room] if each.side == side):
                top = cut.floor + dormer.foot + dormer.front
                yield Polygon([low, (low[0], top), (low[0] + math.copysign(dormer.depth, high[0] - low[0]), top)])

    def _slopes(self, cut: CutRoom) -> None:
        for side, plane, low, high in self._sloping(cut):
            slope = Line.through(low, high)
            outwards = 1 if high[0] < low[0] else -1
            if any(faced == side for faced, _ in cut.level.builds.roof_windows[cut.room]):
                pane = slope.part((slope.length * 0.3, slope.length * 0.7), outwards * _THICK_M / 2).shape()
                self._fill(pane.buffer(_THICK_M / 2, cap_style="flat"), _GLASS)
            if slope.length * self._scale > 40:
                self._text(f"{self._short(plane.pitch)}°", slope.at(slope.length * 0.85, -outwards * 0.3), (0, 4))

    def _short(self, number: float) -> str:
        return self._words.number(number, 0 if number == round(number) else 1)

    def _label(self, cut: CutRoom, outcome: Outcome | None) -> None:
        shape = cut.shape
        middle, across = (shape.centroid.x, shape.centroid.y), (cut.span[1] - cut.span[0]) * self._scale - 10
        title = self._titles.short(cut.name)
        size = max(7, min(12, across / (0.58 * len(title))))
        self._text(title[:40], middle, font_weight="bold", font_size=size)
        heights = sorted(height for _, height in cut.ceiling)
        span = " – ".join(dict.fromkeys(self._words.number(height, 2) for height in (heights[0], heights[-1])))
        self._text(f"{span} m", middle, (0, 13))
        if outcome:
            x, y = self._at(middle)
            group = add(self.root, "g") if self._for_print else add(self.root, "g", data_check=outcome.id)
            add(group, "title", f"{self._words.title(outcome)}: {self._words.verdict(outcome)}")
            sign(group, (x - 8, y + 27), outcome.verdict)
            add(group, "text", str(self._numbers[outcome.id]), x=x + 3, y=y + 31, font_size=10)

    def _heights(self, start: float, end: float) -> None:
        for number, floor in {each.level.number: each.floor for each in self._rooms}.items():
            self._text(self._words("section.level", level=number), (start, floor), (-8, 0), "end", font_size=11)
        ground = min(each.floor for each in self._rooms) - _THICK_M
        (x, y), origin = self._cut.along, (0.0, 0.0)
        for along, anchor, (east, north) in ((start, "start", (-x, -y)), (end, "end", (x, y))):
            side = Line(origin, (-north, east), 1).facing
            self._text(self._words(f"section.{side}"), (along, ground), (0, 17), anchor, font_size=12)

    def _legend(self, top: float) -> None:
        root, words = self.root, self._words
        for place, verdict in enumerate((PASS, FAIL, UNDETERMINED)):
            sign(root, (32 + 150 * place, top + 44), verdict)
            add(root, "text", words(verdict), x=46 + 150 * place, y=top + 48)
        add(root, "path", d=f"M560 {top + 39}v6h{self._scale:.1f}v-6", fill="none", stroke=INK)
        add(root, "text", "1 m", x=566 + self._scale, y=top + 48)
        for row, phrase in enumerate(("section.legend_rooms", "section.legend_schematic")):
            add(root, "text", words(phrase), x=24, y=top + 72 + 17 * row, font_size=11)


def _letters(number: int) -> str:
    return (_letters(number // 26 - 1) if number >= 26 else "") + ascii_uppercase[number % 26]


def section_drawings(solution: Solution, words: Words, *, for_print: bool = False) -> dict[str, str]:
    drawings = {}
    for number, (room, cut) in enumerate(_cuts(drawn_levels(solution.building))):
        heading = words(
            "section.heading", name=_letters(number), room=RoomTitles(solution.building, words.lang).full(room)
        )
        drawings[_letters(number)] = as_text(SectionDrawing(cut, heading, solution, words, for_print=for_print).root)
    return drawings
