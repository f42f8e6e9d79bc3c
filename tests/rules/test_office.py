import json
import re

import pytest
import yaml

from support import ROOT, bare_floor, example, massive, stacked, written

PRODUCTS = """
catalog:
  own_brick:
    label: {en: our brick, de: unser Ziegel}
    is: construction
    values: {type: massive, layers: [{material: perforated_brick, mass_kg_m2: 276}], rw_db: 51}
    source: {via: office, at: report 17}
"""
RULE = """
rules:
  - id: own.{name}
    about: impact
    when: [method == massive_below]
    then: {{{then}}}
    because: {{en: Our practice., de: Unsere Praxis.}}
    source: {{via: office}}
    examples: [{{method: massive_below, fires: true}}]
    {more}
"""


@pytest.fixture
def check(tmp_path, run):
    def check_with(project, *files):
        (tmp_path / "own").mkdir(exist_ok=True)
        for place, text in enumerate(files):
            (tmp_path / "own" / f"{place}.yaml").write_text(text, encoding="utf-8")
        (tmp_path / "project.yaml").write_text(yaml.safe_dump(project | {"office": "own"}), encoding="utf-8")
        code, out, err = run("check", tmp_path / "project.yaml", "--trace")
        return {each["id"]: each for each in json.loads(out)["checks"]} if code != 2 else err

    return check_with


def test_an_office_product_is_used_and_marked_as_the_offices_own(check):
    result = check(stacked(wall={"catalog": "own_brick"}), PRODUCTS)["airborne/lower/upper"]
    (step,) = [step for step in result["trace"] if step["term"] == "rw_db" and step["subject"] == "wall"]
    assert (step["value"], step["catalog"], step["source"]["standing"]) == (51, "own_brick", "office")
    assert any(note["kind"] == "office" and "own_brick" in note["message"] for note in result["notes"])


def test_an_office_rule_can_be_an_exception_and_says_so(check):
    own = RULE.format(name="safety", then="u_prog: 4 dB", more="overrides: [u_prog.impact]\n    standing: norm")
    result = check(stacked(), own)["impact/upper/lower"]
    assert result["u_prog_db"] == 4
    assert next(note["message"] for note in result["notes"] if note["kind"] == "office").endswith("own.safety.")


def test_rules_that_disagree_give_no_verdict(check):
    result = check(stacked(), RULE.format(name="safety", then="u_prog: 1 dB", more=""))["impact/upper/lower"]
    assert result["verdict"] == "undetermined"
    (need,) = result["missing"]
    assert need["kind"] == "rule_fault"
    assert "own.safety, u_prog.impact" in need["message"]


def test_an_office_can_add_a_key_and_a_formula(check):
    own = """
terms:
  construction:
    penalty_db: {from: project, unit: dB, range: [0, 10], label: {en: penalty, de: Abschlag}}
  impact:
    with_penalty:
      label: {en: with penalty, de: mit Abschlag}
      unit: dB
      expression: bare_level + part.construction.penalty_db
      source: {via: office}
      examples: [{bare_level: 70, part.construction.penalty_db: 2, result: 72}]
"""
    rule = RULE.format(name="penalty", then="predicted: with_penalty", more="overrides: [predicted.massive_below]")
    result = check(stacked(massive(480, penalty_db=2)), own, rule)["impact/upper/lower"]
    assert result["value_db"] == round(bare_floor(480) + 2, 1)


def test_office_entries_do_not_leak_into_other_projects(check, run, tmp_path):
    check(stacked(), RULE.format(name="safety", then="u_prog: 4 dB", more="overrides: [u_prog.impact]"))
    (tmp_path / "plain.yaml").write_text(yaml.safe_dump(stacked()), encoding="utf-8")
    checks = json.loads(run("check", tmp_path / "plain.yaml", "--format", "json")[1])["checks"]
    assert {each["u_prog_db"] for each in checks} == {2, 3}


def test_a_faulty_product_is_reported_even_if_unused(check):
    assert "0.yaml:6: `rw_db` cannot be 510" in check(stacked(), PRODUCTS.replace("rw_db: 51", "rw_db: 510"))


def test_yaml_tags_run_no_code(check, tmp_path):
    marker = tmp_path / "made"
    error = check(stacked(), f"rules: !!python/object/apply:os.mkdir ['{marker}']")
    assert "needs keys with values" in error
    assert not marker.exists()


def test_an_empty_or_missing_folder_is_reported(check):
    assert "is no folder with YAML files" in check(stacked())


SAMPLE = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "adding-a-rule.md").read_text(encoding="utf-8"), re.S)[1]
NAMES = {"our_brick", "screed_mass"}
KEYS = sorted(set(re.findall(r"(?<![\w.])(\w+):\s", SAMPLE)) - NAMES)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *((f"{key}:", f"{key.upper()}:") for key in KEYS),
        ("is: construction", "is: Construction"),
        ("about: impact", "about: Impact"),
        ("method == massive_below", "method == Massive_Below"),
        ("note: advice", "note: ADVICE"),
        ("type: massive", "type: Massiv"),
        ("u_prog: 4 dB", "u_prog: 4,0 dB"),
        ("screed_mass: 99,", "screed_mass: 99,5,"),
        ("result: 120", "result: 120,0"),
        ("rw_db: 50.5", "rw_db: 50,5"),
    ],
)
def test_an_office_file_as_people_write_it(run, tmp_path, old, new):
    project = example("masonry-floor") | {"office": "own"}
    project["linings"]["screed"]["thickness_mm"] = 45
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "office.yaml").write_text(SAMPLE.replace(old, new), encoding="utf-16", newline="\r\n")
    _, out, err = run("check", written(project, tmp_path), "--format", "json")
    assert err == ""
    assert [each["u_prog_db"] for each in json.loads(out)["checks"] if each["id"].startswith("impact")] == [4]


def test_a_limit_that_could_be_either_number_is_refused(run, tmp_path):
    (tmp_path / "office.yaml").write_text(SAMPLE.replace("< 100 kg", "< 1.250 kg"), encoding="utf-8")
    code, _, err = run("rules", "--office", tmp_path)
    assert (code, "office.yaml:20" in err, "1250" in err) == (2, True, True)
