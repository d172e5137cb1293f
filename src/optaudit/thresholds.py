"""Thresholds that several rules share."""

SIGNIFICANCE = 0.05
NEGLIGIBLE_ERROR = 1e-8  # the CEC competitions count a smaller error as none
TIE_TOLERANCE = 1e-4  # two results that differ by at most this share are tied
