from tests.render import samples
from tutor.render import outline, slides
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


def test_a_sketch_too_large_to_read_beside_the_work_is_shown_alone():
    first, second = deck(samples.step(samples.SHORT, figures=(figure("wide"),)), size=(60, 20))
    assert (first.sketch.width, first.blocks) == (slides.PAGE.width, ())
    assert (second.sketch, second.blocks) == (None, (samples.SHORT,))


def test_blocks_taller_than_a_slide_are_cut_and_lose_nothing():
    table, words = samples.long_table(200), "many words " * 400
    items = tuple((f"item {n}",) for n in range(1, 41))
    equation = doc.Working(None, (doc.Line(samples.long_sum(90), samples.OUTCOME),))
    found = deck(table, doc.Paragraph((words,)), doc.Bullets(items, numbered=True), equation)
    assert max(total_height(slide.blocks, slide.column) for slide in found) <= slides.PAGE.height
    blocks = shown(found)
    assert tuple(r for b in blocks if isinstance(b, doc.Table) for r in b.rows) == table.rows
    text = "".join(inline(block.text) for block in blocks if isinstance(block, doc.Paragraph))
    assert text.startswith(words)
    assert text.endswith("40. item 40")
    lines = [line for block in blocks if isinstance(block, doc.Working) for line in block.lines]
    assert tuple(item for line in lines for item in line.math.items) == samples.long_sum(90).items
    assert lines[-1].outcome == samples.OUTCOME
