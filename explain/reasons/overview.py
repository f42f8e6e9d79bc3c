"""The result of a whole project at a glance."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from flanke.explain.words.figures import other_terms
from flanke.explain.words.layout import as_spans, capitalised, columns, runs_of, wrap
from flanke.explain.words.notes import (
    CAVEATS,
    FINDING_KINDS,
    Need,
    Note,
    caveats,
    needs,
    said,
    why_no_check,
    without_repeats,
)
from flanke.explain.words.requirements import requirement_title
from flanke.explain.words.unused import in_brief, unused_inputs
from flanke.explain.words.without_check import GROUNDS, ground_of
from flanke.explain.words.wording import Words
from flanke.solver.inference.caveats import Remark
from flanke.solver.outcome import FAIL, PASS, UNDETERMINED, Outcome
from flanke.solver.selection import Situation, grouped
from flanke.solver.solve import FEW_CHECKS, Solution

_HEADINGS = ("number.heading", "table.verdict", "table.comparison", "table.margin", "table.also", "table.alike")
_TO_THE_RIGHT = (0, 3)
_COLOURS = {FAIL: "1;31", UNDETERMINED: "1;33", PASS: "32"}
_ALIKE_SHOWN, _FAILING_SHOWN = 2, 4
_NOTHING = "–"


class Table:
    def __init__(self, solution: Solution, words: Words, width: int, *, details: bool, colour: bool) -> None:
        self._solution, self._words, self._width = solution, words, width
        self._details, self._colour = details, colour
        self._numbers: dict[Note, int] = {}

    def text(self, shown: Sequence[Outcome], *, everything: bool = False) -> str:
        """More than a few checks are grouped, unless `everything` is wanted."""
        solution, words, width = self._solution, self._words, self._width
        # First, since each value is reported only by the search for caveats that meets it first.
        unused = _unused(solution, words, width, self._details) if solution.outcomes else []
        blocks, is_grouped = [_title(solution, words)], len(shown) > FEW_CHECKS and not everything
        if shown:
            blocks += self._grouped(shown) if is_grouped else [self._each_one(shown)]
            undetermined = solution.models.undetermined(shown)
            blocks.insert(2, _to_settle(undetermined, words, width, self._details or not is_grouped))
            blocks.insert(3, _footnotes(self._numbers, words, width))
        if not solution.outcomes:
            blocks.append(
                [words("table.nothing"), *([] if solution.not_checked else wrap(words("table.no_pairs"), width))]
            )
        blocks.append(_findings(solution, words, width, self._details))
        blocks.append(unused)
        if self._details or not solution.outcomes:
            blocks += [_not_checked(solution, words, width, ground) for ground in GROUNDS]
        if solution.outcomes:
            lines = wrap(tally(solution, words), width)
            lines += [words("table.selected", count=len(shown))] * (len(shown) < len(solution.outcomes))
            lines += wrap(words("table.governing"), width) * is_grouped
            worst = solution.numbers[(shown or solution.outcomes)[0].id]
            blocks.append([*lines, *wrap(words("overview.next", number=worst), width)])
        return "\n\n".join("\n".join(block) for block in blocks if block)

    def _rows(self, situations: Sequence[Situation], *, is_grouped: bool) -> tuple[list[str], list[list[str]]]:
        """The heading, and the lines of the first check of each situation. A column with nothing in it is dropped."""
        words, numbers, rows, texts = self._words, self._solution.numbers, [], []
        for outcome, *alike in situations:
            marks = {self._numbers.setdefault(note, len(self._numbers) + 1) for note in caveats(outcome, words)}
            text = words.title(outcome, short=True) if is_grouped else _how(outcome, words)
            texts.append(f"{text} [{_in_runs(marks)}]" if marks else text)
            margin = words.margin(outcome) or _NOTHING
            also = "" if is_grouped else words.listing(other_terms(outcome, words))
            figures = [comparison(outcome, words), margin, also, f"×{len(alike) + 1}" if alike else ""]
            rows.append([str(numbers[outcome.id]), words.verdict(outcome), *figures])
        kept = [place for place in range(len(_HEADINGS)) if any(row[place] for row in rows)]
        rows.insert(0, [words(heading) for heading in _HEADINGS])
        texts.insert(0, words("overview.check" if is_grouped else "overview.how"))
        table = columns([[row[place] for place in kept] for row in rows], right=_TO_THE_RIGHT)
        indent, start = "  " * is_grouped, max(map(len, table)) + 2
        heading, *blocks = (
            wrap(text, self._width, indent + line.ljust(start)) for line, text in zip(table, texts, strict=True)
        )
        margin_left = max(len(row[0]) for row in rows) + 2
        for block, (outcome, *_) in zip(blocks, situations, strict=True):
            number, rest = block[0][:margin_left], block[0][margin_left:]
            if self._colour:
                rest = _coloured(rest, outcome, words)
            if is_grouped:
                block[0] = number + rest
            else:
                block[:1] = [*wrap(words.title(outcome), self._width, number), " " * margin_left + rest]
        return heading, blocks

    def _each_one(self, shown: Sequence[Outcome]) -> list[str]:
        heading, blocks = self._rows([[each] for each in shown], is_grouped=False)
        return [*heading, *(line for block in blocks for line in block)]

    def _grouped(self, shown: Sequence[Outcome]) -> list[list[str]]:
        words, groups = self._words, grouped(shown)
        listed = [
            [first, *(each for each in rest[: _FAILING_SHOWN - 1] if each[0].verdict != PASS)]
            for first, *rest in groups
        ]
        block, rows = self._rows([situation for group in listed for situation in group], is_grouped=True)
        for group, own in zip(groups, listed, strict=True):
            block += [*wrap(_about(group, words), self._width), *(line for _ in own for line in rows.pop(0))]
            if more := sum(len(each) for each in group[len(own) :] if each[0].verdict != PASS):
                block.append("  " + words("table.more_situations", count=more))
        unlisted = [each[0] for group, own in zip(groups, listed, strict=True) for each in group[len(own) :]]
        return [block, self._other_notes(unlisted)]

    def _other_notes(self, outcomes: Sequence[Outcome]) -> list[str]:
        """Grouping must not hide a caveat."""
        words, seen, lines = self._words, {note.rule for note in self._numbers}, []
        for outcome in outcomes:
            for statement in outcome.statements:
                if statement.rule.flag in CAVEATS and statement.rule.id not in seen:
                    seen.add(statement.rule.id)
                    (note,) = said([statement], outcome.evaluator, words)
                    check = words("number.of", number=self._solution.numbers[outcome.id])
                    lines += wrap(f"{check}: {words(f'note.{note.kind}')}: {note.text}", self._width, "  ", "    ")
        return [words("table.other_notes"), *lines] if lines else []


def tally(solution: Solution, words: Words) -> str:
    count = Counter(outcome.verdict for outcome in solution.outcomes)
    figures = {"fail": count[FAIL], "undetermined": count[UNDETERMINED], "passed": count[PASS]}
    grounds = Counter[str]()
    for required, cases in solution.not_checked.distinct().items():
        grounds[ground_of(required, solution.evaluator)] += cases
    more = {"statement.tally": sum(outcome.stated for outcome in solution.outcomes)}
    more |= {f"tally.{ground}": grounds[ground] for ground in GROUNDS}
    return " ".join([words("tally.checks", **figures), *(words(key, count=it) for key, it in more.items() if it)])


def about(outcome: Outcome, words: Words) -> str:
    """The kind of check, its requirement and its constructions."""
    row = [requirement_title(outcome, words)] if outcome.choice("requirement") else []
    way = "table.through_rooms" if outcome.subject.found.get("apart") else "table.across_edge"
    parts = [words.build_title(outcome.subject, name) for name in outcome.heading[2]] or [words(way)] * (
        outcome.subject.kind.id == "airborne"
    )
    return f"{capitalised(words.text(outcome.subject.kind.label))}: {', '.join([*row, *parts])}"


def _about(group: Sequence[Situation], words: Words) -> str:
    failing = sum(len(each) for each in group if each[0].verdict == FAIL)
    figures = {"about": about(group[0][0], words), "count": sum(map(len, group)), "failing": failing}
    return words("table.group_failing" if failing else "table.group", **figures)


def _title(solution: Solution, words: Words) -> list[str]:
    building = solution.building
    terms = building.rules.knowledge.kinds["building"].terms
    settings = [words.value(value, terms[key]) for key in ("kind", "level") if (value := building.settings.get(key))]
    name = words.project_name(building)
    if building.variant is not None:
        name = words("table.variant", name=name, variant=building.variant)
    return [name, ", ".join([*settings, words("table.units")])]


def _in_runs(marks: set[int]) -> str:
    return as_spans(runs_of(marks), ",")


def _how(outcome: Outcome, words: Words) -> str:
    if outcome.is_measured:
        return words("measured")
    paths = outcome.contributions[: outcome.verdict != UNDETERMINED]
    method = words.choice(outcome, "method") or _NOTHING
    return "; ".join([method, *(f"{words.title(path)} {words.share(path.share)}" for path in paths)])


def comparison(outcome: Outcome, words: Words) -> str:
    value, allowance, limit = outcome.value, outcome.number("allowance"), outcome.number("limit")
    quantity = words.choice(outcome, "quantity")
    sign, met, missed = ("−", "≥", "<") if outcome.choice("bound") == "at_least" else ("+", "≤", ">")
    left = (_NOTHING if outcome.stated else "?") if value is None else words.level(value)
    if value is not None and outcome.bound:  # in words, as the comparison has its own sign
        left = words(f"table.{outcome.bound}", value=left)
    if value is not None and allowance:
        left += f" {sign} {words.number(allowance)}"
    right = "?" if limit is None else words.number(limit)
    return f"{quantity:<5} {left} {missed if outcome.verdict == FAIL else met} {right}"


def _coloured(line: str, outcome: Outcome, words: Words) -> str:
    verdict = words.verdict(outcome)
    return line.replace(verdict, f"\x1b[{_COLOURS[outcome.verdict]}m{verdict}\x1b[0m", 1)


def _to_settle(outcomes: Iterable[Outcome], words: Words, width: int, each_one: bool) -> list[str]:
    """A large building names each refusal once, and each missing key once for each line."""
    alike: dict[object, list[Need]] = defaultdict(list)
    for need in sorted({need for each in outcomes for need in needs(each, words)}, key=lambda it: (it.at, it.text)):
        alike[need if each_one else need.cause].append(need)
    texts = []
    for first, *others in alike.values():
        texts += [f"{first.at}: {first.text}", *[words("table.more_alike", count=len(others))] * bool(others)]
    lines = [line for text in texts for line in wrap(text, width, "  ", "    ")]
    return [words("table.to_settle"), *lines] if lines else []


def _footnotes(numbers: dict[Note, int], words: Words, width: int) -> list[str]:
    return [
        line
        for note, mark in numbers.items()
        for line in wrap(f"{words(f'note.{note.kind}')}: {note.text}", width, f"{f'[{mark}]':>4} ")
    ]


def _findings(solution: Solution, words: Words, width: int, details: bool) -> list[str]:
    by_rule: dict[str, list[Remark]] = defaultdict(list)
    for finding in solution.findings:
        if details or finding.rule.flag != "info":
            by_rule[finding.rule.id].append(finding)
    texts = []
    for findings in sorted(by_rule.values(), key=lambda each: FINDING_KINDS.index(each[0].rule.flag)):
        distinct = without_repeats(findings, solution.evaluator, words)
        shown = said(distinct if details else distinct[:_ALIKE_SHOWN], solution.evaluator, words)
        texts += [f"{words(f'note.{note.kind}')}: {note.text}" for note in shown]
        if len(distinct) > len(shown):
            texts.append(words("table.more_alike", count=len(distinct) - len(shown)))
    return (
        [words("table.findings"), *(line for text in texts for line in wrap(text, width, "  ", "    "))]
        if texts
        else []
    )


def _unused(solution: Solution, words: Words, width: int, details: bool) -> list[str]:
    unused = unused_inputs(solution, words)
    texts = [f"{each.at}: {each.text}" for each in unused] if details else in_brief(unused, words)
    lines = [line for text in texts for line in wrap(text, width, "  ", "    ")]
    return [words("unused.heading"), *lines] if lines else []


def _not_checked(solution: Solution, words: Words, width: int, ground: str) -> list[str]:
    by_reason: dict[str, list[str]] = defaultdict(list)
    for required in solution.not_checked.values():
        if ground_of(required, solution.evaluator) == ground:
            by_reason[why_no_check(required, solution.evaluator, words)].append(words.title(required.subject))
    lines = []
    for reason, titles in by_reason.items():
        lines += [*wrap(reason, width, "  "), *(it for title in titles for it in wrap(title, width, " " * 4, " " * 6))]
    return [words(f"overview.{ground}"), *lines] if lines else []
