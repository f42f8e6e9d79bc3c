"""What the requirement of a check is called."""

from __future__ import annotations

from flanke.solver.outcome import Outcome

from .wording import Words


def is_superseded(outcome: Outcome) -> bool:
    return any(rule.topic == "limit" and rule.source.standing == "superseded" for rule in outcome["limit"].rules)


def without_table(row: str) -> str:
    """The label of a row ends with its table in brackets."""
    return row.partition(" (DIN")[0]


def requirement_title(outcome: Outcome, words: Words) -> str:
    """Its row with the table that holds it, or nothing while that is open."""
    if not outcome.choice("requirement"):
        return ""
    row = words.choice(outcome, "requirement")
    if is_superseded(outcome):  # today's table has no part in a limit of an earlier edition
        return without_table(row)
    is_of_its_door = "under_door_row" in outcome.kind.terms and outcome["under_door_row"].value is True
    return words("requirement.wall_with", door=row) if is_of_its_door else row
