"""A YAML file as a tree in which every value keeps its text as typed, its file and its line.

The tree is built from parser events. PyYAML's own constructor would forget the lines, accept duplicate keys and
turn names such as `no` or `1:2` into other things.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from .comments import Commented, cut_name, lines_with_hash, swallows_syntax
from .faults import MESSAGES, Faults, InputError, Location, fault
from .files import read_text
from .language import YAML_LOADER, Text, folded

MAX_DEPTH = 32
MAX_DOCUMENT_MB = 32
MAX_SEPARATORS = 4_000_000  # counted before parsing, so that a flood is refused at once
MAX_ROOMS = 40_000
MAX_ALIASED = 500_000
_LONGEST_COMMENT = 160
NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_WHOLE_NUMBER = re.compile(r"(RDK ?)?[-+−]?[\d.]+(\s\d{3})?")
_DECIMALS = re.compile(r"\d+(\s*[^\W\d]\S*)?\s*")
_NARROW = re.compile("[\u2000-\u200a\u202f\u205f\u3000]")
_BEFORE_A_VALUE = re.compile(r"(?:^|(?<=[{\[,]))[^\S\n]*+(?:-[^\S\n]++)?(?:\w++:[^\S\n]++)?", re.MULTILINE)
# The keys of these are names, whose case matters.
_HOLD_NAMES = ("constructions", "linings", "rooms", "components", "junctions", "storeys", "walls", "variants")


class Derivation(NamedTuple):
    message: str
    fields: dict[str, object]

    @property
    def text(self) -> Text:
        return MESSAGES.text(self.message, **self.fields)


@dataclass(slots=True)
class Scalar:
    at: Location
    text: str
    quoted: bool = False

    @property
    def is_null(self) -> bool:
        return not self.quoted and self.text in NULLS


@dataclass(slots=True)
class Derived(Scalar):
    """A number that Flanke has worked out from a plan, with a message that says how."""

    how: Derivation | None = None

    @classmethod
    def of(cls, at: Location, value: float, message: str, /, **fields: object) -> Derived:
        # Never three decimals, which could be read as thousands.
        text = f"{value:.4f}".rstrip("0").rstrip(".")
        return cls(at, text + "0" * (text[-4:-3] == "."), False, Derivation(message, fields))


@dataclass(slots=True)
class Items:
    at: Location
    items: list[Node]


@dataclass(slots=True)
class Fields:
    at: Location
    fields: dict[str, Node]


Node = Scalar | Items | Fields


def is_null(node: Node) -> bool:
    return isinstance(node, Scalar) and node.is_null


def read_document(path: Path, faults: Faults) -> Node:
    """The tree of a file. Faults that still leave a usable tree, such as duplicate keys, go to `faults`."""
    return parse_document(read_text(path, MAX_DOCUMENT_MB), str(path), faults)


def parse_document(text: str, file: str, faults: Faults) -> Node:
    if sum(map(text.count, (",", ":", "- ", "? "))) > MAX_SEPARATORS:
        raise fault(Location(file), "too_many_separators", limit=MAX_SEPARATORS)
    try:
        return _Builder(with_plain_spaces(text), file, faults).document()
    except yaml.YAMLError as error:
        raise _syntax_fault(error, text, file) from None


def with_plain_spaces(text: str) -> str:
    """Pasted text often has no-break and narrow spaces, which YAML takes for letters. Every character keeps its place.

    Inside a value the narrow ones stay, as a plain space there could start a comment or end a key.
    """
    text = text.replace("\xa0", " ")
    if not _NARROW.search(text):
        return text
    return _BEFORE_A_VALUE.sub(lambda match: _NARROW.sub(" ", match[0]), text)


def _syntax_fault(error: yaml.YAMLError, text: str, file: str) -> InputError:
    if isinstance(error, yaml.reader.ReaderError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        return fault(Location(file, text.count("\n", 0, found.start() if found else 0) + 1), "control_character")
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    lines = text.splitlines()
    line = min(mark.line + 1 if mark else 1, len(lines))
    if re.match(r" *\t", lines[line - 1]):
        return fault(Location(file, line), "tab_indentation")
    for number in range(max(opened.line + 1 if opened else line, line - 20) - 1, line + 1):
        if number > 0 and swallows_syntax(lines[number - 1]):
            return fault(Location(file, number), "comment_cuts_line")
    if opened and re.search("flow|quoted", getattr(error, "context", None) or ""):
        return fault(Location(file, opened.line + 1), "unclosed")
    return fault(Location(file, line), "yaml_syntax")


class _Builder:
    def __init__(self, text: str, file: str, faults: Faults) -> None:
        self.next_event: Any = YAML_LOADER(text).get_event
        self.file = file
        self.faults = faults
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.values = self.aliased = 0
        self.last_place, self.last_key = Location(file), ""
        self.hashed = lines_with_hash(text)
        self.commented: list[Commented] = []
        self.hashed_names: set[str] = set()

    def document(self) -> Node:
        self.next_event()
        if isinstance(self.next_event(), yaml.StreamEndEvent):
            raise fault(Location(self.file), "empty_file")
        first = self.next_event()
        root = self.node(first, self.place(first), 0)
        self.next_event()
        if not isinstance(following := self.next_event(), yaml.StreamEndEvent):
            raise fault(self.place(following), "several_documents")
        for error in filter(None, (cut_name(each, self.hashed_names) for each in self.commented)):
            self.faults.add(error)
        return root

    def place(self, event: Any) -> Location:
        if (line := event.start_mark.line + 1) != self.last_place.line:
            self.last_place = Location(self.file, line)
        return self.last_place

    def node(self, event: Any, at: Location, depth: int) -> Node:
        """A value is placed at the line of its key, which is where a reader looks for it."""
        kind, before = type(event), self.values
        self.values += 1
        if kind is yaml.ScalarEvent and event.end_mark.line in self.hashed:
            self.note_hash(event, at)
        if kind is yaml.ScalarEvent and not event.anchor:
            return Scalar(at, event.value, bool(event.style))  # nearly every node, so it leaves early
        node: Node
        if kind is yaml.ScalarEvent:
            node = Scalar(at, event.value, bool(event.style))
        elif kind is yaml.AliasEvent:
            node = self.alias(event.anchor, at)
        elif depth >= MAX_DEPTH:
            raise fault(at, "too_deep", limit=MAX_DEPTH)
        elif kind is yaml.MappingStartEvent:
            node = self.mapping(at, depth + 1)
        else:
            node = self.sequence(at, depth + 1)
        if event.anchor and kind is not yaml.AliasEvent:
            self.anchors[event.anchor] = (node, self.values - before)
        return node

    def note_hash(self, event: Any, at: Location) -> None:
        end = event.end_mark
        if "#" in event.value:
            self.hashed_names.add(event.value)
        elif not event.style and (rest := self.hashed[end.line][end.column : end.column + _LONGEST_COMMENT]):
            self.commented.append(Commented(at, self.last_key, event.value, rest))

    def alias(self, anchor: str, at: Location) -> Node:
        if anchor not in self.anchors:
            raise fault(at, "unknown_anchor", name=anchor)
        node, size = self.anchors[anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED:
            raise fault(at, "too_many_values", limit=MAX_ALIASED)
        return replace(node, at=at)

    def sequence(self, at: Location, depth: int) -> Items:
        items = []
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            items.append(self.node(event, self.place(event), depth))
        return Items(at, items)

    def mapping(self, at: Location, depth: int) -> Fields:
        fields: dict[str, Node] = {}
        last: Node | None = None
        owner = self.last_key.casefold()
        holds_rooms = owner == "rooms"
        while type(key := self.next_event()) is not yaml.MappingEndEvent:
            place = self.place(key)
            if type(key) is not yaml.ScalarEvent:
                raise fault(place, "key_not_a_name")
            if holds_rooms and len(fields) >= MAX_ROOMS:
                raise fault(place, "too_many_rooms", limit=MAX_ROOMS)
            self.last_key = key.value
            if "#" in key.value:
                self.hashed_names.add(key.value)
            value = self.node(self.next_event(), place, depth)
            if type(value) is Scalar and not value.text and _take_decimals(last, key.value):
                continue
            if key.value in fields:
                self.faults.add(fault(place, "duplicate", name=key.value, line=fields[key.value].at.line))
            else:
                fields[key.value] = value
            last = value
        if "<<" in fields:
            inherited = _merged(fields.pop("<<"))
            own = set() if owner in _HOLD_NAMES else set(map(folded, fields.keys() - inherited.keys()))
            fields = {key: node for key, node in inherited.items() if folded(key) not in own} | fields
        return Fields(at, fields)


def _take_decimals(last: Node | None, key: str) -> bool:
    """YAML reads `{area_m2: 10,5}` as 10 and an empty key 5. Give the 5 back to the 10."""
    if isinstance(last, Scalar) and _WHOLE_NUMBER.fullmatch(last.text) and _DECIMALS.fullmatch(key):
        last.text += "," + key
        return True
    return False


def _merged(node: Node) -> dict[str, Node]:
    merged: dict[str, Node] = {}
    for part in reversed(node.items) if isinstance(node, Items) else [node]:
        if not isinstance(part, Fields):
            raise fault(node.at, "expected_mapping", name="<<")
        merged |= part.fields
    return merged
