"""The title page with the verdict on the whole, and the chapter on task and basis."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from flanke.explain.report.document import (
    Block,
    Cell,
    Heading,
    Name,
    Paragraph,
    Table,
)
from flanke.explain.report.proof import Report
from flanke.explain.words.layout import capitalised
from flanke.explain.words.without_check import LEFT_OUT

_KINDS = ("airborne", "door", "impact", "stair_check", "facade")
_PROJECT_DATA = ("project_number", "address", "client", "author", "kind", "level")


def project_name(report: Report) -> str:
    name, variant = report.words.project_name(report.building), report.building.variant
    return name if variant is None else report.words("table.variant", name=name, variant=variant)


def project_data(report: Report) -> Table:
    words, building = report.words, report.building
    terms, level = building.rules.knowledge.kinds["building"].terms, str(building.settings.get("level"))
    rows: list[list[Cell]] = [
        [capitalised(words.text(terms[key].label)), Name(words.value(value, terms[key]))]
        for key in _PROJECT_DATA
        if (value := building.settings.get(key))
    ]
    if office := report.letterhead.office_name:
        rows.append([capitalised(words.text(terms["office_name"].label)), Name(office)])
    editions = (
        "1989"
        if building.settings.get("edition") == "din_1989"
        else "vdi"
        if level.startswith("vdi")
        else "enhanced"
        if level == "enhanced"
        else "minimum"
    )
    rows += [
        [words("report.editions"), words(f"report.editions.{editions}")],
        [
            words("report.program"),
            words("report.versions", version=report.version, knowledge=building.rules.fingerprint),
        ],
        [words("report.date"), report.day.strftime("%d.%m.%Y") if words.lang == "de" else report.day.isoformat()],
    ]
    return Table((), rows, (0, 1), words("report.project"))


def overall(report: Report) -> Paragraph:
    words, solution = report.words, report.solution
    if not solution.outcomes:
        return Paragraph(words("table.nothing"), "undetermined", words("report.overall.undetermined"))
    count = Counter("stated" if each.stated else each.verdict for each in solution.outcomes)
    kinds = [kind for kind in ("fail", "undetermined", "pass", "stated") if count[kind]]
    counted = ", ".join(words(f"report.tally.{kind}", count=count[kind]) for kind in kinds)
    text = words("report.tally", total=len(solution.outcomes), counted=counted)
    if left_out := len(report.without_check[LEFT_OUT]):
        text += f" {words('report.tally.left_out', count=left_out)}"
    verdict = "stated" if count["stated"] and solution.verdict == "pass" else solution.verdict
    return Paragraph(text, solution.verdict, words(f"report.overall.{verdict}"))


def front_blocks(report: Report) -> Iterator[Block]:
    yield project_data(report)
    yield overall(report)
    yield Paragraph(report.words("report.front.short" if report.letterhead.short else "report.front.full"), "note")
    yield Paragraph(report.words("report.signature"), "signature")


def task_blocks(report: Report) -> Iterator[Block]:
    words, building, outcomes = report.words, report.building, report.solution.outcomes
    yield Heading(1, words("report.task"), new_page=not report.letterhead.short and len(report.set_out) < 12)
    if outcomes:
        kinds = {each.kind.id for each in outcomes}
        sounds = [words(f"report.task.{kind}") for kind in _KINDS if kind in kinds]
        storeys = report.titles.rooms.storeys(building.levels)
        extent = words(
            "report.task.plan" if storeys else "report.task.rooms", rooms=len(building.rooms), storeys=storeys
        )
        yield Paragraph(f"{words('report.task.text', sounds=', '.join(sounds))} {extent}")
    yield Paragraph(words("report.basis"))
    if methods := {each.choice("method"): each for each in outcomes if each.choice("method")}:
        named = (
            f"{words.of_step(step)} {words.source(step.rules[-1].source) if step.rules else ''}".rstrip()
            for step in (it["method"] for it in sorted(methods.values(), key=lambda it: _KINDS.index(it.kind.id)))
        )
        yield Paragraph(f"{'; '.join(named)}.", label=words("report.methods"))
        yield Paragraph(words("report.reading"))
