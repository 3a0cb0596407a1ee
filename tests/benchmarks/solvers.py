"""Speed beside SymPy's Truss, trussme and anastruct, as ratios from one run.

pip install -e ".[bench]"
python -m tests.benchmarks.solvers
"""

import math
import os
import re
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

import sympy

import tutor
from tests.benchmarks import peers

SYMPY_SCRIPT = """
from sympy.physics.continuum_mechanics.truss import Truss
t = Truss()
t.add_node(("A", 0, 0), ("B", 4, 3), ("C", 4, 0), ("D", 8, 3), ("E", 8, 0), ("F", 12, 0))
t.add_member(*((m, *m) for m in "AB AC BC BD CD CE DE DF EF".split()))
t.apply_support(("A", "pinned"), ("F", "roller"))
t.apply_load(("C", 24, 270))
t.solve()
print(t.internal_forces)
"""


def pratt(members):
    panels = (members + 3) // 4
    return peers.parsed(tutor.truss_file("pratt", 4 * panels, panels, 3))


def symbolic_pratt(members):
    def point(match):
        return f"[{int(match[1]) // 4}*a, {'h' if match[2] == '3' else 0}]"

    text = re.sub(r"\[(\d+), ([03])\]", point, pratt(members).text.replace("-10]", "-P]"))
    return peers.parsed(f"symbols: [P, a, h]\n{text}")


def roof(rises):
    """A roof whose rafters climb from each joint to the next by `rises` per unit of run."""
    joints = {"A": [0, 0], "L": [18, 0]}
    height = "0"
    for index, (low, high, rise) in enumerate(zip("CEGIK", "BDFHJ", rises, strict=True), 1):
        height += f" + 3*{rise}"
        joints |= {low: [3 * index, 0], high: [3 * index, height]}
    chords = [a + b for chord in ("ABDFHJL", "ACEGIKL") for a, b in pairwise(chord)]
    members = [*chords, "BC", "DE", "FG", "HI", "JK", "BE", "DG", "GH", "IJ"]
    loads = [{"at": joint, "force": [0, -10]} for joint in "BDFHJ"]
    return {
        "joints": joints,
        "members": members,
        "supports": {"A": "pin", "L": "roller"},
        "loads": loads,
    }


def tower(skew):
    """A braced box on an Euler brick, whose lengths are whole until its joints are skewed."""
    base = [(0, 0), (44, 0), (44, 117), (0, 117)]
    points = [(x, y, z) for y in (0, 240) for x, z in base]
    joints = {
        name: [x + skew * i, y + skew * (i * i % 7), z + skew * (i**3 % 11)]
        for i, (name, (x, y, z)) in enumerate(zip("ABCDEFGH", points, strict=True))
    }
    members = ["AE", "BE", "DE", "BF", "CF", "EF", "CG", "FG", "EG", "DH", "EH", "GH"]
    loads = [{"at": "E", "force": [4, -10, 3]}, {"at": "H", "force": [-2, -6, 5]}]
    supports = dict.fromkeys("ABCD", "ball")
    return {"joints": joints, "members": members, "supports": supports, "loads": loads}


def best(work, repeats=5):
    """The shortest of several runs, and the result."""
    times = []
    for _ in range(repeats):
        sympy.core.cache.clear_cache()
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
        if sum(times) > 8:
            break
    return min(times), result


def process(*arguments):
    """The shortest time and the peak memory in MB of a fresh Python process."""

    def run():
        quiet = subprocess.DEVNULL
        child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=quiet, stderr=quiet)
        _, status, usage = os.wait4(child.pid, 0)
        assert status == 0, arguments
        return usage.ru_maxrss / 1024

    return best(run)


