"""How large an input may be. docs/limits.md states each of these."""

FILE_BYTES = 2_000_000
NESTING = 20
ALIASES = 2_000
VALUES = 200_000  # in a file, an alias counting for all that it stands for
FAULTS = 50  # reported at once

JOINTS = 5_000
MEMBERS = 10_000
BODIES = 200
BODY_POINTS = 200
SUPPORTS_AT_A_JOINT = 6
LOADS = 10_000
CABLES = 50
CABLE_WRAPS = 50
SYMBOLS = 12
UNKNOWNS = 12
PARAMETERS = 500
PANELS = 1_500  # of a generated truss
NAME_LENGTH = 40
TITLE_LENGTH = 500
STATEMENT_LENGTH = 10_000

EXPRESSION_LENGTH = 500
BRACKETS = 20
EXPONENT = 40
DIGITS = 60  # above or below the line of a fraction
POWER_OF_TEN = 40  # a value that is not zero lies between 1e-40 and 1e40
TERMS = 64  # once multiplied out
DEGREE = 12  # in symbols and functions, once multiplied out
