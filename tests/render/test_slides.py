import pytest

from tests.render import samples
from tests.render.tools import KINDS, solved
from tutor.render import outline, slides, staging
from tutor.render.heights import total_height
from tutor.render.layout import Sketch
from tutor.render.text import inline
from tutor.writeup import document as doc


def deck(*blocks, size=(14, 12)):
    (part,) = outline.parts(samples.booklet(*blocks))
    return list(slides.deck(part, lambda figure: Sketch(figure.name, "", (), *size)))


def figure(name):
    return doc.Figure(name, draw=None)


def shown(found):
    return [block for slide in found for block in slide.blocks]


def test_each_short_step_is_one_slide():
    found = deck(*(samples.step(samples.SHORT, number=n) for n in (1, 2)))
    assert [inline(slide.title) for slide in found] == ["Step 1. Joint A", "Step 2. Joint A"]


def test_a_long_step_continues_beside_the_same_sketch():
    found = deck(samples.step(*[samples.SHORT] * 7, figures=(figure("joint"),)))
    assert inline(found[1].title) == "Step 1. Joint A (continued)"
    assert shown(found) == [samples.SHORT] * 7
    assert {slide.sketch.name for slide in found} == {"joint"}


def test_a_cut_has_a_slide_before_the_kept_part():
    found = deck(samples.step(samples.SHORT, figures=(figure("cut"), figure("kept"))))
    assert [(slide.sketch.name, len(slide.blocks)) for slide in found] == [("cut", 0), ("kept", 1)]


def test_a_wide_sketch_stands_above_its_work_at_full_size():
    (slide,) = deck(samples.step(samples.SHORT, figures=(figure("wide"),)), size=(42, 14))
    assert (slide.above, slide.blocks) == (True, (samples.SHORT,))
    assert slide.sketch.scale >= 1


@pytest.mark.parametrize("size", [(14, 12), (24, 22), (30, 18), (39, 12), (39, 18)])
@pytest.mark.parametrize("count", [1, 3, 6])
def test_every_equation_has_a_legible_sketch_on_its_slide(size, count):
    found = deck(samples.step(*[samples.SHORT] * count, figures=(figure("part"),)), size=size)
    assert min(slide.sketch.scale for slide in found) >= staging.LEGIBLE - 1e-9
    assert shown(found).count(samples.SHORT) == count


def test_tables_that_stand_side_by_side_share_a_slide():
    assert len(deck(samples.long_table(8), samples.long_table(8))) == 1


def test_a_few_remarks_stay_with_a_tall_sketch():
    remarks = doc.Bullets((("Pin C is drawn on its own.",), ("So is pin D.",)))
    (slide,) = deck(samples.step(remarks, figures=(figure("apart"),)), size=(32, 29))
    assert remarks in slide.blocks


@pytest.mark.parametrize("name", KINDS.values())
def test_the_problem_is_one_slide_without_the_lists_that_its_figure_shows(name):
    (part,) = outline.parts(solved(name))
    first, second, *_ = slides.deck(part, lambda figure: Sketch(figure.name, "", (), 38, 18))
    texts = [text for b in first.blocks for text in getattr(b, "items", None) or [b.text]]
    words = " ".join(map(inline, texts))
    assert (first.sketch.name, inline(second.title)) == ("problem", "Determinacy and plan")
    assert "Find." in words
    assert not any(heading in words for heading in ("Joints", "Points", "Members"))


def test_blocks_taller_than_a_slide_are_cut_and_lose_nothing():
    table, words = samples.long_table(200), "many words " * 400
    items = tuple((f"item {n}",) for n in range(1, 41))
    equation = doc.Working(None, (doc.Line(samples.long_sum(90), samples.OUTCOME),))
    found = deck(table, doc.Paragraph((words,)), doc.Bullets(items, numbered=True), equation)
    assert max(total_height(slide.blocks, slide.column) for slide in found) <= staging.PAGE.height
    blocks = shown(found)
    assert tuple(r for b in blocks if isinstance(b, doc.Table) for r in b.rows) == table.rows
    text = "".join(inline(block.text) for block in blocks if isinstance(block, doc.Paragraph))
    assert text.startswith(words)
    assert text.endswith("40. item 40")
    lines = [line for block in blocks if isinstance(block, doc.Working) for line in block.lines]
    assert tuple(item for line in lines for item in line.math.items) == samples.long_sum(90).items
    assert lines[-1].outcome == samples.OUTCOME
