"""A project as people type and save it gives the same result as a clean one."""

import json

import pytest

import flanke
from support import EXAMPLES, example, solve

FLOOR = (EXAMPLES / "masonry-floor.yaml").read_text(encoding="utf-8")
VALUES = [42.3, 59.2]


def values(result):
    return [check.value_db for check in result.checks]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(tmp_path, encoding):
    path = tmp_path / "Haus Müller.yaml"
    path.write_bytes(FLOOR.replace("upper", "Küche oben").replace("\n", "\r\n").encode(encoding))
    result = flanke.check(path)
    assert (values(result), result.checks[0].id) == (VALUES, "impact/Küche oben/lower")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("area_m2: 10.5", "area_m2: 10,5"),
        ("area_m2: 10.5", "area_m2: 10,5 m²"),
        ("area_m2: 10.5", 'area_m2: "10,5 qm"'),
        ("rw_db: 49.5", "rw_db: 49,5 dB"),
        ("thickness_mm: 220", "thickness_mm: 22 cm"),
        ("thickness_mm: 220", "Thickness_MM: 0,22 m"),
        ("length_m: 3.5", "length_m: 3.500"),
        ("length_m: 3.5", "length_m: 3500 mm"),
        ("reinforced_concrete", "Stahlbeton"),
        ("use: living", "use: Wohnzimmer"),
        ("thin_bed", "Thin-Bed"),
        ("area_m2: 10.5", "area_m2:\xa010.5"),
        ("outside]", "Outside]"),
        ("{use: living, unit: B}\n  lower: {use: living,", "&room {use: living, unit: B}\n  lower: {<<: *room,"),
        ("unit: B}", "unit: B, height_m: null}"),
    ],
)
def test_spellings(old, new):
    assert old in FLOOR
    assert values(solve(FLOOR.replace(old, new))) == VALUES


@pytest.mark.parametrize("name", ["no", "on", "01", "1.10", "1:2", "Zimmer 1"])
def test_names_stay_as_typed(name):
    text = FLOOR.replace("_upper", "_top").replace("upper", name)
    assert solve(text).checks[0].id == f"impact/{name}/lower"


def test_units_that_differ_only_as_text_are_different():
    assert values(solve(FLOOR.replace("unit: A", "unit: 1.10").replace("unit: B", "unit: 1.1"))) == VALUES


@pytest.mark.parametrize("indent", [None, "\t"])
def test_json(indent):
    assert values(solve(json.dumps(example("masonry-floor"), indent=indent))) == VALUES


def test_mixed_encodings_are_reported_and_not_garbled(tmp_path):
    path = tmp_path / "mixed.yaml"
    path.write_bytes("format: 1\nname: Müller\n".encode() + "# Küche\n".encode("cp1252"))
    with pytest.raises(flanke.InputError, match=":3: This line is not in UTF-8"):
        flanke.load(path)
