"""The wrong answers that any formula invites."""

from math import log, log10

import pytest

from flanke.building.project import read_project
from flanke.explain.words.wording import Words
from flanke.solver.solve import Solution
from flanke.training.posing.slips import slips
from support import EXAMPLES


def test_the_natural_logarithm_is_taken_for_lg_and_the_formula_stays_as_it_is():
    outcome = Solution(read_project(EXAMPLES / "masonry-floor.yaml")).outcomes[0]
    step = next(each for each in outcome.steps if each.term.id == "bare_level")
    expression, mass = step.term.origin.expression, step.operands[0].value
    wrong = {each[0]: each[1] for each in slips(step, expression, expression.names, Words("en"))}
    assert wrong["natural_logarithm"] == pytest.approx(164 - 35 * log(mass))
    assert expression.evaluate([mass]) == pytest.approx(164 - 35 * log10(mass))
