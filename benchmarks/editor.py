"""From a gesture in the plan editor to its verdicts, against one check of the same block of eight flats.

Both run in one warm process. The gesture moves a wall, and goes through the routes `change`, `view` and `verdicts`
with their JSON. The check reads and solves a text in which that wall has moved as well, so neither finds its plan
remembered. The two take turns, and the figures are medians of CPU time.
"""

from __future__ import annotations

import gc
import statistics
import time
from collections.abc import Callable
from typing import Any

from fastapi.testclient import TestClient
from timing import EXAMPLES

import flanke
from flanke.web.app import create_app

MOST_TIMES, ROUNDS, WARM_UP = 2, 7, 2
TEXT = (EXAMPLES / "apartment-block.yaml").read_text(encoding="utf-8")
ROOMS = ["storeys", "typical", "rooms"]


def moved_wall(by: float) -> list[dict[str, Any]]:
    spans = {"bedroom_a": (0, 3.8 + by), "living_a": (3.95 + by, 8.87)}
    return [
        {"op": "outline", "place": [*ROOMS, name], "points": [[west, 0], [east, 0], [east, 5], [west, 5]]}
        for name, (west, east) in spans.items()
    ]


def post(client: TestClient, route: str, **body: object) -> Any:
    return client.post(f"/api/editor/{route}", json=body).raise_for_status().json()


def gesture(client: TestClient, ops: list[dict[str, Any]]) -> None:
    text = post(client, "change", text=TEXT, ops=ops)["text"]
    post(client, "view", text=text)
    assert post(client, "verdicts", text=text)["marks"]


def check(text: str) -> None:
    assert flanke.check(flanke.loads(text)).verdict


def cpu_ms(work: Callable[..., None], *arguments: object) -> float:
    start = time.process_time()
    work(*arguments)
    return 1000 * (time.process_time() - start)


def main() -> int:
    overlap = {"op": "set", "place": [*ROOMS, "bath_a", "x"], "value": [0, 3]}
    rounds = []
    gc.set_threshold(100_000)  # as `flanke serve` does
    with TestClient(create_app(), base_url="http://127.0.0.1") as client:
        for step in range(WARM_UP + ROUNDS):
            by = 0.01 * (step + 1)
            other = post(client, "change", text=TEXT, ops=moved_wall(-by))["text"]
            half_drawn = [*moved_wall(by + 0.005), overlap]
            rounds.append(
                (cpu_ms(check, other), cpu_ms(gesture, client, moved_wall(by)), cpu_ms(gesture, client, half_drawn))
            )
    one, whole, half = (statistics.median(each) for each in zip(*rounds[WARM_UP:], strict=True))
    print(f"one check: {one:.0f} ms")
    print(f"gesture to verdicts: {whole:.0f} ms, {whole / one:.2f} times (at most {MOST_TIMES})")
    print(f"the same with two rooms that overlap: {half:.0f} ms, {half / one:.2f} times")
    return int(whole > MOST_TIMES * one)


if __name__ == "__main__":
    raise SystemExit(main())
