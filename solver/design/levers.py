"""Finds where the measures of the knowledge base fit a building, and what each would change in its document."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...building.model import Component
from ...building.overlays import Place, as_node, difference, node_at, with_value
from ...kb.document import Fields, Items, Node
from ...kb.language import Text, number
from ...kb.measures import Measure
from ...kb.problems import Location
from ...kb.reading import one_or_many
from ...kb.records import Given
from ..outcome import Outcome
from ..selection import rooms_of
from ..solve import Solution
from ..trace import Subject, walk
from .extents import extent_of
from .places import place_of, written_name

_AT = Location("advice")


class Edit(NamedTuple):
    place: Place
    value: Node
    appends: bool = False


@dataclass(slots=True, eq=False)
class Change:
    """One measure at one place, in one size."""

    measure: Measure
    subject: Subject
    option: str
    old: Text | str
    new: Text | str
    edits: list[Edit]
    thickness_mm: float | None = 0.0  # added; None where it is not known
    mass_kg_m2: float | None = 0.0
    price: float | None = None
    also: tuple[Subject, ...] = ()  # further places that get the same


@dataclass(slots=True, eq=False)
class Lever:
    """The sizes of one measure at one place, smallest first. Only one of them can be chosen."""

    changes: list[Change]
    share: float | None  # of the sound, on the paths that it can touch; None for a method without paths


def applied(document: Fields, changes: Sequence[Change]) -> Fields:
    for place, value, appends in (edit for change in changes for edit in change.edits):
        node = Items(_AT, [*one_or_many(node_at(document, place)), value]) if appends else value
        document = with_value(document, place, node)
    return document


def in_one_step(changes: Sequence[Change]) -> tuple[Change, ...]:
    """Where a value is changed twice, one change leads from the first value to the last, and adds what both add."""

    def both(one: float | None, other: float | None) -> float | None:
        return None if one is None or other is None else one + other

    steps: dict[object, Change] = {}
    for change in changes:
        key = (
            change
            if any(edit.appends for edit in change.edits)
            else (change.measure.id, *(edit.place for edit in change.edits))
        )
        if first := steps.pop(key, None):
            added = {
                name: both(getattr(first, name), getattr(change, name))
                for name in ("thickness_mm", "mass_kg_m2", "price")
            }
            change = replace(
                change,
                old=first.old,
                thickness_mm=added["thickness_mm"],
                mass_kg_m2=added["mass_kg_m2"],
                price=added["price"],
            )
        steps[key] = change
    return tuple(steps.values())


def _linked(subject: Subject, link: str) -> Subject:
    linked = subject.links[link]
    assert isinstance(linked, Subject)
    return linked


def _size(value: float, unit: str) -> Text:
    """A density class keeps its decimal: 2.0, not 2."""
    class_like = not unit and round(value, 1) == value
    digits = 1 if class_like else 2
    english, german = number(value, "en", digits, fixed=class_like), number(value, "de", digits, fixed=class_like)
    return Text(f"{english} {unit}".rstrip(), f"{german} {unit}".rstrip())


def _joined(levers: list[Lever]) -> Lever:
    def total(amounts: Sequence[float | None]) -> float | None:
        return None if None in amounts else sum(amount or 0.0 for amount in amounts)

    changes = [
        replace(
            alike[0],
            edits=[edit for each in alike for edit in each.edits],
            price=total([each.price for each in alike]),
            also=tuple(each.subject for each in alike[1:]),
        )
        for alike in zip(*(lever.changes for lever in levers), strict=False)
    ]
    return Lever(changes, total([lever.share for lever in levers]))


class Levers:
    def __init__(self, solution: Solution, document: Fields) -> None:
        self._solution, self._document = solution, document
        self._building, self._evaluator = solution.building, solution.evaluator

    def for_checks(self, goals: Sequence[Outcome]) -> list[Lever]:
        """Those on the loudest paths come first."""
        paths = [
            (path.share, {step.subject for step in walk([path.step])}) for goal in goals for path in goal.contributions
        ]
        levers: dict[object, Lever] = {}
        for subject in self._subjects(goals):
            for measure in self._building.rules.measures.by_id.values():
                if (
                    measure.kind == subject.kind.id
                    and self._evaluator.holds(subject, measure.conditions)
                    and (changes := list(self._changes(measure, subject)))
                ):
                    touched = sum(share for share, subjects in paths if subject in subjects) / len(goals)
                    share = touched if all(goal.contributions for goal in goals) else None
                    # On a plan, many parts are written at one place.
                    levers.setdefault((measure.id, repr(changes[0].edits[-1])), Lever(changes, share))
        for change in (change for lever in levers.values() for change in lever.changes):
            change.price = self._price(change)
        groups: dict[object, list[Lever]] = defaultdict(list)
        for lever in levers.values():
            measure = lever.changes[0].measure
            groups[measure if measure.together else lever].append(lever)
        return sorted(map(_joined, groups.values()), key=lambda lever: -(lever.share or 0))

    def _subjects(self, goals: Sequence[Outcome]) -> list[Subject]:
        building, parts = self._building, self._solution.parts
        found = [step.subject for goal in goals for step in goal.steps if step.subject.kind.id != "face"]
        for name in sorted({name for goal in goals for name in rooms_of(goal)}):
            found += [parts.face(component, name) for component in building.next_to(building.rooms[name], Component)]
        return list(dict.fromkeys(found))

    def _place(self, subject: Subject) -> Place | None:
        return place_of(subject, self._building, self._document)

    def _changes(self, measure: Measure, subject: Subject) -> Iterator[Change]:
        match measure.action:
            case "raise" | "lower":
                yield from self._resized(measure, subject)
            case "swap_for":
                yield from self._swapped(measure, subject)
            case "line_with":
                yield from self._lined(measure, subject)
            case _:
                yield from self._at_junction(measure, subject)

    def _resized(self, measure: Measure, subject: Subject) -> Iterator[Change]:
        assert measure.current and subject.record
        current, place = self._evaluator.follow(subject, measure.current).value, self._place(subject)
        if not isinstance(current, float) or not place or measure.key not in subject.record.values:
            return
        sign, term = 1 if measure.action == "raise" else -1, subject.kind.terms[measure.key]
        # Both leaves of a party wall may be one construction.
        owner = subject.name.partition("/")[0]
        leaves = (
            [leaf.name for leaf in each.parts.get("leaves", ())] for each in self._building.constructions.values()
        )
        copies = max([1, *(names.count(owner) for names in leaves)])
        for size in sorted(
            (size for size in measure.sizes if sign * size > sign * current), key=lambda each: sign * each
        ):
            edit = Edit((*place, measure.key), as_node(size, _AT))
            change = Change(measure, subject, f"{size:g}", _size(current, term.unit), _size(size, term.unit), [edit])
            change.thickness_mm = copies * (size - current) if term.unit == "mm" else 0.0
            if "mass" in subject.kind.terms:
                values = subject.record.values | {measure.key: Given((size,) if term.is_list else size, _AT)}
                twin = replace(subject, record=replace(subject.record, values=values), steps={})
                before, after = (self._evaluator.ask(each, "mass").value for each in (subject, twin))
                change.mass_kg_m2 = (
                    copies * (after - before) if isinstance(before, float) and isinstance(after, float) else 0.0
                )
            yield change

    def _swapped(self, measure: Measure, subject: Subject) -> Iterator[Change]:
        """A construction that the project takes from the catalogue by name is overridden by defining that name."""
        place = self._place(subject) or (("constructions", subject.name) if measure.kind == "construction" else None)
        for product in self._building.rules.catalog.values():
            if place and product.group == measure.key:
                edits = [
                    Edit((*place, key), as_node(None, _AT))
                    for key in measure.replaces
                    if subject.record and key in subject.record.values
                ]
                edits.append(Edit((*place, "catalog"), as_node(product.name, _AT)))
                new = Text(*(f"{product.name} ({label})" for label in product.label))
                unknown = None if measure.kind == "construction" else 0.0
                yield Change(measure, subject, product.name, "", new, edits, unknown, unknown)

    def _lined(self, measure: Measure, face: Subject) -> Iterator[Change]:
        sections = [node_at(self._document, (key,)) for key in ("constructions", "linings", "components")]
        taken = {
            name: node for section in sections if isinstance(section, Fields) for name, node in section.fields.items()
        }
        for build in measure.builds if (place := self._place(face)) else ():
            name = build.name
            while name in taken and difference(taken[name], build.lining):
                name += "_new"
            assert place
            edits = [Edit(("linings", name), build.lining), Edit(place, as_node(name, _AT))]
            yield Change(measure, face, build.name, "", build.label, edits, build.thickness_mm, build.mass_kg_m2)

    def _at_junction(self, measure: Measure, subject: Subject) -> Iterator[Change]:
        junction = _linked(subject, "junction")
        if not (place := self._place(junction)):
            return
        arms = (
            [subject] if measure.action == "decouple" else [_linked(subject, end) for end in ("start_arm", "end_arm")]
        )
        names = [written_name(junction, arm.name.rpartition("/")[2], self._building) for arm in arms]
        if measure.action == "decouple":
            yield Change(measure, subject, "", "", "", [Edit((*place, "decoupled"), as_node(names[0], _AT), True)])
        for size in measure.sizes:
            edit = Edit((*place, "tested_k"), as_node({"between": sorted(names), "k_db": size}, _AT), True)
            yield Change(measure, subject, f"{size:g}", "", _size(size, "dB"), [edit])

    def _price(self, change: Change) -> float | None:
        prices, measure = self._building.prices, change.measure
        rate = prices.get((measure.id, change.option), prices.get((measure.id, "")))
        extent = None if rate is None else extent_of(change.subject, self._building)
        if rate is None or extent is None:
            return None
        return rate * extent * ((change.thickness_mm or 0.0) / 1000 if measure.priced_by == "m³" else 1)
