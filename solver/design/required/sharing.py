"""Divides checks among the open values: all rise together until a check passes, then each falls as far as it can."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

from flanke.solver.inference.trace import Subject

from .open_values import OpenValue
from .probing import Probe, Steps, reserve

# An effort runs from 0, the most ordinary step of each value, to BEST, the best on offer. Each further one adds a step.
BEST = 120


class Goal(NamedTuple):
    check: Subject
    ids: list[str]  # its own, and those on the levels that repeat its level; in order
    values: tuple[OpenValue, ...]  # that it reads
    carried_by: tuple[OpenValue, ...]  # those of them that it waited for, or that its result is calculated from


def at_effort(values: Iterable[OpenValue], effort: int) -> dict[OpenValue, int]:
    def step(value: OpenValue) -> int:
        best = value.entry.offered - 1
        return round(best * effort / BEST) if effort <= BEST else min(best + effort - BEST, len(value.entry.steps) - 1)

    return {value: step(value) for value in values}


def utmost(values: Iterable[OpenValue]) -> int:
    return BEST + max(len(each.entry.steps) - each.entry.offered for each in values)


class Sharer:
    def __init__(self, probe: Probe, minor_db: float, tick: Callable[[], None]) -> None:
        self._probe, self._minor_db, self._tick = probe, minor_db, tick
        self._known: dict[tuple[Subject, tuple[int | None, ...]], float | None] = {}

    def margin(self, goal: Goal, steps: Steps) -> float | None:
        key = goal.check, tuple(steps.get(each) for each in goal.values)
        if key not in self._known:
            self._tick()
            self._known[key] = reserve(self._probe.outcome(goal.check, goal.values, steps))
        return self._known[key]

    def passes(self, goal: Goal, steps: Steps) -> bool:
        margin = self.margin(goal, steps)
        return margin is not None and margin >= 0

    def efforts(self, goal: Goal) -> list[int]:
        """Those worth trying. Lesser ones are among them, as a better product can bring in another method."""
        return [BEST, utmost(goal.values), *(BEST * quarters // 4 for quarters in (3, 2, 1, 0))]

    def sufficient_effort(self, goal: Goal) -> int | None:
        return next((each for each in self.efforts(goal) if self.passes(goal, at_effort(goal.values, each))), None)

    def divide(
        self, goals: Sequence[Goal], values: Sequence[OpenValue]
    ) -> tuple[dict[OpenValue, int], dict[OpenValue, Goal]]:
        """The step of each value and the goal that governs it. The first of `values` is relieved first."""
        steps = dict.fromkeys(values, 0)
        for _ in range(2):  # what one goal raises can, rarely, change the method of an earlier one
            for goal in sorted(goals, key=lambda each: len(each.values)):
                if not self.passes(goal, steps):
                    steps |= self._raised(goal, steps)
        readers = defaultdict(list)
        for goal in goals:
            for value in goal.values:
                readers[value].append(goal)
        return steps, {value: self._relieve(value, readers[value], steps) for value in values}

    def _raised(self, goal: Goal, steps: Steps) -> Steps:
        """A value that hardly matters here stays as it is, such as a screed on one flank of a facade."""
        own = {each: steps[each] for each in goal.values if each in steps}
        together = self._together(goal, own, own, self.efforts(goal))
        margin = self.margin(goal, together or own) or 0.0

        def matters(value: OpenValue) -> bool:
            without = self.margin(goal, {**together, value: own[value]})
            return without is None or margin - without >= self._minor_db

        weighty = [each for each in together if matters(each)]
        return (self._together(goal, own, weighty, [BEST]) if weighty else None) or together

    def _together(self, goal: Goal, steps: Steps, rising: Collection[OpenValue], efforts: Sequence[int]) -> Steps:
        """The steps at the least effort that passes. Empty if none of `efforts` does."""

        def raised(effort: int) -> Steps:
            return {**steps} | {value: max(steps[value], step) for value, step in at_effort(rising, effort).items()}

        enough = next((each for each in efforts if self.passes(goal, raised(each))), None)
        if enough is None:
            return {}
        return raised(bisect_left(range(enough), True, key=lambda effort: self.passes(goal, raised(effort))))

    def _relieve(self, value: OpenValue, goals: Sequence[Goal], steps: dict[OpenValue, int]) -> Goal:
        """Lowers the value in `steps`, and gives the goal that stops it; at the lowest step, the tightest."""
        enough = steps[value]
        held = sorted((each for each in goals if self.passes(each, steps)), key=lambda it: self.margin(it, steps) or 0)
        steps[value] = 0
        governing = None

        def passes_at(goal: Goal, step: int) -> bool:
            return self.passes(goal, {each: steps[each] for each in goal.values if each in steps} | {value: step})

        while failing := next((each for each in held if not self.passes(each, steps)), None):
            governing = failing
            steps[value] = bisect_left(range(enough), True, steps[value] + 1, key=lambda at: passes_at(failing, at))
        return governing or min(goals, key=lambda each: (value not in each.carried_by, self.margin(each, steps) or 0))
