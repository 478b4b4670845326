"""A moment that an end plate cannot exceed with any of its welds, read from one run with the largest.

The column's T-stubs do not depend on the beam's welds. The plate's only gain from larger ones, which shorten
m, mx and m2. The limits that can move the other way (the beam's web, the triangle of 6.2.7.2(9)) are left
out, which can only raise the ceiling. No row's T-stubs depend on the rows after it, so a run with the most
rows serves for every smaller number too.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import partial

import numpy as np
from numpy.typing import NDArray

from ecjoint.calc import INFINITE, ROOT2, Calculation, Num, Steps, minimum
from ecjoint.calc.batch import Run, run_arrays, take
from ecjoint.calc.steps import PASS_LIMIT
from ecjoint.joints.shared import moment_joint
from ecjoint.joints.shared.end_plate.design.parts import is_plain
from ecjoint.joints.shared.end_plate.design.stiffness_range import (
    gains_from_welds,
    misses_targets,
    springs_of,
)
from ecjoint.joints.shared.end_plate.geometry import Geometry, PlateGeometry
from ecjoint.joints.shared.end_plate.stiffness import initial_stiffness
from ecjoint.search.family import Columns, Mask
from ecjoint.search.task import Task

Resistance = Callable[[Calculation, Steps], PlateGeometry]

_SLACK = PASS_LIMIT**2


def may_suffice(
    resistance: Resistance, task: Task, details: Columns, welds: Mapping[str, NDArray[np.float64]]
) -> Mask:
    """Row k is False for the details that cannot meet the task's first case with k + 1 tension rows."""
    inputs, targets = task.inputs | details, task.targets
    largest = inputs | {name: float(throats.max()) for name, throats in welds.items()}
    smallest = inputs | {name: float(throats.min()) for name, throats in welds.items()}
    # The targets are bounded only for a square beam on a column, with no rib.
    is_bounded = is_plain(task) and inputs["rib"] == "none"
    is_full = is_bounded and "full-strength" in targets.words
    needs_stiffness = is_bounded and (targets.Sj is not None or "rigid" in targets.words)
    calculate = partial(_calculate, resistance, is_full or needs_stiffness)
    shear = max(abs(case["V_Ed"]) for case in task.cases)
    suffices = np.ones((len(details["rows"]), len(details["bolt"])), dtype=bool)
    for run in run_arrays(calculate, largest, suffices.shape[1]):
        c = run.calculation
        needed = np.maximum(abs(inputs["M_Ed"]), c.M_full if is_full else 0)
        flange = c.row("flange", "top" if inputs["M_Ed"] < 0 else "bottom")
        with np.errstate(all="ignore"):
            ceilings = list(_ceilings(c, _compression(c, flange, largest["af"] - smallest["af"])))
        for count, ceiling in enumerate(ceilings):
            falls_short = (ceiling * _SLACK < needed) | (c.Vpl_Rd * _SLACK < shear)
            suffices[count, run.indexes] = ~(run.valid & falls_short)
        if needs_stiffness and suffices[:, run.indexes].any():
            suffices[: len(ceilings), run.indexes] &= ~_off_target(
                calculate, task, run, smallest, len(ceilings)
            )
    return suffices


def _off_target(
    calculate: Callable[[Calculation, Steps], None], task: Task, stiff: Run, smallest: Columns, count: int
) -> Mask:
    c, size = stiff.calculation, len(stiff.indexes)
    misses = np.zeros((count, size), dtype=bool)
    for soft in run_arrays(
        calculate, {name: take(each, stiff.indexes) for name, each in smallest.items()}, size
    ):
        assert len(soft.indexes) == size, "no layout depends on a weld's size"
        with np.errstate(all="ignore"):
            springs = springs_of(soft.calculation, count), springs_of(c, count)
            for row, missed in zip(misses, misses_targets(task, c.row("beam").Iy, *springs), strict=True):
                row[:] = missed & soft.valid & stiff.valid & gains_from_welds(c, task)
    return misses


def _calculate(resistance: Resistance, with_classes: bool, c: Calculation, j: Steps) -> None:
    g = resistance(c, j)
    if with_classes and isinstance(g, Geometry):
        initial_stiffness(c, j, g)
        moment_joint.classify(c, j, g.beam, g.column)


def _compression(c: Calculation, flange: Steps, throat_range: float) -> Num:
    if ("column", "") not in c.record.rows:
        return c.Fc_Rd
    # ω·beff and ρ·beff both grow with beff, so a smaller weld gains at most the ratio of the two widths.
    narrowest = flange.beff - 2 * ROOT2 * throat_range
    web = np.where(narrowest > 0, flange.Fc_wc_Rd * flange.beff / np.maximum(narrowest, 1e-9), INFINITE)
    return minimum(web, c.Fc_fb_Rd, c.F_panel)


def _ceilings(c: Calculation, compression: Num) -> Iterator[Num]:
    tables = c.record.rows
    rows = [row for (table, _), row in tables.items() if table == "row" and "Ftr_Rd" in row]
    # sums[k] is the most that the first k rows can carry together.
    sums: list[Num] = [0.0]
    moment = 0.0
    for last, row in enumerate(rows, 1):
        limits = [compression]
        for first in range(1, last + 1):
            label = str(last) if first == last else f"{first}–{last}"
            column, plate = tables.get(("fc", label)), tables.get(("ep", label))
            stubs = ([column.F, column.F_web] if column else []) + ([plate.F] if plate else [])
            if stubs:
                limits.append(sums[first - 1] + minimum(*stubs))
        # A group that earlier rows have used up leaves this row nothing, and takes nothing back from them.
        sums.append(np.maximum(minimum(*limits), sums[-1]))
        moment = moment + (sums[-1] - sums[-2]) * row.h / 1e3
        yield moment
