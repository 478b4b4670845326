"""One joint's calc sheet: a first page that stands alone, then the working."""

from functools import partial
from typing import Any, NamedTuple

from ecjoint import __version__
from ecjoint.calc import when
from ecjoint.calc.cell_formulas import CellFormulas
from ecjoint.calc.expr import Cell, Expr
from ecjoint.calc.trace import trace
from ecjoint.catalogue.table import Table
from ecjoint.joints.joint import NOT_FOR_DESIGN, Joint
from ecjoint.sheets import edition, grid, validity, verdict
from ecjoint.sheets.appendix import write_appendix
from ecjoint.sheets.applying import signature
from ecjoint.sheets.body import Body
from ecjoint.sheets.findings import Checks, Findings
from ecjoint.sheets.glossary import WORDY_UNITS
from ecjoint.sheets.grid import FLAG, HALF, LAST, MESSAGE
from ecjoint.sheets.inputs import Item, caption, in_halves, places_for, write_inputs
from ecjoint.sheets.layout import layout_of
from ecjoint.sheets.page import Page, address, raw
from ecjoint.sheets.sketches import draw_sketch
from ecjoint.sheets.styles import AMBER, DARK_AMBER, GREEN, PALE_AMBER, RED, number_format
from ecjoint.sheets.title_block import write_boxes
from ecjoint.sheets.verdict import CASES_GONE, Governed, Verdict
from ecjoint.sheets.working import Working

_SKETCH_PIXELS = 704
"""It then prints 167 mm wide."""

_FOLDED = {
    False: "Working that does not apply, or is only bookkeeping, is folded under this line.",
    True: "The calculation to EN 1993-1-8, and what does not apply, is folded under this line.",
}


class CalcSheet(NamedTuple):
    title: str
    joint: Joint
    outputs: dict[str, str]
    """The address of each single result, by JSON key."""
    tables: set[Table]
    warnings: list[str]


def write_calc_sheet(
    page: Page,
    joint: Joint,
    lang: str,
    title_block: dict[str, Any],
    known: dict[object, list[str]] | None = None,
    governed: Governed = Governed(),  # noqa: B008
) -> CalcSheet:
    """`known` gathers the formulas of the sheets that have this language and title block."""
    calculation = joint.calculate()
    layout = layout_of(joint.type.name, joint.inputs.get("rules", ""), lang)
    governed = governed._replace(doubts=governed.doubts.replace(CASES_GONE, layout.say(CASES_GONE)))
    traced = trace(joint.type.calculate, joint.inputs, calculation.record.decisions)
    body = Body(page, layout, joint, traced, calculation, folds=True)
    page.formulas = CellFormulas(body.places.__getitem__, layout.say)
    state = Verdict(body, governed)

    warnings = [text for text, applies in calculation.record.warnings.items() if applies]
    title_cells = _title_block(body, title_block, NOT_FOR_DESIGN in warnings)
    verdict_row = page.row
    reasons = [layout.say(text) for text in (*warnings, *governed.warnings) if text != NOT_FOR_DESIGN]
    page.at_least(24)
    # The line of reasons has room for one more, which an edit may bring.
    page.fit("\n" + " ".join([*reasons, governed.doubts]), "problem", 1, LAST, verdict_row + 1)
    page.next(2)
    _results(body, state)
    results = range(verdict_row + 2, page.row)
    if governed.cases:
        _cases(body, state, governed)
    if governed.doubts:
        page.put(1, layout.say("Warning (clear it once it is settled)"), "note", 4)
        page.name(verdict.DOUBTS, page.put(5, governed.doubts, "text", LAST))
        page.next()
    _remarks(page, joint)
    page.gap()
    page.picture(draw_sketch(joint, calculation, layout), _SKETCH_PIXELS)

    first_row = page.row
    checks, last_printed_row = _calculation(body)
    first_problem = validity.write_conditions(body, first_row)
    notice = validity.notice(body)

    end, page.row = page.row, verdict_row
    shown = _headline(body, checks, state)
    page.row = end
    state.write(first_problem, range(first_row, end), raw(checks.counted), results, shown)
    page.name(edition.EDITION, page.put(FLAG, edition.edition(joint, calculation.record.decisions), "plain"))
    applying = signature(traced, calculation, body.applying)
    page.name(edition.SHOWN, page.put(MESSAGE, applying, "plain"))
    page.next()
    page.row, end = verdict_row, page.row
    warnings += governed.warnings
    _verdict(body, state, NOT_FOR_DESIGN in warnings, notice)
    page.row = end
    state.finish(title_cells)
    _name_steps(body, set(traced.record.outputs))
    page.sheet.freeze_panes = address(1, verdict_row + 2)
    if known is not None:
        cases = (governed.has_table, bool(governed.cases), bool(governed.doubts), *governed.envelope)
        places = tuple((cell.key, place) for cell, place in body.places.items())
        arrangement = (traced, cases, applying, checks.order, places, page.expression_places())
        known[arrangement] = page.write_expressions(known.get(arrangement))
    page.finish(page.title_rows, last_printed_row)
    footer = page.sheet.oddFooter.center
    footer.text, footer.size = f"EN 1993-1-8:2005 · ecjoint {__version__}", 9
    page.sheet.sheet_view.zoomScale = 120
    names = (name for name in page.names if name.startswith(grid.OUTPUT))
    named = {name.removeprefix(grid.OUTPUT): page.place_of(name) for name in names}
    outputs = {key: place for key, place in named.items() if ":" not in place}
    return CalcSheet(page.sheet.title, joint, outputs, body.tables, list(map(layout.say, warnings)))


