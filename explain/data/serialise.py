"""Results and traces as plain data, ready for JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from flanke.building.project import FORMAT
from flanke.documents.faults import Location
from flanke.explain.words.grounds import deciding
from flanke.explain.words.notation import with_numbers, with_symbols
from flanke.explain.words.notes import Note, caveats, needs, said, statements_of, why_no_check
from flanke.explain.words.unused import unused_inputs
from flanke.explain.words.without_check import ground_of
from flanke.explain.words.wording import Words
from flanke.kb.terms.expressions import Formula
from flanke.kb.terms.logic import Value, Void
from flanke.kb.terms.model import Source
from flanke.kb.terms.records import Given
from flanke.rules.engine.resolution import Status
from flanke.solver.design.bound_sides import side_of
from flanke.solver.inference.trace import UNSTATED, Checked, How, Ruling, Step
from flanke.solver.models import Models
from flanke.solver.outcome import UNDETERMINED, Outcome
from flanke.solver.selection import grouped
from flanke.solver.solve import Solution

Data = dict[str, Any]


def result_data(solution: Solution, words: Words, *, trace: bool, shown: Sequence[Outcome] | None = None) -> Data:
    evaluator, shown = solution.evaluator, solution.outcomes if shown is None else shown
    checks = _Checks(Models(evaluator) if trace else solution.models.prepare(shown), words)
    return {
        "format": FORMAT,
        "name": words.project_name(solution.building),
        "variant": solution.building.variant,
        "level": solution.building.settings.get("level"),
        "verdict": solution.verdict,
        "checks": [checks.data(outcome, solution.numbers[outcome.id], trace=trace) for outcome in shown],
        "groups": [
            {"governing": group[0][0].id, "situations": [[outcome.id for outcome in each] for each in group]}
            for group in grouped(shown)
        ],
        "not_checked": list(_not_checked(solution, words)),
        "findings": [note_data(note) for note in said(solution.findings, evaluator, words)],
        "unused": [
            {**_place(each.at), "subject": each.subject, "key": each.key, "message": each.text}
            for each in unused_inputs(solution, words)
        ],
    }


def _not_checked(solution: Solution, words: Words) -> Iterator[Data]:
    evaluator, known = solution.evaluator, dict[Step, tuple[str, str | None]]()
    for name in solution.not_checked:
        if (like := solution.not_checked.like(name)) not in known:
            is_general = not any(each.names_something for each in deciding(like))
            known[like] = ground_of(like, evaluator), why_no_check(like, evaluator, words) if is_general else None
        ground, reason = known[like]
        reason = why_no_check(solution.not_checked[name], evaluator, words) if reason is None else reason
        yield {"id": name, "title": words.title_like(like.subject, name), "ground": ground, "reason": reason}


def quantity_of(outcome: Outcome) -> str | None:
    quantity = outcome.choice("quantity")
    return outcome.kind.terms["quantity"].choices[quantity].en if quantity else None


def check_data(outcome: Outcome, number: int, words: Words, *, trace: bool) -> Data:
    return _Checks(Models(outcome.evaluator), words).data(outcome, number, trace=trace)


class _Checks:
    """What checks have in common is worked out once. Each still gets lists and mappings of its own."""

    def __init__(self, models: Models, words: Words) -> None:
        self._models, self._words = models, words
        self._figures: dict[Outcome, Data] = {}
        self._notes: dict[object, Data] = {}

    def data(self, outcome: Outcome, number: int, *, trace: bool) -> Data:
        words, model, told = self._words, self._models.of(outcome), self._models.retold(outcome)
        if model not in self._figures:
            self._figures[model] = _figures(model)
        if (key := (model, *told.statements, *told.notable, *told.obstacles)) not in self._notes:
            self._notes[key] = _notes(told, words)
        paths = [] if outcome.verdict == UNDETERMINED else told.contributions
        data = {"id": outcome.id, "number": number, "title": words.title(outcome)}
        data |= _copied(self._figures[model])
        data["dominant_path"] = paths[0].name if paths else None
        data["paths"] = [
            {
                "name": it.name,
                "title": words.title(it),
                "value_db": plain(it.step.value, 2),
                "share": round(it.share, 4),
            }
            for it in paths
        ]
        data |= _copied(self._notes[key])
        return data | {"trace": trace_data(outcome, words)} if trace else data


def _copied(data: Data) -> Data:
    own = data.copy()
    for key, value in data.items():
        if type(value) is list:
            own[key] = [each.copy() if type(each) is dict else each for each in value]
        elif type(value) is dict:
            own[key] = value.copy()
    return own


def _figures(outcome: Outcome) -> Data:
    return {
        "method": outcome.choice("method"),
        "quantity": quantity_of(outcome),
        "value_db": outcome.value,
        "bound": outcome.bound,
        "u_prog_db": plain(outcome.number("allowance")),
        "limit_db": plain(outcome.number("limit")),
        "margin_db": outcome.margin,
        "verdict": outcome.verdict,
        "requirement": outcome.choice("requirement"),
        "standardized": _standardized(outcome),
        "measurement": _measurement(outcome),
        "statement": _statement(outcome),
        "tsm_db": plain(outcome.number("tsm")) if "tsm" in outcome.extras else None,
    }


def _notes(outcome: Outcome, words: Words) -> Data:
    return {
        "alternatives": [
            {"method": method, "value_db": plain(step.value), "admissible": admissible}
            for method, step, admissible in outcome.alternatives
        ],
        "missing": [
            {"kind": need.kind, "key": need.key or None, **_place(need.at), "message": need.text}
            for need in needs(outcome, words)
        ],
        "notes": [note_data(note) for note in caveats(outcome, words)],
        "left_out": statements_of(outcome, "left_out", words),
        "not_covered": statements_of(outcome, "not_covered", words),
    }


def _standardized(outcome: Outcome) -> Data | None:
    if "standardized_value" not in outcome.extras:
        return None
    return {
        "quantity": outcome["standardized"].term.symbol,
        "value_db": outcome.number("standardized_value"),
        "bound": side_of(outcome["standardized_value"]),
        "volume_m3": plain(outcome.number("volume")),
    }


def _measurement(outcome: Outcome) -> Data | None:
    terms = {"value_db": "value", "predicted_db": "rounded_forecast", "difference_db": "difference"}
    return {field: outcome.number(term) for field, term in terms.items()} if outcome.is_measured else None


def _statement(outcome: Outcome) -> Data | None:
    if not (outcome.stated and (record := outcome.statement)):
        return None
    case = outcome.choice("statement_case")
    return {"name": record.name, "case": case, "text": record.get("text"), "by": record.get("by")}


def note_data(note: Note) -> Data:
    return {"kind": note.kind, "rule": note.rule or None, "message": note.text}


def _place(at: Location) -> Data:
    return {"file": at.file, "line": at.line or None}


def plain(value: Value | None, digits: int = 6) -> Any:
    if isinstance(value, tuple):
        return [plain(each, digits) for each in value]
    if isinstance(value, float):
        rounded = round(value, digits)
        return int(rounded) if rounded.is_integer() else rounded
    return None if isinstance(value, Void) else value


def _source(source: Source) -> Data:
    return {"norm": source.norm or None, "via": source.via.id, "at": source.at or None, "standing": source.standing}


def trace_data(outcome: Outcome, words: Words) -> list[Data]:
    """The first step is the verdict. Each step names the steps it uses by their `id`, their place in the list."""
    ids = {step: place for place, step in enumerate(outcome.steps)}
    return [
        {
            "id": place,
            "type": step.how.value,
            "about": step.subject.kind.id,
            "subject": step.subject.name,
            "term": step.term.id,
            "label": words.text(step.term.label),
            "symbol": step.term.symbol or None,
            "value": plain(step.value),
            "state": step.value.value if isinstance(step.value, Void) else "known",
            "unit": step.term.unit or None,
            "uses": list(dict.fromkeys(ids[each] for each in step.uses)),
            **_details(step, outcome, words),
        }
        for step, place in ids.items()
    ]


def _details(step: Step, outcome: Outcome, words: Words) -> Data:
    detail, term = step.detail, step.term
    if isinstance(detail, Given):
        listing = detail.listing
        if detail.inferred:
            return _place(detail.at) | {"inferred": True}
        if detail.derivation:
            return _place(detail.at) | {"derived": words.text(detail.derivation.text)}
        return _place(detail.at) | ({"catalog": listing.product, "source": _source(listing.source)} if listing else {})
    if isinstance(detail, Ruling):
        return _decision(step, detail, outcome, words)
    if step.how in (*UNSTATED, How.FOUND):
        return _place(step.subject.at)
    data: Data = {"source": _source(term.source)} if term.source and step.how not in (How.LIST, How.NO_LINK) else {}
    if isinstance(detail, Checked):
        facts = detail.evidence.facts
        data["conditions"] = [{"condition": each.text, "holds": facts.truth(each)} for each in detail.conditions]
    if isinstance(term.origin, Formula) and step.how in (How.FORMULA, How.OUT_OF_RANGE):
        expression = term.origin.expression
        data |= {"formula": with_symbols(expression, words), "numbers": with_numbers(expression, step.operands, words)}
    return data


def _decision(step: Step, ruling: Ruling, outcome: Outcome, words: Words) -> Data:
    decision, facts = ruling.decision, ruling.evidence.facts
    speaking = () if decision.status is Status.OPEN else (*decision.rules, *decision.exclusions)
    rules = []
    for rule, truth in zip(ruling.topic.rules, decision.truths, strict=True):
        entry: Data = {"id": rule.id, "fired": truth, "decisive": rule in speaking}
        if rule in speaking:
            entry |= {"because": words.because(rule, step.subject, outcome.evaluator), "source": _source(rule.source)}
            entry |= {"bound": rule.bound} if rule.bound else {}
        elif not truth:
            entry["unmet"] = [each.text for each in rule.conditions if facts.truth(each) is not True]
        rules.append(entry)
    return {
        "status": decision.status.value,
        "facts": {name: plain(value) for name, value in facts.values.items()},
        "rules": rules,
    }


def check_in_brief(outcome: Outcome, number: int | None, words: Words) -> Data:
    """What a comparison and advice say of each check."""
    return {
        "id": outcome.id,
        "number": number,
        "title": words.title(outcome),
        "verdict": outcome.verdict,
        "method": outcome.choice("method"),
        "quantity": quantity_of(outcome),
        "value_db": outcome.value,
        "bound": outcome.bound,
        "limit_db": plain(outcome.number("limit")),
        "margin_db": outcome.margin,
    }
