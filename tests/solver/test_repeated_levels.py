"""A level that takes over the results of another must be what it would have been by itself."""

import copy
import json

import pytest
import yaml

import flanke
from drawn_buildings import drawn
from flanke.explain.data.serialise import result_data, trace_data
from flanke.explain.reasons.overview import Table
from flanke.explain.words.wording import Words
from flanke.solver.outcome import RepeatedOutcome
from flanke.solver.solve import Solution
from support import ROOT

WORDS = Words("en")
BLOCK, WITH_LIFT = 1, 4
THREE_LEVELS = "part.edges.junction.arms.component" + ".edges.junction.arms.component" * 2 + ".below.height_m"
LOWEST_NEARBY = f"""terms:
  impact:
    lowest_nearby:
      label: {{en: lowest room nearby, de: niedrigster Raum in der Nähe}}
      unit: m
      expression: min({THREE_LEVELS})
      source: {{via: office}}
      examples: [{{{THREE_LEVELS}: [2, 3], result: 2}}]
"""


def tall(seed, levels="0..7"):
    """Two rooms and what lies between them, so that no way leads far."""
    project, _ = drawn(seed)
    storey = project["storeys"]["s0"]
    rooms = {name: room for name, room in storey["rooms"].items() if name in ("r0c1", "r0c2", "r0c3", "r1c2")}
    if project["building"]["kind"] == "terraced":
        storey["units_span_storeys"] = False
        rooms = {name: rooms[name] for name in ("r0c1", "r0c2")}
    else:
        rooms["r1c2"] |= {"x": rooms["r0c3"]["x"]}
        rooms["r0c3"]["use"] = "bedroom"
    rooms["r0c1"]["use"] = "living"
    project["storeys"] = {"usual": storey | {"levels": levels, "rooms": rooms}}
    return project


def with_other_storey(project, levels, change):
    other = project["storeys"]["other"] = copy.deepcopy(project["storeys"]["usual"]) | {"levels": levels}
    other["rooms"]["r0c1"] |= change
    return project


def repeated_levels(project, folder):
    """Holds the two ways equal, and gives the levels that were not solved."""
    (path := folder / "project.yaml").write_text(json.dumps(project, indent=1), encoding="utf-8")
    building = flanke.load(path)._building
    shared, alone = Solution(building), Solution(building, share=False)
    copies = [each for each in shared.outcomes if isinstance(each, RepeatedOutcome)]
    assert not [each for each in copies if "subject" in vars(each)]
    for details in (False, True):
        tables = [
            Table(each, WORDS, 100, details=details, colour=False).text(each.outcomes) for each in (shared, alone)
        ]
        assert tables[0] == tables[1]
    assert result_data(shared, WORDS, trace=False) == result_data(alone, WORDS, trace=False)
    by_id = {each.id: each for each in alone.outcomes}
    for each in copies[::15]:
        assert trace_data(each, WORDS) == trace_data(by_id[each.id], WORDS)
    return sorted({int(each.id.split("/")[1].partition(".")[0]) for each in copies})


@pytest.mark.parametrize(
    ("seed", "change"),
    [
        (1, {"use": "kitchen"}),
        (2, {"unit": "C"}),
        (3, {"height_m": 2.4}),
        (4, {"floor": {"lining": None}}),
        (6, {"floor": {"construction": "base"}}),
        (7, {"walls": {"south": {"construction": "inner"}}}),
    ],
)
def test_a_room_that_differs_in_one_value_keeps_the_levels_near_it_apart(seed, change, tmp_path):
    project = with_other_storey(tall(seed, ["11..18", 20]), 19, change)
    levels = repeated_levels(project, tmp_path)
    assert levels
    assert not {18, 19, 20} & set(levels)


def test_ids_keep_their_order_where_level_10_comes_before_level_9(tmp_path):
    levels = repeated_levels(tall(BLOCK, "4..14"), tmp_path)
    assert levels
    assert not {9, 10} & set(levels)


def test_each_repeated_storey_has_its_copies_also_under_the_ground(tmp_path):
    levels = repeated_levels(with_other_storey(tall(BLOCK, "0..5"), "-6..-1", {"use": "office"}), tmp_path)
    assert min(levels) < 0 < max(levels)
    findings = flanke.check(tmp_path / "project.yaml").to_dict()["findings"]
    assert "unit.nearly_the_same" not in [each["rule"] for each in findings]  # of -1.A and 1.A


def test_a_check_that_the_project_names_is_not_repeated(tmp_path):
    project = tall(BLOCK, "11..19") | {"per_check": {"impact/19.r0c1/18.r0c1": {"limit_db": 30}}}
    assert max(repeated_levels(project, tmp_path)) < 17


