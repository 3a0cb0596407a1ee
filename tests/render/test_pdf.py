import re

import pytest

from tests.render import samples
from tests.render.tools import (
    KINDS,
    needs_poppler,
    page_size,
    pages,
    printed,
    right_margin,
    solved,
    squeezed,
)
from tutor.notation.tree import Var
from tutor.options import Options
from tutor.render import render
from tutor.writeup import document as doc

pytestmark = needs_poppler


def pdf(booklet, **options):
    return render(booklet, "pdf", Options(**options)).data


@pytest.mark.parametrize("name", [*KINDS.values(), None])
def test_nothing_enters_the_margin(name):
    rendered = render(solved(name) if name else samples.crowded(), "pdf", Options())
    assert rendered.warnings == ()
    assert right_margin(rendered.data) > 42  # of 46.6, since punctuation hangs


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_paper(paper, size):
    assert page_size(pdf(samples.crowded(), paper=paper)) == size


def test_short_steps_stay_whole_on_numbered_pages():
    steps = [samples.step(*[samples.SHORT] * (1 + n % 3), number=n) for n in range(1, 16)]
    found = pages(pdf(samples.booklet(*steps)))
    assert len(found) > 2
    for number, page in enumerate(found, 1):
        expected = sum(1 + int(n) % 3 for n in re.findall(r"Step (\d+)\.", page))
        assert page.count("(C)") == expected
        assert squeezed(page).endswith(f"{number}/{len(found)}")


@pytest.mark.parametrize("lines", range(41, 50))
def test_no_heading_is_stranded_at_the_foot_of_a_page(lines):
    filler = doc.Section("method", "", (doc.Paragraph(("Words.",)),) * lines)
    solution = doc.Section("steps", "Solution", (samples.step(samples.LONG),))
    found = pages(pdf(doc.Booklet((doc.Document("Title", (filler, solution)),))))
    (page,) = (page for page in found if "Solution" in page)
    assert "Step 1." in page
    assert "244" in page


def test_a_table_longer_than_a_page_repeats_its_header():
    found = pages(pdf(samples.booklet(samples.long_table(400))))
    assert len(found) > 1
    assert all("Member" in page for page in found)
    assert sorted(map(int, re.findall(r"M(\d+)", "".join(found)))) == list(range(400))


def test_awkward_text_is_printed_as_typed():
    words = samples.AWKWARD + " Жук ễ"
    name = doc.Working(None, (doc.Line(Var(samples.SPECIALS)),))
    rendered = render(samples.everywhere(words, name), "pdf", Options(course=words))
    assert printed(rendered.data).count(squeezed(words)) == samples.PLACES + 1
    assert samples.SPECIALS in printed(rendered.data)
    assert rendered.warnings == ()


def test_characters_that_the_fonts_lack_are_named_in_a_warning():
    (warning,) = render(samples.booklet(title="Ж 中"), "pdf", Options()).warnings
    assert "have 中 (U+4E2D), so" in warning.cause


@pytest.mark.parametrize("name", [*KINDS.values(), None])
def test_no_slide_runs_over_to_a_page_without_a_title(name):
    options = Options(style="slides")
    booklet = solved(name, options) if name else samples.crowded()
    frames = render(booklet, "tex", options).data.count(rb"\begin{frame}")
    assert len(pages(pdf(booklet, style="slides"))) == frames


def test_sketches_shrink_a_little_to_save_a_page():
    assert len(pages(pdf(samples.nearly_a_page()))) == 1


@pytest.mark.parametrize("lines", range(20, 40, 3))
def test_the_closing_figure_is_never_alone_on_a_page(lines):
    booklet = samples.answered(lines, samples.long_table(3), samples.blank_figure("result", 250))
    assert "Answers" in pages(pdf(booklet))[-1]


@pytest.mark.parametrize("lines", range(30, 42, 2))
def test_a_small_table_of_answers_is_never_alone_on_a_page(lines):
    assert "Step 1." in pages(pdf(samples.answered(lines, samples.long_table(2))))[-1]


def test_a_document_too_long_to_measure_is_set_all_the_same():
    steps = [samples.step(samples.SHORT, number=n) for n in range(1, 100)]
    last = samples.step(samples.SHORT, number=100, figures=(samples.blank_figure("last", 90),))
    assert printed(pdf(samples.booklet(*steps, last))).count("(C)") == 100
