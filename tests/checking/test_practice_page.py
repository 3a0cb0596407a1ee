"""The practice page in Chromium, as a student uses it."""

import random
import re
from functools import cache

import pytest

import tutor
from tests.browser import browser, page  # noqa: F401
from tests.corpus import PROBLEMS
from tutor.render.text import inline

expect = pytest.importorskip("playwright.sync_api").expect

# ruff: noqa: F811

BRIDGE = {
    "title": "Bridge",
    "units": {"length": "m", "force": "kN"},
    "joints": {"A": [0, 0], "B": [4, 3], "C": [4, 0], "D": [12, 0]},
    "members": ["AB", "AC", "BC", "BD", "CD"],
    "supports": {"A": "pin", "D": "roller"},
    "loads": [{"at": "B", "force": [0, -24]}],
}
HOSTILE = """</script><img src=x onerror="window.ran=1"> & {{ 7*7 }}"""
OWN = {
    "bridge": BRIDGE,
    "symbolic": BRIDGE | {"symbols": ["P"], "loads": [{"at": "B", "force": [0, "-P"]}]},
    "pinned": BRIDGE | {"supports": {"A": "pin", "D": "pin"}},
    "cut": BRIDGE | {"find": ["BD"], "method": "sections"},
}


@cache
def solved(name):
    return tutor.solve(OWN.get(name) or PROBLEMS[name])


@cache
def html_of(name):
    return solved(name).render("html", style="practice")


class Student:
    def __init__(self, tab, path):
        self.tab, self.path = tab, path
        self.reply, self.count = tab.locator("#reply"), tab.locator("#count")

    def open(self, name, html=None):
        self.path.write_text(html or html_of(name), encoding="utf-8")
        self.tab.goto(self.path.as_uri())
        self.tab.wait_for_selector("#picker")
        self.names = self.tab.evaluate("tables.forces.map((force) => force.name)")
        return self

    def press(self, name):
        self.tab.get_by_role("button", name=re.compile(f"^{name}")).click()

    def tool(self, name):
        self.tab.get_by_role("radio", name=name).check()

    def spot(self, name):
        """The middle of a joint or member of the figure, found by its button."""
        twin = self.tab.locator(f'.choices [data-name="{name}"]').first
        key = "place" if twin.get_attribute("data-place") else "force"
        shape = self.tab.locator(f'#overlay [data-{key}="{twin.get_attribute(f"data-{key}")}"]')
        self.tab.locator("#overlay").scroll_into_view_if_needed()
        box = shape.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def click(self, name):
        self.tab.mouse.click(*self.spot(name))

    def box(self, name):
        return self.tab.locator(f"#value-{self.names.index(name)}")

    def remark(self, name):
        return self.tab.locator(f"#remark-{self.names.index(name)}")

    def answer(self, **values):
        for name, text in values.items():
            self.box(name).fill(text)
        self.press("Check")

    def focused(self):
        return self.tab.evaluate(
            "document.activeElement.ariaLabel ?? document.activeElement.innerText"
        )

    def key_to(self, key, name):
        for _ in range(30):
            if self.focused().startswith(name):
                return
            self.tab.keyboard.press(key)
        pytest.fail(f"{key} never reaches {name}")


@pytest.fixture
def student(page, tmp_path):
    page.set_default_timeout(20_000)
    return Student(page, tmp_path / "practice.html")


def test_a_truss_is_worked_by_mouse_in_another_order_than_the_planner_s(student):
    planned = [step.joints for step in solved("bridge").steps if step.kind == "joint"]
    assert planned[:2] != [("D",), ("B",)]
    student.open("bridge").click("Member A B")
    expect(student.reply).to_contain_text("not a zero-force member")
    student.press("I see no more")
    expect(student.reply).to_contain_text("One more")
    student.click("Member B C")
    expect(student.reply).to_contain_text("are in line")
    student.click("Joint A")
    expect(student.reply).to_contain_text("four unknowns")
    student.press("Whole truss")
    student.answer(A_x="0", A_y="16 kN up", D_y="8000 N")
    student.click("Joint D")
    student.answer(F_BD="8√73/3 C", F_CD="21,3 (T)")
    student.click("Joint B")
    student.answer(F_AB="-80/3")
    expect(student.tab.locator("#finished")).to_be_hidden()
    student.click("Joint C")
    student.answer(F_AC="21 1/3 T")
    expect(student.tab.locator("#answers")).to_contain_text("compression")
    expect(student.count).to_have_text("8 of 8 found")
    assert student.tab.locator("#overlay .compression").count() == 2


