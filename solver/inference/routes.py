"""Finds, for a subject that is alike, the counterparts of some of the subjects that another one's links lead to."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache
from typing import Any

from .sights import Sight
from .trace import Subject

_Leg = tuple[Subject, str, int | None, Subject]  # from where, by which link and place in its list, to where


class Routes:
    """Every way within a sight from a subject to the wanted ones, since a trace may have taken any."""

    def __init__(self, start: Subject, sight: Sight, wanted: Collection[Subject]) -> None:
        self._start, self._wanted = start, set(wanted)
        kinds, legs = {each.kind.id for each in wanted}, list[_Leg]()
        known: dict[tuple[Subject, Sight], bool] = {}

        def leads_there(subject: Subject, sight: Sight) -> bool:
            own: list[_Leg] = []
            for link, sights in sight.links:
                if not kinds.isdisjoint(_kinds_along(sight)[link]) and (linked := subject.links.get(link)):
                    for place, each in enumerate(linked) if isinstance(linked, list) else [(None, linked)]:
                        key = each, sights[each.kind.id]
                        if known[key] if key in known else leads_there(*key):
                            own.append((subject, link, place, each))
            legs.extend(own)
            found = known[subject, sight] = bool(own) or subject in self._wanted
            return found

        leads_there(start, sight)
        self._legs = list(dict.fromkeys(reversed(legs)))
        self._reaches_all = self._wanted <= {start, *(leg[3] for leg in self._legs)}

    def follow(self, alike: Subject) -> dict[Subject, Subject] | None:
        """None unless the same ways meet there as here, which two constructions of equal values can prevent."""
        found = {self._start: alike}
        for source, link, place, target in self._legs:
            linked: Any = found[source].links[link]
            if place is not None:
                linked = linked[place]
            if found.setdefault(target, linked) is not linked:
                return None
        return found if self._reaches_all and len(set(found.values())) == len(found) else None


@cache
def _kinds_along(sight: Sight) -> dict[str, set[str]]:
    return {
        link: set(sights).union(*(kinds for each in sights.values() for kinds in _kinds_along(each).values()))
        for link, sights in sight.links
    }
