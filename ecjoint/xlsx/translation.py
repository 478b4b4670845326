"""From a formula as the file has it to one that the engine computes as Excel would."""

from functools import cached_property

from ecjoint.xlsx import signatures
from ecjoint.xlsx.calls import Calls
from ecjoint.xlsx.cells import LAST_ROW, Area, Place, Position, area_of
from ecjoint.xlsx.corrections import corrected
from ecjoint.xlsx.engine import BLANK, HERE, Program, custom_name
from ecjoint.xlsx.functions import REPLACEMENTS
from ecjoint.xlsx.resolution import Resolver
from ecjoint.xlsx.shapes import filled_in, general_names, reads_just, shape_of
from ecjoint.xlsx.syntax import Node, Unsupported, parse, tokens
from ecjoint.xlsx.watch import reference_text
from ecjoint.xlsx.workbook import Workbook
from ecjoint.xlsx.worksheet import Block

_ROOM_TO_SPILL = 1000  # rows
LIVE_ONLY = 'N("ecjoint: live only")+'
"""Starts a formula that watches for edits in a spreadsheet. Here it is 0: `regen` looks for itself."""


class Translator:
    """Translates one workbook's formulas, each only once for all the sheets that have the same names."""

    def __init__(self, book: Workbook, calls: Calls) -> None:
        self._book = book
        self._calls = calls
        self._names = {
            scope: {name.lower(): text.removeprefix("=") for name, text in names.items()}
            for scope, names in book.names.items()
        }
        self._general_names = general_names(self._names)
        self._known: dict[frozenset[tuple[str, str]], dict[str, Program]] = {}
        self._shapes: dict[str, Program | None] = {}

    def sheet(self, index: int) -> dict[Position, Program]:
        cells = self._book.sheet(index)
        known = self._known.setdefault(self._layout(index), {})
        programs = {}
        for position, formula in cells.formulas.items():
            if formula.startswith(LIVE_ONLY):
                programs[position] = Program("=0", ())
                continue
            block = cells.blocks.get(position)
            program = None if block else known.get(formula)
            if program is None:
                resolver = Resolver(self._book, self._calls, self._names, (index, position))
                program = None if block else self._by_shape(formula, (index, position))
                program = program or self._program(resolver, formula, block)
                if not block and not resolver.depends_on_place:
                    known[formula] = program
            programs[position] = program
        return programs

    def _by_shape(self, formula: str, place: Place) -> Program | None:
        """None unless the formula means the same in any cell of any sheet."""
        shape, cells = shape_of(formula, self._book.indices)
        if shape not in self._shapes:
            resolver = Resolver(self._book, self._calls, self._names, place)
            program = self._program(resolver, shape, None)
            is_general = not (
                resolver.depends_on_place or resolver.names_used - self._general_names or program.unsupported
            )
            self._shapes[shape] = program if is_general and reads_just(program, len(cells)) else None
        general = self._shapes[shape]
        return general and filled_in(general, cells)

    def locate(self, place: Place, text: str) -> tuple[int, Area] | None:
        """The cells that INDIRECT means by this text."""
        try:
            node = Resolver(self._book, self._calls, self._names, place).resolve(parse(text))
        except Unsupported:
            if "[" in text:
                raise
            return None
        return (int(node.qualifier or place[0]), area_of(node.text)) if node.kind == "range" else None

    @cached_property
    def last_row(self) -> int:
        """Below this, every sheet is blank."""
        sheets = [self._book.sheet(index) for index in range(len(self._book.sheet_names))]
        used = max(max(cells, default=(1, 1))[0] for s in sheets for cells in (s.values, s.formulas))
        filled = [block.area.bottom + _ROOM_TO_SPILL for s in sheets for block in s.blocks.values()]
        return min(max([used + 1, *filled]), LAST_ROW - 1)

    def _program(self, resolver: Resolver, formula: str, block: Block | None) -> Program:
        writer = _Writer(self, resolver)
        try:
            if block and block.kind == "dataTable":
                raise Unsupported("a what-if data table cannot be computed here")
            tree = corrected(resolver.resolve(parse(formula)))
            text = writer.formula(tree, block)
            if writer.cuts_columns:  # which is right only if one more blank row changes nothing
                text = f"ECJ.SAME({HERE},{text},{_Writer(self, resolver, spare_rows=1).formula(tree, block)})"
        except Unsupported as unsupported:
            return Program("", (), unsupported.with_traceback(None))
        except RecursionError:
            return Program("", (), Unsupported("the formula is too long to compute here"))
        return Program(f"={text}", tuple(writer.references), None, writer.roams, writer.masks)

    def _layout(self, index: int) -> frozenset[tuple[str, str]]:
        """A sheet's names, with its own title left out of them."""
        title = self._book.sheet_names[index].replace("'", "''")
        own = (f"'{title}'!", f"{title}!")

        def relative(text: str) -> str:
            prefix = own[not text.startswith("'")]
            if text.startswith(prefix + "$") and text.count("!") == 1:
                return text.removeprefix(prefix)
            return "".join(
                token.text if token.kind == "range" and f"{token.qualifier}!" in own else token.source
                for token in tokens(text)
            )

        if index in self._names:
            self._names[index] = {name: relative(text) for name, text in self._names[index].items()}
        return frozenset(self._names.get(index, {}).items())


