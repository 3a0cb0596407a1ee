"""A first reader, for well-formed files."""

import ast
import operator
from fractions import Fraction
from pathlib import Path

import yaml

from tutor import exact as x
from tutor.exact import ONE, ZERO, vectors
from tutor.problem import model as m
from tutor.problem.names import split_member
from tutor.resources import example_paths

_OPS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_WAYS = {"up": (1, 1), "down": (1, -1), "left": (0, -1), "right": (0, 1)}


def load(source, parameters=None):
    if isinstance(source, dict):
        return loads(yaml.safe_dump(source, sort_keys=False), "", parameters)
    path = Path(source) if Path(source).exists() else example_paths()[str(source)]
    return loads(path.read_text(), str(source), parameters)


def loads(text, name="", parameters=None):
    d = yaml.load(text, yaml.BaseLoader)
    names = {s: x.symbol(s, 1.3 + 0.47 * i) for i, s in enumerate(d.get("symbols", []))}

    def ev(n):
        if isinstance(n, str):
            return ev(ast.parse(n.replace("^", "**"), mode="eval").body)
        if isinstance(n, ast.Constant):
            return x.number(Fraction(repr(n.value)))
        if isinstance(n, ast.Name):
            return names[n.id]
        if isinstance(n, ast.UnaryOp):
            return -ev(n.operand)
        if isinstance(n, ast.Call):
            return getattr(x, n.func.id)(ev(n.args[0]))
        return _OPS[type(n.op)](ev(n.left), ev(n.right))

    given = {k: ev(str(v)) for k, v in {**d.get("parameters", {}), **(parameters or {})}.items()}
    names |= given
    joints = {k: tuple(map(ev, v)) for k, v in d["joints"].items()}
    dim = len(next(iter(joints.values())))
    units, unknowns = m.Units(**d.get("units", {})), tuple(d.get("unknowns", []))

    def way(axis, sign):
        return m.Heading(vectors.scale(vectors.basis(axis, dim), sign))

    def heading(e, default="down"):
        if "angle" in e:
            a = ev(e["angle"])
            return m.Heading((x.cos(a), x.sin(a)), a)
        w = e.get("direction", default)
        return way(*_WAYS[w]) if isinstance(w, str) else m.Heading(tuple(map(ev, w)))

    def size(t):
        return m.Size(ONE, t) if t in unknowns else m.Size(ev(t))

    bodies = tuple(m.Body(k, tuple(v)) for k, v in d.get("bodies", {}).items())
    supports, points, couples, spread, g = [], [], [], [], None
    for j, v in d.get("supports", {}).items():
        for e in v if isinstance(v, list) else [v]:
            e = {"type": e} if isinstance(e, str) else e
            free = e["type"] in ("pin", "ball", "fixed")
            supports.append(m.Support(j, e["type"], None if free else heading(e, "up")))
    for e in d.get("loads", []):
        if "couple" in e:
            couples.append(m.Couple(e["body"], size(e["couple"])))
        elif "intensity" in e:
            w = e["intensity"] if isinstance(e["intensity"], list) else [e["intensity"]] * 2
            b = next(b.name for b in bodies if {e["from"], e["to"]} <= set(b.path))
            spread.append(m.DistributedLoad(b, e["from"], e["to"], tuple(map(ev, w)), heading(e)))
        elif "force" in e:
            for i, c in enumerate(map(ev, e["force"])):
                if c:
                    points.append(
                        m.PointLoad(e["at"], m.Size(abs(c)), way(i, c.sign), e.get("body"))
                    )
        elif "mass" in e:
            g, kg = ev(d.get("g", "9.81")), ev(e["mass"].removesuffix(" kg"))
            weight = kg * g / (1000 if units.force == "kN" else 1)
            points.append(m.PointLoad(e["at"], m.Size(weight, mass=kg), way(1, -1), e.get("body")))
        elif size(e["magnitude"]).value:
            points.append(m.PointLoad(e["at"], size(e["magnitude"]), heading(e), e.get("body")))
    members = tuple(m.Member(*split_member(t, joints)[0]) for t in d.get("members", []))
    by_ends = {frozenset((a.start, a.end)): a.name for a in members}
    plan = []
    for kind, *rest in map(str.split, d.get("plan", [])):
        if kind == "section":
            rest = [by_ends[frozenset(split_member(t, joints)[0])] for t in rest]
        plan.append(m.PlanEntry(kind.replace("-", "_"), tuple(rest)))
    return m.Problem(
        joints, members, bodies,
        tuple(m.Slot(e["at"], e["body"], heading(e)) for e in d.get("slots", [])),
        tuple(supports), tuple(points), tuple(couples), tuple(spread),
        self_weight=ev(d["self_weight"]) if "self_weight" in d else ZERO,
        gravity=g, units=units, title=d.get("title", ""), statement=d.get("statement", ""),
        parameters=given, symbols=tuple(d.get("symbols", [])), unknowns=unknowns,
        find=tuple(map(m.Request, d.get("find", []))), method=d.get("method", "auto"),
        plan=tuple(plan), uses_angles=any(f in str(d["joints"]) for f in ("sin(", "cos(", "tan(")),
        source=name,
    )  # fmt: skip
