"""The subjects of the airborne and door checks between two rooms."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from flanke.building.model import Arm, Component, Junction, Room
from flanke.kb.terms.logic import Value
from flanke.kb.terms.records import Record
from flanke.solver.inference.trace import Subject
from flanke.solver.parts.later import later
from flanke.solver.parts.leaves import is_double, leaf_towards
from flanke.solver.parts.subjects import Links, Parts

from .pairs import Pair, paths_across
from .paths import path_subject
from .routes import Route

_OF_THE_PATHS = frozenset({"junctions", "directs", "apertures", "paths", "sides"})


def _openings(pair: Pair) -> list[Record]:
    return [opening for part in pair.parts for opening in part.record.parts.get("openings", ())]


def _doors(pair: Pair) -> list[Record]:
    return [opening for opening in _openings(pair) if opening.get("type") == "door"]


def _area(component: Component) -> float:
    area = component.record.get("area_m2")
    return area if isinstance(area, float) else 0.0


def _between(kind: str, pair: Pair, parts: Parts) -> Subject:
    first, second = parts.room(pair.first), parts.room(pair.second)
    links: dict[str, Links] = {"first": first, "second": second, "rooms": [first, second]}
    return parts.check(kind, f"{kind}/{first.name}/{second.name}", pair.at, {"has_door": bool(_doors(pair))}, links)


def door_checks(pair: Pair, parts: Parts) -> list[Subject]:
    checks = []
    for door in _doors(pair):
        check = _between("door", pair, parts)
        check.at, check.links["opening"] = door.at, parts.record(door)
        checks.append(check)
    return checks


def airborne_check(pair: Pair, parts: Parts, *, on_the_way: bool = False) -> Subject:
    """A pair `on_the_way` between two other rooms is worked out with its doors."""
    check = _between("airborne", pair, parts)
    upper, largest = pair.upper, max(pair.parts, key=_area, default=None)
    check.found |= {"vertical": upper is not None, "stacked": pair.stacked, "apart": False}
    known = check.links | {
        "upper": parts.room(upper) if upper else None,
        "lower": parts.room(pair.other(upper)) if upper else None,
        "parts": parts.components(pair.parts),
        "part": parts.component(largest) if largest else None,
        "openings": parts.records(_openings(pair)),
    }
    if on_the_way:
        check.found["has_door"] = False
    else:
        check.links = later(known, ("junctions",), lambda: {"junctions": list(map(parts.junction, pair.junctions))})
    # Most pairs of a building raise no check, and get no paths.
    if on_the_way or parts.may_hold(check, "required"):
        check.links = later(known, _OF_THE_PATHS, partial(_paths, check, pair, parts))
    return check


def airborne_id(one: Room, other: Room) -> str:
    return "/".join(["airborne", *sorted((one.name, other.name))])


def check_through_rooms(route: Route, parts: Parts) -> Subject:
    """Between rooms that do not touch."""
    first, second = sorted((route.source, route.receiver), key=lambda room: room.name)
    upper, lower = (route.receiver, route.source) if route.rise > 0 else (route.source, route.receiver)
    hops = [airborne_check(hop.pair, parts, on_the_way=True) for hop in route.hops]
    found: dict[str, Value] = {"has_door": False, "vertical": route.rise != 0, "stacked": False, "apart": True}
    links: dict[str, Links] = {
        "first": parts.room(first),
        "second": parts.room(second),
        "rooms": [parts.room(first), parts.room(second)],
        "upper": parts.room(upper) if route.rise else None,
        "lower": parts.room(lower) if route.rise else None,
        "between": [parts.room(room) for room in route.between],
        "hops": hops,
        "first_hop": hops[0],
        "later_hops": hops[1:],
    }
    return parts.check("airborne", airborne_id(first, second), route.source.record.at, found, links)


def _paths(check: Subject, pair: Pair, parts: Parts) -> dict[str, Links]:
    source, receiver = direction = pair.direction
    junctions = parts.flanks.seen_from(_with_whole_shaft(pair, parts), direction, pair.parts)
    directs, paths = [], []
    for part in pair.parts:
        ends = {"start": parts.face(part, source), "end": parts.face(part, receiver)}
        direct = parts.subject("direct", f"{part.name}/Dd", part.record.at, check=check, **ends)
        direct.place, direct.links["component"] = part.name, parts.component(part)
        directs.append(direct)
    for junction in junctions:
        separating = pair.separating(junction)
        for start, end, role in paths_across(junction, separating, source, receiver):
            path = path_subject(check, junction, start, end, role, separating, parts)
            path.links["start"], path.links["end"] = parts.face_of(start, source), parts.face_of(end, receiver)
            _add_sides(path, junction, {start: source, end: receiver}, separating, parts)
            paths.append(path)
    wall = next((part for part in pair.parts if is_double(part.construction)), None)
    return {
        "junctions": [parts.junction(junction) for junction in junctions],
        "directs": directs,
        "apertures": [
            parts.subject("aperture", opening.name, opening.at, check=check, opening=parts.record(opening))
            for opening in _openings(pair)
        ],
        "paths": paths,
        "sides": [_party_side(wall, room, pair, parts) for room in (pair.first, pair.second) if wall],
    }


def _add_sides(path: Subject, junction: Junction, ends: dict[Arm, str], separating: list[Arm], parts: Parts) -> None:
    """The ends that have a Dn,f,w of their own: the light ones, or two lined ceilings."""
    start, end = ends
    own = [arm for arm in ends if parts.seams.is_light(arm.construction)]
    if not own and not all(_is_lined_ceiling(arm, room) for arm, room in ends.items()):
        return
    if start.in_line_with(end):
        across = [arm for arm in junction.arms if not arm.in_line_with(start)]
        parting = [arm for arm in across if arm in separating] or across
    elif len(own) == 1:
        parting = [*separating, *(arm for arm in ends if arm not in own and arm not in separating)]
    else:
        parting = [arm for arm in junction.arms if any(arm.in_line_with(each) for each in separating)]
    path.links["parting"] = parts.arms(parting)
    path.links["sides"] = sides = []
    for arm in own or ends:
        if face := parts.face_of(arm, ends[arm]):
            links = {key: face.links[key] for key in ("component", "construction", "lining")}
            links |= {"path": path, "junction": path.links["junction"], "face": face}
            sides.append(parts.subject("flank_end", face.name, path.at, separates=arm in separating, **links))


def _is_lined_ceiling(arm: Arm, room: str) -> bool:
    floor = arm.component
    return floor is not None and floor.horizontal and not floor.is_floor_of(room) and room in floor.linings


def _with_whole_shaft(pair: Pair, parts: Parts) -> list[Junction]:
    """A shaft is one space, so its wall in the next storey borders it too."""
    shaft = next((room.name for room in (pair.first, pair.second) if pair.parts and parts.is_shaft(room.name)), None)
    if shaft is None:
        return pair.junctions

    def widened(arm: Arm) -> Arm:
        first, second = (shaft if parts.is_shaft(side) else side for side in arm.sides)
        return replace(arm, sides=(first, second))

    return [
        junction
        if any(all(map(parts.is_shaft, arm.sides)) for arm in junction.arms)
        else replace(junction, arms=list(map(widened, junction.arms)))
        for junction in pair.junctions
    ]


def _party_side(wall: Component, room: Room, pair: Pair, parts: Parts) -> Subject:
    leaf = leaf_towards(wall, room.name)
    flanks = (arm.component for junction in pair.junctions for arm in pair.flanks(junction, room) if arm.component)
    faces = [parts.face(each, room.name) for each in parts.seams.distinct(flanks, room.name)]
    return parts.subject(
        "party_side", f"{wall.name}/{room.name}", wall.record.at, leaf=parts.record(leaf), flanks=faces
    )
