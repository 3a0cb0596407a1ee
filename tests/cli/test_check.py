import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

import tutor
from tutor.cli import main


def check(*arguments, input=None):
    command = ["check", *map(str, arguments)]
    return CliRunner().invoke(main, command, input=input, catch_exceptions=False)


@pytest.mark.parametrize(
    ("answers", "status"),
    [
        ("BC = 707 C", 0),
        ("BC = 707 T", 1),
        ("BC = 707 T\nCA = -500 C", 1),
        ("BC = -707 C", 2),
        ("XY = 3", 2),
        ("", 2),
        ("joint C: CA + BC = 0", 1),
    ],
)
def test_exit_statuses(answers, status):
    assert check("right_triangle", input=answers).exit_code == status


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_as_windows_saves_it(tmp_path, encoding):
    path = tmp_path / "answers.txt"
    path.write_bytes("BC =\xa0500/cos(45°) C\r\n\tCA = 5×10² T  \r\n".encode(encoding))
    result = check("right_triangle", path, "--format", "json")
    assert result.exit_code == 0
    assert list(json.loads(result.stdout)["answers"]) == ["F_BC", "F_CA"]


def test_bad_lines_and_missing_files_are_named(tmp_path):
    path = tmp_path / "answers.txt"
    assert "answers.txt" in check("right_triangle", path).stderr
    path.write_text("BC = 707 C\nCA = 5 m\n")
    result = check("right_triangle", path)
    assert f"{path}:2" in result.stderr and not result.stdout


def test_questions_and_warnings_leave_the_json_alone():
    result = check("right_triangle", "--format", "json", input="My answers\nBC = -707 C")
    assert json.loads(result.stdout)["answers"]["F_BC"]["verdict"] == "unclear"
    assert "passed over" in result.stderr and "tension or compression?" in result.stderr


@pytest.mark.parametrize(("tolerance", "status"), [("2%", 0), ("0.02", 0), ("1", 1), ("x", 2)])
def test_the_tolerance(tolerance, status):
    assert check("right_triangle", "--tolerance", tolerance, input="CA = 508").exit_code == status


def test_reveal_and_hint():
    assert "707" not in check("right_triangle", "--hint", 3, input="BC = 1").stdout
    assert "The answer is 707 N (C)." in check("right_triangle", "--reveal", input="BC = 1").stdout


def test_a_variant_is_marked_with_its_parameters(tmp_path):
    path = tmp_path / "truss.yaml"
    text = tutor.examples()["right_triangle"].replace("[500, 0]", "[w, 0]")
    path.write_text(text + "parameters: {w: 500}\n")
    assert check(path, "--set", "w=80", input="CA = 80").exit_code == 0


def test_the_extension_picks_the_format_and_an_input_is_never_overwritten(tmp_path):
    answers = tmp_path / "answers.json"
    answers.write_text('{"CA": 500}')
    assert check("right_triangle", answers, "-o", answers).exit_code == 2
    assert check("right_triangle", answers, "-o", tmp_path / "marks.html").exit_code == 0
    assert "<h1>Your answers</h1>" in (tmp_path / "marks.html").read_text(encoding="utf-8")


def test_problem_and_answers_cannot_share_standard_input():
    assert "cannot both" in check("-", input=tutor.examples()["right_triangle"]).stderr


def test_a_terminal_is_asked():
    keyboard, terminal = pytest.importorskip("pty").openpty()
    try:
        os.write(keyboard, b"500 left\n500 up\ndone\n")
        command = [sys.executable, "-m", "tutor", "check", "right_triangle"]
        result = subprocess.run(
            command, stdin=terminal, capture_output=True, encoding="utf-8", timeout=120
        )
    finally:
        os.close(keyboard)
        os.close(terminal)
    assert result.returncode == 1
    assert "A_x = A_y = C_y = " in result.stderr
    assert "✗ A_y = 500 up" in result.stdout
