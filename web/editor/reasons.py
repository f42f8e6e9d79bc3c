"""What the panel of a mark shows: the reasons of a check, its paths on the plan, and the fields that bear on it."""

from __future__ import annotations

from collections.abc import Iterator

from flanke.building.sections.per_check import canonical_id
from flanke.documents.faults import fault
from flanke.documents.overlays import Place
from flanke.explain.reasons.why import reasons_for
from flanke.explain.words.layout import capitalised
from flanke.explain.words.wording import RELATIONS, Words
from flanke.kb.terms.logic import Void
from flanke.solver.inference.trace import How, Subject
from flanke.solver.outcome import UNDETERMINED, Outcome

from .forms import Forms
from .messages import DrawnPath, EditorControl, Reasons
from .partial.roles import role_of
from .partial.sheets import Sheet
from .settling import Settling, lacking
from .spots import Spots
from .verdicts import comparison_of, statement_place
from .view import role_place, rounded

_FIGURES = ("requirement", "limit", "method", "judged", "allowance", "margin")
_MOST_PATHS = 8
_ALONG = (0.5, 0.35, 0.65, 0.2, 0.8)  # so that paths across one wall do not hide each other


def outcome_in(sheet: Sheet, check: str) -> Outcome:
    outcomes = sheet.solution.outcomes if sheet.solution else []
    if (outcome := next((each for each in outcomes if each.id == canonical_id(check)), None)) is None:
        raise fault(None, "no_such_place")
    return outcome


def reasons(sheet: Sheet, check: str, words: Words) -> Reasons:
    outcome, labels = outcome_in(sheet, check), sheet.labels(words.lang)
    is_in_doubt = sheet.is_in_doubt(outcome)
    waits = Settling(sheet).waits_for_mending(outcome)
    sections = [(heading, texts) for heading, texts in reasons_for(outcome, words, keys=False) if texts]
    if waits:
        faults = [each.message for each in sheet.faults([*sheet.mended.flaws, *sheet.late_flaws], words.lang)]
        sections = [*sections[: not is_in_doubt], (words("why.result"), [labels.say("reasons.waits"), *faults])]
    return Reasons.model_validate(
        {
            "title": words.title(outcome),
            "verdict": sheet.verdict_of(outcome),
            "verdict_text": words(UNDETERMINED) if is_in_doubt else words.verdict(outcome),
            "comparison": comparison_of(outcome, sheet, words),
            "sections": sections,
            "figures": [] if waits else list(_figures(outcome, words)),
            "controls": _controls(outcome, sheet, words),
            "paths": [] if waits else list(_paths(outcome, sheet, words)),
        }
    )


def _figures(outcome: Outcome, words: Words) -> Iterator[tuple[str, str, str]]:
    is_bounded = outcome.bound or outcome.shortfall is not None
    signs = {"judged": f"{RELATIONS[outcome.choice('bound')]} ", "margin": "≥ "} if is_bounded else {}
    for name in _FIGURES:
        if not isinstance((step := outcome[name]).value, Void):
            yield name, capitalised(words.text(step.term.label)), signs.get(name, "") + words.of_step(step)


def _controls(outcome: Outcome, sheet: Sheet, words: Words) -> list[EditorControl]:
    settling, forms, mended = Settling(sheet), Forms(sheet, words), sheet.mended
    asked = (lacking(each.step, outcome.evaluator) for each in outcome.obstacles)
    needed = [settling.place(step) for step in asked if step and not settling.is_faulty(step)]
    needed += [statement_place(outcome)] * (outcome.verdict == UNDETERMINED)
    given = [
        step for step in outcome.steps if step.how is How.GIVEN and step.subject.kind.id not in ("room", "building")
    ]
    others = [*_builds(outcome, sheet), *(settling.place(step) for step in given if step.term.id != "type")]
    if sheet.is_in_doubt(outcome):
        needed += [each.place for each in mended.flaws if each.key == "role_open"]
    places = [each for each in dict.fromkeys([*needed, *others]) if each and sheet.shape.at(each)]
    return [forms.control(place, needed=place in needed) for place in places]


def _builds(outcome: Outcome, sheet: Sheet) -> Iterator[Place]:
    """Where the separating parts get their construction and screed."""
    building, links = sheet.building, outcome.subject.links
    linked = links.get("part") or links.get("wall") or []
    names = {each.name for each in (linked if isinstance(linked, list) else [linked])}
    for name in names if building and building.levels else ():
        assert building
        component = sheet.components.get(name)
        rooms = (
            [building.origins["room", it].place for it in component.sides if ("room", it) in building.origins]
            if component
            else []
        )
        if component and rooms:
            role = role_place(sheet, str(rooms[0][1]), *role_of(component))
            yield from ((*role, key) for key in ("construction", "lining"))


def _paths(outcome: Outcome, sheet: Sheet, words: Words) -> Iterator[DrawnPath]:
    assert sheet.building
    spots, links = Spots(sheet.building), outcome.subject.links
    if not (spot := spots.of_check(outcome)) or (outcome.verdict == UNDETERMINED and outcome.shortfall is None):
        return
    start, end = spots.of_part(links.get("first")), spots.of_part(links.get("second") or links.get("room"))
    if not (paths := outcome.contributions[:_MOST_PATHS]) and start and end:
        between = links.get("between")
        way = [start, *map(spots.of_part, between if isinstance(between, list) else []), end]
        points = [rounded(each) for each in way if each]
        yield DrawnPath(title=words.title(outcome, short=True), share=1, storey=spot.storey, points=points)
    for rank, path in enumerate(paths):
        subject, along = path.step.subject, _ALONG[rank % len(_ALONG)]
        subject = inner if isinstance(inner := subject.links.get("path"), Subject) else subject
        parts = (subject.links.get(link) for link in ("opening", "junction", "component"))
        through = next((point for part in parts if (point := spots.of_part(part, along))), None)
        outdoors = through and end and (1.4 * through[0] - 0.4 * end[0], 1.4 * through[1] - 0.4 * end[1])
        points = [rounded(each) for each in (start or outdoors or end, through, end) if each]
        yield DrawnPath(title=words.title(path), share=round(path.share, 3), storey=spot.storey, points=points)
