"""On the canvas, every label is shown, and none touches another, a bar or an arrow."""

import pytest

import tutor
from tests.browser import browser, page  # noqa: F401
from tests.web.serving import Student
from tutor.problem.generators import KINDS

PROBLEMS = {
    **{name: text for name, text in tutor.examples().items() if tutor.loads(text).dimension == 2},
    **{kind: tutor.truss_file(kind, 18, 6) for kind in KINDS},
}

# Measured on the SVG that the browser laid out, with none of the page's own geometry.
_CLASHES = """() => {
    const all = (selector) => [...document.querySelectorAll(selector)]
        .map((element) => ({ element, rect: element.getBoundingClientRect() }));
    const texts = all('#canvas text');
    const strokes = all('#parts-layer :is(.edge, .arrow, .line, .pin)');
    const areNear = (a, b) => a.left < b.right + 8 && b.left < a.right + 8
        && a.top < b.bottom + 8 && b.top < a.bottom + 8;
    const inkOf = (text) => {
        const { x, y, width, height } = text.getBBox(), blank = Math.min(height * 0.22, 4);
        return { left: x, right: x + width, top: y + blank, bottom: y + height - blank };
    };
    const covers = (element, point) => {
        if (element.tagName !== 'text') return element.isPointInStroke(point);
        const [ink, { x, y }] = [inkOf(element), point.matrixTransform(element.getCTM().inverse())];
        return x > ink.left && x < ink.right && y > ink.top && y < ink.bottom;
    };
    return texts.flatMap(({ element: text, rect }) => {
        const [{ left, right, top, bottom }, frame, points] = [inkOf(text), text.getCTM(), []];
        for (let x = left; x <= right; x += 3) {
            for (const y of [top, (top + bottom) / 2, bottom]) {
                points.push(new DOMPoint(x, y).matrixTransform(frame));
            }
        }
        return [...texts, ...strokes]
            .filter((other) => other.element !== text && areNear(rect, other.rect))
            .filter(({ element }) => points.some((point) => covers(element, point)))
            .map(({ element }) => `${text.textContent} meets ${element.outerHTML}`);
    });
}"""


def test_labels_are_all_shown_and_clear_of_everything(page, address):  # noqa: F811
    student = Student(page, address)
    page.get_by_role("tab", name="Download").click()  # so that no solution is written meanwhile
    for name, text in PROBLEMS.items():
        student.open(text)
        student.wait_for_results()
        problem = tutor.loads(text)
        assert page.evaluate(_CLASHES) == [], name
        assert sorted(page.locator("#canvas .name").all_text_contents()) == sorted(problem.joints)
        for unlabelled in (".load:not(:has(.size))", ".support:not(:has(.reaction))"):
            assert page.locator(f"#canvas {unlabelled}").count() == 0, name
        forces = page.locator("#canvas text:is(.tension, .compression, .zero)")
        assert forces.count() >= len(problem.members), name
    page.add_style_tag(content="#canvas text.name { font-size: 60px !important }")
    assert page.evaluate(_CLASHES), "the test cannot see a clash"


@pytest.mark.parametrize(("example", "chords"), [("two_pin_frame", 1), ("toggle_clamp", 0)])
def test_the_force_of_a_bent_body_is_shown_between_its_pins(page, address, example, chords):  # noqa: F811
    student = Student(page, address)
    student.open(tutor.examples()[example])
    student.wait_for_results()
    assert page.locator("#canvas .chord").count() == chords
    assert page.locator("#canvas .body:is(.tension, .compression)").count() == 0
