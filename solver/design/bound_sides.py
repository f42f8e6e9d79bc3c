"""On which side of a figure the true value lies, where the figure rests on bounds."""

from __future__ import annotations

from collections.abc import Iterator

from flanke.kb.terms.expressions import Formula
from flanke.kb.terms.logic import Value
from flanke.kb.terms.records import input_of
from flanke.solver.inference.bounds import bounds_under, is_bound
from flanke.solver.inference.trace import How, Step

AT_LEAST, AT_MOST = "at_least", "at_most"
_SIGNS: dict[str | None, float] = {AT_LEAST: 1.0, AT_MOST: -1.0, None: 0.0}
_NUDGE = 1e-3
_NOISE_FROM = 11  # decimals


def side_of(step: Step) -> str | None:
    """None for an exact number, and where its bounds do not tell."""
    shift = _Nudge().shift(step)
    return AT_LEAST if shift > 0 else AT_MOST if shift < 0 else None


class _Nudge:
    """Moves the bounds towards the truth. Their effects keep their proportions, as they may work against each other.

    A slab that insulates 1 dB better, for example, takes only 0.5 dB from the gain of its screed.
    """

    def __init__(self) -> None:
        self._shifts: dict[Step, float] = {}

    def shift(self, step: Step) -> float:
        if not isinstance(step.value, float) or not bounds_under(step):
            return 0.0
        if step not in self._shifts:
            self._shifts[step] = self._work_out(step, step.value)
        return self._shifts[step]

    def _work_out(self, step: Step, value: float) -> float:
        if is_bound(step):
            return _SIGNS[_own_side(step)] * _stride(step)
        if ruling := step.ruling:
            return self.shift(ruling.result) if ruling.result else 0.0
        if step.how is not How.FORMULA or not isinstance(origin := step.term.origin, Formula):
            return 0.0
        items = (item for operand in step.operands for item in _items(operand))
        if not (scale := max((abs(shift) / _stride(it) for it in items if (shift := self.shift(it))), default=0.0)):
            return 0.0
        try:
            moved = origin.expression.evaluate([self._moved(each, scale) for each in step.operands])
        except ArithmeticError:
            return 0.0
        return round(moved - value, _NOISE_FROM) * scale if isinstance(moved, float) else 0.0

    def _moved(self, step: Step, scale: float) -> Value:
        if _is_list(step):
            return tuple([self._moved(each, scale) for each in step.operands])
        return step.value + self.shift(step) / scale if isinstance(step.value, float) else step.value


def _own_side(bound: Step) -> str | None:
    if bound.how is not How.WORST:
        return next(rule.bound for rule in bound.rules if rule.bound)
    low, high = input_of(bound.term).bounds or (None, None)
    return AT_LEAST if bound.value == low else AT_MOST if bound.value == high else None


def _stride(step: Step) -> float:
    """A whole decibel, so that a rounding on the way does not swallow it."""
    return _NUDGE * max(1.0, abs(step.value)) if step.term.unit != "dB" and isinstance(step.value, float) else 1.0


def _is_list(step: Step) -> bool:
    return step.how is How.LIST and isinstance(step.value, tuple) and len(step.value) == len(step.operands)


def _items(step: Step) -> Iterator[Step]:
    if _is_list(step):
        for each in step.operands:
            yield from _items(each)
    else:
        yield step
