import re

import pytest

from tests.browser import browser, page  # noqa: F401
from tests.render import samples
from tests.render.tools import KINDS, solved
from tutor.options import Options
from tutor.render import render
from tutor.render.html import embedded
from tutor.writeup.document import Booklet

# ruff: noqa: F811 (fixtures are imported, then named as arguments)

OUTSIDE = """() => [...document.querySelectorAll('math, figure > svg, p, h1')]
    .filter(e => e.getBoundingClientRect().right > innerWidth).length"""
SLIDES = Options(style="slides")


def html(booklet, **options):
    return render(booklet, "html", Options(**options)).data.decode()


def test_a_nine_member_truss_is_small_and_has_no_script():
    source = html(solved("pratt_mixed"))
    assert len(source.encode()) < 600_000
    assert "<script" not in source


def test_a_page_loads_nothing_and_sets_its_mathematics_in_the_embedded_font(page, tmp_path):
    path = tmp_path / "page.html"
    path.write_text(html(solved("truss_symbolic")), encoding="utf-8")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    page.evaluate("document.fonts.ready")
    assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
    session = page.context.new_cdp_session(page)
    root = session.send("DOM.getDocument")["root"]["nodeId"]
    session.send("CSS.enable")
    found = session.send("DOM.querySelectorAll", {"nodeId": root, "selector": "mi, mo, mtext"})
    for node in found["nodeIds"][::5]:
        fonts = session.send("CSS.getPlatformFontsForNode", {"nodeId": node})["fonts"]
        assert all(font["isCustomFont"] for font in fonts)
    # A bracket grows only if the font kept its MATH table.
    assert page.locator('mo[stretchy="true"]').first.bounding_box()["height"] > 30


@pytest.mark.parametrize("name", [*KINDS.values(), None])
def test_nothing_leaves_a_phone_screen(page, name):
    page.set_viewport_size({"width": 360, "height": 640})
    page.set_content(html(solved(name) if name else samples.crowded()))
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.evaluate(OUTSIDE) == 0


def test_a_sketch_is_beside_its_equations_on_a_desk_and_above_them_on_a_phone(page):
    page.set_content(html(solved("pratt_mixed")))
    step = page.locator(".step", has_text="Joint").first

    def boxes():
        return step.locator(".sketches").bounding_box(), step.locator(".work").bounding_box()

    sketch, work = boxes()
    assert sketch["x"] + sketch["width"] <= work["x"]
    page.set_viewport_size({"width": 360, "height": 640})
    sketch, work = boxes()
    assert sketch["y"] + sketch["height"] <= work["y"]


def test_awkward_text_stays_text(page):
    words = samples.AWKWARD + " </title></style><script>fail()</script>"
    page.set_content(html(samples.everywhere(words), course=words))
    assert page.inner_text("body").count(words) == samples.PLACES + 1
    assert page.title() == words


@pytest.mark.parametrize("style", ["solution", "slides"])
def test_figures_have_alt_text_and_ids_of_their_own(style):
    source = html(Booklet(solved("warren_section").documents * 2), style=style)
    ids = re.findall(r' id="(.+?)"', source)
    assert len(ids) == len(set(ids)) > 0
    assert source.count("<svg") == len(re.findall(r'<svg role="img" aria-label="[^"]', source)) > 0


def test_an_embedded_solution_leaves_a_dark_notebook_alone(page):
    host = "<body style='background:#111;color:#eee'><h1>T</h1><p>x</p><table><td>1</table>"
    styles = """() => [...document.querySelectorAll('body, body > :is(h1, p, table), td')]
        .filter(e => !e.closest('.tutor')).map(e => getComputedStyle(e))
        .map(s => [s.font, s.color, s.margin, s.padding, s.border, s.background])"""
    page.set_content(host)
    before = page.evaluate(styles)
    page.set_content(host + embedded(solved("right_triangle"), Options()))
    assert page.evaluate(styles) == before
    colours = "e => [getComputedStyle(e).color, getComputedStyle(e).backgroundColor]"
    assert page.eval_on_selector(".tutor", colours) == ["rgb(27, 31, 36)", "rgb(255, 255, 255)"]


def test_keys_turn_the_slides_and_each_fits_the_screen(page):
    page.set_viewport_size({"width": 1280, "height": 720})
    page.set_content(html(solved("pratt_mixed", SLIDES), style="slides"))
    heights = page.eval_on_selector_all(".slide", "all => all.map(e => e.offsetHeight)")
    assert set(heights) == {720}
    for key, slide in [
        ("ArrowRight", 1),
        ("Space", 2),
        ("ArrowLeft", 1),
        ("End", len(heights) - 1),
    ]:
        page.keyboard.press(key)
        assert page.evaluate("scrollY") == 720 * slide


def test_no_gap_follows_a_root(page):
    page.set_content(html(samples.booklet(samples.SHORT)))
    page.evaluate("document.fonts.ready")
    root, radicand = (page.locator(each).bounding_box() for each in ("msqrt", "msqrt > mn"))
    assert root["x"] + root["width"] == pytest.approx(radicand["x"] + radicand["width"], abs=1)
