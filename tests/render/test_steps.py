"""Equations of several free bodies that are solved together."""

import pytest

from tests.render.tools import solved
from tutor.options import Options
from tutor.render import outline, slides
from tutor.render.layout import Sketch
from tutor.render.text import inline
from tutor.writeup import document as doc


def steps(name, **options):
    (document,) = solved(name, Options(**options)).documents
    return next(section.blocks for section in document.sections if section.role == "steps")


def tags(blocks):
    lines = (line for block in blocks if isinstance(block, doc.Working) for line in block.lines)
    return [line.tag for line in lines if line.tag]


def system(name, **options):
    found = steps(name, **options)
    end = next(i for i, step in enumerate(found) if inline(step.title).startswith("Solve"))
    return found[end - 2 : end + 1]


def test_each_equation_has_the_name_and_sketch_of_its_own_free_body():
    first, second, elimination = system("three_hinged_frame")
    for step, tag in ((first, "(1)"), (second, "(2)")):
        body, _, equation = inline(step.title).partition(": ")
        assert (equation, tags(step.blocks)) == (f"equation {tag}", [tag])
        (figure,) = step.figures
        assert body.lower() in figure.draw().alt.lower()
    assert inline(elimination.title) == "Solve (1) and (2) together"
    assert (elimination.figures, tags(elimination.blocks)) == ((), ["(1)", "(2)"])
    assert len(elimination.solves) == 2


def test_with_gaps_each_free_body_keeps_its_own_lines():
    found = system("three_hinged_frame", style="handout", gaps=True)
    gaps = [[b for b in step.blocks if isinstance(b, doc.Gap)] for step in found]
    assert [[gap.label is not None for gap in each] for each in gaps] == [[True], [True], [False]]


@pytest.mark.parametrize(("tag", "sketch"), [("(1)", "body-1"), ("(2)", "body-2")])
def test_on_slides_an_equation_first_stands_with_its_own_sketch(tag, sketch):
    (part,) = outline.parts(solved("three_hinged_frame"))
    deck = slides.deck(part, lambda figure: Sketch(figure.name, "", (), 25, 20))
    assert next(slide for slide in deck if tag in tags(slide.blocks)).sketch.name.endswith(sketch)
