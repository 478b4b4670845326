"""The cells of a file or a DataFrame, before any of them has a meaning."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ecjoint.errors import FileError

MOST_ROWS = 1_048_576
MOST_COLUMNS = 1_000
MOST_CELLS = 20_000_000
MOST_MEGABYTES = 200


class Flaw(NamedTuple):
    """Stands for a cell whose value cannot be known, so that it is never taken for a blank."""

    cause: str


@dataclass
class Grid:
    """A blank cell is "". Rows and columns are numbered from 1, as a spreadsheet numbers them."""

    label: str
    rows: list[Sequence[Any]]
    delimiter: str = ""
    """Of a text file, whose rows may differ in length."""
    first_row: int = 1
    is_hidden: bool = False
    merged: list[tuple[range, range]] = field(default_factory=list)
    """The rows and the columns of each merged area, from 0."""
    notes: list[str] = field(default_factory=list)
    name: str = ""
    """Of a workbook's sheet."""
    is_listing: bool = False
    """A program's printed output, with each line as one cell."""

    @property
    def file_label(self) -> str:
        """Its label without the name of its sheet."""
        return self.label.partition(", sheet ")[0]


def require_size(label: str, rows: int, columns: int, cells: int = 0) -> None:
    """`cells` counts those of the other sheets too."""
    for count, most, noun in (
        (rows, MOST_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (max(rows * columns, cells), MOST_CELLS, "cells"),
    ):
        if count > most:
            raise FileError(f"{label}: is past the limit of {most:,} {noun}; split it, or clear stray cells")


def listed(items: Sequence[object], most: int = 8) -> str:
    """The first few, for a message."""
    more = f" and {len(items) - most:,} more" if len(items) > most else ""
    return ", ".join(map(str, items[:most])) + more
