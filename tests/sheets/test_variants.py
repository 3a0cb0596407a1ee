import math
from fractions import Fraction

import pytest

from tests.sheets.desk import TRIANGLE, said
from tutor.problem import ProblemError
from tutor.sheets.combinations import Combinations, diagonal

NAMES = [f"Student {letter}" for letter in "ABCDEFGH"]


@pytest.mark.parametrize("sizes", [(1,), (3, 3), (4, 6), (2, 4, 6), (6, 1, 4, 9)])
def test_the_diagonal_uses_every_choice_and_every_value_before_repeating(sizes):
    choices = [tuple(diagonal(count, sizes)) for count in range(math.prod(sizes))]
    assert len(set(choices)) == len(choices)
    for axis, size in enumerate(sizes):
        assert {choice[axis] for choice in choices[:size]} == set(range(size))


def test_a_student_tries_every_combination_once():
    combinations = Combinations({"a": "123", "b": "1234"}, "seed")
    for identity in ("student a", "1001", "0"):
        assert sorted(combinations.preferred_by(identity)) == list(range(12))


def test_answers_in_the_key_follow_from_each_variants_numbers(desk):
    desk.vary("a: 1 to 7, h: [2, 2.5, 3], P: 5 to 50 step 5", variants=6)
    checked = 0
    for row in desk.key():
        a, h, load = (Fraction(part.split(" = ")[1]) for part in row["parameters"].split(", "))
        expected = {"C_y": load * a / 8, "F_AC": load * a * (8 - a) / (8 * h)}
        if row["quantity"] in expected:
            assert float(row["value"]) == pytest.approx(expected[row["quantity"]], rel=1e-9)
            checked += 1
    assert checked == 12


def test_numbered_variants_use_up_the_ranges_before_they_repeat(desk):
    assert not desk.vary("h: [2, 3], P: [1, 2, 3]", variants=6).warnings
    six = desk.draws()
    assert len(set(six.values())) == 6
    result = desk.vary("h: [2, 3], P: [1, 2, 3]", variants=7)
    assert desk.draws() == {**six, "7": six["1"]}
    assert "Variant 1 = Variant 7" in said(result.warnings)
    twins = {row["variant"]: row["same_numbers_as"] for row in desk.key()}
    assert (twins["1"], twins["2"], twins["7"]) == ("Variant 7", "", "Variant 1")


def test_whole_sheets_differ_even_when_each_problem_repeats(desk):
    entry = "{problem: triangle.yaml, parameters: {P: [1, 2]}}"
    desk.make(f"problems: [{entry}, {entry}]", variants=4)
    assert len(set(zip(desk.draws("1").values(), desk.draws("2").values(), strict=True))) == 4


def test_no_change_to_the_roster_changes_anyone_elses_sheet(desk):
    ranges = "h: [0, 2, 3], P: [1, 2]"  # so few that students collide, and draw again
    desk.vary(ranges, roster=desk.roster(*NAMES[:6]))
    before = desk.contents()
    desk.vary(ranges, roster=desk.roster(NAMES[6], *NAMES[5:0:-1], NAMES[7]))
    after = desk.contents()
    kept = [name for name in before if name in after and name.endswith(".txt")]
    assert len(kept) == 10
    assert all(before[name] == after[name] for name in kept)


def test_sharing_is_reported_and_a_variant_column_ends_it(desk):
    result = desk.vary("P: 1 to 8", roster=desk.roster(*NAMES))
    assert len(set(desk.draws().values())) < 8
    assert "`variant` column" in said(result.warnings)
    rows = "".join(f"{name},{number}\n" for number, name in enumerate(NAMES, 1))
    result = desk.vary("P: 1 to 8", roster=desk.write("numbered.csv", f"name,variant\n{rows}"))
    assert len(set(desk.draws().values())) == 8
    assert not result.warnings


def test_ids_that_count_upward_do_not_collide(desk):
    desk.vary("P: 1 to 8", roster=desk.roster(*(f"Student {n:02}" for n in range(1, 9))))
    assert len(set(desk.draws().values())) == 8


