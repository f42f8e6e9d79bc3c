"""Tries changes on a few checks, quickly."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from functools import lru_cache
from itertools import filterfalse

from flanke.building.excerpt import LeftOut, excerpt_around
from flanke.building.model import Building, Component
from flanke.building.project import ProjectFile
from flanke.documents.faults import InputError
from flanke.documents.yaml_tree import Fields
from flanke.kb.terms.model import Input
from flanke.solver.design.reserves import exact_margin, reserve_of
from flanke.solver.outcome import PASS, Outcome
from flanke.solver.solve import Solution

from .altering import Alterable, is_simple
from .changes import Change, Edit, applied

_SMALL = 60  # components; below this, the whole building is as quick as an excerpt
_BUILDINGS_KEPT = 16
Outcomes = dict[str, Outcome] | None


def rooms_on_the_way(outcome: Outcome) -> set[str]:
    between = outcome.subject.links.get("between")
    return outcome.rooms | {room.name for room in (between if isinstance(between, list) else ())}


def spoils(before: Solution, after: Solution, goals: Collection[str]) -> bool:
    """Whether a check fails anew, has become undetermined or is no longer calculated. A goal may miss in any way."""
    old = {outcome.id: outcome for outcome in before.outcomes}

    def is_spoilt(now: Outcome) -> bool:
        if (then := old.get(now.id)) is None:
            return now.verdict != PASS and now.id not in goals
        if reserve_of(now) is None and reserve_of(then) is not None:
            return True
        return now.verdict not in (PASS, then.verdict) and (then.verdict == PASS or now.id not in goals)

    return any(map(is_spoilt, after.outcomes))


class Trials:
    """Runs the goals, and the other checks between the same rooms, on as little of the building as they need."""

    def __init__(
        self, file: ProjectFile, document: Fields, solution: Solution, goals: Sequence[Outcome], *, watch: bool
    ) -> None:
        self.file, self.document, self.goals = file, document, [goal.id for goal in goals]
        self._whole = building = solution.building
        sets = [goal.rooms for goal in goals]
        beside = [
            each
            for each in solution.outcomes
            if watch and each.verdict == PASS and each.margin is not None and any(each.rooms <= rooms for rooms in sets)
        ]
        checks = [*goals, *beside]
        self._checks = {each.id for each in checks}
        self._refused = {goal.id for goal in goals if reserve_of(goal) is None}
        # An input uses others only to tell whether it applies.
        worked_out = (step for goal in goals for step in goal.steps if not isinstance(step.term.origin, Input))
        self._read = {used.term for step in worked_out for used in step.uses}
        self._built = lru_cache(_BUILDINGS_KEPT)(self._build)
        self._left_out: LeftOut | None = None
        if len(building.every(Component)) > _SMALL:
            self._left_out = excerpt_around(building, {name for each in checks for name in rooms_on_the_way(each)})
            if not self._reproduces(checks):
                self._left_out = None
                self._built.cache_clear()
        # A goal may be compared with a check beside it.
        self._alone = set(self.goals) if beside and self._reproduces(goals) else self._checks

    def run(self, document: Fields) -> Outcomes:
        """None where the document is no valid project, or a check has dropped out or can no longer be calculated."""
        try:
            return self._solved(self.file.build(document, self._left_out), self._checks)
        except InputError:
            return None

    def resized(self, edits: Sequence[Edit]) -> AbstractContextManager[Outcomes]:
        """As `run`, for numbers of constructions and linings, but blind to what reading the project would refuse."""
        return self._within(lambda: self._built(()).resized(edits), self._checks)

    def misses(self, changes: Sequence[Change], *, watch: bool) -> list[float] | None:
        """By how many dB each check that does not pass misses its limit; without `watch`, each goal. None as above."""
        with self._outcomes(changes, self._checks if watch else self._alone) as found:
            return [-exact_margin(each) for each in found.values() if each.verdict != PASS] if found else None

    def least_margin(self, changes: Sequence[Change]) -> float | None:
        with self._outcomes(changes, self._alone) as found:
            return min(exact_margin(found[goal]) for goal in self.goals) if found else None

    @property
    def watches(self) -> bool:
        """Whether `watch` makes a difference."""
        return self._alone != self._checks

    def leaves_the_goals(self, change: Change) -> bool:
        """A window on a flank matters by its size alone, which another window shares."""
        measure, terms = change.measure, change.subject.kind.terms
        keys = measure.replaces if measure.action == "swap_for" else [measure.key]
        return measure.kind == "opening" and bool(keys) and self._read.isdisjoint(map(terms.get, keys))

    def _reproduces(self, checks: Sequence[Outcome]) -> bool:
        with self._outcomes((), {each.id for each in checks}) as found:
            return found is not None and all(exact_margin(found[each.id]) == exact_margin(each) for each in checks)

    def _outcomes(self, changes: Sequence[Change], checks: set[str]) -> AbstractContextManager[Outcomes]:
        others = tuple(filterfalse(is_simple, changes))
        return self._within(lambda: self._built(others).altered(filter(is_simple, changes)), checks)

    @contextmanager
    def _within(self, alter: Callable[[], AbstractContextManager[Building]], checks: set[str]) -> Iterator[Outcomes]:
        with ExitStack() as stack:
            found = None
            with suppress(InputError):
                found = self._solved(stack.enter_context(alter()), checks)
            yield found

    def _build(self, changes: tuple[Change, ...]) -> Alterable:
        return Alterable(self.file.build(applied(self.document, changes), self._left_out), self._whole)

    def _solved(self, building: Building, checks: set[str]) -> Outcomes:
        outcomes = Solution(building, checks).outcomes
        is_whole = len(outcomes) == len(checks) and all(
            reserve_of(each) is not None or (each.id in self._refused and each.verdict != PASS) for each in outcomes
        )
        return {outcome.id: outcome for outcome in outcomes} if is_whole else None
