"""The two promises: programs keep working, and stored files keep opening."""

import contextlib

import pytest
import yaml

import flanke
from flanke.cli.main import main
from surface import RELEASED, surface


def test_nothing_that_was_offered_is_gone(run, capsys):
    def help_of(*command):
        with contextlib.suppress(SystemExit):
            main([*command, "--help"])
        return capsys.readouterr().out

    offered = surface(run, help_of)
    pinned = yaml.safe_load((RELEASED / "surface.yml").read_text(encoding="utf-8"))
    assert {name: gone for name, each in pinned.items() if (gone := set(each) - offered.get(name, set()))} == {}
    assert offered.keys() == pinned.keys(), "add the new command to surface.yml"


@pytest.mark.parametrize(
    ("name", "variant", "check", "verdict"),
    [
        ("plan-1", None, "impact/1.left/0.left", "pass"),
        ("variants-1", "bare", "impact/upper/lower", "fail"),
        ("imported-1", None, "airborne/0.A1/0.B1", "undetermined"),
    ],
)
def test_a_project_of_format_1_opens(name, variant, check, verdict):
    assert flanke.check(flanke.load(RELEASED / f"{name}.yaml", variant=variant))[check].verdict == verdict


def test_a_graph_of_format_1_raises_every_kind_of_check():
    checks = flanke.check(RELEASED / "graph-1.yaml").checks
    assert {each.id.partition("/")[0] for each in checks} == {"airborne", "impact", "door", "stair", "facade"}
