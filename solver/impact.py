"""The subjects of the impact checks: one for each floor that may be walked on, and one for each stair."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..building.model import Component, Junction, Room, Stair
from .pairs import Pair
from .parts import Parts
from .trace import Subject


class Route(NamedTuple):
    """How footsteps in one room reach another."""

    source: Room
    receiver: Room
    position: str
    pairs: tuple[Pair, ...]  # the rooms passed on the way
    walls: list[Component]


def direct_route(pair: Pair, source: Room) -> Route:
    receiver, upper = pair.other(source), pair.upper
    if upper is receiver:
        position = "above"
    elif upper is source:
        position = "below" if pair.stacked else "diagonally_below"
    else:
        position = "beside"
    at_the_edge = [arm.component for each in pair.junctions for arm in each.bordering(receiver.name) if arm.component]
    walls = [component for component in dict.fromkeys(pair.parts or at_the_edge) if not component.horizontal]
    return Route(source, receiver, position, (pair,), walls)


def route_beyond(first: Route, second: Route) -> Route | None:
    """Two steps sideways, of which one may also lead a storey down."""
    if sorted((first.position, second.position)) not in (["beside", "beside"], ["beside", "diagonally_below"]):
        return None
    if not all(route.pairs[0].parts for route in (first, second) if route.position == "beside"):
        return None
    return Route(first.source, second.receiver, "beyond", first.pairs + second.pairs, first.walls + second.walls)


def floors_of(room: Room, parts: Parts) -> list[Component]:
    return [each for each in parts.building.next_to(room, Component) if each.is_floor_of(room.name)]


def impact_checks(route: Route, parts: Parts) -> list[Subject]:
    """Where a floor lies directly above the receiving room it is the one to check; otherwise each floor is."""
    source, receiver = route.source, route.receiver
    all_floors = floors_of(source, parts)
    floors = [floor for floor in all_floors if receiver.name in floor.sides] or all_floors
    party = _party_wall(route)
    checks = []
    walked: list[Component | None] = [*floors] or [None]
    for floor in walked:
        below = floor if floor and route.position == "below" else None
        separating = [below] if below else route.pairs[0].parts if len(route.pairs) == 1 else []
        junctions = parts.building.next_to(below, Junction) if below else [j for p in route.pairs for j in p.junctions]
        check = parts.check(
            "impact",
            f"impact/{source.name}/{receiver.name}",
            floor.record.at if floor else route.pairs[0].at,
            first=parts.room(source),
            second=parts.room(receiver),
            position=route.position,
            stacked=len(route.pairs) == 1 and route.pairs[0].stacked,
            floors_compared=float(len(floors)),
            part=parts.component(floor) if floor else None,
            top=parts.face(floor, source.name) if floor else None,
            tops=[parts.face(each, source.name) for each in all_floors],
            parts=parts.components(separating),
            junctions=[parts.junction(junction) for junction in junctions],
            walls=parts.components(route.walls),
            party=parts.component(party) if party else None,
        )
        if below:
            _add_flanks(check, below, route, parts)
        checks.append(check)
    return checks


def _party_wall(route: Route) -> Component | None:
    """A double-leaf wall that the sound cannot get round. Walls between two neighbours stand side by side."""
    double = [wall for wall in route.walls if "leaves" in wall.construction.parts]
    pair = route.pairs[0]
    crosswise = not pair.parts and all(_double_leaves(junction) > 1 for junction in pair.junctions)
    return double[0] if double and (len(route.pairs) > 1 or crosswise or len(double) == len(route.walls)) else None


def _double_leaves(junction: Junction) -> int:
    """The most that lie in one line. Two of them part the rooms that touch only at this edge."""
    places = [arm.place % 2 for arm in junction.arms if "leaves" in arm.construction.parts]
    return max(places.count(0), places.count(1))


def _add_flanks(check: Subject, floor: Component, route: Route, parts: Parts) -> None:
    source, receiver, pair = route.source, route.receiver, route.pairs[0]
    walls, edges = [], []
    for junction in parts.building.next_to(floor, Junction):
        start, end = (
            next((arm for arm in pair.flanks(junction, room) if arm.component and not arm.component.horizontal), None)
            for room in (source, receiver)
        )
        walls.append(lower := parts.face_of(end, receiver.name))
        edges.append(
            parts.subject(
                "timber_flank",
                junction.name,
                junction.record.at,
                check=check,
                floor=parts.component(floor),
                junction=parts.junction(junction),
                start=parts.face_of(start, source.name),
                end=lower,
                start_arm=parts.arm(start) if start else None,
                end_arm=parts.arm(end) if end else None,
                floor_arm=parts.arm(parts.building.arm_of(floor, junction)),
            )
        )
    check.place = floor.name
    flanks = [face for face in dict.fromkeys(walls) if face]
    check.links |= {"ceiling": parts.face(floor, receiver.name), "flanks": flanks, "edges": edges}


def stair_subject(stair: Stair, parts: Parts) -> Subject:
    subject = parts.record(stair.record)
    subject.links["lining"] = parts.optional(stair.lining)
    return subject


def stair_checks(stair: Stair, parts: Parts) -> Iterator[Subject]:
    for wall in sorted(stair.walls, key=lambda each: each.name):
        receiver = parts.building.rooms[wall.opposite(stair.room.name)]
        yield parts.check(
            "stair_check",
            f"stair/{stair.record.name}/{receiver.name}",
            stair.record.at,
            first=parts.room(stair.room),
            second=parts.room(receiver),
            stair=stair_subject(stair, parts),
            wall=parts.component(wall),
            stacked=False,
        )
