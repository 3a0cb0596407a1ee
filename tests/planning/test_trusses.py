import json
from pathlib import Path

import pytest
import sympy
import yaml

import tutor
from tests.corpus import CASES, EXAMPLES
from tests.planning.outline import outline
from tests.step_rules import assert_steps_keep_the_rules


def changed(path, **changes):
    problem = yaml.load(path.read_text(), yaml.BaseLoader) | changes
    return {key: value for key, value in problem.items() if value is not None}


def bridge(**changes):
    return changed(EXAMPLES["pratt_mixed"], **({"plan": None} | changes))


def inspections(problem):
    return [(s.round, s.reason, *s.solves) for s in tutor.solve(problem).steps if s.round]


def test_zero_force_members_are_found_in_rounds():
    assert inspections(CASES["truss_zero_force_chain"]) == [
        (1, "collinear_pair", "F_GH"),
        (1, "two_members", "F_EF", "F_CF"),
        (2, "collinear_pair", "F_GB"),
        (3, "collinear_pair", "F_EB"),
    ]


def test_a_load_or_a_roller_along_one_member_leaves_the_other_at_zero():
    expected = [(1, "along_reaction", "F_AB"), (1, "along_load", "F_AD")]
    assert inspections("braced_rectangle") == expected


def test_a_load_given_in_components_may_lie_along_a_member():
    problem = changed(EXAMPLES["right_triangle"], loads=[{"at": "B", "force": [3, -3]}])
    assert inspections(problem) == [(1, "along_load", "F_BA")]


def test_a_tiny_force_is_not_a_zero_force():
    solution = tutor.solve(CASES["truss_tiny_and_zero_loads"])
    assert solution.results["F_BD"] == sympy.Rational(2, 100_000)
    assert not inspections(CASES["truss_tiny_and_zero_loads"])


def test_members_that_cross_at_a_joint_are_equal_in_pairs():
    solution = tutor.solve(
        {
            "joints": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3], "X": [2, 1.5]},
            "members": ["AX", "XC", "BX", "XD", "AB", "BC", "CD"],
            "supports": {"A": "pin", "B": "roller"},
            "loads": [{"at": "D", "force": [0, -6]}, {"at": "C", "force": [4, 0]}],
        }
    )
    (relation,) = [step for step in solution.steps if step.kind == "relation"]
    assert relation.reason == "crossing_pairs"
    assert [set(e.linear.terms) for e in relation.equations] == [{"F_AX", "F_XC"}, {"F_BX", "F_XD"}]
    assert solution.results["F_BX"] == solution.results["F_XD"] == -10


def test_find_takes_only_the_joints_it_needs():
    assert outline(tutor.solve(bridge(), "joints", ["CB"])) == [
        "reactions: Fx>A_x MF>A_y",
        "joint A: Fy>F_AB",
        "joint B: Fy>F_BC",
    ]


@pytest.mark.parametrize("member", ["FH", "JK", "CE", "MN"])
def test_the_method_of_joints_never_has_three_unknowns(member):
    steps = tutor.solve("k_truss", "joints", [member]).steps
    assert {step.kind for step in steps} <= {"zero_force", "reactions", "joint", "check"}
    assert max(len(step.unknowns) for step in steps if step.kind == "joint") <= 2


def test_auto_takes_one_section_for_three_members_and_one_reaction():
    assert outline(tutor.solve(bridge(), find="BD, CD, CE")) == [
        "reactions: MA>F_y",
        "section BD CD CE: Fy>F_CD MD>F_CE MC>F_BD",
    ]


def test_a_diagonal_of_a_k_truss_takes_two_sections():
    solution = tutor.solve("k_truss", find=["FH"])
    assert [len(step.cut) for step in solution.steps if step.kind == "section"] == [4, 4]
    assert solution.results["F_FH"] == sympy.Rational(-51, 4)


