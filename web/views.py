"""Results and reasons in the shapes that the page shows."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

from flanke import Project, compare
from flanke._arguments import Level
from flanke.documents.faults import fault, nearest
from flanke.explain.design.changed_checks import worth_comparing
from flanke.explain.design.comparison import margin_cell
from flanke.explain.design.differences import changed_keys, differences, differences_text
from flanke.explain.design.reserves import numbered_title
from flanke.explain.design.specification import count_waiting
from flanke.explain.pictures.path_graph import path_graph
from flanke.explain.reasons.overview import about, comparison, tally
from flanke.explain.reasons.why import reasons_for
from flanke.explain.reasons.working import Working
from flanke.explain.words.figures import figure
from flanke.explain.words.layout import WIDTH, capitalised
from flanke.explain.words.notes import said
from flanke.explain.words.unused import in_brief, unused_inputs
from flanke.explain.words.wording import RELATIONS, Words
from flanke.kb.terms.logic import Void
from flanke.solver.design.originals import original_of
from flanke.solver.outcome import UNDETERMINED, Outcome
from flanke.solver.solve import Solution

from .controls import controls
from .messages import Explanation, Grid, Results, Row, Steps
from .workspace import Opened

_FIGURES = ("verdict", "requirement", "limit", "method", "judged", "allowance", "margin")
_MOST_FINDINGS, _MOST_COMPARED = 30, 8


def _briefly(text: str, solution: Solution) -> str:
    """Without the folder of the project, which the page has no use for."""
    file = solution.building.settings.at.file
    return text.replace(file, Path(file).name)


def _rows(solution: Solution, words: Words) -> list[Row]:
    leading = {outcome.id for outcome in solution.leading}

    @cache
    def on_any_level(outcome: Outcome) -> dict[str, Any]:
        return {
            "verdict": outcome.verdict,
            "verdict_text": words.verdict(outcome),
            "about": about(outcome, words),
            "comparison": " ".join(comparison(outcome, words).split()),
            "margin": words.margin(outcome) or "–",
        }

    return [
        Row.model_construct(
            id=each.id,
            number=solution.numbers[each.id],
            title=words.title(each),
            governs=each.id in leading,
            **on_any_level(original_of(each)),
        )
        for each in solution.outcomes
    ]


def results(opened: Opened, before: Opened | None, stamp: str | None, words: Words) -> Results:
    solution = opened.solution
    plans, changes = {}, ""
    if solution.building.levels:
        from flanke.explain.pictures.plan_drawing import storey_drawings

        plans = {str(number): svg for number, svg in storey_drawings(solution, words).items()}
    if before:
        shown = worth_comparing(before.solution, [solution])
        found = differences(before.solution, solution, shown, words)
        changes = "\n".join(differences_text(list(changed_keys(before.document, opened.document)), found, words, WIDTH))
    rows = _rows(solution, words)
    findings = {
        note.rule: f"{words(f'note.{note.kind}')}: {note.text}"
        for note in reversed(said(solution.findings, solution.evaluator, words))
    }
    return Results.model_validate(
        {
            "name": words.project_name(solution.building),
            "verdict": solution.verdict,
            "summary": tally(solution, words),
            "rows": rows,
            "plans": plans,
            "storeys": {level: words.titles(solution.building).rooms.storey(int(level)) for level in plans},
            "findings": list(findings.values())[:_MOST_FINDINGS],
            "unused": [_briefly(text, solution) for text in in_brief(unused_inputs(solution, words), words)],
            "variants": list(opened.file.variants),
            "differences": changes,
            "waiting": count_waiting(solution, solution.outcomes),
            "stamp": stamp,
        }
    )


def explanation(outcome: Outcome, opened: Opened, words: Words) -> Explanation:
    sections = [
        (heading, [_briefly(text, opened.solution) for text in texts])
        for heading, texts in reasons_for(outcome, words)
        if texts
    ]
    steps = {name: outcome[name] for name in _FIGURES}
    # With a bound, the true result lies on its good side, and so the true margin is greater.
    bounded = outcome.bound or outcome.shortfall is not None
    signs = {"judged": f"{RELATIONS[outcome.choice('bound')]} ", "margin": "≥ "} if bounded else {}
    figures = [
        (name, capitalised(words.text(step.term.label)), signs.get(name, "") + words.of_step(step))
        for name, step in steps.items()
        if not isinstance(step.value, Void) or step.blockers
    ]
    paths = [
        (path.name, figure(path.step, words), round(path.share, 3))
        for path in outcome.contributions
        if outcome.verdict != UNDETERMINED
    ]
    methods = {
        name: words.text(label)
        for name, label in outcome["method"].term.choices.items()
        if name != outcome.choice("method")
    }
    return Explanation.model_validate(
        {
            "title": words.numbered(outcome, opened.solution),
            "verdict": outcome.verdict,
            "verdict_text": words.verdict(outcome),
            "comparison": comparison(outcome, words),
            "sections": sections,
            "figures": figures,
            "paths": paths,
            "path_titles": {path.name: words.title(path) for path in outcome.contributions},
            "methods": methods,
            "controls": controls(outcome, opened, words),
            "graph": path_graph(outcome, words),
        }
    )


def steps(outcome: Outcome, solution: Solution, root: str, way: list[int], words: Words) -> Steps:
    roots = {name: outcome[name] for name in _FIGURES} | {path.name: path.step for path in outcome.contributions}
    if root not in roots:
        raise fault(None, "unknown_symbol", name=root, hint=nearest(root, roots))
    working = Working(outcome.evaluator, words, WIDTH)
    node = working.unfold([roots[root]])
    for turn in way:
        if not 0 <= turn < len(node.children):
            raise fault(None, "bad_request", name="way")
        node = working.unfold(*node.children[turn])
    children = [working.unfold(*each) for each in node.children]
    heads = [(_briefly(each.head, solution), bool(each.lines or each.children)) for each in children]
    return Steps(head=_briefly(node.head, solution), lines=node.lines, children=heads)


def compared(project: Project, level: Level | None, words: Words) -> Grid:
    data = compare(project, level=level).to_dict(lang=words.lang)
    shown, levels = data["checks"][:_MOST_COMPARED], project._building.rules.knowledge.choices["level"]
    titles = [numbered_title(each, words) for each in data["titles"][:_MOST_COMPARED]]
    rows, texts = [[words("compare.variant"), words("table.verdict"), words("compare.level"), *titles]], []
    for row in data["variants"]:
        margins = {each["id"]: margin_cell(each, words) for each in row["checks"]}
        met = row["level_met"]
        level_met = words.text(levels[met]) if met in levels else words("none") if met else "?"
        rows.append(
            [
                row["name"] or words("compare.base"),
                words(row["verdict"]),
                level_met,
                *(margins.get(each, "–") for each in shown),
            ]
        )
        if row["name"]:
            texts.append("\n".join([row["name"], *differences_text(row["changes"], row["differences"], words, WIDTH)]))
    return Grid(rows=rows, text="\n\n".join(texts))