def _calculation(body: Body) -> tuple[Checks, int]:
    """From the inputs to the end of the working. Also gives the last row that may be printed."""
    page, is_appendix = body.page, body.layout.is_appendix
    working, findings = Working(body), Findings(body)
    if is_appendix:
        write_appendix(body)
    write_inputs(body, "Other inputs" if is_appendix else "Forces and inputs")
    findings.write_checks()
    findings.write_assumptions()
    working.write()
    findings.write_inequalities()
    charts = working.reserve_charts()
    page.line(body.layout.say(_FOLDED[is_appendix]), "note")
    with page.folded():
        working.write_folded()
        findings.write_folded()
    for chart in charts:
        working.draw_chart(*chart)
    last_printed_row = page.row - 1
    return findings.count(), last_printed_row


def _title_block(body: Body, values: dict[str, Any], has_banner: bool) -> list[str]:
    """Gives the cells that the user may fill in. The rows above the boxes stand on every page."""
    page, layout, joint = body.page, body.layout, body.joint
    page.put(1, layout.title, "title", 11)
    page.name(grid.INPUT + "id", page.put(12, joint.id, "id", LAST))
    page.at_least(16.5)
    page.next()
    if has_banner:
        page.line(layout.say(NOT_FOR_DESIGN), "warning")
    page.title_rows = page.row - 1
    page.name(grid.INPUT + "type", page.put(MESSAGE, joint.type.name, "plain"))
    page.name(grid.LANGUAGE, page.put(FLAG, layout.lang, "plain"))
    cells = write_boxes(page, layout, values)
    page.gap()
    return cells


def _results(body: Body, state: Verdict) -> None:
    page, groups = body.page, list[list[Item]]()
    places: dict[str, list[str]] = {}

    def line(key: str, cell: Cell, first: int) -> None:
        entry, row = body.glossary.entry(cell), body.glossary.row_name(cell.row)
        shown, end = when(state.problem == "", cell, Expr("NA")), first + HALF
        if entry.unit in WORDY_UNITS:
            label = entry.description + (row and f" [{row}]")
            words = body.layout.say_if_known(body.values(cell))
            column = first + min(places_for(label), max(HALF - places_for(words, "result"), 3))
            page.put(first, label, "listed", column - 1)
            page.fit(words, "result", column, end - 1)
        else:
            column = end - 2
            page.put(first, caption(body, cell, entry.symbol + (row and f"[{row}]")), "listed", column - 1)
        places.setdefault(key, []).append(
            page.derive(column, shown, "result", end - 1, body.number_format(cell))
        )

    for key, value in body.traced.record.outputs.items():
        cells = value if isinstance(value, list) else [value]
        if not all(isinstance(cell, Cell) for cell in cells):
            raise TypeError(f"the output {key} must be a named step")
        groups.append([partial(line, key, cell) for cell in cells])
    in_halves(page, groups)
    for key in body.traced.record.outputs:
        page.name(grid.OUTPUT + key, places[key][0], places[key][-1] if places[key][1:] else "")


