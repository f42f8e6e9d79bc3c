"""Answers a question about a subject by chaining backwards through rules and formulas, and records each step.

Each term and each reference is compiled once, on first use, into a function that works out its step.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial

from flanke.kb.terms.conditions import references_of
from flanke.kb.terms.expressions import Formula
from flanke.kb.terms.logic import ABSENT, UNKNOWN, Truth
from flanke.kb.terms.model import Bounded, Condition, Decided, Definition, Found, Input, Reference, Term
from flanke.kb.terms.tables import Table
from flanke.rules.engine.model import Topic
from flanke.rules.engine.resolution import Status
from flanke.rules.engine.rule_base import RuleBase

from .bounds import bounds_under
from .condition_tests import Asked, QuestionTree
from .links import along_many_links, along_one_link
from .step_makers import from_bounds, from_definition, from_formula, from_graph, from_input, from_rules, from_table
from .trace import How, Ruling, Situation, Step, StepMaker, Subject, Test, new_step


def evaluator_of(rules: RuleBase) -> Evaluator:
    """One for each rule base, since it remembers the situations that it has met."""
    if not isinstance(rules.evaluator, Evaluator):
        rules.evaluator = Evaluator(rules)
    return rules.evaluator


class Evaluator:
    def __init__(self, rules: RuleBase) -> None:
        self.rules = rules
        self.repeats: object = None  # kept here by repeats.py
        self._has_met_bound = False
        self._terms: dict[Term, StepMaker] = {}
        self._references: dict[Reference, StepMaker] = {}
        self._topics: dict[Topic, QuestionTree[Situation]] = {}

    def ask(self, subject: Subject, name: str) -> Step:
        return subject.steps.get(name) or self._maker_of(subject.kind.terms[name])(subject)

    def follow(self, subject: Subject, reference: Reference) -> Step:
        return subject.steps.get(reference.text) or self._maker_along(reference)(subject)

    def consult(self, subject: Subject, topic: Topic) -> Ruling:
        return Ruling(subject, self._tree_of(topic).answer(subject))

    def rests_on_bound(self, step: Step) -> bool:
        """The search covers the whole trace, and is needless as long as no bound has turned up anywhere."""
        return self._has_met_bound and bool(bounds_under(step))

    def holds(self, subject: Subject, conditions: tuple[Condition, ...]) -> bool:
        """For conditions outside the rules, such as those of a measure."""

        def step(reference: Reference) -> Step:
            return self.follow(subject, reference)

        return all(each.truth(lambda it: step(it).value, lambda it: step(it).present) for each in conditions)

    def _maker_along(self, reference: Reference) -> StepMaker:
        if not reference.hops:
            return self._maker_of(reference.term)
        if reference not in self._references:
            fetch = self._reached(reference)
            made = along_many_links(reference, fetch, self.ask) if reference.many else along_one_link(reference, fetch)
            self._references[reference] = made
        return self._references[reference]

    def _reached(self, reference: Reference) -> StepMaker:
        """A link may lead to several kinds of subject, each with its own term of that name."""
        name = reference.term.id
        if sum(term.id == name for term in reference.needs) == 1:
            return self._maker_of(reference.term)
        return lambda subject: self.ask(subject, name)

    def _maker_of(self, term: Term) -> StepMaker:
        if term not in self._terms:
            fetch = self._maker_by_origin(term)
            self._terms[term] = self._guarded(term, fetch) if term.applies_if else fetch
        return self._terms[term]

    def _maker_by_origin(self, term: Term) -> StepMaker:
        match term.origin:
            case Input() as origin:
                return self._noting_worst(from_input(term, origin)) if origin.worst else from_input(term, origin)
            case Found():
                return from_graph(term)
            case Decided():
                return from_rules(term, self._tree_of(self.rules.topics[term.kind][term.id]).answer)
            case Bounded(of):
                return from_bounds(term, of.text, self._maker_along(of), self.rests_on_bound)
            case Definition(conditions):
                return from_definition(term, self._tester(conditions))
            case Formula(expression, valid):
                operands = [(each.text, self._maker_along(each)) for each in expression.references]
                return from_formula(term, term.origin, operands, self._tester(valid) if valid else None)
            case Table(keys):
                return from_table(term, term.origin, [(each.text, self._maker_along(each)) for each in keys])
        raise NotImplementedError(term.origin)

    def _noting_worst(self, fetch: StepMaker) -> StepMaker:
        def read(subject: Subject) -> Step:
            if (step := fetch(subject)).how is How.WORST:
                self._has_met_bound = True
            return step

        return read

    def _guarded(self, term: Term, fetch: StepMaker) -> StepMaker:
        name, tested = term.id, self._tester(term.applies_if)

        def guard(subject: Subject) -> Step:
            if (test := tested(subject)).truth:
                return fetch(subject)
            value, how = (UNKNOWN, How.UNDECIDED_IF_APPLICABLE) if test.truth is None else (ABSENT, How.NOT_APPLICABLE)
            step = subject.steps[name] = new_step(subject, term, value, how, test)
            return step

        return guard

    def _tester(self, conditions: tuple[Condition, ...]) -> Callable[[Subject], Test]:
        return QuestionTree([conditions], self._maker_along, partial(_test, conditions)).answer

    def _tree_of(self, topic: Topic) -> QuestionTree[Situation]:
        if topic not in self._topics:
            fetchers = {text: partial(self.follow, reference=fact) for text, fact in topic.facts.items()}
            lists = [rule.conditions for rule in topic.rules]
            self._topics[topic] = QuestionTree(lists, self._maker_along, partial(self._situation, topic, fetchers))
        return self._topics[topic]

    def _situation(self, topic: Topic, fetchers: Mapping[str, StepMaker], subject: Subject, asked: Asked) -> Situation:
        """What was not asked belongs only to rules that fail anyway, so it may go in as absent."""
        texts, steps = list(topic.facts), subject.steps
        values = [steps[text].value if text in asked.values else ABSENT for text in texts]
        present = [text in asked.presence and steps[text].present for text in texts]
        decision = self.rules.decider(topic).decide(values, present)
        basis, blockers = (tuple(texts[place] for place in places) for places in (decision.basis, decision.blockers))
        value = decision.rules[0].value if topic.term and decision.status is Status.DECIDED else UNKNOWN
        if any(rule.bound for rule in decision.rules):
            self._has_met_bound = True
        looked_at = tuple(asked.values | asked.presence)
        known = (topic, decision, fetchers, basis, blockers)
        if isinstance(value, Reference):
            return Situation(*known, UNKNOWN, value.text, self._maker_along(value), looked_at)
        return Situation(*known, value, "", None, looked_at)


def _test(conditions: tuple[Condition, ...], subject: Subject, _: Asked) -> Test:
    """Stops at the first condition that fails, so that later ones may rely on earlier ones."""
    steps = subject.steps
    truth: Truth = True
    for count, condition in enumerate(conditions, 1):
        holds = condition.truth(lambda each: steps[each.text].value, lambda each: steps[each.text].present)
        if holds is not True:
            truth = holds
        if holds is False:
            conditions = conditions[:count]
            break
    return Test(conditions, truth, tuple(dict.fromkeys(each.text for each in references_of(conditions))))
