"""Writes out what lies between two levels: floors, roofs, and their junctions with the walls."""

from __future__ import annotations

from collections.abc import Sequence

from flanke.building.plans.attics.parts import RoofParts
from flanke.building.plans.attics.planes import along_the_slopes
from flanke.building.plans.builds import Builds
from flanke.building.plans.details import ArmOf
from flanke.building.plans.openings import width_taken
from flanke.building.plans.roles import Build
from flanke.building.plans.roofs import Facet, Roof
from flanke.building.plans.shapes import LEAST_KNEE_WALL, LEAST_OFFSET, in_mm
from flanke.building.plans.stacking import Bearing, Floor, Stack, stack_of
from flanke.building.plans.written import Written
from flanke.building.sections.context import Context
from flanke.documents.faults import fault
from flanke.documents.yaml_tree import Derived, Node

from .floors import write_floor
from .junctions import Junctions, stud_wall
from .levels import DrawnLevel

_LEAST_COUPLING_M = 0.01  # keeps a junction that a door fills, for the storey that does not have the door
Planes = dict[Facet | None, ArmOf]  # the components of one floor or roof


class Between:
    def __init__(
        self, outdoors: dict[str, Build], roofs: RoofParts, junctions: Junctions, written: Written, context: Context
    ) -> None:
        self._outdoors, self._roofs, self._junctions = outdoors, roofs, junctions
        self._written, self._faults = written, context.faults
        self._eaves: dict[str, ArmOf] = {}  # the slope that stands in for a low knee wall at its foot

    def is_plain(self, upper: DrawnLevel, lower: DrawnLevel) -> bool:
        """Without a roof, which may bear terraces, and without eaves, which tie two tiers together."""
        floors = stack_of(upper.storey.layout, lower.storey.layout).floors
        return all(above is not None for above, _ in floors) and not any(
            arm.name in self._eaves for level in (upper, lower) for arm in level.walls.values()
        )

    def write(self, upper: DrawnLevel | None, lower: DrawnLevel | None) -> None:
        stack = stack_of(upper and upper.storey.layout, lower and lower.storey.layout)
        floors: dict[Floor, Planes] = {}
        roofs: dict[Floor, Roof] = {}
        for floor in stack.floors:
            with self._faults:
                if upper and floor[0] is not None:
                    arm = write_floor(floor, stack, upper, lower, self._outdoors, self._written)
                    floors[floor] = {None: arm} if arm else {}
                elif lower and floor[1] is not None:
                    room, inside = lower.storey.rooms[floor[1]], lower.rooms[floor[1]]
                    floors[floor] = self._roofs.over(room, inside, floor, stack, lower.number, lower.builds)
                    if room.roof:
                        roofs[floor] = room.roof
        if lower:
            self._reject_windows_without_roof(lower, stack)
        self._faults.raise_if_any()
        for arms, bearings in self._joined(stack, floors, roofs, upper, lower).items():
            if (wall := arms[0] or arms[2]) and self._junctions.wanted_at(wall):
                self._bearing(arms, bearings, upper, lower)

    def _reject_windows_without_roof(self, level: DrawnLevel, stack: Stack) -> None:
        for index, room in enumerate(level.storey.rooms):
            if (None, index) not in stack.floors:
                windows = (window.node for _, window in level.builds.roof_windows[room])
                for node in filter(None, (*windows, room.fields.get("extra_roof"))):
                    self._faults.add(fault(node.at, "no_roof_here", room=room.name, level=level.number))

    def _joined(
        self,
        stack: Stack,
        floors: dict[Floor, Planes],
        roofs: dict[Floor, Roof],
        upper: DrawnLevel | None,
        lower: DrawnLevel | None,
    ) -> dict[tuple[ArmOf | None, ...], list[Bearing]]:
        """The bearings that have the same arms make one junction."""

        def plane(floor: Floor | None, facet: Facet | None) -> ArmOf | None:
            # A wall may reach a little past the plane that it carries.
            planes = floors.get(floor) if floor else None
            return planes.get(facet) or next(iter(planes.values())) if planes else None

        tops, bottoms = (
            {wall: ArmOf(arm.name, arm.role, height) for wall, arm in level.walls.items()} if level else {}
            for level, height in ((upper, "upper"), (lower, "lower"))
        )
        joined: dict[tuple[ArmOf | None, ...], list[Bearing]] = {}
        for bearing, facets in (each for whole in stack.bearings for each in along_the_slopes(whole, roofs)):
            top = tops[bearing.upper] if bearing.upper else None
            bottom = bottoms[bearing.lower] if bearing.lower else None
            left, right = plane(bearing.left, facets[0]), plane(bearing.right, facets[1])
            if top and top.name in self._eaves:
                top = top._replace(name=self._eaves[top.name].name)
            if lower and bearing.lower and bottom and left and not top and not right and left.role == "roof":
                self._note_eaves(bottom, left, lower.storey.profile(bearing.lower).peak, lower.builds)
            joined.setdefault((top, left, bottom, right), []).append(bearing)
            for beside, arm in ((bearing.left, left), (bearing.right, right)):
                raised = lower.upstands.get((bearing.lower, beside[1])) if lower and beside else None
                if raised and arm and arm.role == "roof":
                    joined.setdefault((None, None, raised._replace(height="lower"), arm), []).append(bearing)
        return joined

    def _note_eaves(self, wall: ArmOf, slope: ArmOf, height: float, builds: Builds) -> None:
        """A mere strip of wall would carry too little sound. It is the roof that flanks the floor there."""
        is_light = builds.is_light(self._written.entries["components"][slope.name].fields)
        if in_mm(height) <= LEAST_KNEE_WALL or (in_mm(height) < LEAST_OFFSET and not is_light):
            self._eaves[wall.name] = slope

    def _bearing(
        self, arms: Sequence[ArmOf | None], bearings: list[Bearing], upper: DrawnLevel | None, lower: DrawnLevel | None
    ) -> None:
        length = taken = of_both = 0.0
        for bearing in bearings:
            ends = zip((upper, lower), (bearing.upper, bearing.lower), bearing.spans, strict=True)
            widths = [
                width_taken(level.builds.openings[wall], wall, span, at_foot=level is upper)
                for level, wall, span in ends
                if level and wall and wall in level.builds.openings
            ]
            length, taken = length + bearing.length, taken + max(widths, default=0.0)
            of_both += min(widths) if len(widths) == 2 else 0.0
        if round(length - taken, 2) <= 0:
            if not (arms[0] and arms[2]) or round(length - of_both, 2) <= 0:
                return
            taken = length - _LEAST_COUPLING_M
        wall, owner = arms[0] or arms[2], upper if arms[0] else lower
        assert wall and owner
        at = self._written.entries["components"][wall.name].at
        how = "derived.stacked" if arms[0] and arms[2] else "derived.bearing"
        how = "derived.verge" if any(round(bearing.climb, 3) for bearing in bearings) else how
        fields: dict[str, Node] = {"length_m": Derived.of(at, length, how)}
        if round(taken, 3):
            fields["openings_m"] = Derived.of(at, taken, "derived.taken")
        if offset := max(bearing.offset for bearing in bearings):
            fields["offset_m"] = Derived.of(at, offset, "derived.offset")
        fields |= stud_wall([(upper, bearings[0].upper), (lower, bearings[0].lower)], at)
        self._junctions.add(f"{wall.name}.{'foot' if arms[0] else 'head'}", at, fields, arms, (upper or owner).storey)
