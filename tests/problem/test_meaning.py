"""What each part of the file becomes in the Problem."""

from fractions import Fraction

import pytest

from tests.corpus import PROBLEMS
from tests.problem.samples import FRAME, LOAD, TRUSS, changed, only_fault
from tutor.exact import is_symbolic, number, sqrt, vectors
from tutor.problem import load, loads
from tutor.problem.model import Couple, FreeEnd, Heading, Member, Pulley, Size, Support, Wrap
from tutor.problem.names import split_member

ROOT_3 = sqrt(number(3))


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_corpus_loads_without_warnings(name):
    assert load(PROBLEMS[name]).warnings == ()


def test_joints_placed_from_others_in_any_order():
    problem = loads("""
        joints:
          E: {on: [A, B], x: 1}
          D: {from: C, dy: -1}
          C: {from: B, angle: 135, dy: 2}
          B: {from: A, length: 4, angle: 30}
          A: [0, 0]
        members: [AE, EB, BC, CD]
    """)
    assert list(problem.joints.items()) == [
        ("E", (1, ROOT_3 / 3)),
        ("D", (2 * ROOT_3 - 2, 3)),
        ("C", (2 * ROOT_3 - 2, 4)),
        ("B", (2 * ROOT_3, 2)),
        ("A", (0, 0)),
    ]
    assert problem.uses_angles


def test_angles_are_noticed_through_parameters():
    text = "parameters: {h: 2k, k: tan(30)}\n" + TRUSS
    assert not loads(text).uses_angles
    assert loads(changed("[4, 3]", "[4, h]", text)).uses_angles


def test_a_construction_point_is_left_out_with_a_warning():
    problem = loads(changed("[4, 3]", "{from: O, dy: -1}\n  O: [4, 4]"))
    assert problem.joints == loads(TRUSS).joints
    assert [warning.joints for warning in problem.warnings] == [("O",)]


def test_names_are_text():
    problem = loads("""
        symbols: [E, I, S]
        joints: {N: [0, 0], O: [E, 0], Y: [0, I], 1: [E, I], A’: [S, -S], Γ: [-S, -S]}
        members: [NO, Y-1, A'Γ]
    """)
    assert problem.members == (Member("N", "O"), Member("Y", "1"), Member("A'", "Γ"))


def test_split_member_gives_every_reading():
    joints = {"1", "2", "11", "12"}
    assert split_member("112", joints) == [("1", "12"), ("11", "2")]
    assert split_member("11 – 2", joints) == [("11", "2")]
    assert split_member("13", joints) == []


def test_parameters_are_overridden_with_units_and_shown_in_the_statement():
    text = "statement: h = {h}, w = {w}, {x}\nparameters: {w: 2h, h: 3}\n"
    text += changed("[4, 3]", "[w, h]")
    problem = loads(text, parameters={"h": "250 cm"})
    assert problem.joints["B"] == (5, Fraction(5, 2))
    assert problem.parameters == {"w": 5, "h": Fraction(5, 2)}
    assert problem.statement == "h = 250 cm, w = 5 m, {x}"


def test_setting_a_symbol_gives_it_that_value():
    problem = loads("symbols: [P, Q]\n" + changed("-12", "-2P"), parameters={"P": 6})
    assert (problem.symbols, problem.loads) == (("Q",), loads(TRUSS).loads)


def load_of(entry, heading="", units="m, force: kN"):
    text = heading + "\n" + changed("m, force: kN", units, changed(LOAD, entry))
    problem = loads(text)
    return problem, [(load.size, load.heading) for load in problem.loads]


def test_components_become_positive_loads_and_zeros_vanish():
    _, found = load_of("{at: B, force: [-3, -2Q]}\n  - {at: C, weight: 0}", "unknowns: [Q]")
    assert found == [(Size(3), Heading((-1, 0))), (Size(2, "Q"), Heading((0, -1)))]


def test_a_negative_size_turns_the_angle_round():
    _, found = load_of("{at: B, magnitude: -Q, angle: 60}", "unknowns: [Q]")
    assert found == [(Size(1, "Q"), Heading((Fraction(-1, 2), -ROOT_3 / 2), -120))]


def test_a_direction_along_two_joints():
    assert load_of("{at: B, magnitude: 5, direction: BA}")[1] == [(Size(5), Heading((-4, -3)))]


