"""What a gesture in the editor does not touch, or the page does not show, is not worked out."""

from functools import partial

import pytest
import yaml
from fastapi.testclient import TestClient

from flanke.solver.inference.evaluator import evaluator_of
from flanke.solver.outcome import RepeatedOutcome
from flanke.solver.solve import Solution
from flanke.web.app import create_app
from flanke.web.editor.partial import sheets
from support import example

ROOMS = ["storeys", "typical", "rooms"]


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1:4109")


@pytest.fixture
def solutions(monkeypatch):
    made = []
    sheets.sheet_of.cache_clear()
    monkeypatch.setattr(sheets, "Solution", lambda building: made.append(Solution(building)) or made[-1])
    return made


def post(client, route, text, **fields):
    return client.post(f"/api/editor/{route}", json={"text": text, **fields}).raise_for_status().json()


def row_of_flats(levels, count=6, **changed):
    """Each flat is one room, of a width of its own, so that no two are alike."""
    project, west, rooms = example("apartment-block"), 0.0, {}
    for number, name in enumerate("abcdef"[:count]):
        window = {"type": "window", "side": "south", "width_m": 2, "height_m": 1.4}
        east = round(west + 4 + number / 10, 2)
        rooms[name] = {"use": "living", "unit": name.upper(), "x": [west, east], "y": [0, 5], "openings": [window]}
        rooms[name] |= changed.get(name, {})
        west = round(east + 0.26, 2)
    project["storeys"] = {"typical": {"levels": f"0..{levels - 1}", "height_m": 2.5, "rooms": rooms}}
    return yaml.safe_dump(project, sort_keys=False)


def test_an_edit_works_out_no_steps_for_checks_far_from_it(client, solutions):
    text = row_of_flats(2)
    post(client, "verdicts", text)
    evaluator_of(solutions[0].building.rules).repeats = None  # as if no other test had run
    post(client, "verdicts", text := text + "\n")
    wider = {"op": "outline", "place": [*ROOMS, "a"], "points": [[-0.3, 0], [4, 0], [4, 5], [-0.3, 5]]}
    text = post(client, "change", text, ops=[wider])["text"]
    post(client, "view", text)
    marks = post(client, "verdicts", text)["marks"]
    before, after = (
        {each.id: each.rooms for each in solution.outcomes if "value" in each.subject.steps}
        for solution in solutions[1:]
    )
    assert {"airborne/0.a/1.a", "airborne/0.e/1.e", "facade/0.f"} <= before.keys()
    assert "airborne/0.a/1.a" in after
    assert all(not rooms.isdisjoint({"0.a", "1.a", "0.b", "1.b"}) for rooms in after.values())
    assert before.keys() <= {check["id"] for mark in marks for check in mark["checks"]}


def test_a_repeated_level_gets_no_subjects_until_its_checks_are_shown(client, solutions):
    marks = post(client, "verdicts", text := row_of_flats(9, 2))["marks"]
    first = {mark["checks"][0]["id"] for mark in marks}
    repeated = [each for each in solutions[0].outcomes if isinstance(each, RepeatedOutcome) and each.id not in first]
    assert repeated
    assert not any("subject" in vars(each) for each in repeated)
    assert all(mark["checks"][0]["title"] and mark["checks"][0]["comparison"] for mark in marks)
    titles = post(client, "titles", text, checks=["facade/4.b", "no/such/check"])
    assert list(titles) == ["facade/4.b"]
    assert "floor 4, flat B" in titles["facade/4.b"]


@pytest.mark.parametrize(
    "changed",
    [
        {},
        {"c": {"x": [8, 12.5]}},  # overlaps its neighbour
        {"b": {"openings": [{"type": "vent", "side": "south"}]}},  # raises a question
    ],
)
def test_marks_and_questions_are_those_of_solving_every_level(client, monkeypatch, changed):
    text = row_of_flats(7, 4, **changed)
    sheets.sheet_of.cache_clear()
    shared = post(client, "verdicts", text)
    sheets.sheet_of.cache_clear()
    monkeypatch.setattr(sheets, "Solution", partial(Solution, share=False))
    assert shared == post(client, "verdicts", text)
    verdicts = {check["verdict"] for mark in shared["marks"] for check in mark["checks"]}
    assert ("undetermined" in verdicts) == bool(changed)
