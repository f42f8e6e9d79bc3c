"""Text and numbers in German and English."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

import yaml

Lang = Literal["de", "en"]
LANGUAGES: tuple[Lang, ...] = ("de", "en")
YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

# Control characters, line separators, the marks that reverse the direction of writing, and what XML cannot hold.
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Text(NamedTuple):
    """One statement in both languages."""

    en: str
    de: str

    def say(self, lang: Lang) -> str:
        return self.de if lang == "de" else self.en


def printable(text: str) -> str:
    """Spell out characters that a terminal would obey instead of showing."""
    return UNPRINTABLE.sub(lambda match: ascii(match.group())[1:-1], text)


def round_half_up(value: float, digits: int) -> float:
    """Round as a planner does by hand. The inner rounding keeps float noise from deciding a tie."""
    scale = 10.0**digits
    return math.floor(round(value * scale, 6) + 0.5) / scale


def number(value: float, lang: Lang, digits: int = 6, *, fixed: bool = False) -> str:
    """A number with at most `digits` decimals, or exactly that many if `fixed`."""
    text = f"{round_half_up(value, digits) + 0.0:.{digits}f}"
    if not fixed and "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.replace(".", ",") if lang == "de" else text


class Phrases:
    """A YAML file of `key: {en: …, de: …}` templates, or a folder of them, read when the first one is needed."""

    def __init__(self, path: Path) -> None:
        self.path = path

    @cached_property
    def templates(self) -> dict[str, Text]:
        files = sorted(self.path.glob("*.yaml")) if self.path.is_dir() else [self.path]
        books = (yaml.load(file.read_bytes(), YAML_LOADER) for file in files)
        return {key: Text(**entry) for book in books for key, entry in book.items()}

    def __call__(self, key: str, lang: Lang, /, **fields: object) -> str:
        for name, value in fields.items():
            if type(value) is not str:
                fields[name] = _field(value, lang)
        return self.templates[key].say(lang).format_map(fields)

    def text(self, key: str, /, **fields: object) -> Text:
        return Text(self(key, "en", **fields), self(key, "de", **fields))


def _field(value: object, lang: Lang) -> str:
    if isinstance(value, Text):
        return value.say(lang)
    return number(value, lang) if isinstance(value, float) else str(value)


def folded(name: str) -> str:
    """What stays of a key or a choice when case, spaces and hyphens do not matter."""
    return re.sub(r"[\s_-]+", "_", unicodedata.normalize("NFC", name).strip().casefold())
