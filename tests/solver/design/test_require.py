import copy
import json
import math
import tempfile
from math import log10 as lg
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

import flanke
from flanke.kb.terms.model import Worst
from flanke.rules.engine.rule_base import office_rules
from support import bare_floor, example, massive, one_line, reduction_sum, side_by_side, stacked, terraced, written

STIFFNESSES = (50, 40, 30, 25, 20, 15, 10, 7, 6)
WALL_RW = 49


def facade(*openings, level=68, wall_rw=WALL_RW):
    """A room of 15 m² behind 10 m² of light wall, so that no flank counts."""
    street = {"construction": "outer", "between": ["living", "outside"], "area_m2": 10, "outdoor_level_db": level}
    return {
        "format": 1,
        "building": {"kind": "apartments", "level": "minimum"},
        "constructions": {"outer": {"type": "lightweight", "rw_db": wall_rw}},
        "rooms": {"living": {"use": "living", "unit": "A", "area_m2": 15}},
        "components": {"street": street | {"openings": list(openings)}},
    }


def window(area=3, **more):
    return {"type": "window", "area_m2": area, **more}


def facade_passes(window_rw, area=3, level=68, wall_rw=WALL_RW, vent=None):
    parts = [window_rw + 10 * lg(10 / area), wall_rw + 10 * lg(10 / (10 - area - (0.02 if vent else 0)))]
    value = reduction_sum(*parts, *([vent + 10 * lg(10 / 10)] if vent else []))
    return round(round(value, 1) - 2 - round(max(level - 30, 30) + 10 * lg(10 / (0.8 * 15)), 1), 6) >= 0


def open_screed(slab=480):
    project = stacked(massive(slab))
    del project["linings"]["screed"]["stiffness_mn_m3"]
    project["building"]["checks"] = ["impact"]
    return project


def impact_level(improvement, slab=480):
    return round(bare_floor(slab) - improvement + 0.6 + 5.5 * lg(slab / 240), 1)


def screed_gain(stiffness):
    return 13 * lg(120) - 14.2 * lg(stiffness) + 20.8


def with_variant(project, found):
    with tempfile.TemporaryDirectory() as folder:
        path = written(project | {"variants": {"required": found["variant"]}}, Path(folder))
        return flanke.check(flanke.load(path, variant="required"))


def figures(found):
    return {(row["subject"], row["key"]): row.get("at_least", row.get("at_most")) for row in found["required"]}


def test_a_window_gets_the_least_whole_value_that_passes(ask):
    found = ask("require", facade(window()))
    least = next(rw for rw in range(25, 60) if facade_passes(rw))
    (row,) = found["required"]
    assert (row["key"], row["at_least"], row["governing"]) == ("rw_db", least, "facade/living")
    assert found["variant"] == {"components": {"street": {"openings": [window(rw_db=least)]}}}
    assert (found["verdict"], found["settled"], row["beyond_trade"]) == ("pass", 1, False)


def test_a_screed_gets_the_stiffest_trade_step_that_passes(ask):
    found = ask("require", open_screed())
    stiffest = next(each for each in STIFFNESSES if impact_level(screed_gain(each)) + 3 <= 50)
    (row,) = found["required"]
    assert (row["subject"], row["at_most"], row["governing"]) == ("screed", stiffest, "impact/upper/lower")
    assert found["variant"] == {"linings": {"screed": {"stiffness_mn_m3": stiffest}}}


def test_a_screed_of_which_nothing_is_known_gets_its_improvement(ask):
    project = open_screed()
    project["linings"]["screed"] = {"type": "floating_screed"}
    least = next(gain for gain in range(15, 60) if impact_level(gain) + 3 <= 50)
    assert figures(ask("require", project)) == {("screed", "delta_lw_db"): least}
    del project["building"]["checks"]  # airborne sound needs the resonance as well
    found = ask("require", project)
    assert {key for _, key in figures(found)} == {"delta_lw_db", "mass_kg_m2", "stiffness_mn_m3"}
    assert with_variant(project, found).verdict == "pass"


