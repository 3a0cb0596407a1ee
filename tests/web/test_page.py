"""The editor in real Chromium, used as a student would."""

import re
import zipfile
from urllib.parse import urlsplit

import pytest

import tutor
from tests.browser import browser, page  # noqa: F401
from tests.web.serving import ENDLESS, PATIENCE, Student, serving

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=PATIENCE * 1000)

TRIANGLE = """\
units: {length: m, force: kN}
joints:
  A: [0, 0]  # the pin
  B: [4, 0]
  C: [4, 2*tan(45) + 1]  # the apex
members: [AB, BC, CA]
supports: {A: pin, B: roller}
loads:
  - {at: C, magnitude: 12, direction: right}
"""
UNTIL_SOLVED = """async () => {
    const { state, watch } = await import('./js/store.js');
    if (state.results) return;
    await new Promise((done) => watch(['results'], () => state.results && done()));
}"""


@pytest.fixture
def student(page, address):  # noqa: F811
    return Student(page, address)


def member(tab, name):
    return tab.locator(f"#canvas .member[data-id='{name}']")


def downloaded(tab, label):
    with tab.expect_download() as download:
        tab.get_by_role("button", name=label).click()
    return download.value


def test_draw_a_truss_read_the_answers_get_a_diagnosis_and_the_pdf(student):
    tab = student.page
    student.click((0, 0), (4, 0), (4, 3), (0, 0))
    student.tool("Support")
    student.click((0, 0), (4, 0))
    student.tool("Load")
    student.drag((4, 3), (6, 3))
    student.type("12")

    # At C: 12 − (4/5) F_CA = 0 and −(3/5) F_CA − F_BC = 0. Nothing else pulls along AB at B.
    expect(tab.locator("#canvas text.tension")).to_have_text("15 kN (T)")
    expect(tab.locator("#canvas text.compression")).to_have_text("9 kN (C)")
    for name, sense in {"C-A": "tension", "B-C": "compression", "A-B": "zero"}.items():
        expect(member(tab, name)).to_contain_class(sense)
    expect(tab.locator("#status")).to_contain_text("Statically determinate")
    expect(tab.frame_locator("#solution iframe").locator("main")).to_contain_text("Joint C")

    tab.get_by_role("tab", name="Check my answers").click()
    tab.get_by_label("F_BC").fill("9 C")
    tab.get_by_label("F_CA").fill("15 C")
    expect(tab.locator("#canvas :is(.tension, .compression, .zero, .reaction)")).to_have_count(0)
    expect(tab.locator("#solution")).to_be_hidden()
    tab.get_by_role("button", name="Check", exact=True).click()
    mistake = tab.frame_locator("#check iframe").locator(".mistake")
    expect(mistake).to_contain_text(re.compile("tension|compression", re.IGNORECASE))
    expect(tab.locator("#questions .wrong input")).to_have_attribute("name", "F_CA")
    expect(tab.locator("#questions .correct input")).to_have_attribute("name", "F_BC")

    tab.get_by_role("tab", name="Download").click()
    assert downloaded(tab, "PDF").path().read_bytes().startswith(b"%PDF")


def test_latex_comes_with_its_figures_and_the_file_as_typed(student):
    tab = student.open(TRIANGLE, "utf-16")
    tab.get_by_role("tab", name="Download").click()
    with zipfile.ZipFile(downloaded(tab, "LaTeX").path()) as archive:
        figures = re.findall(r"solution-figures/[\w-]+", archive.read("solution.tex").decode())
        assert figures
        assert {f"{figure}.pdf" for figure in figures} <= set(archive.namelist())
    file = downloaded(tab, "Problem file")
    assert (file.suggested_filename, file.path().read_text()) == ("homework.yaml", TRIANGLE)


def test_a_drag_is_one_step_that_keeps_comments_and_expressions_through_a_reload(student):
    tab = student.open(TRIANGLE)
    student.drag((4, 3), (2, 3))
    moved = TRIANGLE.replace("[4, 2*tan", "[2, 2*tan")
    assert student.text == moved
    tab.reload()
    student.wait_for_start()
    assert student.text == moved
    tab.keyboard.press("Control+z")
    assert student.text == TRIANGLE
    tab.get_by_role("button", name="Redo").click()
    assert student.text == moved


def test_exact_values_are_typed_and_a_bad_one_is_refused(student):
    tab = student.page
    student.click((0, 0))
    tab.locator("#fields [name=length]").click()
    student.type("4", "60")
    student.type("4", "-60")
    tab.keyboard.press("Escape")
    student.tool("Select")
    student.click((0, 0))
    student.type("2*tan(30)")
    assert "A: [2*tan(30), 0]\n  B: {from: A, length: 4, angle: 60}\n" in student.text
    assert "C: {from: B, length: 4, angle: -60}\nmembers: [AB, BC]" in student.text
    before = student.text
    student.type("1/0")
    expect(tab.locator("#notice")).to_contain_text("divides by zero")
    assert student.text == before


