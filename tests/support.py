"""Small projects for tests to change, and the arithmetic to check them by hand."""

import json
import tempfile
from math import log10 as lg
from pathlib import Path

import yaml

import flanke

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
SCREED = {"type": "floating_screed", "mass_kg_m2": 120, "material": "cement_screed", "stiffness_mn_m3": 20}
SCREED_GAIN = 13 * lg(120) - 14.2 * lg(20) + 20.8
SIDES = ("north", "east", "south", "west")


def example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


def solve(project, **options):
    """Checks a project given as data or as the text of its file."""
    text = project if isinstance(project, str) else json.dumps(project, indent=1, ensure_ascii=False)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "project.yaml"
        path.write_text(text, encoding="utf-8")
        return flanke.check(path, **options)


def written(project, folder):
    path = folder / "project.yaml"
    text = project if isinstance(project, str) else yaml.safe_dump(project, sort_keys=False, allow_unicode=True)
    path.write_text(text, encoding="utf-8")
    return path


def traced(check, term, subject=None):
    """The one value that a term has in a check's trace."""
    steps = [step for step in check.trace() if step["term"] == term and step["type"] not in ("list", "no_link")]
    (value,) = {step["value"] for step in steps if subject in (None, step["subject"])}
    return value


def paths(check):
    return {path["name"]: path["value_db"] for path in check.to_dict()["paths"]}


def notes(check):
    return " ".join(note["message"] for note in check.to_dict()["notes"])


def note_rules(check):
    return {note["rule"] for note in check.to_dict()["notes"]}


def missing(check):
    """The one thing that leaves a check undetermined."""
    assert (check.verdict, check.value_db, check.margin_db) == ("undetermined", None, None)
    (need,) = check.to_dict()["missing"]
    return need


def one_line(text):
    return " ".join(text.split())


def massive(mass, **more):
    return {"type": "massive", "mass_kg_m2": mass, **more}


def mass_law(mass):
    return 30.9 * lg(mass) - 22.2


def bare_floor(mass):
    return 164 - 35 * lg(mass)


def reduction_sum(*values):
    return -10 * lg(sum(10 ** (-value / 10) for value in values))


def level_sum(*values):
    return 10 * lg(sum(10 ** (value / 10) for value in values))


def _project(constructions, rooms):
    return {
        "format": 1,
        "building": {"kind": "apartments", "level": "minimum"},
        "constructions": constructions,
        "linings": {"screed": dict(SCREED)},
        "rooms": {name: {"use": "living", "unit": unit} for name, unit in zip(rooms, "AB", strict=True)},
        "components": {},
        "junctions": {},
    }


def stacked(slab=None, wall=None):
    """Two rooms of 4 × 4 × 2.5 m, one above the other. Each of the four junctions is a cross."""
    project = _project({"slab": slab or massive(480), "wall": wall or massive(240)}, ("lower", "upper"))
    floor = {"construction": "slab", "above": "upper", "below": "lower", "area_m2": 16}
    if project["constructions"]["slab"].get("type") == "massive":
        floor["linings"] = {"upper": "screed"}
    project["components"]["floor"] = floor
    for side in SIDES:
        for room in ("upper", "lower"):
            project["components"][f"{side}_{room}"] = {
                "construction": "wall",
                "between": [room, "other"],
                "area_m2": 10,
            }
        project["junctions"][side] = {"length_m": 4, "arms": [f"{side}_upper", "floor", f"{side}_lower", "slab"]}
    return project


def side_by_side(party=None, wall=None, slab=None):
    """Two rooms behind a wall of 5 × 2.5 m, with T junctions at the walls and crosses at the floors."""
    constructions = {"party": party or massive(480), "flank": wall or massive(240), "slab": slab or massive(480)}
    project = _project(constructions, ("left", "right"))
    components = project["components"]
    components["wall"] = {"construction": "party", "between": ["left", "right"], "area_m2": 12.5}
    for room in ("left", "right"):
        components[f"outer_{room}"] = {"construction": "flank", "between": [room, "outside"], "area_m2": 10}
        components[f"inner_{room}"] = {"construction": "flank", "between": [room, "other"], "area_m2": 10}
        components[f"ceiling_{room}"] = {"construction": "slab", "above": "other", "below": room, "area_m2": 20}
        components[f"floor_{room}"] = {"construction": "slab", "above": room, "below": "other", "area_m2": 20}
        if constructions["slab"].get("type") == "massive":
            components[f"floor_{room}"]["linings"] = {room: "screed"}
    for name, length in (("outer", 2.5), ("inner", 2.5), ("ceiling", 5), ("floor", 5)):
        arms = [f"{name}_left", "wall", f"{name}_right", *(["party"] if length == 5 else [])]
        project["junctions"][name] = {"length_m": length, "arms": arms}
    return project


def diagonal():
    """Two rooms that share one edge of 4 m, on different storeys."""
    project = _project({"slab": massive(480), "wall": massive(240)}, ("lower", "upper"))
    project["components"] = {
        "floor": {
            "construction": "slab",
            "above": "upper",
            "below": "other",
            "area_m2": 16,
            "linings": {"upper": "screed"},
        },
        "wall_upper": {"construction": "wall", "between": ["upper", "other"], "area_m2": 10},
        "ceiling": {"construction": "slab", "above": "other", "below": "lower", "area_m2": 16},
        "wall_lower": {"construction": "wall", "between": ["lower", "other"], "area_m2": 10},
    }
    project["junctions"]["edge"] = {"length_m": 4, "arms": ["floor", "wall_upper", "ceiling", "wall_lower"]}
    return project


def timber(lnw=44, **floor):
    slab = {
        "type": "timber_floor",
        "lnw_db": lnw,
        "rw_db": 70,
        "ceiling": "resilient_single",
        "screed": "wet_on_mineral_wool",
    }
    return stacked(slab | floor, {"type": "timber_wall", "sheathing": "gypsum_on_wood_panel", "dnfw_db": 67})


def terraced(leaf=240, gap=30, separation="complete"):
    project = side_by_side(
        {"type": "double_leaf", "leaves": ["leaf", "leaf"], "gap_mm": gap, "gap_fill": "mineral_wool_wth"}
    )
    project["building"]["kind"] = "terraced"
    project["constructions"]["leaf"] = massive(leaf)
    project["components"]["wall"]["separation"] = separation
    return project


def line_with(project, component, room, lining, name="lining"):
    project["linings"][name] = lining
    project["components"][component].setdefault("linings", {})[room] = name
    return project
