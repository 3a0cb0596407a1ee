"""Any text gives a report or a ProblemError, and input past a limit is refused."""

import json
import random
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import tutor
from tests.checking.desk import read, solved
from tutor import ProblemError
from tutor.checking import render_report
from tutor.checking.reading import equations, work
from tutor.problem import limits

NAMES = ["AB", "F_BA", "Ay", "A", "C", "Cy on BCD", "C_x@ACF", "M_A", "Q", "T", "Fy", "BD", "R_C"]
HEADINGS = ["joint A", "body BCD", "whole", "section BD CD CE", "whole, M_A", "Tension", "ΣFy"]
NUMBERS = ["0", "26.7", "-80/3", "2,500", "1,5", "1e39", "1e-39", "9^9", "√2", "½", "3 P", "a/h"]
ENDINGS = ["", "", "C", "(T)", "kN", "N m", "up", "←", "cw", "at 30°", "kg", "on BCD", "zero"]
SCRAPS = [*"=:;,|\t\"'()[]{}\\$#@*/+-^._ \n\0\ud800٣²ϙ∠≈", " = ", " and ", "sin", "is", "(kN)"]
PROBLEMS = ["pratt_mixed", "a_frame", "frame_with_pulley", "truss_symbolic", "tetrahedron"]


def any_text(rng):
    """A well-formed answer or equation, then damaged a few times."""
    name, other, number = rng.choice(NAMES), rng.choice(NAMES), rng.choice(NUMBERS)
    if rng.random() < 0.6:
        words = [name, " = ", number, " ", rng.choice(ENDINGS)]
    else:
        words = [rng.choice(HEADINGS), ": ", number, "*", name, " + ", other, " = ", "16"]
    for _ in range(rng.choice([0, 1, 1, 2, 4, 12])):
        at, pool = (
            rng.randrange(len(words) + 1),
            [SCRAPS, SCRAPS, NAMES, NUMBERS, ENDINGS, HEADINGS],
        )
        words[at : at + rng.randint(0, 1)] = [rng.choice(rng.choice(pool))]
    return "".join(words)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_any_text_is_read_or_refused(problem):
    rng, outcomes = random.Random(problem), Counter()
    for _ in range(400):
        try:
            found = read(problem, any_text(rng))
        except ProblemError as error:
            assert error.faults and all(fault.cause and fault.remedy for fault in error.faults)
            outcomes["refused"] += 1
        else:
            assert found.answers or found.equations or found.questions
            outcomes["read"] += 1
    assert min(outcomes["read"], outcomes["refused"]) > 20


@pytest.mark.parametrize("problem", ["right_triangle", "frame_with_pulley", "toggle_clamp"])
def test_all_that_is_read_can_be_marked_and_shown(problem):
    rng, reports = random.Random(problem), 0
    while reports < 10:
        try:
            report = tutor.check(solved(problem), any_text(rng))
        except ProblemError:
            continue
        reports += 1
        assert render_report(report, "text", reveal=True, hint=3).startswith(tuple("✓✗↳?"))


CAPPED = """
import json, resource, sys
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
resource.setrlimit(resource.RLIMIT_AS, (500 * 2**20, 500 * 2**20))
import tutor
solution = tutor.solve(tutor.loads(tutor.examples()["pratt_mixed"]))
for name, text in json.load(sys.stdin).items():
    try:
        tutor.check(solution, text)
    except tutor.ProblemError as error:
        print(name, "limit" in str(error))
"""


def test_input_past_a_limit_is_refused_within_a_cap_on_time_and_memory():
    pytest.importorskip("resource")
    texts = {
        "size": "#" * (limits.FILE_BYTES + 1),
        "lines": "Ay = 16\n" * work.MOST_LINES + "Ay = 16",
        "line": "AB = " + "1" * (limits.FILE_BYTES // 2),
        "groups": "AB = 1" + " 000" * (limits.FILE_BYTES // 5),
        "equations": "joint A: AB + AC = 0\n" * (work.MOST_EQUATIONS + 1),
        "exponent": "AB = 9^9^9",
        "brackets": "AB = " + "(" * 200 + "1" + ")" * 200,
        "digits": "AB = 1e999",
    }
    child = subprocess.run(
        [sys.executable, "-c", CAPPED], input=json.dumps(texts), capture_output=True, text=True
    )
    assert child.stdout.splitlines() == [f"{name} True" for name in texts], child.stderr


def test_too_many_forces_in_one_equation():
    members = list(solved("baltimore").analysis.structure.unknowns)[: equations.MOST_FORCES + 1]
    with pytest.raises(ProblemError, match="limit"):
        read("baltimore", f"whole: {' + '.join(members)} = 0")


def test_the_manual_states_the_limits():
    manual = (Path(__file__).parents[2] / "docs" / "checking.md").read_text(encoding="utf-8")
    stated = re.findall(r"\| ([\d,]+) \|", manual.partition("## Limits")[2])
    expected = [work.MOST_LINES, work.LINE_LENGTH, work.MOST_EQUATIONS, equations.MOST_FORCES]
    assert stated == [f"{limit:,}" for limit in expected]
