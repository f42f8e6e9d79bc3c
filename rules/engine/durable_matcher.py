"""Compiles a topic to a durable-rules ruleset and matches facts against it.

One ruleset fires the rules whose conditions all hold. Where a fact is unknown, a second one fires those of which a
condition fails. An unknown fact is not asserted and matches in neither, which gives the third truth value.
"""

from __future__ import annotations

import json
import threading
from collections.abc import Callable, Sequence
from functools import cache, cached_property
from typing import Any

from durable.engine import MessageNotHandledException, Ruleset

from flanke.kb.terms.logic import OPPOSITE, Truth
from flanke.kb.terms.model import Comparison

from .encoding import ABSENT_CODE, UNKNOWN_CODE, Encoder
from .model import Rule, Topic

Pattern = dict[str, Any]
Match = Callable[[dict[str, int]], set[str]]  # from a fact to the names of the rules that it fires
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "!=": "$neq", "not in": "$neq"}
_STATE = "subject"
# Rulesets are shared between projects, and the C engine is not thread-safe.
_LOCK = threading.Lock()


def _joined(connective: str, patterns: list[Pattern]) -> Pattern:
    if len(patterns) == 1:
        return patterns[0]
    return {connective: [part for pattern in patterns for part in pattern.get(connective, [pattern])]}


def _holds(comparison: Comparison, op: str, encoder: Encoder) -> Pattern:
    name = f"f{encoder.probe_of[comparison]}"
    codes = encoder.limit_codes(comparison)
    if op in _OPERATORS:
        return _joined("$and", [{_OPERATORS[op]: {name: code}} for code in codes])
    return _joined("$or", [{name: code} for code in codes])


def _fails(comparison: Comparison, encoder: Encoder) -> Pattern:
    absent = {f"absent{encoder.probe_of[comparison]}": 1}
    return _joined("$or", [_holds(comparison, OPPOSITE[comparison.op], encoder), absent])


def _rule_holds(rule: Rule, encoder: Encoder) -> Pattern:
    alternatives = ([_holds(part, part.op, encoder) for part in each.comparisons] for each in rule.conditions)
    return _joined("$and", [_joined("$or", each) for each in alternatives])


def _rule_fails(rule: Rule, encoder: Encoder) -> Pattern:
    alternatives = ([_fails(part, encoder) for part in each.comparisons] for each in rule.conditions)
    return _joined("$or", [_joined("$and", each) for each in alternatives])


class DurableMatcher:
    def __init__(self, topic: Topic, encoder: Encoder) -> None:
        self._rules, self._encoder = topic.rules, encoder
        self._holding = self._ruleset(_rule_holds)

    @cached_property
    def _failing(self) -> Match:
        return self._ruleset(_rule_fails)

    def _ruleset(self, pattern_of: Callable[[Rule, Encoder], Pattern]) -> Match:
        rules = enumerate(self._rules)
        patterns = {f"rule{position}": pattern_of(rule, self._encoder) for position, rule in rules if rule.conditions}
        return _shared_ruleset(json.dumps(patterns)) if patterns else lambda fact: set()

    def match(self, codes: Sequence[int]) -> tuple[Truth, ...]:
        """For each rule of the topic, whether it fires."""
        fact = {f"f{probe}": code for probe, code in enumerate(codes) if code >= 0}
        holding, failing = self._holding(fact), None
        if any(code <= UNKNOWN_CODE for code in codes):
            absent = {f"absent{probe}": 1 for probe, code in enumerate(codes) if code == ABSENT_CODE}
            failing = self._failing(fact | absent)
        truths: list[Truth] = []
        for position, rule in enumerate(self._rules):
            holds = not rule.conditions or f"rule{position}" in holding
            truths.append(holds if holds or failing is None or f"rule{position}" in failing else None)
        return tuple(truths)


@cache
def _shared_ruleset(patterns: str) -> Match:
    """durable-rules never frees a ruleset, so topics that compile to the same patterns share one."""
    fired: set[str] = set()

    def recorder(name: str) -> Callable[[object], None]:
        return lambda closure: fired.add(name)

    definition = {name: {"all": [{"m": each}], "run": recorder(name)} for name, each in json.loads(patterns).items()}
    ruleset = Ruleset("flanke", None, definition)  # without a Host, which would start timer threads

    def run(fact: dict[str, int]) -> set[str]:
        errors: list[object] = []
        with _LOCK:
            fired.clear()
            try:
                state = ruleset.assert_fact({"sid": _STATE, **fact})
            except MessageNotHandledException:
                return set()
            ruleset.do_actions(state, lambda error, _: errors.append(error))
            ruleset.delete_state(_STATE)
            if any(errors):
                raise RuntimeError(f"durable-rules failed: {errors}")
            return set(fired)

    return run
