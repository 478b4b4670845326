"""A grid as a table: its header found among the titles, its units read, its blank rows left out."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from ecjoint.errors import FileError, InputError
from ecjoint.joints import TYPE_NAMES
from ecjoint.joints.joint import FORCES
from ecjoint.schedule import units
from ecjoint.schedule.cells import Decimals, is_blank, text_of
from ecjoint.schedule.columns import (
    CASE_NAMES,
    HEADER_WITHIN,
    ID_NAMES,
    Heading,
    header_score,
    heading_of,
    key_of,
    number_columns,
)
from ecjoint.schedule.grid import Flaw, Grid, listed
from ecjoint.schedule.vocabulary import is_unit_word

_OTHER_UNIT = re.compile(r"\b(M?N[ .·-]?[cm]?m|M?N|daN|kN[ .·-]?[cm]m|kips?|tonnes?|cm|inches)\b(?![°º/.])")
_STATED_UNIT = re.compile(
    r"\b(?:force|load|moment|reaction|shear|unit|value|esfor[cç]o|for[cç]a|carga|unidad|fuerza|esfuerzo|effort"
    r"|kr[aä]ft|einheit)\w*(?: \w+){0,2}?(?: (?:in|em|en) | ?[:=\[(] ?)([^\W\d][\w.·*-]*)",
    re.IGNORECASE,
)
_OF_FORCES = re.compile(r"\b(?:k?Nm?\b|force|load|moment|unit|value|esfor|for[cç]a|carga)", re.IGNORECASE)
_ROUND_AMOUNT = re.compile(r"[\[(]?(?:10+|1[ ,.']000|1e\+?0?\d) ?[^\W\d]\D*", re.IGNORECASE)
_MAY_BE_UNIT = re.compile(
    r"(?!(n/?a|tb[acd]|nan|none)$)[\[(]?[^\W\d]{2,6}([ .·*/-]+[^\W\d]{1,4})?[23]?[\])]?", re.I
)


class NoRows(FileError):
    """The table is yet to be filled in."""


@dataclass
class Table:
    grid: Grid
    header_row: int
    headings: list[Heading]
    rows: list[Sequence[Any]]
    """Each as long as the header."""
    numbers: list[int]
    lengths: dict[int, int]
    """By index, the count of cells of each text row that is too short, or runs past the header."""

    def find(self, *names: str) -> int | None:
        """The column with the first of these names that the table has."""
        keys = [key_of(each.name) if not each.text.startswith("#") else "" for each in self.headings]
        return next((keys.index(name) for name in names if name in keys), None)

    def required(self, what: str, *names: str, hint: str = "") -> int:
        column = self.find(*names)
        if column is None:
            found = listed([each.text for each in self.headings if each.text])
            place = f"{self.grid.label}, row {self.header_row}"
            raise FileError(f"{place}: {what} needs a column {names[0]!r}; this header has {found}{hint}")
        return column

    def place(self, index: int) -> str:
        return f"{self.grid.label}, row {self.numbers[index]}"

    def refusal(self, column: int, cause: str) -> FileError:
        text = self.headings[column].text
        return FileError(f"{self.grid.label}, row {self.header_row}, column {text!r}: {cause}")

    def own_name(self, column: int) -> str:
        return self.headings[column].text or f"column {column + 1}"

    def decimals(self, columns: Collection[int]) -> Decimals:
        return Decimals.shown_by((row[at] for at in columns for row in self.rows), self.grid.delimiter)

    def drop(self, indexes: Collection[int]) -> None:
        kept = [index for index in range(len(self.rows)) if index not in indexes]
        if self.lengths:
            self.lengths = {new: self.lengths[old] for new, old in enumerate(kept) if old in self.lengths}
        self.rows, self.numbers = [self.rows[at] for at in kept], [self.numbers[at] for at in kept]

    def headless_numbers(self, column: int, id_column: int) -> dict[int, InputError]:
        """By row index. Numbers under no header have lost it, unless they only count the rows."""
        if self.headings[column].text or column < id_column:
            return {}
        return {
            index: InputError(self.own_name(column), f"holds {text}, but has no header")
            for index, row in enumerate(self.rows)
            if re.fullmatch(r"[-+0-9., ]*[0-9]", text := text_of(row[column]))
        }

    def require_aligned(self, index: int, force_columns: Iterable[int]) -> None:
        """A row may leave off its last cells, unless a force would be lost with them."""
        count, width = self.lengths.get(index), len(self.headings)
        if count is not None and (count > width or any(column >= count for column in force_columns)):
            hint = "; a decimal comma needs quotation marks" * (count > width and self.grid.delimiter == ",")
            raise InputError("", f"has {count} cell{'s' * (count != 1)} where the header has {width}{hint}")


def located(place: str, error: InputError) -> str:
    return f"{place}, {error}" if error.field else f"{place}: {error.cause}"


def tables_of(
    grids: Sequence[Grid], is_wanted: Callable[[Table], bool], needs: str, notes: list[str], hint: str = ""
) -> list[Table]:
    """Every visible sheet that holds such a table. The others are named in `notes`."""
    wanted, skipped = [], []
    for grid in grids:
        try:
            table = None if grid.is_hidden and len(grids) > 1 else table_of(grid)
        except FileError:
            # A sheet that names no joints is not ours to find fault with.
            if len(grids) == 1 or any(_has_id(row, (*ID_NAMES, "type")) for row in grid.rows[:HEADER_WITHIN]):
                raise
            table = None
        if table is not None and (is_wanted(table) or len(grids) == 1):
            wanted.append(table)
            notes += grid.notes
        elif any(cell != "" for row in grid.rows for cell in row):
            skipped.append(grid.label.rpartition(", sheet ")[2] + " (hidden)" * grid.is_hidden)
    label = grids[0].file_label
    if not wanted:
        raise FileError(f"{label}: has no header row with {needs}{hint}" if skipped else f"{label}: is empty")
    if len(wanted) > 1:
        sheets = [table.grid.label.rpartition(", sheet ")[2] for table in wanted]
        notes.append(f"{label}: the sheets {listed(sheets)} are read as one table.")
    if skipped:
        notes.append(f"{label}: sheets not read for {needs}: {listed(skipped)}.")
    if not any(table.rows for table in wanted):
        raise NoRows(f"{label}: has a header, but no rows below it")
    return wanted


def table_of(grid: Grid) -> Table | None:
    scores = [header_score(row) for row in grid.rows[:HEADER_WITHIN]]
    best = max(scores, default=0)
    if best < 2:
        return None
    # The first header, not the best: a wider table further down must not hide the joints above it.
    top = next(
        at for at, score in enumerate(scores) if score == best or (score > 2 and _has_id(grid.rows[at]))
    )
    header = grid.rows[top]
    for column, cell in enumerate(header, 1):
        if isinstance(cell, Flaw):
            raise FileError(f"{grid.label}, row {top + grid.first_row}, column {column}: {cell.cause}")
    table = Table(grid, top + grid.first_row, [heading_of(text_of(cell)) for cell in header], [], [], {})
    _spread_merged(table, top)
    _take_rows(table, top + 1)
    if table.rows and _is_units_row(table.rows[0], table):
        _take_units(table, table.rows[0])
        table.drop({0})
    elif top and len(grid.rows[top - 1]) == len(header) and _has_units(grid.rows[top - 1], table):
        _take_units(table, grid.rows[top - 1])
    _drop_repeated_units(table)
    _refuse_units_in_titles(table, top)
    _note_units_in_titles(table, top)
    _require_distinct(table)
    return table


def _has_id(row: Sequence[Any], names: Sequence[str] = ("id",)) -> bool:
    return any(isinstance(cell, str) and key_of(cell) in names for cell in row)


def _spread_merged(table: Table, top: int) -> None:
    """A cell merged down a column holds for each of its rows. One merged across columns is ambiguous."""
    grid, spread = table.grid, []
    for rows, columns in grid.merged:
        value = grid.rows[rows[0]][columns[0]]
        if rows[0] <= top or value == "":
            continue
        is_alone = sum(cell != "" for row in rows for cell in grid.rows[row]) == 1
        if is_alone and table.find(*ID_NAMES) in columns and len(columns) > 2:
            grid.notes.append(f"{grid.label}, row {rows[0] + 1}: {text_of(value)!r} is taken as a heading.")
            value = ""
        elif any(table.headings[column].is_known for column in columns[1:]):
            value = Flaw("is merged across columns; unmerge it")
        elif len(rows) > 1:
            spread.append(f"{table.own_name(columns[0])} in rows {rows[0] + 1} to {rows[-1] + 1}")
        for row in rows:
            cells = grid.rows[row] = list(grid.rows[row])
            for column in columns if isinstance(value, Flaw) else columns[:1]:
                cells[column] = value
    if spread:
        grid.notes.append(f"{grid.label}: a merged cell is read for each of its rows: {listed(spread, 3)}.")


def _take_rows(table: Table, start: int) -> None:
    grid, width = table.grid, len(table.headings)
    header, padded = grid.rows[start - 1], dict[int, int]()
    for number, row in enumerate(grid.rows[start:], start + grid.first_row):
        first = row[0] if row else ""
        if not (type(first) is str and first[:1].isalnum()):
            filled = [cell for cell in row if not is_blank(cell)]
            if not filled or (len(filled) == 1 and text_of(filled[0]).startswith("# ")):
                continue
        if row == header:
            continue
        if first and first == header[0]:
            _require_same_columns(table, row, number)
        if len(row) != width:
            is_padded = len(row) > width and all(map(is_blank, row[width:]))
            (padded if is_padded else table.lengths)[len(table.rows)] = len(row)
            row = (*row[:width], *[""] * (width - len(row)))
        table.rows.append(row)
        table.numbers.append(number)
    # A blank past the header may end a row that a decimal comma has shifted, unless every row has one.
    is_habit = len(padded) == len(table.rows) > 2 and set(padded.values()) == {width + 1}
    if grid.delimiter == "," and not is_habit:
        table.lengths |= padded


def _require_same_columns(table: Table, row: Sequence[Any], number: int) -> None:
    """Below a second header with another order or other units, each number would be misread."""
    for at, (first, cell) in enumerate(zip(table.headings, row, strict=False)):
        second = heading_of(text_of(cell))
        is_same = key_of(first.name) == key_of(second.name) and units.factor(first.unit, second.unit) == 1
        if first.is_known and second.is_known and not is_same:
            raise table.refusal(at, f"becomes {second.text!r} in row {number}; give each table its own sheet")


def _is_units_row(row: Sequence[Any], table: Table) -> bool:
    """Units that we do not know must count too, or the numbers below would be taken to be in ours."""
    names = (table.find(*ID_NAMES), table.find("type"))
    is_nameless = all(is_blank(row[at]) for at in names if at is not None)
    words = [text_of(cell) for cell, each in zip(row, table.headings, strict=True) if each.is_known]
    if _states_units(row, table) or (is_nameless and any(words) and not re.search(r"\d", "".join(words))):
        return True
    cells = [text_of(row[at]) for at in _number_columns(table) if not is_blank(row[at])]
    labels = [key_of(text_of(row[at])) for at in names if at is not None]
    is_joint = any(re.search(r"\d", each) or each in map(key_of, TYPE_NAMES) for each in labels)
    return bool(cells) and not is_joint and all(map(_MAY_BE_UNIT.fullmatch, cells))


def _states_units(row: Sequence[Any], table: Table) -> bool:
    """Wherever in the table the row stands. `1000 kN` is a unit only in a row that names no joint or case."""
    cells = [text_of(row[at]) for at in _number_columns(table) if not is_blank(row[at])]
    if _has_units(row, table):
        return True
    names = (table.find(*ID_NAMES), table.find("type"), table.find(*CASE_NAMES))
    labels = [text_of(row[at]) for at in names if at is not None and not is_blank(row[at])]
    if all(map(is_unit_word, labels)):
        return any(
            units.is_scaled(cell) or _ROUND_AMOUNT.fullmatch(cell) or units.is_foreign(cell) for cell in cells
        ) and not any(re.fullmatch(r"[-+0-9., ]+", cell) for cell in cells)
    return any(map(units.is_scaled, cells)) and all(
        units.is_scaled(cell) or _MAY_BE_UNIT.fullmatch(cell) for cell in cells
    )


def _number_columns(table: Table) -> list[int]:
    keys = _number_keys()
    return [at for at, each in enumerate(table.headings) if key_of(each.name) in keys and each.text[0] != "#"]


@cache
def _number_keys() -> frozenset[str]:
    return frozenset(map(key_of, number_columns()))


def _drop_repeated_units(table: Table) -> None:
    """Where tables are pasted one below another, each brings its row of units. They must all agree."""
    worded = {
        index
        for at in _number_columns(table)
        for index, row in enumerate(table.rows)
        if type(cell := row[at]) is str
        and (cell[:1] not in "0123456789-" or cell[-1:] not in "0123456789-" or "^" in cell)
    }
    found = {index for index in worded if _states_units(table.rows[index], table)}
    for index in sorted(found):
        for at in _number_columns(table):
            unit, above = text_of(table.rows[index][at]).strip("[]() "), table.headings[at].unit
            if not is_blank(unit) and not (units.factor(unit, above) == 1 if above else _is_ours(unit)):
                cause = f"the unit changes to {unit!r} in row {table.numbers[index]}; use one unit throughout"
                raise table.refusal(at, cause)
    if found:
        table.drop(found)


def _is_ours(unit: str) -> bool:
    return any(units.factor(unit, ours) == 1 for ours in ("", "mm", "kN", "kNm", "MPa"))


def _has_units(row: Sequence[Any], table: Table) -> bool:
    id_column = table.find(*ID_NAMES)
    cells = [cell for at, cell in enumerate(row) if table.headings[at].is_known and at != id_column]
    found = [units.quantity(text_of(cell)) for cell in cells]
    return sum(each not in (None, "number") for each in found) > found.count(None)


def _refuse_units_in_titles(table: Table, top: int) -> None:
    """`Forces in kips`, or `tons` alone, above a force that has no unit of its own."""
    keys = set(map(key_of, FORCES))
    bare = [at for at in _number_columns(table) if key_of(table.headings[at].name) in keys]
    bare = [at for at in bare if not table.headings[at].unit]
    for row in table.grid.rows[:top] if bare else ():
        stated = [unit for cell in row for unit in _STATED_UNIT.findall(text_of(cell))]
        stated += [text for at in bare if at < len(row) and _MAY_BE_UNIT.fullmatch(text := text_of(row[at]))]
        scales = [
            text
            for at, text in enumerate(map(text_of, row))
            if (units.is_scaled(text) and (at in bare or _OF_FORCES.search(text)))
            or (at in bare and _ROUND_AMOUNT.fullmatch(text))
        ]
        if other := next(iter([*scales, *filter(units.is_foreign, stated)]), None):
            name = table.headings[bare[0]].name
            cause = f"has no unit, but a title says {other!r}; put the unit in the header, as in {name} [...]"
            raise table.refusal(bare[0], cause)


def _note_units_in_titles(table: Table, top: int) -> None:
    if not any(each.unit for each in table.headings if each.is_known):
        titles = " ".join(text_of(cell) for row in table.grid.rows[:top] for cell in row)
        if other := _OTHER_UNIT.search(titles):
            table.grid.notes.append(
                f"{table.grid.label}: its title mentions {other[0]!r}, but its header gives no units, so "
                "it is read in mm, kN and kNm."
            )


def _take_units(table: Table, row: Sequence[Any]) -> None:
    for column, (heading, cell) in enumerate(zip(table.headings, row, strict=True)):
        unit = text_of(cell).strip("[]() ")
        if is_blank(unit) or key_of(heading.name) in ("id", "type"):
            continue
        if heading.is_known and not is_blank(heading.unit) and units.factor(unit, heading.unit) != 1:
            raise table.refusal(column, f"the row of units says {unit!r}")
        table.headings[column] = heading._replace(unit=unit)


def _require_distinct(table: Table) -> None:
    seen: set[str] = set()
    for column, heading in enumerate(table.headings):
        if is_blank(heading.unit):
            table.headings[column] = heading = heading._replace(unit="")
        name = heading.name if heading.is_known else heading.text
        name = key_of(name) if key_of(name) in ("id", "type", "case", "group") and name[0] != "#" else name
        if name in seen and (heading.is_known or name == "case"):
            raise table.refusal(column, "appears twice")
        if name and name in seen:
            table.headings[column] = heading._replace(text=f"{heading.text} (column {column + 1})")
        seen.add(name)
