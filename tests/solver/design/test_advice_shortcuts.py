"""What advice does to save work must come to the same as reading the changed project again."""

import pytest

import flanke
from flanke.building.plans.shapes import THICKNESS_SLACK
from flanke.building.project import ProjectFile
from flanke.solver.design.advice import proposals
from flanke.solver.design.advice.altering import is_simple
from flanke.solver.design.advice.changes import applied
from flanke.solver.design.advice.foresight import Foresight
from flanke.solver.design.advice.levers import Levers
from flanke.solver.design.advice.trials import Trials
from flanke.solver.design.reserves import exact_margin
from flanke.solver.solve import Solution
from support import EXAMPLES


def enhanced(example):
    file = ProjectFile(EXAMPLES / f"{example}.yaml")
    document = file.document(None, "enhanced")
    return file, document, Solution(file.build(document))


def trials_on(example, kind):
    file, document, solution = enhanced(example)
    goal = min((each for each in solution.outcomes if each.id.startswith(kind) and each.margin), key=exact_margin)
    return Trials(file, document, solution, [goal], watch=True), Levers(solution, document, [goal]).all()


def margin_read_anew(trials, changes):
    found = trials.run(applied(trials.document, changes))
    return found and exact_margin(found[trials.goals[0]])


@pytest.mark.parametrize(
    ("example", "kind"),
    [
        ("apartment-block", "airborne"),
        ("hotel-floor", "impact"),
        ("terraced-houses-with-attics", "airborne"),
        ("masonry-small-wall", "airborne"),
    ],
)
def test_a_change_on_the_building_equals_that_change_in_the_project(example, kind):
    trials, levers = trials_on(example, kind)
    before = trials.least_margin([])
    changes = [lever.changes[0] for lever in levers if is_simple(lever.changes[0])]
    plans = [[each] for each in changes] + [changes[::2]]
    margins = [trials.least_margin(plan) for plan in plans]
    assert margins == [margin_read_anew(trials, plan) for plan in plans]
    assert any(margin > before for margin in margins if margin)
    assert trials.least_margin([]) == before


@pytest.mark.parametrize(("kind", "is_idle"), [("airborne", True), ("facade", False)])
def test_another_window_is_tried_only_where_it_can_matter(kind, is_idle):
    trials, levers = trials_on("apartment-block", kind)
    window = next(lever.changes[-1] for lever in levers if lever.changes[0].measure.id == "catalog_window")
    assert trials.leaves_the_goals(window) == is_idle
    assert (margin_read_anew(trials, [window]) == margin_read_anew(trials, [])) == is_idle


def advice_with_runs(monkeypatch):
    """Also the solutions of the whole building that it took."""
    file, document, solution = enhanced("apartment-block")
    runs = []

    def counted(building, only=None):
        runs.append((Solution(building, only), only))
        return runs[-1][0]

    monkeypatch.setattr(proposals, "Solution", counted)
    (proposal,) = proposals.advise(file, document, solution, solution.outcomes, lambda: None).proposals
    assert Solution(file.build(proposal.document), share=False).verdict == "pass"
    return proposal, [each for each, only in runs if only is None]


def test_a_proposal_of_several_rounds_takes_one_run_of_the_whole(monkeypatch):
    proposal, runs = advice_with_runs(monkeypatch)
    assert len(proposal.changes) > 2
    assert runs == [proposal.solution]


def test_what_the_rounds_did_not_foresee_makes_them_start_again(monkeypatch):
    """Here they overlook every wall between two flats, and so believe too soon that all is mended."""
    foresee = Foresight.__init__
    monkeypatch.setattr(
        Foresight,
        "__init__",
        lambda self, solution, goals: foresee(self, solution, [each for each in goals if "living" not in each.id]),
    )
    proposal, runs = advice_with_runs(monkeypatch)
    assert runs[0].verdict == "fail"
    assert proposal.solution in runs[1:]


def test_the_footsteps_in_a_lined_room_are_watched():
    _, document, solution = enhanced("apartment-block")
    goal = next(each for each in solution.outcomes if each.id == "airborne/3.living_a/3.living_b")
    changes = (lever.changes[0] for lever in Levers(solution, document, [goal]).all())
    lining = next(each for each in changes if each.subject.name == "3.living_a-living_b/3.living_a")
    watched = Foresight(solution, [goal]).checks_for([lining])
    assert {goal.id, "impact/1.living_a/0.living_a"} <= watched
    assert "impact/1.child_b/0.child_b" not in watched


def test_headroom_ends_where_a_wall_no_longer_fills_its_gap_in_the_plan():
    """The party wall has 2 × 12 mm of plaster and stands in 260 mm. As a flank of this floor, it could be thinner."""
    advice = flanke.advise(EXAMPLES / "apartment-block.yaml", "airborne/1.living_a/2.living_a").to_dict()
    (brick,) = (
        each
        for each in advice["headroom"][0]["inputs"]
        if (each["subject"], each["key"]) == ("party/2", "thickness_mm") and each["last"] < 240
    )
    assert brick["then"] == "undetermined"
    assert brick["last"] == pytest.approx(260 - 24 - 1000 * THICKNESS_SLACK, abs=5)
