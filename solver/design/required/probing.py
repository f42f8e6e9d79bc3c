"""Tries steps of the open values on single checks, working out again only what can depend on them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from flanke.documents.overlays import as_node
from flanke.kb.terms.model import Term
from flanke.kb.terms.records import Given, Record
from flanke.kb.terms.typed_values import read_value
from flanke.solver.design.revision import downstream
from flanke.solver.inference.evaluator import Evaluator
from flanke.solver.inference.likeness import Likeness
from flanke.solver.inference.sights import Sight
from flanke.solver.inference.trace import How, Step, Subject
from flanke.solver.outcome import FIGURES, PASS, Outcome
from flanke.solver.repeats import sights_of
from flanke.solver.solve import Solution

from .open_values import OpenValue

Steps = Mapping[OpenValue, int]  # the place of each value among its steps; one that is not named stays open
_NONE: frozenset[OpenValue] = frozenset()


class Reading(NamedTuple):
    outcome: Outcome
    values: frozenset[OpenValue]  # also those of which a rule only asks whether they are given
    operands: frozenset[OpenValue]  # those that its margin is calculated from


class _AlikeInOpenValues(Likeness):
    """Two windows that have the same value now will not keep it, unless one open value stands for both."""

    def __init__(self, evaluator: Evaluator, owners: Mapping[tuple[Record, Term], OpenValue]) -> None:
        super().__init__(evaluator, {})
        self._open: dict[Record | None, dict[str, OpenValue]] = defaultdict(dict)
        for (record, term), value in owners.items():
            self._open[record][term.id] = value

    def mark(self, subject: Subject, sight: Sight) -> object:
        mark = super().mark(subject, sight)
        if own := self._open.get(subject.record):
            mark = self._known[sight][subject] = mark, *map(own.get, sight.inputs)
        return mark


class Probe:
    """Takes a solution over, and changes it in place. An outcome holds only until other steps are tried."""

    def __init__(self, solution: Solution, values: Iterable[OpenValue]) -> None:
        self.values = list(values)
        self._evaluator, rules = solution.evaluator, solution.building.rules
        self._stale = stale = downstream(rules, {each.entry.term for each in self.values})
        self._texts: dict[str, set[str]] = {}
        self._ways: dict[str, set[tuple[str, ...]]] = {}
        for name, kind in rules.knowledge.kinds.items():
            references = [each for each in kind.references.values() if not stale.isdisjoint(each.needs)]
            own = {key for key, term in kind.terms.items() if term in stale}
            self._texts[name] = own | {each.text for each in references}
            self._ways[name] = {tuple(hop.link for hop in each.hops) for each in references if each.hops}
        self._owners = {(record, each.entry.term): each for each in self.values for record in each.sites}
        self._set: dict[OpenValue, int | None] = {}
        self._reach: dict[Subject, set[Subject]] = {}
        self._read: dict[tuple[Step, str], frozenset[OpenValue]] = {}

    def readings(self, checks: Iterable[Subject]) -> list[Reading]:
        """Ask this first, of every check that will be tried. Of checks that are alike, only one is worked out.

        Telling them apart also makes every link that their figures can rest on, while the values are still as read.
        """
        assert not self._set
        likeness, sights = _AlikeInOpenValues(self._evaluator, self._owners), sights_of(self._evaluator)
        first: dict[object, Reading] = {}
        readings = []
        for check in checks:
            if alike := first.get(mark := likeness.mark(check, sights.of(check.kind, FIGURES))):
                readings.append(alike._replace(outcome=Outcome(check, self._evaluator, alike.outcome.figures())))
            else:
                outcome = Outcome(check, self._evaluator)
                read = self._under(outcome["verdict"], "uses") | self._under(outcome["margin"], "uses")
                first[mark] = Reading(outcome, read, self._under(outcome["margin"], "operands"))
                readings.append(first[mark])
        return readings

    def outcome(self, check: Subject, values: Iterable[OpenValue], steps: Steps) -> Outcome:
        """`values` are those that the check reads."""
        self._put(values, steps)
        if check not in self._reach:
            self._reach[check] = self._reached(check)
        self._forget(self._reach[check])
        return Outcome(check, self._evaluator)

    def _under(self, step: Step, way: Literal["uses", "operands"]) -> frozenset[OpenValue]:
        if step.term not in self._stale and step.how is not How.LIST:
            return _NONE
        if (found := self._read.get((step, way))) is None:
            record = step.subject.record
            own = self._owners.get((record, step.term)) if record else None
            found = frozenset([own]) if own else _NONE
            for used in getattr(step, way):
                if not (more := self._under(used, way)) <= found:
                    found = found | more
            self._read[step, way] = found
        return found

    def _put(self, values: Iterable[OpenValue], steps: Steps) -> None:
        for value in values:
            if self._set.get(value, -1) == (step := steps.get(value)):
                continue
            self._set[value], term = step, value.entry.term
            for record in value.sites:
                # A new mapping, as an entry of the catalogue shares its own with every project.
                record.values = {key: given for key, given in record.values.items() if key != term.id}
                if step is not None:
                    number = read_value(as_node(value.entry.steps[step], record.at), term)
                    record.values[term.id] = Given(number, record.at)

    def _forget(self, subjects: Iterable[Subject]) -> None:
        self._read.clear()
        for subject in subjects:
            steps = subject.steps
            for text in self._texts[subject.kind.id].intersection(steps):
                del steps[text]

    def _reached(self, check: Subject) -> set[Subject]:
        """The subjects that the check can ask anything that depends on an open value, whichever rules fire."""
        found, queue = {check}, [check]
        while queue:
            start = queue.pop()
            for way in self._ways[start.kind.id]:
                subjects = [start]
                for link in way:
                    linked = (subject.links.get(link) for subject in subjects)
                    subjects = [it for each in linked if each for it in (each if isinstance(each, list) else [each])]
                    fresh = set(subjects) - found
                    found |= fresh
                    queue += fresh
        return found


def reserve(outcome: Outcome) -> float | None:
    """The margin, also where a bound falls short. It is negative unless the check passes; None if there is none."""
    margin = outcome.number("margin")
    if outcome.verdict == PASS:
        return max(margin or 0.0, 0.0)
    return margin if margin is not None and margin < 0 else None
