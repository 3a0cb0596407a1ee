"""Greek letters in either spelling, and names that clash with those of results."""

import json

import pytest
import yaml

from tests.corpus import PROBLEMS
from tests.problem.samples import FRAME, TRUSS, changed, meaning, only_fault
from tutor.problem import load, loads
from tutor.problem.reader import draft
from tutor.statics.build import build


@pytest.mark.parametrize(
    ("declared", "typed"),
    [
        ("θ", "theta"),
        ("theta", "θ"),
        ("φ_1", "phi_1"),
        ("φ", "ϕ"),
        ("Δ", "Delta"),
        ("α2", "alpha2"),
    ],
)
def test_a_greek_letter_and_its_name_are_one(declared, typed):
    text = changed("[4, 3]", f"[4, {typed}]")
    assert loads(f"symbols: [{declared}]\n{text}", parameters={typed: 3}).joints["B"] == (4, 3)
    problem = loads(f"statement: It is {{{typed}}}.\nparameters: {{{declared}: 3}}\n{text}")
    assert problem.statement == "It is 3."
    assert "declared twice" in only_fault(f"symbols: [{declared}, {typed}]\n{TRUSS}").cause


def test_a_capital_greek_letter_is_another_name():
    assert "no parameter `Delta`" in only_fault("symbols: [δ]\n" + TRUSS, {"Delta": 1}).cause


def test_a_greek_unknown_is_found_by_its_name():
    problem = loads("unknowns: [τ]\nfind: [tau]\n" + FRAME + "loads: [{body: CD, couple: tau}]")
    assert [request.text for request in problem.find] == ["τ"]


@pytest.mark.parametrize(
    ("tight", "spaced"),
    [("Lcosθ", "L*cos(θ)"), ("2Lsinθcosθ", "2*L*sin(θ)*cos(θ)"), ("Ltan30", "L*tan(30)")],
)
def test_a_function_needs_no_spaces_round_it(tight, spaced):
    first, second = (
        loads("symbols: [L, θ]\n" + changed("[4, 3]", f"[4, {text}]")) for text in (tight, spaced)
    )
    assert first == second and first.uses_angles


def test_asin_beside_a_length_called_a_is_refused():
    assert "`asinθ`" in only_fault("symbols: [a, θ]\n" + changed("[4, 3]", "[4, asinθ]")).cause


@pytest.mark.parametrize("section", ["symbols: [NAME]", "parameters: {NAME: 1}"])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("A_y", TRUSS),
        ("F_AB", TRUSS),
        ("F_BA", TRUSS),
        ("R_C", changed("roller", "{type: roller, angle: 120}")),
        ("M_A", changed("A: pin", "A: fixed", FRAME)),
        ("C_x", FRAME),
        ("F_CD", FRAME),
    ],
    ids=lambda value: value[:4],
)
def test_the_name_of_a_result_is_refused(section, name, text):
    fault = only_fault(f"{section.replace('NAME', name)}\n{text}")
    assert f"{name} has the name of another result" in fault.cause
    assert fault.place.line == 1


@pytest.mark.parametrize("name", ["C_x", "B_y", "A_z", "R_A", "R_C", "M_A", "F_B", "F_1"])
def test_a_name_that_no_result_has_is_free(name):
    assert loads(f"symbols: [{name}]\n{TRUSS}").symbols == (name,)


def test_a_loaded_body_leaves_its_name_free_for_the_load():
    text = FRAME + "symbols: [F_ABC]\nloads: [{at: B, weight: F_ABC}]"
    assert loads(text).symbols == ("F_ABC",)


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_member_force_and_reaction_of_the_corpus_is_refused_as_a_name(name):
    text = PROBLEMS[name].read_text(encoding="utf-8")
    problem = load(PROBLEMS[name])
    quantities = build(problem).quantities.values()
    names = [q.name for q in quantities if q.kind in ("member", "reaction", "moment")]
    names = [name for name in names if name.isidentifier()][:40]
    data = yaml.load(text, yaml.BaseLoader)
    data["parameters"] = data.get("parameters", {}) | dict.fromkeys(names, "1")
    assert [fault.cause.split()[2] for fault in draft(json.dumps(data)).faults] == names


@pytest.mark.parametrize("word", ["all", "[All]", "everything", "all forces", "[AB, all]"])
def test_find_all(word):
    assert meaning(loads(f"{TRUSS}find: {word}")) == meaning(loads(TRUSS))


@pytest.mark.parametrize(
    "text",
    [
        "joints: {all: [0, 0], B: [1, 0]}\nmembers: [all-B]",
        "joints: {A: [0, 0], LL: [1, 0]}\nmembers: [LL-A]",
        "joints: {A: [0, 0], B: [1, 0]}\nbodies: {ALL: [A, B]}",
    ],
)
def test_a_part_called_all_is_found_alone(text):
    assert meaning(loads(text + "\nfind: all")).find == ("all",)


@pytest.mark.parametrize(
    ("typed", "names"),
    [("AB and A_y", ("AB", "A_y")), ("F_AB CB", ("F_AB", "CB")), ("A B", ("A B",))],
)
def test_find_without_commas(typed, names):
    assert meaning(loads(f"{TRUSS}find: {typed}")).find == names


def test_a_plan_in_fuller_words():
    plan = "plan: [find the support reactions, joint at A, section through AB and AC]"
    assert meaning(loads(TRUSS + plan)).plan == (
        ("reactions", ()),
        ("joint", ("A",)),
        ("section", ("AB", "AC")),
    )


def test_a_plan_may_name_a_pulley_and_a_cable():
    text = FRAME + "pulleys: {C: 0.2}\ncables: [{from: A, over: [C], to: {weight: 1}}]\n"
    assert meaning(loads(text + "plan: [cable, cable T, pulley C]")).plan == (("joint", ("C",)),)
    assert "no cable `S`" in only_fault(text + "plan: [cable S]").cause
