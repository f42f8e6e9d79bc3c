"""Three-valued decisions, through projects that leave things out."""

from support import example, massive, missing, solve, stacked, timber


def brick(**layer):
    return {"type": "massive", "layers": [{"material": "perforated_brick", **layer}]}


def test_an_unknown_that_could_change_the_outcome_is_asked_for():
    need = missing(solve(stacked(wall=brick(mass_kg_m2=240, density_class=0.8)))["airborne/lower/upper"])
    assert (need["kind"], need["key"]) == ("missing", "thickness_mm")


def test_an_unknown_that_could_not_change_the_outcome_is_not_asked_for():
    """From class 1.0 the thickness no longer matters, and up to 240 mm the class does not."""
    expected = solve(stacked(wall=massive(240)))["airborne/lower/upper"].value_db
    for layer in ({"density_class": 1.2}, {"thickness_mm": 240}):
        assert solve(stacked(wall=brick(mass_kg_m2=240, **layer)))["airborne/lower/upper"].value_db == expected


def test_a_tested_value_makes_the_quasi_homogeneous_question_moot():
    wall = brick(mass_kg_m2=240) | {"rw_db": 50}
    assert solve(stacked(wall=wall))["airborne/lower/upper"].verdict != "undetermined"


def test_an_exclusion_that_is_unknown_keeps_the_method_open():
    project = timber()
    del project["constructions"]["slab"]["lnw_db"]
    check = solve(project)["impact/upper/lower"]
    assert check.method is None
    assert missing(check)["key"] == "lnw_db"


def test_one_exclusion_settles_the_method_though_another_is_unknown():
    project = example("timber-solid-tested-flanks")
    del project["constructions"]["frame"]["sheathing"]
    check = solve(project)["impact/upper/lower"]
    assert (check.method, check.value_db) == ("timber_detailed", 41.4)


def test_the_kind_of_building_is_asked_for_only_where_it_matters():
    project = stacked()
    del project["building"]["kind"]
    assert solve(project).verdict != "undetermined"
    project = example("masonry-small-wall")
    del project["building"]["kind"]
    assert missing(solve(project)["airborne/left/right"])["key"] == "kind"


def test_everything_missing_is_asked_for_at_once():
    project = stacked()
    del (
        project["building"]["level"],
        project["components"]["north_upper"]["area_m2"],
        project["junctions"]["east"]["length_m"],
    )
    needs = solve(project)["airborne/lower/upper"].to_dict()["missing"]
    assert sorted(need["key"] for need in needs) == ["area_m2", "length_m", "level"]


def test_a_room_of_unknown_use_or_unit_is_not_skipped():
    for key in ("use", "unit"):
        project = stacked()
        del project["rooms"]["lower"][key]
        assert missing(solve(project)["impact/upper/lower"])["key"] == key
