"""Files as they are saved and typed give the same problem as clean ones."""

import json
import random
from fractions import Fraction

import numpy as np
import pytest
import yaml

from tests.corpus import EXAMPLES, PROBLEMS
from tests.problem.samples import LOAD, TRUSS, changed, meaning, only_fault
from tutor.problem import ProblemError, load, loads, nodes
from tutor.problem.text import decode

CLEAN = loads(TRUSS)


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, end):
    text = changed("Roof", "Ferme à 30° – côté")
    assert loads(text.replace("\n", end).encode(encoding)) == loads(text)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Brücke über die Straße, 2 m²", "cp1252"),
        ("Celosía de cubierta ½", "cp1252"),
        ("Kratownica płaska, węzeł górny", "cp1250"),
        ("Příhradový nosník, řešení", "cp1250"),
        ("Ферма моста", "cp1251"),
        ("Δικτύωμα γέφυρας", "cp1253"),
        ("Çatı kirişi düğüm", "cp1254"),
        ("屋架的内力分析", "gbk"),
        ("トラスの部材力", "cp932"),
        ("트러스 부재력", "cp949"),
        ("桁架的內力", "cp950"),
    ],
)
def test_code_pages(text, encoding):
    assert decode(f"title: {text}".encode(encoding)) == f"title: {text}"


def test_a_guessed_code_page_is_named():
    problem = loads(changed("Roof", "Ферма моста").encode("cp1251"))
    assert problem.title == "Ферма моста"
    assert "read as cp1251" in problem.warnings[0].cause


def test_a_stray_byte_in_utf8_is_located():
    data = changed("Roof", "Façade à l'été").encode() + b"# \xe9\n"
    assert only_fault(data).place.line == 11


def test_json_with_comments_and_escaped_emoji():
    data = yaml.safe_load(TRUSS) | {"title": "Roof 🏠"}
    assert loads("// saved by a script\n" + json.dumps(data)) == loads(changed("Roof", "Roof 🏠"))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("  ", "\t"),
        (" ", "\u00a0"),
        ("\n", "  \r\n\r\n"),
        ("title", "\ufeff\u200btitle"),
        (": ", ":"),
        (": ", " :\t"),
        ("  B:", "   B:"),
        ("  C:", " C:"),
        ("members", " members"),
        ("units: {length: m, force: kN}", "UNITS: {Length: M, FORCE: kn}"),
        ("{length: m, force: kN}", "kN, metres"),
        ("joints", "Nodes"),
        ("[4, 3]", "(4, 3)"),
        ("[4, 3]", "4, 3"),
        ("[4, 3]", "(400, 300) cm"),
        ("[4, 3]", "[400, 300] cm"),
        ("[4, 3]", "(2*(1 + 1), √9)"),
        ("[4, 3]", "(2)*2, (3)"),
        ("[4, 3]", "{x: 4, y: 3}"),
        ("[4, 3]", "[4，3]"),
        ("[0, -12]", "(0, −12)"),
        ("[0, -12]", "[0, - 12]"),
        ("[0, -12]", "[0, –12 000 N]"),
        ("[AB, BC, AC]", "AB, BC, AC"),
        ("[AB, BC, AC]", "[AB BC AC]"),
        ("[AB, BC, AC]", "[ab, “BC”, ‘AC’]"),
        ("[AB, BC, AC]", "[A–B, B - C, (A, C)]"),
        ("[AB, BC, AC]", "\n- [A, B]\n- {from: B, to: C}\n- A C"),
        ("[AB, BC, AC]", "\n- AB\n - BC\n- AC"),
        ("{A: pin, C: roller}", "{A: Hinge, c: ROLLER}"),
        ("{A: pin, C: roller}", "[{at: A, type: pinned}, {at: C, type: rocker, direction: up}]"),
        ("- " + LOAD, "-" + LOAD),
        ("- " + LOAD, "• " + LOAD),
        ("- " + LOAD, "B: [0, -12]"),
        ("- " + LOAD, "B: {weight: 12}"),
        ("  - " + LOAD, "\t- at: B\n\t\tforce: [0, -12]"),
        (LOAD, "at: B\n     fy: -12"),
        (LOAD, "{Joint: B, force: 12, direction: Down}"),
        (LOAD, "{at: B, magnitude: 12, direction: -y}"),
        ("Roof", "“Roof”  # a comment: (1, 2)"),
        (TRUSS, f"```yaml\n{TRUSS}```\n"),
        (TRUSS, f"---\n{TRUSS}---\n"),
    ],
)
def test_other_ways_to_type_it(old, new):
    assert loads(changed(old, new)) == CLEAN


