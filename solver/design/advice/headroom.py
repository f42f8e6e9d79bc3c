"""How far each input of a passing check can go before the check stops passing, or changes its method."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from flanke.building.model import Building, Junction
from flanke.documents.overlays import Place, as_node, node_at, with_value
from flanke.documents.yaml_tree import Items
from flanke.kb.terms.records import Given, input_of
from flanke.solver.design.where_written import place_of
from flanke.solver.inference.trace import Step
from flanke.solver.outcome import PASS, UNDETERMINED, Outcome

from .changes import Edit
from .trials import Outcomes, Trials

_REACH_DB, _REACH_FACTOR = 30.0, 4.0  # how far from its value an input is followed
_BOUND_MISSES = "bound_misses"


class Headroom(NamedTuple):
    input: Step
    last: float  # the last value that changes nothing
    then: str  # the verdict beyond it, or the method that takes over
    bound_misses: bool = False  # it is undetermined beyond, because a bound no longer passes


def headroom(outcome: Outcome, building: Building, trials: Trials, tick: Callable[[], None]) -> list[Headroom]:
    """The tightest come first. An input that changes nothing within reach is left out."""
    steps = building.rules.measures.yardsticks.headroom
    found: list[Headroom] = []
    for step in outcome.steps:
        if (
            isinstance(step.detail, Given)
            and step.term.id in steps
            and (value := number_of(step)) is not None
            and (places := _places(step, building, trials))
        ):
            found += _both_ways(step, value, steps[step.term.id], _Prober(outcome, places, trials, tick))
    return sorted(
        found,
        key=lambda each: (
            each.then == UNDETERMINED and not each.bound_misses,
            abs(each.last / (number_of(each.input) or 1.0) - 1),
        ),
    )


def number_of(step: Step) -> float | None:
    value = step.value[0] if isinstance(step.value, tuple) and len(step.value) == 1 else step.value
    return value if isinstance(value, float) else None


def _places(step: Step, building: Building, trials: Trials) -> list[Place]:
    """The layer of a catalogue entry is the same one in each construction that takes the entry."""
    if step.subject.kind.id != "layer":
        return [place] if (place := _place(step, building, trials)) else []
    return [
        ("constructions", name, "layers", position, step.term.id)
        for name, construction in building.constructions.items()
        for position, layer in enumerate(construction.parts.get("layers", ()))
        if layer is step.subject.record
    ]


def _place(step: Step, building: Building, trials: Trials) -> Place | None:
    subject = step.subject
    if subject.kind.id == "tested_k":
        junction = next(each for each in building.every(Junction) if each.name == subject.name)
        place: Place = ("junctions", junction.name, "tested_k")
        if isinstance(node_at(trials.document, place), Items):
            place += ([*junction.tested.values()].index(subject.record),) if subject.record else ()
        return (*place, step.term.id) if node_at(trials.document, place) else None
    owner = place_of(subject, building, trials.document)
    return (*owner, step.term.id) if owner else None


class _Prober:
    """Tells what changes with another value: the verdict, the method, or nothing."""

    def __init__(self, outcome: Outcome, places: list[Place], trials: Trials, tick: Callable[[], None]) -> None:
        self._outcome, self._places, self._trials, self._tick = outcome, places, trials, tick
        self.can_hasten = all(place[0] in ("constructions", "linings") for place in places)

    def in_project(self, value: float) -> str:
        document = self._trials.document
        for place, node, *_ in self._edits(value):
            document = with_value(document, place, node)
        return self._change_in(self._trials.run(document))

    def in_haste(self, value: float) -> str:
        with self._trials.resized(self._edits(value)) as found:
            return self._change_in(found)

    def _edits(self, value: float) -> list[Edit]:
        return [Edit(place, as_node(value, self._outcome.subject.at)) for place in self._places]

    def _change_in(self, found: Outcomes) -> str:
        self._tick()
        after = (found or {}).get(self._outcome.id)
        if after and after.shortfall is not None:
            return _BOUND_MISSES
        if after is None or after.verdict != PASS:
            return after.verdict if after else UNDETERMINED
        return "" if after.choice("method") == self._outcome.choice("method") else str(after.choice("method"))


def _both_ways(step: Step, value: float, stride: float, prober: _Prober) -> Iterator[Headroom]:
    low, high = input_of(step.term).bounds or (value, value)
    in_db = step.term.unit == "dB"
    ends = (value - _REACH_DB, value + _REACH_DB) if in_db else (value / _REACH_FACTOR, value * _REACH_FACTOR)
    for sign, end in ((-1, max(low, ends[0])), (1, min(high, ends[1]))):
        furthest = int(abs(end - value) / stride)

        def at(count: int, sign: int = sign) -> float:
            return round(value + sign * count * stride, 6)

        good, then = _last_good(furthest, at, prober.in_haste if prober.can_hasten else prober.in_project)
        # Reading may object sooner, as to a wall that no longer fills its gap in the plan.
        if prober.can_hasten and (
            (good and prober.in_project(at(good))) or (then and prober.in_project(at(good + 1)) != then)
        ):
            good, then = _last_good(furthest, at, prober.in_project)
        if then:
            yield Headroom(step, at(good), UNDETERMINED if then == _BOUND_MISSES else then, then == _BOUND_MISSES)


def _last_good(furthest: int, at: Callable[[int], float], what_changes: Callable[[float], str]) -> tuple[int, str]:
    """The number of strides that change nothing, and what the next one changes, if it is within reach."""
    # A trouble spot may lie between good values, so go outwards first and bisect only the last stretch.
    good = 0
    for bad in sorted({max(1, furthest // part) for part in (16, 4, 2, 1)} if furthest else ()):
        if then := what_changes(at(bad)):
            while bad - good > 1:
                middle = (good + bad) // 2
                if found := what_changes(at(middle)):
                    bad, then = middle, found
                else:
                    good = middle
            return good, then
        good = bad
    return good, ""
