"""The verdicts of a draft as marks on its plan, and the questions that are still open."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cache

from flanke.building.plans.derive import drawn_levels
from flanke.documents.overlays import Place
from flanke.explain.reasons.overview import comparison, tally
from flanke.explain.words.notes import need
from flanke.explain.words.wording import Words
from flanke.solver.design.originals import original_of
from flanke.solver.outcome import FAIL, PASS, UNDETERMINED, WORST_FIRST, Obstacle, Outcome
from flanke.solver.solve import Solution

from .forms import Forms
from .messages import Mark, MarkedCheck, Question, Verdicts
from .partial.sheets import Sheet
from .settling import Settling, lacking
from .spots import Spot, Spots
from .text.labels import Labels
from .view import rounded

_MOST_QUESTIONS = 100


def comparison_of(outcome: Outcome, sheet: Sheet, words: Words) -> str:
    return "" if sheet.is_in_doubt(outcome) else " ".join(comparison(outcome, words).split())


def verdicts(sheet: Sheet, words: Words) -> Verdicts:
    solution, labels = sheet.solution, sheet.labels(words.lang)
    if solution is None:
        return Verdicts(
            verdict="undetermined", summary=labels.say("summary.nothing"), complete=False, marks=[], questions=[]
        )
    spots, shown = Spots(solution.building), {each: sheet.verdict_of(each) for each in solution.outcomes}
    count = Counter(shown.values())
    if sheet.complete:
        verdict, summary = solution.verdict, tally(solution, words)
    else:
        verdict = FAIL if count[FAIL] else UNDETERMINED
        figures = words("tally.checks", fail=count[FAIL], undetermined=count[UNDETERMINED], passed=count[PASS])
        summary = f"{labels.say('summary.incomplete')} {figures}" if shown else labels.say("summary.nothing")
    return Verdicts.model_validate(
        {
            "verdict": verdict,
            "summary": summary,
            "complete": sheet.complete,
            "marks": _marks(shown, spots, sheet, words),
            "questions": _questions(solution, spots, sheet, words),
            "faults": sheet.faults(sheet.late_flaws, words.lang),
        }
    )


def titles(sheet: Sheet, checks: Collection[str], words: Words) -> dict[str, str]:
    wanted, outcomes = set(checks), sheet.solution.outcomes if sheet.solution else []
    return {each.id: words.title(each) for each in outcomes if each.id in wanted}


def _marks(shown: dict[Outcome, str], spots: Spots, sheet: Sheet, words: Words) -> list[Mark]:
    groups: dict[Spot, list[Outcome]] = {}
    spot_like = cache(lambda original: (spot := spots.of_check(original)) and spot._replace(level=0))
    for outcome in sorted(shown, key=lambda each: WORST_FIRST.index(shown[each])):
        if on_any_level := spot_like(original_of(outcome)):
            groups.setdefault(on_any_level, []).append(outcome)

    def worded(outcome: Outcome) -> MarkedCheck:
        title, compared = words.title(outcome), comparison_of(outcome, sheet, words)
        return MarkedCheck.model_construct(id=outcome.id, verdict=shown[outcome], title=title, comparison=compared)

    return [
        Mark.model_validate(
            (spots.of_check(outcomes[0]) or spot)._asdict()
            | {
                "verdict": shown[outcomes[0]],
                "margin": "" if sheet.is_in_doubt(outcomes[0]) else words.margin(outcomes[0]),
                "checks": [worded(outcomes[0]), *({"id": each.id, "verdict": shown[each]} for each in outcomes[1:])],
            }
        )
        for spot, outcomes in groups.items()
    ]


@dataclass(slots=True)
class _Open:
    obstacle: Obstacle
    outcome: Outcome
    place: Place | None
    checks: set[str] = field(default_factory=set)


def statement_place(outcome: Outcome) -> Place | None:
    """Where the planner's own words can settle a check that no method covers."""
    case = outcome.choice("statement_case") if "statement_case" in outcome.subject.kind.terms else None
    return ("statements", case, "text") if case and not outcome.statement else None


