"""Checks on printed engineering designs."""

from optaudit.checks.rules.check import Check

DESIGN_COST = Check(
    "design_cost",
    "inconsistent",
    "A design's cost does not follow from its variables",
    "The printed cost is the cost of the printed design, in some form of the problem.",
    question="Which design has this cost, and which cost function was used?",
    settled_by="the design in full precision, and the cost function as it was coded",
)
DESIGN_INFEASIBLE = Check(
    "design_infeasible",
    "implausible",
    "A design breaks a constraint",
    "The printed design keeps the constraints of some form of the problem.",
    question="Which constraints were used, and to what tolerance were they enforced?",
    settled_by="the design in full precision, with the value of each constraint",
)
DESIGN_BELOW_BEST_KNOWN = Check(
    "design_below_best_known",
    "implausible",
    "A cost below the best known",
    "No cost is below the best that is known for the easiest form of the problem.",
    question="Which design has this cost, and does it keep every constraint?",
    settled_by="the design in full precision, with the value of each constraint",
    needs=("statistic",),
)
DESIGN_EASIER_FORM = Check(
    "design_easier_form",
    "note",
    "Designs from different forms of a problem are compared",
    "The designs of one table are feasible in the same form of the problem.",
    question="Were all the designs in this table held to the same constraints?",
    settled_by="the form of the problem behind each row",
)
