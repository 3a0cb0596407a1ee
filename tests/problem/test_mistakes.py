"""Each mistake gets one message, with its line, cause and remedy."""

import pytest

from tests.problem.samples import FRAME, LOAD, TRUSS, changed, faults_of, only_fault
from tutor.problem import loads
from tutor.problem.reader import draft


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        (TRUSS, "", 1, "empty"),
        (TRUSS, "# nothing yet\n", 1, "empty"),
        (TRUSS, "a,b\n1,2\n", 1, "not a problem"),
        (TRUSS, "title: Roof", 1, "no joints"),
        (TRUSS, TRUSS + "---\n" + TRUSS, 12, "second document"),
        ("joints", "jionts", 3, "Did you mean `joints`"),
        ("joints:", "joints", 3, "no colon"),
        ("title:", "title", 1, "no colon"),
        ("title: Roof", "colour: red", 1, "`colour` is not a key"),
        ("title: Roof", "nodes: {A: [0, 0], B: [1, 1], C: [2, 0]}", 3, "given twice"),
        ("title: Roof", "title: R\x07", 1, "control character"),
        ("title: Roof", "method: sectons", 1, "Did you mean `sections`"),
        ("title: Roof", "symbols: [P, P]", 1, "declared twice"),
        ("title: Roof", "symbols: [sin]", 1, "meaning of its own"),
        ("title: Roof", "unknowns: [Q]", 1, "No load has the unknown size Q"),
        ("title: Roof", "parameters: {a: b, b: a, c: a}", 1, "by way of itself"),
        ("title: Roof", "g: 32.2", 1, "no clear unit"),
        ("title: Roof", "g: -9.81", 1, "not a positive"),
        ("title: Roof", "self_weight: 2 kg", 1, "a mass, not a force per length"),
        ("title: Roof", "plan: [joint Z]", 1, "no joint `Z`"),
        ("title: Roof", "plan: [section AB, AC]", 1, "no commas"),
        ("title: Roof", "plan: [section AB BA]", 1, "twice"),
        ("title: Roof", "plan: [member AB]", 1, "two-force"),
        ("title: Roof", "plan: [joint A B]", 1, "not a step"),
        ("length: m", "length: kN", 2, "Use m, cm, mm, ft or in"),
        ("[4, 3]", "[4, 3", 5, "not closed"),
        ("[4, 3]", "[1,5, 2]", 5, "comma in `1,5`"),
        ("[4, 3]", "[1,5,2]", 5, "comma in `1,5`"),
        ("[4, 3]", "[4, 3, 0]", 5, "plane problem needs 2"),
        ("[4, 3]", "[4 kN, 3]", 5, "a force, not a length"),
        ("[4, 3]", "[4, h]", 5, "`symbols`"),
        ("[4, 3]", "[4/0, 3]", 5, "divides by zero"),
        ("[4, 3]", "", 5, "no coordinates"),
        ("[4, 3]", "[0, 1 - 1]", 5, "A and B are at the same place"),
        ("[4, 3]", "{from: B, dx: 1}", 5, "by way of itself"),
        ("[4, 3]", "{from: A, length: 5}", 5, "`angle` is missing"),
        ("[4, 3]", "{from: A, dx: 4, dz: 3}", 5, "`dz` has no meaning"),
        ("[4, 3]", "{from: A, dx: 4, angle: 90}", 5, "always zero"),
        ("[4, 3]", "{on: [A, C], y: 1}", 5, "Give `x` instead"),
        ("[4, 3]", "[4, 3]\n  A: [1, 1]", 6, "defined twice; first on line 4"),
        ("[4, 3]", "[4, 3]\n  D: [9, 9]", 6, "D is on no member"),
        ("[4, 3]", "[4, 3]\n  D@1: [9, 9]", 6, "cannot name a joint"),
        ("BC, AC", "BC, AC, CA", 7, "listed twice"),
        ("BC, AC", "BC, AA", 7, "zero length"),
        ("BC, AC", "BD, AC", 7, "no joint `D`"),
        ("AB, BC", "ABC", 7, "`bodies`"),
        ("[AB, BC, AC]", "[]", 7, "no members"),
        ("[AB, BC, AC]", "{1: AB}", 7, "not a list"),
        ("roller", "roler", 8, "Did you mean `roller`"),
        ("roller", "roller 30°", 8, "angle: 30"),
        ("roller", "cable", 8, "`angle` or `direction`"),
        ("roller", "{type: roller, angle: }", 8, "empty value"),
        ("roller", "{type: link, direction: [0, 0]}", 8, "zero length"),
        ("pin", "fixed", 8, "`bodies`"),
        ("pin", "[pin, roller]", 8, "cannot share"),
        ("pin", "{type: pin, angle: 30}", 8, "`angle` has no meaning"),
        ("[0, -12]", "[0, -1,200]", 10, "comma in `-1,200`"),
        ("[0, -12]", "[0, -12 kg]", 10, "`mass`"),
        ("[0, -12]", "[0, -12], angle: 30", 10, "`angle` has no meaning"),
        ("[0, -12]", "[0, -12], mass: 3", 10, "given together"),
        ("force: [", "forse: [", 10, "Did you mean `force`"),
        (LOAD, "{at: B, magnitude: 1,200, angle: 0}", 10, "cuts `200` off"),
        (LOAD, "{at: B, magnitude: 12}", 10, "`angle` or `direction`"),
        (LOAD, "{at: B, magnitude: 1, direction: 270}", 10, "`angle`"),
        (LOAD, "{at: B, magnitude: 1, angle: pi/2}", 10, "radians"),
        (LOAD, "{at: B, couple: 3}", 10, "`bodies`"),
        (LOAD, "{body: AB, couple: 3}", 10, "`bodies`"),
        (LOAD, "{at: AC, force: [0, -1]}", 10, "`bodies`"),
        (LOAD, "{from: A, to: C, intensity: 2}", 10, "`bodies`"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_mistake_in_a_truss(old, new, line, words):
    fault = only_fault(changed(old, new))
    assert str(fault).startswith(f"p.yaml:{line}: ")
    assert words in str(fault)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ("loads: [{couple: 3}]", "ABC or CD"),
        ("loads: [{body: ABD, couple: 3}]", "Did you mean `ABC`"),
        ("loads: [{at: D, body: ABC, force: [1, 0]}]", "not a point of the body"),
        ("loads: [{from: A, to: C, intensity: 2}]", "does not run straight"),
        ("loads: [{from: C, to: D, intensity: 2, per: horizontal}]", "vertical"),
        ("loads: [{from: B, to: C, intensity: [1, 2, 3]}]", "3 values"),
        ("unknowns: [Q]\nloads: [{from: B, to: C, intensity: Q}]", "can be sought"),
        ("unknowns: [Q]\nloads: [{at: B, weight: Q + 1}]", "plain multiple"),
        ("unknowns: [Q]\nloads: [{at: B, weight: Q}, {at: B, couple: Q}]", "both a force and"),
        ("unknowns: [A_x]\nloads: [{at: B, weight: A_x}]", "another result"),
        ("slots: [{at: D, body: ABC, angle: 0}]", "not a point of the body"),
        ("members: [CD]", "has this name"),
        ("pulleys: {C: 0.2}", "No cable runs over"),
        ("pulleys: {C: 0}\ncables: [{from: A, over: [C], to: D}]", "not positive"),
        ("cables: [{from: A, over: [C], to: D}]", "no pulley at C"),
        ("cables: [{from: A, to: A}]", "straight back"),
        ("cables: [{from: {weight: 1}, to: {weight: 1}}]", "touches no joint"),
    ],
)
def test_a_mistake_in_a_frame(more, words):
    assert words in str(only_fault(FRAME + more))


