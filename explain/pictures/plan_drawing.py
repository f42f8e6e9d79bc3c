"""Draws a storey. Each verdict has its own line and its own sign, so that colour only helps."""

from __future__ import annotations

import textwrap
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from shapely import Polygon, get_parts
from shapely.ops import polylabel

from flanke.building.model import Building
from flanke.building.plans.derive import DrawnLevel, drawn_levels
from flanke.building.plans.shapes import Point, footprint
from flanke.building.plans.walls import Wall
from flanke.explain.words.titles.names import readable
from flanke.explain.words.wording import Words
from flanke.solver.outcome import FAIL, PASS, UNDETERMINED, Outcome
from flanke.solver.solve import Solution

from .roof_marks import creases, panes
from .svg import INK, add, as_text, drawing, points

_COLOURS = {PASS: "#1b7837", FAIL: "#c0182b", UNDETERMINED: "#9a6700"}
_DASHES = {PASS: "none", FAIL: "9 4", UNDETERMINED: "2 4"}
_WALL, _ROOM, _COMMON, _OPENING = "#b9b9b9", "#ffffff", "#efefef", "#e3f0fb"
_CREASE = {"stroke": _WALL, "stroke_width": "1", "stroke_dasharray": "10 3 2 3"}
_OUTER_M = 0.3  # as which an outer wall is drawn
_MARGIN, _TOP, _LEGEND, _NARROWEST = 24, 64, 84, 720
_SCALES = (36, 70)  # pixels to the metre
_SCREEN, _PAPER = (1000, 800), (720, 380)  # pixels that a plan may take


class Marks(NamedTuple):
    """The worst check of each wall, of each room against the storey below, and of the rest."""

    walls: dict[str, Outcome]
    floors: dict[str, Outcome]
    others: dict[str, Outcome]
    hidden: dict[str, list[Outcome]]  # by room: those that do not pass, behind a worse one
    numbers: dict[str, int]


def _home(outcome: Outcome) -> str:
    """The room that is protected, or else the second one."""
    return max(sorted(outcome.rooms), key=lambda room: outcome.id.endswith(f"/{room}"))


def marks_of(solution: Solution) -> Marks:
    levels, marks = drawn_levels(solution.building), Marks({}, {}, {}, {}, solution.numbers)
    heights = {room: number for number, level in levels.items() for room in level.rooms}
    walls: dict[frozenset[str], list[str]] = defaultdict(list)
    for level in levels.values():
        for wall, built in level.builds.walls.items():
            is_open = built.role in ("exterior", "ground") and not level.builds.is_buried(wall)
            sides = list(built.keys) if is_open else [wall.left, wall.right]
            walls[frozenset(level.side(side) for side in sides)].append(level.walls[wall].name)
    for outcome in reversed(solution.outcomes):
        rooms = sorted(outcome.rooms, key=heights.__getitem__)
        if heights[rooms[0]] != heights[rooms[-1]]:
            marks.floors[rooms[-1]] = outcome
        elif names := walls.get(frozenset(rooms)):
            marks.walls.update(dict.fromkeys(names, outcome))
        else:
            marks.others[_home(outcome)] = outcome
    shown = {*marks.walls.values(), *marks.floors.values(), *marks.others.values()}
    for outcome in solution.outcomes:
        if outcome.verdict != PASS and outcome not in shown:
            marks.hidden.setdefault(_home(outcome), []).append(outcome)
    return marks


