"""Solves a building: every check that it raises, and the reason for each that it does not."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cached_property
from operator import attrgetter

from flanke.building.model import Building
from flanke.documents.faults import Faults, fault, nearest

from .checks.candidates import Candidates
from .findings import findings_in, findings_on, lines_with_findings
from .inference.caveats import Remark
from .inference.evaluator import evaluator_of
from .inference.trace import Step, Subject
from .judging import Judge, NotChecked
from .models import Models
from .outcome import FAIL, PASS, UNDETERMINED, Outcome, RepeatedOutcome
from .parts.subjects import Parts
from .repeated_levels import Levels, Repeat
from .repeats import Repeats
from .selection import numbered

FEW_CHECKS = 20
_severity = attrgetter("severity")


class Solution:
    def __init__(
        self,
        building: Building,
        only: Collection[str] | None = None,
        progress: Callable[[int, int], None] | None = None,
        *,
        share: bool = True,
    ) -> None:
        """`only` names the checks to make, where the caller knows them from a run on the whole building.

        With `share`, the checks of a whole plan take over the figures of those that are alike. Elsewhere too little
        repeats to pay for the comparing.
        """
        self.evaluator, self._progress = evaluator_of(building.rules), progress
        repeats = Repeats(self.evaluator) if share and building.levels and only is None else None
        levels = Levels(building) if repeats else None
        watched = levels.worth_watching() if levels else []
        if not (repeats and watched and repeats.holds_for_whole_levels):
            levels = None
        self.building = replace(building, asked=set()) if levels else building
        self.parts = Parts(self.building)
        self._candidates = Candidates(self.parts, only)
        judge = Judge(self._candidates, repeats)
        self._repeated = self._repeated_levels(levels, watched, judge) if levels else []
        if only is None:
            self._reject_unknown_checks()
        self._judge(judge)

    def candidates(self, *, distinct: bool = False) -> list[Subject]:
        """With `distinct`, the levels that only repeat another are left out."""
        names = self._candidates.ids() if distinct else self._all_ids()
        return [check for name in names for check in self._candidates.named(name)]

    def judge(self) -> None:
        """Anew, after subjects have been changed."""
        self._repeated = []
        self._candidates.leave_aside(())
        self._judge(Judge(self._candidates, None))

    def _all_ids(self) -> list[str]:
        copied = (it for repeat in self._repeated for name in repeat.ids for it in repeat.ids_like(name))
        return sorted({*self._candidates.ids(), *copied})

    def _repeated_levels(self, levels: Levels, watched: list[int], judge: Judge) -> list[Repeat]:
        repeated = [_watch(watched[0], levels, judge)]
        self.building.asked = None
        for level in watched[1:]:
            # With fresh subjects, since what is known already would not be asked of the graph again.
            fresh = Candidates(Parts(replace(self.building, asked=set())))
            repeated.append(_watch(level, levels, Judge(fresh, Repeats(self.evaluator))))
        copies = (level for repeat in repeated for level in repeat.copies)
        self._candidates.leave_aside({room for level in copies for room in levels.rooms_on(level)})
        return repeated

    def _judge(self, judge: Judge) -> None:
        outcomes: dict[str, Outcome] = {}
        not_checked: dict[str, Step] = {}
        for repeat in self._repeated:
            for name in repeat.ids:
                if isinstance(result := judge(name), Outcome):
                    names = repeat.ids_like(name)
                    outcomes |= {it.id: it for it in RepeatedOutcome.each_of(names, result, self._candidates.named)}
                elif result:
                    not_checked.update(dict.fromkeys(repeat.ids_like(name), result))
        for done, name in enumerate(names := self._candidates.ids()):
            if self._progress:
                self._progress(done, len(names))
            if isinstance(result := judge(name), Outcome):
                outcomes[name] = result
            elif result:
                not_checked[name] = result
        self.outcomes = sorted(outcomes.values(), key=_severity)
        self.not_checked = NotChecked(not_checked, self._candidates)
        self.models = Models(self.evaluator)
        self._numbers: dict[str, int] | None = None

    @property
    def numbers(self) -> dict[str, int]:
        """The number of each check, by its id and in rising order. No result has a bearing on it."""
        if self._numbers is None:
            self._numbers = numbered(self.outcomes, self.building)
        return self._numbers

    @property
    def governing(self) -> list[Outcome]:
        """The worst check for each requirement and construction, worst first."""
        first: dict[object, Outcome] = {}
        for outcome in self.outcomes:
            first.setdefault(outcome.heading, outcome)
        return list(first.values())

    @property
    def leading(self) -> list[Outcome]:
        """Every check of a small project, and the governing ones of a large one."""
        return self.outcomes if len(self.outcomes) <= FEW_CHECKS else self.governing

    @property
    def verdict(self) -> str:
        """A building with nothing to check has not passed."""
        verdicts = {outcome.verdict for outcome in self.outcomes}
        return FAIL if FAIL in verdicts else PASS if verdicts == {PASS} else UNDETERMINED

    def _reject_unknown_checks(self) -> None:
        faults, named = Faults(), self._candidates.named
        for name, record in self.building.per_check.items():
            if not named(name):
                known = [check.name for check in self.candidates()]
                faults.add(fault(record.at, "unknown_check", name=name, hint=nearest(name, dict.fromkeys(known))))
        faults.raise_if_any()

    @cached_property
    def findings(self) -> list[Remark]:
        return findings_in(self._candidates, self._repeated)


def _watch(level: int, levels: Levels, judge: Judge) -> Repeat:
    """Works out all that a copy of this level takes over, to learn how much of the graph that rests on."""
    candidates = judge.candidates
    ids = sorted({name for room in levels.rooms_on(level) for name in candidates.ids_of(room) if judge(name)})
    raised = (result for name in ids if isinstance(result := judge(name), Outcome))
    Models(evaluator_of(candidates.parts.building.rules)).look_at(raised)
    findings_on((check for name in ids for check in candidates.named(name)), candidates.parts)
    lines = lines_with_findings(level, candidates.parts)
    return Repeat(level, levels.copies_of(level, candidates.parts.building.asked or ()), ids, lines)
