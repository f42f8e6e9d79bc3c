"""The slips that any formula invites, for calculations that have no list of typical mistakes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from copy import copy

from flanke.explain.words.wording import Words
from flanke.kb.terms.expressions import Call, Constant, Expression, Negation, Operation, Tree
from flanke.solver.inference.trace import Step
from flanke.training.course import fairness, mistake_text
from flanke.training.exercise import Diagnosis

from .formulas import values_of

_MISREAD: dict[str, Callable[[Tree], Tree]] = {
    "lg": lambda of: Operation("*", Constant(math.log(10)), Call("lg", (of,))),
    "sqrt": lambda of: of,
}


def slips(step: Step, expression: Expression, names: Sequence[str], words: Words) -> Iterator[Diagnosis]:
    values = [each.value for each in step.operands]
    items = [value for each in step.operands for value in values_of(each) if isinstance(value, float)]
    if expression.function in ("level_sum", "reduction_sum"):
        name, pick = ("only_the_loudest", max) if expression.function == "level_sum" else ("only_the_weakest", min)
        yield Diagnosis(name, pick(items), mistake_text(name, words.lang))
        return
    for place, (name, operand) in enumerate(zip(names, step.operands, strict=True)):
        value = operand.value
        if isinstance(value, float):
            for slip, instead in _taken_instead(value, operand.term.unit).items():
                with suppress(ArithmeticError):
                    if isinstance(
                        wrong := expression.evaluate([*values[:place], instead, *values[place + 1 :]]), float
                    ):
                        yield Diagnosis(slip, wrong, words(f"train.slip.{slip}", term=name))
    for function, slip in (("lg", "natural_logarithm"), ("sqrt", "root_forgotten")):
        with suppress(ArithmeticError, ValueError):
            if isinstance(wrong := _misread(expression, function).evaluate(values), float):
                yield Diagnosis(slip, wrong, mistake_text(slip, words.lang))


def _taken_instead(value: float, unit: str) -> dict[str, float]:
    if unit == "dB" and abs(value) <= fairness("largest_overlooked_db"):
        return {"term_forgotten": 0.0, "term_wrong_sign": -value}
    return {"millimetres_as_centimetres": 10 * value} if unit == "mm" else {}


def _misread(expression: Expression, function: str) -> Expression:
    """Raises ValueError for a formula that has more than that function and the four operations."""

    def read(tree: Tree) -> Tree:
        match tree:
            case Negation(of):
                return Negation(read(of))
            case Operation(sign, left, right):
                return Operation(sign, read(left), read(right))
            case Call(called, arguments):
                if called != function:
                    raise ValueError(called)
                return _MISREAD[function](read(arguments[0]))
        return tree

    misread = copy(expression)
    misread.tree = read(expression.tree)
    vars(misread).pop("evaluate", None)  # compiled from the proper tree
    return misread
