"""Figures as the cells of a table. One that rests on a safe bound has ≥ or ≤ before it."""

from __future__ import annotations

from flanke.explain.words.symbols import handed_on
from flanke.explain.words.wording import RELATIONS, Words
from flanke.solver.design.bound_sides import side_of
from flanke.solver.inference.trace import Step
from flanke.solver.outcome import Outcome

from .document import Cell, Number, Verdict


def symbol_of(step: Step) -> str:
    return next((each.term.symbol for each in reversed(handed_on(step)) if each.term.symbol), "")


def sign_of(step: Step) -> str:
    """`≥ `, `≤ ` or nothing."""
    return f"{RELATIONS[side]} " if step.term.unit == "dB" and (side := side_of(step)) else ""


def number_cell(step: Step, words: Words) -> Cell:
    if not isinstance(value := step.value, float):
        return words.of_step(step, unit=False)
    text = words.level(round(value, 1)) if step.term.unit == "dB" else words.of_step(step, unit=False)
    return Number(sign_of(step) + text, round(value, 3))


def stated_figure(step: Step, words: Words, symbol: str = "") -> str:
    """Such as `Rw ≥ 66.1 dB`."""
    return f"{symbol or step.term.symbol} {sign_of(step) or '= '}{words.of_step(step)}"


def value_cell(outcome: Outcome, words: Words) -> Cell:
    return "–" if outcome.value is None else Number(words.result(outcome.value, outcome.bound), outcome.value)


def margin_cell(outcome: Outcome, words: Words) -> Cell:
    if outcome.margin is None:
        return "–"
    return Number(words.margin(outcome), outcome.margin)


def verdict_cell(outcome: Outcome, words: Words) -> Verdict:
    return Verdict(words.verdict(outcome), outcome.verdict)


def limit_name(outcome: Outcome, words: Words) -> str:
    """As a proof writes it: `erf. R'w` or `zul. L'n,w`."""
    name = words(f"report.limit.{outcome.choice('bound') or 'at_least'}", quantity=words.choice(outcome, "quantity"))
    is_corrected = any(symbol_of(each) == "KAL" for each in handed_on(outcome["limit"])[-1].operands)
    return name + " + KAL" * is_corrected
