"""The geometry of a draft, as the canvas draws it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property

from shapely import Polygon

from flanke.building.model import OTHER, OUTSIDE, Component
from flanke.building.plans import walls as derived
from flanke.building.plans.builds import BuiltWall, thickness_of
from flanke.building.plans.derive import DrawnLevel, drawn_levels
from flanke.building.plans.openings import Opening as BuiltOpening
from flanke.building.plans.roles import FLOOR_ROLES, STANDS_IN_FOR, WALL_ROLES
from flanke.building.plans.shapes import Line, Point, edges_of
from flanke.documents.overlays import Place, as_data
from flanke.documents.yaml_tree import Items, Node
from flanke.explain.words.layout import capitalised
from flanke.explain.words.wording import Words
from flanke.kb.terms.tables import looked_up
from flanke.kb.words.synonyms import meaning

from . import messages
from .partial.roles import role_of
from .partial.sheets import Sheet
from .text.drafts import place_at
from .text.outlines import corners_of, inferred_in, keys_of, levels_of, point_of
from .text.structure import children
from .text.tree import text_of
from .text.typed import value_of

# Drawing aids for as long as no construction says otherwise. No result rests on them.
_USUAL_M = dict(zip(WALL_ROLES, (0.365, 0.3, 0.26, 0.145, 0.26, 0.26), strict=True))
_USUAL_WIDTH_M = 1.0
# Rooms drawn with these uses get the dwelling that is chosen, as they are common only in other buildings.
_OF_A_TERRACED_HOUSE = ("cellar", "attic")
SizeOf = Callable[[str], tuple[int, int] | None]


def rounded(point: Point) -> Point:
    return round(point[0], 4) + 0.0, round(point[1], 4) + 0.0


def openings_along(level: DrawnLevel, wall: derived.Wall) -> Iterator[tuple[BuiltOpening, float]]:
    """Each with the distance of its centre. Those that the plan does not place are spread evenly."""
    openings = level.builds.openings.get(wall, [])
    loose = [each for each in openings if each.centre is None]
    yield from ((each, wall.axis.length * (at + 0.5) / len(loose)) for at, each in enumerate(loose))
    yield from ((each, each.centre) for each in openings if each.centre is not None)


def role_place(sheet: Sheet, storey: str, section: str, role: str) -> Place:
    """Where the role that holds on this storey has its construction, or would get it."""
    for each in (role, STANDS_IN_FOR[role]) if section == "walls" and role in STANDS_IN_FOR else (role,):
        for place in (("storeys", storey, "roles", section, each), ("roles", section, each)):
            if text_of(sheet.at((*place, "construction"))):
                return place
    return "roles", section, each


class Viewer:
    def __init__(self, sheet: Sheet, words: Words, size_of: SizeOf) -> None:
        self._sheet, self._words, self._labels, self._size_of = sheet, words, sheet.labels(words.lang), size_of
        self._building, self._kinds = sheet.building, sheet.file.rules.knowledge.kinds
        levels = drawn_levels(sheet.building).values() if sheet.building else ()
        self._levels = {level.name: level for level in reversed(list(levels)) if level.walls}

    def view(self) -> messages.View:
        sheet, knowledge = self._sheet, self._sheet.file.rules.knowledge
        storeys = [self._storey(name) for name in sheet.mended.parts.names(("storeys",))]
        choices = self._kinds["room"].inputs["use"].choices
        uses = {key: capitalised(self._words.text(label)) for key, label in choices.items()}
        common = [key for key in uses if looked_up(knowledge, "room.room_class", key) == "common"]
        if self._building and self._building.settings.get("kind") == "terraced":
            common = [key for key in common if key not in _OF_A_TERRACED_HOUSE]
        return messages.View(
            document=as_data(sheet.document),
            storeys=sorted(storeys, key=lambda each: min(each.levels, default=math.inf)),
            faults=sheet.faults(sheet.mended.flaws, self._words.lang),
            uses=uses | {key: self._labels.say(f"use.{key}") for key in (OTHER, OUTSIDE)},
            common_uses=[*common, OTHER, OUTSIDE],
            units=sorted({room.unit for storey in storeys for room in storey.rooms if room.unit}),
            constructions=titles_of(sheet, "constructions", self._words),
            linings=titles_of(sheet, "linings", self._words),
            roles=list(self._roles()),
            thickness_m=self._thicknesses(""),
        )

    def _roles(self) -> Iterator[messages.Role]:
        parts = self._building.every(Component) if self._building and self._levels else []
        used = set(map(role_of, parts))
        if any(room.common for level in self._levels.values() for room in level.storey.rooms):
            used.add(("floors", "common"))
        for section, roles in (("walls", WALL_ROLES), ("floors", FLOOR_ROLES)):
            for role in roles:
                place = ("roles", section, role)
                yield messages.Role.model_validate(
                    {key: text_of(self._sheet.at((*place, key))) for key in ("construction", "lining")}
                    | {"place": place, "section": section, "role": role}
                    | {"title": self._labels.short(place), "used": (section, role) in used}
                )

    def _thickness(self, construction: str | None) -> float | None:
        record = self._building.constructions.get(construction or "") if self._building else None
        product = self._sheet.file.rules.catalog.get(construction or "")
        record = record or (product.record if product else None)
        return round(size, 4) if record and (size := thickness_of(record)) else None

    @cached_property
    def _drawn_gaps(self) -> dict[str, float]:
        walls = (each for level in self._levels.values() for each in level.builds.walls.items())
        gaps = Counter((built.role, wall.gap) for wall, built in walls if wall.gap and built.role != "exterior")
        return dict(pair for pair, _ in reversed(gaps.most_common()))

    def _thicknesses(self, storey: str) -> dict[str, float]:
        sheet = self._sheet
        names = {
            role: text_of(sheet.at((*role_place(sheet, storey, "walls", role), "construction"))) for role in WALL_ROLES
        }
        return {
            role: self._thickness(name) or self._drawn_gaps.get(role, _USUAL_M[role]) for role, name in names.items()
        }

    def _storey(self, name: str) -> messages.Storey:
        place, level, thicknesses = ("storeys", name), self._levels.get(name), self._thicknesses(name)
        node, parts = self._sheet.at(place), self._sheet.mended.parts
        rooms = [self._room((*place, "rooms", each), level) for each in parts.names((*place, "rooms"))]
        built = level.builds.walls.values() if level else ()
        return messages.Storey(
            name=name,
            place=list(place),
            levels=levels_of(node),
            height_m=self._number(keys_of(node).get("height_m"), "storey", "height_m"),
            underlay=self._underlay(keys_of(keys_of(node).get("underlay"))),
            roof=self._roof(place, level),
            rooms=rooms,
            walls=[piece for each in built if level for piece in self._wall(each, level, thicknesses)],
            openings=self._openings(rooms, level, thicknesses),
            thickness_m=thicknesses,
        )

    def _number(self, node: Node | None, kind: str, key: str) -> float | None:
        return value if isinstance(value := value_of(node, self._kinds[kind].inputs[key]), float) else None

    def _underlay(self, fields: dict[str, Node]) -> messages.Underlay | None:
        file, scale = (
            text_of(fields.get("file")),
            self._number(fields.get("metres_per_pixel"), "underlay", "metres_per_pixel"),
        )
        if not file or not scale:
            return None
        width, height = self._size_of(file) or (None, None)
        origin = point_of(fields.get("origin")) or (0, 0)
        return messages.Underlay(file=file, metres_per_pixel=scale, origin=origin, width_px=width, height_px=height)

    def _roof(self, storey: Place, level: DrawnLevel | None) -> messages.Roof | None:
        under: dict[Line, list[float]] = {}
        for room in level.storey.rooms if level else ():
            if room.roof:
                under.setdefault(room.roof.ridge, []).extend(room.roof.ridge.locate(each)[0] for each in room.points)
        if not under and not children(self._sheet.at((*storey, "roof"))):
            return None
        return messages.Roof(
            place=[*storey, "roof"],
            ridges=[(rounded(ridge.at(min(spots))), rounded(ridge.at(max(spots)))) for ridge, spots in under.items()],
            pitch_deg=self._number(self._sheet.at((*storey, "roof", "pitch_deg")), "roof", "pitch_deg"),
        )

    def _room(self, place: Place, level: DrawnLevel | None) -> messages.Room:
        node, name, building = self._sheet.at(place), str(place[-1]), self._building
        fields, outline = keys_of(node), corners_of(node)
        side = meaning("side", text_of(fields.get("use")) or "")
        use = side if side in (OTHER, OUTSIDE) else value_of(fields.get("use"), self._kinds["room"].inputs["use"])
        is_built = building and level and f"{level.number}.{name}" in building.rooms and use
        lacks_unit = any(flaw.place == (*place, "unit") for flaw in self._sheet.mended.flaws)
        return messages.Room(
            name=name,
            place=list(place),
            title=self._words.room_title(building, f"{level.number}.{name}", short=True)
            if is_built and building and level
            else name,
            outline=outline,
            use=use if isinstance(use, str) else None,
            unit=text_of(fields.get("unit")),
            area_m2=round(Polygon(outline).area, 2) if len(outline) > 2 else 0,
            has_stair="stair" in fields,
            inferred=inferred_in(node, self._kinds["room"]),
            open=["use"] * (not use) + ["unit"] * lacks_unit,
        )

    def _wall(self, built: BuiltWall, level: DrawnLevel, thicknesses: dict[str, float]) -> Iterator[messages.Wall]:
        sheet, rooms = self._sheet, level.storey.rooms
        places = [(*rooms[side].place, "walls", key) for side, key in built.keys.items()]
        place = next((each for each in places if sheet.at(each)), places[0])
        role = role_place(sheet, level.name, "walls", built.role)
        construction = next(
            (name for each in (*places, role) if (name := text_of(sheet.at((*each, "construction"))))), None
        )
        for wall in built.pieces:
            thickness = (self._thickness(construction) or thicknesses[built.role]) if wall.right is None else wall.gap
            left, right = (0.0, thickness) if wall.right is None else (-thickness / 2, thickness / 2)
            corners = ((0.0, left), (wall.axis.length, left), (wall.axis.length, right), (0.0, right))
            yield messages.Wall(
                polygon=[rounded(wall.axis.at(*each)) for each in corners],
                role=built.role,
                title=self._labels.say(f"wall_role.{built.role}"),
                construction=construction,
                thickness_m=thickness,
                place=list(place),
                role_place=list(role),
                rooms=[rooms[side].name for side in (wall.left, wall.right) if side is not None],
            )

    def _openings(
        self, rooms: list[messages.Room], level: DrawnLevel | None, thicknesses: dict[str, float]
    ) -> list[messages.Opening]:
        spots: dict[Place | None, tuple[Point, Point]] = {}
        for wall in level.builds.openings if level else ():
            for opening, along in openings_along(level, wall) if level else ():
                out = thicknesses["exterior"] / 2 if wall.right is None else 0.0
                spots[place_at(opening.node.at)] = wall.axis.at(along, out), wall.axis.along
        found = []
        for room in rooms:
            listed = self._sheet.at((*room.place, "openings"))
            for number, node in children(listed if isinstance(listed, Items) else None):
                place, fields = (*room.place, "openings", number), keys_of(node)
                if spot := spots.get(place) or self._off_the_walls(place, fields, room):
                    kind = value_of(fields.get("type"), self._kinds["opening"].inputs["type"])
                    found.append(
                        messages.Opening(
                            place=list(place),
                            type=kind if isinstance(kind, str) else "",
                            centre=rounded(spot[0]),
                            direction=rounded(spot[1]),
                            width_m=self._number(fields.get("width_m"), "placing", "width_m") or _USUAL_WIDTH_M,
                            in_roof="roof" in fields,
                        )
                    )
        return found

    def _off_the_walls(self, place: Place, fields: dict[str, Node], room: messages.Room) -> tuple[Point, Point] | None:
        """A roof window, or a faulty opening. Both are shown, so that they can be selected."""
        middle, points = self._sheet.spot(place), list(dict.fromkeys(room.outline))
        if middle is None or len(points) < 3:
            return None
        if "at" in fields:
            return middle, min(edges_of(points), key=lambda edge: abs(edge.locate(middle)[1])).along
        return (middle[0], middle[1] - _USUAL_WIDTH_M * (0.8 + 0.3 * int(place[-1]))), (1.0, 0.0)


def titles_of(sheet: Sheet, section: str, words: Words) -> dict[str, str]:
    """The project's own constructions or linings, and the catalogue's that it names."""
    own, catalog, kind = sheet.mended.parts.names((section,)), sheet.file.rules.catalog, section.removesuffix("s")
    titles = {name: words.titles(sheet.building).builds.named(name) if sheet.building else name for name in own}
    faulty = sheet.mended.faulty(section)
    used: list[str | None] = [*(getattr(sheet.building, section) if sheet.building else ())]
    if roles := sheet.at(("roles",)):
        used += [text_of(node) for _, _, node in sheet.shape.keys["roles"].walk(roles)]
    listed = {
        name: words.text(catalog[name].label) for name in used if name in catalog and catalog[name].record.kind == kind
    }
    return listed | titles | {name: name for name in own if name in faulty}
