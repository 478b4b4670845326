"""Turning a formula's names, tables and sheets into plain ranges.

Whatever the engine lacks is found here, before IFERROR can hide it.
"""

import re
from collections.abc import Mapping
from itertools import pairwise

from ecjoint.xlsx import signatures
from ecjoint.xlsx.calls import WHY, Calls
from ecjoint.xlsx.cells import Area, CellError, Place, area_of
from ecjoint.xlsx.corrections import text_node
from ecjoint.xlsx.questions import answer_about
from ecjoint.xlsx.syntax import Node, Unsupported, copied, parse, unquoted
from ecjoint.xlsx.workbook import Workbook

_FILE_PREFIXES = re.compile(r"^(?:_XLFN\.|_XLWS\.)+")
_SUBTOTAL = re.compile(r"(?:SUBTOTAL|AGGREGATE)\(", re.I)
_MOST_NODES = 50_000  # names that use each other twice over grow without bound when spelt out


class Resolver:
    """For one formula. `names` has each scope's defined names in lower case."""

    def __init__(
        self, book: Workbook, calls: Calls, names: Mapping[int | None, Mapping[str, str]], place: Place
    ) -> None:
        self._book = book
        self._calls = calls
        self._names = names
        self._sheet, self._position = place
        self._open_names: list[tuple[int | None, str]] = []
        self._variables: set[str] = set()
        self._nodes = 0
        self.depends_on_place = False
        self.names_used: set[str] = set()

    def resolve(self, node: Node, home: int | None = None) -> Node:
        """The tree with plain ranges, each qualified by its sheet's index or, for `home`, not at all."""
        self._nodes += 1
        if self._nodes > _MOST_NODES:
            raise Unsupported("the formula is too long to compute here")
        if node.kind == "call":
            return self._resolve_call(node, home)
        if node.kind == "error":
            return Node("error", "#REF!" if node.text.upper().startswith("#REF!") else node.text.upper())
        if node.kind == "name":
            return self._resolve_name(node, home)
        if node.kind == "table":
            return self._resolve_table(node)
        if node.kind == "range":
            ranges = [_range(sheet, area_of(node.text)) for sheet in self._sheets(node.qualifier, home)]
            return ranges[0] if len(ranges) == 1 else Node("union", children=tuple(ranges))
        if not node.children:
            return node
        children = tuple(self.resolve(child, home) for child in node.children)
        if node.kind == "brackets" and children[0].kind in ("range", "union"):
            return children[0]
        if node.kind == "infix" and node.text == ",":
            return Node("union", children=_spread(children))
        if node.kind == "infix" and node.text in (":", " "):
            return _combined(node.text, *children)
        return node._replace(children=children)

    def in_line(self, node: Node) -> Node:
        """The cell of a range that a formula takes where one value is wanted."""
        self.depends_on_place = True
        area = area_of(node.text)
        row = area.top if area.height == 1 else self._position[0]
        column = area.left if area.width == 1 else self._position[1]
        if not area.holds((row, column)):
            return Node("error", "#VALUE!")
        return node._replace(text=str(Area(row, column, row, column)))

    def _sheets(self, qualifier: str, home: int | None) -> list[int | None]:
        title = unquoted(qualifier)
        if title in ("", "[0]"):
            return [home]
        title = title.removeprefix("[0]")
        ends = [self._book.indices.get(end.lower(), -1) for end in title.split(":")]
        if -1 not in ends:
            return list(range(min(ends), max(ends) + 1))
        if re.search(r"[\[\\/]|\.xl\w+$", title):
            raise Unsupported("it links to another workbook", "#REF!")
        raise Unsupported(f"there is no sheet {title!r}", "#REF!")

    def _resolve_name(self, node: Node, home: int | None) -> Node:
        name = node.text.lower()
        if name in ("true", "false"):
            return Node("logical", name.upper())
        if name in self._variables:
            return Node("variable", f"v_{name.removeprefix('_xlpm.')}")
        self.names_used.add(name)
        sheet = self._sheets(node.qualifier, home)[0]
        scope: int | None = self._sheet if sheet is None else sheet
        if node.qualifier == "[0]" or name not in self._names.get(scope, {}):
            scope = None
        text = self._names.get(scope, {}).get(name)
        if text is None:
            if name in self._book.tables:
                return self._resolve_table(node._replace(text=f"{name}[]"))
            raise Unsupported(f"the name {node.text} is not defined", "#NAME?")
        if (scope, name) in self._open_names:
            raise Unsupported(f"the name {node.text} is defined by itself", "#NAME?")
        if copied(text, 1, 1) != text:  # a relative name is stored as seen from A1
            self.depends_on_place = True
            text = copied(text, self._position[0] - 1, self._position[1] - 1)
        self._open_names.append((scope, name))
        tree = self.resolve(Node("brackets", children=(parse(text),)), None if scope is None else sheet)
        self._open_names.pop()
        return tree

    def _resolve_table(self, node: Node) -> Node:
        self._sheets(node.qualifier, None)
        self.depends_on_place = True
        name, bracket, rest = node.text.partition("[")
        tables = self._book.tables
        around = (t for t in tables.values() if t.sheet == self._sheet and t.area.holds(self._position))
        table = tables.get(name.lower()) if name else next(around, None)
        if table is None:
            raise Unsupported(f"there is no table for {node.text}", "#NAME?")
        return _range(table.sheet, table.select(bracket + rest, self._position[0]))

    def _resolve_call(self, node: Node, home: int | None) -> Node:
        if custom := self._calls.meaning(node.qualifier, node.text):
            arguments = tuple(self.resolve(child, home) for child in node.children)
            return self._why(arguments) if custom == WHY else Node("custom", custom, "", arguments)
        name = _FILE_PREFIXES.sub("", node.text.upper())
        if node.qualifier:
            raise Unsupported(f"{node.text} is a function of another workbook or add-in", "#NAME?")
        if name == "LAMBDA":
            raise Unsupported("a LAMBDA cannot be computed here", "#NAME?")
        if name != "SINGLE" and name not in signatures.COMPUTED:
            if any(name.lower() in self._names.get(s, {}) for s in (self._sheet, None)):
                raise Unsupported(f"the workbook's own LAMBDA {node.text} cannot be computed here", "#NAME?")
            raise Unsupported(f"the function {name} is not known here", "#NAME?")
        outer = self._variables
        if name == "LET":
            self._variables = outer | {child.text.lower() for child in node.children[:-1:2]}
        children = tuple(self.resolve(child, home) for child in node.children)
        self._variables = outer
        if name == "SINGLE" and len(children) == 1:
            if children[0].kind == "range":
                return self.in_line(children[0])
            return Node("prefix", "@", "", (Node("brackets", children=children),))
        if name in signatures.ABOUT_CELLS:
            self.depends_on_place = True
            return answer_about(self._book, (self._sheet, self._position), name, children)
        if name == "TEXT" and self._book.date1904:
            children = (*children, Node("logical", "TRUE"))
        if name in ("SUBTOTAL", "AGGREGATE") and children:
            children = self._without_hidden_rows(name, children)
        return Node("call", name, "", _spread(children) if name in signatures.LISTING else children)

    def _why(self, arguments: tuple[Node, ...]) -> Node:
        if [argument.kind for argument in arguments] != ["range"]:
            raise Unsupported(f"{WHY} needs the address of a cell", "#VALUE!")
        self.depends_on_place = self._calls.asked_why = True
        sheet, position = int(arguments[0].qualifier or self._sheet), area_of(arguments[0].text)[:2]
        cells = self._book.sheet(sheet)
        value = None if position in cells.formulas else cells.values.get(position)
        usual = f"the cell holds {value}" if isinstance(value, CellError) else "No error"
        return text_node(self._calls.reasons.get((sheet, position), usual))

    def _without_hidden_rows(self, name: str, arguments: tuple[Node, ...]) -> tuple[Node, ...]:
        """SUBTOTAL skips rows that are filtered out, from 101 up any hidden row, and other subtotals."""
        self.depends_on_place = True
        kept = [arguments[0]]
        for node in arguments[1:]:
            if node.kind != "range" or (name == "AGGREGATE" and len(kept) == 1):
                if node.kind in ("call", "infix") and any(
                    map(self._book.hidden_rows, range(len(self._book.sheet_names)))
                ):
                    raise Unsupported(f"{name} of a computed range cannot be computed here among hidden rows")
                kept.append(node)
                continue
            sheet, area = int(node.qualifier or self._sheet), area_of(node.text)
            hidden = {row for row in self._book.hidden_rows(sheet) if area.top <= row <= area.bottom}
            if hidden and (name == "AGGREGATE" or arguments[0].kind != "number"):
                raise Unsupported(f"this {name} cannot be computed here, as its range has hidden rows")
            if hidden and float(arguments[0].text) < 100 and not self._book.is_filtered(sheet):
                hidden = set()
            formulas = self._book.sheet(sheet).formulas
            subtotals = [at for at in area.among(formulas) if _SUBTOTAL.search(formulas[at])]
            if subtotals and name == "AGGREGATE" and arguments[1].text not in ("4", "5", "6", "7"):
                raise Unsupported("this AGGREGATE cannot be computed here, as its range has subtotals")
            if name == "AGGREGATE" or not (hidden or subtotals):
                kept.append(node)
                continue
            for column in range(area.left, area.right + 1):
                gaps = sorted(hidden | {row for row, at in subtotals if at == column})
                for above, below in pairwise([area.top - 1, *gaps, area.bottom + 1]):
                    if below - above > 1:
                        kept.append(node._replace(text=str(Area(above + 1, column, below - 1, column))))
        return tuple(kept) if len(kept) > 1 else (*kept, Node("blank"))


def _range(sheet: int | None, area: Area) -> Node:
    return Node("range", str(area), "" if sheet is None else str(sheet))


def _spread(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    return tuple(part for node in nodes for part in (node.children if node.kind == "union" else (node,)))


def _combined(operator: str, first: Node, second: Node) -> Node:
    """The range that spans two, or that they have in common."""
    if first.kind == second.kind == "range" and first.qualifier == second.qualifier:
        a, b = area_of(first.text), area_of(second.text)
        low, high = (min, max) if operator == ":" else (max, min)
        area = Area(low(a.top, b.top), low(a.left, b.left), high(a.bottom, b.bottom), high(a.right, b.right))
        return first._replace(text=str(area)) if min(area.height, area.width) > 0 else Node("error", "#NULL!")
    if operator == " ":
        raise Unsupported("this intersection of ranges cannot be computed here")
    return Node("infix", ":", "", (first, second))
