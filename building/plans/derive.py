"""Writes out the rooms, components and junctions of a plan, as the sections of an ordinary project.

A tier that repeats another only gets its names here. Its parts are stamped from the original's once those are read.
"""

from __future__ import annotations

from flanke.building.excerpt import LeftOut
from flanke.building.model import Building, Origins
from flanke.building.sections.context import Context
from flanke.documents.faults import fault
from flanke.documents.language import folded
from flanke.documents.yaml_tree import Fields, Node

from .attics.parts import RoofParts
from .builds import Builds
from .roles import NO_ROLES, read_outdoors, read_roles
from .storeys import Storey, read_storeys
from .tiers.between import Between
from .tiers.junctions import Junctions
from .tiers.levels import DrawnLevel, add_terraces
from .tiers.repeats import origins, repeat_between, repeat_level
from .tiers.stamping import Stamps
from .tiers.standing import write_level, write_stairs
from .written import Tier, Written

__all__ = ["DrawnLevel", "Plan", "drawn_levels"]


def drawn_levels(building: Building) -> dict[int, DrawnLevel]:
    return {number: level for number, level in building.levels.items() if isinstance(level, DrawnLevel)}


class Plan:
    def __init__(self, sections: dict[str, Node], left_out: LeftOut, in_full: bool, context: Context) -> None:
        """An excerpt is always written in full, since it may do without a part and keep the repeat."""
        self._in_full = in_full or bool(left_out)
        self._written = written = Written(spanning_units=context.settings.get("kind") == "terraced")
        self._outdoors = outdoors = read_outdoors(sections.get("outdoors"), context)
        roles = read_roles(sections.get("roles"), NO_ROLES, ("roles",), context)
        storeys = read_storeys(sections["storeys"], roles, context)
        builds = {storey: Builds(storey, outdoors, context) for storey in dict.fromkeys(storeys.values())}
        context.faults.raise_if_any()

        self.sections = written.sections
        self.levels = {
            number: DrawnLevel.of(number, storeys[number], builds[storeys[number]])
            for number in _wanted(storeys, left_out.get("rooms", frozenset()))
        }
        junctions = Junctions(written, left_out.get("components", frozenset()))
        self._write_levels(junctions)
        roof_has_noise = isinstance(noise := sections.get("outdoors"), Fields) and "roof" in map(folded, noise.fields)
        roofs = RoofParts(written, storeys, outdoors, roof_has_noise, context)
        self._write_between(storeys, Between(outdoors, roofs, junctions, written, context))
        for number, terraces in roofs.terraces.items():
            add_terraces(self.levels, number, terraces)
        for detail in () if left_out else junctions.unused(builds):
            context.faults.add(fault(detail.node.at, "no_such_junction", name=detail.place[-1]))
        self.stamps = Stamps(written, self.levels, context)

    def origins(self) -> Origins:
        return origins(self._written)

    def _write_levels(self, junctions: Junctions) -> None:
        originals: dict[Storey, DrawnLevel] = {}
        for number, level in self.levels.items():
            if self._in_full or (original := originals.setdefault(level.storey, level)) is level:
                self._written.begin(2 * number)
                write_level(level, self._outdoors, junctions, self._written)
            else:
                repeat_level(level, original, self._written)
            write_stairs(level, self._written)  # on each level, since the project may replace any of them

    def _write_between(self, storeys: dict[int, Storey], between: Between) -> None:
        originals: dict[object, Tier] = {}
        # Eaves are found at the head of a wall and used at its foot.
        downwards = any(room.roof for storey in set(storeys.values()) for room in storey.rooms)
        for number in sorted(range(min(storeys), max(storeys) + 2), reverse=downwards):
            if any(each in storeys and each not in self.levels for each in (number, number - 1)):
                continue
            upper, lower = self.levels.get(number), self.levels.get(number - 1)
            if self._in_full or not (upper and lower and between.is_plain(upper, lower)):
                self._written.begin(2 * number - 1)
                between.write(upper, lower)
            # Up to level 0, what juts out over the storey below lies on the ground.
            elif original := originals.get(key := (upper.storey, lower.storey, number <= 0)):
                repeat_between(2 * number - 1, original, self._written)
            else:
                tier = self._written.begin(2 * number - 1)
                between.write(upper, lower)
                if between.is_plain(upper, lower):  # it may have found eaves
                    originals[key] = tier


def _wanted(storeys: dict[int, Storey], absent: frozenset[str]) -> list[int]:
    return [
        number
        for number, storey in storeys.items()
        if not absent or any(f"{number}.{room.name}" not in absent for room in storey.rooms if not room.side)
    ]
