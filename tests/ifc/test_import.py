import io
import json

import pytest
import yaml
from shapely import Polygon

from by_hand import bare, flank_correction, screed_gain
from flanke.ifc.source.mappings import Mappings
from ifc_models import CONCRETE, Model, box, four_flats

BY_LETTER = ("--unit-pattern", "^[A-D]")


def area(room):
    return Polygon(room.get("outline") or box(room["x"][0], room["y"][0], room["x"][1], room["y"][1])).area


def check_ids(run, path):
    return {each["id"] for each in json.loads(run("check", path, "--format", "json")[1])["checks"]}


@pytest.mark.parametrize(
    "options",
    [{}, {"schema": "IFC2X3", "unit": "METERS"}, {"unit": "FEET"}, {"turned": 31.0, "origin": (3.5e6, 5.4e6)}],
    ids=str,
)
def test_the_building_is_read_in_any_schema_unit_and_place(bring, run, tmp_path, options):
    model = four_flats(**options)
    project, rooms, _ = bring(model, *BY_LETTER)
    assert {name: (room["use"], room["unit"]) for name, room in rooms.items()} == {
        "A1": ("living", "A"),
        "B1": ("bedroom", "B"),
        "C1": ("living", "C"),
        "D1": ("bedroom", "D"),
    }
    assert [area(room) for room in rooms.values()] == pytest.approx([20] * 4, abs=0.02)
    assert [(each["levels"], each["height_m"]) for each in project["storeys"].values()] == [(0, 2.5), (1, 2.5)]
    assert rooms["A1"]["ifc_id"] == model.spaces["A1"].GlobalId
    (window,) = rooms["A1"]["openings"]
    assert (window["width_m"], window["height_m"]) == pytest.approx((1.5, 1.4), abs=0.003)
    layers = {
        name: [(each["material"], each["thickness_mm"], each.get("density_kg_m3")) for each in entry["layers"]]
        for name, entry in project["constructions"].items()
    }
    assert layers.pop("outer") in (
        [("gypsum_plaster", 15, None), ("calcium_silicate", 175, 1900)],
        [("calcium_silicate", 175, 1900), ("gypsum_plaster", 15, None)],
    )
    assert layers == {"party": [("reinforced_concrete", 240, None)], "slab": [("reinforced_concrete", 200, None)]}
    assert rooms["C1"]["floor"] == {"construction": "slab", "lining": "floating_screed"}
    assert rooms["A1"]["walls"]["south"] == {"construction": "outer", "outer_lining": "external_insulation"}
    assert {"airborne/0.A1/0.B1", "airborne/0.A1/1.C1", "impact/1.C1/0.A1"} <= check_ids(run, tmp_path / "project.yaml")


def test_a_few_answers_lead_to_the_verdict_and_the_trace_shows_what_was_inferred(bring, run, tmp_path, monkeypatch):
    bring(four_flats(), *BY_LETTER)
    path = tmp_path / "project.yaml"
    assert run("check", path)[0] == 3
    monkeypatch.setattr("sys.stdin", io.StringIO("apartments\nminimum\n20\n" + "?\n" * 5))
    assert run("ask", path, "--force")[1].count("(MN/m³)?") == 1
    why = " ".join(run("why", path, "impact/1.C1/0.A1", "--depth", 20)[1].split())
    walls = (3 * (15 + 0.175 * 1900) + 576) / 4
    assert f"{bare(480) - screed_gain(120, 20) + flank_correction(480, walls):.1f} dB" in why
    assert "inferred from the model" in why


def test_a_changed_value_is_no_longer_inferred(bring, run, tmp_path):
    project, rooms, _ = bring(four_flats(), *BY_LETTER)
    rooms["A1"] |= {"use": "study", "unit": "E"}
    (path := tmp_path / "project.yaml").write_text(
        yaml.safe_dump(project | {"building": {"kind": "apartments", "level": "minimum"}})
    )
    why = " ".join(run("why", path, "airborne/0.A1/0.B1")[1].split())
    marked = why.partition("not confirmed:")[2].partition(". ")[0]
    assert "B1 (" in marked
    assert "A1 (" not in marked


def test_dwellings_come_from_their_zones_and_no_room_is_guessed_into_one(bring):
    model = four_flats()
    model.zone("Brandabschnitt 1", "A1", "B1", "C1", "D1")
    model.zone("Wohnung 1", "A1", "C1")
    model.zone("Wohnung 2", "B1")
    _, rooms, summary = bring(model)
    assert [rooms[name]["unit"] for name in ("A1", "C1", "B1", "D1")] == ["Wohnung 1", "Wohnung 1", "Wohnung 2", "D1"]
    assert "in no dwelling" in summary


def test_one_dwelling_is_said_to_raise_no_checks(bring):
    assert "one dwelling raises no checks between rooms" in bring(four_flats())[2]


