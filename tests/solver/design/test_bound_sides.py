"""The side of a figure that rests on the end of the mass law, under a screed whose gain falls as the slab improves."""

import pytest

from flanke.explain.report.cells import number_cell
from flanke.explain.words.wording import Words
from flanke.solver.design.bound_sides import side_of
from support import massive, solve

ROOMS = {
    "a": {"use": "living", "unit": "A", "x": [0, 5], "y": [0, 4]},
    "b": {"use": "living", "unit": "B", "x": [5.25, 10], "y": [0, 4]},
}
CELLARS = {name: {"use": "cellar", "x": room["x"], "y": room["y"]} for name, room in ROOMS.items()}
SCREED = {"type": "floating_screed", "material": "cement_screed", "thickness_mm": 60, "stiffness_mn_m3": 20}


@pytest.fixture(scope="module")
def wall():
    project = {
        "format": 1,
        "building": {"kind": "apartments", "level": "minimum", "checks": ["airborne"]},
        "constructions": {"slab": massive(750), "wall": massive(480)},
        "linings": {"screed": SCREED},
        "roles": {
            "walls": dict.fromkeys(("exterior", "between_dwellings", "common"), "wall"),
            "floors": {
                "between_dwellings": {"construction": "slab", "lining": "screed"},
                "ground": "wall",
                "roof": "wall",
            },
        },
        "storeys": {
            "cellar": {"levels": -1, "height_m": 2.5, "rooms": CELLARS},
            "ground": {"levels": 0, "height_m": 2.5, "rooms": ROOMS},
        },
    }
    return solve(project)["airborne/0.a/0.b"]._outcome


# With 1 dB more for the slab, ΔRw = 74.4 − 20 lg f0 − Rw / 2 loses 0.5 dB.
# Ff: 1 − (0.5 + 0.5 / 2) = +0.25 dB. Fd and Df: 1 / 2 − 0.5 = 0.
@pytest.mark.parametrize(("role", "side", "sign"), [("Ff", "at_least", "≥"), ("Fd", None, ""), ("Df", None, "")])
def test_a_path_along_the_slab_has_the_side_of_both_effects_together(wall, role, side, sign):
    (path,) = (each.step for each in wall.contributions if each.name.endswith(f"foot/{role}"))
    assert side_of(path) == side
    assert number_cell(path, Words("en")).text.rstrip(" .0123456789") == sign


def test_the_result_has_the_side_of_its_check(wall):
    assert side_of(wall["value"]) == side_of(wall["standardized_value"]) == wall.bound == "at_least"
