"""The checks of a plan that stand for those on the levels that repeat theirs."""

from __future__ import annotations

from flanke.solver.outcome import Outcome, RepeatedOutcome


def original_of(outcome: Outcome) -> Outcome:
    return outcome.original if isinstance(outcome, RepeatedOutcome) else outcome
