"""Whole buildings: a block of flats from its plan, and room pairs that all differ. Then ten times either size."""

from __future__ import annotations

import json
import random
import sys
import tempfile
from pathlib import Path
from typing import Any

import yaml
from timing import EXAMPLES, run_flanke

MOST_GROWTH = 12


def block(flats: int) -> str:
    """Storeys of the example's two flats, five such houses in a row. The walls between the houses are party walls."""
    project = yaml.safe_load((EXAMPLES / "apartment-block.yaml").read_text(encoding="utf-8"))
    project["storeys"]["typical"]["levels"] = f"0..{flats // 10 - 1}"
    for storey in project["storeys"].values():
        storey["rooms"] = {
            f"{name}{house}": _moved(room, house) for house in range(5) for name, room in storey["rooms"].items()
        }
    project["roles"]["walls"]["common"] = "party"
    return json.dumps(project)


def _moved(room: dict[str, Any], house: int) -> dict[str, Any]:
    moved, by = dict(room), 18.26 * house
    if "x" in room:
        moved["x"] = [round(x + by, 2) for x in room["x"]]
    else:
        moved["outline"] = [[round(x + by, 2), y] for x, y in room["outline"]]
    if "unit" in room:
        moved["unit"] = f"{room['unit']}{house}"
    if "openings" in room:
        moved["openings"] = [
            each | {"to": f"{each['to']}{house}"} if "to" in each else each for each in room["openings"]
        ]
    return moved


def pairs(count: int) -> str:
    """Stacked rooms with 13 paths each, written out. No two share a construction, an area or a length."""
    draw = random.Random(1)
    sections: dict[str, list[str]] = {
        key: [] for key in ("constructions", "linings", "rooms", "components", "junctions")
    }
    for n in range(count):
        sizes = [round(draw.uniform(3, 6), 2) for _ in range(2)]
        layer = f"material: reinforced_concrete, thickness_mm: {draw.uniform(160, 280):.1f}"
        sections["constructions"] += [
            f"slab{n}: {{type: massive, layers: [{{{layer}}}]}}",
            f"wall{n}: {{type: massive, mass_kg_m2: {draw.uniform(150, 450):.1f}}}",
        ]
        screed = f"material: cement_screed, thickness_mm: 60, stiffness_mn_m3: {draw.uniform(8, 30):.1f}"
        sections["linings"].append(f"screed{n}: {{type: floating_screed, {screed}}}")
        sections["rooms"] += [f"{room}{n}: {{use: living, unit: {room}{n}}}" for room in "ab"]
        floor = f"above: a{n}, below: b{n}, area_m2: {sizes[0] * sizes[1]:.2f}, linings: {{a{n}: screed{n}}}"
        sections["components"].append(f"floor{n}: {{construction: slab{n}, {floor}}}")
        for side, length in zip("nesw", sizes * 2, strict=True):
            for room in "ab":
                wall = f"construction: wall{n}, between: [{room}{n}, other], area_m2: {2.5 * length:.2f}"
                sections["components"].append(f"{room}{side}{n}: {{{wall}}}")
            sections["junctions"].append(
                f"{side}{n}: {{length_m: {length}, arms: [a{side}{n}, floor{n}, b{side}{n}, slab{n}]}}"
            )
    body = "".join(f"{key}:\n" + "".join(f"  {line}\n" for line in lines) for key, lines in sections.items())
    return "format: 1\nbuilding: {kind: apartments, level: minimum}\n" + body


def main() -> int:
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        for make, size, most_seconds, most_mb in ((block, 100, 5, 500), (pairs, 1500, 10, None)):
            measured = []
            for count in (size, 10 * size):
                path = Path(folder) / f"{make.__name__}{count}.yaml"
                path.write_text(make(count), encoding="utf-8")
                measured.append(run_flanke("check", path))
                print(f"{make.__name__} of {count}: {measured[-1][0]:.1f} s, {measured[-1][1]:.0f} MB", flush=True)
                if count == size:
                    print(f"  as JSON: {run_flanke('check', path, '--format', 'json')[0]:.1f} s", flush=True)
            (seconds, megabytes), large = measured
            growth = [after / before for before, after in zip(measured[0], large, strict=True)]
            print(f"  growth: {growth[0]:.1f} times the time, {growth[1]:.1f} times the memory (at most {MOST_GROWTH})")
            missed |= seconds > most_seconds or megabytes > (most_mb or megabytes) or max(growth) > MOST_GROWTH
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