@pytest.mark.parametrize("name", ["18.r1c2", "extra"])
def test_nor_is_a_stair_that_one_level_has_to_itself(name, tmp_path):
    stair = {"type": "flight_fixed", "thickness_mm": 160, "room": "18.r1c2", "walls": ["18.r0c3-r1c2"]}
    assert max(repeated_levels(tall(BLOCK, "11..18") | {"stairs": {name: stair}}, tmp_path)) < 17


def test_findings_on_faces_and_junctions_are_those_of_each_level(tmp_path):
    project = tall(BLOCK)
    project["linings"]["board"] = {"type": "bonded", "mass_kg_m2": 10, "stiffness_mn_m3": 100}
    project["storeys"]["usual"]["rooms"]["r0c1"]["walls"] = {"south": {"lining": "board"}}
    project["roles"]["junctions"] = {"stairwell/exterior": {"butt_joint": True}}
    assert repeated_levels(project, tmp_path)
    rules = [each.rule.id for each in flanke.check(project)._solution.findings]
    assert rules.count("advice.stiff_lining") == 8
    assert rules.count("advice.butt_joint") >= 8


def test_the_wall_of_a_lift_shaft_is_the_same_for_all_levels(tmp_path):
    project = tall(WITH_LIFT)
    assert project["storeys"]["usual"]["rooms"]["r0c2"]["use"] == "lift_shaft"
    assert repeated_levels(project, tmp_path)


def test_a_timber_block_keeps_its_statements_and_the_notes_on_them(tmp_path):
    project = yaml.safe_load((ROOT / "examples" / "timber-block.yaml").read_text(encoding="utf-8"))
    (storey,) = (each for each in project["storeys"].values() if ".." in str(each["levels"]))
    storey["levels"] = "0..6"
    assert repeated_levels(project, tmp_path)


def test_a_way_that_runs_through_all_levels_leaves_none_to_repeat(tmp_path):
    project = tall(BLOCK)
    project["storeys"]["usual"]["units_span_storeys"] = True
    assert repeated_levels(project, tmp_path) == []


def office(folder, condition, example, terms=""):
    (folder / "own").mkdir()
    text = f"""
rules:
  - id: office.allowance
    about: impact
    when: [method == massive_below, {condition}]
    then: {{u_prog: 9 dB}}
    overrides: [u_prog.impact]
    because: {{en: We allow more., de: Wir rechnen mehr ein.}}
    source: {{via: office}}
    examples: [{{method: massive_below, {example}, fires: true}}]
{terms}"""
    (folder / "own" / "rules.yaml").write_text(text, encoding="utf-8")
    return {"office": "own"}


def test_an_office_rule_for_one_dwelling_holds_for_that_one(tmp_path):
    terms = """terms:
  building:
    show_flat: {label: {en: show flat, de: Musterwohnung}, from: project, type: text}
"""
    project = tall(BLOCK) | office(
        tmp_path, "first.unit == building.show_flat", "first.unit: A, building.show_flat: A", terms
    )
    project["building"]["show_flat"] = "3.A"
    assert repeated_levels(project, tmp_path) == []
    result = flanke.check(tmp_path / "project.yaml")
    assert [result[f"impact/{level}.r0c1/{level - 1}.r0c1"].u_prog_db for level in (3, 4)] == [9, 3]


def test_an_office_rule_that_looks_further_keeps_more_levels_apart(tmp_path):
    project = with_other_storey(tall(BLOCK, "11..19"), 10, {"height_m": 2.4})
    project |= office(tmp_path, "lowest_nearby < 2.45 m", "lowest_nearby: 2.4", LOWEST_NEARBY)
    assert min(repeated_levels(project, tmp_path)) > 13
    result = flanke.check(tmp_path / "project.yaml")
    assert [result[f"impact/{level}.r0c1/{level - 1}.r0c1"].u_prog_db for level in (13, 14)] == [9, 3]


def test_so_does_an_office_s_note(tmp_path):
    project = with_other_storey(tall(BLOCK, "11..19"), 10, {"height_m": 2.4}) | office(tmp_path, "", "")
    note = """rules:
  - id: office.low_room
    about: impact
    when: [position == below, lowest_nearby < 2.45 m]
    then: {note: caveat}
    because: {en: A low room is near., de: Ein niedriger Raum ist in der Nähe.}
    source: {via: office}
    examples: [{position: below, lowest_nearby: 2.4, fires: true}]
"""
    (tmp_path / "own" / "rules.yaml").write_text(note + LOWEST_NEARBY, encoding="utf-8")
    assert min(repeated_levels(project, tmp_path)) > 13
    checks = {each["id"]: each for each in flanke.check(tmp_path / "project.yaml").to_dict()["checks"]}
    notes = (checks[f"impact/{level}.r0c1/{level - 1}.r0c1"]["notes"] for level in (13, 14))
    assert ["office.low_room" in [note["rule"] for note in each] for each in notes] == [True, False]
