"""One check after solving: its figures, and what the trace says about them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Literal, NamedTuple

from flanke.kb.terms.expressions import Formula
from flanke.kb.terms.functions import ENERGY_SUMS
from flanke.kb.terms.logic import DECIMALS, UNKNOWN, Value
from flanke.rules.engine.model import Effect
from flanke.rules.engine.resolution import Status

from .inference.bounds import bounds_under
from .inference.caveats import Caveats, Remark, caveats_of
from .inference.evaluator import Evaluator
from .inference.trace import LACKING, How, Step, Subject, new_step, walk

PASS, FAIL, UNDETERMINED = "pass", "fail", "undetermined"
WORST_FIRST = (FAIL, UNDETERMINED, PASS)
_ROOTS = ("verdict", "value", "limit", "method", "requirement", "quantity")
FIGURES = (*_ROOTS, "is_measured", "judged", "allowance", "margin")
_SAME_ON_EACH_LEVEL = (
    *("kind", "evaluator", "verdict", "is_measured", "statement", "stated"),
    *("value", "margin", "shortfall", "heading"),
)
_Named = Callable[[str], list[Subject]]


class Figures(NamedTuple):
    """All that a check may take over from one that is alike. Nothing here names a part of a building."""

    values: dict[str, Value]
    bounded: frozenset[str]


class Contribution(NamedTuple):
    name: str
    step: Step
    share: float  # of the transmitted energy


class Alternative(NamedTuple):
    """A method that fits the situation but was not chosen, with the value it would give."""

    method: str
    value: Step
    admissible: bool


class Obstacle(NamedTuple):
    """A step that is unknown for a reason of its own, or a bound that does not pass; and the step that needed it."""

    step: Step
    needed_by: Step | None


class Outcome:
    def __init__(self, subject: Subject, evaluator: Evaluator, alike: Figures | None = None) -> None:
        """With the figures of a check that is `alike`, its own steps are worked out only when someone asks for one."""
        self.id, self.kind = subject.name, subject.kind
        self.subject, self.evaluator, self._alike = subject, evaluator, alike
        verdict = self._value("verdict")
        self.verdict = verdict if isinstance(verdict, str) and self["required"].value is True else UNDETERMINED
        if not alike:
            self.roots  # noqa: B018 - now, since a sweep goes on to change the subjects
        self.is_measured = self._value("is_measured") is True
        linked = subject.links.get("statement")
        self.statement = linked.record if isinstance(linked, Subject) and not self.is_measured else None
        self.stated = self.statement is not None and self.verdict == PASS  # by the planner, with nothing calculated

    def __getitem__(self, term: str) -> Step:
        return self.subject.steps.get(term) or self.evaluator.ask(self.subject, term)

    @cached_property
    def roots(self) -> list[Step]:
        return [self[name] for name in (*_ROOTS, "required")]

    @property
    def rooms(self) -> set[str]:
        return rooms_in(self.subject)

    @property
    def is_copy(self) -> bool:
        return self._alike is not None

    def _value(self, term: str) -> Value:
        return self._alike.values[term] if self._alike and term in self._alike.values else self[term].value

    def rests_on_bound(self, term: Literal["judged", "margin"]) -> bool:
        return term in self._alike.bounded if self._alike else self.evaluator.rests_on_bound(self[term])

    def figures(self) -> Figures:
        if self._alike:
            return self._alike
        bounded = frozenset(term for term in ("judged", "margin") if self.evaluator.rests_on_bound(self[term]))
        return Figures({term: self[term].value for term in FIGURES}, bounded)

    def number(self, term: str) -> float | None:
        value = self._value(term)
        return round(value, DECIMALS) + 0.0 if isinstance(value, float) else None

    def choice(self, term: str) -> str | None:
        value = self._value(term)
        return value if isinstance(value, str) else None

    @cached_property
    def value(self) -> float | None:
        return None if self.verdict == UNDETERMINED else self.number("value")

    @cached_property
    def margin(self) -> float | None:
        return None if self.verdict == UNDETERMINED else self.number("margin")

    @property
    def bound(self) -> str | None:
        """The side of the value on which the true one lies. None for an exact value, and for no value."""
        return self.choice("bound") if self.value is not None and self.rests_on_bound("judged") else None

    @cached_property
    def shortfall(self) -> float | None:
        """By how much a result that rests on bounds misses the limit, where only that leaves it undetermined."""
        if self.verdict != UNDETERMINED or self["required"].value is not True:
            return None
        margin = self.number("margin")
        return -margin if margin is not None and margin < 0 and self.rests_on_bound("margin") else None

    @property
    def severity(self) -> tuple[int, float, str]:
        return (
            WORST_FIRST.index(self.verdict),
            math.inf if self.stated else self.margin or -(self.shortfall or 0.0),
            self.id,
        )

    @cached_property
    def heading(self) -> tuple[str, str | None, tuple[str, ...], bool]:
        """What the check is about: its kind, requirement and separating constructions, and whether it lacks a value."""
        links = self.subject.links
        linked = links.get("part") or links.get("wall") or links.get("parts") or []
        built = (part.links["construction"] for part in (linked if isinstance(linked, list) else [linked]))
        names = tuple(sorted({each.name for each in built if isinstance(each, Subject)}))
        return self.subject.kind.id, self.choice("requirement"), names, self.verdict == UNDETERMINED or self.stated

    @cached_property
    def extras(self) -> dict[str, Step]:
        """The figures that stand beside the result, where they are known."""
        terms = [name for name in ("standardized_value", "tsm") if name in self.subject.kind.terms]
        steps = (self[name] for name in terms + ["rounded_forecast", "difference"] * self.is_measured)
        return {step.term.id: step for step in steps if isinstance(step.value, float)}

    @cached_property
    def steps(self) -> list[Step]:
        """Everything the result rests on."""
        return list(walk([*self.roots, *self.extras.values()]))

    @cached_property
    def _digest(self) -> tuple[Caveats, list[Step]]:
        # A standardized value that is judged is among the roots. Otherwise it only informs, and calls for no note.
        beside, givens = [step for name, step in self.extras.items() if name != "standardized_value"], list[Step]()
        return caveats_of([*self.roots, *beside], self.evaluator, givens), givens

    @property
    def givens_met(self) -> list[Step]:
        """Some of the project's values that it rests on: those that no other check's search for caveats met before."""
        givens = list(self._digest[1])
        caveats_of(self.extras.values(), self.evaluator, givens)
        return givens

    @cached_property
    def notable(self) -> list[Step]:
        """The steps that may call for a note."""
        return [each for each in self._digest[0] if isinstance(each, Step)]

    @cached_property
    def statements(self) -> list[Remark]:
        """The deciding rules that carry a flag, and the remarks on every subject involved."""
        flagged = [
            Remark(rule, step.subject)
            for step in self.notable
            if (ruling := step.ruling) and ruling.decision.status is Status.DECIDED
            for rule in ruling.decision.rules
            if rule.flag
        ]
        return flagged + [each for each in self._digest[0] if isinstance(each, Remark)]

    @cached_property
    def obstacles(self) -> list[Obstacle]:
        if self.verdict != UNDETERMINED:
            return []
        if self.shortfall is not None:
            return [Obstacle(step, None) for step in bounds_under(self["margin"])]
        roots = [self[name] for name in ("required", "limit", "value") if not _known(self[name].value)]
        steps = list(walk(roots or [self["verdict"]], lambda step: step.blockers))
        if self.statement:
            # The statement stands in for the method, so only what it cannot settle is left.
            onward = walk([self["required"], self["limit"], self["verdict"]], lambda step: step.blockers)
            steps = [step for step in onward if step.value is UNKNOWN and step is not self["method"]]
        needed_by = {blocker: step for step in reversed(steps) for blocker in step.blockers}
        return [Obstacle(step, needed_by.get(step)) for step in steps if not step.blockers]

    @cached_property
    def contributions(self) -> list[Contribution]:
        """The paths of the energy sum behind the result, strongest first. Some methods have none."""
        own = walk([self["predicted"]], lambda step: step.operands if step.subject is self.subject else ())
        total = next((step for step in own if step.subject is self.subject and _sum_in(step)), None)
        if total is None or not isinstance(total.value, float) or self.subject.links.get("hops"):
            return []
        sign = ENERGY_SUMS[_sum_in(total)]
        return strongest_first(
            Contribution(name, step, math.pow(10, sign * (step.value - total.value) / 10))
            for name, step in _summands(total)
            if isinstance(step.value, float)
        )

    @cached_property
    def alternatives(self) -> list[Alternative]:
        method = self["method"]
        if not (ruling := method.ruling) or ruling.decision.status is not Status.DECIDED:
            return []
        fired = [rule for rule, truth in zip(ruling.topic.rules, ruling.decision.truths, strict=True) if truth]
        offered = {str(rule.outcome) for rule in fired if rule.effect is Effect.CONCLUDE and not rule.fallback}
        excluded = {rule.outcome for rule in ruling.decision.exclusions}
        alternatives = []
        for other in sorted(offered - {method.value}):
            twin = replace(self.subject, steps={}, remarks=None)
            twin.steps["method"] = new_step(twin, method.term, other, How.FOUND)
            alternatives.append(Alternative(other, self.evaluator.ask(twin, "rounded_forecast"), other not in excluded))
        return alternatives


class RepeatedOutcome(Outcome):
    """A check on a level that repeats a solved one. Even its subject is made only when someone asks."""

    def __init__(self, name: str, original: Outcome, known: dict[str, object], candidates: _Named) -> None:
        self.__dict__.update(known)
        self.id, self.original, self._candidates = name, original, candidates

    @classmethod
    def each_of(cls, names: Iterable[str], original: Outcome, candidates: _Named) -> list[Outcome]:
        known = {name: getattr(original, name) for name in _SAME_ON_EACH_LEVEL} | {"_alike": original.figures()}
        return [cls(name, original, known, candidates) for name in names]

    @cached_property
    def subject(self) -> Subject:  # type: ignore[override]
        return self._candidates(self.id)[self._candidates(self.original.id).index(self.original.subject)]

    @property
    def rooms(self) -> set[str]:
        return set(self.id.split("/")[1:])


def strongest_first(paths: Iterable[Contribution]) -> list[Contribution]:
    return sorted(paths, key=lambda each: (-round(each.share, DECIMALS), each.name))


def rooms_in(check: Subject) -> set[str]:
    linked = (check.links.get(name) for name in ("first", "second", "room"))
    return {each.name for each in linked if isinstance(each, Subject)}


def input_that_settles(obstacle: Step, evaluator: Evaluator) -> Step | None:
    """The key to ask for: the one that is missing, or the one that replaces a range or a bound."""
    if obstacle.how is How.OUT_OF_RANGE:
        way_out = obstacle.term.settled_by
    else:
        way_out = next((rule.settled_by for rule in obstacle.rules if rule.settled_by), None)
    step = evaluator.follow(obstacle.subject, way_out) if way_out else obstacle
    return step if step.how in LACKING else None


def _known(value: Value) -> bool:
    return isinstance(value, float | bool)


def _sum_in(step: Step) -> str:
    origin = step.term.origin
    function = origin.expression.function if isinstance(origin, Formula) else ""
    return function if function in ENERGY_SUMS and step.how is How.FORMULA else ""


def _summands(step: Step) -> Iterator[tuple[str, Step]]:
    """Opens lists and nested sums. A summand is named after the path that its term stands for, or else its subject."""
    chain = [step]
    while (ruling := chain[-1].ruling) and ruling.result:
        chain.append(ruling.result)
    if chain[-1].how is How.LIST or _sum_in(chain[-1]):
        for operand in chain[-1].operands:
            yield from _summands(operand)
    else:
        path = next((link.term.path for link in chain if link.term.path), "")
        yield f"{step.subject.place or step.subject.name}/{path}" if path else step.subject.name, step
