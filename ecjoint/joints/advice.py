"""The kinds of single change that a type may list, to be tried on a joint that fails."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ecjoint.catalogue.bolts import BOLT_CLASSES, BOLTS
from ecjoint.catalogue.sections import family, names_by_mass
from ecjoint.catalogue.table import Table
from ecjoint.joints.joint import Change, Changes


def together(**steps: float) -> Changes:
    """One change, which increases those of these inputs that the joint has."""

    def changes(inputs: Mapping[str, Any]) -> Iterator[Change]:
        values = {name: inputs[name] + step for name, step in steps.items() if inputs.get(name) is not None}
        if values:
            yield ", ".join(f"{name} = {value:g}" for name, value in values.items()), values

    return changes


def increases(**steps: float) -> Changes:
    """Each of these inputs that the joint has, increased alone."""
    alone = [together(**{name: step}) for name, step in steps.items()]
    return lambda inputs: [change for each in alone for change in each(inputs)]


def switch(name: str, value: str) -> Changes:
    return lambda inputs: [(f"{name} = {value}", {name: value})] * (inputs[name] != value)


def next_in(inputs: Mapping[str, Any], name: str, sizes: Sequence[str], table: Table) -> list[Change]:
    """The first of `sizes` that comes after the present one in its table."""
    order = list(table.rows)
    later = [size for size in sizes if order.index(size) > order.index(inputs[name])]
    return [(f"{name} = {size}", {name: size}) for size in later[:1]]


def heavier(part: str) -> Changes:
    def changes(inputs: Mapping[str, Any]) -> Iterator[Change]:
        if inputs[part] is not None:
            names = names_by_mass(family(inputs[part]))
            for name in names[names.index(inputs[part]) + 1 :][:1]:
                yield f"{part} = {name}", {part: name}

    return changes


def stronger_bolts(inputs: Mapping[str, Any]) -> Iterator[Change]:
    yield from next_in(inputs, "bolt", ("M16", "M20", "M24", "M27", "M30", "M36"), BOLTS)
    yield from next_in(inputs, "bolt_class", ("8.8", "10.9"), BOLT_CLASSES)
