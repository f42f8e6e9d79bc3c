"""Where in a project's document a subject is written, so that it can be changed there."""

from __future__ import annotations

from flanke.building.model import Building, Component
from flanke.building.sections.spellings import as_typed
from flanke.documents.overlays import Place, node_at
from flanke.documents.yaml_tree import Fields
from flanke.solver.inference.trace import Subject

_SECTIONS = {kind: f"{kind}s" for kind in ("construction", "lining", "component", "junction")}


def place_of(subject: Subject, building: Building, document: Fields) -> Place | None:
    """None for what the document does not spell out, such as the layers of a catalogue entry."""
    kind, name = subject.kind.id, subject.name
    if kind == "room":
        return None  # rooms are given, and no part of the design
    if origin := building.origins.get((kind, name)):
        return as_typed(document, origin.place)
    owner, _, own = name.rpartition("/")
    place: Place
    if kind == "face":
        return as_typed(document, ("components", owner, "linings", own))
    if kind in _SECTIONS:
        place = _SECTIONS[kind], name
    elif kind == "layer":
        place = "constructions", owner, "layers", int(own) - 1
    elif kind == "stair":
        room = building.origins.get(("room", name))
        place = (*room.place, "stair") if room and not node_at(document, ("stairs", name)) else ("stairs", name)
    elif kind == "opening":
        component = next(each for each in building.every(Component) if each.name == owner)
        position = [each.name for each in component.record.parts["openings"]].index(name)
        origin = building.origins.get((kind, f"{owner}/{position}"))
        place = origin.place if origin else ("components", owner, "openings", position)
    else:
        return None
    return place if isinstance(node_at(document, place), Fields) else None


def place_of_role(face: Subject, building: Building, document: Fields) -> Place | None:
    """The role of a plan from which a dwelling's floor has its finish. None where the room has its own say."""
    origin, floor = building.origins.get(("face", face.name)), face.links["component"]
    assert isinstance(floor, Subject) and floor.record
    area = floor.record.values.get("area_m2")
    role = area.derivation.fields.get("role") if area and area.derivation else None
    if not origin or not isinstance(role, str) or origin.place[-2] != "floor":
        return None
    own = node_at(document, origin.place[:-1])
    if isinstance(own, Fields) and "lining" in own.fields:
        return None
    places = (*origin.place[:2], "roles", "floors", role), ("roles", "floors", role)
    return next((typed for place in places if node_at(document, typed := as_typed(document, place))), None)


def written_at(kind: str, name: str, building: Building) -> object:
    """Equal for the repeats of a part, which a plan writes once for all the levels of a storey."""
    origin = building.origins.get((kind, name))
    return origin.place if origin else name


def written_name(subject: Subject, name: str, building: Building) -> str:
    """What the document calls one of a junction's arms."""
    origin = building.origins.get((subject.kind.id, subject.name))
    return origin.names.get(name, name) if origin else name
