"""Tests lists of conditions on a subject, asking only for the facts that are still needed.

The questions form a tree that grows as new situations turn up. Each leaf is worked out once, by the rule engine or the
direct evaluator, and every later subject that answers alike arrives at the same leaf.
"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Callable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from flanke.kb.terms.logic import ABSENT, DECIMALS
from flanke.kb.terms.model import Comparison, Condition, Reference
from flanke.rules.engine.encoding import order

from .trace import UNSTATED, StepMaker, Subject

Leaf = TypeVar("Leaf")
_Question = tuple[str, str, bool]
_VALUE, _PRESENCE, _RANK, _PAIR = range(4)
_NEAR = 10.0**-DECIMALS


class Asked(NamedTuple):
    """The references that were asked for their value, and those that were asked whether they are given."""

    values: set[str]
    presence: set[str]


def _question(comparison: Comparison) -> _Question:
    return comparison.left.text, comparison.other.text if comparison.other else "", comparison.presence


class _Node:
    __slots__ = ("asked", "bounds", "fetch", "fetch_other", "form", "leaf", "limits", "name", "onward", "settled")
    asked: frozenset[_Question]  # on the way here, and here
    settled: int  # how many of the lists need no more questions
    name: str
    fetch: StepMaker
    fetch_other: StepMaker
    form: int
    limits: set[float]
    bounds: list[float]
    onward: dict[object, _Node]

    def __init__(self, leaf: Any = None) -> None:
        self.leaf = leaf


class QuestionTree(Generic[Leaf]):
    def __init__(
        self,
        lists: Sequence[Sequence[Condition]],
        fetcher: Callable[[Reference], StepMaker],
        conclude: Callable[[Subject, Asked], Leaf],
    ) -> None:
        """`conclude` gets a subject and what it was asked. A list ends at its first false condition."""
        self._lists, self._fetcher, self._conclude = lists, fetcher, conclude
        self._root: _Node | None = None

    def answer(self, subject: Subject) -> Leaf:
        node, steps = self._root or self._start(subject), subject.steps
        key: Any
        while node.leaf is None:
            step = steps.get(node.name) or node.fetch(subject)
            if not node.form:
                key = step.value
            elif node.form == _PRESENCE:
                key = step.value is not ABSENT and step.how not in UNSTATED
            elif node.form == _PAIR:
                key = order(step.value, node.fetch_other(subject).value)
            elif type(key := step.value) is float:
                # Between two limits, the rank says all. Right at one, the rounded value does.
                rank = bisect(node.bounds, key)
                key = (key if key in node.limits else round(key, DECIMALS),) if rank & 1 else rank
            try:
                node = node.onward[key]
            except KeyError:
                node.onward[key] = node = self._after(node.asked, node.settled, subject)
        leaf: Leaf = node.leaf
        return leaf

    def _start(self, subject: Subject) -> _Node:
        self._root = self._after(frozenset(), 0, subject)
        return self._root

    def _after(self, asked: frozenset[_Question], settled: int, subject: Subject) -> _Node:
        steps = subject.steps
        for place in range(settled, len(self._lists)):
            for condition in self._lists[place]:
                for comparison in condition.comparisons:
                    if _question(comparison) not in asked:
                        return self._node(comparison, asked, place)
                if condition.truth(lambda each: steps[each.text].value, lambda each: steps[each.text].present) is False:
                    break
        values = {text for left, right, presence in asked if not presence for text in (left, right) if text}
        return _Node(self._conclude(subject, Asked(values, {text for text, _, presence in asked if presence})))

    def _node(self, comparison: Comparison, asked: frozenset[_Question], settled: int) -> _Node:
        node, question = _Node(), _question(comparison)
        node.asked, node.settled, node.onward = asked | {question}, settled, {}
        node.name, node.fetch = comparison.left.text, self._fetcher(comparison.left)
        node.form = _PRESENCE if comparison.presence else _VALUE
        if other := comparison.other:
            fetch = self._fetcher(other)
            node.form, node.fetch_other = _PAIR, lambda subject: subject.steps.get(other.text) or fetch(subject)
        elif type(comparison.limit) is float:
            parts = (part for conditions in self._lists for each in conditions for part in each.comparisons)
            limits = {part.limit for part in parts if _question(part) == question and type(part.limit) is float}
            node.form, node.limits, node.bounds = _RANK, limits, _zones(sorted(limits))
        return node


def _zones(limits: list[float]) -> list[float]:
    """The start and end of the narrow zone round each limit. Zones that overlap become one."""
    bounds: list[float] = []
    for limit in limits:
        if bounds and bounds[-1] >= limit - 2 * _NEAR:
            bounds[-1] = limit + 2 * _NEAR
        else:
            bounds += [limit - 2 * _NEAR, limit + 2 * _NEAR]
    return bounds
