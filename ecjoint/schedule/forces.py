"""Reading a force table: one load case of one joint a row."""

from collections.abc import Sequence
from functools import cache
from itertools import groupby

import numpy as np

from ecjoint.errors import FileError, InputError
from ecjoint.joints import TYPE_NAMES, joint_type
from ecjoint.joints.joint import FORCES
from ecjoint.schedule import units
from ecjoint.schedule.cells import ROUNDING, is_blank, name_of, number_of, plain_numbers, text_of
from ecjoint.schedule.columns import (
    CASE_NAMES,
    HEADER_WITHIN,
    ID_NAMES,
    all_types,
    args_of,
    heading_of,
    key_of,
    matching,
)
from ecjoint.schedule.exports import PROGRAMS, recognised, unread_export
from ecjoint.schedule.exports.joint_cases import joint_cases
from ecjoint.schedule.exports.staad import LISTING
from ecjoint.schedule.grid import Grid, listed
from ecjoint.schedule.load_cases import LoadCases as LoadCases
from ecjoint.schedule.load_cases import chosen_by
from ecjoint.schedule.own_columns import holds_number, require_own, unread_warning, worded_forces
from ecjoint.schedule.reading import Row, is_schedule
from ecjoint.schedule.sources import Source, grids_of
from ecjoint.schedule.table import Table, tables_of
from ecjoint.schedule.vocabulary import CONVENTION, force_advice

_UNKNOWN_ORIGIN = (
    f". It is no export of {PROGRAMS} either. Other programs' signs differ, so do not only rename the "
    f"columns: ecjoint needs {CONVENTION}"
)


def warnings_of(row: Row, given: LoadCases | None) -> list[str]:
    """What the reading of a joint's row and of its cases leaves in doubt."""
    unread = [*row.unread]
    if given:
        unread += [name for name in given.unknown if any(map(holds_number, given.remarks[name]))]
    known = [*row.doubts, *(given.warnings if given else [])]
    if row.error or not unread or row.type not in TYPE_NAMES:
        return known
    stated = {
        *row.values,
        *(name for name, each in (given.forces if given else {}).items() if not np.isnan(each).all()),
    }
    lacking = [
        name for name in joint_type(row.type).loads if name not in stated and not name.endswith("_ser")
    ]
    return known + unread_warning(list(dict.fromkeys(unread)), lacking)


@cache
def force_units() -> dict[str, str]:
    """Every type's loads."""
    return {name: args_of(kind)[name].unit for kind in all_types() for name in (*FORCES, *kind.loads)}


def read_forces(
    source: Source, notes: list[str] | None = None, rows: Sequence[Row] = (), patterns: Sequence[str] = ()
) -> dict[str, LoadCases]:
    """The load cases by joint id. Rows with no id are under "". A fault in a row is in its `errors`.

    An analysis program's export is read for the joints of `rows`. `patterns` choose among the cases.
    """
    notes = [] if notes is None else notes
    patterns = [patterns] if isinstance(patterns, str) else patterns
    grids = grids_of(source, "forces", LISTING)
    label = grids[0].file_label
    if not any(map(has_our_header, grids)) and (export := recognised(grids)):
        return joint_cases(export, label, rows, patterns, notes)
    tables = tables_of(grids, _is_force_table, "the columns id, case and forces", notes, _UNKNOWN_ORIGIN)
    ids, parts = zip(*(_read(table, notes) for table in tables), strict=True)
    whole, indexes, start = _joined(parts), dict[str, list[int]](), 0
    for id, run in groupby(id for each in ids for id in each):
        indexes.setdefault(id, []).extend(range(start, start := start + len(list(run))))
    if patterns:
        # A row with no name for its case stays, to be refused.
        used = {"", *chosen_by(patterns, dict.fromkeys(filter(None, whole.names)), label)}
        indexes = {id: [at for at in each if whole.names[at] in used] for id, each in indexes.items()}
    found = {id: _selected(whole, each) for id, each in indexes.items() if each}
    beside = unread_export([grid for grid in grids if not has_our_header(grid)]) if len(grids) > 1 else []
    for cases in found.values():
        cases.warnings += [*worded_forces(cases.remarks), *beside]
    return found


def has_our_header(grid: Grid) -> bool:
    """A workbook may hold an export beside the force table that its user made from it."""
    for row in grid.rows[:HEADER_WITHIN]:
        keys = {key_of(heading_of(cell).name) for cell in row if isinstance(cell, str)}
        if keys.intersection(ID_NAMES) and keys.intersection(map(key_of, FORCES)) and "type" not in keys:
            return True
    return False


def _is_force_table(table: Table) -> bool:
    has_forces = any(matching(each.name, force_units()) for each in table.headings)
    if table.find(*CASE_NAMES) is not None:
        # Forces under other names are then refused, where they would be passed over with their sheet.
        has_forces |= any(
            each.text[:1] != "#" and force_advice(each.name, each.unit) for each in table.headings
        )
    return has_forces and table.find(*ID_NAMES) is not None and not is_schedule(table)


