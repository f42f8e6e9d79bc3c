"""Finds the rooms that touch, and how they lie to each other, by walking the graph."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from operator import attrgetter

from flanke.building.model import Arm, Building, Component, Junction, Room
from flanke.documents.faults import Location

from .paths import role_of


@dataclass(slots=True, eq=False)
class Pair:
    first: Room
    second: Room
    parts: list[Component]  # the components that border both; none if they share only an edge
    junctions: list[Junction]  # where arms of both rooms meet
    upper: Room | None  # the higher of two rooms on different storeys
    stacked: bool  # one lies over the other

    @property
    def at(self) -> Location:
        return (self.parts[0] if self.parts else self.junctions[0]).record.at

    def other(self, room: Room) -> Room:
        return self.second if room is self.first else self.first

    def separating(self, junction: Junction) -> list[Arm]:
        return [arm for arm in junction.arms if arm.component in self.parts]

    def flanks(self, junction: Junction, room: Room) -> list[Arm]:
        """The arms that border the room without separating it from the other one."""
        return [arm for arm in junction.bordering(room.name) if arm.component not in self.parts]

    @property
    def direction(self) -> tuple[str, str]:
        """Airborne insulation is the same both ways. Paths are named from the upper room, or else the first."""
        source = self.upper or self.first
        return source.name, self.other(source).name


def paths_across(
    junction: Junction, separating: list[Arm], source: str, receiver: str
) -> Iterator[tuple[Arm, Arm, str]]:
    """Every way across the junction from one room to the other, with its role."""
    diagonal = not separating and len(junction.arms) > 2
    for start, end in product(junction.bordering(source), junction.bordering(receiver)):
        if start is not end:
            yield start, end, "edge" if diagonal else role_of(start in separating, end in separating)


class Pairs:
    def __init__(self, building: Building) -> None:
        self._building = building
        self._of: dict[Room, dict[Room, Pair]] = {}

    def of(self, room: Room) -> dict[Room, Pair]:
        """By the other room, in the order of their names."""
        if (pairs := self._of.get(room)) is None:
            next_to = self._building.next_to
            shared: dict[Room, tuple[list[Component], list[Junction]]] = defaultdict(lambda: ([], []))
            for component in next_to(room, Component):
                for other in next_to(component, Room):
                    shared[other][0].append(component)
            for junction in next_to(room, Junction):
                for other in next_to(junction, Room):
                    shared[other][1].append(junction)
            shared.pop(room, None)
            pairs = {}
            for other in sorted(shared, key=_name):
                first, second = (room, other) if room.name < other.name else (other, room)
                pairs[other] = self._of[other][room] if other in self._of else _pair(first, second, *shared[other])
            self._of[room] = pairs
        return pairs


def _pair(first: Room, second: Room, parts: list[Component], junctions: list[Junction]) -> Pair:
    touching = parts or (arm.component for each in junctions for arm in each.arms if arm.component)
    names, upper, stacked = (first.name, second.name), None, False
    for component in touching:
        if component.horizontal and component.sides[0] in names:
            upper, stacked = first if component.sides[0] == first.name else second, bool(parts)
            break
    return Pair(first, second, parts, junctions, upper, stacked)


_name = attrgetter("name")
