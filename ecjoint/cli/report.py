"""The results of `ecjoint check` on a terminal. Users' text is never read as markup, and no number is cut."""

import re
import shutil
import sys
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import typer
from rich.cells import cell_len, chop_cells

from ecjoint.cli.ratios import ratio_text
from ecjoint.cli.verdicts import amber, coloured, verdict_of
from ecjoint.schedule.grid import listed
from ecjoint.schedule.outcomes import NOT_FOR_DESIGN, REPLACED, Outcome
from ecjoint.schedule.writing import WARNING

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_RESISTANCE = re.compile(r"[MVNF]\w*_Rd|Sj_ini")
_DEMAND = re.compile(r"[MVNF]\w*_Ed")
_MOST_RESISTANCES = 3
_MOST_FAILURES = 3
_LONGEST_ID = 24


class _Line(NamedTuple):
    id: str
    type: str
    verdict: str
    utilisation: str
    governing: str
    details: Sequence[str] = ()


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def show(outcomes: Sequence[Outcome], every_case: bool = False) -> None:
    width = max(shutil.get_terminal_size().columns - 1, 60) if sys.stdout.isatty() else 80
    lines = [_Line("Joint", "Type", "Verdict", "Util.", "Governed by")]
    for outcome in outcomes:
        lines.append(_joint_line(outcome))
        if every_case:
            lines += _case_lines(outcome)
    widths = [max(cell_len(line[:4][column]) for line in lines) for column in range(4)]
    widths[0] = min(widths[0], max(_LONGEST_ID, width // 4))
    text = [row for line in lines for row in _rows(line, widths, width)]
    text[0] = typer.style(text[0], bold=True)
    paint = amber if count_warned(outcomes) else str
    totals = [paint(row) for each in _totals(outcomes) for row in textwrap.wrap(each, width)]
    typer.echo("\n".join([*text, "", *totals]))


def count_warned(outcomes: Sequence[Outcome]) -> int:
    return sum(each.result.status == "pass" and bool(each.warnings) for each in outcomes)


def _joint_line(outcome: Outcome) -> _Line:
    result, details = outcome.result, []
    governing = result.governing or "Bad input"
    if outcome.case:
        governing += f", case {outcome.case}"
    if not outcome.is_for_design:
        details.append(f"{NOT_FOR_DESIGN}: {result.rules} rules")
    if resistances := _resistances(outcome):
        details.append(resistances)
    details += _worst_demands(outcome)
    details += model_forces(outcome)
    details += _failures(outcome)
    if outcome.cases and result.status == "fail" and not outcome.is_own_case:
        statuses = outcome.cases.statuses
        details.append(f"Fails {statuses.count('fail')} of {len(statuses)} cases")
    if outcome.advice:
        details.append(f"Try {outcome.advice.change}: utilisation {ratio_text(outcome.advice.utilisation)}")
    details += [WARNING + each for each in outcome.warnings if NOT_FOR_DESIGN not in each]
    details += [each for each in result.notes if each.endswith("is blank and taken as 0.")]
    return _Line(
        printable(result.id),
        printable(result.type[:_LONGEST_ID]),
        verdict_of(result.status, bool(outcome.warnings)),
        ratio_text(result.utilisation),
        printable(governing),
        [printable(each) for each in details],
    )


def model_forces(outcome: Outcome) -> list[str]:
    """What a joint got from an export, in a schedule's signs, for the user to compare with their program."""
    if not (outcome.given and outcome.given.origin and outcome.joint):
        return []
    given = outcome.given
    forces = ", ".join(f"{name} {outcome.forces[name]:.1f} {_unit(name)}" for name in given.forces)
    return [f"From {given.origin}, {_counted(len(given.names), 'case')}. In {outcome.case}: {forces}"]


def _case_lines(outcome: Outcome) -> Iterator[_Line]:
    for case in outcome.case_rows():
        name, verdict = printable(f"  {case['case']}"), case["status"].upper()
        got = outcome.given.forces if outcome.given and outcome.given.origin else ()
        forces = ", ".join(f"{each} {case[each]:.1f}" for each in got if case.get(each) is not None)
        use, governing = ratio_text(case["utilisation"]), case["governing"] or ""
        yield _Line(name, "", verdict, use, governing, [forces] if forces else ())


def _resistances(outcome: Outcome) -> str:
    found = [
        f"{name} {value:,.0f} kNm/rad" if name == "Sj_ini" else f"{name} {value:.1f} {_unit(name)}"
        for name, value in outcome.result.values.items()
        if _RESISTANCE.fullmatch(name) and isinstance(value, float)
    ]
    return ", ".join(found[:_MOST_RESISTANCES])


def _worst_demands(outcome: Outcome) -> list[str]:
    """Such as an anchor's tension, where a case other than the governing one gives more of it."""
    found = [
        f"{name} {value:.1f} {_unit(name)} (case {case})"
        for name, (value, case) in (outcome.envelope.items() if outcome.cases else ())
        if _DEMAND.fullmatch(name) and value and case != outcome.case and name not in outcome.forces
    ]
    return [f"At their greatest: {', '.join(found)}"] if found else []


def _failures(outcome: Outcome) -> Iterator[str]:
    """With their figures, so that mending the worst does not just uncover the next."""
    failed = [check for check in outcome.result.checks if not check.passes]
    failed.sort(key=lambda check: -check.utilisation)
    for name, clause, demand, resistance, _, unit in failed[:_MOST_FAILURES]:
        yield f"{name}: {demand:.5g} > {resistance:.5g} {unit}".rstrip() + f" [{clause}]"
    if len(failed) > _MOST_FAILURES:
        yield f"and {_counted(len(failed) - _MOST_FAILURES, 'more failed check')}"


def _unit(resistance: str) -> str:
    return "kNm" if resistance.startswith("M") else "kN"


def _rows(line: _Line, widths: Sequence[int], width: int) -> Iterator[str]:
    def padded(text: str, column: int) -> str:
        return text + " " * (widths[column] - cell_len(text))

    id = line.id
    if cell_len(id) > widths[0]:
        yield from chop_cells(id, width)
        id = ""
    verdict = coloured(line.verdict, padded(line.verdict, 2))
    start = "  ".join((padded(id, 0), padded(line.type, 1), verdict, line.utilisation.rjust(widths[3]), ""))
    indent = sum(widths) + 2 * len(widths)
    first, *more = _wrapped(line.governing, max(width - indent, 12))
    yield (start + first).rstrip()
    yield from (" " * indent + each for each in more)
    margin = " " * min(widths[0] + 2, 12)
    for detail in line.details:
        paint = amber if detail.startswith((WARNING, NOT_FOR_DESIGN)) else str
        yield from (margin + paint(each) for each in _wrapped(detail, width - len(margin), "  "))


def _wrapped(text: str, width: int, indent: str = "") -> list[str]:
    return [text] if len(text) <= width else textwrap.wrap(text, width, subsequent_indent=indent)


def _totals(outcomes: Sequence[Outcome]) -> Iterator[str]:
    counts = Counter(each.result.status for each in outcomes)
    cases = sum(len(each.given.names) for each in outcomes if each.given)
    size = _counted(len(outcomes), "joint") + (f", {_counted(cases, 'load case')}" if cases else "")
    warned = f" ({count:,} with a warning)" if (count := count_warned(outcomes)) else ""
    errors = f", {counts['error']:,} not checked (bad input)" if counts["error"] else ""
    yield f"{size}: {counts['pass']:,} pass{warned}, {counts['fail']:,} fail{errors}."
    if not all(each.is_for_design for each in outcomes):
        yield f"{NOT_FOR_DESIGN}: the resende2009 rules can give several times the resistance of EN 1993-1-8."


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def show_problems(outcomes: Sequence[Outcome], notes: Sequence[str]) -> None:
    """On standard error, each on one line."""
    lines = [f"note: {note}" for note in notes]
    if replaced := [each.result.id for each in outcomes if REPLACED in each.cautions]:
        lines.append(f"note: {listed(replaced, 4)}: {REPLACED}")
    for each in outcomes:
        errors = (
            each.cases.errors if each.cases else each.given.errors if each.given and each.row.type else {}
        )
        distinct = list(dict.fromkeys(filter(None, (each.result.error, *errors.values()))))
        lines += [f"error: {each.result.id or '(no id)'}: {error}" for error in distinct[:3]]
        if len(distinct) > 3:
            lines.append(f"error: {each.result.id}: and {len(distinct) - 3:,} more of its cases")
    if lines:
        typer.echo("\n".join(map(printable, lines)), err=True)
