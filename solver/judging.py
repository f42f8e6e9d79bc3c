"""What becomes of the candidates of one id: a check, or the reason why there is none."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import partial

from .checks.candidates import Candidates
from .inference.evaluator import evaluator_of
from .inference.trace import Step
from .outcome import Outcome
from .repeats import Repeats


class Judge:
    def __init__(self, candidates: Candidates, repeats: Repeats | None) -> None:
        self.candidates, evaluator = candidates, evaluator_of(candidates.parts.building.rules)
        self._ask, self._outcome_of = (
            evaluator.ask,
            repeats.outcome if repeats else partial(Outcome, evaluator=evaluator),
        )
        self._results: dict[str, Outcome | Step] = {}

    def __call__(self, name: str) -> Outcome | Step | None:
        """The worst candidate governs. None where the id has none."""
        if name not in self._results and (checks := self.candidates.named(name)):
            raised = [self._outcome_of(each) for each in checks if self._ask(each, "required").value is not False]
            if raised:
                self._results[name] = min(raised, key=lambda each: each.severity) if raised[1:] else raised[0]
            else:
                self._results[name] = self._ask(checks[0], "required")
        return self._results.get(name)


class NotChecked(Mapping[str, Step]):
    """Why each case raises no check, in the order of their ids."""

    def __init__(self, like: dict[str, Step], candidates: Candidates) -> None:
        self._like, self._candidates = like, candidates

    def __getitem__(self, name: str) -> Step:
        if (step := self._like[name]).subject.name == name:
            return step
        return evaluator_of(self._candidates.parts.building.rules).ask(self._candidates.named(name)[0], "required")

    def __iter__(self) -> Iterator[str]:
        return iter(sorted(self._like))

    def __len__(self) -> int:
        return len(self._like)

    def like(self, name: str) -> Step:
        """Its own step, or on a level that repeats another, that level's."""
        return self._like[name]

    def distinct(self) -> Counter[Step]:
        """Without the levels that repeat another, and with the number of cases that each stands for."""
        return Counter(self._like.values())