def test_a_dry_screed_keeps_within_its_formula(ask):
    project = open_screed(700)
    project["linings"]["screed"] |= {"material": "dry_screed", "mass_kg_m2": 30}

    def gain(stiffness):
        return (-0.21 * 30 - 5.45) * lg(stiffness) + 0.46 * 30 + 23.8

    stiffest = next(each for each in (40, 30, 25, 20, 15) if impact_level(gain(each), 700) + 3 <= 50)
    assert figures(ask("require", project)) == {("screed", "stiffness_mn_m3"): stiffest}


def test_a_window_and_a_vent_share_a_check_and_neither_can_be_worse(ask):
    found = ask("require", facade(window(), {"type": "vent", "area_m2": 0.02}))
    rw, vent = figures(found)["street/window", "rw_db"], figures(found)["street/vent", "dnew_db"]
    assert facade_passes(rw, vent=vent)
    assert not facade_passes(rw - 1, vent=vent)
    assert not facade_passes(rw, vent=vent - 1)
    # Neither is left to carry it all.
    assert abs((rw + 10 * lg(10 / 3)) - vent) < 6
    assert found["required"][0]["shared_with"] == [{"subject": "street/vent", "key": "dnew_db"}]
    assert any("rise together" in note for note in found["notes"])


def test_a_shutter_box_of_a_plan_is_specified_by_its_level_difference_at_its_width(ask):
    project = example("products-open")
    project["building"]["checks"] = ["facade"]
    project["constructions"]["outer"] = {"type": "lightweight", "rw_db": WALL_RW}
    project["outdoors"] = {"all": 68}
    project["storeys"]["typical"]["levels"] = 0
    project["constructions"]["slab"] = {"type": "lightweight", "rw_db": 60}
    project["roles"]["floors"] = {"ground": "slab", "roof": "slab"}
    project["storeys"]["typical"]["rooms"]["living"]["openings"] = [
        {"type": "window", "side": "south", "width_m": 2.5, "height_m": 1.6, "rw_db": 36},
        {"type": "shutter_box", "side": "south", "width_m": 2.5, "height_m": 0.2},
    ]
    area = 22 * 2.5 + 30
    others = 36 + 10 * lg(area / 4), WALL_RW + 10 * lg(area / 50.5), 60 + 10 * lg(area / 30)
    limit = round(38 + 10 * lg(area / (0.8 * 30)), 1) + 2
    gain = 10 * lg(area / 10) - 10 * lg(2.5 / 1.25)
    least = next(each for each in range(40, 99) if round(reduction_sum(*others, each + gain), 1) >= limit)
    assert figures(ask("require", project)) == {("0.living-south/shutter_box", "dnew_db"): least}


def test_a_value_beyond_the_trade_is_called_so(ask):
    (row,) = ask("require", facade(window(8), level=80, wall_rw=47))["required"]
    assert row["at_least"] == next(rw for rw in range(25, 90) if facade_passes(rw, 8, 80, 47)) > 52
    assert row["beyond_trade"]
    assert "beyond what the trade offers" in row["remarks"][0]


def test_a_check_that_no_window_can_pass_names_what_caps_it(ask):
    found = ask("require", facade(window(), level=75, wall_rw=40))
    assert (found["required"], found["variant"]) == ([], {})
    (capped,) = found["unreachable"]
    best = round(40 + 10 * lg(10 / 7), 1)
    assert (capped["checks"], capped["best_db"]) == (["facade/living"], best)
    assert capped["shortfall_db"] == pytest.approx(round(45 + 10 * lg(10 / 12), 1) + 2 - best)
    assert "capped by outer wall to the street, direct (100%)" in capped["message"]


def test_a_screed_stops_where_its_formula_does(ask):
    (capped,) = ask("require", open_screed(250), "--level", "enhanced")["unreachable"]
    assert capped["best_db"] == impact_level(screed_gain(6), 250)
    assert "no softer insulation" in capped["message"]


