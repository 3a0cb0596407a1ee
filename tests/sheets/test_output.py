import shutil
import subprocess

import pytest

from tests.sheets.desk import TRIANGLE, said
from tutor.problem import ProblemError
from tutor.sheets import copy_example, make_sheet, pages

TWO = """\
title: Homework
instructions: Show your work.
problems:
  - {problem: triangle.yaml, points: 1, parameters: {P: 14}}
  - {problem: right_triangle, points: 2.5, title: Corner, find: [CA]}
"""


def test_a_sheet_without_variants(desk):
    result = desk.make(TWO)
    assert [path.name for path in result.files] == ["key.csv", "problems.txt", "solutions.txt"]
    problems = (desk.out / "problems.txt").read_text("utf-8")
    for text in ("Show your work.", "carries 14 kN", "Corner", "(1 point)", "3.5 points in all"):
        assert text in problems
    assert "11.67 kN (C)" in (desk.out / "solutions.txt").read_text("utf-8")
    rows = [(r["title"], r["points"], r["quantity"], r["value"], r["answer"]) for r in desk.key()]
    assert ("Triangle", "1", "F_AB", "-11.66666667", "11.67 kN (C)") in rows
    assert [row for row in rows if row[0] == "Corner"] == [
        ("Corner", "2.5", "F_CA", "500", "500 N (T)")
    ]


def test_the_problem_sheet_holds_no_answer_in_any_format(desk):
    desk.vary("P: 7777", "find: [AC]", formats="text,html,md,tex", digits=6)
    contents = desk.contents()
    for extension in ("txt", "html", "md", "tex"):
        assert b"5184.67" in contents[f"solutions.{extension}"]
        assert b"5184.6" not in contents[f"problems.{extension}"]
    figures = [name for name in contents if name.startswith("problems-figures/")]
    assert {name.partition("/")[2].partition(".")[0] for name in figures} == {"problem-1-problem"}


def test_each_student_sees_their_own_value_in_the_statement(desk):
    desk.vary("P: 100 to 999", roster=desk.roster("Student 01", "Student 02"))
    for name, draw in desk.draws().items():
        page = (desk.out / f"problems/{name.replace(' ', '-')}-problems.txt").read_text("utf-8")
        assert name in page
        assert f"carries {draw.removeprefix('P = ')} kN" in page


def test_an_inline_problem_keeps_its_lines(desk):
    inline = "problems:\n  - points: 3\n    problem:\n"
    inline += "".join(f"      {line}\n" for line in TRIANGLE.splitlines())
    desk.make(inline)
    assert desk.key()[0]["title"] == "Triangle"
    with pytest.raises(ProblemError, match=r"sheet.yaml:9: Problem 1: .*BX"):
        desk.make(inline.replace("BC, AC", "BC, AC, BX"))


def test_text_in_the_key_stays_text_and_numbers_stay_numbers(desk):
    names = ["=1+1", "+x", "-y", "@z", "Ωμέγα & Élève"]
    desk.vary("P: [14, 28]", "title: =A1", roster=desk.roster(*names))
    assert list(desk.draws()) == ["'=1+1", "'+x", "'-y", "'@z", "Ωμέγα & Élève"]
    assert {row["title"] for row in desk.key()} == {"'=A1"}
    assert all(float(row["value"]) < 0 for row in desk.key() if row["quantity"] == "F_AB")
    assert desk.contents()["key.csv"].startswith(b"\xef\xbb\xbfstudent,id,")


def test_a_key_with_semicolons_has_decimal_commas(desk):
    desk.vary("P: 3", "find: AB", key_separator="semicolon")
    assert [row["value"] for row in desk.key(";")] == ["-2,5"]


def test_a_symbolic_answer_has_no_value(desk):
    symbolic = TRIANGLE.replace(", P: 10}", "}\nsymbols: [P]")
    desk.write("triangle.yaml", symbolic)
    desk.vary("h: 3", "find: A_y")
    ((value, answer),) = [(row["value"], row["answer"]) for row in desk.key()]
    assert value == ""
    assert answer in ("P/2 ↑", "0.5P ↑")