def require_agreement(ours, theirs):
    def numbers(forces):
        values = {
            sympy.Symbol(n, positive=True): v for n, v in zip("Pah", (7, 2, 3.5), strict=True)
        }
        return [float(sympy.sympify(force).subs(values)) for force in forces]

    ours, theirs = numbers(ours), numbers(theirs)
    allowed = 1e-5 * max(map(abs, ours))
    assert all(math.isclose(a, b, abs_tol=allowed) for a, b in zip(ours, theirs, strict=True))


def line(work, ours, peer, theirs):
    print(f"{work:<44}{ours:8.3f} s   {peer:<26}{theirs:8.3f} s {ours / theirs:8.3f}×", flush=True)


def against_peers():
    everyone = {
        "SymPy": peers.with_sympy,
        "trussme": peers.with_trussme,
        "anastruct": peers.with_anastruct,
    }
    for solver in (peers.with_tutor, *everyone.values()):
        solver(pratt(9))  # imports are timed in the whole-process rows
    rows = [(f"Pratt, {size} members", pratt(size), everyone) for size in (101, 401)]
    rows.append(("Pratt, 21 members in P, a, h", symbolic_pratt(21), {"SymPy": peers.with_sympy}))
    for name, truss, solvers in rows:
        ours, forces = best(lambda truss=truss: peers.with_tutor(truss))
        for peer, solver in solvers.items():
            theirs, their_forces = best(lambda truss=truss, solver=solver: solver(truss))
            require_agreement(forces, their_forces)
            line(name, ours, peer, theirs)


def whole_processes(folder):
    solve = ("-m", "tutor", "solve")
    ours, theirs = process(*solve, "pratt_mixed")[0], process("-c", SYMPY_SCRIPT)[0]
    line("Whole process, 9 members, text", ours, "SymPy script", theirs)
    ours = process(*solve, "pratt_mixed", "-o", folder / "9.html")[0]
    theirs = process("-c", "import sympy, matplotlib.figure, jinja2")[0]
    line("Whole process, 9 members, HTML", ours, "importing the libraries", theirs)
    runs = {}
    for size in (41, 401):
        (folder / "pratt.yaml").write_text(pratt(size).text)
        runs[size] = process(*solve, folder / "pratt.yaml", "-o", folder / "pratt.html")
    line("Whole process, 401 members, HTML", runs[401][0], "41 members", runs[41][0])
    print(f"{'  its peak memory':<44}{runs[401][1]:8.0f} MB")


def scaling():
    def seconds(size, **request):
        text = pratt(size).text
        return best(lambda: tutor.solve(tutor.loads(text), **request))[0]

    line("Load, plan and solve, 401 members", seconds(401), "41 members", seconds(41))
    line("Load, plan and solve, 2,001 members", seconds(2001), "201 members", seconds(201))

    def one_member(size):
        diagonal = next(
            m
            for m in pratt(size).members[size // 3 :]
            if m[0][1:] != m[1][1:] and m[0][0] != m[1][0]
        )
        return seconds(size, method="sections", find=["-".join(diagonal)])

    line("One member by sections, 1,001 members", one_member(1001), "101 members", one_member(101))


def irrational():
    angles = roof([f"tan({degrees})" for degrees in (37, 23, 11, -8, -19)])
    slopes = roof(["3/4", "5/12", "9/40", "-7/24", "-8/15"])
    for name, hard, easy in (
        ("Roof, five angles", angles, slopes),
        ("Space truss, irrational", tower(1), tower(0)),
    ):
        for format in ("text", "json"):
            hard_time, easy_time = (
                best(lambda p=p, f=format: tutor.solve(p).render(f))[0] for p in (hard, easy)
            )
            line(f"{name}, to {format}", hard_time, "rational lengths", easy_time)


def main():
    print(f"{'Work':<44}{'tutor':>10}   {'Peer':<26}{'':>10} tutor ÷ peer")
    # First, because Linux counts this process's memory in its children's peak.
    with tempfile.TemporaryDirectory() as folder:
        whole_processes(Path(folder))
    against_peers()
    scaling()
    irrational()


if __name__ == "__main__":
    main()
