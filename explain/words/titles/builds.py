"""Titles of constructions, linings and layers."""

from __future__ import annotations

from functools import cached_property

from flanke.building.model import Building
from flanke.documents.language import Lang, number
from flanke.kb.terms.records import Record

from .names import PHRASES, natural, readable, told_apart


class BuildTitles:
    def __init__(self, building: Building, lang: Lang) -> None:
        self._building, self._lang = building, lang

    def of(self, record: Record) -> str:
        """The planner's name, else the catalogue's label, else what it is made of."""
        return self._titles.get((record.kind, record.name)) or self._called(record)

    def named(self, name: str) -> str:
        """A construction or lining of the project, or an entry of the catalogue."""
        if title := self._titles.get(("construction", name)) or self._titles.get(("lining", name)):
            return title
        product = self._building.rules.catalog.get(name)
        return product.label.say(self._lang) if product else name

    def has_namesake(self, name: str) -> bool:
        """Whether only details or a number tell this construction or lining from another."""
        records = [*self._building.constructions.values(), *self._building.linings.values()]
        own = {self._called(each) for each in records if each.name == name}
        return any(self._called(each) in own for each in records if each.name != name)

    def layer(self, record: Record) -> str:
        title = PHRASES("layer", self._lang, number=record.name.rpartition("/")[2])
        return f"{title} ({material})" if (material := self.choice(record, "material")) else title

    def choice(self, record: Record, key: str) -> str:
        term = self._building.rules.knowledge.kinds[record.kind].terms.get(key)
        label = term.choices.get(str(record.get(key))) if term else None
        return label.say(self._lang) if label else ""

    @cached_property
    def _titles(self) -> dict[tuple[str, str], str]:
        records = [*self._building.constructions.values(), *self._building.linings.values()]
        by_key = {(each.kind, each.name): each for each in sorted(records, key=lambda each: natural(each.name))}
        plain = {key: self._called(each) for key, each in by_key.items()}
        return told_apart(plain, {key: ", ".join([plain[key], *self._details(by_key[key])]) for key in plain})

    def _called(self, record: Record) -> str:
        if title := readable(record.name):
            return title
        listings = {given.listing.product if given.listing else "" for given in record.values.values()}
        listed, is_changed = max(listings, default=""), "" in listings
        # A label that states a thickness or a value is wrong once the project overrides it.
        if listed and (product := self._building.rules.catalog.get(listed)):
            overridden = is_changed and any(not record.values[key].listing for key in product.record.values)
            if not overridden and record.parts.get("layers") == product.record.parts.get("layers"):
                return product.label.say(self._lang)
        core = _core(record)
        noun = self.choice(core, "material") or self.choice(record, "type")
        noun = noun or self._building.rules.knowledge.kinds[record.kind].label.say(self._lang)
        size = self._figure(core, "thickness_mm", "mm") or self._figure(core, "mass_kg_m2", "kg/m²")
        return f"{noun} {size}".strip()

    def _details(self, record: Record) -> list[str]:
        density = _core(record).get("density_class")
        details = [
            PHRASES("density_class", self._lang, value=density) if density else "",
            self._figure(record, "stiffness_mn_m3", "MN/m³"),
            self._figure(record, "gap_mm", "mm"),
            *(f"Rw {value}" for value in [self._figure(record, "rw_db", "dB")] if value),
        ]
        return [each for each in details if each]

    def _figure(self, record: Record, key: str, unit: str) -> str:
        return f"{number(value, self._lang)} {unit}" if isinstance(value := record.get(key), float) else ""


def _core(record: Record) -> Record:
    """The thickest layer, or the record itself where it has none."""
    layers = record.parts.get("layers", ())
    return max(layers, key=lambda it: size if isinstance(size := it.get("thickness_mm"), float) else 0, default=record)
