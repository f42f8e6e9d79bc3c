"""An imported project as text that a planner can read and edit."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from flanke.documents.faults import Location
from flanke.documents.language import printable
from flanke.documents.overlays import as_node
from flanke.documents.yaml_text import in_one_line, quoted
from flanke.documents.yaml_tree import Derived
from flanke.explain.words.layout import wrap
from flanke.explain.words.wording import Words

from .plan.layering import Data, Entry

_AT = Location("")
_WIDTH, _SHORT = 118, 100
_COMMENTED = ("building", "constructions", "linings", "roles", "storeys")


def _readable(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _readable(each) for key, each in data.items()}
    if isinstance(data, list):
        return [_readable(each) for each in data]
    return Derived.of(_AT, data + 0.0, "") if isinstance(data, float) else data


def _comment(text: str, indent: str = "") -> Iterator[str]:
    return (f"{indent}# {line}" for line in wrap(printable(text), _WIDTH - len(indent)))


def _lines(key: str, data: Any, indent: str = "") -> Iterator[str]:
    if isinstance(data, Entry):
        yield from _comment(data.comment, indent) if data.comment else ()
        data = data.data
    head = f"{indent}{key if key == 'y' else quoted(key)}:"
    nested = isinstance(data, dict) and (
        key in ("storeys", "rooms") or any(isinstance(each, Entry) for each in data.values())
    )
    line = "" if nested and data else in_one_line(as_node(_readable(data), _AT))
    if isinstance(data, dict) and (not line or len(line) > _SHORT or "rooms" in data):
        yield head
        for name, each in data.items():
            yield from _lines(name, each, indent + "  ")
    elif isinstance(data, list) and len(line) > _SHORT and isinstance(data[0], dict):
        yield head
        yield from (f"{indent}  - {in_one_line(as_node(_readable(each), _AT))}" for each in data)
    else:
        yield f"{head} {line}"


def project_text(project: Data, heading: list[str], words: Words) -> str:
    lines = [line for text in heading for line in _comment(text)]
    for key, data in project.items():
        lines += ["", *_comment(words(f"ifc.comment.{key}"))] if key in _COMMENTED else []
        lines += _lines(key, data)
    return "\n".join(lines) + "\n"
