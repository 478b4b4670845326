"""Formulas that differ only in which single cells they read share one translation."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from ecjoint.xlsx.cells import Area, area_of
from ecjoint.xlsx.engine import Program
from ecjoint.xlsx.watch import reference_text

Reference = tuple[int | None, Area]  # the sheet is None for the formula's own

_TEXT = r'"[^"]*"'
_TEXTS = re.compile(_TEXT)
_CELL = re.compile(
    rf"""{_TEXT}|(?<=[=(,+\-*/^&<>])
    (?:'(?P<title>[^'":\[]+)'!)? (?P<cell>\$?[A-Z]{{1,2}}\$?[1-9][0-9]{{0,4}})
    (?=[),+\-*/^&<>=]|$)""",
    re.X,
)
_STAND_IN = re.compile(rf"{_TEXT}|\bXFD([0-9]+)\b")
# With these, the translation itself may depend on where a cell is, or the text is too odd to cut up.
_UNSHAPED = re.compile(
    r"ROW|COLUMN|CELL|FORMULA|OFFSET|SUBTOTAL|AGGREGATE|(?:SUM|AVERAGE)IF\("
    r"|['\[\s]|\):|:[\w.]*\(|\d:\$?\d",
    re.IGNORECASE,
)
_STAND_IN_COLUMN = area_of("XFD1").left


def shape_of(formula: str, sheets: Mapping[str, int]) -> tuple[str, list[Reference]]:
    """The formula with XFD1, XFD2... for those cells, and the cells. `sheets` has titles in lower case."""
    cells: dict[Reference, str] = {}

    def stand_in(match: re.Match[str]) -> str:
        title, cell = match.groups()
        sheet = sheets.get(title.lower()) if title else None
        if not cell or (title and sheet is None):
            return match[0]
        return cells.setdefault((sheet, area_of(cell)), f"XFD{len(cells) + 1}")

    shape = _CELL.sub(stand_in, f"={formula}")[1:]
    if "XFD" in formula.upper() or _is_unshaped(shape):
        return formula, []
    return shape, list(cells)


@lru_cache(maxsize=4096)
def _is_unshaped(shape: str) -> bool:
    return bool(_UNSHAPED.search(_TEXTS.sub("", shape)))


def general_names(names: Mapping[int | None, Mapping[str, str]]) -> set[str]:
    """The workbook's names that no sheet has for itself, and whose cells cannot pass for stand-ins."""
    local = {name for scope, own in names.items() if scope is not None for name in own}
    return {name for name, text in names.get(None, {}).items() if "XFD" not in text.upper()} - local


def reads_just(program: Program, count: int) -> bool:
    """That no stand-in was moved or grown."""
    read = {area for _, area in program.references if area.right == _STAND_IN_COLUMN}
    return read == {area_of(f"XFD{row + 1}") for row in range(count)}


def filled_in(program: Program, cells: Sequence[Reference]) -> Program:
    if not cells:
        return program
    texts = [reference_text(*cell) for cell in cells]
    text = _STAND_IN.sub(lambda match: texts[int(match[1]) - 1] if match[1] else match[0], program.text)
    references = (
        cells[area.top - 1] if area.left == _STAND_IN_COLUMN else (sheet, area)
        for sheet, area in program.references
    )
    return program._replace(text=text, references=tuple(dict.fromkeys(references)))
