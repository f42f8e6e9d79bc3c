"""The parts of a building as subjects. Each is made once, so that all checks share what is known about it."""

from __future__ import annotations

from collections.abc import Iterable

from ..building.model import GROUND, OUTSIDE, Arm, Building, Component, Junction, Room
from ..kb.model import Value
from ..kb.problems import Location
from ..kb.records import Record
from .rating import spectrum_subject
from .trace import Subject

Links = Subject | list[Subject] | None


class Parts:
    def __init__(self, building: Building) -> None:
        self.building = building
        self._kinds = building.rules.knowledge.kinds
        self._made: dict[object, Subject] = {}
        self.settings = self._new(building.settings, building.settings)

    def subject(self, kind: str, name: str, at: Location, /, **facts: Links | Value) -> Subject:
        """Each keyword is a link of that kind of subject, or else a fact read off the graph."""
        subject = Subject(self._kinds[kind], name, at)
        self._describe(subject, **facts)
        return subject

    @staticmethod
    def _describe(subject: Subject, /, **facts: Links | Value) -> None:
        for name, fact in facts.items():
            if fact is None or isinstance(fact, Subject | list):
                subject.links[name] = fact
            else:
                subject.found[name] = fact

    def _new(self, key: object, record: Record) -> Subject:
        subject = self._made[key] = Subject(self._kinds[record.kind], record.name, record.at, record)
        return subject

    def record(self, record: Record) -> Subject:
        """A thing that is described by its own values and parts alone, such as a construction or an opening."""
        if record not in self._made:
            subject = self._new(record, record)
            subject.links = {key: self.records(parts) for key, parts in record.parts.items()}
            subject.links["building"] = self.settings
            subject.found["layered"] = "layers" in record.parts
        return self._made[record]

    def records(self, records: Iterable[Record]) -> list[Subject]:
        return [self.record(record) for record in records]

    def optional(self, record: Record | None) -> Subject | None:
        return self.record(record) if record else None

    def room(self, room: Room) -> Subject:
        return self.record(room.record)

    def side(self, name: str) -> Subject | None:
        room = self.building.rooms.get(name)
        return self.room(room) if room else None

    def component(self, component: Component) -> Subject:
        if component not in self._made:
            record, (first, second) = component.record, component.sides
            self._describe(
                self._new(component, record),
                construction=self.record(component.construction),
                openings=self.records(record.parts.get("openings", ())),
                noise=self.records(record.parts.get("noise", ())),
                above=self.side(first) if component.horizontal else None,
                below=self.side(second) if component.horizontal else None,
                horizontal=component.horizontal,
                exterior=OUTSIDE in component.sides,
                on_ground=GROUND in component.sides,
                has_noise=bool(record.parts.get("noise")),
            )
        return self._made[component]

    def components(self, components: Iterable[Component]) -> list[Subject]:
        return [self.component(component) for component in components]

    def face(self, component: Component, side: str) -> Subject:
        key = (component, side)
        if key not in self._made:
            lining = component.linings.get(side)
            self._made[key] = self.subject(
                "face",
                f"{component.name}/{side}",
                (lining or component.record).at,
                building=self.settings,
                component=self.component(component),
                construction=self.record(component.construction),
                lining=self.optional(lining),
                covering=self.optional(component.covering if component.is_floor_of(side) else None),
            )
        return self._made[key]

    def face_of(self, arm: Arm | None, side: str) -> Subject | None:
        return self.face(arm.component, side) if arm and arm.component else None

    def junction(self, junction: Junction) -> Subject:
        return self._made[junction]

    def arm(self, arm: Arm) -> Subject:
        return self._made[arm]

    def arms(self, arms: Iterable[Arm]) -> list[Subject]:
        return [self._made[arm] for arm in arms]

    def add_junctions(self) -> None:
        """Components and junctions link to each other, so they are joined up after both exist."""
        for junction in self.building.every(Junction):
            subject = self._new(junction, junction.record)
            for arm in junction.arms:
                component = self.component(arm.component) if arm.component else None
                self._made[arm] = self.subject(
                    "arm",
                    f"{junction.name}/{arm.name}",
                    junction.record.at,
                    junction=subject,
                    component=component,
                    construction=self.record(arm.construction),
                    decoupled=arm.decoupled,
                )
            lines = [self.arms(arm for arm in junction.arms if arm.place % 2 == line) for line in (0, 1)]
            self._describe(subject, arms=self.arms(junction.arms), first_line=lines[0], second_line=lines[1])
            if len(junction.arms) == 3:
                (stem,), head = sorted(lines, key=len)
                self._describe(subject, stem=stem, head=head)
        for each in self.building.every(Component):
            edges = [self.building.arm_of(each, junction) for junction in self.building.next_to(each, Junction)]
            self.component(each).links["edges"] = self.arms(edges)

    def path(
        self, check: Subject, junction: Junction, ends: tuple[Arm, Arm], role: str, separating: list[Arm]
    ) -> Subject:
        """The way across a junction from the first of `ends` to the second. The caller adds the faces."""
        start, end = ends
        name = role if role in ("Ff", "Fd", "Df") else f"{start.name}-{end.name}"
        return self.subject(
            "path",
            f"{junction.name}/{name}",
            junction.record.at,
            check=check,
            junction=self.junction(junction),
            start_arm=self.arm(start),
            end_arm=self.arm(end),
            ends=self.arms(ends),
            along=self.arms(arm for arm in junction.arms if arm.in_line_with(start)),
            across=self.arms(arm for arm in junction.arms if not arm.in_line_with(start)),
            separating=self.arms(separating),
            test=self.optional(junction.tested.get(frozenset((start.name, end.name)))),
            in_line=start.in_line_with(end),
            role=role,
        )

    def check(self, kind: str, name: str, at: Location, /, **facts: Links | Value) -> Subject:
        selection = self.building.settings.get("checks")
        selected = not isinstance(selection, tuple) or name.partition("/")[0] in selection
        subject = self.subject(kind, name, at, building=self.settings, selected=selected, **facts)
        subject.record = self.building.per_check.get(name)
        if spectrum := self.building.spectra.get(name):
            subject.links["spectrum"] = measured = spectrum_subject(spectrum, self._kinds, {})
            measured.links["check"] = subject
        return subject
