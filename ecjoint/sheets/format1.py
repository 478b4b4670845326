"""Workbooks of format 1, which have fewer names and no seals. Their cells stand at known places."""

import re
import tomllib
from functools import cache
from importlib.resources import files

from openpyxl.utils import quote_sheetname

from ecjoint.sheets import case_names, grid, summary
from ecjoint.sheets.frame import names as frame_names
from ecjoint.sheets.integrity import Damage, lost
from ecjoint.sheets.load_cases import force_args
from ecjoint.sheets.page import address
from ecjoint.sheets.reading import cells_in, first_named
from ecjoint.sheets.title_block import name_of
from ecjoint.xlsx import Package
from ecjoint.xlsx.cells import Position, address_of, area_of, position_of
from ecjoint.xlsx.syntax import tokens

_TITLE_COLUMNS = {"Project": 2, "Made by": 8, "Checked by": 12, "Date": 15}
_SUMMARY_HEADINGS = (("Joint", "Type", "Verdict"), ("Ligação", "Tipo", "Veredicto"))
_CASE_HEADINGS = {
    "id": ("Joint", "Ligação"),
    "case": ("Case", "Caso"),
    "verdict": ("Verdict", "Veredicto"),
    "remarks": ("Remarks", "Observações"),
}
_DIAGRAMS = ("Diagrams", "Diagramas")
_LAST_PRINTED, _AS_DRAWN, _COUNTED = 15, 19, 20
_CHECK_COLUMNS = (10, 11, 13, _COUNTED)
_HIGHEST_HEADING = 30


def add_names(package: Package) -> None:
    """Name the cells that later formats name, on the sheets that lack those names."""
    if "ecjoint_format" not in package.defined_names(None):
        return
    is_frame = bool(frame_names.sheets_with(package, frame_names.HOME))
    for sheet in package.sheet_names:
        names, places = package.defined_names(sheet), dict[str, Position]()
        if grid.INPUT + "type" in names or frame_names.HOME in names:
            places = {} if grid.VERDICT in names else _of_head(package, sheet)
        elif case_names.SHEET in names:
            places = {} if case_names.COLUMN + "id" in names else _of_cases(package, sheet)
        elif is_frame and sheet in _DIAGRAMS and not frame_names.sheets_with(package, frame_names.DIAGRAMS):
            places = {frame_names.DIAGRAMS: (1, 1)}
        elif package.defined_names(None)["ecjoint_format"] == "1" and not summary.summary_sheet(package):
            places = _of_summary(package, sheet)
        for name, (row, column) in places.items():
            package.set_defined_name(name, f"{quote_sheetname(sheet)}!{address(column, row, True)}", sheet)


def _row_of(package: Package, sheet: str, name: str) -> int:
    return next((position_of(cell)[0] for cell in package.cells_of(sheet, name)), 0)


def _of_head(package: Package, sheet: str) -> dict[str, Position]:
    top = _row_of(package, sheet, grid.INPUT + "id")
    row = top + 1 if top else _row_of(package, sheet, frame_names.HOME) - 1
    places = {name_of(name): (row, column) for name, column in _TITLE_COLUMNS.items()}
    places[grid.VERDICT] = _row_of(package, sheet, grid.OUTPUT + "status"), 1
    return {name: place for name, place in places.items() if place[0] > 0}


def _of_summary(package: Package, sheet: str) -> dict[str, Position]:
    values = cells_in(package, sheet).values
    for row in range(7, _HIGHEST_HEADING):
        if tuple(values.get((row, column)) for column in (1, 2, 3)) in _SUMMARY_HEADINGS:
            top = next((at for at in range(1, row) if values.get((at, 1)) in ("Project", "Projeto")), 0)
            if top and "_xlnm.Print_Titles" in package.defined_names(sheet):
                places = {name_of(name): (at, 2) for at, name in enumerate(_TITLE_COLUMNS, top)}
                return places | {summary.HEADING: (row, 1)}
    return {}


def _of_cases(package: Package, sheet: str) -> dict[str, Position]:
    keys = {text: key for key, texts in _CASE_HEADINGS.items() for text in texts}
    keys |= {re.sub(r"[_\s]", "", arg.symbol + arg.unit): name for name, arg in force_args().items()}
    found: dict[int, dict[str, Position]] = {}
    for (row, column), value in cells_in(package, sheet).values.items():
        if row < _HIGHEST_HEADING and (key := keys.get(re.sub(r"\s", "", str(value)))):
            found.setdefault(row, {}).setdefault(case_names.COLUMN + key, (row, column))
    return max(found.values(), key=len, default={})


def damage(package: Package, sheet: str) -> Damage | None:
    """What shows without a seal: a step, a result or a check with no formula, or a check that is gone."""
    cells, names = cells_in(package, sheet), package.defined_names(sheet)
    inputs, wanted = set[Position](), set[Position]()
    for name in names:
        if name.startswith((grid.INPUT, grid.OUTPUT, grid.VERDICT)):
            (inputs if name.startswith(grid.INPUT) else wanted).update(
                map(position_of, package.cells_of(sheet, name))
            )
    verdict = _row_of(package, sheet, grid.VERDICT)
    ours = _read_by(cells.formulas, wanted, inputs)
    for position in sorted(ours):
        if "#REF!" in cells.formulas.get(position, "") and position[0] >= verdict:
            return Damage(address_of(position), "reads a cell that was deleted")
    counted = _checks(package, sheet)
    rows = {row for row in counted if any((row, column) in cells.formulas for column in _CHECK_COLUMNS)}
    ours |= {(row, column) for row in rows for column in _CHECK_COLUMNS}
    for position in sorted(ours - cells.formulas.keys() - inputs):
        # The record of the sketch and the texts of the conditions are constants.
        if position[1] != _AS_DRAWN and (position[1] > 1 or position in wanted):
            return lost(address_of(position), cells.values.get(position))
    present = {cells.values.get((row, 1)) for row in rows}
    kind, rules = (first_named(package, sheet, grid.INPUT + each) for each in ("type", "rules"))
    for english, portuguese in _fixed_checks().get(str(kind), {}).items() if rules != "resende2009" else ():
        if not present & {english, portuguese}:
            return Damage(
                address(1, counted[0] if counted else 1), f"starts checks that lack the row {english!r}"
            )
    return None


def _read_by(formulas: dict[Position, str], results: set[Position], inputs: set[Position]) -> set[Position]:
    """The results and all the cells that they rest on, short of the inputs."""
    found, pending = set(results), list(results)
    while pending:
        for token in tokens(formulas.get(pending.pop(), "")):
            if token.kind == "range" and not token.qualifier:
                area = area_of(token.text)
                # A list has no gaps. The ranges over the whole calculation have many.
                is_list = area.size == 1 or (area.width == 1 and 1 < area.left <= _LAST_PRINTED)
                new = set(area.positions() if is_list else area.among(formulas) if area.width == 1 else ())
                pending += new - found - inputs
                found |= new
    return found


def _checks(package: Package, sheet: str) -> range:
    """The rows over which the utilisation is the greatest."""
    for cell in package.cells_of(sheet, grid.OUTPUT + "utilisation"):
        for token in tokens(package.formula(sheet, cell) or ""):
            if token.kind == "range" and (area := area_of(token.text)).left == _COUNTED:
                return range(area.top, area.bottom + 1)
    return range(0)


@cache
def _fixed_checks() -> dict[str, dict[str, str]]:
    return tomllib.loads((files(__package__) / "format1_checks.toml").read_text(encoding="utf-8"))
