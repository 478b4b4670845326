"""A calc sheet's checks, its assumptions, and what it does not check."""

from collections.abc import Sequence
from functools import partial
from itertools import zip_longest
from typing import Any, NamedTuple

from ecjoint.calc import any_of, when
from ecjoint.calc.expr import Expr
from ecjoint.calc.operations import is_infinite
from ecjoint.calc.steps import PASS_LIMIT, utilisation
from ecjoint.sheets import grid
from ecjoint.sheets.body import Body
from ecjoint.sheets.grid import COUNTED, LAST, MESSAGE, UNIT
from ecjoint.sheets.inputs import in_halves
from ecjoint.sheets.notation_runs import Notation, faint, literal, strong
from ecjoint.sheets.page import address, raw
from ecjoint.sheets.styles import RED, number_format
from ecjoint.sheets.tables import write_paragraph

_NAME_END, _DEMAND, _RATIO = 4, 10, 13
_HEADINGS = {
    False: ("Checks", "Action", "Resistance"),
    True: ("Rules that count only if broken", "Lesser", "Greater"),
}


class Checks(NamedTuple):
    """Ranges of the checks' names, and of what each adds to the joint's utilisation."""

    names: str
    counted: str
    order: tuple[int, ...]
    """The checks' numbers, in the order in which they stand on the sheet."""


