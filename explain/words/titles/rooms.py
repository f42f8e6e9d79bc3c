"""Titles of storeys, dwellings and rooms."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property

from flanke.building.model import Building
from flanke.documents.language import Lang
from flanke.explain.words.layout import capitalised, runs_of

from .names import PHRASES, known_words, numbered_apart, readable, told_apart, words_in

_GROUND = {"eg", "erdgeschoss", "erdgeschoß", "ground floor", "groundfloor"}
_ATTIC = {"dg", "dachgeschoss", "dachgeschoß", "attic"}
_NOBODYS = "roof_terrace"  # the party that a plan makes up for a terrace whose owner it does not know
_DWELLING = {"whg", "wohnung", "we", "flat", "apartment", "dwelling", "unit", "einheit", "haus", "house"}


class RoomTitles:
    def __init__(self, building: Building, lang: Lang) -> None:
        self._building, self._lang = building, lang
        self.level_of = {
            room: level.number for level in building.levels.values() for room in level.rooms if room in building.rooms
        }
        self._short: dict[str, str] = {}
        self._units: dict[str, str] = {}  # beside each room
        self._unit_titles: dict[tuple[str, bool], str] = {}
        self._full: dict[tuple[str, bool, str], str] = {}

    def short(self, name: str) -> str:
        """Unique in its storey and dwelling. Also names a side that is no room."""
        if name not in self._short:
            if name not in self._building.rooms:
                return PHRASES(f"side.{name}", self._lang)
            self._name_rooms_on(self.level_of.get(name))
        return self._short[name]

    def full(self, name: str, *, storey: bool = True, use: str = "") -> str:
        if (key := (name, storey, use)) not in self._full:
            short = self.short(name)
            if name not in self._building.rooms:
                return short
            place = [self.storey_of(name) * storey, self._unit_beside(name)]
            self._full[key] = _bracketed(short, [*place, use * (use.casefold() not in short.casefold())])
        return self._full[key]

    def pair(self, first: str, second: str, phrase: str = "rooms") -> str:
        """A storey or dwelling that both share is named once."""
        storey = self.storey_of(first)
        is_shared = bool(storey) and storey == self.storey_of(second)
        if is_shared and (unit := self._unit_beside(first)) == self._unit_beside(second):
            both = PHRASES(phrase, self._lang, first=self.short(first), second=self.short(second))
            return _bracketed(both, [storey, unit])
        one, other = self.full(first, storey=not is_shared), self.full(second, storey=not is_shared)
        both = PHRASES(phrase, self._lang, first=one, second=other)
        return f"{both}, {storey}" if is_shared else both

    def storey_of(self, room: str) -> str:
        return self.storey(self.level_of[room]) if room in self.level_of else ""

    def storey(self, level: int) -> str:
        return self._storeys[level]

    def storeys(self, levels: Iterable[int]) -> str:
        """Neighbouring ones as a span."""
        runs = ([self.storey(it) for it in run] for run in runs_of(levels))
        return ", ".join(
            PHRASES("storey.span", self._lang, first=run[0], last=run[-1]) if run[1:] else run[0] for run in runs
        )

    def unit(self, room: str) -> str:
        if (key := (self._unit_name(room), self._unit_key(room) in self._homes)) not in self._unit_titles:
            self._unit_titles[key] = self._unit_title(*key)
        return self._unit_titles[key]

    def _unit_title(self, name: str, has_living_rooms: bool) -> str:
        kind = self._building.settings.get("kind")
        words = name.replace("_", " ").split()
        if not words or name == _NOBODYS:
            return ""
        if readable(name) and (words_in(name) or [""])[0] in _DWELLING:
            return readable(name)
        if not readable(name):
            words = [word for word in words if word.casefold() not in _DWELLING] or words
            words = [" ".join(known_words(it, "where", self._lang) * it.isalpha()) or it.capitalize() for it in words]
        is_home = kind == "terraced" or (kind == "apartments" and has_living_rooms)
        return PHRASES(f"unit.{kind if is_home else 'other'}", self._lang, name=" ".join(words))

    def own_name(self, room: str) -> str:
        return room.partition(".")[2] if room in self.level_of else room

    def _unit_key(self, room: str) -> str:
        return str(self._building.rooms[room].record.get("unit") or "")

    def _unit_name(self, room: str) -> str:
        unit = self._unit_key(room)
        return unit.removeprefix(f"{self.level_of[room]}.") if room in self.level_of else unit

    def unit_unless_named(self, room: str, short: str) -> str:
        own = words_in(self._unit_name(room)) if readable(self.own_name(room)) else []
        return "" if own and words_in(short)[-len(own) :] == own else self.unit(room)

    def _unit_beside(self, room: str) -> str:
        if room not in self._units:
            self._units[room] = self.unit_unless_named(room, self.short(room))
        return self._units[room]

    @cached_property
    def _homes(self) -> set[str]:
        uses = ("living", "bedroom", "live_in_kitchen", "live_in_hall", "study", "kitchen", "bathroom", "hallway")
        return {self._unit_key(name) for name, room in self._building.rooms.items() if room.record.get("use") in uses}

    @cached_property
    def _storeys(self) -> dict[int, str]:
        """Counted from the storey that the planner calls the ground floor, and else from level 0."""
        levels, lang = self._building.levels, self._lang
        repeats = Counter(level.name for level in levels.values())
        names = {number: " ".join(words_in(it.name)) for number, it in levels.items() if repeats[it.name] == 1}
        ground = next((number for number, name in names.items() if name in _GROUND), 0)

        def title(number: int) -> str:
            height = number - ground
            if names.get(number) in _ATTIC:
                return PHRASES("storey.attic", lang)
            if height == -1 and number - 1 not in levels:
                return PHRASES("storey.basement", lang)
            key = "ground" if height == 0 else "upper" if height > 0 else "lower"
            return PHRASES(f"storey.{key}", lang, number=abs(height))

        return told_apart({number: title(number) for number in levels})

    def _name_rooms_on(self, level: int | None) -> None:
        rooms = self._building.rooms if level is None else self._building.levels[level].rooms
        together: dict[str, dict[str, str]] = defaultdict(dict)
        for name in (it for it in rooms if it in self._building.rooms and self.level_of.get(it) == level):
            called = self._called(name)
            together[self.unit_unless_named(name, called)][name] = called
        for group in together.values():
            self._short |= numbered_apart(group)

    def _called(self, name: str) -> str:
        own, lang, building = self.own_name(name), self._lang, self._building
        is_number = not any(map(str.isalpha, own))
        if not is_number and (title := readable(own)):
            return title
        label = (
            building.rules.knowledge.kinds["room"].terms["use"].choices.get(str(building.rooms[name].record.get("use")))
        )
        if is_number:
            return f"{capitalised(label.say(lang))} {own}" if label else own
        noun = next(iter(known_words(own, "called", lang)), label.say(lang) if label else PHRASES("room", lang))
        unit = words_in(self._unit_name(name))
        rest = [word for word in words_in(own) if word not in unit]
        return " ".join([noun, *known_words(" ".join(rest), "where", lang), *filter(str.isdecimal, rest)])


def _bracketed(title: str, details: Iterable[str]) -> str:
    inside = ", ".join(filter(None, details))
    return f"{title} ({inside})" if inside else title
