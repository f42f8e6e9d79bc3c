"""Which of several measures gains most."""

from __future__ import annotations

from collections.abc import Sequence

from flanke.explain.words.layout import capitalised
from flanke.explain.words.wording import Words
from flanke.solver.inference.bounds import bounds_under
from flanke.training.course import fairness
from flanke.training.exercise import Diagnosis, Exercise

from .scene import Scene, Unfit
from .working import WorkedAnswer


def compare_measures(
    exercise: Exercise, scene: Scene, keys: Sequence[str], working: WorkedAnswer, words: Words
) -> None:
    before, sign = scene.target, 1 if scene.outcome.choice("bound") == "at_least" else -1
    steps = [scene.changed(scene.template["options"][key]["with"]).target for key in keys]
    after = [step.value for step in steps if isinstance(step.value, float) and not bounds_under(step)]
    assert isinstance(before.value, float)
    gains = [sign * (each - before.value) for each in after]
    if len(gains) < len(steps) or max(gains) - sorted(gains)[-2] < fairness("least_lead_db"):
        raise Unfit
    best, quantity = gains.index(max(gains)), words.of_step(scene.outcome["quantity"])
    exercise.answer, exercise.unit = frozenset([best]), ""
    for place, (option, step, gain) in enumerate(zip(exercise.options, steps, gains, strict=True)):
        figures = {"option": capitalised(option), "gain": words.number(gain, 1)}
        working.say(words("train.leads_to", quantity=quantity, value=words.of_step(step), **figures))
        if place != best:
            exercise.diagnoses.append(Diagnosis("weaker_measure", frozenset([place]), words("train.gains", **figures)))
