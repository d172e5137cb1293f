"""One module for each suite of functions. Each defines `SUITE`, and only this file lists them."""

from optaudit.problems.suites import cec2017, cec2019, classical, lbo

ALL = (classical.SUITE, lbo.SUITE, cec2017.SUITE, cec2019.SUITE)