def test_a_check_that_waits_for_a_value_only_to_pick_its_flanks_is_not_lost(ask):
    project = terraced(leaf=150)
    project["building"]["checks"] = ["airborne"]
    del project["linings"]["screed"]["stiffness_mn_m3"]
    project["per_check"] = {"airborne/left/right": {"limit_db": 80}}
    assert [each["checks"] for each in ask("require", project)["unreachable"]] == [["airborne/left/right"]]


def test_what_else_is_missing_is_named_instead_of_a_value(ask):
    project = facade(window())
    del project["rooms"]["living"]["area_m2"]
    found = ask("require", project)
    assert found["required"] == []
    assert [each["subject"] for each in found["undecided"]] == ["street/window"]
    (lacking,) = found["still_open"]
    assert "area_m2" in lacking["message"]


def test_a_better_product_that_a_rule_refuses_does_not_hide_a_lesser_one(ask):
    found = ask("require", facade(window(mounting="in_insulation", joint_db=50)))
    assert figures(found) == {("street/window", "rw_db"): next(rw for rw in range(25, 60) if facade_passes(rw))}


def test_a_bound_that_falls_short_gives_way_to_a_specified_value(ask):
    project = open_screed(250)
    project["linings"]["screed"]["stiffness_mn_m3"] = 4  # softer than the formula, so it counts as 6 MN/m³
    assert impact_level(screed_gain(6), 250) + 3 > 45
    least = next(gain for gain in range(15, 60) if impact_level(gain, 250) + 3 <= 45)
    found = ask("require", project, "--level", "enhanced")
    assert (figures(found), found["verdict"]) == ({("screed", "delta_lw_db"): least}, "pass")


def test_a_check_that_rests_on_a_bound_is_brought_to_pass(ask):
    project = facade(window(), level=64)
    project["constructions"]["outer"] = massive(900)  # beyond the mass law, so it counts as 720 kg/m²
    found = ask("require", project)
    least = next(rw for rw in range(25, 60) if facade_passes(rw, level=64, wall_rw=30.9 * lg(720) - 22.2))
    assert figures(found) == {("street/window", "rw_db"): least}
    assert with_variant(project, found).checks[0].to_dict()["bound"] == "at_least"


def test_an_input_tried_at_its_worst_is_specified_where_that_falls_short(ask, tmp_path, monkeypatch):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "office.yaml").write_text("catalog: {}", encoding="utf-8")
    rules = office_rules(tmp_path / "own", None)
    entry = rules.specifiables.entries[0]
    entry.term.origin.worst = Worst(28.0, entry.label, entry.source)
    monkeypatch.setattr("flanke.building.project.standard_rules", lambda: rules)
    assert facade_passes(28, level=58)
    assert ask("require", facade(window(), level=58))["required"] == []
    least = next(rw for rw in range(25, 60) if facade_passes(rw))
    assert figures(ask("require", facade(window()))) == {("street/window", "rw_db"): least}


def test_a_light_wall_gets_its_index_and_a_light_flank_its_level_difference(ask):
    project = side_by_side(party={"type": "lightweight"}, wall={"type": "timber_wall"})
    project["building"]["checks"] = ["airborne"]
    found = ask("require", project)
    assert set(figures(found)) == {("party", "rw_db"), ("flank", "dnfw_db")}
    assert with_variant(project, found).verdict == "pass"


def test_a_catalogue_floor_that_is_used_by_name_gets_its_missing_value(ask):
    project = example("timber-block")
    project["roles"]["floors"]["between_dwellings"] = "timber_floor_3"  # which has no Rw
    del project["constructions"]["Geschossdecke"]
    found = ask("require", project)
    assert found["variant"]["constructions"]["timber_floor_3"]["catalog"] == "timber_floor_3"
    after = {check.id: check.verdict for check in with_variant(project, found).checks}
    assert {after[row["governing"]] for row in found["required"]} == {"pass"}
    assert ask("require", project) == found  # the catalogue itself is as it was


