"""A consultation: the answers so far, the project that they make, and the next question that still matters."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from flanke.building.model import Building
from flanke.building.project import ProjectFile
from flanke.building.room_pair import Size, adjoining_rooms, stacked_rooms
from flanke.documents.faults import Location, fault
from flanke.documents.language import Text
from flanke.documents.overlays import Place, as_node, node_at, with_value
from flanke.documents.rewriting import rewritten
from flanke.documents.yaml_tree import Fields
from flanke.explain.data.export import project_text
from flanke.explain.words.wording import BOOKS, Words
from flanke.ifc.keeping.comments import Comments
from flanke.kb.terms.logic import Value
from flanke.kb.terms.tables import looked_up
from flanke.rules.engine.rule_base import standard_rules
from flanke.solver.design.catalog_entries import with_entry
from flanke.solver.inference.trace import Subject
from flanke.solver.solve import Solution

from .asking import unmodelled
from .asking.needs import Need, needs
from .asking.places import Places
from .asking.posing import Poser
from .asking.question import Edits, Offer, Question
from .asking.replies import read_reply
from .course import blank_file

AT = Location("")
_SIZES = ("width", "depth", "height")
_TYPES = {
    "slab": ("massive", "timber_floor"),
    "party": ("massive", "lightweight", "timber_wall"),
    "outer": ("massive", "timber_wall"),
    "inner": ("massive", "lightweight", "timber_wall"),
}


class _Given(NamedTuple):
    place: Place
    value: Value | None  # None for "I don't know"
    places: tuple[Place, ...]  # those that it settles
    edits: Edits


class Consultation:
    """Asks for the values that a project's checks lack."""

    def __init__(
        self, file: ProjectFile, text: str, words: Words, variant: str | None = None, level: str | None = None
    ) -> None:
        self._file, self._text, self._words, self._variant, self._level = file, text, words, variant, level
        self._given: list[_Given] = []
        self._apart: set[str] = set()
        self._building: Building | None = None  # of the answers so far

    @property
    def answers(self) -> dict[Place, Value | None]:
        return {given.place: given.value for given in self._given}

    def _start(self) -> Fields:
        return self._file.document(self._variant)

    def document(self) -> Fields:
        document = self._start()
        for place, value in (edit for given in self._given for edit in given.edits):
            if place[0] != "pair":
                if place[0] in ("constructions", "linings") and place[1] in self._file.base.rules.catalog:
                    document = with_entry(document, place[:2], str(place[1]), AT)
                document = with_value(document, place, as_node(value, AT))
        return document

    def solution(self) -> Solution:
        self._building = self._building or self._file.build(self.document())
        return Solution(self._building.at_level(self._level))

    @cached_property
    def _comments(self) -> Comments | None:
        return Comments("\n".join(self._text.removeprefix("\ufeff").splitlines()) + "\n") if self._text else None

    def _remark_at(self, place: Place) -> str:
        """An import notes above an entry what the model calls it."""
        is_imported = node_at(self._file.root, (*place, "ifc_id"))
        return " ".join(self._comments.above(place)) if is_imported and self._comments else ""

    def _called(self, subject: Subject) -> str:
        return self._words.mention(subject)

    def _open(self) -> Iterator[Question]:
        solution = self.solution()
        places = Places(solution.building, self.document())
        taken = {place for given in self._given for place in given.places}
        unknown = {place for given in self._given if not given.edits for place in given.places}
        poser = Poser(places, self._words, self._called, self._remark_at, taken, self._apart)
        wanted: Iterable[Need] = needs(solution, places, unknown)
        if solution.building.levels:  # the settings may spare many questions about the parts
            wanted = sorted(wanted, key=lambda need: need.term.kind != "building")
        for need in wanted:
            if need.remedy_of:
                yield from unmodelled.screeds(solution, poser)
            if need.place not in taken and (question := poser.question(need)):
                yield question
        yield from unmodelled.screeds(solution, poser)
        yield from unmodelled.terraces(poser)
        yield from unmodelled.outdoor_level(poser)

    def question(self) -> Question | None:
        return next(self._open(), None)

    def answer(self, question: Question, typed: str | None) -> None:
        """Raises InputError, and changes nothing, for what is no answer or makes the project faulty."""
        reply = None if typed is None else read_reply(question, typed, self._words)
        edits = reply.edits if isinstance(reply, Offer) else [] if reply is None else list(question.edits(reply))
        value = reply.name if isinstance(reply, Offer) else reply
        # A catalogue entry may leave open the very value that was asked for.
        is_open = reply in question.catalogue and question.place not in dict(edits)
        self._given.append(_Given(question.place, value, () if is_open else (question.place, *question.also), edits))
        try:
            self._building = self._file.build(self.document())
        except BaseException:
            self.back()
            raise

    def ask_one_by_one(self, question: Question) -> None:
        self._apart.add(question.topic)

    def back(self) -> None:
        self._building = None
        del self._given[-1:]

    def text(self) -> str:
        return rewritten(self._text, self._file.with_variant(self._variant, self.document()))


