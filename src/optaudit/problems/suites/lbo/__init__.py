"""The 78 functions of the LBO paper (Safiri and Nikoofard, 2023), in the forms that its results fit.

f1-f68 follow the benchmark files of the Heap-Based Optimizer (Askari, Saeed and Younas, 2020), which have the
same names, order and ranges. `multimodal` follows the paper's grouping.
"""

from dataclasses import replace

from optaudit.problems.suite import Suite
from optaudit.problems.suites.lbo import fixed, ports, scalable

_MULTIMODAL = fixed.MULTIMODAL | scalable.MULTIMODAL

FUNCTIONS = {
    **fixed.UNIMODAL,
    **scalable.UNIMODAL,
    **{label: replace(definition, multimodal=True) for label, definition in _MULTIMODAL.items()},
    **ports.FUNCTIONS,
}
SUITE = Suite("lbo", "the 78 functions of the LBO paper", FUNCTIONS)
