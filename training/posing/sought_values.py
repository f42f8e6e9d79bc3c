"""The value that a product must reach: the least demanding one with which the check passes."""

from __future__ import annotations

from bisect import bisect_left

from flanke.solver.outcome import PASS
from flanke.training.course import Data, fairness

from .scene import Scene, Unfit


class Search:
    def __init__(self, template: Data, drawn: Data) -> None:
        self._template, self._drawn, self._among = template, drawn, template["seek"]["among"]
        self._scenes: dict[int, Scene] = {}

    def _with(self, place: int) -> Scene:
        if place not in self._scenes:
            sought = {self._template["seek"]["value"]: self._among[place]}
            self._scenes[place] = Scene(self._template, self._drawn | sought)
        return self._scenes[place]

    def _first_passing(self, mistake: str = "") -> int:
        def passes(place: int) -> bool:
            scene = self._with(place)
            return (scene.mistaken(mistake) if mistake else scene).outcome.verdict == PASS

        place = bisect_left(range(len(self._among)), True, key=passes)
        if not 0 < place < len(self._among):
            raise Unfit
        return place

    def just_passing(self) -> Scene:
        place = self._first_passing()
        if any(
            abs(self._with(each).outcome.number("margin") or 0) < fairness("least_margin_db")
            for each in (place, place - 1)
        ):
            raise Unfit
        return self._with(place)

    def found_with(self, mistake: str) -> float:
        return float(self._among[self._first_passing(mistake)])