def test_a_seed_gives_the_same_numbers_for_ever(desk):
    """Sheets that were handed out must still match their key after an upgrade."""
    recorded = {"Student A": "P = 529", "Student B": "P = 420"}
    desk.vary("P: 1 to 999", roster=desk.roster(*NAMES[:2]), seed=7)
    assert desk.draws() == recorded
    desk.vary("P: 1 to 999", roster=desk.roster(*NAMES[:2]), seed=8)
    assert desk.draws() != recorded


def test_another_problem_does_not_disturb_the_numbers(desk):
    desk.vary("P: 1 to 99", variants=3)
    before = desk.draws()
    desk.make("problems: [tongs, {problem: triangle, parameters: {P: 1 to 99}}]", variants=3)
    assert desk.draws("2") == before


@pytest.mark.parametrize(
    ("parameters", "sound"),
    [
        ("h: [0, 3]", "h = 3"),  # a mechanism
        ("h: [0.001, 3]", "h = 3"),  # nearly one
        ("a: 0, h: [0, 3]", "h = 3"),  # two joints coincide
        ("h: sqrt(a - 2), a: [1, 6]", "a = 6"),  # no value
        ("P: [0, 5]", "P = 5"),  # nothing to find
    ],
)
def test_degenerate_draws_are_drawn_again(desk, parameters, sound):
    desk.vary(parameters, variants=3)
    assert set(desk.draws().values()) == {sound}
    desk.vary(parameters, roster=desk.roster(*NAMES[:4]))
    assert set(desk.draws().values()) == {sound}


def test_a_cable_never_pushes_even_if_it_does_with_the_files_own_values(desk):
    hung = TRIANGLE.replace("C: roller", "C: {type: cable, angle: 90}").replace("P: 10", "P: -1")
    desk.write("triangle.yaml", hung)
    desk.vary("P: [-5, -4, 5]", variants=3)
    assert set(desk.draws().values()) == {"P = 5"}


def test_a_structure_that_is_meant_to_be_indeterminate_has_variants(desk):
    desk.write("triangle.yaml", TRIANGLE.replace("C: roller", "C: pin"))
    result = desk.vary("h: [0, 2, 3]", variants=2)
    assert set(desk.draws().values()) == {"h = 2", "h = 3"}
    assert result.undetermined == (1,)
    answers = {row["quantity"]: row["answer"] for row in desk.key()}
    assert (answers["F_AC"], answers["C_y"]) == ("indeterminate", "5 kN ↑")


def test_conditions_on_parameters_and_answers(desk):
    desk.vary("a: 1 to 7", "require: [a != 4, 3 < C_y <= 6.25 kN, abs(F_AB) > 0]", variants=4)
    assert set(desk.draws().values()) == {"a = 3", "a = 5"}


@pytest.mark.parametrize(
    ("parameters", "more", "message"),
    [
        ("h: 0, P: [1, 2]", "require: F_AB < 0", "`F_AB` is not a declared name"),
        ("h: [0, 0.0001]", "", r"None of its 2 combinations(.|\n)*With h = 0"),
        ("h: [2, 3]", "require: h > 5", r"None of its 2(.|\n)*`h > 5` does not hold"),
        ("h: [2, 3]", "require: F_AX > 5", "`F_AX` is not a declared name. Did you mean"),
        ("h: [2, 3x, 4]", "", "Parameter h: `3x`"),
        ("h: [2 m, 3 kN]", "", "mix a length and a force"),
        ("hh: [2, 3]", "", "no parameter `hh`"),
        ("h: [2, 3]", "find: [AZ]", "AZ"),
    ],
)
def test_when_no_draw_works_the_error_says_why(desk, parameters, more, message):
    with pytest.raises(ProblemError, match=message) as caught:
        desk.vary(parameters, more, variants=2)
    assert "sheet.yaml:1: Problem 1 (triangle.yaml)" in str(caught.value)
    assert not desk.out.exists()


def test_variants_that_do_not_differ_are_pointed_out(desk):
    assert "No parameter varies" in said(desk.vary("P: 3", variants=2).warnings)
    result = desk.vary("h: [2, 3]", "find: A_y", variants=2)
    assert "answers are the same on every sheet" in said(result.warnings)
