"""A check that takes over the figures of one that is alike must be what it would have been by itself."""

import copy
import json

import pytest

import flanke
from drawn_buildings import drawn
from flanke.explain.data.serialise import result_data, trace_data
from flanke.explain.reasons.overview import Table
from flanke.explain.words.wording import Words
from flanke.solver.design.reserves import exact_margin, reserve_of
from flanke.solver.solve import Solution
from support import ROOT

WORDS = Words("en")
KEPT = ("r0c0", "r0c1", "r0c2", "r0c3", "r1c2")  # a row of rooms and the stairs
ONE_VALUE = [
    {"use": "kitchen"},
    {"unit": "C"},
    {"height_m": 2.4},
    {"floor": {"lining": None}},
    {"floor": {"construction": "base"}},
    {"walls": {"south": {"construction": "inner"}}},
    {"walls": {"r0c1": {"construction": "party"}}},
    {"walls": {"r0c1": {"construction": "studs"}}},
]


def repeated(seed, change=None):
    """Five storeys from one drawing. A corner room in the middle one may differ."""
    project, _ = drawn(seed)
    storeys = project["storeys"]
    rooms = {name: room for name, room in storeys["s0"]["rooms"].items() if name in KEPT}
    usual = storeys["s0"] | {"levels": [0, 1, 3, 4], "rooms": rooms}
    storeys.pop("basement", None)
    storeys |= {"s0": usual, "s1": copy.deepcopy(usual) | {"levels": 2}}
    storeys["s1"]["rooms"]["r0c0"] |= change or {}
    return project


def building_of(project, folder):
    (path := folder / "project.yaml").write_text(json.dumps(project, indent=1), encoding="utf-8")
    return flanke.load(path)._building


def figures(solution):
    return [
        (each.id, each.verdict, each.value, each.bound, each.shortfall, reserve_of(each), exact_margin(each))
        for each in solution.outcomes
    ]


def untraced(solution):
    return [each for each in solution.outcomes if "verdict" not in each.subject.steps]


def told(solution, ids):
    shown = [each for each in solution.outcomes if each.id in ids]
    table = Table(solution, WORDS, 100, details=False, colour=False).text(shown)
    return table, result_data(solution, WORDS, trace=False, shown=shown), trace_data(shown[0], WORDS)


@pytest.mark.parametrize(("seed", "change"), list(enumerate(ONE_VALUE)))
def test_sharing_changes_no_result_note_or_trace(seed, change, tmp_path):
    Solution(building_of(repeated(seed), tmp_path))  # so that there is a wrong answer to borrow
    building = building_of(repeated(seed, change), tmp_path)
    shared, alone = Solution(building), Solution(building, share=False)
    assert figures(shared) == figures(alone)
    copies = {each.id for each in untraced(shared)[::40]}
    assert copies
    assert not untraced(alone)
    assert told(shared, copies) == told(alone, copies)


def test_after_an_edit_only_the_checks_near_it_are_solved(tmp_path):
    project = repeated(1)
    Solution(building_of(project, tmp_path))
    project["storeys"]["s1"]["rooms"]["r0c0"]["height_m"] = 2.37
    after = Solution(building_of(project, tmp_path))
    solved = {each.id for each in after.outcomes} - {each.id for each in untraced(after)}
    assert "airborne/2.r0c0/3.r0c0" in solved
    assert not [name for name in solved if "c3" in name]


OFFICE = """
rules:
  - id: office.allowance
    about: impact
    when: [method == massive_below, lowest_nearby < 2.45 m]
    then: {u_prog: 9 dB}
    overrides: [u_prog.impact]
    because: {en: We allow more., de: Wir rechnen mehr ein.}
    source: {via: office}
    examples: [{method: massive_below, lowest_nearby: 2.4, fires: true}]
terms:
  impact:
    lowest_nearby:
      label: {en: lowest room nearby, de: niedrigster Raum in der Nähe}
      unit: m
      expression: min(junctions.arms.component.edges.junction.arms.component.below.height_m)
      source: {via: office}
      examples: [{junctions.arms.component.edges.junction.arms.component.below.height_m: [2, 3], result: 2}]
"""


def test_what_an_office_rule_sees_rooms_away_tells_checks_apart(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "rules.yaml").write_text(OFFICE, encoding="utf-8")
    building = building_of(repeated(1, {"height_m": 2.4}) | {"office": "own"}, tmp_path)
    shared = Solution(building)
    allowances = {each.id: each.number("allowance") for each in shared.outcomes}
    assert (allowances["impact/4.r0c0/3.r0c0"], allowances["impact/1.r0c0/0.r0c0"]) == (9, 3)
    assert figures(shared) == figures(Solution(building, share=False))


def test_a_flat_is_like_its_mirror_image():
    solution = Solution(flanke.load(ROOT / "examples" / "apartment-block.yaml")._building)
    by_id = {each.id: each for each in solution.outcomes}
    for check in ("airborne/1.living_{0}/2.living_{0}", "impact/2.child_{0}/1.child_{0}", "facade/1.bedroom_{0}"):
        assert by_id[check.format("b")].is_copy
        assert by_id[check.format("a")].figures() == by_id[check.format("b")].figures()
