import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

import tutor
from tests.corpus import CASES, EXAMPLES
from tutor.cli import common, main


def run(*arguments, input=None):
    return CliRunner().invoke(main, [*map(str, arguments)], input=input, catch_exceptions=False)


def test_the_json_of_the_contract():
    report = json.loads(run("solve", "pratt_mixed", "--format", "json").stdout)
    assert report["format"] == 1
    assert report["results"]["F_AB"] == {
        "exact": "-80/3",
        "value": -80 / 3,
        "unit": "kN",
        "sense": "C",
    }
    assert report["steps"][1] == {
        "kind": "joint",
        "joints": ["A"],
        "solves": ["F_AB", "F_AC"],
        "equations": [
            {"sum": "Fy", "terms": {"F_AB": "3/5", "A_y": "1"}, "constant": "0"},
            {"sum": "Fx", "terms": {"F_AB": "4/5", "F_AC": "1", "A_x": "1"}, "constant": "0"},
        ],
    }
    assert sorted(report["steps"][2]["cut"]) == ["BD", "CD", "CE"]
    assert report["steps"][2]["equations"][1]["about"] == "D"


def test_standard_input_with_a_parameter_set():
    text = tutor.examples()["right_triangle"].replace("[0, 2]", "[0, h]") + "parameters: {h: 2}\n"
    result = run("solve", "-", "--set", "h=4", "--find", "AB", "--format", "json", input=text)
    assert json.loads(result.stdout)["results"]["F_BA"]["exact"] == "1000"


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.html", b"<!"), ("a.PDF", b"%PDF"), ("a.json", b"{"), ("a.txt", b"Right"), ("a.md", b"# ")],
)
def test_the_extension_picks_the_format(tmp_path, name, start):
    result = run("solve", "right_triangle", "-o", tmp_path / name)
    assert (result.exit_code, result.stdout) == (0, "")
    assert (tmp_path / name).read_bytes().startswith(start)


def test_figures_are_written_on_their_own(tmp_path):
    run("solve", "right_triangle", "--figures", tmp_path, "--figure-format", "png")
    assert (tmp_path / "problem.png").read_bytes().startswith(b"\x89PNG")


def test_what_statics_cannot_give_is_status_three_with_the_rest_written():
    result = run("solve", CASES["classify_one_redundant"], "--format", "json")
    assert result.exit_code == 3
    assert json.loads(result.stdout)["results"]["C_y"]["exact"] == "5"
    assert "does not fix F_AB" in result.stderr
    assert run("solve", CASES["classify_one_redundant"], "--find", "CE").exit_code == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["solve", "prat_mixed"], "pratt_mixed"),
        (["solve", "canopy", "--set", "h"], "--set h=4"),
        (["solve", "canopy", "--digits", "0"], "from 1 to 12"),
        (["solve", "canopy", "--notation", "X"], "F_AB, T_AB, AB"),
        (["solve", "canopy", "-o", "a.docx"], ".html"),
        (["solve", "canopy", "--style", "problem", "--format", "json"], "answers"),
        (["solve", "canopy", "--templates", "nowhere"], "no such folder"),
        (["examples", "canapy"], "Did you mean canopy?"),
    ],
)
def test_bad_input_is_status_two_with_a_remedy(arguments, message):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_the_problem_file_is_never_overwritten(tmp_path):
    path = tmp_path / "truss.json"
    path.write_text(text := tutor.examples()["canopy"])
    assert run("solve", path, "-o", path).exit_code == 2
    assert path.read_text() == text


def test_examples_are_listed_and_printed():
    assert [line.split()[0] for line in run("examples").stdout.splitlines()] == list(EXAMPLES)
    assert run("examples", "canopy").stdout == EXAMPLES["canopy"].read_text()


def test_a_long_run_shows_progress_on_standard_error(monkeypatch):
    assert not run("solve", "canopy").stderr
    monkeypatch.setattr(common, "_QUIET_SECONDS", 0)
    assert "steps worked: 3" in run("solve", "canopy").stderr


@pytest.mark.parametrize(
    ("arguments", "absent"),
    [
        (["--help"], {"sympy", "matplotlib", "jinja2"}),
        (["solve", "pratt_mixed"], {"sympy", "matplotlib"}),
        (["solve", "pratt_mixed", "--format", "json"], {"sympy", "matplotlib"}),
    ],
)
def test_heavy_libraries_load_only_when_needed(arguments, absent):
    command = [sys.executable, "-X", "importtime", "-m", "tutor", *arguments]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    imported = {line.rpartition("|")[2].strip() for line in lines}
    assert "click" in imported
    assert not imported & absent
