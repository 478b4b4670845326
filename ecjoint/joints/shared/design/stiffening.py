"""The stock that suits a column's stiffeners and web plates, and the fillets on any part."""

from collections.abc import Mapping, Sequence
from typing import Any

from ecjoint.calc import Steps
from ecjoint.formulas.look_ups import steel_fy
from ecjoint.formulas.sections import epsilon
from ecjoint.joints.shared import welds
from ecjoint.joints.shared.column_web import STOCKY_STIFFENER
from ecjoint.search.family import at_least, choices
from ecjoint.search.stock import Stock
from ecjoint.search.task import Task

FIELDS = ("doubler", "doubler_sides", "doubler_weld", "stiffeners", "ts", "a_s")


def least_throat(tasks: Sequence[Task], stock: Stock) -> float:
    """The annex's, on the thickest plate in stock."""
    return max(float(welds.least(Steps.of(task.inputs), stock.thicknesses[-1])) for task in tasks)


def thinnest_stiffener(task: Task) -> float:
    column, given = task.section("column"), task.inputs
    grade = given["stiffener_steel"] or given["steel"] or column.grade
    fy = given["stiffener_fy"] or steel_fy(grade, 10, given["annex"])
    return float((given["bs"] or (column.b - column.tw) / 2) / (STOCKY_STIFFENER * epsilon(fy)))


def doublers(columns: Sequence[Steps], stock: Stock, fixed: Mapping[str, Any]) -> list[float]:
    """None, and the thinnest that counts: a thicker one adds nothing."""
    least = max(max(column.tw, column.d / (40 * epsilon(column.fy))) for column in columns)
    return choices(fixed, "doubler", [0.0, *at_least(stock.thicknesses, least)])


def web_plates(fixed: Mapping[str, Any]) -> list[tuple[float, str]]:
    """Their number and their long welds."""
    # A butt weld gains next to nothing on one side, where it counts 1.5 webs for the fillet's 1.4.
    kinds = {1.0: ["fillet"], 2.0: ["fillet", "butt"]}
    sides = choices(fixed, "doubler_sides", kinds)
    return [(number, weld) for number in sides for weld in choices(fixed, "doubler_weld", kinds[number])]


def stiffening_words(j: Mapping[str, Any]) -> list[str]:
    return [f"stiffeners {j['stiffeners']}"] if j.get("stiffeners", "none") != "none" else []
