"""Makes the simplest changes on a building that exists, which spares a trial the reading of the project."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager

from flanke.building.model import Building, Component
from flanke.building.sections.constructions import read_linings
from flanke.building.sections.context import Context
from flanke.documents.faults import Faults
from flanke.documents.yaml_tree import Fields
from flanke.kb.terms.records import Given, Record
from flanke.kb.terms.typed_values import read_value
from flanke.solver.design.revision import REVISABLE, record_at
from flanke.solver.design.where_written import written_at

from .changes import AT, Change, Edit


def is_simple(change: Change) -> bool:
    """A number of a construction or lining, or the lining of a wall or ceiling. No other part is derived from these."""
    measure, subject = change.measure, change.subject
    if measure.action in ("raise", "lower"):
        return measure.kind in REVISABLE
    is_own_lining = measure.action == "line_with" and not (measure.by_role or measure.as_covering)
    return is_own_lining and measure.kind == "face" and not subject.found.get("walked_on")


class Alterable:
    def __init__(self, building: Building, whole: Building) -> None:
        """`building` is taken over. The changes were found on `whole`, of which it may be an excerpt."""
        self.building, self._whole = building, whole
        self._linings = dict(building.linings)
        self._faces: dict[object, list[tuple[Component, str]]] = defaultdict(list)
        for component in building.every(Component):
            for side in component.sides:
                self._faces[written_at("face", f"{component.name}/{side}", building)].append((component, side))

    @contextmanager
    def altered(self, changes: Iterable[Change]) -> Iterator[Building]:
        """The changes must be simple. A solution of the building holds only inside this block."""
        with ExitStack() as undo:
            for change in changes:
                if change.measure.action == "line_with":
                    self._line(change, undo)
                else:
                    self._resize(change.edits, undo)
            yield self.building

    @contextmanager
    def resized(self, edits: Iterable[Edit]) -> Iterator[Building]:
        """The same for bare numbers of constructions and linings."""
        with ExitStack() as undo:
            self._resize(edits, undo)
            yield self.building

    def _resize(self, edits: Iterable[Edit], undo: ExitStack) -> None:
        for place, node, *_ in edits:
            if record := record_at(place, self.building):
                term = self.building.rules.knowledge.kinds[record.kind].inputs[str(place[-1])]
                undo.callback(setattr, record, "values", record.values)
                record.values = record.values | {term.id: Given(read_value(node, term), AT)}

    def _line(self, change: Change, undo: ExitStack) -> None:
        lining = self._lining(change)
        for face in (change.subject, *change.also):
            for component, side in self._faces[written_at("face", face.name, self._whole)]:
                undo.callback(setattr, component, "linings", component.linings)
                component.linings = component.linings | {side: lining}

    def _lining(self, change: Change) -> Record:
        """One record for each name, since pieces of a wall count as one only if they have the same."""
        build = next(each for each in change.measure.builds if each.name == change.option)
        name = next((str(edit.place[-1]) for edit in change.edits if edit.defines), build.name)
        if name not in self._linings:
            context = Context(self.building.rules, Faults())
            read_linings(Fields(AT, {name: build.values}), context)
            context.faults.raise_if_any()
            self._linings |= context.linings.valid
        return self._linings[name]
