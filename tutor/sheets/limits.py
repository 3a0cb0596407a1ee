"""How large a sheet may be. docs/sheets.md states each of these."""

PROBLEMS = 50
VARIANTS = 2_000  # also the students in a roster
VARIED_PARAMETERS = 20  # in one problem
VALUES = 2_000  # of one parameter
CONDITIONS = 20  # in one problem
NAME_LENGTH = 200  # of a student's name or id
REJECTIONS = 500  # draws in a row, before the search gives up
