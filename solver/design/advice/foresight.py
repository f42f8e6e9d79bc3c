"""The few checks that tell, as a rule, what a run of the whole building would say about a step of advice."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from flanke.solver.design.originals import original_of
from flanke.solver.design.where_written import written_at
from flanke.solver.outcome import PASS, Outcome
from flanke.solver.solve import Solution

from .changes import Change


class Foresight:
    def __init__(self, solution: Solution, goals: Sequence[Outcome]) -> None:
        """`self.goals` has one goal for those on levels that repeat each other, with their number."""
        first: dict[Outcome, str] = {}
        self.goals = Counter(first.setdefault(original_of(goal), goal.id) for goal in goals)
        self._rooms = {each: each.rooms for each in solution.outcomes}
        self._building = solution.building

    def checks_for(self, plan: Iterable[Change]) -> set[str]:
        """The goals, and what passes in the rooms that get a lining, since a lined wall can raise an impact level."""
        faces = (each for change in plan for each in (change.subject, *change.also) if each.kind.id == "face")
        places = {written_at("room", face.name.rpartition("/")[2], self._building) for face in faces}
        return self.goals.keys() | {
            each.id
            for each, rooms in self._rooms.items()
            if each.verdict == PASS
            and each.margin is not None
            and original_of(each) is each
            and not places.isdisjoint(written_at("room", room, self._building) for room in rooms)
        }

    def checks_between(self, pair: Iterable[Outcome]) -> set[str]:
        """These, and the others between their rooms."""
        own = {each.id: each.rooms for each in pair}
        return own.keys() | {each.id for each, rooms in self._rooms.items() if any(rooms <= it for it in own.values())}
