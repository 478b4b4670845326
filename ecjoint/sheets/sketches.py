"""A dimensioned sketch of a joint, from the function `draw` in its type's `sketch.py`."""

import re
from importlib import import_module

from ecjoint.calc import Calculation, Steps
from ecjoint.drawing import pictures
from ecjoint.drawing.canvas import Sketch, named
from ecjoint.drawing.paper import Paper, lay_out
from ecjoint.formulas.sections import DIMENSIONS
from ecjoint.joints import package_of
from ecjoint.joints.joint import Joint
from ecjoint.sheets.layout import Layout

_NAME = re.compile(r"(\w+) = ")


def sketch_of(joint: Joint, calculation: Calculation, layout: Layout) -> Paper:
    """It may show only the inputs that are marked as drawn, and what follows from them.

    A drawn length that the type's sketch does not name is added to the legend.
    """
    inputs, sketch = Steps.of(joint.inputs), Sketch(layout.say, joint.inputs)
    import_module(f"{package_of(joint.type.name)}.sketch").draw(sketch, calculation, inputs)
    shown = set(_NAME.findall(" ".join(sketch.texts())))
    for name, field in joint.type.fields.items():
        part, _, dimension = name.rpartition("_")
        is_own_section = dimension in DIMENSIONS and joint.inputs.get(part, "") is None
        is_length = field.is_drawn and field.arg.unit == "mm" and not is_own_section
        if is_length and joint.inputs[name] and name not in shown:
            sketch.legend.append(named(name, joint.inputs[name]))
    return lay_out(sketch)


def draw_sketch(joint: Joint, calculation: Calculation, layout: Layout) -> bytes:
    """As a PNG."""
    return pictures.png(sketch_of(joint, calculation, layout))
