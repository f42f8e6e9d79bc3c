"""What a planner must know beside a result: caveats, assumptions, standing, and what is missing.

With `keys=False` a text names no key of the project file. That is the form for a reader who cannot edit it.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from flanke.documents.faults import Location
from flanke.kb.terms.expressions import Formula
from flanke.kb.terms.model import OFFICE, Source
from flanke.kb.terms.records import Given, Listing, Record, input_of
from flanke.rules.engine.model import BOUND, FINDINGS, NOTE_TOPICS
from flanke.rules.engine.resolution import Status
from flanke.solver.inference.bounds import is_bound
from flanke.solver.inference.caveats import Remark
from flanke.solver.inference.evaluator import Evaluator
from flanke.solver.inference.trace import Checked, How, Step
from flanke.solver.outcome import Obstacle, Outcome, input_that_settles

from .conditions import as_range
from .grounds import cited, grounds, keys_named, reasons, remedy
from .layout import capitalised
from .requirements import without_table
from .symbols import handed_on
from .wording import RELATIONS, Words

CAVEATS = (
    "statement",
    "measurement",
    "superseded",
    BOUND,
    "caveat",
    "assumption",
    "unconfirmed",
    "corroborated",
    "guidance",
    OFFICE,
)
FINDING_KINDS = tuple(kind for kind, topic in NOTE_TOPICS.items() if topic == FINDINGS)  # the gravest first
_TITLED_APART = ("room", "component")
_WHOLE_PART = re.compile(r"DIN 4109-\d+( und -\d+)?")


class Note(NamedTuple):
    kind: str
    text: str
    rule: str = ""


class Need(NamedTuple):
    """One thing that leaves a check undetermined."""

    kind: str  # missing, out_of_range, not_covered or rule_fault
    at: Location
    key: str  # the key that would settle it, if there is one
    text: str
    rules: tuple[str, ...] = ()  # that refuse it

    @property
    def cause(self) -> tuple[str, ...] | tuple[Location, str]:
        """Equal for needs that are told as one: the same refusal anywhere, or the same key on one line."""
        return self.rules or (self.at, self.key)


def said(statements: Iterable[Remark], evaluator: Evaluator, words: Words, *, keys: bool = True) -> list[Note]:
    notes = (_note([each], evaluator, words, keys) for each in statements)
    return list({note.text: note for note in notes}.values())


def without_repeats(remarks: list[Remark], evaluator: Evaluator, words: Words) -> list[Remark]:
    """Of the remarks of one rule, those that `said` would keep. Only those that name the same places are worded."""
    rule = remarks[0].rule
    names = [
        it for key, it in rule.mentions.items() if it.term.id == "name" and f"{{{key}}}" in words.text(rule.because)
    ]

    def places(remark: Remark) -> tuple[str, ...]:
        steps = [evaluator.follow(remark.subject, each) for each in names]
        return tuple([it.subject.name for it in steps if it.how is How.FOUND and it.subject.kind.id in _TITLED_APART])

    named = list(map(places, remarks))
    count, kept = Counter(named), dict[object, Remark]()
    for key, remark in zip(named, remarks, strict=True):
        kept.setdefault(key if count[key] == 1 else words.because(*remark, evaluator), remark)
    return list(kept.values())


def merged(statements: Iterable[Remark], evaluator: Evaluator, words: Words, *, keys: bool = True) -> list[Note]:
    """Like `said`, but what a rule says alike of several things is one note."""
    alike: dict[tuple[str, ...], list[Remark]] = defaultdict(list)
    for each in statements:
        mentions = (mention for mention in each.rule.mentions.values() if mention.term.id != "name")
        figures = (words.of_step(evaluator.follow(each.subject, mention)) for mention in mentions)
        alike[each.rule.id, *figures].append(each)
    notes = (_note(group, evaluator, words, keys) for group in alike.values())
    return list({note.text: note for note in notes}.values())


def _note(group: list[Remark], evaluator: Evaluator, words: Words, keys: bool) -> Note:
    rule, subject = group[0]
    text = words.because(rule, subject, evaluator)
    if others := _other_names(group, evaluator, words):
        text += " " + words("note.likewise", names=words.listing(others))
    text += keys_named(rule.in_file if keys and not rule.remedy else (), words)
    return Note(rule.flag, cited(text, rule, words) if rule.source.standing == OFFICE else text, rule.id)


def _other_names(group: list[Remark], evaluator: Evaluator, words: Words) -> list[str]:
    """What the later remarks name, without what all of them have in common."""
    if len(group) == 1:
        return []
    rows: dict[tuple[str, ...], list[str]] = {}
    for rule, subject in group:
        steps = (evaluator.follow(subject, each) for each in rule.mentions.values() if each.term.id == "name")
        names = [words.of_step(step) for step in steps]
        # The paths Fd and Df name the same two parts, only in the other order.
        rows.setdefault(tuple(sorted(re.split("[ ,;]+", " ".join(names)))), names)
    first, *others = rows.values()
    differing = [place for place, name in enumerate(first) if any(row[place] != name for row in others)]
    return [", ".join(row[place] for place in differing) for row in others]


def statements_of(outcome: Outcome, kind: str, words: Words, *, keys: bool = True) -> list[str]:
    chosen = (statement for statement in outcome.statements if statement.rule.flag == kind)
    return [note.text for note in merged(chosen, outcome.evaluator, words, keys=keys)]


def caveats(outcome: Outcome, words: Words, *, keys: bool = True) -> list[Note]:
    notes = merged(
        (each for each in outcome.statements if each.rule.flag in CAVEATS), outcome.evaluator, words, keys=keys
    )
    notes += _measurement(outcome, words)
    notes += [Note("statement", as_stated(outcome.statement, words))] if outcome.stated and outcome.statement else []
    named: dict[str, set[str]] = defaultdict(set)
    agreed: dict[str, set[str]] = defaultdict(set)
    products: dict[str, dict[str, None]] = defaultdict(dict)
    passages: dict[tuple[str, str], set[str]] = defaultdict(set)
    for step in outcome.notable:
        if step.how is How.DEFAULT and (assumption := input_of(step.term).assumption):
            notes.append(Note("assumption", words.text(assumption) + keys_named([step.term.id] * keys, words)))
        if step.how is How.WORST:
            notes.append(Note(BOUND, at_its_worst(step, words)))
        if isinstance(step.detail, Given) and (listing := step.detail.listing) and listing.caveat:
            products[words.text(listing.caveat)][_product(listing, outcome.evaluator, words)] = None
        for name, source in _sources(step, outcome.evaluator, words, keys):
            if source.standing in ("guidance", "superseded"):
                passages[source.standing, words.text(source.via.short)].add(words.clause(source.at))
            elif source.standing == "corroborated":
                agreed[_publications(source, words)].add(_clause_or_name(source, name, words))
            elif source.standing != "norm":
                named[source.standing].add(name)
    notes += [Note("caveat", f"{words.listing(sorted(names))}: {text}") for text, names in products.items()]
    for publications, clauses in agreed.items():
        named["corroborated"].add(words("via", norm=", ".join(sorted(clauses)), publication=publications))
    for (standing, publication), clauses in passages.items():
        named[standing].add(f"{publication} {', '.join(sorted(clauses - {''}))}".rstrip())
    if inferred := {
        words.title(each.subject) for each in outcome.notable if isinstance(each.detail, Given) and each.detail.inferred
    }:
        # A report marks each such value where it is used, and so needs no list.
        phrase = "rests_on.inferred" if keys else "rests_on.some_inferred"
        notes.append(Note("assumption", words(phrase, items=", ".join(sorted(inferred)))))
    for standing, items in named.items():
        notes.append(Note(standing, words(f"rests_on.{standing}", items="; ".join(sorted(items)))))
    return sorted(dict.fromkeys(notes), key=lambda note: CAVEATS.index(note.kind))


def _publications(source: Source, words: Words) -> str:
    return ", ".join(sorted(words.text(each.short) for each in source.publications))


def _clause_or_name(source: Source, name: str, words: Words) -> str:
    """A whole part of the norm does not say which figure is meant."""
    if not source.norm:
        return name
    clause = words.clause(source.norm)
    return f"{name} ({clause})" if _WHOLE_PART.fullmatch(source.norm) else clause


def _product(listing: Listing, evaluator: Evaluator, words: Words) -> str:
    return words("condition.quoted", what=evaluator.rules.catalog[listing.product].label)


def as_stated(statement: Record, words: Words) -> str:
    """The planner's own words, marked as theirs."""
    author = statement.get("by")
    return words("statement.by" if author else "statement.unsigned", text=statement.get("text"), by=author)


