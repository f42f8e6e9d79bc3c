"""Reads how the walls, floors, openings and junctions of each role are built."""

from __future__ import annotations

from typing import NamedTuple

from flanke.building.sections.context import Context
from flanke.building.sections.spellings import keyed, twice, words_for
from flanke.documents.expecting import mapping, one_or_many, word
from flanke.documents.faults import fault
from flanke.documents.language import folded
from flanke.documents.overlays import Place
from flanke.documents.yaml_tree import Fields, Items, Node, Scalar, is_null
from flanke.kb.terms.records import known_fields

from .shapes import SIDES

WALL_ROLES = ("exterior", "ground", "between_dwellings", "inside_dwelling", "stairwell", "common")
STANDS_IN_FOR = {"common": "stairwell"}  # where a plan gives no wall for a role
FLOOR_ROLES = ("between_dwellings", "inside_dwelling", "common", "ground", "roof", "exterior")
# What a junction's key and details may call its arms.
ARM_ROLES = (*WALL_ROLES, "floor", "roof", "ground_slab")
OWN_KEYS = {
    "walls": ("construction", "lining", "outer_lining"),
    "floors": ("construction", "lining", "covering", "ceiling"),
    "ceiling": ("construction", "lining"),
}
Build = dict[str, Node]  # a null stands for "not this, whatever the role says"


class Detail(NamedTuple):
    node: Node
    fields: dict[str, Node]
    place: Place


class Roles(NamedTuple):
    walls: dict[str, Build]
    floors: dict[str, Build]
    openings: dict[str, Node]
    junctions: dict[frozenset[str], Detail]


NO_ROLES = Roles({}, {}, {}, {})


def read_build(node: Node, name: str, kind: str, context: Context) -> Build:
    """A construction's name, or a mapping that may also hold the value keys of a component."""
    if isinstance(node, Scalar):
        return {"construction": node}
    keys = [*OWN_KEYS[kind], "noise", *(key for key in context.kinds["component"].inputs if key != "area_m2")]
    removed = {folded(key): value for key, value in mapping(node, name).items() if is_null(value)}
    return removed | known_fields(node, name, keys, context.faults)


def read_roles(node: Node | None, inherited: Roles, place: Place, context: Context) -> Roles:
    """A storey's roles add to the project's, key by key."""
    sections = known_fields(node, "roles", Roles._fields, context.faults) if node else {}
    roles = Roles(dict(inherited.walls), dict(inherited.floors), dict(inherited.openings), dict(inherited.junctions))
    for kind, names, builds in (("walls", WALL_ROLES, roles.walls), ("floors", FLOOR_ROLES, roles.floors)):
        for role, written in (
            known_fields(sections[kind], kind, names, context.faults) if kind in sections else {}
        ).items():
            builds[role] = builds.get(role, {}) | read_build(written, role, kind, context)
    if "openings" in sections:
        types = context.kinds["opening"].inputs["type"].choices
        roles.openings.update(known_fields(sections["openings"], "openings", types, context.faults))
    details = mapping(sections["junctions"], "junctions") if "junctions" in sections else {}
    typed: dict[frozenset[str], str] = {}
    for key, written in details.items():
        meeting = frozenset(_arm_role(role, written) for role in key.split("/"))
        if (first := typed.setdefault(meeting, key)) != key:
            raise twice(key, written, first, details[first])
        keys = [
            key
            for key in context.kinds["junction"].inputs
            if key not in ("length_m", "openings_m", "offset_m", "skew_deg", "stud_wall_m")
        ]
        fields = known_fields(written, key, [*keys, "decoupled", "tested_k"], context.faults)
        roles.junctions[meeting] = Detail(written, _with_proper_arms(fields), (*place, "junctions", key))
    return roles


def _arm_role(typed: str, node: Node) -> str:
    known = words_for("arm_role")
    if (role := known.find(typed)) is None:
        raise fault(node.at, "unknown_key", key=typed, name="junctions", hint=known.hint(typed))
    return role


def _with_proper_arms(fields: dict[str, Node]) -> dict[str, Node]:
    def arms(node: Node) -> Node:
        known = words_for("arm_role", "arm_height")
        roles = [known.read(word(each, "junctions"), "junctions", each.at) for each in one_or_many(node)]
        return Items(node.at, [Scalar(node.at, role) for role in roles])

    def test(node: Node) -> Node:
        keys = keyed(mapping(node, "tested_k"))
        return Fields(node.at, keys | {"between": arms(keys["between"])} if "between" in keys else keys)

    proper = dict(fields)
    if node := fields.get("decoupled"):
        proper["decoupled"] = arms(node)
    if node := fields.get("tested_k"):
        proper["tested_k"] = Items(node.at, [test(each) for each in one_or_many(node)])
    return proper


def read_outdoors(node: Node | None, context: Context) -> dict[str, Build]:
    """For each side, the keys that its outer parts get."""
    sides = (*SIDES, "roof", "underside")
    written = (
        {}
        if node is None
        else known_fields(node, "outdoors", [*sides, "all"], context.faults)
        if isinstance(node, Fields)
        else {"all": node}
    )
    levels = ((side, written.get(side, written.get("all"))) for side in sides)
    return {
        side: {"outdoor_level_db" if isinstance(level, Scalar) else "noise": level} for side, level in levels if level
    }
