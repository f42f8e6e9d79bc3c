"""Values, sources and the sentences of rules, in one language."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from re import Match

from flanke.building.model import Building
from flanke.documents.language import Lang, Phrases, Text, number, round_half_up
from flanke.kb.terms.logic import ABSENT, DECIMALS, UNKNOWN, Value
from flanke.kb.terms.model import Comparison, Reference, Source, Term
from flanke.rules.engine.loader import PLACEHOLDER
from flanke.rules.engine.model import Rule
from flanke.solver.inference.evaluator import Evaluator
from flanke.solver.inference.trace import How, Step, Subject
from flanke.solver.outcome import Contribution, Outcome, RepeatedOutcome
from flanke.solver.solve import Solution

from .layout import capitalised
from .titles import Titles
from .titles.names import quoted

PHRASES = Phrases(Path(__file__).with_name("phrases"))
# Phrases with these prefixes have files of their own, read only when needed. Later packages add theirs on import.
BOOKS = {"report": Phrases(Path(__file__).parent.parent / "report" / "phrases.yaml")}
RELATIONS: dict[str | None, str] = {None: "=", "at_least": "≥", "at_most": "≤"}
_BUILDINGS_KEPT = 4
_ROOM_AND_USE = re.compile(r"\{((?:\w+\.)*)name\} \(\{\1use\}\)")
_HELD = "\0"  # keeps a title's place, so that braces in a user's name are not taken for a placeholder
_DIGITS = {"": 3, "m": 3, "m²": 2, "MN/m³": 2}
# Citations are written the German way, as the publications are German.
_CITATION_IN_ENGLISH = {
    "Gl.": "eq.",
    "Tab.": "table",
    "Bild": "fig.",
    "Abschnitt": "section",
    "Kap.": "ch.",
    "und": "and",
    "bis": "to",
    "Fußnote": "footnote",
    "Anm.": "note",
    "Hinweis": "remark",
    "zu": "on",
    "Zeile": "row",
    "Rundungsregeln": "rounding",
}


@cache
def _in_english(clause: str) -> str:
    return " ".join(_CITATION_IN_ENGLISH.get(word, word) for word in clause.split())


class Words:
    """Everything is said in `lang`."""

    def __init__(self, lang: Lang) -> None:
        self.lang = lang
        self._titles: dict[Building, Titles] = {}

    def __call__(self, phrase: str, /, **fields: object) -> str:
        return BOOKS.get(phrase.partition(".")[0], PHRASES)(phrase, self.lang, **fields)

    def template(self, phrase: str) -> str:
        """With its {fields} left in, for a page that fills them itself."""
        return BOOKS.get(phrase.partition(".")[0], PHRASES).templates[phrase].say(self.lang)

    def titles(self, building: Building) -> Titles:
        if building not in self._titles:
            if len(self._titles) >= _BUILDINGS_KEPT:
                del self._titles[next(iter(self._titles))]
            self._titles[building] = Titles(building, self.lang)
        return self._titles[building]

    def title(self, thing: Subject | Outcome | Contribution, *, short: bool = False) -> str:
        """What people call it. The short form is for where its kind, or its check or owner, is shown beside it."""
        if isinstance(thing, Contribution):
            titles = self._titles_for(thing.step.subject)
            return titles.contribution(thing) if titles else thing.name
        if isinstance(thing, RepeatedOutcome):
            return self.title_like(thing.original.subject, thing.id, short=short)
        subject = thing.subject if isinstance(thing, Outcome) else thing
        return titles.of(subject, short=short) if (titles := self._titles_for(subject)) else subject.name

    def title_like(self, check: Subject, name: str, *, short: bool = False) -> str:
        """Of the check with that id, which is this one or repeats it on another level."""
        titles = self._titles_for(check)
        return titles.check(check, () if name == check.name else name.split("/")[1:], short=short) if titles else name

    def project_name(self, building: Building) -> str:
        return (self.lang == "de" and building.name_in_german) or building.name

    def numbered(self, outcome: Outcome, solution: Solution) -> str:
        return f"{self('number.of', number=solution.numbers[outcome.id])} {self.title(outcome)}"

    def room_title(self, building: Building, name: str, *, short: bool = False) -> str:
        """The short form leaves out storey and dwelling, as on a plan."""
        rooms = self.titles(building).rooms
        return rooms.short(name) if short else rooms.full(name)

    def build_title(self, beside: Subject, name: str) -> str:
        """Of a construction, lining or catalogue entry that is known by name, in the building of that subject."""
        return titles.builds.named(name) if (titles := self._titles_for(beside)) else name

    def part_title(self, beside: Subject, name: str) -> str:
        return titles.parts.full(name) if (titles := self._titles_for(beside)) else name

    def quoted(self, title: str) -> str:
        return quoted(title, self.lang)

    def mention(self, subject: Subject) -> str:
        """Its title as it stands in a sentence, where quotation marks spare it an article and a case."""
        return titles.mention(subject) if (titles := self._titles_for(subject)) else subject.name

    def _titles_for(self, subject: Subject) -> Titles | None:
        return self.titles(subject.whole) if isinstance(subject.whole, Building) else None

    def text(self, text: Text) -> str:
        return text.say(self.lang)

    def number(self, value: float, digits: int = DECIMALS) -> str:
        return number(value, self.lang, digits)

    def level(self, value: float) -> str:
        """A result in dB, with at least one decimal."""
        return number(value, self.lang, 1, fixed=True) if value == round(value, 1) else self.number(value)

    def signed(self, value: float) -> str:
        return "+" * (value >= 0) + self.level(value)

    def margin(self, outcome: Outcome) -> str:
        """Empty where there is none. With a bound the true margin is greater, whichever way the value is bounded."""
        return "" if outcome.margin is None else "≥ " * bool(outcome.bound) + self.signed(outcome.margin)

    def result(self, value: float, bound: str | None) -> str:
        """A check's value, marked where the true one lies on one side of it."""
        return (f"{RELATIONS[bound]} " if bound else "") + self.level(value)

    def share(self, part: float) -> str:
        return f"{part:.0%}".replace("%", " %" if self.lang == "de" else "%")

    def verdict(self, outcome: Outcome) -> str:
        return self("stated" if outcome.stated else outcome.verdict)

    def choice(self, outcome: Outcome, term: str) -> str:
        """The label of its method, requirement or quantity, or nothing while that is open."""
        return self.value(chosen, outcome.kind.terms[term]) if (chosen := outcome.choice(term)) else ""

    def listing(self, items: Iterable[str]) -> str:
        """German numbers hold commas, so a list of them takes semicolons."""
        return ("; " if self.lang == "de" else ", ").join(items)

    def value(self, value: Value, term: Term, *, unit: bool = True, digits: int | None = None) -> str:
        if isinstance(value, tuple):
            shown = [self.value(each, term, unit=unit, digits=digits) for each in value if each is not ABSENT]
            if term.type == "number":
                return self.listing(shown) or self("none")
            return ", ".join(dict.fromkeys(shown)) or self("none")
        if isinstance(value, bool):
            return self("yes" if value else "no")
        if isinstance(value, float):
            text = self.number(value, _DIGITS.get(term.unit, 1) if digits is None else digits)
            return f"{text} {term.unit}" if unit and term.unit else text
        if isinstance(value, str):
            return self.text(term.choices[value]) if value in term.choices else value
        return self("unknown" if value is UNKNOWN else "none")

    def of_step(self, step: Step, *, unit: bool = True, near: Iterable[Value] = ()) -> str:
        """An input is shown as given. A computed value gets the digits that tell it from the limits `near` it."""
        if step.term.id == "name" and isinstance(step.value, str):
            return self.mention(step.subject)
        if step.how is How.LIST and step.term.id == "name":
            return ", ".join(dict.fromkeys(self._names_in(step))) or self("none")
        digits = DECIMALS if step.how is How.GIVEN else _DIGITS.get(step.term.unit, 1)
        if isinstance(value := step.value, float):
            for limit in near:
                while digits < DECIMALS and round_half_up(value, digits) == limit:
                    digits += 1
        return self.value(value, step.term, unit=unit, digits=digits)

    def _names_in(self, step: Step) -> list[str]:
        if step.how is not How.LIST:
            return [self.of_step(step)]
        return [name for each in step.operands if each.present for name in self._names_in(each)]

    def name(self, term: Term) -> str:
        return term.symbol or self.text(term.label)

    def fact(self, step: Step, about: Subject | None = None) -> str:
        """What a step is, and whose, unless that is the subject that we are talking `about` anyway."""
        name = self.name(step.term)
        return name if step.subject is about else self("of", what=name, name=self.mention(step.subject))

    def citation(self, source: Source) -> str:
        first = f"{self.text(source.via.short)} {self.clause(source.at)}".strip()
        publication = ", ".join([first, *(self.text(each.short) for each in source.also)])
        return self("via", norm=self.clause(source.norm), publication=publication) if source.norm else publication

    def clause(self, text: str) -> str:
        return text if self.lang == "de" else _in_english(text)

    def source(self, source: Source | None) -> str:
        if source is None:
            return ""
        standing = "" if source.standing == "norm" else "; " + self(f"standing.{source.standing}")
        return f"[{self.citation(source)}{standing}]"

    def limit(self, comparison: Comparison) -> str:
        """A rule's limit, as the rule writes it."""
        term, limit = comparison.left.term, comparison.limit
        if isinstance(limit, float):
            return f"{number(limit, self.lang, min(comparison.decimals, DECIMALS), fixed=True)} {term.unit}".rstrip()
        return f" {self('or')} ".join(
            self.value(each, term) for each in (limit if isinstance(limit, tuple) else [limit])
        )

    def because(self, rule: Rule, subject: Subject, evaluator: Evaluator, text: Text | None = None) -> str:
        """A rule's reason, or another of its texts, with the subject's values and the rule's limits filled in."""
        if not rule.mentions:
            return self.text(text or rule.because)

        def filled(match: Match[str]) -> str:
            reference = rule.mentions[match[1]]
            limits = limits_on(rule, reference)
            if match[2]:
                return self.limit(limits[0])
            shown = self.of_step(evaluator.follow(subject, reference), near=[each.limit for each in limits])
            is_ours = reference.term.type == "choice" or reference.term.id == "name"
            return capitalised(shown) if match.start() == 0 and is_ours else shown

        def with_use(match: Match[str]) -> str:
            """A room's title has brackets of its own, and may be its use already."""
            room, use = (evaluator.follow(subject, rule.mentions[match[1] + key]) for key in ("name", "use"))
            if not (known := self._titles_for(room.subject)) or room.subject.kind.id != "room":
                return match[0]
            title = known.rooms.full(room.subject.name, use=self.of_step(use))
            titles.append(capitalised(title) if match.start() == 0 else title)
            return _HELD

        titles: list[str] = []
        sentence = PLACEHOLDER.sub(filled, _ROOM_AND_USE.sub(with_use, self.text(text or rule.because)))
        return re.sub(_HELD, lambda _: titles.pop(0), sentence) if titles else sentence


def limits_on(rule: Rule, reference: Reference) -> list[Comparison]:
    comparisons = (part for condition in rule.conditions for part in condition.comparisons)
    return [part for part in comparisons if part.left.text == reference.text and type(part.limit) is float]
