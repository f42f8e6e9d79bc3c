"""Makes the parts of a repeated tier from those of its original, which have been read and found sound.

A copy has its own name and neighbours, and shares the `values` of its record with the original.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from flanke.building.model import Arm, Component, Junction, Room, V
from flanke.building.plans.written import Tier, Written
from flanke.building.sections.context import MAX_NAME_LENGTH, Context, FaultInRepeats
from flanke.kb.terms.records import Given, Record

from .levels import DrawnLevel
from .repeats import renaming

Stamp = Callable[[V, str], V]


class Stamps:
    """Each method takes the parts that were read, and gives them back with their tiers and repeats, in order."""

    def __init__(self, written: Written, levels: dict[int, DrawnLevel], context: Context) -> None:
        self._written, self._levels, self._context = written, levels, context
        self._repeats = any(tier.original for tier in written.tiers.values())

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Also where there are so many faults that they end the reading."""
        try:
            yield
        finally:
            self._stop_at_faults()

    def _stop_at_faults(self) -> None:
        if self._repeats and self._context.faults.problems:
            raise FaultInRepeats

    def rooms(self, read: dict[str, Room]) -> dict[str, Room]:
        def stamp_for(tier: Tier) -> Stamp[Room]:
            level = self._levels[tier.number // 2]
            units = {
                name: self._written.unit(level.number, level.storey, room)
                for name, room in zip(level.rooms, level.storey.rooms, strict=True)
            }
            return lambda room, name: _room(room, name, units[name])

        rooms = self._whole("rooms", read, stamp_for)
        for room in rooms.values():
            room.tier += room.tier % 2  # a terrace comes with its roof, but stands on it
        self._context.rooms.declared |= {name: room.record.at for name, room in rooms.items()}
        return rooms

    def components(self, read: dict[str, Component]) -> dict[str, Component]:
        def stamp_for(tier: Tier) -> Stamp[Component]:
            rooms = renaming("rooms", tier, self._written)
            return lambda component, name: _component(component, name, rooms)

        components = self._whole("components", read, stamp_for)
        self._context.components.declared |= {name: each.record.at for name, each in components.items()}
        return components

    def junctions(self, read: dict[str, Junction]) -> dict[str, Junction]:
        def stamp_for(tier: Tier) -> Stamp[Junction]:
            rooms, valid = renaming("rooms", tier, self._written), self._context.components.valid
            components = {old: valid[new] for old, new in renaming("components", tier, self._written).items()}
            return lambda junction, name: _junction(junction, name, rooms, components)

        return self._whole("junctions", read, stamp_for)

    def _whole(self, section: str, read: dict[str, V], stamp_for: Callable[[Tier], Stamp[V]]) -> dict[str, V]:
        self._stop_at_faults()
        parts: dict[str, V] = {}
        for tier in self._written.tiers.values():
            names = tier.names[section]
            if tier.original and names:
                if max(map(len, names)) > MAX_NAME_LENGTH:
                    raise FaultInRepeats
                own = list(map(stamp_for(tier), (read[name] for name in tier.original.names[section]), names))
            else:
                own = [read[name] for name in names if name in read]
            for part in own:
                part.tier = tier.number
                parts[part.name] = part
        return parts


def _record(record: Record, name: str) -> Record:
    """Its parts, such as openings, are called after it."""
    if not record.parts:
        return Record(record.kind, name, record.at, record.values)
    parts = {
        key: [Record(it.kind, name + it.name.removeprefix(record.name), it.at, it.values, it.parts) for it in listed]
        for key, listed in record.parts.items()
    }
    return Record(record.kind, name, record.at, record.values, parts)


def _room(room: Room, name: str, unit: str | None) -> Room:
    record = _record(room.record, name)
    if unit and unit != record.get("unit"):
        record.values = record.values | {"unit": Given(unit, record.values["unit"].at)}
    return Room(name, record)


def _component(part: Component, name: str, rooms: dict[str, str]) -> Component:
    one, other = part.sides
    sides = rooms.get(one, one), rooms.get(other, other)
    linings = {rooms.get(side, side): lining for side, lining in part.linings.items()}
    return Component(
        name, _record(part.record, name), part.construction, sides, part.horizontal, linings, part.covering
    )


def _junction(junction: Junction, name: str, rooms: dict[str, str], components: dict[str, Component]) -> Junction:
    arms = []
    for arm in junction.arms:
        part, (before, after) = components[arm.name], arm.sides
        sides = rooms.get(before, before), rooms.get(after, after)
        arms.append(Arm(part.name, arm.place, part.construction, part, arm.decoupled, sides))
    copy = Junction(name, _record(junction.record, name), arms)
    for pair, test in junction.tested.items():
        copy.tested[frozenset(components[arm].name for arm in pair)] = _record(test, name)
    return copy