@pytest.mark.parametrize("broken", ["missing.yaml", "bad.yaml", "unreadable.yaml"])
def test_a_failing_problem_is_named_and_the_others_keep_their_numbers(desk, broken):
    desk.write("bad.yaml", TRIANGLE.replace("AC]", "AX]"))
    desk.write("unreadable.yaml", "joints: [")
    result = desk.make(f"problems: [{broken}, triangle.yaml]")
    assert f"Problem 1 ({broken})" in said(result.failures)
    assert {row["problem"] for row in desk.key()} == {"2"}
    assert "Problem 2. Triangle" in (desk.out / "problems.txt").read_text("utf-8")


def test_a_crash_in_one_problems_pages_spares_the_others(desk, monkeypatch):
    compose = pages.compose

    def fragile(analysis, options):
        if analysis.problem.parameters.get("P") == 2:
            raise ValueError("no room")
        return compose(analysis, options)

    monkeypatch.setattr(pages, "compose", fragile)
    text = "problems: [{problem: triangle, parameters: {P: [1, 2]}}, right_triangle]"
    result = desk.make(text, variants=2)
    assert list(desk.draws("1").values()) == ["P = 1"]
    assert len(desk.draws("2")) == 2
    assert "no room). It is left out for Variant" in said(result.failures)


@pytest.mark.parametrize("is_link", [False, True])
def test_an_input_is_never_overwritten(desk, is_link):
    roster = desk.write("class.csv" if is_link else "out/key.csv", "name\nStudent 01\n")
    if is_link:
        desk.out.mkdir()
        (desk.out / "key.csv").symlink_to(roster)
    with pytest.raises(ProblemError, match="is an input"):
        desk.vary("P: [1, 2]", roster=roster)
    assert desk.contents() == {"key.csv": b"name\nStudent 01\n"}


def test_an_output_folder_that_is_a_file(desk):
    desk.write("out", "notes")
    with pytest.raises(ProblemError, match="a file, not a folder"):
        desk.vary("P: 1")


def test_an_earlier_runs_files_go_unless_they_were_edited(desk):
    desk.vary("P: 1 to 9", variants=2)
    desk.write("out/notes.txt", "mine")
    desk.write("out/solutions/variant-002-solutions.txt", "edited")
    result = desk.vary("P: 1 to 9")
    assert set(desk.contents()) == {
        *(".tutor-sheet", "key.csv", "problems.txt", "solutions.txt"),
        *("notes.txt", "solutions/variant-002-solutions.txt"),
    }
    assert not (desk.out / "problems").exists()
    assert "variant-002-solutions.txt" in said(result.warnings)


def test_an_interrupted_run_leaves_the_folder_as_it_was(desk):
    desk.vary("P: 1 to 9", variants=2)
    before = desk.contents()

    def interrupt(what, done, total):
        if (what, done) == ("sheets", 2):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        desk.vary("P: 11 to 19", variants=3, progress=interrupt)
    assert desk.contents() == before


def test_the_same_bytes_whatever_the_jobs_and_the_folder(desk):
    settings = {"variants": 2, "formats": "pdf,html,tex"}
    desk.vary("P: 1 to 9", "find: A_y", jobs=1, **settings)
    alone = desk.contents()
    desk.out = desk.folder / "elsewhere"
    desk.vary("P: 1 to 9", "find: A_y", jobs=2, **settings)
    assert desk.contents() == alone


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")
def test_awkward_names_print_as_typed_in_a_pdf(desk):
    name = r"É & % $ # _ { } \ < > @ * Ω"
    result = desk.vary("P: [1, 2]", "find: A_y", roster=desk.roster(name), formats="pdf")
    pdfs = [path for path in result.files if path.suffix == ".pdf"]
    assert len(pdfs) == 2
    for pdf in pdfs:
        text = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, check=True).stdout
        assert name.replace(" ", "") in text.decode().replace(" ", "").replace("\u2126", "Ω")


def test_the_example_runs_by_name_and_from_its_copy(desk):
    result = make_sheet("homework", desk.out, formats="text")
    assert (result.variants, result.warnings, result.failures) == (6, (), ())
    by_name = desk.contents()
    make_sheet(copy_example("homework", desk.folder / "mine"), desk.out, formats="text")
    assert desk.contents() == by_name
    with pytest.raises(ProblemError, match="would be overwritten"):
        copy_example("homework", desk.folder / "mine")
