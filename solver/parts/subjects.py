"""The parts of a building as subjects. Each is made once, so that all checks share what is known about it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property, partial
from typing import TypeVar

from flanke.building.model import GROUND, OTHER, OUTSIDE, Arm, Building, Component, Junction, Room, Stair
from flanke.building.units import similar_units
from flanke.documents.faults import Location
from flanke.kb.terms.logic import Value
from flanke.kb.terms.records import Record
from flanke.solver.inference.evaluator import evaluator_of
from flanke.solver.inference.trace import Subject
from flanke.solver.rating import spectrum_subject

from .flanks import Flanks
from .footing import NO_FOOTING, Footing, WallFooting
from .later import later
from .leaves import is_double, leaf_towards
from .rims import Piece, Rims
from .seams import Seams

Links = Subject | list[Subject] | None
Key = TypeVar("Key")
_ROUND_ABOUT = frozenset({"edges", "distinct_edges", "open_divider", "wall_below", "stands_on"})
_AMONG_OTHERS = frozenset({"unit_in_doubt", "similar_unit", "borders_unmodelled"})
_UNDERNEATH = frozenset({"over_basement", "storeys_below", "gap_ends"})


class Parts:
    def __init__(self, building: Building) -> None:
        self.building = building
        self.kinds = building.rules.knowledge.kinds
        self._made: dict[object, Subject] = {}
        self._walls: dict[Room, list[Subject]] = {}
        self._selection = chosen if isinstance(chosen := building.settings.get("checks"), tuple) else None
        self._stairs: dict[Room, list[Stair]] = {}
        for stair in building.stairs:
            self._stairs.setdefault(stair.room, []).append(stair)
        self.footing = Footing(building)
        self.settings = self._new(building.settings, building.settings)
        wants_stairs = self._selection is None or "stair" in self._selection
        self.settings.found["lacks_stairs"] = wants_stairs and len(building.levels) > 1 and not building.stairs
        self._ask = evaluator_of(building.rules).ask
        self.seams = Seams(building, lambda each: self.holds(self.record(each), "light"))
        self.flanks, self._rims = Flanks(building, self.seams), Rims(building, self.seams)

    def value(self, subject: Subject, term: str) -> Value:
        return self._ask(subject, term).value

    def holds(self, subject: Subject, flag: str) -> bool:
        return self._ask(subject, flag).value is True

    def may_hold(self, subject: Subject, flag: str) -> bool:
        return self._ask(subject, flag).value is not False

    def is_shaft(self, side: str) -> bool:
        return (room := self.side(side)) is not None and self.holds(room, "shaft")

    def subject(self, kind: str, name: str, at: Location, /, **facts: Links | Value) -> Subject:
        """Each keyword is a link of that kind of subject, or else a fact read off the graph."""
        subject = Subject(self.kinds[kind], name, at, whole=self.building)
        for key, fact in facts.items():
            if fact is None or isinstance(fact, (Subject, list)):
                subject.links[key] = fact
            else:
                subject.found[key] = fact
        return subject

    def once(self, key: Key, make: Callable[[Key, Parts], Subject]) -> Subject:
        """For a subject that many checks share."""
        if key not in self._made:
            self._made[key] = make(key, self)
        return self._made[key]

    def _new(self, key: object, record: Record) -> Subject:
        subject = self._made[key] = Subject(
            self.kinds[record.kind], record.name, record.at, record, {}, {}, "", {}, None, self.building
        )
        return subject

    def record(self, record: Record) -> Subject:
        """A thing that is described by its own values and parts alone, such as a construction or an opening."""
        if (subject := self._made.get(record)) is None:
            subject = self._new(record, record)
            subject.links["building"], subject.found["layered"] = self.settings, "layers" in record.parts
            for key, parts in record.parts.items():
                subject.links[key] = own = self.records(parts)
                for layer in own if key == "layers" else ():
                    layer.links["construction"] = subject
        return subject

    def records(self, records: Iterable[Record]) -> list[Subject]:
        return list(map(self.record, records))

    def optional(self, record: Record | None) -> Subject | None:
        return self.record(record) if record else None

    def room(self, room: Room) -> Subject:
        if (subject := self._made.get(room.record)) is None:
            subject = self.record(room.record)
            subject.found = later(subject.found, _AMONG_OTHERS, partial(self._among_others, room))
        return subject

    def _among_others(self, room: Room) -> dict[str, Value]:
        return {
            "unit_in_doubt": room in self._similar_units,
            "similar_unit": self._similar_units.get(room, ""),
            "borders_unmodelled": any(OTHER in each.sides for each in self.building.next_to(room, Component)),
        }

    @cached_property
    def _similar_units(self) -> dict[Room, str]:
        return similar_units(self.building)

    def stairs_in(self, room: Room) -> list[Stair]:
        return self._stairs.get(room, [])

    def side(self, name: str) -> Subject | None:
        room = self.building.rooms.get(name)
        return self.room(room) if room else None

    def component(self, component: Component) -> Subject:
        """What lies round it is linked only when asked for, or else one subject would draw in the whole building."""
        if component not in self._made:
            record, piece = component.record, self.flanks.first_piece.get(component, component)
            subject, (first, second), horizontal = self._new(component, record), piece.sides, piece.horizontal
            openings, noise = record.parts.get("openings"), piece.record.parts.get("noise")
            links: dict[str, Links] = {
                "building": self.settings,
                "construction": self.record(component.construction),
                "openings": self.records(openings) if openings else [],
                "noise": self.records(noise) if noise else [],
                "above": self.side(first) if horizontal else None,
                "below": self.side(second) if horizontal else None,
            }
            found: dict[str, Value] = {
                "horizontal": horizontal,
                "exterior": OUTSIDE in piece.sides,
                "on_ground": GROUND in piece.sides,
                "has_noise": bool(noise),
            }
            subject.links = later(links, _ROUND_ABOUT, partial(self._round_about, component, piece))
            subject.found = later(found, _UNDERNEATH, partial(self._underneath, piece))
        return self._made[component]

    def _round_about(self, component: Component, piece: Component) -> dict[str, Links]:
        """`piece` is the component itself, unless that was put together from pieces or is the leaf of a wall."""
        building, footing = self.building, self._footing_of(piece)
        distinct = edges = [self._arm_at(piece, each) for each in building.next_to(piece, Junction)]
        if whole := self.flanks.leaves.wall_of.get(component):
            distinct = self._leaf_edges(piece, whole[1])
        elif not piece.horizontal and not self.seams.is_light(piece.construction):
            distinct = [self._loosest([self._arm_at(*each) for each in edge]) for edge in self._rims.edges_of(piece)]
        dividers = map(self.seams.open_divider, reversed(self.flanks.sheet_of.get(component, (piece,))))
        return {
            "edges": edges,
            "distinct_edges": distinct,
            "open_divider": self.optional(next(filter(None, dividers), None)),
            "wall_below": self.component(footing.wall_below) if footing.wall_below else None,
            "stands_on": self.components(footing.floors),
        }

    def _underneath(self, component: Component) -> dict[str, Value]:
        footing = self._footing_of(component)
        return {
            "over_basement": self.footing.is_over_basement(component),
            "storeys_below": footing.storeys_below,
            "gap_ends": footing.gap_ends,
        }

    def _footing_of(self, component: Component) -> WallFooting:
        """It matters for party walls alone."""
        between_houses = self.building.settings.get("kind") == "terraced" or is_double(component.construction)
        return self.footing.of_wall(component) if between_houses and not component.horizontal else NO_FOOTING

    def _arm_at(self, component: Component, junction: Junction) -> Subject:
        self.junction(junction)
        return self._made[self.building.arm_of(component, junction)]

    def _leaf_edges(self, wall: Component, side: str) -> list[Subject]:
        """A leaf is held only by what lies on its side of the gap."""

        def near(piece: Piece) -> Subject:
            view, place = self.flanks.near_side(piece[1], [side], ()), self.building.arm_of(*piece).place
            self.junction(view)
            return self._made[next(each for each in view.arms if each.place == place)]

        return [self._loosest(list(map(near, edge))) for edge in self._rims.edges_of(wall)]

    def _loosest(self, arms: list[Subject]) -> Subject:
        """An edge counts as its least firmly held piece."""
        if len(arms) == 1:
            return arms[0]
        return max(arms, key=lambda arm: (arm.found["decoupled"], self.may_hold(arm, "unheld")))

    def components(self, components: Iterable[Component]) -> list[Subject]:
        return list(map(self.component, components))

    def face(self, component: Component, side: str) -> Subject:
        key = (component, side)
        if key not in self._made:
            lining = component.linings.get(side)
            covering = component.covering if component.is_floor_of(side) else None
            part = self.component(component)
            links: dict[str, Links] = {
                "building": self.settings,
                "component": part,
                "construction": part.links["construction"],
                "lining": self.record(lining) if lining else None,
                "covering": self.record(covering) if covering else None,
            }
            wall = self.flanks.first_piece.get(component, component)
            if is_double(wall.construction):
                links["construction"] = self.record(leaf_towards(wall, side))
                links["both_leaves"] = self.record(wall.construction)
            name, at = f"{component.name}/{side}", (lining or component.record).at
            self._made[key] = Subject(
                self.kinds["face"],
                name,
                at,
                None,
                {"walked_on": component.is_floor_of(side)},
                links,
                "",
                {},
                None,
                self.building,
            )
        return self._made[key]

    def face_of(self, arm: Arm | None, side: str) -> Subject | None:
        return self.face(arm.component, side) if arm and arm.component else None

    def walls_of(self, room: Room) -> list[Subject]:
        """The face of each of its walls."""
        if room not in self._walls:
            walls = (each for each in self.building.next_to(room, Component) if not each.horizontal)
            self._walls[room] = [self.face(each, room.name) for each in self.seams.distinct(walls, room.name)]
        return self._walls[room]

    def junction(self, junction: Junction) -> Subject:
        if junction not in self._made:
            made, kind, subject = self._made, self.kinds["arm"], self._new(junction, junction.record)
            arms: list[Subject] = []
            lines: tuple[list[Subject], list[Subject]] = ([], [])
            for arm in junction.arms:
                links: dict[str, Links] = {
                    "junction": subject,
                    "component": self.component(arm.component) if arm.component else None,
                    "construction": self.record(arm.construction),
                }
                name = f"{junction.name}/{arm.name}"
                made[arm] = each = Subject(
                    kind, name, subject.at, None, {"decoupled": arm.decoupled}, links, "", {}, None, self.building
                )
                arms.append(each)
                lines[arm.place % 2].append(each)
            subject.links = {"arms": arms, "first_line": lines[0], "second_line": lines[1]}
            if len(arms) == 3:
                (stem,), head = sorted(lines, key=len)
                subject.links |= {"stem": stem, "head": head}
        return self._made[junction]

    def arm(self, arm: Arm) -> Subject:
        return self._made[arm]

    def arms(self, arms: Iterable[Arm]) -> list[Subject]:
        return list(map(self._made.__getitem__, arms))

    def check(self, kind: str, name: str, at: Location, found: dict[str, Value], links: dict[str, Links]) -> Subject:
        building = self.building
        found["selected"] = self._selection is None or name.partition("/")[0] in self._selection
        links["building"] = self.settings
        record = building.per_check.get(name)
        subject = Subject(self.kinds[kind], name, at, record, found, links, "", {}, None, building)
        if record and (spectrum := building.spectra.get(name)):
            links["spectrum"] = measured = spectrum_subject(spectrum, self.kinds, {})
            measured.links["check"] = subject
        return subject
