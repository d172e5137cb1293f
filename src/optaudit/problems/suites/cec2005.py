"""The minima of CEC-2005 (Suganthan and others, 2005), for checks alone."""

import math
from typing import Any

from optaudit.problems.cec_recipes import ZERO_BELOW
from optaudit.problems.definition import Definition, within
from optaudit.problems.suite import Suite

# Name, minimum and box. F7 and F25 have no box: theirs is only where a search starts.
_FUNCTIONS = (
    ("Shifted sphere", -450, within(100)),
    ("Shifted Schwefel 1.2", -450, within(100)),
    ("Shifted rotated high conditioned elliptic", -450, within(100)),
    ("Shifted Schwefel 1.2 with noise", -450, within(100)),
    ("Schwefel 2.6", -310, within(100)),
    ("Shifted Rosenbrock", 390, within(100)),
    ("Shifted rotated Griewank", -180, (0, 600)),
    ("Shifted rotated Ackley", -140, within(32)),
    ("Shifted Rastrigin", -330, within(5)),
    ("Shifted rotated Rastrigin", -330, within(5)),
    ("Shifted rotated Weierstrass", 90, within(0.5)),
    ("Schwefel 2.13", -460, within(math.pi)),
    ("Shifted expanded Griewank plus Rosenbrock", -130, (-3, 1)),
    ("Shifted rotated expanded Schaffer F6", -300, within(100)),
    *(
        (f"Hybrid composition {number}", bias, (2, 5) if number == 11 else within(5))
        for number, bias in enumerate((120, 120, 120, 10, 10, 10, 360, 360, 360, 260, 260), start=1)
    ),
)
_CHANGES: dict[int, dict[str, Any]] = {
    7: {
        "local_minima": (1267.046 - 180, 4696.289 - 180, 6195.318 - 180),
        "note": "Searches that are held in [0, 600] all end at one value, far above the minimum.",
        "library_fault": "Version 1.0.0 of the Python library opfunu can give values below this minimum",
    },
    8: {"plateau": (20 - 140, 21.4 - 140)},
}

FUNCTIONS = {
    f"F{number}": Definition(
        name,
        "",
        "",
        box,
        float(bias),
        dims=(10, 2, 30, 50),
        allowance=ZERO_BELOW,
        multimodal=number > 5,
        **_CHANGES.get(number, {}),
    )
    for number, (name, bias, box) in enumerate(_FUNCTIONS, start=1)
}
SUITE = Suite("cec2005", "CEC-2005", FUNCTIONS, cec_year=2005, biased=True, zero_below=ZERO_BELOW)