class _Writer:
    """Writes a resolved tree as the engine's text, noting what it reads."""

    def __init__(self, translator: Translator, resolver: Resolver, spare_rows: int = 0) -> None:
        self._resolver = resolver
        self._translator = translator
        self._spare_rows = spare_rows
        self.cuts_columns = False
        self.references: dict[tuple[int | None, Area], None] = {}
        self.roams = False
        self.masks = False

    @property
    def _last_row(self) -> int:
        return self._translator.last_row + self._spare_rows

    def formula(self, tree: Node, block: Block | None) -> str:
        text = self.write(tree, "a" if block else "v")
        if block and block.kind == "array":
            return f"ECJ.FIT({text},{block.area.height},{block.area.width})"
        return f"@({text})" if not block and signatures.may_be_array(tree, False) else text

    def write(self, node: Node, wanted: str) -> str:
        """`wanted` is one of the letters of signatures.argument_kind."""
        kind, text = node.kind, node.text
        operands = "a" if wanted == "a" else "v"
        if kind == "range":
            if wanted == "v" and area_of(text).size > 1:  # the engine's @ would make 0 of a blank
                return self.write(self._resolver.in_line(node), wanted)
            return self._range(node)
        if kind == "union":
            raise Unsupported("a reference to several ranges or sheets cannot be computed in this function")
        if kind == "brackets":
            return f"({self.write(node.children[0], wanted)})"
        if kind == "prefix":
            operand = self._operand(node.children[0], "a" if text == "@" else operands)
            return operand if text == "+" else f"({text}{operand})"
        if kind == "postfix":
            self.roams |= text == "#"
            return self._operand(node.children[0], operands) + text
        if kind == "infix" and text == ":":
            return self._span(node)
        if kind == "infix":
            left, right = self._operand(node.children[0], operands), self._operand(node.children[1], operands)
            return f"({left}^{right})" if text == "^" else f"{left}{text}{right}"
        if kind == "custom":
            each = "a" if wanted == "a" else "r"
            arguments = [BLANK if c.kind == "omitted" else self.write(c, each) for c in node.children]
            return f"{custom_name(text)}({','.join([HERE, *arguments])})"
        if kind == "call":
            return self._call(node, wanted)
        if kind == "unused rows":
            return str(LAST_ROW - self._last_row)
        return {"here": HERE, "blank": BLANK}.get(kind, text)

    def _range(self, node: Node, in_full: bool = False) -> str:
        self.references[_reference(node)] = None
        return reference_text(*_reference(node), in_full)

    def _operand(self, node: Node, wanted: str, is_table: bool = False) -> str:
        """For arithmetic on whole columns: the engine would cut each to its own length."""
        if node.kind != "range" or wanted == "v":
            return self.write(node, wanted)
        if (area := area_of(node.text)).bottom == LAST_ROW:
            self.cuts_columns |= not is_table
            bottom = min(area.top + self._last_row - 1, LAST_ROW)
            node = node._replace(text=str(area._replace(bottom=bottom)))
        return self._range(node, in_full=True)

    def _span(self, node: Node) -> str:
        """A1:INDEX(...) may read any cell between the ranges that it names."""
        _require_references(node.children)
        self.roams = True
        outer, self.references = self.references, {}
        text = ":".join(self.write(child, "r") for child in node.children)
        for sheet in {sheet for sheet, _ in self.references}:
            tops, lefts, bottoms, rights = zip(*(a for s, a in self.references if s == sheet), strict=True)
            outer[sheet, Area(min(tops), min(lefts), max(bottoms), max(rights))] = None
        self.references = outer
        return text

    def _call(self, node: Node, wanted: str) -> str:
        name, children = node.text, node.children
        if name in ("ROW", "COLUMN", "OFFSET", "ISREF"):
            _require_references(children[:1])
        self.masks |= name in signatures.MASKING
        if name in ("ROW", "COLUMN", "ROWS", "COLUMNS") and [child.kind for child in children] == ["range"]:
            area = area_of(children[0].text)
            if name == "ROW" and area.height == LAST_ROW:
                area = area._replace(bottom=self._last_row)
                self.cuts_columns |= wanted == "a"
            return _measure(name, area, wanted == "a")
        is_replaced = name in REPLACEMENTS and not _is_exact_look_up(node)
        in_python = is_replaced or name.startswith("ECJ.")
        kinds = [signatures.argument_kind(name, index) for index in range(len(children))]
        lifted = (
            not in_python
            and name not in signatures.ITEMWISE
            and any(
                kind == "v" and (_is_array(child) if wanted != "a" else signatures.may_be_array(child, True))
                for child, kind in zip(children, kinds, strict=True)
            )
        )
        arguments: list[str] = []
        for child, kind in zip(children, kinds, strict=True):
            if name == "OFFSET" and not arguments and child.kind == "range":
                arguments.append(reference_text(*_reference(child)))  # a starting point, which is not read
                continue
            how = wanted if wanted == "a" or kind == "p" else kind
            if (
                name == "INDEX"
                and not arguments
                and child.kind == "range"
                and _picks_a_row(node)
                and not lifted
            ):
                text = self._range(child, in_full=True)
            elif in_python or lifted or kind in "vp" or name in ("INDEX", "LET"):
                text = self._operand(child, how, is_table=kind in "ar" and name not in ("INDEX", "LET"))
            else:
                text = self.write(child, how)
            arguments.append(text or (BLANK if in_python or lifted else ""))
        if lifted:
            pattern = "".join("-" if c.kind == "omitted" else k for c, k in zip(children, kinds, strict=True))
            return f'ECJ.EACH({HERE},"{name}","{pattern}",{",".join(arguments)})'
        if name in ("INDIRECT", "OFFSET") and arguments:
            self.roams = True
            return self._roaming(node, arguments, wanted)
        if name in ("ROW", "COLUMN") and len(arguments) == 1 and wanted == "a":  # the engine gives one number
            size = f"ROWS({arguments[0]}),1" if name == "ROW" else f"1,COLUMNS({arguments[0]})"
            return f"SEQUENCE({size},MIN({name}({arguments[0]})))"
        if is_replaced:
            return f'ECJ.OWN({HERE},"{name}",{",".join(arguments or [BLANK])})'
        return f"{name}({','.join(arguments)})"

    def _roaming(self, node: Node, arguments: list[str], wanted: str) -> str:
        """Their targets are noted as they are computed, so that a failure there is followed up."""
        if node.text == "INDIRECT":
            self.cuts_columns = True
            given = ",".join(argument or BLANK for argument in arguments)
            text = f"INDIRECT(ECJ.LOCATE({HERE},{self._last_row},{given}))"
        else:
            base = arguments[0]
            sheets = {_reference(part)[0] for part in _walk(node.children[0]) if part.kind == "range"}
            if len(sheets) != 1 or len(arguments) < 3 or _calls(node.children[0], "INDIRECT"):
                raise Unsupported("this OFFSET cannot be computed here")
            if node.children[0].kind == "range":
                area = area_of(node.children[0].text)
                shape = ",".join(map(str, (area.top, area.left, area.height, area.width)))
            else:
                shape = f"MIN(ROW({base})),MIN(COLUMN({base})),ROWS({base}),COLUMNS({base})"
            sheet = sheets.pop()
            moves = ",".join(argument or BLANK for argument in arguments[1:])
            rows = f"ECJ.OFFSET({HERE},{-1 if sheet is None else sheet},{shape},{moves})"
            text = f"OFFSET({','.join([base, rows, *arguments[2:]])})"
        return f"IF(IFERROR(ROWS({text})*COLUMNS({text}),0)=1,{text},@{text})" if wanted == "v" else text


