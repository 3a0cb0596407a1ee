import pytest

from tests.render import samples
from tests.render.tools import (
    KINDS,
    needs_poppler,
    needs_tex,
    page_size,
    pages,
    pdflatex,
    printed,
    solved,
    squeezed,
)
from tutor.notation.tree import Sign, Var, row
from tutor.options import Options
from tutor.render import render
from tutor.writeup import document as doc

pytestmark = [needs_tex, needs_poppler]

NOTES = r"""\documentclass[11pt]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,amssymb,array,booktabs,longtable,graphicx,xcolor}
\begin{document}\input{part}\input{part}Indent: \the\parindent\end{document}"""


def tex(booklet, stem="solution", **options):
    return render(booklet, "tex", Options(**options), stem)


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_structure_compiles(kind, tmp_path):
    rendered = tex(solved(KINDS[kind]))
    assert rendered.warnings == ()
    assert "Answers" in printed(pdflatex(rendered, tmp_path))


def test_a_beamer_deck_compiles_with_a_page_for_each_frame(tmp_path):
    rendered = tex(solved("pratt_mixed", Options(style="slides")), style="slides")
    assert len(pages(pdflatex(rendered, tmp_path))) == rendered.data.count(rb"\begin{frame}")


@pytest.mark.parametrize("style", ["solution", "slides"])
def test_what_is_too_wide_breaks(style, tmp_path):
    assert "A16" in printed(pdflatex(tex(samples.crowded(), style=style), tmp_path))


def test_a_table_longer_than_a_page_repeats_its_header(tmp_path):
    found = pages(pdflatex(tex(samples.booklet(samples.long_table(400))), tmp_path))
    assert len(found) > 1
    assert all("Member" in page for page in found)


def test_a_handout_with_gaps_on_letter_paper_under_an_odd_name(tmp_path):
    options = Options(style="handout", gaps=True, paper="letter", black_and_white=True)
    rendered = render(solved("warren_section", options), "tex", options, "week #3 100% é{")
    assert page_size(pdflatex(rendered, tmp_path)) == (612, 792)


def test_a_fragment_can_be_input_twice_and_changes_nothing_after_it(tmp_path):
    rendered = tex(solved("truss_symbolic"), fragment=True)
    text = printed(pdflatex(rendered, tmp_path, host=NOTES))
    assert text.count("Answers") == 2
    assert "Indent:17.0pt" in text


def test_awkward_text_is_printed_as_typed(tmp_path):
    name = doc.Working(None, (doc.Line(Var(samples.SPECIALS)),))
    text = printed(pdflatex(tex(samples.everywhere(samples.AWKWARD, name)), tmp_path))
    assert text.count(squeezed(samples.AWKWARD)) == samples.PLACES
    assert samples.SPECIALS in text


def test_beamer_takes_awkward_text_in_its_titles(tmp_path):
    words = samples.AWKWARD
    rendered = tex(samples.everywhere(words), style="slides", author=words, date=words)
    assert printed(pdflatex(rendered, tmp_path)).count(squeezed(words)) == samples.PLACES + 2


def test_no_character_breaks_the_compile(tmp_path):
    codes = [*range(0x530), *range(0x1E00, 0x2300), 0x4E2D, 0xFB01, 0x1F600]
    words = " ".join(map(chr, codes))
    names = [doc.Paragraph((Var(chr(code)), " ")) for code in range(0x20, 0x400, 3)]
    signs = doc.Paragraph((row(*map(Sign, "Σ°′,:⊥∥✓↑↓←→↗↖↘↙↺↻")),))
    assert pdflatex(tex(samples.booklet(doc.Paragraph((words,)), signs, *names)), tmp_path)


def test_characters_that_pdflatex_lacks_are_named_in_a_warning():
    rendered = tex(samples.booklet(title="Nguyễn ư 中"))
    (warning,) = rendered.warnings
    assert "ư (U+01B0), 中 (U+4E2D), so" in warning.cause
    assert rb"Nguy\~{\^{e}}n \unavailable{01B0}{u} \unavailable{4E2D}{?}" in rendered.data


def test_a_sketch_shrinks_a_little_to_save_a_page(tmp_path):
    assert len(pages(pdflatex(tex(samples.nearly_a_page()), tmp_path))) == 1


def test_equations_that_just_fit_beside_a_sketch_are_not_overfull(tmp_path):
    assert "Answers" in printed(pdflatex(tex(solved("pliers")), tmp_path))
