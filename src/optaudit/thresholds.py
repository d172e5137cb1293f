"""Thresholds that several rules share."""

SIGNIFICANCE = 0.05
NEGLIGIBLE_ERROR = 1e-8  # the CEC competitions count a smaller error as none
UNDERFLOW = 1e-160  # the square of anything smaller is lost in doubles, or nearly so
TIE_TOLERANCE = 1e-4  # two results that differ by at most this share are tied

# A printed design may break a constraint, or miss its cost, by this share: solvers stop within a tolerance.
DESIGN_SLACK = 1e-4
# More than that slack can take off the least cost of any design.
BELOW_BEST_KNOWN = 3e-4
