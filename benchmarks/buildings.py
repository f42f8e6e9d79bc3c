"""Whole buildings against one room pair from a cold start: a block of flats, advice on it, and pairs that all differ.

Usage: python benchmarks/buildings.py [--quick] [--against PYTHON]
`--quick` leaves out the two largest. `--against` runs the pairs with the Flanke of another environment too.
"""

from __future__ import annotations

import argparse
import json
import random
import statistics
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml
from timing import EXAMPLES, run_flanke

PAIR = (EXAMPLES / "masonry-floor.yaml", "--level", "minimum")
EIGHT_FLATS = (EXAMPLES / "apartment-block.yaml", "--level", "enhanced")
MOST_MB = 800  # for 1,000 flats


def block(flats: int) -> str:
    """Storeys of the example's two flats, five such houses in a row. The walls between the houses are party walls."""
    project = yaml.safe_load((EXAMPLES / "apartment-block.yaml").read_text(encoding="utf-8"))
    project["storeys"]["typical"]["levels"] = f"0..{flats // 10 - 1}"
    for storey in project["storeys"].values():
        storey["rooms"] = {
            f"{name}{house}": _moved(room, house) for house in range(5) for name, room in storey["rooms"].items()
        }
    project["roles"]["walls"]["common"] = "party"
    return yaml.safe_dump(json.loads(json.dumps(project)), sort_keys=False)  # through JSON, to have no aliases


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


Run = Callable[[], tuple[float, float]]  # seconds and megabytes


def side_by_side(run: Run, base: Run, rounds: int) -> tuple[float, float, float]:
    """Seconds, megabytes and the ratio to the base, as medians. They take turns, since a machine's speed drifts."""
    bases, taken = [base()[0]], []
    for _ in range(rounds):
        taken.append(run())
        bases.append(base()[0])
    ratios = (
        2 * seconds / (before + after) for (seconds, _), (before, after) in zip(taken, pairwise(bases), strict=True)
    )
    seconds, megabytes = (statistics.median(column) for column in zip(*taken, strict=True))
    return seconds, megabytes, statistics.median(ratios)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--against", metavar="PYTHON")
    options, met = parser.parse_args(), []

    def tell(what: str, run: Run, of: str, base: Run, most: float, rounds: int = 5) -> float:
        seconds, megabytes, ratio = side_by_side(run, base, rounds)
        met.append(ratio <= most)
        verdict = f"at most {most:g}, {'reached' if met[-1] else 'missed'}"
        print(f"{what}: {seconds:.2f} s, {megabytes:.0f} MB, {ratio:.2f} times {of} ({verdict})", flush=True)
        return megabytes

    def cold() -> tuple[float, float]:
        return sorted(run_flanke("check", *PAIR) for _ in range(3))[1]

    eight = partial(run_flanke, "check", *EIGHT_FLATS)
    print(f"one pair: {cold()[0]:.2f} s; check of 8 flats: {sorted(eight() for _ in range(5))[2][0]:.2f} s", flush=True)
    tell("advice on 8 flats", partial(run_flanke, "advise", *EIGHT_FLATS), "their check", eight, 4)
    with tempfile.TemporaryDirectory() as folder:

        def check_of(name: str, text: str) -> partial[tuple[float, float]]:
            (path := Path(folder) / f"{name}.yaml").write_text(text, encoding="utf-8")
            return partial(run_flanke, "check", path)

        hundred, largest = check_of("hundred", block(100)), check_of("few", pairs(1500))
        tell("100 flats", hundred, "one pair", cold, 4)
        tell("100 flats as JSON", partial(hundred, "--format", "json"), "one pair", cold, 6)
        name, rounds = "1,500 pairs", 3
        print("{}: {:.1f} s, {:.0f} MB".format(name, *largest()), flush=True)
        if not options.quick:
            met.append(tell("1,000 flats", check_of("thousand", block(1000)), "one pair", cold, 25, 3) < MOST_MB)
            few, largest, name, rounds = largest, check_of("many", pairs(15000)), "15,000 pairs", 1
            tell(name, largest, "1,500", few, 12, rounds)
        if options.against:
            tell(name, largest, "the other Flanke", partial(largest, python=options.against), 1, rounds)
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
