"""Works out how the arms of a junction stand round its edge, or why they cannot.

Between two neighbouring arms lies one space, and both must border it. If they did not, a flank would go missing
unnoticed and the result would be too good.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence, Set
from itertools import combinations

from flanke.documents.faults import Location, fault, verbatim

from .model import OUTSIDE, UNMODELLED, Arm, Junction

Sides = tuple[str, str]
Unparted = Sequence[
    Set[str]
]  # groups of sides that need no part between them: the open air, and the storeys of a shaft


def arrange_arms(junction: Junction, at: Location, neighbours: Collection[frozenset[str]], unparted: Unparted) -> None:
    """Turns each arm so that its `sides` follow the way round. `neighbours` are the pairs that share a component."""
    arms = junction.arms
    lying = [_is_floor(arm) for arm in arms]
    _check_directions(junction, lying, at)
    closed = _closed_turnings(arms, neighbours, unparted)
    if not closed:
        listed = ", ".join(f"{arm.name} ({' | '.join(arm.sides)})" for arm in arms)
        raise fault(at, "arms_cannot_meet", name=junction.name, arms=verbatim(listed))
    floors = [place for place, arm in enumerate(arms) if lying[place] and arm.component]
    for sides in closed:
        # Going round, one passes the first floor from above and the second from below, or the other way about.
        if len(floors) < 2 or (sides[floors[0]] == arms[floors[0]].sides) != (
            sides[floors[1]] == arms[floors[1]].sides
        ):
            break
        if any(len(set(arms[place].sides)) == 1 for place in floors):
            break
    else:
        raise fault(
            at, "floors_upside_down", name=junction.name, first=arms[floors[0]].name, second=arms[floors[1]].name
        )
    for arm, turned in zip(arms, sides, strict=True):
        arm.sides = turned


def _closed_turnings(
    arms: Sequence[Arm], neighbours: Collection[frozenset[str]], unparted: Unparted
) -> list[tuple[Sides, ...]]:
    """Each way to turn the arms in which every one meets the next. Those that turn the later arms come first."""

    def may_differ(place: int, one: str, other: str) -> bool:
        for group in unparted:
            if one in group and other in group:
                return True
        right_angles = (arms[place].place - arms[place - 1].place) % 4
        if one in UNMODELLED or other in UNMODELLED:
            return right_angles == 3  # round the outside of a corner, a terrace may give way to the open air
        # Two arms in line may run past a separating part without touching it.
        return len(arms) == 2 and right_angles == 2 and frozenset((one, other)) in neighbours

    ways: list[tuple[Sides, ...]] = [(arms[0].sides,), (arms[0].sides[::-1],)]
    for place, arm in enumerate(arms[1:], 1):
        turns = arm.sides, arm.sides[::-1]
        ways = [
            (*way, sides)
            for way in ways
            for sides in turns
            if way[-1][1] == sides[0] or may_differ(place, way[-1][1], sides[0])
        ]
    return [way for way in ways if way[-1][1] == way[0][0] or may_differ(0, way[-1][1], way[0][0])]


def _is_floor(arm: Arm) -> bool | None:
    """None for a roof, which may slope, and for a bare construction that could be either."""
    if arm.component is None:
        return {"timber_floor": True, "timber_wall": False, "double_leaf": False}.get(str(arm.construction.get("type")))
    return None if arm.component.is_floor_of(OUTSIDE) else arm.component.horizontal


def _check_directions(junction: Junction, lying: Sequence[bool | None], at: Location) -> None:
    known = [(arm, is_floor) for arm, is_floor in zip(junction.arms, lying, strict=True) if is_floor is not None]
    for (first, first_lies), (second, second_lies) in combinations(known, 2):
        if first_lies != second_lies and first.in_line_with(second):
            wall, floor = (second, first) if first_lies else (first, second)
            raise fault(at, "arms_not_in_line", name=junction.name, wall=wall.name, floor=floor.name)
        if first_lies and second_lies and not first.in_line_with(second):
            raise fault(at, "floors_at_right_angles", name=junction.name, first=first.name, second=second.name)
