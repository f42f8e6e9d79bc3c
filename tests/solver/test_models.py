"""What is told of a check from its model's trace must be what its own trace would tell."""

import copy
import json

import pytest

import flanke
from drawn_buildings import drawn
from flanke.explain.data.serialise import result_data
from flanke.explain.reasons.overview import Table
from flanke.explain.words.wording import Words
from flanke.solver import models
from flanke.solver.solve import Solution
from flanke.solver.unused import unused_values
from support import massive

WINDOW = {"type": "window", "side": "south", "width_m": 2, "height_m": 2.2}


@pytest.fixture(autouse=True)
def compare_even_few(monkeypatch):
    monkeypatch.setattr(models, "FEW_COPIES", 0)


def row(levels="0..2"):
    """Flats of one room side by side, of which those in the middle are alike."""
    project, _ = drawn(1)
    project["constructions"] |= {"inner": massive(200), "party": massive(480), "twin": massive(480)}
    project["roles"]["openings"] = {"window": {"catalog": "window_35"}}
    project["outdoors"] = {"all": 60}
    rooms = {
        name: {"use": "living", "unit": name, "x": [4.2 * n, 4.2 * n + 4], "y": [0, 5], "openings": [dict(WINDOW)]}
        for n, name in enumerate("abcdef")
    }
    project["storeys"] = {"usual": {"levels": levels, "height_m": 2.5, "rooms": rooms}}
    return json.loads(json.dumps(project), parse_float=lambda text: round(float(text), 3))


def room(project, name):
    return project["storeys"]["usual"]["rooms"][name]


def solutions(project, folder):
    (path := folder / "project.yaml").write_text(json.dumps(project, indent=1), encoding="utf-8")
    building = flanke.load(path)._building
    return Solution(building), Solution(building, share=False)


def told_alike(project, folder):
    shared, alone = solutions(project, folder)
    texts = [Table(it, Words("de"), 100, details=False, colour=False).text(it.outcomes) for it in (shared, alone)]
    assert texts[0] == texts[1]
    data = result_data(shared, Words("en"), trace=False)
    assert data == result_data(alone, Words("en"), trace=False)
    assert untraced(shared)
    return data


def untraced(solution):
    return [each for each in solution.outcomes if each.is_copy and "verdict" not in each.subject.steps]


def checks_saying(data, text):
    return {check["id"] for check in data["checks"] if text in json.dumps(check)}


def test_paths_and_notes_name_the_parts_of_each_check_and_level(tmp_path):
    data = told_alike(row("0..6"), tmp_path)
    assert checks_saying(data, "(floor 3, flat D)\\u201d has 4.4") == {"facade/3.d"}


def test_two_constructions_of_equal_values_are_each_named(tmp_path):
    project = row()
    room(project, "d")["walls"] = {"e": {"construction": "twin"}}
    assert checks_saying(told_alike(project, tmp_path), "480 kg/m\\u00b2 (2)")


def test_each_check_asks_for_the_values_of_its_own_parts(tmp_path):
    project = row("0..6")
    del project["roles"]["openings"], project["linings"]["screed"]["stiffness_mn_m3"]
    missing = {check["id"]: check["missing"] for check in told_alike(project, tmp_path)["checks"]}
    assert "(floor 3, flat D)" in missing["facade/3.d"][0]["message"]
    assert [need["key"] for need in missing["impact/4.d/3.d"]] == ["stiffness_mn_m3"]


def test_a_value_from_an_import_is_told_apart_from_an_equal_one(tmp_path):
    project = row()
    room(project, "d")["inferred"] = {"use": "living"}
    noted = checks_saying(told_alike(project, tmp_path), "Inferred from the model")
    assert "airborne/1.d/2.d" in noted
    assert "airborne/1.c/2.c" not in noted


OFFICE = """
terms:
  room:
    shelves_m: {label: {en: shelves, de: Regale}, from: project, unit: m, range: [0, 50]}
rules:
  - id: office.shelves
    about: impact
    when: [method == massive_below, given(second.shelves_m), second.shelves_m > 2 m]
    then: {note: caveat}
    because: {en: "Shelves of {second.shelves_m} may rattle.", de: "Regale von {second.shelves_m} können klappern."}
    source: {via: office}
    examples: [{method: massive_below, second.shelves_m: 3, fires: true}]
"""


def test_what_only_a_remark_reads_tells_checks_apart_and_is_used(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "rules.yaml").write_text(OFFICE, encoding="utf-8")
    project = row() | {"office": "own"}
    for name, length in {"b": 1, "c": 1, "d": 3, "e": 4}.items():
        room(project, name)["shelves_m"] = length
    data = told_alike(project, tmp_path)
    assert checks_saying(data, "Shelves of 3 m") == {"impact/1.d/0.d", "impact/2.d/1.d"}
    assert "shelves_m" not in {each["key"] for each in data["unused"]}


def test_an_unused_value_is_found_without_tracing_the_copies(tmp_path):
    project = row()
    project["storeys"]["top"] = copy.deepcopy(project["storeys"]["usual"]) | {"levels": 3}
    project["storeys"]["top"]["rooms"]["f"] |= {"use": "bathroom", "volume_m3": 50}
    for name in "abcdef":
        room(project, name)["volume_m3"] = 50
    shared, alone = solutions(project, tmp_path)
    found = unused_values(shared)
    assert found == unused_values(alone)
    assert [each.owner.name for each in found if each.term and each.term.id == "volume_m3"] == ["3.f"]
    assert len(untraced(shared)) > 2 / 3 * sum(each.is_copy for each in shared.outcomes)


def test_no_two_checks_share_a_list_or_mapping(tmp_path):
    checks = result_data(solutions(row(), tmp_path)[0], Words("en"), trace=False)["checks"]
    lists = [value for check in checks for value in check.values() if isinstance(value, list | dict)]
    lists += [each for value in lists for each in value if isinstance(each, dict)]
    assert len(set(map(id, lists))) == len(lists)
