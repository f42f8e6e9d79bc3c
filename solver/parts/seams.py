"""Where a slab or wall runs straight on from one component into the next."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from flanke.building.model import Arm, Building, Component, Junction
from flanke.kb.terms.records import Record


class Seam(NamedTuple):
    junction: Junction
    onward: Component
    is_free: bool  # the same construction runs on, and only light walls abut
    abutting: list[Record]  # where the same construction runs on


class Seams:
    def __init__(self, building: Building, is_light: Callable[[Record], bool]) -> None:
        self._building, self.is_light = building, cache(is_light)
        self._of: dict[Component, list[Seam]] = {}
        self._has_free_seam: dict[Component, bool] = {}

    def of(self, component: Component) -> list[Seam]:
        if (seams := self._of.get(component)) is None:
            seams = []
            for junction in self._building.next_to(component, Junction):
                line: list[Arm] = []
                across: list[Arm] = []
                place = self._building.arm_of(component, junction).place % 2
                for arm in junction.arms:
                    (line if arm.place % 2 == place else across).append(arm)
                if len(line) == 2 and (first := line[0].component) and (second := line[1].component):
                    runs_on = first.construction is second.construction and not (line[0].decoupled or line[1].decoupled)
                    abutting = [arm.construction for arm in across] if runs_on else []
                    is_free = runs_on and all(map(self.is_light, abutting))
                    seams.append(Seam(junction, second if first is component else first, is_free, abutting))
            self._of[component] = seams
        return seams

    def open_divider(self, component: Component) -> Record | None:
        """A wall of no stated type, which ends the component if it is massive and not if it is light."""
        untyped = [each for seam in self.of(component) for each in seam.abutting if "type" not in each.values]
        return untyped[-1] if untyped else None

    def has_free_seam(self, component: Component) -> bool:
        if component not in self._has_free_seam:
            self._has_free_seam[component] = any(seam.is_free for seam in self.of(component))
        return self._has_free_seam[component]

    def reach(self, component: Component, passes: Callable[[Seam], bool]) -> list[Component]:
        """The component and all that it runs on into, by name."""
        if not any(map(passes, self.of(component))):
            return [component]
        found, queue = {component}, [component]
        while queue:
            fresh = {seam.onward for seam in self.of(queue.pop()) if passes(seam)} - found
            found |= fresh
            queue += fresh
        return sorted(found, key=lambda each: each.name)

    def distinct(self, components: Iterable[Component], room: str) -> list[Component]:
        """One for each wall, floor or ceiling of the room, however many neighbours divide it into components."""
        kept: list[Component] = []
        seen: set[Component] = set()
        for component in components:
            if component not in seen:
                kept.append(component)
                seen.update(self.reach(component, _looks_alike(component, room)))
        return kept


def _looks_alike(component: Component, room: str) -> Callable[[Seam], bool]:
    face = component.construction, component.linings.get(room)
    return lambda seam: room in seam.onward.sides and (seam.onward.construction, seam.onward.linings.get(room)) == face
