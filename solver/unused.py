"""Finds the values of a project that no step used."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from flanke.building.model import Building, Component, Junction, Room
from flanke.documents.faults import Location
from flanke.kb.terms.logic import Value
from flanke.kb.terms.model import Kind, Term
from flanke.kb.terms.records import Given, Record, input_of
from flanke.rules.engine.model import FINDINGS, REMARKS

from .inference.evaluator import Evaluator
from .inference.trace import How, Step, Subject, walk
from .outcome import Outcome, RepeatedOutcome
from .solve import Solution

_Key = tuple[Location, str, Value]  # one line of a plan gives the same value to many parts
_GIVEN = How.GIVEN
_ROOMS_TRIED = 3
_UNUSED_AS_A_WHOLE = ("construction", "lining", "statement")


class Unused(NamedTuple):
    at: Location
    owner: Record
    term: Term | None  # None where nothing of the owner is used
    value: Value | None


def unused_values(solution: Solution) -> list[Unused]:
    """The search ends once every value has turned up, which mostly takes only a first look at some checks."""
    # A level that repeats another has its values from the same lines.
    outcomes = [each for each in solution.outcomes if not isinstance(each, RepeatedOutcome)]
    # Without a plan, each line is of one part only, and so nearly every check has to be looked at.
    met = (step for each in outcomes if not solution.building.levels for step in each.givens_met)
    doubts = _Doubts(solution.building, {(step.record.at, step.term.id, step.value) for step in met})
    stated = (outcome.statement.values["case"] for outcome in solution.outcomes if outcome.statement)
    doubts.settle((given.at, "case", given.value) for given in stated)
    for search in (_first_look, _thorough, _in_copies):
        for steps in search(solution, outcomes, doubts):
            doubts.settle((step.record.at, step.term.id, step.value) for step in steps)
            if not doubts.open:
                return doubts.left()
    for joined, pieces in solution.parts.flanks.pieces.items():
        keys = [key for key, given in joined.values.items() if (given.at, key, given.value) in doubts.used]
        doubts.of_pieces |= {(it.at, key, it.value) for each in pieces for key in keys if (it := each.values.get(key))}
    return doubts.left()


class _Doubts:
    """Each is a value that would be listed, or all the values of something that would be listed as a whole."""

    def __init__(self, building: Building, used: set[_Key]) -> None:
        self._kinds = building.rules.knowledge.kinds
        self.used, self.of_pieces = used, set[_Key]()
        self.open: dict[tuple[_Key, ...], list[str]] = {}  # with the rooms near it
        self._owners: dict[Record, list[tuple[_Key, ...]]] = {}
        listable = {name: _listable(kind) for name, kind in self._kinds.items()}
        built = _built_in(building)
        for owner, rooms in _owners(building):
            own: list[tuple[_Key, ...]] = [
                ((given.at, key, given.value),)
                for record in _with_parts(owner)
                for key, given in record.values.items()
                if _is_typed(given) and key in listable[record.kind]
            ]
            if owner.kind in _UNUSED_AS_A_WHOLE and (values := _values_of(owner)):
                own.append(tuple([(given.at, key, given.value) for _, key, given in values]))
            if own := list(filter(used.isdisjoint, own)):
                self._owners[owner] = own
            # What is built nowhere is used nowhere, and calls for no search.
            for doubt in own if owner.kind not in ("construction", "lining") or owner in built else ():
                self.open.setdefault(doubt, []).extend(rooms)
        self._settled_by: dict[_Key, list[tuple[_Key, ...]]] = defaultdict(list)
        for doubt in self.open:
            for each in doubt:
                self._settled_by[each].append(doubt)

    def settle(self, keys: Iterable[_Key]) -> None:
        for key in keys:
            self.used.add(key)
            for doubt in self._settled_by.pop(key, ()):
                self.open.pop(doubt, None)

    def left(self) -> list[Unused]:
        used, distinct = self.used | self.of_pieces, dict[object, Unused]()
        owners = (owner for owner, own in self._owners.items() if any(map(used.isdisjoint, own)))
        for each in (each for owner in owners for each in _idle(owner, used, self._kinds)):
            distinct.setdefault((each.at, each.term.id, each.value) if each.term else (each.at, each.owner.name), each)
        return sorted(distinct.values(), key=lambda each: each.at)


def _idle(owner: Record, used: set[_Key], kinds: Mapping[str, Kind]) -> list[Unused]:
    values = _values_of(owner)
    idle = [each for each in values if (each[2].at, each[1], each[2].value) not in used]
    if values and len(idle) == len(values) and owner.kind in _UNUSED_AS_A_WHOLE:
        return [Unused(owner.at, owner, None, None)]
    return [
        Unused(given.at, record, kinds[record.kind].inputs[key], given.value)
        for record, key, given in idle
        if _is_typed(given) and key in _listable(kinds[record.kind])
    ]


def _listable(kind: Kind) -> set[str]:
    return {key for key, term in kind.inputs.items() if not (input_of(term).informative or input_of(term).required)}


def _is_typed(given: Given) -> bool:
    return given.derivation is None and given.listing is None


def _owners(building: Building) -> Iterator[tuple[Record, Sequence[str]]]:
    """With the rooms at each. The parts of a repeated storey share their values with those of its first level."""
    general = (*building.constructions.values(), *building.linings.values(), *building.per_check.values())
    yield from ((each, ()) for each in (building.settings, *general))
    yield from ((each.record, [each.name]) for each in building.every(Room))
    seen: set[int] = set()
    parts: list[Component | Junction] = [*building.every(Component), *building.every(Junction)]
    for part in parts:
        if (values := part.record.values) and id(values) in seen:
            continue
        seen.add(id(values))
        if isinstance(part, Component):
            yield part.record, part.sides
        else:
            yield from ((each, part.arms[0].sides) for each in (part.record, *part.tested.values()))
    yield from ((each.record, [each.room.name]) for each in building.stairs)
    yield from ((each.record, ()) for each in building.services)
    yield from ((each.record, ()) for each in building.statements)


def _built_in(building: Building) -> set[Record | None]:
    """The constructions and linings of its parts, and those that share a line of the project with one."""
    components = building.every(Component)
    built: set[Record | None] = {arm.construction for each in building.every(Junction) for arm in each.arms}
    built.update(it for each in components for it in (each.construction, each.covering, *each.linings.values()))
    built.update(each.lining for each in building.stairs)
    built.update([leaf for each in built if each for leaf in each.parts.get("leaves", ())])
    spare = {*building.constructions.values(), *building.linings.values()} - built
    lines = {given.at for each in built if each for _, _, given in _values_of(each)} if spare else set()
    return built | {each for each in spare if any(given.at in lines for _, _, given in _values_of(each))}


def _with_parts(record: Record) -> list[Record]:
    return [record, *(part for key, parts in record.parts.items() if key != "leaves" for part in parts)]


def _values_of(owner: Record) -> list[tuple[Record, str, Given]]:
    return [(record, key, given) for record in _with_parts(owner) for key, given in record.values.items()]


def _first_look(solution: Solution, outcomes: list[Outcome], doubts: _Doubts) -> Iterator[Iterable[Step]]:
    """What the search for caveats meets anyway, and one check of each kind near each value of a plan."""
    near: dict[str, dict[str, Outcome]] = defaultdict(dict)
    for outcome in outcomes if solution.building.levels else ():
        for room in outcome.rooms:
            near[room].setdefault(outcome.kind.id, outcome)

    def near_doubts() -> Iterator[Outcome]:
        for doubt, rooms in list(doubts.open.items()) if near else ():
            yield from (it for room in rooms[:_ROOMS_TRIED] for it in near[room].values() if doubt in doubts.open)

    yield from (filter(_is_given, walk([each["required"]])) for each in near_doubts())
    solved = [each for each in outcomes if not each.is_copy]
    yield from (each.givens_met for each in ({each.heading: each for each in solved}.values() if near else ()))
    yield from (each.givens_met for each in near_doubts())
    yield from (each.givens_met for each in solved if near)
    yield filter(_is_given, walk(solution.not_checked.distinct()))


def _thorough(solution: Solution, outcomes: list[Outcome], _: _Doubts) -> Iterator[Iterable[Step]]:
    """All that a finding, the reason for a missing check or a result with a trace of its own rests on."""
    search = _Search(solution.evaluator, unremarked=(each.subject for each in outcomes if each.is_copy))
    repeated = {each.id for each in solution.outcomes}.difference(each.id for each in outcomes)
    subjects = (each.subject for each in solution.findings if each.subject.name not in repeated)
    yield search.add(step for each in subjects for step in search.behind_notes(each, FINDINGS))
    yield from (search.under(each) for each in outcomes if not each.is_copy)
    yield search.add(solution.not_checked.distinct())


def _in_copies(solution: Solution, outcomes: list[Outcome], doubts: _Doubts) -> Iterator[Iterable[Step]]:
    """A copy uses the same keys as its model does, with the same values. Only the lines can differ."""
    evaluator, copies = solution.evaluator, defaultdict[Outcome, list[Outcome]](list)
    if not any(each.is_copy for each in outcomes):
        return
    models, search = solution.models.prepare(outcomes), _Search(evaluator)
    for outcome in outcomes:
        if outcome.is_copy:
            copies[models.of(outcome)].append(outcome)
    yield from (search.under(model) for model in copies if model.is_copy)
    keys = {key for doubt in doubts.open for key in doubt}
    for joined, pieces in solution.parts.flanks.pieces.items():
        waiting = {key for each in pieces for key, it in each.values.items() if (it.at, key, it.value) in keys}
        keys |= {(it.at, key, it.value) for key in waiting if (it := joined.values.get(key))}
    if not (wanted := {_sort_of(*key) for key in keys} & {_sort_of(*key) for key in doubts.used}):
        return
    for model, alike in copies.items():
        if alike == [model]:
            continue
        steps = [it for it in _Search(evaluator).under(model) if _sort_of(it.record.at, it.term.id, it.value) in wanted]
        routes = models.routes(model, [each.subject for each in steps])
        for copy in alike if steps else ():
            if (others := routes.follow(copy.subject)) is None:
                yield search.under(copy)
            else:
                yield filter(_is_given, (evaluator.ask(others[each.subject], each.term.id) for each in steps))


def _sort_of(_: Location, key: str, value: Value) -> tuple[str, Value]:
    """Texts may differ between checks that are alike."""
    return key, "" if isinstance(value, str) else value


def _is_given(step: Step) -> bool:
    return step.how is _GIVEN


class _Search:
    """Gathers the given values under some steps, and under the notes on their subjects. Each is given out once."""

    def __init__(self, evaluator: Evaluator, unremarked: Iterable[Subject] = ()) -> None:
        self._evaluator = evaluator
        self._seen, self._subjects = set[Step](), set(unremarked)

    def behind_notes(self, subject: Subject, topic: str) -> list[Step]:
        if not (rules := self._evaluator.rules.topics[subject.kind.id].get(topic)):
            return []
        return [subject.steps[text] for text in self._evaluator.consult(subject, rules).situation.asked]

    def under(self, outcome: Outcome) -> list[Step]:
        return self.add((*outcome.roots, *outcome.extras.values()))

    def add(self, roots: Iterable[Step]) -> list[Step]:
        seen, subjects, givens = self._seen, self._subjects, []
        stack = [step for step in roots if step not in seen]
        seen.update(stack)
        while stack:
            step = stack.pop()
            if step.how is _GIVEN:
                givens.append(step)
            onward = step.uses
            if step.subject not in subjects:
                subjects.add(step.subject)
                onward = [*onward, *self.behind_notes(step.subject, REMARKS)]
            for each in onward:
                if each not in seen:
                    seen.add(each)
                    stack.append(each)
        return givens
