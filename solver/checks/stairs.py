"""The subjects of the stair checks."""

from __future__ import annotations

from collections.abc import Iterator

from flanke.building.model import Component, Room, Stair
from flanke.kb.terms.logic import Value
from flanke.solver.inference.trace import Subject
from flanke.solver.parts.subjects import Links, Parts

from .routes import Route


def stair_id(stair: Stair, receiver: Room) -> str:
    return f"stair/{stair.record.name}/{receiver.name}"


def stair_subject(stair: Stair, parts: Parts) -> Subject:
    subject = parts.record(stair.record)
    subject.links["lining"] = parts.optional(stair.lining)
    return subject


def stair_checks(stair: Stair, route: Route, parts: Parts) -> Iterator[Subject]:
    """One for each wall that may stand between the stair and the receiving room."""
    walls: list[Component | None] = [*_walls(stair, route)] or [None]
    for wall in walls:
        found: dict[str, Value] = {
            "adjoins": not route.between and wall in stair.walls and wall in route.hops[0].pair.parts,
            "stacked": not route.crossings,
        }
        junctions = (each for hop in route.hops if wall in hop.walls for each in hop.pair.junctions)
        links: dict[str, Links] = {
            "first": parts.room(stair.room),
            "second": parts.room(route.receiver),
            "between": [parts.room(room) for room in route.between],
            "stair": stair_subject(stair, parts),
            "wall": parts.component(wall) if wall else None,
            "junctions": list(map(parts.junction, junctions)),
        }
        yield parts.check("stair_check", stair_id(stair, route.receiver), stair.record.at, found, links)


def _walls(stair: Stair, route: Route) -> list[Component]:
    """The party wall on the way, or else the walls through which the sound leaves the stair's own unit."""
    if not (crossings := route.crossings):
        return stair.walls if route.rise > 0 else []
    if party := next((wall for hop in crossings if (wall := hop.party_wall)), None):
        return [wall for wall in route.hops[0].walls if wall in stair.walls and not route.between] or [party]
    unit = stair.room.record.get("unit")
    leaving = next((hop for hop in crossings if unit is None or hop.receiver.record.get("unit") != unit), crossings[0])
    return [wall for wall in leaving.walls if wall in stair.walls] or list(leaving.walls)
