"""Finding a frame's sheets whose calculation was overtyped, cleared or cut."""

import math
from typing import Any

from ecjoint.errors import InputError
from ecjoint.frames.result import FrameResult
from ecjoint.sheets import integrity
from ecjoint.sheets.frame import names
from ecjoint.sheets.frame.reading import part_of
from ecjoint.sheets.grid import MARK
from ecjoint.sheets.integrity import Damage
from ecjoint.sheets.opened import damage_of
from ecjoint.sheets.page import address
from ecjoint.sheets.reading import calc_sheets, cells_in, first_named
from ecjoint.xlsx import Package


def damaged_joints(package: Package) -> dict[str, Damage]:
    sheets = (sheet for sheet in calc_sheets(package) if names.PART in package.defined_names(sheet))
    return {sheet: damage for sheet in sheets if (damage := damage_of(package, sheet))}


def damaged_members(package: Package, result: FrameResult) -> dict[str, Damage]:
    """A formula that is gone; or else, where a sheet has the result's own forces, another utilisation."""
    sheets = names.sheets_with(package, names.RATIO)
    found = {sheet: _lost_formula(package, sheet) or _difference(package, sheet, result) for sheet in sheets}
    return {sheet: damage for sheet, damage in found.items() if damage}


def refusal(sheet: str, damage: Damage) -> InputError:
    return InputError(
        f"{sheet}!{damage.address}",
        f"{damage.cause}, so the workbook has no verdict. Undo that, or lay it out again with ecjoint frame "
        "BOOK --out NEW.xlsx",
    )


def _lost_formula(package: Package, sheet: str) -> Damage | None:
    cells = cells_in(package, sheet)
    marks = {at[0]: int(each) for at, each in cells.values.items() if at[1] == MARK and type(each) is float}
    for row, mark in sorted(marks.items()):
        for column in range(1, MARK):
            if mark > 0 and mark >> (column - 1) & 1 and (row, column) not in cells.formulas:
                return integrity.lost(address(column, row), cells.values.get((row, column)))
    return None


def _difference(package: Package, sheet: str, result: FrameResult) -> Damage | None:
    def holds(name: str, value: Any) -> bool:
        own = first_named(package, sheet, name, None)
        if isinstance(own, float) and isinstance(value, float):
            return math.isclose(own, value, rel_tol=1e-6)
        return bool(own == value)

    checks = result.analysis.role_checks.get(part_of(package, sheet))
    if checks is None or not all(holds(names.VALUE + name, each) for name, each in checks.inputs.items()):
        return None
    if holds(names.RATIO, checks.worst.utilisation) or holds(names.RATIO, "–"):
        return None
    cause = f"does not come to {checks.worst.utilisation:.4g}, as its forces do: a formula was changed or cut"
    return Damage(next(iter(package.cells_of(sheet, names.RATIO)), "A1"), cause)
