"""Variants of one room pair per second, memory over a long sweep, and the time for advice. Each is a real command."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from timing import EXAMPLES, run_flanke

LEAST_PER_SECOND, MOST_GROWTH, MOST_SECONDS = 500, 1.2, 3
PAIR = EXAMPLES / "masonry-corner-rooms.yaml"


def sweep(*inputs: str) -> tuple[float, float]:
    return run_flanke("compare", PAIR, "--format", "csv", *(word for each in inputs for word in ("--vary", each)))


def main() -> int:
    both = ("slab.thickness_mm=180..279", "screed.stiffness_mn_m3=6..45.6:0.4")
    _, small_mb = sweep(*both)
    seconds, large_mb = sweep(*both, "party.thickness_mm=200..290:10")
    print(f"100,000 variants: {1e5 / seconds:.0f} per second, {large_mb:.0f} MB against {small_mb:.0f} MB for 10,000")
    rebuilt, _ = sweep("floor.area_m2=8..12.999:0.001")
    print(f"5,000 variants that change the graph: {5000 / rebuilt:.0f} per second")
    with tempfile.TemporaryDirectory() as folder:
        hard = Path(folder) / "hard.yaml"
        limits = "level: enhanced, airborne_limit_db: 66, impact_limit_db: 36"
        hard.write_text(PAIR.read_text(encoding="utf-8").replace("level: enhanced", limits), encoding="utf-8")
        advice = {
            "one measure": run_flanke("advise", PAIR)[0],
            "several measures": run_flanke("advise", hard)[0],
            "headroom": run_flanke("advise", PAIR, "--level", "minimum")[0],
        }
    print("advice: " + ", ".join(f"{name} {taken:.1f} s" for name, taken in advice.items()))
    slow = 1e5 / seconds < LEAST_PER_SECOND or max(advice.values()) > MOST_SECONDS
    return int(slow or large_mb > MOST_GROWTH * small_mb)


if __name__ == "__main__":
    sys.exit(main())
