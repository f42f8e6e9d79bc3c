"""The result of a whole project at a glance."""

from __future__ import annotations

from collections import Counter, defaultdict

from ..solver.outcome import FAIL, PASS, UNDETERMINED, Outcome
from ..solver.solve import Solution
from .layout import columns, wrap
from .notes import Note, caveats, needs, other_terms, said, why_no_check
from .wording import Words

_HEADINGS = ("verdict", "check", "comparison", "margin", "method", "path", "also", "notes")
_COLOURS = {FAIL: "1;31", UNDETERMINED: "1;33", PASS: "32"}
_FINDINGS = ("warning", "advice", "info")
_ALIKE_SHOWN = 2
_NOTHING = "–"


def result_table(solution: Solution, words: Words, width: int, *, details: bool = False, colour: bool = False) -> str:
    outcomes = solution.outcomes
    blocks = [_title(solution, words)]
    if outcomes:
        numbers: dict[Note, int] = {}
        rows = [[words(f"table.{heading}") for heading in _HEADINGS]]
        for outcome in outcomes:
            marks = [numbers.setdefault(note, len(numbers) + 1) for note in caveats(outcome, words)]
            rows.append([*_row(outcome, words), " ".join(map(str, sorted(marks)))])
        also = _HEADINGS.index("also")
        if not any(row[also] for row in rows[1:]):
            rows = [row[:also] + row[also + 1 :] for row in rows]
        heading, *lines = columns(rows, right={_HEADINGS.index("margin")})
        if colour:
            lines = [_coloured(line, outcome, words) for line, outcome in zip(lines, outcomes, strict=True)]
        blocks += [[heading, *lines], _to_settle(outcomes, words, width), _footnotes(numbers, words, width)]
    else:
        blocks.append([words("table.nothing"), *([] if solution.not_checked else wrap(words("table.no_pairs"), width))])
    blocks.append(_findings(solution, words, width, details))
    if details or not outcomes:
        blocks.append(_not_checked(solution, words, width))
    if outcomes:
        count = Counter(outcome.verdict for outcome in outcomes)
        tally = {"fail": count[FAIL], "undetermined": count[UNDETERMINED], "passed": count[PASS]}
        blocks.append(
            [words("table.summary", **tally, skipped=len(solution.not_checked)), *wrap(words("table.next"), width)]
        )
    return "\n\n".join("\n".join(block) for block in blocks if block)


def _title(solution: Solution, words: Words) -> list[str]:
    building = solution.building
    terms = building.rules.knowledge.kinds["building"].terms
    settings = [words.value(value, terms[key]) for key in ("kind", "level") if (value := building.settings.get(key))]
    name = (
        building.name
        if building.variant is None
        else words("table.variant", name=building.name, variant=building.variant)
    )
    return [name, ", ".join([*settings, words("table.units")])]


def _row(outcome: Outcome, words: Words) -> list[str]:
    margin, strongest = outcome.margin, outcome.contributions[:1]
    if outcome.verdict == UNDETERMINED or outcome.is_measured:
        strongest = []
    return [
        words(outcome.verdict),
        outcome.id,
        _comparison(outcome, words),
        _NOTHING if margin is None else words.signed(margin),
        words("measured") if outcome.is_measured else outcome.choice("method") or _NOTHING,
        "".join(f"{path.name} {path.share:.0%}" for path in strongest) or _NOTHING,
        words.listing(other_terms(outcome, words)),
    ]


def _comparison(outcome: Outcome, words: Words) -> str:
    value, allowance, limit = outcome.value, outcome.number("allowance"), outcome.number("limit")
    quantity = words.of_step(outcome["quantity"]) if outcome.choice("quantity") else ""
    sign, met, missed = ("−", "≥", "<") if outcome.choice("bound") == "at_least" else ("+", "≤", ">")
    left = "?" if value is None else words.level(value)
    if value is not None and allowance:
        left += f" {sign} {words.number(allowance)}"
    right = "?" if limit is None else words.number(limit)
    return f"{quantity:<5} {left} {missed if outcome.verdict == FAIL else met} {right}"


def _coloured(line: str, outcome: Outcome, words: Words) -> str:
    verdict = words(outcome.verdict)
    return f"\x1b[{_COLOURS[outcome.verdict]}m{verdict}\x1b[0m{line.removeprefix(verdict)}"


def _to_settle(outcomes: list[Outcome], words: Words, width: int) -> list[str]:
    wanted = sorted({(need.at, need.text) for outcome in outcomes for need in needs(outcome, words)})
    lines = [line for at, text in wanted for line in wrap(f"{at}: {text}", width, "  ", "    ")]
    return [words("table.to_settle"), *lines] if lines else []


def _footnotes(numbers: dict[Note, int], words: Words, width: int) -> list[str]:
    return [
        line
        for note, mark in numbers.items()
        for line in wrap(f"{words(f'note.{note.kind}')}: {note.text}", width, f"{mark:>2}  ")
    ]


def _findings(solution: Solution, words: Words, width: int, details: bool) -> list[str]:
    by_rule: dict[str, list[Note]] = defaultdict(list)
    for note in sorted(said(solution.findings, solution.evaluator, words), key=lambda note: _FINDINGS.index(note.kind)):
        if details or note.kind != "info":
            by_rule[note.rule].append(note)
    texts = []
    for notes in by_rule.values():
        shown = notes if details else notes[:_ALIKE_SHOWN]
        texts += [f"{words(f'note.{note.kind}')}: {note.text}" for note in shown]
        if len(notes) > len(shown):
            texts.append(words("table.more_alike", count=len(notes) - len(shown)))
    return (
        [words("table.findings"), *(line for text in texts for line in wrap(text, width, "  ", "    "))]
        if texts
        else []
    )


def _not_checked(solution: Solution, words: Words, width: int) -> list[str]:
    by_reason: dict[str, list[str]] = defaultdict(list)
    for name, required in solution.not_checked.items():
        by_reason[why_no_check(required, solution.evaluator, words)].append(name)
    lines = []
    for reason, names in by_reason.items():
        lines += [*wrap(reason, width, "  "), *wrap(", ".join(names), width, "    ")]
    return [words("table.not_checked"), *lines] if lines else []
