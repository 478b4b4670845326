"""Changes to the templates of both end plates that leave them with no slope, haunch, rib or tie."""

from tests.support.haunched_plates import BOTH_ENDS, FACTORS

THIN_IN_SHEAR = {
    "tp": 6, "rows": "60", "shear_rows": "130 200 270 340", "top": 25, "M_Ed": 0, "V_Ed": 700,
    "beam_tw": 14, "beam": "IPE400",
}  # fmt: skip

VARIED = [
    {},
    {"bolt": "M12"},
    {"span": None},
    THIN_IN_SHEAR | {"gamma_M2": 1.6},
    THIN_IN_SHEAR | {"gamma_M0": 1.2},
    FACTORS | BOTH_ENDS | {"N_Ed": 200},
    FACTORS | BOTH_ENDS | {"N_Ed": 200, "bp": 300, "w": 220},
    FACTORS | {"N_Ed": -300, "V_Ed": 600},
    {"shear_rows": None, "N_Ed": 50},
    {"beam": "IPE450", "rows": "-45 60", "shear_rows": "390 495 565", "top": 90, "bottom": 160, "N_Ed": 200},
    {"beam": "IPE200", "rows": "120", "shear_rows": None, "N_Ed": 20},
    {
        "beam": "I 1000x300x8x20x0", "rows": "70 150", "shear_rows": "930", "bp": 320, "steel": "S235",
        "gamma_M1": 1.1,
    },
    {
        "beam": "I 160x82x4x7.4x9", "rows": "-45 50", "shear_rows": "110 205", "top": 90, "bottom": 90,
        "tp": 40, "bolt": "M30", "af": 12, "w": 90, "N_Ed": 300,
    },
    {"af_bottom": 3, "bottom": 0, "N_Ed": 100},
    {"M_Ed": 0.5, "V_Ed": -0.5, "N_Ed": 0.5},
    {"M_Ed": -0.5, "V_Ed": 0.5, "N_Ed": -0.5},
    {"M_Ed": -20, "V_Ed": -0.5},
    FACTORS | {"bp": 160},
    {"rows": "-25 60", "top": 55, "bolt": "M16", "bp": 340, "w": 150},
    {"rows": "60 250", "shear_rows": "150 340"},
    FACTORS | {"beam": "UB914x305x201", "rows": "70 150", "shear_rows": "830", "bp": 320},
    {"beam": "IPE450", "rows": "60 224.5", "shear_rows": "390", "N_Ed": 100},
]  # fmt: skip
