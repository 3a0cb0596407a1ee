"""Shorthand for handing answers in."""

from functools import cache

import tutor
from tests.corpus import PROBLEMS
from tutor.checking import render_report
from tutor.checking.reading.work import read_work


@cache
def solved(name):
    return tutor.solve(tutor.load(PROBLEMS[name]))


def read(name, text):
    return read_work(solved(name).analysis.structure, text)


def values(name, text):
    return {key: float(answer.value) for key, answer in read(name, text).answers.items()}


@cache
def marked(name, text, tolerance=0.01):
    return tutor.check(solved(name), text, tolerance)


def causes(report):
    return {name: mark.cause for name, mark in report.answers.items() if mark.verdict == "wrong"}


def shown(report, **options):
    """The text report, on one line."""
    return " ".join(render_report(report, "text", **options).split())
