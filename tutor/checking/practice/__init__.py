"""The practice page: every choice that a student can make, worked out beforehand."""

from tutor.checking.practice.page import practice_page

__all__ = ["practice_page"]
