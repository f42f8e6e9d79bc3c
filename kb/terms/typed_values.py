"""Reads the value of a project key as people type it: `10,5`, `22 cm`, `Stahlbeton`, `ja`."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

import yaml

from flanke.documents.expecting import GROUPED, word
from flanke.documents.faults import MESSAGES, Location, fault
from flanke.documents.language import YAML_LOADER, folded
from flanke.documents.yaml_tree import Items, Node
from flanke.kb.words.synonyms import Vocabulary, names_a_lining

from .logic import Value
from .model import Input, Term
from .yaml_sections import KB

_NUMBER = re.compile(r"([-+]?(?:\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d{1,3})?) ?(\D\S*)?")
_PLAIN = re.compile(r"-?[0-9]{1,6}(?:\.(?:[0-9]{1,2}|[0-9]{4,6}))?")  # three decimals could be thousands
_SURELY_GROUPED = re.compile(r"[1-9]\d{0,2}(?:( )\d{3}(?!\d)|([.,])\d{3}(?!\2)(?=[.,]\d))")
_AS_MEANT = str.maketrans("−–", "--", "\xad\u200b\u2060\ufeff")
_LENGTHS_MM = {"mm": 1.0, "cm": 10.0, "m": 1000.0}
_UNIT_SPELLINGS = {"qm": "m2", "db(a)": "db", "kg/qm": "kg/m2"}
_FLAGS = {
    "true": True,
    "yes": True,
    "ja": True,
    "wahr": True,
    "false": False,
    "no": False,
    "nein": False,
    "falsch": False,
}


def read_flag(text: str) -> bool | None:
    """Yes or no in either language, also by the first letter."""
    return _FLAGS.get(folded(text), {"y": True, "j": True, "n": False}.get(folded(text)))


def read_value(node: Node, term: Term) -> Value:
    if not term.is_list:
        return _single(node, term)
    values = tuple(_single(item, term) for item in (node.items if isinstance(node, Items) else [node]))
    if not values:
        raise fault(node.at, "empty_list", name=term.id)
    if term.type == "choice" and len(set(values)) < len(values):
        raise fault(node.at, "repeated_item", name=term.id)
    return values


def _single(node: Node, term: Term) -> Value:
    text = word(node, term.id)
    if term.type == "number":
        return read_number(text, term, node.at)
    if term.type == "flag":
        if folded(text) not in _FLAGS:
            raise fault(node.at, "expected_flag", name=term.id, value=text)
        return _FLAGS[folded(text)]
    return read_choice(text, term, node.at) if term.type == "choice" else unicodedata.normalize("NFC", text)


def vocabulary(term: Term) -> Vocabulary:
    return Vocabulary(term.choices, term.choice_set)


def read_choice(text: str, term: Term, at: Location | None) -> str:
    """A choice by its key, by its label in either language, or by an everyday word for it."""
    if text in term.choices:
        return text
    known = vocabulary(term)
    if term.key == "layer.material" and not (known.find(text) or known.could_be(text)) and names_a_lining(text):
        raise fault(at, "lining_as_layer", value=text)
    return known.read(text, term.id, at)


@cache
def _plausible_ranges() -> dict[str, list[float]]:
    written = yaml.load((KB / "plausible.yaml").read_bytes(), YAML_LOADER)
    return {key: [float(each) for each in ends] for key, ends in written.items()}


def _plausible(value: float, term: Term) -> bool:
    ends = _plausible_ranges().get(term.key) or _plausible_ranges().get(term.id)
    return not ends or ends[0] <= value <= ends[1]


def _without_groups(text: str) -> str:
    """`1 250` and `1.250,5` leave no doubt about their thousands."""
    if match := _SURELY_GROUPED.match(text):
        return match[0].replace(match[1] or match[2], "") + text[match.end() :]
    return text


def read_number(text: str, term: Term, at: Location | None) -> float:
    assert isinstance(term.origin, Input)
    if _PLAIN.fullmatch(text) and _possible(plain := float(text), term.origin):
        return plain
    bare = text.removeprefix("RDK").lstrip() if term.id == "density_class" else text
    if not (match := _NUMBER.fullmatch(_without_groups(bare.translate(_AS_MEANT)))):
        raise fault(at, "expected_number", name=term.id, value=text)
    digits, factor = match[1], _unit_factor(match[2], term, at)
    try:
        readings = [float(digits.replace(",", ".")) * factor]
    except ValueError:
        raise fault(at, "expected_number", name=term.id, value=text) from None
    if grouped := GROUPED.fullmatch(digits):
        readings.append(float(digits.replace(grouped[1], "")) * factor)
    possible = [round(reading, 9) for reading in readings if _possible(round(reading, 9), term.origin)]
    if grouped and round(readings[1], 9) in possible:
        possible = [reading for reading in possible if _plausible(reading, term)]
        if len(possible) != 1:
            raise fault(at, "ambiguous_number", name=term.id, value=text, small=readings[0], large=readings[1])
    if possible:
        return possible[0]
    if term.origin.bounds is None:
        options = ", ".join(f"{option:g}" for option in term.origin.one_of)
        raise fault(at, "unknown_choice", value=text, name=term.id, hint=MESSAGES.text("choose_from", names=options))
    if term.unit == "mm" and not match[2] and _possible(readings[0] * _LENGTHS_MM["m"], term.origin):
        raise fault(at, "metres_for_millimetres", name=term.id, value=text, meant=readings[0] * _LENGTHS_MM["m"])
    low, high = term.origin.bounds
    raise fault(at, "impossible_number", name=term.id, value=text, low=low, high=high, unit=f" {term.unit}".rstrip())


def _possible(value: float, origin: Input) -> bool:
    return origin.bounds[0] <= value <= origin.bounds[1] if origin.bounds else value in origin.one_of


def _unit_factor(written: str | None, term: Term, at: Location | None) -> float:
    if not written:
        return 1.0
    unit, own = (unicodedata.normalize("NFKC", each).casefold().replace("^", "") for each in (written, term.unit))
    if _UNIT_SPELLINGS.get(unit, unit) == own:
        return 1.0
    if unit in _LENGTHS_MM and own in _LENGTHS_MM:
        return _LENGTHS_MM[unit] / _LENGTHS_MM[own]
    raise fault(at, "wrong_unit", name=term.id, written=written, unit=term.unit or "1")
