"""The subject of one way across a junction."""

from __future__ import annotations

from flanke.building.model import Arm, Junction
from flanke.kb.terms.logic import Value
from flanke.solver.inference.trace import Subject
from flanke.solver.parts.subjects import Links, Parts


def role_of(starts_on_separating: bool, ends_on_separating: bool) -> str:
    if starts_on_separating:
        return "DD" if ends_on_separating else "Df"
    return "Fd" if ends_on_separating else "Ff"


def path_subject(
    check: Subject, junction: Junction, start: Arm, end: Arm, role: str, separating: list[Arm], parts: Parts
) -> Subject:
    """The caller adds the faces."""
    meeting, first, last = parts.junction(junction), parts.arm(start), parts.arm(end)
    along, across = ("second_line", "first_line") if start.place % 2 else ("first_line", "second_line")
    test = junction.tested.get(frozenset((start.name, end.name))) if junction.tested else None
    links: dict[str, Links] = {
        "check": check,
        "junction": meeting,
        "start_arm": first,
        "end_arm": last,
        "ends": [first, last],
        "along": meeting.links[along],
        "across": meeting.links[across],
        "separating": parts.arms(separating),
        "test": parts.record(test) if test else None,
    }
    name = f"{junction.name}/{role if role in ('Ff', 'Fd', 'Df') else f'{start.name}-{end.name}'}"
    found: dict[str, Value] = {"in_line": start.place % 2 == end.place % 2, "role": role, "across_the_gap": False}
    return Subject(parts.kinds["path"], name, meeting.at, None, found, links, "", {}, None, parts.building)
