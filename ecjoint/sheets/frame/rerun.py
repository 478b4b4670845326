"""Running a workbook's analysis again. Only values and our own pictures change, unless it is outdated."""

from typing import Any

from ecjoint.errors import InputError, nearest
from ecjoint.frames import frame as check
from ecjoint.frames.joints import detailed
from ecjoint.frames.result import FrameResult
from ecjoint.hosts.exposed import cell_functions
from ecjoint.sheets import FORMAT, edition
from ecjoint.sheets.frame import contents, names
from ecjoint.sheets.frame.damage import damaged_joints, damaged_members, refusal
from ecjoint.sheets.frame.diagrams import pictures
from ecjoint.sheets.frame.reading import JOINT, part_key, part_of, read_details, read_inputs
from ecjoint.sheets.frame.renewal import renew_frame
from ecjoint.sheets.grid import INPUT, PROBLEM
from ecjoint.sheets.layout import Layout, layout
from ecjoint.sheets.reading import calc_sheets, first_named, named
from ecjoint.sheets.verdict import withhold
from ecjoint.xlsx import Package

Edits = list[tuple[str, str, Any]]


def set_input(package: Package, home: str, name: str, text: str) -> None:
    """`--set frame.beam=IPE400`. A list has spaces between its numbers."""
    cells, field = package.cells_of(home, INPUT + name), f"{names.ID}.{name}"
    if not cells:
        known = [each.removeprefix(INPUT) for each in package.defined_names(home) if each.startswith(INPUT)]
        hint = "".join(f"; did you mean {match}?" for match in nearest(name, known, 1))
        raise InputError(field, f"is not an input of the frame{hint}")
    words = text.split() if len(cells) > 1 else [text]
    if len(words) > len(cells):
        raise InputError(field, f"has room for {len(cells)} values on this sheet, not {len(words)}")
    for index, cell in enumerate(cells):
        package.set_value(home, cell, _typed(words[index]) if index < len(words) else None)


def _typed(word: str) -> float | str | None:
    try:
        return float(word)
    except ValueError:
        return word or None


def rerun(package: Package, home: str, lang: str) -> list[str] | None:
    """If the inputs make no frame, this raises an InputError and the results stay marked as stale.

    Sheets of an earlier release, or that no longer fit the frame, are laid out again. It then gives what
    was not kept as it was.
    """
    package.recalculate(cell_functions())
    result = check(read_inputs(package, home) | {"detail": read_details(package)})
    damaged = damaged_members(package, result)
    for sheet in names.sheets_with(package, names.RATIO):
        withhold(package, sheet, " ".join(damaged.get(sheet, ())))
    if damaged:
        raise refusal(*next(iter(damaged.items())))
    words = layout("frame", lang)
    tables = contents.tables(result, words)
    if _is_outdated(package, home, result, tables):
        return renew_frame(package, result, lang)
    # Nothing is written until all is known to fit, and the record last.
    edits = [*_tables(package, tables), *_parts(package, result, words), *_record(package)]
    for sheet, cell, value in edits:
        if package.value(sheet, cell) != value:
            package.set_value(sheet, cell, value)
    for marker, png in pictures(result.analysis, words.say).items():
        for sheet in package.sheet_names:
            package.replace_picture(sheet, marker, png)
    return None


def _is_outdated(package: Package, home: str, result: FrameResult, tables: dict[str, contents.Rows]) -> bool:
    """A damaged sheet is left for the user to see."""
    sheets = [sheet for sheet in calc_sheets(package) if names.PART in package.defined_names(sheet)]
    if damaged_joints(package):
        return False
    joints = {joint.id: joint for joint, _ in result.joints}
    problem = [package.formula(home, cell) or "" for cell in package.cells_of(home, PROBLEM)]
    return (
        package.defined_names(None).get("ecjoint_format") != str(FORMAT)
        or any(text.startswith('="') for text in problem)  # as `withhold` left it
        or not _has_sheets_for(package, result)
        or any(len(_cells(package, f"{names.VALUE}{table}_0")) < len(rows) for table, rows in tables.items())
        or any(
            not edition.is_current(edition.recorded(package, sheet), joint)
            for sheet in sheets
            if (joint := joints.pop(part_of(package, sheet), None))
        )
    )


