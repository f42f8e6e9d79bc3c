"""Gives each wall and floor of a storey its role, and from that and the rooms' own wishes its build."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from flanke.building.sections.context import Context, name_in
from flanke.documents.faults import Location, fault, nearest
from flanke.documents.yaml_tree import Derivation, Derived, Node, Scalar, is_null
from flanke.kb.terms.records import Record, has_flag

from .attics.planes import dormers_of, roof_windows
from .openings import Opening, beyond, facing, is_outer, openings_of
from .roles import STANDS_IN_FOR, Build
from .shapes import FINISH_KG_M2, THICKNESS_SLACK
from .storeys import Outline, Storey, about_rooms
from .walls import Wall

_FINISH_KEYS = ("lining", "covering")
_LINING_KEYS = ("lining", "outer_lining", "ceiling")


class BuiltWall(NamedTuple):
    """One component, for every repeat of its storey."""

    pieces: list[Wall]
    role: str
    label: str
    keys: dict[int, str]  # what each of its rooms would call it under `walls`
    fields: Build
    linings: dict[int | None, Node]
    area: Derived
    openings: list[Opening]


def stated(build: Build) -> Build:
    return {key: node for key, node in build.items() if key not in _LINING_KEYS and not is_null(node)}


def exposed(build: Build, outdoors: Build) -> Build:
    return build if "noise" in build or "outdoor_level_db" in build else outdoors | build


def common_floor(usual: Build, role: str, common: Build | None, room: Outline) -> Build:
    """A landing or corridor gets the dwellings' finish only as a stated assumption."""
    finish = {key: node for key, node in usual.items() if key in _FINISH_KEYS and not is_null(node)}
    if common is None:
        is_assumed = any(key not in room.floor for key in finish)
        return (
            usual | {"finish_assumed": Derived(room.at, "true", False, Derivation("derived.finish", {}))}
            if is_assumed
            else usual
        )
    bare = {key: node for key, node in usual.items() if key not in _FINISH_KEYS}
    if role == "between_dwellings":
        return bare | common
    # The screed is part of the build-up on the ground, while a covering lies on whatever is there.
    own = {key: common[key] for key in _FINISH_KEYS if key in common and not is_null(common[key])}
    if "lining" in own:
        own["lining"] = usual.get("lining", Scalar(room.at, "null"))
    return bare | own


def same_party(one: Outline, other: Outline) -> bool:
    return one.record.get("unit") is not None and one.record.get("unit") == other.record.get("unit")


def _area(pieces: list[Wall], role: str, storey: Storey, at: Location) -> Derived:
    profiles = [storey.profile(piece) for piece in pieces]
    size, length = sum(each.area for each in profiles), sum(piece.axis.length for piece in pieces)
    heights = sorted(round(height, 3) for each in profiles for _, height in each.corners)
    how = "derived.wall" if heights[0] == heights[-1] else "derived.gable"
    return Derived.of(at, size, how, length=round(length, 3), low=heights[0], height=heights[-1], role=role)


