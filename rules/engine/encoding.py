"""Turns a subject's facts into small integers that keep exactly what a topic's rules can tell apart.

A number becomes its rank among the topic's limits. This spares durable-rules the floats, strings and nulls that it
mishandles, and it leaves each topic a finite set of situations, so that every one is matched only once.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from flanke.kb.terms.logic import ABSENT, DECIMALS, UNKNOWN, Value
from flanke.kb.terms.model import Comparison

from .model import Topic

ABSENT_CODE, UNKNOWN_CODE = -1, -2  # and below that, the other ways in which two values can be unknown
_BELOW, _EQUAL, _ABOVE = 0, 1, 2


@dataclass(slots=True)
class Probe:
    """One question that conditions put to the facts at positions `left` and `right`."""

    left: int
    right: int | None
    presence: bool
    limits: list[float] = field(default_factory=list)
    options: dict[Value, int] = field(default_factory=dict)

    def code(self, value: Value) -> int:
        if type(value) is float:
            value = round(value, DECIMALS)
            below = bisect_left(self.limits, value)
            return 2 * below + (below < len(self.limits) and self.limits[below] == value)
        if value is UNKNOWN:
            return UNKNOWN_CODE
        return ABSENT_CODE if value is ABSENT else self.options.get(value, len(self.options))


def order(left: Any, right: Any) -> int:
    if left is ABSENT or right is ABSENT:
        return ABSENT_CODE
    if left is UNKNOWN or right is UNKNOWN:
        return UNKNOWN_CODE - (left is UNKNOWN) - 2 * (right is UNKNOWN)
    if type(left) is float and 0 < abs(left - right) < 1:  # rounding is slow, and changes no other order
        left, right = round(left, DECIMALS), round(right, DECIMALS)
    return _EQUAL if left == right else _BELOW if left < right else _ABOVE


class Encoder:
    def __init__(self, topic: Topic) -> None:
        positions = {text: position for position, text in enumerate(topic.facts)}
        numbered: dict[tuple[int, int | None, bool], int] = {}
        self.probes: list[Probe] = []
        self.probe_of: dict[Comparison, int] = {}
        for part in (part for rule in topic.rules for each in rule.conditions for part in each.comparisons):
            question = (positions[part.left.text], positions[part.other.text] if part.other else None, part.presence)
            if question not in numbered:
                numbered[question] = len(self.probes)
                self.probes.append(Probe(*question))
            self.probe_of[part] = numbered[question]
            probe = self.probes[numbered[question]]
            for limit in part.limit if isinstance(part.limit, tuple) else (part.limit,):
                if type(limit) is float:
                    probe.limits = sorted({*probe.limits, round(limit, DECIMALS)})
                else:
                    probe.options.setdefault(limit, len(probe.options))

    def encode(self, values: Sequence[Value], present: Sequence[bool]) -> tuple[int, ...]:
        """Both arguments follow the order of the topic's facts."""
        return tuple(
            [
                probe.code(present[probe.left] if probe.presence else values[probe.left])
                if probe.right is None
                else order(values[probe.left], values[probe.right])
                for probe in self.probes
            ]
        )

    def limit_codes(self, comparison: Comparison) -> list[int]:
        if comparison.other:
            return [_EQUAL]
        probe, limit = self.probes[self.probe_of[comparison]], comparison.limit
        return [probe.code(each) for each in (limit if isinstance(limit, tuple) else (limit,))]
