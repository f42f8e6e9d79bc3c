"""Draws an exercise: values into a scene, the scene through the solver, and the question from its trace."""

from __future__ import annotations

from functools import cache
from itertools import combinations
from random import Random
from typing import Any

from flanke.documents.language import Lang
from flanke.explain.words.wording import Words
from flanke.solver.design.bound_sides import side_of
from flanke.solver.inference.bounds import bounds_under
from flanke.solver.outcome import PASS
from flanke.training.course import Data, fairness, mistake_text, templates
from flanke.training.exercise import Answer, Diagnosis, Exercise

from .faulty_proofs import plant
from .measures import compare_measures
from .scene import Scene, Unfit
from .sketches import rooms_sketch
from .sought_values import Search
from .working import WorkedAnswer

_TRIES = 400
_CUT = ("south", "north")  # two junctions that every scene has, opposite each other


def draw(topic: str, seed: int | str, words: Words) -> Exercise:
    """The same seed gives the same exercise in either language, and never the lesson's example."""
    random = Random(f"{topic}/{seed}")
    return _drawn(random.choice(templates(topic)), random, words, example(topic, words.lang))


@cache
def example(topic: str, lang: Lang) -> Exercise:
    return _drawn(templates(topic)[0], Random(f"{topic}/example"), Words(lang), None)


def _drawn(template: Data, random: Random, words: Words, shown: Exercise | None) -> Exercise:
    # Chosen before the values, so that a mistake which needs rare values is planted as often as any.
    planted = random.choice(template["mistakes"]) if "proof" in template else ""
    for _ in range(_TRIES):
        try:
            exercise = _Draft(template, random, words).exercise(planted)
        except Unfit:
            continue
        if not (shown and _repeats(exercise, shown)):
            return exercise
    raise AssertionError(f"the exercise {template['id']} cannot be drawn")


def _repeats(exercise: Exercise, shown: Exercise) -> bool:
    is_same_number = isinstance(shown.answer, float) and exercise.agree(
        exercise.answer, shown.answer, leeway=fairness("tolerances_apart")
    )
    return exercise.id == shown.id and (is_same_number or exercise.question == shown.question)


def _value(options: Any, random: Random) -> Any:
    if isinstance(options, list):
        return random.choice(options)
    start, end, step = options["range"]
    return start + step * random.randint(0, round((end - start) / step))


class _Draft:
    def __init__(self, template: Data, random: Random, words: Words) -> None:
        self._template, self._kind, self._words = template, template["kind"], words
        drawn = {name: _value(options, random) for name, options in template["draw"].items()}
        self._search = Search(template, drawn) if self._kind == "specify" else None
        self._scene = self._search.just_passing() if self._search else Scene(template, drawn)
        if abs(self._scene.outcome.number("margin") or 0) > template.get("near", 1000):
            raise Unfit
        self._keys = list(template["mistakes"] if "proof" in template else template.get("options", ()))
        random.shuffle(self._keys)

    def _answer(self, scene: Scene) -> Answer | None:
        step, keys = scene.target, self._keys
        match self._kind:
            case "specify":
                return float(scene.drawn[self._template["seek"]["value"]])
            case "decide":
                return step.value in (True, PASS)
            case "pick":
                return frozenset(keys.index(each.subject.name) for each in step.operands if each.value is True)
            case "choose":
                chosen = scene.outcome.verdict if step.term.id == "verdict" else step.value
                return frozenset([keys.index(chosen)]) if chosen in keys else None
            case "choose_with_reason":
                if not (ruling := step.ruling):
                    options = self._template["options"]
                    return frozenset(place for place, key in enumerate(keys) if options[key]["leads_to"] == step.value)
                deciding = ruling.decision.exclusions or ruling.decision.rules
                return frozenset([keys.index(deciding[0].id)]) if len(deciding) == 1 else None
        return step.value if isinstance(step.value, float) else None

    def exercise(self, planted: str = "") -> Exercise:
        template, words, scene = self._template, self._words, self._scene
        target, answer = scene.target, self._answer(scene)
        # A question is worded either for exact values or for a bound.
        is_bounded = any(map(bounds_under, [target, *scene.shown.values()]))
        if answer is None or is_bounded != template.get("bounded", False):
            raise Unfit
        exercise = Exercise(template["id"], template["topic"], self._kind, "", answer, [], [], target.term.unit)
        exercise.several, exercise.bound = self._kind == "pick", side_of(target)
        fields = scene.fields(words)
        exercise.options = [self._option(key, fields) for key in self._keys]
        working = scene.worked(fields, words)
        hinted = template.get("hinted", len(working) - 1)
        if self._kind == "find_the_mistake":
            fields["proof"] = plant(exercise, scene, self._keys, planted, words)
        elif self._kind == "best_measure":
            hinted = len(working)
            compare_measures(exercise, scene, self._keys, working, words)
        else:
            if self._kind == "specify":
                exercise.unit, exercise.bound = template["seek"]["unit"], template["seek"]["side"]
            elif self._kind == "pick":
                hinted = 1
                self._go_through_options(exercise, working)
            exercise.diagnoses = self._diagnoses(exercise)
        rule = template["rule"][words.lang]
        exercise.question = template["question"][words.lang].format_map(fields)
        exercise.explanation += [rule, *working.lines()]
        nudge = [template["hint"][words.lang]] if "hint" in template else []
        exercise.hints = [*nudge, rule, *working.hints(hinted)]
        if (cut := template.get("sketch", _CUT)) is not False:
            path = scene.subject if scene.subject.kind.id == "path" else None
            exercise.sketch = rooms_sketch(scene.outcome, words, cut=cut, only=path)
        return exercise

    def _option(self, key: str, fields: dict[str, str]) -> str:
        if "options" not in self._template:
            return mistake_text(key, self._words.lang)
        return str(self._template["options"][key][self._words.lang]).format_map(fields)

    def _go_through_options(self, exercise: Exercise, working: WorkedAnswer) -> None:
        steps = {each.subject.name: each for each in self._scene.target.operands}
        for key, option in zip(self._keys, exercise.listed_options(), strict=True):
            working.say(f"{option}: {self._words.of_step(steps[key])}. {working.reasons(steps[key])}")

    def _diagnoses(self, exercise: Exercise) -> list[Diagnosis]:
        """A mistake that leaves the answer exactly as it is does not arise here. Any other must stand apart."""
        found = []
        for name in self._template.get("mistakes", ()):
            wrong = self._search.found_with(name) if self._search else self._answer(self._scene.mistaken(name))
            if wrong is not None and not exercise.agree(wrong, exercise.answer, leeway=0):
                found.append(Diagnosis(name, wrong, mistake_text(name, self._words.lang)))
        pairs = combinations([exercise.answer, *(each.answer for each in found)], 2)
        if isinstance(exercise.answer, float) and (
            not found or any(exercise.agree(*pair, leeway=fairness("tolerances_apart")) for pair in pairs)
        ):
            raise Unfit
        return found
