"""The faults of a draft, each with the place and the rooms that it is about."""

from __future__ import annotations

from typing import NamedTuple

from flanke.building.plans.shapes import Point
from flanke.building.sections.spellings import words_for
from flanke.documents.faults import Message, Problem
from flanke.documents.language import Text
from flanke.documents.overlays import Place
from flanke.web.editor.text.drafts import place_at

from .stand_ins import StandIns


class Flaw(NamedTuple):
    key: str
    fields: dict[str, object]
    place: Place
    text: Text | None = None  # as the reader put it
    line: int = 0
    rooms: tuple[Place, ...] = ()
    at: Point | None = None


def flaw_of(problem: Problem) -> Flaw:
    text, at = problem.message, problem.at
    key, fields = (text.key, text.fields) if isinstance(text, Message) else ("", {})
    key, place = key.partition(".")[0], place_at(at) or ()
    if key == "missing_key":
        place = (*place, str(fields["key"]).partition(":")[0])
    return Flaw(key, fields, place, text, at.line if at else 0)


def refined(flaw: Flaw, parts: StandIns) -> Flaw:
    """With the rooms that it speaks of, and the place of the very thing."""
    place, name = flaw.place, str(flaw.fields.get("name"))
    if isinstance(listed := flaw.fields.get("rooms"), Text):
        lines = ((room, node.at.line) for room in parts.rooms() if (node := parts.written(room)))
        rooms = [room for room, line in lines if f", {room[3]} (:{line})" in f", {listed.en}"]
        is_across = flaw.key in ("room_over_slope", "no_construction")
        return flaw._replace(rooms=tuple(room for room in rooms if is_across or room[:2] == place[:2]))
    if flaw.key == "empty_list" and name == "walls" and place[:1] == ("storeys",):
        return flaw._replace(key="lone_stair", place=(*place[:4], "stair"))
    if flaw.key == "no_such_wall":
        is_gone = not parts.written((*place[:3], name)) and not words_for("compass").find(name)
        flaw = flaw._replace(key="neighbour_gone") if is_gone else flaw
        return flaw._replace(place=(*place, name)) if place[4:] == ("walls",) else flaw
    return flaw