def test_a_fixed_support_needs_exactly_one_body():
    assert "ABC and CD meet here" in only_fault(changed("D: pin", "C: fixed", FRAME)).cause


def test_bodies_in_space_are_refused():
    text = "joints: {A: [0, 0, 0], B: [1, 2, 3]}\nbodies: {AB: [A, B]}"
    assert "plane problems" in only_fault(text).cause


def test_decimal_commas_in_most_joints_are_not_read_as_space():
    for joints in ("A: [0, 0], B: [1,5, 2], C: [3, 2,5]", "A: [0,0], B: [1,5,2], C: [3,2,5]"):
        faults = faults_of(f"joints: {{{joints}}}\nmembers: [AB, BC]")
        assert [fault.joints for fault in faults] == [("B",), ("C",)]
        assert all("comma" in fault.cause for fault in faults)


def test_a_member_that_splits_two_ways():
    joints = "joints: {1: [0, 0], 2: [1, 0], 11: [0, 1], 12: [1, 1]}\n"
    assert "could be 1-12 or 11-2" in only_fault(joints + "members: [112]").cause
    assert "both be F_112" in only_fault(joints + "members: [1-12, 11-2]").cause


def test_a_load_on_a_joint_in_the_middle_of_a_member_points_to_bodies():
    text = changed("at: B", "at: D", changed("  C:", "  D: [2, 0]\n  C:"))
    assert "`bodies` instead, as [A, D, C]" in only_fault(text).remedy


def test_a_joint_on_an_unsplit_member_is_a_warning():
    text = changed("BC, AC", "BC, AC, BD", changed("  C:", "  D: [2, 0]\n  C:"))
    (warning,) = loads(text).warnings
    assert (warning.place.line, warning.joints) == (8, ("D",))
    assert "A-D and D-C" in warning.remedy
    assert not loads(changed("[2, 0]", "[2, 0.0000001]", text)).warnings