def test_a_truss_is_worked_by_keyboard_alone(student):
    keys = student.open("bridge").tab.keyboard
    student.key_to("Tab", "Member")
    student.key_to("ArrowRight", "Member B C")
    keys.press("Space")
    student.key_to("Tab", "I see no more")
    keys.press("Enter")
    for place, values in [
        ("Whole truss", ["0", "16", "8"]),
        ("Joint D", ["22.8 C", "21.3 T"]),
        ("Joint C", ["21.3"]),
        ("Joint A", ["26.7 C"]),
    ]:
        student.key_to("ArrowRight", place)
        keys.press("Enter")
        assert student.focused() == place
        for value in values:
            keys.press("Tab")
            keys.type(value)
        keys.press("Enter")
        expect(student.tab.locator("#announcer")).to_contain_text("is right")
        if place != "Joint A":
            assert student.focused() == "Pick the next free body"
            keys.press("Enter")
    assert student.focused() == "Finished"


def test_a_frame_is_worked_with_directions_on_the_member_in_hand(student):
    student.open("a_frame").click("Member A B E")
    expect(student.reply).to_contain_text("six unknowns")
    student.press("Whole frame")
    student.answer(E_x="0", E_y="600", F_y="1.8 kN up")
    student.press("Member B C D")
    student.answer(**{"B_y@ABE": "1200 up", "C_y@BCD": "3600 up"})
    expect(student.remark("B_y@ABE")).to_have_attribute("data-cause", "sense")
    student.answer(**{"B_y@ABE": "1200 down"})
    student.press("Member A C F")
    student.answer(**{"A_y@ABE": "1800 ↑", "A_x@ABE": "0", "C_x@BCD": "zero"})
    student.click("Member A B E")
    student.answer(**{"B_x@ABE": "0"})
    expect(student.tab.locator("#score")).to_have_text("You have found all that was asked for.")


def test_a_section_is_cut_on_the_figure_of_a_phone(browser, tmp_path):
    context = browser.new_context(viewport={"width": 340, "height": 640}, has_touch=True)
    student = Student(context.new_page(), tmp_path / "phone.html").open("cut")
    student.tool("Sections")
    for member in ("B D", "B C"):
        student.tab.touchscreen.tap(*student.spot(f"Member {member}"))
        expect(student.reply).to_contain_text("still in one piece")
    student.tab.touchscreen.tap(*student.spot("Member A C"))
    student.press("Keep the left part")
    expect(student.reply).to_contain_text("five unknowns")
    student.tool("Joints and reactions")
    student.press("Whole truss")
    student.answer(D_y="8")
    student.tool("Sections")
    student.press("Keep the right part")
    student.tab.locator("#panel summary", has_text="The worked step").click()
    assert student.tab.evaluate("document.documentElement.scrollWidth") == 340
    student.answer(F_BD="22.8 C")
    expect(student.count).to_have_text("1 of 1 found")
    context.close()


@pytest.mark.parametrize("name", ["three_hinged_frame", "compound_complex_hexagon", "pliers"])
def test_suggestions_and_worked_steps_lead_to_the_end(student, name):
    tab = student.open(name).tab
    for step in tab.evaluate("tables.route"):
        student.press("Suggest")
        expect(student.reply).to_contain_text("Try")
        tab.locator(f'.choices [data-place="{step["place"]}"]').click()
        tab.locator("#panel summary", has_text="The worked step").click()
        expect(tab.locator("#panel details .value").first).to_be_visible()
        student.press("Take these values")
    expect(tab.locator("#score")).to_contain_text("taken from worked steps")


def at_joint_a(student, name="bridge", a_y="16", d_y="8"):
    student.open(name).tool("Joints and reactions")
    student.press("Whole truss")
    student.answer(A_x="0", A_y=a_y, D_y=d_y)
    student.press("Joint A")
    return student


def test_hints_come_in_stages_and_say_what_check_says(student):
    at_joint_a(student).answer(F_AB="20 C", F_AC="12 T")
    typed = {"A_x": "0", "A_y": "16", "D_y": "8", "AB": "20 C", "AC": "12 T"}
    report = tutor.check(solved("bridge"), typed)
    remark = student.remark("F_AB")
    expect(remark).to_have_attribute("data-cause", "swapped_components")
    said = re.sub(r"\s", "", remark.locator("p").text_content())
    assert said == re.sub(r"\s", "", inline((report.answers["F_AB"].hint,)))
    student.press("Hint: the equation")
    expect(remark).to_contain_text("ΣF")
    assert "suspect" not in student.tab.locator("#sketches").get_attribute("style")
    student.press("Hint: the term")
    assert "suspect" in student.tab.locator("#sketches").get_attribute("style")
    assert "26.7" not in student.tab.locator("main").inner_text()


