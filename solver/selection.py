"""Picks checks out of a solution, and groups those of a large building."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from flanke.building.model import Building
from flanke.documents.faults import Location, fault, nearest
from flanke.documents.overlays import plain_name

from .outcome import Outcome

Situation = list[Outcome]  # checks that come out the same
_KINDS_IN_ORDER = ("airborne", "door", "impact", "stair_check", "facade")


def numbered(outcomes: Sequence[Outcome], building: Building) -> dict[str, int]:
    """By kind of check, then from the lowest storey up, then by id."""
    level_of = {room: level.number for level in building.levels.values() for room in level.rooms}

    def place(outcome: Outcome) -> tuple[int, list[int], str]:
        levels = sorted(level_of.get(room, 0) for room in outcome.rooms)
        return _KINDS_IN_ORDER.index(outcome.kind.id), levels, outcome.id

    return {outcome.id: number for number, outcome in enumerate(sorted(outcomes, key=place), 1)}


class Selection(NamedTuple):
    """Each part that is given must fit, by any of its entries."""

    storeys: Collection[str] = ()
    rooms: Collection[str] = ()
    kinds: Collection[str] = ()
    verdicts: Collection[str] = ()

    def of(self, outcomes: Sequence[Outcome], building: Building) -> list[Outcome]:
        if not any(self):
            return list(outcomes)
        places = [self._on_storeys(building)] * bool(self.storeys) + [self._named(building)] * bool(self.rooms)
        return [
            each
            for each in outcomes
            if all(each.rooms & rooms for rooms in places)
            and (not self.kinds or each.id.partition("/")[0] in self.kinds)
            and (not self.verdicts or each.verdict in self.verdicts)
        ]

    def _on_storeys(self, building: Building) -> set[str]:
        """By level, or by the name of a storey."""
        levels, rooms = building.levels.values(), set[str]()
        for name in self.storeys:
            if not (fitting := [level for level in levels if name in (str(level.number), level.name)]):
                known = dict.fromkeys(each for level in levels for each in (str(level.number), level.name))
                raise fault(Location("--storey"), "unknown_level", name=name, hint=nearest(name, known))
            rooms.update(room for level in fitting for room in level.rooms)
        return rooms

    def _named(self, building: Building) -> set[str]:
        """On a plan, a name without its level means that room on every storey. `*` stands for any letters."""
        rooms: set[str] = set()
        for name in map(plain_name, self.rooms):
            pattern = name.replace("[", "[[]")
            fitting = {
                room
                for room in building.rooms
                if fnmatchcase(room, pattern) or (building.levels and fnmatchcase(room.partition(".")[2], pattern))
            }
            if not fitting:
                raise fault(Location("--room"), "unknown_room", name=name, hint=nearest(name, building.rooms))
            rooms |= fitting
        return rooms


def grouped(outcomes: Sequence[Outcome]) -> list[list[Situation]]:
    """For each requirement and construction its situations, all in the order given."""
    groups: dict[object, dict[object, Situation]] = {}
    for outcome in outcomes:
        result = outcome.verdict, outcome.value, outcome.number("limit"), outcome.choice("method")
        groups.setdefault(outcome.heading, {}).setdefault(result, []).append(outcome)
    return [list(situations.values()) for situations in groups.values()]
