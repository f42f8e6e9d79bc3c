"""Finds the product values that undetermined checks wait for, and where the project would state them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from flanke.building.model import Building, Component
from flanke.documents.overlays import Place
from flanke.kb.terms.records import Record
from flanke.kb.terms.specifiable import Specifiable
from flanke.solver.design.originals import original_of
from flanke.solver.inference.trace import LACKING, Step
from flanke.solver.outcome import UNDETERMINED, Outcome, input_that_settles
from flanke.solver.solve import Solution


class Site(NamedTuple):
    """Where a product is written and where it sits."""

    place: Place
    alike: object  # products of one kind that agree in this get one value
    rooms: tuple[str, ...] = ()  # of an opening or a stair
    side: str = ""  # of the plan, for an opening in an outer wall


@dataclass(slots=True, eq=False)
class OpenValue:
    """One value to specify. It may stand for several products: the windows of one side, on each repeat of a storey."""

    entry: Specifiable
    sites: dict[Record, Site] = field(default_factory=dict)
    awaited_by: set[str] = field(default_factory=set)  # the ids of checks


def waits_for(outcome: Outcome) -> Iterator[tuple[Record, Specifiable]]:
    """Each product that the check waits for, with the key to specify."""
    evaluator = outcome.evaluator
    for step in _lacking(outcome):
        subject, record = step.subject, step.subject.record
        for entry in evaluator.rules.specifiables.entries:
            if (
                record
                and entry.term.kind == subject.kind.id
                and step.term.id in entry.settles
                and entry.term.id not in record.values
                and evaluator.holds(subject, entry.conditions)
            ):
                yield record, entry
                break


def _lacking(outcome: Outcome) -> Iterator[Step]:
    for obstacle, _ in outcome.obstacles:
        if step := input_that_settles(obstacle, outcome.evaluator):
            yield step
        elif obstacle.rules:  # a refusal that holds only as long as a tested value is not given
            yield from (each for each in obstacle.uses if each.how in LACKING)


def waiting_for_products(outcomes: Iterable[Outcome]) -> list[Outcome]:
    waits = cache(lambda outcome: any(waits_for(outcome)))
    return [each for each in outcomes if each.verdict == UNDETERMINED and waits(original_of(each))]


class OpenValues:
    def __init__(self) -> None:
        self._found: dict[tuple[Specifiable, object], OpenValue] = {}

    def __iter__(self) -> Iterator[OpenValue]:
        return iter(self._found.values())

    def take_from(self, solution: Solution) -> bool:
        """Adds what its checks wait for, and points every value to its records. Says whether anything is new."""
        undetermined = (each for each in solution.outcomes if each.verdict == UNDETERMINED)
        awaited = cache(lambda outcome: list(waits_for(outcome)))  # a repeated level has the products of its original
        wanted = [(outcome.id, *each) for outcome in undetermined for each in awaited(original_of(outcome))]
        if not wanted and not self._found:
            return False
        sites = dict(_sites(solution.building))
        at_place: dict[Place, dict[Record, Site]] = defaultdict(dict)
        for record, site in sites.items():
            at_place[site.place][record] = site
        for value in self:
            places = dict.fromkeys(site.place for site in value.sites.values())
            value.sites = {record: site for place in places for record, site in at_place[place].items()}
        grown = False
        for check, record, entry in wanted:
            if record in sites:
                value = self._found.setdefault((entry, sites[record].alike), OpenValue(entry))
                value.awaited_by.add(check)
                if record not in value.sites:
                    value.sites |= at_place[sites[record].place]
                    grown = True
        return grown


def _sites(building: Building) -> Iterator[tuple[Record, Site]]:
    place: Place
    for section, records in (("constructions", building.constructions), ("linings", building.linings)):
        for name, record in records.items():
            yield record, Site((section, name), name)
    for stair in building.stairs:
        name = stair.record.name
        room = building.origins.get(("room", name)) if name == stair.room.name else None
        place = (*room.place, "stair") if room else ("stairs", name)
        yield stair.record, Site(place, place, (stair.room.name,))
    sides = _sides(building)
    for component in building.every(Component):
        side, rooms = sides.get(component.name, ("", tuple(filter(building.rooms.__contains__, component.sides))))
        for position, record in enumerate(component.record.parts.get("openings", ())):
            if origin := building.origins.get(("opening", f"{component.name}/{position}")):
                towards = side or frozenset(each.partition(".")[2] for each in rooms)
                yield record, Site(origin.place, (origin.place[:-2], towards), rooms, side)
            else:
                yield record, Site(("components", component.name, "openings", position), component.name, rooms)


def _sides(building: Building) -> dict[str, tuple[str, tuple[str, ...]]]:
    """The way that each outer wall of a plan faces, and the room behind it."""
    if not building.levels:
        return {}
    from flanke.building.plans.derive import drawn_levels
    from flanke.building.plans.openings import facing

    return {
        level.walls[wall].name: (facing(wall, inside), (level.rooms[inside],))
        for level in drawn_levels(building).values()
        for wall, built in level.builds.walls.items()
        if built.role == "exterior" and built.openings
        for inside in built.keys
    }
