"""The checks that a building may raise. Each is made when its id is asked for, from what lies near its rooms."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from flanke.building.model import Room, Stair
from flanke.solver.inference.trace import Subject
from flanke.solver.parts.subjects import Parts

from .airborne import airborne_check, airborne_id, door_checks
from .coverage import Coverage, Source
from .facade import facade_check, facade_id
from .impact import impact_checks, impact_id
from .pairs import Pairs
from .routes import Route, Ways
from .stairs import stair_checks, stair_id
from .statements import Statements


class Candidates:
    def __init__(self, parts: Parts, only: Collection[str] | None = None) -> None:
        """`only` names the checks to make, where the caller knows them from a run on the whole building."""
        self.parts, self._building, self._only = parts, parts.building, only
        self._left_aside: Collection[Room] = ()
        self._ids = None if only is None else sorted(only)
        self._pairs = Pairs(self._building)
        self._ways = Ways(self._pairs)
        self._coverage = Coverage(parts, self._ways, self._touching)
        self._statements = Statements(parts, lambda: (each for name in self.ids() for each in self.named(name)))
        self._stairs = {stair.record.name: stair for stair in self._building.stairs}
        self._of_touching: dict[str, list[Subject]] = {}
        self._named: dict[str, list[Subject]] = {}

    def leave_aside(self, rooms: Collection[Room]) -> None:
        """Their checks only repeat others, and are left out of `ids`."""
        if self._only is None:
            self._left_aside, self._ids = rooms, None

    def ids(self) -> list[str]:
        """In order. Some turn out to have no candidate."""
        if self._ids is None:
            rooms = (room for room in self._building.rooms.values() if room not in self._left_aside)
            self._ids = sorted({name for room in rooms for name in self.ids_of(room)}.union(self._building.per_check))
        return self._ids

    def ids_of(self, room: Room) -> Iterator[str]:
        """Those that start in this room. Airborne sound has no direction, and starts in the first by name."""
        yield facade_id(room)
        stairs = self.parts.stairs_in(room)
        for other, pair in self._pairs.of(room).items():
            yield impact_id(room, other)
            yield from (stair_id(stair, other) for stair in stairs if pair.parts)
            if pair.first is room:
                yield airborne_id(room, other)
                if pair.parts:
                    yield f"door/{room.name}/{other.name}"
        for source in self._coverage.sources_in(room):
            yield from map(source.check_id, self._coverage.routes_from(source))

    def named(self, name: str) -> list[Subject]:
        """One id may have several candidates, such as two floors of one room."""
        if (checks := self._named.get(name)) is None:
            checks = self._named[name] = self._touching(name) or self._apart(name)
            for check in checks:
                self._statements.link(check)
                if isinstance(nearer := check.links.get("nearer"), Subject):
                    self.named(nearer.name)  # so that it has its own links before anything is asked of it
        return checks

    def _touching(self, name: str) -> list[Subject]:
        if (checks := self._of_touching.get(name)) is None:
            checks = self._of_touching[name] = self._made_if_touching(*name.split("/"))
        return checks

    def _made_if_touching(self, kind: str, *names: str) -> list[Subject]:
        parts, rooms = self.parts, self._building.rooms
        if kind == "facade" and len(names) == 1 and names[0] in rooms:
            return [check] if (check := facade_check(rooms[names[0]], parts)) else []
        stair, first, second = self._named_by(kind, *names)
        if not (first and second and (pair := self._pairs.of(first).get(second))):
            return []
        if kind == "impact":
            return impact_checks(Route((self._ways.hops_from(first)[second],)), parts)
        if stair and any(wall in stair.walls for wall in pair.parts):
            return list(stair_checks(stair, Route((self._ways.hops_from(first)[second],)), parts))
        if kind == "airborne" and first is pair.first:
            return [airborne_check(pair, parts)]
        return door_checks(pair, parts) if kind == "door" and first is pair.first else []

    def _apart(self, name: str) -> list[Subject]:
        coverage, ends = self._coverage, list(self._ends_of(name))
        if self._only is None:
            nearest_first = sorted(ends, key=lambda each: coverage.distance(*each)) if ends[1:] else ends
            checks = [check for each in nearest_first for check in coverage.nearest(*each)]
            if checks or name not in self._building.per_check:
                return checks
        return [check for each in ends for check in coverage.on_request(*each)]

    def _ends_of(self, name: str) -> Iterator[tuple[Source, Room]]:
        """A source and its receiver. Two loud rooms are both."""
        _, first, second = self._named_by(*name.split("/"))
        kind = name.partition("/")[0]
        if first and second and kind != "door":
            for room, receiver in [(second, first), (first, second)] if kind == "airborne" else [(first, second)]:
                yield from ((it, receiver) for it in self._coverage.sources_in(room) if it.check_id(receiver) == name)

    def _named_by(self, kind: str, *names: str) -> tuple[Stair | None, Room | None, Room | None]:
        """The two rooms of an id. A stair stands for its room."""
        if len(names) != 2:
            return None, None, None
        rooms, stair = self._building.rooms, self._stairs.get(names[0]) if kind == "stair" else None
        return stair, stair.room if stair else rooms.get(names[0]), rooms.get(names[1])
