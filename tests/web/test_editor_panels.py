import math
import re

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader

from ifc_models import four_flats
from support import EXAMPLES

expect.set_options(timeout=20_000)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def enter(field, text):
    field.fill(text)
    field.press("Enter")


def project(page):
    """Once no change is waiting."""
    text = "async () => (await (await import('./editor/store.js')).settled(), (await import('./state.js')).state.text)"
    return yaml.safe_load(page.evaluate(text))


@pytest.fixture
def pair(visit, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = visit(width=1366)
    page.get_by_role("button", name="One pair of rooms").click()
    expect(page.locator("#overall")).to_contain_text("Passed")
    return page


def test_layers_advice_undo_save_and_proof(pair, tmp_path):
    page = pair
    press(page, "Builds")
    page.get_by_role("group", name="Party wall").get_by_role("button", name="Edit the build").click()
    thickness = page.get_by_role("group", name="Layer 2").get_by_label("Thickness")
    thickness.fill("115")
    mass = 0.115 * 1900 + 2 * 10
    expect(page.locator("#figures")).to_contain_text(f"{30.9 * math.log10(mass) - 22.2:.1f} dB")
    expect(page.locator("#undo")).to_be_disabled()
    thickness.press("Enter")
    page.get_by_role("button", name="Failed").click()
    page.get_by_role("button", name="Living A and Living B").first.click()
    press(page, "Find remedies")
    press(page, "Apply")
    expect(page.locator("#check-verdict")).to_contain_text("pass")

    page.reload()
    page.locator("#undo").click()
    expect(page.locator("#overall")).to_contain_text("Failed")
    page.keyboard.press("Control+y")
    expect(page.locator("#overall")).to_contain_text("Passed")
    (tmp_path / "house.yaml").write_text("someone else's")
    press(page, "Save")
    enter(page.get_by_label("File name"), "house")
    expect(page.get_by_role("button", name="Replace the file")).to_be_visible()
    assert (tmp_path / "house.yaml").read_text() == "someone else's"
    press(page, "Replace the file")
    expect(page.locator("#save")).to_have_text("Saved")
    assert yaml.safe_load((tmp_path / "house.yaml").read_text()) == project(page)
    with page.expect_download() as download:
        press(page, "Proof as PDF")
    assert "Two rooms" in PdfReader(download.value.path()).pages[0].extract_text()


def test_changes_wait_for_the_server_and_outlive_a_reload(pair):
    page = pair
    press(page, "Storey")
    expect(page.get_by_label("Clear height")).to_be_visible()
    page.route("**/api/editor/**", lambda route: route.abort())
    enter(page.get_by_label("Repeats", exact=True), "3")
    for item in ("Empty cellar below", "Copy of this storey above it"):
        page.get_by_role("button", name="New storey").click()
        press(page, item)
    enter(page.get_by_label("Name", exact=True), "Flats")
    enter(page.get_by_label("Clear height"), "2,75")
    expect(page.locator(".away")).to_contain_text("Waiting: 5")
    page.reload()
    expect(page.locator(".away")).to_contain_text("Waiting: 5")
    page.unroute("**/api/editor/**")
    storeys = project(page)["storeys"]
    assert {name: (each["levels"], each["height_m"]) for name, each in storeys.items()} == {
        "Cellar": (-1, 2.5),
        "Flats": ("0..2", 2.75),
        "Upper floor": (3, 2.5),
    }
    expect(page.locator(".away")).to_be_empty()


def test_typing_goes_on_through_a_renaming(pair):
    page = pair
    press(page, "Storey")
    page.locator(".side summary", has_text="More").click()
    page.locator(".side").get_by_role("button", name="Living A", exact=True).click()
    page.get_by_label("Dwelling").wait_for()
    page.get_by_label("Name", exact=True).fill("Lounge")
    page.get_by_label("Dwelling").fill("We")
    expect(page.locator(".side h2")).to_contain_text("Lounge")
    page.keyboard.type("st")
    page.reload()
    rooms = project(page)["storeys"]["Ground floor"]["rooms"]
    assert {name: room["unit"] for name, room in rooms.items()} == {"Lounge": "West", "Living B": "B"}


def test_import_is_confirmed_in_groups_and_can_be_undone(pair, tmp_path):
    page = pair
    page.get_by_role("link", name="Open").click()
    page.get_by_text("Settings for IFC").click()
    page.get_by_label("dwelling in the room name").fill("^[A-D]")
    page.get_by_label("A project file").set_input_files(four_flats().written(tmp_path))
    page.get_by_role("button", name="Confirm: Use: Bedroom").click(timeout=60_000)
    page.get_by_role("button", name="Use: Living room A1, C1").click()
    page.locator(".side").get_by_label("Use", exact=True).select_option("study")
    rooms = {name: room for storey in project(page)["storeys"].values() for name, room in storey["rooms"].items()}
    assert [rooms[name]["use"] for name in ("A1", "B1", "C1", "D1")] == ["study", "bedroom"] * 2
    assert [list(room["inferred"]) for room in rooms.values()] == [["unit"]] * 4
    for _ in range(3):
        page.locator("#undo").click()
    assert project(page)["name"] == "Two rooms"


def test_project_without_a_plan_is_edited_in_german(visit):
    page = visit(EXAMPLES / "masonry-floor.yaml", width=1366)
    page.get_by_label("Language").select_option("de")
    page.get_by_role("link", name="Zeichnen").click()
    press(page, "slab")
    enter(page.get_by_label("Dicke"), "0,26")
    expect(page.get_by_label("Dicke")).to_have_accessible_description(re.compile("260"))
    enter(page.get_by_label("Dicke"), "260")
    expect(page.locator("#overall")).to_have_text("✓Erfüllt")
    assert page.evaluate(
        "[...document.querySelectorAll('html, .side-body')].every((it) => it.scrollWidth <= it.clientWidth)"
    )


def test_a_mark_lists_the_checks_of_every_level_by_their_titles(visit):
    page = visit(EXAMPLES / "apartment-block.yaml")
    page.get_by_role("link", name="Draw").click()
    expect(page.locator("#overall")).to_contain_text("Passed")
    page.locator("#overall").click()
    page.get_by_role("button", name="wall between living room (flat A) and living room (flat B)").first.click()
    title = "pass: Airborne sound: wall between living room (flat A) and living room (flat B), floor 2"
    page.locator("#shown-check").select_option(label=title)
    expect(page.get_by_role("heading", name=title.removeprefix("pass: "))).to_be_visible()
