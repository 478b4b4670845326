"""The range of an end plate's Sj,ini over all its welds, read from runs with the smallest and the largest.

Each row's spring, and the web's in compression, only gains from larger welds. Sj,ini itself need not, because
a stiffer inner row shortens the lever arm. So the springs and the lever arm are bounded apart.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ecjoint.calc import Calculation, Num, maximum, minimum
from ecjoint.formulas import stiffness as k
from ecjoint.formulas.moment_joints import class_stiffness
from ecjoint.search.task import Task

_SLACK = 1 + 1e-9
_OF_A_LAST_ROW = ("cp", "nc", "cp_last", "nc_last")


class Springs(NamedTuple):
    """Of one run. `as_last` has each row's spring if the rows after it are left out."""

    arms: list[Num]
    rows: list[Num]
    as_last: list[Num]
    panel: Num
    """k1·z, which does not depend on z."""
    web: Num


def springs_of(c: Calculation, count: int) -> Springs:
    rows, as_last = [c.row("row", number) for number in range(1, count + 1)], []
    for number, row in enumerate(rows, 1):
        column, plate = (c.row(f"{ply}_lengths", number) for ply in ("fc", "ep"))
        fc, ep = (minimum(*(ply[key] for key in _OF_A_LAST_ROW if key in ply)) for ply in (column, plate))
        fc, ep = fc / row.leff_fc, ep / row.leff_ep
        as_last.append(k.keff.body((row.k3 * fc, row.k4 * fc, row.k5 * ep, c.k10)))
    return Springs([row.h for row in rows], [row.keff for row in rows], as_last, c.k1 * c.zeq, c.k2)


def gains_from_welds(c: Calculation, task: Task) -> Num:
    """leff/m³ beside the flange can fall as m does if α is held, or is capped on a very wide plate."""
    return np.logical_and("alpha" not in task.stated, c.e_ep <= 6 * c.m_ep)


def misses_targets(task: Task, Iy: Num, soft: Springs, stiff: Springs) -> Iterator[Num]:
    """For the first row, the first two and so on: True where no weld can meet the targets of stiffness."""
    targets = task.targets
    for count in range(1, len(soft.arms) + 1):
        arms = soft.arms[:count]
        low, high = ([*each.rows[: count - 1], each.as_last[count - 1]] for each in (soft, stiff))
        # A weighted mean is greatest with the most weight on its largest terms.
        longest = maximum(*(k.zeq.body(high[:at] + low[at:], arms) for at in range(count)))
        shortest = minimum(*(k.zeq.body(low[:at] + high[at:], arms) for at in range(count)))
        least, most = _stiffness(soft, low, shortest) / _SLACK, _stiffness(stiff, high, longest) * _SLACK
        misses = np.zeros(np.shape(most), dtype=bool)
        if targets.Sj is not None:
            misses |= (most < (1 - targets.band) * targets.Sj) | (least > (1 + targets.band) * targets.Sj)
        if "rigid" in targets.words:
            misses |= class_stiffness.body(most, Iy, task.inputs["span"], task.inputs["braced"]) != "rigid"
        yield misses


def _stiffness(springs: Springs, rows: list[Num], z: Num) -> Num:
    tension = sum(spring * arm**2 for spring, arm in zip(rows, springs.arms, strict=False)) / z**2
    return k.sjini.body(z, [springs.panel / z, springs.web, tension])
