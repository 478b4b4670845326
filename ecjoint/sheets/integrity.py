"""Telling that a sheet's calculation was overtyped, cleared or cut.

Each row has a hidden mark: its number when it was written, and a bit for each column that holds a formula.
With these a spreadsheet finds a formula that is gone. The seal, a digest of every marked formula, lets Python
also find one that was changed. It counts rows by their marks, so it outlasts rows that the user inserts.
"""

import zlib
from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ecjoint.calc import when
from ecjoint.calc.expr import Expr
from ecjoint.sheets.grid import FLAG, LIVE_ONLY, MARK
from ecjoint.sheets.page import Page, address, raw
from ecjoint.sheets.reading import cells_in, named
from ecjoint.xlsx import Package
from ecjoint.xlsx.cells import Position, area_of, position_of
from ecjoint.xlsx.syntax import tokens

SEAL = "ecjoint_seal"

OVERTYPED = "The calculation was overtyped or cleared. Undo that, or run ecjoint check --out. See the cell"
CUT = "A row of the calculation was deleted or repeated. Undo that, or run ecjoint check --out."

_ROW = 2 ** (MARK - 1)
_FAR = 10**9
_SEAL_CELLS, _SEAL_LENGTH = 4, 32_000
_DIGEST = 4


class Damage(NamedTuple):
    address: str
    cause: str


def lost_formula(page: Page, first_row: int, last_row: int, say: Any) -> Any:
    """The expression for a message that names the first of these rows' formulas that is gone, or no text."""
    marks = f"{address(MARK, first_row)}:{address(MARK, last_row)}"
    cells = f"{address(1, first_row)}:{address(MARK - 1, last_row)}"
    columns = f"COLUMN({address(1, first_row)}:{address(MARK - 1, first_row)})"
    is_lost = f"MOD(INT({marks}/2^({columns}-1)),2)*(1-_xlfn.ISFORMULA({cells}))"
    search = f"SUMPRODUCT(MAX({is_lost}*({_FAR}-ROW({marks})*100-{columns})))"
    # A program that cannot make this search finds nothing. A range that was deleted is still an error.
    watch = f"{LIVE_ONLY}IFERROR({search},0*ROWS({marks}))"
    found = raw(page.put(FLAG, raw(watch), "plain"))
    page.next()
    place = Expr("ADDRESS", Expr("INT", (_FAR - found) / 100), Expr("MOD", _FAR - found, 100), 4)
    return Expr("IFERROR", when(found == 0, "", Expr("&", f"{say(OVERTYPED)} ", place)), say(CUT))


def write_marks(page: Page, unwatched: Collection[str]) -> Expr:
    """Call this once every formula has its cell. Gives the condition that no marked row is gone or doubled.

    The `unwatched` cells are the user's to type in, though they start as formulas.
    """
    page.name(SEAL, address(FLAG, page.row), address(FLAG, page.row + _SEAL_CELLS - 1))
    for _ in range(_SEAL_CELLS):
        page.put(FLAG, None, "plain")
        page.next()
    bits = dict.fromkeys(range(1, page.row), 0)
    for row, column in set(page.expression_places()) - set(map(position_of, unwatched)):
        bits[row] |= 1 << (column - 1)
    for row, each in bits.items():
        page.put(MARK, row * _ROW + each if each else -row * _ROW, "plain", row=row)
    marks = raw(f"{address(MARK, 1)}:{address(MARK, page.row - 1)}")
    return Expr("COUNTIF", marks, ">0") == sum(map(bool, bits.values()))


def is_sealed(package: Package, sheet: str) -> bool:
    return SEAL in package.defined_names(sheet)


def awaits_seal(package: Package, sheet: str) -> bool:
    """True of a sheet that has just been laid out."""
    return is_sealed(package, sheet) and not any(named(package, sheet, SEAL))


