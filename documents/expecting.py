"""Takes values of an expected shape out of a document, or says what is wrong."""

from __future__ import annotations

import math
import re
from collections.abc import Collection

from .faults import Faults, Location, fault, nearest
from .language import UNPRINTABLE, Text
from .yaml_tree import NULLS, Fields, Items, Node, Scalar

GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")  # thousands, or three decimals


def mapping(node: Node, name: str) -> dict[str, Node]:
    if isinstance(node, Fields):
        return node.fields
    if isinstance(node, Scalar) and node.is_null:
        return {}
    raise fault(node.at, "expected_mapping", name=name)


def spelt(text: str, options: Collection[str]) -> str:
    """The option that the text is, in whichever letter case; or else the text."""
    return text if text in options else next((each for each in options if each.casefold() == text.casefold()), text)


def respelt(node: Node, name: str, keys: Collection[str]) -> dict[str, Node]:
    fields: dict[str, Node] = {}
    for written, value in mapping(node, name).items():
        if (key := spelt(written, keys)) in fields:
            raise fault(value.at, "duplicate", name=written, line=fields[key].at.line)
        fields[key] = value
    return fields


def entry(node: Node, name: str, required: Collection[str], optional: Collection[str] = ()) -> dict[str, Node]:
    """A mapping that has all the required keys and no unknown one."""
    fields = respelt(node, name, (*required, *optional))
    faults = Faults()
    for key, value in fields.items():
        if key not in required and key not in optional:
            faults.add(fault(value.at, "unknown_key", key=key, name=name, hint=nearest(key, [*required, *optional])))
    for key in required:
        if key not in fields:
            faults.add(fault(node.at, "missing_key", key=key, name=name))
    faults.raise_if_any()
    return fields


def sequence(node: Node, name: str) -> list[Node]:
    if isinstance(node, Items):
        return node.items
    raise fault(node.at, "expected_list", name=name)


def one_or_many(node: Node | None) -> list[Node]:
    if node is None:
        return []
    return node.items if isinstance(node, Items) else [node]


def word(node: Node, name: str) -> str:
    """A single value as text, on one line."""
    if not isinstance(node, Scalar) or not (text := node.text.strip()) or (text in NULLS and node.is_null):
        raise fault(node.at, "expected_value", name=name)
    if "  " not in text and text.isprintable():
        return text
    if UNPRINTABLE.search(text := " ".join(text.split())):
        raise fault(node.at, "control_character")
    return text


def one_of(node: Node, name: str, options: Collection[str]) -> str:
    text = spelt(word(node, name), options)
    if text not in options:
        raise fault(node.at, "unknown_choice", value=text, name=name, hint=nearest(text, options))
    return text


def flag(node: Node | None, name: str) -> bool:
    return node is not None and one_of(node, name, ("true", "false")) == "true"


def plain_number(node: Node, name: str) -> float:
    return decimal(word(node, name), name, node.at)


def decimal(text: str, name: str, at: Location) -> float:
    """With a point or a comma. No range is known here that could tell what 1.250 means."""
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise fault(at, "expected_number", name=name, value=text)
    if GROUPED.fullmatch(text):
        raise fault(at, "ambiguous_number", name=name, value=text, small=value, large=round(1000 * value))
    return value


def bilingual(node: Node, name: str) -> Text:
    fields = entry(node, name, ("en", "de"))
    return Text(word(fields["en"], "en"), word(fields["de"], "de"))


def optional_text(fields: dict[str, Node], key: str) -> Text | None:
    return bilingual(fields[key], key) if key in fields else None
