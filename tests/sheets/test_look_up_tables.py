"""The look-up tables show published figures in every form, and follow their inputs."""

import pytest
from pytest import approx

from ecjoint.hosts.exposed import cell_functions
from ecjoint.sheets.layout import layout
from ecjoint.sheets.templates import new_book
from ecjoint.xlsx import CellError, Package


def rows(package, sheet, first):
    """What follows `first` in each row that starts with it."""
    found = [row for row in range(1, 120) if package.value(sheet, f"A{row}") == first]
    return [[package.value(sheet, f"{column}{row}") for column in "BCDEFGHIJK"] for row in found]


def set_inputs(package, sheet, **values):
    for name, value in values.items():
        package.set_value(sheet, package.cells_of(sheet, f"in_{name}")[0], value)


@pytest.mark.slow
@pytest.mark.parametrize(("form", "lang"), [("addin", "en"), ("lambda", "pt"), ("plain", "en")])
def test_tables(form, lang):
    package = Package.from_bytes(new_book("tables", form, lang).to_bytes())
    bolts, bearing, welds = package.sheet_names[:3]
    assert not layout("tables", lang).untranslated
    # The Blue Book's and the Orange Book's M20 8.8.
    resistances, slip, long_joint, packing = rows(package, bolts, "M20")
    assert resistances[5:7] == approx([141, 94.1], rel=0.005)
    assert slip[1:9] == approx([54.9, 43.9, 32.9, 22.0, 62.4, 49.9, 37.4, 24.9], rel=0.005)
    assert [long_joint[3], packing[6]] == approx([0.95, 9 / 11])

    set_inputs(package, bolts, bolt_class="4.6")
    set_inputs(package, bearing, annex="UK", steel="S355")
    set_inputs(package, welds, annex="UK")
    package.recalculate(cell_functions())
    resistances, slip, *_ = rows(package, bolts, "M20")
    assert resistances[5:7] == approx([70.6, 47.0], rel=0.005)
    assert set(slip[:9]) == {"–"}
    assert rows(package, bearing, "M20")[1][:4] == approx([48.3, 57.9, 77.2, 96.5], rel=0.005)
    # The UK's annex gives an M12 a hole of 14 mm.
    assert [rows(package, bolts, "M12")[0][1], rows(package, bearing, "M12")[0][5]] == [13, 14]
    # The lecture notes' table.
    notes = [66.8, 89.1, 111.4, 133.7, 156.0, 178.2, 200.5, 222.8, 267.3]
    assert rows(package, welds, "S275")[1][:9] == approx(notes, abs=0.05)

    set_inputs(package, welds, leff=40)
    set_inputs(package, bearing, steel="S999")
    set_inputs(package, bolts, tp=None)
    package.recalculate(cell_functions())
    assert [each == "–" for each in rows(package, welds, "S275")[1][:9]] == [False] * 4 + [True] * 5
    assert isinstance(rows(package, bearing, "M20")[1][0], CellError)
    assert all(isinstance(each, CellError) for each in rows(package, bolts, "M20")[0][8:])


def test_an_m12_in_the_uk_s_larger_hole_loses_shear():
    """The Blue Book prints 27.5 kN for an M12 8.8, and 60.3 for an M16."""
    package = Package.from_bytes(new_book("tables", "plain", "en").to_bytes())
    assert rows(package, "Bolts", "M12")[0][6] == approx(0.6 * 800 * 84.3 / 1250)
    set_inputs(package, "Bolts", annex="UK")
    package.recalculate(cell_functions())
    small, usual = (rows(package, "Bolts", size)[0] for size in ("M12", "M16"))
    assert [small[6], usual[6]] == approx([27.5, 60.3], abs=0.05)
    assert small[7] == approx(0.85 * 0.6 * 800 * 113.1 / 1250, rel=1e-3)


def test_a_thick_support_does_not_lower_the_full_strength_throat():
    package = Package.from_bytes(new_book("tables", "plain", "en").to_bytes())
    set_inputs(package, "Welds", tp=50)
    package.recalculate(cell_functions())
    assert rows(package, "Welds", "S355")[0][5] == approx(355 * 2**0.5 * 0.9 * 1.25 / (2 * 470))
