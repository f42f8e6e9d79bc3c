"""The trace: one step for each thing that was asked about a subject, linked to the steps it used.

A subject keeps each step under the reference by which it was asked for. So a step records only how it came about,
and finds the steps that it used there.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, NamedTuple

from flanke.documents.faults import Location
from flanke.kb.terms.logic import ABSENT, UNKNOWN, Truth, Value
from flanke.kb.terms.model import Condition, Kind, Reference, Term
from flanke.kb.terms.records import Given, Record
from flanke.rules.engine.direct import Facts, comparisons_with
from flanke.rules.engine.model import Rule, Topic
from flanke.rules.engine.resolution import Decision, Status


@dataclass(slots=True, eq=False)
class Subject:
    """Something that terms can be asked about: a layer, a path, a check."""

    kind: Kind
    name: str
    at: Location
    record: Record | None = None
    found: dict[str, Value] = field(default_factory=dict)
    links: dict[str, Subject | list[Subject] | None] = field(default_factory=dict)
    place: str = ""  # where a path that belongs to it runs, if that is not its name
    steps: dict[str, Step] = field(default_factory=dict)
    remarks: tuple[Any, ...] | None = None  # kept here by caveats.py
    whole: object = None  # what it is a part of, for its title


StepMaker = Callable[[Subject], "Step"]  # works a step out, and keeps it on the subject


class How(Enum):
    GIVEN = "given"
    DEFAULT = "default"
    MISSING = "missing"
    WORST = "worst_case"  # missing, and tried at its worst plausible value
    FOUND = "graph"
    FORMULA = "formula"
    TABLE = "table"
    DEFINITION = "definition"
    DECISION = "decision"
    LIST = "list"  # one term of several linked subjects
    NOT_APPLICABLE = "not_applicable"
    UNDECIDED_IF_APPLICABLE = "applicability_unknown"
    NO_LINK = "no_link"
    OUT_OF_RANGE = "out_of_range"

    __hash__ = object.__hash__  # Enum's own is written in Python


LACKING = (How.MISSING, How.WORST)
UNSTATED = (*LACKING, How.DEFAULT)


@dataclass(slots=True, eq=False)
class Evidence:
    """The steps that some conditions looked at, by the text of each reference."""

    steps: dict[str, Step]

    @property
    def facts(self) -> Facts:
        values = {text: step.value for text, step in self.steps.items()}
        return Facts(values, {text for text, step in self.steps.items() if step.present})

    def __getitem__(self, reference: Reference) -> Step:
        return self.steps[reference.text]


@dataclass(slots=True, eq=False)
class Situation:
    """What the rules of a topic say for all subjects that answer their questions alike."""

    topic: Topic
    decision: Decision
    fetchers: Mapping[str, StepMaker]  # for each fact of the topic
    basis: tuple[str, ...]
    blockers: tuple[str, ...]
    value: Value
    result: str  # the reference whose value the deciding rule takes over, if any
    fetch_result: StepMaker | None
    asked: tuple[str, ...]  # the facts that were looked at on the way
    uses: tuple[str, ...] = field(init=False)
    is_notable: bool = field(init=False)
    is_bound: bool = field(init=False)

    def __post_init__(self) -> None:
        self.uses = (
            (self.result,) * bool(self.result) + self.basis + (self.topic.term.guards if self.topic.term else ())
        )
        speaking = (*self.decision.rules, *self.decision.exclusions)
        self.is_notable = any(rule.flag or rule.source.standing != "norm" for rule in speaking)
        self.is_bound = self.decision.status is Status.DECIDED and any(rule.bound for rule in self.decision.rules)


class Ruling(NamedTuple):
    subject: Subject
    situation: Situation

    @property
    def topic(self) -> Topic:
        return self.situation.topic

    @property
    def decision(self) -> Decision:
        return self.situation.decision

    @property
    def result(self) -> Step | None:
        return self.subject.steps.get(self.situation.result)

    @property
    def evidence(self) -> Evidence:
        """All the facts of the topic, also those that were not needed to decide."""
        steps, fetchers = self.subject.steps, self.situation.fetchers
        return Evidence({text: steps.get(text) or fetch(self.subject) for text, fetch in fetchers.items()})


@dataclass(slots=True, eq=False)
class Test:
    """Conditions that were tested without rules, up to the first that failed: a definition, a guard, or a range."""

    conditions: tuple[Condition, ...]
    truth: Truth
    asked: tuple[str, ...]


class Checked(NamedTuple):
    conditions: tuple[Condition, ...]
    evidence: Evidence


class Step:
    __slots__ = ("bounds", "caveats", "how", "record", "subject", "term", "value")
    subject: Subject
    term: Term
    value: Value
    how: How
    record: Any  # a Given, a Situation or a Test; for a list, the number of items, the items, and their filters
    caveats: tuple[Any, ...] | None  # kept here by caveats.py
    bounds: tuple[Step, ...] | None  # kept here by bounds.py

    @property
    def present(self) -> bool:
        """What `given(…)` asks."""
        return self.value is not ABSENT and self.how not in UNSTATED

    @property
    def detail(self) -> Given | Ruling | Checked | None:
        record = self.record
        if type(record) is Test:
            return Checked(record.conditions, Evidence({text: self.subject.steps[text] for text in record.asked}))
        return record if type(record) is Given else self.ruling

    @property
    def ruling(self) -> Ruling | None:
        return Ruling(self.subject, self.record) if type(self.record) is Situation else None

    @property
    def rules(self) -> tuple[Rule, ...]:
        """The rules that decided it, refused it or keep it open."""
        return self.record.decision.rules if type(self.record) is Situation else ()

    @property
    def operands(self) -> tuple[Step, ...]:
        """What its value is computed from, in the formula's or table's order."""
        record, steps = self.record, self.subject.steps
        if type(record) is Situation:
            return (steps[record.result],) if record.result else ()
        if self.how is How.LIST:
            return tuple(record[1 : record[0] + 1])
        return tuple([steps[text] for text in self.term.operands]) if self.how in _COMPUTED else ()

    @property
    def uses(self) -> Sequence[Step]:
        """Everything it rests on, operands included."""
        record, how, term = self.record, self.how, self.term
        if type(record) is Situation:
            texts = record.uses
        elif how is _LIST:
            return tuple(record[1:])
        elif type(record) is Test:
            texts = record.asked if how in _STOPPED else term.operands + record.asked + term.guards
        elif how is _NO_LINK or how is _FOUND or not (texts := term.operands + term.guards):
            return ()
        return list(map(self.subject.steps.__getitem__, texts))

    @property
    def blockers(self) -> tuple[Step, ...]:
        """The unknown steps that leave it unknown."""
        record = self.record
        if self.how is How.LIST:
            return tuple([step for step in self.uses if step.value is UNKNOWN])
        if self.value is not UNKNOWN or self.how is How.OUT_OF_RANGE:
            return ()
        if type(record) is Situation and record.decision.status is not Status.DECIDED:
            return tuple([self.subject.steps[text] for text in record.blockers])
        unknown = [step for step in self.operands if step.value is UNKNOWN or step.blockers]
        if isinstance(checked := self.detail, Checked):
            unsure = comparisons_with(None, checked.conditions, checked.evidence.facts)
            asked = (checked.evidence[reference] for part in unsure for reference in part.references)
            unknown += [step for step in asked if step.value is UNKNOWN]
        return tuple(unknown)


def new_step(subject: Subject, term: Term, value: Value, how: How, record: Any = None) -> Step:
    """Python calls a function in two thirds of the time that it takes to reach an `__init__`."""
    step = Step()
    step.subject = subject
    step.term = term
    step.value = value
    step.how = how
    step.record = record
    step.caveats = step.bounds = None
    return step


_LIST, _NO_LINK, _FOUND = How.LIST, How.NO_LINK, How.FOUND
_COMPUTED = frozenset({How.FORMULA, How.TABLE, How.OUT_OF_RANGE})
_STOPPED = frozenset({How.NOT_APPLICABLE, How.UNDECIDED_IF_APPLICABLE})


def walk(roots: Iterable[Step], onward: Callable[[Step], Iterable[Step]] | None = None) -> Iterator[Step]:
    """Each step reachable from the roots, once, depth first. By default it follows what each step uses."""
    seen: set[Step] = set()
    stack = list(roots)[::-1]
    while stack:
        step = stack.pop()
        if step not in seen:
            seen.add(step)
            yield step
            stack.extend(reversed(step.uses if onward is None else list(onward(step))))


def linked_subjects(subjects: list[Subject]) -> set[Subject]:
    """These, and all that their links lead to."""
    found, queue = set(subjects), list(subjects)
    while queue:
        for linked in queue.pop().links.values():
            for each in linked if isinstance(linked, list) else [linked]:
                if each and each not in found:
                    found.add(each)
                    queue.append(each)
    return found
