"""Finds where the measures of the knowledge base fit the checks to mend."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from flanke.building.model import Component, Stair
from flanke.documents.yaml_tree import Fields
from flanke.kb.terms.measures import Measure
from flanke.solver.checks.stairs import stair_subject
from flanke.solver.inference.trace import Subject, walk
from flanke.solver.outcome import Outcome
from flanke.solver.solve import Solution

from .actions import Actions
from .changes import Change, total
from .quantities import extent_of
from .trials import rooms_on_the_way


@dataclass(slots=True, eq=False)
class Lever:
    """The sizes of one measure at one place, smallest first. Only one of them can be chosen."""

    changes: list[Change]
    share: float | None  # of the sound, on the paths that it can touch; None for a method without paths


def _joined(levers: list[Lever]) -> Lever:
    changes = [
        replace(
            alike[0],
            edits=[edit for each in alike for edit in each.edits],
            price=total([each.price for each in alike]),
            also=tuple(each.subject for each in alike[1:]),
        )
        for alike in zip(*(lever.changes for lever in levers), strict=False)
    ]
    share = total([lever.share for lever in levers])
    return Lever(changes, share and min(1.0, share))


def _named(subject: Subject) -> tuple[str, str]:
    """A flank that is put together from pieces is a subject of its own, under the name of one of them."""
    return subject.kind.id, subject.name


class Levers:
    def __init__(self, solution: Solution, document: Fields, goals: Sequence[Outcome]) -> None:
        self._goals, self._building, self._parts = goals, solution.building, solution.parts
        self._holds = solution.evaluator.holds
        self._actions = Actions(solution, document, {name for goal in goals for name in goal.rooms})
        self._wholes: dict[Subject, object] = {}  # equal for the pieces of one wall, floor or stair

    def all(self) -> list[Lever]:
        """Those on the loudest paths come first."""
        goals = self._goals
        paths = [
            (path.share, {_named(step.subject) for step in walk([path.step])})
            for goal in goals
            for path in goal.contributions
        ]
        levers: dict[object, Lever] = {}
        for subject in self._subjects():
            for measure in self._building.rules.measures.by_id.values():
                if (
                    measure.kind == subject.kind.id
                    and self._holds(subject, measure.conditions)
                    and (changes := list(self._actions.changes(measure, subject)))
                ):
                    touched = sum(share for share, subjects in paths if _named(subject) in subjects) / len(goals)
                    share = touched if all(goal.contributions for goal in goals) else None
                    # On a plan, many parts are written at one place.
                    levers.setdefault((measure.id, repr(changes[0].edits[-1])), Lever(changes, share))
        groups: dict[object, list[Lever]] = defaultdict(list)
        for lever in levers.values():
            for change in lever.changes:
                change.price = self._price(change)
            groups[self._taken_with(lever.changes[0].measure, lever)].append(lever)
        return sorted(map(_joined, groups.values()), key=lambda lever: -(lever.share or 0))

    def _taken_with(self, measure: Measure, lever: Lever) -> object:
        whole = self._wholes.get(lever.changes[0].subject)
        return measure if measure.together else (measure, whole) if whole else lever

    def _subjects(self) -> list[Subject]:
        building, parts = self._building, self._parts
        steps = (step for goal in self._goals for step in goal.steps)
        found = [step.subject for step in steps if step.subject.kind.id != "face"]
        for stair in dict.fromkeys(each for each in found if each.kind.id == "stair"):
            for alike in self._flights_with(stair):
                found.append(alike)
                self._wholes.setdefault(alike, stair)
        # No lining of a wall or floor enters a stair's level.
        lined = (goal for goal in self._goals if goal.subject.kind.id != "stair_check")
        for name in sorted({name for goal in lined for name in rooms_on_the_way(goal)}):
            for component in building.next_to(building.rooms[name], Component):
                found.append(face := parts.face(component, name))
                self._wholes[face] = name, self._surface(component, name)
        return list(dict.fromkeys(found))

    def _flights_with(self, stair: Subject) -> list[Subject]:
        """The stairs that are built alike in the same room of each storey of a plan."""

        def build(each: Stair) -> object:
            room = each.room.name.partition(".")[2] if self._building.levels else each.record
            return room, {key: given.value for key, given in each.record.values.items()}, each.lining

        own = next(build(each) for each in self._building.stairs if each.record is stair.record)
        return [stair_subject(each, self._parts) for each in self._building.stairs if build(each) == own]

    def _surface(self, component: Component, room: str) -> object:
        """Nobody lines a wall only as far as the stud wall next door, or lays a screed over one of the rooms below."""
        if component.is_floor_of(room):
            return "floor"
        return tuple(self._parts.seams.reach(component, lambda seam: seam.is_free and room in seam.onward.sides))

    def _price(self, change: Change) -> float | None:
        prices, measure = self._building.prices, change.measure
        if (rate := prices.get((measure.id, change.option), prices.get((measure.id, "")))) is None:
            return None
        subjects = change.covers or [change.subject]
        if (extent := extent_of(subjects, self._building, in_pieces=measure.priced_by == "piece")) is None:
            return None
        return rate * extent * ((change.thickness_mm or 0.0) / 1000 if measure.priced_by == "m³" else 1)
