"""Checks one room pair from a cold start, against the time it takes Python to import networkx and yaml.

Usage: python benchmarks/cold_start.py    (Linux or macOS)
"""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

RUNS = 21
MAX_RATIO, MAX_MEGABYTES = 3.0, 150
EXAMPLE = Path(__file__).parent.parent / "examples" / "masonry-floor.yaml"
BASELINE = [sys.executable, "-c", "import networkx, yaml"]
CHECK = [sys.executable, "-m", "flanke", "check", str(EXAMPLE), "--level", "minimum"]


def measure(command: list[str]) -> tuple[float, float]:
    """Seconds and peak megabytes of one new process."""
    # An installed package has its bytecode, so an editable one may write it too.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"{' '.join(command)} failed")
    return seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> int:
    measure(CHECK)
    # The two take turns, so that a busy machine slows both alike.
    runs = [(measure(BASELINE), measure(CHECK)) for _ in range(RUNS)]
    baseline, check = (statistics.median(run[which][0] for run in runs) for which in (0, 1))
    ratio, megabytes = check / baseline, max(run[1][1] for run in runs)
    print(f"import networkx, yaml: {baseline:.3f} s (median of {RUNS})")
    print(f"flanke check:          {check:.3f} s, {ratio:.2f} times as long (at most {MAX_RATIO:g})")
    print(f"peak memory:           {megabytes:.0f} MB (under {MAX_MEGABYTES})")
    return 0 if ratio <= MAX_RATIO and megabytes < MAX_MEGABYTES else 1


if __name__ == "__main__":
    sys.exit(main())
