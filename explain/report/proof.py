"""What all chapters of a proof are made from."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from functools import cached_property

from flanke.explain.design.specification import Data
from flanke.explain.words.layout import as_spans, runs_of
from flanke.explain.words.without_check import GROUNDS, ground_of
from flanke.explain.words.wording import Words
from flanke.solver.inference.trace import Step, Subject
from flanke.solver.outcome import Outcome
from flanke.solver.selection import grouped
from flanke.solver.solve import FEW_CHECKS, Solution

from .letterhead import Letterhead

MOST_IN_FULL = 60


class Report:
    def __init__(
        self,
        solution: Solution,
        words: Words,
        version: str,
        day: date,
        letterhead: Letterhead,
        specification: Data | None,
    ) -> None:
        self.solution, self.words, self.version, self.day = solution, words, version, day
        self.building, self.letterhead, self.specification = solution.building, letterhead, specification
        self.titles = words.titles(self.building)
        outcomes = solution.outcomes
        self.models = solution.models.prepare(outcomes)
        self.groups = grouped(outcomes) if len(outcomes) > FEW_CHECKS else [[[each]] for each in outcomes]
        self.governing = [group[0][0] for group in self.groups if not group[0][0].stated]
        self.set_out = [] if letterhead.short else sorted(self.governing[:MOST_IN_FULL], key=self.number)

    @cached_property
    def without_check(self) -> dict[str, list[Step]]:
        """The cases that raise no check, by the ground for that."""
        cases: dict[str, list[Step]] = {ground: [] for ground in GROUNDS}
        for required in self.solution.not_checked.values():
            cases[ground_of(required, self.solution.evaluator)].append(required)
        return cases

    def number(self, outcome: Outcome) -> int:
        return self.solution.numbers[outcome.id]

    def numbers(self, outcomes: Iterable[Outcome], most: int | None = None) -> str:
        """As spans such as `3, 7–12`. After `most` of them, the rest is counted."""
        runs = runs_of(map(self.number, outcomes))
        shown = runs if most is None or len(runs) <= most + 1 else runs[:most]
        text = as_spans(shown, ", ")
        rest = sum(map(len, runs[len(shown) :]))
        return self.words("report.and_more", listed=text, count=rest) if rest else text

    def constructions(self, outcome: Outcome) -> str:
        return ", ".join(map(self.titles.builds.named, outcome.heading[2]))


def linked(subject: Subject, link: str) -> list[Subject]:
    found = subject.links.get(link)
    return found if isinstance(found, list) else [found] if found else []
