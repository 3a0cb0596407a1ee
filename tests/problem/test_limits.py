"""Input past a limit is refused in a process that has little time and memory."""

import json
import subprocess
import sys

import pytest

from tests.problem.samples import TRUSS, changed
from tutor.problem import limits

pytest.importorskip("resource")

CHILD = """
import json, resource, sys
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
resource.setrlimit(resource.RLIMIT_AS, (500 * 2**20, 500 * 2**20))
from tutor.problem import ProblemError, loads
for name, text in json.load(sys.stdin).items():
    try:
        loads(text)
    except ProblemError as error:
        print(json.dumps([name, str(error)]), flush=True)
"""


def coordinate(text):
    return "symbols: [a, b]\n" + changed("[4, 3]", f"[{text}, 3]")


def chain(first, step):
    links = "".join(f"  p{i + 1}: {step.replace('p', f'p{i}')}\n" for i in range(60))
    return f"symbols: [a, b]\nparameters:\n  p0: {first}\n{links}{TRUSS}"


def many(template, count):
    return ", ".join(template.replace("#", str(i)) for i in range(count))


OVER_A_LIMIT = {
    "size": TRUSS + "#" * limits.FILE_BYTES,
    "flow nesting": "joints: " + "[" * 500_000,
    "block nesting": "- " * 300_000,
    "values": "find: [" + "a," * limits.VALUES + "]",
    "alias growth": "a0: &a0 [x]\n"
    + "".join(f"a{i + 1}: &a{i + 1} [{many(f'*a{i}', 9)}]\n" for i in range(30)),
    "aliases": f"a: &a x\nb: [{many('*a', limits.ALIASES + 1)}]",
    "joints": f"joints: {{{many('J#: [#, 0]', limits.JOINTS + 1)}}}",
    "members": changed("AB, BC, AC", many("AB", limits.MEMBERS + 1)),
    "symbols": f"symbols: [{many('s#', limits.SYMBOLS + 1)}]\n{TRUSS}",
    "parameters": f"parameters: {{{many('p#: 1', limits.PARAMETERS + 1)}}}\n{TRUSS}",
    "name": changed("  C:", f"  {'D' * 900}: [1, 1]\n  C:"),
    "title": changed("Roof", "Roof " * 100_000),
    "tower": coordinate("9^9^9"),
    "repeated powers": coordinate("(((9^40)^40)^40)^40"),
    "power of ten": coordinate("1e99999999999"),
    "digits": coordinate("9" * 400),
    "long expression": coordinate("1+" * 400_000 + "1"),
    "brackets": coordinate("(" * 200 + "1" + ")" * 200),
    "functions": coordinate("√" * 400 + "2"),
    "terms": coordinate("(a + b + 1)^12"),
    "roots": coordinate("*".join(f"(1+√{p})" for p in (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31))),
    "squared numbers": chain("1.1", "p*p"),
    "squared symbols": chain("a + b", "p*p + 1"),
    "nested functions": chain("37", "sin(p) + cos(p)"),
}
# Within every limit, and the worst case of a search or a pattern.
AWKWARD = {
    "many faults": changed("AB, BC, AC", many("X#-Y#", 9000)),
    "many circles": f"joints: {{{many('J#: {from: J#, dx: 1}', 4000)}}}",
    "spaces": changed("[4, 3]", "[4," + " " * 900_000 + "h]"),
    "blank lines": "\n" * 900_000 + "x",
    "tabs": "\t" * 400_000 + "x",
    "open brackets": "a: " + "(," * 300_000,
    "open quotes": "a: " + ",'\",\\" * 100_000,
    "one long word": changed("AB, BC, AC", "AB" * 400_000),
    "one long vector": changed("[4, 3]", "4" + " " * 400_000 + "3, " * 1000 + "1"),
    "one long support": changed("roller", "r " * 400_000),
    "many titles": "title: a\n" * 50_000,
}


@pytest.fixture(scope="module")
def messages():
    child = subprocess.run(
        [sys.executable, "-c", CHILD],
        input=json.dumps(OVER_A_LIMIT | AWKWARD),
        capture_output=True,
        text=True,
        check=False,
    )
    assert not child.stderr
    return dict(map(json.loads, child.stdout.splitlines()))


@pytest.mark.parametrize("name", OVER_A_LIMIT)
def test_the_refusal_names_the_limit(name, messages):
    assert "limit" in messages[name]


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_input_gets_a_short_refusal(name, messages):
    assert 0 < len(messages[name]) < 20_000