class Findings:
    """Call `write_checks` first, `write_folded` after all that is printed, and `count` last."""

    def __init__(self, body: Body) -> None:
        self._body = body
        self._checks = body.traced.record.comparisons
        self._found = body.calculation.record.comparisons
        self._ratios: dict[int, str] = {}
        self._without_symbols: list[int] = []
        self._uncited: set[int] = set()
        """Rules whose clauses stand beside their inequalities, to save room on the first page."""
        self._usual_units = {
            kind: max(units, key=units.count, default="")
            for kind in (False, True)
            for units in [[each.unit for each in self._found if each.is_detailing == kind and each.applies]]
        }

    def write_checks(self) -> None:
        """A check has a whole line, with its inequality, if the page has room. If not it has half of one."""
        body, page = self._body, self._body.page
        page.gap()
        shown = [at for at, each in enumerate(self._found) if each.applies or not body.folds]
        checks, rules = ([at for at in shown if self._checks[at].is_detailing == kind] for kind in (0, 1))
        room = page.room_left() - 2 * grid.LINE if body.folds else float("inf")
        whole = [sum(map(self._height, each)) for each in (checks, rules)]
        room_for_checks = room - min(self._halved_height(self._paired(rules)), whole[1])
        if whole[0] <= max(room_for_checks, 1.2 * self._halved_height(self._paired(checks))):
            self._table(checks, in_full=True)
        else:
            fits = self._halved_height(checks) <= room_for_checks
            self._table(checks if fits else self._paired(checks), in_full=False)
        room = page.room_left() - grid.LINE if body.folds else room
        if whole[1] <= room:
            self._table(rules, in_full=True)
            return
        if self._halved_height(self._paired(rules)) > room:
            self._uncited = {at for at in rules if self._half_height(at) > grid.LINE}
        if self._halved_height(self._paired(rules)) > room:
            # Those for which the page has no room start the next, so the broken ones come first.
            rules.sort(key=lambda at: not self._is_broken(at))
        fitting = (
            n for n in range(len(rules), 0, -1) if self._halved_height(self._paired(rules[:n])) <= room
        )
        count = next(fitting, 0)
        self._table(self._paired(rules[:count]), in_full=False)
        self._table(rules[count:], in_full=True)

    def _is_broken(self, at: int) -> bool:
        return bool(utilisation(self._found[at].demand, self._found[at].resistance) > PASS_LIMIT)

    def _paired(self, checks: Sequence[int]) -> list[int]:
        """In an order in which those that take two lines share their rows."""
        ordered = sorted(checks, key=self._half_height)
        return ordered[::2] + ordered[1::2]

    def _halved_height(self, checks: Sequence[int]) -> float:
        heights, cut = list(map(self._half_height, checks)), (len(checks) + 1) // 2
        return sum(map(max, zip_longest(heights[:cut], heights[cut:], fillvalue=0.0)))

    def write_inequalities(self) -> None:
        """Of the checks that had no room for theirs."""
        body, items = self._body, []
        for at in sorted(self._without_symbols, key=lambda at: (self._checks[at].is_detailing, at)):
            check = self._checks[at]
            name = body.layout.say(check.name) + f" ({self._clause(at)})" * (at in self._uncited)
            items.append(f"{faint(name + ':')} {body.glossary.inequality(check)}")
        if items:
            body.section(body.layout.say("The checks in symbols"))
            write_paragraph(body, items)

    def write_assumptions(self) -> None:
        """One that ceases to apply leaves the paragraph."""
        body, page, say = self._body, self._body.page, self._body.layout.say
        notes = self._notes(applying=True)
        if notes:
            body.section(say("Assumptions"))
            joined: Any = ""
            for text, applies in notes:
                said = raw(page.formulas.text(f"{say(text)}\u2003"))
                joined = Expr("&", joined, when(applies, said, ""))
            # With room to spare, since plain text has no subscripts to err on the safe side.
            page.fit("".join(f"{say(text)}\u2003\u2003 " for text, _ in notes), "equations", 1, LAST)
            page.line(Expr("IFERROR", joined, ""), "equations")
        if texts := body.traced.record.not_checked:
            page.gap()
            page.line(
                Notation(f"{strong(say('Not checked') + '.')} {literal(' '.join(map(say, texts)))}"), "text"
            )

    def write_folded(self) -> None:
        """The checks and the assumptions that do not apply."""
        body, page, say = self._body, self._body.page, self._body.layout.say
        rest = [at for at in range(len(self._checks)) if at not in self._ratios]
        for kind in (False, True):
            self._table([at for at in rest if self._checks[at].is_detailing == kind], in_full=True)
        notes = self._notes(applying=False)
        for text, applies in notes:
            page.put(1, say(text), "text", UNIT)
            page.derive(UNIT + 1, when(applies, "applies", "does not apply"), "words", LAST)
            page.next()
        conditions = [*(self._checks[at].applies for at in rest), *(applies for _, applies in notes)]
        body.alarms += [any_of(*conditions[at : at + 8]) for at in range(0, len(conditions), 8)]

    def count(self) -> Checks:
        """List every check in hidden cells, in the calculation's order."""
        page, first = self._body.page, self._body.page.row
        with page.folded():
            for at, check in enumerate(self._checks):
                ratio = raw(self._ratios[at])
                counted = when(ratio > PASS_LIMIT, ratio, 0) if check.is_detailing else ratio
                page.put(MESSAGE, self._body.layout.say(check.name), "plain")
                page.derive(COUNTED, when(ratio == "–", 0, counted), "plain")
                page.next()
        names, ratios = (
            f"{address(each, first)}:{address(each, page.row - 1)}" for each in (MESSAGE, COUNTED)
        )
        return Checks(names, ratios, tuple(self._ratios))

    def _notes(self, applying: bool) -> list[tuple[str, Any]]:
        traced, found = self._body.traced.record.notes, self._body.calculation.record.notes
        pairs = zip(traced.items(), found.items(), strict=True)
        return [note for note, (_, applies) in pairs if bool(applies) == applying and note[1] is not False]

    def _inequality(self, at: int) -> Notation:
        glossary, check = self._body.glossary, self._checks[at]
        if (self._found[at].applies and self._body.folds) or isinstance(check.applies, bool):
            return Notation(glossary.inequality(check))
        return Notation(f"{glossary.inequality(check)}   {glossary.condition(check.applies)}")

    def _height(self, at: int) -> float:
        page, layout, check = self._body.page, self._body.layout, self._checks[at]
        return max(
            grid.LINE,
            page.height_of(layout.say(check.name), "listed", 1, _NAME_END),
            page.height_of(self._inequality(at), "listed", _NAME_END + 1, _DEMAND - 1),
            page.height_of(self._clause(at), "cited", _RATIO + 1, LAST),
        )

    def _table(self, checks: Sequence[int], in_full: bool) -> None:
        if not checks:
            return
        page, say = self._body.page, self._body.layout.say
        title, demand, resistance = _HEADINGS[self._checks[checks[0]].is_detailing]
        top = page.row + 1
        if in_full:
            page.put(1, say(title), "over first", _DEMAND - 1)
            page.put(_DEMAND, say(demand), "over figures")
            page.put(_DEMAND + 1, say(resistance), "over indented", _RATIO - 1)
            page.put(_RATIO, say("Ratio"), "over figures")
            page.put(_RATIO + 1, say("Clause"), "over indented", LAST)
            page.next()
            for at in checks:
                self._line(at)
            self._mark_failures(1, _RATIO, LAST, top)
            return
        unit = self._usual_units[self._checks[checks[0]].is_detailing]
        for first in grid.HALVES:
            page.put(first, say(title) + (unit and f" ({unit})"), "over first", first + 3)
            for column, heading in enumerate((demand, resistance.replace("ance", "."), "Ratio"), first + 4):
                page.put(column, say(heading), "over figures")
        page.next()
        in_halves(page, [[partial(self._half_line, at)] for at in checks], may_break=True)
        self._without_symbols += checks
        for first in grid.HALVES:
            self._mark_failures(first, first + 6, first + 6, top)

    def _mark_failures(self, first: int, ratio: int, last: int, top: int) -> None:
        page = self._body.page
        cells = f"{address(first, top)}:{address(last, page.row - 1)}"
        page.highlight(cells, f"N(${address(ratio, top)})>{PASS_LIMIT}", RED, "FCE4E4")

    def _line(self, at: int) -> None:
        page, layout, check = self._body.page, self._body.layout, self._checks[at]
        page.put(1, layout.say(check.name), "listed", _NAME_END)
        page.put(_NAME_END + 1, self._inequality(at), "listed", _DEMAND - 1)
        self._figures(at, _DEMAND, _RATIO)
        page.put(UNIT, check.unit, "cited")
        page.put(_RATIO + 1, self._clause(at), "cited", LAST)
        page.next()
        page.may_break()

    def _clause(self, at: int) -> str:
        return self._body.layout.clause(self._checks[at].clause).replace("EN 199", "EC")

    def _cited_name(self, at: int) -> Notation:
        layout, check = self._body.layout, self._checks[at]
        unit = "" if check.unit == self._usual_units[check.is_detailing] else f" ({check.unit or '–'})"
        clause = "" if at in self._uncited else f" · {self._clause(at)}"
        return Notation(literal(layout.say(check.name)) + faint(unit + clause))

    def _half_height(self, at: int) -> float:
        return self._body.page.height_of(self._cited_name(at), "listed", 1, _NAME_END)

    def _half_line(self, at: int, first: int) -> None:
        self._body.page.put(first, self._cited_name(at), "listed", first + _NAME_END - 1)
        self._figures(at, first + 4, first + 6)

    def _figures(self, at: int, column: int, ratio_column: int) -> None:
        page, check, found = self._body.page, self._checks[at], self._found[at]
        sizes = [abs(each) for each in (found.demand, found.resistance) if not is_infinite(each)]
        size = max(sizes, default=0)
        format = number_format(check.unit or "ratio", size) if size < 1e4 else number_format("mm²")
        demand = raw(page.derive(column, check.demand, "value", format=format))
        resistance = raw(page.derive(column + 1, check.resistance, "value", format=format))
        shown = when(check.applies, utilisation(demand, resistance), "–")
        self._ratios[at] = page.derive(ratio_column, shown, "found", format=number_format(""))


def write_checks(body: Body) -> Checks:
    """For a sheet that folds nothing."""
    findings = Findings(body)
    findings.write_checks()
    return findings.count()
