"""Links the checks that no method covers to the planner's statements, and to the checks to compare them with."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property

from flanke.solver.inference.trace import Subject
from flanke.solver.parts.later import later
from flanke.solver.parts.subjects import Parts


class Statements:
    def __init__(self, parts: Parts, distinct_checks: Callable[[], Iterable[Subject]]) -> None:
        self._parts, self._distinct_checks = parts, distinct_checks

    def link(self, check: Subject) -> None:
        if floor := _timber_floor(check):
            parts = self._parts
            case = parts.value(check, "statement_case")
            covering = (each for each in parts.building.statements if each.covers(case, floor.record))
            known = dict(check.links) | {"statement": next((parts.record(each.record) for each in covering), None)}
            check.links = later(known, ("directly_below",), lambda: {"directly_below": self._loudest.get(floor)})

    @cached_property
    def _loudest(self) -> dict[Subject, Subject]:
        """Of each timber floor, the loudest check of a room directly below it."""
        loudest: dict[Subject, tuple[float, Subject]] = {}
        for check in self._distinct_checks():
            if (floor := _timber_floor(check)) and check.found["position"] == "below":
                level = self._parts.value(check, "rounded_forecast")
                if isinstance(level, float) and (floor not in loudest or level > loudest[floor][0]):
                    loudest[floor] = level, check
        return {floor: check for floor, (_, check) in loudest.items()}


def _timber_floor(check: Subject) -> Subject | None:
    part = check.links["part"] if check.kind.id == "impact" else None
    construction = part.links["construction"] if isinstance(part, Subject) else None
    if isinstance(construction, Subject) and construction.record and construction.record.get("type") == "timber_floor":
        return construction
    return None
