"""What an argument of a formula, or a field of a joint, is and may be."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any, NamedTuple

from ecjoint.calc.expr import Expr
from ecjoint.calc.guards import require
from ecjoint.catalogue.table import Table
from ecjoint.errors import InputError

LARGEST = 1e31
"""No number may be larger, so that products stay finite. It leaves room for INFINITE."""


class Arg(NamedTuple):
    """A number unless it has `options` or a `table`; with `many`, a series of numbers."""

    symbol: str
    unit: str
    help: str
    low: float = -LARGEST
    high: float = LARGEST
    above_low: bool = False
    whole: bool = False
    many: bool = False
    options: tuple[str, ...] = ()
    table: Table | None = None
    shortest: float = 0.0
    """A length that is not 0, yet shorter than this, can only have been typed in metres."""

    @property
    def is_text(self) -> bool:
        return bool(self.options) or self.table is not None

    @property
    def names(self) -> Collection[str]:
        """The texts that it may be, as the catalogue spells them."""
        return self.table.rows if self.table else self.options

    @property
    def least(self) -> float:
        """The smallest number allowed."""
        return math.nextafter(self.low, math.inf) if self.above_low else self.low

    @property
    def limits(self) -> str:
        """The valid range in words, or nothing if any number will do."""
        if self.options:
            return "one of " + ", ".join(self.options)
        parts = []
        if self.low > -LARGEST:
            parts.append(f"{'more than' if self.above_low else 'at least'} {self.low:g}")
        if self.high < LARGEST:
            parts.append(f"at most {self.high:g}")
        return ("a whole number, " if self.whole else "") + " and ".join(parts)

    def clearly_valid(self, value: Any) -> Any:
        """The standard form of a value that needs no reading and no close look, or else None."""
        if type(value) is str:
            return value if value in self.names else None
        if self.whole or self.options or self.table:
            return None
        if not self.many:
            return self._clear_number(value)
        numbers = tuple(map(self._clear_number, value)) if type(value) in (tuple, list) else ()
        return numbers if numbers and None not in numbers else None

    def _clear_number(self, value: Any) -> float | None:
        is_clear = type(value) in (float, int) and self.low < value <= self.high
        return float(value) if is_clear and not 0 < abs(value) < self.shortest else None

    def accept(self, name: str, value: Any) -> Any:
        """The value in its standard form, or an InputError that names the argument."""
        if (standard := self.clearly_valid(value)) is not None:
            return standard
        if isinstance(value, Expr):
            return value
        if value is None or (isinstance(value, str) and not value.strip()):
            raise InputError(name, "is missing")
        if self.many:
            values = value if hasattr(value, "__len__") and not isinstance(value, str) else [value]
            if not len(values):
                raise InputError(name, "is missing")
            item = self._replace(many=False)
            return tuple(item.accept(name, each) for each in values)
        if hasattr(value, "ndim") and value.ndim == 0:
            value = value.item()
        if hasattr(value, "__len__") and not isinstance(value, str):
            return self._accept_array(name, value)
        return self._accept_text(name, value) if self.is_text else self._accept_number(name, value)

    def _accept_number(self, name: str, value: Any) -> float:
        if isinstance(value, bool) or not hasattr(value, "__float__") or value != value:
            raise InputError(name, f"must be a number, not {value!r}")
        if abs(value) > LARGEST:
            raise InputError(name, "is too large to be a real value")
        result = float(value)
        if not self.least <= result <= self.high or (self.whole and not result.is_integer()):
            unit = f" {self.unit}" if self.unit else ""
            raise InputError(name, f"must be {self.limits}{unit} (it is {result:g})")
        if 0 < abs(result) < self.shortest:
            raise InputError(
                name, f"must be in mm, and {result:g} mm is too short to be meant: is it in metres?"
            )
        return result

    def _accept_text(self, name: str, value: Any) -> str:
        text = f"{value:.15g}" if type(value) in (float, int) else str(value)
        if self.table is not None:
            return self.table.canonical(text, name)
        for option in self.options:
            if option.lower() == text.lower():
                return option
        raise InputError(name, f"must be {self.limits}, not {text!r}")

    def _accept_array(self, name: str, values: Any) -> Any:
        import numpy as np

        from ecjoint.calc.arrays import Labels

        if self.is_text:
            labels = values if isinstance(values, Labels) else Labels.of(values)
            return Labels([self._accept_text(name, each) for each in labels.names], labels.codes)
        array = np.asarray(values)
        if array.dtype.kind not in "fiu":
            array = np.array([self._accept_number(name, each) for each in array.ravel().tolist()]).reshape(
                array.shape
            )
        array = array.astype(float, copy=False)
        if array.size and (self.whole or not (array.min() >= self.least and array.max() <= self.high)):
            holds = (array >= self.least) & (array <= self.high)
            if self.whole:
                holds &= array == np.floor(array)
            require(holds, name, f"must be {self.limits or 'a number'}")
        return array


def number(symbol: str, unit: str, help: str, low: float = -LARGEST, high: float = LARGEST) -> Arg:
    return Arg(symbol, unit, help, low, high)


def positive(symbol: str, unit: str, help: str, high: float = LARGEST) -> Arg:
    return Arg(symbol, unit, help, 0.0, high, above_low=True)


def non_negative(symbol: str, unit: str, help: str, high: float = LARGEST) -> Arg:
    return Arg(symbol, unit, help, 0.0, high)


def count(symbol: str, help: str, low: int = 1, high: float = LARGEST) -> Arg:
    return Arg(symbol, "", help, low, high, whole=True)


def series(item: Arg) -> Arg:
    """A range of cells, or a list, whose every item is such a number."""
    return item._replace(many=True)


def choice(symbol: str, help: str, *options: str) -> Arg:
    return Arg(symbol, "", help, options=options)


def name_in(table: Table, symbol: str, help: str) -> Arg:
    return Arg(symbol, "", help, table=table)