class StoreyDrawing:
    def __init__(
        self, level: DrawnLevel, marks: Marks, building: Building, words: Words, *, for_print: bool = False
    ) -> None:
        self._level, self._marks, self._words = level, marks, words
        self._rooms, title = words.titles(building).rooms, words.project_name(building)
        self._for_print = for_print
        across, down = _PAPER if for_print else _SCREEN
        found = level.storey.layout.found
        indoors = [each for each, room in zip(found.polygons, level.storey.rooms, strict=True) if not room.open_air]
        self._body = footprint(indoors).buffer(_OUTER_M, join_style="mitre")
        west, south, east, north = self._body.union(found.footprint).bounds
        self._scale = max(_SCALES[0], min(_SCALES[1], across / (east - west), down / (north - south)))
        self._corner = west, north
        width, height = (east - west) * self._scale + 2 * _MARGIN, (north - south) * self._scale + _TOP + _MARGIN
        heading = words("report.plan.heading", storey=self._rooms.storey(level.number), level=level.number)
        self._has_roof = any(room.roof or level.builds.roof_windows.get(room) for room in level.storey.rooms)
        self.root = drawing(max(width, _NARROWEST), height + _LEGEND + 17 * self._has_roof, f"{title}: {heading}")
        add(self.root, "text", heading, x=_MARGIN, y=28, font_size=17, font_weight="bold")
        add(self.root, "text", title[:110], x=_MARGIN, y=47)
        self._fabric()
        self._roof()
        self._verdicts()
        self._labels()
        self._legend(height)

    def _at(self, point: Point) -> Point:
        return _MARGIN + (point[0] - self._corner[0]) * self._scale, _TOP + (self._corner[1] - point[1]) * self._scale

    def _polygon(self, corners: Sequence[Point], **style: str | float) -> None:
        add(self.root, "polygon", points=points([self._at(corner) for corner in corners]), **style)

    def _centre_line(self, wall: Wall, start: float, end: float) -> dict[str, float]:
        right = _OUTER_M / 2 if wall.right is None else 0.0
        (x1, y1), (x2, y2) = (self._at(wall.axis.at(distance, right)) for distance in (start, end))
        return {"x1": x1, "y1": y1, "x2": x2, "y2": y2}

    def _fabric(self) -> None:
        for part in get_parts(self._body):
            self._polygon(part.exterior.coords, fill=_WALL, stroke=INK, stroke_width=0.8)
            for ring in part.interiors:
                self._polygon(ring.coords, fill=_ROOM, stroke=INK, stroke_width=0.8)
        for room in self._level.storey.rooms:
            fill, dashes = _COMMON if room.common or room.side else _ROOM, "4 3" if room.open_air else "none"
            self._polygon(room.points, fill=fill, stroke=INK, stroke_width=0.8, stroke_dasharray=dashes)

    def _roof(self) -> None:
        for room in self._level.storey.rooms:
            for crease in creases(room):
                (x1, y1), (x2, y2) = map(self._at, crease)
                add(self.root, "line", x1=x1, y1=y1, x2=x2, y2=y2, **_CREASE)
            for pane in panes(room, self._level.builds):
                self._polygon(pane, fill=_OPENING, stroke=INK, stroke_width=0.6, stroke_dasharray="3 2")

    def _verdicts(self) -> None:
        level = self._level
        for built in level.builds.walls.values():
            outcome = self._marks.walls.get(level.walls[built.pieces[0]].name)
            for wall in built.pieces:
                self._openings(wall)
            if outcome:
                group = self._group(outcome)
                style = {"stroke": _COLOURS[outcome.verdict], "stroke_dasharray": _DASHES[outcome.verdict]}
                for wall in built.pieces:
                    add(
                        group,
                        "line",
                        **self._centre_line(wall, 0, wall.axis.length),
                        **style,
                        stroke_width=2.5 if outcome.verdict == PASS else 6,
                    )
                longest = max(built.pieces, key=lambda wall: wall.axis.length)
                middle = self._centre_line(longest, longest.axis.length / 2, 0)
                self._badge(group, (middle["x1"], middle["y1"]), outcome)

    def _badge(self, group: Element, at: Point, outcome: Outcome) -> None:
        """The sign of the verdict and the number of the check, centred on `at`."""
        number, (x, y) = str(self._marks.numbers[outcome.id]), at
        width = 21 + 6.2 * len(number)
        style = {"fill": "white", "stroke": _COLOURS[outcome.verdict], "stroke_width": "0.6"}
        add(group, "rect", x=x - width / 2, y=y - 7.5, width=width, height=15, rx=7, **style)
        sign(group, (x - width / 2 + 7.5, y), outcome.verdict)
        add(group, "text", number, x=x + 7.5, y=y + 4, font_size=11, text_anchor="middle")

    def _openings(self, wall: Wall) -> None:
        """Those that the plan does not place are spread evenly."""
        openings = [each for each in self._level.builds.openings.get(wall, ()) if each.width]
        loose = [each for each in openings if each.centre is None]
        depth = (_OUTER_M if wall.right is None else wall.gap) * self._scale - 2
        for opening in openings:
            centre = (
                wall.axis.length * (loose.index(opening) + 0.5) / len(loose)
                if opening.centre is None
                else opening.centre
            )
            line = self._centre_line(wall, centre - opening.width / 2, centre + opening.width / 2)
            add(self.root, "line", **line, stroke=_OPENING, stroke_width=max(depth, 2))

    def _group(self, outcome: Outcome) -> Element:
        group = add(self.root, "g") if self._for_print else add(self.root, "g", data_check=outcome.id)
        margin = "" if outcome.margin is None else f", {self._words.margin(outcome)} dB"
        add(group, "title", f"{self._words.title(outcome)}: {self._words.verdict(outcome)}{margin}")
        return group

    def _labels(self) -> None:
        words, level = self._words, self._level
        for name, room in zip(level.rooms, level.storey.rooms, strict=True):
            outline = Polygon(room.points)
            middle = outline.centroid if outline.equals(outline.convex_hull) else polylabel(outline, 0.1)
            x, y = self._at((middle.x, middle.y))
            marks = [
                (what, found[name])
                for what, found in (("floor", self._marks.floors), ("other", self._marks.others))
                if name in found
            ]
            marks = [(what, outcome) for what, outcome in marks if what == "floor" or outcome.verdict != PASS]
            across = (outline.bounds[2] - outline.bounds[0]) * self._scale - 14
            hidden = self._hidden(name, across)
            y -= 9 * len(marks) + 6 * len(hidden) + 2
            title = (readable(room.name) if room.side else "") or self._rooms.short(name)
            size = max(7, min(12, across / (0.58 * len(title))))
            add(self.root, "text", title[:40], x=x, y=y, text_anchor="middle", font_weight="bold", font_size=size)
            unit = "" if room.side else self._rooms.unit_unless_named(name, title)
            unit = f"{unit[:14]}, " if unit and unit != title else ""
            add(
                self.root,
                "text",
                f"{unit}{words.number(outline.area, 1)} m²",
                x=x,
                y=y + 13,
                text_anchor="middle",
                font_size=10,
            )
            for row, (what, outcome) in enumerate(marks):
                number = str(self._marks.numbers[outcome.id])
                named = f"{words(f'plan.{what}')} {number}"
                full = named if outcome.margin is None else f"{named} ({words.margin(outcome)})"
                full += f" ({words('stated')})" * outcome.stated
                text = next((each for each in (full, named) if 5 * len(each) + 8 < across), number)
                group, left = self._group(outcome), x - 2.7 * len(text) - 2
                sign(group, (left, y + 27 + 18 * row), outcome.verdict)
                add(group, "text", text, x=left + 11, y=y + 31 + 18 * row, font_size=10)
            for row, (line, verdict) in enumerate(hidden):
                style = {"fill": _COLOURS[verdict], "font_weight": "bold", "text_anchor": "middle"}
                add(self.root, "text", line, x=x, y=y + 27 + 18 * len(marks) + 11 * row, font_size=9.5, **style)

    def _hidden(self, room: str, across: float) -> list[tuple[str, str]]:
        """Lines with the numbers of a room's other checks that do not pass, each with their verdict."""
        lines = []
        for verdict, mark in ((FAIL, "×"), (UNDETERMINED, "?")):
            checks = (each for each in self._marks.hidden.get(room, ()) if each.verdict == verdict)
            if numbers := ", ".join(map(str, sorted(self._marks.numbers[each.id] for each in checks))):
                lines += [(line, verdict) for line in textwrap.wrap(f"{mark} {numbers}", max(10, int(across / 5.2)))]
        return lines

    def _legend(self, top: float) -> None:
        root, words = self.root, self._words
        for place, verdict in enumerate((PASS, FAIL, UNDETERMINED)):
            x = _MARGIN + 175 * place
            style = {"stroke": _COLOURS[verdict], "stroke_dasharray": _DASHES[verdict]}
            add(
                root,
                "line",
                x1=x,
                x2=x + 60,
                y1=top + 8,
                y2=top + 8,
                **style,
                stroke_width=2.5 if verdict == PASS else 6,
            )
            sign(root, (x + 30, top + 8), verdict)
            add(root, "text", words(verdict), x=x + 67, y=top + 12)
        x = _MARGIN + 560
        add(root, "path", d=f"M{x} {top + 3}v6h{self._scale:.1f}v-6", fill="none", stroke=INK)
        add(root, "text", "1 m", x=x + self._scale + 6, y=top + 12)
        phrases = ["plan.legend_walls", "plan.legend_rooms", "report.plan.legend"]
        for row, phrase in enumerate(phrases + ["plan.legend_roof"] * self._has_roof):
            add(root, "text", words(phrase), x=_MARGIN, y=top + 38 + 17 * row, font_size=11)


def sign(parent: Element, at: Point, verdict: str) -> None:
    """A ticked circle, a crossed square, or a diamond with a question mark."""
    group = add(
        parent, "g", transform=f"translate({at[0]:.1f} {at[1]:.1f})", stroke=_COLOURS[verdict], stroke_width=1.6
    )
    if verdict == PASS:
        add(group, "circle", r=6.5, fill="white")
        add(group, "path", d="M-3.2 0.2l2.3 2.5l4.2-5.2", fill="none")
    elif verdict == FAIL:
        add(group, "rect", x=-7, y=-7, width=14, height=14, fill=_COLOURS[verdict])
        add(group, "path", d="M-4-4l8 8m0-8l-8 8", stroke="white", stroke_width=2)
    else:
        add(group, "path", d="M0-9l9 9l-9 9l-9-9z", fill="white")
        add(group, "text", "?", y=4, text_anchor="middle", font_weight="bold", font_size=11, stroke="none")


def storey_drawings(solution: Solution, words: Words) -> dict[int, str]:
    levels, marks = drawn_levels(solution.building), marks_of(solution)
    return {
        number: as_text(StoreyDrawing(level, marks, solution.building, words).root) for number, level in levels.items()
    }
