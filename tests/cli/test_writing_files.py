import io
import json
import os
import shutil
import signal
import subprocess
import sys
import xml.etree.ElementTree as ET

import pytest
import yaml
from openpyxl import load_workbook

from flanke.documents import rewriting
from ifc_models import four_flats
from support import EXAMPLES, stacked, written

posix = pytest.mark.skipif(os.name != "posix", reason="needs links, groups and signals")
FLANKE = [sys.executable, "-c", "from flanke.cli.main import run; run()"]
OFFICE = """catalog:
  our_brick:
    label: {en: brick, de: Ziegel}
    is: construction
    values: {type: massive, mass_kg_m2: 290}
    source: {via: office}
"""


def lacking_stiffness():
    project = stacked()
    project["linings"]["screed"] = {"type": "floating_screed", "material": "cement_screed", "thickness_mm": 60}
    return project


def stiffness_in(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))["linings"]["screed"].get("stiffness_mn_m3")


@pytest.fixture
def project(tmp_path, monkeypatch):
    """One answer is missing. It names an office, and a spectrum in a variant."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sys.stdin", io.StringIO("20\ny\n"))
    shutil.copy(EXAMPLES / "measurements" / "floor.csv", tmp_path)
    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "own.yaml").write_text(OFFICE)
    measured = {"per_check": {"airborne/lower/upper": {"spectrum": "floor.csv", "measured_volume_m3": 40}}}
    return written(lacking_stiffness() | {"office": "office", "variants": {"measured": measured}}, tmp_path)


@pytest.mark.parametrize(
    "command",
    [
        "report project.yaml --format html -o project.yaml",
        "compare project.yaml -o floor.csv",
        "require project.yaml -o office/own.yaml",
        "graph project.yaml -o office/../project.yaml",
        "ask project.yaml -o floor.csv",
        "rate floor.csv --kind airborne --svg floor.csv",
    ],
)
def test_no_command_writes_over_what_it_reads(run, project, tmp_path, command):
    before = (target := tmp_path / command.split()[-1]).read_bytes()
    code, _, err = run(*command.split(), "--force")
    assert (code, target.read_bytes()) == (2, before) and "reads this file" in err


def test_nor_by_way_of_a_folder_that_does_not_exist(run, project, tmp_path):
    before = (target := tmp_path / "project.yaml").read_bytes()
    code, _, err = run("report", "project.yaml", "--format", "html", "-o", "missing/../project.yaml", "--force")
    assert (code, target.read_bytes()) == (2, before) and "reads this file" in err


def test_import_keeps_its_mapping(run, tmp_path):
    (mapping := tmp_path / "names.yaml").write_text("{}\n")
    code, _, err = run("import", four_flats().written(tmp_path), "--mapping", mapping, "-o", mapping, "--force")
    assert (code, mapping.read_text()) == (2, "{}\n") and "reads this file" in err


@posix
def test_link_mode_and_group_stay(run, project, tmp_path):
    group = 1234 if os.geteuid() == 0 else os.getgroups()[-1]
    os.chown(project, -1, group)
    project.chmod(0o660)
    (link := tmp_path / "link.yaml").symlink_to(project)
    run("ask", link)
    assert link.is_symlink() and stiffness_in(project) == 20
    assert (project.stat().st_mode & 0o777, project.stat().st_gid) == (0o660, group)


@posix
def test_pipe_is_not_replaced(run, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    assert run("schema", "-o", pipe, "--force")[0] == 2 and pipe.is_fifo()


def test_read_only_project_stays_and_the_answers_go_beside_it(run, project, tmp_path):
    project.chmod(0o444)
    code, out, err = run("ask", project, "--force")
    assert (code, out) == (2, "") and "read-only" in err
    assert "will be saved as project-2.yaml" in run("ask", project)[2]
    assert (stiffness_in(project), stiffness_in(tmp_path / "project-2.yaml")) == (None, 20)


def test_nothing_is_asked_if_it_could_not_be_saved(run, project):
    code, out, err = run("ask", project, "-o", "missing/new.yaml")
    assert (code, out) == (2, "") and "cannot be written" in err


def test_answers_that_do_not_read_back_go_beside_the_project(run, project, tmp_path, monkeypatch):
    monkeypatch.setattr(rewriting._Editor, "whole", lambda *_: "format: 1\n")
    before = project.read_bytes()
    assert "without its comments" in run("ask", project, "--force")[2]
    assert (project.read_bytes(), stiffness_in(tmp_path / "project-2.yaml")) == (before, 20)


def test_project_that_was_edited_meanwhile_keeps_its_edits(run, project, tmp_path, monkeypatch):
    monkeypatch.setattr("builtins.input", lambda _: project.write_text("# new") and "20")
    assert "in the meantime" in run("ask", project, "--force")[2]
    assert (project.read_text(), stiffness_in(tmp_path / "project-2.yaml")) == ("# new", 20)


@pytest.mark.parametrize("command", ["ask", "graph --variant measured"])
def test_project_in_another_folder_keeps_its_spectra_and_office(run, project, tmp_path, command):
    (tmp_path / "out").mkdir()
    run(*command.split(), project, "-o", "out/new.yaml")
    text = (tmp_path / "out" / "new.yaml").read_text(encoding="utf-8")
    assert '"../office"' in text and '"../floor.csv"' in text and run("check", "out/new.yaml")[0] != 2


def test_json_stays_json(run, project):
    project.write_text(json.dumps(lacking_stiffness(), indent=1))
    run("ask", project)
    assert json.loads(project.read_text())["linings"]["screed"]["stiffness_mn_m3"] == 20


def test_answer_in_a_variant_leaves_what_the_variant_repeats(run, project):
    variant = "variants:\n  v:\n    linings:\n      screed: {thickness_mm: 60}  # agreed\n"
    project.write_text(yaml.safe_dump(lacking_stiffness()) + variant)
    run("ask", project, "--variant", "v")
    assert project.read_text().endswith(variant.replace("60}", "60, stiffness_mn_m3: 20}"))


@posix
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_answers_are_saved_when_the_dialogue_is_stopped(project, tmp_path, name):
    number = getattr(signal, name)
    with subprocess.Popen(
        [*FLANKE, "ask", project],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
    ) as asking:
        asking.stdin.write(b"20\n")
        asking.stdin.flush()
        said = b""
        while b"project.yaml" not in said and (more := asking.stdout.read1()):
            said += more
        asking.send_signal(number)
        assert asking.wait(60) == 128 + number
    assert stiffness_in(tmp_path / "project-2.yaml") == 20


@pytest.mark.parametrize("command", ["graph", "compare --format csv"])
def test_data_is_utf8_on_any_console(run, tmp_path, monkeypatch, command):
    path = written(stacked() | {"name": "Süd ≥ Łódź", "variants": {"Süd ≥ Łódź": {"name": "v"}}}, tmp_path)
    monkeypatch.setattr("sys.stdout", console := io.TextIOWrapper(io.BytesIO(), "cp1252"))
    run(*command.split(), path)
    assert "Süd ≥ Łódź" in console.buffer.getvalue().decode()


@posix
@pytest.mark.parametrize("command", ["check", "ask", "graph", "graph --format graphml", "draw -o .", "why a/b/c"])
def test_control_characters_of_a_file_name_reach_no_terminal(run, project, command):
    name, *options = command.split()
    _, out, err = run(name, project.rename("a\x1b[31m.yaml"), *options)
    assert out + err and "\x1b" not in out + err


@posix
@pytest.mark.parametrize(("file", "more"), [("a\x01.yaml", {}), ("a.yaml", {"name": "b\uffff"})])
def test_what_xml_cannot_hold_reaches_no_workbook_or_graphml(run, project, file, more):
    data = {key: each for key, each in stacked().items() if key != "name"} | more
    path = written(yaml.safe_dump(data), project.parent).rename(file)
    code, out, err = run("graph", path, "--format", "graphml")
    if code == 2:
        assert more and "\uffff" not in err
        return
    assert ET.fromstring(out.encode()).tag.endswith("graphml")
    assert run("report", path, "-o", "a.xlsx")[0] == 0 and load_workbook("a.xlsx").sheetnames