def _questions(solution: Solution, spots: Spots, sheet: Sheet, words: Words) -> list[Question]:
    settling, forms, labels = Settling(sheet), Forms(sheet, words), sheet.labels(words.lang)
    groups: dict[object, _Open] = {}
    known: dict[object, tuple[bool, Place | None]] = {}
    for outcome in (each for each in solution.outcomes if each.verdict == UNDETERMINED):
        # A repeated level lacks what its original does, at the same places of the plan.
        for position, obstacle in enumerate(original_of(outcome).obstacles):
            if (step := obstacle.step) not in known:
                asked = lacking(step, solution.evaluator)
                known[step] = settling.is_faulty(asked or step), settling.place(asked) if asked else None
            is_faulty, place = known[step]
            if not is_faulty and (place or not sheet.is_in_doubt(outcome)):
                place = place or (statement_place(outcome) if step.rules else None)
                # A limit for one check is asked for once, not for each of its like.
                alike = place if place and place[0] != "per_check" else (step.term.key, *step.rules)
                if alike not in groups:
                    groups[alike] = _Open(outcome.obstacles[position], outcome, place)
                groups[alike].checks.add(outcome.id)
    if ("building", "kind") in groups:  # it decides which rooms need a dwelling at all
        groups = {alike: each for alike, each in groups.items() if not (each.place and each.place[-1] == "unit")}
    questions: list[Question] = []
    for obstacle, outcome, place, checks in ((it.obstacle, it.outcome, it.place, it.checks) for it in groups.values()):
        if len(questions) == _MOST_QUESTIONS:
            break
        spot, own = spots.of_check(outcome), spots.of_part(obstacle.step.subject)
        is_general = place is not None and place[0] == "building"
        text = need(obstacle, solution.evaluator, words, keys=False).text
        request = need(obstacle._replace(needed_by=None), solution.evaluator, words, keys=False).text
        text, why = (request, text.removesuffix(request).strip()) if text.endswith(request) else (text, "")
        if place and place[0] == "statements":
            text += " " + words("statement.possible", case=place[1], title=words.of_step(outcome["statement_case"]))
        storey, at = (spot.storey, own or spot.at) if spot and not is_general else (None, None)
        if place and place[0] == "storeys":
            storey, at = str(place[1]), own or sheet.spot(place) or at
        questions.append(
            Question(
                message=text,
                why=why,
                control=forms.control(place, needed=True) if place else None,
                form=list(labels.form_for(place) if place else ("per_check", outcome.id)),
                storey=storey,
                at=at and rounded(at),
                checks=len(checks),
            )
        )
    questions = [
        *_first_questions(solution, groups, sheet, forms, labels),
        *_missing_stair(solution, sheet, forms, labels),
        *sorted(questions, key=lambda each: -each.checks),
    ]
    # The kind of building may make the other questions needless.
    return sorted(questions, key=lambda each: not (each.control and each.control.place == ["building", "kind"]))


def _first_questions(
    solution: Solution, asked: Collection[object], sheet: Sheet, forms: Forms, labels: Labels
) -> Iterator[Question]:
    """What no check asks for, because without it there is none."""
    places: dict[str, Place] = {} if solution.outcomes else {key: ("building", key) for key in ("kind", "level")}
    is_exposed = any(
        each.record.get("outdoor_level_db") or "noise" in each.record.parts for each in sheet.components.values()
    )
    if solution.building.levels and not is_exposed and not sheet.at(("outdoors",)):
        places["outdoors"] = ("outdoors", "all")
    for name, place in places.items():
        if place not in asked and not sheet.at(place):
            control, message = forms.control(place, needed=True), labels.say(f"question.{name}")
            yield Question(message=message, control=control, form=[place[0]], storey=None, at=None, checks=0)


def _missing_stair(solution: Solution, sheet: Sheet, forms: Forms, labels: Labels) -> Iterator[Question]:
    """A stairwell over several levels has a stair, but only one that is drawn is checked."""
    building = solution.building
    stairwells = [
        room.place
        for level in drawn_levels(building).values()
        for room in level.storey.rooms
        if (built := building.rooms.get(f"{level.number}.{room.place[-1]}")) and built.record.get("use") == "stairwell"
    ]
    if len(stairwells) > 1 and not building.stairs and not any(sheet.at((*each, "stair")) for each in stairwells):
        place = stairwells[0]
        yield Question(
            message=labels.say("question.stair", room=place[-1]),
            control=forms.control((*place, "stair", "type"), needed=True),
            form=[*place, "stair"],
            storey=str(place[1]),
            at=sheet.spot(place),
            checks=0,
        )
