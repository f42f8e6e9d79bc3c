"""Catalogue entries in a design: what they come to on their own, and where a project uses them."""

from __future__ import annotations

from collections.abc import Iterator

from flanke.building.model import Building
from flanke.documents.faults import Location
from flanke.documents.language import folded
from flanke.documents.overlays import Place, as_node, node_at, plain_name, with_value
from flanke.documents.yaml_tree import Fields, Items, Node, Scalar
from flanke.kb.terms.catalog import Product
from flanke.kb.terms.records import Record
from flanke.rules.engine.rule_base import RuleBase
from flanke.solver.inference.trace import Subject

_USING = ("constructions", "components", "junctions", "stairs", "roles", "storeys")
_NO_REFERENCES = ("catalog", "type", "material", "unit", "ifc_id")


def on_its_own(record: Record, rules: RuleBase) -> Subject:
    """A construction or lining outside any building."""
    kinds = rules.knowledge.kinds
    settings = Subject(kinds["building"], "", record.at, Record("building", "", record.at))
    subject = Subject(kinds[record.kind], record.name, record.at, record, {"layered": "layers" in record.parts})
    subject.links["building"] = settings
    subject.links["layers"] = [
        Subject(kinds["layer"], layer.name, layer.at, layer, {}, {"construction": subject})
        for layer in record.parts.get("layers", ())
    ]
    return subject


def entry_behind(record: Record, rules: RuleBase) -> Product | None:
    """None where the project describes it itself, or has replaced the entry's layers."""
    listing = next((given.listing for given in record.values.values() if given.listing), None)
    product = rules.catalog[listing.product] if listing else None
    return product if product and product.record.parts.get("layers") == record.parts.get("layers") else None


def mentions(name: str, document: Fields) -> Iterator[Place]:
    """Where the project names a construction or lining."""

    def search(node: Node | None, place: Place) -> Iterator[Place]:
        if isinstance(node, Scalar):
            if plain_name(node.text) == name and folded(str(place[-1])) not in _NO_REFERENCES:
                yield place
        elif node is not None:
            for key, each in enumerate(node.items) if isinstance(node, Items) else node.fields.items():
                yield from search(each, (*place, key))

    for section in _USING:
        yield from search(node_at(document, (section,)), (section,))


def with_entry(document: Fields, place: Place, entry: str, at: Location) -> Fields:
    """An entry that the project only uses by its name must be defined at its place before it can take values."""
    if node_at(document, place) is not None:
        return document
    return with_value(document, (*place, "catalog"), as_node(entry, at))


def spelt_out(document: Fields, building: Building) -> Fields:
    """The same project, with the entries that it uses defined and their layers written out, ready to be changed."""
    for section, records in (("constructions", building.constructions), ("linings", building.linings)):
        for name, record in records.items():
            if product := entry_behind(record, building.rules):
                document = with_entry(document, (section, name), product.name, record.at)
                if layers := record.parts.get("layers"):
                    written = [{key: given.value for key, given in layer.values.items()} for layer in layers]
                    document = with_value(document, (section, name, "layers"), as_node(written, record.at))
    return document
