"""Whatever becomes of a valid file, the outcome is a result or a message with its place."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import EXAMPLES, ROOT

_TOKEN = re.compile(r"[\w.]+|\s+|.")
STRAYS = [
    *"-+*/^()[]{},;:#&!|'\"\t\n\0",
    "null",
    "0",
    "-1",
    "1e999",
    "nan",
    "1.250",
    "99999999999",
    "²",
    "٣",
    "*a",
    "lg(",
    "min()",
    " and ",
    "[[",
    "ß",
]
OFFICE = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "adding-a-rule.md").read_text(encoding="utf-8"), re.S)[1]
SPECTRUM = "f;R\n" + "".join(
    f"{band};{36 + place},5\n"
    for place, band in enumerate((100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150))
)


@st.composite
def mutated(draw, text):
    """With a few tokens dropped, doubled, swapped for another of the text, or replaced by a stray one."""
    tokens, random = _TOKEN.findall(text), draw(st.randoms(use_true_random=True))
    for _ in range(random.randint(1, 3)):
        place = random.randrange(len(tokens))
        tokens[place] = random.choice(["", tokens[place] * 2, random.choice(tokens), random.choice(STRAYS)])
    return "".join(tokens)


def assert_clean(outcome, file):
    code, out, err = outcome
    assert (file.name in err and not out) if code == 2 else (out and code in (0, 1, 3))


@pytest.mark.parametrize("name", ["masonry-floor", "timber-very-good-floor", "terraced-houses"])
@settings(max_examples=40)
@given(data=st.data())
def test_projects(run, tmp_path, name, data):
    text = data.draw(mutated((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8")))
    (path := tmp_path / "project.yaml").write_text(text, encoding="utf-8")
    assert_clean(run("check", path), path)


@settings(max_examples=150)
@given(text=mutated(SPECTRUM))
def test_spectra(run, tmp_path, text):
    (path := tmp_path / "wall.csv").write_text(text, encoding="utf-8")
    assert_clean(run("rate", "--kind", "airborne", path), path)


@settings(max_examples=40)
@given(
    formula=mutated("max(top.lining.mass, 10 * lg(top.lining.mass / 2) ^ 2)"),
    condition=mutated("screed_mass < 100 kg/m²"),
    which=st.booleans(),
)
def test_rule_expressions(run, tmp_path, formula, condition, which):
    old, new = (
        ("expression: top.lining.mass", f"expression: {formula}") if which else ("screed_mass < 100 kg/m²", condition)
    )
    (tmp_path / "own").mkdir(exist_ok=True)
    (path := tmp_path / "own" / "office.yaml").write_text(OFFICE.replace(old, new), encoding="utf-8")
    project = (EXAMPLES / "masonry-floor.yaml").read_text(encoding="utf-8") + "office: own\n"
    (tmp_path / "project.yaml").write_text(project, encoding="utf-8")
    assert_clean(run("check", tmp_path / "project.yaml"), path)
