"""The roles from which the walls and floors of a plan have their builds."""

from __future__ import annotations

from flanke.building.model import Component


def role_of(component: Component) -> tuple[str, str]:
    """The section and the role from which a part of a plan has its build."""
    area = component.record.values.get("area_m2")
    role = area.derivation.fields.get("role") if area and area.derivation else None
    return "walls" if role and not component.horizontal else "floors", str(role or "roof")