@pytest.mark.parametrize(
    ("mass", "g", "units", "weight", "kilograms"),
    [
        ("500 kg", "", "m, force: kN", "4.905", 500),
        ("500", "g: 10", "mm, force: N", "5000", 500),
        ("2 t", "g: 9800 mm/s²", "mm, force: kN", "19.6", 2000),
        ("2", "g: 10 N/kg", "m, force: N", "20", 2),
        ("2", "g: 10 m/s2", "mm, force: N", "20", 2),
        ("98.1/9.81", "", "m, force: N", "98.1", 10),
        ("250 g", "", "m, force: N", "2.4525", Fraction(1, 4)),
        ("3", "parameters: {g: 10}", "m, force: N", "30", 3),
        ("200 lb", "", "ft, force: kip", "0.2", None),
        ("2 slugs", "", "in, force: lb", "64.4", None),
        ("2 slug", "g: 32", "ft, force: lb", "64", None),
        ("0.45359237 kg", "g: 9.80665", "ft, force: lb", "1", Fraction("0.45359237")),
    ],
)
def test_masses_are_weighed(mass, g, units, weight, kilograms):
    problem, found = load_of(f"{{at: B, mass: {mass}}}", g, units)
    assert found == [(Size(Fraction(weight), mass=kilograms), Heading((0, -1)))]
    assert (problem.gravity is None) == (kilograms is None)


def test_a_symbolic_mass_under_symbolic_gravity():
    problem, [(size, _)] = load_of("{at: B, mass: 2m}", "symbols: [m, g]", "m, force: N")
    assert is_symbolic(size.mass) and is_symbolic(problem.gravity)
    assert size.value == size.mass * problem.gravity


@pytest.mark.parametrize(
    ("units", "mass", "words"), [("[ft, lb]", "50", "no unit"), ("none", "50 kg", "no force unit")]
)
def test_masses_whose_weight_is_open(units, mass, words):
    text = changed("{length: m, force: kN}", units, changed(LOAD, f"{{at: B, mass: {mass}}}"))
    assert words in only_fault(text).cause


def test_supports_in_space():
    problem = loads("""
        joints: {A: [0,0,0], B: [1,2,3]}
        members: [AB]
        supports: {A: pin, B: [roller, {type: link, direction: -z}]}
    """)
    assert problem.supports == (
        Support("A", "ball"),
        Support("B", "roller", Heading((0, 1, 0))),
        Support("B", "link", Heading((0, 0, -1))),
    )


def test_couples():
    problem = loads(
        FRAME + "loads: [{at: B, moment: 500 Nm, direction: cw}, {body: CD, couple: 2}]"
    )
    assert problem.couples == (Couple("ABC", Size(Fraction(-1, 2)), "B"), Couple("CD", Size(2)))


@pytest.mark.parametrize(
    ("entry", "body", "intensities", "way", "per"),
    [
        ("from: C, to: B, intensity: [2, 5]", "ABC", (2, 5), (0, -1), "length"),
        ("from: B, to: C, intensity: [2000, 5000] N/m", "ABC", (2, 5), (0, -1), "length"),
        ("from: A, to: B, intensity: 3, per: horizontal", "ABC", (3, 3), (0, -1), "horizontal"),
        ("from: A, to: B, intensity: 3, direction: normal", "ABC", (3, 3), (3, -4), "length"),
        ("from: B, to: A, intensity: 3, direction: normal", "ABC", (3, 3), (3, -4), "length"),
        ("body: CD, intensity: [0, 1], direction: normal", "CD", (0, 1), (3, 0), "length"),
        ("from: D, to: C, intensity: 1, direction: normal", "CD", (1, 1), (3, 0), "length"),
    ],
)
def test_distributed_loads(entry, body, intensities, way, per):
    (found,) = loads(FRAME + f"loads: [{{{entry}}}]").distributed
    assert (found.body, found.intensities, found.per) == (body, intensities, per)
    assert found.heading.vector == way


@pytest.mark.parametrize("bodies", ["[ABEC, CD]", "{ABEC: A-B-E-C, CD: CD}", "ABEC, CD"])
def test_bodies_written_as_runs_of_joints(bodies):
    problem = loads(changed("{ABC: [A, B, E, C], CD: [C, D]}", bodies, FRAME))
    assert [(b.name, b.path) for b in problem.bodies] == [
        ("ABEC", ("A", "B", "E", "C")),
        ("CD", ("C", "D")),
    ]


