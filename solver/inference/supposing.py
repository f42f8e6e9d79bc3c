"""Works out what would follow if some steps had come out otherwise."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from flanke.documents.faults import Location
from flanke.documents.yaml_tree import Items, Scalar
from flanke.kb.terms.conditions import parse_conditions
from flanke.kb.terms.expressions import Expression
from flanke.kb.terms.logic import Value
from flanke.kb.terms.references import Scope

from .evaluator import Evaluator
from .trace import How, Subject, linked_subjects, new_step

_AT = Location("supposition")


def suppose(
    evaluator: Evaluator,
    roots: list[Subject],
    kinds: Sequence[str],
    when: Sequence[str],
    instead: Mapping[str, str | bool],
) -> None:
    """`instead` gives terms a formula or a value, on each subject of those kinds that meets the conditions.

    All other steps of the subjects that the roots lead to are forgotten, to be worked out from those.
    """
    knowledge, subjects, steps = evaluator.rules.knowledge, linked_subjects(roots), []
    for kind in (knowledge.kinds[name] for name in kinds):
        scope = Scope(knowledge, kind, _AT)
        conditions = parse_conditions(Items(_AT, [Scalar(_AT, each) for each in when]), scope)
        for name, written in instead.items():
            term = kind.terms[name]
            formula = Expression(str(written), scope) if term.type == "number" else None
            for subject in subjects:
                if subject.kind is kind and evaluator.holds(subject, conditions):
                    value: Value = (
                        formula.evaluate([evaluator.follow(subject, each).value for each in formula.references])
                        if formula
                        else written
                    )
                    steps.append(new_step(subject, term, value, How.FOUND))
    for subject in subjects:
        subject.steps = {}
    for step in steps:
        step.subject.steps[step.term.id] = step