def _has_sheets_for(package: Package, result: FrameResult) -> bool:
    """The sheet of a member that has gone, or of a moment that no longer reverses, can stay idle."""
    sheets = {part_key(package, sheet): sheet for sheet in names.sheets_with(package, names.PART)}

    def holds(part: str, name: str) -> Any:
        return first_named(package, sheets[part], name, None)

    def stored(part: str) -> set[str]:
        known = package.defined_names(sheets[part])
        return {name.removeprefix(names.VALUE) for name in known if name.startswith(names.VALUE)}

    sites = {part.removesuffix(JOINT).removesuffix("-reversed") for part in sheets if part.endswith(JOINT)}
    ends = {joint.id + JOINT: joint.inputs.get("column_end") for joint, _ in result.joints}
    kinds = {role: contents.member_values(result, role, str)["kind"] for role in result.frame.roles}
    return (
        sites <= {site.id for site in detailed(result.frame)}
        and sheets.keys() >= {*ends, *kinds}
        and all(
            (holds(part, INPUT + "column_end") in (None, "")) == (end is None) for part, end in ends.items()
        )
        and all(
            stored(joint.id + JOINT) == contents.joint_values(result, joint.id, str).keys()
            for joint, _ in result.joints
        )
        and all(holds(role, names.VALUE + "kind") == kind for role, kind in kinds.items())
    )


def _cells(package: Package, name: str) -> list[tuple[str, str]]:
    return [
        (sheet, cell)
        for sheet in names.sheets_with(package, name)[:1]
        for cell in package.cells_of(sheet, name)
    ]


def _damaged(what: str) -> InputError:
    return InputError(
        "the workbook", f"has no room for its {what}: make a new one with ecjoint frame BOOK --out NEW"
    )


def _tables(package: Package, tables: dict[str, contents.Rows]) -> Edits:
    edits: Edits = []
    for table, rows in tables.items():
        for number, values in enumerate(zip(*rows, strict=True)):
            cells = _cells(package, f"{names.VALUE}{table}_{number}")
            if len(cells) < len(values):
                raise _damaged(table)
            padded = [None if value == "" else value for value in values] + [None] * (
                len(cells) - len(values)
            )
            edits += [(*place, value) for place, value in zip(cells, padded, strict=True)]
    return edits


def _parts(package: Package, result: FrameResult, words: Layout) -> Edits:
    edits: Edits = []
    for sheet in names.sheets_with(package, names.PART):
        part, kind = part_of(package, sheet), named(package, sheet, names.VALUE + "kind")
        if INPUT + "type" in package.defined_names(sheet):
            values = contents.joint_values(result, part, words.say)
        elif part in result.frame.roles and kind == [contents.member_values(result, part, str)["kind"]]:
            values = contents.member_values(result, part, words.say)
        else:
            values = {"absent": 1}
        for name, value in values.items():
            cells = package.cells_of(sheet, names.VALUE + name)
            if not cells and names.VALUE + name in package.defined_names(sheet):
                raise _damaged(f"{name} on the sheet {sheet}")
            edits += [(sheet, cell, value) for cell in cells]
    return edits


def _record(package: Package) -> Edits:
    sheets = names.sheets_with(package, names.NOW)
    if not sheets:
        raise _damaged("record of the inputs")
    now = [None if value == "" else value for value in named(package, sheets[0], names.NOW)]
    edits: Edits = [
        (sheets[0], *each) for each in zip(package.cells_of(sheets[0], names.THEN), now, strict=False)
    ]
    if now != named(package, sheets[0], names.THEN):
        for sheet in names.sheets_with(package, names.SUPERSEDED):
            edits += [(sheet, cell, 1) for cell in package.cells_of(sheet, names.SUPERSEDED)]
    return edits
