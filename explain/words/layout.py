"""Lays text out for a terminal."""

from __future__ import annotations

import re
import textwrap
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from itertools import groupby

from flanke.kb.terms.model import UNITS

WIDTH = 100
_UNIT_AFTER_NUMBER = re.compile(
    rf"(?<=\d) (?=(?:{'|'.join(map(re.escape, UNITS))})(?!\w))|(?<=\d\.) (?=[OU]G)|(?<=Whg\.) |(?<=N[ro]\.) "
)
_NOT_ASCII = re.compile(r"[^\0-~]")
_GLUE = "\0"  # never in a user's text, which is checked for control characters


def wrap(text: str, width: int, first: str = "", rest: str | None = None) -> list[str]:
    """Keeps each number on one line with its unit, and a storey or a dwelling in one piece."""
    if 0 < len(text) <= width - len(first) and text.isprintable() and text[-1] != " ":
        return [first + text]
    lines = textwrap.wrap(
        _UNIT_AFTER_NUMBER.sub(_GLUE, text),
        max(width, len(first) + 30),
        initial_indent=first,
        subsequent_indent=" " * len(first) if rest is None else rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace(_GLUE, " ") for line in lines]


def sections(parts: Iterable[tuple[str, Iterable[str]]], width: int) -> list[str]:
    """Paragraphs in a column, with each heading beside its first one. A heading without paragraphs is dropped."""
    filled = [(heading, list(dict.fromkeys(paragraphs))) for heading, paragraphs in parts]
    indent = max((len(heading) for heading, paragraphs in filled if paragraphs), default=0) + 2
    return [
        line
        for heading, paragraphs in filled
        for place, paragraph in enumerate(paragraphs)
        for line in wrap(paragraph, width, ("" if place else heading).ljust(indent))
    ]


def _cells(text: str) -> int:
    return len(text) + sum(map(_extra_cells, _NOT_ASCII.findall(text)))


def _extra_cells(letter: str) -> int:
    return -1 if unicodedata.combining(letter) else unicodedata.east_asian_width(letter) in "WF"


def columns(rows: Sequence[Sequence[str]], right: Collection[int] = ()) -> list[str]:
    widths = [max(map(_cells, column)) for column in zip(*rows, strict=True)]

    def padded(place: int, cell: str) -> str:
        gap = " " * (widths[place] - _cells(cell))
        return gap + cell if place in right else cell + gap

    return ["  ".join(padded(place, cell) for place, cell in enumerate(row)).rstrip() for row in rows]


def runs_of(numbers: Iterable[int]) -> list[list[int]]:
    """Each number once and in order, with consecutive ones together."""
    places = enumerate(sorted(set(numbers)))
    return [[number for _, number in run] for _, run in groupby(places, lambda each: each[1] - each[0])]


def as_spans(runs: Iterable[Sequence[int]], separator: str) -> str:
    """Such as `3, 4, 7–12`."""
    return separator.join(f"{run[0]}–{run[-1]}" if run[2:] else separator.join(map(str, run)) for run in runs)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
