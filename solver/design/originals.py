"""The checks of a plan that stand for those on the levels that repeat theirs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from flanke.solver.outcome import Outcome, RepeatedOutcome


def original_of(outcome: Outcome) -> Outcome:
    return outcome.original if isinstance(outcome, RepeatedOutcome) else outcome


def ids_by_original(outcomes: Iterable[Outcome]) -> dict[str, list[str]]:
    """By the id of each check that was solved, its own and those of its repeats, in order."""
    ids = defaultdict(list)
    for outcome in outcomes:
        ids[original_of(outcome).id].append(outcome.id)
    return {name: sorted(alike) for name, alike in ids.items()}
