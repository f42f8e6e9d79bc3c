"""The subjects of the impact checks: one for each floor that may be walked on."""

from __future__ import annotations

from functools import partial

from flanke.building.model import Component, Junction, Room
from flanke.kb.terms.logic import Value
from flanke.solver.inference.trace import Subject
from flanke.solver.parts.later import later
from flanke.solver.parts.leaves import is_double
from flanke.solver.parts.subjects import Links, Parts

from .routes import Hop, Route

_ON_THE_WAY = frozenset(
    {"tops", "parts", "junctions", "walls", "crossings", "party", "footing", "room_walls", "ceiling", "flanks", "edges"}
)


def impact_id(source: Room, receiver: Room) -> str:
    return f"impact/{source.name}/{receiver.name}"


def build_up(floor: Component) -> object:
    return floor.construction, floor.linings.get(floor.sides[0]), floor.covering


def impact_checks(route: Route, parts: Parts) -> list[Subject]:
    """Each floor of the source room, except those beside a floor of the same build-up that lies over the receiver."""
    floors, receiver = parts.footing.floors_of(route.source), route.receiver.name
    if over := [floor for floor in floors if receiver in floor.sides]:
        others = [floor for floor in floors if build_up(floor) not in map(build_up, over)]
        compared = [*((floor, "below") for floor in over), *((floor, "diagonally_below") for floor in others)]
    else:
        position = route.position
        compared = [(floor, position) for floor in floors]
    checks = [_check(route, floor, position, len(compared), parts) for floor, position in compared]
    return checks or [_check(route, None, route.position, 0, parts)]


def _check(route: Route, floor: Component | None, position: str, compared: int, parts: Parts) -> Subject:
    source, receiver, between, pair = route.source, route.receiver, route.between, route.hops[0].pair
    below = floor if position == "below" else None
    found: dict[str, Value] = {
        "position": position,
        "stacked": not between and pair.stacked,
        "same_storey": route.rise == 0,
        "floors_compared": float(compared),
    }
    links: dict[str, Links] = {
        "first": parts.room(source),
        "second": parts.room(receiver),
        "between": [parts.room(room) for room in between],
        "part": parts.component(floor) if floor else None,
        "top": parts.face(floor, source.name) if floor else None,
    }
    check = parts.check("impact", impact_id(source, receiver), floor.record.at if floor else pair.at, found, links)
    check.links = later(links, _ON_THE_WAY, partial(_on_the_way, check, route, below, parts))
    check.place = below.name if below else ""
    return check


def _on_the_way(check: Subject, route: Route, below: Component | None, parts: Parts) -> dict[str, Links]:
    """`below` is the floor, where the receiver lies right under it."""
    hops, source = route.hops, route.source
    junctions = parts.building.next_to(below, Junction) if below else [it for hop in hops for it in hop.pair.junctions]
    party = next((wall for hop in hops if (wall := hop.party_wall)), None)
    footing = _footing(route, parts) if party else None
    links: dict[str, Links] = {
        "tops": [parts.face(each, source.name) for each in parts.footing.floors_of(source)],
        "parts": parts.components([below] if below else [] if hops[1:] else hops[0].pair.parts),
        "junctions": list(map(parts.junction, junctions)),
        "walls": parts.components([wall for hop in hops for wall in hop.walls]),
        "crossings": [parts.once(hop, _crossing) for hop in route.crossings],
        "party": parts.component(party) if party else None,
        "footing": parts.component(footing) if footing else None,
        "room_walls": parts.walls_of(route.receiver),
    }
    return links | _flanks(check, below, hops[0], parts) if below else links


def _footing(route: Route, parts: Parts) -> Component | None:
    """The party wall that stands on the source room's storey."""
    for hop in route.hops:
        if hop.rise:
            break
        if wall := hop.party_wall:
            return wall
    for room in (route.source, *route.between):
        walls = (each for each in parts.building.next_to(room, Component) if is_double(each.construction))
        if wall := next(walls, None):
            return wall
        if any(hop.source is room and hop.rise for hop in route.hops):
            break
    return None


def _crossing(hop: Hop, parts: Parts) -> Subject:
    floors = [parts.footing.floors_of(room) for room in (hop.source, hop.receiver)]
    feet = [
        each for each in hop.pair.junctions if all(any(arm.component in own for arm in each.arms) for own in floors)
    ]
    return parts.subject(
        "crossing",
        ", ".join(wall.name for wall in hop.walls),
        hop.pair.at,
        walls=parts.components(hop.walls),
        feet=[parts.junction(each) for each in feet],
    )


def _flanks(check: Subject, floor: Component, hop: Hop, parts: Parts) -> dict[str, Links]:
    source, receiver, pair = hop.source, hop.receiver, hop.pair
    walls, edges = [], []
    for junction in parts.flanks.seen_from(parts.building.next_to(floor, Junction), pair.direction, pair.parts):
        start, end = (
            next((arm for arm in pair.flanks(junction, room) if arm.component and not arm.component.horizontal), None)
            for room in (source, receiver)
        )
        walls += [parts.flanks.first_piece.get(end.component, end.component)] if end and end.component else []
        edges.append(
            parts.subject(
                "timber_flank",
                junction.name,
                junction.record.at,
                check=check,
                floor=parts.component(floor),
                junction=parts.junction(junction),
                start=parts.face_of(start, source.name),
                end=parts.face_of(end, receiver.name),
                start_arm=parts.arm(start) if start else None,
                end_arm=parts.arm(end) if end else None,
                floor_arm=parts.arm(next(arm for arm in junction.arms if arm.component is floor)),
            )
        )
    flanks = [parts.face(wall, receiver.name) for wall in parts.seams.distinct(walls, receiver.name)]
    return {"ceiling": parts.face(floor, receiver.name), "flanks": flanks, "edges": edges}
