"""The page on which a joint stands alone."""

from collections.abc import Iterator

from ecjoint.calc.expr import Cell
from ecjoint.drawing.pictures import svg
from ecjoint.joints.result import Check
from ecjoint.report import blocks
from ecjoint.report.blocks import (
    Block,
    Inline,
    Tone,
    at_right,
    heading,
    paragraph,
    run_in,
    symbol,
    table,
    toned,
)
from ecjoint.report.fitting import fitted
from ecjoint.report.joints import Worked, as_typed, number, ratio
from ecjoint.sheets.glossary import UNSHOWN_UNITS
from ecjoint.sheets.sketches import sketch_of

_BLANK = "{} is blank and taken as 0."
_RULES = "Rules that count only if broken: the first value must not exceed the second"


def joint_blocks(worked: Worked) -> tuple[list[Block], float]:
    """The page, and the size of its type."""
    result, words, say = worked.reported.result, worked.words, worked.layout.say
    blank = {_BLANK.format(name): words(_BLANK).format(name) for name in worked.joint.type.loads}
    lists = {
        "Assumptions": [blank.get(text) or say(text) for text in result.notes],
        "Not checked": list(map(say, result.not_checked)),
    }
    results = _results(worked)
    forms = [
        [results, *([heading(words(title)), form(texts)] for title, texts in lists.items() if texts)]
        for form in (_listed, _numbered)
    ]
    return fitted(list(_top(worked)), [*_forces(worked), *_inputs(worked)], _checks(worked), *forms)


def _top(worked: Worked) -> Iterator[Block]:
    reported, words = worked.reported, worked.words
    result, (word, tone) = reported.result, reported.verdict
    assert result.utilisation is not None and result.governing is not None
    finding = [toned(f"{words('Utilisation')} ", "faint"), toned(ratio(result.utilisation), "strong")]
    finding += [toned(f"\u2003{words('Governed by')} ", "faint")]
    yield blocks.verdict(words(word), tone, [*finding, toned(worked.layout.say(result.governing), "strong")])
    for text in worked.warnings:
        yield blocks.notice([toned(f"{words('Warning')}: ", "strong"), text], "warning")
    if reported.remarks:
        yield paragraph(
            run_in([toned(f"{name}: ", "faint"), text] for name, text in reported.remarks.items())
        )
    yield blocks.picture(svg(sketch_of(worked.joint, worked.calculation, worked.layout)))


def _listed(texts: list[str]) -> Block:
    return table("L", [[text] for text in texts])


def _numbered(texts: list[str]) -> Block:
    return paragraph(run_in(([toned(f"({at})\u00a0", "faint"), t] for at, t in enumerate(texts, 1)), " "))


def _stated(description: Inline, name: Inline, value: str, unit: str) -> list[Inline]:
    """A row of one cell, so that a long name or value takes no room from the other rows."""
    shown = "" if unit in UNSHOWN_UNITS else f" {unit}"
    return [[description, at_right([name, " = ", toned(value, "strong"), shown])]]


def _input(worked: Worked, name: str) -> list[Inline]:
    entry = worked.glossary.entry(Cell(name))
    return _stated(entry.description, name, as_typed(worked.joint.inputs[name]), entry.unit)


def _inputs(worked: Worked) -> Iterator[Block]:
    """Those that the user left to their defaults run on in one paragraph."""
    joint, given, defaults = worked.joint, [], []
    for name, value in worked.inputs.items():
        if name in joint.type.loads:
            continue
        if value != joint.type.fields[name].default:
            given.append(_input(worked, name))
        else:
            defaults.append(f"{name}\u00a0=\u00a0{as_typed(value)}")
    yield heading(worked.words("Inputs"))
    yield table("L", given)
    if defaults:
        yield paragraph(toned(f"{worked.words('By default')}: {', '.join(defaults)}.", "faint"))


def _forces(worked: Worked) -> Iterator[Block]:
    reported, words = worked.reported, worked.words
    rows = [_input(worked, name) for name in worked.joint.type.loads if name in worked.inputs]
    if reported.case:
        others = f" ({words('of {} cases').format(reported.case_count)})" * (reported.case_count > 1)
        rows.insert(0, [[f"{words('Governing load case')}: ", toned(reported.case, "strong"), others]])
    if reported.origin:
        rows.append([toned(f"{words('From')}: {reported.origin}", "faint")])
    yield heading(words("Forces"))
    yield table("L", rows)


def _results(worked: Worked) -> list[Block]:
    rows: list[list[Inline]] = []
    for key, output in worked.traced.record.outputs.items():
        cells = output if isinstance(output, list) else [output]
        if not cells:
            continue
        entry, values = worked.glossary.entry(cells[0]), list(map(worked.values, cells))
        if isinstance(values[0], str):
            rows.append(
                [[f"{entry.description}: ", toned("; ".join(map(worked.layout.say, values)), "strong")]]
            )
            continue
        name = symbol(entry.symbol)
        rows.append(_stated(entry.description, name, "; ".join(map(number, values)), entry.unit))
        worst, case = worked.reported.envelope.get(key, (None, None))
        if isinstance(worst, float) and number(worst) != number(values[0]):
            origin = toned(f"\u2003{worked.words('worst of all cases')}: {case}", "faint")
            rows.append(_stated(origin, name, number(worst), entry.unit))
    return [heading(worked.words("Results")), table("L", rows)]


def _checks(worked: Worked) -> list[Block]:
    result, words, layout = worked.reported.result, worked.words, worked.layout

    def row(check: Check) -> list[Inline]:
        tone: Tone | None = (
            "fail" if not check.passes else "strong" if check.name == result.governing else None
        )
        name = [toned(layout.say(check.name), tone), at_right(toned(layout.clause(check.clause), "faint"))]
        cells = (
            number(check.demand),
            f"\u2002{number(check.resistance)}",
            check.unit,
            ratio(check.utilisation),
        )
        return [name, *(toned(cell, tone) for cell in cells)]

    rows = [row(each) for each in result.checks if each not in result.detailing]
    if result.detailing:
        rows += [[toned(words(_RULES), "aside")], *map(row, result.detailing)]
    first: Inline = [words("Check"), at_right(words("Clause"))]
    header = [first, words("Demand"), words("Resistance"), "", words("Ratio")]
    return [heading(words("Checks")), table("Lrrlr", rows, header)]
