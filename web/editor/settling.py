"""The field of the editor that holds, or would hold, an input of a check."""

from __future__ import annotations

from flanke.building.sections.per_check import CHECK_KINDS
from flanke.documents.overlays import Place
from flanke.kb.terms.records import Given
from flanke.solver.inference.evaluator import Evaluator
from flanke.solver.inference.trace import How, Step
from flanke.solver.outcome import Outcome, input_that_settles

from .partial.roles import role_of
from .partial.sheets import Sheet
from .text.drafts import place_at
from .view import role_place

_PRODUCT = ("catalog", "rw_db", "dnew_db", "table_rw_db", "leaf_rw_db")


def lacking(obstacle: Step, evaluator: Evaluator) -> Step | None:
    return obstacle if obstacle.how is How.WORST else input_that_settles(obstacle, evaluator)


class Settling:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet

    def is_faulty(self, step: Step) -> bool:
        """Whether it is unknown only for a fault, which is marked as such."""
        mended, place = self._sheet.mended, self.place(step)
        if step.subject.kind.id == "construction" and step.subject.name in (
            mended.parts.unassigned,
            mended.parts.unknown,
        ):
            return True
        depth = 2 if place and place[0] == "constructions" else None
        return bool(place) and any(each.place[:depth] == (place or ())[:depth] for each in mended.flaws)

    def waits_for_mending(self, outcome: Outcome) -> bool:
        return self._sheet.is_in_doubt(outcome) or any(self.is_faulty(each.step) for each in outcome.obstacles)

    def place(self, step: Step) -> Place | None:
        """None where the project has no say, as in what a plan's geometry gives."""
        if step.how is How.GIVEN and isinstance(given := step.detail, Given):
            place = None if given.derivation else place_at(given.at)
        else:
            place = self._for_missing(step)
        shape = self._sheet.shape.at(place) if place else None
        return place if shape and (shape.form == "value" or shape.term) else None

    def _for_missing(self, step: Step) -> Place | None:
        sheet, subject, key = self._sheet, step.subject, step.term.id
        kind, own, building = subject.kind.id, place_at(subject.at), sheet.building
        if kind == "building":
            return "building", key
        if kind in CHECK_KINDS.values():
            return "per_check", subject.name, key
        if kind in ("construction", "lining"):
            return f"{kind}s", subject.name, key
        if kind == "layer":
            owner, _, number = subject.name.rpartition("/")
            return "constructions", owner, "layers", int(number) - 1, key
        if building and (origin := building.origins.get((kind, subject.name))) and kind == "junction":
            return (*origin.place, key)
        if not own or own[0] != "storeys":
            return own and (*own, key)
        if kind == "component":
            component = sheet.components.get(subject.name)
            if key == "outdoor_level_db":
                return "outdoors", "all"
            return (*role_place(sheet, str(own[1]), *role_of(component)), key) if component else None
        if kind == "opening" and subject.record:
            return self._of_opening(own, str(subject.record.get("type")), key)
        return (*own, key)

    def _of_opening(self, own: Place, own_type: str, key: str) -> Place:
        """One answer at the role settles all openings that have no product of their own."""
        sheet = self._sheet
        if key in ("area_m2", "length_m"):
            return (*own, "height_m" if sheet.at((*own, "width_m")) else "width_m")
        if any(sheet.at((*own, each)) for each in _PRODUCT):
            return (*own, key)
        role = ("roles", "openings", own_type)
        return (*own[:2], *role, key) if sheet.at((*own[:2], *role)) else (*role, key)
