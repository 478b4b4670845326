"""A workbook of live look-up tables for bolts and welds. Every yellow cell can be changed."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from openpyxl.worksheet.datavalidation import DataValidation

from ecjoint import __version__
from ecjoint.calc import Arg, Num, all_of, any_of, at_most, maximum, minimum, when
from ecjoint.calc.expansion import REFUSED
from ecjoint.calc.expr import Expr
from ecjoint.catalogue.bolts import BOLTS
from ecjoint.catalogue.steels import GRADES
from ecjoint.formulas import bolt_groups, bolts, welds
from ecjoint.formulas import look_ups as look_up
from ecjoint.joints.shared.spacing import LEAST_EDGE, LEAST_GAUGE, LEAST_PITCH
from ecjoint.sheets import grid
from ecjoint.sheets.book import Book
from ecjoint.sheets.catalogue_sheet import list_name
from ecjoint.sheets.layout import layout
from ecjoint.sheets.page import Notation, raw
from ecjoint.sheets.styles import number_format

THROATS = (3, 4, 5, 6, 7, 8, 9, 10, 12)
THICKNESSES = (5, 6, 8, 10, 12, 15, 20, 25, 30)
SURFACES = bolt_groups.SURFACE.options
NONE = "–"

_WIDTHS = (10,) * 11
_VALUE = 6


class Tables:
    """One page: a list of settings, then tables whose rows are written from left to right."""

    def __init__(self, book: Book, title: str) -> None:
        self.say = layout("tables", book.words.lang).say
        self.clause = book.words.clause
        self.page = book.page(self.say(title), _WIDTHS)
        self._column = 1
        self.page.at_least(20)
        self.page.line(self.say(title), "title")
        self.page.line(f"EN 1993-1-8:2005 · ecjoint {__version__} · mm, N/mm², kN", "note")
        self.note("Yellow cells are inputs. An error in a table means that one of them is out of range.")

    def note(self, text: str) -> None:
        self.page.line(self.say(text), "note")

    def setting(self, name: str, words: str, value: Any, arg: Arg | None = None) -> Num:
        self._describe(words)
        self.page.name(grid.INPUT + name, place := self._input(value, arg, _VALUE + 1))
        self.end_row()
        return raw(place)

    def derived(self, words: str, value: Num, unit: str = "") -> Num:
        self._describe(words)
        place = self.page.derive(_VALUE, value, "value", _VALUE + 1, number_format(unit))
        self.page.put(_VALUE + 2, unit, "unit")
        self.end_row()
        return raw(place)

    def section(self, title: str, clause: str) -> None:
        self.page.gap()
        self.page.at_least(15)
        self.page.line(f"{self.say(title)}  ({self.clause(clause)})", "section")

    def headings(self, *symbols: str) -> None:
        for symbol in symbols:
            self.page.put(self._step(), Notation(symbol), "column")

    def input(self, value: Any, arg: Arg | None = None) -> Num:
        return raw(self._input(value, arg))

    def cell(self, value: Num, format: str = "0.0") -> Num:
        return raw(self.page.derive(self._step(), value, "cell", format=format))

    def end_row(self) -> None:
        self.page.next()
        self._column = 1

    def _describe(self, words: str) -> None:
        self.page.put(1, self.say(words), "text", _VALUE - 1)
        self._column = _VALUE

    def _step(self) -> int:
        self._column += 1
        return self._column - 1

    def _input(self, value: Any, arg: Arg | None, to: int = 0) -> str:
        # Kept as text, or Excel turns the class 8.8 into a date in some regions.
        place = self.page.put(self._step(), value, "input", to, "@" if isinstance(value, str) else "General")
        if arg is not None:
            source = list_name(arg.table) if arg.table else f'"{",".join(arg.options)}"'
            choices = DataValidation("list", source, showErrorMessage=not arg.table)
            choices.add(place)
            self.page.sheet.add_data_validation(choices)
        return place


class Bolt(NamedTuple):
    size: Num
    d: Num
    As: Num


def write_tables(book: Book) -> None:
    for title, write in (("Bolts", _bolts), ("Bearing", _bearing), ("Welds", _welds)):
        tables = Tables(book, title)
        write(tables, tables.setting("annex", "National annex", "EN", look_up.ANNEX))
        tables.page.finish(title_rows=2)


def _diameters(t: Tables, size: Num, annex: Num) -> tuple[Num, Num]:
    """Of a bolt and its normal hole. The annex sets the clearance of an M12 or M14."""
    d = t.cell(look_up.bolt(size, "d"), "0")
    return d, t.cell(when(d <= 14, d + look_up.annex(annex, "clearance_M12"), look_up.bolt(size, "d0")), "0")


def _bolts(t: Tables, annex: Num) -> None:
    grade = t.setting("bolt_class", "Bolt class", "8.8", look_up.BOLT_CLASS)
    steel = t.setting("steel", "Steel of the ply, for punching", "S275", look_up.GRADE)
    tp = t.setting("tp", "Thickness of the ply, mm", 10)
    hole = t.setting("hole", "Kind of hole, for slip", "normal", bolt_groups.HOLE)
    planes = t.setting("shear_planes", "Friction planes", 1)
    gamma_M2, gamma_M3, gamma_ser = (
        t.derived(words, look_up.annex(annex, name))
        for name, words in (("gamma_M2", "γM2"), ("gamma_M3", "γM3"), ("gamma_M3_ser", "γM3,ser"))
    )
    fub = t.derived("Ultimate strength of the bolt", look_up.bolt_class(grade, "fub"), "N/mm²")
    alpha_v = t.derived("Shear factor, through the threads", look_up.bolt_class(grade, "alpha_v"))
    fu = t.derived("Ultimate strength of the ply", look_up.steel_fu(steel, tp, annex), "N/mm²")
    ks = t.derived("Hole factor for slip", bolt_groups.k_s(hole))

    t.section("Tension, shear in one plane, and punching", "Table 3.4")
    t.headings("", "d", "d_0", "A", "A_s", "d_m", "F_t,Rd", "F_v,Rd (A_s)", "F_v,Rd (A)", "B_p,Rd", "t_min")
    t.end_row()
    rows = []
    for name in BOLTS.rows:
        size = t.input(name, look_up.BOLT)
        d, d0 = _diameters(t, size, annex)
        A, As, dm = (t.cell(look_up.bolt(size, each)) for each in ("A", "As", "dm"))
        Ft = t.cell(bolts.ftrd(fub, As, 0.9, gamma_M2))
        in_hole = when(bolts.is_small_and_loose(d, d0), bolts.LOOSE, 1)
        t.cell(in_hole * bolts.fvrd(alpha_v, fub, As, gamma_M2))
        t.cell(in_hole * bolts.fvrd(0.6, fub, A, gamma_M2))
        t.cell(tp * Ft / t.cell(bolts.bprd(dm, tp, fu, gamma_M2)))
        t.end_row()
        rows.append(Bolt(size, d, As))
    t.note(
        "Shear is through the threads (As) or the shank (A), in a normal hole. "
        "Punching cannot govern a ply of this strength that is thicker than tmin."
    )
    t.note("An M12 or M14 whose hole has 2 mm of clearance keeps 0.85 of its shear resistance, 3.6.1(5).")

    t.section("Preload, and slip with no tension, by class of surface", "3.9")
    t.headings(
        "", "F_p,C", *(f"F_s,Rd\n{each}" for each in SURFACES), *(f"F_s,Rd,ser\n{each}" for each in SURFACES)
    )
    t.end_row()
    t.headings("μ", "")
    factors = [t.input(bolt_groups.slip_factor(each)) for each in SURFACES]
    for mu in factors:
        t.cell(mu, "General")
    t.end_row()
    is_preloadable = look_up.bolt_class(grade, "preloadable") == 1
    for bolt in rows:
        t.cell(bolt.size, "General")
        preload = t.cell(when(is_preloadable, bolt_groups.fp_c(fub, bolt.As), NONE))
        for slip, gamma in ((bolt_groups.fsrd, gamma_M3), (bolt_groups.fsrd_ser, gamma_ser)):
            for mu in factors:
                t.cell(when(preload == NONE, NONE, slip(ks, planes, mu, preload, 0, gamma)))
        t.end_row()
    t.note(
        "Only classes 8.8 and 10.9 may be preloaded. Fs,Rd is for category C, and Fs,Rd,ser for category B."
    )

    t.section("Factor on shear in a long joint, by its length Lj", "3.8")
    _by_bolt(t, rows, "L_j", (200, 300, 400, 500, 600, 800, 1000, 1250, 1500), bolt_groups.beta_lf)
    t.section("Factor on shear through packing, by its thickness tp", "3.6.1(12)")
    _by_bolt(t, rows, "t_p", THICKNESSES, lambda packing, d: bolt_groups.beta_p(d, packing))


def _by_bolt(
    t: Tables, rows: Sequence[Bolt], symbol: str, values: Iterable[float], factor: Callable[[Num, Num], Num]
) -> None:
    t.headings(symbol)
    columns = [t.input(each) for each in values]
    t.end_row()
    for bolt in rows:
        t.cell(bolt.size, "General")
        for value in columns:
            t.cell(factor(value, bolt.d), "0.000")
        t.end_row()


def _bearing(t: Tables, annex: Num) -> None:
    grade = t.setting("bolt_class", "Bolt class", "8.8", look_up.BOLT_CLASS)
    steel = t.setting("steel", "Steel of the ply", "S275", look_up.GRADE)
    gamma_M2 = t.derived("γM2", look_up.annex(annex, "gamma_M2"))
    fub = t.derived("Ultimate strength of the bolt", look_up.bolt_class(grade, "fub"), "N/mm²")

    t.section("Spacings", "Table 3.3")
    t.headings("", "e_1", "e_2", "p_1", "p_2", "d", "d_0", "k_1")
    t.end_row()
    patterns = []
    for name, (diameter, *_) in BOLTS.rows.items():
        size = t.input(name, look_up.BOLT)
        e1, e2, p1, p2 = (t.input(5 * -(-ratio * diameter // 5)) for ratio in (2, 1.5, 3, 3))
        d, d0 = _diameters(t, size, annex)
        is_allowed = all_of(
            at_most(LEAST_EDGE * d0, minimum(e1, e2)),
            at_most(LEAST_PITCH * d0, p1),
            at_most(LEAST_GAUGE * d0, p2),
        )
        k1 = t.cell(when(is_allowed, bolts.k_1_edge(e2, d0, p2), REFUSED), "0.000")
        t.end_row()
        patterns.append((size, d, d0, e1, p1, k1))
    t.note("A row gives an error if e1 or e2 is under 1.2·d0, p1 under 2.2·d0, or p2 under 2.4·d0.")

    t.section("Bearing resistance of the weakest bolt at those spacings, by the ply's thickness", "Table 3.4")
    t.headings("t")
    thicknesses = [t.input(each) for each in THICKNESSES]
    t.end_row()
    t.headings("f_u")
    strengths = [t.cell(look_up.steel_fu(steel, each, annex), "0") for each in thicknesses]
    t.end_row()
    for size, d, d0, e1, p1, k1 in patterns:
        t.cell(size, "General")
        for thickness, fu in zip(thicknesses, strengths, strict=True):
            t.cell(bolts.fbrd(k1, bolts.alpha_b(e1, d0, fub, fu, p1), fu, d, thickness, gamma_M2))
        t.end_row()
    t.note(
        "For normal holes: multiply by 0.8 if oversize, or 0.6 for a slot across the load. "
        "A single lap with one row is limited to 1.5·fu·d·t/γM2."
    )


def _welds(t: Tables, annex: Num) -> None:
    tp = t.setting("tp", "Thickness of the thicker part, mm", 10)
    thinner = t.setting("t_plate", "Thickness of the plate, for its fy, mm", 10)
    leff = t.setting("leff", "Effective length of the weld, mm", 100)
    gamma_M0, gamma_M2 = (t.derived(f"γM{each}", look_up.annex(annex, f"gamma_M{each}")) for each in "02")

    t.section(
        "Strengths, and the full-strength throat of a double fillet over the plate's thickness", "4.5.3"
    )
    t.headings("", "f_y", "f_u", "β_w", "f_vw,d", "f_tw,d", "a_fs / t")
    t.end_row()
    steels = []
    for name in GRADES:
        grade = t.input(name, look_up.GRADE)
        fy = t.cell(look_up.steel_fy(grade, thinner, annex), "0")
        fu = t.cell(look_up.steel_fu(grade, maximum(tp, thinner), annex), "0")
        beta_w = t.cell(look_up.beta_w(grade), "0.00")
        t.cell(welds.fvwd(fu, beta_w, gamma_M2))
        t.cell(welds.ftwd(fu, beta_w, gamma_M2))
        t.cell(welds.a_full_strength(1, fy, fu, beta_w, 2, gamma_M0, gamma_M2), "0.000")
        t.end_row()
        steels.append((grade, fu, beta_w))

    for title, clause, resistance in (
        ("Resistance of one fillet to a force in any direction, by its throat", "4.5.3.3", welds.fwrd),
        ("Resistance of one fillet to a force across it, by its throat", "4.5.3.2", welds.fwrd_transverse),
    ):
        t.section(title, clause)
        t.headings("a")
        throats = [t.input(each) for each in THROATS]
        t.end_row()
        t.headings("l_min")
        shortest = [t.cell(welds.weld_lmin(a), "0") for a in throats]
        t.end_row()
        for grade, fu, beta_w in steels:
            t.cell(grade, "General")
            for a, least in zip(throats, shortest, strict=True):
                is_too_small = any_of(a < welds.LEAST_THROAT, leff < least)
                t.cell(when(is_too_small, NONE, resistance(a, leff, fu, beta_w, gamma_M2)))
            t.end_row()
    t.note("A dash marks a throat under 3 mm, or a weld shorter than lmin: it may carry no load.")

    t.section("Factor for a long lap, by the throat and the lap's length Lj", "4.11(3)")
    t.headings("L_j \\ a")
    throats = [t.input(each) for each in THROATS]
    t.end_row()
    for length in (500, 750, 1000, 1500, 2000):
        Lj = t.input(length)
        for a in throats:
            t.cell(welds.beta_lw_lap(Lj, a), "0.000")
        t.end_row()

    t.page.gap()
    t.page.line(t.say("Relative cost"), "section")
    for kind, words in (
        ("fillet", "Fillet weld"),
        ("partial", "Partial penetration"),
        ("full", "Full penetration"),
    ):
        t.derived(words, Expr("call", welds.weld_cost, kind), "×")
