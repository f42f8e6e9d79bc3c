"""Puts a fault in the words of someone who never sees the project's text."""

from __future__ import annotations

import re
from functools import lru_cache

from flanke.documents.language import Text, printable
from flanke.web.editor.text.labels import PHRASES, Labels
from flanke.web.editor.text.structure import Shape

from .flaws import Flaw

_KEY = re.compile(r"`([^`]*)`")
_LINE = re.compile(r" \(:\d+\)")


@lru_cache(maxsize=4)
def _by_key(project: Shape) -> dict[str, Shape]:
    shapes, queue = dict[str, Shape](), [project]
    for shape in queue:
        shapes = shape.keys | shapes
        queue += [
            each for each in (*shape.keys.values(), shape.each, *shape.checks.values()) if each and each not in queue
        ]
    return shapes


def without_keys(text: str, project: Shape, labels: Labels) -> str:
    """For the rare messages that have no wording of their own here."""

    def label(match: re.Match[str]) -> str:
        shape = _by_key(project).get(match[1])
        return labels.say("title.quoted", name=labels.of_shape(shape) if shape else match[1])

    return _KEY.sub(label, _LINE.sub("", text))


def what_is_wrong(flaw: Flaw, project: Shape, labels: Labels) -> str:
    """Without saying where, as beside its field."""
    last = flaw.place[-1] if flaw.place else ""
    for phrase in (f"fault.{flaw.key}.{last}", f"fault.{flaw.key}"):
        if phrase in PHRASES.templates:
            rooms = ", ".join(labels.say("title.quoted", name=room[3]) for room in flaw.rooms)
            return printable(labels.say(phrase, **flaw.fields | {"rooms": rooms}))
    if flaw.key == "in_variant" and isinstance(inner := flaw.fields["fault"], Text):
        key, fields = getattr(inner, "key", ""), getattr(inner, "fields", {})
        text = what_is_wrong(Flaw(key.partition(".")[0], fields, (), inner), project, labels)
        return labels.say("fault.of_variant", name=printable(str(flaw.fields["name"])), fault=text)
    return printable(without_keys(flaw.text.say(labels.lang) if flaw.text else "", project, labels))


def message_of(flaw: Flaw, project: Shape, labels: Labels) -> str:
    text = what_is_wrong(flaw, project, labels)
    place = flaw.place[:-1] if flaw.key in ("role_open", "empty_storey", "no_storeys", "unknown_key") else flaw.place
    if flaw.key != "role_open" and flaw.rooms:
        place = place[:2]
    elif flaw.key in ("missing_key", "neighbour_gone", "no_such_wall") and place[-1] in ("use", "unit", "to", "side"):
        place = place[:-1]
    return f"{printable(labels.full(place))}: {text}" if place else text
