"""Reads the junctions of a project."""

from __future__ import annotations

from flanke.building.geometry import arrange_arms
from flanke.building.model import UNMODELLED, Arm, Junction
from flanke.documents.expecting import one_or_many, sequence
from flanke.documents.faults import InputError, fault, nearest
from flanke.documents.yaml_tree import Node, is_null
from flanke.kb.terms.records import has_flag, is_open_air

from .context import Context, name_in


def read_junctions(section: Node | None, context: Context) -> dict[str, Junction]:
    neighbours = {frozenset(component.sides) for component in context.components.valid.values()}
    uses = {name: room.record.get("use") for name, room in context.rooms.valid.items()}
    open_uses = {use for use in set(uses.values()) if is_open_air(context.knowledge, use)}
    open_air = {*UNMODELLED, *(name for name, use in uses.items() if use in open_uses)}
    shafts = {name for name, room in context.rooms.valid.items() if has_flag(context.knowledge, room.record, "shaft")}
    junctions = {}
    for name, node in context.entries(section, "junctions", {}):
        with context.faults:
            junction, arms = _junction(name, node, context)
            arrange_arms(junction, arms.at, neighbours, [open_air, shafts])
            junctions[name] = junction
    return junctions


def _junction(name: str, node: Node, context: Context) -> tuple[Junction, Node]:
    record, fields = context.record(node, "junction", name, "arms", "decoupled", "tested_k")
    for key in ("delta_k_db", "elastic_layer_mn_m3"):
        context.dependent(fields, key, "decoupled")
    for key in ("tested_area_m2", "tested_length_m"):
        context.dependent(fields, key, "tested_lnf_db")
    if record.get("continuous") and record.get("screed_joint"):
        context.exclusive(name, fields, "continuous", "screed_joint")
    length, openings = record.get("length_m"), record.get("openings_m")
    if isinstance(length, float) and isinstance(openings, float) and openings >= length:
        context.faults.add(fault(fields["openings_m"].at, "openings_too_wide", name=name))
    if "arms" not in fields:
        raise fault(node.at, "missing_key", key="arms", name=name)

    junction = Junction(name, record, _arms(name, fields["arms"], context))
    for item in one_or_many(fields.get("decoupled")):
        with context.faults:
            for arm in _named(junction, item, "decoupled"):
                arm.decoupled = True
    for item in one_or_many(fields.get("tested_k")):
        with context.faults:
            _read_test(junction, item, context)
    return junction, fields["arms"]


def _arms(name: str, node: Node, context: Context) -> list[Arm]:
    places = sequence(node, "arms")
    written = [(place, item) for place, item in enumerate(places) if not is_null(item)]
    if len(places) > 4 or len(written) < 2:
        raise fault(node.at, "arm_count", name=name)
    arms: list[Arm] = []
    for place, item in written:
        with context.faults:
            arm = _arm(place, item, context)
            if arm.component and any(other.component is arm.component for other in arms):
                raise fault(item.at, "arm_twice", arm=arm.name, name=name)
            arms.append(arm)
    if len(arms) < len(written):
        raise InputError([])
    return arms


def _arm(place: int, node: Node, context: Context) -> Arm:
    name = name_in(node, "arms")
    if component := context.components.valid.get(name):
        return Arm(name, place, component.construction, component, False, component.sides)
    if name in context.components.declared:
        raise InputError([])  # it is faulty, and has been reported
    if name not in context.constructions.declared and name not in context.rules.catalog:
        known = [*context.components.declared, *context.constructions.declared]
        raise fault(node.at, "unknown_arm", name=name, hint=nearest(name, known))
    return Arm(name, place, context.defined_or_listed(context.constructions, node, "construction"), None)


def _named(junction: Junction, node: Node, key: str) -> list[Arm]:
    name = name_in(node, key)
    if arms := [arm for arm in junction.arms if arm.name == name]:
        return arms
    hint = nearest(name, [arm.name for arm in junction.arms])
    raise fault(node.at, "not_an_arm", arm=name, name=junction.name, hint=hint)


def _read_test(junction: Junction, node: Node, context: Context) -> None:
    record, fields = context.record(node, "tested_k", junction.name, "between")
    if "between" not in fields:
        raise fault(node.at, "missing_key", key="between", name="tested_k")
    written = sequence(fields["between"], "between")
    pair = frozenset(_named(junction, item, "between")[0].name for item in written)
    if len(pair) != 2 or len(written) != 2:
        raise fault(fields["between"].at, "two_arms")
    if pair in junction.tested:
        raise fault(node.at, "duplicate", name=", ".join(sorted(pair)), line=junction.tested[pair].at.line)
    junction.tested[pair] = record