class Builds:
    def __init__(self, storey: Storey, outdoors: dict[str, Build], context: Context) -> None:
        self._storey, self._outdoors, self._context = storey, outdoors, context
        self.openings = openings_of(storey, context)
        # A room to live in that has a window cannot lie wholly in the ground, and how far it stands out is not known.
        self._daylit = {
            wall.left
            for wall, openings in self.openings.items()
            if openings
            and wall.right is None
            and storey.rooms[wall.left].protected
            and not storey.rooms[wall.left].side
        }
        self.roof_windows: dict[Outline, list[tuple[str, Opening]]] = {}
        for room in storey.rooms:
            with context.faults:
                self.roof_windows[room] = list(roof_windows(room, storey, context))
        self.dormers = {
            room: dormers_of(room, outline, storey, context)
            for room, outline in zip(storey.rooms, storey.layout.found.polygons, strict=True)
        }
        pieces: dict[Wall, list[Wall]] = defaultdict(list)
        for wall, leader in storey.layout.whole.items():
            pieces[leader].append(wall)
        self.walls: dict[Wall, BuiltWall] = {}
        self._offered: dict[int, set[str]] = defaultdict(set)
        for leader, parts in pieces.items():
            with context.faults:
                self.walls[leader] = self._wall(leader, parts)
        for index, room in enumerate(storey.rooms):
            for key in room.walls.keys() - self._offered[index]:
                hint = nearest(key, sorted(self._offered[index]))
                context.faults.add(fault(room.fields["walls"].at, "no_such_wall", room=room.name, name=key, hint=hint))

    def is_light(self, build: Build) -> bool:
        context, name = self._context, name_in(build["construction"], "construction")
        if name in context.constructions.declared:
            record = context.constructions.valid.get(name)
        else:
            record = product.record if (product := context.rules.catalog.get(name)) else None
        return record is not None and record.kind == "construction" and has_flag(context.knowledge, record, "light")

    def is_buried(self, wall: Wall) -> bool:
        return wall.right is None and bool(self._storey.record.get("in_ground")) and wall.left not in self._daylit

    def _role(self, wall: Wall) -> str:
        storey = self._storey
        if wall.right is None or is_outer(wall, storey):
            return "ground" if wall.right is None and storey.record.get("in_ground") else "exterior"
        one, other = storey.rooms[wall.left], storey.rooms[wall.right]
        if one.common or other.common:
            return "common" if one.common and other.common else "stairwell"
        return "inside_dwelling" if same_party(one, other) else "between_dwellings"

    def _wall(self, wall: Wall, pieces: list[Wall]) -> BuiltWall:
        storey, role = self._storey, self._role(wall)
        sides = [side for side in (wall.left, wall.right) if side is not None]
        inner = [side for side in sides if not storey.rooms[side].open_air]
        keys = {
            side: facing(wall, side) if (other := beyond(wall, side)) is None else storey.rooms[other].name
            for side in inner
        }
        usual = storey.roles.walls.get(role) or storey.roles.walls.get(STANDS_IN_FOR.get(role, role), {})
        build, linings, chosen = dict(usual), dict[int | None, Node](), []
        for side, key in keys.items():
            self._offered[side].add(key)
            own = storey.rooms[side].walls.get(key, {})
            chosen += [name_in(own["construction"], "construction")] if stated(own).get("construction") else []
            build |= own
            if (lining := (usual | own).get("lining")) and not is_null(lining):
                linings[side] = lining
        rooms = [storey.rooms[side] for side in sides]
        if len(set(chosen)) > 1:
            raise about_rooms(rooms, "wall_built_twice", first=chosen[0], second=chosen[1])
        if "construction" not in stated(build):
            raise about_rooms(rooms, "no_construction", section="walls", role=role)
        if role in ("exterior", "ground") and not self.is_buried(wall) and not all(room.side for room in rooms):
            build = exposed(build, self._outdoors.get(facing(wall, inner[0]), {}))
        if len(inner) == 1 and (lining := build.get("outer_lining")) and not is_null(lining):
            linings[beyond(wall, inner[0])] = lining
        if len(inner) == 2 and not linings:
            self._reject_gap(max(piece.gap for piece in pieces), build["construction"], rooms)
        label = f"{storey.rooms[inner[0]].name}-{keys[inner[0]]}"
        area = _area(pieces, role, storey, storey.rooms[min(keys)].at)
        openings = [opening for piece in pieces for opening in self.openings.get(piece, ())]
        return BuiltWall(pieces, role, label, keys, stated(build), linings, area, openings)

    def _reject_gap(self, gap: float, construction: Node, rooms: list[Outline]) -> None:
        record = self._context.constructions.valid.get(name_in(construction, "construction"))
        if record and (thickness := thickness_of(record)) and gap > thickness + THICKNESS_SLACK:
            raise about_rooms(rooms, "gap_wider_than_wall", gap=gap, name=record.name, thickness=round(thickness, 3))


def thickness_of(construction: Record) -> float | None:
    """In metres, where the project says enough."""
    if leaves := construction.parts.get("leaves"):
        first, second, gap = thickness_of(leaves[0]), thickness_of(leaves[1]), construction.get("gap_mm")
        return first + second + gap / 1000 if first and second and isinstance(gap, float) else None
    total = 0.0
    for layer in construction.parts.get("layers", ()):
        if isinstance(size := layer.get("thickness_mm"), float):
            total += size / 1000
        elif not isinstance(mass := layer.get("mass_kg_m2"), float) or mass > FINISH_KG_M2:
            return None
    return total or None
