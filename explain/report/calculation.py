"""Every input behind some values, and every step from them, as two tables in the order of calculation."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import filterfalse

from flanke.documents.language import round_half_up
from flanke.explain.words.layout import capitalised
from flanke.explain.words.notation import operand_names, with_symbols, with_values
from flanke.explain.words.symbols import handed_on
from flanke.explain.words.titles.names import natural
from flanke.explain.words.wording import Words
from flanke.kb.terms.expressions import Formula
from flanke.kb.terms.logic import ABSENT, DECIMALS, Value
from flanke.kb.terms.model import Term
from flanke.kb.terms.records import Given, input_of
from flanke.solver.inference.trace import How, Step, Subject

from .cells import sign_of, symbol_of
from .document import Block, Cell, Number, Table
from .proof import Report

# Names that formulas introduce for themselves, and that a reader would take for keys.
_OWN_NAMES = ("R_wall", "R_element", "R_door", "m_across", "m_along", "m_i", "m1", "m2", "S_o", "La_max", "La_i")
_WORKED_OUT = (How.FORMULA, How.TABLE)
_FINE_UNITS = ("", "m", "m²")


def own_symbols(words: Words) -> dict[str, str]:
    return {name: words(f"report.symbol.{name}") for name in _OWN_NAMES}


def _is_figure(step: Step) -> bool:
    return step.term.type == "number" and (isinstance(step.value, float | tuple)) and step.value != ()


def _items(step: Step) -> Iterator[Step]:
    if handed_on(step)[-1].how is How.LIST:
        for item in handed_on(step)[-1].operands:
            yield from _items(item)
    else:
        yield step


class Calculation:
    def __init__(
        self,
        roots: Iterable[Step],
        report: Report,
        owner: Callable[[Subject], str],
        elsewhere: Callable[[Step], bool] = lambda _: False,
        names: Mapping[Term, str] | None = None,
        sides: Mapping[Step, str] | None = None,
    ) -> None:
        """A value that is worked out `elsewhere` counts as an input here.

        `names` replace those of some terms, and `sides` the sign before some values that rest on a bound.
        """
        self._report, self._words, self._owner = report, report.words, owner
        self._elsewhere, self._names, self._sides = elsewhere, names or {}, sides or {}
        self._own_symbols = own_symbols(report.words)
        self._asked_as: dict[Step, Step] = {}  # by the step in which a value arises
        self._needs: dict[Step, list[Step]] = {}
        for root in roots:
            self._visit(root)

    def _visit(self, step: Step) -> None:
        last = handed_on(step)[-1]
        if last in self._asked_as or not _is_figure(last):
            return
        if last.how in _WORKED_OUT and not self._elsewhere(last):
            operands = [item for operand in last.operands for item in _items(operand)]
            for operand in operands:
                self._visit(operand)
            self._needs[last] = [handed_on(each)[-1] for each in operands]
        self._asked_as[last] = step

    @property
    def subjects(self) -> list[Subject]:
        return list(dict.fromkeys(step.subject for step in self._asked_as))

    @property
    def borrowed(self) -> list[Step]:
        """The values that are worked out elsewhere."""
        return [step for last, step in self._asked_as.items() if last.how in _WORKED_OUT and last not in self._needs]

    def inputs(self) -> Iterator[Block]:
        words = self._words
        found: dict[str, dict[tuple[str, str], list[Subject]]] = {}
        for last, step in self._asked_as.items():
            if last not in self._needs:
                alike = found.setdefault(self._called(step), {})
                value = self._result(last if last.how is How.GIVEN else step)  # a stated value is no bound in itself
                alike.setdefault((value, self._origin(last)), []).append(last.subject)
        rows: list[list[Cell]] = []
        for called, alike in found.items():
            lines = [(self._owners(subjects), *said) for said, subjects in alike.items()]
            for place, (owners, value, origin) in enumerate(sorted(lines, key=lambda line: natural(line[0]))):
                rows.append(["" if place else called, owners, Number(value, 0), origin])
        heading = [words(f"report.{each}") for each in ("quantity", "of", "value", "origin")]
        if rows:
            yield Table(heading, rows, (0.85, 1.35, self._result_width(), 1.3), role="inputs")

    def working(self) -> Iterator[Block]:
        rows: list[list[Cell]] = []
        for steps in self._in_order():
            alike: dict[tuple[str, str], list[Subject]] = {}
            for last in filterfalse(self._only_repeats, steps):
                alike.setdefault((self._put_in(last), self._result(self._asked_as[last])), []).append(last.subject)
            lines = [(self._owners(subjects), text, value) for (text, value), subjects in alike.items()]
            rows += [["\n".join([self._formula(steps[0]), *self._as_bound(steps)])]] * bool(lines)
            rows += [
                [owners, text, Number(value, 0)] for owners, text, value in sorted(lines, key=lambda it: natural(it[0]))
            ]
        heading = [self._words(f"report.{each}") for each in ("of", "put_in", "result")]
        if rows:
            yield Table(heading, rows, (1.3, 1.6, self._result_width()), role="working")

    def _as_bound(self, steps: list[Step]) -> list[str]:
        """Why a formula that is meant for another case may stand in here."""
        evaluator = self._report.solution.evaluator
        reasons = {
            rule.id: f"{self._words.because(rule, each.subject, evaluator)} {self._words.source(rule.source)}"
            for last in reversed(steps)
            for each in handed_on(self._asked_as[last])
            for rule in each.rules
            if rule.bound
        }
        return [self._words("report.as_bound", reason=reason) for reason in reasons.values()]

    def _only_repeats(self, last: Step) -> bool:
        """Such as the net area of a wall without openings, or the mass of a slab of one layer."""
        needs = self._needs[last]
        is_alone = last.how is How.FORMULA and len(needs) == 1 and self._figures(needs[0]) == self._figures(last)
        return is_alone and bool(self._owner(last.subject))

    def _result_width(self) -> float:
        """The values of a spectrum need a column that wraps."""
        return float(any(isinstance(step.value, tuple) and len(step.value) > 3 for step in self._asked_as))

    def _in_order(self) -> Iterator[list[Step]]:
        """All uses of one formula stand together, unless some of them need the others."""
        waiting: dict[Term, list[Step]] = {}
        for step in self._needs:
            waiting.setdefault(step.term, []).append(step)
        pending = set(self._needs)

        def ready(term: Term) -> list[Step]:
            return [step for step in waiting[term] if pending.isdisjoint(self._needs[step])]

        while waiting:
            term = next((each for each in waiting if ready(each) == waiting[each]), None) or next(
                filter(ready, waiting)
            )
            yield (steps := ready(term))
            pending.difference_update(steps)
            waiting[term] = [step for step in waiting[term] if step in pending]
            if not waiting[term]:
                del waiting[term]

    def _owners(self, subjects: Iterable[Subject]) -> str:
        titles = [title for title in dict.fromkeys(map(self._owner, subjects)) if title]
        are_tags = all(title[1:].isdecimal() for title in titles)
        return ", ".join(sorted(titles, key=lambda tag: int(tag[1:]))) if are_tags else "; ".join(titles)

    def _called(self, step: Step) -> str:
        chain = handed_on(step)
        # A value that is borrowed is called as it was asked for, whichever formula gave it.
        term = chain[-1].term if chain[-1].how not in _WORKED_OUT else chain[0].term
        label = capitalised(self._words.text(term.label))
        return _with_symbol(label, self._names.get(chain[0].term) or symbol_of(step))

    def _formula(self, last: Step) -> str:
        words, term, asked = self._words, last.term, self._asked_as[last]
        symbol = self._names.get(asked.term) or symbol_of(asked)
        label, source = capitalised(words.text(term.label)), words.source(term.source)
        if not isinstance(term.origin, Formula):
            return f"{_with_symbol(label, symbol)}\u2003{source}".rstrip()
        expression = term.origin.expression
        names = [
            self._names.get(reference.term) or self._own_symbols.get(name, name)
            for name, reference in zip(operand_names(expression, words), expression.references, strict=True)
        ]
        count, legend = Counter(names), list[str]()
        for place, (name, reference) in enumerate(zip(tuple(names), expression.references, strict=True)):
            if count[name] > 1:  # two values with one symbol
                names[place] = f"X{len(legend) + 1}"
                legend.append(f"{names[place]}: {words.text(reference.term.label)}")
            elif name.islower() and name.isalpha() and name[4:]:
                names[place] = words.text(reference.term.label)
        formula = with_symbols(expression, words, names)
        left = f"{symbol} = " if symbol and symbol != formula.partition(", ")[0] else ""
        return "\n".join([f"{label}: {left}{formula}\u2003{source}".rstrip(), *["; ".join(legend)] * bool(legend)])

    def _put_in(self, last: Step) -> str:
        words, origin = self._words, last.term.origin
        if isinstance(origin, Formula):
            by_band = last.subject.kind.id == "spectrum"
            return with_values(origin.expression, [self._figures(each, gaps=by_band) for each in last.operands], words)
        keys = (
            f"{words.name(key.term)}: {words.listing(self._figures(key)) if _is_figure(key) else words.of_step(key)}"
            for key in last.operands
        )
        return words("report.looked_up", keys="; ".join(keys))

    def _figures(self, step: Step, *, gaps: bool = False) -> list[str]:
        """A value has the same digits wherever it stands. With `gaps`, a band without one keeps its place."""
        last = handed_on(step)[-1]
        if last.how is How.LIST:
            return [text for item in last.operands for text in self._figures(item, gaps=gaps)]
        if last.term.id == "name":
            return [self._words.mention(last.subject)]

        def shown(value: Value) -> str:
            if type(value) is float:
                return self._words.number(value, _digits(value, last))
            return "–" if value is ABSENT else self._words.value(value, last.term)

        values = last.value if isinstance(last.value, tuple) else (last.value,)
        return [shown(each) for each in values if gaps or each is not ABSENT]

    def _result(self, step: Step) -> str:
        side = self._sides.get(step) or sign_of(step)
        figures = self._words.listing(self._figures(step))
        return f"{side}{figures} {step.term.unit}".rstrip() if figures else self._words("none")

    def _origin(self, last: Step) -> str:
        words, report = self._words, self._report
        if last.how in _WORKED_OUT:
            return words("report.origin.annex")
        if isinstance(given := last.detail, Given):
            if given.listing:
                return f"{words('report.origin.catalog')} {words.source(given.listing.source)}"
            return words(f"report.origin.{'plan' if given.derivation else 'model' if given.inferred else 'given'}")
        if last.rules:
            rule = last.rules[-1]
            return f"{words.because(rule, last.subject, report.solution.evaluator)} {words.source(rule.source)}"
        if last.how is How.WORST and (worst := input_of(last.term).worst):
            return f"{words('report.origin.worst')} {words.source(worst.source)}"
        return words("report.origin.default" if last.how is How.DEFAULT else "report.origin.geometry")


def _with_symbol(label: str, symbol: str) -> str:
    return label if not symbol or symbol in label.split() else f"{label} {symbol}"


def _digits(value: float, step: Step) -> int:
    """59.247 is not shown as 59.25, which a reader would round up."""
    digits = 3 if step.term.unit in _FINE_UNITS or step.how is How.GIVEN else 2
    while digits < DECIMALS and round_half_up(round_half_up(value, digits), 1) != round_half_up(value, 1):
        digits += 1
    return digits
