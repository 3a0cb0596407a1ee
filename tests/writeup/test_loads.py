"""How unusual loads and their answers are written."""

import tutor
from tests.writeup.pages import text

ROOF = {
    "units": {"length": "m", "force": "kN"},
    "joints": {"A": [0, 0], "B": [4, 3], "C": [8, 0], "D": [4, 0]},
    "members": ["AB", "BC", "AD", "DC", "BD"],
    "supports": {"A": "pin", "C": "roller"},
}


def page(*loads, **changes):
    return " ".join(tutor.solve(ROOF | {"loads": list(loads)} | changes).render().split())


def test_a_symbolic_weight_is_mg():
    written = page({"at": "D", "mass": "m"}, symbols=["m", "g"], units={"force": "N"})
    assert "W = mg Step" in written
    assert "5mg/6" in written
    assert "g = g" not in written


def test_a_symbolic_mass_keeps_the_unit_of_its_weight():
    assert "BD 0.00981m kN" in page({"at": "D", "mass": "m"}, symbols=["m"])


def test_a_number_beside_a_symbol_keeps_its_unit():
    loads = {"at": "D", "force": [0, -12]}, {"at": "B", "force": ["P", 0]}
    written = page(*loads, symbols=["P"])
    assert "(3P/8 + 6) kN ↑" in written
    assert "A_x P ←" in written


def test_a_sine_over_a_number_is_not_the_sine_of_a_fraction():
    assert "(25 sin α)/3" in page({"at": "B", "magnitude": 10, "angle": "α"}, symbols=["α"])


def test_a_converted_load_is_rounded():
    assert "8.896 kN downward" in page({"at": "D", "force": [0, "-2 kip"]})


def test_a_sought_load_on_a_rigid_truss_points_to_symbols():
    written = page({"at": "D", "magnitude": "Q", "direction": "down"}, unknowns=["Q"])
    assert "list it under `symbols`" in written
    assert "meant to move" not in written
    assert "stiff" not in written


def test_a_normal_load_is_described_by_its_member():
    load = {"from": "A", "to": "B", "intensity": 2, "direction": "normal"}
    written = page(load, bodies={"AB": ["A", "B"]}, members=ROOF["members"][1:])
    assert "2 kN/m at right angles on the upper face from A to B" in written


def test_the_angle_of_a_tangent_cable_is_worked_out():
    assert "sin⁻¹(0.1/2.136) ≈ 2.683°, and so runs at 17.873°" in text("tangent_cable")


def test_a_load_across_a_hinge_is_stated_as_it_was_typed():
    written = page(
        {"from": "A", "to": "C", "intensity": [0, 2]},
        joints={"A": [0, 0], "B": [6, 0], "C": [10, 0]},
        members=[],
        bodies={"AB": ["A", "B"], "BC": ["B", "C"]},
        supports={"A": "fixed", "C": "roller"},
    )
    assert "from zero at A to 2 kN/m at C" in written


def test_pin_forces_are_explained_only_where_no_step_gives_them():
    assert "A pin force that no step gives" in text("tangent_cable")
    assert "A pin force that no step gives" not in text("level_slot")
