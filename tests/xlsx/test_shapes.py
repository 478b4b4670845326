"""Sharing a translation among formulas of one shape changes no result."""

import pytest

from ecjoint.hosts.exposed import cell_functions
from ecjoint.xlsx import Package, translation
from ecjoint.xlsx.calls import Calls
from ecjoint.xlsx.cells import area_of
from ecjoint.xlsx.shapes import shape_of
from tests.support.joints import package_of, templates
from tests.support.raw_workbook import workbook, worksheet
from tests.xlsx.test_against_libreoffice import FORMULAS

AWKWARD = [
    'A1&"B2"&A1',
    "SUM((A1):(B2))",
    "SUM((A1) (A1:B2))",
    "SUM(1:1)+A2",
    "XFD1+A1",
    "ROW(A7)+B2",
    "$A$1+A1",
    'SUMIF(A1:A2,">0",C1)+D7',
    "SUMIF(A1:B2,1,D1)",
    "AVERAGEIF(A1:B2,1,D1)",
    "'Catalogue'!$B$3+B3+'CATALOGUE'!B3+'fin-plate'!B3",
    "'Gone'!B3+B3",
    "SUM('fin-plate:Catalogue'!B3,'Catalogue'!B3:C4)",
    "'[1]Catalogue'!B3+B3",
    "SUMIF(A1:A2,1,'Catalogue'!B3)",
    "SUMIF(ecjoint_steels,1,B3)",
    """'Catalogue'!B3&"+'Catalogue'!B3+"&B3""",
]


def test_formulas_of_one_shape():
    a1, b20, sheets = area_of("A1"), area_of("B20"), {"j 1": 3}
    assert shape_of('IF(A1>B20,"A1",$A$1)', sheets) == ('IF(XFD1>XFD2,"A1",XFD1)', [(None, a1), (None, b20)])
    assert shape_of("'J 1'!$A$1+A1", sheets) == ("XFD1+XFD2", [(3, a1), (None, a1)])
    assert shape_of("SUM(A1:B2,Other!C3)", sheets) == ("SUM(A1:B2,Other!C3)", [])


@pytest.mark.parametrize(
    ("names", "results"),
    [
        ({"k": "S!$A$1"}, [2, 11]),
        ({"k": "S!$A$1", "T!k": "100"}, [2, 110]),
        ({"k": "inner", "inner": "S!$A$1", "T!inner": "100"}, [2, 110]),
        ({"k": "S!$XFD$1"}, [1, 10]),
    ],
)
def test_a_name_keeps_its_meaning_on_each_sheet(names, results):
    sheets = {
        title: worksheet(f"<row><c><v>{value}</v></c><c><f>k+A1</f></c></row>")
        for title, value in (("S", 1), ("T", 10))
    }
    package = Package.from_bytes(workbook(sheets))
    for name, text in names.items():
        sheet, _, name = name.rpartition("!")
        package.set_defined_name(name, text, sheet or None)
    assert package.recalculate({}) == []
    assert [package.value(title, "B1") for title in sheets] == results


@pytest.mark.parametrize("form", ["addin", "plain"])
def test_the_translation_is_the_same(form, monkeypatch):
    package = package_of(templates("fin-plate")[:1], form)
    for row, formula in enumerate([*AWKWARD, *FORMULAS], 1):
        package.set_formula("fin-plate", f"BZ{row}", formula)

    def programs():
        book = package._book
        found = translation.Translator(book, Calls(book, cell_functions())).sheet(0)
        return {at: each._replace(unsupported=str(each.unsupported)) for at, each in found.items()}

    shared = programs()
    monkeypatch.setattr(translation.Translator, "_by_shape", lambda *_: None)
    assert shared == programs()
