"""A calculation on its sheet: where each input and step stands, and what is folded away."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from openpyxl.worksheet.datavalidation import DataValidation

from ecjoint.calc import Calculation
from ecjoint.calc.expr import Cell, Expr
from ecjoint.calc.operations import is_infinite
from ecjoint.calc.trace import Trace
from ecjoint.catalogue.table import Table
from ecjoint.joints.joint import Joint
from ecjoint.sheets import grid
from ecjoint.sheets.applying import Step, steps_that_apply
from ecjoint.sheets.catalogue_sheet import list_name
from ecjoint.sheets.glossary import glossary_of, values_of
from ecjoint.sheets.layout import Layout
from ecjoint.sheets.page import Page
from ecjoint.sheets.styles import number_format

_FEW_STEPS = 100


class Body:
    """Only a sheet that `folds` leaves out of sight what does not apply, for it must then watch for it."""

    def __init__(
        self,
        page: Page,
        layout: Layout,
        joint: Joint,
        traced: Trace,
        calculation: Calculation,
        folds: bool = False,
    ) -> None:
        page.set_grid(grid.WIDTHS, grid.LINE)
        self.page = page
        self.layout = layout
        self.joint = joint
        self.traced = traced
        self.calculation = calculation
        self.folds = folds
        self.glossary = glossary_of(layout, joint.type, traced)
        self.values = values_of(joint, calculation)
        self.places: dict[Cell, str] = {}
        self.typed: dict[Cell, str] = {}
        """The cell in which each input is typed."""
        self.records: dict[Cell, str] = {}
        """The cell that holds each input as it was when ecjoint last ran the sheet."""
        self.alarms: list[Any] = []
        """Conditions under which something that is folded away has come to count."""
        self.steps: dict[Step, list[Cell]] = {}
        for cell in traced.cells:
            self.steps.setdefault((cell.table, cell.key), []).append(cell)
        self.applying = steps_that_apply(traced, calculation, self.values) if folds else frozenset(self.steps)
        self.is_short = len(self.applying) <= _FEW_STEPS and not layout.is_appendix
        """Whether it has room to give each equation a line."""
        self.used_inputs, tables = _uses(traced)
        self.tables = set(tables)
        self._lists: dict[tuple[str, bool], Any] = {}

    def write(self) -> None:
        """The inputs and the working, for a sheet that has nothing between them."""
        from ecjoint.sheets.inputs import write_inputs
        from ecjoint.sheets.working import Working

        write_inputs(self)
        Working(self).write()

    def section(self, title: str) -> None:
        self.page.gap()
        self.page.at_least(12)
        self.page.line(title, "part")

    def size(self, cells: Iterable[Cell]) -> float:
        """The greatest of their present values."""
        values = map(self.values, cells)
        return max((abs(v) for v in values if isinstance(v, int | float) and not is_infinite(v)), default=0)

    def number_format(self, *cells: Cell) -> str:
        """One format for cells of one step, to suit their present values."""
        return number_format(self.glossary.entry(cells[0]).unit, self.size(cells))

    def input_cells(self, name: str) -> tuple[Cell, ...]:
        cells = self.traced.inputs[name]
        return cells if isinstance(cells, tuple) else (cells,)

    def put_input(self, cell: Cell, column: int, to: int) -> None:
        self._input(cell, self.values(cell), column)
        self.page.merge(column, to)

    def _input(self, cell: Cell, value: Any, column: int) -> None:
        field, page = self.joint.type.fields[cell.key], self.page
        arg, may_be_blank = field.arg, not field.is_required and field.default is None
        # Kept as text, or Excel turns the class 8.8 into a date in some regions.
        format = "@" if cell.key.endswith("bolt_class") else "General"
        style = "optional" if may_be_blank and value is None else "input"
        shown = self.layout.choice(value) if arg.options and value else value
        place = self.places[cell] = self.typed[cell] = page.put(column, shown, style, format=format)
        cells = self.input_cells(cell.key)
        if cell is cells[-1]:
            page.name(grid.INPUT + cell.key, self.typed[cells[0]], place if len(cells) > 1 else "")
        options = [*map(self.layout.choice, arg.options or ())] or (
            range(int(arg.low), int(arg.high) + 1) if arg.whole and arg.high < 13 else ()
        )
        if arg.table or options:
            source = list_name(arg.table) if arg.table else f'"{",".join(map(str, options))}"'
            # A name may be typed in other spellings, so only a choice refuses what is not in its list.
            key = (source, not arg.table)
            if key not in self._lists:
                self._lists[key] = DataValidation("list", source, allow_blank=True, showErrorMessage=key[1])
                page.sheet.add_data_validation(self._lists[key])
            self._lists[key].add(place)
        if arg.table:
            self.tables.add(arg.table)


@lru_cache(maxsize=64)
def _uses(traced: Trace) -> tuple[set[str], set[Table]]:
    """The inputs that the calculation reads, and the tables that it looks up."""
    record = traced.record
    pending: list[Any] = [cell.definition for cell in traced.cells]
    pending += [guard.holds for guard in traced.guards] + record.comparisons
    pending += [*record.notes.items(), *record.warnings.items()]
    used, tables, seen = set[str](), set[Table](), set[Expr]()
    while pending:
        value = pending.pop()
        if isinstance(value, tuple):
            pending += value
        elif isinstance(value, Cell):
            if value.definition is None:
                used.add(value.key)
        elif isinstance(value, Expr) and value not in seen:
            seen.add(value)
            pending += value.args
            if value.op in ("call", "inline"):
                tables.update(arg.table for arg in value.args[0].args.values() if arg.table)
    return used, tables
