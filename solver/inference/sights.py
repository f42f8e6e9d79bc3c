"""Works out all that some terms of a kind of subject could rest on, whichever rules fire.

The knowledge base is free of circles, so what a term can reach along links is finite. It is worked out from the
rules and formulas themselves, an office's included, and from no result.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from flanke.kb.terms.expressions import Call, Formula, Operand
from flanke.kb.terms.functions import FUNCTIONS
from flanke.kb.terms.loader import references_in
from flanke.kb.terms.model import Condition, Definition, Found, Hop, Input, Kind, Reference, Term
from flanke.kb.terms.tables import Table
from flanke.rules.engine.model import REMARKS, Topic

from .evaluator import Evaluator
from .trace import Subject

_Need = tuple[tuple[Hop, ...], str, bool]  # the links to follow, the term at their end, and whether its notes count
_COUNT = Call("count", (Operand(0),))


@dataclass(slots=True, eq=False)
class Sight:
    """What can be seen of one kind of subject."""

    found: tuple[str, ...]
    inputs: tuple[str, ...]
    present: tuple[str, ...]  # inputs that are texts
    compared: tuple[Reference, ...]  # texts such as a dwelling's name, of which only equality can matter
    spelt: tuple[Reference, ...]  # texts that are held against a constant
    links: tuple[tuple[str, dict[str, Sight]], ...]  # by the kind at the other end


def look_along(subjects: Iterable[tuple[Subject, Sight]], but: Collection[str]) -> None:
    """Reads all that is in sight, `but` for some links, so that what is made on demand gets made."""
    stack = list(subjects)
    seen = set(stack)
    while stack:
        subject, sight = stack.pop()
        for name in sight.found:
            subject.found.get(name)
        for link, sights in sight.links:
            if link not in but and (linked := subject.links.get(link)):
                for each in linked if isinstance(linked, list) else (linked,):
                    onward = sights[each.kind.id]
                    if (onward.links or onward.found) and (key := (each, onward)) not in seen:
                        seen.add(key)
                        stack.append(key)


class Sights:
    def __init__(self, evaluator: Evaluator) -> None:
        self._rules = evaluator.rules
        self._by_needs: dict[tuple[str, frozenset[_Need]], Sight] = {}
        self._by_content: dict[object, Sight] = {}
        self._needs_of, self._texts_of = cache(self._needs), cache(lambda term: list(self._texts_read(term)))

    def of(self, kind: Kind, terms: Collection[str], *, notes: bool = False) -> Sight:
        """With `notes`, also what the remarks on each subject involved look at, and what their sentences show."""
        return self._sight(kind.id, frozenset(((), name, notes) for name in terms))

    def sees_no_level(self) -> bool:
        """Whether no rule could tell a level by the names on it, as one for the dwelling `3.A` would."""
        topics = (topic for topics in self._rules.topics.values() for topic in topics.values() if not topic.term)
        readers = [
            *(self._texts_of(term) for term in self._rules.knowledge.terms()),
            *(_texts_compared(each for rule in topic.rules for each in rule.conditions) for topic in topics),
        ]
        # Names and dwellings change alike from level to level, so each may be held against its own sort.
        read = ({(text.term.id, is_spelt) for text, is_spelt in reader} for reader in readers)
        return all(texts in (set(), {("name", False)}, {("unit", False)}) for texts in read)

    def links_in_order(self) -> set[str]:
        """Those whose lists may be worked through place by place, as bands are. Other functions ignore order."""
        by_place = [name for name, function in FUNCTIONS.items() if function.shape]

        def counts_places(term: Term) -> bool:
            text = term.origin.expression.text if isinstance(term.origin, Formula) else ""
            return term.is_list or any(name in text for name in by_place)

        terms = filter(counts_places, self._rules.knowledge.terms())
        return {hop.link for term in terms for each in self._references(term) for hop in each.hops}

    def _sight(self, kind: str, needs: frozenset[_Need]) -> Sight:
        if (kind, needs) not in self._by_needs:
            self._by_needs[kind, needs] = self._work_out(self._rules.knowledge.kinds[kind], needs)
        return self._by_needs[kind, needs]

    def _work_out(self, kind: Kind, needs: frozenset[_Need]) -> Sight:
        remarks = self._rules.topics[kind.id].get(REMARKS) if any(notes for _, _, notes in needs) else None
        seen = {*needs, *((each.hops, each.term.id, False) for each in _looked_at(remarks))}
        queue, terms = list(seen), list[Term]()
        onward: dict[str, set[_Need]] = defaultdict(set)
        while queue:
            hops, name, notes = queue.pop()
            if hops:
                onward[hops[0].link] |= {(hops[1:], name, notes), ((), hops[0].only or "name", notes)}
            else:
                terms.append(term := kind.terms[name])
                fresh = self._needs_of(term, notes) - seen
                queue += fresh
                seen |= fresh
        inputs = {term.id for term in terms if isinstance(term.origin, Input)}
        if any(isinstance(term.origin, Input) and term.origin.types for term in terms):
            inputs.add("type")
        texts = {name for name in inputs if kind.terms[name].type == "text"}
        read = [each for term in terms for each in self._texts_of(term)]
        if remarks:
            read += _texts_compared(each for rule in remarks.rules for each in rule.conditions)
        own = (
            tuple(sorted(term.id for term in terms if isinstance(term.origin, Found) and term.id != "name")),
            tuple(sorted(inputs - texts)),
            tuple(sorted(texts)),
            tuple(sorted({text for text, is_spelt in read if not is_spelt}, key=lambda each: each.text)),
            tuple(sorted({text for text, is_spelt in read if is_spelt}, key=lambda each: each.text)),
        )
        links = tuple(
            (link, {target: self._sight(target, frozenset(wanted)) for target in kind.links[link].targets})
            for link, wanted in sorted(onward.items())
        )
        content = kind.id, own, tuple((link, *sights.values()) for link, sights in links)
        return self._by_content.setdefault(content, Sight(*own, links))

    def _needs(self, term: Term, notes: bool) -> set[_Need]:
        mentioned = _mentioned(self._rules.topics[term.kind].get(term.id)) if notes else []
        needs = {(each.hops, each.term.id, notes) for each in self._references(term)}
        return needs | {(each.hops, each.term.id, False) for each in mentioned}

    def _references(self, term: Term) -> list[Reference]:
        found = references_in(term)
        if topic := self._rules.topics[term.kind].get(term.id):
            found += topic.facts.values()
            found += (rule.value for rule in topic.rules if isinstance(rule.value, Reference))
        return found

    def _texts_read(self, term: Term) -> Iterator[tuple[Reference, bool]]:
        """Each text on whose letters the term may depend, and whether they meet a constant."""
        origin, conditions = term.origin, list[Condition](term.applies_if)
        if isinstance(origin, Table):
            yield from ((key, True) for key in origin.keys if key.term.type == "text")
        elif isinstance(origin, Definition):
            conditions += origin.conditions
        elif isinstance(origin, Formula):
            conditions += origin.valid
            if origin.expression.tree != _COUNT:
                yield from ((each, False) for each in origin.expression.references if each.term.type == "text")
        elif topic := self._rules.topics[term.kind].get(term.id):
            conditions += (condition for rule in topic.rules for condition in rule.conditions)
        yield from _texts_compared(conditions)


def _mentioned(topic: Topic | None) -> list[Reference]:
    return [each for rule in topic.rules if rule.flag for each in rule.mentions.values()] if topic else []


def _looked_at(topic: Topic | None) -> list[Reference]:
    return [*topic.facts.values(), *_mentioned(topic)] if topic else []


def _texts_compared(conditions: Iterable[Condition]) -> Iterator[tuple[Reference, bool]]:
    for part in (part for condition in conditions for part in condition.comparisons):
        if part.left.term.type == "text" and not part.presence:
            yield from ((each, part.other is None) for each in part.references)
