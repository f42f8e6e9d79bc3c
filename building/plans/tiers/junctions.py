"""Writes out a junction with the details that the plan gives for its roles."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

from flanke.building.model import PlaceInPlan
from flanke.building.plans.details import ArmOf, junction_keys
from flanke.building.plans.roles import Detail
from flanke.building.plans.storeys import Storey
from flanke.building.plans.walls import Wall
from flanke.building.plans.written import Written, text
from flanke.documents.faults import Location
from flanke.documents.yaml_tree import Derived, Items, Node, Scalar

from .levels import DrawnLevel


def stud_wall(walls: Iterable[tuple[DrawnLevel | None, Wall | None]], at: Location) -> dict[str, Node]:
    """The parts that a light wall abuts run on behind it, which their inside dimensions leave out."""
    gaps = [
        wall.gap
        for level, wall in walls
        if level
        and wall
        and wall.gap
        and level.builds.is_light(level.builds.walls[level.storey.layout.whole[wall]].fields)
    ]
    return {"stud_wall_m": Derived.of(at, min(gaps), "derived.stud_wall")} if gaps else {}


class Junctions:
    def __init__(self, written: Written, absent: Collection[str]) -> None:
        self._written, self._absent = written, absent
        self._used: set[int] = set()

    def wanted_at(self, wall: ArmOf) -> bool:
        """An excerpt has no junction of a wall that it does without."""
        return wall.name not in self._absent

    def add(
        self, name: str, at: Location, fields: dict[str, Node], places: Sequence[ArmOf | None], storey: Storey
    ) -> None:
        arms = [arm for arm in places if arm]
        roles = frozenset(arm.role for arm in arms)
        if detail := storey.roles.junctions.get(roles):
            self._used.add(id(detail.node))
            fields |= junction_keys(detail, arms)
        written: list[Node] = [text(at, arm.name) if arm else Scalar(at, "null") for arm in places]
        fields["arms"] = Items(at, written if places[-1] else written[:-1])
        place = detail.place if detail else ("roles", "junctions", "/".join(sorted(roles)))
        name = self._written.add("junctions", name, at, fields)
        called = {arm.name: arm.height or arm.role for arm in arms}
        self._written.tier.origins["junction", name] = PlaceInPlan(place, called)

    def unused(self, storeys: Iterable[Storey]) -> list[Detail]:
        details = (detail for storey in storeys for detail in storey.roles.junctions.values())
        return [detail for detail in details if id(detail.node) not in self._used]
