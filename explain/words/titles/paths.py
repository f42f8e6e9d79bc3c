"""Titles of the paths of a check. No two of one check are alike."""

from __future__ import annotations

from flanke.documents.language import Lang
from flanke.solver.inference.trace import Subject
from flanke.solver.outcome import rooms_in

from .builds import BuildTitles
from .names import PHRASES, numbered_apart
from .parts import PartTitles

PATH_KINDS = ("direct", "aperture", "path", "timber_flank", "facade_wall", "facade_opening", "facade_path")
_LISTS = ("directs", "apertures", "paths", "edges", "walls", "openings")
_ROLES = ("Ff", "Fd", "Df")


def linked(subject: Subject, *links: str) -> Subject:
    for link in links:
        found = subject.links[link]
        assert isinstance(found, Subject)
        subject = found
    return subject


class PathTitles:
    def __init__(self, parts: PartTitles, builds: BuildTitles, lang: Lang) -> None:
        self._parts, self._builds, self._lang = parts, builds, lang
        self._of_check: dict[Subject, dict[tuple[str, str], str]] = {}

    def of(self, path: Subject) -> str:
        path = linked(path, "path") if path.kind.id == "facade_path" else path
        check = linked(path, "check") if "check" in path.links else linked(path, "wall", "check")
        if check not in self._of_check:
            self._of_check[check] = self._all(check, _paths_of(check))
        key = path.kind.id, path.name
        return self._of_check[check].get(key) or self._all(check, [path])[key]

    def _all(self, check: Subject, paths: list[Subject]) -> dict[tuple[str, str], str]:
        rooms = rooms_in(check)
        by_key = {(each.kind.id, each.name): each for each in paths}
        # The paths across one junction share the name of its flank.
        flanks: dict[str, Subject] = {}
        for path in sorted(by_key.values(), key=lambda each: (each.found.get("role") != "Ff", each.name)):
            if _is_of_a_flank(path, check):
                arm = "end_arm" if path.found.get("role") == "Df" or path.kind.id == "timber_flank" else "start_arm"
                flanks.setdefault(
                    linked(path, "junction").name, linked(path, arm if path.links.get(arm) else "start_arm")
                )
        called = numbered_apart({junction: self._arm(arm, rooms) for junction, arm in flanks.items()})

        def title(path: Subject) -> str:
            if not _is_of_a_flank(path, check):
                return self._other(path, rooms)
            flank, role = called[linked(path, "junction").name], path.found.get("role")
            return PHRASES("path", self._lang, part=flank, path=role) if role else flank

        return numbered_apart({key: title(path) for key, path in by_key.items()}, lambda key: key[1])

    def _other(self, path: Subject, rooms: set[str]) -> str:
        parts, lang = self._parts, self._lang
        if "opening" in path.links:
            name = linked(path, "opening").name
            opening = parts.opening(name, short=True)
            if path.kind.id == "aperture":
                return opening
            return PHRASES("opening", lang, opening=opening, part=parts.seen_from(name.rpartition("/")[0], rooms))
        if "component" in path.links:
            return PHRASES("path.direct", lang, part=parts.seen_from(linked(path, "component").name, rooms))
        start, end = (self._arm(linked(path, arm), rooms) for arm in ("start_arm", "end_arm"))
        return PHRASES("rooms.one_way", lang, first=start, second=end)

    def _arm(self, arm: Subject, rooms: set[str]) -> str:
        if isinstance(component := arm.links["component"], Subject):
            return self._parts.seen_from(component.name, rooms)
        return self._builds.named(linked(arm, "construction").name)


def _is_of_a_flank(path: Subject, check: Subject) -> bool:
    return path.kind.id == "timber_flank" or (path.found.get("role") in _ROLES and check.kind.id != "facade")


def _paths_of(check: Subject) -> list[Subject]:
    lists = (found for link in _LISTS if isinstance(found := check.links.get(link), list))
    paths = (each for found in lists for each in found if each.kind.id in PATH_KINDS)
    return [linked(each, "path") if each.kind.id == "facade_path" else each for each in paths]
