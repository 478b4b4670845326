"""Reading a schedule with its load cases, which a job's workbook has on a sheet of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ecjoint.errors import InputError
from ecjoint.schedule.cells import is_blank, text_of
from ecjoint.schedule.columns import HEADER_WITHIN
from ecjoint.schedule.exports import unread_export
from ecjoint.schedule.forces import LoadCases, has_our_header, read_forces
from ecjoint.schedule.grid import Grid, listed
from ecjoint.schedule.job_book.words import LIVE_COLUMNS, is_helper_sheet
from ecjoint.schedule.reading import Row, read_schedule
from ecjoint.schedule.sources import Source, grids_of

_EXPECTED = "are read as one table."
_GONE = (
    "The workbook's sheet of load cases is gone, so only the forces on this row are checked. Restore it, or "
    "give --forces."
)


class JobSheets(NamedTuple):
    joints: list[Grid]
    """Without their live columns. Any sheet of the user's own is among them."""
    cases: list[Grid]


class Job(NamedTuple):
    rows: list[Row]
    cases: dict[str, LoadCases] | None
    sheets: JobSheets | None = None
    """If it comes from a job's workbook."""


def job_sheets(grids: Sequence[Grid]) -> JobSheets | None:
    """None unless these are the sheets of a job's workbook. The live verdicts count a hidden sheet too."""
    live = [_live_columns(grid) for grid in grids]
    if not any(live):
        return None
    found = JobSheets([], [])
    for grid, columns in zip(grids, live, strict=True):
        if columns:
            rows = [["" if at in columns else cell for at, cell in enumerate(row)] for row in grid.rows]
            found.joints.append(replace(grid, rows=[*rows], is_hidden=False))
        elif not is_helper_sheet(grid.name):
            is_cases = has_our_header(grid)
            (found.cases if is_cases else found.joints).append(grid)
            grid.is_hidden &= not is_cases
    return found


def _live_columns(grid: Grid) -> list[int]:
    header = next((row for row in grid.rows[:HEADER_WITHIN] if all(name in row for name in LIVE_COLUMNS)), ())
    return [at for at, cell in enumerate(header) if cell in LIVE_COLUMNS]


def read_job(schedule: Source, forces: Source | None, notes: list[str], patterns: Sequence[str] = ()) -> Job:
    """`forces` replace a workbook's own cases, for the joints that they name.

    `patterns` choose among the cases of `forces` or, if there are none, among the workbook's own.
    """
    grids = grids_of(schedule, "schedule")
    sheets = job_sheets(grids)
    rows = read_schedule(sheets.joints if sheets else grids, notes)
    given = None if forces is None else read_forces(forces, notes, rows, patterns)
    cases = sheets.cases if sheets else []
    filled = [grid for grid in cases if sum(not all(map(is_blank, row)) for row in grid.rows) > 1]
    if forces is None and patterns and not filled:
        raise InputError("--cases", "chooses among load cases, and there are none; give them with --forces")
    if forces is None and len(grids) > 1:
        _doubt_unread_cases(sheets.joints if sheets else grids, rows)
    if sheets is None:
        return Job(rows, given)
    for row in () if cases else rows:
        row.doubts += (_GONE,) * (row.id not in (given or {}))
    label = grids[0].file_label
    notes[:] = [note for note in notes if not (note.startswith(f"{label}:") and note.endswith(_EXPECTED))]
    if not filled:
        return Job(rows, given, sheets)
    own = read_forces(filled, notes, rows, patterns if forces is None else ())
    if forces is None and patterns:
        notes.append(f"{label}: --cases holds for this run only. Its live verdicts stay under all its cases.")
    if replaced := [id for id, cases in (given or {}).items() if id in own and not cases.equals(own[id])]:
        notes.append(
            f"{label}: --forces replaces the workbook's own cases of {listed(replaced)}. "
            "Its live verdicts stay under its own."
        )
    return Job(rows, own | (given or {}), sheets)


def _doubt_unread_cases(grids: Sequence[Grid], rows: Sequence[Row]) -> None:
    """Forces on any sheet but a job's load cases are read only when `--forces` names the workbook too."""
    exported = unread_export([grid for grid in grids if not has_our_header(grid)])
    for row in rows:
        row.doubts += tuple(exported)
    for grid in filter(has_our_header, grids):
        named = {text_of(cell) for row in grid.rows for cell in row}
        for row in rows:
            if row.id in named and not row.place.startswith(f"{grid.label}, "):
                row.doubts += (
                    f"Its forces on the sheet {grid.name!r} are not read. Give the file as --forces.",
                )
