"""The single steps that are tried on a base, a tube flange, a weld or a bolt group that fails."""

import pytest

from ecjoint.joints import joint_type

BOLTS = "bolt = M24; bolt_class = 10.9"
BASE = f"tp = 30; {BOLTS}; af = 7, aw = 7; hp = 410, bp = 410"
SHEAR = "anchor_shear = yes, with holes of normal size"
GROUP = f"{BOLTS}; tp = 17; e1 = 50; e2 = 50"
DEEPER = {"fck": 46, "anchor_shear": "yes", "hef": 300, "anchor_head": 60}


@pytest.mark.parametrize(
    ("type_name", "template", "more", "tried"),
    [
        ("column-base", "column-base-pinned", {"fck": 45}, f"{BASE}; fck = 50; {SHEAR}"),
        ("column-base", "column-base-pinned", DEEPER, f"{BASE}; hef = 350; anchor_head = 80"),
        ("tube-flange", "tube-flange", {"n_bolts": 98}, f"tp = 25; {BOLTS}; n_bolts = 100; aw = 8"),
        ("tube-flange", "tube-flange", {"n_bolts": 99, "aw": None}, f"tp = 25; {BOLTS}"),
        ("bolt-group", "bolt-group", {}, f"{GROUP}; p1 = 80; p2 = 90; n1 = 5"),
        ("bolt-group", "bolt-group", {"p1": None}, f"{GROUP}; p2 = 90; n1 = 5"),
        ("fillet-weld", "fillet-weld", {}, "a = 6; tp = 14; t_support = 17; Lw = 300"),
        (
            "weld-group",
            "weld-group",
            {},
            "a = 7; tp = 14; t_support = 17; hw = 350; weld_method = directional",
        ),
    ],
)
def test_what_is_tried(type_name, template, more, tried):
    kind = joint_type(type_name)
    joint = kind.joint("J", kind.templates[template] | more)
    changes = dict(kind.changes(joint.inputs))
    assert "; ".join(changes) == tried
    assert all(joint.changed(values).inputs != joint.inputs for values in changes.values())
