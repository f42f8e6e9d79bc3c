"""The subjects of the airborne and door checks between two rooms."""

from __future__ import annotations

from ..building.model import Component, Room
from ..kb.records import Record
from .pairs import Pair, paths_across
from .parts import Parts
from .trace import Subject


def _openings(pair: Pair) -> list[Record]:
    return [opening for part in pair.parts for opening in part.record.parts.get("openings", ())]


def _doors(pair: Pair) -> list[Record]:
    return [opening for opening in _openings(pair) if opening.get("type") == "door"]


def _area(component: Component) -> float:
    area = component.record.get("area_m2")
    return area if isinstance(area, float) else 0.0


def _between(kind: str, pair: Pair, parts: Parts) -> Subject:
    first, second = parts.room(pair.first), parts.room(pair.second)
    name = f"{kind}/{first.name}/{second.name}"
    return parts.check(
        kind, name, pair.at, first=first, second=second, rooms=[first, second], has_door=bool(_doors(pair))
    )


def door_checks(pair: Pair, parts: Parts) -> list[Subject]:
    checks = []
    for door in _doors(pair):
        check = _between("door", pair, parts)
        check.at, check.links["opening"] = door.at, parts.record(door)
        checks.append(check)
    return checks


def airborne_check(pair: Pair, parts: Parts) -> Subject:
    check = _between("airborne", pair, parts)
    upper, largest = pair.upper, max(pair.parts, key=_area, default=None)
    check.found |= {"vertical": upper is not None, "stacked": pair.stacked}
    check.links |= {
        "upper": parts.room(upper) if upper else None,
        "lower": parts.room(pair.other(upper)) if upper else None,
        "parts": parts.components(pair.parts),
        "part": parts.component(largest) if largest else None,
        "openings": parts.records(_openings(pair)),
        "junctions": [parts.junction(junction) for junction in pair.junctions],
    }
    return check


def add_paths(check: Subject, pair: Pair, parts: Parts) -> None:
    """Done only for a pair that raises a check: most pairs of a building do not."""
    source, receiver = pair.direction
    check.links["directs"] = directs = []
    for part in pair.parts:
        ends = {"start": parts.face(part, source), "end": parts.face(part, receiver)}
        direct = parts.subject("direct", f"{part.name}/Dd", part.record.at, check=check, **ends)
        direct.place, direct.links["component"] = part.name, parts.component(part)
        directs.append(direct)
    check.links["apertures"] = [
        parts.subject("aperture", opening.name, opening.at, check=check, opening=parts.record(opening))
        for opening in _openings(pair)
    ]
    check.links["paths"] = paths = []
    for junction in pair.junctions:
        separating = pair.separating(junction)
        for start, end, role in paths_across(junction, separating, source, receiver):
            path = parts.path(check, junction, (start, end), role, separating)
            path.links["start"], path.links["end"] = parts.face_of(start, source), parts.face_of(end, receiver)
            paths.append(path)
    wall = next((part for part in pair.parts if "leaves" in part.construction.parts), None)
    check.links["sides"] = [_party_side(wall, room, pair, parts) for room in (pair.first, pair.second) if wall]


def _party_side(wall: Component, room: Room, pair: Pair, parts: Parts) -> Subject:
    """The first leaf faces the first room of the wall's `between`."""
    leaf = wall.construction.parts["leaves"][wall.sides.index(room.name)]
    flanks = (parts.face_of(arm, room.name) for junction in pair.junctions for arm in pair.flanks(junction, room))
    faces = [face for face in dict.fromkeys(flanks) if face]
    return parts.subject(
        "party_side", f"{wall.name}/{room.name}", wall.record.at, leaf=parts.record(leaf), flanks=faces
    )
