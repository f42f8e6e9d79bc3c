"""Writes out what stands on a level: its rooms, walls, upright junctions and stairs."""

from __future__ import annotations

from shapely import Polygon, area

from flanke.building.model import OUTSIDE
from flanke.building.plans.attics.planes import upstand
from flanke.building.plans.builds import exposed, stated
from flanke.building.plans.details import ArmOf
from flanke.building.plans.layout import Upright
from flanke.building.plans.openings import facing
from flanke.building.plans.roles import Build
from flanke.building.plans.shapes import SKEW_FROM
from flanke.building.plans.storeys import about_rooms
from flanke.building.plans.walls import Wall
from flanke.building.plans.written import Written, lined, text
from flanke.documents.expecting import mapping
from flanke.documents.yaml_tree import Derived, Items, Node
from flanke.kb.terms.records import INFERRED

from .junctions import Junctions, stud_wall
from .levels import DrawnLevel

_LEAST_AREA_M2 = 0.01


def write_level(level: DrawnLevel, outdoors: dict[str, Build], junctions: Junctions, written: Written) -> None:
    _rooms(level, written)
    has_slopes = any(room.roof for room in level.storey.rooms)
    for wall, built in level.builds.walls.items():
        _wall(level, wall, written)
        for side in built.keys if has_slopes else ():
            _upstand(level, wall, side, outdoors, written)
    for upright in level.storey.layout.uprights:
        _upright(upright, level, junctions)


def _rooms(level: DrawnLevel, written: Written) -> None:
    storey = level.storey
    height = Derived.of(storey.record.values["height_m"].at, storey.height, "derived.height")
    for name, room, size in zip(level.rooms, storey.rooms, area(storey.layout.found.polygons), strict=True):
        if room.side:
            continue
        fields = {key: node for key, node in room.fields.items() if key in room.record.values or key == INFERRED}
        fields["area_m2"] = Derived.of(room.at, float(size), "derived.room")
        fields.setdefault("height_m", height)
        if room.roof and room.roof.height(min(room.points, key=room.roof.height)) < room.roof.collar:
            volume = room.roof.volume(Polygon(room.points)) + sum(each.volume for each in level.builds.dormers[room])
            fields.setdefault("volume_m3", Derived.of(room.at, volume, "derived.volume"))
        if unit := written.unit(level.number, storey, room):
            fields["unit"] = text(fields["unit"].at, unit)
        written.comes_from("room", name, *room.place)
        written.add("rooms", name, room.at, fields)


def _wall(level: DrawnLevel, wall: Wall, written: Written) -> None:
    built, storey = level.builds.walls[wall], level.storey
    at = storey.rooms[min(built.keys)].at
    fields = dict(built.fields)
    fields["between"] = Items(at, [text(at, level.side(side, wall)) for side in (wall.left, wall.right)])
    fields["area_m2"] = built.area
    fields |= lined(at, *((level.side(side, wall), lining) for side, lining in built.linings.items()))
    name = written.with_openings(f"{level.number}.{built.label}", at, fields, built.openings)
    level.walls.update(dict.fromkeys(built.pieces, ArmOf(name, built.role)))
    for side, key in built.keys.items():
        written.comes_from("face", f"{name}/{level.rooms[side]}", *storey.rooms[side].place, "walls", key, "lining")


def _upstand(level: DrawnLevel, wall: Wall, side: int, outdoors: dict[str, Build], written: Written) -> None:
    """Above the lower of two roofs, a wall between two rooms is an outer wall."""
    built, storey, room = level.builds.walls[wall], level.storey, level.storey.rooms[side]
    if room.side or (size := sum(upstand(piece, side, storey) for piece in built.pieces)) < _LEAST_AREA_M2:
        return
    build = exposed(storey.roles.walls.get("exterior", {}), outdoors.get(facing(wall, side), {}))
    if "construction" not in (fields := stated(build)):
        raise about_rooms([room], "no_construction", section="walls", role="exterior")
    inside = level.rooms[side]
    fields["between"] = Items(room.at, [text(room.at, inside), text(room.at, OUTSIDE)])
    fields["area_m2"] = Derived.of(room.at, size, "derived.upstand")
    fields |= lined(room.at, (inside, build.get("lining")), (OUTSIDE, build.get("outer_lining")))
    name = written.add("components", f"{inside}-above-{facing(wall, side)}", room.at, fields)
    level.upstands.update({(piece, side): ArmOf(name, "exterior") for piece in built.pieces})


def _upright(upright: Upright, level: DrawnLevel, junctions: Junctions) -> None:
    arms = [level.walls[wall] if wall else None for wall in upright.arms]
    stem = arms[1] if len(arms) == 3 and arms[1] else min(arm for arm in arms if arm)
    if not junctions.wanted_at(stem):
        return
    storey = level.storey
    walls = [level.builds.walls[storey.layout.whole[wall]] for wall in upright.arms if wall]
    at = storey.rooms[min(walls[0].keys)].at
    height = min(storey.profile(wall).corners[-far][1] for wall, far in upright.ends)
    fields: dict[str, Node] = {"length_m": Derived.of(at, height, "derived.upright")}
    if upright.offset:
        fields["offset_m"] = Derived.of(at, upright.offset, "derived.offset")
    if upright.skew >= SKEW_FROM:
        fields["skew_deg"] = Derived.of(at, upright.skew, "derived.skew")
    abutting = upright.arms if len(walls) == 4 else upright.arms[1:2] if len(walls) == 3 else []
    fields |= stud_wall([(level, wall) for wall in abutting], at)
    junctions.add(f"{stem.name}.end", at, fields, arms, storey)


def write_stairs(level: DrawnLevel, written: Written) -> None:
    rooms = level.storey.rooms
    for index, room in enumerate(rooms):
        if (stair := room.fields.get("stair")) is not None:
            behind: list[Node] = [
                text(room.at, level.walls[wall].name)
                for wall, built in level.builds.walls.items()
                if index in built.keys and len(built.keys) == 2 and not any(rooms[side].side for side in built.keys)
            ]
            place: dict[str, Node] = {"room": text(room.at, level.rooms[index]), "walls": Items(room.at, behind)}
            written.add("stairs", level.rooms[index], stair.at, mapping(stair, "stair") | place)