def _reference(node: Node) -> tuple[int | None, Area]:
    return int(node.qualifier) if node.qualifier else None, area_of(node.text)


def _is_exact_look_up(node: Node) -> bool:
    """The engine does these rightly, and a calc sheet has many."""
    last = node.children[-1].text if node.children else ""
    return (node.text, len(node.children), last) in {
        ("MATCH", 3, "0"),
        ("VLOOKUP", 4, "0"),
        ("VLOOKUP", 4, "FALSE"),
    }


def _picks_a_row(index: Node) -> bool:
    return len(index.children) > 1 and index.children[1][:2] not in (("number", "0"), ("omitted", ""))


def _require_references(nodes: tuple[Node, ...]) -> None:
    if any(node[:2] == ("call", "XLOOKUP") for node in nodes):
        raise Unsupported("XLOOKUP as a reference cannot be computed here: use INDEX and XMATCH")


def _walk(node: Node) -> list[Node]:
    return [node, *(part for child in node.children for part in _walk(child))]


def _calls(node: Node, name: str) -> bool:
    return any(part[:2] == ("call", name) for part in _walk(node))


def _is_array(node: Node) -> bool:
    """Whether an array constant reaches this far, as in SUM(COUNTIF(A:A, {"a","b"}))."""
    if node.kind == "call":
        kinds = (signatures.argument_kind(node.text, index) for index in range(len(node.children)))
        return any(kind in "vp" and _is_array(c) for c, kind in zip(node.children, kinds, strict=True))
    return node.kind == "array" or (node.kind != "custom" and any(map(_is_array, node.children)))


def _measure(name: str, area: Area, as_array: bool) -> str:
    """These read no cell, so they must make neither a dependency nor a cycle."""
    first, count = (area.top, area.height) if name.startswith("ROW") else (area.left, area.width)
    if name.endswith("S"):
        return str(count)
    if count == 1 or not as_array:
        return str(first)
    return f"SEQUENCE({count},1,{first})" if name == "ROW" else f"SEQUENCE(1,{count},{first})"
