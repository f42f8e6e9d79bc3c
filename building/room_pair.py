"""The project of two equal rooms, one over the other or side by side, for those who describe it by answers."""

from __future__ import annotations

from typing import Any, NamedTuple

Data = dict[str, Any]


class Size(NamedTuple):
    width: float  # along the separating wall
    depth: float
    height: float


def _sized(entry: Data, key: str, value: float) -> Data:
    return entry | {key: round(value, 2)} if value else entry


def stacked_rooms(size: Size | None, outer_walls: int, *, screed: bool) -> Data:
    """Uses the constructions `slab`, `outer` and `inner`, and the lining `screed`. Without a size, none is written."""
    width, depth, height = size or (0, 0, 0)
    floor = {"construction": "slab", "above": "upper", "below": "lower"} | (
        {"linings": {"upper": "screed"}} if screed else {}
    )
    components, junctions = {"floor": _sized(floor, "area_m2", width * depth)}, {}
    for number, (side, length) in enumerate(zip(("south", "west", "north", "east"), (width, depth) * 2, strict=True)):
        build, beyond = ("outer", "outside") if number < outer_walls else ("inner", "other")
        for room in ("upper", "lower"):
            components[f"{side}_{room}"] = _sized(
                {"construction": build, "between": [room, beyond]}, "area_m2", length * height
            )
        arms = [f"{side}_upper", "floor", f"{side}_lower", *["slab"] * (build == "inner")]
        junctions[side] = _sized({"arms": arms}, "length_m", length)
    return {"rooms": _rooms(("upper", "lower"), size), "components": components, "junctions": junctions}


def adjoining_rooms(size: Size | None, outer_walls: int, *, screed: bool) -> Data:
    """Uses the construction `party` besides. The storeys above and below are taken to be alike."""
    width, depth, height = size or (0, 0, 0)
    components = {"wall": _sized({"construction": "party", "between": ["left", "right"]}, "area_m2", width * height)}
    junctions = {}
    for number, side in enumerate(("south", "north")):
        build, beyond = ("outer", "outside") if number < outer_walls else ("inner", "other")
        for room in ("left", "right"):
            components[f"{side}_{room}"] = _sized(
                {"construction": build, "between": [room, beyond]}, "area_m2", depth * height
            )
        junctions[side] = _sized({"arms": [f"{side}_left", "wall", f"{side}_right"]}, "length_m", height)
    for room in ("left", "right"):
        floor = {"construction": "slab", "above": room, "below": "other"} | (
            {"linings": {room: "screed"}} if screed else {}
        )
        components[f"floor_{room}"] = _sized(floor, "area_m2", width * depth)
        components[f"ceiling_{room}"] = _sized(
            {"construction": "slab", "above": "other", "below": room}, "area_m2", width * depth
        )
    for part in ("floor", "ceiling"):
        junctions[part] = _sized({"arms": [f"{part}_left", "wall", f"{part}_right", "party"]}, "length_m", width)
    return {"rooms": _rooms(("left", "right"), size), "components": components, "junctions": junctions}


def _rooms(names: tuple[str, str], size: Size | None) -> Data:
    measures = {"area_m2": round(size.width * size.depth, 2), "height_m": size.height} if size else {}
    return {name: {"unit": unit, **measures} for name, unit in zip(names, "AB", strict=True)}
