"""Checks one room pair from a cold start, against the time it takes Python to import networkx and yaml.

Usage: python benchmarks/cold_start.py    (Linux or macOS)
"""

from __future__ import annotations

import statistics
import sys

from timing import EXAMPLES, run_flanke, run_python

RUNS = 21
MAX_RATIO, MAX_MEGABYTES = 3.0, 150
BASELINE = ("-c", "import networkx, yaml")
CHECK = ("check", EXAMPLES / "masonry-floor.yaml", "--level", "minimum")


def main() -> int:
    run_flanke(*CHECK)
    # The two take turns, so that a busy machine slows both alike.
    runs = [(run_python(*BASELINE), run_flanke(*CHECK)) for _ in range(RUNS)]
    baseline, check = (statistics.median(run[which][0] for run in runs) for which in (0, 1))
    ratio, megabytes = check / baseline, max(run[1][1] for run in runs)
    print(f"import networkx, yaml: {baseline:.3f} s (median of {RUNS})")
    print(f"flanke check:          {check:.3f} s, {ratio:.2f} times as long (at most {MAX_RATIO:g})")
    print(f"peak memory:           {megabytes:.0f} MB (under {MAX_MEGABYTES})")
    return 0 if ratio <= MAX_RATIO and megabytes < MAX_MEGABYTES else 1


if __name__ == "__main__":
    sys.exit(main())
