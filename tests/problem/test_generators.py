from fractions import Fraction

import numpy as np
import pytest
from click.testing import CliRunner

from tutor.cli import main
from tutor.exact import vectors
from tutor.problem import ProblemError, limits, loads
from tutor.problem.generators import KINDS, truss_file


def member_forces(problem):
    """By a numeric solve, which needs the truss to be determinate and stable."""
    at = {name: np.array(vectors.floats(point)) for name, point in problem.joints.items()}
    row = {name: 2 * i for i, name in enumerate(at)}
    matrix, applied = np.zeros((2 * len(at), len(problem.members) + 3)), np.zeros(2 * len(at))
    for column, member in enumerate(problem.members):
        along = at[member.end] - at[member.start]
        for joint, sign in ((member.start, 1), (member.end, -1)):
            matrix[row[joint] : row[joint] + 2, column] = sign * along / np.linalg.norm(along)
    pin, roller = (row[support.joint] for support in problem.supports)
    matrix[[pin, pin + 1, roller + 1], [-3, -2, -1]] = 1
    for load in problem.loads:
        applied[row[load.joint] + 1] = float(load.size.value)
    assert np.linalg.matrix_rank(matrix) == len(matrix) == len(matrix.T)
    return dict(zip(problem.members, np.linalg.solve(matrix, applied), strict=False))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("extra", [0, 1, 2, 3, 14])
def test_every_truss_is_determinate_and_spans_what_was_asked(kind, extra):
    panels = KINDS[kind].fewest_panels + extra * (1 + KINDS[kind].is_roof)
    problem = loads(truss_file(kind, 10, panels, height="7/3"))
    assert any(member_forces(problem).values())
    assert [max(axis) for axis in zip(*problem.joints.values(), strict=True)] == [
        10,
        Fraction(7, 3),
    ]
    assert problem.warnings == ()


@pytest.mark.parametrize(("kind", "sign"), [("pratt", 1), ("howe", -1)])
def test_pratt_diagonals_pull_and_howe_diagonals_push(kind, sign):
    problem = loads(truss_file(kind, 24, 6))
    ends = {support.joint for support in problem.supports}
    diagonals = [
        np.sign(force)
        for m, force in member_forces(problem).items()
        if all(vectors.subtract(problem.joints[m.start], problem.joints[m.end]))
        and not ends & {m.start, m.end}
    ]
    assert diagonals == [sign] * 4


def test_letters_are_used_while_they_last():
    assert "".join(loads(truss_file("pratt", 26, 13)).joints) == "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    assert list(loads(truss_file("pratt", 28, 14)).joints)[:3] == ["L0", "L1", "U1"]


def test_the_largest_truss_is_within_the_limits():
    assert len(loads(truss_file("k", 3000, limits.PANELS)).members) == 6 * limits.PANELS - 7


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("prat", 24, 6), "Did you mean `pratt`"),
        (("fink", 24, 5), "even number"),
        (("k", 24, 2), "from 3"),
        (("howe", 24, limits.PANELS + 1), "to 1,500"),
        (("howe", "-1", 6), "span"),
        (("howe", 24, 6, "3 kN"), "not a length"),
    ],
)
def test_refusals(arguments, words):
    with pytest.raises(ProblemError, match=words):
        truss_file(*arguments)


def test_the_command_prints_a_problem():
    arguments = "generate Warren --span 30' --panels 3 --load P --length-unit ft --force-unit kip"
    problem = loads(CliRunner().invoke(main, arguments.split()).stdout)
    assert (problem.joints["G"], problem.symbols, problem.units.force) == ((30, 0), ("P",), "kip")


def test_the_command_overwrites_no_file(tmp_path):
    path = tmp_path / "truss.yaml"
    assert CliRunner().invoke(main, ["generate", "howe", "-o", str(path)]).exit_code == 0
    assert CliRunner().invoke(main, ["generate", "k", "-o", str(path)]).exit_code == 2
    assert path.read_text() == truss_file("howe", 24, 6)
