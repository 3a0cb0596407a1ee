"""Edits from the drawing change the text of a file, and no more of it than they must."""

import json
import random
import re

import pytest
import yaml

import tutor
from tests.corpus import PROBLEMS
from tutor.problem import ProblemError
from tutor.web.arguments import RequestError
from tutor.web.editing.edits import edited
from tutor.web.sketch import sketch_of

BLOCK = """\
# Homework 3
Nodes:   # metres
  A: [0, 0]  # the pin
  # the apex
  B: [2,  2*tan(30)]
  C: (4, 0)
bars:
  - AB   # left rafter
  - B-C
  - [A, C]  # tie
Supports: {A: hinge, C: roller}
forces:
  - node: B   # snow
    size: 10
    dir: down
find: [AB, C_y]
"""
FRAME = """\
joints: {A: [0, 0], B: [0, 3], C: [2, 3], D: [4, 3], E: [4, 0]}
bodies: {ABC: [A, B, C], post: [C, D, E]}
supports: {A: pin, E: pin}
loads:
  - {body: ABC, couple: 12}
  - {from: B, to: C, intensity: 2}
  - {at: D, force: [1, 0], body: post}
find: [C_x@ABC, Ay]
plan: [body ABC]
"""


def edit(text, do, **arguments):
    return edited(text, {"do": do, **arguments})[0]


def members(text):
    return [member.name for member in tutor.loads(text).members]


@pytest.mark.parametrize(
    ("joint", "position", "old", "new"),
    [
        ("B", ["3", "2*tan(30)"], "[2,  2*tan(30)]", "[3,  2*tan(30)]"),
        ("A", ["-1", "0"], "[0, 0]  #", "[-1, 0]  #"),
        ("C", ["5", "0"], "(4, 0)", "(5, 0)"),
        ("C", ["6' 3\"", "0"], None, None),
        ("C", {"from": "A", "dx": "5"}, "(4, 0)", "{from: A, dx: 5}"),
    ],
)
def test_a_drag_changes_only_what_moved(joint, position, old, new):
    text = BLOCK + "units: {length: ft}\n"
    expected = text.replace(old or "(4, 0)", new or '("6\' 3\\"", 0)')
    assert edit(text, "place_joint", joint=joint, position=position) == expected


def test_new_parts_take_the_style_of_their_section():
    text = edit(BLOCK, "add_member", start="C", end=["6", "2"])
    text = edit(text, "set_support", point="D", support={"type": "roller", "angle": "180"})
    assert text == (
        BLOCK.replace("(4, 0)\n", "(4, 0)\n  D: [6, 2]\n")
        .replace("# tie\n", "# tie\n  - CD\n")
        .replace("C: roller}", "C: roller, D: {type: roller, angle: 180}}")
    )


def test_a_comment_in_a_flow_list_stays_with_its_item():
    text = "joints: {\n  A: [0, 0],  # left\n  B: [4, 0]  # right\n}\n"
    added = edit(text, "add_joint", point=["2", "2"])
    assert added == "joints: {\n  A: [0, 0],  # left\n  B: [4, 0],  # right\n  C: [2, 2]\n}\n"
    assert edit(added, "remove_joint", joint="A") == added.replace("  A: [0, 0],  # left\n", "")


def test_a_load_in_block_style_keeps_its_keys_and_comment():
    text = edit(BLOCK, "set_load", index="0", load={"at": "B", "magnitude": "7", "angle": "-60"})
    assert text == BLOCK.replace("size: 10", "size: 7").replace("dir: down", "angle: -60")


def test_a_blank_file_grows_its_sections_in_the_usual_order():
    text = edit("# mine\n", "add_joint", point=["0", "0"])
    text = edit(text, "set_support", point="A", support="pin")
    text = edit(text, "add_member", start="A", end=["4", "0"])
    text = edit(text, "set_title", title="No. 3: a #1 truss")
    assert text == (
        '# mine\ntitle: "No. 3: a #1 truss"\njoints:\n  A: [0, 0]\n  B: [4, 0]\n'
        "members: [AB]\nsupports:\n  A: pin\n"
    )


