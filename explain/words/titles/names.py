"""Tells a name that was written for people from a key, and keeps titles apart."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable, Mapping
from pathlib import Path
from typing import TypeVar

from flanke.documents.language import Lang, Phrases

PHRASES = Phrases(Path(__file__).with_name("phrases.yaml"))
K = TypeVar("K", bound=Hashable)


def readable(name: str) -> str:
    """The planner's own name, or nothing for a key such as `child_a`."""
    spaced = " ".join(name.replace("_", " ").split())
    is_key = "_" in name or " " not in name
    return "" if is_key and name[:1].islower() else spaced


def quoted(title: str, lang: Lang) -> str:
    return PHRASES("quoted", lang, title=title)


def words_in(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", name.casefold())


def known_words(name: str, group: str, lang: Lang) -> list[str]:
    """Those words of a key that the phrases can translate."""
    keys = (f"{group}.{word}" for word in words_in(name))
    return [PHRASES(key, lang) for key in keys if key in PHRASES.templates]


def told_apart(*choices: Mapping[K, str]) -> dict[K, str]:
    """Titles that coincide take their next, fuller choice where that differs, and in the end a number."""
    titles = dict(choices[0])
    for fuller in choices[1:]:
        kinds = Counter(title for title, _ in {(title, fuller[key]) for key, title in titles.items()})
        titles = {key: fuller[key] if kinds[title] > 1 else title for key, title in titles.items()}
    count, last, taken = Counter(titles.values()), Counter[str](), set(titles.values())
    for key, title in titles.items():
        while count[title] > 1 and titles[key] in taken:
            last[title] += 1
            titles[key] = f"{title} {last[title]}" if title[-1:].isalpha() else f"{title} ({last[title]})"
        taken.add(titles[key])
    return titles


def numbered_apart(titles: dict[K, str], name_of: Callable[[K], str] = str) -> dict[K, str]:
    """Titles that coincide are numbered in the order of the names."""
    if len(set(titles.values())) == len(titles):
        return titles
    return told_apart({key: titles[key] for key in sorted(titles, key=lambda key: natural(name_of(key)))})


def natural(name: str) -> list[tuple[int, str]]:
    """Sorts `room2` before `room10`."""
    return [(int(part), "") if part.isdecimal() else (-1, part) for part in re.split(r"(\d+)", name)]
