"""Reads the walls, floors and roofs of a project."""

from __future__ import annotations

import math
from collections import Counter

from flanke.building.model import GROUND, UNMODELLED, Component
from flanke.documents.expecting import mapping, sequence
from flanke.documents.faults import InputError, fault, nearest
from flanke.documents.overlays import plain_name
from flanke.documents.yaml_tree import Node, is_null
from flanke.kb.terms.records import Record, read_parts
from flanke.kb.words.synonyms import meaning

from .context import Context
from .spellings import keyed

_STRUCTURE = ("construction", "between", "above", "below", "linings", "covering", "openings", "noise")
_WALLS_ONLY, _FLOORS_ONLY = ("timber_wall", "double_leaf"), ("timber_floor",)
_ON_FLOORS, _ON_THE_OUTSIDE = ("floating_screed", "soft_covering"), ("external_insulation", "veneer")


def read_components(section: Node | None, context: Context) -> None:
    for name, node in context.entries(section, "components", context.components.declared):
        with context.faults:
            context.components.valid[name] = _component(name, node, context)


def _component(name: str, node: Node, context: Context) -> Component:
    record, fields = context.record(node, "component", name, *_STRUCTURE)
    faults = context.faults
    construction = sides = None
    with faults:
        if "construction" not in fields:
            raise fault(node.at, "missing_key", key="construction", name=name)
        construction = context.defined_or_listed(context.constructions, fields["construction"], "construction")
    with faults:
        sides = _sides(name, node, fields, context)
    if "openings" in fields:
        with faults:
            _read_openings(record, fields["openings"], context)
    if "noise" in fields:
        with faults:
            record.parts["noise"] = read_parts(fields["noise"], "noise", context.kinds["noise_source"], name, faults)
    context.exclusive(name, fields, "outdoor_level_db", "noise")
    if construction is None or sides is None:
        raise InputError([])

    component = Component(name, record, construction, sides, horizontal="between" not in fields)
    if construction.get("type") in (_WALLS_ONLY if component.horizontal else _FLOORS_ONLY):
        message = "not_a_wall" if component.horizontal else "not_a_floor"
        faults.add(fault(node.at, message, name=name, construction=construction.name))
    exposed = fields.get("outdoor_level_db") or fields.get("noise")
    if exposed and (GROUND in sides or set(sides) <= set(UNMODELLED)):
        faults.add(fault(exposed.at, "not_an_outer_part", name=name))
    if "linings" in fields or "covering" in fields:
        with faults:
            _read_linings(component, fields, context)
    return component


def _sides(name: str, node: Node, fields: dict[str, Node], context: Context) -> tuple[str, str]:
    keys = [key for key in ("between", "above", "below") if key in fields]
    written = sequence(fields["between"], "between") if keys == ["between"] else [fields[key] for key in keys]
    if keys not in (["between"], ["above", "below"]) or len(written) != 2:
        raise fault(node.at, "sides_needed", name=name)
    sides = []
    for side in written:
        with context.faults:
            sides.append(context.side(side, keys[0], UNMODELLED))
    if len(sides) != 2:
        raise InputError([])
    if sides[0] == sides[1] and sides[0] not in UNMODELLED:
        raise fault(node.at, "same_sides", name=name, side=sides[0])
    return sides[0], sides[1]


def _read_openings(record: Record, node: Node, context: Context) -> None:
    openings = record.parts["openings"] = []
    seen: Counter[object] = Counter()
    for item in sequence(node, "openings"):
        with context.faults:
            opening, fields = context.record(item, "opening", record.name, "catalog")
            context.exclusive(record.name, fields, "rw_db", "dnew_db")
            context.exclusive(record.name, fields, "rw_db", "length_m")
            seen[kind := opening.get("type")] += 1
            opening.name = f"{record.name}/{kind}{seen[kind] if seen[kind] > 1 else ''}"
            openings.append(opening)
    total = round(math.fsum(area for each in openings if isinstance(area := each.get("area_m2"), float)), 6)
    if isinstance(area := record.get("area_m2"), float) and total > area:
        raise fault(node.at, "openings_too_large", name=record.name, openings=total, area=area)


def _read_linings(component: Component, fields: dict[str, Node], context: Context) -> None:
    def side_named(written: str) -> str:
        name = plain_name(written)
        return name if name in context.rooms.declared else meaning("side", name) or name

    for side, node in keyed(mapping(fields["linings"], "linings") if "linings" in fields else {}, side_named).items():
        with context.faults:
            if side not in component.sides:
                raise fault(node.at, "not_a_side", side=side, name=component.name, hint=nearest(side, component.sides))
            if not is_null(node):
                _attach(component, side, context.defined_or_listed(context.linings, node, "lining"), node)
    if node_of_covering := fields.get("covering"):
        covering = context.defined_or_listed(context.linings, node_of_covering, "lining")
        if covering.get("type") != "soft_covering":
            raise fault(node_of_covering.at, "not_a_covering", lining=covering.name)
        if component.covering:
            raise fault(node_of_covering.at, "either_key", name=component.name, first="linings", second="covering")
        _attach(component, component.sides[0], covering, node_of_covering)


def _attach(component: Component, side: str, lining: Record, node: Node) -> None:
    kind = lining.get("type")
    if kind in _ON_FLOORS and not component.is_floor_of(side):
        raise fault(node.at, "only_on_floors", lining=lining.name)
    if kind in _ON_THE_OUTSIDE and side not in UNMODELLED and component.opposite(side) in UNMODELLED:
        raise fault(node.at, "only_outside", lining=lining.name)
    if kind == "soft_covering":
        component.covering = lining
    else:
        component.linings[side] = lining
