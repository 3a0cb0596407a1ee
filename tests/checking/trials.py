"""Seeded trials of the checker against the simulated student."""

import random
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from tests.checking.student import ORDERS, Student, figures, random_truss
from tests.corpus import PROBLEMS
from tutor.checking import Report, check
from tutor.planning import analyse
from tutor.planning.steps import Analysis
from tutor.problem import load, loads


@dataclass(frozen=True)
class Trial:
    title: str
    order: str
    cause: str | None
    answers: dict
    is_shuffled: bool  # else they are in the order found
    earliest: frozenset  # the wrong answer that was found first, with any solved together with it
    origins: frozenset  # the wrong answers into which no other wrong answer went
    report: Report

    @property
    def located(self):
        return self.report.first_wrong in self.origins

    @property
    def is_earliest(self):
        return self.report.first_wrong in self.earliest

    @property
    def causes(self):
        """All that the student is told of, for the first mistake."""
        return (self.mark.cause, *self.mark.also) if self.mark else ("unknown",)

    @property
    def is_one_mistake(self):
        return {mark.cause for mark in self.report.marks} <= {None, "carried", self.causes[0]}

    @property
    def mark(self):
        return self.report.answers.get(self.report.first_wrong)


@dataclass(frozen=True)
class Exercise:
    """With a load P, the student works with P = 1 and writes each value as a multiple of P."""

    title: str
    worked: Analysis
    marked: Analysis
    factor: str = ""


@cache
def examples():
    """Every determinate example and test case, but for those with symbolic lengths."""
    found = []
    for name, path in PROBLEMS.items():
        text = path.read_text(encoding="utf-8")
        problem = load(path)
        if problem.symbols not in ((), ("P",)):
            continue
        marked = worked = _analysed(problem)
        if problem.symbols:
            worked = _analysed(loads(text.replace("symbols: [P]", "parameters: {P: 1}")))
        if marked.values and not marked.undetermined:
            found.append(Exercise(name, worked, marked, " P" if problem.symbols else ""))
    return found


def _analysed(problem):
    return analyse(replace(problem, find=(), plan=()))


def drawn_exercise(rng):
    if rng.random() < 0.6:
        return rng.choice(examples())
    analysis = analyse(load(random_truss(rng)))
    return Exercise("random truss", analysis, analysis)


def trial(seed, cause, share=1.0):
    """`share` of the values are handed in. With no `cause` the work is correct."""
    rng = random.Random(f"{seed} {cause} {share}")
    while not (found := _attempt(rng, cause, share)):
        pass
    return found


def _attempt(rng, cause, share):
    exercise = drawn_exercise(rng)
    analysis = exercise.worked
    if not _has_room(analysis, cause):
        return None
    student, order = Student(analysis, rng), rng.choice(ORDERS)
    if not (visits := student.plan(order)):
        return None
    truth = student.solve(visits, keep=float).values
    assert np.allclose(
        [*truth.values()], [float(analysis.values[name]) for name in truth], atol=1e-6
    )
    slips = (student.slip(cause, visits, truth) for _ in range(20 if cause else 0))
    slip = next(filter(None, slips), None)
    if cause and not slip:
        return None
    try:
        keep = rng.choice([figures, figures, float])
        sheet = student.solve(visits, slip, keep, ratios=rng.random() < 0.25)
        unrounded = student.solve(visits, slip, keep=float)
    except (np.linalg.LinAlgError, KeyError):  # the slip left an equation that cannot be solved
        return None
    given = [name for name in sheet.values if rng.random() < share]
    groups = list(_wrong_groups(sheet, unrounded, truth, given))
    if not given or (cause and not groups):
        return None
    if is_shuffled := rng.random() < 0.5:
        rng.shuffle(given)
    wrong = {name for names in groups for name in names}
    answers = {name: f"{figures(sheet.values[name]):g}{exercise.factor}" for name in given}
    return Trial(
        exercise.title,
        order,
        cause,
        answers,
        is_shuffled,
        earliest=frozenset(groups[0] if groups else ()),
        origins=frozenset(name for name in wrong if not sheet.uses[name] & wrong),
        report=check(exercise.marked, answers),
    )


def _has_room(analysis, cause):
    problem = analysis.problem
    if cause == "mass_for_weight":
        return problem.gravity is not None
    return cause != "action_reaction" or len(problem.bodies) > 1


def _wrong_groups(sheet, unrounded, truth, given):
    """In the order of work, the answers that are over 1% out, and not from rounding alone."""
    largest = max(map(abs, truth.values()))

    def is_out(name, value):
        return abs(value - truth[name]) > 0.01 * (abs(truth[name]) or 0.1 * largest)

    for names in sheet.groups:
        wrong = [n for n in names if n in given and is_out(n, figures(sheet.values[n]))]
        if any(is_out(name, unrounded.values[name]) for name in wrong):
            yield wrong


def nudged(seed, share):
    """Three-figure true values with one of them 3% out. Gives whether that one is passed."""
    rng = random.Random(f"{seed} {share}")
    analysis = drawn_exercise(rng).worked
    values = {name: float(analysis.values[name]) for name in analysis.structure.unknowns}
    victim = rng.choice([name for name in values if values[name]])
    values[victim] *= rng.choice([0.97, 1.03])
    answers = {n: figures(v) for n, v in values.items() if n == victim or rng.random() < share}
    return check(analysis, answers).answers[victim].verdict == "correct"
