"""What decides a calc sheet's verdict, in hidden cells below it. The cells that show it only read these.

problem    why there are no numbers: bad input, another layout, a damaged calculation, an objection
error      why there is no verdict: a problem, a result typed over, or load cases to be run again
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ecjoint.calc import all_of, any_of, when
from ecjoint.calc.expr import Cell, Expr
from ecjoint.calc.steps import PASS_LIMIT
from ecjoint.joints.envelope import Worst
from ecjoint.joints.joint import NO_FORCE
from ecjoint.sheets import case_names, grid, integrity, validity
from ecjoint.sheets.body import Body
from ecjoint.sheets.grid import FLAG, LIVE_ONLY, MARK
from ecjoint.sheets.layout import Layout
from ecjoint.sheets.page import raw
from ecjoint.xlsx import Package

OBJECTION = "ecjoint_objection"
"""Holds what `regen` found and the sheet's formulas cannot. Any text there withholds the verdict."""

DOUBTS = "ecjoint_doubts"
WATCH = "ecjoint_watch"
CASE, WORST, WORST_CASE = "out_case", "ecjoint_worst_", "ecjoint_case_of_"
COUNT, _ID, _LOADED, _OTHERS = (f"ecjoint_run_{each}" for each in ("count", "id", "loaded", "warnings"))

EDITED = (
    "After this edit another load case may govern. The numbers are for this case alone: run ecjoint regen."
)
CASES_EDITED = "This joint's load cases were edited. The numbers are for this case alone: run ecjoint regen."
CASES_LOST = (
    "This joint's load cases are gone, or hold an error. The numbers are for this case alone: undo that, or "
    "run ecjoint regen."
)
CASES_GONE = (
    "Its load cases are gone with their sheet, so it is checked under one case alone. Give them again with "
    "--forces."
)


class Governed(NamedTuple):
    """What a sheet says of its joint's load cases, as they were last run."""

    has_table: bool = False
    """Whether its workbook has a sheet of load cases."""
    case: str | None = None
    cases: int = 0
    is_loaded: bool = False
    """Whether any case has a force."""
    warnings: Sequence[str] = ()
    """Besides those of the case on the sheet."""
    envelope: Mapping[str, Worst] = {}
    doubts: str = ""
    """What the reading of its schedule left in doubt. It is a warning until the user clears its cell."""

    def values(self, id: str, words: Layout) -> dict[str, Any]:
        """By the names of their cells."""
        warnings = "".join(f"{words.say(text)} " for text in self.warnings) or None
        values: dict[str, Any] = {
            CASE: self.case,
            COUNT: self.cases,
            _ID: id,
            _LOADED: int(self.is_loaded),
            _OTHERS: warnings,
        }
        for key, (value, case) in self.envelope.items():
            values |= {WORST + key: "∞" if value is None else value, WORST_CASE + key: case}
        return values


