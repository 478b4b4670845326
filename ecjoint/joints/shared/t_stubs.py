"""A T-stub in tension, with prying: Table 6.2."""

from functools import partial

from ecjoint.calc import Num, when
from ecjoint.formulas.tstub import ft1rd, ft1rd_alt, ft2rd


def bending_modes(
    leff_1: Num,
    leff_2: Num,
    t: Num,
    f: Num,
    m: Num,
    emin: Num,
    F3: Num,
    gamma: Num,
    dw: Num = 0,
    by_washer: Num = False,
) -> tuple[Num, Num]:
    """Modes 1 and 2, beside the bolts' own `F3`. `by_washer` takes method 2, with a washer `dw` wide."""
    F1 = ft1rd(leff_1, t, f, m, gamma)
    if by_washer is not False:
        F1 = when(by_washer, partial(ft1rd_alt, leff_1, t, f, m, emin, dw, gamma), F1)
    return F1, ft2rd(leff_2, t, f, m, emin, F3, gamma)