@pytest.mark.parametrize(
    "title",
    [
        "Problem 6.1: Howe truss",
        "Problem #3",
        "[draft] truss",
        '"Howe" truss',
        "“Howe” and “Pratt”",
        "% & $ _ {x} \\ < > @ * Γέφυρα",
        "Ratio, a:b, at (4, 3)",
        "it's: o'clock",
    ],
)
def test_titles_stay_as_typed(title):
    assert loads(changed("Roof", title)).title == title


def test_a_statement_may_run_over_several_lines():
    folded = loads("statement: Given: a roof,\n  at (4, 3).\n" + TRUSS)
    block = loads("statement: |\n  a:b\n  c: (4, 3)\n" + TRUSS)
    assert (folded.statement, block.statement) == ("Given: a roof, at (4, 3).", "a:b\nc: (4, 3)")


@pytest.mark.parametrize("name", PROBLEMS)
def test_json_and_dicts_say_the_same_as_yaml(name):
    data = yaml.load(PROBLEMS[name].read_text(encoding="utf-8"), yaml.BaseLoader)
    expected = meaning(load(PROBLEMS[name]))
    assert meaning(load(data)) == expected
    assert meaning(loads(json.dumps(data, indent="\t"))) == expected
    assert meaning(loads(json.dumps(data, separators=(",", ":")))) == expected


def test_python_values():
    joints = {1: (0, 0.1), 2: np.array([0.3, 2]), 3: (Fraction(1, 3), np.int64(4))}
    problem = load({"joints": joints | {4: {True: [1, 2], "x": 0.6}}, "members": ["12", (3, 4)]})
    assert problem.joints == {
        "1": (0, Fraction(1, 10)),
        "2": (Fraction(3, 10), 2),
        "3": (Fraction(1, 3), 4),
        "4": (Fraction(3, 5), Fraction(39, 10)),
    }


@pytest.mark.parametrize("bad", [object(), 10**5000, float("inf"), True, None, {1, 2}], ids=type)
def test_python_values_that_are_no_numbers(bad):
    with pytest.raises(ProblemError):
        load({"joints": {"A": [0, 0], "B": [bad, 1]}, "members": ["AB"]})


def test_an_existing_file_wins_over_an_example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert meaning(load("canopy")) == meaning(load(EXAMPLES["canopy"]))
    (tmp_path / "canopy").write_text(TRUSS)
    assert load("canopy").title == "Roof"


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("canopi", "Did you mean `canopy`"),
        ("mine", "Did you mean `mine.yaml`"),
        ("folder", "is a folder"),
        ("picture.png", "not a text file"),
        ("a\0b", "no such file"),
        (TRUSS, "text of a problem"),
    ],
)
def test_sources_that_cannot_be_read(name, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "folder").mkdir()
    (tmp_path / "mine.yaml").write_text(TRUSS)
    (tmp_path / "picture.png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)))
    with pytest.raises(ProblemError, match=words):
        load(name)


@pytest.mark.parametrize("loader", ["BaseLoader", "CBaseLoader"])
def test_offsets_point_into_the_text_as_given(loader, monkeypatch):
    monkeypatch.setattr(nodes, "_LOADER", getattr(yaml, loader, yaml.BaseLoader))
    text = "\ufefftitle: Γ😀: it's\r\njoints:\r\n\tA:(4,\u00a02*tan(30))  # apex\r\n# end\r\n"
    (_, title), (_, joints) = nodes.parse(text).pairs
    ((key, point),) = joints.pairs
    found = [text[n.start : n.end] for n in (title, joints, key, point, *point.items)]
    assert found == [
        "Γ😀: it's",
        "A:(4,\u00a02*tan(30))",
        "A",
        "(4,\u00a02*tan(30))",
        "4",
        "2*tan(30)",
    ]
    assert point.line == 3


def test_aliases_are_followed():
    problem = loads(changed(LOAD, f"&twice {LOAD}\n  - *twice"))
    assert problem.loads == CLEAN.loads * 2


def test_python_tags_are_refused():
    assert "tag" in only_fault(changed("[4, 3]", "!!python/tuple [4, 3]")).cause


def test_any_damage_gives_a_problem_or_a_refusal():
    draw = random.Random(3)
    texts = [path.read_text(encoding="utf-8") for path in PROBLEMS.values()]
    scraps = [*"[]{}(),:-#'\"*&!|\t\n 0A\0é", "", "[]", "{}", "null", "1/0", "\n  - ", ": {a: b}"]
    for _ in range(700):
        text = draw.choice(texts)
        for _ in range(draw.randint(1, 2)):
            start = draw.randrange(len(text))
            text = text[:start] + draw.choice(scraps) + text[start + draw.randint(0, 4) :]
        try:
            assert loads(text, "p.yaml").joints
        except ProblemError as error:
            assert error.faults, text
            assert all(f.place.file and f.place.line and f.remedy for f in error.faults), text
