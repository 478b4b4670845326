"""What the array evaluation needs beyond NumPy's own arithmetic."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ecjoint.catalogue.table import Table


class Labels:
    """An array of texts, held as indexes into a few names so that a look-up is made once a name."""

    def __init__(self, names: Sequence[str], codes: NDArray[np.intp]) -> None:
        self.names = tuple(names)
        self.codes = codes

    @classmethod
    def of(cls, texts: Iterable[str]) -> Labels:
        listed = list(texts)
        index = {text: code for code, text in enumerate(dict.fromkeys(listed))}
        return cls(list(index), np.fromiter(map(index.__getitem__, listed), np.intp, len(listed)))

    def map(self, function: Callable[[str], Any]) -> NDArray[Any]:
        return np.array([function(name) for name in self.names])[self.codes]

    def __array__(self, dtype: Any = None, copy: Any = None) -> NDArray[Any]:
        return self.map(str)

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, index: Any) -> Any:
        codes = self.codes[index]
        return Labels(self.names, codes) if codes.ndim else self.names[codes]

    def __eq__(self, text: object) -> Any:
        return self.map(lambda name: name == text)

    def __ne__(self, text: object) -> Any:
        return ~(self == text)


def where(condition: NDArray[np.bool_], then: Any, otherwise: Any) -> Any:
    if not isinstance(then, str | Labels):
        return np.where(condition, then, otherwise)
    first, second = (
        Labels([texts], np.zeros(1, np.intp)) if isinstance(texts, str) else texts
        for texts in (then, otherwise)
    )
    codes = np.where(condition, first.codes, second.codes + len(first.names))
    return Labels(first.names + second.names, codes)


def lookup(table: Table, name: str | Labels, column: str | Labels, offset: Any) -> Any:
    first = column.map(table.column_index) if isinstance(column, Labels) else table.column_index(column)
    columns = first + np.asarray(offset, dtype=np.intp)
    if isinstance(name, str):
        return np.array(table.row(name)).take(columns, mode="clip")
    rows = np.array([table.row(each) for each in name.names])
    if columns.ndim == 0:
        return rows[:, columns].take(name.codes)
    return rows.take(name.codes * rows.shape[1] + columns, mode="clip")
