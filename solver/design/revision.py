"""Solves a building again after some of its numbers have changed, keeping every step that cannot depend on them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence

from flanke.building.model import Building
from flanke.documents.overlays import Place
from flanke.kb.terms.model import Term
from flanke.kb.terms.records import Given, Record
from flanke.rules.engine.loader import dependencies
from flanke.rules.engine.rule_base import RuleBase
from flanke.solver.inference.trace import linked_subjects
from flanke.solver.solve import Solution

# Only formulas and rules look at the numbers of these. Those of other parts also shape the graph.
REVISABLE = ("layer", "construction", "lining")


def record_at(place: Place, building: Building) -> Record | None:
    """The layer, construction or lining whose key stands at that place of the document."""
    match place:
        case ("constructions", str(name), "layers", int(position), str()):
            return building.constructions[name].parts["layers"][position] if name in building.constructions else None
        case ("constructions", str(name), str()):
            return building.constructions.get(name)
        case ("linings", str(name), str()):
            return building.linings.get(name)
    return None


def downstream(rules: RuleBase, inputs: Collection[Term]) -> set[Term]:
    users: dict[Term, list[Term]] = defaultdict(list)
    for term in rules.knowledge.terms():
        for needed in dependencies(term, rules.topics):
            users[needed].append(term)
    found, queue = set(inputs), list(inputs)
    while queue:
        fresh = set(users[queue.pop()]) - found
        found |= fresh
        queue += fresh
    return found


def can_revise(rules: RuleBase, term: Term) -> bool:
    """An office's rule might let a number decide which checks arise."""
    shaping = ("required", "exposed", "outdoors")
    return (
        term.kind in REVISABLE
        and term.type == "number"
        and not any(each.id in shaping for each in downstream(rules, [term]))
    )


class Revision:
    """Takes a solution over, and changes it in place. Its notes are not revised; ask for figures and steps only."""

    def __init__(self, solution: Solution, inputs: Sequence[tuple[Record, str]]) -> None:
        self.solution, self._inputs = solution, inputs
        rules = solution.building.rules
        stale = downstream(rules, [rules.knowledge.kinds[record.kind].terms[key] for record, key in inputs])
        self._kept = []
        for subject in linked_subjects(solution.candidates()):
            references = subject.kind.references
            steps = {
                text: step
                for text, step in subject.steps.items()
                if stale.isdisjoint(references[text].needs if text in references else [subject.kind.terms[text]])
            }
            self._kept.append((subject, steps))

    def revise(self, values: Sequence[Given]) -> Solution:
        for (record, key), given in zip(self._inputs, values, strict=True):
            record.values[key] = given
        for subject, steps in self._kept:
            subject.steps = steps.copy()
        self.solution.judge()
        return self.solution
