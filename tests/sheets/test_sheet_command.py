import os
import signal
import subprocess
import sys

import pytest
from click.testing import CliRunner

from tests.sheets.desk import TRIANGLE
from tutor.cli import main

VARIED = "problems: [{problem: triangle.yaml, parameters: {P: 1 to 999}}]"


def run(desk, text, *options):
    sheet = desk.write("sheet.yaml", text)
    arguments = ["sheet", str(sheet), "-o", str(desk.out), "--format", "text", "-j", "1"]
    return CliRunner().invoke(main, [*arguments, *options], catch_exceptions=False)


def test_progress_goes_to_stderr_and_options_reach_the_page(desk):
    result = run(desk, VARIED, "--variants", "2", "--course", "ME 101", "--notation", "T_AB")
    assert result.exit_code == 0
    assert result.stdout.startswith("Wrote 2 problem sheets, 2 solution sheets and key.csv")
    assert "2 of 2 sheets" in result.stderr
    page = desk.contents()["solutions/variant-002-solutions.txt"].decode()
    assert "ME 101" in page
    assert "T_AB" in page


@pytest.mark.parametrize(
    ("problems", "status", "is_written"),
    [
        ("triangle, pinned", 3, True),
        ("triangle, missing", 2, True),
        ("pinned, missing", 2, True),
        ("missing", 2, False),
    ],
)
def test_exit_status(desk, problems, status, is_written):
    desk.write("pinned.yaml", TRIANGLE.replace("C: roller", "C: pin"))
    result = run(desk, f"problems: [{problems}]")
    assert (result.exit_code, desk.out.exists()) == (status, is_written)
    assert f"({problems.split()[-1]})" in result.stderr


def test_copy(desk):
    result = CliRunner().invoke(main, ["sheet", "homework", "--copy", "-o", str(desk.out)])
    assert result.exit_code == 0
    assert {"sheet.yaml", "roster.csv", "roof.yaml"} <= set(desk.contents())


@pytest.mark.skipif(not hasattr(os, "killpg"), reason="needs process groups")
def test_ctrl_c_stops_the_workers_and_leaves_nothing(desk):
    scratch = desk.folder / "scratch"
    scratch.mkdir()
    command = [sys.executable, "-m", "tutor", "sheet", desk.write("sheet.yaml", VARIED)]
    command += ["-o", desk.out, "--variants", "100", "--format", "text", "--jobs", "2"]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        env={**os.environ, "TMPDIR": str(scratch)},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert b"10 of 100 sheets" in process.stderr.readline()
        os.killpg(process.pid, signal.SIGINT)
        rest = process.stderr.read()  # ends only when every worker has gone
    assert b"Aborted" in rest
    assert b"Traceback" not in rest
    assert not desk.out.exists()
    assert not list(scratch.iterdir())