def test_what_is_unknown_stays_open_until_a_mapping_names_it(bring, run, tmp_path):
    model = four_flats(party=[("Solid 42", 0.24)])
    model.spaces["A1"].LongName = "Kemenate"
    project, rooms, _ = bring(model, *BY_LETTER)
    assert (project["constructions"]["party"]["type"], rooms["A1"]["use"]) == (None, None)
    code, out, _ = run("check", tmp_path / "project.yaml")
    out = " ".join(out.split())
    assert (code, out.count("Give `type`"), out.count("Give `use`")) == (3, 1, 1)
    (own := tmp_path / "own.yaml").write_text("uses: {living: Kemenate}\nmaterials: {concrete: [Solid 42]}")
    project, rooms, _ = bring(model, "--mapping", own, "--force")
    assert (project["constructions"]["party"]["layers"][0]["material"], rooms["A1"]["use"]) == ("concrete", "living")


def test_a_density_gives_the_mass_of_an_unnamed_material(bring):
    assert bring(four_flats(party=[("Stoff 7", 0.24)]))[0]["constructions"]["party"]["mass_kg_m2"] == 360


def test_a_lining_is_put_on_its_own_side(bring):
    project, rooms, _ = bring(four_flats(party=[*CONCRETE, ("Luftschicht", 0.05), ("Gipskarton", 0.0125)]))
    assert (rooms["A1"]["walls"]["B1"], rooms["B1"]["walls"]["A1"]) == ("party", {"lining": "free_standing"})
    assert project["linings"]["free_standing"]["cavity_mm"] == 50


def test_a_very_thick_wall_hides_no_pair(bring, run, tmp_path):
    assert "drawn a little larger" in bring(four_flats(party=[("Beton", 0.86)]), *BY_LETTER)[2]
    assert "airborne/0.A1/0.B1" in check_ids(run, tmp_path / "project.yaml")


@pytest.mark.parametrize(
    ("rating", "read"),
    [
        ("Rw = 36 dB", 36),
        ("36,5", 36.5),
        ("29dB Rw", 29),
        ("Rw (C;Ctr) = 35 (-1;-4) dB", 35),
        ("29 dB R'w", None),
        ("STC 36", None),
        ("SSK 3", None),
    ],
)
def test_only_a_plain_rw_is_taken(bring, rating, read):
    model = four_flats()
    model.properties(model.window, AcousticRating=rating)
    _, rooms, summary = bring(model)
    assert (rooms["A1"]["openings"][0].get("rw_db"), rating in summary) == (read, read is None)


def test_awkward_spaces(bring):
    model = Model()
    model.space("1", "Wohnen", box(0, 0, 8, 8))
    model.space("2", "WC", box(3, 3, 5, 5))
    model.space("3", "Treppenhaus", box(8.2, 0, 11, 8), height=5.3)
    model.space("4", "Nische", box(-0.5, 0, -0.2, 3))
    model.space("5", "Kind\n<b>: #1/2", [(0, 0), (8, 0), (8, 3), (4, 3), (4, 8), (0, 8)], 2.8, flat=True)
    model.space("6", "Kind", box(4.2, 4, 8, 8), 2.8)
    _, rooms, summary = bring(model)
    assert {name: area(room) for name, room in rooms.items() if name != "gap"} == pytest.approx(
        {"Wohnen": 30, "Wohnen-2": 30, "WC": 4, "Treppenhaus": 22.4, "Kind <b>: #1+2": 44, "Kind": 15.2}, abs=0.05
    )
    assert "too narrow for a room: Nische" in summary
    assert "a room there too: 3" in summary


def test_a_broken_element_is_skipped_and_listed(bring):
    model = four_flats()
    model.window.Representation.Representations[0].Items[0].SweptArea = None
    _, rooms, summary = bring(model)
    assert f"IfcWindow #{model.window.id()}" in summary
    assert len(rooms) == 4


def test_a_revised_model_keeps_the_answers(bring, tmp_path):
    model = four_flats()
    project, rooms, _ = bring(model, *BY_LETTER)
    project["building"], project["outdoors"] = {"level": "enhanced"}, 61
    project["linings"]["floating_screed"]["stiffness_mn_m3"] = 15
    project["constructions"]["party"]["rw_db"] = 63
    project["linings"]["mine"] = {"type": "tested", "delta_rw_db": 5}
    rooms["A1"]["use"], rooms["A1"]["openings"][0]["rw_db"] = "study", 38
    rooms["A1"]["walls"]["west"]["lining"] = "mine"
    (old := tmp_path / "project.yaml").write_text(yaml.safe_dump(project))
    revised = four_flats(party=[("Stahlbeton", 0.22)], width=4.5)
    revised.window.GlobalId, revised.spaces["A1"].GlobalId = model.window.GlobalId, model.spaces["A1"].GlobalId
    revised.spaces["A1"].Name, revised.spaces["B1"].LongName = "A9", "Bad"
    new, rooms, summary = bring(revised, *BY_LETTER, "--keep", old, to="new.yaml")
    assert (new["building"], new["outdoors"], new["linings"]) == ({"level": "enhanced"}, 61, project["linings"])
    room = rooms["A9"]
    assert (room["use"], area(room), room["openings"][0]["rw_db"], room["walls"]["west"]["lining"]) == (
        "study",
        22.5,
        38,
        "mine",
    )
    assert rooms["B1"]["use"] == "bathroom"
    assert "rw_db" not in new["constructions"][room["walls"]["B1"]]
    assert "without your answers: party-2" in summary


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: data[: len(data) // 2], "truncated"),
        (lambda data: b"format: 1", "not an IFC file"),
        (lambda data: b"", "not an IFC file"),
        (lambda data: b"PK\3\4", "Unpack"),
        (lambda data: data.replace(b"'IFC4'", b"'AP214'"), "damaged"),
    ],
)
def test_a_bad_file_is_named_for_what_it_is(run, tmp_path, spoil, cause):
    path = four_flats().written(tmp_path)
    path.write_bytes(spoil(path.read_bytes()))
    code, _, err = run("import", path, "-o", tmp_path / "project.yaml")
    assert (code, cause in err, list(tmp_path.iterdir())) == (2, True, [path])


