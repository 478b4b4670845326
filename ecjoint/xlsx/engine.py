"""formualizer, fed with cells and asked for results. Nothing else imports it."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from numbers import Real
from typing import Any, NamedTuple

import formualizer

from ecjoint.errors import InputError
from ecjoint.xlsx.cells import Area, CellError, Place, Position, Value, area_of
from ecjoint.xlsx.standins import STAND_INS
from ecjoint.xlsx.syntax import Unsupported
from ecjoint.xlsx.values import error
from ecjoint.xlsx.watch import Watch, number_of, place_of, sheet_name

HERE = "\0"  # stands in a program for the number of the cell that runs it
BLANK = "Blank!A1"

_CODES = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
}
_UNABLE = {
    "Circ": Unsupported("it is part of a circular reference"),
    "Spill": Unsupported("its result cannot spill: cells are in the way, or it is too large", "#VALUE!"),
}
_OTHERWISE_UNABLE = Unsupported("the formula cannot be computed here")
_KINDS = {code: kind for kind, code in _CODES.items()} | {"#SPILL!": "Spill", "#CALC!": "Calc"}


class EngineError(Exception):
    """The engine gave up on the whole workbook."""


class Program(NamedTuple):
    """A formula in the engine's terms."""

    text: str
    references: tuple[tuple[int | None, Area], ...]  # the sheet is None for the formula's own
    unsupported: Unsupported | None = None
    roams: bool = False  # it may read cells besides its references
    masks: bool = False  # it may turn an error into a value


class Findings(NamedTuple):
    """What a recalculation learns besides values."""

    reasons: dict[Place, str]  # why a cell made its own error
    unsupported: dict[Place, Unsupported]
    reached: dict[Place, set[tuple[int, Area]]]  # what a roaming formula did read


def custom_name(name: str) -> str:
    return f"ECJ.USER.{name}"


def _new_workbook(date1904: bool) -> Any:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False  # threads only contend for the interpreter
    settings.date_system = "1904" if date1904 else "1900"
    settings.cycle_detection = "runtime"  # as in Excel, a branch that is not taken makes no cycle
    config = formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False)
    workbook = formualizer.Workbook(config=config)
    workbook.set_temporal_egress("serial")
    return workbook


