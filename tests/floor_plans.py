"""Small plans for tests."""

from support import SCREED, example, massive


def room(x, y, unit="A", use="living", **more):
    return {"use": use, "x": list(x), "y": list(y), **({"unit": unit} if unit else {}), **more}


def plan(*storeys, base=None, walls=None):
    """Storeys from level 0 up, each given by its rooms. `base` is an example whose constructions are used."""
    builds = {"slab": massive(480), "outer": massive(280), "party": massive(480), "inner": massive(200)}
    project = {"format": 1, "building": {"kind": "apartments", "level": "minimum"}, "constructions": builds}
    project["linings"] = {"screed": dict(SCREED)}
    if base:
        project = {key: example(base)[key] for key in project}
    floor = {"construction": "slab", "lining": "screed"}
    exterior, party, inner = walls or ("outer", "party", "inner")
    project["roles"] = {
        "walls": {"exterior": exterior, "between_dwellings": party, "stairwell": party, "inside_dwelling": inner},
        "floors": {"between_dwellings": floor, "ground": floor, "exterior": floor, "roof": "slab"},
    }
    project["storeys"] = {
        f"s{level}": {"levels": level, "height_m": 2.5, "rooms": rooms} for level, rooms in enumerate(storeys)
    }
    return project


def two_flats(gap=0.25):
    return {"a": room((0, 4), (0, 5)), "b": room((4 + gap, 8 + gap), (0, 5), "B")}
