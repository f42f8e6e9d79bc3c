"""Solves once what repeats: in a building, and from one building to the next under the same rules."""

from __future__ import annotations

from functools import cached_property

from .inference.evaluator import Evaluator
from .inference.likeness import Likeness
from .inference.sights import Sight, Sights
from .inference.trace import Subject
from .outcome import FIGURES, Figures, Outcome

_MOST_KEPT = 50_000  # for later buildings


class _Memory:
    def __init__(self, evaluator: Evaluator) -> None:
        self.sights = Sights(evaluator)
        self.of_checks: dict[str, Sight] = {}
        self.in_order = self.sights.links_in_order()
        self.marks: dict[object, int] = {}
        self.figures: dict[object, Figures] = {}

    @cached_property
    def sees_no_level(self) -> bool:
        return self.sights.sees_no_level()


def _memory_of(evaluator: Evaluator) -> _Memory:
    if not isinstance(memory := evaluator.repeats, _Memory) or len(memory.marks) + len(memory.figures) > _MOST_KEPT:
        memory = evaluator.repeats = _Memory(evaluator)
    return memory


def sights_of(evaluator: Evaluator) -> Sights:
    return _memory_of(evaluator).sights


class Repeats:
    """For the checks of one building, as long as nothing in it changes."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator, self._memory = evaluator, _memory_of(evaluator)
        self._likeness = Likeness(evaluator, self._memory.marks, in_order=self._memory.in_order)

    @property
    def holds_for_whole_levels(self) -> bool:
        return self._memory.sees_no_level

    def outcome(self, check: Subject) -> Outcome:
        memory, kind = self._memory, check.kind
        if kind.id not in memory.of_checks:
            memory.of_checks[kind.id] = memory.sights.of(kind, FIGURES)
        # What was asked while the check's links were still being made stays as it was answered then.
        answered = [step.value for step in check.steps.values() if step.term.type != "text"]
        mark = self._likeness.mark(check, memory.of_checks[kind.id]), *answered
        if figures := memory.figures.get(mark):
            return Outcome(check, self._evaluator, figures)
        outcome = Outcome(check, self._evaluator)
        memory.figures[mark] = outcome.figures()
        return outcome
