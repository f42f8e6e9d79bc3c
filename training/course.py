"""The course as the knowledge base has it: lessons, scenes, exercises and typical mistakes."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from flanke.building.model import Building
from flanke.building.project import ProjectFile
from flanke.building.room_pair import Size, adjoining_rooms, stacked_rooms
from flanke.documents.faults import Location
from flanke.documents.language import Lang
from flanke.documents.overlays import as_node, merged
from flanke.documents.yaml_tree import Fields
from flanke.kb.terms.yaml_sections import KB

Data = dict[str, Any]
_AT = Location("exercise")
_VARIABLE = re.compile(r"\$(\w+)(?: \+ (-?\d+))?")


@cache
def part(name: str) -> Any:
    return yaml.load((KB / "course" / f"{name}.yaml").read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def topics() -> list[str]:
    return list(part("lessons"))


def templates(topic: str) -> list[Data]:
    return [each for each in part("exercises") if each["topic"] == topic]


def fairness(name: str) -> float:
    return float(part("fairness")[name])


def mistake_text(name: str, lang: Lang) -> str:
    return str(part("mistakes")[name]["says"][lang])


@cache
def blank_file() -> ProjectFile:
    return ProjectFile(Path("exercise"), "format: 1")


def _filled(data: Any, values: Data) -> Any:
    if isinstance(data, dict):
        return {key: _filled(each, values) for key, each in data.items()}
    if isinstance(data, list):
        return [_filled(each, values) for each in data]
    if isinstance(data, str) and (match := _VARIABLE.fullmatch(data)):
        return values[match[1]] + int(match[2]) if match[2] else values[match[1]]
    return data


def building_of(template: Data, drawn: Data, *overlays: Data) -> Building:
    scene, values = part("scenes")["scenes"][template["scene"]], part("scenes")["defaults"] | drawn
    arranged = stacked_rooms if scene["rooms"] == "stacked" else adjoining_rooms
    document = as_node(arranged(Size(values["width"], values["depth"], values["height"]), 1, screed=True), _AT)
    for overlay in (scene["project"], template.get("with", {}), *overlays):
        document = merged(document, as_node(_filled(overlay, values), _AT))
    assert isinstance(document, Fields)
    return blank_file().build(document)
