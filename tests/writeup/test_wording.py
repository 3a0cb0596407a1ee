"""The sentences and lines that a reader meets."""

import re
import subprocess
import sys

import pytest

from tests.writeup.pages import document_of, lines, text


def assert_run(name, *expected, **options):
    """The lines stand on the page one straight after another."""
    page = lines(name, **options)
    assert expected[0] in page
    runs = [page[i : i + len(expected)] for i, line in enumerate(page) if line == expected[0]]
    assert list(expected) in runs


def test_sections_come_in_a_lecturers_order():
    roles = [section.role for section in document_of("pratt_mixed").sections]
    assert roles == ["given", "find", "determinacy", "plan", "steps", "checks", "answers"]
    assert (
        document_of("pratt_mixed", style="slides").sections[1:4]
        == (document_of("pratt_mixed").sections[1:4])
    )


def test_an_equation_goes_from_symbols_through_numbers_to_a_result():
    assert_run(
        "pratt_mixed",
        "F_AC is horizontal, so the vertical forces give F_AB.",
        "+↑ ΣFy = 0",
        "A_y + (3/5) F_AB = 0",
        "16 + (3/5) F_AB = 0",
        "F_AB = −80/3 ≈ −26.7 kN ⇒ 26.7 kN (C)",
    )


def test_two_equations_show_their_elimination():
    assert_run(
        "wall_cantilever",
        "From (1)",
        "F_AB = −F_AE",
        "Into (2)",
        "−20 + (5/13)(−F_AE) − (5/13) F_AE = 0",
        "−(10/13) F_AE = 20",
        "F_AE = −26 kip ⇒ 26 kip (C)",
        "Then",
        "F_AB = −F_AE = 26 kip ⇒ 26 kip (T)",
    )


def test_a_trapezoid_is_split_in_a_visible_step():
    assert_run(
        "frame_trapezoid_and_couple",
        "Triangle",
        "W = (1/2)(3)(6) = 9 kN ⇒ 9 kN ↓",
        "d = (2/3)(6) = 4 m",
    )


def test_options_change_the_notation_and_the_figures():
    assert "T_AB = −80/3 ≈ −26.667 kN ⇒ 26.667 kN (C)" in lines(
        "pratt_mixed", notation="T_AB", digits=5
    )
    assert "16 + (3/5) AB = 0" in lines("pratt_mixed", notation="AB")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("pratt_mixed", "The truss shown is supported by a pin at A and a roller at F."),
        ("pratt_mixed", "(12) R_Fy − (4)(24) = 0"),
        ("pratt_mixed", "This is the order set for the problem."),
        ("crossing_joint", "Find the forces in the {braced} bay & its 100% diagonals."),
        ("warren_section", "Use the method of sections."),
        ("right_triangle", "no need to start with the reactions, because joint B has only two"),
        ("car_on_bridge", "W = mg = (500)(9.807) = 4903.5 N"),
        ("tripod", "= 1177.2 N ≈ 264.6 lb"),
        ("numbered_joints", "2 | 3 + 3 + 2 | 0.8"),
        ("truss_tiny_and_zero_loads", "BD | 2 × 10⁻⁵ kN | tension (T)"),
        # Inspection
        ("truss_zero_force_chain", "Joint G. With GH gone, AG and GE are in line"),
        ("truss_zero_force_chain", "ΣFx = 0 gives F_AH = F_HB"),
        ("crossing_joint", "Joint B. The reaction acts along BC"),
        ("crossing_joint", "Joint E. The load acts along CE"),
        ("crossing_pairs", "Joint X. Two lines of members cross here"),
        # Sections
        ("baltimore", "Four members are cut, but LE carries no force"),
        ("baltimore", "We need only I_y."),
        ("k_truss", "Four unknowns are too many for three equations"),
        ("transmission_tower", "Keep the upper part: it has no support"),
        ("converging_chords", "The lines of F_BC and F_EF meet at O, 12 ft to the left of D."),
        # Systems
        ("compound_complex_hexagon", "as if known; a spare equation will give it in the end"),
        ("open_carried", "what statics cannot give will cancel"),
        ("three_hinged_frame", "hold only C_x and C_y, so solve them together"),
        # Determinacy
        ("pratt_mixed", "there are m + r = 12 unknowns and 2n = 12 equations"),
        ("tetrahedron", "3n = 12 equations"),
        ("compound_three_hinged", "not rigid without its supports"),
        ("classify_count_misleads", "The counts match, but that misleads: only 11"),
        ("classify_count_misleads", "The truss cannot carry these loads"),
        ("classify_one_redundant", "internally indeterminate to degree 1"),
        ("classify_one_redundant", "cannot give F_AB, F_DE, F_AD, F_BE, F_AE or F_BD"),
        ("two_pins_truss", "externally indeterminate to degree 1"),
        ("classify_parallel_rollers", "The reactions are all parallel"),
        ("classify_two_rollers", "It can slide horizontally. These loads do no work"),
        ("concurrent_reactions", "The reactions all pass through A"),
        # Frames and machines
        ("a_frame", "C | BCD | 0 | 3600 N ↑ | 3600 N"),
        ("two_pin_frame", "EBA is bent, but loaded only at E and A"),
        ("frame_trapezoid_and_couple", "Pin B is drawn on its own, because a load acts on it."),
        ("frame_trapezoid_and_couple", "M_A | 60 kN·m ↺"),
        ("frame_with_pulley", "the cable has the same tension T throughout"),
        ("slanting_cable", "Move both pulls of the cable to the centre of the pulley at E"),
        ("machine_pliers", "With P as the input and Q as the output"),
        ("machine_pliers", "output/input = 11/3 ≈ 3.67"),
        ("pulley_system", "With P as the input and the 1962 N weight as the output"),
        # Space and symbols
        ("tetrahedron", "BC | (2.8, 0, −2.1) | 3.5 | (0.8, 0, −0.6)"),
        ("truss_symbolic", "AC | 4Pa/(3h) | tension (T)"),
        ("symbolic_angle", "tension if positive, compression if negative"),
        ("symbolic_beam", "A_y | (wL² + 6PL − 6Pa)/(6L) ↑"),
    ],
)
def test_the_page_says(name, words):
    assert words in text(name)


