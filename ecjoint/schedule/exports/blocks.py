"""A table in an export. Only the rows that some joint needs are read as numbers."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from ecjoint.errors import FileError, InputError
from ecjoint.joints.cases import Floats
from ecjoint.schedule import units
from ecjoint.schedule.cells import Decimals, is_blank, number_of, plain_numbers, text_of
from ecjoint.schedule.columns import HEADER_WITHIN, key_of
from ecjoint.schedule.grid import Grid

_WITH_UNIT = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]", re.DOTALL)
_SAMPLE = 2000


def split_unit(cell: Any) -> tuple[str, str]:
    """A header's key, and its unit."""
    text = text_of(cell)
    found = _WITH_UNIT.fullmatch(text)
    return (key_of(found[1]), found[2].strip()) if found else (key_of(text), "")


class Block:
    """The rows from `top`, its header, to `bottom`, in the columns `across`. Rows go by grid index."""

    def __init__(self, grid: Grid, top: int, bottom: int, across: range) -> None:
        self.grid, self.top = grid, top
        self.columns: dict[str, int] = {}
        self.units: dict[str, str] = {}
        for at in across:
            key, unit = split_unit(grid.rows[top][at])
            if key and key not in self.columns:
                self.columns[key], self.units[key] = at, unit
        self.indexes = range(top + 1, bottom)

    def key(self, *keys: str) -> str:
        """The first of these that it has, or ""."""
        return next((key for key in keys if key in self.columns), "")

    def place(self, index: int) -> str:
        return f"{self.grid.label}, row {index + self.grid.first_row}"

    def refusal(self, cause: str) -> FileError:
        return FileError(f"{self.place(self.top)}: {cause}")

    def take_row_of_units(self) -> None:
        if self.indexes:
            found = {key: self.texts(key, self.indexes[:1])[0].strip("[]()") for key in self.columns}
            if any(units.quantity(unit) not in (None, "number") for unit in found.values()):
                self.units |= {key: unit for key, unit in found.items() if unit}
                self.indexes = self.indexes[1:]

    def require_units(self, wanted: Mapping[str, str]) -> None:
        for key, unit in wanted.items():
            if key not in self.columns:
                raise self.refusal(f"the column {key.upper()} is missing; export all of the table's columns")
            if not self.units[key]:
                raise self.refusal(f"{self.title(key)} has no unit; export the table with its units")
            if units.factor(self.units[key], unit) is None:
                raise self.refusal(f"{self.title(key)}: {self.units[key]!r} does not convert to {unit}")
        self._require_same_units(wanted)

    def _require_same_units(self, keys: Collection[str]) -> None:
        """A table that is pasted below another may bring its own units, with or without its header."""
        cells = zip(self.indexes, self.cells(next(iter(keys)), self.indexes), strict=True)
        for index in [at for at, cell in cells if type(cell) is str and cell.lstrip("[(")[:1].isalpha()]:
            for key in keys:
                (text,) = self.texts(key, [index])
                unit = split_unit(text)[1] or text
                if units.quantity(unit) not in (None, "number") and units.factor(unit, self.units[key]) != 1:
                    raise self.refusal(
                        f"the unit of {self.title(key)} changes to {unit!r} in row "
                        f"{index + self.grid.first_row}; use one unit throughout"
                    )

    def title(self, key: str) -> str:
        return text_of(self.grid.rows[self.top][self.columns[key]])

    def cells(self, key: str, indexes: Sequence[int]) -> list[Any]:
        """Blanks, if there is no such column."""
        at, rows = self.columns.get(key), self.grid.rows
        if at is None:
            return [""] * len(indexes)
        try:
            return [rows[index][at] for index in indexes]
        except IndexError:
            return [rows[index][at] if at < len(rows[index]) else "" for index in indexes]

    def texts(self, key: str, indexes: Sequence[int] | None = None) -> list[str]:
        cells = self.cells(key, self.indexes if indexes is None else indexes)
        known = {cell: text_of(cell) for cell in set(cells)}
        return [known[cell] for cell in cells]

    def by(self, key: str) -> dict[str, list[int]]:
        """The rows of each name in that column."""
        found = defaultdict(list)
        for index, name in zip(self.indexes, self.texts(key), strict=True):
            found[name].append(index)
        found.pop("", None)
        return dict(found)

    def places(self, indexes: Sequence[int]) -> list[tuple[str, int]]:
        return [(self.grid.label, index + self.grid.first_row) for index in indexes]

    @cached_property
    def _decimals(self) -> Decimals:
        keys = [key for key, unit in self.units.items() if units.quantity(unit) not in (None, "number")]
        sample = self.indexes[:: len(self.indexes) // _SAMPLE + 1]
        return Decimals.shown_by(
            (cell for key in keys for cell in self.cells(key, sample)), self.grid.delimiter
        )

    def numbers(self, key: str, indexes: Sequence[int], unit: str) -> Floats:
        """In `unit`. A blank is refused, like any cell that is no number."""
        cells, given = self.cells(key, indexes), self.units[key] or unit
        numbers, factor = plain_numbers(cells, self._decimals), units.factor(given, unit)
        if factor is None:
            raise self.refusal(f"{self.title(key)}: {given!r} does not convert to {unit}")
        if numbers is not None and not np.isnan(found := np.array(numbers)).any():
            return found * float(factor)
        return np.array([self._number(key, *each, unit) for each in zip(cells, indexes, strict=True)])

    def _number(self, key: str, cell: Any, index: int, unit: str) -> float:
        try:
            if is_blank(cell):
                raise InputError(self.title(key), "is blank")
            return number_of(cell, self.title(key), unit, self.units[key], self._decimals)
        except InputError as error:
            raise InputError(self.place(index), str(error)) from None

    def forces(self, keys: Mapping[str, str], indexes: Sequence[int]) -> Floats:
        """A column for each key, in the unit that is given with it."""
        if self.grid.delimiter:
            for index in indexes:
                if not all(map(is_blank, self.grid.rows[index][len(self.grid.rows[self.top]) :])):
                    raise InputError(
                        self.place(index), "has more cells than the header, so they may have shifted"
                    )
        return np.column_stack([self.numbers(key, indexes, unit) for key, unit in keys.items()])


def blocks_of(grid: Grid, is_header: Callable[[Collection[str]], bool]) -> Iterator[Block]:
    """Each table of a sheet whose header has the right keys: below one another, or side by side."""

    def keys(row: Sequence[Any]) -> list[str]:
        return [split_unit(cell)[0] if type(cell) is str else "" for cell in row]

    first = next((at for at, row in enumerate(grid.rows[:HEADER_WITHIN]) if is_header(keys(row))), None)
    if first is None:
        return
    lead, key = next(each for each in enumerate(keys(grid.rows[first])) if each[1])
    mark = grid.rows[first][lead]
    tops = [
        at
        for at, row in enumerate(grid.rows)
        if len(row) > lead and row[lead] == mark and at >= first and is_header(keys(row))
    ]
    for top, bottom in pairwise([*tops, len(grid.rows)]):
        header = keys(grid.rows[top])
        lefts = [at for at, each in enumerate(header) if each == key]
        for left, right in pairwise([*lefts, len(header)]):
            yield Block(grid, top, bottom, range(left, right))


Found = dict[str, list[tuple[Block, list[int]]]]
"""By the name of a member or a node, its rows in each block."""


def gathered(blocks: Sequence[Block], *keys: str) -> Found:
    found: Found = {}
    for block in blocks:
        for name, indexes in block.by(block.key(*keys)).items():
            found.setdefault(name, []).append((block, indexes))
    return found


def selected(
    parts: Sequence[tuple[Block, list[int]]], chosen: Sequence[int]
) -> list[tuple[Block, list[int]]]:
    """`chosen` counts through all the parts."""
    found, start = [], 0
    for block, indexes in parts:
        if own := [indexes[at - start] for at in chosen if start <= at < start + len(indexes)]:
            found.append((block, own))
        start += len(indexes)
    return found


def forces_of(
    parts: Sequence[tuple[Block, list[int]]], keys: Mapping[str, str]
) -> tuple[Floats, list[tuple[str, int]]]:
    """With the file and row of each."""
    forces = np.concatenate([block.forces(keys, indexes) for block, indexes in parts])
    return forces, [place for block, indexes in parts for place in block.places(indexes)]
