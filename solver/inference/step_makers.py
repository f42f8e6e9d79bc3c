"""For each way in which a term gets its value, makes the function that works out its step.

`subject.steps.get(text) or fetch(subject)` means: the step for that reference, remembered or else worked out now.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flanke.kb.terms.expressions import Call, Formula, Operand
from flanke.kb.terms.logic import ABSENT, UNKNOWN
from flanke.kb.terms.model import Input, Term
from flanke.kb.terms.tables import OffTheTable, Table

from .trace import How, Situation, Step, StepMaker, Subject, Test, new_step

Operands = list[tuple[str, StepMaker]]
_GIVEN, _FOUND, _FORMULA, _DECISION, _DEFINITION = How.GIVEN, How.FOUND, How.FORMULA, How.DECISION, How.DEFINITION


def from_input(term: Term, origin: Input) -> StepMaker:
    name, types = term.id, origin.types
    not_applicable = How.NOT_APPLICABLE
    value, how = (UNKNOWN, How.MISSING) if origin.default is None else (origin.default, How.DEFAULT)
    if origin.worst:
        value, how = origin.worst.value, How.WORST

    def read(subject: Subject) -> Step:
        record = subject.record
        if record and (given := record.values.get(name)):
            step = new_step(subject, term, given.value, _GIVEN, given)
        elif types and record and record.get("type") not in types:
            step = new_step(subject, term, ABSENT, not_applicable)
        else:
            step = new_step(subject, term, value, how)
        subject.steps[name] = step
        return step

    return read


def from_graph(term: Term) -> StepMaker:
    name = term.id

    def find(subject: Subject) -> Step:
        step = subject.steps[name] = new_step(
            subject, term, subject.name if name == "name" else subject.found[name], _FOUND
        )
        return step

    return find


def from_bounds(term: Term, text: str, fetch: StepMaker, rests_on_bound: Callable[[Step], bool]) -> StepMaker:
    name = term.id

    def search(subject: Subject) -> Step:
        found = rests_on_bound(subject.steps.get(text) or fetch(subject))
        step = subject.steps[name] = new_step(subject, term, found, _FOUND)
        return step

    return search


def from_rules(term: Term, answer: Callable[[Subject], Situation]) -> StepMaker:
    name = term.id

    def decide(subject: Subject) -> Step:
        situation, steps = answer(subject), subject.steps
        fetch = situation.fetch_result
        value = (steps.get(situation.result) or fetch(subject)).value if fetch else situation.value
        step = steps[name] = new_step(subject, term, value, _DECISION, situation)
        return step

    return decide


def from_definition(term: Term, tested: Callable[[Subject], Test]) -> StepMaker:
    name = term.id

    def define(subject: Subject) -> Step:
        test = tested(subject)
        step = subject.steps[name] = new_step(
            subject, term, UNKNOWN if test.truth is None else test.truth, _DEFINITION, test
        )
        return step

    return define


def from_formula(
    term: Term, formula: Formula, operands: Operands, tested: Callable[[Subject], Test] | None
) -> StepMaker:
    name, expression = term.id, formula.expression
    if not tested and not term.is_list:
        if isinstance(expression.tree, Operand):
            return _renaming(term, *operands[0])
        if operands and expression.references[0].many and expression.tree == Call(expression.function, (Operand(0),)):
            if expression.function == "count":
                return _counting(term, *operands[0])
            if expression.function in ("any", "all"):
                return _any_or_all(term, *operands[0], settling=expression.function == "any")
    evaluate = expression.evaluate

    def calculate(subject: Subject) -> Step:
        steps = subject.steps
        values = []
        for text, fetch in operands:
            values.append((steps.get(text) or fetch(subject)).value)
        if tested and ABSENT not in values and not (test := tested(subject)).truth:
            step = new_step(subject, term, UNKNOWN, _FORMULA if test.truth is None else How.OUT_OF_RANGE, test)
        else:
            try:
                step = new_step(subject, term, evaluate(values), _FORMULA)
            except ArithmeticError:
                step = new_step(subject, term, UNKNOWN, How.OUT_OF_RANGE)
        steps[name] = step
        return step

    return calculate


def _counting(term: Term, text: str, fetch: StepMaker) -> StepMaker:
    """Counting, renaming, `any` and `all` are so common that it pays to spare them the general way."""
    name = term.id

    def count(subject: Subject) -> Step:
        steps = subject.steps
        items: Any = (steps.get(text) or fetch(subject)).value
        value = UNKNOWN if UNKNOWN in items else float(len(items) - items.count(ABSENT))
        step = steps[name] = new_step(subject, term, value, _FORMULA)
        return step

    return count


def _any_or_all(term: Term, text: str, fetch: StepMaker, *, settling: bool) -> StepMaker:
    name = term.id

    def settle(subject: Subject) -> Step:
        steps = subject.steps
        flags: Any = (steps.get(text) or fetch(subject)).value
        value = settling if settling in flags else UNKNOWN if UNKNOWN in flags else not settling
        step = steps[name] = new_step(subject, term, value, _FORMULA)
        return step

    return settle


def _renaming(term: Term, text: str, fetch: StepMaker) -> StepMaker:
    name = term.id

    def rename(subject: Subject) -> Step:
        steps = subject.steps
        step = steps[name] = new_step(subject, term, (steps.get(text) or fetch(subject)).value, _FORMULA)
        return step

    return rename


def from_table(term: Term, table: Table, keys: Operands) -> StepMaker:
    name = term.id

    def look_up(subject: Subject) -> Step:
        steps = subject.steps
        try:
            step = new_step(
                subject,
                term,
                table.read([(steps.get(text) or fetch(subject)).value for text, fetch in keys]),
                How.TABLE,
            )
        except OffTheTable:
            step = new_step(subject, term, UNKNOWN, How.OUT_OF_RANGE)
        steps[name] = step
        return step

    return look_up