def at_its_worst(step: Step, words: Words) -> str:
    worst = input_of(step.term).worst
    assert worst
    figures = {"label": step.term.label, "name": words.mention(step.subject), "value": words.of_step(step)}
    return f"{words('bound.worst', **figures)} {words.text(worst.because)} {words.source(worst.source)}"


def _measurement(outcome: Outcome, words: Words) -> list[Note]:
    if not outcome.is_measured or (value := outcome.number("value")) is None:
        return []
    side = f"{RELATIONS[outcome.bound]} " * bool(outcome.bound)
    figures = {"name": words.title(outcome), "value": side + words.number(value)}
    predicted, difference = outcome.number("rounded_forecast"), outcome.number("difference")
    if predicted is None or difference is None:
        return [Note("measurement", words("measurement.alone", **figures))]
    figures |= {"predicted": words.level(predicted), "difference": words.signed(difference)}
    return [Note("measurement", words("measurement.beside", **figures))]


def _sources(step: Step, evaluator: Evaluator, words: Words, keys: bool) -> Iterator[tuple[str, Source]]:
    """A rule that is flagged as an assumption or a bound already speaks for itself."""
    if isinstance(step.detail, Given) and step.detail.listing:
        listing = step.detail.listing
        is_editable = keys and listing.source.standing == OFFICE
        yield _product(listing, evaluator, words) + f" ({listing.product})" * is_editable, listing.source
    if step.term.source and step.how in (How.FORMULA, How.TABLE, How.DEFINITION):
        yield step.term.source.norm if _is_spectral(step) else _what_it_gives(step, words), step.term.source
    if (ruling := step.ruling) and ruling.decision.status is Status.DECIDED:
        for rule in (*ruling.decision.rules, *ruling.decision.exclusions):
            if rule.source.standing == OFFICE:
                yield rule.id if keys else words.text(step.term.label), rule.source
            elif rule.flag not in ("assumption", BOUND) and not _is_spectral(step):
                yield _what_it_gives(step, words), rule.source


