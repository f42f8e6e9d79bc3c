"""The title of any subject of a building."""

from __future__ import annotations

from collections.abc import Sequence

from flanke.building.model import OUTSIDE, Building
from flanke.documents.language import Lang
from flanke.solver.inference.trace import Subject
from flanke.solver.outcome import Contribution

from .builds import BuildTitles
from .names import PHRASES, quoted, readable
from .parts import PartTitles
from .paths import PATH_KINDS, PathTitles, linked
from .rooms import RoomTitles

_CHECKS = ("airborne", "door", "impact", "stair_check", "facade")


class Titles:
    def __init__(self, building: Building, lang: Lang) -> None:
        self._building, self._lang = building, lang
        self.rooms, self.builds = RoomTitles(building, lang), BuildTitles(building, lang)
        self.parts = PartTitles(building, self.rooms, self.builds, lang)
        self._paths = PathTitles(self.parts, self.builds, lang)

    def of(self, subject: Subject, *, short: bool = False) -> str:
        kind, name, parts, lang = subject.kind.id, subject.name, self.parts, self._lang
        if kind in _CHECKS:
            return self.check(subject, short=short)
        if kind in PATH_KINDS:
            return self._paths.of(subject)
        match kind:
            case "room":
                return self.rooms.short(name) if short else self.rooms.full(name)
            case "component":
                return parts.short(name) if short else parts.full(name)
            case "construction" | "lining" if subject.record:
                return self.builds.of(subject.record)
            case "layer" if subject.record:
                layer, owner = self.builds.layer(subject.record), self.of(linked(subject, "construction"))
                return layer if short else PHRASES("layer.of", lang, layer=layer, construction=owner)
            case "opening":
                return parts.opening(name, short=short)
            case "stair":
                return parts.stair(name, short=short)
            case "junction":
                return parts.junction(name) if short else PHRASES("junction", lang, name=parts.junction(name))
            case "arm":
                part = self.of(linked(subject, "component" if subject.links["component"] else "construction"))
                junction = linked(subject, "junction")
                if not short and (edge := self.of(junction, short=True)).startswith(f"{part},"):
                    return edge
                return part if short else PHRASES("arm", lang, part=part, junction=self.of(junction))
            case "face" | "flank_end" | "party_side":
                owner, _, side = name.rpartition("/")
                part = parts.short(owner) if short else parts.full(owner)
                room = self._side(side, parts.components[owner].sides)
                return PHRASES("face.outside" if side == OUTSIDE else "face", lang, part=part, side=room)
            case "crossing":
                walls = subject.links["walls"]
                return ", ".join(self.of(wall, short=short) for wall in walls) if isinstance(walls, list) else ""
            case "building":
                return subject.kind.label.say(lang)
        return self._other(subject)

    def check(self, check: Subject, rooms: Sequence[str] = (), *, short: bool = False) -> str:
        """With `rooms`, for the same check on another level."""
        kind = check.kind.id
        rooms = rooms or [linked(check, link).name for link in (["room"] if kind == "facade" else ["first", "second"])]
        if short:
            return self._brief(check, rooms)
        return PHRASES(f"check.{kind}", self._lang, what=self._checked(check, rooms))

    def mention(self, subject: Subject) -> str:
        if subject.kind.id in ("room", "building"):
            return self.of(subject)
        return quoted(self.of(subject, short=subject.kind.id == "junction"), self._lang)

    def contribution(self, path: Contribution) -> str:
        """A flank of a timber floor stands for two paths, and a check for the one through its floor."""
        subject = path.step.subject
        if subject.kind.id in _CHECKS:
            separating = subject.links.get("part")
            place = subject.place or (separating.name if isinstance(separating, Subject) else "")
            part = self.parts.short(place) if place else self.of(subject, short=True)
            is_direct = path.name.endswith("/Dd")
            return PHRASES("path.direct" if is_direct else "path", self._lang, part=part, path=path.name.split("/")[-1])
        if subject.kind.id in ("direct", "facade_wall") or path.name == subject.name:
            is_own = path.name == subject.name
            return self.of(subject) if is_own else self._along(self.parts.short(subject.place), path)
        return self._along(self.of(subject), path)

    def _along(self, part: str, path: Contribution) -> str:
        return PHRASES("path", self._lang, part=part, path=path.name.rpartition("/")[2])

    def _side(self, side: str, sides: tuple[str, str]) -> str:
        is_plain = self.rooms.short(sides[0]) != self.rooms.short(sides[1])
        return self.rooms.short(side) if is_plain else self.rooms.full(side)

    def _other(self, subject: Subject) -> str:
        """Something named by the planner, or else one of a list that belongs to a part or a junction."""
        label, (owner, _, place) = subject.kind.label.say(self._lang), subject.name.rpartition("/")
        if owner in self.parts.components:
            return PHRASES("part.of", self._lang, part=f"{label} {place}", room=self.parts.full(owner))
        if subject.kind.id in ("service", "statement"):
            noun = self.builds.choice(subject.record, "type") if subject.record else ""
            return readable(subject.name) or noun or subject.name.replace("_", " ").capitalize()
        return label

    def _checked(self, check: Subject, ends: Sequence[str]) -> str:
        kind, lang = check.kind.id, self._lang
        if kind == "facade":
            return self._brief(check, ends)
        first, second = ends
        if kind in ("impact", "stair_check"):
            way = self.rooms.pair(first, second, "rooms.from_to")
            return way if kind == "impact" else f"{self.of(linked(check, 'stair'), short=True)} {way}"
        rooms = self.rooms.pair(first, second)
        if kind == "door":
            return PHRASES("part.between", lang, part=self.of(linked(check, "opening"), short=True), rooms=rooms)
        if isinstance(part := check.links.get("part"), Subject):
            return PHRASES("part.between", lang, part=self.parts.noun(self.parts.components[part.name]), rooms=rooms)
        return PHRASES("check.airborne.apart", lang, rooms=rooms)

    def _brief(self, check: Subject, ends: Sequence[str]) -> str:
        """Unique among the checks of its kind."""
        kind = check.kind.id
        if kind == "facade":
            return self.rooms.full(ends[0])
        way = "rooms.one_way" if kind in ("impact", "stair_check") else "rooms.both_ways"
        rooms = self.rooms.pair(ends[0], ends[1], way)
        thing = check.links.get("stair") or check.links.get("opening")
        return f"{self.of(thing, short=True)}: {rooms}" if isinstance(thing, Subject) else rooms
