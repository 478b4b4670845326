"""What a joint type is, and a joint of that type with its inputs checked."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import permutations
from typing import Any

from ecjoint.calc import Calculation, Steps
from ecjoint.catalogue.compound_names import expand_compound_names
from ecjoint.errors import InputError, nearest
from ecjoint.joints.fields import Field, expand_own_sections, require_zero
from ecjoint.joints.result import JointResult, result_of

FORCES = ("M_Ed", "V_Ed", "N_Ed")

NOT_FOR_DESIGN = "Reproduction of a 2009 dissertation's sheet. NOT FOR DESIGN: it can overestimate the joint."
NO_FORCE = "No force is given, so only the detailing is checked."

SAME_IDEA = (("slip_factor", "slip_mu"), ("aw", "a"), ("span", "Lc"), ("packing", "t_pack"))
"""Names that different types give to one input. Each type accepts them all."""

Change = tuple[str, dict[str, Any]]
"""A change in words, and the inputs that it sets."""
Changes = Callable[[Mapping[str, Any]], Iterable[Change]]


@dataclass(frozen=True, eq=False)
class JointType:
    name: str
    fields: Mapping[str, Field]
    calculate: Callable[[Calculation, Steps], None]
    templates: Mapping[str, Mapping[str, Any]]
    """Filled-in joints that pass, by template name. The one named as the type is its default."""
    remedies: tuple[Changes, ...] = ()
    """Each gives single steps that might strengthen a joint with given inputs."""
    other_names: Mapping[str, str] = field(default_factory=dict)
    """Aliases that are unambiguous in this type alone."""

    @cached_property
    def loads(self) -> tuple[str, ...]:
        return tuple(name for name, each in self.fields.items() if each.is_load)

    @cached_property
    def aliases(self) -> dict[str, str]:
        """Other names that are accepted, each with the field that it stands for."""
        pairs = ((other, name) for names in SAME_IDEA for other, name in permutations(names, 2))
        shared = {other: name for other, name in pairs if name in self.fields and other not in self.fields}
        return {**shared, **self.other_names}

    @cached_property
    def _defaults(self) -> dict[str, Any]:
        return {name: each.default for name, each in self.fields.items()}

    @cached_property
    def _required(self) -> tuple[str, ...]:
        return tuple(name for name, each in self.fields.items() if each.is_required)

    def changes(self, inputs: Mapping[str, Any]) -> Iterator[Change]:
        """The remedies that keep every input in its range. The rules of 2009 get none."""
        for remedy in self.remedies if inputs.get("rules") != "resende2009" else ():
            for words, values in remedy(inputs):
                if all(type(new) is str or new <= self.fields[name].arg.high for name, new in values.items()):
                    yield words, values

    def joint(self, id: str, values: Mapping[str, Any]) -> Joint:
        """Blank values (None or "") take their defaults."""
        accepted = self.accept(values)
        if missing := [name for name in self._required if name not in accepted]:
            others = f"; also missing: {', '.join(missing[1:])}" if missing[1:] else ""
            raise InputError(missing[0], f"is missing ({self.fields[missing[0]].arg.help}){others}")
        blank_loads = tuple(name for name in self.loads if name not in accepted)
        return Joint(id, self, self._defaults | accepted, blank_loads)

    def accept(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """The values that are not blank, each checked and in its standard form."""
        accepted = {}
        values = expand_compound_names(values, self.fields)
        for name, value in expand_own_sections(values, self.fields).items():
            if value is None or (isinstance(value, str) and not value.strip()):
                continue
            if name in self.aliases:
                own = self.aliases[name]
                accepted[own] = self.fields[own].accept(name, value)
                if (
                    values.get(own) not in (None, "")
                    and self.accept({own: values[own]})[own] != accepted[own]
                ):
                    raise InputError(name, f"is another name for {own}, which is given another value")
                continue
            if name not in self.fields:
                if name in FORCES:
                    require_zero(name, value, self.name)
                    continue
                hint = "".join(f"; did you mean {match}?" for match in nearest(name, self.fields, 1))
                raise InputError(name, f"is not a field of the type {self.name}{hint}")
            accepted[name] = self.fields[name].accept(name, value)
        return accepted


@dataclass(frozen=True)
class Joint:
    id: str
    type: JointType
    inputs: Mapping[str, Any]
    """Every field of the type: a float, a text, a tuple of floats, or None for a blank optional one."""
    blank_loads: tuple[str, ...] = ()
    remarks: Mapping[str, str] = field(default_factory=dict)
    """The user's own columns, which travel with the joint."""

    def changed(self, values: Mapping[str, Any]) -> Joint:
        """The same joint with some inputs set. A blank value changes nothing."""
        accepted = self.type.accept(values)
        blank_loads = tuple(name for name in self.blank_loads if name not in accepted)
        return replace(self, inputs={**self.inputs, **accepted}, blank_loads=blank_loads)

    def calculate(self) -> Calculation:
        inputs, calculation = Steps.of(self.inputs), Calculation()
        try:
            self.type.calculate(calculation, inputs)
        except InputError:
            raise
        except (ArithmeticError, ValueError) as error:
            raise InputError(
                "geometry", f"the calculation has no value for these inputs ({error})"
            ) from error
        return calculation

    def check(self) -> JointResult:
        blank = [f"{name} is blank and taken as 0." for name in self.blank_loads if name in ("M_Ed", "V_Ed")]
        rules = self.inputs.get("rules", "EN1993")
        record = self.calculate().record
        record.warnings[NO_FORCE] = not any(map(self.inputs.get, self.type.loads))
        return result_of(self.id, self.type.name, rules, record, blank)
