"""A building as a graph.

Nodes are rooms, components and junctions. A room is joined to the components that border it, and a junction to the
components that meet in it and to the rooms that those border.

Each node of a plan has a `tier`: twice the level for what stands on that level, and one less for what lies between it
and the level below, which are floors, roofs and the junctions of walls with them. Without a plan it is 0.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Any, NamedTuple, TypeVar

import networkx as nx

from flanke.documents.faults import Location
from flanke.documents.yaml_tree import Node
from flanke.kb.terms.records import Given, Record
from flanke.kb.terms.typed_values import read_choice
from flanke.rules.engine.rule_base import RuleBase

OUTSIDE, GROUND, OTHER = "outside", "ground", "other"
UNMODELLED = (OUTSIDE, GROUND, OTHER)
QUANTITIES = {"airborne": ("r", "r_prime", "dn", "dnt"), "impact": ("ln", "ln_prime", "lnt")}


@dataclass(slots=True, eq=False)
class Room:
    name: str
    record: Record
    tier: int = 0


@dataclass(slots=True, eq=False)
class Component:
    name: str
    record: Record
    construction: Record
    sides: tuple[str, str]  # for a floor: above, below
    horizontal: bool
    linings: dict[str, Record] = field(default_factory=dict)  # by side
    covering: Record | None = None
    tier: int = 0

    def opposite(self, side: str) -> str:
        return self.sides[1] if side == self.sides[0] else self.sides[0]

    def is_floor_of(self, room: str) -> bool:
        return self.horizontal and self.sides[0] == room


@dataclass(slots=True, eq=False)
class Arm:
    name: str
    place: int  # 0 to 3, going round the edge
    construction: Record
    component: Component | None
    decoupled: bool = False
    sides: tuple[str, str] = (OTHER, OTHER)  # the spaces before and after it, going round the edge

    def in_line_with(self, other: Arm) -> bool:
        return self.place % 2 == other.place % 2


@dataclass(slots=True, eq=False)
class Junction:
    name: str
    record: Record
    arms: list[Arm]
    tested: dict[frozenset[str], Record] = field(default_factory=dict)  # by the names of two arms
    tier: int = 0

    def bordering(self, room: str) -> list[Arm]:
        return [arm for arm in self.arms if room in arm.sides]


@dataclass(slots=True, eq=False)
class Stair:
    record: Record
    room: Room
    walls: list[Component]
    lining: Record | None


@dataclass(slots=True, eq=False)
class Service:
    record: Record
    wall: Component | None
    heard_in: Room | None


@dataclass(slots=True, eq=False)
class PlannersStatement:
    record: Record
    constructions: list[Record]  # the floors that it speaks of; none for all

    def covers(self, case: object, construction: Record | None) -> bool:
        cases = self.record.get("case")
        is_meant = not self.constructions or construction in self.constructions
        return isinstance(cases, tuple) and case in cases and is_meant


@dataclass(slots=True, eq=False)
class Spectrum:
    record: Record  # its `bands` are in rising order
    sound: str
    resolution: str
    columns: list[str]  # those that were read
    raw: bool
    has_background: bool
    unbroken: tuple[float, float]  # the range round the rated bands in which none is missing
    gaps: list[float]  # bands that are missing outside the rated ones


@dataclass(slots=True, eq=False)
class Level:
    """One repeat of a storey of a plan."""

    number: int
    name: str  # of its storey
    rooms: list[str]


class PlaceInPlan(NamedTuple):
    """Where a plan would say something about a derived part."""

    place: tuple[str | int, ...]
    names: dict[str, str]  # what the plan calls a junction's arms


Origins = dict[tuple[str, str], PlaceInPlan]  # by the kind and name of the part
Vertex = Room | Component | Junction
V = TypeVar("V", Room, Component, Junction)


@dataclass(slots=True, eq=False)
class Building:
    name: str
    rules: RuleBase
    settings: Record
    variant: str | None = None
    name_in_german: str = ""  # where the project gives its name in both languages
    graph: nx.Graph[Vertex] = field(default_factory=nx.Graph)
    rooms: dict[str, Room] = field(default_factory=dict)
    stairs: list[Stair] = field(default_factory=list)
    services: list[Service] = field(default_factory=list)
    statements: list[PlannersStatement] = field(default_factory=list)
    per_check: dict[str, Record] = field(default_factory=dict)
    spectra: dict[str, Spectrum] = field(default_factory=dict)  # by the id of their check
    constructions: dict[str, Record] = field(default_factory=dict)
    linings: dict[str, Record] = field(default_factory=dict)
    prices: dict[tuple[str, str], float] = field(default_factory=dict)  # by measure and option
    find_origins: Callable[[], Origins] = dict
    sections: dict[str, Node] = field(default_factory=dict)  # as read; of a plan, its parts without their repeats
    levels: dict[int, Level] = field(default_factory=dict)  # from the bottom up; none without a plan
    asked: set[Vertex] | None = None  # where set, it gathers everything whose neighbours are asked for
    _sorted: dict[object, list[Any]] = field(default_factory=dict)

    @property
    def origins(self) -> Origins:
        """Of the parts that a plan stands for. A check needs none, so they are found on first use."""
        return self.find_origins()

    def at_level(self, level: str | None) -> Building:
        if level is None:
            return self
        at, settings = Location("--level"), self.settings
        chosen = Given(read_choice(level, self.rules.knowledge.kinds["building"].inputs["level"], at), at)
        return replace(self, settings=replace(settings, values=settings.values | {"level": chosen}))

    def join(self, rooms: dict[str, Room], components: Collection[Component], junctions: Collection[Junction]) -> None:
        self.rooms, graph = rooms, self.graph
        graph.add_nodes_from([*rooms.values(), *components, *junctions])
        graph.add_edges_from((part, rooms[side]) for part in components for side in part.sides if side in rooms)
        graph.add_edges_from(edge for junction in junctions for edge in _edges(junction, rooms))

    def next_to(self, vertex: Vertex, kind: type[V]) -> list[V]:
        """In the order of their names, so that the order of the file decides nothing. Ask once the graph is whole."""
        if self.asked is not None:
            self.asked.add(vertex)
        if (found := self._sorted.get((vertex, kind))) is None:
            found = [each for each in self.graph.neighbors(vertex) if type(each) is kind]
            found = self._sorted[vertex, kind] = sorted(found, key=_name)
        return found

    def every(self, kind: type[V]) -> list[V]:
        if (found := self._sorted.get(kind)) is None:
            found = self._sorted[kind] = sorted([each for each in self.graph if type(each) is kind], key=_name)
        return found

    def arm_of(self, component: Component, junction: Junction) -> Arm:
        arm: Arm = self.graph.get_edge_data(component, junction)["arm"]
        return arm


def _edges(junction: Junction, rooms: dict[str, Room]) -> Iterator[Any]:
    met = set()
    for arm in junction.arms:
        if arm.component:
            yield junction, arm.component, {"arm": arm}
            for side in arm.sides:
                if side not in met and side in rooms:
                    met.add(side)
                    yield junction, rooms[side]


_name = attrgetter("name")
