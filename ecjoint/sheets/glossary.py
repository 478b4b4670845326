"""What each cell of a calculation is called, and how its equation is printed."""

import re
from collections import ChainMap
from collections.abc import Mapping, Sequence
from functools import cache, cached_property, lru_cache
from itertools import groupby, islice
from typing import Any, NamedTuple

from ecjoint.calc import Calculation, Formula
from ecjoint.calc.equations import WORDS, Equations
from ecjoint.calc.expr import Cell, Expr
from ecjoint.calc.notation import Written
from ecjoint.calc.reading import LEAST_NAMED, read
from ecjoint.calc.steps import Comparison
from ecjoint.calc.terms import Term, Values, make, symbol
from ecjoint.calc.trace import Trace
from ecjoint.catalogue.annexes import ANNEXES
from ecjoint.joints.fields import Field
from ecjoint.joints.joint import Joint, JointType
from ecjoint.sheets.layout import Block, Layout

MOST_VARIANTS = 3
WORDY_UNITS = ("text", "name")
UNSHOWN_UNITS = ("", "no.", *WORDY_UNITS)
_CASE = re.compile(r"(\[.*?\] (?==))?(= )?(.*)")
_TYPED = re.compile(r"(?<=[=≠] “)[\w-]+(?=”)")
_ROW_MARK = re.compile(r"\[[^\]]*\]")
_SWITCHES = ("throat_by_thickness",)
_COLUMN_SYMBOLS = {"clearance_M12": "Δd", "circular": "CHS"}


class Entry(NamedTuple):
    symbol: str
    unit: str
    clause: str
    description: str


