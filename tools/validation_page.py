"""Flanke's predictions beside the site measurements of Holz, Tabelle 6 and Anhang B."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import yaml
from markdown_tables import table

import flanke

EXAMPLES = Path(__file__).parent.parent / "examples"
CHECK = "impact/upper/lower"


class Group(NamedTuple):
    """The mean of several site measurements."""

    floor: str
    lnw_db: float
    ceiling: str
    lined: bool
    buildings: int
    measured_db: float
    deviation_db: float


TABLE_6 = [
    Group("joists, one board", 46, "resilient_single", False, 8, 50, 1.2),
    Group("joists, one board", 46, "resilient_single", True, 4, 47, 0.8),
    Group("joists, two boards", 40, "resilient_double", False, 3, 47, 1.2),
    Group("joists, two boards", 40, "resilient_double", True, 8, 44, 1.2),
    Group("joists, ballast, two boards", 32, "resilient_double", False, 2, 42, 1.4),
    Group("joists, ballast, two boards", 32, "resilient_double", True, 3, 39, 2.3),
    Group("solid timber, ballast", 40, "solid_timber", False, 2, 47, 2.8),
    Group("solid timber, ballast", 40, "solid_timber", True, 5, 45, 0.9),
]
ANHANG_B_MEASURED_DB = 37

INTRODUCTION = """\
# Validation

Predicted L'n,w of timber floors beside the 35 site measurements of Holz Tabelle 6 and the one of Anhang B, in dB.
A positive difference means that the building was louder than predicted."""
RESERVATIONS = """\
## What this does and does not show

- The source gives group means. Single buildings scatter about them by σ, so one can exceed the prediction plus u_prog
  where the mean does not.
- It gives no room sizes, so every group is predicted in the room of Anhang B.
- It does not say which flanks were improved, or how. We line the two outer walls with vertical battens in both rooms,
  and take every screed as wet on mineral wool.
- The same publication is the source of the method, so this is no independent test.
- The sources hold no site measurements to compare predictions for masonry, airborne sound or facades with. There the
  tests show only that Flanke reproduces the published calculations."""


def predict(group: Group) -> flanke.Check:
    project = yaml.safe_load((EXAMPLES / "timber-joists-equal-flanks.yaml").read_text(encoding="utf-8"))
    project["constructions"]["floor_build"] |= {"lnw_db": group.lnw_db, "ceiling": group.ceiling}
    project["linings"] = {"battens": {"type": "timber_lining", "build": "battens_vertical"}}
    for wall in ("wall1", "wall2") if group.lined else ():
        for room in ("upper", "lower"):
            project["components"][f"{wall}_{room}"]["linings"] = {room: "battens"}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "project.yaml"
        path.write_text(yaml.safe_dump(project), encoding="utf-8")
        return flanke.check(path)[CHECK]


def sections() -> Iterator[str]:
    cases = [
        (f"{each.floor}, Ln,w {each.lnw_db:g}", "two or more improved" if each.lined else "plain",
         f"{each.measured_db:g} (n = {each.buildings}, σ = {each.deviation_db:g})", each.measured_db, predict(each))
        for each in TABLE_6
    ]  # fmt: skip
    built = flanke.check(EXAMPLES / "timber-joists-mixed-flanks.yaml")[CHECK]
    cases.append(("Anhang B, Ln,w 37", "as built", f"{ANHANG_B_MEASURED_DB} (n = 1)", ANHANG_B_MEASURED_DB, built))
    rows, errors, exceeded = [], [], []
    for floor, flanks, shown, measured, check in cases:
        assert check.value_db is not None and check.u_prog_db is not None
        errors.append(error := round(measured - check.value_db, 1))
        rows.append([floor, flanks, shown, f"`{check.method}`", f"{check.value_db:.1f}", f"{error:+.1f}"])
        if error > check.u_prog_db:
            exceeded.append(f"{floor}, flanks {flanks}")

    unsafe = sum(error > 0 for error in errors)
    yield INTRODUCTION
    yield table(["Floor", "Flanks", "Measured", "Method", "Predicted", "Difference"], rows)
    yield (
        f"The differences run from {min(errors):+.1f} to {max(errors):+.1f} dB, "
        f"and {unsafe} of {len(errors)} are on the unsafe side. "
        + (f"u_prog does not cover this row: {'; '.join(exceeded)}." if exceeded else "u_prog covers every mean.")
    )
    yield RESERVATIONS
