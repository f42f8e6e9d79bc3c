"""One check on one screen: the requirement, the method, what was left out, and the result."""

from __future__ import annotations

from collections import Counter, defaultdict

from flanke.explain.words.figures import other_terms
from flanke.explain.words.grounds import cited, with_clauses
from flanke.explain.words.layout import capitalised, sections, wrap
from flanke.explain.words.notes import Note, caveats, merged, needs, statements_of
from flanke.explain.words.requirements import is_superseded, requirement_title
from flanke.explain.words.symbols import handed_on
from flanke.explain.words.wording import RELATIONS, Words
from flanke.rules.engine.model import BOUND
from flanke.rules.engine.resolution import Status
from flanke.rules.engine.sentences import expected_methods
from flanke.solver.inference.bounds import bounds_under
from flanke.solver.inference.caveats import Remark
from flanke.solver.inference.trace import How, Step, walk
from flanke.solver.outcome import UNDETERMINED, Outcome

from .why_not import in_brief, objections

_PATHS_NAMED = 3
_NOTES_OF_A_ROUTE = 2
_ABOUT_PARTS = (BOUND, "caveat", "assumption")


def summary(outcome: Outcome, words: Words, width: int) -> str:
    heading = wrap(f"{words.title(outcome)}: {words.verdict(outcome)}", width)
    return "\n".join([*heading, outcome.id, "", *sections(reasons_for(outcome, words), width)])


def reasons_for(outcome: Outcome, words: Words, *, keys: bool = True) -> list[tuple[str, list[str]]]:
    """Headings with their texts. `keys=False` leaves out ids, keys and file lines, as a report must."""
    return [(words(heading), texts) for heading, texts in reasons_by_phrase(outcome, words, keys=keys)]


def reasons_by_phrase(
    outcome: Outcome, words: Words, *, keys: bool = True, shares: bool = True
) -> list[tuple[str, list[str]]]:
    """The same, with the phrase of each heading. `shares=False` leaves out the strongest paths."""
    return [
        ("why.requirement", [_requirement(outcome, words)]),
        ("why.method", _method(outcome, words)),
        ("why.ruled_out", _ruled_out(outcome, words)),
        ("why.left_out", _left_out(outcome, words, keys)),
        ("why.result", _result(outcome, words, keys, shares)),
        ("why.beside", _alternatives(outcome, words)),
        *_notes(outcome, words, keys),
        ("why.not_covered", statements_of(outcome, "not_covered", words, keys=keys)),
    ]


def _is_route(outcome: Outcome) -> bool:
    return bool(outcome.subject.links.get("hops"))


def _with_clause(note: Note, outcome: Outcome, words: Words) -> str:
    rule = next((rule for rule, _ in outcome.statements if rule.id == note.rule), None)
    return cited(note.text, rule, words) if rule else note.text


def _left_out(outcome: Outcome, words: Words, keys: bool) -> list[str]:
    """The paths of a route are not shown, so neither are those that it lacks."""
    found = [] if _is_route(outcome) else [each for each in outcome.statements if each.rule.flag == "left_out"]
    return [_with_clause(note, outcome, words) for note in merged(found, outcome.evaluator, words, keys=keys)]


def _notes(outcome: Outcome, words: Words, keys: bool) -> list[tuple[str, list[str]]]:
    """A route passes many parts. Their notes are counted here, and stand in full with all the project's notes."""
    notes = caveats(outcome, words, keys=keys)
    # A rule's caveat may mean that the result is too good, so it is never just counted.
    own = {rule.id for rule, subject in outcome.statements if subject is outcome.subject or rule.flag == "caveat"}
    of_parts = [note for note in notes if note.kind in _ABOUT_PARTS and note.rule not in own]
    counted = of_parts if _is_route(outcome) and len(of_parts) > _NOTES_OF_A_ROUTE else []
    rows = [(f"note.{note.kind}", [_with_clause(note, outcome, words)]) for note in notes if note not in counted]
    if counted:
        counts = Counter(words(f"note.{note.kind}") for note in counted)
        kinds = ", ".join(f"{count} × {kind}" for kind, count in counts.items())
        text = words("why.notes_on_the_way", count=len(counted), kinds=kinds)
        rows.append(("why.on_the_way", [f"{text} {words('why.notes_listed')}" if keys else text]))
    return rows


def next_steps(outcome: Outcome, words: Words, width: int) -> str:
    symbols = (step.term.symbol for step in outcome.steps if step.how in (How.FORMULA, How.TABLE))
    # Only what a shell takes without quotation marks.
    examples = [each for each in dict.fromkeys(symbols) if each[1:] and each.isascii() and each.isalnum()][:2]
    examples += [path.name for path in outcome.contributions[:1]]
    texts = [words("why.next", examples=", ".join(examples) or "predicted")]
    if len(methods := outcome["method"].term.choices) > 1:
        texts.append(words("why.other_methods", methods=", ".join(methods)))
    return "\n".join(wrap(" ".join(texts), width))


def _decided(step: Step) -> bool:
    return step.ruling is not None and step.ruling.decision.status is Status.DECIDED


