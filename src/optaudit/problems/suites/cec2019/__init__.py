"""CEC-2019 in the two forms that papers run."""

from optaudit.problems.suite import Suite
from optaudit.problems.suites.cec2019 import official, port

FUNCTIONS = {
    label: function.with_form("matlab_port", port.FUNCTIONS[label], "the common, unofficial MATLAB port")
    for label, function in official.FUNCTIONS.items()
}
SUITE = Suite("cec2019", "CEC-2019", FUNCTIONS, cec_year=2019, biased=True)
