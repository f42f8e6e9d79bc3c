"""Writes out the rooms, components and junctions of a plan, as the sections of an ordinary project."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field

from shapely import Polygon, area

from flanke.building.excerpt import LeftOut
from flanke.building.model import GROUND, OUTSIDE, Building, Level, PlaceInPlan
from flanke.building.sections.context import Context
from flanke.documents.expecting import mapping
from flanke.documents.faults import Location, fault
from flanke.documents.language import folded
from flanke.documents.yaml_tree import Derived, Fields, Items, Node, Scalar, is_null
from flanke.kb.terms.records import INFERRED

from .attics.parts import RoofParts
from .attics.planes import along_the_slopes, upstand
from .attics.terraces import with_terraces
from .builds import Builds, BuiltWall, common_floor, exposed, same_party, stated
from .details import ArmOf, junction_keys
from .layout import Upright
from .openings import facing, width_taken
from .roles import NO_ROLES, Detail, read_outdoors, read_roles
from .roofs import Facet, Roof
from .shapes import LEAST_KNEE_WALL, LEAST_OFFSET, SKEW_FROM, in_mm, without_slivers
from .stacking import Bearing, Floor, Stack, stack_of
from .storeys import Storey, about_rooms, read_storeys
from .walls import Wall
from .written import Written, text

_LEAST_COUPLING_M = 0.01  # keeps a junction that a door fills, for the storey that does not have the door
_LEAST_AREA_M2 = 0.01
_ARM_OF_FLOOR = {"roof": "roof", "ground": "ground_slab"}


@dataclass(slots=True, eq=False)
class DrawnLevel(Level):
    """A level with its geometry, and the names that its walls have got."""

    storey: Storey
    builds: Builds
    walls: dict[Wall, ArmOf]
    upstands: dict[tuple[Wall | None, int | None], ArmOf] = field(
        default_factory=dict
    )  # by the room that they belong to

    def side(self, index: int | None, wall: Wall | None = None) -> str:
        if index is None:
            return GROUND if (self.builds.is_buried(wall) if wall else self.storey.record.get("in_ground")) else OUTSIDE
        return self.rooms[index]


def drawn_levels(building: Building) -> dict[int, DrawnLevel]:
    return {number: level for number, level in building.levels.items() if isinstance(level, DrawnLevel)}


def _wall_area(built: BuiltWall, storey: Storey, at: Location) -> Derived:
    length = sum(piece.axis.length for piece in built.pieces)
    heights = sorted(round(height, 3) for piece in built.pieces for _, height in storey.profile(piece).corners)
    how = "derived.wall" if heights[0] == heights[-1] else "derived.gable"
    return Derived.of(at, built.area, how, length=round(length, 3), low=heights[0], height=heights[-1], role=built.role)


class Plan:
    def __init__(self, sections: dict[str, Node], spanning_units: bool, left_out: LeftOut, context: Context) -> None:
        self._context, self._written = context, Written(spanning_units)
        self.sections, self.origins = self._written.sections, self._written.origins
        self.tiers = self._written.tiers
        self._outdoors = read_outdoors(sections.get("outdoors"), context)
        storeys = read_storeys(
            sections["storeys"], read_roles(sections.get("roles"), NO_ROLES, ("roles",), context), context
        )
        builds = {storey: Builds(storey, self._outdoors, context) for storey in dict.fromkeys(storeys.values())}
        context.faults.raise_if_any()
        self._used: set[int] = set()
        # An excerpt has no junction of a wall that it does without.
        self._absent = left_out.get("components", frozenset())
        # The same on each level of a storey:
        self._uprights: dict[object, tuple[Location, dict[str, Node]]] = {}
        self._areas: dict[tuple[Storey, Wall], Derived] = {}
        roof_has_noise = isinstance(noise := sections.get("outdoors"), Fields) and "roof" in map(folded, noise.fields)
        self._roofs = RoofParts(self._written, storeys, self._outdoors, roof_has_noise, context)
        absent = left_out.get("rooms", frozenset())
        wanted = [
            number
            for number, storey in storeys.items()
            if any(f"{number}.{room.name}" not in absent for room in storey.rooms if not room.side)
        ]
        self.levels = {
            number: self._level(number, storeys[number], builds[storeys[number]])
            for number in (wanted if absent else storeys)
        }
        self._eaves: dict[str, ArmOf] = {}  # the slope that stands in for a low knee wall at its foot
        has_slopes = any(room.roof for storey in builds for room in storey.rooms)
        for number in sorted(range(min(storeys), max(storeys) + 2), reverse=has_slopes):
            if all(each in self.levels or each not in storeys for each in (number, number - 1)):
                self._written.tier = 2 * number - 1
                self._between(self.levels.get(number), self.levels.get(number - 1))
        for number, terraces in self._roofs.terraces.items():
            below = self.levels[number - 1]
            level = self.levels.setdefault(number, DrawnLevel(number, "roof", [], below.storey, copy(below.builds), {}))
            if not level.rooms:
                level.builds.walls = {}
            level.storey = with_terraces(level.storey if level.rooms else None, below.storey, terraces)
            level.rooms += [f"{number}.{terrace.name}" for terrace in terraces]
        details = (detail for storey in builds for detail in storey.roles.junctions.values())
        for detail in () if left_out else details:
            if id(detail.node) not in self._used:
                context.faults.add(fault(detail.node.at, "no_such_junction", name=detail.place[-1]))

    def _level(self, number: int, storey: Storey, builds: Builds) -> DrawnLevel:
        self._written.tier = 2 * number
        level = DrawnLevel(
            number, storey.name, [room.side or f"{number}.{room.name}" for room in storey.rooms], storey, builds, {}
        )
        for name, room, size in zip(level.rooms, storey.rooms, area(storey.layout.found.polygons), strict=True):
            if not room.side:
                fields = {
                    key: node for key, node in room.fields.items() if key in room.record.values or key == INFERRED
                }
                fields["area_m2"] = Derived.of(room.at, float(size), "derived.room")
                fields.setdefault(
                    "height_m", Derived.of(storey.record.values["height_m"].at, storey.height, "derived.height")
                )
                if room.roof and room.roof.height(min(room.points, key=room.roof.height)) < room.roof.collar:
                    volume = room.roof.volume(Polygon(room.points)) + sum(each.volume for each in builds.dormers[room])
                    fields.setdefault("volume_m3", Derived.of(room.at, volume, "derived.volume"))
                if unit := self._written.unit(number, storey, room):
                    fields["unit"] = text(fields["unit"].at, unit)
                self.origins["room", name] = PlaceInPlan(room.place, {})
                self._written.add("rooms", name, room.at, fields)
        for wall, built in builds.walls.items():
            self._wall(level, wall)
            for side in built.keys:
                self._upstand(level, wall, side)
        for upright in storey.layout.uprights:
            arms = [level.walls[wall] if wall else None for wall in upright.arms]
            stem = arms[1] if len(arms) == 3 and arms[1] else min(arm for arm in arms if arm)
            if stem.name not in self._absent:
                if (key := (storey, *upright.ends)) not in self._uprights:
                    self._uprights[key] = self._upright(upright, level)
                at, measured = self._uprights[key]
                self._junction(f"{stem.name}.end", at, dict(measured), arms, storey)
        for index, room in enumerate(storey.rooms):
            if "stair" in room.fields:
                behind = [wall for wall, built in builds.walls.items() if index in built.keys and len(built.keys) == 2]
                walls_behind = [
                    text(room.at, level.walls[wall].name)
                    for wall in behind
                    if not any(storey.rooms[side].side for side in builds.walls[wall].keys)
                ]
                place: dict[str, Node] = {
                    "room": text(room.at, level.rooms[index]),
                    "walls": Items(room.at, [*walls_behind]),
                }
                self._written.add(
                    "stairs",
                    level.rooms[index],
                    room.fields["stair"].at,
                    mapping(room.fields["stair"], "stair") | place,
                )
        return level

    def _upright(self, upright: Upright, level: DrawnLevel) -> tuple[Location, dict[str, Node]]:
        storey, builds = level.storey, level.builds
        walls = [builds.walls[storey.layout.whole[wall]] for wall in upright.arms if wall]
        at = storey.rooms[min(walls[0].keys)].at
        height = min(storey.profile(wall).corners[-far][1] for wall, far in upright.ends)
        fields: dict[str, Node] = {"length_m": Derived.of(at, height, "derived.upright")}
        if upright.offset:
            fields["offset_m"] = Derived.of(at, upright.offset, "derived.offset")
        if upright.skew >= SKEW_FROM:
            fields["skew_deg"] = Derived.of(at, upright.skew, "derived.skew")
        abutting = upright.arms if len(walls) == 4 else upright.arms[1:2] if len(walls) == 3 else []
        fields |= self._stud_wall([(level, wall) for wall in abutting], at)
        return at, fields

    def _stud_wall(self, walls: Sequence[tuple[DrawnLevel | None, Wall | None]], at: Location) -> dict[str, Node]:
        """The parts that a light wall abuts run on behind it, which their inside dimensions leave out."""
        gaps = [
            wall.gap
            for level, wall in walls
            if level
            and wall
            and wall.gap
            and level.builds.is_light(level.builds.walls[level.storey.layout.whole[wall]].fields)
        ]
        return {"stud_wall_m": Derived.of(at, min(gaps), "derived.stud_wall")} if gaps else {}

    def _wall(self, level: DrawnLevel, wall: Wall) -> None:
        built, storey = level.builds.walls[wall], level.storey
        at = storey.rooms[min(built.keys)].at
        fields = dict(built.fields)
        fields["between"] = Items(at, [text(at, level.side(side, wall)) for side in (wall.left, wall.right)])
        if (storey, wall) not in self._areas:
            self._areas[storey, wall] = _wall_area(built, storey, at)
        fields["area_m2"] = self._areas[storey, wall]
        if built.linings:
            fields["linings"] = Fields(at, {level.side(side, wall): lining for side, lining in built.linings.items()})
        name = self._written.with_openings(f"{level.number}.{built.label}", at, fields, built.openings)
        level.walls.update(dict.fromkeys(built.pieces, ArmOf(name, built.role)))
        for side, key in built.keys.items():
            self.origins["face", f"{name}/{level.rooms[side]}"] = PlaceInPlan(
                (*storey.rooms[side].place, "walls", key, "lining"), {}
            )

    def _upstand(self, level: DrawnLevel, wall: Wall, side: int) -> None:
        """Above the lower of two roofs, a wall between two rooms is an outer wall."""
        built, storey, room = level.builds.walls[wall], level.storey, level.storey.rooms[side]
        if room.side or (size := sum(upstand(piece, side, storey) for piece in built.pieces)) < _LEAST_AREA_M2:
            return
        build = exposed(storey.roles.walls.get("exterior", {}), self._outdoors.get(facing(wall, side), {}))
        if "construction" not in (fields := stated(build)):
            raise about_rooms([room], "no_construction", section="walls", role="exterior")
        inside = level.rooms[side]
        fields["between"] = Items(room.at, [text(room.at, inside), text(room.at, OUTSIDE)])
        fields["area_m2"] = Derived.of(room.at, size, "derived.upstand")
        faces = ((inside, build.get("lining")), (OUTSIDE, build.get("outer_lining")))
        if linings := {face: lining for face, lining in faces if lining and not is_null(lining)}:
            fields["linings"] = Fields(room.at, linings)
        name = self._written.add("components", f"{inside}-above-{facing(wall, side)}", room.at, fields)
        level.upstands.update({(piece, side): ArmOf(name, "exterior") for piece in built.pieces})

    def _between(self, upper: DrawnLevel | None, lower: DrawnLevel | None) -> None:
        stack = stack_of(upper and upper.storey.layout, lower and lower.storey.layout)
        floors: dict[Floor, dict[Facet | None, ArmOf]] = {}
        roofs: dict[Floor, Roof] = {}
        for floor in stack.floors:
            with self._context.faults:
                floors[floor] = self._floor(floor, stack, upper, lower)
                if lower and floor[0] is None and floor[1] is not None and (roof := lower.storey.rooms[floor[1]].roof):
                    roofs[floor] = roof
        for index, room in enumerate(lower.storey.rooms) if lower else ():
            if lower and (None, index) not in stack.floors:
                windows = (window.node for _, window in lower.builds.roof_windows[room])
                for node in filter(None, (*windows, room.fields.get("extra_roof"))):
                    self._context.faults.add(fault(node.at, "no_roof_here", room=room.name, level=lower.number))
        self._context.faults.raise_if_any()
        joined: dict[tuple[ArmOf | None, ...], list[Bearing]] = {}
        for bearing, facets in (each for whole in stack.bearings for each in along_the_slopes(whole, roofs)):
            top = upper.walls[bearing.upper]._replace(height="upper") if upper and bearing.upper else None
            bottom = lower.walls[bearing.lower]._replace(height="lower") if lower and bearing.lower else None
            # A wall may reach a little past the plane that it carries.
            left, right = (
                planes.get(facet) or next(iter(planes.values())) if floor and (planes := floors.get(floor)) else None
                for floor, facet in zip((bearing.left, bearing.right), facets, strict=True)
            )
            if top and top.name in self._eaves:
                top = top._replace(name=self._eaves[top.name].name)
            if lower and bearing.lower and bottom and left and not top and not right and left.role == "roof":
                self._note_eaves(bottom, left, lower.storey.profile(bearing.lower).peak, lower.builds)
            joined.setdefault((top, left, bottom, right), []).append(bearing)
            for beside, arm in ((bearing.left, left), (bearing.right, right)):
                raised = lower.upstands.get((bearing.lower, beside[1])) if lower and beside else None
                if raised and arm and arm.role == "roof":
                    joined.setdefault((None, None, raised._replace(height="lower"), arm), []).append(bearing)
        for arms, bearings in joined.items():
            if (wall := arms[0] or arms[2]) and wall.name not in self._absent:
                self._bearing(arms, bearings, upper, lower)

    def _note_eaves(self, wall: ArmOf, slope: ArmOf, height: float, builds: Builds) -> None:
        """A mere strip of wall would carry too little sound. It is the roof that flanks the floor there."""
        is_light = builds.is_light(mapping(self.sections["components"][slope.name], slope.name))
        if in_mm(height) <= LEAST_KNEE_WALL or (in_mm(height) < LEAST_OFFSET and not is_light):
            self._eaves[wall.name] = slope

    def _floor(
        self, floor: Floor, stack: Stack, upper: DrawnLevel | None, lower: DrawnLevel | None
    ) -> dict[Facet | None, ArmOf]:
        above = upper.storey.rooms[floor[0]] if upper and floor[0] is not None else None
        below = lower.storey.rooms[floor[1]] if lower and floor[1] is not None else None
        on_ground = upper is not None and below is None and (lower is None or upper.number <= 0)
        if above and ((above.open_air and on_ground) or (above.shaft and below and below.shaft)):
            return {}
        if above and below and below.roof:
            slopes = (part for facet, part in below.roof.cut(stack.region(floor)) if not facet.level)
            if any(not without_slivers(part).is_empty for part in slopes):
                raise about_rooms([above, below], "room_over_slope", above=above.name, below=below.name)
        if lower and below and not above:
            return self._roofs.over(below, lower.side(floor[1]), floor, stack, lower.number, lower.builds)
        top = upper.side(floor[0]) if upper and above else OUTSIDE
        bottom = lower.side(floor[1]) if lower and below else GROUND if on_ground else OUTSIDE
        if below is None or below.open_air:
            role = "ground" if on_ground else "exterior"
        elif above is None or above.open_air:
            role = "roof"
        else:
            assert upper and lower
            units = (
                self._written.unit(upper.number, upper.storey, above),
                self._written.unit(lower.number, lower.storey, below),
            )
            role = "inside_dwelling" if same_party(above, below) and units[0] == units[1] else "between_dwellings"
        owner = upper if above else lower
        assert owner
        rooms, overhead = [room for room in (above, below) if room], below.ceiling if below else {}
        # A room may name the construction over it only where that is no other room's floor.
        build = owner.storey.roles.floors.get(role, {}) | (stated(overhead) if role == "roof" else {})
        if above and above.common and not above.open_air:
            build = common_floor(build, role, owner.storey.roles.floors.get("common"), above)
        build |= above.floor if above else {}
        if "construction" not in stated(build):
            raise about_rooms(rooms, "no_construction", section="floors", role=role)
        if role == "roof" or (role == "exterior" and above and not (above.open_air or above.side)):
            build = exposed(build, self._outdoors.get("roof" if role == "roof" else "underside", {}))
        at = rooms[0].at
        fields = stated(build) | {"above": text(at, top), "below": text(at, bottom)}
        how = "derived.floor" if above and below else "derived.open_floor"
        fields["area_m2"] = Derived.of(at, stack.floors[floor], how, role=role)
        faces = ((top, build.get("lining") if above else None), (bottom, overhead.get("lining", build.get("ceiling"))))
        if linings := {side: lining for side, lining in faces if lining and not is_null(lining)}:
            fields["linings"] = Fields(at, linings)
        name = self._written.add("components", f"{top}-{bottom}", at, fields)
        for side, room, key in ((top, above, "floor"), (bottom, below, "ceiling")):
            if room:
                self.origins["face", f"{name}/{side}"] = PlaceInPlan((*room.place, key, "lining"), {})
        return {None: ArmOf(name, _ARM_OF_FLOOR.get(role, "floor"))}

    def _bearing(
        self, arms: Sequence[ArmOf | None], bearings: list[Bearing], upper: DrawnLevel | None, lower: DrawnLevel | None
    ) -> None:
        length = taken = of_both = 0.0
        for bearing in bearings:
            ends = zip((upper, lower), (bearing.upper, bearing.lower), bearing.spans, strict=True)
            widths = [
                width_taken(level.builds.openings[wall], wall, span, at_foot=level is upper)
                for level, wall, span in ends
                if level and wall and wall in level.builds.openings
            ]
            length, taken = length + bearing.length, taken + max(widths, default=0.0)
            of_both += min(widths) if len(widths) == 2 else 0.0
        if round(length - taken, 2) <= 0:
            if not (arms[0] and arms[2]) or round(length - of_both, 2) <= 0:
                return
            taken = length - _LEAST_COUPLING_M
        wall, owner = arms[0] or arms[2], upper if arms[0] else lower
        assert wall and owner
        at = self.sections["components"][wall.name].at
        how = "derived.stacked" if arms[0] and arms[2] else "derived.bearing"
        how = "derived.verge" if any(round(bearing.climb, 3) for bearing in bearings) else how
        fields: dict[str, Node] = {"length_m": Derived.of(at, length, how)}
        if round(taken, 3):
            fields["openings_m"] = Derived.of(at, taken, "derived.taken")
        if offset := max(bearing.offset for bearing in bearings):
            fields["offset_m"] = Derived.of(at, offset, "derived.offset")
        fields |= self._stud_wall([(upper, bearings[0].upper), (lower, bearings[0].lower)], at)
        self._junction(f"{wall.name}.{'foot' if arms[0] else 'head'}", at, fields, arms, (upper or owner).storey)

    def _junction(
        self, name: str, at: Location, fields: dict[str, Node], places: Sequence[ArmOf | None], storey: Storey
    ) -> None:
        arms = [arm for arm in places if arm]
        roles = frozenset(arm.role for arm in arms)
        detail: Detail | None = storey.roles.junctions.get(roles)
        if detail:
            self._used.add(id(detail.node))
            fields |= junction_keys(detail, arms)
        written: list[Node] = [text(at, arm.name) if arm else Scalar(at, "null") for arm in places]
        fields["arms"] = Items(at, written if places[-1] else written[:-1])
        place = detail.place if detail else ("roles", "junctions", "/".join(sorted(roles)))
        name = self._written.add("junctions", name, at, fields)
        self.origins["junction", name] = PlaceInPlan(place, {arm.name: arm.height or arm.role for arm in arms})