def _read(table: Table, notes: list[str]) -> tuple[list[str], LoadCases]:
    id_column, case_column = (
        table.required("a force table", *ID_NAMES, hint=_UNKNOWN_ORIGIN),
        table.find(*CASE_NAMES),
    )
    others = [at for at in range(len(table.headings)) if at not in (id_column, case_column)]
    columns = _force_columns(table, others)
    own = [at for at in others if at not in columns.values()]
    unknown = require_own(table, own, [*force_units(), *["case"] * (case_column is None)])
    if not columns:
        raise FileError(f"{table.grid.label}: needs a column of forces, such as {FORCES[1]}{_UNKNOWN_ORIGIN}")

    cases = LoadCases([], {}, [(table.grid.label, number) for number in table.numbers])
    for index in table.lengths:
        try:
            table.require_aligned(index, columns.values())
        except InputError as error:
            cases.refuse(index, error)
    ids = _names(table, id_column, "id", cases)
    if case_column is None:
        cases.names = [f"row {number}" for number in table.numbers]
    else:
        cases.names = _names(table, case_column, "case", cases)
    _read_forces(table, columns, cases)
    for at in own:
        texts = [text_of(row[at]) for row in table.rows]
        if any(texts):
            cases.remarks[table.own_name(at)] = texts
        for index, refusal in table.headless_numbers(at, id_column).items():
            cases.refuse(index, refusal)
    cases.unknown = tuple(name for at in unknown if (name := table.own_name(at)) in cases.remarks)
    if cases.remarks:
        notes.append(
            f"{table.grid.label}: columns carried through, not checked: {listed([*cases.remarks], 30)}."
        )
    return ids, cases


def _force_columns(table: Table, others: Sequence[int]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for at in others:
        heading = table.headings[at]
        if not heading.is_known or heading.text.startswith("#") or key_of(heading.name) in ("type", "group"):
            continue
        found = matching(heading.name, force_units())
        if not found:
            cause = "is not a force, and only forces may differ between cases"
            raise table.refusal(at, f"{cause}. If it is your own, name it '#{heading.text}'")
        if len(found) > 1:
            raise table.refusal(at, f"may be {' or '.join(found)}; write it exactly so")
        name, wanted = found[0], force_units()[found[0]]
        if name in columns:
            raise table.refusal(at, f"{name} appears twice")
        if heading.unit and units.factor(heading.unit, wanted) is None:
            raise table.refusal(at, f"{heading.unit!r} does not convert to {wanted}")
        columns[name] = at
    return columns


def _names(table: Table, column: int, noun: str, cases: LoadCases) -> list[str]:
    names: list[str] = []
    known: dict[object, str] = {}
    for row in table.rows:
        cell = row[column]
        if type(cell) is not str or cell not in known:
            try:
                if is_blank(cell):
                    raise InputError(noun, "is missing")
                name = name_of(cell, noun)
            except InputError as error:
                cases.refuse(len(names), error)
                names.append("")
                continue
            cell = cell if type(cell) is str else None
            known[cell] = name
        names.append(known[cell])
    return names


def _read_forces(table: Table, columns: dict[str, int], cases: LoadCases) -> None:
    decimals = table.decimals(columns.values())
    for name, at in columns.items():
        cells, unit, wanted = [row[at] for row in table.rows], table.headings[at].unit, force_units()[name]
        numbers = plain_numbers(cells, decimals) if units.factor(unit or wanted, wanted) == 1 else None
        if numbers is None:
            numbers = [np.nan] * len(cells)
            for index, cell in enumerate(cells):
                try:
                    if not is_blank(cell):
                        numbers[index] = number_of(cell, name, wanted, unit, decimals)
                except InputError as error:
                    cases.refuse(index, error)
        cases.forces[name] = np.where(np.abs(numbers) < ROUNDING, 0.0, numbers)
    for index in np.flatnonzero(np.isnan(list(cases.forces.values())).all(axis=0)).tolist():
        cases.refuse(
            index, InputError(", ".join(columns), "the row gives no force; write 0 if there is none")
        )


def _joined(parts: Sequence[LoadCases]) -> LoadCases:
    if len(parts) == 1:
        return parts[0]
    whole = LoadCases([], {}, [])
    for part in parts:
        whole.errors |= {len(whole.names) + index: error for index, error in part.errors.items()}
        whole.names += part.names
        whole.unknown += part.unknown
        whole.rows += part.rows
    for name in dict.fromkeys(name for part in parts for name in part.forces):
        columns = [part.forces.get(name, np.full(len(part.names), np.nan)) for part in parts]
        whole.forces[name] = np.concatenate(columns)
    for name in dict.fromkeys(name for part in parts for name in part.remarks):
        whole.remarks[name] = [
            text for part in parts for text in part.remarks.get(name, [""] * len(part.names))
        ]
    return whole


def _selected(whole: LoadCases, indexes: list[int]) -> LoadCases:
    places = np.array(indexes)
    cases = LoadCases(
        [whole.names[at] for at in indexes],
        {name: values[places] for name, values in whole.forces.items()},
        [whole.rows[at] for at in indexes],
        {index: whole.errors[at] for index, at in enumerate(indexes) if at in whole.errors},
        {name: [texts[at] for at in indexes] for name, texts in whole.remarks.items()},
        whole.unknown,
    )
    first: dict[str, int] = {}
    for index, name in enumerate(cases.names):
        if first.setdefault(name, index) != index:
            cause = f"duplicate; this joint has a case {name!r} in row {cases.rows[first[name]][1]} too"
            cases.refuse(index, InputError("case", cause))
    return cases
