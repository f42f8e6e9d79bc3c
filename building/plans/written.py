"""Collects the entries that a plan stands for, each under a name of its own."""

from __future__ import annotations

from flanke.building.model import PlaceInPlan
from flanke.documents.faults import Location
from flanke.documents.yaml_tree import Fields, Items, Node, Scalar

from .openings import Opening
from .storeys import Outline, Storey


def text(at: Location, name: str) -> Scalar:
    return Scalar(at, name, quoted=True)


class Written:
    def __init__(self, spanning_units: bool) -> None:
        self._spanning = spanning_units
        self.sections: dict[str, dict[str, Node]] = {key: {} for key in ("rooms", "components", "junctions", "stairs")}
        self.origins: dict[tuple[str, str], PlaceInPlan] = {}
        self.tier = 0
        self.tiers: dict[tuple[str, str], int] = {}

    def add(self, section: str, name: str, at: Location, fields: dict[str, Node]) -> str:
        entries, unique, count = self.sections[section], name, 1
        while unique in entries:
            count += 1
            unique = f"{name}.{count}"
        entries[unique] = Fields(at, fields)
        self.tiers[section, unique] = self.tier + (section == "rooms" and self.tier % 2)  # a terrace lies on its roof
        return unique

    def with_openings(self, name: str, at: Location, fields: dict[str, Node], openings: list[Opening]) -> str:
        if openings:
            fields["openings"] = Items(openings[0].node.at, [opening.node for opening in openings])
        name = self.add("components", name, at, fields)
        for position, opening in enumerate(openings):
            self.origins["opening", f"{name}/{position}"] = PlaceInPlan(opening.place, {})
        return name

    def unit(self, number: int, storey: Storey, room: Outline) -> str | None:
        return self.party(number, storey, room.record.get("unit"))

    def party(self, number: int, storey: Storey, unit: object) -> str | None:
        across = storey.record.get("units_span_storeys")
        return (
            None
            if unit is None
            else str(unit)
            if (self._spanning if across is None else across)
            else f"{number}.{unit}"
        )
