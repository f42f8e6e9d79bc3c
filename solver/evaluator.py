"""Answers a question about a subject by chaining backwards through rules and formulas, and records each step."""

from __future__ import annotations

from ..kb.conditions import Condition, Truth
from ..kb.model import ABSENT, UNKNOWN, Decided, Definition, Formula, Found, Input, Term, Value
from ..kb.references import Reference
from ..kb.tables import OffTheTable, Table
from ..rules.direct import comparisons_with
from ..rules.engine import RuleBase
from ..rules.model import Topic
from ..rules.resolution import Status
from .trace import Checked, Evidence, How, Ruling, Step, Subject


class Evaluator:
    def __init__(self, rules: RuleBase) -> None:
        self.rules = rules

    def ask(self, subject: Subject, name: str) -> Step:
        step = subject.steps.get(name)
        if step is None:
            term = subject.kind.terms[name]
            step = subject.steps[name] = self._guarded(subject, term) if term.applies_if else self._find(subject, term)
        return step

    def follow(self, subject: Subject, reference: Reference) -> Step:
        if reference.many:
            return self._gather(subject, reference)
        reached = subject
        for hop in reference.hops:
            linked = reached.links.get(hop.link)
            if type(linked) is not Subject:
                return Step(reached, reference.term, ABSENT, How.NO_LINK)
            reached = linked
        return reached.steps.get(reference.term.id) or self.ask(reached, reference.term.id)

    def consult(self, subject: Subject, topic: Topic) -> Ruling:
        decider = self.rules.decider(topic)
        asked = [self.follow(subject, fact) for fact in decider.facts]
        return Ruling(topic, decider.decide([step.value for step in asked], [step.present for step in asked]), asked)

    def _gather(self, subject: Subject, reference: Reference) -> Step:
        reached: list[Subject | None] = [subject]
        filters: list[Step] = []
        for link, only in reference.hops:
            onward: list[Subject | None] = []
            for each in reached:
                linked = each.links.get(link) if each else None
                if isinstance(linked, list):
                    onward += linked
                elif each is None or not each.kind.links[link].many:
                    onward.append(linked)
            if only:
                tests = [self.ask(each, only) for each in onward if each]
                filters += tests
                onward = [test.subject for test in tests if test.value is True]
            reached = onward
        term = reference.term
        items = tuple(
            [self.ask(each, term.id) if each else Step(subject, term, ABSENT, How.NO_LINK) for each in reached]
        )
        unsure = tuple([test for test in filters if test.value is UNKNOWN])
        values = tuple([step.value for step in items + unsure])
        blockers = tuple([step for step in items if step.value is UNKNOWN]) + unsure
        return Step(subject, term, values, How.LIST, items, (*items, *filters), blockers)

    def _test(self, subject: Subject, conditions: tuple[Condition, ...]) -> tuple[Truth, Checked]:
        """Stops at the first condition that fails, so that later ones may rely on earlier ones."""
        steps: dict[str, Step] = {}
        truth: Truth = True
        for count, condition in enumerate(conditions, 1):
            for comparison in condition.comparisons:
                for reference in comparison.references:
                    steps[reference.text] = self.follow(subject, reference)
            holds = condition.truth(lambda each: steps[each.text].value, lambda each: steps[each.text].present)
            if holds is False:
                return False, Checked(conditions[:count], Evidence(steps))
            if holds is None:
                truth = None
        return truth, Checked(conditions, Evidence(steps))

    @staticmethod
    def _unknowns(checked: Checked) -> tuple[Step, ...]:
        unsure = comparisons_with(None, checked.conditions, checked.evidence.facts)
        steps = (checked.evidence[reference] for part in unsure for reference in part.references)
        return tuple(step for step in steps if step.value is UNKNOWN)

    def _guarded(self, subject: Subject, term: Term) -> Step:
        applies, checked = self._test(subject, term.applies_if)
        guards = tuple(checked.evidence.steps.values())
        if applies is False:
            return Step(subject, term, ABSENT, How.NOT_APPLICABLE, (), guards, (), checked)
        if applies is None:
            return Step(
                subject, term, UNKNOWN, How.UNDECIDED_IF_APPLICABLE, (), guards, self._unknowns(checked), checked
            )
        step = self._find(subject, term)
        step.uses += guards
        return step

    def _find(self, subject: Subject, term: Term) -> Step:
        origin = term.origin
        if type(origin) is Input:
            return _given(subject, term, origin)
        if type(origin) is Formula:
            return self._calculate(subject, term, origin)
        if type(origin) is Decided:
            return self._decide(subject, term)
        if type(origin) is Found:
            return Step(subject, term, subject.name if term.id == "name" else subject.found[term.id], How.FOUND)
        if type(origin) is Definition:
            holds, checked = self._test(subject, origin.conditions)
            uses = tuple(checked.evidence.steps.values())
            if holds is None:
                return Step(subject, term, UNKNOWN, How.DEFINITION, (), uses, self._unknowns(checked), checked)
            return Step(subject, term, holds, How.DEFINITION, (), uses, (), checked)
        assert type(origin) is Table
        keys = tuple([self.follow(subject, key) for key in origin.keys])
        try:
            return _computed(subject, term, origin.read([key.value for key in keys]), How.TABLE, keys)
        except OffTheTable:
            return Step(subject, term, UNKNOWN, How.OUT_OF_RANGE, keys, keys)

    def _calculate(self, subject: Subject, term: Term, formula: Formula) -> Step:
        operands = tuple([self.follow(subject, reference) for reference in formula.expression.references])
        values = [operand.value for operand in operands]
        if formula.valid and ABSENT not in values:
            within, checked = self._test(subject, formula.valid)
            uses = (*operands, *checked.evidence.steps.values())
            if within is False:
                return Step(subject, term, UNKNOWN, How.OUT_OF_RANGE, operands, uses, (), checked)
            if within is None:
                blockers = _unknown_among(operands) + self._unknowns(checked)
                return Step(subject, term, UNKNOWN, How.FORMULA, operands, uses, blockers)
        try:
            return _computed(subject, term, formula.expression.evaluate(values), How.FORMULA, operands)
        except ArithmeticError:
            return Step(subject, term, UNKNOWN, How.OUT_OF_RANGE, operands, operands)

    def _decide(self, subject: Subject, term: Term) -> Step:
        ruling = self.consult(subject, self.rules.topics[term.kind][term.id])
        decision, asked = ruling.decision, ruling.asked
        basis = tuple([asked[position] for position in decision.basis])
        if decision.status is not Status.DECIDED:
            blockers = tuple([asked[position] for position in decision.blockers])
            return Step(subject, term, UNKNOWN, How.DECISION, (), basis, blockers, ruling)
        value = decision.rules[0].value
        if not isinstance(value, Reference):
            return Step(subject, term, value, How.DECISION, (), basis, (), ruling)
        result = ruling.result = self.follow(subject, value)
        blockers = (result,) if result.value is UNKNOWN else ()
        return Step(subject, term, result.value, How.DECISION, (result,), (result, *basis), blockers, ruling)


def _given(subject: Subject, term: Term, origin: Input) -> Step:
    record = subject.record
    if record and (given := record.values.get(term.id)):
        return Step(subject, term, given.value, How.GIVEN, detail=given)
    if origin.types and record and record.get("type") not in origin.types:
        return Step(subject, term, ABSENT, How.NOT_APPLICABLE)
    if origin.default is not None:
        return Step(subject, term, origin.default, How.DEFAULT)
    return Step(subject, term, UNKNOWN, How.MISSING)


def _unknown_among(steps: tuple[Step, ...]) -> tuple[Step, ...]:
    return tuple([step for step in steps if step.value is UNKNOWN or step.blockers])


def _computed(subject: Subject, term: Term, value: Value, how: How, operands: tuple[Step, ...]) -> Step:
    return Step(subject, term, value, how, operands, operands, _unknown_among(operands) if value is UNKNOWN else ())
