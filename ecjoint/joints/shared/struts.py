"""A flat plate that buckles as a strut: EN 1993-1-1 6.3.1, curve c."""

from ecjoint.calc import Num, Steps, sqrt
from ecjoint.formulas.buckling import CURVES, chi, lambda_bar


def reduction(s: Steps, Lcr: Num, t: Num, fy: Num) -> None:
    """The steps `slenderness` and `chi`."""
    s.slenderness = lambda_bar(Lcr, t / sqrt(12), fy)
    s.chi = chi(s.slenderness, CURVES["c"])