def _what_it_gives(step: Step, words: Words) -> str:
    """A row of the requirements and the limit that is read from it go by the name of that row."""
    rows = step.subject.kind.terms.get("requirement")
    last = handed_on(step)[-1]
    for each in (step, *last.operands) if last.how is not How.FORMULA else (step,):
        if rows and isinstance(each.value, str) and each.value in rows.choices:
            return words("rests_on.row", row=without_table(words.text(rows.choices[each.value])))
    return words.text(step.term.label)


def _is_spectral(step: Step) -> bool:
    """The many steps of a rating are cited once, by their standard."""
    return step.subject.kind.id in ("spectrum", "band")


def needs(outcome: Outcome, words: Words, *, keys: bool = True) -> list[Need]:
    found = list(dict.fromkeys(need(obstacle, outcome.evaluator, words, keys=keys) for obstacle in outcome.obstacles))
    if outcome.statement or "statement_case" not in outcome.subject.kind.terms or not found:
        return found
    if not (case := outcome.choice("statement_case")):
        return found
    offer = words(
        "statement.offer" if keys else "statement.possible", case=case, title=words.of_step(outcome["statement_case"])
    )
    return [
        each._replace(text=f"{each.text} {offer}", rules=(*each.rules, case)) if each.rules else each for each in found
    ]