def test_a_negative_size_with_a_direction_is_a_warning():
    (warning,) = loads(changed(LOAD, "{at: B, magnitude: -12, direction: down}")).warnings
    assert "against its direction" in warning.cause


def test_all_mistakes_come_at_once_and_in_order():
    text = TRUSS
    for old, new in [
        ("title", "titel"),
        ("[4, 3]", "[4 kN, 3/0]\n  A: [1, 1]"),
        ("AC]", "AC, BA]"),
        ("roller", "roler"),
        (LOAD, "{at: Z, force: [0, -P]}"),
    ]:
        text = changed(old, new, text)
    assert [fault.place.line for fault in faults_of(text)] == [1, 5, 5, 6, 8, 9, 11, 11]


def test_a_faulty_parameter_is_not_reported_again_where_it_is_used():
    text = "parameters: {h: 1/0}\n" + changed("[4, 3]", "[h, 2h]")
    assert only_fault(text).cause.startswith("Parameter h")


def test_setting_an_undeclared_parameter():
    assert "Did you mean `span`" in only_fault("parameters: {span: 1}\n" + TRUSS, {"spn": 2}).remedy


def test_a_draft_keeps_what_can_be_read():
    text = changed("  C:", "  D: [9, 9]\n  C:") + "  - {at: Z, fx: 1}\n  - {at: C, force: [1, 2]}"
    found = draft(text)
    assert list(found.problem.joints) == ["A", "B", "D", "C"]
    assert [len(entry) for entry in found.loads] == [1, 0, 2]
    assert [fault.place.line for fault in found.faults] == [6, 12]
    assert found.unfinished == found.faults[:1]


@pytest.mark.parametrize("text", ["", "units: [m, N]", "joints: {A: [0, 0]}"])
def test_a_draft_just_begun_is_only_unfinished(text):
    found = draft(text)
    assert found.faults and found.unfinished == found.faults


@pytest.mark.parametrize(
    ("more", "remedy"),
    [
        ("AD, DE, EC", "remove AC."),
        ("AD, DE, BE", "replace AC with E-C."),
        ("BE, BD", "replace AC with A-D, D-E and E-C."),
    ],
)
def test_the_remedy_for_an_unsplit_member_adds_only_what_is_missing(more, remedy):
    text = changed("BC, AC", f"BC, AC, {more}", changed("  C:", "  E: [6, 0]\n  D: [2, 0]\n  C:"))
    (warning,) = loads(text).warnings
    assert warning.remedy.endswith(remedy)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("title: Roof", "hinges: [B]", "share is a pin"),
        ("title: Roof", "self_weight: yes", "leave the key out"),
        ("title: Roof", "plan: [A]", "`joint A`"),
        ("force: kN", "force: kN, angle: deg", "in degrees"),
        ("AB, BC", "A-B-C", "Split it at each joint"),
        ("roller", "[roller, 120]", "{type: roller, angle: 120}"),
        ("-12", "-500*g", "`mass: 500 kg`"),
        (LOAD, "{at: B, mass: 500*9.81}", "mass alone"),
        ("roller", "wall", "smooth contact"),
        ("roller", "{type: roller, slope: 30}", "it is 120"),
        ("roller", "{type: link, angle: [0, 90]}", "List the supports"),
        ("A: pin, C: roller", "pin: A, roller: C", "joint first"),
        ("at: B", "at: [B, C]", "one load for each"),
        ("at: B", "at: [4, 3]", "Name the point"),
        ("at: B", "at: B, name: P", "`symbols: [P]`"),
        ("[0, -12]", "{x: 0, y: -12}", "`force: [3, -4]`"),
        (LOAD, "{at: B, magnitude: 1, angle: down}", "`direction: down`"),
        (LOAD, "{from: A, to: B, magnitude: 2}", "`intensity`"),
    ],
)
def test_a_natural_guess_is_told_what_to_write(old, new, words):
    assert words in only_fault(changed(old, new)).remedy


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("supports", "plan: [ABC]\nsupports", "`body ABC`"),
        ("D: pin}", "D: pin, C: hinge}", "a support is `pin`"),
        ("supports", "loads: [{body: CD, intensity: 2-5}]\nsupports", "`intensity: [2, 5]`"),
        ("supports", "loads: [{body: CD, couple: 2 cw}]\nsupports", "`direction: clockwise`"),
        ("supports", "loads: [{body: CD, mass: 2}]\nsupports", "Name the point"),
    ],
)
def test_a_natural_guess_in_a_frame_is_told_what_to_write(old, new, words):
    assert words in only_fault(changed(old, new, FRAME)).remedy