def test_a_mistake_is_shown_at_its_line_and_on_the_drawing(student):
    tab = student.open(TRIANGLE)
    student.write(TRIANGLE.replace("B: roller", "B: rolller"))
    expect(tab.locator("#mirror .error")).to_contain_text("supports:")
    expect(tab.locator("#faults")).to_contain_text("Did you mean roller?")
    expect(tab.locator("#canvas .joint:has(.flag.error)")).to_have_text("B")
    expect(tab.locator("#canvas .member")).to_have_count(3)
    expect(tab.locator("#canvas .tension")).to_have_count(0)


def test_an_unfinished_drawing_is_not_a_mistake(student):
    student.tool("Joint")
    student.click((0, 0), (3, 0))
    expect(student.page.locator("#status")).to_contain_text("Keep going")
    expect(student.page.locator("#faults li")).to_have_count(0)


def test_members_of_a_generated_truss_are_asked_for_by_clicking(student):
    tab = student.page
    tab.get_by_role("button", name="New…").click()
    tab.get_by_label("Kind of truss").select_option("howe")
    tab.get_by_label("Height").fill("3")
    tab.get_by_role("button", name="Make it").click()
    expect(tab.locator("#canvas .member")).to_have_count(13)
    student.tool("Section")
    student.click((4.5, 3), (4.5, 1.5))
    expect(tab.locator("#canvas .asked")).to_have_count(2)
    solution = tutor.solve(tutor.loads(student.text))
    assert len(solution.analysis.asked) == 2
    assert "section" in [step.kind for step in solution.steps]


def test_a_cantilever_takes_a_couple_and_a_distributed_load(student):
    tab = student.page
    student.tool("Body")
    student.drag((0, 0), (6, 0))
    student.tool("Support")
    student.click((0, 0))
    tab.get_by_role("button", name="Fixed").click()
    student.tool("Distributed")
    student.drag((2, 0), (6, 0))
    student.type("3")
    student.tool("Couple")
    student.click((1, 0))
    student.type("8")
    # 12 kN acts 4 m from the wall, against a couple of 8 kN·m.
    reactions = ["Ax = 0", "Ay = 12 kN ↑", "MA = 40 kN·m ↺"]
    expect(tab.locator("#canvas .reaction")).to_have_text(reactions)


def test_a_triangular_load_is_typed_from_its_zero_and_a_drag_that_would_bend_it_says_why(student):
    student.tool("Body")
    student.click((0, 0), (3, 0), (6, 0))
    student.tool("Distributed")
    student.drag((0, 0), (6, 0))
    student.type("0", "4")
    before = student.text
    assert "{from: A, to: C, intensity: [0, 4], direction: down}" in before
    student.tool("Select")
    student.drag((3, 0), (3, -2))
    expect(student.page.locator("#notice")).to_contain_text("straight")
    assert student.text == before


def test_a_support_is_moved_and_a_member_deleted(student):
    tab = student.open(TRIANGLE)
    x, y = student.on_screen((4, 0))
    tab.mouse.move(x, y + 22)
    tab.mouse.down()
    tab.mouse.move(*student.on_screen((4, 3)), steps=3)
    tab.mouse.up()
    student.click((2, 0))
    tab.keyboard.press("Delete")
    assert "members: [BC, CA]\nsupports: {A: pin, C: roller}" in student.text


def test_the_keyboard_alone_can_draw(student):
    tab = student.page
    tab.get_by_label("Grid step").fill("a")
    tab.keyboard.press("Enter")
    student.settle()
    tab.locator("#canvas").focus()
    keys = ["Enter", "ArrowRight", "ArrowRight", "Enter", "ArrowUp", "Enter", "Escape"]
    for key in [*keys, "n", "s", "Enter"]:
        tab.keyboard.press(key)
        student.settle()
    assert student.text.endswith(
        "symbols: [a]\njoints:\n  A: [0, 0]\n  B: [2*a, 0]\n  C: [2*a, a]\n"
        "members: [AB, BC]\nsupports:\n  A: pin\n"
    )


