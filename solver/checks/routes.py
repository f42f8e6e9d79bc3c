"""The ways that sound takes from one room to another, through the rooms between."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from flanke.building.model import Component, Junction, Room
from flanke.solver.parts.leaves import is_double

from .pairs import Pair, Pairs


class Hop(NamedTuple):
    """From a room to one that it touches."""

    pair: Pair
    source: Room
    receiver: Room
    rise: int  # storeys up
    walls: tuple[Component, ...]  # between the two; none where one lies over the other

    @property
    def party_wall(self) -> Component | None:
        """A double-leaf wall that the sound cannot get round. Walls between two neighbours stand side by side."""
        double = [wall for wall in self.walls if is_double(wall.construction)]
        crosswise = not self.pair.parts and all(_double_leaves(junction) > 1 for junction in self.pair.junctions)
        return double[0] if double and (crosswise or len(double) == len(self.walls)) else None


class Route(NamedTuple):
    hops: tuple[Hop, ...]

    @property
    def source(self) -> Room:
        return self.hops[0].source

    @property
    def receiver(self) -> Room:
        return self.hops[-1].receiver

    @property
    def between(self) -> list[Room]:
        return [hop.receiver for hop in self.hops[:-1]]

    @property
    def rise(self) -> int:
        return sum(hop.rise for hop in self.hops)

    @property
    def crossings(self) -> list[Hop]:
        return [hop for hop in self.hops if not hop.pair.stacked]

    @property
    def position(self) -> str:
        if (rise := self.rise) > 0:
            return "above"
        if not (walls := len(self.crossings)):
            return "further_below" if self.between else "below"
        return "beyond" if walls > 1 else "diagonally_below" if rise else "beside"


def _double_leaves(junction: Junction) -> int:
    """The most that lie in one line. Two of them part the rooms that touch only at this edge."""
    places = [arm.place % 2 for arm in junction.arms if is_double(arm.construction)]
    return max(places.count(0), places.count(1))


def _hop(pair: Pair, source: Room, receiver: Room) -> Hop:
    between = pair.parts or dict.fromkeys(
        [arm.component for each in pair.junctions for arm in each.arms if arm.component and receiver.name in arm.sides]
    )
    rise = 0 if pair.upper is None else 1 if pair.upper is receiver else -1
    return Hop(pair, source, receiver, rise, tuple([each for each in between if not each.horizontal]))


class Ways:
    def __init__(self, pairs: Pairs) -> None:
        self._pairs = pairs
        self._hops: dict[Room, dict[Room, Hop]] = {}
        self._onward: dict[tuple[Room, int], list[Hop]] = {}

    def hops_from(self, room: Room) -> dict[Room, Hop]:
        """By the room that each leads to."""
        if room not in self._hops:
            self._hops[room] = {other: _hop(pair, room, other) for other, pair in self._pairs.of(room).items()}
        return self._hops[room]

    def _through_parts(self, room: Room, rise: int) -> list[Hop]:
        """Through the room's walls, and its floors or ceilings in the sense of `rise`."""
        if (room, rise) not in self._onward:
            self._onward[room, rise] = [
                h for h in self.hops_from(room).values() if h.pair.parts and h.rise in (0, rise)
            ]
        return self._onward[room, rise]

    def _directions(self, source: Room) -> Iterator[tuple[Hop, int]]:
        """Each first hop, and whether the way may go on up or down from there."""
        hops = self.hops_from(source).values()
        through = [hop for hop in hops if hop.pair.parts]
        # An edge opens a direction only where no way round it leads through two parts.
        nearby = {far.receiver for hop in through for far in self.hops_from(hop.receiver).values() if far.pair.parts}
        open_senses = {-1, 1} - {hop.rise for hop in through}
        for hop in hops:
            if hop.pair.parts or hop.receiver not in nearby:
                yield hop, hop.rise
            if hop.pair.parts and not hop.rise:
                yield from ((hop, sense) for sense in sorted(open_senses))

    def nearest(self, source: Room, ends_the_way: Callable[[Route], bool]) -> list[Route]:
        """In each direction, the shortest routes that end it; and of those to one room, the shortest."""
        found: dict[Room, dict[tuple[Room, ...], Route]] = defaultdict(dict)
        for first, sense in self._directions(source):
            routes, seen = [Route((first,))], {source, first.receiver}
            while routes and not (ended := [route for route in routes if ends_the_way(route)]):
                onward = []
                for route in routes:
                    for hop in self._through_parts(route.receiver, sense):
                        if hop.receiver not in seen:
                            seen.add(hop.receiver)
                            onward.append(Route((*route.hops, hop)))
                routes = onward
            for route in ended:
                found[route.receiver][tuple(route.between)] = route
        return [
            route for routes in found.values() for way, route in routes.items() if len(way) == min(map(len, routes))
        ]
