"""The trace: one step for each thing that was asked about a subject, linked to the steps it used."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum

from ..kb.conditions import Condition
from ..kb.model import ABSENT, Kind, Term, Value
from ..kb.problems import Location
from ..kb.records import Given, Record
from ..kb.references import Reference
from ..rules.direct import Facts
from ..rules.model import Rule, Topic
from ..rules.resolution import Decision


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


class How(Enum):
    GIVEN = "given"
    DEFAULT = "default"
    MISSING = "missing"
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
class Ruling:
    topic: Topic
    decision: Decision
    asked: list[Step]  # in step with the topic's facts
    result: Step | None = None  # the step whose value the deciding rule takes over

    @property
    def evidence(self) -> Evidence:
        return Evidence(dict(zip(self.topic.facts, self.asked, strict=True)))


@dataclass(slots=True, eq=False)
class Checked:
    """Conditions that were tested without rules: a definition, a guard, or a formula's range."""

    conditions: tuple[Condition, ...]
    evidence: Evidence


@dataclass(slots=True, eq=False)
class Step:
    subject: Subject
    term: Term
    value: Value
    how: How
    operands: tuple[Step, ...] = ()  # what its value is computed from, in the formula's or table's order
    uses: tuple[Step, ...] = ()  # everything it rests on, operands included
    blockers: tuple[Step, ...] = ()  # the unknown steps that leave it unknown
    detail: Given | Ruling | Checked | None = None

    @property
    def present(self) -> bool:
        """What `given(…)` asks."""
        return self.value is not ABSENT and self.how is not How.MISSING and self.how is not How.DEFAULT

    @property
    def ruling(self) -> Ruling | None:
        return self.detail if isinstance(self.detail, Ruling) else None

    @property
    def rules(self) -> tuple[Rule, ...]:
        """The rules that decided it, refused it or keep it open."""
        return self.detail.decision.rules if isinstance(self.detail, Ruling) else ()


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
