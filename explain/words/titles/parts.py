"""Titles of walls, floors, openings, stairs and junctions. Found by name, as the solver copies them."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection
from functools import cached_property

from flanke.building.model import GROUND, OUTSIDE, Building, Component, Junction
from flanke.documents.language import Lang
from flanke.kb.terms.records import Record

from .builds import BuildTitles
from .names import PHRASES, known_words, natural, readable, told_apart
from .rooms import RoomTitles

_SIDE_IN_PLAN = re.compile(r"-(north|east|south|west)[\d._]*$")
_OF_A_ROOF = re.compile(r"-(roof-flat|roof-extra|roof|dormer|above)-(north|east|south|west)[\d._]*$")


class PartTitles:
    def __init__(self, building: Building, rooms: RoomTitles, builds: BuildTitles, lang: Lang) -> None:
        self._building, self._rooms, self._builds, self._lang = building, rooms, builds, lang
        self._nouns: dict[str, str] = {}
        self._as_seen: dict[tuple[str, bool, bool], str] = {}
        self._junction_titles: dict[str, str] = {}

    @cached_property
    def components(self) -> dict[str, Component]:
        return {each.name: each for each in self._building.every(Component)}

    def short(self, name: str) -> str:
        """Unique among the parts between the same two spaces."""
        if name not in self._nouns:
            alike = self._between[frozenset(self.components[name].sides)]
            alike = sorted(alike, key=lambda it: natural(it.name)) if alike[1:] else alike
            plain = {each.name: self._own(each.name) or self.noun(each) for each in alike}
            built = {each.name: f"{plain[each.name]} ({self._builds.of(each.construction)})" for each in alike}
            self._nouns |= told_apart(plain, built) if alike[1:] else plain
        return self._nouns[name]

    def full(self, name: str) -> str:
        component, short = self.components[name], self.short(name)
        rooms = [side for side in component.sides if side in self._building.rooms]
        if self._own(name) or not rooms:
            return short
        if len(rooms) == 2:
            ordered = rooms[::-1] if component.horizontal else sorted(rooms)
            return PHRASES("part.between", self._lang, part=short, rooms=self._rooms.pair(*ordered))
        where = "of" if not component.horizontal else "under" if component.is_floor_of(rooms[0]) else "over"
        return PHRASES(f"part.{where}", self._lang, part=short, room=self._rooms.full(rooms[0]))

    def seen_from(self, name: str, rooms: Collection[str]) -> str:
        """As someone in one of these rooms would point at it."""
        first, second = self.components[name].sides
        if (key := (name, first in rooms, second in rooms)) not in self._as_seen:
            self._as_seen[key] = self._seen_from(name, [side for side in (first, second) if side in rooms])
        return self._as_seen[key]

    def _seen_from(self, name: str, inside: list[str]) -> str:
        component, short = self.components[name], self.short(name)
        if self._own(name) or not inside:
            return self.full(name)
        beyond = component.opposite(inside[0])
        if len(inside) == 2 or beyond in (OUTSIDE, GROUND):
            return short
        if component.horizontal:
            return PHRASES("part.underfoot" if component.is_floor_of(inside[0]) else "part.overhead", self._lang)
        if beyond not in self._building.rooms:
            return short
        return PHRASES("part.towards", self._lang, part=short, room=self._rooms.short(beyond))

    def noun(self, component: Component) -> str:
        sides, lang = component.sides, self._lang
        if self._building.levels and (found := _OF_A_ROOF.search(component.name)):
            return " ".join([PHRASES(f"part.{found[1]}", lang), *known_words(found[2], "where", lang)])
        if self._building.levels and component.name.endswith("-roof-extra"):
            return PHRASES("part.roof-extra", lang)
        if self._building.levels and component.name.endswith("-roof"):
            slopes = self._between[frozenset(sides)]
            if any(each.name.startswith(f"{component.name}-") for each in slopes):
                return PHRASES("part.roof-flat", lang)
        if component.horizontal:
            below = {GROUND: "ground_slab", OUTSIDE: "exposed_floor"}.get(sides[1], "floor")
            return PHRASES(f"part.{'roof' if sides[0] == OUTSIDE else below}", lang)
        if all(side in self._building.rooms for side in sides):
            return PHRASES("part.wall", lang)
        role = "outer_wall" if OUTSIDE in sides else "ground_wall" if GROUND in sides else "inner_wall"
        if self._building.levels:
            direction = known_words(found[1], "where", lang) if (found := _SIDE_IN_PLAN.search(component.name)) else []
        else:
            room = " ".join(known_words(" ".join(sides), "where", lang) + known_words("upper lower", "where", lang))
            direction = [word for word in known_words(component.name, "where", lang) if word not in room.split()]
        return " ".join([PHRASES(f"part.{role}", lang), *direction])

    def opening(self, name: str, *, short: bool = False) -> str:
        """The short form is unique among the openings between the same two spaces."""
        owner = self.components[name.rpartition("/")[0]]
        between = sorted(self._between[frozenset(owner.sides)], key=lambda it: natural(it.name))
        alike = between if short and all(side in self._building.rooms for side in owner.sides) else [owner]
        openings = [each for part in alike for each in part.record.parts.get("openings", ())]
        title = told_apart({each.name: self._kind_of(each) for each in openings})[name]
        return title if short else PHRASES("opening", self._lang, opening=title, part=self.full(owner.name))

    def stair(self, name: str, *, short: bool = False) -> str:
        room = next(each.room for each in self._building.stairs if each.record.name == name)
        alike = [each.record for each in self._building.stairs if each.room is room]
        noun = self._building.rules.knowledge.kinds["stair"].label.say(self._lang)
        title = told_apart({it.name: noun if it.name == room.name else readable(it.name) or noun for it in alike})[name]
        return title if short else PHRASES("stair", self._lang, stair=title, room=self._rooms.full(room.name))

    def junction(self, name: str) -> str:
        """After the wall that it is an edge of, and without the word junction."""
        if name not in self._junction_titles:
            junction = self._junctions[name]
            if (own := self._own(name)) or not (wall := self._lead(junction)):
                return own or name.replace("_", " ")
            edges = [each for each in self._building.next_to(wall, Junction) if self._lead(each) is wall]
            edges.sort(key=lambda each: natural(each.name))
            self._junction_titles |= told_apart(
                {each.name: self._own(each.name) or self._edge(each, wall) for each in edges}
            )
        return self._junction_titles[name]

    def _edge(self, junction: Junction, wall: Component) -> str:
        own, title = self._building.arm_of(wall, junction), self.full(wall.name)
        across = [arm for arm in junction.arms if not arm.in_line_with(own)]
        floors = [arm.component for arm in across if arm.component and arm.component.horizontal]
        if floors and not wall.horizontal:
            is_foot = any(floor.sides[0] in wall.sides and floor.sides[0] in self._building.rooms for floor in floors)
            return PHRASES("junction.foot" if is_foot else "junction.head", self._lang, wall=title)
        rooms = [side for side in wall.sides if side in self._building.rooms]
        met = [self.seen_from(arm.component.name, rooms) for arm in across if arm.component]
        met += [self._builds.of(arm.construction) for arm in across]
        return PHRASES("junction.meets", self._lang, wall=title, other=met[0]) if met else title

    def _lead(self, junction: Junction) -> Component | None:
        parts = [arm.component for arm in junction.arms if arm.component]
        named = junction.name.rstrip(".0123456789").rpartition(".")[0]
        return min(parts, key=lambda each: (each.name != named, each.horizontal), default=None)

    def _own(self, name: str) -> str:
        """A plan makes up the names of its parts."""
        return "" if self._building.levels else readable(name)

    def _kind_of(self, opening: Record) -> str:
        kind = self._building.rules.knowledge.kinds["opening"]
        return self._builds.choice(opening, "type") or kind.label.say(self._lang)

    @cached_property
    def _junctions(self) -> dict[str, Junction]:
        return {each.name: each for each in self._building.every(Junction)}

    @cached_property
    def _between(self) -> dict[frozenset[str], list[Component]]:
        between = defaultdict(list)
        for component in self.components.values():
            between[frozenset(component.sides)].append(component)
        return between
