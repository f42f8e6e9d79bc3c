"""Tells the paths, notes and needs of a check from the trace of its model: one that is alike in all that is told."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

from .inference.caveats import Remark
from .inference.evaluator import Evaluator
from .inference.likeness import Likeness
from .inference.routes import Routes
from .inference.sights import Sight, look_along
from .inference.trace import How, Step, Subject, new_step
from .outcome import FIGURES, UNDETERMINED, Contribution, Obstacle, Outcome, RepeatedOutcome, strongest_first
from .repeats import sights_of

FEW_COPIES = 200  # are traced sooner than compared
_TOLD = (*FIGURES, "required", "standardized_value", "tsm", "volume", "rounded_forecast", "statement_case")
_ON_NO_LEVEL = ("building", "construction", "layer", "lining")

Counterparts = dict[Subject, Subject]


class Models:
    """For the checks of one solution, as long as nothing in it changes."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator, self._likeness = evaluator, Likeness(evaluator, {}, origins=True)
        self._is_worth_it = False
        self._sights: dict[str, Sight] = {}
        self._by_mark: dict[object, Outcome] = {}
        self._models: dict[Outcome, Outcome] = {}
        self._accounts: dict[Outcome, _Account] = {}
        self._retold: dict[Outcome, tuple[Outcome, bool]] = {}

    def prepare(self, outcomes: Sequence[Outcome]) -> Models:
        """Until many copies are to be told, each check is its own model."""
        self._is_worth_it |= sum(each.is_copy for each in outcomes) > FEW_COPIES
        for outcome in outcomes if self._is_worth_it else ():
            if not outcome.is_copy:  # these have their trace already
                self.of(outcome)
        return self

    def undetermined(self, outcomes: Iterable[Outcome]) -> Counter[Outcome]:
        """Those among them, retold, with the number of checks that each stands for."""
        chosen = [each for each in outcomes if each.verdict == UNDETERMINED]
        return Counter(map(self.prepare(chosen).retold, chosen))

    def of(self, outcome: Outcome) -> Outcome:
        """Its model, which may be the check itself."""
        if not self._is_worth_it or outcome.is_measured or outcome.statement:
            return outcome
        if isinstance(outcome, RepeatedOutcome):
            outcome = outcome.original
        if outcome not in self._models:
            mark = self._likeness.mark(outcome.subject, self._sight(outcome)), outcome.verdict, outcome.value
            self._models[outcome] = self._by_mark.setdefault(mark, outcome)
        return self._models[outcome]

    def look_at(self, outcomes: Iterable[Outcome]) -> None:
        """At all that their notes may rest on. The check to compare a timber floor with is one for all levels."""
        look_along(((each.subject, self._sight(each)) for each in outcomes), but=["directly_below"])

    def routes(self, model: Outcome, wanted: Collection[Subject]) -> Routes:
        return Routes(model.subject, self._sight(model), wanted)

    def retold(self, outcome: Outcome) -> Outcome:
        """For wording its paths, notes and needs. Its id and subject may be the model's.

        Checks that name the same things get the same one.
        """
        if (model := self.of(outcome)) is outcome:
            return outcome
        if isinstance(outcome, RepeatedOutcome):
            if outcome.original not in self._retold:
                self._retold[outcome.original] = self._retell(model, outcome.original)
            told, is_for_any_level = self._retold[outcome.original]
            if is_for_any_level:
                return told
        if outcome not in self._retold:
            self._retold[outcome] = self._retell(model, outcome)
        return self._retold[outcome][0]

    def _retell(self, model: Outcome, outcome: Outcome) -> tuple[Outcome, bool]:
        if model not in self._accounts:
            self._accounts[model] = _Account(model, self._sight(model))
        account = self._accounts[model]
        if not account.named:
            return model, True
        if (counterparts := account.routes.follow(outcome.subject)) is None:
            return outcome, False
        return account.about(counterparts), account.is_for_any_level

    def _sight(self, outcome: Outcome) -> Sight:
        if (kind := outcome.kind).id not in self._sights:
            terms = [name for name in _TOLD if name in kind.terms]
            self._sights[kind.id] = sights_of(self._evaluator).of(kind, terms, notes=True)
        return self._sights[kind.id]


class _Account:
    """What is told of a model, and the subjects that it names."""

    def __init__(self, model: Outcome, sight: Sight) -> None:
        self._model, self._ask = model, model.evaluator.ask
        self._paths = [] if model.verdict == UNDETERMINED else model.contributions
        self._obstacles = [Obstacle(step, by if _takes_over(by, step) else None) for step, by in model.obstacles]
        named = [
            *(each.subject for each in model.statements if each.names_something),
            *(each.subject for each in model.notable if _is_named(each)),
            *(each.subject for obstacle in self._obstacles for each in obstacle if each),
            *(each.step.subject for each in self._paths),
        ]
        self.named = list(dict.fromkeys(named))
        self.routes = Routes(model.subject, sight, self.named)
        self._about: dict[tuple[Subject, ...], Outcome] = {tuple(self.named): model}

    @cached_property
    def is_for_any_level(self) -> bool:
        return all(each.kind.id in _ON_NO_LEVEL for each in self.named)

    def about(self, others: Counterparts) -> Outcome:
        if (key := tuple([others[each] for each in self.named])) not in self._about:
            self._about[key] = self._retold(others)
        return self._about[key]

    def _retold(self, others: Counterparts) -> Outcome:
        def own(step: Step) -> Step:
            return self._ask(others[step.subject], step.term.id)

        model, told = self._model, Outcome.__new__(Outcome)
        vars(told).update(vars(model))
        remarks = (Remark(it.rule, others[it.subject]) if it.names_something else it for it in model.statements)
        told.statements = list(remarks)
        told.notable = [own(each) if _is_named(each) else each for each in model.notable]
        told.obstacles = [Obstacle(own(step), by and own(by)) for step, by in self._obstacles]
        told.contributions = strongest_first(_moved(each, others[each.step.subject]) for each in self._paths)
        return told


def _is_named(step: Step) -> bool:
    return step.how is How.WORST or (step.how is How.GIVEN and step.record.inferred)


def _takes_over(step: Step | None, other: Step) -> bool:
    return step is not None and step.ruling is not None and step.ruling.result is other


def _moved(path: Contribution, subject: Subject) -> Contribution:
    """Its step has the value, but no working behind it."""
    name, step, share = path
    name = subject.name if name == step.subject.name else f"{subject.place or subject.name}/{name.rpartition('/')[2]}"
    return Contribution(name, new_step(subject, step.term, step.value, How.FOUND), share)
