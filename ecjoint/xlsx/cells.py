"""Cell addresses, rectangles of cells, and the values that a cell can hold."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from ecjoint.errors import CellError as CellError

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

Position = tuple[int, int]  # row and column, from 1
Place = tuple[int, Position]  # with the sheet's index


Value = float | str | bool | CellError | None


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    def holds(self, position: Position) -> bool:
        return self.top <= position[0] <= self.bottom and self.left <= position[1] <= self.right

    def meets(self, other: "Area") -> bool:
        return (
            self.top <= other.bottom
            and other.top <= self.bottom
            and self.left <= other.right
            and other.left <= self.right
        )

    def positions(self) -> Iterator[Position]:
        return product(range(self.top, self.bottom + 1), range(self.left, self.right + 1))

    def among(self, positions: Collection[Position]) -> Iterator[Position]:
        """Those of the positions that lie here, found without walking a whole column."""
        if self.size <= len(positions):
            return (position for position in self.positions() if position in positions)
        return filter(self.holds, positions)

    def __str__(self) -> str:
        first = address_of((self.top, self.left))
        return first if self.size == 1 else f"{first}:{address_of((self.bottom, self.right))}"


_CORNER = re.compile(r"(\$?)([A-Za-z]{1,3})?(\$?)([0-9]+)?")
_USUAL_ADDRESS = re.compile(r"([A-Z]{1,2})([1-9][0-9]{0,5})")  # which cannot be outside the sheet


@lru_cache(maxsize=LAST_COLUMN)
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - 64
    return number


@lru_cache(maxsize=LAST_COLUMN)
def column_letters(number: int) -> str:
    letters = ""
    while number:
        number, rest = divmod(number - 1, 26)
        letters = chr(65 + rest) + letters
    return letters


def address_of(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0]}"


@lru_cache(maxsize=65_536)
def position_of(address: str) -> Position:
    if match := _USUAL_ADDRESS.fullmatch(address):
        return int(match[2]), column_number(match[1])
    area = area_of(address)
    if area.size != 1:
        raise ValueError(f"{address!r} is not the address of one cell")
    return area.top, area.left


@lru_cache(maxsize=65_536)
def area_of(reference: str) -> Area:
    """The cells of A1, $A$1:B2, A:C or 2:5."""
    rows: list[int] = []
    columns: list[int] = []
    corners = reference.split(":")
    for corner in corners:
        match = _CORNER.fullmatch(corner)
        if not match or sum(map(bool, match.group(2, 4))) < (2 if len(corners) == 1 else 1):
            raise ValueError(f"{reference!r} is not a cell address")
        columns += [column_number(match[2])] if match[2] else [1, LAST_COLUMN]
        rows += [int(match[4])] if match[4] else [1, LAST_ROW]
    area = Area(min(rows), min(columns), max(rows), max(columns))
    if area.top < 1 or area.bottom > LAST_ROW or area.right > LAST_COLUMN:
        raise ValueError(f"{reference!r} is outside the sheet")
    return area


def moved(reference: str, down: int, across: int) -> str:
    """A reference as it reads when copied. Like Excel's stored forms, it wraps at the sheet's edge."""
    corners = []
    for corner in reference.split(":"):
        match = _CORNER.fullmatch(corner)
        assert match
        fixed_column, letters, fixed_row, digits = match.groups("")
        if not letters:
            fixed_column, fixed_row = "", fixed_column
        if letters and not fixed_column:
            letters = column_letters((column_number(letters) + across - 1) % LAST_COLUMN + 1)
        if digits and not fixed_row:
            digits = str((int(digits) + down - 1) % LAST_ROW + 1)
        corners.append(fixed_column + letters + fixed_row + digits)
    return ":".join(corners)
