"""Exact numbers: rationals, roots, any angle and symbols, and their SymPy expressions."""

from tutor.exact.convert import to_sympy
from tutor.exact.forms import is_symbolic, proven_sign, settled
from tutor.exact.functions import acos, asin, atan, cos, pi, power, sin, sqrt, symbol, tan
from tutor.exact.number import ONE, ZERO, Exact, number
from tutor.exact.text import exact_text
from tutor.exact.vectors import Vector

__all__ = [
    "ONE",
    "ZERO",
    "Exact",
    "Vector",
    "acos",
    "asin",
    "atan",
    "cos",
    "exact_text",
    "is_symbolic",
    "number",
    "pi",
    "power",
    "proven_sign",
    "settled",
    "sin",
    "sqrt",
    "symbol",
    "tan",
    "to_sympy",
]
