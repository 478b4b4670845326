"""Checking every joint of a schedule, or of a workbook of calc sheets, under every load case."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ecjoint.calc.steps import PASS_LIMIT
from ecjoint.errors import InputError
from ecjoint.joints import joint_type
from ecjoint.joints.cases import CaseResults, check_cases, result_or_refusal
from ecjoint.joints.result import JointResult
from ecjoint.schedule.advising import OWN_FORCES, best_changes
from ecjoint.schedule.calc_books import compare, open_calc_sheets
from ecjoint.schedule.forces import LoadCases, read_forces
from ecjoint.schedule.job_book.reading import read_job
from ecjoint.schedule.loading import Loaded, loaded, paired
from ecjoint.schedule.outcomes import NO_CASE, REPLACED, Outcome, results_table
from ecjoint.schedule.reading import Row
from ecjoint.schedule.sources import Source
from ecjoint.schedule.table import located

if TYPE_CHECKING:
    from pandas import DataFrame

OWN_CASE = "schedule"
"""Names the forces that a schedule gives a joint itself."""

_CASES_AT_ONCE = 100_000
"""Keeps the arrays of a long job small, and its progress moving."""

Progress = Callable[[int, int], None]
"""Is told how many joints are done, and how many there are."""


def check(
    schedule: Source, forces: Source | None = None, *, every_case: bool = False, cases: Sequence[str] = ()
) -> DataFrame:
    """Check a schedule, and give a row a joint or, with `every_case`, a row a load case.

    Each table is a DataFrame or the path of a file. A bad joint has the status `error` and does not stop the
    others; a table that cannot be read at all raises FileError. `attrs["notes"]` tells how they were read.
    `cases` are patterns such as `ULS*`, which choose the load cases.
    """
    from pandas import DataFrame

    notes: list[str] = []
    header, rows = results_table(check_sources(schedule, forces, notes, patterns=cases), every_case)
    frame = DataFrame(rows, columns=header).astype({"utilisation": float})
    frame.attrs["notes"] = notes
    return frame


def check_sources(
    schedule: Source,
    forces: Source | None,
    notes: list[str],
    progress: Progress | None = None,
    patterns: Sequence[str] = (),
) -> list[Outcome]:
    book = open_calc_sheets(schedule) if isinstance(schedule, str | os.PathLike) else None
    if book is None:
        job = read_job(schedule, forces, notes, patterns)
        return check_rows(job.rows, job.cases, progress)
    if patterns and forces is None:
        cause = "cannot choose among the cases of a workbook of calc sheets, whose verdicts cover them all"
        raise InputError("--cases", f"{cause}; edit its sheet of load cases, or give --forces")
    cases = book.cases_with(None if forces is None else read_forces(forces, notes, book.rows(None), patterns))
    outcomes = check_rows(book.rows(cases), cases, progress)
    compare(book, outcomes, notes)
    return outcomes


def check_rows(
    rows: Sequence[Row],
    forces: dict[str, LoadCases] | None = None,
    progress: Progress | None = None,
    advise: bool = True,
) -> list[Outcome]:
    """An outcome for each row, then one for each id of `forces` that is no joint's."""
    cases, strays = paired(rows, forces or {})
    mean_cases = max(sum(len(each.names) for each in cases if each) // max(len(rows), 1), 50)
    step, outcomes = max(_CASES_AT_ONCE // mean_cases, 1), list[Outcome]()
    for start in range(0, len(rows), step):
        part = slice(start, start + step)
        outcomes += _check(rows[part], cases[part], forces is not None)
        if advise:
            _advise([each for each in outcomes[start:] if each.result.status == "fail"])
        if progress:
            progress(len(outcomes), len(rows))
    return outcomes + [_refused(row, str(row.error), (forces or {})[row.id]) for row in strays]


def _check(rows: Sequence[Row], cases: Sequence[LoadCases | None], has_forces: bool) -> list[Outcome]:
    outcomes, waiting = dict[int, Outcome](), dict[int, tuple[Loaded, LoadCases]]()
    for index, (row, given) in enumerate(zip(rows, cases, strict=True)):
        try:
            if row.error:
                outcomes[index] = _refused(row, row.error, given)
            elif given is None:
                outcomes[index] = _without_case(row) if has_forces else _alone(row)
            else:
                waiting[index] = loaded(row, joint_type(row.type), given), given
        except InputError as error:
            outcomes[index] = _refused(row, located(row.place, error), given)
    every = [each for each, _ in waiting.values()]
    found = check_cases([each.joint for each in every], [each.cases for each in every])
    for (index, (each, given)), results in zip(waiting.items(), found, strict=True):
        outcomes[index] = _governed(rows[index], each, given, results)
    return [outcomes[index] for index in range(len(rows))]


def _refused(row: Row, error: str, given: LoadCases | None = None) -> Outcome:
    return Outcome(row, JointResult.refused(row.id, row.type, error), given=given)


def _alone(row: Row) -> Outcome:
    joint = row.joint()
    return Outcome(row, joint.check(), joint)


def _without_case(row: Row) -> Outcome:
    if not any(row.values.get(name) for name in joint_type(row.type).loads):
        raise InputError("id", f"{row.id!r} has no case in the force table, and no forces of its own")
    outcome = _alone(row)
    outcome.case, outcome.is_own_case = OWN_CASE, True
    outcome.cautions.append(NO_CASE)
    return outcome


def _governed(row: Row, loads: Loaded, given: LoadCases, results: CaseResults) -> Outcome:
    # What refuses every case alike is a fault of the joint, not of its forces.
    is_of_joint = len(results.errors) == len(given.names) and len(set(results.errors.values())) == 1
    for index, error in results.errors.items():
        results.errors[index] = f"{row.place if is_of_joint else given.place(index)}, {error}"
    for index, error in given.errors.items():
        results.errors[index], results.utilisations[index], results.governing[index] = error, np.nan, None
    worst = results.worst
    if results.errors:
        outcome = _refused(row, results.errors[worst], given)
        outcome.cases = results
        return outcome
    joint = loads.cases.applied(loads.joint, worst)
    outcome = Outcome(row, joint.check(), joint, given.names[worst], given, results, cautions=loads.blanks)
    if not math.isclose(
        outcome.result.utilisation or 0.0, results.utilisations[worst], rel_tol=1e-6, abs_tol=1e-9
    ):
        raise AssertionError(f"{row.id}: the array and the float evaluations disagree")
    if loads.replaced:
        _weigh_own_forces(outcome, loads)
    if outcome.joint and (warnings := results.warnings(outcome.result, joint)) != outcome.result.warnings:
        outcome.result = replace(outcome.result, warnings=warnings)
    return outcome


def _weigh_own_forces(outcome: Outcome, loads: Loaded) -> None:
    """The table replaces the schedule's forces, but never hides that the joint fails under them."""
    own, names = result_or_refusal(loads.joint), ", ".join(loads.replaced)
    if own.utilisation is None:
        outcome.result = _refused(outcome.row, f"{outcome.row.place}, {own.error}").result
        outcome.joint, outcome.case, outcome.is_own_case = None, OWN_CASE, True
    elif own.status == "fail" and outcome.result.status == "pass":
        outcome.result, outcome.joint, outcome.case, outcome.is_own_case = own, loads.joint, OWN_CASE, True
        outcome.cautions.append(f"It passes every case, but fails under the schedule's own {names}.")
    elif own.utilisation > PASS_LIMIT * (outcome.result.utilisation or 0.0):
        outcome.cautions.append(
            f"The cases replace the schedule's own {names}, which would give a greater utilisation: "
            f"{own.utilisation:.3f}."
        )
    else:
        outcome.cautions.append(REPLACED)


def _advise(failing: Sequence[Outcome]) -> None:
    checked = [
        (each.joint, each.cases.cases if each.cases and not each.is_own_case else OWN_FORCES, each.result)
        for each in failing
        if each.joint
    ]
    for each, advice in zip((each for each in failing if each.joint), best_changes(checked), strict=True):
        each.advice = advice