@pytest.mark.parametrize("width", [390, 820])
def test_a_finger_can_draw_and_nothing_leaves_a_narrow_screen(browser, address, width):  # noqa: F811
    screen = {"width": width, "height": 900}
    with browser.new_context(viewport=screen, has_touch=True, is_mobile=True) as context:
        student = Student(context.new_page(), address)
        for point in [(0, 0), (4, 0), (4, 4), (0, 0)]:
            student.page.touchscreen.tap(*student.on_screen(point))
        assert "members: [AB, BC, CA]" in student.text
        assert student.page.evaluate("document.documentElement.scrollWidth") == width


def test_a_space_truss_has_a_live_figure(student):
    text = tutor.examples()["tetrahedron"]
    figure = student.open(text).locator("#space-figure")
    expect(figure).to_be_visible()
    with_results = figure.get_attribute("src")
    student.page.get_by_role("tab", name="Check my answers").click()
    expect(figure).not_to_have_attribute("src", with_results)
    expect(figure).to_be_visible()


def test_markup_in_a_problem_stays_text(student):
    title = "<img src=x onerror=alert(1)>"
    tab = student.open(f"title: {title}\n{TRIANGLE}")
    expect(tab.frame_locator("#solution iframe").locator("h1")).to_have_text(title)
    expect(tab.locator("main img:visible")).to_have_count(0)


def test_the_problem_on_the_command_line_is_opened_once(page):  # noqa: F811
    with serving(TRIANGLE, "homework") as own:
        student = Student(page, own)
        assert student.text == TRIANGLE
        student.write("# changed\n" + TRIANGLE)
        page.reload()
        student.wait_for_start()
        assert student.text == "# changed\n" + TRIANGLE


def test_the_page_outlives_its_server_and_carries_on_with_the_next(page):  # noqa: F811
    with serving(TRIANGLE) as own:
        student = Student(page, own)
    student.write(TRIANGLE.replace("12", "24"))
    expect(page.locator("#status")).to_contain_text("server does not answer")
    with serving(port=urlsplit(own).port):
        expect(page.locator("#canvas text.tension")).to_have_text("30 kN (T)")


def test_a_solve_that_runs_too_long_is_stopped_and_the_drawing_goes_on(page):  # noqa: F811
    with serving(solve_seconds=0.2) as own:
        student = Student(page, own)
        page.get_by_role("tab", name="Download").click()
        student.open(ENDLESS)
        expect(page.locator("#status")).to_contain_text("took too long")
        page.get_by_label("Title").fill("Still here")
        page.keyboard.press("Enter")
        assert "Still here" in student.text


def test_results_stay_hidden_until_the_solution_is_opened(student):
    tab = student.open(TRIANGLE)
    student.wait_for_results()
    tab.get_by_role("tab", name="Check my answers").click()
    tab.get_by_role("tab", name="Download").click()
    tab.reload()
    student.wait_for_start()
    tab.evaluate(UNTIL_SOLVED)
    student.click((2, 1.5))
    expect(tab.locator("#fields")).to_contain_text("Member CA")
    expect(tab.locator("#canvas :is(.tension, .compression, .zero, .reaction)")).to_have_count(0)
    assert "15 kN" not in tab.locator("body").inner_text()
    tab.get_by_role("tab", name="Worked solution").click()
    expect(tab.locator("#fields")).to_contain_text("15 kN (T)")


def test_an_answer_that_cannot_be_read_is_pointed_out(student):
    tab = student.open(TRIANGLE)
    tab.get_by_role("tab", name="Check my answers").click()
    tab.get_by_label("F_AB").fill("0")
    tab.get_by_label("F_CA").fill("2*(")
    tab.keyboard.press("Enter")
    expect(tab.locator("#questions .unread input")).to_have_attribute("name", "F_CA")


def test_a_joint_that_cannot_be_read_is_flagged_where_it_was(student):
    tab = student.open(TRIANGLE)
    student.write(TRIANGLE.replace("B: [4, 0]", "B: [4 kN, 0]"))
    expect(tab.locator("#canvas .lost")).to_have_text("B")
    expect(tab.locator("#canvas .ghost")).to_have_count(2)


def test_a_plan_that_no_longer_fits_can_be_dropped(student):
    tab = student.open(TRIANGLE + "plan: [joint A]\n")
    tab.get_by_role("button", name="Drop the plan").click()
    student.wait_for_results()
    assert student.text == TRIANGLE


def test_undo_brings_back_the_problem_before_with_its_name(student):
    tab = student.open(TRIANGLE)
    tab.get_by_role("button", name="New…").click()
    tab.get_by_role("button", name="Baltimore").click()
    tab.get_by_role("button", name="Undo").click()
    assert student.text == TRIANGLE
    tab.get_by_role("tab", name="Download").click()
    assert downloaded(tab, "Problem file").suggested_filename == "homework.yaml"
