"""A joint's working: each step in symbols, then with its numbers, then its result."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

from ecjoint.calc.expr import Cell
from ecjoint.calc.reading import read
from ecjoint.calc.steps import PASS_LIMIT, utilisation
from ecjoint.calc.terms import RELATIONS, Term, applying
from ecjoint.report import blocks
from ecjoint.report.blocks import Block, Inline, at_right, heading, maths, run_in, toned, unbroken
from ecjoint.report.joints import Worked
from ecjoint.report.mathematics import Numbers, Symbols, figure, quoted, substituted, typeset
from ecjoint.sheets.glossary import UNSHOWN_UNITS

_PLAIN = ("number", "word")
_UNBROKEN = 12
"""A condition of fewer terms is kept on one line."""


class Line(NamedTuple):
    """Its mathematics is Typst's. A form that would say nothing new is empty."""

    description: str
    symbol: str
    symbols: str
    numbers: str
    result: str
    unit: str
    remark: Inline
    clause: str

    @property
    def is_fact(self) -> bool:
        return not self.symbols and not self.remark

    @property
    def pieces(self) -> list[str]:
        forms = (self.symbol, self.symbols, self.numbers, _with_unit(self.result, self.unit))
        return _equated([form for form in forms if form])


def _with_unit(result: str, unit: str) -> str:
    return result if unit in UNSHOWN_UNITS or result == "∞" else f"{result} thin {quoted(unit)}"


def _equated(forms: Sequence[str]) -> list[str]:
    return [" = ".join(forms[:2]), *(f"= {form}" for form in forms[2:])]


def working_blocks(worked: Worked) -> Iterator[Block]:
    """What applies, in the order of the layout. A table of the sheet is worked a row at a time."""
    waiting: dict[tuple[str, str], list[Cell]] = {}
    for cell in worked.steps:
        waiting.setdefault((cell.table, cell.key), []).append(cell)
    yield heading(worked.words("Inputs"))
    given: list[Inline] = [
        [each.description, at_right(maths(" ".join(each.pieces)))] for each in _inputs(worked)
    ]
    middle = (len(given) + 1) // 2
    rows = zip_longest(given[:middle], ["\u2003"] * middle, given[middle:], fillvalue="")
    yield blocks.table("LlL", list(rows))
    title, section = "", 0
    for block in worked.layout.blocks:
        title = block.title or title
        cells = [cell for key in block.keys for cell in waiting.pop((block.scope, key), ())]
        if not cells:
            continue
        if title:
            section += 1
            yield heading(f"{section}  {title}")
            title = ""
        if block.heading:
            yield heading(block.heading, 2)
        for table, label in worked.traced.record.rows if block.row else [("", "")]:
            own = [cell for cell in cells if not block.row or (cell.table, cell.row) == (table, label)]
            if own and block.row:
                name = worked.glossary.row_name(label)
                yield heading(f"{block.row}{'' if name[:1].isdigit() else ':'} {name}", 3)
            yield from _set([step_line(worked, cell) for cell in own])
    yield heading(f"{section + 1}  {worked.words('Checks')}")
    yield blocks.steps(list(_checks(worked)))


def _inputs(worked: Worked) -> Iterator[Line]:
    """The numbers that were given, under the symbols that the equations use."""
    overrides = {cell.key for cell in map(worked.glossary.override, worked.traced.cells) if cell is not None}
    for name, value in worked.inputs.items():
        if isinstance(value, str) or name in overrides:
            continue
        cells = worked.traced.inputs[name]
        for cell in cells if isinstance(cells, tuple) else (cells,):
            entry, symbol = worked.glossary.entry(cell), typeset(worked.glossary.symbol(cell))
            yield Line(entry.description, symbol, "", "", figure(worked.values(cell), 7), entry.unit, "", "")


def _set(lines: Sequence[Line]) -> Iterator[Block]:
    """Values that have no derivation, such as a section's, run on in one paragraph."""
    for is_fact, group in groupby(lines, lambda line: line.is_fact):
        if is_fact:
            yield blocks.paragraph(run_in(map(_fact, group)))
        else:
            yield blocks.steps([(line.description, line.pieces, line.remark, line.clause) for line in group])


def _fact(line: Line) -> Inline:
    words = toned(line.description + (" " if line.symbol else ": "), "faint")
    return [words, unbroken(maths(" ".join(line.pieces)))]


def step_line(worked: Worked, cell: Cell) -> Line:
    glossary, value = worked.glossary, worked.values(cell)
    entry, override = glossary.entry(cell), glossary.override(cell)
    is_word = isinstance(value, str)
    if is_word:
        is_result = entry.unit == "name" or glossary.has_equation(cell)
        result = quoted(worked.layout.say(value) if is_result else value)
    else:
        result = figure(value)
    name = "" if is_word else typeset(entry.symbol)
    line = Line(entry.description, name, "", "", result, entry.unit, "", entry.clause)
    if override is not None and worked.values(override) is not None:
        return line._replace(remark=worked.words("given as {}").format(override.key))
    if not glossary.has_equation(cell):
        return line
    term, reasons = applying(glossary.term(cell), worked.values)
    if term.op == "table":
        return line
    line = line._replace(remark=_because(worked, reasons, cell.row))
    if is_word or term.op in _PLAIN:
        return line
    symbols = glossary.writer(cell.row, Symbols).write(term)
    numbers = substituted(term, worked.values, value)
    is_new = numbers not in (symbols, result) and term.op != "symbol"
    return line._replace(symbols=symbols, numbers=numbers if is_new else "")


def _because(worked: Worked, reasons: Sequence[Term], row: str) -> Inline:
    """Each condition of the branch that applies, with its numbers."""
    symbols, pieces = worked.glossary.writer(row, Symbols), []
    for reason in reasons:
        source = symbols.write(reason)
        if reason.op in RELATIONS and reason.op != "=" and reason.args[1].op != "typed":
            source += f" med med ({Numbers(worked.values).write(reason)})"
        piece = maths(source)
        pieces.append(unbroken(piece) if reason.size < _UNBROKEN else piece)
    return [f"{symbols.words['for']}\u00a0", run_in(pieces, f" {symbols.words['and']} ")] if pieces else ""


def _checks(worked: Worked) -> Iterator[tuple[str, list[str], Inline, str]]:
    symbols, layout = worked.glossary.writer(kind=Symbols), worked.layout
    pairs = zip(worked.traced.record.comparisons, worked.calculation.record.comparisons, strict=True)
    for traced, found in pairs:
        if not found.applies:
            continue
        sides = []
        for expression, value in ((traced.demand, found.demand), (traced.resistance, found.resistance)):
            term = applying(read(expression), worked.values)[0]
            numbers = "" if term.op == "symbol" else substituted(term, worked.values, value)
            forms = list(dict.fromkeys(filter(None, (symbols.write(term), numbers, figure(value)))))
            sides.append(_equated([*forms[:-1], _with_unit(forms[-1], found.unit)]))
        sign = "≤" if utilisation(found.demand, found.resistance) <= PASS_LIMIT else ">"
        pieces = [*sides[0], f"quad {sign} quad {sides[1][0]}", *sides[1][1:]]
        yield layout.say(found.name), pieces, "", layout.clause(found.clause)
