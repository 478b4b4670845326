"""Running a calculation on arrays: many joints, candidates or load cases at once."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ecjoint.calc.arrays import Labels
from ecjoint.calc.guards import collected_guards
from ecjoint.calc.operations import Num, when
from ecjoint.calc.steps import PASS_LIMIT, Calculation, Comparison, Steps, utilisation
from ecjoint.errors import InputError

CHUNK = 16_384
"""Items evaluated together: few enough for the arrays to stay in the processor's cache."""

Indexes = NDArray[np.intp]


class Run(NamedTuple):
    """Items of one layout. `calculation` holds a value for each of `indexes`, or one value for them all.

    Only the items marked `valid` have results. The others were refused, or belong to another run.
    """

    indexes: Indexes
    valid: NDArray[np.bool_]
    calculation: Calculation


class _OtherLayouts(Exception):
    def __init__(self, condition: NDArray[np.bool_]) -> None:
        self.condition = condition


class _ArrayCalculation(Calculation):
    def layout(self, condition: Num, field: str, meaning: str) -> bool:
        if np.any(condition) != np.all(condition):
            raise _OtherLayouts(condition)
        return super().layout(bool(np.all(condition)), field, meaning)


def run_arrays(
    calculate: Callable[[Calculation, Steps], None], inputs: Mapping[str, Any], size: int
) -> Iterator[Run]:
    """Evaluate `size` items. An input is one value for all, an array, Labels, or a tuple of those.

    The inputs must be in range already. An item that is valid in no run is refused: evaluate it on floats to
    learn why.
    """
    pending = [np.arange(start, min(start + CHUNK, size)) for start in range(0, size, CHUNK)][::-1]
    while pending:
        indexes = pending.pop()
        contiguous = indexes[-1] - indexes[0] + 1 == len(indexes)
        selection = slice(indexes[0], indexes[-1] + 1) if contiguous else indexes
        joint = Steps.of({name: take(value, selection) for name, value in inputs.items()})
        calculation = _ArrayCalculation()
        try:
            with collected_guards() as guards, np.errstate(all="ignore"):
                calculate(calculation, joint)
        except _OtherLayouts as split:
            pending += [indexes[split.condition], indexes[~split.condition]]
            continue
        except (InputError, ArithmeticError):
            continue
        valid = np.ones(len(indexes), dtype=bool)
        for guard in guards:
            valid &= guard.holds
        yield Run(indexes, valid, calculation)


def take(value: Any, selection: Any) -> Any:
    """Some items of an input or a result."""
    if isinstance(value, tuple | list):
        return tuple(take(each, selection) for each in value)
    return value[selection] if isinstance(value, Labels) or np.ndim(value) > 0 else value


def counted_utilisation(comparison: Comparison) -> Num:
    """What a comparison adds to the joint's utilisation. Anything that is not a number stays NaN."""
    with np.errstate(all="ignore"):
        ratio = utilisation(comparison.demand, comparison.resistance)
        ratio = ratio + 0 * (comparison.demand + comparison.resistance)
    if comparison.is_detailing:
        ratio = when(ratio <= PASS_LIMIT, 0.0, ratio)
    return when(comparison.applies, ratio, 0.0)
