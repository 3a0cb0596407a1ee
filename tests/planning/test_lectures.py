"""The worked examples of the lecture notes: their printed answers, and the way to them."""

from pathlib import Path

import pytest
import yaml

import tutor
from tests.corpus import PROBLEMS
from tests.planning.outline import outline
from tests.step_rules import assert_steps_keep_the_rules

PRINTED = yaml.safe_load((Path(__file__).parents[1] / "lecture_answers.yaml").read_text())

STEPS = {
    "a_frame": """reactions: Fx>E_x ME>F_y Fy>E_y; body BCD: MC>B_y@ABE Fy>C_y@BCD;
        body ABE: Fy>A_y@ABE MA>B_x@ABE Fx>A_x@ABE; body BCD: Fx>C_x@BCD""",
    "arrowhead": """reactions: Fx>A_x MA>C_y Fy>A_y; joint C: Fx+Fy>F_CB,F_CD;
        joint D: Fx>F_DA Fy>F_DB; joint A: Fx>F_AB""",
    "baltimore": """zero_force L: Fy>F_LE; reactions: MA>I_y;
        section DE LE LK OE: Fy>F_OE ME>F_LK MM>F_DE""",
    "braced_rectangle": """zero_force B: Fx>F_AB; zero_force D: Fy>F_AD; joint D: Fx>F_CD;
        joint C: Fx>F_AC Fy>F_BC; joint A: Fx>A_x Fy>A_y; joint B: Fy>B_y""",
    "braced_square": """zero_force B: Fx>F_BC; zero_force D: Fx>F_AD; joint C: Fx>F_AC Fy>F_CD;
        joint D: Fy>D_y; joint B: Fy>F_AB; joint A: Fx>A_x Fy>A_y""",
    "canopy": """zero_force G: F>F_CG; relation G: F; joint D: Fy>F_GD Fx>F_CD;
        joint G: F>F_FG; joint C: Fy>F_CF Fx>F_BC; joint F: Fx>F_EF Fy>F_BF;
        joint B: Fy>F_BE Fx>F_AB; joint E: Fx>E_x Fy>F_AE; joint A: Fx>A_x Fy>A_y""",
    "car_on_bridge": """reactions: Fx>A_x MA>E_y Fy>A_y; joint A: Fy>F_AB Fx>F_AC;
        joint B: Fy>F_BC Fx>F_BD; joint C: Fy>F_CD Fx>F_CE; joint D: Fy>F_DE""",
    "k_truss": "reactions: Fx>A_x MP>A_y; section EF EH FG GI: MG>F_EH ME>F_GI",
    "linked_frame": "reactions: Fy>A_y MA>B_x Fx>A_x; body BCD: MC>F_DE Fx>C_x@ACE Fy>C_y@ACE",
    "pratt_mixed": """reactions: Fx>A_x MA>F_y Fy>A_y; joint A: Fy>F_AB Fx>F_AC;
        section BD CD CE: Fy>F_CD MD>F_CE MC>F_BD; joint B: Fy>F_BC; joint E: Fy>F_DE Fx>F_EF;
        joint D: Fy>F_DF""",
    "right_triangle": "joint B: Fx>F_BC Fy>F_BA; joint C: Fx>F_CA Fy>C_y; joint A: Fx>A_x Fy>A_y",
    "tetrahedron": """reactions: Fz>B_z MB>D_x Fx>B_x MB>C_y MB>D_y Fy>B_y;
        joint B: Fy>F_AB Fx>F_BC Fz>F_BD; joint A: Fz>F_AD Fx>F_AC; joint C: Fz>F_CD""",
    "three_panel_section": "reactions: Fx>A_x MD>A_y; section BC GC GE: Fy>F_GC MG>F_BC MC>F_GE",
    "tongs": "body ADF: Fy>F_y MF>F_CD Fx>F_x; body BCE: Fx>E_x Fy>E_y",
    "transmission_tower": "section CD DE EF FG: MF>F_CD MD>F_FG",
    "two_pin_frame": "body ACDF: MF>F_EBA Fx>F_x Fy>F_y; joint E: Fx>E_x Fy>E_y",
    "wall_cantilever": """reactions: Fy>C_y MC>F_x Fx>C_x; joint D: Fx>F_DE Fy>F_AD;
        joint A: Fx+Fy>F_AB,F_AE; section BC BF EF: MB>F_EF MF>F_BC M>F_BF; joint E: Fy>F_BE;
        joint F: Fy>F_CF""",
    "warren_section": "reactions: MD>G_y; section BC BF EF: MB>F_EF",
}


@pytest.mark.parametrize("name", PRINTED)
def test_the_printed_answers(name):
    answers = PRINTED[name]["answers"]
    as_set, as_asked = tutor.solve(name), tutor.solve(name, find=answers)
    assert set(answers) <= set(as_asked.results)
    for solution in (as_set, as_asked):
        for force in answers.keys() & solution.results.keys():
            assert float(solution.results[force]) == pytest.approx(answers[force], rel=0.004)


@pytest.mark.parametrize("name", PRINTED)
def test_the_steps(name):
    solution = tutor.solve(name)
    assert outline(solution) == [step.strip() for step in STEPS[name].split(";")]
    drawn = [step for step in solution.steps if step.kind not in ("check", "zero_force")]
    assert len(drawn) <= PRINTED[name].get("free_bodies", len(drawn))


@pytest.mark.parametrize("method", [None, "joints", "sections"])
@pytest.mark.parametrize("name", PROBLEMS)
def test_every_method_keeps_the_rules(name, method):
    assert_steps_keep_the_rules(tutor.solve(PROBLEMS[name], method=method))
