"""The first sheet of a workbook of several joints: each one's verdict, live.

A row holds only constants and absolute references to its joint's sheet, so the rows can be sorted.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from openpyxl.utils import quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink

from ecjoint.calc import when
from ecjoint.calc.expr import Expr
from ecjoint.joints import TYPE_NAMES, joint_type
from ecjoint.joints.result import JointResult
from ecjoint.sheets import grid
from ecjoint.sheets.layout import Layout, layout
from ecjoint.sheets.page import Notation, Page, address, fixed, raw
from ecjoint.sheets.reading import cells_in, first_named, named
from ecjoint.sheets.styles import DARK_AMBER, GREEN, PALE_AMBER, RED, number_format
from ecjoint.sheets.title_block import name_of
from ecjoint.xlsx import Package
from ecjoint.xlsx.cells import position_of
from ecjoint.xlsx.markup import unescape
from ecjoint.xlsx.syntax import tokens, unquoted

WIDTHS = (17, 15, 10.5, 9, 16, 17, 14, 7, 7, 7, 8.5, 25)

HEADING = "ecjoint_summary"
"""Names the first heading of the table."""

_RESULTS = {
    "Mj_Rd": ("M_j,Rd", "kNm"),
    "V_Rd": ("V_Rd", "kN"),
    "N_Rd": ("N_Rd", "kN"),
    "Sj_ini": ("S_j,ini", "kNm/rad"),
}
_FIELDS = (("Project", "Job number"), ("Made by", "Revision"), ("Checked by", "Company"), ("Date",))
"""By rows. The columns to their right are free for a logo."""

_ID, _VERDICT, _MESSAGE = 1, 3, len(WIDTHS)
_LIVE = (_VERDICT, 4, 5, _MESSAGE)
_MOST_REMARKS = 30


class Entry(NamedTuple):
    """A calc sheet, as the summary knows it."""

    title: str
    id: str
    type: str
    """Its type's name."""
    places: Mapping[str, Sequence[str]]
    """The cells of its names."""
    text: str = ""
    """Its warnings and remarks as they stand, which the row must have room for."""


def entry_of(package: Package, sheet: str, id: str) -> Entry:
    places = {
        name: package.cells_of(sheet, name) for name in package.defined_names(sheet) if "_xlnm" not in name
    }
    texts = (
        each for name in (grid.WARNINGS, "out_case", *grid.REMARKS) for each in named(package, sheet, name)
    )
    kind = first_named(package, sheet, grid.INPUT + "type")
    return Entry(sheet, id, str(kind), places, ": ".join(str(each) for each in texts if each))


def start_summary(page: Page, words: Layout) -> dict[str, Any]:
    """Write the title block. Gives the expressions by which the calc sheets repeat it."""
    page.at_least(20)
    page.line(words.say("Summary of joints"), "title")
    repeated = {}
    for names in _FIELDS:
        for name, (label, first, last) in zip(names, ((1, 2, 5), (6, 7, 9)), strict=False):
            page.put(label, words.say(name), "label")
            place = page.put(first, None, "free", last, "@" if name == "Date" else "General")
            page.name(name_of(name), place)
            cell = raw(f"{quote_sheetname(page.sheet.title)}!{place}")
            repeated[name] = when(cell == "", "", cell)
        page.next()
    page.gap()
    return repeated


def finish_summary(
    page: Page, words: Layout, entries: Sequence[Entry], refused: Sequence[JointResult]
) -> None:
    say = words.say
    headings = [say(each) for each in ("Joint", "Type", "Verdict", "Utilisation", "Governed by")]
    headings += [say("Members and bolts"), say("Forces") + "\nkN, kNm"]
    headings += [Notation(f"{symbol}\n{unit}") for symbol, unit in _RESULTS.values()] + [say("Remarks")]
    for column, heading in enumerate(headings, 1):
        page.put(column, heading, "column")
    page.name(HEADING, address(1, page.row))
    page.next()
    first = page.row
    for result in refused:
        texts = {
            _ID: result.id,
            2: _type_in_words(result.type, words),
            _VERDICT: say("NO VERDICT"),
            _MESSAGE: result.error,
        }
        for column, text in texts.items():
            page.put(column, text, "text")
        page.next()
    for entry in entries:
        _joint_row(page, words, entry)
    if refused:
        for name, column in zip(grid.REFUSED, (_ID, _MESSAGE), strict=True):
            page.name(name, address(column, first), address(column, page.row - 1))
    verdict, message = address(_VERDICT, first), address(_MESSAGE, first)
    verdicts, passes = f"{verdict}:{address(_VERDICT, page.row)}", f'{verdict}="{say("PASS")}"'
    is_warned = f'LEFT({message},{len(say("Warning")) + 1})="{say("Warning")}:"'
    page.highlight(verdicts, f"AND({passes},{is_warned})", DARK_AMBER, PALE_AMBER)
    page.highlight(verdicts, f"AND({passes},NOT({is_warned}))", GREEN, "E2F0E5")
    page.highlight(verdicts, f'AND({verdict}<>"",NOT({passes}))', RED, "FCE4E4")
    page.sheet.freeze_panes = f"B{first}"
    page.finish(first - 1, landscape=True)


