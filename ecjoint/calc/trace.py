"""Running a calculation on cell expressions, to learn the cells of its sheet."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from ecjoint.calc.expr import Cell, Expr
from ecjoint.calc.guards import Guard, collected_guards, require
from ecjoint.calc.operations import Num, negate
from ecjoint.calc.steps import Calculation, Steps


class LayoutCause(str):
    """The cause of a guard that keeps a sheet to its layout: the input is sound, but needs another sheet."""


class TracedSteps(Steps):
    """Steps that become cells as they are named."""

    def __init__(self, cells: list[Cell], table: str, label: str) -> None:
        self.__dict__["_place"] = (cells, table, label)

    def __setattr__(self, name: str, value: Num) -> None:
        if name in self.__dict__:
            raise TypeError(f"the step {name} is defined twice")
        cells, table, label = self._place
        cells.append(Cell(name, value, table, label))
        self.__dict__[name] = cells[-1]


class Trace(TracedSteps, Calculation):
    """A calculation on cell expressions, which follows the layout that the same inputs gave as floats."""

    cells: list[Cell]
    inputs: dict[str, Any]
    guards: list[Guard]
    _decisions: Iterator[bool]

    def __init__(self, decisions: list[bool]) -> None:
        Calculation.__init__(self)
        self.__dict__.update(cells=[], inputs={}, guards=[], _decisions=iter(decisions))
        TracedSteps.__init__(self, self.cells, "", "")

    def row(self, table: str, label: object = "") -> Steps:
        return self.record.rows.setdefault((table, str(label)), TracedSteps(self.cells, table, str(label)))

    def layout(self, condition: Num, field: str, meaning: str) -> bool:
        decision = next(self._decisions)
        if isinstance(condition, Expr):
            require(condition if decision else negate(condition), field, LayoutCause(meaning))
        return decision


def trace(
    calculate: Callable[[Calculation, Steps], None], inputs: Mapping[str, Any], decisions: list[bool]
) -> Trace:
    """Every input becomes a cell, and a list of numbers a cell an item. Like layouts share a trace."""
    lengths = tuple(
        (name, len(value) if isinstance(value, tuple) else None) for name, value in inputs.items()
    )
    return _trace(calculate, lengths, tuple(decisions))


@lru_cache(maxsize=64)
def _trace(
    calculate: Callable[[Calculation, Steps], None],
    lengths: tuple[tuple[str, int | None], ...],
    decisions: tuple[bool, ...],
) -> Trace:
    traced = Trace(list(decisions))
    for name, length in lengths:
        if length is not None:
            traced.inputs[name] = tuple(Cell(name, row=str(item + 1)) for item in range(length))
        else:
            traced.inputs[name] = Cell(name)
    with collected_guards() as guards:
        calculate(traced, Steps.of(traced.inputs))
    traced.guards.extend(guards)
    return traced