class Engine:
    def __init__(
        self,
        functions: Mapping[str, Callable[..., object]],
        date1904: bool,
        locate: Callable[[Place, str], tuple[int, Area] | None],
    ) -> None:
        self._workbook = _new_workbook(date1904)
        self._workbook.add_sheet(BLANK.partition("!")[0])
        self._constants: dict[int, Mapping[Position, Value]] = {}
        self._reasons: dict[Place, str] = {}
        for name, function in functions.items():
            # Volatile, so that each run makes every call and hears every refusal afresh.
            call = partial(_call, function, name.upper(), self._reasons)
            self._workbook.register_function(custom_name(name.upper()), call, volatile=True)
        self._inputs = inputs = list[Value]()
        self._workbook.register_function("ECJ.INPUT", lambda index: _given(inputs[int(index)]), volatile=True)
        self._watch = watch = Watch(locate, partial(_new_workbook, date1904))
        for name, function in watch.functions().items():
            self._workbook.register_function(f"ECJ.{name}", function, volatile=True)
        for name, function in STAND_INS.items():
            self._workbook.register_function(f"ECJ.{name}", function)

    def set_constants(self, sheet: int, values: Mapping[Position, Value]) -> None:
        """Replace the sheet's constants."""
        name, old = sheet_name(sheet), self._constants.get(sheet, {})
        self._workbook.add_sheet(name)
        for position in old.keys() - values.keys():
            self._workbook.set_value(name, *position, None)
        changed = {
            position: value
            for position, value in values.items()
            if (before := old.get(position)) != value or type(before) is not type(value)
        }
        # From the bottom up: growing a sheet row by row is forty times slower.
        for position, run in reversed(_runs(changed).items()):
            self._workbook.set_values_batch(name, *position, [run])
        self._constants[sheet] = values

    def declare_inputs(self, sheet: int, positions: Sequence[Position]) -> None:
        """Make these cells fetch their values, never blank, from what `run` is given.

        Once formulas are loaded, setting a constant walks all that depends on it, at a millisecond a time.
        """
        self._workbook.add_sheet(sheet_name(sheet))
        for index, position in enumerate(positions):
            self._workbook.set_formula(sheet_name(sheet), *position, f"=ECJ.INPUT({index})")

    def set_programs(self, sheet: int, programs: Mapping[Position, Program]) -> None:
        name = sheet_name(sheet)
        for (row, column), program in programs.items():
            if program.unsupported:
                self._workbook.set_value(name, row, column, _error(program.unsupported.code))
            else:
                number = number_of((sheet, (row, column)))
                self._workbook.set_formula(name, row, column, program.text.replace(HERE, str(number)))

    def run(self, inputs: Iterable[Value] = ()) -> None:
        self._inputs[:] = inputs
        self._reasons.clear()
        self._watch.unsupported.clear()
        try:
            self._workbook.evaluate_all()
        except (formualizer.ExcelEvaluationError, formualizer.FormualizerHostError) as fault:
            raise EngineError(" ".join(str(fault).split())) from None

    def spill(self, sheet: int, position: Position) -> Area:
        own = Area(*position, *position)
        spill = self._workbook.inspect_cell(f"{sheet_name(sheet)}!{own}").to_dict()["cell"]["spill"]
        return area_of(spill["extent"].partition("!")[2]) if spill and spill["extent"] else own

    def results(
        self, sheet: int, positions: Iterable[Position], findings: Findings, standing_for: int
    ) -> dict[Position, Value]:
        """The values of formula cells. Findings are noted under the sheet that this one stands for."""
        name, get_value = sheet_name(sheet), self._workbook.get_value
        findings.reached.update(self._watch.reached)
        for (index, position), why in self._watch.unsupported.items():
            if index == sheet:
                findings.unsupported[standing_for, position] = why
        for (index, position), reason in self._reasons.items():
            if index == sheet:
                findings.reasons[standing_for, position] = reason
        results: dict[Position, Value] = {}
        for position in positions:
            value = get_value(name, *position)
            if type(value) is float:
                value = value if math.isfinite(value) else CellError("#NUM!")
            elif isinstance(value, dict):
                kind, place = value["kind"], (standing_for, position)
                value = CellError(_CODES.get(kind, "#VALUE!"))
                if kind == "Calc":  # which a file stores as #VALUE!
                    findings.reasons[place] = "#CALC!: its result is empty"
                elif kind not in _CODES:
                    findings.unsupported.setdefault(place, _UNABLE.get(kind, _OTHERWISE_UNABLE))
            elif not isinstance(value, str | bool):
                value = float(value or 0)
            results[position] = value
        return results


def _error(code: str) -> dict[str, str]:
    return error(_KINDS.get(code, "Value"))


def _given(value: Any) -> Any:
    return _error(value.code) if isinstance(value, CellError) else value


def _runs(values: Mapping[Position, Value]) -> dict[Position, list[Any]]:
    """Neighbours in a row, by the first one's position. The engine takes them more quickly together."""
    runs: dict[Position, list[Any]] = {}
    following = None
    for position, value in values.items():
        if position != following:
            run = runs[position] = []
        run.append(_given(value))
        following = position[0], position[1] + 1
    return runs


def _call(
    function: Callable[..., object], name: str, reasons: dict[Place, str], cell: float, *given: Any
) -> object:
    arguments = list(given)
    for row in (arguments, *(row for each in given if type(each) is list for row in each)):
        for column, item in enumerate(row):
            if type(item) is int:
                row[column] = float(item)
            elif type(item) is dict:
                if not getattr(function, "takes_errors", False):
                    return item
                row[column] = CellError(_CODES.get(item["kind"], "#VALUE!"))
    try:
        result = function(*arguments)
        if isinstance(result, list):
            return [[_returned(item, reasons, cell) for item in row] for row in result]
        return _returned(result, reasons, cell)
    except InputError as refusal:
        reason = str(refusal)
    except Exception as fault:  # the engine would swallow it, and the reason with it
        reason = f"{name} failed: {fault}"
    reasons.setdefault(place_of(cell), reason)
    return _error("#VALUE!")


def _returned(value: object, reasons: dict[Place, str], cell: float) -> object:
    if isinstance(value, str | bool):
        return value
    if isinstance(value, CellError):
        if value.reason:
            reasons.setdefault(place_of(cell), value.reason)
        return _error(value.code)
    if not isinstance(value, float | Real):
        raise TypeError(f"it gave {value!r}, which a cell cannot hold")
    return float(value) if math.isfinite(value) else _error("#NUM!")
