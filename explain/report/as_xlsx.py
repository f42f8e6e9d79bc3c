"""Writes a proof as a workbook. Unlike the document, it lists every check by itself."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from flanke.explain.data import sheets
from flanke.explain.design.specification_forms import specification_sheets
from flanke.explain.words.layout import capitalised
from flanke.explain.words.notes import needs, why_no_check
from flanke.explain.words.requirements import requirement_title
from flanke.explain.words.without_check import LEFT_OUT
from flanke.solver.outcome import UNDETERMINED, Outcome

from .cells import margin_cell, sign_of, value_cell, verdict_cell
from .chapters.constructions import cards_of, element_table, joint_table
from .chapters.front import overall, project_data, project_name
from .chapters.requirements import requirement_table
from .chapters.reservations import Reservations
from .chapters.results import lines_of, part_of, subject_of
from .chapters.sources import source_table
from .chapters.statements import statement_table
from .chapters.values_to_specify import execution_table
from .document import Cell, Number, Table
from .proof import Report
from .workbook import Sheet, workbook_bytes

_MANY_CHECKS = 2000  # beyond which one check gives the paths for all that come out alike


def _cell(value: sheets.Cell) -> Cell:
    return "" if value is None else value if isinstance(value, str) else Number(str(value), value)


def _sheet(table: Table, report: Report) -> Sheet:
    """A heading among the rows becomes a first column, by which they can be filtered."""
    heading = [each.replace("u_prog", "uprog") for each in table.heading]
    if all(len(row) == len(heading) for row in table.rows):
        return Sheet(table.title, heading, table.rows)
    rows: list[Sequence[Cell]] = []
    band: Cell = ""
    for row in table.rows:
        if len(row) < len(heading):
            band = row[0]
        else:
            rows.append([band, *row])
    return Sheet(table.title, [report.words("report.kind"), *heading], rows)


def _check_heading(report: Report) -> list[str]:
    words = report.words
    named = [words(f"report.{each}") for each in ("number", "kind", "check")]
    figures = (words("report.value"), "uprog", words("report.limit"), words("report.margin"))
    return [
        *named,
        words("why.requirement"),
        words("report.quantity"),
        *(f"{it} (dB)" for it in figures),
        words("report.verdict"),
    ]


def _check_row(each: Outcome, report: Report) -> list[Cell]:
    words = report.words
    return [
        _cell(report.number(each)),
        words(f"report.part.{part_of(each, report)}"),
        subject_of(each, report),
        capitalised(requirement_title(each, words)),
        words.choice(each, "quantity"),
        value_cell(each, words),
        _cell(each.number("allowance")),
        _cell(each.number("limit")),
        margin_cell(each, words),
        verdict_cell(each, words),
    ]


def _results(report: Report, reservations: Reservations) -> Iterator[Sheet]:
    words, heading = report.words, _check_heading(report)
    lines = sorted((line for group in report.groups for line in lines_of(group)), key=lambda it: report.number(it[0]))
    rows = [[*_check_row(line[0], report), report.constructions(line[0]), _cell(len(line))] for line in lines]
    yield Sheet(words("report.results"), [*heading, words("report.separating"), words("report.count")], rows)
    outcomes = sorted(report.solution.outcomes, key=report.number)
    rows = []
    for each in outcomes:
        method = words.of_step(each["method"]) if each.choice("method") else ""
        notes = [*(need.text for need in needs(each, words, keys=False)), reservations.marks_of(each)]
        rows.append(
            [
                *_check_row(each, report),
                words("measured") if each.is_measured else method,
                " ".join(notes).strip(),
                each.id,
            ]
        )
    more = (words("why.method"), words("report.reservations"), words("report.id"))
    yield Sheet(words("report.all_checks"), [*heading, *more], rows, printed=len(heading))
    if len(outcomes) > _MANY_CHECKS:
        outcomes = sorted((situation[0] for group in report.groups for situation in group), key=report.number)
    rows = [
        [
            _cell(report.number(each)),
            title,
            capitalised(words.title(path)),
            Number(f"{sign_of(path.step)}{value:.1f}", round(value, 1)),
            _cell(round(100 * path.share, 1)),
        ]
        for each in outcomes
        if each.verdict != UNDETERMINED
        for title in [words.title(each, short=True)]
        for path in each.contributions
        if isinstance(value := path.step.value, float)
    ]
    named = [words(f"report.{each}") for each in ("number", "check", "path")]
    yield Sheet(words("report.paths"), [*named, f"{words('report.value')} (dB)", f"{words('report.share')} (%)"], rows)


def as_xlsx(report: Report) -> bytes:
    words, solution, verdict, reservations = report.words, report.solution, overall(report), Reservations(report)
    front = [*project_data(report).rows, [words("why.result"), f"{verdict.label} {verdict.text}"]]
    front.append([words("report.task"), words("report.basis")])
    results, *lists = _results(report, reservations)
    built = [[card.title, "\n".join(card.lines), "\n".join(card.facts)] for card in cards_of(report)]
    specified = specification_sheets(report.specification, words) if report.specification else {}
    reserved = reservations.tables(most_spans=12)
    skipped = [
        [
            words(f"report.without.{ground}"),
            words.title(step.subject),
            why_no_check(step, solution.evaluator, words, keys=False),
        ]
        for ground, steps in report.without_check.items()
        if ground == LEFT_OUT or len(solution.outcomes) <= _MANY_CHECKS
        for step in steps
    ]
    book = [
        Sheet(words("report.project"), [words("report.title"), project_name(report)], front, filtered=False),
        _sheet(requirement_table(report), report),
        Sheet(words("report.constructions"), [words(f"report.{each}") for each in ("name", "made", "source")], built),
        _sheet(element_table(report), report),
        _sheet(joint_table(report), report),
        results,
        _sheet(statement_table(report), report),
        *(
            Sheet(title, [str(each) for each in heading], [[*map(_cell, row)] for row in rows])
            for title, (heading, *rows) in specified.items()
        ),
        *(_sheet(table, report) for table in (execution_table(report), *reserved)),
        *lists,
        Sheet(words("report.without"), [words(f"report.{each}") for each in ("kind", "case", "what")], skipped),
    ]
    book.append(
        Sheet(words("report.sources"), [words("report.number"), words("report.source")], source_table(report).rows)
    )
    return workbook_bytes([each for each in book if each.rows], project_name(report))
