"""Critical values of the statistical tests. SciPy is imported only when one is asked for."""

from __future__ import annotations


def student(significance: float, freedom: int) -> float:
    """The two-sided critical value of t.

    >>> round(student(0.05, 8), 3)
    2.306
    """
    from scipy.special import stdtrit

    return float(stdtrit(float(freedom), 1 - significance / 2))


def fisher(significance: float, numerator: int, denominator: int) -> float:
    """The upper critical value of F with these degrees of freedom."""
    from scipy.special import fdtri

    return float(fdtri(float(numerator), float(denominator), 1 - significance))


def cochran(significance: float, variances: int, freedom: int) -> float:
    """The critical share of the greatest of N variances, each with f degrees of freedom, in their sum.

    G = 1/(1 + (N − 1)/F), with F at the level α/N for f and (N − 1)·f degrees of freedom. This is exact for
    G > 1/2, and below that errs slightly towards accepting.
    """
    return 1 / (1 + (variances - 1) / fisher(significance / variances, freedom, (variances - 1) * freedom))
