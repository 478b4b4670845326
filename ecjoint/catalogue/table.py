"""A look-up table that Python and a sheet's formulas read in the same way."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property

from ecjoint.errors import InputError

# Applied to a name in Python and in a sheet alike. They also keep wildcards out of VLOOKUP.
KEY_SUBSTITUTIONS = ((" ", ""), ("*", "X"), ("?", "#"))


def key_of(name: str) -> str:
    for old, new in KEY_SUBSTITUTIONS:
        name = name.replace(old, new)
    return name.upper()


class Table:
    """Named rows of numbers.

    `spellings` gives a name's other forms, which every workbook lists. Saved formulas look them up, so
    none may go. `read` turns any freer form into a listed one. It needs Python, so a sheet's own formulas
    refuse such a form. `hint` says what to do about a text that is no name.
    """

    def __init__(
        self,
        name: str,
        noun: str,
        columns: Sequence[str],
        load: Callable[[], Mapping[str, Sequence[float]]],
        spellings: Callable[[str], Iterable[str]] = lambda name: (),
        read: Callable[[str], str] = str,
        hint: Callable[[str], str] = lambda text: "",
    ) -> None:
        self.name = name
        self.noun = noun
        self.columns = tuple(columns)
        self._load = load
        self._spellings = spellings
        self._read = read
        self._hint = hint
        self._column_index = {form: at for at, name in enumerate(columns) for form in (name.upper(), name)}

    @cached_property
    def rows(self) -> dict[str, tuple[float, ...]]:
        return {name: tuple(map(float, row)) for name, row in self._load().items()}

    @cached_property
    def keys(self) -> dict[str, str]:
        """Every listed spelling, as a key, with the name that it stands for."""
        return {key_of(form): name for name in self.rows for form in (name, *self._spellings(name))}

    def find(self, text: str) -> str | None:
        """The name of the row that a text stands for."""
        return self.keys.get(key_of(text)) or self.keys.get(key_of(self._read(text)))

    def canonical(self, text: str, field: str = "") -> str:
        name = self.find(text)
        if name is None:
            hint = self._hint(text) or "use one of " + ", ".join(self.rows)
            raise InputError(field or self.noun, f"unknown {self.noun} {text!r}; {hint}")
        return name

    def column_index(self, column: str) -> int:
        index = self._column_index.get(column if column in self._column_index else key_of(column))
        if index is None:
            raise InputError("quantity", f"a {self.noun} has no {column!r}; it has {', '.join(self.columns)}")
        return index

    def row(self, text: str) -> tuple[float, ...]:
        return self.rows.get(text) or self.rows[self.canonical(text)]

    def value(self, text: str, column: str) -> float:
        return self.row(text)[self.column_index(column)]
