"""A building whose repeated tiers are stamped equals the one that is written out and read in full."""

from copy import deepcopy
from dataclasses import fields

import pytest
import yaml

from drawn_buildings import drawn
from flanke.building.model import Arm, Component, Junction, Room, Service, Stair
from flanke.building.plans.leftovers import leftovers
from flanke.building.project import ProjectFile
from flanke.documents.faults import Faults, InputError
from flanke.documents.yaml_tree import parse_document
from flanke.kb.terms.records import Record
from floor_plans import plan, room, two_flats
from support import EXAMPLES, example

FILE = ProjectFile(EXAMPLES / "four-flats.yaml")
STACKINGS = [
    ("-3..-1", "0..2"),
    ("-2..1", "2..4"),
    ("8..10", "11..12"),
    ([-2, 0, 2, 4], [-1, 1, 3]),
    ([0, 1, 4, 5], "2..3"),
]


def plain(thing, top=False):
    """As data that compares by value. A node of the graph that another refers to is known by its name."""
    if isinstance(thing, Room | Component | Junction) and not top:
        return thing.name
    if isinstance(thing, Room | Component | Junction | Arm | Record | Stair | Service):
        return [plain(getattr(thing, each.name)) for each in fields(thing)]
    if isinstance(thing, dict):
        return [(sorted(key) if isinstance(key, frozenset) else key, plain(each)) for key, each in thing.items()]
    return [plain(each) for each in thing] if isinstance(thing, list) else thing


def described(building):
    graph = building.graph
    assert all(arm.component in graph for each in building.every(Junction) for arm in each.arms)
    return {
        "nodes": [plain(each, top=True) for each in graph],
        "edges": [(one.name, other.name, plain(data)) for one in graph for other, data in graph[one].items()],
        "rest": plain([building.rooms, building.stairs, building.services, building.constructions, building.linings]),
        "origins": list(building.origins.items()),
        "levels": [
            (it.number, it.rooms, [*it.walls.values()], [*it.upstands.values()]) for it in building.levels.values()
        ],
        "leftovers": leftovers(building.sections),
    }


def built(project, **options):
    document = parse_document(yaml.safe_dump(project, sort_keys=False), "plan.yaml", Faults())
    try:
        return FILE.build(document, **options)
    except InputError as error:
        return error.messages()


def assert_same(project):
    """Gives the messages of a project that is faulty."""
    stamped, full = built(project), built(project, in_full=True)
    if isinstance(full, list):
        assert stamped == full
        return full
    assert len(stamped.sections["components"].fields) < len(full.sections["components"].fields)
    assert described(stamped) == described(full)
    return None


def varied(seed):
    """A drawn building with its two storeys repeated, and with some of what makes single levels special."""
    project, random = drawn(seed)
    project["storeys"].pop("basement", None)
    lower, upper = storeys = list(project["storeys"].values())
    lower["levels"], upper["levels"] = STACKINGS[seed % len(STACKINGS)]
    project["roles"]["floors"]["exterior"] = {"construction": "slab", "ceiling": None}
    project["outdoors"] = {"all": 60, "south": [{"type": "road", "day_db": 62, "night_db": 55}]}
    lower["in_ground"] = random.random() < 0.3
    for storey in storeys:
        if random.random() < 0.4:
            storey["units_span_storeys"] = random.random() < 0.5
        storey["rooms"]["r0c0"]["openings"] = [{"type": "window", "side": "south", "area_m2": 2, "rw_db": 35}] * 2
        if random.random() < 0.4:
            storey["rooms"]["r1c0"] = {key: storey["rooms"]["r1c0"][key] for key in "xy"} | {"use": "other"}
        if random.random() < 0.4:
            storey["rooms"]["r0c1"]["height_m"] = 2.8
        if random.random() < 0.4:
            storey["rooms"]["balcony"] = room((0, 3), (-2, -0.3), use="balcony")
    if random.random() < 0.5:  # what juts out has a floor in the open, or a roof
        random.choice(storeys)["rooms"]["bay"] = room((-3, -0.2), (0, 3), roof_terrace=False)
        if "bay" in lower["rooms"] and seed % len(STACKINGS) == 3:
            lower["rooms"]["bay"]["roof_terrace"] = True
    if random.random() < 0.5:
        tested = {"between": ["upper", "lower"], "k_db": 12}
        project["roles"]["junctions"] = {"exterior/floor": {"decoupled": "lower", "tested_k": [tested]}}
    return project


@pytest.mark.parametrize("seed", range(15))
def test_drawn_buildings(seed):
    assert assert_same(varied(seed)) is None


@pytest.mark.parametrize("name", ["apartment-block", "block-over-garage-and-shop", "hotel-floor", "timber-block"])
def test_examples(name):
    assert assert_same(example(name)) is None


def tower(rooms, levels="0..11"):
    project = plan(rooms)
    project["storeys"]["s0"]["levels"] = levels
    return project


def test_an_attic_whose_roof_comes_down_to_the_floor():
    project = tower(two_flats(), "0..3")
    roof = {"ridge": "east_west", "pitch_deg": 45, "knee_wall_m": 0}
    project["storeys"]["attic"] = {"levels": 4, "height_m": 2.5, "rooms": two_flats(), "roof": roof}
    assert assert_same(project) is None


def test_names_that_get_a_count_on_some_levels_only():
    # The wall between `1` and `2.1` and the floor under `1` ask for the same name on level 3 alone.
    rooms = {
        "1": room((0, 4), (0, 5)),
        "2.1": room((4.25, 8), (0, 5), "B"),
        "x": room((0, 4), (5.25, 8), None, "other"),
    }
    project = tower(rooms, "0..4")
    assert assert_same(project) is None
    assert {"3.1-2.1", "3.1-2.1.2", "4.1-2.1", "other-other.4"} <= {it.name for it in built(project).every(Component)}


def test_the_project_may_refer_to_a_repeat_and_replace_one_stair():
    project = tower(two_flats() | {"b": room((4.25, 7), (0, 5), None, "stairwell", stair={"type": "flight_detached"})})
    project["stairs"] = {"0.b": {"type": "flight_detached", "thickness_mm": 200, "room": "0.b", "walls": "7.a-b"}}
    assert "7.a-b" in assert_same(project)[0]
    project["stairs"]["0.b"]["walls"] = "0.a-b"
    assert assert_same(project) is None
    assert [stair.record.get("thickness_mm") for stair in built(project).stairs] == [200] + [None] * 11


def test_a_fault_is_reported_for_the_repeats_too():
    window = {"type": "window", "side": "south", "area_m2": 30, "rw_db": 35}
    first, second = assert_same(tower(two_flats() | {"a": room((0, 4), (0, 5), openings=[window])}))
    assert "0.a-south" in first and "1.a-south" in second


def test_a_name_that_is_too_long_on_the_upper_levels_only():
    project = tower({"a" * 55: room((0, 4), (0, 5)), "b" * 56: room((4.25, 8), (0, 5), "B")}, "0..9")
    assert assert_same(project) is None
    longer = deepcopy(project)
    longer["storeys"]["s0"]["levels"] = "97..101"
    assert "120" in assert_same(longer)[0]


def test_a_construction_that_is_called_like_a_repeat():
    project = tower(two_flats())
    project["constructions"]["5.a-b"] = project["constructions"]["slab"]
    assert "5.a-b" in assert_same(project)[0]