def test_a_value_that_follows_from_a_wrong_one_is_carried(student):
    at_joint_a(student).answer(F_AB="43.1 C", F_AC="34.5 T")
    expect(student.remark("F_AB")).to_have_attribute("data-cause", "unknown")
    expect(student.remark("F_AC")).to_have_attribute("data-cause", "carried")


def test_a_small_difference_of_rounded_forces_is_accepted_as_check_accepts_it(student):
    beam = tutor.solve(
        {
            "joints": {"A": [0, 0], "B": [2.96, 0], "C": [3, 0]},
            "bodies": {"ABC": ["A", "B", "C"]},
            "supports": {"A": "pin", "C": "roller"},
            "loads": [{"at": "B", "force": [0, -100]}],
        }
    )
    assert tutor.check(beam, {"C_y": "98.7", "A_y": "1.3"}).correct  # it is 1.333
    student.open("", beam.render("html", style="practice")).press("Whole beam")
    student.answer(C_y="98.7", A_y="1.6")
    expect(student.box("A_y")).to_have_attribute("aria-invalid", "true")
    student.answer(A_y="1.3")
    expect(student.tab.locator("#panel")).to_contain_text("work to three figures")
    expect(student.count).to_have_text("2 of 3 found")


def test_symbols_are_read_and_must_be_kept(student):
    at_joint_a(student, "symbolic", "2P/3", "0.333 P").answer(F_AB="1.11 C", F_AC="8/9 P C")
    expect(student.remark("F_AB")).to_contain_text("symbol")
    expect(student.remark("F_AB")).not_to_contain_text("resultant")
    expect(student.remark("F_AC")).to_have_attribute("data-cause", re.compile("sense|sign"))
    student.answer(F_AB="-10P/9", F_AC="0.889P")
    expect(student.count).to_have_text("5 of 8 found")


def test_what_statics_cannot_give_is_said_to_be_so(student):
    student.open("pinned").click("Member A C")
    expect(student.reply).to_contain_text("statics alone")
    expect(student.tab.locator("main")).to_contain_text("indeterminate")


def test_progress_survives_a_reload_until_it_is_cleared(student):
    tab = at_joint_a(student).tab
    student.box("F_AB").fill("26.7 C")
    tab.reload()
    expect(student.box("F_AB")).to_have_value("26.7 C")
    expect(student.count).to_have_text("3 of 8 found")
    expect(student.open("symbolic").count).to_have_text("0 of 8 found")
    expect(student.open("bridge").count).to_have_text("3 of 8 found")
    tab.once("dialog", lambda dialog: dialog.accept())
    student.press("Start again")
    tab.reload()
    expect(student.count).to_have_text("0 of 8 found")


@pytest.mark.parametrize("saved", ["{", '{"open": {"place": 99}}', '{"steps": 3}'])
def test_damaged_progress_is_dropped(student, saved):
    tab = student.open("bridge").tab
    tab.evaluate("(saved) => localStorage.setItem(storageKey(), saved)", saved)
    tab.reload()
    expect(student.count).to_have_text("0 of 8 found")


def test_the_page_works_without_storage(student):
    student.tab.add_init_script(
        "Object.defineProperty(window, 'localStorage', { get() { throw new Error('off'); } })"
    )
    expect(at_joint_a(student).count).to_have_text("3 of 8 found")


def test_what_teachers_and_students_type_stays_text(student):
    solution = tutor.solve(BRIDGE | {"title": HOSTILE, "statement": HOSTILE})
    tab = student.open("", solution.render("html", style="practice", course=HOSTILE)).tab
    expect(tab.locator("h1")).to_have_text(HOSTILE)
    student.tool("Joints and reactions")
    student.press("Whole truss")
    student.answer(A_x="3 <", A_y=HOSTILE)
    expect(student.remark("A_x")).to_contain_text("“<”")
    tab.reload()
    expect(student.box("A_y")).to_have_value(HOSTILE)
    assert tab.locator("img").count() == 0


