"""A short proof with one typical mistake planted in it."""

from __future__ import annotations

from collections.abc import Sequence

from flanke.explain.words.wording import Words
from flanke.training.course import fairness
from flanke.training.exercise import Diagnosis, Exercise

from .scene import Scene, Unfit
from .working import stated


def _proof(scene: Scene, words: Words) -> list[str]:
    """Results only, as their working would show at once where something was replaced."""
    return [stated(scene.step(each), words) for each in scene.template["proof"]]


def _first_difference(one: list[str], other: list[str]) -> int | None:
    return next((place for place, pair in enumerate(zip(one, other, strict=True)) if pair[0] != pair[1]), None)


def plant(exercise: Exercise, scene: Scene, mistakes: Sequence[str], planted: str, words: Words) -> str:
    """The proof, one numbered line to a step. Only the planted mistake leads to it."""
    faulty = scene.mistaken(planted)
    margins = [each.outcome.number("margin") for each in (scene, faulty)]
    if margins[0] is None or margins[1] is None or abs(margins[0] - margins[1]) < fairness("least_planted_change_db"):
        raise Unfit
    right, shown = _proof(scene, words), _proof(faulty, words)
    if (start := _first_difference(right, shown)) is None:
        raise Unfit
    exercise.answer, exercise.unit, exercise.planted = frozenset([mistakes.index(planted)]), "", planted
    for place, name in enumerate(mistakes):
        if name == planted:
            continue
        other = _proof(scene.mistaken(name), words)
        if other == shown:
            raise Unfit
        own = _first_difference(right, other)
        text = (
            words("train.fault.does_not_arise")
            if own is None or other[own] == shown[own]
            else words("train.fault.would_read", number=own + 1, line=other[own])
        )
        exercise.diagnoses.append(Diagnosis(name, frozenset([place]), text))
    exercise.explanation += [
        exercise.options[mistakes.index(planted)],
        words("train.fault.begins", number=start + 1, line=right[start]),
    ]
    return "\n".join(f"({number}) {line}" for number, line in enumerate(shown, 1))
