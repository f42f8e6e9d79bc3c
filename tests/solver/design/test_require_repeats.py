"""`require` works on the distinct situations of a building, and speaks of all its checks."""

from functools import partial

import pytest
import yaml

import flanke
from flanke.solver.design.required import probing, specification
from flanke.solver.solve import Solution
from support import example


def tower(levels, south):
    """Two flats of two rooms on each level. Both bedrooms are alike, but each has its own window."""
    project = example("apartment-block")
    typical = project["storeys"]["typical"]
    rooms = {name: room for name, room in typical["rooms"].items() if name.startswith(("living", "bedroom"))}
    project["storeys"] = {"typical": typical | {"levels": f"0..{levels - 1}", "rooms": rooms}}
    project["roles"]["openings"] = {"window": {"mounting": "in_masonry"}}
    project["outdoors"] = {"south": south, "all": 60}
    del project["linings"]["screed"]["stiffness_mn_m3"]
    return flanke.loads(yaml.safe_dump(project, sort_keys=False))


@pytest.mark.parametrize(("south", "part"), [(65, "required"), (79, "unreachable")])
def test_it_comes_to_the_same_as_with_every_check_tried(monkeypatch, south, part):
    shared = flanke.require(tower(7, south)).to_dict()
    monkeypatch.setattr(specification, "Solution", partial(Solution, share=False))
    monkeypatch.setattr(probing._AlikeInOpenValues, "mark", lambda *_: object())
    assert shared[part]
    assert shared == flanke.require(tower(7, south)).to_dict()


def test_more_levels_add_nothing_to_work_out(monkeypatch):
    made, counts = [], []
    outcome = probing.Outcome
    monkeypatch.setattr(probing, "Outcome", lambda *arguments: made.append(None) or outcome(*arguments))
    for levels in (7, 8):
        flanke.require(tower(levels, 65))
        counts.append(len(made))
        made.clear()
    assert counts[0] == counts[1] > 0
