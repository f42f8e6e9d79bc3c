"""What the readers of a project's sections share: the names defined so far and the faults found."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from flanke.building.model import Component, Room
from flanke.documents.expecting import mapping, word
from flanke.documents.faults import Faults, InputError, Location, fault, nearest
from flanke.documents.language import UNPRINTABLE
from flanke.documents.overlays import plain_name
from flanke.documents.yaml_tree import Node, Scalar
from flanke.kb.terms.catalog import Product
from flanke.kb.terms.records import Record, check_record, read_record, written_keys
from flanke.kb.words.synonyms import meaning
from flanke.rules.engine.rule_base import RuleBase

MAX_NAME_LENGTH = 120
T = TypeVar("T")


class FaultInRepeats(Exception):
    """A plan with repeated tiers has a fault. To report it for each part that has it, the plan is read in full."""


def name_in(node: Node, key: str) -> str:
    return unicodedata.normalize("NFC", word(node, key))


def check_name(name: str, at: Location) -> None:
    if "/" in name or not 0 < len(name) <= MAX_NAME_LENGTH or UNPRINTABLE.search(name):
        raise fault(at, "bad_name", name=name, limit=MAX_NAME_LENGTH)


@dataclass(slots=True)
class Names(Generic[T]):
    """The entries of one section. One that is declared but faulty has been reported, and is not reported again."""

    unknown: str  # the message for a name that is not there
    declared: dict[str, Location] = field(default_factory=dict)
    valid: dict[str, T] = field(default_factory=dict)

    def find(self, node: Node, key: str, also: Collection[str] = ()) -> T:
        name = name_in(node, key)
        if name in self.valid:
            return self.valid[name]
        if name in self.declared:
            raise InputError([])
        raise fault(node.at, self.unknown, name=name, hint=nearest(name, [*self.declared, *also]))


class Context:
    def __init__(self, rules: RuleBase, faults: Faults) -> None:
        self.rules, self.faults = rules, faults
        self.kinds = rules.knowledge.kinds
        self.knowledge = rules.knowledge
        self.settings = Record("building", "building", Location(""))
        self.rooms: Names[Room] = Names("unknown_room")
        self.constructions: Names[Record] = Names("unknown_construction")
        self.linings: Names[Record] = Names("unknown_lining")
        self.components: Names[Component] = Names("unknown_component")

    def entries(self, section: Node | None, key: str, taken: dict[str, Location]) -> Iterator[tuple[str, Node]]:
        """The named entries of a section. Each name is added to `taken`."""
        named: dict[str, Node] = {}
        with self.faults:
            named = mapping(section, key) if section else {}
        for written, node in named.items():
            name = plain_name(written)
            try:
                check_name(name, node.at)
            except InputError as error:
                self.faults.add(error)
            if name in taken:
                self.faults.add(fault(node.at, "duplicate", name=name, line=taken[name].line))
            taken[name] = node.at
            yield name, node

    def record(self, node: Node, kind: str, name: str, *structure: str) -> tuple[Record, dict[str, Node]]:
        """Where `structure` allows `catalog`, the named product supplies the values that the entry leaves out."""
        record, fields = read_record(node, self.kinds[kind], name, self.faults, structure)
        if "catalog" in fields:
            listed = self.product(fields["catalog"], kind).record
            inherited = {key: given._replace(at=fields["catalog"].at) for key, given in listed.values.items()}
            record.values, record.parts = inherited | record.values, dict(listed.parts)
        check_record(record, self.kinds[kind], written_keys(node, self.kinds[kind], fields), self.faults)
        return record, fields

    def product(self, node: Node, kind: str) -> Product:
        name = word(node, "catalog")
        if (product := self.rules.catalog.get(name)) and product.record.kind == kind:
            return product
        products = {each.name: each for each in self.rules.catalog.values() if each.record.kind == kind}
        if name not in products:
            raise fault(node.at, "unknown_product", name=name, hint=nearest(name, products))
        return products[name]

    def defined_or_listed(self, names: Names[Record], node: Node, kind: str) -> Record:
        """A construction or lining of the project, or else the catalogue entry of that name."""
        name = name_in(node, kind)
        if name in names.valid:
            return names.valid[name]
        if name not in names.declared and (product := self.rules.catalog.get(name)) and product.record.kind == kind:
            names.valid.setdefault(name, replace(product.record, at=node.at))
        return names.find(node, kind)

    def side(self, node: Node, key: str, unmodelled: Collection[str]) -> str:
        name = name_in(node, key)
        if name in self.rooms.valid or (name in unmodelled and name not in self.rooms.declared):
            return name
        if name not in self.rooms.declared and (meant := meaning("side", name)) and meant in unmodelled:
            return meant
        return self.rooms.find(Scalar(node.at, name, quoted=True), key, unmodelled).name

    def exclusive(self, name: str, fields: dict[str, Node], first: str, second: str) -> None:
        if first in fields and second in fields:
            self.faults.add(fault(fields[second].at, "either_key", name=name, first=first, second=second))

    def dependent(self, fields: dict[str, Node], key: str, other: str) -> None:
        if key in fields and other not in fields:
            self.faults.add(fault(fields[key].at, "needs_key", key=key, other=other))
