"""What the products that a project leaves open must reach, confirmed by a run of the whole building."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from flanke.building.project import ProjectFile
from flanke.documents.overlays import as_node, with_value
from flanke.documents.yaml_tree import Fields
from flanke.solver.design.catalog_entries import with_entry
from flanke.solver.design.originals import ids_by_original
from flanke.solver.inference.bounds import bounds_under
from flanke.solver.outcome import FAIL, PASS, UNDETERMINED, Contribution, Outcome, input_that_settles
from flanke.solver.solve import Solution

from .open_values import OpenValue, OpenValues
from .probing import Probe, Reading, Steps, reserve
from .sharing import BEST, Goal, Sharer, at_effort

_CONFIRMATIONS = 3


class Required(NamedTuple):
    open: OpenValue
    step: int
    governing: Outcome  # in the confirming run
    shared_with: tuple[OpenValue, ...]  # the others in that check

    @property
    def value(self) -> float:
        return self.open.entry.steps[self.step]

    @property
    def beyond_trade(self) -> bool:
        return self.step >= self.open.entry.offered


class Unreachable(NamedTuple):
    """Checks that come out alike, and that no value of their products brings to pass. The figures are the best."""

    checks: list[Outcome]  # in the confirming run
    steps: Steps
    value: float
    shortfall: float
    on_bound: bool
    paths: list[Contribution]


@dataclass(slots=True)
class Specification:
    document: Fields  # the project with the required values in it
    solution: Solution  # of that document
    required: list[Required] = field(default_factory=list)
    unreachable: list[Unreachable] = field(default_factory=list)
    undecided: list[OpenValue] = field(default_factory=list)  # their checks lack something else as well
    still_open: list[Outcome] = field(default_factory=list)  # what they lack, once every product has a value
    also_waiting: Counter[OpenValue] = field(default_factory=Counter)  # how many such checks read each value
    unconfirmed: list[Outcome] = field(default_factory=list)  # each could pass, but fails with the values together
    settled: int = 0  # checks that were undetermined and pass now


def specify(file: ProjectFile, document: Fields, tick: Callable[[], None] = lambda: None) -> Specification:
    """`tick` is called for each trial."""
    solution, values = Solution(file.build(document)), OpenValues()
    if not values.take_from(solution):
        return Specification(
            document, solution, still_open=[each for each in solution.outcomes if each.verdict == UNDETERMINED]
        )
    before = {each.id: each.verdict for each in solution.outcomes}
    # The project is read again with its values in, as a key can bring others with it: a shutter box of a plan gets its
    # length only with its Dn,e,w. And one missing value may hide the next.
    while values.take_from(solution := Solution(file.build(with_values(document, at_effort(values, BEST))))):
        tick()
    return _Specifier(file, document, before, solution, values, tick).run()


def with_values(document: Fields, steps: Steps) -> Fields:
    for value, step in steps.items():
        for place, record in {site.place: record for record, site in value.sites.items()}.items():
            document = with_entry(document, place, record.name, record.at)
            document = with_value(document, (*place, value.entry.term.id), as_node(value.entry.steps[step], record.at))
    return document


def _lacks_a_detail(outcome: Outcome) -> bool:
    """Whether it is held back by a junction that the project does not describe, which no product makes up for."""
    least = outcome.evaluator.rules.specifiables.sharing.capping_share
    paths = (path for path in outcome.contributions if path.share >= least and outcome.shortfall is not None)
    wanted = (input_that_settles(bound, outcome.evaluator) for path in paths for bound in bounds_under(path.step))
    return any(step and step.subject.kind.id == "junction" for step in wanted)


def _ids_of(alike: Sequence[Goal]) -> list[str]:
    return sorted({name for goal in alike for name in goal.ids})


class _Specifier:
    def __init__(
        self,
        file: ProjectFile,
        document: Fields,
        before: dict[str, str],
        solution: Solution,
        values: OpenValues,
        tick: Callable[[], None],
    ) -> None:
        """`before` are the verdicts of the document. `solution` has each value at the best that the trade offers."""
        self._file, self._document, self._before, self._rules = file, document, before, solution.building.rules
        evaluator = solution.evaluator
        # One id may have several candidates, and which is the worst can change with the values.
        raised = (it for it in solution.candidates(distinct=True) if evaluator.ask(it, "required").value is not False)
        self._probe = Probe(solution, values)
        readings = self._probe.readings(each for each in raised if before.get(each.name) != FAIL)
        self._situations = self._alike(readings, ids_by_original(solution.outcomes))
        self._sharer = Sharer(self._probe, self._rules.specifiables.sharing.minor_db, tick)

    def _alike(self, readings: Sequence[Reading], ids: dict[str, list[str]]) -> list[list[Goal]]:
        """Checks that read the same values and come out the same are searched once. The tightest come first."""
        order = {value: place for place, value in enumerate(self._probe.values)}
        found: dict[object, list[Goal]] = defaultdict(list)
        for each, read, operands in sorted(readings, key=lambda it: (reserve(it.outcome) or 0.0, ids[it.outcome.id])):
            if read:
                values = tuple(sorted(read, key=order.__getitem__))
                carried_by = tuple(it for it in values if it in operands or each.id in it.awaited_by)
                figures = each.number("judged"), each.number("limit"), each.choice("method")
                found[read, carried_by, each.heading, figures, self._before.get(each.id)].append(
                    Goal(each.subject, ids[each.id], values, carried_by)
                )
        return list(found.values())

    def _waited(self, goal: Goal) -> bool:
        return self._before.get(goal.check.name) != PASS

    def run(self) -> Specification:
        within: list[list[Goal]] = []
        beyond: list[list[Goal]] = []
        for alike in self._situations:
            (beyond if self._sharer.sufficient_effort(alike[0]) is None else within).append(alike)
        values = self._in_order({value for alike in within if self._waited(alike[0]) for value in alike[0].carried_by})
        goals = [alike[0] for alike in within]
        untried = [goal for alike in within for goal in alike[1:]]
        for _ in range(_CONFIRMATIONS):
            steps, governing = self._sharer.divide(goals, values)
            document = with_values(self._document, steps)
            result = Specification(document, Solution(self._file.build(document)))
            after = {each.id: each for each in result.solution.outcomes}
            missed = [each for each in untried if each.check.name in after and after[each.check.name].verdict != PASS]
            if not (missed := [each for each in missed if not self._sharer.passes(each, steps)]):
                break
            goals += missed
        for value in values:
            goal = governing[value]
            others = tuple(each for each in goal.carried_by if each is not value and each in steps)
            result.required.append(Required(value, steps[value], after[goal.ids[0]], others))
        expected = dict.fromkeys(name for alike in within for name in _ids_of(alike))
        result.unconfirmed = [after[name] for name in expected if name in after and after[name].verdict == FAIL]
        result.settled = sum(
            each.verdict == PASS and self._before.get(name) == UNDETERMINED for name, each in after.items()
        )
        self._explain_the_rest(result, beyond, steps, after)
        return result

    def _in_order(self, values: set[OpenValue]) -> list[OpenValue]:
        first = self._rules.specifiables.sharing.relieved_first
        ranks = {name: place for place, name in enumerate(first)}
        wanted = (each for each in self._probe.values if each in values)
        return sorted(
            wanted, key=lambda each: (ranks.get(each.entry.id, len(ranks)), min(it.name for it in each.sites))
        )

    def _explain_the_rest(
        self, result: Specification, beyond: list[list[Goal]], steps: Steps, after: dict[str, Outcome]
    ) -> None:
        undecided: dict[OpenValue, None] = {}
        for alike in beyond:
            checks = [after[name] for name in _ids_of(alike) if name in after]
            if checks and alike[0].carried_by and (unreachable := self._at_its_best(alike[0], checks)):
                result.unreachable.append(unreachable)
            else:
                result.also_waiting.update(dict.fromkeys(alike[0].carried_by, len(checks)))
                undecided |= dict.fromkeys(each for each in alike[0].carried_by if each not in steps)
        result.undecided = list(undecided)
        told = {each.id for group in result.unreachable for each in group.checks}
        left = [each for each in after.values() if each.verdict == UNDETERMINED and each.id not in told]
        if not undecided:
            result.still_open = left
            return
        # The confirming run would only ask for those values again.
        names = {each.id for each in left if self._before.get(each.id) != FAIL}
        tried = Solution(self._file.build(with_values(self._document, at_effort(undecided, BEST) | dict(steps))))
        still_open = (each for each in tried.outcomes if each.verdict == UNDETERMINED and each.id in names)
        result.still_open = sorted(still_open, key=lambda each: each.id)

    def _at_its_best(self, goal: Goal, checks: list[Outcome]) -> Unreachable | None:
        tried = (at_effort(goal.values, effort) for effort in sorted(self._sharer.efforts(goal), reverse=True))
        margins = [(margin, steps) for steps in tried if (margin := self._sharer.margin(goal, steps)) is not None]
        if not margins:
            return None
        margin, steps = max(margins, key=lambda each: each[0])
        outcome = self._probe.outcome(goal.check, goal.values, steps)
        if _lacks_a_detail(outcome):
            return None
        value, on_bound = outcome.number("value") or 0.0, outcome.shortfall is not None
        return Unreachable(
            checks, {each: steps[each] for each in goal.carried_by}, value, -margin, on_bound, outcome.contributions
        )
