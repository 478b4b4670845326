"""What every joint type must do, whatever it calculates."""

import json
import math
import random
from itertools import product

import pytest

from ecjoint import InputError, check_joint
from ecjoint.catalogue.annexes import ANNEXES
from ecjoint.catalogue.bolts import BOLT_CLASSES
from ecjoint.joints import joint_type
from ecjoint.joints.cases import check_cases
from ecjoint.schedule.advising import OWN_FORCES, best_changes
from tests.support.joints import TYPES, edits, random_joints, refusal, templates

pytestmark = pytest.mark.parametrize("type_name", TYPES)
THIN = ("t_tongue", "t_rib", "t_division")


def test_templates_pass_and_say_what_is_not_checked(type_name):
    assert type_name in joint_type(type_name).templates
    for joint in templates(type_name):
        result = joint.check()
        assert result.status == "pass", (joint.id, result.governing)
        assert 0.2 < result.utilisation <= 1
        assert result.not_checked
        assert all(check.clause for check in result.checks + result.detailing)
        json.dumps(result.as_dict(), allow_nan=False)


def test_overload_fails(type_name):
    for joint in templates(type_name):
        heavy = joint.changed({name: 30 * joint.inputs[name] for name in joint.type.loads})
        assert refusal(heavy) or heavy.check().status == "fail"


def test_a_refusal_names_a_field_whatever_the_annex_and_the_bolt_or_steel(type_name):
    """It never names a formula's argument, nor a part that has no inputs of its own."""
    fields = joint_type(type_name).fields
    sizes = [{"bolt": size, "bolt_class": grade} for size in ("M12", "M48") for grade in BOLT_CLASSES.rows]
    # The thinnest plates have the highest fy, so this fu is too low for them alone.
    steels = [{"steel": "S355", "plate_fu": 385, "tp": 20, name: 12} for name in THIN if name in fields]
    for joint, annex in product(templates(type_name), ANNEXES.rows):
        for change in [{}, *sizes * ("bolt" in fields), *steels]:
            try:
                joint.changed(change | {"annex": annex}).check()
            except InputError as error:
                assert error.field in fields, (change, annex, str(error))


def test_arrays_agree_with_floats(type_name):
    rng = random.Random(1)
    joints = []
    for base in templates(type_name) + random_joints(type_name, 4):
        given = [name for name, value in base.inputs.items() if value is not None]
        joints += [base.changed(edits(base, rng, 6, given)) for _ in range(24)]
    expected = [math.nan if refusal(joint) else joint.check().utilisation for joint in joints]
    found = check_cases(joints, [OWN_FORCES] * len(joints))
    assert [each.utilisations[0] for each in found] == pytest.approx(expected, rel=1e-9, nan_ok=True)
    assert sum(not math.isnan(each) for each in expected) > len(joints) / 5


def test_bad_values_are_refused_by_name(type_name):
    kind = joint_type(type_name)
    template = {"type": type_name, **kind.templates[type_name]}
    for name, field in kind.fields.items():
        wrong = ["nonsense", math.nan, math.inf, True]
        if not field.arg.is_text and field.arg.low >= 0:
            wrong += [-5, 0] if field.arg.above_low else [-5]
        for value in wrong + ([None] if field.is_required else []):
            with pytest.raises(InputError) as caught:
                check_joint(template | {name: value})
            assert caught.value.field == name, value


def test_extreme_dimensions_give_a_result_or_a_refusal_that_names_a_field(type_name):
    for joint in templates(type_name):
        for name, field in joint.type.fields.items():
            if field.arg.unit != "mm" or field.arg.many:
                continue
            for value in (1, 3, 10, 900, 9000):
                if not max(field.arg.least, field.arg.shortest) <= value <= field.arg.high:
                    continue
                extreme = joint.changed({name: value})
                if error := refusal(extreme):
                    assert error.field in joint.type.fields, (joint.id, name, value, str(error))
                else:
                    assert all(check.resistance >= 0 for check in extreme.check().checks if check.passes)


def test_a_length_in_metres_is_refused_by_its_unit(type_name):
    kind = joint_type(type_name)
    lengths = [name for name, field in kind.fields.items() if field.arg.unit == "mm"]
    for name in lengths:
        with pytest.raises(InputError, match="mm") as caught:
            check_joint(kind.templates[type_name] | {"type": type_name, name: 0.6})
        assert caught.value.field == name
    assert lengths


def test_the_advised_change_gives_the_promised_utilisation(type_name):
    joint = templates(type_name)[0]
    (advice,) = best_changes([(joint, OWN_FORCES, joint.check())])
    tried = dict(joint.type.changes(joint.inputs))
    assert tried
    if advice is not None:
        assert joint.changed(tried[advice.change]).check().utilisation == pytest.approx(advice.utilisation)
