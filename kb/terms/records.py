"""One thing that a project or a catalogue describes: its values, each with the line it stands on."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from flanke.documents.expecting import mapping, sequence
from flanke.documents.faults import Faults, InputError, Location, fault, nearest
from flanke.documents.language import Text, folded
from flanke.documents.yaml_tree import NULLS, Derivation, Derived, Node, Scalar, is_null

from .logic import UNKNOWN, Value
from .model import Definition, Input, Kind, Knowledge, Source, Term
from .typed_values import read_value

INFERRED = "inferred"
_MAY_BE_OPEN = ("construction", "layer", "stair")


class Listing(NamedTuple):
    """The catalogue entry that a value comes from."""

    product: str
    source: Source
    caveat: Text | None


class Given(NamedTuple):
    value: Value
    at: Location
    listing: Listing | None = None
    derivation: Derivation | None = None
    inferred: bool = False  # by an import, and not changed since


@dataclass(slots=True, eq=False)
class Record:
    kind: str
    name: str
    at: Location
    values: dict[str, Given] = field(default_factory=dict)
    parts: dict[str, list[Record]] = field(default_factory=dict)

    def get(self, key: str) -> Value | None:
        given = self.values.get(key)
        return given.value if given else None


def known_fields(node: Node, name: str, keys: Collection[str], faults: Faults) -> dict[str, Node]:
    """The keys of a mapping that have a value, in their proper spelling. Others are reported."""
    fields: dict[str, Node] = {}
    last = ""
    for written, value in mapping(node, name).items():
        if written in keys and written not in fields:
            last = written
            if not (isinstance(value, Scalar) and value.text in NULLS and value.is_null):
                fields[written] = value
            continue
        key = written if written in keys else folded(written)
        if key in keys:
            last = key
        if key not in keys and _is_cut_off(value, fields.get(last)):
            faults.add(fault(value.at, "comma_in_text", name=last, rest=written))
        elif key not in keys:
            faults.add(fault(value.at, "unknown_key", key=written, name=name, hint=nearest(written, keys)))
        elif key in fields:
            faults.add(fault(value.at, "duplicate", name=written, line=fields[key].at.line))
        elif not is_null(value):
            fields[key] = value
    return fields


def _is_cut_off(value: Node, before: Node | None) -> bool:
    """YAML reads `{address: Weg 1, Berlin}` as an address and a key Berlin without a value."""
    if not isinstance(before, Scalar) or before.quoted or before.at != value.at:
        return False
    return isinstance(value, Scalar) and not (value.text or value.quoted)


def read_record(
    node: Node, kind: Kind, name: str, faults: Faults, structure: Collection[str] = ()
) -> tuple[Record, dict[str, Node]]:
    """Reads the keys that the knowledge base declares. Those in `structure` are handed back unread."""
    record = Record(kind.id, name, node.at, {}, {})
    fields = known_fields(node, name, _keys(tuple(kind.inputs), tuple(structure)), faults)
    for key, value in fields.items():
        if term := kind.inputs.get(key):
            try:
                how = value.how if type(value) is Derived else None
                record.values[key] = Given(read_value(value, term), value.at, None, how)
            except InputError as error:
                faults.add(error)
    if INFERRED in fields:
        for key, value in known_fields(fields[INFERRED], INFERRED, kind.inputs, faults).items():
            with faults:
                if (given := record.values.get(key)) and given.value == read_value(value, kind.inputs[key]):
                    record.values[key] = given._replace(inferred=True)
    return record, fields


@lru_cache(maxsize=64)
def _keys(inputs: tuple[str, ...], structure: tuple[str, ...]) -> dict[str, None]:
    return dict.fromkeys((*inputs, *structure, INFERRED))


def read_parts(node: Node, key: str, kind: Kind, owner: str, faults: Faults) -> list[Record]:
    """A list of unnamed things, such as layers. Each is called after its owner and its place in the list."""
    parts = []
    for place, item in enumerate(sequence(node, key), 1):
        with faults:
            record, written = read_record(item, kind, f"{owner}/{place}", faults)
            check_record(record, kind, written_keys(item, kind, written), faults)
            parts.append(record)
    return parts


def written_keys(node: Node, kind: Kind, fields: Collection[str]) -> Collection[str]:
    """Where a question can settle it, `null` leaves a required key open on purpose."""
    if kind.id not in _MAY_BE_OPEN:
        return fields
    return [key if key in fields else folded(key) for key in mapping(node, kind.id)]


def check_record(record: Record, kind: Kind, written: Collection[str], faults: Faults) -> None:
    """Reports required keys that are not there, and keys that do not go with the record's type."""
    own_type = record.get("type")
    for key, origin in _constrained(tuple(kind.inputs.values())):
        if key in record.values:
            if own_type and origin.types and own_type not in origin.types:
                types = ", ".join(origin.types)
                faults.add(fault(record.values[key].at, "key_of_other_type", key=key, type=own_type, types=types))
        elif origin.required and key not in written:
            faults.add(fault(record.at, "missing_key", key=key, name=record.name))


@lru_cache(maxsize=64)
def _constrained(inputs: tuple[Term, ...]) -> list[tuple[str, Input]]:
    return [(term.id, origin) for term in inputs if (origin := input_of(term)).types or origin.required]


def input_of(term: Term) -> Input:
    assert isinstance(term.origin, Input)
    return term.origin


def has_flag(knowledge: Knowledge, record: Record, flag: str) -> bool:
    """A flag that the knowledge base defines by a record's own keys, for code that has no solver."""
    definition = knowledge.kinds[record.kind].terms[flag].origin
    assert isinstance(definition, Definition)
    return all(
        condition.truth(lambda key: record.get(key.text) or UNKNOWN, lambda key: key.text in record.values)
        for condition in definition.conditions
    )


def is_open_air(knowledge: Knowledge, use: Value | None) -> bool:
    nowhere = Location("")
    return has_flag(knowledge, Record("room", "", nowhere, {"use": Given(use or "", nowhere)}), "outdoors")
