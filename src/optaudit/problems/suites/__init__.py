"""One module for each suite of functions. Each defines `SUITE`, and only this file lists them."""

from optaudit.problems.suites import (
    cec2005,
    cec2013,
    cec2014,
    cec2017,
    cec2019,
    cec2020,
    cec2022,
    classical,
    design,
    lbo,
)

ALL = tuple(
    module.SUITE
    for module in (classical, lbo, cec2017, cec2019, cec2014, cec2020, cec2022, design, cec2005, cec2013)
)
