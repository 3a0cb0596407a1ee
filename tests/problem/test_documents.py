"""The reference pages and the schema stay in step with the reader."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

import tutor
from tests.corpus import PROBLEMS
from tests.problem.samples import TRUSS, changed
from tutor.problem import limits, loads, vocabulary
from tutor.problem.expressions import Scope, evaluate, named
from tutor.problem.generators import truss_file
from tutor.problem.model import Units
from tutor.problem.units import FORCE_UNITS, LENGTH_UNITS

DOCS = Path(__file__).parents[2] / "docs"
REFERENCE = (DOCS / "problem-file.md").read_text(encoding="utf-8")
SAMPLES = re.findall(r"```yaml\n(.*?)```", REFERENCE, re.DOTALL)
SCHEMA = json.loads((DOCS / "problem.schema.json").read_text(encoding="utf-8"))
PARTS = SCHEMA["definitions"]


class EditorLoader(yaml.SafeLoader):
    """Editors follow YAML 1.2, in which `on` and `NO` are text."""


EditorLoader.add_constructor("tag:yaml.org,2002:bool", EditorLoader.construct_scalar)


def schema_errors(text):
    data = json.loads(json.dumps(yaml.load(text, EditorLoader)))
    return list(jsonschema.Draft7Validator(SCHEMA).iter_errors(data))


@pytest.mark.parametrize("index", range(len(SAMPLES)))
def test_the_samples_of_the_reference_solve_and_fit_the_schema(index):
    problem = loads(SAMPLES[index])
    assert problem.warnings == ()
    assert tutor.solve(problem).results
    assert not schema_errors(SAMPLES[index])


def test_the_numbers_of_the_reference_are_read():
    table = REFERENCE.split("## Numbers")[1].split("A bare number")[0]
    texts = re.findall(r"`([^`]+)`", table)
    names = {name: named(evaluate("2", Scope())) for name in "awL"}
    assert len(texts) > 40
    assert all(evaluate(text, Scope(Units("m", "N"), names)) > 0 for text in texts)


def test_the_reference_names_every_section():
    assert {key for key in vocabulary.PROBLEM if f"`{key}`" not in REFERENCE} == set()


def test_the_limits_page_states_every_limit():
    rows = re.findall(
        r"\| ([\d,]+) \| `(\w+)` \|", (DOCS / "limits.md").read_text(encoding="utf-8")
    )
    stated = {name: int(value.replace(",", "")) for value, name in rows}
    assert stated == {name: value for name, value in vars(limits).items() if name.isupper()}


def test_the_schema_is_valid():
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    assert not schema_errors(truss_file("k", 40, 12))


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_schema_accepts_the_corpus(name):
    assert not schema_errors(PROBLEMS[name].read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("old", "new"),
    [("title", "titel"), ("roller", "roler"), ("[4, 3]", "[4]"), ("at:", "att:"), ("kN", "kg")],
)
def test_the_schema_catches_slips(old, new):
    assert schema_errors(changed(old, new, TRUSS))


@pytest.mark.parametrize(
    "part",
    ["units", "joint", "member", "slot", "support", "load", "pulley", "cable", "free_end", "wrap"],
)
def test_the_schema_has_the_keys_that_the_reader_takes(part):
    assert set(PARTS[part]["properties"]) == set(getattr(vocabulary, part.upper()))


def test_the_schema_has_the_sections_and_words_that_the_reader_takes():
    assert set(SCHEMA["properties"]) == set(vocabulary.PROBLEM)
    lines = [*vocabulary.DIRECTIONS, *vocabulary.LINES]
    for described, words in [
        (SCHEMA["properties"]["method"], vocabulary.METHODS),
        (PARTS["support_type"], vocabulary.SUPPORT_TYPES),
        (PARTS["support"]["properties"]["direction"]["anyOf"][0], lines),
        (PARTS["slot"]["properties"]["direction"]["anyOf"][0], lines),
        (PARTS["free_end"]["properties"]["direction"]["anyOf"][0], vocabulary.DIRECTIONS),
        (PARTS["load"]["properties"]["per"], vocabulary.PER),
        (PARTS["wrap"]["properties"]["turn"], vocabulary.TURNS),
        (PARTS["units"]["properties"]["length"], LENGTH_UNITS),
        (PARTS["units"]["properties"]["force"], FORCE_UNITS),
    ]:
        assert described["enum"] == list(words)
