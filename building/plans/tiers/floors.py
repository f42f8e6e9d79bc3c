"""Chooses the build of the floor of a room, and writes it out."""

from __future__ import annotations

from flanke.building.model import GROUND, OUTSIDE
from flanke.building.plans.builds import common_floor, exposed, same_party, stated
from flanke.building.plans.details import ArmOf
from flanke.building.plans.roles import Build
from flanke.building.plans.shapes import without_slivers
from flanke.building.plans.stacking import Floor, Stack
from flanke.building.plans.storeys import Outline, Storey, about_rooms
from flanke.building.plans.written import Written, lined, text
from flanke.documents.yaml_tree import Derived

from .levels import DrawnLevel

_ARM_OF_FLOOR = {"roof": "roof", "ground": "ground_slab"}


def floor_name(top: str, bottom: str) -> str:
    return f"{top}-{bottom}"


def write_floor(
    floor: Floor,
    stack: Stack,
    upper: DrawnLevel,
    lower: DrawnLevel | None,
    outdoors: dict[str, Build],
    written: Written,
) -> ArmOf | None:
    """None for a terrace on the ground, and inside a shaft."""
    assert floor[0] is not None
    above = upper.storey.rooms[floor[0]]
    below = lower.storey.rooms[floor[1]] if lower and floor[1] is not None else None
    on_ground = below is None and (lower is None or upper.number <= 0)
    if (above.open_air and on_ground) or (above.shaft and below and below.shaft):
        return None
    if below and below.roof:
        slopes = (part for facet, part in below.roof.cut(stack.region(floor)) if not facet.level)
        if any(not without_slivers(part).is_empty for part in slopes):
            raise about_rooms([above, below], "room_over_slope", above=above.name, below=below.name)
    if not (lower and below) or below.open_air:
        role = "ground" if on_ground else "exterior"
    elif above.open_air:
        role = "roof"
    else:
        units = written.unit(upper.number, upper.storey, above), written.unit(lower.number, lower.storey, below)
        role = "inside_dwelling" if same_party(above, below) and units[0] == units[1] else "between_dwellings"
    build, at = _build(role, above, below, upper.storey, outdoors), above.at
    top, bottom = upper.side(floor[0]), lower.side(floor[1]) if lower and below else GROUND if on_ground else OUTSIDE
    fields = stated(build) | {"above": text(at, top), "below": text(at, bottom)}
    fields["area_m2"] = Derived.of(
        at, stack.floors[floor], "derived.floor" if below else "derived.open_floor", role=role
    )
    ceiling = (below.ceiling if below else {}).get("lining", build.get("ceiling"))
    fields |= lined(at, (top, build.get("lining")), (bottom, ceiling))
    name = written.add("components", floor_name(top, bottom), at, fields)
    written.comes_from("face", f"{name}/{top}", *above.place, "floor", "lining")
    if below:
        written.comes_from("face", f"{name}/{bottom}", *below.place, "ceiling", "lining")
    return ArmOf(name, _ARM_OF_FLOOR.get(role, "floor"))


def _build(role: str, above: Outline, below: Outline | None, storey: Storey, outdoors: dict[str, Build]) -> Build:
    # A room may name the construction over it only where that is no other room's floor.
    build = storey.roles.floors.get(role, {}) | (stated(below.ceiling) if below and role == "roof" else {})
    if above.common and not above.open_air:
        build = common_floor(build, role, storey.roles.floors.get("common"), above)
    build |= above.floor
    if "construction" not in stated(build):
        raise about_rooms([above, below] if below else [above], "no_construction", section="floors", role=role)
    if role == "roof" or (role == "exterior" and not (above.open_air or above.side)):
        return exposed(build, outdoors.get("roof" if role == "roof" else "underside", {}))
    return build
