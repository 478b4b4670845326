"""Reading the joints back from a workbook of calc sheets, by the names of their cells."""

from collections import Counter
from dataclasses import replace
from typing import Any, NamedTuple

from ecjoint.errors import FileError, InputError
from ecjoint.joints import joint_type
from ecjoint.joints.fields import Field
from ecjoint.joints.joint import Joint
from ecjoint.joints.result import JointResult
from ecjoint.sheets import FORMAT, LANGUAGES, grid
from ecjoint.sheets.frame.names import HOME
from ecjoint.sheets.layout import layout
from ecjoint.xlsx import CellError, Package
from ecjoint.xlsx.worksheet import Worksheet

_LANGUAGES = (grid.LANGUAGE, HOME)


class SheetJoint(NamedTuple):
    """`joint` is a refusal if the sheet's inputs make no joint."""

    sheet: str
    joint: Joint | JointResult


def calc_sheets(package: Package, label: str = "workbook") -> list[str]:
    """The names of our sheets: none, if this is some other workbook."""
    version = package.defined_names(None).get("ecjoint_format", "1")
    if not version.isdigit() or int(version) > FORMAT:
        raise FileError(
            f"{label}: was made by a later ecjoint (format {version}); upgrade ecjoint to open it"
        )
    return [sheet for sheet in package.sheet_names if grid.INPUT + "type" in package.defined_names(sheet)]


def named(package: Package, sheet: str, name: str) -> list[Any]:
    return [package.value(sheet, address) for address in package.cells_of(sheet, name)]


def first_named(package: Package, sheet: str, name: str, default: Any = "") -> Any:
    """The value of a name's first cell, or `default` if it has no cell."""
    return next(iter(named(package, sheet, name)), default)


def cells_in(package: Package, sheet: str) -> Worksheet:
    """All of a sheet's values and formulas, by row and column."""
    return package._sheet(sheet)


def shown(package: Package, sheet: str) -> dict[str, Any]:
    """A sheet's single results, by JSON key."""
    names = (name for name in package.defined_names(sheet) if name.startswith(grid.OUTPUT))
    values = {name.removeprefix(grid.OUTPUT): named(package, sheet, name) for name in names}
    return {key: cells[0] for key, cells in values.items() if len(cells) == 1}


def language_of(package: Package) -> str:
    found = (
        each for sheet in package.sheet_names for name in _LANGUAGES for each in named(package, sheet, name)
    )
    return next((each for each in found if each in LANGUAGES), "en")


def own_id(package: Package, sheet: str) -> str:
    return _text(package, sheet, grid.INPUT + "id") or sheet


def ids_of_sheets(package: Package, label: str = "workbook") -> dict[str, str]:
    ids = {sheet: own_id(package, sheet) for sheet in calc_sheets(package, label)}
    uses = Counter(ids.values())
    # A copied sheet has its original's id until the user changes it.
    return {sheet: sheet if uses[id] > 1 else id for sheet, id in ids.items()}


def formula_inputs(package: Package) -> dict[tuple[str, str], str]:
    """The name of each input that is a formula, by its sheet and cell."""
    return {
        (sheet, address): name.removeprefix(grid.INPUT)
        for sheet in package.sheet_names
        for name in package.defined_names(sheet)
        if name.startswith(grid.INPUT)
        for address in package.cells_of(sheet, name)
        if package.formula(sheet, address)
    }


def read_joints(package: Package, label: str = "workbook") -> list[SheetJoint]:
    """Every calc sheet's joint, as stored, then those that the summary lists as having no sheet."""
    joints = []
    for sheet, id in ids_of_sheets(package, label).items():
        kind = _text(package, sheet, grid.INPUT + "type")
        try:
            joints.append(SheetJoint(sheet, _joint(package, sheet, id, kind)))
        except InputError as error:
            joints.append(SheetJoint(sheet, JointResult.refused(id, kind, error)))
    ids, reasons = grid.REFUSED
    for sheet in package.sheet_names:
        for id, cell in zip(named(package, sheet, ids), package.cells_of(sheet, reasons), strict=False):
            if (reason := package.value(sheet, cell)) and not package.formula(sheet, cell):
                joints.append(SheetJoint("", JointResult.refused(str(id or ""), "", str(reason))))
    return joints


def _text(package: Package, sheet: str, name: str) -> str:
    value = first_named(package, sheet, name)
    return f"{value:.15g}" if isinstance(value, float) else str(value or "")


def _joint(package: Package, sheet: str, id: str, type_name: str) -> Joint:
    kind, names = joint_type(type_name), package.defined_names(sheet)
    values = {
        name: _input(name, field, named(package, sheet, grid.INPUT + name))
        for name, field in kind.fields.items()
        if grid.INPUT + name in names
    }
    remarks = zip(*(named(package, sheet, name) for name in grid.REMARKS), strict=False)
    return replace(kind.joint(id, values), remarks={str(name): str(text) for name, text in remarks if text})


def _input(name: str, field: Field, values: list[Any]) -> Any:
    """As strict as the sheet's own formulas: there a blank takes no default, and text is no number."""
    if not values:
        raise InputError(name, "has lost its cell: its row was deleted from the sheet")
    for value in values:
        if isinstance(value, CellError):
            raise InputError(name, f"holds the error {value}")
        if value in (None, ""):
            if field.is_required or field.default is not None:
                raise InputError(name, "is blank")
        elif isinstance(value, str) and not field.arg.is_text:
            raise InputError(name, f"must be a number, not the text {value!r}")
    if field.arg.options and values[0] not in field.arg.options:
        typed = str(values[0]).casefold()
        said = (layout("common", lang).choice for lang in LANGUAGES)
        return next((each for say in said for each in field.arg.options if say(each) == typed), values[0])
    return values if field.arg.many else values[0]
