"""Many joints through the array evaluation."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ecjoint.calc import Calculation
from ecjoint.calc.arrays import Labels
from ecjoint.calc.batch import counted_utilisation
from ecjoint.joints.joint import Joint

SMALLEST_BATCH = 8
"""Fewer joints than this are quicker one by one."""


def alike(joints: Sequence[Joint]) -> Iterable[list[int]]:
    """The indexes of joints that can share arrays: one type, the same blanks, lists of the same length."""
    groups: dict[tuple[Any, ...], list[int]] = {}
    for index, joint in enumerate(joints):
        shape = (len(value) if type(value) is tuple else value is None for value in joint.inputs.values())
        groups.setdefault((joint.type, *shape), []).append(index)
    return groups.values()


def stack(inputs: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """The inputs of joints that are alike, as arrays. An input that they all share stays one value."""
    return {name: _column([each[name] for each in inputs]) for name in inputs[0]}


def _column(values: Sequence[Any]) -> Any:
    first = values[0]
    if values.count(first) == len(values):
        return first
    if isinstance(first, tuple):
        return tuple(_column(items) for items in zip(*values, strict=True))
    return Labels.of(values) if isinstance(first, str) else np.array(values)


def greatest_utilisation(calculation: Calculation, size: int) -> NDArray[np.float64]:
    worst = np.zeros(size)
    for comparison in calculation.record.comparisons:
        worst = np.maximum(worst, counted_utilisation(comparison))
    return worst