def test_a_pulley_system_anchors_only_what_nothing_else_holds():
    problem = loads("""
        units: [m, N]
        unknowns: [T]
        joints: {A: [0, 3], B: [0.2, 1], C: [0.6, 3]}
        pulleys: {B: {radius: 200 mm}, C: {diameter: 0.4}}
        cables:
          - {from: A, over: [B, {pulley: C, turn: clockwise}], to: {magnitude: T, direction: down}}
        loads: [{at: B, weight: 600}]
    """)
    (cable,) = problem.cables
    assert problem.pulleys == (Pulley("B", Fraction(1, 5)), Pulley("C", Fraction(1, 5)))
    assert (cable.name, cable.start, cable.over) == ("T_1", "A", (Wrap("B"), Wrap("C", -1)))
    assert cable.end == FreeEnd(Size(1, "T"), Heading((0, -1)))
    assert problem.supports == (Support("A", "pin"), Support("C", "pin"))


def test_cable_names():
    def names(cables):
        return [cable.name for cable in loads(f"{FRAME}cables: [{cables}]").cables]

    assert names("{from: A, to: C}") == ["T"]
    assert names("{from: A, to: C}, {from: A, to: D, name: T_1}") == ["T_2", "T_1"]


def test_find_and_plan():
    more = "members: [AD]\nfind: AD, C_x@CD\nplan:\n- Whole\n- zero-force members\n- pin C\n"
    problem = loads(FRAME + more + "- section DA\n- member CD\n- body: [ABC, CD]")
    assert [(r.text, r.place.line) for r in problem.find] == [("AD", 6), ("C_x@CD", 6)]
    assert [(entry.kind, entry.names) for entry in problem.plan] == [
        ("reactions", ()),
        ("zero_force", ()),
        ("joint", ("C",)),
        ("section", ("AD",)),
        ("body", ("CD",)),
        ("body", ("ABC", "CD")),
    ]


def drawn(symbols, b, c, parts="members: [AB, BC, AC]"):
    problem = loads(f"symbols: {symbols}\njoints: {{A: [0, 0], B: {b}, C: {c}}}\n{parts}")
    return vectors.floats(problem.joints["B"]), vectors.floats(problem.joints["C"])


def test_symbols_are_drawn_at_their_defaults_or_as_asked():
    assert drawn("[a, h]", "[a, h]", "[2a, 0]")[0] == pytest.approx((1.3, 1.77), rel=2e-3)
    assert drawn("{a: 6, h: 2}", "[a, h]", "[2a, 0]")[0] == pytest.approx((6, 2), rel=2e-3)


def test_a_symbol_used_as_an_angle_is_drawn_at_35_degrees():
    (_, height), _ = drawn("[t]", "[2, 2 tan(t)]", "[4, 0]")
    assert height == pytest.approx(1.4, rel=5e-3)


@pytest.mark.parametrize("symbols", ["[s, a]", "[a, s]"])
@pytest.mark.parametrize("x", ["a", "s - a", "s - 3a"])
def test_a_point_on_a_beam_is_drawn_between_its_ends(symbols, x):
    (b, _), (c, _) = drawn(symbols, f"[{x}, 0]", "[s, 0]", "bodies: {ABC: [A, B, C]}")
    assert 0.15 < b / c < 0.85


@pytest.mark.parametrize("span", [0.04, 8, 6000])
def test_a_symbol_is_drawn_in_scale_with_the_numbers_beside_it(span):
    (_, height), _ = drawn("[h]", f"[{span / 2}, h]", f"[{span}, 0]")
    assert 0.15 < height / span < 3


def test_a_root_of_a_difference_is_drawn_real():
    (x, y), _ = drawn("[s, h]", "[sqrt(s^2 - h^2), h]", "[2s, 0]")
    assert 0.2 < y / x < 5


def test_a_mass_called_m_leaves_compound_units_alone():
    problem = loads("symbols: [m]\ng: 9.8 m/s²\nself_weight: 2 kN/m\n" + changed("3]", "3 m]"))
    assert problem.self_weight == 2
    assert is_symbolic(problem.joints["B"][1])
    assert ["multiple of your m" in warning.cause for warning in problem.warnings] == [True]


def test_a_force_with_a_comma_and_no_brackets_is_one_number():
    entry = "at: B\n    direction: down\n    force: "
    assert load_of(entry + "2,5")[1] == [(Size(Fraction(5, 2)), Heading((0, -1)))]
    assert "could be 1200 or 1.200" in only_fault(changed(LOAD, entry + "1,200")).cause


@pytest.mark.parametrize("height", ["2*cot(45)", "sec(60)", "csc(30)"])
def test_a_reciprocal_function_in_a_coordinate_counts_as_an_angle(height):
    text = f"joints: {{A: [0, 0], B: [2, {height}], C: [4, 0]}}\nmembers: [AB, BC, AC]"
    assert loads(text).uses_angles
