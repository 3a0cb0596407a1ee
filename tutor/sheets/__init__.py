"""Problem sheets, solution sheets and answer keys, with a variant for each student."""

from tutor.sheets.examples import copy_example, example_sheets
from tutor.sheets.maker import SheetResult, make_sheet

__all__ = ["SheetResult", "copy_example", "example_sheets", "make_sheet"]
