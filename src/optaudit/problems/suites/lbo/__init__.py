"""The 78 functions of the LBO paper (Safiri and Nikoofard, 2023), in the forms that its results fit.

f1-f68 follow the benchmark files of the Heap-Based Optimizer (Askari, Saeed and Younas, 2020), which have the
same names, order and ranges. f69-f78 are the MATLAB port of CEC-2019, which the paper's Table 12 fits.
`multimodal` follows the paper's grouping.
"""

from dataclasses import replace

from optaudit.problems.suite import Suite
from optaudit.problems.suites.cec2019 import official, port
from optaudit.problems.suites.lbo import fixed, scalable

_MULTIMODAL = fixed.MULTIMODAL | scalable.MULTIMODAL

FUNCTIONS = {
    **fixed.UNIMODAL,
    **scalable.UNIMODAL,
    **{label: replace(definition, multimodal=True) for label, definition in _MULTIMODAL.items()},
    **{
        f"f{number}": form.with_form("textbook", official.FUNCTIONS[label], f"the official CEC-2019 {label}")
        for number, (label, form) in enumerate(port.FUNCTIONS.items(), start=69)
    },
}
SUITE = Suite("lbo", "the 78 functions of the LBO paper", FUNCTIONS)