@pytest.fixture
def block():
    project = example("apartment-block")
    project["roles"]["openings"] = {"window": {"mounting": "in_masonry"}}
    del project["linings"]["screed"]["stiffness_mn_m3"]
    project["storeys"]["typical"]["rooms"]["stairs"]["stair"] = {"type": "flight_detached"}
    return project


def test_the_printed_variant_makes_a_plan_with_roles_and_anchors_pass(run, block, tmp_path):
    path = written(block, tmp_path)
    assert "*id" in path.read_text(encoding="utf-8")
    code, out, _ = run("require", path)
    assert code == 0
    assert "Rw ≥ 32 dB hallway (flat A) and stairwell, ground floor to floor 3" in one_line(out)  # 27 dB + 5 dB
    assert "L'n,w ≤ 50 dB stairwell, " in one_line(out)  # 53 dB − 3 dB
    assert "living room (flat A), south, ground floor to floor 3" in out
    path.write_text(path.read_text(encoding="utf-8") + out[out.index("variants:") :], encoding="utf-8")
    assert run("check", path, "--variant", "required")[0] == 0


def test_a_window_whose_facade_cannot_pass_gets_no_value_from_other_checks(ask):
    project = example("products-open")
    project["constructions"]["outer"]["mass_kg_m2"] = 200  # Rw = 49 dB, where 50 dB and more are asked
    project["outdoors"] = {"all": 80}
    found = ask("require", project)
    assert {row["kind"] for row in found["required"]} == {"lining"}
    assert {"facade/0.living", "facade/1.living"} <= {name for each in found["unreachable"] for name in each["checks"]}


@pytest.mark.parametrize("level", [71, 72, 73, 74, 75])
def test_a_loud_street_asks_for_better_windows_and_not_for_a_softer_screed(ask, level):
    project = example("products-open")
    project["outdoors"]["south"] = level
    governing = {row["key"]: row["governing"].partition("/")[0] for row in ask("require", project)["required"]}
    assert governing == {"rw_db": "facade", "dnew_db": "facade", "stiffness_mn_m3": "impact"}


def test_windows_of_one_side_get_one_value_and_a_chosen_one_is_left_alone(ask):
    project = example("products-open")
    sizes = {"type": "window", "height_m": 1.4}
    project["storeys"]["typical"]["rooms"]["living"]["openings"] = [
        sizes | {"side": "south", "width_m": 3},
        sizes | {"side": "south", "width_m": 0.5},
        sizes | {"side": "north", "width_m": 1},
        sizes | {"side": "north", "width_m": 1, "rw_db": 30},
    ]
    found = ask("require", project)
    windows = {row["where"]: len(row["subjects"]) for row in found["required"] if row["kind"] == "opening"}
    assert windows == {
        "living room (flat A), north, ground floor to floor 1": 2,
        "living room (flat A), south, ground floor to floor 1": 4,
    }
    large, small, _, chosen = found["variant"]["storeys"]["typical"]["rooms"]["living"]["openings"]
    assert (large["rw_db"], chosen["rw_db"]) == (small["rw_db"], 30)


def test_the_variant_holds_the_level_and_the_variant_that_were_asked_for(ask):
    project = open_screed() | {"variants": {"thick": {"constructions": {"slab": {"mass_kg_m2": 600}}}}}
    stiffest = next(each for each in STIFFNESSES if impact_level(screed_gain(each), 600) + 3 <= 45)
    assert ask("require", project, "--variant", "thick", "--level", "enhanced")["variant"] == {
        "building": {"level": "enhanced"},
        "constructions": {"slab": {"mass_kg_m2": 600}},
        "linings": {"screed": {"stiffness_mn_m3": stiffest}},
    }


def test_nothing_open_is_said(run, ask, tmp_path):
    assert (ask("require", stacked())["required"], ask("require", stacked())["variant"]) == ([], {})
    assert "nichts auszuschreiben" in one_line(run("require", written(stacked(), tmp_path), "--lang", "de")[1])


