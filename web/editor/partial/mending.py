"""Builds what can be built of a faulty project.

The ordinary reader finds the faults. Each is noted, the part is left out or left open, and what that could change is
put in doubt. This goes on until the reader is content.
"""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress

from shapely.geometry.base import BaseGeometry

from flanke.building.model import Building, Component
from flanke.building.plans.roles import STANDS_IN_FOR
from flanke.building.plans.shapes import Point
from flanke.building.project import FORMAT, _check_format
from flanke.building.sections.per_check import canonical_id
from flanke.building.sections.spellings import words_for
from flanke.documents.faults import MESSAGES, Faults, InputError
from flanke.documents.overlays import Place
from flanke.documents.yaml_tree import Fields
from flanke.web.editor.text.drafts import DraftFile
from flanke.web.editor.text.outlines import keys_of
from flanke.web.editor.text.structure import children
from flanke.web.editor.text.tree import text_of

from .doubt import Doubt, Zone
from .flaws import Flaw, flaw_of, refined
from .marking import middle_of, spot_of, wall_with
from .roles import role_of
from .stand_ins import ANY_HEIGHT_M, StandIns

_MOST_ROUNDS = 80
_GAPS = ("gap_too_wide", "gap_unfilled")
# Beside something that was left out, these may be no more than a consequence.
_CONSEQUENCES = (
    *("no_such_wall", "opening_off_wall", "opening_outside_wall", "opening_too_high", "openings_too_large"),
    *("no_such_slope", "no_roof_here", "dormer_height", "dormer_too_wide", "lone_stair", "not_an_outer_part"),
    *("no_such_junction", "unknown_room", "unknown_component", "stair_wall", "unknown_check"),
)
_WITHOUT_BEARING = ("name", "format", "imported", "prices", "services", "statements")


