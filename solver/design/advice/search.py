"""Searches for the smallest sets of measures that make some checks pass."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from flanke.kb.terms.measures import Yardsticks

from .changes import Change, clash
from .levers import Lever
from .trials import Trials

Plan = tuple[Change, ...]
_GAIN_DB = 0.005  # less than this is no gain
_BEAMS = (6, 4, 3, 2)  # how many sets of each size are extended; beyond that, one
_LEVERS_COMBINED = 14
_SETS_TRIMMED = 12


class Found(NamedTuple):
    passing: list[Plan]
    strongest: Plan  # the best within reach


def burden(plan: Sequence[Change], yardsticks: Yardsticks) -> tuple[float, float]:
    """The price where all of it is known, then added thickness and mass. What is not known comes last."""
    price = sum(math.inf if change.price is None else change.price for change in plan)
    bulk = sum(
        math.inf
        if change.thickness_mm is None or change.mass_kg_m2 is None
        else change.thickness_mm + change.mass_kg_m2 / yardsticks.kg_m2_per_mm
        for change in plan
    )
    return round(price, 2), round(bulk, 3)


class Search:
    def __init__(
        self, trials: Trials, levers: Sequence[Lever], yardsticks: Yardsticks, tick: Callable[[], None]
    ) -> None:
        self._trials, self._levers, self._yardsticks, self._tick = trials, levers, yardsticks, tick
        self._lever_of = {change: lever for lever in levers for change in lever.changes}
        self._shortfalls: dict[tuple[frozenset[Change], bool], float] = {}

    def shortfall(self, plan: Plan, *, watch: bool = True) -> float:
        """By how many dB the checks miss their limits together. Infinite where a method's limits are left.

        Without `watch` it is that of the goals alone, which is quicker to find and never more.
        """
        if not watch and len(plan) == 1 and self._trials.leaves_the_goals(plan[0]):
            plan = ()
        if (key := (frozenset(plan), watch and self._trials.watches)) not in self._shortfalls:
            self._tick()
            misses = None if clash(plan) else self._trials.misses(plan, watch=watch)
            self._shortfalls[key] = math.inf if misses is None else sum(max(_GAIN_DB, each) for each in misses)
        return self._shortfalls[key]

    def _passes(self, plan: Plan) -> bool:
        return not self.shortfall(plan, watch=False) and not self.shortfall(plan)

    @cached_property
    def gains(self) -> dict[Lever, float]:
        """Of each lever alone, at its best."""
        return {lever: self.shortfall(()) - self.shortfall((self._best_of(lever),)) for lever in self._levers}

    def run(self) -> Found:
        singles = [change for lever in self._levers if (change := self._least_passing(lever))]
        if any(change.thickness_mm is not None for change in singles):
            return Found([(change,) for change in singles], (singles[0],))
        best, gains = {lever: self._best_of(lever) for lever in self._levers}, self.gains
        ranked = [best[lever] for lever in sorted(gains, key=lambda each: -gains[each]) if gains[lever] > -math.inf]
        # A swap of unknown bulk, such as another floor, must not hide the sets that do without it.
        sized = [change for change in ranked if change.thickness_mm is not None]
        passing, strongest = self._among(ranked)
        if passing and len(sized) < len(ranked):
            passing += self._among(sized)[0]
        return Found(list({frozenset(plan): plan for plan in passing}.values()), strongest)

    def _among(self, ranked: Sequence[Change]) -> tuple[list[Plan], Plan]:
        """The sets that pass, and the strongest one."""
        singles: list[Plan] = [(change,) for change in ranked if not self.shortfall((change,))]
        if singles:
            return singles, singles[0]
        if self.shortfall(strongest := self._piled_up(ranked)):
            return [], strongest
        pool = list(dict.fromkeys([*ranked[:_LEVERS_COMBINED], *strongest]))
        sets = self._smallest(pool, len(strongest)) or [strongest]
        sets.sort(key=lambda plan: burden(plan, self._yardsticks))
        return [self._trimmed(each) for each in sets[:_SETS_TRIMMED]], strongest

    def _by_burden(self, lever: Lever) -> list[Change]:
        return sorted(lever.changes, key=lambda change: burden([change], self._yardsticks))

    def _least_passing(self, lever: Lever) -> Change | None:
        return next((change for change in self._by_burden(lever) if self._passes((change,))), None)

    def _best_of(self, lever: Lever) -> Change:
        """The least that passes, or else what helps most."""
        if passing := self._least_passing(lever):
            return passing
        changes = self._by_burden(lever)

        def rank(change: Change, *, watch: bool = False) -> tuple[float, int]:
            return round(self.shortfall((change,), watch=watch), 3), changes.index(change)

        best, *others = sorted(changes, key=rank)
        for change in others:
            if rank(change) < rank(best, watch=True) and rank(change, watch=True) < rank(best, watch=True):
                best = change
        return best

    def _piled_up(self, changes: Sequence[Change]) -> Plan:
        """Twice round, because a measure on a quiet path gains something only once the loud ones are treated."""
        plan: Plan = ()
        for change in (*changes, *changes):
            if not self.shortfall(plan):
                break
            if change not in plan and self.shortfall((*plan, change)) <= self.shortfall(plan) - _GAIN_DB:
                plan += (change,)
        return plan

    def _smallest(self, pool: Sequence[Change], most: int) -> list[Plan]:
        beam: list[Plan] = [(change,) for change in pool[: _BEAMS[0]]]
        for size in range(2, most + 1):
            grown = {frozenset((*plan, each)): (*plan, each) for plan in beam for each in pool if each not in plan}
            plans = sorted(grown.values(), key=self.shortfall)
            if passing := [plan for plan in plans if not self.shortfall(plan)]:
                return passing
            beam = plans[: _BEAMS[size - 1] if size <= len(_BEAMS) else 1]
        return []

    def _trimmed(self, plan: Plan) -> Plan:
        """Each measure, the bulkiest first, is dropped or made as small as still passes."""
        for change in sorted(plan, key=lambda each: burden([each], self._yardsticks), reverse=True):
            others = tuple(each for each in plan if each is not change)
            sizes = self._by_burden(self._lever_of[change])
            options = [
                others,
                *(tuple(size if each is change else each for each in plan) for size in sizes[: sizes.index(change)]),
            ]
            plan = next((option for option in options if not self.shortfall(option)), plan)
        return plan
