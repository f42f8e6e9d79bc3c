import ast

import pytest

from support import ROOT

LAYERS = ["kb", "rules", "building", "solver", "explain", "ifc", "training", "api", "web", "cli"]


@pytest.mark.parametrize("layer", [layer for layer in LAYERS if layer != "api"])
def test_a_folder_imports_only_from_those_above_it(layer):
    imported = {
        "api" if (node.module or "_").startswith("_") else node.module.partition(".")[0]
        for path in (ROOT / layer).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.level == len(path.relative_to(ROOT).parts)
    }
    assert imported <= set(LAYERS[: LAYERS.index(layer)])