def seal(package: Package, sheet: str) -> None:
    """Record the formulas as they stand."""
    record = " ".join(f"{row}:{digests}" for row, _, _, digests in _rows(package, sheet))
    for index, cell in enumerate(package.cells_of(sheet, SEAL)):
        package.set_value(sheet, cell, record[index * _SEAL_LENGTH :][:_SEAL_LENGTH] or None)


def damage(package: Package, sheet: str) -> Damage | None:
    """The first thing about a sealed sheet that is not as ecjoint wrote it."""
    record = "".join(str(each or "") for each in named(package, sheet, SEAL))
    sealed = {row: digests for row, _, digests in (each.partition(":") for each in record.split())}
    rows, cells = list(_rows(package, sheet)), cells_in(package, sheet)
    if not sealed or not rows:
        return Damage("A1", "has lost the hidden record of its formulas")
    places: dict[str, int] = {}
    for written, row, _, _ in rows:
        if places.setdefault(str(written), row) != row:
            return Damage(address(1, row), "is in a row that repeats another")
    before = 0
    for key in sealed:
        if key not in places:
            return Damage(address(1, before + 1), "is where a row of the calculation was deleted")
        before = places[key]
    # A moved cell changes the formulas that read it, so a cell with no formula is the better clue.
    for _, row, columns, _ in rows:
        for column in columns:
            if (row, column) not in cells.formulas:
                return lost(address(column, row), cells.values.get((row, column)))
    for written, row, columns, digests in rows:
        if digests == sealed.get(str(written)):
            continue
        for index, column in enumerate(columns):
            part = slice(index * _DIGEST, (index + 1) * _DIGEST)
            if digests[part] != sealed.get(str(written), "")[part]:
                return Damage(address(column, row), "holds another formula than the one that ecjoint wrote")
    return None


def lost(place: str, value: object) -> Damage:
    if value is None:
        return Damage(place, "was cleared, where there was a formula")
    shown = f"{value:g}" if isinstance(value, float) else repr(str(value)[:40])
    return Damage(place, f"holds {shown}, typed over its formula")


def _rows(package: Package, sheet: str) -> Iterator[tuple[int, int, tuple[int, ...], str]]:
    """Of each row with formulas: its number as written and now, their columns, and their digests."""
    cells = cells_in(package, sheet)
    marks = {
        row: int(mark)
        for (row, column), mark in cells.values.items()
        if column == MARK and type(mark) is float
    }
    moved = {row: abs(mark) // _ROW for row, mark in marks.items() if abs(mark) // _ROW != row}
    for row, mark in sorted(marks.items()):
        if mark > 0:
            columns = _columns(mark % _ROW)
            texts = (cells.formulas.get((row, column), "") for column in columns)
            digests = (_digest(text, moved) for text in texts) if moved else map(_unmoved_digest, texts)
            yield mark // _ROW, row, columns, "".join(digests)


@lru_cache(maxsize=1024)
def _columns(bits: int) -> tuple[int, ...]:
    return tuple(column for column in range(1, MARK) if bits >> (column - 1) & 1)


@lru_cache(maxsize=32_768)
def _unmoved_digest(formula: str) -> str:
    return _digest(formula, {})


def _digest(formula: str, moved: Mapping[int, int]) -> str:
    """The same however a spreadsheet program spells the formula when it saves it."""
    parts: list[object] = []
    for token in tokens(formula):
        if token.kind == "range":
            top, left, bottom, right = area_of(token.text)
            corners: tuple[Position, Position] = (
                (moved.get(top, top), left),
                (moved.get(bottom, bottom), right),
            )
            parts.append(corners)
        elif token.kind == "number":
            parts.append(f"{float(token.text):.10G}")
        elif token.kind == "call":
            parts.append(token.text.upper().removeprefix("_XLFN.") + "(")
        elif token.kind != "space":
            parts.append(token.text.upper())
    text = "".join(map(str, parts)).replace("FALSE()", "FALSE").replace("TRUE()", "TRUE")
    return f"{zlib.crc32(text.encode()) % 16**_DIGEST:0{_DIGEST}x}"