def test_a_moment_centre_may_lie_off_the_truss():
    (section,) = [s for s in tutor.solve("wall_cantilever", "sections", "BF").steps if s.cut]
    assert section.equations[0].sum.point == (-12, 0)
    assert section.equations[0].sum.joints == ()


def test_a_step_of_the_other_method_is_marked():
    steps = tutor.solve(CASES["compound_two_triangles"], "joints").steps
    assert [(s.kind, sorted(s.cut)) for s in steps if s.other_method] == [
        ("section", ["AD", "BE", "CF"])
    ]
    steps = tutor.solve("right_triangle", "sections", "BC").steps
    assert [(step.kind, step.other_method) for step in steps] == [("joint", True)]


def test_three_hinges_take_the_whole_and_one_half():
    problem = changed(CASES["compound_three_hinged"], loads=[{"at": "C", "force": [5, -2]}])
    problem["loads"] += [{"at": joint, "force": [1, -1]} for joint in "BEF"]
    assert outline(tutor.solve(problem))[:2] == [
        "system ABC: MG+MD>A_x,A_y",
        "reactions: Fx>G_x Fy>G_y",
    ]
    problem["joints"]["G"] = [12, 0]
    assert outline(tutor.solve(problem))[:3] == [
        "reactions: MG>A_y Fy>G_y",
        "section BD CD: MD>A_x",
        "reactions: Fx>G_x",
    ]


def test_a_complex_truss_carries_one_force():
    solution = tutor.solve(CASES["compound_complex_hexagon"])
    (system,) = [step for step in solution.steps if step.kind == "system"]
    assert len(system.carried) == 1
    assert list(system.stages[-1].gives) == list(system.carried)


def test_a_fixed_force_is_found_past_redundant_ones_in_a_complex_truss():
    problem = changed(CASES["compound_complex_hexagon"])
    problem["joints"] |= {"G": [3, -2], "H": [3, 1]}
    problem["members"] += ["AG", "BG", "AH", "BH", "GH"]
    solution = tutor.solve(problem)
    assert set(solution.undetermined) == {"F_AB", "F_AG", "F_BG", "F_AH", "F_BH", "F_GH"}
    assert (
        solution.results["F_CF"] == tutor.solve(CASES["compound_complex_hexagon"]).results["F_CF"]
    )
    assert_steps_keep_the_rules(solution)


def test_a_plan_with_too_many_unknowns_is_refused_with_steps_that_work():
    with pytest.raises(tutor.ProblemError) as refusal:
        tutor.solve(bridge(plan=["reactions", "joint C"]))
    assert "'joint C' has 4 unknowns (F_AC, F_BC, F_CD and F_CE)" in str(refusal.value)
    suggestions = refusal.value.faults[0].remedy.partition(": ")[2].rstrip(".").split(", ")
    assert suggestions[:2] == ["joint A", "joint F"]
    for entry in suggestions:
        assert sum(s.dictated for s in tutor.solve(bridge(plan=["reactions", entry])).steps) == 2


def test_a_plan_s_section_must_divide_the_truss():
    with pytest.raises(tutor.ProblemError, match=r"does not divide.*'section BD CD CE'"):
        tutor.solve(bridge(plan=["reactions", "section BD CD"]))


def test_a_plan_may_take_a_zero_force_member_for_granted():
    problem = changed(EXAMPLES["pratt_mixed"], plan=["reactions", "joint A", "joint B", "joint D"])
    assert outline(tutor.solve(problem))[3:5] == [
        "zero_force E: Fy>F_DE",
        "joint D: Fy+Fx>F_CD,F_DF",
    ]


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("cb", ["F_BC"]),
        ("T_CB", ["F_BC"]),
        ("B-C", ["F_BC"]),
        ("Ay", ["A_y"]),
        ("A", ["A_x", "A_y"]),
    ],
)
def test_find_takes_the_usual_spellings(typed, names):
    assert list(tutor.solve(bridge(), find=[typed]).analysis.asked) == names


def test_find_names_every_unknown_entry():
    with pytest.raises(tutor.ProblemError) as refusal:
        tutor.solve(bridge(), find=["AF", "F_x"])
    assert len(refusal.value.faults) == 2


