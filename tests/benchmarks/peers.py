"""The same truss, solved by the product and by each peer. Each returns the member forces."""

import os
import re
from dataclasses import dataclass

import yaml

os.environ.setdefault("MPLBACKEND", "Agg")  # the peers import pyplot


@dataclass(frozen=True)
class Truss:
    text: str
    joints: dict
    members: list  # pairs of ends
    pin: str
    roller: str
    loads: dict  # downward, by joint


def parsed(text):
    """Peers get the truss as Python data, so only the product pays for reading a file."""
    data = yaml.safe_load(re.sub(r"\b(NO|ON)\b", r"'\1'", text))  # members, not booleans
    supports = {kind: joint for joint, kind in data["supports"].items()}
    members = [tuple(m.split("-") if "-" in m else m) for m in data["members"]]
    loads = {load["at"]: load["force"][1] for load in data["loads"]}
    return Truss(text, data["joints"], members, supports["pin"], supports["roller"], loads)


def with_tutor(truss):
    import tutor

    results = tutor.solve(tutor.loads(truss.text)).results
    return [results[f"F_{a}{b}"] for a, b in truss.members]


def with_sympy(truss):
    import sympy
    from sympy.physics.continuum_mechanics.truss import Truss

    def exact(value):
        symbols = {name: sympy.Symbol(name, positive=True) for name in "Pah"}
        return sympy.sympify(str(value), symbols, rational=True)

    model = Truss()
    model.add_node(*((name, *map(exact, point)) for name, point in truss.joints.items()))
    model.add_member(*((f"{a}-{b}", a, b) for a, b in truss.members))
    model.apply_support((truss.pin, "pinned"), (truss.roller, "roller"))
    model.apply_load(*((joint, -exact(load), 270) for joint, load in truss.loads.items()))
    model.solve()
    return [model.internal_forces[f"{a}-{b}"] for a, b in truss.members]


def with_trussme(truss):
    import trussme

    model = trussme.Truss(gravity=(0, 0, 0))
    adders = {truss.pin: model.add_pinned_joint, truss.roller: model.add_roller_joint}
    index = {
        name: adders.get(name, model.add_free_joint)([*map(float, point), 0.0])
        for name, point in truss.joints.items()
    }
    model.add_out_of_plane_support("z")
    for a, b in truss.members:
        model.add_member(index[a], index[b])
    for joint, load in truss.loads.items():
        model.set_load(index[joint], [0.0, float(load), 0.0])
    model.analyze()
    return [member.force for member in model.members]


def with_anastruct(truss):
    from anastruct import SystemElements

    model = SystemElements()
    at = truss.joints
    elements = [model.add_truss_element([at[a], at[b]]) for a, b in truss.members]
    model.add_support_hinged(model.find_node_id(at[truss.pin]))
    model.add_support_roll(model.find_node_id(at[truss.roller]), direction="x")
    for joint, load in truss.loads.items():
        model.point_load(model.find_node_id(at[joint]), Fy=load)
    model.solve()
    return [model.get_element_results(element)["Nmax"] for element in elements]