class Glossary:
    def __init__(self, layout: Layout, fields: Mapping[str, Field], steps: Sequence[Cell]) -> None:
        self._layout = layout
        self._fields = fields
        self._entries: dict[tuple[bool, str, str], Entry] = {}
        self._blocks: dict[tuple[str, str], Block] = {}
        for block in layout.blocks:
            for key in block.keys:
                self._blocks.setdefault((block.scope, key), block)
        self._formulas: dict[tuple[str, str], Formula] = {}
        for step in steps:
            call = _call_in(step.definition)
            if call is not None:
                self._formulas.setdefault((step.table, step.key), call.args[0])
        self._steps = steps
        self._equations: dict[tuple[Cell, int, bool], str] = {}
        self._said: dict[object, str] = {}

    def entry(self, cell: Cell) -> Entry:
        place = (cell.definition is None, cell.table, cell.key)
        if place not in self._entries:
            self._entries[place] = self._input(cell.key) if place[0] else self._step(cell.table, cell.key)
        return self._entries[place]

    def row_name(self, label: str) -> str:
        return self._layout.say(label)

    def symbol(self, cell: Cell, row: str = "") -> str:
        """A cell of another row than `row` says which. An input with no symbol goes by its name."""
        is_input = cell.definition is None
        is_word = is_input and self._fields[cell.key].arg.is_text
        text = cell.key if is_word else self.entry(cell).symbol
        if is_input and text == cell.key and (is_word or text.find("_") > 2):
            text = text.replace("_", " ")
        if is_input and row and not cell.row and (row, text) in self._symbols_of_rows:
            # A row's own e_1 need not be the input e_1.
            return f"{text}[{WORDS[self._layout.lang]['given']}]"
        return f"{text}[{self.row_name(cell.row)}]" if cell.row and (cell.row != row or is_input) else text

    def general_symbol(self, cell: Cell) -> str:
        """Without the suffix of its part."""
        suffix = self._blocks[cell.table, cell.key].suffix
        return self.entry(cell).symbol[: -len(suffix) - 1] if suffix else self.entry(cell).symbol

    def term(self, cell: Cell) -> Term:
        """A step's equation where no input overrides it."""
        return self._terms[cell]

    def override(self, cell: Cell) -> Cell | None:
        """The optional input that takes the place of a step's equation."""
        return cell.definition.args[0] if _is_given(cell.definition) else None

    def has_equation(self, cell: Cell) -> bool:
        """False of a constant, a catalogue value, a name and a plain copy, whose lines already say all."""
        entry = self.entry(cell)
        if entry.unit == "name":
            return False
        term = self.term(cell)
        if term.op == "table":
            return False
        if term.op == "symbol" and (
            entry.unit == "text" or self.symbol(term.source, cell.row) == entry.symbol
        ):
            return False
        return _is_given(cell.definition) or isinstance(cell.definition, Expr)

    def printed(self, value: Any, row: str = "") -> str:
        """An expression in symbols, on one line."""
        return self.writer(row).write(read(value))

    def inequality(self, check: Comparison) -> str:
        # The trace keeps these two alive. The check itself is made afresh, so its id is used again.
        if (sides := (id(check.demand), id(check.resistance))) not in self._said:
            self._said[sides] = self._chosen(self.printed(Expr("<=", check.demand, check.resistance)))
        return self._said[sides]

    def condition(self, applies: Expr) -> str:
        if applies not in self._said:
            self._said[applies] = self._chosen(self.writer().when(read(applies)))
        return self._said[applies]

    def statement(self, cells: Sequence[Cell]) -> str:
        """The equation with its symbol, on one line. A column that only gathers other cells has none."""
        if (place := (id(cells[0]), len(cells))) not in self._said:
            is_gathered = len(cells) > 1 and all(
                not self.has_equation(cell) or self.term(cell).op == "symbol" for cell in cells
            )
            self._said[place] = "" if is_gathered else self._chosen(self._statement(cells))
        return self._said[place]

    def _statement(self, cells: Sequence[Cell]) -> str:
        lines = [_CASE.findall(line)[0] for line in self.equation(cells).split("\n") if line]
        forms, name = [], self.entry(cells[0]).symbol
        for (rows, is_equation), cases in groupby(lines, lambda line: line[:2]):
            texts = [text.replace("   ", " ") for _, _, text in cases]
            joined = f"{{{'; '.join(texts)}}}" if texts[1:] else texts[0]
            forms.append(f"{name}{rows.strip()}\u00a0=\u00a0{joined}" if is_equation else joined)
        return "; ".join(forms).replace(":; ", ": ")

    def _chosen(self, text: str) -> str:
        """With the words that are typed on a sheet of this language."""
        return _TYPED.sub(lambda word: self._layout.choice(word[0]), text)

    def equation(self, cells: Sequence[Cell], has_override: bool = False) -> str:
        """The equation of a step, or of a table's column: a line for each case of each form that it takes.

        It stays true whatever is typed on the sheet. `has_override` says that the step's override stands
        on its line, and so need not be named.
        """
        place = (cells[0], len(cells), has_override)
        if place not in self._equations:
            is_shown = any(map(self.has_equation, cells))
            self._equations[place] = self._equation(cells, has_override) if is_shown else ""
        return self._equations[place]

    def _equation(self, cells: Sequence[Cell], has_override: bool) -> str:
        forms: dict[str, list[Cell]] = {}
        texts = {cell: self._lines(cell, has_override) for cell in cells}
        for cell, text in texts.items():
            forms.setdefault(_ROW_MARK.sub("[]", text), []).append(cell)
        lines = []
        for alike in list(forms.values())[:MOST_VARIANTS]:
            first = alike[0]
            if all(texts[cell] == texts[first] for cell in alike) and len(alike) <= 4:
                names = [self.row_name(cell.row) for cell in alike]
            else:
                names = [self.row_name(first.row), "…"]
            rows = ("; " if "," in "".join(names) else ", ").join(names)
            is_general = len(forms) == 1 and texts[first] == texts[alike[-1]]
            lines += [("" if is_general else f"[{rows}] ") + line for line in texts[first].split("\n")]
        if len(forms) > MOST_VARIANTS:
            lines.append(self._layout.say("and so on for the other rows"))
        return "\n".join(lines)

    def _lines(self, cell: Cell, has_override: bool) -> str:
        writer, term, override = self.writer(cell.row), self.term(cell), self.override(cell)
        if override is not None and not has_override and self.symbol(override) != self.entry(cell).symbol:
            given = symbol(override)
            term, override = make("cases", given, Term("given", (given,)), term), None
        lines = [f"= {line}" for line in writer.lines(term)]
        if override is not None:
            unless = writer.words["unless"]
            lines = [f"{lines[0]}, {unless}"] if len(lines) == 1 else [f"{unless}:", *lines]
        return "\n".join(lines)

    def writer(self, row: str = "", kind: type[Equations] = Equations) -> Equations:
        """Writes terms in this glossary's symbols and language, as seen from a table's `row`."""
        writer = _naming_annexes(kind)  # type: ignore[arg-type]
        return writer(lambda cell: self.symbol(cell, row), self._layout.lang, self._layout.say, self._tabled)

    def _tabled(self, column: str) -> str:
        steps = (self.entry(cell).symbol for cell in self._steps if cell.key == column)
        return _COLUMN_SYMBOLS.get(column) or next(steps, column)

    @cached_property
    def _symbols_of_rows(self) -> set[tuple[str, str]]:
        return {(cell.row, self.entry(cell).symbol) for cell in self._steps if cell.row}

    @cached_property
    def _terms(self) -> dict[Cell, Term]:
        """A part of an equation that repeats an earlier step of the joint, or of its row, is that step."""
        terms: dict[Cell, Term] = {}
        known: dict[str, dict[Term, Term]] = {"": {}}
        for cell in self._steps:
            if _is_given(cell.definition):
                terms[cell] = read(cell.definition.args[1], known[""])
            elif self.entry(cell).unit != "name":
                own = known.setdefault(cell.row, {})
                terms[cell] = term = read(cell.definition, ChainMap(own, known[""]))
                if (
                    len([*islice(term.parts(), LEAST_NAMED)]) == LEAST_NAMED
                    and self.entry(cell).unit != "text"
                ):
                    own.setdefault(term, symbol(cell))
        return terms

    def _input(self, name: str) -> Entry:
        arg = self._fields[name].arg
        part, _, quantity = name.partition("_")
        try:
            label = self._layout.label(name, "input")
        except LookupError:
            # An override such as beam_fy is named as the step that it overrides.
            block = self._blocks.get((part, quantity.replace("steel", "grade")))
            if block is None:
                raise
            return Entry(name, arg.unit, "", self._step(part, quantity.replace("steel", "grade")).description)
        clause = self._layout.clause(label.clause or "")
        return Entry(label.symbol or arg.symbol, arg.unit, clause, label.description)

    def _step(self, table: str, key: str) -> Entry:
        block = self._blocks.get((table, key))
        if block is None:
            raise LookupError(f"the layout has no place for the step {key} of {table or 'the joint'}")
        symbol, unit, clause, description = self._layout.label(key, table, block.use)
        if unit is None or clause is None:
            formula = self._formulas.get((table, key))
            if formula is None:
                raise LookupError(f"the step {key} is no formula, so its label needs a unit and a clause")
            symbol, unit, clause = symbol or formula.symbol, formula.unit, formula.clause
        assert symbol is not None
        symbol = self._layout.say_if_known(symbol) if symbol in ("class", "method") else symbol
        if block.suffix:
            symbol += ("," if "_" in symbol else "_") + block.suffix
        return Entry(symbol, unit, self._layout.clause(clause), description)


