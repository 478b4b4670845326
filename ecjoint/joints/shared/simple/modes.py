"""The ways in which a simple joint fails under shear and under tying, gathered before they are checked."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ecjoint.calc import INFINITE, Calculation, Num, Steps, minimum, when


class Mode(NamedTuple):
    name: str
    clause: str
    resistance: Num
    """In kN, as the beam's reaction or the tying force that would cause it."""
    applies: Num = True


@dataclass
class Modes:
    shear: list[Mode] = field(default_factory=list)
    tying: list[Mode] = field(default_factory=list)


def least(modes: list[Mode]) -> Num:
    return minimum(*(when(mode.applies, mode.resistance, INFINITE) for mode in modes))


def check_each(c: Calculation, force: Num, modes: list[Mode]) -> None:
    for mode in modes:
        c.check(mode.name, mode.clause, force, mode.resistance, "kN", mode.applies)


def check(c: Calculation, j: Steps, modes: Modes) -> None:
    c.V_Rd = least(modes.shear)
    c.N_tie_Rd = least(modes.tying)
    check_each(c, abs(j.V_Ed), modes.shear)
    check_each(c, j.N_tie, modes.tying)
    c.output(V_Rd=c.V_Rd, N_tie_Rd=c.N_tie_Rd)
    c.note("The joint is nominally pinned at the support's face.")
    c.note("The shear planes pass through the threads, and the holes have normal clearance.")
    c.note(
        "The bolts are not reduced for a long joint: the shear enters along their whole line, as in 3.8(2).",
        c.L1 > 15 * c.row("bolt").d,
    )
    c.note(
        "Tying is an accidental action: it acts without the shear, and the parts may deform for good.",
        j.N_tie > 0,
    )
    c.note("SBE is Steel Buildings in Europe, Multi-Storey Steel Buildings, Part 5: Joint Design.")
    c.not_checked(
        "The beam and the support as members, and a supporting beam's bending sideways under a tie.",
        "Torsion, slip, fatigue and fire.",
    )