def test_symbols_stay_symbols():
    P, a, h = sympy.symbols("P a h", positive=True)
    solution = tutor.solve(CASES["truss_symbolic"])
    assert solution.results["F_AB"] == -4 * P * sympy.sqrt(a**2 + h**2) / (3 * h)
    assert json.loads(solution.render("json"))["results"]["F_AC"] == {
        "exact": "4*P*a/(3*h)",
        "value": None,
        "unit": "kN",
        "sense": "T",
    }


def test_self_weight_goes_half_to_each_end():
    results = tutor.solve(bridge(loads=None, self_weight=2)).results
    assert results["A_y"] + results["F_y"] == 2 * (3 * 5 + 4 * 4 + 2 * 3)
    assert results["F_DE"] == 4 + 4 + 3


def test_one_member_of_a_long_truss_takes_one_section():
    solution = tutor.solve(tutor.loads(tutor.truss_file("pratt", 400, 100, 3)), find="U30-L31")
    assert [step.kind for step in solution.steps if step.solves] == ["reactions", "section"]
    assert solution.results["F_U30L31"] == sympy.Rational(5, 3) * (495 - 300)


WIND = Path(__file__).parents[1] / "writeup" / "problems" / "wind_on_roof.yaml"


def test_an_equal_force_is_noted_as_soon_as_its_partner_is_known():
    steps = outline(tutor.solve(WIND))
    assert steps[steps.index("joint E: Fy>F_DE Fx>F_EF") + 1] == "joint D: F>F_CD"


def test_axes_are_turned_where_a_slanting_chord_runs_through_a_joint():
    assert "joint B: F>F_BG F>F_BC" in outline(tutor.solve(WIND))


def test_a_reaction_and_one_cut_beat_cutting_in_two_places():
    low = {name: [2 * place, 0] for place, name in enumerate("ABCDEFG")}
    high = {n: [2 * p, f"{4 * min(p, 6 - p)}/3"] for p, n in enumerate("LKJIH", 1)}
    howe = {
        "joints": low | high,
        "members": "AB BC CD DE EF FG GH HI IJ JK KL LA LB KC JD IE HF LC KD ID HE",
        "supports": {"A": "pin", "G": "roller"},
        "loads": [{"at": joint, "force": [0, -2]} for joint in high],
    }
    steps = [s for s in tutor.solve(howe, find="KJ KD CD").steps if s.kind != "check"]
    assert [(step.kind, step.cut) for step in steps] == [
        ("reactions", ()),
        ("section", ("CD", "KD", "JK")),
    ]


def test_a_refused_step_is_told_which_step_would_prepare_it():
    with pytest.raises(tutor.ProblemError, match="Put 'reactions' before it"):
        tutor.solve(bridge(plan=["joint A"]))


def test_two_joints_beat_a_cut_through_five_members():
    steps = [s for s in tutor.solve("baltimore", "auto", ["CO"]).steps if s.kind != "check"]
    assert [step.joints for step in steps] == [("D",), ("O",)]


def test_symbolic_slopes_are_not_solved_simultaneously_to_spare_the_reactions():
    triangle = {
        "symbols": ["P", "a", "b", "h"],
        "joints": {"A": [0, 0], "B": ["a", "h"], "C": ["b", 0]},
        "members": ["AB", "BC", "AC"],
        "supports": {"A": "pin", "C": "roller"},
        "loads": [{"at": "B", "force": [0, "-P"]}],
    }
    assert tutor.solve(triangle).steps[0].kind == "reactions"


def test_a_reaction_is_found_by_the_name_that_the_page_gives_it():
    assert tutor.solve("pratt_mixed", find="R_Fy").results["F_y"] == 8


def test_all_asks_for_everything_and_ra_for_a_reaction():
    assert "F_AB" in tutor.solve("warren_section", find="all").results
    assert tutor.solve("pratt_mixed", find="RA").results["A_y"] == 16