READ = """([typed, name]) => {
  const force = tables.forces.findIndex((each) => each.name === name);
  const field = tables.places.find((place) => place.fields[force]).fields[force];
  return typed.map((text) => {
    try {
      return readAnswer(text, tables.forces[force], field, tables.vocabulary).values[0];
    } catch (error) {
      if (error instanceof Unclear) return null;
      throw error;
    }
  });
}"""
TYPED = {
    "F_AB": """26.7 C; 26.7C; 26.7 kN (C); 26.7kNC; C 26.7; −26.7; -80/3 kN; 26 2/3 compression;
        26⅔ C; 26,7 c; 26.7 (C) kN; 26700 N C; 26 700 N comp.; 2.67e4 N C; 2.67×10⁴ N strut;
        2.67 x 10^1 C; 6 kips C; 16/sin(36.87°) C; 16/sin36.87 C; -sqrt(6400)/3; -√711; 26.7 T;
        26.7; about 26.7 C; 0; zero; zero-force member; 26,700.0 N C; -2^2; 2(3+1) T; -26.7 C;
        -26.7 T; 26,700 N C; 26.7 up; 26.7 m; 26.7 kN m; 26.7 kg; C; 1/0; sqrt(-1); 26..7; (26.7;
        26.7 P; 1/2(3); 1,2,3; constructor""",
    "A_y": """16; 16 up; 16 kN ↑; ↑ 16; 16 upwards; 16 down; 16↓; -16; 16 +y; 16 at 90°; 16 at 270°;
        16 as drawn; 16 up and to the left; 16 left; 16 T; 16 cw; -16 down; 16 at 30°""",
}


@pytest.mark.parametrize("name", TYPED)
def test_values_are_read_as_check_reads_them(student, name):
    from tutor.checking.reading.work import read_work

    typed = [text.strip() for text in TYPED[name].split(";")]
    expected = {}
    for text in typed:
        try:
            answer = read_work(solved("bridge").analysis.structure, {name: text}, "").answers.get(
                name
            )
        except tutor.ProblemError:
            answer = None
        expected[text] = answer and pytest.approx(float(answer.value))
    read = student.open("bridge").tab.evaluate(READ, [typed, name])
    assert dict(zip(typed, read, strict=True)) == expected


def test_any_text_gives_a_value_or_a_question(student):
    rng, pieces = random.Random(0), [*"0123456789.,+-*/^()[] √°²½P", "kN", "sin", " C", " up", "e"]
    typed = ["".join(rng.choices(pieces, k=rng.randint(1, 9))) for _ in range(3000)]
    read = student.open("symbolic").tab.evaluate(READ, [[*typed, "(" * 200], "F_AB"])
    assert all(value is None or abs(value) < float("inf") for value in read)
    assert 100 < read.count(None) < len(read) - 100


MARK = """([place, typed]) => {
  const open = tables.places[place];
  const theCase = open.cases[fittingCase(open).case];
  return typed.map((values) => {
    const answers = values.map((value, at) => [theCase.gives[at], { values: [value] }]);
    const marks = markAnswers(tables, theCase, new Map(answers));
    return theCase.gives.map((force) => tables.hints[marks.get(force).hint]?.cause ?? null);
  });
}"""


def verdicts(student, name, rng, count):
    """Along the worked solution, the page's causes and `check`'s for the values of common slips."""
    tab, earlier = student.open(name).tab, {}
    for step in tab.evaluate("tables.route"):
        case = tab.evaluate(
            "(n) => tables.places[n].cases[fittingCase(tables.places[n])?.case]", step["place"]
        )
        if case is None or not case["outcomes"]:
            tab.evaluate("(forces) => forces.forEach(markZero)", step["finds"])
            continue
        gives, outcomes = [student.names[force] for force in case["gives"]], case["outcomes"]
        drawn = rng.choices(outcomes, [outcome[0] for outcome in outcomes], k=count)
        typed = [[float(f"{value:.3g}") for value in outcome[1]] for outcome in drawn]
        for values, causes in zip(typed, tab.evaluate(MARK, [step["place"], typed]), strict=True):
            own = {name: f"{value:+}" for name, value in zip(gives, values, strict=True)}
            report = tutor.check(solved(name), earlier | own)
            yield causes, [report.answers[name] for name in gives]
        tab.evaluate("(n) => { pickPlace(n); takeValues(); }", step["place"])
        truth = tab.evaluate(
            "(forces) => forces.map((n) => tables.forces[n].truth[0])", case["gives"]
        )
        earlier |= {name: f"{value:+.4g}" for name, value in zip(gives, truth, strict=True)}


@pytest.mark.parametrize("name", ["bridge", "simple_beam", "linked_frame"])
def test_the_page_marks_and_diagnoses_as_check_does(student, name):
    alike = []
    for causes, marks in verdicts(student, name, random.Random(0), 5):
        assert [cause is None for cause in causes] == [mark.cause is None for mark in marks]
        alike += [c in (m.cause, *m.also) for c, m in zip(causes, marks, strict=True) if c]
    # `check` also weighs other orders of work, which the page knows that the student did not take.
    assert len(alike) >= 5 and sum(alike) >= 0.7 * len(alike)
