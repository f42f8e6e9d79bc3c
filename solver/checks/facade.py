"""The subjects of a room's facade check."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from flanke.building.model import GROUND, OUTSIDE, Arm, Component, Junction, Room
from flanke.solver.inference.trace import Subject
from flanke.solver.parts.later import later
from flanke.solver.parts.subjects import Parts

from .paths import path_subject, role_of


def facade_id(room: Room) -> str:
    return f"facade/{room.name}"


def facade_check(room: Room, parts: Parts) -> Subject | None:
    def faces_open_air(component: Component) -> bool:
        beyond = parts.side(side := component.opposite(room.name))
        if side == OUTSIDE or parts.holds(parts.component(component), "exposed"):
            return True
        return beyond is not None and parts.holds(beyond, "outdoors")

    outer = [component for component in parts.building.next_to(room, Component) if faces_open_air(component)]
    if not outer:
        return None
    check = parts.check("facade", facade_id(room), room.record.at, {}, {"room": parts.room(room)})
    walls = {component: _own_wall(check, component, room, outer, parts) for component in outer}
    openings = [
        parts.subject("facade_opening", opening.name, opening.at, wall=wall, opening=parts.record(opening))
        for component, wall in walls.items()
        for opening in component.record.parts.get("openings", ())
    ]
    check.links |= {"parts": parts.components(outer), "walls": list(walls.values()), "openings": openings}
    if parts.may_hold(check, "required"):
        check.links = later(check.links, ("paths",), lambda: {"paths": list(_paths(check, room, walls, parts))})
    return check


def _own_wall(check: Subject, component: Component, room: Room, outer: list[Component], parts: Parts) -> Subject:
    meeting = (
        arm.component for each in parts.building.next_to(component, Junction) for arm in each.bordering(room.name)
    )
    partitions = [each for each in dict.fromkeys(meeting) if each and each not in outer and not each.horizontal]
    return _wall(check, component, component.opposite(room.name), partitions, parts)


def _wall(check: Subject, component: Component, open_air: str, partitions: list[Component], parts: Parts) -> Subject:
    wall = parts.subject(
        "facade_wall",
        f"{component.name}/Dd",
        component.record.at,
        check=check,
        component=parts.component(component),
        outer=parts.optional(component.linings.get(open_air)),
        start=parts.face(component, open_air),
        end=parts.face(component, component.opposite(open_air)),
        partitions=parts.components(partitions),
    )
    wall.place = component.name
    return wall


def _paths(check: Subject, room: Room, walls: dict[Component, Subject], parts: Parts) -> Iterator[Subject]:
    known = dict(walls)

    def struck_wall(start: Arm, own: Component) -> Subject:
        """Where the model does not show the outer face of the part next door, the room's own outer layer runs on."""
        open_air = own.opposite(room.name)
        if not (component := start.component) or (component not in known and open_air not in component.sides):
            return walls[own]
        if component not in known:
            known[component] = _wall(check, component, open_air, [], parts)
        return known[component]

    for junction in parts.flanks.seen_from(parts.building.next_to(room, Junction), [room.name], walls):
        separating = [arm for arm in junction.arms if arm.component in walls]
        # Each arm that the noise strikes, with the wall of this room whose outdoor level it shares.
        struck = {_beside(junction, arm, room): arm for arm in separating} | {arm: arm for arm in separating}
        for (start, own), end in product(struck.items(), junction.bordering(room.name)):
            if start is not end and own.component and GROUND not in start.sides:
                path = _path(check, room, junction, (start, end), separating, parts)
                path.links["end"] = parts.face_of(end, room.name)
                wall, first = walls[own.component], struck_wall(start, own.component)
                yield parts.subject("facade_path", path.name, path.at, wall=wall, struck=first, path=path)


def _path(
    check: Subject, room: Room, junction: Junction, ends: tuple[Arm, Arm], separating: list[Arm], parts: Parts
) -> Subject:
    """At a double-leaf wall it crosses the near side of the junction, unless it starts beyond the gap."""
    start, end = ends
    role = role_of(start in separating, end in separating)
    view = parts.flanks.near_side(junction, [room.name], [arm.component for arm in separating if arm.component])
    if view is not junction and start.place in (near := {arm.place: arm for arm in view.arms}):
        separating = [near[arm.place] for arm in separating]
        return path_subject(check, view, near[start.place], near[end.place], role, separating, parts)
    path = path_subject(check, junction, start, end, role, separating, parts)
    path.found["across_the_gap"] = view is not junction
    return path


def _beside(junction: Junction, wall: Arm, room: Room) -> Arm:
    """The next arm round the edge on the wall's outer side."""
    step = 1 if wall.sides[0] == room.name else -1
    return junction.arms[(junction.arms.index(wall) + step) % len(junction.arms)]
