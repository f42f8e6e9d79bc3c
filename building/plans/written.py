"""Collects the entries that a plan stands for, each under a name of its own."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field

from flanke.building.model import Origins, PlaceInPlan
from flanke.documents.faults import Location
from flanke.documents.yaml_tree import Fields, Items, Node, Scalar, is_null

from .openings import Opening
from .storeys import Outline, Storey

SECTIONS = ("rooms", "components", "junctions", "stairs")


def text(at: Location, name: str) -> Scalar:
    return Scalar(at, name, quoted=True)


def lined(at: Location, *faces: tuple[str, Node | None]) -> dict[str, Node]:
    """The key `linings` of a component, if any of its sides has one."""
    linings = {side: lining for side, lining in faces if lining and not is_null(lining)}
    return {"linings": Fields(at, linings)} if linings else {}


@dataclass(slots=True, eq=False)
class Tier:
    number: int
    names: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))  # by section
    origins: Origins = field(default_factory=dict)
    original: Tier | None = None  # a repeat has only names, which are in step with those of its original


class Written:
    def __init__(self, spanning_units: bool) -> None:
        self._spanning = spanning_units
        self.sections: dict[str, dict[str, Node]] = {key: {} for key in SECTIONS}
        self.entries: dict[str, dict[str, Fields]] = {key: {} for key in SECTIONS}  # for a repeat, its original's
        self.tiers: dict[int, Tier] = {}
        self.tier = Tier(0)

    def begin(self, number: int, original: Tier | None = None) -> Tier:
        self.tier = self.tiers[number] = Tier(number, original=original)
        return self.tier

    def reserve(self, section: str, name: str, entry: Fields) -> str:
        entries, unique, count = self.entries[section], name, 1
        while unique in entries:
            count += 1
            unique = f"{name}.{count}"
        entries[unique] = entry
        self.tier.names[section].append(unique)
        return unique

    def add(self, section: str, name: str, at: Location, fields: dict[str, Node]) -> str:
        name = self.reserve(section, name, entry := Fields(at, fields))
        self.sections[section][name] = entry
        return name

    def comes_from(self, kind: str, name: str, *place: str | int) -> None:
        self.tier.origins[kind, name] = PlaceInPlan(place, {})

    def with_openings(self, name: str, at: Location, fields: dict[str, Node], openings: list[Opening]) -> str:
        if openings:
            fields["openings"] = Items(openings[0].node.at, [opening.node for opening in openings])
        name = self.add("components", name, at, fields)
        for position, opening in enumerate(openings):
            self.comes_from("opening", f"{name}/{position}", *opening.place)
        return name

    def unit(self, number: int, storey: Storey, room: Outline) -> str | None:
        return self.party(number, storey, room.record.get("unit"))

    def party(self, number: int, storey: Storey, unit: object) -> str | None:
        if unit is None:
            return None
        across = storey.record.get("units_span_storeys")
        return str(unit) if (self._spanning if across is None else across) else f"{number}.{unit}"