def _cases(body: Body, state: Verdict, governed: Governed) -> None:
    """The case that governs, and the envelope, which holds only while there is a verdict."""
    page, say = body.page, body.layout.say
    values = governed.values(body.joint.id, body.layout)
    page.put(1, say("Governing load case"), "note", 4)
    page.name(verdict.CASE, page.put(5, governed.case, "text", LAST))
    page.next()
    if governed.envelope:
        page.line(say("Worst over all load cases"), "heading")

    def line(key: str, first: int) -> None:
        cell, stored = body.traced.record.outputs.get(key), []
        label = key if cell is None else caption(body, cell, body.glossary.entry(cell).symbol)
        page.put(first, label, "listed", first + 3)
        # Each half has two of the hidden columns.
        for column, name in enumerate(
            (verdict.WORST + key, verdict.WORST_CASE + key), FLAG + 2 * (first > 1)
        ):
            page.name(name, page.put(column, values[name], "plain"))
            stored.append(when(state.error == "", raw(page.place_of(name)), "–"))
        format = number_format("kN") if cell is None else body.number_format(cell)
        page.derive(first + 4, stored[1], "cited", first + 5)
        page.fit(str(values[verdict.WORST_CASE + key]), "cited", first + 4, first + 5)
        page.name(f"{grid.OUTPUT}envelope_{key}", page.derive(first + 6, stored[0], "found", format=format))

    in_halves(page, [[partial(line, key)] for key in governed.envelope])


def _remarks(page: Page, joint: Joint) -> None:
    for name, text in joint.remarks.items():
        page.put(1, name, "note", 4)
        page.put(5, text, "text", LAST)
        page.next()
    if joint.remarks:
        for name, column in zip(grid.REMARKS, (1, 5), strict=True):
            page.name(name, address(column, page.row - len(joint.remarks)), address(column, page.row - 1))


def _headline(body: Body, checks: Checks, state: Verdict) -> list[str]:
    """The utilisation and the check that governs. Gives their cells."""
    page, say = body.page, body.layout.say
    page.put(4, say("Utilisation"), "caption", 5)
    page.put(8, say("Governed by"), "caption", 10)
    governing = Expr("INDEX", raw(checks.names), Expr("MATCH", state.utilisation, raw(checks.counted), 0))
    places = {
        "utilisation": page.put(6, state.utilisation, "verdict", 7, number_format("")),
        "governing": page.put(11, when(state.problem == "", governing, ""), "headline", LAST),
    }
    for key, place in places.items():
        page.name(grid.OUTPUT + key, place)
    return list(places.values())


def _verdict(body: Body, state: Verdict, has_banner: bool, notice: Any) -> None:
    """The verdict, and under it why there is none, or else the `notice` and the warnings."""
    page, say = body.page, body.layout.say
    status, warned, error = (
        page.place_of(name, True) for name in ("out_status", grid.WARNINGS, grid.PROBLEM)
    )
    words = when(state.status == "pass", "PASS", when(state.status == "fail", "FAIL", "NO VERDICT"))
    place = page.put(1, words, "verdict", 3)
    page.name(grid.VERDICT, place)
    colour_verdict(page, place, status, warned)
    page.next()
    reasons: Any = state.warnings
    if has_banner:
        reasons = Expr("TRIM", Expr("SUBSTITUTE", reasons, say(NOT_FOR_DESIGN), ""))
    place = page.put(1, when(state.error == "", Expr("&", notice, reasons), state.error), "problem", LAST)
    page.highlight(place, f'AND({error}="",{place}<>"")', DARK_AMBER, PALE_AMBER)


def colour_verdict(page: Page, place: str, status: str, warnings: str) -> None:
    """By the cells of the status and the warnings, so that a typed verdict keeps its true colour."""
    page.highlight(place, f'AND({status}="pass",{warnings}="")', "FFFFFF", GREEN)
    page.highlight(place, f'AND({status}="pass",{warnings}<>"")', "000000", AMBER)
    page.highlight(place, f'{status}<>"pass"', "FFFFFF", RED)


def _name_steps(body: Body, taken: set[str]) -> None:
    for cell in body.traced.cells:
        name = cell.key + (f"_{cell.row}" if cell.row else "")
        if cell.table in body.layout.name_steps and name not in taken:
            body.page.name(grid.OUTPUT + name, body.places[cell])
