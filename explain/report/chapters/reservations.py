"""The chapter of what is undetermined, assumed or not covered. It speaks of all checks, not only of those set out."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from flanke.documents.language import Text
from flanke.explain.report.document import Block, Cell, Heading, Number, Paragraph, Table
from flanke.explain.report.proof import Report
from flanke.explain.words.grounds import deciding
from flanke.explain.words.layout import capitalised
from flanke.explain.words.notes import CAVEATS, FINDING_KINDS, Note, caveats, needs, said, statements_of
from flanke.explain.words.without_check import COVERED, LEFT_OUT, UNREGULATED
from flanke.explain.words.wording import Words
from flanke.kb.terms.model import OFFICE, STANDINGS
from flanke.kb.terms.records import Given
from flanke.solver.inference.caveats import Remark
from flanke.solver.inference.evaluator import Evaluator
from flanke.solver.inference.trace import Step
from flanke.solver.outcome import Outcome

_MOST_SPANS, _MOST_NAMED = 4, 3
_PRODUCTS = re.compile(r'^[„“"].*?[“”"]: ')
_USE = re.compile(r" \(\{[\w.]+\.use\}\)")


class _Entry(NamedTuple):
    note: Note
    checks: list[Outcome]


class _Together(Outcome):
    """Several checks as one, so that a single note lists all that they rest on."""

    def __init__(self, outcomes: Sequence[Outcome]) -> None:
        super().__init__(outcomes[0].subject, outcomes[0].evaluator)
        self.is_measured = self.stated = False
        self.statements = []
        self._steps = list(dict.fromkeys(step for each in outcomes for step in each.notable))

    @property
    def notable(self) -> list[Step]:
        return self._steps


def _topic(note: Note) -> tuple[str, str]:
    """Without the list of clauses or products, which differs from check to check."""
    said_of_products = _PRODUCTS.sub("", note.text)
    return note.kind, note.rule or ("" if note.kind in (*STANDINGS, OFFICE) else said_of_products)


def _likeness(outcome: Outcome) -> object:
    """Checks that agree in this have the same notes, but for the parts that these name."""
    steps = frozenset(
        (
            step.term,
            step.how,
            step.rules,
            isinstance(step.record, Given) and (step.record.listing, step.record.inferred),
        )
        for step in outcome.notable
    )
    rules = frozenset(each.rule.id for each in outcome.statements)
    return steps, rules, outcome.is_measured and outcome.id, outcome.statement


class Reservations:
    """What one rule says of many parts stands once, under a mark by which the checks refer to it."""

    def __init__(self, report: Report) -> None:
        self._report, self._words = report, report.words
        alike: dict[object, list[Outcome]] = {}
        likeness = cache(_likeness)
        for outcome in report.solution.outcomes:
            alike.setdefault(likeness(report.models.of(outcome)), []).append(outcome)
        firsts = [checks[0] for checks in alike.values()]
        whole = {_topic(note): note for note in caveats(_Together(firsts), self._words, keys=False)} if firsts else {}
        entries: dict[object, _Entry] = {}
        self._uncovered: dict[str, dict[str, None]] = {}
        for checks in alike.values():
            for note in caveats(checks[0], self._words, keys=False):
                if note.kind != "statement":
                    entries.setdefault(_topic(note), _Entry(whole.get(_topic(note), note), [])).checks.extend(checks)
            sound = self._words(f"report.sound.{checks[0].subject.kind.id}")
            for text in statements_of(checks[0], "not_covered", self._words, keys=False):
                self._uncovered.setdefault(text, {})[sound] = None
        ordered = sorted(entries.values(), key=lambda each: CAVEATS.index(each.note.kind))
        self._entries = {self._words("report.reservation_tag", number=it): each for it, each in enumerate(ordered, 1)}
        self._marks: dict[Outcome, dict[str, None]] = {}
        for mark, entry in self._entries.items():
            for outcome in entry.checks:
                self._marks.setdefault(outcome, {})[mark] = None

    def marks_of(self, outcome: Outcome) -> str:
        return ", ".join(self._marks.get(outcome, ()))

    def tables(self, most_spans: int | None = _MOST_SPANS) -> list[Table]:
        report, words = self._report, self._words
        kind, what, where = (words(f"report.{each}") for each in ("kind", "what", "where"))
        open_ones: dict[object, tuple[str, list[Outcome]]] = {}
        for outcome in report.solution.outcomes:
            for need in needs(outcome, words, keys=False):
                open_ones.setdefault(need.cause, (need.text, []))[1].append(outcome)
        unsettled = [[text, report.numbers(checks)] for text, checks in open_ones.values()]
        assumed = [
            [mark, words(f"note.{note.kind}"), note.text, report.numbers(checks, most_spans)]
            for mark, (note, checks) in self._entries.items()
        ]
        uncovered = sorted([f"{', '.join(sounds)}: {text}"] for text, sounds in self._uncovered.items())
        return [
            Table([what, where], unsettled, (4, 1), words("report.undetermined")),
            self.without_check(LEFT_OUT),
            Table([words("report.number"), kind, what, where], assumed, (0, 0.9, 5, 1.3), words("report.assumptions")),
            Table([kind, what], self._findings(), (0, 1), words("report.findings")),
            Table([what], uncovered, (1,), words("why.not_covered")),
            *map(self.without_check, (COVERED, UNREGULATED)),
        ]

    def _findings(self) -> list[list[Cell]]:
        words, solution = self._words, self._report.solution
        gravest_first = sorted(solution.findings, key=lambda each: FINDING_KINDS.index(each.rule.flag))
        count = Counter(each.rule.id for each in gravest_first)
        first = {each.rule.id: each for each in reversed(solution.findings)}
        return [
            [words(f"note.{note.kind}"), note.text + f" {words('report.more_alike', count=more)}" * bool(more)]
            for note in said([first[rule] for rule in count], solution.evaluator, words, keys=False)
            for more in [count[note.rule] - 1]
        ]

    def without_check(self, ground: str) -> Table:
        """One case stands for all that the same rules leave without a check. Those left out are named."""
        words, evaluator = self._words, self._report.solution.evaluator
        cases = [(required, deciding(required)) for required in self._report.without_check[ground]]
        often = Counter(each.rule.id for _, remarks in cases for each in remarks)
        texts: dict[str, str] = {}
        merged: dict[str, list[Step]] = {}
        for required, remarks in cases:
            # One reason is enough, and the commonest keeps the table short.
            chosen = max(remarks, key=lambda each: often[each.rule.id], default=None)
            if chosen is None:
                merged.setdefault("–", []).append(required)
                continue
            if chosen.rule.id not in texts:
                texts[chosen.rule.id] = _of_many(chosen, evaluator, words)
            merged.setdefault(texts[chosen.rule.id], []).append(required)
        rows: list[list[Cell]] = []
        for text, steps in sorted(merged.items(), key=lambda each: -len(each[1])):
            named = [words.title(step.subject) for step in steps[:_MOST_NAMED]] if ground == LEFT_OUT else []
            named += ["…"] * (0 < len(named) < len(steps))
            rows.append(["\n".join([text, *named]), Number(str(len(steps)), len(steps))])
        return Table([words("report.what"), words("report.count")], rows, (1, 0), words(f"report.without.{ground}"))

    def blocks(self) -> Iterator[Block]:
        words = self._words
        if tables := [table for table in self.tables() if table.rows]:
            yield Heading(1, words("report.reservations"))
            yield Paragraph(words("report.reservations_intro"), "lead")
        for table in tables:
            yield Heading(2, table.title)
            if len(table.heading) > 1:
                yield table
            else:
                yield from (Paragraph(str(text), "item") for (text,) in table.rows)


def _of_many(remark: Remark, evaluator: Evaluator, words: Words) -> str:
    """The reason without a room's use in brackets, which holds for only some of the cases that it stands for."""
    text = Text(*(_USE.sub("", each) for each in remark.rule.because))
    return capitalised(words.because(remark.rule, remark.subject, evaluator, text))
