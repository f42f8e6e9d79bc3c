"""Advice on a project: proposals for what fails, each confirmed by a full run, and the headroom of what passes."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from flanke.building.project import ProjectFile
from flanke.documents.faults import InputError
from flanke.documents.overlays import Place
from flanke.documents.yaml_tree import Fields
from flanke.solver.design.catalog_entries import spelt_out
from flanke.solver.design.reserves import exact_margin, reserve_of
from flanke.solver.inference.trace import Subject
from flanke.solver.outcome import PASS, Outcome
from flanke.solver.solve import FEW_CHECKS, Solution

from .changes import applied, in_one_step
from .foresight import Foresight
from .headroom import Headroom, headroom
from .levers import Lever, Levers
from .search import Plan, Search, burden
from .trials import Trials, spoils

MOST_PROPOSALS = 10
_CONFIRMED_CHECKS = 6000  # in all; a large building gets fewer proposals, as each takes a run of the whole
_HEADROOMS = 3
_ROUNDS = 12


class Proposal(NamedTuple):
    changes: Plan
    document: Fields
    solution: Solution  # of the whole building, once it is offered


@dataclass(slots=True)
class Advice:
    solution: Solution
    goals: list[Outcome]  # they fail, miss by a bound, or are refused for a cause that a measure removes
    beyond_advice: list[Outcome]  # otherwise undetermined, or measured and failing
    proposals: list[Proposal] = field(default_factory=list)
    within_reach: Proposal | None = None  # the best there is, where nothing suffices
    useless: list[tuple[Lever, float]] = field(default_factory=list)  # each with its greatest gain
    headrooms: list[tuple[Outcome, list[Headroom]]] = field(default_factory=list)


def advise(
    file: ProjectFile, document: Fields, solution: Solution, checks: Sequence[Outcome], tick: Callable[[], None]
) -> Advice:
    refusals = solution.building.rules.measures.yardsticks.mendable_refusals
    unmet = [each for each in checks if each.verdict != PASS]
    goals = sorted((each for each in unmet if _is_goal(each, refusals)), key=_urgency)
    advice = Advice(solution, goals, [each for each in unmet if not _is_goal(each, refusals)])
    if goals:
        _Adviser(file, advice, tick).propose(Proposal((), document, solution))
        return advice
    calculated = [each for each in checks if each.verdict == PASS and each.margin is not None and not each.is_measured]
    for outcome in calculated[:_HEADROOMS]:
        trials = Trials(file, spelt_out(document, solution.building), solution, [outcome], watch=False)
        advice.headrooms.append((outcome, headroom(outcome, solution.building, trials, tick)))
    return advice


def _is_goal(outcome: Outcome, mendable: Collection[str]) -> bool:
    if outcome.is_measured:
        return False
    if reserve_of(outcome) is not None:
        return True
    steps = [obstacle.step for obstacle in outcome.obstacles]
    return bool(steps) and all(step.rules and all(rule.id in mendable for rule in step.rules) for step in steps)


def _urgency(outcome: Outcome) -> tuple[bool, float, str]:
    reserve = reserve_of(outcome)
    return reserve is None, reserve.margin if reserve else 0.0, outcome.id


def worst_first(proposal: Proposal, goals: Sequence[Outcome]) -> list[Outcome]:
    """The goals as the proposal leaves them."""
    wanted = {goal.id for goal in goals}
    outcomes = (each for each in proposal.solution.outcomes if each.id in wanted)
    return sorted(outcomes, key=lambda each: (each.verdict == PASS, _urgency(each)))


class _Adviser:
    def __init__(self, file: ProjectFile, advice: Advice, tick: Callable[[], None]) -> None:
        self._file, self._advice, self._tick = file, advice, tick
        self._yardsticks = advice.solution.building.rules.measures.yardsticks
        self._goals = {goal.id for goal in advice.goals}
        self._known = {each.id for each in advice.solution.outcomes}
        self._foresight: Foresight | None = None
        self._made_for: dict[Place, Trials] = {}  # by the place of a change

    def _adopt_new_checks(self, solution: Solution) -> None:
        """A check that a nearer goal stands in for is raised in its own right once their sources differ."""
        for name in {each.id for each in solution.outcomes} - self._known:
            self._known.add(name)
            excused = self._advice.solution.not_checked.get(name)
            nearer = excused.subject.links.get("nearer") if excused else None
            if isinstance(nearer, Subject) and nearer.name in self._goals:
                self._goals.add(name)

    def _goals_in(self, state: Proposal) -> list[Outcome]:
        return [each for each in state.solution.outcomes if each.id in self._goals]

    def _failing(self, state: Proposal) -> list[Outcome]:
        return [each for each in self._goals_in(state) if each.verdict != PASS]

    def _left_to_mend(self, state: Proposal) -> int:
        return sum(self._foresight.goals[each.id] if self._foresight else 1 for each in self._failing(state))

    def propose(self, start: Proposal) -> None:
        """Where it may take several rounds, these first follow the goals alone, and only the outcome is run whole.

        If that run shows anything that they did not foresee, they start again, with a whole run for each step.
        """
        advice = self._advice
        if len(start.solution.outcomes) > FEW_CHECKS and len(set(map(reserve_of, advice.goals))) > 1:
            self._foresight = Foresight(advice.solution, advice.goals)
            self._go_round(start)
            if self._stands_the_whole_run():
                return
            advice.proposals, advice.within_reach, self._foresight = [], None, None
        self._go_round(start)

    def _stands_the_whole_run(self) -> bool:
        advice, confirmed = self._advice, list[Proposal]()
        for proposal in [advice.within_reach] if advice.within_reach else advice.proposals:
            self._tick()
            solution = Solution(proposal.solution.building) if proposal.changes else advice.solution
            whole = proposal._replace(solution=solution)
            self._adopt_new_checks(whole.solution)
            is_as_foreseen = len(self._failing(whole)) == self._left_to_mend(proposal)
            if not is_as_foreseen or spoils(advice.solution, whole.solution, self._goals):
                return False
            confirmed.append(whole)
        if advice.within_reach:
            advice.within_reach = confirmed[0]
        else:
            advice.proposals = confirmed
        return True

    def _go_round(self, start: Proposal) -> None:
        """Goes from the worst pair of rooms to the next, until one round mends all that is left."""
        advice, state = self._advice, start
        hopeless: set[str] = set()
        for _ in range(_ROUNDS):
            if not (left := [each for each in self._failing(state) if each.id not in hopeless]):
                break
            worst = min(left, key=exact_margin).rooms
            pair = [each for each in left if each.rooms <= worst]
            tried, strongest = self._round(state, pair, first=state is start and not hopeless)
            if complete := [each for each in tried if not self._failing(each)]:
                advice.proposals = [self._pruned(complete[0], start)] if state.changes else complete
                return
            if not tried:
                reserves = {reserve_of(each) for each in pair}
                hopeless |= {each.id for each in left if reserve_of(each) in reserves}
            state = min(tried, key=self._left_to_mend) if tried else strongest or state
        advice.within_reach = state

    def _pruned(self, proposal: Proposal, start: Proposal) -> Proposal:
        """A later round's measure may have made an earlier one needless."""
        for change in proposal.changes[:-1]:
            plan = tuple(each for each in proposal.changes if each is not change)
            trials = self._made_for[change.edits[-1].place]
            found = trials.run(applied(start.document, plan))
            if not found or all(found[goal].verdict == PASS for goal in trials.goals):
                fewer = self._tried(start, plan)
                proposal = fewer if fewer and not self._failing(fewer) else proposal
        return proposal

    def _round(self, state: Proposal, pair: list[Outcome], *, first: bool) -> tuple[list[Proposal], Proposal | None]:
        solution, pair = self._with_checks_beside(state, pair)
        levers = Levers(solution, state.document, pair).all()
        trials = Trials(self._file, state.document, solution, pair, watch=True)
        search = Search(trials, levers, self._yardsticks, self._tick)
        found = search.run()
        self._made_for |= {each.edits[-1].place: trials for plan in (*found.passing, found.strongest) for each in plan}
        if first and all(map(reserve_of, pair)):
            least = min(self._yardsticks.useless_db, sum(-exact_margin(each) for each in pair) / 2)
            used = {change for plan in found.passing for change in plan}
            weak = ((lever, gain) for lever, gain in search.gains.items() if -math.inf < gain < least)
            self._advice.useless = [(lever, gain) for lever, gain in weak if used.isdisjoint(lever.changes)]
        most = max(2, min(MOST_PROPOSALS, _CONFIRMED_CHECKS // len(self._advice.solution.outcomes)))
        tried: list[Proposal] = []
        for plan in sorted(found.passing, key=lambda each: burden(each, self._yardsticks)):
            is_wanted = len(tried) < most and not self._is_outdone(state, plan, tried)
            if is_wanted and (proposal := self._tried(state, plan)):
                tried.append(proposal)
        tried.sort(key=self._rank)
        return tried, None if tried else self._tried(state, found.strongest)

    def _with_checks_beside(self, state: Proposal, pair: list[Outcome]) -> tuple[Solution, list[Outcome]]:
        if not self._foresight or state.solution is self._advice.solution:
            return state.solution, pair
        solution = Solution(state.solution.building, self._foresight.checks_between(pair))
        outcomes = {each.id: each for each in solution.outcomes}
        return solution, [outcomes[each.id] for each in pair]

    def _is_outdone(self, state: Proposal, plan: Plan, tried: list[Proposal]) -> bool:
        """After the first round, only the best proposal that mends everything is offered."""
        if not state.changes or not (complete := [each for each in tried if not self._failing(each)]):
            return False
        best, own = min(complete, key=self._rank), burden(in_one_step(state.changes + plan), self._yardsticks)
        if own != (least := burden(best.changes, self._yardsticks)):
            return own > least
        # With the same burden, it would have to leave more in hand where the best one has least.
        tightest = min(self._goals_in(best), key=exact_margin, default=None)
        before = [each for each in self._goals_in(state) if tightest and each.id == tightest.id]
        if not tightest or not before:
            return False
        margin = Trials(self._file, state.document, state.solution, before, watch=False).least_margin(plan)
        return margin is not None and round(margin, 3) <= round(exact_margin(tightest), 3)

    def _tried(self, state: Proposal, plan: Plan) -> Proposal | None:
        self._tick()
        document = applied(state.document, plan)
        try:
            solution = Solution(
                self._file.build(document), self._foresight.checks_for(plan) if self._foresight else None
            )
        except InputError:
            return None
        self._adopt_new_checks(solution)
        return (
            None
            if spoils(state.solution, solution, self._goals)
            else Proposal(in_one_step(state.changes + plan), document, solution)
        )

    def _rank(self, proposal: Proposal) -> tuple[tuple[float, float], float]:
        margins = map(exact_margin, self._goals_in(proposal))
        return burden(proposal.changes, self._yardsticks), -round(min(margins, default=0.0), 3)
