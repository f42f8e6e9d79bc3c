"""Reads the sections of a project into a building."""

from __future__ import annotations

from contextlib import nullcontext
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import TYPE_CHECKING

from flanke.documents.expecting import bilingual, mapping, one_or_many, word
from flanke.documents.faults import Faults, Location, fault
from flanke.documents.yaml_tree import Fields, Node
from flanke.kb.terms.records import Record
from flanke.rules.engine.rule_base import RuleBase

from .excerpt import LeftOut, without
from .model import UNMODELLED, Building, Room, Service, Stair
from .sections.components import read_components
from .sections.constructions import read_constructions, read_linings
from .sections.context import Context
from .sections.junctions import read_junctions
from .sections.per_check import read_per_check
from .sections.prices import read_prices
from .sections.statements import read_statements

if TYPE_CHECKING:
    from .plans.derive import Plan

_FAULTS_PER_LINE = 2  # one line of a plan stands for many parts


def assemble(
    sections: dict[str, Node],
    rules: RuleBase,
    path: Path,
    at: Location,
    left_out: LeftOut,
    in_full: bool,
    faults: Faults,
) -> Building:
    context = Context(rules, faults)
    building = Building(path.stem, rules, Record("building", "building", at))
    with faults:
        if isinstance(called := sections.get("name"), Fields):
            building.name, building.name_in_german = bilingual(called, "name")
        elif called is not None:
            building.name = word(called, "name")
    if "building" in sections:
        with faults:
            building.settings, _ = context.record(sections["building"], "building", "building")
    context.settings = building.settings

    read_constructions(without(sections, left_out).get("constructions"), context)
    read_linings(sections.get("linings"), context)
    for key in ("roles", "outdoors"):
        context.dependent(sections, key, "storeys")
    plan = _plan(sections, building, left_out, in_full, context) if "storeys" in sections else None
    building.sections = sections = without(sections | _derived(sections, plan) if plan else sections, left_out)
    with plan.stamps.reading() if plan else nullcontext():
        _read_parts(sections, plan, building, context)
    for name, node in context.entries(sections.get("stairs"), "stairs", {}):
        with faults:
            building.stairs.append(_stair(name, node, context))
    for name, node in context.entries(sections.get("services"), "services", {}):
        with faults:
            building.services.append(_service(name, node, context))
    building.statements = read_statements(sections.get("statements"), context)
    if "per_check" in sections:
        with faults:
            read_per_check(sections["per_check"], building, context, path.parent)
    if "prices" in sections:
        with faults:
            building.prices = read_prices(sections["prices"], context)
    building.constructions, building.linings = context.constructions.valid, context.linings.valid
    return building


def _plan(sections: dict[str, Node], building: Building, left_out: LeftOut, in_full: bool, context: Context) -> Plan:
    from .plans.derive import Plan  # only a plan needs the geometry library

    for key in ("rooms", "components", "junctions"):
        context.exclusive(building.name, sections, "storeys", key)
    plan = Plan(sections, left_out, in_full, context)
    building.find_origins, building.levels = cache(plan.origins), dict(plan.levels)
    context.faults.most_per_line = _FAULTS_PER_LINE
    return plan


def _derived(sections: dict[str, Node], plan: Plan) -> dict[str, Node]:
    own = mapping(sections["stairs"], "stairs") if "stairs" in sections else {}
    entries = plan.sections | {"stairs": plan.sections["stairs"] | own}
    return {key: Fields(sections["storeys"].at, named) for key, named in entries.items() if named}


def _read_parts(sections: dict[str, Node], plan: Plan | None, building: Building, context: Context) -> None:
    rooms, components = context.rooms, context.components
    _read_rooms(sections.get("rooms"), context)
    if plan:
        rooms.valid = plan.stamps.rooms(rooms.valid)
    read_components(sections.get("components"), context)
    if plan:
        components.valid = plan.stamps.components(components.valid)
    _check_shared_names(context)
    junctions = read_junctions(sections.get("junctions"), context)
    if plan:
        junctions = plan.stamps.junctions(junctions)
    building.join(rooms.valid, components.valid.values(), junctions.values())


def _read_rooms(section: Node | None, context: Context) -> None:
    for name, node in context.entries(section, "rooms", context.rooms.declared):
        with context.faults:
            if name in UNMODELLED:
                raise fault(node.at, "reserved_name", name=name)
            context.rooms.valid[name] = Room(name, context.record(node, "room", name)[0])


def _check_shared_names(context: Context) -> None:
    sections = (context.constructions.declared, context.linings.declared, context.components.declared)
    for first, second in combinations(sections, 2):
        for name in first.keys() & second.keys():
            earlier, later = sorted((first[name], second[name]))
            context.faults.add(fault(later, "name_taken", name=name, line=earlier.line))


def _stair(name: str, node: Node, context: Context) -> Stair:
    record, fields = context.record(node, "stair", name, "catalog", "room", "walls", "lining")
    for key in ("room", "walls"):
        if key not in fields:
            raise fault(node.at, "missing_key", key=key, name=name)
    room = context.rooms.find(fields["room"], "room")
    walls = [context.components.find(item, "walls") for item in one_or_many(fields["walls"])]
    if not walls:
        raise fault(fields["walls"].at, "empty_list", name="walls")
    for wall in walls:
        if wall.horizontal or room.name not in wall.sides or wall.opposite(room.name) in UNMODELLED:
            raise fault(fields["walls"].at, "stair_wall", wall=wall.name, room=room.name)
    lining = context.defined_or_listed(context.linings, fields["lining"], "lining") if "lining" in fields else None
    return Stair(record, room, walls, lining)


def _service(name: str, node: Node, context: Context) -> Service:
    record, fields = context.record(node, "service", name, "wall", "heard_in")
    wall = context.components.find(fields["wall"], "wall") if "wall" in fields else None
    return Service(record, wall, context.rooms.find(fields["heard_in"], "heard_in") if "heard_in" in fields else None)
