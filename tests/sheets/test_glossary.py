"""How a step's equation is printed."""

import re

import pytest

from ecjoint.calc import given
from ecjoint.calc.expr import Cell, Expr
from ecjoint.calc.terms import evaluate
from ecjoint.calc.trace import trace
from ecjoint.joints import TYPE_NAMES, joint_type
from ecjoint.joints.types.bolt_group import FIELDS
from ecjoint.sheets.glossary import Glossary, glossary_of, values_of
from ecjoint.sheets.layout import layout, layout_of
from tests.support.near import near

PROGRAM_TEXT = {
    "a choice as code": r"\b(if|else|not(?! given)|TRUE|FALSE)\b(?![^“]*”)",
    "a pointer to another equation": r"→|^= as ",
    "a sum of truths": r"\([^(){}]*[<>≤≥][^(){}]*\) \+",
    "a function of the add-in": r"(?<!min)(?<!max)(?<!sin)(?<!cos)(?<!tan)(?<!ln)(?<=\w)(?<!Σ)\(",
    "a column of the catalogue": r"[a-z]{4}\w*[,_]tab",
    "a float": r"\d[eE][+-]\d",
    "a term that is always 0 or 1": r"(?<![\w.,])(0 /|[01]·|0 −)|·[01](?![\d.])",
    "a folded constant": r"210000|(?<![\w.,])(\d{2,}\.\d{2,}|\d\.\d{5,})",
}


def glossaries(type_name):
    kind = joint_type(type_name)
    for values in kind.templates.values():
        joint = kind.joint("J", values)
        calculation = joint.calculate()
        traced = trace(kind.calculate, joint.inputs, calculation.record.decisions)
        glossary = glossary_of(layout_of(type_name, joint.inputs["rules"], "en"), kind, traced)
        yield glossary, traced, values_of(joint, calculation)


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_no_equation_reads_like_a_program(type_name):
    for glossary, traced, _ in glossaries(type_name):
        texts = {glossary.equation([cell]) for cell in traced.cells}
        assert not [c.key for c in traced.cells if glossary.equation([c]) == f"= {glossary.entry(c).symbol}"]
        for check in traced.record.comparisons:
            texts |= {glossary.printed(Expr("<=", check.demand, check.resistance))}
            texts |= {glossary.printed(check.applies)}
        found = [(fault, t) for t in texts for fault, sign in PROGRAM_TEXT.items() if re.search(sign, t)]
        assert found == []


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_every_printed_equation_gives_its_step(type_name):
    for glossary, traced, values in glossaries(type_name):
        for cell in filter(glossary.has_equation, traced.cells):
            override = glossary.override(cell)
            if override is None or values(override) is None:
                found, step = evaluate(glossary.term(cell), values), values(cell)
                is_infinite = not isinstance(step, str) and min(found, step) > 1e20
                assert is_infinite or found == near(step, rel=1e-9, abs=1e-9), cell.key


def test_an_equation_that_an_input_overrides_says_so():
    step = Cell("tc", given(Cell("t_cover"), Cell("tp") / 2))
    assert Glossary(layout("bolt-group", "en"), FIELDS, [step]).equation([step]) == "= t_p / 2, unless given"


def test_an_override_with_another_symbol_is_named_unless_it_stands_on_the_line():
    step = Cell("tc", given(Cell("t_pack"), Cell("tp") / 2))
    glossary = Glossary(layout("bolt-group", "en"), FIELDS, [step])
    packing = glossary.symbol(Cell("t_pack"))
    assert glossary.equation([step], True) == "= t_p / 2, unless given"
    assert glossary.equation([step]) == f"= {packing}   for {packing} given\n= t_p / 2   otherwise"


def test_a_rule_of_one_annex_is_printed_with_its_name():
    glossary, traced, _ = next(glossaries("fillet-weld"))
    (rule,) = (each for each in traced.record.comparisons if each.name == "Least throat")
    assert "for annex = “DE”; 3 otherwise" in glossary.inequality(rule)


def test_a_check_is_not_given_the_inequality_of_one_that_is_gone():
    glossary, traced, _ = next(glossaries("end-plate"))
    for check in traced.record.comparisons:
        alone = Glossary(glossary._layout, joint_type("end-plate").fields, traced.cells)
        # Each copy is freed at once, and the next takes its address.
        assert glossary.inequality(check._replace()) == alone.inequality(check), check.name
