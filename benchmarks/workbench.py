"""From a changed value to the new result in the workbench, over HTTP; and the report of a 100-flat block."""

from __future__ import annotations

import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from http.client import HTTPConnection
from pathlib import Path
from typing import Any

from buildings import block
from timing import EXAMPLES, run_flanke

MOST_MS, MOST_SECONDS = 200, 20


def post(connection: HTTPConnection, route: str, **body: object) -> Any:
    connection.request("POST", f"/api/{route}", json.dumps(body), {"Content-Type": "application/json"})
    response = connection.getresponse()
    assert response.status == 200
    return json.load(response)


def change_ms(connection: HTTPConnection, text: str, thickness: int) -> float:
    """The three requests that the page makes for one edit."""
    start, place = time.perf_counter(), ["constructions", "slab", "layers", 0, "thickness_mm"]
    edited = post(connection, "edit", text=text, place=place, value=str(thickness))["text"]
    post(connection, "check", text=edited, before=text)
    post(connection, "explain", text=edited, check="airborne/lower/upper")
    return 1000 * (time.perf_counter() - start)


def main() -> int:
    text = (EXAMPLES / "masonry-corner-rooms.yaml").read_text(encoding="utf-8")
    with subprocess.Popen([sys.executable, "-m", "flanke", "serve"], stderr=subprocess.PIPE, text=True) as server:
        try:
            assert server.stderr
            connection = HTTPConnection(re.findall(r"127.0.0.1:\d+", server.stderr.readline())[0])
            change = statistics.median(change_ms(connection, text, thickness) for thickness in range(161, 212))
        finally:
            server.terminate()
    print(f"change to result: {change:.0f} ms (median of 51; at most {MOST_MS})")
    with tempfile.TemporaryDirectory() as folder:
        (project := Path(folder) / "block.yaml").write_text(block(100), encoding="utf-8")
        reports = {
            form: run_flanke("report", project, "-o", Path(folder) / f"a.{form}")[0] for form in ("pdf", "html", "xlsx")
        }
    print("report of 100 flats: " + ", ".join(f"{form} {seconds:.1f} s" for form, seconds in reports.items()))
    return int(change > MOST_MS or max(reports.values()) > MOST_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
