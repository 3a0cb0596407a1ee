"""Marking a student's answers, and finding the first mistake and its cause."""

from tutor.checking.output import render_report
from tutor.checking.report import Mark, Report, check

__all__ = ["Mark", "Report", "check", "render_report"]
