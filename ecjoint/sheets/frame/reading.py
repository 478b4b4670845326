"""Reading a frame back from its workbook, as the mapping that a frame file would give."""

from itertools import count, takewhile, zip_longest
from pathlib import Path
from typing import Any

from ecjoint.errors import FileError, InputError
from ecjoint.frames import keys
from ecjoint.frames.joints import FROM_THE_FRAME
from ecjoint.frames.model import POSITIONS
from ecjoint.frames.sites import ROOF
from ecjoint.hosts.exposed import cell_functions
from ecjoint.joints import joint_type
from ecjoint.sheets.frame import names
from ecjoint.sheets.frame.contents import POINT_COLUMNS
from ecjoint.sheets.frame.inputs import BY_CASES, BY_LOADS
from ecjoint.sheets.grid import INPUT
from ecjoint.sheets.layout import layout
from ecjoint.sheets.reading import calc_sheets, first_named, formula_inputs, language_of, named
from ecjoint.sheets.title_block import title_blocks
from ecjoint.xlsx import CellError, Package

JOINT = " joint"
_NOT_IN_FORMAT_1 = (
    *(keys.SINGLE.keys() - {"steel", "annex", "bases", "Kb", "joint_element"}),
    *(*keys.SWITCHES, "imposed_limit", *(f"point_{name}" for name in POINT_COLUMNS)),
)


def read_workbook(path: Path, with_details: bool = True) -> dict[str, Any]:
    package = Package.open(path)
    calc_sheets(package, str(path))
    home = names.home_sheet(package, str(path))
    if home is None:
        raise FileError(f"{path}: is not a frame workbook; make one with ecjoint new frame")
    if formula_inputs(package):
        package.recalculate(cell_functions())
    return read_inputs(package, home) | ({"detail": read_details(package)} if with_details else {})


def language_and_title(path: Path) -> tuple[str, dict[str, str]]:
    package = Package.open(path)
    return language_of(package), title_blocks(package).get("", {})


def _values(package: Package, sheet: str, name: str) -> list[Any]:
    """Without the blanks at the end. One in the middle is refused by whatever reads the list."""
    if name in _NOT_IN_FORMAT_1 and INPUT + name not in package.defined_names(sheet):
        return []
    values = named(package, sheet, INPUT + name)
    if not values:
        raise InputError(name, "has lost its cell: its row was deleted from the sheet")
    for value in values:
        if isinstance(value, CellError):
            raise InputError(name, f"holds the error {value}")
    while values and (values[-1] is None or not str(values[-1]).strip()):
        values.pop()
    return values


def read_inputs(package: Package, sheet: str) -> dict[str, Any]:
    def singles(*wanted: str, stem: str = "") -> dict[str, Any]:
        return {name: found[0] for name in wanted if (found := _values(package, sheet, stem + name))}

    def lists(*wanted: str, stem: str = "") -> dict[str, Any]:
        return {name: found for name in wanted if (found := _values(package, sheet, stem + name))}

    def word(name: str, *options: str) -> str:
        found = str(singles(name).get(name, "")).strip().lower()
        if found not in options:
            raise InputError(name, f"must be {' or '.join(options)}, not {found!r}")
        return found

    data = singles(*keys.SINGLE, *keys.FAMILIES) | lists("bays", "storeys", "braced_bays")
    data |= {name: word(name, "yes", "no") == "yes" for name in singles(*keys.SWITCHES)}
    columns = lists(*POINT_COLUMNS, stem="point_")
    rows = (zip(columns, row, strict=True) for row in zip_longest(*columns.values()))
    points = ({name: each for name, each in row if each is not None and str(each).strip()} for row in rows)
    data["point"] = [each for each in points if each]
    data["joints"] = singles(*POSITIONS, stem="joints_")
    if word("loading", BY_LOADS, BY_CASES) == BY_LOADS:
        return data | {"loads": singles(*keys.LOADS) | {"pattern": word("pattern", "yes", "no") == "yes"}}
    known = package.defined_names(sheet)
    stems = takewhile(lambda stem: f"{INPUT}{stem}q" in known, (f"case_{number}_" for number in count(1)))
    cases = [case for stem in stems if (case := singles("name", stem=stem) | lists("q", "H", stem=stem))]
    if not cases:
        raise InputError("loading", "is cases, but no case is filled in")
    return data | {"case": cases}


def part_of(package: Package, sheet: str) -> str:
    return str(first_named(package, sheet, names.PART))


def part_key(package: Package, sheet: str) -> str:
    """A role, or a joint's id and the word joint, since a brace and its end have one name."""
    return part_of(package, sheet) + JOINT * (INPUT + "type" in package.defined_names(sheet))


def read_details(package: Package) -> dict[str, dict[str, Any]]:
    """From each site's first calc sheet, which the others follow; the column's end is on the roof's."""
    details: dict[str, dict[str, Any]] = {}
    said = layout("common", language_of(package)).choice
    for sheet in names.sheets_with(package, names.PART):
        known, position = package.defined_names(sheet), part_of(package, sheet).partition("-")[0]
        if INPUT + "type" not in known:
            continue
        if position in details:
            if part_of(package, sheet).endswith(ROOF) and (end := _values(package, sheet, "column_end")):
                details[position]["column_end"] = end[0]
            continue
        kind = joint_type(str(named(package, sheet, INPUT + "type")[0]))
        details[position] = {"type": kind.name}
        for name, field in kind.fields.items():
            if (
                INPUT + name in known
                and name not in FROM_THE_FRAME
                and (values := _values(package, sheet, name))
            ):
                options = {said(each): each for each in field.arg.options or ()}
                value = values if field.arg.many else options.get(str(values[0]).casefold(), values[0])
                if value != field.default:
                    details[position][name] = value
    return details
