"""Solves every combination of some inputs' values, one after the other, and keeps none."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from flanke.building.model import Building
from flanke.building.project import ProjectFile
from flanke.documents.faults import InputError
from flanke.documents.overlays import with_value
from flanke.documents.yaml_tree import Fields
from flanke.kb.terms.model import Term
from flanke.kb.terms.records import Given
from flanke.kb.terms.typed_values import read_value
from flanke.solver.solve import Solution

from .axes import Axis
from .revision import Revision, can_revise, record_at

_TRIED_FIRST = 30  # values of an axis that are read before the sweep starts, so that a typo stops it at once


class Point(NamedTuple):
    values: tuple[str, ...]  # in step with the axes
    solution: Solution | InputError  # valid only until the next point is asked for


class Sweep:
    def __init__(self, file: ProjectFile, document: Fields, axes: Sequence[Axis]) -> None:
        self._file, self._document, self._axes = file, document, axes
        self.size = math.prod(axis.size for axis in axes)
        first = file.build(self._varied([0] * len(axes)))
        self._terms = [self._revisable(axis, first) for axis in axes]
        # The axes after the last one that needs a new building are run through on the same one.
        self._outer = max((count for count, term in enumerate(self._terms, 1) if term is None), default=0)
        for number, (axis, term) in enumerate(zip(axes, self._terms, strict=True)):
            for position in [*range(1, min(len(axis.listed), _TRIED_FIRST)), axis.size - 1]:
                if term:
                    read_value(axis.node(position), term)
                else:
                    file.build(self._varied([position * (each == number) for each in range(len(axes))]))

    @staticmethod
    def _revisable(axis: Axis, building: Building) -> Term | None:
        record = record_at(axis.place, building)
        term = building.rules.knowledge.kinds[record.kind].inputs.get(str(axis.place[-1])) if record else None
        return (
            term
            if term and "null" not in axis.listed and not building.origins and can_revise(building.rules, term)
            else None
        )

    def _varied(self, positions: Sequence[int]) -> Fields:
        document = self._document
        for axis, position in zip(self._axes, positions, strict=True):
            document = with_value(document, axis.place, axis.node(position))
        return document

    def __iter__(self) -> Iterator[Point]:
        revision: tuple[tuple[int, ...], Revision] | None = None
        outer, inner = self._outer, self._axes[self._outer :]
        for positions in product(*(range(axis.size) for axis in self._axes)):
            texts = tuple([axis.text(position) for axis, position in zip(self._axes, positions, strict=True)])
            try:
                if revision and revision[0] == positions[:outer]:
                    solution = revision[1].revise(self._given(positions))
                else:
                    # A revision keeps steps, so each check needs its own.
                    solution = Solution(self._file.build(self._varied(positions)), share=not inner)
                    records = [record_at(axis.place, solution.building) for axis in inner]
                    inputs = [
                        (record, str(axis.place[-1])) for record, axis in zip(records, inner, strict=True) if record
                    ]
                    revision = (positions[:outer], Revision(solution, inputs)) if inputs else None
            except InputError as error:
                yield Point(texts, error)
            else:
                yield Point(texts, solution)

    def _given(self, positions: Sequence[int]) -> list[Given]:
        inner = list(zip(self._axes, self._terms, positions, strict=True))[self._outer :]
        nodes = [(axis.node(position), term) for axis, term, position in inner if term]
        return [Given(read_value(node, term), node.at) for node, term in nodes]
