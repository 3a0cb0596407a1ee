"""Steps in a short form that a test can spell out."""


def outline(solution, checks=False):
    """Such as `joint A: Fy>F_AB Fx>F_AC`: each stage's sums, and what it gives."""
    lines = []
    for step in solution.steps:
        if step.kind != "check" or checks:
            bodies = ["".join(p.name for p in b.parts) for b in step.bodies if b.kind != "whole"]
            where = " ".join(sorted(step.cut)) or "+".join(bodies)
            stages = " ".join(map(stage_outline, step.stages))
            lines.append(f"{step.kind} {where}".strip() + f": {stages}")
    return lines


def stage_outline(stage):
    sums = "+".join(e.sum.name + "".join(e.sum.joints) for e in stage.equations)
    return f"{sums}>{','.join(sorted(stage.gives))}".rstrip(">")
