"""A calculation in named steps: `c.m = w / 2 - t / 2` is a number in Python and a line on a sheet."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from ecjoint.calc.operations import INFINITE, ROUNDING, Num, any_of, when

PASS_LIMIT = 1 + ROUNDING


class Steps:
    """Named values. Setting an attribute makes a step."""

    def __getitem__(self, name: str) -> Num:
        """An input by the name of its column, for a step that serves several: `j[f"{part}_fy"]`."""
        return self.__dict__[name]

    def __contains__(self, name: str) -> bool:
        return name in self.__dict__

    @staticmethod
    def of(inputs: Mapping[str, Num]) -> Steps:
        steps = Steps()
        steps.__dict__ = dict(inputs)
        return steps

    def with_inputs(self, **values: Num) -> Steps:
        """These inputs, and some more or other ones."""
        return Steps.of(self.__dict__ | values)

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Num: ...
        def __setattr__(self, name: str, value: Num) -> None: ...


@cache
def _kind_of_row(table: str) -> type[Steps]:
    """Python finds attributes twice as fast in a class whose instances all have the same few."""
    return type("Steps", (Steps,), {})


class Comparison(NamedTuple):
    """A demand that must not exceed a resistance. A detailing rule counts only when it is broken."""

    name: str
    clause: str
    demand: Num
    resistance: Num
    unit: str
    applies: Num
    is_detailing: bool


def utilisation(demand: Num, resistance: Num) -> Num:
    if type(resistance) is float and resistance > 0.0:
        return demand / resistance
    return _ratio_or_infinite(demand, resistance)


def _ratio_or_infinite(demand: Num, resistance: Num) -> Num:
    """Apart from `utilisation`, because a function that holds a lambda is slower to call."""
    return when(resistance > 0, lambda: demand / resistance, lambda: when(demand > resistance, INFINITE, 0.0))


class Record:
    """All that a calculation has said, apart from the steps that it holds itself."""

    def __init__(self) -> None:
        self.rows: dict[tuple[str, str], Steps] = {}
        self.decisions: list[bool] = []
        self.compared: list[tuple[str, str, Num, Num, str, Num, bool]] = []
        """The fields of each Comparison. Plain tuples are made and read in half the time."""
        self.outputs: dict[str, Any] = {}
        self.notes: dict[str, Num] = {}
        self.warnings: dict[str, Num] = {}
        """Each text, with whether it applies."""
        self.not_checked: list[str] = []

    @property
    def comparisons(self) -> list[Comparison]:
        """Made afresh each time, so a Comparison's identity means nothing."""
        return list(map(Comparison._make, self.compared))


class Calculation(Steps):
    """The steps and findings of one joint. This class runs on floats; its subclasses on the other values.

    Every text is a fixed English phrase, which a sheet's layout translates.
    """

    def __init__(self) -> None:
        self.__dict__["record"] = Record()

    record: Record

    def row(self, table: str, label: object = "") -> Steps:
        """The steps of one row of a table. With no label, a separate list of steps."""
        rows, key = self.record.rows, (table, f"{label}")
        steps = rows.get(key)
        if steps is None:
            steps = rows[key] = _kind_of_row(table)()
        return steps

    def layout(self, condition: Num, field: str, meaning: str) -> bool:
        """Branch on a condition that changes which steps there are.

        A sheet is laid out for the answer that it was made with. If an edit changes that answer, the sheet
        quotes `field` and `meaning` (what the condition decides) and withholds its verdict.
        """
        self.record.decisions.append(condition)
        return condition

    def check(
        self, name: str, clause: str, demand: Num, resistance: Num, unit: str, applies: Num = True
    ) -> None:
        self.record.compared.append((name, clause, demand, resistance, unit, applies, False))

    def detail(
        self, name: str, clause: str, smaller: Num, larger: Num, unit: str = "mm", applies: Num = True
    ) -> None:
        """A rule that `smaller` ≤ `larger`. Breaking it fails the joint, which still gets its numbers."""
        self.record.compared.append((name, clause, smaller, larger, unit, applies, True))

    def output(self, **values: Num) -> None:
        """Results, by JSON key: a number, a text or a list of numbers. They are a public interface."""
        self.record.outputs.update(values)

    def note(self, text: str, applies: Num = True) -> None:
        """An assumption that the reader must know of."""
        _say_once(self.record.notes, text, applies)

    def warn(self, text: str, applies: Num = True) -> None:
        """Something that could govern but needs an input, which the text names. It turns a pass amber."""
        _say_once(self.record.warnings, text, applies)

    def not_checked(self, *texts: str) -> None:
        """Only what lies outside the joint."""
        self.record.not_checked.extend(texts)


def _say_once(said: dict[str, Num], text: str, applies: Num) -> None:
    """A text that several steps give is listed once, and applies if any of them does."""
    if text in said:
        applies = True if said[text] is True or applies is True else any_of(said[text], applies)
    said[text] = applies
