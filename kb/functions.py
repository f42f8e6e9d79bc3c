"""The functions that a formula may call."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from .conditions import all_of, any_of
from .language import round_half_up
from .model import ABSENT, UNKNOWN, Value


class NothingToCombine(Exception):
    """A mean, an extreme or a level sum over no values at all."""


class Function(NamedTuple):
    apply: Callable[..., Value]
    takes: str  # the type of its arguments, or "any"
    gives: str
    combines: bool  # takes any number of values and lists, instead of exactly one value


def _flat(arguments: tuple[Any, ...]) -> list[Any]:
    values = []
    for argument in arguments:
        if type(argument) is tuple:
            values += [value for value in argument if value is not ABSENT]
        else:
            values.append(argument)
    return values


def _over_values(combine: Callable[[list[float]], float]) -> Function:
    def apply(*arguments: Any) -> float:
        if not (values := _flat(arguments)):
            raise NothingToCombine
        return combine(values)

    return Function(apply, "number", "number", combines=True)


def _over_flags(combine: Callable[[Any], bool | None]) -> Function:
    def apply(*arguments: Any) -> Value:
        truth = combine(None if value is UNKNOWN else value for value in _flat(arguments))
        return UNKNOWN if truth is None else truth

    return Function(apply, "flag", "flag", combines=True)


def _same(*lists: Any) -> Value:
    """Whether each list holds one value throughout. Having none, such as no lining, counts as a value."""
    distinct = [set(values) if type(values) is tuple else {values} for values in lists]
    if any(len(values - {UNKNOWN}) > 1 for values in distinct):
        return False
    undecided = any(
        UNKNOWN in found and type(given) is tuple and len(given) > 1
        for found, given in zip(distinct, lists, strict=True)
    )
    return UNKNOWN if undecided else True


def level_sum(levels: list[float]) -> float:
    return 10 * math.log10(math.fsum([10 ** (level / 10) for level in levels]))


# The sign with which a value enters the energy that the sum adds up.
ENERGY_SUMS = {"level_sum": 1, "reduction_sum": -1}

FUNCTIONS = {
    "lg": Function(math.log10, "number", "number", combines=False),
    "sqrt": Function(math.sqrt, "number", "number", combines=False),
    "round_tenth": Function(lambda value: round_half_up(value, 1), "number", "number", combines=False),
    "min": _over_values(min),
    "max": _over_values(max),
    "mean": _over_values(lambda values: math.fsum(values) / len(values)),
    "in_series": _over_values(lambda values: 1 / math.fsum(1 / value for value in values)),
    "level_sum": _over_values(level_sum),
    "reduction_sum": _over_values(lambda values: -level_sum([-value for value in values])),
    "sum": Function(lambda *arguments: math.fsum(_flat(arguments)), "number", "number", combines=True),
    "count": Function(lambda *arguments: float(len(_flat(arguments))), "any", "number", combines=True),
    "any": _over_flags(any_of),
    "all": _over_flags(all_of),
    "same": Function(_same, "any", "flag", combines=True),
}