def test_check_points_to_require_only_where_it_helps(run, tmp_path):
    assert "flanke require" in one_line(run("check", written(facade(window()), tmp_path))[1])
    assert "flanke require" not in one_line(run("check", written(facade({"type": "window", "rw_db": 35}), tmp_path))[1])


def test_files_are_written_by_their_ending_and_not_overwritten(run, tmp_path):
    project, book = written(facade(window()) | {"name": "=1+1"}, tmp_path), tmp_path / "values.xlsx"
    least = next(rw for rw in range(25, 60) if facade_passes(rw))
    assert run("require", project, "--format", "xlsx")[0] == 2
    assert [run("require", project, "-o", book, *more)[0] for more in ((), (), ("--force",))] == [0, 2, 0]
    values, notes = load_workbook(book)
    assert [cell.value for cell in values[2]][:7] == [
        "Window",
        "outer wall to the street of living room (flat A)",
        1,
        "Rw",
        "≥",
        least,
        "dB",
    ]
    assert (notes["B1"].value, notes["B1"].data_type) == ("=1+1", "s")
    run("require", project, "-o", tmp_path / "values.json")
    assert json.loads((tmp_path / "values.json").read_bytes())["required"][0]["at_least"] == least


def test_an_office_has_its_own_steps(ask, tmp_path):
    entry = {"label": {"en": "our window", "de": "unser Fenster"}, "about": "opening", "when": ["type == window"]}
    entry |= {"key": "rw_db", "direction": "at_least", "steps": [32, 37, 42], "source": {"via": "office"}}
    (tmp_path / "own").mkdir()

    def with_entry(**more):
        (tmp_path / "own" / "steps.yaml").write_text(yaml.safe_dump({"specifiable": {"ours": entry | more}}))
        return ask("require", facade(window()) | {"office": "own"})

    assert figures(with_entry()) == {("street/window", "rw_db"): next(rw for rw in (32, 37, 42) if facade_passes(rw))}
    assert "between 1 and 90" in with_entry(steps=[32, 120])
    assert "stride above 0" in with_entry(steps={"from": 30, "to": 40, "by": 0})


def _lessened(variant, row):
    """The variant with that one value a trade step worse. None at the most ordinary step."""
    variant = copy.deepcopy(variant)
    if row["key"] == "stiffness_mn_m3":
        if not (stiffer := [each for each in STIFFNESSES if each > row["at_most"]]):
            return None
        variant["linings"]["screed"]["stiffness_mn_m3"] = stiffer[-1]
        return variant
    kind, side = row["product"].lower(), row["where"].split(", ")[1]
    openings = variant["storeys"]["typical"]["rooms"]["living"]["openings"]
    (opening,) = (each for each in openings if (each["type"], each["side"]) == (kind, side))
    opening[row["key"]] -= 1
    return variant if opening[row["key"]] >= {"window": 25, "vent": 33}[kind] else None


@settings(max_examples=15)
@given(st.integers(58, 74), st.integers(180, 260), st.integers(10, 50), st.booleans(), st.booleans())
def test_the_variant_passes_and_one_step_less_of_any_value_does_not(ask, south, slab, width, vent, corner):
    project = example("products-open")
    project["outdoors"]["south"] = south
    project["constructions"]["slab"]["layers"][0]["thickness_mm"] = slab
    first, second = (openings := project["storeys"]["typical"]["rooms"]["living"]["openings"])
    first["width_m"] = width / 10
    openings[1:] = [second] * vent + [first | {"side": "east", "width_m": math.ceil(width / 20)}] * corner
    found = ask("require", project)
    capped = {name for each in found["unreachable"] for name in each["checks"]}
    assert found["required"]
    assert {check.id for check in with_variant(project, found).checks if check.verdict != "pass"} == capped
    for row in found["required"]:
        if lesser := _lessened(found["variant"], row):
            verdicts = {check.id: check.verdict for check in with_variant(project, {"variant": lesser}).checks}
            assert verdicts[row["governing"]] != "pass"
