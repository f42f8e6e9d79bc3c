"""Sees to it that every floor, stair and loud room meets the nearest foreign protected room in each direction."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial

from flanke.building.model import Room, Stair
from flanke.solver.inference.trace import Subject
from flanke.solver.parts.subjects import Parts

from .airborne import airborne_id, check_through_rooms
from .impact import build_up, impact_checks, impact_id
from .routes import Route, Ways
from .stairs import stair_checks, stair_id


@dataclass(slots=True, eq=False)
class Source:
    """Something in a room that makes a noise."""

    room: Room
    check_id: Callable[[Room], str]  # by the receiving room
    checks: Callable[[Route], Iterable[Subject]]
    kinds: frozenset[object]  # of floor or stair; a nearer source that has them all is at least as loud


def _floors(room: Room, parts: Parts) -> Source | None:
    if not (floors := parts.footing.floors_of(room)):
        return None
    # Whether a covering counts depends on whose it is.
    kinds = frozenset((build_up(floor), room if floor.covering else None) for floor in floors)
    return Source(room, partial(impact_id, room), partial(impact_checks, parts=parts), kinds)


def _stair(stair: Stair, parts: Parts) -> Source:
    values = frozenset((key, given.value) for key, given in stair.record.values.items())
    kind = values, stair.lining, stair.room.record.get("unit")
    return Source(stair.room, partial(stair_id, stair), partial(stair_checks, stair, parts=parts), frozenset([kind]))


def _loud_room(room: Room, parts: Parts) -> Source:
    return Source(
        room, partial(airborne_id, room), lambda route: [check_through_rooms(route, parts)], frozenset([room])
    )


class Coverage:
    def __init__(self, parts: Parts, ways: Ways, touching: Callable[[str], list[Subject]]) -> None:
        """`touching` gives the checks of that id, where its rooms touch."""
        self._parts, self._ways, self._touching = parts, ways, touching
        self._sources: dict[Room, list[Source]] = {}
        self._routes: dict[Source, dict[Room, list[Route]]] = {}
        self._checks: dict[tuple[Source, Room], list[Subject]] = {}

    def sources_in(self, room: Room) -> list[Source]:
        if room not in self._sources:
            parts = self._parts
            floors, is_loud = _floors(room, parts), parts.holds(parts.room(room), "loud")
            self._sources[room] = [
                *([floors] if floors else []),
                *([_loud_room(room, parts)] if is_loud else []),
                *(_stair(stair, parts) for stair in parts.stairs_in(room)),
            ]
        return self._sources[room]

    def routes_from(self, source: Source) -> dict[Room, list[Route]]:
        """To its nearest receivers, unless they touch it and so have their check anyway."""
        if source not in self._routes:
            found: dict[Room, list[Route]] = {}
            unit = source.room.record.get("unit")
            if any(each is None or each != unit for each in self._some_units):
                for route in self._ways.nearest(source.room, partial(self._ends_the_way, source)):
                    if not self._touching(source.check_id(route.receiver)):
                        found.setdefault(route.receiver, []).append(route)
            self._routes[source] = found
        return self._routes[source]

    def nearest(self, source: Source, receiver: Room) -> list[Subject]:
        """A check that the project names is never left to a nearer one."""
        if (source, receiver) not in self._checks:
            checks, is_named = [], source.check_id(receiver) in self._parts.building.per_check
            for route in self.routes_from(source).get(receiver, ()):
                nearer = None if is_named else self._raised(self._of_sources_between(source, route))
                for check in source.checks(route):
                    check.links["nearer"] = nearer
                    if nearer or is_named or self._is_raised(check):
                        checks.append(check)
            self._checks[source, receiver] = checks
        return self._checks[source, receiver]

    def on_request(self, source: Source, receiver: Room) -> list[Subject]:
        """However far apart the rooms are."""
        routes = self._ways.nearest(source.room, lambda route: route.receiver is receiver)
        return [check for route in routes for check in source.checks(route)]

    def distance(self, source: Source, receiver: Room) -> tuple[float, str]:
        """Of two sources equally far away, the first by name counts as the nearer."""
        routes = self.routes_from(source).get(receiver)
        return len(routes[0].hops) if routes else math.inf, source.room.name

    def _of_sources_between(self, source: Source, route: Route) -> Iterator[Subject]:
        """The checks of those that are at least as loud."""
        receiver = route.receiver
        for other in (each for room in route.between for each in self.sources_in(room) if source.kinds <= each.kinds):
            if touching := self._touching(other.check_id(receiver)):
                yield from touching
            elif self.distance(other, receiver) < self.distance(source, receiver):
                yield from self.nearest(other, receiver)

    @cached_property
    def _some_units(self) -> set[object]:
        """Two of those that receive. In a house of one party, no search need begin."""
        units: set[object] = set()
        for room in filter(self._receives, self._parts.building.rooms.values()):
            units.add(room.record.get("unit"))
            if len(units) > 1:
                break
        return units

    def _receives(self, room: Room) -> bool:
        return self._parts.may_hold(self._parts.room(room), "receives")

    def _ends_the_way(self, source: Source, route: Route) -> bool:
        receiver, unit = route.receiver, source.room.record.get("unit")
        if not self._receives(receiver) or (unit is not None and unit == receiver.record.get("unit")):
            return False
        if self._parts.holds(self._parts.room(receiver), "protected"):
            return True
        return any(map(self._is_raised, self._touching(source.check_id(receiver)) or source.checks(route)))

    def _is_raised(self, check: Subject) -> bool:
        return self._parts.may_hold(check, "required")

    def _raised(self, checks: Iterable[Subject]) -> Subject | None:
        """The first of these checks that is made, or else the one that stands in for it."""
        for check in checks:
            if self._is_raised(check):
                return check
            if isinstance(nearer := check.links.get("nearer"), Subject):
                return nearer
        return None