def test_a_member_drawn_through_joints_is_divided_at_them():
    text = "joints: {A: [0, 0], B: [6, 0], C: [4, 0], D: [2, 0]}\nmembers: [DA]\n"
    assert members(edit(text, "add_member", start="A", end="B")) == ["DA", "DC", "CB"]


def test_a_joint_at_a_crossing_divides_both_members():
    text = "joints: {A: [0, 0], B: [3, 1], C: [0, 1], D: [3, 0]}\nmembers: [AB, CD]\n"
    text = edit(text, "add_joint", point={"on": ["A", "B"], "x": "1.5"})
    assert members(text) == ["AE", "EB", "CE", "ED"]


def test_a_point_where_a_joint_stands_is_that_joint():
    assert edited(BLOCK, {"do": "add_joint", "point": ["2", "2/sqrt(3)"]}) == (
        BLOCK,
        {"kind": "joint", "id": "B"},
    )


def test_a_body_is_named_after_its_points_unless_it_has_a_name_of_its_own():
    load = {"magnitude": "5", "direction": "down"}
    text = edit(FRAME, "add_load", points={"at": ["1", "3"]}, load=load)
    text = edit(text, "add_joint", point=["3", "3"])
    assert "bodies: {ABFC: [A, B, F, C], post: [C, G, D, E]}" in text
    assert text.count("ABFC") == 4


def test_a_body_replaces_the_members_under_it():
    problem = tutor.loads(edit(BLOCK, "add_body", start="A", end="C"))
    assert [member.name for member in problem.members] == ["AB", "BC"]
    assert [body.path for body in problem.bodies] == [("A", "C")]


def test_renaming_a_joint_mends_every_mention():
    text = edit(FRAME, "rename_joint", joint="C", name="H")
    assert text == FRAME.replace("C", "H")
    text = edit(BLOCK, "rename_joint", joint="C", name="L1")
    assert text == BLOCK.replace("C", "L1")


def test_taking_another_joints_name_swaps_the_two():
    assert edit(FRAME, "rename_joint", joint="A", name="E") == FRAME.translate({65: 69, 69: 65})


def test_removing_a_joint_removes_what_hangs_on_it():
    assert edit(BLOCK, "remove_joint", joint="B") == (
        "# Homework 3\nNodes:   # metres\n  A: [0, 0]  # the pin\n  # the apex\n  C: (4, 0)\n"
        "bars:\n  - [A, C]  # tie\nSupports: {A: hinge, C: roller}\nfind: [C_y]\n"
    )


def test_removing_a_body_removes_its_loads_and_what_is_asked_of_it():
    data = yaml.safe_load(edit(FRAME, "remove_body", body="ABC"))
    assert data["loads"] == [{"at": "D", "force": [1, 0], "body": "post"}]
    assert data["find"] == ["Ay"]
    assert "plan" not in data


def test_a_joint_keeps_its_exact_place_when_its_anchor_goes():
    text = "joints:\n  A: [1, 0]\n  B: {from: A, length: 2, angle: 60}\n"
    assert edit(text, "remove_joint", joint="A") == "joints:\n  B: [2, sqrt(3)]\n"
    with pytest.raises(ProblemError, match="Move or delete B first"):
        edit(text.replace("60", "37"), "remove_joint", joint="A")


def test_letters_are_declared_while_they_are_used():
    load = {"at": "B", "magnitude": "2P", "direction": "down"}
    text = edit(BLOCK, "set_load", index="0", load=load)
    assert tutor.loads(text).symbols == ("P",)
    sought = tutor.loads(edit(text, "seek_load", index="0"))
    assert (sought.symbols, sought.unknowns) == ((), ("P",))
    assert edit(text, "set_load", index="0", load=load | {"magnitude": "10"}) == BLOCK


def test_asking_for_members_turns_sections_on_and_off():
    plain = BLOCK.replace("find: [AB, C_y]\n", "")
    asked = edit(edit(plain, "ask_for", member="B-C"), "ask_for", member="A-C")
    assert "find: [BC]" in edit(plain + "find: [all]\n", "ask_for", member="B-C")
    assert asked == plain + "find: [BC, AC]\nmethod: sections\n"
    assert edit(edit(asked, "ask_for", member="C-B"), "ask_for", member="A-C") == plain