class Verdict:
    """Its cells can be used in expressions at once, and get their places from `write`."""

    def __init__(self, body: Body, governed: Governed) -> None:
        self._body = body
        self._values = governed.values(body.joint.id, body.layout)
        self._has_table = governed.has_table
        self.problem, self.error, self.status, self.warnings, self.utilisation, self._is_whole = (
            Cell(key) for key in ("problem", "error", "status", "warnings", "utilisation", "is whole")
        )

    def write(self, inputs: Any, rows: range, counted: Expr, results: range, shown: Sequence[str]) -> None:
        """`inputs` is the first problem with the inputs, and `rows` hold the calculation. `results` are the
        rows above it that show its results, and `shown` the other cells that do."""
        page, say = self._body.page, self._body.layout.say
        objection = self._hidden(None, OBJECTION)
        lost = self._hidden(integrity.lost_formula(page, rows[0], rows[-1], say))
        damaged = when(self._is_whole, lost, integrity.CUT)
        self._place(
            self.problem, _first(Expr("&", objection, ""), self._hidden(damaged), self._hidden(inputs))
        )
        self._place(self.utilisation, when(self.problem == "", Expr("MAX", counted), Expr("NA")))

        reasons = [self.problem, self._hidden(integrity.lost_formula(page, results[0], results[-1], say))]
        for place in shown:
            is_lost = self._hidden(raw(f"{LIVE_ONLY}1-_xlfn.ISFORMULA({place})"))
            where = Expr("ADDRESS", Expr("ROW", raw(place)), Expr("COLUMN", raw(place)), 4)
            reasons.append(when(is_lost == 0, "", Expr("&", f"{say(integrity.OVERTYPED)} ", where)))
        run = {name: self._hidden(self._values[name], name) for name in (COUNT, _ID, _LOADED, _OTHERS)}
        if self._has_table:
            reasons.append(self._hidden(self._cases_to_run(run), WATCH))
        self._place(self.error, Expr("IFERROR", _first(*reasons), say(integrity.CUT)), grid.PROBLEM)
        # A program reads the status, so it is the same in every language.
        judged = when(self.utilisation <= PASS_LIMIT, raw('"pass"'), raw('"fail"'))
        self._place(self.status, when(self.error == "", judged, raw('"error"')), grid.OUTPUT + "status")
        self._place(self.warnings, self._warnings(run), grid.WARNINGS)

    def finish(self, unwatched: Sequence[str]) -> None:
        """Call this last, once every other formula has its cell."""
        page = self._body.page
        row = page.row
        self._place(self._is_whole, raw("TRUE"))
        page.rewrite(FLAG, row, integrity.write_marks(page, unwatched))
        page.hide(*range(FLAG, MARK + 1))

    def _hidden(self, value: Any, name: str = "") -> Expr:
        page = self._body.page
        place = page.put(FLAG, value, "plain")
        if name:
            page.name(name, place)
        page.next()
        return raw(place)

    def _place(self, cell: Cell, value: Any, name: str = "") -> None:
        self._body.places[cell] = self._hidden(value, name).args[0]

    def _cases_to_run(self, run: Mapping[str, Expr]) -> Any:
        body = self._body
        id = Expr("&", raw(body.page.place_of(grid.INPUT + "id")), "")
        loads = [cell for cell in body.typed if cell.key in body.joint.type.loads]
        others = [cell for cell in body.typed if cell.key not in body.joint.type.loads]
        is_edited = any_of(
            all_of(run[COUNT] > 0, any_of(validity.any_edited(body, loads), id != Expr("&", run[_ID], ""))),
            all_of(run[COUNT] > 1, validity.any_edited(body, others)),
        )
        watch = self._hidden(
            raw(case_names.edits_of(body.page.place_of(grid.INPUT + "id"), run[COUNT].args[0]))
        )
        return when(watch < 0, CASES_LOST, when(watch > 0, CASES_EDITED, when(is_edited, EDITED, "")))

    def _warnings(self, run: Mapping[str, Expr]) -> Any:
        body = self._body
        unloaded = [cell == 0 for cell in body.typed if cell.key in body.joint.type.loads]
        joined: Any = ""
        for text, applies in (
            *body.traced.record.warnings.items(),
            (NO_FORCE, all_of(*unloaded, run[_LOADED] == 0)),
        ):
            said = when(applies, raw(body.page.formulas.text(f"{body.layout.say(text)} ")), "")
            joined = Expr("&", joined, self._hidden(said))
        for other in (run[_OTHERS], *map(raw, body.page.cells_of(DOUBTS))):
            joined = Expr("&", joined, other)
        return when(self.problem == "", Expr("IFERROR", Expr("TRIM", joined), ""), "")


def _first(*messages: Any) -> Any:
    """The first that is not blank."""
    first, *rest = messages
    return when(first != "", first, _first(*rest)) if rest else first


def withhold(package: Package, sheet: str, reason: str) -> None:
    """Make a sheet show this reason, and no verdict, once it is recalculated."""
    if OBJECTION in package.defined_names(sheet):
        for cell in package.cells_of(sheet, OBJECTION):
            package.set_value(sheet, cell, reason or None)
    elif reason:
        # As a formula, so that it is not later taken for a cell that the user typed over.
        for cell in package.cells_of(sheet, grid.PROBLEM):
            package.set_formula(sheet, cell, '="' + reason[:250].replace('"', "'") + '"')


def strike_out(package: Package, sheet: str, no_verdict: str) -> bool:
    """Overwrite a verdict that outlived `withhold`, as a typed one does. Gives whether there was one."""
    places = [
        (cell, value)
        for name, value in ((grid.VERDICT, no_verdict), (grid.OUTPUT + "status", "error"))
        for cell in package.cells_of(sheet, name)
        if isinstance(shown := package.value(sheet, cell), str) and shown != value
    ]
    for cell, value in places:
        package.set_value(sheet, cell, value)
    return bool(places)
