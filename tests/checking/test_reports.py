"""What a report says, and what it keeps back."""

import json
import re

import pytest

import tutor
from tests.browser import browser, page  # noqa: F401
from tests.checking.desk import marked, shown
from tutor.checking import render_report

SWAPPED = ("pratt_mixed", "Ay = 16\nAB = 20 C\nAC = 12 T\nBC = 12 T\nDF = -1 C")
# None of these answers, and nothing that the problem gives, is a value that is being sought.
SECRETS = [
    ("car_on_bridge", "Ay = 250; AB = 391 C\njoint A: Ay + AB = 0", "2450 2452 3830 2940 2942"),
    ("linked_frame", "DE = 300 T; Cx on ACE = 4; C = 7", "561 795 216 824"),
    ("tetrahedron", "AB = 1; Cy = 700", "861 624 676 780"),
]


def numbers_in(text):
    """Those that a reader can find, in markup too, but for a figure's coordinates and the font."""
    text = re.sub(r"<style.*?</style>", "", text, flags=re.S)
    labels = re.findall(r'(?:aria-label|alt|title|data-[\w-]+)="([^"]*)"', text)
    words = re.sub(r"<(?!!--)[^>]*>", " ", text)
    return set(re.findall(r"\d+", " ".join([words, *labels])))


@pytest.mark.parametrize("format", ["text", "json", "html"])
@pytest.mark.parametrize(("problem", "answers", "secrets"), SECRETS)
def test_values_appear_only_when_revealed(problem, answers, secrets, format):
    report, secrets = marked(problem, answers), set(secrets.split())
    assert not secrets & numbers_in(render_report(report, format, hint=3))
    assert secrets & numbers_in(render_report(report, format, reveal=True))


def test_a_figure_is_the_same_whatever_the_true_values_are():
    """Its labels are outlines, which no search for digits would find."""

    def figure(load):
        text = tutor.examples()["right_triangle"].replace("[500, 0]", f"[{load}, 0]")
        report = tutor.check(tutor.loads(text), f"BC = {-1.414 * load}; CA = {-load}")
        assert "joint C" in shown(report)
        return re.search("<figure.*</figure>", render_report(report, "html"), re.S)[0]

    assert figure(500) == figure(-70)


def test_hints_come_in_stages():
    stages = ["Look again at joint A.", "Check ΣFy", "Resolve F_AB again"]
    for count in (1, 2, 3):
        text = shown(marked(*SWAPPED), hint=count)
        assert [stage for stage in stages if stage in text] == stages[:count]
        assert (f"--hint {count + 1}" in text) is (count < 3)


def test_the_json():
    data = json.loads(render_report(marked(*SWAPPED), "json"))
    assert (data["format"], data["correct"], data["first_wrong"]) == (1, False, "F_AB")
    assert data["answers"]["A_y"] == {"verdict": "correct", "cause": None}
    assert data["answers"]["F_BC"] == {
        "verdict": "wrong",
        "cause": "carried",
        "hint": "This follows from your F_AB. Mend that first.",
        "follows": ["F_AB"],
    }
    assert data["answers"]["F_DF"]["verdict"] == "unclear"
    assert "F_CD" in data["unanswered"]


def test_the_revealed_json():
    answer = json.loads(render_report(marked(*SWAPPED), "json", reveal=True))["answers"]["F_AB"]
    assert (answer["exact"], answer["value"]) == ("-80/3", pytest.approx(-80 / 3))


def test_a_title_stays_text_in_html():
    text = re.sub("title: .*", "title: <b>R&D</b>", tutor.examples()["right_triangle"])
    html = render_report(tutor.check(tutor.loads(text), "Ax = 500 <-"), "html")
    assert "&lt;b&gt;R&amp;D" in html and "500 &lt;-" in html


def test_the_page_on_a_phone(page):  # noqa: F811
    page.set_viewport_size({"width": 360, "height": 700})
    page.set_content(render_report(marked(*SWAPPED), "html"))
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    (mistake,) = page.locator(".mistake").all()
    assert "(highlighted)" in mistake.locator("svg").get_attribute("aria-label")
    assert "Resolve" not in mistake.inner_text()
    mistake.get_by_text("The term").click()
    assert "Resolve" in mistake.inner_text()
