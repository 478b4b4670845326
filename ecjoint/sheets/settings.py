"""`--set ID.tp=20`: changing an input on a calc sheet."""

import re
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from ecjoint.errors import InputError, nearest
from ecjoint.joints import joint_type
from ecjoint.sheets import grid
from ecjoint.sheets.reading import first_named
from ecjoint.xlsx import Package

_SETTING = re.compile(r"(.+?)\.(\w+)\s*=(.*)", re.DOTALL)
_NEW_SHEET = "change it in the schedule and make a new sheet with ecjoint check --out"


class Setting(NamedTuple):
    id: str
    field: str
    value: str

    @classmethod
    def parse(cls, text: str) -> "Setting":
        match = _SETTING.fullmatch(text)
        if match is None:
            raise InputError("--set", f"{text!r} should read ID.FIELD=VALUE, such as J1.tp=20")
        return cls(match[1], match[2], match[3].strip())

    def sheet_among(self, ids: Collection[tuple[str, str]]) -> str | None:
        """`ids` has each sheet with its id. A joint is found by its id, or else by its sheet's name."""
        sheets = [sheet for sheet, id in ids if id == self.id]
        sheets += [sheet for sheet, _ in ids if sheet == self.id]
        return sheets[0] if sheets else None

    def unknown_among(self, ids: Sequence[str]) -> InputError:
        hint = ", ".join(nearest(self.id, ids) or ids[:5])
        return InputError("--set", f"no calc sheet has the id {self.id!r}" + (hint and f"; there are {hint}"))

    def apply(self, package: Package, sheet: str, may_wait: bool = False) -> dict[str, Any]:
        """Gives the inputs that have no cell, if they `may_wait` for the sheet to be laid out again."""
        try:
            values = self._values(package, sheet)
            waiting = {
                name: each
                for name, each in values.items()
                if may_wait and not package.cells_of(sheet, grid.INPUT + name)
            }
            for name in values.keys() - waiting.keys():
                _write(package, sheet, name, values[name])
        except InputError as error:
            raise InputError(f"{self.id}.{error.field}", error.cause) from None
        return waiting

    def _values(self, package: Package, sheet: str) -> dict[str, Any]:
        kind = joint_type(str(first_named(package, sheet, grid.INPUT + "type")))
        name = next((known for known in kind.fields if known.lower() == self.field.lower()), self.field)
        name = self.field if self.field in kind.fields else name
        if name in kind.fields and not self.value:
            if kind.fields[name].is_required:
                raise InputError(name, "cannot be left blank")
            return {name: kind.fields[name].default}
        return {name: None} | kind.accept({name: self.value or "?"})


def _write(package: Package, sheet: str, name: str, value: Any) -> None:
    cells = package.cells_of(sheet, grid.INPUT + name)
    values = value if isinstance(value, tuple) else (value,)
    if not cells:
        raise InputError(name, f"has no cell in this sheet's layout: {_NEW_SHEET}")
    if len(cells) != len(values):
        raise InputError(name, f"has {len(cells)} cells on this sheet, not {len(values)}: {_NEW_SHEET}")
    for cell, each in zip(cells, values, strict=True):
        package.set_value(sheet, cell, each)
