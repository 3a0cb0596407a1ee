import subprocess
import sys

import pytest

from tests.render import samples
from tests.render.tools import KINDS, solved, squeezed
from tutor.notation.tree import Frac, Num, Space, Var, Word, row
from tutor.options import Options
from tutor.render import render
from tutor.render.characters import columns
from tutor.render.text import block_lines
from tutor.writeup import document as doc


def text(booklet, **options):
    return render(booklet, "text", Options(**options)).data.decode()


def test_a_step_is_set_under_its_label():
    assert text(samples.booklet(samples.step(samples.SHORT))).splitlines()[5:] == [
        "Step 1. Joint A",
        "Two unknowns are left: F_AB and F_AC.",
        "  +↑ ΣFy = 0:   F_AB + (1/√244) F_A1 = 0              (1)",
        "                F_AB = −80/3                          ⇒ 26.7 kN (C)",
    ]


@pytest.mark.parametrize("name", KINDS.values())
def test_solutions_fit_a_terminal(name):
    assert max(map(columns, text(solved(name)).splitlines())) <= 80


@pytest.mark.parametrize("booklet", [samples.crowded(), samples.everywhere("桁架" * 50)])
def test_what_is_too_wide_breaks(booklet):
    assert max(map(columns, text(booklet).splitlines())) <= 80


def test_awkward_text_is_printed_as_typed():
    page = squeezed(text(samples.everywhere(samples.AWKWARD)))
    assert page.count(squeezed(samples.AWKWARD)) == samples.PLACES


def test_control_characters_do_not_reach_the_terminal():
    page = text(samples.everywhere("a\x1b[2Jb\x07\u202e\x00\ud800c\r\nd"))
    assert page.count("a�[2Jb����c d") == samples.PLACES


def test_a_sheet_numbers_its_problems_and_shows_their_points():
    documents = (samples.document(title="Roof", points="4 points"), samples.document(title=""))
    lines = text(doc.Booklet(documents, "Week 3"), course="Statics", date="May").splitlines()
    assert lines[:3] == ["Week 3", "======", "Statics · May"]
    assert [line for line in lines if "Problem" in line] == [
        "Problem 1. Roof (4 points)",
        "Problem 2",
    ]


def test_text_needs_no_heavy_library():
    script = (
        "import sys, tutor; tutor.solve(tutor.load('pratt_mixed')).render('text');"
        "print(*sorted({'jinja2', 'matplotlib', 'sympy', 'typst'} & set(sys.modules)))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert run.stdout.strip() == b""


def test_the_words_of_a_table_wrap_before_its_formulas_do():
    words = ("tension if positive, compression if negative",)
    table = doc.Table((), ((("AB",), (samples.long_sum(2),), words),), "lrl")
    assert "F_AB + (1/√244) F_A1 + (2/√244) F_A2   tension" in text(samples.booklet(table))


def test_a_formula_too_wide_for_its_cell_breaks_only_before_an_operator():
    waves = [row(Space(), Word(name), Space(), Var("θ")) for name in ("sin", "cos") * 4]
    cell = (Frac(row(Var("P"), *waves), row(Num("2"), *waves)),)
    first, *rest = block_lines(doc.Table((), ((cell, cell),), "ll"))
    assert first.count("[") == 2
    assert {line.split()[0] for line in rest} == {"×", "/"}
