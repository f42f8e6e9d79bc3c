"""What programs can rely on: commands with their flags, routes, and the fields of JSON results."""

import json
import re

from flanke.web.app import create_app
from support import EXAMPLES, ROOT

RELEASED = ROOT / "tests" / "released"
FLOOR, VARIANTS = EXAMPLES / "masonry-floor.yaml", RELEASED / "variants-1.yaml"
AS_JSON = {
    "check": ["check", RELEASED / "graph-1.yaml", "--trace"],
    "check undetermined": ["check", RELEASED / "imported-1.yaml"],
    "compare": ["compare", VARIANTS],
    "advise": ["advise", VARIANTS],
    "catalog": ["catalog", "timber_floor_1"],
    "rate": ["rate", "--kind", "airborne", ROOT / "tests" / "released" / "spectrum.csv"],
    "train": ["train", "--worksheet", 3, "--seed", 1],
}


def _fields(data, path=""):
    """Three levels deep. Below that, keys are names from the project or the knowledge base."""
    if isinstance(data, list):
        return {each for item in data for each in _fields(item, path)}
    if not isinstance(data, dict) or path.count(".") == 3:
        return set()
    return {each for key, value in data.items() for each in (f"{path}.{key}", *_fields(value, f"{path}.{key}"))}


def surface(run, help_of):
    found = {"routes": {f"{verb} {path}" for path, verbs in create_app().openapi()["paths"].items() for verb in verbs}}
    for command in re.findall(r"^    ([a-z-]+)\s", help_of(), re.M):
        found[f"flanke {command}"] = set(
            re.findall(r"(?<![\w-])--?[a-z][a-z-]*", help_of(command).partition("\n\n")[0])
        )
    for name, arguments in AS_JSON.items():
        found[f"json {name}"] = _fields(json.loads(run(*arguments, "--format", "json")[1]))
    return found
