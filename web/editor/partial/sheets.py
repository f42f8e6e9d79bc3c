"""All that the editor knows about one text. It is built once and solved once, whichever route asks first."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, lru_cache

from flanke.building.model import Building, Component
from flanke.building.plans.shapes import Point
from flanke.documents.faults import InputError
from flanke.documents.language import Lang
from flanke.documents.overlays import Place
from flanke.documents.yaml_tree import Fields, Node
from flanke.solver.outcome import UNDETERMINED, Outcome
from flanke.solver.solve import Solution
from flanke.web.editor.messages import Fault
from flanke.web.editor.text.drafts import DraftFile, placed
from flanke.web.editor.text.labels import Labels
from flanke.web.editor.text.tree import found

from .flaws import Flaw, flaw_of
from .marking import spot_of
from .mending import Mended
from .wording import message_of


class Sheet:
    def __init__(self, file: DraftFile, variant: str | None, level: str | None) -> None:
        self.file, self.variant, self.level, self.shape = file, variant, level, file.shape
        self.document = file.editable(variant)
        document = placed(file.document(variant, level), self.shape, ())
        assert isinstance(document, Fields)
        self.mended = Mended(file, document)
        self.mended.check_variants()
        self.building: Building | None = self.mended.building
        self.late_flaws: list[Flaw] = []

    def at(self, place: Place) -> Node | None:
        return found(self.document, self.shape, place)

    def spot(self, place: Place) -> Point | None:
        return spot_of(place, self.mended.parts)

    def labels(self, lang: Lang) -> Labels:
        return Labels(self.document, self.file.rules, lang)

    @cached_property
    def solution(self) -> Solution | None:
        if not (building := self.building):
            return None
        try:
            return Solution(building)
        except InputError as error:
            flaws = list(map(flaw_of, error._problems))
        self.late_flaws = [each for each in flaws if not self.mended.is_disturbed(each.place)]
        # What is said about a check that does not exist may have been meant for any of its kind.
        self.mended.doubt.kinds |= {name.partition("/")[0] for name in building.per_check}
        self.mended.parts.drop(("per_check",))
        return Solution(replace(building, per_check={}, spectra={}))

    @cached_property
    def components(self) -> dict[str, Component]:
        return {each.name: each for each in self.building.every(Component)} if self.building else {}

    @property
    def complete(self) -> bool:
        return self.solution is not None and not self.mended.flaws and not self.late_flaws

    def is_in_doubt(self, outcome: Outcome) -> bool:
        return self.mended.doubt.covers(outcome)

    def verdict_of(self, outcome: Outcome) -> str:
        return UNDETERMINED if self.is_in_doubt(outcome) else outcome.verdict

    def faults(self, flaws: list[Flaw], lang: Lang) -> list[Fault]:
        labels, faults = self.labels(lang), {}
        for flaw in flaws:
            where = flaw.rooms[0] if flaw.rooms else flaw.place
            message = message_of(flaw, self.shape, labels)
            faults[message, flaw.place] = Fault(
                message=message,
                place=list(flaw.place),
                form=list(labels.form_for(flaw.place)),
                line=flaw.line or None,
                storey=str(where[1]) if where[:1] == ("storeys",) and where[1:] else None,
                at=flaw.at,
                is_gap=flaw.key == "role_open",
            )
        return list(faults.values())


@lru_cache(maxsize=2)
def sheet_of(file: DraftFile, variant: str | None, level: str | None) -> Sheet:
    return Sheet(file, variant, level)
