"""Names the parts of a tier that repeats another, without writing them out."""

from __future__ import annotations

from flanke.building.model import Origins, PlaceInPlan
from flanke.building.plans.details import ArmOf
from flanke.building.plans.written import Tier, Written
from flanke.documents.expecting import word

from .floors import floor_name
from .levels import DrawnLevel


def repeat_level(level: DrawnLevel, original: DrawnLevel, written: Written) -> None:
    tier = written.begin(2 * level.number, written.tiers[2 * original.number])
    for section in ("rooms", "components", "junctions"):
        _move_up(section, tier, written)
    names = renaming("components", tier, written)
    level.walls = {wall: ArmOf(names[arm.name], arm.role) for wall, arm in original.walls.items()}
    level.upstands = {place: ArmOf(names[arm.name], arm.role) for place, arm in original.upstands.items()}


def repeat_between(number: int, original: Tier, written: Written) -> None:
    tier = written.begin(number, original)
    rooms = renaming("rooms", tier, written)
    for name in original.names["components"]:
        # Between two spaces that are no rooms, a floor has no level in its name, but a count that runs through all.
        entry = written.entries["components"][name]
        top, bottom = (word(entry.fields[key], key) for key in ("above", "below"))
        written.reserve("components", floor_name(rooms.get(top, top), rooms.get(bottom, bottom)), entry)
    _move_up("junctions", tier, written)


def _move_up(section: str, tier: Tier, written: Written) -> None:
    """For names that start with a level, as those of rooms and walls do, and those of junctions after their wall."""
    assert tier.original
    rise, entries = (tier.number - tier.original.number) // 2, written.entries[section]
    for name in tier.original.names[section]:
        level, _, rest = name.partition(".")
        written.reserve(section, f"{int(level) + rise}.{rest}", entries[name])


def renaming(section: str, tier: Tier, written: Written) -> dict[str, str]:
    """What a repeat calls the entries that its original has or refers to."""
    assert tier.original
    names: dict[str, str] = {}
    for step in (-1, 0, 1) if tier.number % 2 else (0,):
        there, here = (written.tiers[each.number + step].names[section] for each in (tier.original, tier))
        names.update(zip(there, here, strict=False))  # a tier's own may be still to come
    return names


def origins(written: Written) -> Origins:
    found: Origins = {}
    for tier in written.tiers.values():
        found |= tier.origins
        if not tier.original:
            continue
        rooms, components, junctions = (renaming(each, tier, written) for each in ("rooms", "components", "junctions"))
        for (kind, name), origin in tier.original.origins.items():
            if kind == "room":
                found[kind, rooms[name]] = origin
            elif kind == "junction":
                called = {components[arm]: role for arm, role in origin.names.items()}
                found[kind, junctions[name]] = PlaceInPlan(origin.place, called)
            else:
                component, _, part = name.partition("/")
                found[kind, f"{components[component]}/{rooms.get(part, part)}"] = origin
    return found
