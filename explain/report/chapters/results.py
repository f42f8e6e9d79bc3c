"""The results: by kind of part in their chapter, and all of them in the annex."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from flanke.building.model import Component
from flanke.explain.report.cells import margin_cell, value_cell, verdict_cell
from flanke.explain.report.document import Block, Cell, Heading, Number, Paragraph, Table
from flanke.explain.report.proof import Report, linked
from flanke.explain.words.layout import capitalised
from flanke.explain.words.requirements import requirement_title
from flanke.solver.outcome import PASS, Outcome
from flanke.solver.selection import Situation

PARTS = ("walls", "floors_airborne", "apart", "door", "floors_impact", "stair_check", "facade")
_MOST_SITUATIONS, _MOST_OPEN, _MOST_SPANS = 400, 6, 40
_WIDTHS = (0, 1, 0, 0, 0, 0, 0, 0)


def part_of(outcome: Outcome, report: Report) -> str:
    kind = outcome.subject.kind.id
    if kind != "airborne":
        return "floors_impact" if kind == "impact" else kind
    parts: list[Component] = [report.titles.parts.components[each.name] for each in linked(outcome.subject, "parts")]
    return "apart" if not parts else "floors_airborne" if parts[0].horizontal else "walls"


def _heading(report: Report) -> list[str]:
    words = report.words
    figures = (words("report.value"), "u_prog", words("report.limit"), words("report.margin"))
    named = (words("report.number"), words("report.check"), words("report.quantity"))
    return [*named, *(f"{each}\ndB" for each in figures), words("report.verdict")]


def subject_of(outcome: Outcome, report: Report) -> str:
    """Its title without the kind of sound, for where a heading names that."""
    return capitalised(report.words.title(outcome).partition(": ")[2])


def _row(first: Outcome, report: Report, texts: Sequence[str]) -> list[Cell]:
    words = report.words
    at_least, allowance, limit = first.choice("bound") == "at_least", first.number("allowance"), first.number("limit")
    shown = first.value is not None and allowance
    return [
        Number(str(report.number(first)), report.number(first)),
        "\n".join(filter(None, texts)),
        words.choice(first, "quantity"),
        value_cell(first, words),
        Number(("−" if at_least else "+") + words.number(allowance), allowance) if shown and allowance else "–",
        "–" if limit is None else Number(f"{'≥' if at_least else '≤'} {words.number(limit)}", limit),
        margin_cell(first, words),
        verdict_cell(first, words),
    ]


def lines_of(group: Sequence[Situation]) -> list[list[Outcome]]:
    """Each situation that does not pass has a line, and the worst that passes stands for the others."""
    unmet = [each for each in group if each[0].verdict != PASS]
    rest = [check for each in unmet[_MOST_OPEN - 1 :] for check in each]
    passing = [check for each in group if each[0].verdict == PASS for check in each]
    return [each for each in (*unmet[: _MOST_OPEN - 1], rest, passing) if each]


def result_blocks(report: Report) -> Iterator[Block]:
    words = report.words
    yield Heading(1, words("report.results"))
    yield Paragraph(words("report.results_intro" if report.groups else "table.nothing"), "lead")
    if stated := sum(each.stated for each in report.solution.outcomes):
        yield Paragraph(words("report.results_stated", count=stated), "lead")
    sections: dict[str, dict[str, list[list[Outcome]]]] = {part: {} for part in PARTS}
    for group in sorted(report.groups, key=lambda each: report.number(each[0][0])):
        if (first := group[0][0]).stated and all(each[0].stated for each in group):
            continue
        requirement = capitalised(requirement_title(first, words))
        about = " · ".join(filter(None, [requirement, report.constructions(first)]))
        sections[part_of(first, report)].setdefault(about, []).extend(it for it in lines_of(group) if not it[0].stated)
    for part, groups in sections.items():
        rows: list[list[Cell]] = []
        for about, lines in groups.items():
            rows += [[about]] * bool(about)
            for first, *others in lines:
                covered = report.numbers(others, _MOST_SPANS if report.letterhead.short else 6)
                phrase = "report.alike" if first.margin is None else "report.covers"
                remarks = [subject_of(first, report), words("measured").capitalize() * first.is_measured]
                rows.append(_row(first, report, [*remarks, words(phrase, numbers=covered) * bool(others)]))
        if rows:
            yield Heading(2, words(f"report.part.{part}"))
            yield Table(_heading(report), rows, _WIDTHS)


def all_checks_blocks(report: Report, mark: str) -> Iterator[Block]:
    words = report.words
    situations: list[Situation] = [
        alike
        for group in report.groups
        for situation in group
        for is_bound in (False, True)
        if (alike := [each for each in situation if bool(each.bound) is is_bound])
    ]
    kept = sorted(situations, key=lambda each: each[0].severity)[:_MOST_SITUATIONS]
    rows = [
        _row(
            first,
            report,
            [words.title(first), words("report.alike", numbers=report.numbers(rest, _MOST_SPANS)) * bool(rest)],
        )
        for first, *rest in sorted(kept, key=lambda each: report.number(each[0]))
    ]
    yield Heading(1, words("report.annex.all"), new_page=True, mark=mark)
    some = words("report.all_checks_some", count=len(kept), total=len(situations)) * (len(kept) < len(situations))
    yield Paragraph(f"{words('report.all_checks_intro')} {some}".rstrip(), "lead")
    yield Table(_heading(report), rows, _WIDTHS, role="list")
