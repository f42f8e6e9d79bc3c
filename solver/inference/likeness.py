"""Tells which subjects are alike in all that is within a sight."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from typing import Any

from flanke.kb.terms.logic import Value

from .evaluator import Evaluator
from .sights import Sight
from .trace import Subject


class Likeness:
    """Gives alike subjects the same mark. It is for subjects that no longer change; `marks` may outlive them."""

    def __init__(
        self,
        evaluator: Evaluator,
        marks: dict[object, int],
        *,
        origins: bool = False,
        in_order: Collection[str] | None = None,
    ) -> None:
        """With `origins`, it matters too whether a value comes from a catalogue or an import.

        `in_order` names the only links whose order counts, so that a flat is like its mirror image.
        """
        self._in_order = in_order
        self._follow, self._marks, self._origins = evaluator.follow, marks, origins
        self._known: dict[Sight, dict[Subject, object]] = defaultdict(dict)

    def mark(self, subject: Subject, sight: Sight) -> object:
        seen: list[Any] = [sight]
        add, known, links = seen.append, self._known, subject.links
        for name in sight.found:
            add(subject.found.get(name))
        if sight.inputs or sight.present:
            values = subject.record.values if subject.record else {}
            for name in sight.inputs:
                add(values[name].value if name in values else None)
            for name in sight.present:
                add(name in values)
            if self._origins:
                seen += [(key, it.listing, it.inferred) for key, it in values.items() if it.listing or it.inferred]
        for link, sights in sight.links:
            linked = links.get(link)
            if type(linked) is Subject:
                onward = sights[linked.kind.id]
                add(known[onward].get(linked) or self.mark(linked, onward))
            elif type(linked) is list:
                items: list[Any] = []
                for each in linked:
                    onward = sights[each.kind.id]
                    items.append(known[onward].get(each) or self.mark(each, onward))
                if self._in_order is not None and link not in self._in_order:
                    items.sort()
                add(tuple(items))
            else:
                add(None)
        if sight.compared:
            numbers: dict[str, int] = {}
            seen += [_numbered(self._follow(subject, each).value, numbers) for each in sight.compared]
        for each_text in sight.spelt:
            add(self._follow(subject, each_text).value)
        mark = known[sight][subject] = self._marks.setdefault(tuple(seen), len(self._marks) + 1)
        return mark


def _numbered(value: Value, numbers: dict[str, int]) -> object:
    """Equal texts get equal numbers, in the order in which they turn up."""
    if isinstance(value, tuple):
        return tuple([_numbered(each, numbers) for each in value])
    return numbers.setdefault(value, len(numbers)) if isinstance(value, str) else value