class Mended:
    def __init__(self, file: DraftFile, document: Fields) -> None:
        self.parts, self._file = StandIns(document, file.shape), file
        self.flaws: list[Flaw] = [flaw_of(each) for each in file.unreadable]
        self.doubt = Doubt(everything=bool(file.unreadable))
        self._disturbed: list[Zone] = []  # where the geometry is not the planner's
        self._seen: set[tuple[str, Place, tuple[Place, ...]]] = set()
        self._gone: set[Place] = set()
        self._has_replaced_a_role = False
        self.building: Building | None = None
        if (document.fields or not file.unreadable) and self._has_known_format():
            self.building = self._built()
        if self.building:
            self._note_what_stands_in(self.building)

    def _has_known_format(self) -> bool:
        with (faults := Faults()):
            _check_format(self.parts.original, faults)
        flaws = list(map(flaw_of, faults.problems)) if self.parts.original.fields else []
        self.flaws += flaws
        self.parts.set(("format",), FORMAT)
        return all(each.key == "missing_key" for each in flaws)

    def _built(self) -> Building | None:
        parts = self.parts
        if not parts.names(("storeys",)) and not parts.names(("rooms",)):
            self.flaws.append(Flaw("no_storeys", {}, ("storeys",)))
        for name in parts.names(("storeys",)):
            if not parts.names(rooms := ("storeys", name, "rooms")):
                self.flaws.append(Flaw("empty_storey", {}, rooms))
                self._leave_out_storey(rooms[:2])
        for _ in range(_MOST_ROUNDS):
            if not children(parts.get(("storeys",))) and not parts.names(("rooms",)):
                for key in ("storeys", "roles", "outdoors"):
                    parts.drop((key,))
            try:
                return self._file.build(parts.document)
            except InputError as error:
                problems = [each for each in error._problems if each.message != MESSAGES.text("more_faults")]
            is_first = not parts.get(("constructions", parts.unknown))
            flaws = [refined(flaw_of(each), parts) for each in problems]
            for flaw in {(each.key, each.place, each.rooms): each for each in flaws}.values():
                if not (is_first and flaw.key == "no_construction"):
                    self._take(flaw)
            parts.fill_roles()
        self.flaws.append(Flaw("too_many_faults", {}, ()))
        return None

    def _take(self, flaw: Flaw) -> None:
        if (mark := (flaw.key, flaw.place, flaw.rooms)) in self._seen:
            self._give_up_on(flaw)
            return
        self._seen.add(mark)
        if made := next((each for each in self.parts.made if flaw.place[: len(each)] == each), None):
            self.parts.drop(made)
            return
        is_own = not self._follows_from_another(flaw)
        at = self._mend(flaw)
        if is_own:
            self.flaws.append(flaw._replace(at=at or spot_of(flaw.place, self.parts)))

    def _follows_from_another(self, flaw: Flaw) -> bool:
        name = flaw.fields.get("name")
        if flaw.key in ("unknown_construction", "unknown_lining"):
            return not self._gone.isdisjoint({("constructions", name), ("linings", name)})
        if flaw.key == "level_skipped":
            return any(flaw.fields["level"] in self.parts.levels(each) for each in self._gone if len(each) == 2)
        if flaw.key in ("missing_key", "empty_list", "roof_needs"):
            return any(each[: len(flaw.place)] == flaw.place for each in self._gone)
        return flaw.key in _CONSEQUENCES and self.is_disturbed(flaw.place)

    def is_disturbed(self, place: Place) -> bool:
        if place[2:3] == ("rooms",) and (area := self.parts.area(place[:4])):
            return any(zone.touches(self.parts.levels(place), area) for zone in self._disturbed)
        return bool(self._disturbed)

    def faulty(self, section: str) -> set[str]:
        """The names of its entries that have a fault."""
        return {str(flaw.place[1]) for flaw in self.flaws if flaw.place[:1] == (section,) and flaw.place[1:]}

    def _drop(self, place: Place) -> None:
        self._gone.add(place)
        self.parts.drop(place)

    def _give_up_on(self, flaw: Flaw) -> None:
        """The usual remedy has not helped, so more goes."""
        place = flaw.rooms[-1] if flaw.rooms else flaw.place
        while place and not self.parts.get(place):
            place = place[:-1]
        if place[:1] == ("storeys",) and len(place) >= 4 and place[2] == "rooms":
            self._leave_out_room(place[:4])
        elif place[:1] == ("storeys",) and len(place) >= 2:
            self._leave_out_storey(place[:2])
        elif place:
            self.doubt.everything |= place[0] not in ("constructions", "linings")
            self._drop(place[:2])

    def _mend(self, flaw: Flaw) -> Point | None:
        """Returns where to mark it, if that is not where its place is."""
        parts, place, doubt = self.parts, flaw.place, self.doubt
        match place:
            case ():
                self._mend_elsewhere()
            case ("constructions", name, *_):
                parts.set(("constructions", name), {"type": None})
            case ("linings", name, *_):
                self._drop(("linings", name))
            case ("roles", *rest):
                self._mend_role(flaw, (), tuple(rest))
            case ("storeys", name, "roles", *rest):
                self._mend_role(flaw, ("storeys", name), tuple(rest))
            case ("storeys", _, "rooms", _, *_):
                return self._mend_room(flaw)
            case ("storeys", _, *_):
                self._mend_storey(place)
            case ("storeys",) if flaw.key == "level_skipped":
                level = int(str(flaw.fields["level"]))
                self._seen.discard((flaw.key, place, ()))
                self._disturb([level], None)
                parts.fill_level(level)
            case ("outdoors", *_):
                doubt.kinds.add("facade")
                self._drop(place[:2])
            case ("per_check", check, *_):
                doubt.checks.add(canonical_id(str(check)))
                self._drop(place[:2])
            case _:
                shape = self._file.shape.at(place)
                is_free_text = place[0] == "building" and shape and shape.term and shape.term.type == "text"
                doubt.everything |= place[0] not in _WITHOUT_BEARING and not is_free_text
                self._drop(place[:2])
        return None

    def _mend_elsewhere(self) -> None:
        """The fault is in a spectrum or an office's file."""
        self._seen = {each for each in self._seen if each[1]}
        checks = [("per_check", name) for name in self.parts.names(("per_check",))]
        measured = [each for each in checks if self.parts.get((*each, "spectrum"))]
        self.doubt.checks |= {canonical_id(name) for _, name in measured}
        self.doubt.everything |= not measured
        for place in measured:
            self._drop(place)
        if not measured:
            self._drop(("office",))

    def _mend_role(self, flaw: Flaw, owner: Place, rest: Place) -> None:
        parts, place = self.parts, (*owner, "roles", *rest[:2])
        rooms = [room for room in parts.rooms() if room[: len(owner)] == owner]
        if len(rest) < 2 or not self._file.shape.at(place) or rest[0] == "junctions":
            self._drop(place)
            if flaw.key != "no_such_junction":
                self._doubt_around(rooms)
        elif rest[0] == "openings":
            self._drop(place)
            self._doubt_around(room for room in rooms if self._has_opening(room, str(rest[1])))
        else:
            parts.set(place, parts.unknown)
            self._has_replaced_a_role = True
            # With a construction of its own, a room would lose the role's lining unnoticed.
            own = ("walls",) if rest[0] == "walls" else ("floor", "ceiling", "roof")
            self._doubt_around(room for room in rooms if any(parts.written((*room, key)) for key in own))
            if rest[0] == "floors":
                self._doubt_around(room for room in rooms if parts.written((*room[:2], "roof")) and rest[1] == "roof")
                self._doubt_rooms(room for room in rooms if not parts.written((*room, "unit")) and rest[1] == "common")

    def _has_opening(self, room: Place, kind: str) -> bool:
        types = (text_of(keys_of(each).get("type")) for _, each in children(self.parts.written((*room, "openings"))))
        return bool(self.parts.written((*room, "dormers"))) or kind in (
            words_for("opening_type").find(it or "") for it in types
        )

    def _mend_storey(self, place: Place) -> None:
        key = place[2] if len(place) > 2 else None
        if key in (None, "levels", "rooms"):
            self._leave_out_storey(place[:2])
            return
        self._drop(place[:3])
        if key == "height_m":
            self.parts.set(place[:3], ANY_HEIGHT_M)
        if key != "underlay":
            self._disturb(self.parts.levels(place), None)

    def _mend_room(self, flaw: Flaw) -> Point | None:
        parts, room, key = self.parts, flaw.place[:4], flaw.place[4] if len(flaw.place) > 4 else None
        if flaw.rooms:
            return self._mend_between(flaw, list(flaw.rooms))
        if key in (None, "x", "y", "outline"):
            self._leave_out_room(room)
            return None
        place = flaw.place[: 6 if key in ("openings", "dormers", "walls") else 5]
        self._drop(place)
        if key == "use":
            parts.set(place, None)
        elif key == "unit":
            parts.set(place, f"? {room[3]}")
        if key in ("use", "roof", "height_m"):
            self._disturb_around(room)
        elif key != "stair":  # even a window changes its wall as a flank of the next room
            self._doubt_around([room])
        return None

    def _mend_between(self, flaw: Flaw, rooms: list[Place]) -> Point | None:
        parts, storey = self.parts, rooms[0][:2]
        gap = parts.gap_between(rooms) if flaw.key not in ("room_over_slope", "no_construction") else None
        if flaw.key in _GAPS and gap:
            self._disturb(parts.levels(storey), gap)
            parts.open_to_the_sky(storey, gap)
        elif flaw.key in ("gap_wider_than_wall", "wall_built_twice"):
            for room, other in zip(rooms, reversed(rooms), strict=True):
                parts.set((*room, "walls", other[3], "construction"), parts.unknown)
        elif flaw.key == "room_over_slope":
            for room in rooms:
                self._disturb_around(room)
                if room[3] == flaw.fields["below"]:
                    parts.set((*room, "roof"), "flat")
        else:
            self._leave_out_room(rooms[-1])
        if flaw.key == "rooms_overlap" and (first := parts.area(rooms[0])) and (last := parts.area(rooms[-1])):
            self._doubt_around(rooms)  # either may be the one that is to move
            return middle_of(first.intersection(last))
        return middle_of(gap)

    def _leave_out_room(self, room: Place) -> None:
        self._drop(room)
        self._disturb_around(room)
        self.parts.open_to_the_sky(room[:2], self.parts.area(room))

    def _leave_out_storey(self, storey: Place) -> None:
        self._drop(storey)
        self._disturb(self.parts.levels(storey), None)

    def _disturb_around(self, room: Place) -> None:
        # A ridge lies in the middle of all the rooms under it.
        others = [each for each in self.parts.rooms() if each[:2] == room[:2]]
        has_roof = any(self.parts.written((*each, "roof")) for each in (room[:2], *others))
        self._disturb(self.parts.levels(room), None if has_roof else self.parts.area(room))

    def _disturb(self, levels: list[int], area: BaseGeometry | None) -> None:
        self.doubt.everything |= not levels
        self._disturbed.append(Zone(levels, area))
        self.doubt.zones.append(Zone(levels, area))

    def _doubt_around(self, rooms: Iterable[Place]) -> None:
        self.doubt.zones += [Zone(self.parts.levels(room), self.parts.area(room)) for room in rooms]

    def _doubt_rooms(self, rooms: Iterable[Place]) -> None:
        self.doubt.rooms |= {f"{level}.{room[3]}" for room in rooms for level in self.parts.levels(room)}

    def _note_what_stands_in(self, building: Building) -> None:
        parts, unassigned = self.parts, dict[tuple[str, str], Place]()
        for component in building.every(Component) if parts.get(("constructions", parts.unknown)) else ():
            rooms = [
                building.origins["room", side].place for side in component.sides if ("room", side) in building.origins
            ]
            if component.construction.name == parts.unknown and self._has_replaced_a_role:
                self.doubt.rooms |= set(component.sides) & building.rooms.keys()
            elif component.construction.name == parts.unassigned:
                section, role = role_of(component)
                is_inner = len(rooms) == 2 and all(parts.written((*room, "use")) for room in rooms)
                if rooms and (is_inner or not any(map(self.is_disturbed, rooms))):
                    unassigned.setdefault((section, STANDS_IN_FOR.get(role, role)), rooms[0])
                else:
                    self.doubt.rooms |= set(component.sides) & building.rooms.keys()
        for (section, role), room in unassigned.items():
            at = wall_with(building, role, room) if section == "walls" else spot_of(room, parts)
            self.flaws.append(Flaw("role_open", {}, ("roles", section, role, "construction"), None, 0, (room,), at))
        self.doubt.spread_over(building)
        faulty = self.faulty("constructions")
        leaves = (
            (name, leaf.name) for name, each in building.constructions.items() for leaf in each.parts.get("leaves", ())
        )
        faulty |= {name for name, leaf in leaves if leaf in faulty}
        self.doubt.spread_from({parts.unassigned, parts.unknown, *faulty}, building)

    def check_variants(self) -> None:
        """Only once the project itself is sound, since they share its faults."""
        problems = list(self._file.of_variants)
        for name in () if self.flaws else self._file.variants:
            with suppress(InputError), (faults := Faults()):
                self._file.building(name)
            problems += faults.problems
        for problem in problems:
            flaw = flaw_of(problem)
            self.flaws.append(flaw._replace(place=("variants",)))