def test_being_movable_is_no_fault_in_a_machine():
    page = text("machine_pliers")
    assert "A machine is meant to move" in page
    assert "constrained" not in page


def test_with_find_the_answers_hold_only_what_was_asked():
    assert lines("warren_section")[-2:] == ["Member | Force | State", "EF | 30 kN | tension (T)"]


def test_a_handout_states_only_the_methods_it_uses():
    page = text("warren_section", style="handout")
    assert "Method of sections." in page
    assert "Method of joints." not in page
    assert "pulling away from its joint" in page


def test_composing_loads_nothing_heavy():
    script = (
        "import sys, tutor.options, tutor.planning, tutor.problem, tutor.writeup as writeup;"
        "analysis = tutor.planning.analyse(tutor.problem.load('arrowhead'));"
        "writeup.compose(analysis, tutor.options.Options());"
        "print(sorted({'sympy', 'matplotlib', 'tutor.figures.scenes'} & set(sys.modules)))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "[]"


def test_a_handout_with_gaps_does_not_name_the_zero_force_members():
    named = re.compile("zero-force member CG|CG carries no force")
    assert named.search(text("canopy"))
    assert not named.search(text("canopy", style="handout", gaps=True))
    assert "carries no force, " not in text("baltimore", style="handout", gaps=True)


def test_an_equation_keeps_its_equals_sign_and_a_rounded_result_does_not():
    assert_run("wind_on_roof", "936.2 sin 70° + F_DE sin 30° = 0", "F_DE ≈ −1759 lb ⇒ 1759 lb (C)")


def test_turned_axes_are_explained():
    assert "AB and BC are in line, so sum forces at right angles to them" in text("wind_on_roof")


def test_members_in_one_level_line_are_a_beam():
    assert "The beam shown" in text("compound_beam")


def test_a_pin_that_is_wanted_whole_is_named_once():
    assert "The force at pin E and the force in member DF" in text("hoist")


def test_a_machine_is_followed_from_its_input():
    assert "Work through member ABH and pin C." in text("crusher")


def test_symbolic_sums_are_written_in_one_way():
    assert "(3wL/4 + P/2) ↑" in text("symbolic_portal")


def test_an_equal_force_takes_one_line():
    assert "F_FG = F_GD = −32.5 kN ⇒ 32.5 kN (C)" in lines("canopy")
