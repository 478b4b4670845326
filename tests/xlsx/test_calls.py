import io
from xml.sax.saxutils import escape

import openpyxl
import pytest

from ecjoint.xlsx import Package
from tests.support.raw_workbook import unzipped, workbook, worksheet, zipped

ADDIN = "file:///C:\\Users\\A%20B\\AppData\\Roaming\\Microsoft\\AddIns\\ecjoint.xlam"
LOADS = "file:///C:\\jobs\\loads.xlsx"
FUNCTIONS = {"K_1": lambda x: x + 1}


def opened(formulas, **options):
    cells = "".join(f"<c><f>{escape(formula)}</f></c>" for formula in formulas)
    return Package.from_bytes(workbook({"S": worksheet(f"<row>{cells}</row>")}, **options))


@pytest.mark.parametrize(
    "call",
    [
        "[1]!K_1",
        "[1]!k_1",
        "'C:\\Users\\O''Neill (site)\\ecjoint.xlam'!K_1",
        "ecjoint.xlam!K_1",
        "_xll.K_1",
        "_XLUDF.k_1",
        "ORG.ECJOINT.FUNCTIONS.K_1",
    ],
)
def test_each_saved_form_is_computed_and_mended(call):
    package = opened([f'{call}({call}(1))&"[1]!K_1("'], links=[ADDIN] * call.startswith("["))
    assert package.recalculate(FUNCTIONS) == []
    assert package.mend_calls(FUNCTIONS) == 2
    assert (package.formula("S", "A1"), package.value("S", "A1")) == ('=K_1(K_1(1))&"[1]!K_1("', "3[1]!K_1(")
    parts = unzipped(package.to_bytes())
    assert not any(b"external" in name.encode() + part for name, part in parts.items())
    assert package.mend_calls(FUNCTIONS) == 0


@pytest.mark.parametrize("call", ["_xlfn.K_1", "_xlfn._xll.k_1", "ecjoint.xlam!K_1"])
def test_a_call_is_mended_among_sheets_that_need_nothing(call):
    formulas = {"S": "_xlfn.ISFORMULA(B1)", "T": f"{call}(1)"}
    sheets = {title: worksheet(f"<row><c><f>{text}</f></c></row>") for title, text in formulas.items()}
    package = Package.from_bytes(workbook(sheets))
    assert package.mend_calls(FUNCTIONS) == 1
    assert [package.formula(title, "A1") for title in sheets] == ["=_xlfn.ISFORMULA(B1)", "=K_1(1)"]


def test_other_links_are_renumbered():
    names = "<definedName name='load'>'[2]Load cases'!$A$1+[1]!K_1(2)</definedName>"
    package = opened(["[1]!K_1(1)", '[2]S!A1&"[2]S!A1"', "[2]!K_1(1)"], links=[ADDIN, LOADS], names=names)
    assert package.mend_calls(FUNCTIONS) == 2
    book = openpyxl.load_workbook(io.BytesIO(package.to_bytes()))
    assert list(book["S"].values) == [("=K_1(1)", '=[1]S!A1&"[2]S!A1"', "=[1]!K_1(1)")]
    assert book.defined_names["load"].value == "'[1]Load cases'!$A$1+K_1(2)"
    assert [link.file_link.Target for link in book._external_links] == [LOADS]


def test_a_link_that_is_still_used_stays():
    package = opened(["[1]!K_1(1)", "[1]!NEWER(1)"], links=[ADDIN])
    assert package.mend_calls(FUNCTIONS) == 1
    assert "xl/externalLinks/externalLink1.xml" in unzipped(package.to_bytes())


def linked_from(folder):
    parts = unzipped(opened(["[1]!K_1(1)", "_xll.K_1(2)"], links=["x:ecjoint.xlam"]).to_bytes())
    listing = "xl/externalLinks/_rels/externalLink1.xml.rels"
    parts[listing] = parts[listing].replace(b"x:", b"").replace(b"externalLinkPath", folder.encode())
    return Package.from_bytes(zipped(parts))


def test_a_link_that_excel_can_follow_is_kept_and_computed(tmp_path):
    (tmp_path / "ecjoint.xlam").touch()
    here = opened(["[1]!K_1(1)", "_xll.K_1(2)"], links=[(tmp_path / "ecjoint.xlam").as_uri()])
    for package in (here, linked_from("xlExternalLinkPath/xlStartup")):
        assert package.mend_calls(FUNCTIONS) == 1
        assert package.recalculate(FUNCTIONS) == []
        assert (package.formulas("S"), package.value("S", "A1")) == (
            {"A1": "=[1]!K_1(1)", "B1": "=K_1(2)"},
            2,
        )
        assert "xl/externalLinks/externalLink1.xml" in unzipped(package.to_bytes())
        assert package.mend_calls(FUNCTIONS, keep_links=False) == 1
        assert "xl/externalLinks/externalLink1.xml" not in unzipped(package.to_bytes())


def test_a_link_whose_file_excel_has_lost_is_mended():
    assert linked_from("xlExternalLinkPath/xlPathMissing").mend_calls(FUNCTIONS) == 2
