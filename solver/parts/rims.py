"""The edges of a wall, each counted once however many junctions and components it is made of."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

from networkx.utils import UnionFind

from flanke.building.model import OUTSIDE, Building, Component, Junction

from .seams import Seams

Piece = tuple[Component, Junction]


class Rims:
    def __init__(self, building: Building, seams: Seams) -> None:
        if building.asked is not None:
            # A wall leaves its storey only at a shaft, and is then one and the same plate for all that storey's levels.
            building = replace(building, asked=None)
            seams = Seams(building, seams.is_light)
        self._building, self._seams = building, seams
        self._edges: dict[Component, list[list[Piece]]] = {}

    def edges_of(self, wall: Component) -> list[list[Piece]]:
        """The pieces of each edge. A wall runs on past the stud walls that abut it."""
        if wall not in self._edges:
            plate = self._seams.reach(wall, lambda seam: seam.is_free and not _floors(seam.junction))
            pieces = [(each, junction) for each in plate for junction in self._building.next_to(each, Junction)]
            self._edges |= dict.fromkeys(plate, self._grouped(pieces))
        return self._edges[wall]

    def _grouped(self, pieces: list[Piece]) -> list[list[Piece]]:
        at_floors = [piece for piece in pieces if _floors(piece[1])]
        if not (joined := [two for two in combinations(at_floors, 2) if _follow_each_other(*two, self._seams)]):
            return [[piece] for piece in pieces]
        edges: UnionFind[Piece] = UnionFind(pieces)
        for two in joined:
            edges.union(*two)
        grouped: dict[Piece, list[Piece]] = {}
        for piece in pieces:
            grouped.setdefault(edges[piece], []).append(piece)
        return list(grouped.values())


def _floors(junction: Junction) -> list[Component]:
    return [arm.component for arm in junction.arms if arm.component and arm.component.horizontal]


def _is_foot(wall: Component, junction: Junction) -> bool:
    return any(floor.sides[0] in wall.sides and floor.sides[0] != OUTSIDE for floor in _floors(junction))


def _follow_each_other(one: Piece, other: Piece, seams: Seams) -> bool:
    if (at_foot := _is_foot(*one)) != _is_foot(*other):
        return False
    first, second = _floors(one[1]), _floors(other[1])
    if one[0] is other[0] and not at_foot:
        if all(floor.record.get("pitch_deg") == 0 for floor in (*first, *second)):
            return True  # a collar ceiling, which a plan parts where its halves hear different noise
        # The two slopes of a roof are two edges of the wall under them.
        first, second = ([each for each in floors if each.sides[0] != OUTSIDE] for floors in (first, second))
    onward = {seam.onward for floor in first for seam in seams.of(floor)}
    return at_foot or not onward.isdisjoint(second) or (one[0] is not other[0] and not set(first).isdisjoint(second))