class NewPair(Consultation):
    """Starts from nothing. The questions that shape the two rooms come in when the first value needs them."""

    def __init__(self, words: Words, level: str | None = None) -> None:
        super().__init__(blank_file(), "", words, level=level)
        self._kinds = blank_file().base.rules.knowledge.kinds

    def _said(self, name: str) -> Any:
        return self.answers.get(("pair", name))

    def _called(self, subject: Subject) -> str:
        name = subject.name.partition("/")[0]
        phrase = f"ask.pair.{'its_screed' if name == 'screed' else name}"
        is_named = subject.kind.id in ("room", "construction", "layer", "lining") and phrase in BOOKS["ask"].templates
        return self._words(phrase) if is_named else super()._called(subject)

    def _built(self) -> list[str]:
        beside, outer_walls = self._said("situation") == "wall", int(self._said("outer_walls") or 0)
        return [
            *["party"] * beside,
            "slab",
            *["outer"] * bool(outer_walls),
            *["inner"] * (outer_walls < (2 if beside else 4)),
        ]

    def _start(self) -> Fields:
        sizes = [self._said(name) for name in _SIZES]
        arranged = adjoining_rooms if self._said("situation") == "wall" else stacked_rooms
        screed = self._said("screed") is True
        pair = arranged(Size(*sizes) if all(sizes) else None, int(self._said("outer_walls") or 0), screed=screed)
        project: dict[str, Any] = {
            "format": 1,
            "building": {"level": self._level} if self._level else {},
            "constructions": {},
        } | pair
        project |= {"linings": {"screed": {"type": "floating_screed"}}} if screed else {}
        for name in self._built():
            material = self._said(f"{name}.material")
            project["constructions"][name] = {"type": self._said(f"{name}.type") or "massive"} | (
                {"layers": [{"material": material}]} if material else {}
            )
        document = as_node(project, AT)
        assert isinstance(document, Fields)
        return document

    def _own(self, name: str, like: str, why: str, choices: tuple[str, ...] = ()) -> Iterator[Question]:
        if ("pair", name) in self.answers:
            return
        kind, key = like.split(".")
        term, words = replace(self._kinds[kind].inputs[key], id=name.rpartition(".")[2]), self._words
        if name in ("situation", "outer_walls"):
            labels = {
                each: Text(*(Words(lang)(f"ask.pair.{name}.{each}") for lang in ("en", "de"))) for each in choices
            }
            term = replace(term, choices=labels, choice_set="pair")
        part, _, what = name.rpartition(".")
        yield Question(
            ("pair", name),
            words(f"ask.pair.{what}", part=words(f"ask.pair.{part}") if part else ""),
            term,
            why,
            choices,
        )

    def _shaping(self, needed: Question) -> Iterator[Question]:
        if needed.place[0] in ("building", "rooms"):
            return
        why = f"{self._words('ask.why.shape')} {needed.why}"
        yield from self._own("outer_walls", "building.kind", why, ("0", "1", "2"))
        for name in self._built():
            yield from self._own(f"{name}.type", "construction.type", why, _TYPES[name])
        if self._said("slab.type") == "massive":
            yield from self._own("screed", "junction.butt_joint", why)
        match needed.place:
            case ("constructions", str(name), "mass_kg_m2"):
                bearing = tuple(
                    each
                    for each in self._kinds["layer"].inputs["material"].choices
                    if looked_up(standard_rules().knowledge, "layer.family", each) in ("concrete", "masonry")
                )
                yield from self._own(f"{name}.material", "layer.material", needed.why, bearing)
            case (_, _, "area_m2" | "length_m"):
                for name in _SIZES:
                    yield from self._own(name, "room.height_m", needed.why)

    def question(self) -> Question | None:
        if opening := next(
            self._own("situation", "building.kind", self._words("ask.why.situation"), ("floor", "wall")), None
        ):
            return opening
        needed = super().question()
        return next(self._shaping(needed), needed) if needed else None

    def answer(self, question: Question, typed: str | None) -> None:
        # No value stands for these, and a guess would be a silent assumption.
        if (
            typed is None
            and question.place[0] == "pair"
            and str(question.place[1]).rpartition(".")[2] not in ("material", *_SIZES)
        ):
            raise fault(None, "must_be_known")
        super().answer(question, typed)

    def text(self) -> str:
        return project_text(self.document().fields, self._words, self._words("ask.pair.heading"))
