"""Where in a project's document a subject is written, so that it can be changed there."""

from __future__ import annotations

from ...building.model import Building, Component
from ...building.overlays import Place, node_at
from ...kb.document import Fields
from ..trace import Subject

_SECTIONS = {kind: f"{kind}s" for kind in ("construction", "lining", "component", "junction")}


def place_of(subject: Subject, building: Building, document: Fields) -> Place | None:
    """None for what the document does not spell out, such as the layers of a catalogue entry."""
    kind, name = subject.kind.id, subject.name
    if kind == "room":
        return None  # rooms are given, and no part of the design
    if origin := building.origins.get((kind, name)):
        return origin.place
    owner, _, own = name.rpartition("/")
    place: Place
    if kind == "face":
        return "components", owner, "linings", own
    if kind in _SECTIONS:
        place = _SECTIONS[kind], name
    elif kind == "layer":
        place = "constructions", owner, "layers", int(own) - 1
    elif kind == "opening":
        component = next(each for each in building.every(Component) if each.name == owner)
        position = [each.name for each in component.record.parts["openings"]].index(name)
        origin = building.origins.get((kind, f"{owner}/{position}"))
        place = origin.place if origin else ("components", owner, "openings", position)
    else:
        return None
    return place if isinstance(node_at(document, place), Fields) else None


def written_name(subject: Subject, name: str, building: Building) -> str:
    """What the document calls one of a junction's arms."""
    origin = building.origins.get((subject.kind.id, subject.name))
    return origin.names.get(name, name) if origin else name