def test_the_model_is_not_written_over_under_another_name(run, tmp_path):
    path = four_flats().written(tmp_path)
    before = path.read_bytes()
    (linked := tmp_path / "linked.yaml").hardlink_to(path)
    for output in (linked, tmp_path / "missing" / ".." / path.name):
        code, _, err = run("import", path, "-o", output, "--force")
        assert (code, "the model itself" in err, path.read_bytes()) == (2, True, before)


def test_an_output_that_links_to_itself_is_refused(run, tmp_path):
    (loop := tmp_path / "loop.yaml").symlink_to(loop)
    code, _, err = run("import", four_flats().written(tmp_path), "-o", loop, "--force")
    assert (code, "loop.yaml" in err, loop.is_symlink()) == (2, True, True)


def test_other_refusals(run, tmp_path, monkeypatch):
    path, project = Model().written(tmp_path), tmp_path / "project.yaml"
    assert "switched on in the export" in run("import", path, "-o", project)[2]
    assert "no regular expression" in run("import", path, "-o", project, "--unit-pattern", "[")[2]
    assert "the model itself" in run("import", path, "-o", path, "--force")[2]
    project.write_text("mine")
    assert (run("import", four_flats().written(tmp_path), "-o", project)[0], project.read_text()) == (2, "mine")
    monkeypatch.setattr("flanke.ifc.conversion.find_spec", lambda name: None)
    assert 'pip install "flanke[ifc]"' in run("import", path, "-o", project, "--force")[2]


@pytest.mark.parametrize(
    ("section", "name", "meaning"),
    [
        ("uses", "Kinderbad", "bathroom"),
        ("uses", "Gäste-WC", "bathroom"),
        ("uses", "Bad/Schlafen", "bedroom"),
        ("uses", "WOHNKÜCHE", "live_in_kitchen"),
        ("uses", "Treppenhaus 2", "stairwell"),
        ("uses", "Roof terrace", "terrace"),
        ("uses", "Room", None),
        ("uses", "Kochen/Wohnen", "live_in_kitchen"),
        ("uses", "Stiegenhaus", "stairwell"),
        ("uses", "Kueche", "kitchen"),
        ("uses", "Geschäftsführung", None),
        ("uses", "AR 2", "storeroom"),
        ("uses", "Bar", None),
        ("materials", "Ytong PP2", "aerated_concrete"),
        ("materials", "KS 20", "calcium_silicate"),
        ("materials", "Porenbeton PP4", "aerated_concrete"),
        ("materials", "Holzfaserdämmung", "insulation"),
        ("materials", "Plasterboard", "board"),
        ("materials", "Concrete Block", "masonry"),
        ("materials", "Concrete, Reinforced concrete", "reinforced_concrete"),
    ],
)
def test_names(section, name, meaning):
    assert Mappings().meaning(section, name) == meaning


def test_an_open_use_and_all_windows_are_asked_for_once(bring, run, tmp_path, monkeypatch):
    model = four_flats()
    model.spaces["A1"].LongName = "Kemenate"
    model.prism("IfcWindow", "window", box(5, -0.2, 6.5, -0.1), 0.9, 1.4)
    project, _, _ = bring(model, *BY_LETTER)
    project |= {"building": {"kind": "apartments", "level": "minimum"}, "outdoors": 60}
    project["linings"]["external_insulation"] = {"type": "tested", "delta_rw_db": 0}
    (path := tmp_path / "project.yaml").write_text(yaml.safe_dump(project))
    asked = []

    def answer(question, consultation, words):
        asked.append(question.place)
        consultation.answer(question, {"use": "study", "rw_db": "34"}.get(question.place[-1]))
        return True

    monkeypatch.setattr("flanke.cli.commands.ask._put", answer)
    run("ask", path, "--force")
    saved = yaml.safe_load(path.read_text())
    assert saved["storeys"]["Ebene 0"]["rooms"]["A1"]["use"] == "study"
    assert saved["roles"]["openings"]["window"] == {"rw_db": 34}
    assert len([place for place in asked if place[-1] in ("use", "rw_db")]) == 2