def _joint_row(page: Page, words: Layout, entry: Entry) -> None:
    title = quote_sheetname(entry.title)

    def cells(name: str) -> list[Expr]:
        places = entry.places.get(name, ())
        return [raw(f"{title}!{fixed(each)}") for each in places]

    def cell(key: str, otherwise: Any = "") -> Any:
        return next(iter(cells(grid.OUTPUT + key)), otherwise)

    link = page.put(_ID, entry.id, "link")
    page.sheet[link]._hyperlink = Hyperlink(ref=link, location=f"{title}!A1")
    page.put(2, _type_in_words(entry.type, words), "text")
    status, (passes, fails, neither) = (
        cell("status", raw('""')),
        map(words.say, ("PASS", "FAIL", "NO VERDICT")),
    )
    verdict = when(status == "pass", passes, when(status == "fail", fails, neither))
    page.put(_VERDICT, Expr("IFERROR", verdict, neither), "ratio")
    page.derive(4, cell("utilisation"), "ratio", format=number_format(""))
    page.derive(5, cell("governing"), "indented")
    _parts_and_forces(page, entry, cells)
    for column, (key, (_, unit)) in enumerate(_RESULTS.items(), 8):
        if cells(grid.OUTPUT + key):
            page.put(column, cell(key), "words", format=number_format(unit))
    # Users' text is kept out of formulas: these read it from the joint's sheet.
    parts = [
        when(each == "", "", _joined(f"{words.say('Warning')}: ", each, " ")) for each in cells(grid.WARNINGS)
    ]
    remarks = [(words.say("Case"), each) for each in cells(grid.OUTPUT + "case")]
    remarks += list(zip(*map(cells, grid.REMARKS), strict=False))[:_MOST_REMARKS]
    parts += [_joined("; " * bool(at), name, ": ", text) for at, (name, text) in enumerate(remarks)]
    error = cell("error", raw('""'))
    page.put(_MESSAGE, when(error == "", _joined("", *parts), error), "indented")
    page.fit(f"{words.say('Warning')}: {entry.text}", "indented", _MESSAGE)
    page.at_least(35)
    page.next()


def _type_in_words(name: str, words: Layout) -> str:
    return layout(name, words.lang).title if name in TYPE_NAMES else name


def _parts_and_forces(page: Page, entry: Entry, cells: Callable[[str], list[Expr]]) -> None:
    """Whatever is drawn and named from a catalogue is a member or a bolt."""
    if entry.type not in TYPE_NAMES:
        return
    kind, parts, forces = joint_type(entry.type), list[Any](), list[Any]()
    for name, field in kind.fields.items():
        for cell in cells(grid.INPUT + name):
            if field.arg.table and field.is_drawn:
                parts.append(_joined("\u00a0" if name.endswith("_class") else ", ", cell))
                parts[-1] = when(cell == "", "", parts[-1])
            elif field.is_load:
                said = _joined(f", {name.removesuffix('_Ed')}\u00a0", Expr("ROUND", cell, 1))
                forces.append(when(cell == 0, "", said))
    for column, items in ((6, parts), (7, forces)):
        if items:
            page.put(column, Expr("IFERROR", Expr("MID", _joined("", *items), 3, 200), "?"), "indented")


def _joined(first: Any, *rest: Any) -> Any:
    for each in rest:
        first = each if isinstance(first, str) and not first else Expr("&", first, each)
    return first


def summary_sheet(package: Package) -> str | None:
    return next((sheet for sheet in package.sheet_names if package.cells_of(sheet, HEADING)), None)


def listed(package: Package, summary: str) -> dict[int, str]:
    """The sheet that each row reads, or "" if that sheet is gone."""
    top, rows = position_of(package.cells_of(summary, HEADING)[0])[0], dict[int, str]()
    for (row, column), formula in sorted(cells_in(package, summary).formulas.items()):
        if row > top and column in _LIVE and not rows.get(row):
            sheets = [unquoted(token.qualifier) for token in tokens(formula) if token.kind == "range"]
            if "#REF!" in formula or any(sheets):
                rows[row] = next(filter(None, sheets), "")
    return rows


def is_current(package: Package, summary: str, ids: Mapping[str, str]) -> bool:
    """Whether it has one live row for each of these sheets, with its id and a link that leads there."""
    rows, cells = listed(package, summary), cells_in(package, summary)
    links = {unquoted(each) for each in re.findall(r'location="#?([^"]*)!', unescape(cells.xml()))}
    return (
        sorted(rows.values()) == sorted(ids)
        and all(cells.values.get((row, _ID)) == ids[sheet] for row, sheet in rows.items())
        and all((row, column) in cells.formulas for row in rows for column in _LIVE)
        and links >= ids.keys()
    )
