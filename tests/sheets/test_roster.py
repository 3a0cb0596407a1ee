import pytest

from tests.sheets.desk import said
from tutor.problem import ProblemError
from tutor.problem.faults import Faults
from tutor.sheets.filenames import stems
from tutor.sheets.model import Recipient
from tutor.sheets.roster import read_roster

CLEAN = "name,id\nÉlève Un,101\nStudent Two,102\n"


def read(desk, text):
    faults = Faults()
    return read_roster(desk.write("roster.csv", text), faults), said(faults.warnings)


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").replace("\n", "\r\n"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Statics, autumn term\nStudents\n\n" + CLEAN + ",\n\nTotal,2\n",
        CLEAN.replace("É", "E\u0301").replace(" ", "\u00a0").replace(",", " , "),
        'name,id\nÉlève Un,="101"\nStudent Two,102.0\n',
        "No.,Last Name,First Name,Student ID\n1,Un,Élève,101\n2,Two,Student,102",
        "Name;Vorname;Matrikelnummer\nUn;Élève;101\nTwo;Student;102",
        "Name,First name,ID\nÉlève Un,Élève,101\nStudent Two,Student,102",
        "Student,ID,Quiz\n  Points Possible,,10\nÉlève Un,101,9\nStudent Two,102,",
    ],
)
def test_a_roster_reads_the_same_however_it_is_saved(desk, saved):
    students, warnings = read(desk, saved)
    assert students == (
        Recipient("Élève Un", "101", None, "101"),
        Recipient("Student Two", "102", None, "102"),
    )
    assert not warnings


def test_a_guessed_code_page_is_mentioned(desk):
    students, warnings = read(desk, CLEAN.encode("cp1252"))
    assert students[0].name == "Élève Un"
    assert "roster.csv:2: The file is not UTF-8" in warnings


def test_one_column(desk):
    students, _ = read(desk, "Students\nName\nOne, Student\nTwo, Student\n")
    assert [student.name for student in students] == ["One, Student", "Two, Student"]


def test_without_a_heading_no_name_is_mistaken_for_one(desk):
    names = ["Student 01", "Sid", *(f"Student {letter}" for letter in "PQRST")]
    students, warnings = read(desk, "\n".join(names))
    assert [student.name for student in students] == names
    assert "`Student 01` is taken for a student" in warnings


def test_an_id_outlasts_a_corrected_name_and_dropped_zeros(desk):
    (before,), _ = read(desk, "name,id\nStudnet 01,0042")
    (after,), _ = read(desk, "name,id\nStudent 01,42")
    assert before.identity == after.identity


def test_namesakes_each_get_a_sheet(desk):
    students, warnings = read(desk, "name\nStudent X\nstudent x\n")
    assert [student.name for student in students] == ["Student X", "student x (2)"]
    assert students[0].identity != students[1].identity
    assert "roster.csv:3" in warnings
    students, warnings = read(desk, "name,email\nStudent X,a@example.org\nStudent X,b@example.org")
    assert len(set(stems(students))) == 2
    assert not warnings


def test_a_repeated_row_gets_one_sheet(desk):
    students, warnings = read(desk, CLEAN + "Student Two,102\n")
    assert len(students) == 2
    assert "on line 3 too" in warnings


def test_variant_column(desk):
    students, _ = read(desk, "name,variant\nStudent 01,3\nStudent 02,b\nStudent 03,")
    assert [student.variant for student in students] == [3, 2, None]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no students"),
        ("name,id\n", "no students"),
        ("Student 01,101\nStudent 02,102", "No heading"),
        ("name,id\nOne, Student,101", ":2: This row has 3 cells"),
        ("name,id,grade\n,,7", ":2: This row has no name"),
        ('name,id\n"Student 01,101\nStudent 02,102', ":2: A quotation mark"),
        ("name,id\nStudent 01,1.23457E+11", ":2: A spreadsheet has rounded"),
        ("name,variant\nStudent 01,0\nStudent 02,first", r":2: `0` is not.*\n.*:3: `first`"),
        ("name\n" + "x" * 201, "over the limit of 200"),
        ("name\n" + "x\n" * 2001, "over the limit of 2,000"),
        (b"PK\x03\x04", "not a text file"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_bad_rosters(desk, text, message):
    with pytest.raises(ProblemError, match=message):
        read(desk, text)


def test_file_names_are_safe_and_distinct():
    names = ["../up", "a/b", "A B", "Élève", "eleve", "***", "???", "学生", "Ω" * 200, "-rf"]
    found = stems([Recipient(name, identity=name) for name in names])
    assert len({stem.casefold() for stem in found}) == len(names)
    assert all(stem[0].isalnum() and len(stem.encode()) <= 100 for stem in found)
    assert not set("".join(found)) & set('/\\.:*?"<>| ')
    assert (found[0], found[7]) == ("up", "学生")
