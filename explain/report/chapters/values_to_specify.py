"""What the products not yet chosen must reach, and what the site must honour."""

from __future__ import annotations

from collections.abc import Iterator

import yaml

from flanke.documents.language import YAML_LOADER
from flanke.explain.design.specification import Data
from flanke.explain.design.specification_forms import margin_text, reservations
from flanke.explain.report.document import Block, Cell, Heading, Name, Number, Paragraph, Table
from flanke.explain.report.proof import Report
from flanke.explain.words.wording import Words
from flanke.kb.terms.model import Source
from flanke.kb.terms.yaml_sections import KB
from flanke.solver.inference.trace import How
from flanke.solver.outcome import Outcome


def specification_blocks(data: Data, words: Words) -> Iterator[Block]:
    yield Heading(1, words("report.specify_and_execute"))
    yield Heading(2, words("require.title"))
    yield Paragraph(f"{data['summary']} {words('require.in_the_proof')}".strip(), "lead")
    marks: dict[str, int] = {}
    rows: list[list[Cell]] = []
    for row in data["required"]:
        own = ", ".join(str(marks.setdefault(remark, len(marks) + 1)) for remark in row["remarks"])
        margin = "–" if row["margin_db"] is None else Number(margin_text(row, words), row["margin_db"])
        place, check = Name(row["where"]), Name(row["governing_title"])
        rows.append([row["product"], place, row["requirement"], check, margin, own])
    if rows:
        heading = [words(f"require.{each}") for each in ("product", "where", "must_reach", "governing")]
        yield Table([*heading, words("table.margin"), words("require.remark")], rows, (0.9, 1, 0, 1.3, 0, 0))
        yield from (Paragraph(f"{mark}) {remark}", "note") for remark, mark in marks.items())
    for title, texts in (*reservations(data, words), (words("require.notes"), data["notes"])):
        yield from [Heading(3, title)] * bool(texts)
        yield from map(Paragraph, texts)


def execution_table(report: Report) -> Table:
    words = report.words
    resting: dict[str, list[Outcome]] = {}  # by the rule or the input that they rest on
    sources: dict[str, Source] = {}
    for outcome in report.solution.outcomes:
        model = report.models.of(outcome)
        rules = {each.rule.id: each.rule.source for each in model.statements}
        sources |= rules
        for name in {*rules, *(step.term.id for step in model.notable if step.how is How.DEFAULT)}:
            resting.setdefault(name, []).append(outcome)
    rows: list[list[Cell]] = []
    for note in yaml.load((KB / "execution.yaml").read_bytes(), YAML_LOADER)["notes"]:
        if names := [name for name in (*note.get("after", ()), *note.get("defaults", ())) if name in resting]:
            text = f"{note[words.lang]} {words.source(sources.get(names[0]))}".rstrip()
            rows.append([text, report.numbers((each for name in names for each in resting[name]), 4)])
    return Table([words("report.execution.note"), words("report.where")], rows, (4.5, 1), words("report.execution"))


def execution_blocks(report: Report) -> Iterator[Block]:
    if report.groups:
        table = execution_table(report)
        yield Heading(2 if report.specification else 1, table.title)
        yield Paragraph(report.words("report.execution.intro"), "lead")
        yield from [table] * bool(table.rows)
