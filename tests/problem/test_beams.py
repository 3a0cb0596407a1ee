"""Loads along bodies: across hinges, as masses, and on points listed out of order."""

from fractions import Fraction

import pytest
import sympy

import tutor
from tests.problem.samples import TRUSS, changed, only_fault
from tutor.problem import loads

BEAM = """\
units: {length: m, force: kN}
joints: {A: [0, 0], B: [3, 0], C: [5, 0], D: [7, 0], E: [9, 0]}
bodies: {AB: [A, B], BCD: [B, C, D], DE: [D, E]}
supports: {A: fixed, C: roller, E: roller}
"""


def pieces(entry, text=BEAM):
    found = loads(f"{text}loads: [{{{entry}}}]").distributed
    return [(load.body, load.start + load.end, *load.intensities) for load in found]


def test_a_uniform_load_is_split_at_the_hinge():
    assert pieces("from: A, to: C, intensity: 2") == [("AB", "AB", 2, 2), ("BCD", "BC", 2, 2)]


def test_a_varying_load_has_its_exact_intensity_at_each_hinge():
    at_d, at_b = Fraction(2, 9), Fraction(2, 3)
    assert pieces("from: E, to: A, intensity: [0, 1]") == [
        ("DE", "ED", 0, at_d),
        ("BCD", "DB", at_d, at_b),
        ("AB", "BA", at_b, 1),
    ]


def test_a_symbolic_load_across_a_hinge_is_solved():
    results = tutor.solve(
        loads("""
        symbols: [w, a, b]
        joints: {A: [0, 0], B: [a, 0], C: [a + b, 0]}
        bodies: [AB, BC]
        supports: {A: fixed, C: roller}
        loads: [{from: A, to: C, intensity: [0, w]}]
    """)
    ).results
    values = {"w": 10, "a": 3, "b": 2}
    at = {s: values[s.name] for s in results["C_y"].free_symbols}
    # On BC the load goes from 6 to 10, so C takes 6 + (2/3) 4; the whole load is 25.
    assert results["C_y"].subs(at) == sympy.Rational(26, 3)
    assert results["A_y"].subs(at) == 25 - sympy.Rational(26, 3)


def test_a_sloping_load_keeps_its_direction_and_measure_across_a_hinge():
    text = "joints: {A: [0, 0], B: [4, 3], C: [8, 6]}\nbodies: [AB, BC]\n"
    text += "loads: [{from: A, to: C, intensity: 1, direction: normal, per: horizontal}]"
    found = [(load.heading.vector, load.per) for load in loads(text).distributed]
    assert found == [((6, -8), "horizontal")] * 2


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("intensity", "body: AB, intensity", "not on AB alone"),
        ("B: [3, 0]", "B: [3, 1]", "one straight line from A to E"),
        ("BCD: [B, C, D], DE: [D, E]}", "CDE: [C, D, E]}\nmembers: [BC]", "BC is a two-force"),
        ("BCD: [B, C, D], DE: [D, E]", "CDE: [C, D, E]", "one straight line from A to E"),
        ("DE: [D, E]", "CDE: [C, D, E]", "From C to D it could act on BCD or CDE"),
    ],
)
def test_a_load_that_bodies_in_line_do_not_carry(old, new, words):
    text = changed(old, new, BEAM + "loads: [{from: A, to: E, intensity: 2}]")
    assert words in str(only_fault(text))


@pytest.mark.parametrize(
    ("units", "more", "mass", "weight", "g"),
    [
        ("m, force: N", "", "4 kg/m", "39.24", "9.81"),
        ("mm, force: kN", "g: 10", "2 t/m", "0.02", "10"),
        ("m, force: N", "parameters: {g: 10, rho: 3 kg/m}", "2 rho", "60", "10"),
        ("m, force: N", "", "9.8 kg/m", "96.138", "9.81"),
        ("in, force: lb", "", "6 slug/ft", "16.1", None),
        ("m, force: N", "", "4 N/m", "4", None),
    ],
)
def test_a_mass_per_length_is_weighed(units, more, mass, weight, g):
    text = f"{changed('m, force: kN', units, BEAM)}{more}\n"
    own = loads(f"{text}self_weight: {mass}")
    carried = loads(f"{text}loads: [{{body: AB, intensity: [0, {mass}]}}]")
    assert own.self_weight == carried.distributed[0].intensities[1] == Fraction(weight)
    assert own.gravity == carried.gravity == (g and Fraction(g))


@pytest.mark.parametrize("mass", ["4 kg/m * 9.81", "9.8*4 kg/m", "g * 4 kg/m"])
def test_a_mass_per_length_is_not_weighed_twice(mass):
    assert "twice" in only_fault(f"parameters: {{g: 10}}\nself_weight: {mass}\n{TRUSS}").cause


def test_a_mass_per_length_needs_a_force_unit():
    text = changed(", force: kN", "", BEAM) + "self_weight: 4 kg/m"
    assert "no force unit" in only_fault(text).cause


@pytest.mark.parametrize("points", ["B, D, C", "C, B, D", "B, C, D, B"])
def test_points_in_line_may_come_in_any_order(points):
    more = "self_weight: 1\nloads: [{body: BCD, intensity: 2}]"
    assert loads(changed("B, C, D", points, BEAM) + more) == loads(BEAM + more)


def test_a_branch_that_goes_back_over_a_point_is_weighed_once():
    problem = loads("""
        joints: {A: [0, 0], B: [1, 0], C: [2, 0], D: [3, 0], E: [1, 2]}
        bodies: {T: [A, B, C, D, B, E]}
        supports: {A: fixed}
        self_weight: 1
    """)
    assert tutor.solve(problem).results["A_y"] == 5
