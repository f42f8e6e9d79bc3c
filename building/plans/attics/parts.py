"""Writes out the components of a room's roof."""

from __future__ import annotations

from shapely.geometry.base import BaseGeometry

from flanke.building.model import OUTSIDE
from flanke.building.plans.builds import Builds, exposed, stated
from flanke.building.plans.details import ArmOf
from flanke.building.plans.roles import Build
from flanke.building.plans.roofs import Facet
from flanke.building.plans.shapes import without_slivers
from flanke.building.plans.stacking import Floor, Stack
from flanke.building.plans.storeys import Outline, Storey, about_rooms
from flanke.building.plans.written import Written, lined, text
from flanke.building.sections.context import Context, name_in
from flanke.documents.expecting import word
from flanke.documents.faults import fault
from flanke.documents.yaml_tree import Derived, Fields, Items, Node, Scalar
from flanke.kb.terms.records import known_fields
from flanke.kb.terms.typed_values import read_choice, read_value

from .planes import Dormer, Plane, plane_for, planes_of
from .terraces import terrace_outline, terrace_over


class RoofParts:
    def __init__(
        self,
        written: Written,
        storeys: dict[int, Storey],
        outdoors: dict[str, Build],
        roof_has_noise: bool,
        context: Context,
    ) -> None:
        self._written, self._storeys, self._outdoors, self._context = written, storeys, outdoors, context
        self.terraces: dict[int, list[Outline]] = {}  # by the level that they lie on
        self._roof_has_noise = roof_has_noise

    def over(
        self, room: Outline, inside: str, floor: Floor, stack: Stack, number: int, builds: Builds
    ) -> dict[Facet | None, ArmOf]:
        planes = []
        if room.roof and room.roof.pitch:
            uncovered = without_slivers(whole := stack.region(floor))
            uncovered = whole if uncovered.is_empty else uncovered
            planes = planes_of(room.roof, uncovered, self._outdoors, self._roof_has_noise)
        planes = planes or [Plane("", 0.0, self._outdoors.get("roof", {}), [], stack.floors[floor])]
        if node := room.fields.get("extra_roof"):
            noise = self._extra(node, self._storeys[number], room, inside)
            if noise and not room.roof:  # it stands for slopes that may face any side
                planes[0].noise = noise
        for side, window in builds.roof_windows[room]:
            plane_for(side, planes, window.node, room).openings.append(window)
        for dormer in builds.dormers[room]:
            plane_for(dormer.side, planes, dormer.node, room).dormers.append(dormer)
        arms: dict[Facet | None, ArmOf] = {}
        over: dict[str, Node] = {"above": text(room.at, OUTSIDE)}
        if (terrace := terrace_over(room, self._context)) is not None:
            if any(plane.pitch for plane in planes):
                raise fault(room.fields["roof_terrace"].at, "terrace_on_slope", room=room.name)
            over = terrace | {"above": self._terrace(terrace, stack.region(floor), number + 1, room)}
        for plane in planes:
            arm = ArmOf(self._plane(plane, self._storeys[number], room, inside, over), "roof")
            arms |= dict.fromkeys(plane.facets, arm) if plane.facets else {None: arm}
        return arms

    def _extra(self, node: Node, storey: Storey, room: Outline, inside: str) -> Build:
        """What the roof has beyond its planes. Gives the noise that it is exposed to."""
        keys = ("construction", "lining", "noise", "roof", *self._context.kinds["component"].inputs)
        own = known_fields(node, "extra_roof", keys, self._context.faults)
        usual = storey.roles.floors.get("roof", {}) | room.roof_fields | stated(room.ceiling)
        if not (construction := own.get("construction") or stated(usual).get("construction")):
            raise about_rooms([room], "no_construction", section="floors", role="roof")
        where, compass = own.pop("roof", None), self._context.kinds["outline"].inputs["side"]
        side = read_choice(word(where, "roof"), compass, where.at) if where else None
        fields = exposed(stated(own), self._outdoors.get(side, {}) if side else self._loudest()) | {
            "construction": construction
        }
        fields |= {"linings": Fields(node.at, {inside: own["lining"]})} if "lining" in own else {}
        if not room.side:
            below, above = text(node.at, inside), text(node.at, OUTSIDE)
            is_wall = "construction" in own
            fields |= {"between": Items(node.at, [below, above])} if is_wall else {"above": above, "below": below}
            name = self._written.add("components", f"{inside}-roof-extra" + f"-{side}" * bool(side), node.at, fields)
            self._written.comes_from("component", name, *room.place, "extra_roof")
            self._written.comes_from("face", f"{name}/{inside}", *room.place, "extra_roof", "lining")
        return {key: fields[key] for key in ("noise", "outdoor_level_db") if key in fields}

    def _loudest(self) -> Build:
        """Different lists of sources cannot be ranked here, so then the roof's own level is asked for."""
        sides = [noise for side, noise in self._outdoors.items() if side != "underside"]
        if len({id(node) for noise in sides for node in noise.values()}) > 1 and any("noise" in each for each in sides):
            return self._outdoors.get("roof", {}) if self._roof_has_noise else {}

        def level(noise: Build) -> float:
            node = noise.get("outdoor_level_db")
            found = node and read_value(node, self._context.kinds["component"].inputs["outdoor_level_db"])
            return found if isinstance(found, float) else 0.0

        return max(sides, key=level, default={})

    def _terrace(self, written: Build, region: BaseGeometry, number: int, room: Outline) -> Scalar:
        """Unless the plan says whose it is, it is another party's."""
        at, name = room.fields["roof_terrace"].at, f"terrace_{room.name}"
        unit = name_in(written["unit"], "unit") if "unit" in written else None
        party = text(
            at,
            self._written.party(number, self._storeys.get(number) or self._storeys[number - 1], unit) or "roof_terrace",
        )
        fields: dict[str, Node] = {"use": text(at, "terrace"), "unit": party}
        fields["area_m2"] = Derived.of(at, region.area, "derived.open_floor", role="roof")
        name = self._written.add("rooms", f"{number}.{name}", at, fields)
        self.terraces.setdefault(number, []).append(terrace_outline(name.partition(".")[2], room, region))
        return text(at, name)

    def _plane(self, plane: Plane, storey: Storey, room: Outline, inside: str, over: Build) -> str:
        own = (None if plane.pitch else room.roof_fields.get("collar")) or room.roof_fields.get("construction")
        build = storey.roles.floors.get("roof", {}) | ({"construction": own} if own else {}) | stated(room.ceiling)
        if "construction" not in stated(build):
            raise about_rooms([room], "no_construction", section="floors", role="roof")
        build = build if room.side else exposed(build, plane.noise)
        build = build | {key: node for key, node in over.items() if key != "unit"}
        fields, top = stated(build) | {"below": text(room.at, inside)}, name_in(over["above"], "above")
        ceiling = room.ceiling.get("lining", build.get("ceiling"))
        fields |= lined(room.at, (top, build.get("lining") if top != OUTSIDE else None), (inside, ceiling))
        for dormer in plane.dormers:
            self._dormer(dormer, fields, inside)
        if plane.facets:
            fields["area_m2"] = plane.area(room)
            fields["pitch_deg"] = Derived.of(room.at, plane.pitch, "derived.pitch")
        else:
            fields["area_m2"] = Derived.of(room.at, plane.plan_area, "derived.open_floor", role="roof")
        name = self._written.with_openings(f"{inside}-roof{plane.suffix}", room.at, fields, plane.openings)
        self._written.comes_from("face", f"{name}/{inside}", *room.place, "ceiling", "lining")
        if top != OUTSIDE:
            self._written.comes_from("face", f"{name}/{top}", *room.place, "roof_terrace", "lining")
        return name

    def _dormer(self, dormer: Dormer, slope: Build, inside: str) -> None:
        at, fields = dormer.node.at, dict(slope)
        if dormer.construction:
            fields = {key: node for key, node in slope.items() if key in ("noise", "outdoor_level_db")}
            fields["construction"] = dormer.construction
            fields["between"] = Items(at, [text(at, inside), text(at, OUTSIDE)])
        sizes = {"width": dormer.width, "front": round(dormer.front, 3), "depth": round(dormer.depth, 3)}
        fields["area_m2"] = Derived.of(at, dormer.envelope, "derived.dormer", **sizes)
        self._written.with_openings(f"{inside}-dormer-{dormer.side}", at, fields, dormer.openings)
