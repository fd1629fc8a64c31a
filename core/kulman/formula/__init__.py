"""Formulas that are written once and yield their value, their letters and their substitution."""

from kulman.formula.expression import (
    PI,
    Expr,
    Number,
    Quantity,
    acos,
    asin,
    atan,
    cbrt,
    cos,
    degrees,
    ln,
    maximum,
    minimum,
    sin,
    sqrt,
    tan,
)
from kulman.formula.worksheet import Worksheet

__all__ = [
    "PI",
    "Expr",
    "Number",
    "Quantity",
    "Worksheet",
    "acos",
    "asin",
    "atan",
    "cbrt",
    "cos",
    "degrees",
    "ln",
    "maximum",
    "minimum",
    "sin",
    "sqrt",
    "tan",
]
