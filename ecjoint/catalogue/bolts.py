"""Bolt sizes, in mm, and property classes, in N/mm²."""

import re
from functools import lru_cache
from math import pi

from ecjoint.catalogue.table import Table

# d0: a normal round hole, EN 1090-2 Table 11. As: ISO 898-1. s, head: ISO 4014. nut: ISO 4032.
# e: the least width across points of head or nut (ISO 4014, product grade B). washer, dw: ISO 7089.
_SIZES = (
    # d, d0, As, s, e, head, nut, washer, dw
    (12, 13, 84.3, 18, 19.85, 7.5, 10.8, 2.5, 24),
    (14, 15, 115, 21, 22.78, 8.8, 12.8, 2.5, 28),
    (16, 18, 157, 24, 26.17, 10, 14.8, 3, 30),
    (18, 20, 192, 27, 29.56, 11.5, 15.8, 3, 34),
    (20, 22, 245, 30, 32.95, 12.5, 18, 3, 37),
    (22, 24, 303, 34, 37.29, 14, 19.4, 3, 39),
    (24, 26, 353, 36, 39.55, 15, 21.5, 4, 44),
    (27, 30, 459, 41, 45.2, 17, 23.8, 4, 50),
    (30, 33, 561, 46, 50.85, 18.7, 25.6, 4, 56),
    (33, 36, 694, 50, 55.37, 21, 28.7, 5, 60),
    (36, 39, 817, 55, 60.79, 22.5, 31, 5, 66),
    (39, 42, 976, 60, 66.44, 25, 33.4, 6, 72),
    (42, 45, 1121, 65, 71.3, 26, 34, 8, 78),
    (45, 48, 1306, 70, 76.95, 28, 36, 8, 85),
    (48, 51, 1473, 75, 82.6, 30, 38, 8, 92),
)

# fyb, fub: EN 1993-1-8 Table 3.1. αv, with the threads in the shear plane: Table 3.4. Preloadable: 3.1.2(1).
_CLASSES = {
    "4.6": (240, 400, 0.6, 0),
    "4.8": (320, 400, 0.5, 0),
    "5.6": (300, 500, 0.6, 0),
    "5.8": (400, 500, 0.5, 0),
    "6.8": (480, 600, 0.5, 0),
    "8.8": (640, 800, 0.6, 1),
    "10.9": (900, 1000, 0.5, 1),
}


def _load_sizes() -> dict[str, tuple[float, ...]]:
    return {
        f"M{d}": (d, d0, pi * d**2 / 4, As, s, (s + e) / 2, head, nut, washer, dw)
        for d, d0, As, s, e, head, nut, washer, dw in _SIZES
    }


_SIZE = r"M[\s-]*(?P<d>[0-9]{2})(?:\s*[X×*]\s*[0-9]{2,4})?"
_CLASS_WORD = r"(?:GRADE|GR|CLASSE?|CL|FK)\.?"
# HV, HR and HRC are the assemblies of EN 14399, and SB those of EN 15048.
_ASSEMBLY = r"(?:HV|HRC?|SB)"
_CLASS = (
    rf"(?:(?:{_CLASS_WORD}|{_ASSEMBLY})[\s-]*)?(?P<class>[0-9]{{1,2}}[.,][0-9])"
    rf"(?:[\s/-]*(?:{_CLASS_WORD}|{_ASSEMBLY}))?"
)


def _read_size(text: str) -> str:
    """M24x80 has a length. M24x2 has a fine thread, with another stress area, and is not read."""
    found = re.fullmatch(_SIZE, text.strip().upper())
    return found["d"] if found else ""


def _read_class(text: str) -> str:
    found = re.fullmatch(_CLASS, text.strip().upper())
    return found["class"] if found else ""


@lru_cache(maxsize=256)
def size_and_class(text: str) -> tuple[str, str] | None:
    """The two parts of a name such as `M24 8.8`, `M24x80-10.9 HV` or `Gr 8.8 M20`, as they are written."""
    size, grade, between = f"(?P<size>{_SIZE})", f"(?P<grade>{_CLASS})", r"(?:[\s,;/(_–-]+|(?=[A-Z]))"
    for pattern in (rf"{size}{between}{grade}\)?", grade + between + size):
        if found := re.fullmatch(pattern, text.strip().upper()):
            return found["size"], found["grade"]
    return None


def _size_hint(text: str) -> str:
    return "give the size alone here, and the class on its own" if size_and_class(text) else ""


BOLTS = Table(
    "bolts",
    "bolt",
    ("d", "d0", "A", "As", "s", "dm", "head", "nut", "washer", "dw"),
    _load_sizes,
    lambda name: [name.removeprefix("M")],
    _read_size,
    _size_hint,
)

BOLT_CLASSES = Table(
    "bolt_classes",
    "bolt class",
    ("fyb", "fub", "alpha_v", "preloadable"),
    lambda: _CLASSES,
    lambda name: [name.replace(".", ",")],
    _read_class,
)