def test_a_section_in_another_shape_is_rewritten_with_its_comments():
    text = (
        "joints: {A: [0, 0], B: [4, 0], C: [4, 3]}\nmembers: AB BC, CA\n"
        "loads:\n  C: [1, 0]  # wind\n  B: [0, -2]\n"
    )
    assert edit(text, "remove_member", member="B-C") == text.replace("AB BC, CA", "[AB, CA]")
    assert edit(text, "remove_load", index="1").endswith(
        "# wind\nloads:\n  - {at: C, force: [1, 0]}\n"
    )


def test_a_file_with_a_broken_line_is_still_drawn_and_edited():
    text = "joints:\n  A: [0, 0]\n  B: [4, \n  C: [4, 3]\nmembers: [AC]\n"
    sketch = sketch_of(text)
    assert [part["id"] for part in sketch["drawing"]["parts"]] == ["A", "C", "A-C"]
    assert [(fault["level"], fault["line"]) for fault in sketch["faults"]] == [("error", 3)]
    assert edit(text, "add_joint", point=["1", "5"]) == text.replace("3]\n", "3]\n  D: [1, 5]\n")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"do": "place_joint", "joint": "B", "position": ["2*(", "1"]}, "ends too soon"),
        ({"do": "place_joint", "joint": "B", "position": ["4", "0"]}, "same place"),
        ({"do": "set_support", "point": "B", "support": "fixed"}, "no body is here"),
        ({"do": "rename_joint", "joint": "B", "name": "a b"}, "cannot name a joint"),
        ({"do": "remove_load", "index": "7"}, "no such load"),
    ],
)
def test_an_edit_that_would_spoil_the_file_is_refused(change, words):
    with pytest.raises(ProblemError, match=words):
        edited(BLOCK, change)


def test_aliases_are_not_patched_at_their_anchors():
    text = BLOCK.replace("size: 10", "size: &w 10\n    dir: up\n  - at: C\n    size: *w")
    with pytest.raises(ProblemError, match="aliases"):
        edit(text, "remove_load", index="1")


@pytest.mark.parametrize(
    "change",
    [{}, {"do": "patched"}, {"do": "add_joint"}, {"do": "add_joint", "point": [1, 2]}],
)
def test_a_malformed_edit_is_a_bad_request(change):
    with pytest.raises(RequestError):
        edited(BLOCK, change)


def _styles(text):
    data = yaml.load(text, yaml.BaseLoader)
    block = yaml.safe_dump(data, sort_keys=False, width=1000)
    return [text, re.sub(r"(?m)(?<=[:\w])$", "  # note", block), json.dumps(data, indent=1)]


def _random_change(parts, chance):
    part = chance.choice([part for part in parts if "id" in part])
    kind, name = part["kind"], part["id"]
    if kind == "joint" and chance.random() < 0.8:
        spot = [str(chance.randint(500, 900)), str(chance.randint(500, 900))]
        return chance.choice(
            [
                {"do": "add_member", "start": name, "end": spot},
                {"do": "rename_joint", "joint": name, "name": chance.choice("ABZ")},
                {"do": "add_load", "points": {"at": name}, "load": {"force": ["1", "2"]}},
                {"do": "set_support", "point": name, "support": "roller"},
            ]
        )
    return {"do": f"remove_{kind}", {"support": "joint", "load": "index"}.get(kind, kind): name}


@pytest.mark.parametrize("name", sorted(PROBLEMS)[::3])
def test_random_edits_have_one_outcome_in_every_style(name):
    chance = random.Random(name)
    texts = _styles(PROBLEMS[name].read_text(encoding="utf-8"))
    for _ in range(6):
        parts = sketch_of(texts[0])["drawing"]["parts"]
        if not parts:
            break
        change = _random_change(parts, chance)
        try:
            first = edited(texts[0], change)[0]
        except ProblemError as error:
            assert "laid out" not in str(error)
            continue
        texts = [first, *(edited(text, change)[0] for text in texts[1:])]
        outcomes = [yaml.load(text, yaml.BaseLoader) for text in texts]
        assert outcomes[0] == outcomes[1] == outcomes[2], change
        causes = [fault["cause"] for fault in sketch_of(first)["faults"]]
        assert not [cause for cause in causes if re.search("There is no (joint|body) `", cause)]