@cache
def _naming_annexes(kind: type[Equations]) -> type[Equations]:
    """A rule that only some annexes have is printed with their names, and not with the catalogue's switch."""

    def written(self: Equations, term: Term) -> Written:
        if term.op in ("=", "<>") and term.args[0].op == "table" and term.args[0].args[0] in _SWITCHES:
            (column, annex, *_), value = term.args[0].args, term.args[1].args[0]
            at = ANNEXES.columns.index(column)
            names = (Term("typed", (name,)) for name, row in ANNEXES.rows.items() if row[at] == value)
            first, *rest = (Term(term.op, (annex, name)) for name in names)
            term = Term("or" if term.op == "=" else "and", (first, *rest)) if rest else first
        return kind.written(self, term)

    return type(kind.__name__, (kind,), {"written": written})


@lru_cache(maxsize=64)
def glossary_of(layout: Layout, kind: JointType, traced: Trace) -> Glossary:
    """Sheets of one trace share their printed equations."""
    return Glossary(layout, kind.fields, traced.cells)


def values_of(joint: Joint, calculation: Calculation) -> Values:
    """The value that each cell of the joint's trace has in its calculation on floats."""

    def value(cell: Cell) -> Any:
        if cell.definition is not None:
            return getattr(calculation.row(cell.table, cell.row) if cell.table else calculation, cell.key)
        return joint.inputs[cell.key][int(cell.row) - 1] if cell.row else joint.inputs[cell.key]

    return value


def _is_given(definition: Any) -> bool:
    return isinstance(definition, Expr) and definition.op == "given"


def _call_in(definition: Any) -> Expr | None:
    """The formula that a step consists of, unless the user overrides it."""
    if _is_given(definition):
        definition = definition.args[1]
    return definition if isinstance(definition, Expr) and definition.op in ("call", "inline") else None
