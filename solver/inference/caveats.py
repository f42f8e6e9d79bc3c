"""What a result's trace holds that a planner must be told, gathered once for each step and shared by all checks."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from typing import Any, NamedTuple

from flanke.rules.engine.model import REMARKS, Rule

from .evaluator import Evaluator
from .trace import How, Situation, Step, Subject

_GIVEN, _DEFAULT, _WORST = How.GIVEN, How.DEFAULT, How.WORST
_FOUND, _NO_LINK, _LIST = How.FOUND, How.NO_LINK, How.LIST


class Remark(NamedTuple):
    """A rule that fired for a subject, and so has something to say about it."""

    rule: Rule
    subject: Subject

    @property
    def names_something(self) -> bool:
        return any(each.term.type == "text" for each in self.rule.mentions.values())


Caveats = tuple[Step | Remark, ...]


def notes_on(subject: Subject, topic: str, evaluator: Evaluator) -> list[Remark]:
    rules = evaluator.rules.topics[subject.kind.id].get(topic)
    return [Remark(rule, subject) for rule in evaluator.consult(subject, rules).decision.rules] if rules else []


def caveats_of(roots: Iterable[Step], evaluator: Evaluator, givens: list[Step] | None = None) -> Caveats:
    """The remarks on every subject involved, and the steps with a flag, a default, a catalogue or a lesser standing.

    `givens` gets the steps of the project's values that no earlier search has met.
    """
    met = [] if givens is None else givens

    def under(step: Step) -> Caveats:
        # This runs for every step of every check, so it spares the common ones the list that `uses` would make.
        how, record, owner = step.how, step.record, step.subject
        found: Caveats = ()
        steps: Any = owner.steps
        uses: Any  # steps, or their texts in `steps`
        if type(record) is Situation:
            uses = record.uses
            if record.is_notable:
                found = (step,)
        elif how is _LIST:
            uses, steps = record[1:], None
        elif how is _FOUND or how is _NO_LINK:
            uses = ()
        else:
            if how is _GIVEN:
                met.append(step)
                if record.listing is not None or record.inferred:
                    found = (step,)
                record = None
            elif how is _DEFAULT or how is _WORST or ((source := step.term.source) and source.standing != "norm"):
                found = (step,)
            if record is None:
                uses = step.term.operands + step.term.guards
            else:
                uses, steps = step.uses, None
        used: Any
        for used in uses:
            if steps:
                used = steps[used]
            if (own := used.caveats) is None:
                own = () if used.how is _FOUND or used.how is _NO_LINK else under(used)
            if (subject := used.subject) is not owner and subject.remarks != ():
                own = remarks_on(subject, evaluator) + own
            if own and own is not found:
                found = tuple(dict.fromkeys(found + own)) if found else own
        step.caveats = found
        return found

    parts = (remarks_on(it.subject, evaluator) + (under(it) if it.caveats is None else it.caveats) for it in roots)
    return tuple(dict.fromkeys(chain.from_iterable(parts)))


def remarks_on(subject: Subject, evaluator: Evaluator) -> Caveats:
    if subject.remarks is None:
        subject.remarks = tuple(notes_on(subject, REMARKS, evaluator))
    return subject.remarks
