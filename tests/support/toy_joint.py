"""A joint type so simple that every result is mental arithmetic, for testing what all types share.

It resists a pull of 10·t and a shear of 5·t. The edge must be at least 20. A push is refused.
"""

from ecjoint.calc import INFINITE, positive, require, when
from ecjoint.joints.advice import increases
from ecjoint.joints.fields import load, optional, required
from ecjoint.joints.joint import JointType

HIGH_SHEAR = "The shear is high."


def _calculate(c, j):
    require(j.N_Ed >= 0, "N_Ed", "must be a pull")
    c.N_Rd = 10 * j.t
    c.spare = c.N_Rd - j.N_Ed
    c.detail("edge", "1", 20.0, j.edge)
    c.check("pull", "2", j.N_Ed, c.N_Rd, "kN")
    c.check("shear", "3", abs(j.V_Ed), 5 * j.t, "kN", applies=j.V_Ed != 0)
    c.output(N_Rd=c.N_Rd, spare=c.spare, V_Ed=j.V_Ed, mode="1", rows=[j.t, INFINITE])
    c.output(life=when(j.N_Ed > 500, 1.0, INFINITE), margins=[1.0, c.spare], size=2 * j.t)
    c.warn(HIGH_SHEAR, abs(j.V_Ed) > 40)


TOY = JointType(
    "toy",
    {
        "t": required(positive("t", "mm", "Thickness")),
        "edge": optional(positive("e", "mm", "Edge distance"), 40),
        "N_Ed": load("N_Ed", "kN", "Pull"),
        "V_Ed": load("V_Ed", "kN", "Shear"),
    },
    _calculate,
    {"toy": {"t": 10, "N_Ed": 50}},
    (increases(edge=5, t=2, absent=1),),
)


def toy(**values):
    return TOY.joint("T", {"t": 10} | values)
