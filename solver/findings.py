"""Advice and warnings about a building and its parts, which are no part of the verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from flanke.building.model import Component, Junction, Room, Service
from flanke.documents.faults import Location
from flanke.rules.engine.model import FINDINGS

from .checks.candidates import Candidates
from .checks.stairs import stair_subject
from .inference.caveats import Remark, notes_on
from .inference.evaluator import evaluator_of
from .inference.trace import Subject
from .parts.subjects import Parts
from .repeated_levels import Repeat

_Part = Component | Junction


def findings_on(subjects: Iterable[Subject], parts: Parts) -> list[Remark]:
    evaluator = evaluator_of(parts.building.rules)
    return [finding for subject in subjects for finding in notes_on(subject, FINDINGS, evaluator)]


def findings_in(candidates: Candidates, repeated: list[Repeat]) -> list[Remark]:
    parts, named = candidates.parts, candidates.named
    lines = {tier: each.lines_with_findings for each in repeated for level in each.copies for tier in _tiers(level)}

    def may_have_one(part: _Part) -> bool:
        return part.tier not in lines or part.record.at in lines[part.tier]

    found = findings_on([*_of_the_whole(parts), *(subject for _, subject in _of_parts(may_have_one, parts))], parts)
    of_checks = {name: own for name in candidates.ids() if (own := findings_on(named(name), parts))}
    for repeat in repeated:
        for name in filter(of_checks.__contains__, repeat.ids):
            places = [(each.rule, named(name).index(each.subject)) for each in of_checks[name]]
            for copy in repeat.ids_like(name):
                of_checks[copy] = [Remark(rule, named(copy)[place]) for rule, place in places]
    return found + [each for name in sorted(of_checks) for each in of_checks[name]]


def lines_with_findings(level: int, parts: Parts) -> set[Location]:
    tiers = _tiers(level)
    subjects = _of_parts(lambda part: part.tier in tiers, parts)
    return {part.record.at for part, subject in subjects if findings_on([subject], parts)}


def _tiers(level: int) -> tuple[int, int]:
    return 2 * level - 1, 2 * level


def _of_the_whole(parts: Parts) -> Iterator[Subject]:
    """The building, and its services, stairs, rooms and constructions."""
    building = parts.building
    yield parts.settings
    yield from (_service(service, parts) for service in building.services)
    yield from (stair_subject(stair, parts) for stair in building.stairs)
    yield from map(parts.room, building.every(Room))
    yield from parts.records(dict.fromkeys(each.construction for each in building.every(Component)))


def _of_parts(wanted: Callable[[_Part], bool], parts: Parts) -> Iterator[tuple[_Part, Subject]]:
    components = list(filter(wanted, parts.building.every(Component)))
    yield from ((each, parts.component(each)) for each in components)
    yield from ((each, parts.face(each, side)) for each in components for side in each.linings)
    yield from ((each, parts.junction(each)) for each in filter(wanted, parts.building.every(Junction)))


def _service(service: Service, parts: Parts) -> Subject:
    building, wall = parts.building, service.wall
    # A wall's neighbours are the rooms at it, and at the walls that continue it in the storeys above and below.
    walls = [wall] if wall else []
    for junction in building.next_to(wall, Junction) if wall else ():
        if wall and any(arm.component and arm.component.horizontal for arm in junction.arms):
            own = building.arm_of(wall, junction)
            walls += [arm.component for arm in junction.arms if arm.component and arm.in_line_with(own)]
    rooms = dict.fromkeys(room for each in walls for room in building.next_to(each, Room))
    subject = parts.record(service.record)
    subject.links = {
        "building": parts.settings,
        "wall": parts.component(wall) if wall else None,
        "heard_in": parts.room(service.heard_in) if service.heard_in else None,
        "neighbours": [parts.room(room) for room in rooms],
    }
    return subject