def need(obstacle: Obstacle, evaluator: Evaluator, words: Words, *, keys: bool = True) -> Need:
    step, needed_by = obstacle
    subject, label = step.subject, words.text(step.term.label)
    if step.how is How.MISSING:
        asked = needed_by is not None and needed_by.ruling is not None and needed_by.ruling.result is step
        why = reasons(needed_by, evaluator, words, keys=keys) if needed_by and asked else []
        return Need("missing", subject.at, step.term.id, " ".join([*why, _ask_for(step, words, keys)]))
    if is_bound(step):
        return _instead_of_bound(step, evaluator, words, keys)
    if step.how is How.OUT_OF_RANGE:
        return _out_of_range(step, evaluator, words, keys)
    status = step.ruling.decision.status if step.ruling else None
    if status is Status.REFUSED:
        texts = reasons(step, evaluator, words, keys=keys)
        texts += [remedy(rule, subject, evaluator, words, keys=keys) for rule in step.rules]
        return Need(
            "not_covered", subject.at, "", " ".join(dict.fromkeys(texts)), tuple(rule.id for rule in step.rules)
        )
    rules = ", ".join(rule.id for rule in step.rules)
    phrase = "obstacle." + ("unsettled" if not keys else "overlap" if status is Status.OVERLAP else "gap")
    return Need("rule_fault", subject.at, "", words(phrase, label=label, name=words.mention(subject), rules=rules))


def _instead_of_bound(step: Step, evaluator: Evaluator, words: Words, keys: bool) -> Need:
    subject = step.subject
    if step.how is How.WORST:
        text = words("bound.worst_falls_short", label=step.term.label, value=words.of_step(step))
        return Need("missing", subject.at, step.term.id, f"{text} {_ask_for(step, words, keys)}")
    rule = next(rule for rule in step.rules if rule.bound)
    texts = [words.because(rule, subject, evaluator), words.source(rule.source), words("bound.falls_short")]
    texts += [remedy(rule, subject, evaluator, words, keys=keys)] if rule.remedy else []
    if way_out := input_that_settles(step, evaluator):
        return Need(
            "out_of_range", way_out.subject.at, way_out.term.id, " ".join([*texts, _ask_for(way_out, words, keys)])
        )
    return Need("not_covered", subject.at, "", " ".join(texts), (rule.id,))


def _ask_for(step: Step, words: Words, keys: bool) -> str:
    subject = step.subject
    phrase = ("obstacle.missing" if keys else "obstacle.lacking") + "_setting" * (subject.kind.id == "building")
    name = words.mention(subject)
    if keys and subject.kind.id in ("construction", "lining") and subject.name not in name:
        name += f" ({subject.name})"
    return words(phrase, key=step.term.id, label=step.term.label, name=name)


def _out_of_range(step: Step, evaluator: Evaluator, words: Words, keys: bool) -> Need:
    term, source = step.term, words.source(step.term.source)
    if isinstance(step.detail, Checked) and isinstance(term.origin, Formula):
        broken = step.detail.conditions[-1].comparisons[0]
        fact = handed_on(step.detail.evidence[broken.left])[-1]
        bounds = [each for each in term.origin.valid if each.comparisons[0].left.text == broken.left.text]
        what, value = words.fact(fact), words.of_step(fact, near=[broken.limit])
        text = words(
            "obstacle.range", what=what, value=value, label=term.label, range=as_range(bounds, words), source=source
        )
    else:
        operands = words.listing(f"{words.name(each.term)} = {words.of_step(each)}" for each in step.operands)
        text = words(
            "obstacle.no_value", label=term.label, name=words.mention(step.subject), operands=operands, source=source
        )
    if way_out := input_that_settles(step, evaluator):
        return Need("out_of_range", way_out.subject.at, way_out.term.id, f"{text} {_ask_for(way_out, words, keys)}")
    way = words.text(term.remedy) if term.remedy else words("obstacle.check_inputs")
    return Need("out_of_range", step.subject.at, "", f"{text} {way}")


def why_no_check(required: Step, evaluator: Evaluator, words: Words, *, keys: bool = True) -> str:
    return " ".join(capitalised(text) for text in grounds(required, evaluator, words, keys=keys))
