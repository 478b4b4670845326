"""Names as people and programs write them are read rightly, or refused with a hint that does not mislead."""

import re

import pytest

from ecjoint.catalogue.angles import ANGLES
from ecjoint.catalogue.bolts import BOLT_CLASSES, BOLTS
from ecjoint.catalogue.compound_names import expand_compound_names
from ecjoint.catalogue.hollow import HOLLOW_SECTIONS
from ecjoint.catalogue.sections import SECTIONS, family
from ecjoint.catalogue.steels import STEELS
from ecjoint.errors import InputError
from ecjoint.frames.model import table_of
from ecjoint.joints.advice import heavier

READ = [
    (SECTIONS, "UB457x191x67", "UB457/191/67; 457x191 UB 67; UKB 457-191-67; 457 x 191 x 67kg/m UB"),
    (SECTIONS, "HEB300", "HEB-300; HE-B 300; HE-300-B; IPB300; heb_300; HEB\u00a0300; 300 HEB"),
    (SECTIONS, "HEA300", "IPBl 300; HE 300-A"),
    (SECTIONS, "HEM300", "IPBv 300"),
    (SECTIONS, "HEAA300", "HE 300 AA; HE-AA 300; HE-300-AA"),
    (SECTIONS, "IPEA450", "IPE450A; IPE A 450; IPEa-450"),
    (SECTIONS, "IPEO450", "IPE 450 O; IPEo450"),
    (SECTIONS, "IPE750x147", "IPE 750 × 147; IPE750/147"),
    (SECTIONS, "HD260x93", "HD 260 x 93.0; HD260*93,0"),
    (HOLLOW_SECTIONS, "SHS100x100x6", "SHS100/100/6.0; HFSHS 100x6; RHS100x100x6; Celsius SHS 100x100x6mm"),
    (HOLLOW_SECTIONS, "SHS100x100x6.3", "100x100x6.3 SHS; 100 x 100 x 6,3 SHS HF"),
    (HOLLOW_SECTIONS, "CHS168.3x6.3", "CHS 168,3x6,3; CHS168.3/6.3; Ø168.3x6.30 CHS"),
    (
        ANGLES,
        "L100x100x10",
        "100x100x10 RSA; L100/10; L 100.100.10; CAE 100x10; UKA100x100x10; 100x100x10 EA",
    ),
    (ANGLES, "L75x75x7", "HFLeq75x75x7"),
    (ANGLES, "L150x90x10", "150x90x10 UA; HFLue150x90x10"),
    (STEELS, "S355", "S355J2+N; S 355 JO; S355J2G3; S355J2+Z35+M; S355-J2C+N; EN 10025-2 S355JR; Aço S355"),
    (STEELS, "S235", "S235JRG2; S 235; S235JR+AR; S 235 JR (EN 10025-2)"),
    (STEELS, "S275N", "S275NL; S 275 N/NL; S 275 N (EN 10025-3)"),
    (STEELS, "S355M", "S355ML; S355M+Z25"),
    (STEELS, "S355NH", "S 355 NH/NLH"),
    (BOLTS, "M24", "M24x80; M 24 × 100; m-24"),
    (BOLT_CLASSES, "8.8", "Gr 8.8; Grade 8,8; gr.8.8; classe 8.8; 8.8 SB"),
    (BOLT_CLASSES, "10.9", "10.9 HV; HV 10.9; 10.9-HRC"),
]
REFUSED = [
    (SECTIONS, "UPN300; IPN300; IPE AA 200; HE 300 C; HEA 300 A; HE300; W12x26; HP305x88; ; x", "the series"),
    (SECTIONS, "2 HEB300; 1/2 IPE300; IPE300+100; IPE 450 0; UB457x191; IPE750; IPE0", "of your own"),
    (HOLLOW_SECTIONS, "CFSHS100x100x5; SHSCF100/100/5.0; 100x100x5 SHS CF; Hybox SHS100x5", "cold formed"),
    (HOLLOW_SECTIONS, "SHS100x100x5 cold; CHS168.3x6.3 EN 10219", "cold formed"),
    (HOLLOW_SECTIONS, "RHS100x200x8; SHS200x100x8; RHS100x5", "the nearest"),
    (ANGLES, "CFLeq75x75x7", "cold formed"),
    (ANGLES, "2L100x100x10; 2L100x10; 100x10; 100x10 UA; L90x150x10", "L1?[0-9]"),
    (STEELS, "S355MC; S355J2W; S460JR; S355+M; S460Q; S275JRN", "may be lower"),
    (STEELS, "S690; Steel; S355 EN 10025-4", "use one of S235"),
    (BOLTS, "M24x2; M24x1.5; M25; M52; 4M24", "use one of"),
    (BOLTS, "M24 8.8", "the class on its own"),
    (BOLT_CLASSES, "HV; 12.9; 8.8/10.9; A4-80", "use one of"),
]


@pytest.mark.parametrize(("table", "name", "texts"), READ)
def test_read(table, name, texts):
    assert {text: table.find(text) for text in texts.split("; ")} == dict.fromkeys(texts.split("; "), name)
    if table in (SECTIONS, HOLLOW_SECTIONS, ANGLES):
        assert {table_of(text) for text in texts.split("; ")} == {table}


@pytest.mark.parametrize(("table", "texts", "hint"), REFUSED)
def test_refused(table, texts, hint):
    for text in texts.split("; "):
        with pytest.raises(InputError, match=hint):
            table.canonical(text)


@pytest.mark.parametrize(
    ("text", "series"),
    [
        ("HE 310 AA", {"HEAA"}),
        ("IPE460A", {"IPEA"}),
        ("IPE700", {"IPE"}),
        ("IPB310", {"HEB"}),
        ("UPN300", set()),
    ],
)
def test_a_hint_stays_in_the_series(text, series):
    with pytest.raises(InputError, match="of your own as I 400x200") as refusal:
        SECTIONS.canonical(text)
    offered = re.search(r"nearest are (.*)\. In", refusal.value.cause)
    assert {family(name) for name in (offered[1].split(", ") if offered else ())} == series


@pytest.mark.parametrize(
    ("name", "expected"), [("IPE400", ["IPE450"]), ("IPE600", []), ("HEAA300", ["HEAA320"]), ("IPEO600", [])]
)
def test_advice_stays_in_the_series(name, expected):
    assert [values["beam"] for _, values in heavier("beam")({"beam": name})] == expected


def expanded(**values):
    return expand_compound_names(values, ("bolt", "bolt_class", "fck", "grout_fck"))


@pytest.mark.parametrize(
    "text", ["M24 8.8", "M24-8,8", "M24x80 Gr 8.8", "M24 (8.8)", "8.8 M24", "m24/8.8 SB"]
)
@pytest.mark.parametrize("stated", [None, "", 8.8, "Gr 8.8"])
def test_a_bolt_with_its_class(text, stated):
    found = expanded(bolt=text, bolt_class=stated)
    assert (BOLTS.canonical(found["bolt"]), found["bolt_class"]) == ("M24", "8.8")


def test_two_classes_for_one_bolt_are_refused():
    with pytest.raises(InputError, match=r"bolt: 'M24 8.8' is of class 8.8, but bolt_class is 10.9"):
        expanded(bolt="M24 8.8", bolt_class=10.9)


def test_a_class_of_concrete_gives_its_cylinder_strength():
    assert expanded(fck="C30/37", grout_fck="c 50-60") == {"fck": 30, "grout_fck": 50}
    for text, cause in (("C30", "may be a cube strength"), ("C37/30", "is no class")):
        with pytest.raises(InputError, match=f"fck: .*{cause}"):
            expanded(fck=text)
