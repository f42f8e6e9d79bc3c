"""Finds dwellings whose names differ so little that one may be a slip for the other."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict

from .model import Building, Room

_IGNORED = re.compile("[\\s_\\-\"'`´‘’‚“”„«»‹›\xad\u200b-\u200d\u2060\ufeff]")


def similar_units(building: Building) -> dict[Room, str]:
    """One room of each rarer spelling, with the spelling that most rooms have."""
    spellings: dict[str, dict[str, list[Room]]] = defaultdict(dict)
    for room in building.every(Room):
        if isinstance(unit := room.record.get("unit"), str):
            # The minus of a level under the ground is no slip.
            sign = "-" * (room.tier < 0 and unit.startswith(f"{room.tier // 2}."))
            plain = unicodedata.normalize("NFKC", _IGNORED.sub("", unit)).casefold()
            spellings[sign + plain].setdefault(unit, []).append(room)
    found: dict[Room, str] = {}
    for alike in spellings.values():
        (usual, _), *others = sorted(alike.items(), key=lambda each: -len(each[1]))
        found |= {rooms[0]: usual for _, rooms in others}
    return found
