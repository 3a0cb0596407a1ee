from decimal import Decimal

import pytest

from tests.sheets.desk import said
from tutor.problem import ProblemError
from tutor.sheets.reader import read_sheet

CLEAN = """\
title: Übung 4
variants: 2
problems:
  - problem: triangle.yaml
    points: 2.5
    find: [AB, AC]
    parameters:
      h: 2 to 3 step 0.5
"""


def read(desk, text, **overrides):
    return read_sheet(desk.write("sheet.yaml", text), overrides)


def values(desk, text):
    (entry,) = read(desk, CLEAN.replace("2 to 3 step 0.5", text)).entries
    return entry.varied.get("h") or entry.fixed["h"]


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n      ", "\n\t\t\t").replace("\n    ", "\n\t\t").replace("\n  ", "\n\t"),
        CLEAN.replace("problems", "Problems").replace("points: 2.5", "MARKS: 2,5 points"),
        CLEAN.replace("[AB, AC]", "AB, AC").replace(".yaml", ""),
    ],
)
def test_a_sheet_reads_the_same_however_it_is_saved(desk, saved):
    sheet = read(desk, saved)
    (entry,) = sheet.entries
    assert (sheet.title, len(sheet.recipients)) == ("Übung 4", 2)
    assert (entry.points, entry.find, entry.unread) == (Decimal("2.5"), ("AB", "AC"), ())
    assert entry.varied == {"h": ("2", "2.5", "3")}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("4", "4"),
        ("2*a", "2*a"),
        ("2 to 4", ("2", "3", "4")),
        ("2..4", ("2", "3", "4")),
        ("from 0.1 to 0.3 in steps of 0.1", ("0.1", "0.2", "0.3")),
        ("0,5 to 1,5 step 0,5", ("0.5", "1", "1.5")),
        ("−1 to 1", ("-1", "0", "1")),
        ("9 to 2 step 3", ("3", "6", "9")),
        ("1 to 2 step 1/3", ("1", "4/3", "5/3", "2")),
        ("100 to 300 mm step 100", ("100 mm", "200 mm", "300 mm")),
        ("2 in to 4 in step 2 in", ("2 in", "4 in")),
        ("{min: 10, max: 25, step: 10}", ("10", "20")),
        ("[1,2,3]", ("1", "2", "3")),
        ("2, 3", ("2", "3")),
        ("[2, 2.0, sqrt(3), 6 ft 3 in]", ("2", "sqrt(3)", "6 ft 3 in")),
    ],
)
def test_values(desk, text, expected):
    assert values(desk, text) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2-4", "a range or a subtraction"),
        ("2–4", "a range or a subtraction"),
        ("[1,5, 2]", "The comma in `1,5`"),
        ("0.5 to 2", "has no step"),
        ("2 to 4 step 0", "A step of 0"),
        ("2 to 4 step 5", "A step of 5"),
        ("2 m to 400 cm", "mixes units"),
        ("a to 4", "`a` is not a number"),
        ("{from: 2}", "`to` is missing"),
        ("{from: 2, to: 4, stpe: 1}", "Did you mean `step`"),
        ("1 to 1e30", "over the limit of 2,000"),
        ("[2 to 4]", "stands in a list"),
        ("[]", "no value"),
    ],
)
def test_doubtful_values_are_refused_at_their_line(desk, text, cause):
    with pytest.raises(ProblemError, match=r"sheet.yaml:8: Problem 1, parameter `h`") as caught:
        values(desk, text)
    assert cause in str(caught.value)


def test_all_mistakes_come_at_once_with_line_and_remedy(desk):
    desk.write("roster.csv", "name,id\nStudent 01,7\nStudent 02,7\n")
    with pytest.raises(ProblemError) as caught:
        read(
            desk,
            """\
            titel: Homework
            paper: a5
            formats: [pdf, docx]
            digits: many
            roster: roster.csv
            problems:
              - problem: triangel.yaml
                points: lots
                method: magic
                require: h
                colour: red
            """,
        )
    faults = caught.value.faults
    places = {(fault.place.file.rpartition("/")[2], fault.place.line) for fault in faults}
    lines = (1, 2, 3, 4, 7, 8, 9, 10, 11)
    assert places == {("roster.csv", 3), *(("sheet.yaml", line) for line in lines)}
    assert all(fault.remedy for fault in faults)
    assert "Did you mean `title`" in said(faults)
    assert "Did you mean `triangle.yaml`" in said(faults)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("- a\n- b", "not a sheet"),
        ("joints: {A: [0, 0]}", "a problem file, not a sheet"),
        ("title: x", "no problems"),
        ("problems: [{points: 3}]", "`problem` is missing"),
        ("problems: [{joints: {A: [0, 0]}}]", "among the sheet's keys"),
        ("problems: [tongs]\nvariants: 0", "not a count"),
        ("problems: [tongs]\nvariants: 2001", "over the limit of 2,000"),
        ("problems: [tongs]\nvariants: 2\nroster: r.csv", "given together"),
        ("problems: [tongs]\nroster: r.csv", "no such file"),
        ("problems: [tongs]\nseed: 1\nseed: 2", "defined twice"),
        (f"problems: [{'tongs, ' * 51}]", "over the limit of 50"),
    ],
)
def test_bad_sheets(desk, text, cause):
    with pytest.raises(ProblemError, match=cause):
        read(desk, text)


def test_options_replace_the_files_keys(desk):
    text = "problems: [tongs]\nroster: missing.csv\nseed: 1\npaper: Letter\nbw: yes\ndigits: 4"
    sheet = read(desk, text, variants=3, seed=9, formats=("html,tex", "md"), digits=5, paper=None)
    assert (len(sheet.recipients), sheet.seed, sheet.formats) == (3, "9", ("html", "tex", "md"))
    options = sheet.options
    assert (options.paper, options.black_and_white, options.digits) == ("letter", True, 5)
    with pytest.raises(ProblemError, match="Did you mean `seed`"):
        read(desk, text, sead=1)


def test_paths_start_at_the_sheet_and_a_file_there_beats_an_example(desk, monkeypatch):
    own = desk.write("week/tongs.yaml", "title: Mine")
    monkeypatch.chdir(desk.folder)
    path = desk.write("week/sheet.yaml", r"problems: [tongs, triangle.yaml, '..\triangle.yaml']")
    first, second, third = read_sheet(path, {}).entries
    assert first.file == str(own)
    assert "no file or example" in said(second.unread)
    assert not third.unread
