"""Solves a building: every check that it raises, and the reason for each that it does not."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cached_property

from ..building.model import Building, Component, Junction, Room, Service
from ..building.per_check import CHECK_KINDS
from ..kb.problems import Faults, fault, nearest
from ..rules.model import FINDINGS
from .airborne import add_paths, airborne_check, door_checks
from .digest import Statement, notes_on
from .evaluator import evaluator_of
from .facade import facade_check
from .impact import Route, direct_route, floors_of, impact_checks, route_beyond, stair_checks, stair_subject
from .outcome import FAIL, PASS, UNDETERMINED, Outcome
from .pairs import find_pairs
from .parts import Parts
from .trace import Step, Subject

FEW_CHECKS = 20


class Solution:
    def __init__(
        self,
        building: Building,
        only: Collection[str] | None = None,
        progress: Callable[[int, int], None] | None = None,
    ) -> None:
        """`only` names the checks to make, where the caller knows them from a run on the whole building."""
        self.building, self._only, self._progress = building, only, progress
        self.evaluator = evaluator_of(building.rules)
        self.parts = Parts(building)
        self.parts.add_junctions()
        self._candidates: dict[str, list[Subject]] = defaultdict(list)
        self._find_candidates()
        if only is None:
            self._reject_unknown_checks()
        self.judge()

    def candidates(self) -> list[Subject]:
        return [check for checks in self._candidates.values() for check in checks]

    def judge(self) -> None:
        self.outcomes: list[Outcome] = []
        self.not_checked: dict[str, Step] = {}
        for done, (name, candidates) in enumerate(sorted(self._candidates.items())):
            if self._progress:
                self._progress(done, len(self._candidates))
            # One id may have several candidates, such as two floors of one room. The worst governs.
            if raised := [Outcome(each, self.evaluator) for each in candidates if self._raises_check(each)]:
                self.outcomes.append(min(raised, key=lambda outcome: outcome.severity))
            else:
                self.not_checked[name] = self.evaluator.ask(candidates[0], "required")
        self.outcomes.sort(key=lambda outcome: outcome.severity)

    @property
    def governing(self) -> list[Outcome]:
        """The worst check for each requirement and construction, worst first."""
        first: dict[object, Outcome] = {}
        for outcome in self.outcomes:
            first.setdefault(outcome.heading, outcome)
        return list(first.values())

    @property
    def leading(self) -> list[Outcome]:
        """Every check of a small project, and the governing ones of a large one."""
        return self.outcomes if len(self.outcomes) <= FEW_CHECKS else self.governing

    @property
    def verdict(self) -> str:
        """A building with nothing to check has not passed."""
        verdicts = {outcome.verdict for outcome in self.outcomes}
        return FAIL if FAIL in verdicts else PASS if verdicts == {PASS} else UNDETERMINED

    def _raises_check(self, check: Subject) -> bool:
        return self.evaluator.ask(check, "required").value is not False

    def _add(self, checks: Iterable[Subject | None]) -> None:
        for check in checks:
            if check and (self._only is None or check.name in self._only):
                self._candidates[check.name].append(check)

    def _find_candidates(self) -> None:
        parts = self.parts
        kinds = CHECK_KINDS.keys() if self._only is None else {name.partition("/")[0] for name in self._only}
        routes: dict[Room, list[Route]] = defaultdict(list)
        for pair in find_pairs(self.building):
            if "airborne" in kinds:
                airborne = airborne_check(pair, parts)
                if self._raises_check(airborne):
                    add_paths(airborne, pair, parts)
                self._add([airborne])
            if "door" in kinds:
                self._add(door_checks(pair, parts))
            for source in (pair.first, pair.second) if "impact" in kinds else ():
                routes[source].append(route := direct_route(pair, source))
                if self._only is None or f"impact/{source.name}/{route.receiver.name}" in self._only:
                    self._add(impact_checks(route, parts))
        self._add(list(self._checks_beyond(routes)))
        for stair in self.building.stairs:
            self._add(stair_checks(stair, parts))
        if "facade" in kinds:
            self._add(facade_check(room, parts, self.evaluator) for room in self.building.every(Room))

    def _checks_beyond(self, routes: dict[Room, list[Route]]) -> Iterator[Subject]:
        """Footsteps heard two rooms away, unless a check nearer by already covers them."""
        if not routes:
            return
        raised = {name for name, checks in self._candidates.items() if any(map(self._raises_check, checks))}
        build_ups = {
            room: {(floor.construction, floor.linings.get(room.name)) for floor in floors_of(room, self.parts)}
            for room in routes
        }
        unprotected = {room for room in routes if self.evaluator.ask(self.parts.room(room), "receives").value is False}
        for source, first_steps in routes.items():
            for first, second in ((one, other) for one in first_steps for other in routes[one.receiver]):
                between, receiver = first.receiver, second.receiver
                name = f"impact/{source.name}/{receiver.name}"
                if receiver in unprotected and name not in self.building.per_check:
                    continue
                covered = f"impact/{source.name}/{between.name}" in raised or (
                    f"impact/{between.name}/{receiver.name}" in raised and build_ups[source] <= build_ups[between]
                )
                wanted = (
                    name in self._only if self._only is not None else not covered or name in self.building.per_check
                )
                if receiver is source or name in self._candidates or not wanted:
                    continue
                if route := route_beyond(first, second):
                    yield from filter(self._raises_check, impact_checks(route, self.parts))

    def _reject_unknown_checks(self) -> None:
        faults = Faults()
        for name, record in self.building.per_check.items():
            if name not in self._candidates:
                faults.add(fault(record.at, "unknown_check", name=name, hint=nearest(name, self._candidates)))
        faults.raise_if_any()

    @cached_property
    def findings(self) -> list[Statement]:
        building, parts = self.building, self.parts
        subjects = [
            parts.settings,
            *(self._service(service) for service in building.services),
            *(stair_subject(stair, parts) for stair in building.stairs),
            *(parts.room(room) for room in building.every(Room)),
            *parts.records(dict.fromkeys(each.construction for each in building.every(Component))),
            *parts.components(building.every(Component)),
            *(parts.face(each, side) for each in building.every(Component) for side in each.linings),
            *(parts.junction(junction) for junction in building.every(Junction)),
            *(check for _, checks in sorted(self._candidates.items()) for check in checks),
        ]
        return [finding for subject in subjects for finding in notes_on(subject, FINDINGS, self.evaluator)]

    def _service(self, service: Service) -> Subject:
        parts, wall = self.parts, service.wall
        # A wall's neighbours are the rooms at it, and at the walls that continue it in the storeys above and below.
        walls = [wall] if wall else []
        for junction in self.building.next_to(wall, Junction) if wall else ():
            if wall and any(arm.component and arm.component.horizontal for arm in junction.arms):
                own = self.building.arm_of(wall, junction)
                walls += [arm.component for arm in junction.arms if arm.component and arm.in_line_with(own)]
        rooms = dict.fromkeys(room for each in walls for room in self.building.next_to(each, Room))
        subject = parts.record(service.record)
        subject.links = {
            "building": parts.settings,
            "wall": parts.component(wall) if wall else None,
            "heard_in": parts.room(service.heard_in) if service.heard_in else None,
            "neighbours": [parts.room(room) for room in rooms],
        }
        return subject
