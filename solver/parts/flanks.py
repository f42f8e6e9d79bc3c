"""The junctions of some rooms as those rooms have them.

A stud wall next door divides a slab or wall into components, and its junctions with it, but does not hold it. A door on
another storey shortens no junction here. So such pieces are put together again, and such doors left out. Of a
double-leaf wall, only the near leaf is left.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from flanke.building.model import Arm, Building, Component, Junction
from flanke.documents.faults import verbatim
from flanke.documents.yaml_tree import Derivation
from flanke.kb.terms.records import Given, Record

from .leaves import Leaves
from .seams import Seams

_OF_ONE_PIECE = ("length_m", "openings_m", "offset_m", "stud_wall_m")
_Sheet = tuple[str, tuple[Component, ...]]


def _number(record: Record, key: str) -> float:
    return value if isinstance(value := record.get(key), float) else 0.0


class Flanks:
    def __init__(self, building: Building, seams: Seams) -> None:
        self._building, self._seams = building, seams
        self._whole: dict[tuple[Component, str, tuple[Component, ...]], Component] = {}
        self.leaves = Leaves()
        self.first_piece: dict[Component, Component] = {}  # of each component made here
        self.sheet_of: dict[Component, tuple[Component, ...]] = {}  # all its pieces
        self.pieces: dict[Record, list[Record]] = {}  # of each record made here

    def seen_from(
        self, junctions: Sequence[Junction], rooms: Collection[str], separating: Collection[Component]
    ) -> list[Junction]:
        sheets = {each: [self._sheet(arm, rooms, separating) for arm in each.arms] for each in junctions}
        # Only junctions at the same sheets can be pieces of one edge, and most have theirs to themselves.
        at_sheets = [frozenset(filter(None, own)) for own in sheets.values()]
        runs: dict[object, list[Junction]] = {}
        for (junction, own), at in zip(sheets.items(), at_sheets, strict=True):
            runs.setdefault(self._course(junction, own) if at_sheets.count(at) > 1 else junction, []).append(junction)
        seen = []
        for pieces in runs.values():
            # A file may use the very same components at two edges.
            is_divided = pieces[1:] and len({frozenset(arm.name for arm in each.arms) for each in pieces}) > 1
            joins = is_divided and all("length_m" in each.record.values for each in pieces)
            for run in [pieces] if joins else [[each] for each in pieces]:
                seen.append(self._joined(run, sheets[run[0]], rooms, separating))
        # Outdoor noise strikes both sides of a gap, so a facade takes the near side path by path.
        return seen if len(rooms) == 1 else [self.near_side(each, rooms, separating) for each in seen]

    def near_side(self, junction: Junction, rooms: Collection[str], separating: Collection[Component]) -> Junction:
        view = self.leaves.seen_from(junction, rooms, separating)
        for arm in view.arms if view is not junction else ():
            if arm.component and (whole := self.leaves.wall_of.get(arm.component)):
                self.first_piece[arm.component] = self.first_piece.get(whole[0], whole[0])
        return view

    def _sheet(self, arm: Arm, rooms: Collection[str], separating: Collection[Component]) -> _Sheet | None:
        """The room that the arm borders, and that room's components which are one piece with it."""
        first, second = arm.sides
        room = first if first in rooms and (first < second or second not in rooms) else second
        if room not in rooms or (component := arm.component) is None:
            return None
        if component in separating or not self._seams.has_free_seam(component):
            return room, (component,)
        sheet = self._seams.reach(
            component, lambda seam: seam.is_free and room in seam.onward.sides and seam.onward not in separating
        )
        return room, tuple(sheet)

    def _course(self, junction: Junction, sheets: list[_Sheet | None]) -> object:
        """Equal for the pieces of one edge."""
        arms: list[object] = []
        for arm, sheet in zip(junction.arms, sheets, strict=True):
            if arm.component and sheet:
                arms.append((sheet, arm.component.linings.get(sheet[0]), arm.decoupled))
            elif not self._seams.is_light(arm.construction):
                arms.append((arm.construction, arm.decoupled))
        details = {(key, given.value) for key, given in junction.record.values.items() if key not in _OF_ONE_PIECE}
        tests = sorted(_number(test, "k_db") for test in junction.tested.values())
        return frozenset(arms), len(arms), frozenset(details), tuple(tests)

    def _joined(
        self,
        run: list[Junction],
        sheets: list[_Sheet | None],
        rooms: Collection[str],
        separating: Collection[Component],
    ) -> Junction:
        first = run[0]
        components = [
            self._in_one_piece(arm.component, *sheet)
            if sheet and arm.component and arm.component not in separating
            else arm.component
            for arm, sheet in zip(first.arms, sheets, strict=True)
        ]
        shortened = [each for each in run if "openings_m" in each.record.values and _has_openings_here(each, rooms)]
        keeps_its_values = len(run) == 1 and bool(shortened) == ("openings_m" in first.record.values)
        if keeps_its_values and components == [arm.component for arm in first.arms]:
            return first
        arms = [replace(arm, component=each) for arm, each in zip(first.arms, components, strict=True)]
        if keeps_its_values:
            return replace(first, arms=arms)
        values = {key: given for key, given in first.record.values.items() if key != "openings_m"}
        if len(run) > 1:
            values["length_m"] = _summed("length_m", run, self._between_pieces(run))
        if shortened:
            values["openings_m"] = _summed("openings_m", shortened, 0.0)
        record = replace(first.record, values=values)
        self.pieces[record] = [each.record for each in run]
        return replace(first, record=record, arms=arms)

    def _between_pieces(self, run: list[Junction]) -> float:
        """The thickness of the stud walls that divide an edge."""
        components = {arm.component for each in run for arm in each.arms if arm.component}
        seams = {seam.junction for each in components for seam in self._seams.of(each) if seam.onward in components}
        widths = sorted(_number(each.record, "stud_wall_m") for each in seams.difference(run))
        return sum(widths[::-1][: len(run) - 1])

    def _in_one_piece(self, component: Component, room: str, sheet: tuple[Component, ...]) -> Component:
        if len(sheet) == 1 and not component.horizontal:
            return component
        if (key := (component, room, sheet)) not in self._whole:
            self._whole[key] = whole = self._put_together(component, room, sheet)
            if whole is not component:
                self.pieces[whole.record] = [each.record for each in sheet]
            if whole not in sheet:
                self.first_piece[whole], self.sheet_of[whole] = component, sheet
        return self._whole[key]

    def _put_together(self, component: Component, room: str, sheet: tuple[Component, ...]) -> Component:
        building, own = self._building, self._building.rooms[room]
        if lacking := [each for each in sheet if "area_m2" not in each.record.values]:
            return component if component in lacking else lacking[0]
        seams = {seam.junction for each in sheet for seam in self._seams.of(each) if seam.onward in sheet}
        hidden = sum(_number(each.record, "stud_wall_m") * _number(each.record, "length_m") for each in seams)
        alike = [
            each
            for each in building.next_to(own, Component)
            if each.horizontal and each.is_floor_of(room) == component.is_floor_of(room)
        ]
        edges = (junction for each in sheet for junction in building.next_to(each, Junction))
        if set(alike) == set(sheet) and any("stud_wall_m" in each.record.values for each in edges):
            # A plan also leaves out the strip beside a stud wall that stands nearly in line.
            hidden = max(0.0, _number(own.record, "area_m2") - sum(_number(each.record, "area_m2") for each in sheet))
        if len(sheet) == 1 and round(hidden, 3) == 0:
            return component
        openings = [opening for each in sheet for opening in each.record.parts.get("openings", ())]
        values = component.record.values | {"area_m2": _summed("area_m2", sheet, hidden)}
        record = replace(component.record, values=values, parts=component.record.parts | {"openings": openings})
        return replace(component, record=record)


def _summed(key: str, pieces: Sequence[Component | Junction], hidden: float) -> Given:
    how = Derivation("derived.in_one_piece", {"names": verbatim(", ".join(each.name for each in pieces))})
    total = round(sum(_number(each.record, key) for each in pieces) + hidden, 4)
    return Given(total, pieces[0].record.values[key].at, derivation=how)


def _has_openings_here(junction: Junction, rooms: Collection[str]) -> bool:
    """Whether its `openings_m` can lie in a wall of these rooms. A door does not reach the head of its wall."""
    floors = [arm.component for arm in junction.arms if arm.component and arm.component.horizontal]
    above = {floor.sides[0] for floor in floors}
    walls = [
        arm
        for arm in junction.arms
        if arm.component
        for opening in arm.component.record.parts.get("openings", ())
        if not floors or opening.get("type") != "door" or not above.isdisjoint(arm.sides)
    ]
    return not walls or any(side in rooms for arm in walls for side in arm.sides)
