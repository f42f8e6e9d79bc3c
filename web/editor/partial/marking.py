"""Where on the plan a fault is marked, also where nothing could be built."""

from __future__ import annotations

from shapely.geometry.base import BaseGeometry

from flanke.building.model import Building
from flanke.building.plans.derive import drawn_levels
from flanke.building.plans.roles import STANDS_IN_FOR
from flanke.building.plans.shapes import Point
from flanke.documents.overlays import Place
from flanke.web.editor.text.outlines import point_of

from .stand_ins import StandIns


def middle_of(area: BaseGeometry | None) -> Point | None:
    if area is None or area.is_empty:
        return None
    point = area.centroid if area.contains(area.centroid) else area.representative_point()
    return point.x, point.y


def spot_of(place: Place, parts: StandIns) -> Point | None:
    if place[:1] != ("storeys",) or place[2:3] != ("rooms",) or len(place) < 4:
        return None
    own = point_of(parts.written((*place[:6], "at"))) if place[4:5] == ("openings",) else None
    return own or middle_of(parts.area(place[:4]))


def wall_with(building: Building, role: str, room: Place) -> Point | None:
    builds = next(level.builds for level in drawn_levels(building).values() if level.name == room[1])
    axes = [wall.axis for wall, built in builds.walls.items() if STANDS_IN_FOR.get(built.role, built.role) == role]
    return axes[0].at(axes[0].length / 4) if axes else None