def _deciding(step: Step) -> list[Remark]:
    return [Remark(rule, step.subject) for rule in step.rules if not rule.routine] if _decided(step) else []


def _requirement(outcome: Outcome, words: Words) -> str:
    limit, requirement, quantity = outcome["limit"], outcome["requirement"], outcome["quantity"]
    row = requirement_title(outcome, words)
    remarks = [] if is_superseded(outcome) else _deciding(requirement)
    if outcome.number("limit") is None:
        texts = [words("why.limit_open"), f"{capitalised(row)}." if row else ""]
    else:
        name = words.choice(outcome, "quantity")
        texts = [f"{name} {words.of_step(outcome['bound'])} {words.of_step(limit)}{f': {row}' if row else ''}.".strip()]
    chain = list(walk([limit], lambda step: [each for each in step.operands if each.subject is outcome.subject]))
    for step in reversed(chain):
        # A fallback that merely hands over to another decision has nothing to add.
        hands_over = step.ruling and step.ruling.result and step.ruling.result.ruling and step.rules[0].fallback
        if step is not requirement and not hands_over:
            remarks += _deciding(step)
    if outcome.choice("quantity") in ("dn", "dnt", "lnt"):
        remarks += _deciding(handed_on(quantity)[-1])
    return " ".join(filter(None, [*texts, *with_clauses(remarks, outcome.evaluator, words, keys=False)]))


def _method(outcome: Outcome, words: Words) -> list[str]:
    step = outcome["method"]
    if outcome.stated:
        return [words("statement.no_method", case=words.of_step(outcome["statement_case"]))]
    if not _decided(step):
        return [words("why.method_open")]
    why = with_clauses(_deciding(step)[-1:], outcome.evaluator, words, keys=False)
    return [" ".join([f"{capitalised(words.of_step(step))}.", *why])]


def _ruled_out(outcome: Outcome, words: Words) -> list[str]:
    """The methods that fit but are struck out, then those that a planner might have expected. One line to a reason."""
    step, evaluator = outcome["method"], outcome.evaluator
    admissible = {each.method for each in outcome.alternatives if each.admissible}
    expected = expected_methods(outcome.subject.kind, evaluator.rules.knowledge)
    by_reason: dict[tuple[bool, str], list[str]] = defaultdict(list)
    for method in step.term.choices:
        found = [] if method == step.value or method in admissible else objections(step, method)
        unmet = [each for each in found if each.kind == "unmet"]
        if unmet and not (method in expected and evaluator.holds(outcome.subject, expected[method])):
            continue
        # A refusal stops every method, and the result states it once.
        for objection in unmet or [each for each in found if each.kind == "stops" and not each.rule.remedy]:
            by_reason[bool(unmet), in_brief(objection, step, evaluator, words)].append(words.value(method, step.term))
    reasons: dict[str, list[str]] = defaultdict(list)
    for (_, reason), methods in sorted(by_reason.items()):
        reasons[capitalised(words.listing(methods))].append(reason)
    return [f"{methods}: {' '.join(texts)}" for methods, texts in reasons.items()]


def _result(outcome: Outcome, words: Words, keys: bool, with_shares: bool) -> list[str]:
    value, margin = outcome.value, outcome.margin
    if outcome.stated:
        return [words("statement.result")]
    if outcome.verdict == UNDETERMINED or value is None or margin is None:
        return [
            _short_bound(outcome, words) or words("why.undetermined"),
            *(f"{need.at}: " * keys + need.text for need in needs(outcome, words, keys=keys)),
        ]
    figures = {name: words.of_step(outcome[name], unit=False) for name in ("quantity", "allowance", "limit")}
    phrase = f"why.{outcome.verdict}" + "_outright" * (not outcome.number("allowance"))
    figures["sign"] = RELATIONS[outcome.bound]
    figures["margin"] = words.level(abs(margin))
    if outcome.bound:
        figures["margin"] = words("why.margin_at_least", margin=figures["margin"])
    texts = [words(phrase, value=words.level(value), **figures)]
    if others := other_terms(outcome, words):
        texts.append(words("why.also", values=words.listing(f"{each} dB" for each in others)))
    if with_shares and not outcome.is_measured and (paths := outcome.contributions[:_PATHS_NAMED]):
        shares = (f"{words.title(path)} ({words.share(path.share)})" for path in paths)
        texts.append(words("why.paths", paths="; ".join(shares)))
    return texts


def _short_bound(outcome: Outcome, words: Words) -> str:
    if outcome.shortfall is None:
        return ""
    figures = {"value": words.level(outcome.number("value") or 0.0), "shortfall": words.level(outcome.shortfall)}
    sign = RELATIONS[outcome.choice("bound") if bounds_under(outcome["judged"]) else None]
    return words("bound.shortfall", quantity=words.of_step(outcome["quantity"]), sign=sign, **figures)


def _alternatives(outcome: Outcome, words: Words) -> list[str]:
    texts = []
    for method, step, admissible in outcome.alternatives:
        phrase = ("why.alternative" if admissible else "why.inadmissible") + "_open" * (
            not isinstance(step.value, float)
        )
        texts.append(
            words(phrase, method=capitalised(words.value(method, outcome["method"].term)), value=words.of_step(step))
        )
    return texts
