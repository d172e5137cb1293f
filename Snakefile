# Regenerate the papers of reference_tables/, audit them and write reports/index.html.

from snakemake.utils import min_version

min_version("9.27")


configfile: f"{workflow.basedir}/workflow/config.yaml"


include: "workflow/rules/plan.smk"
include: "workflow/rules/progress.smk"


rule all:
    default_target: True
    input:
        report=f"{REPORTS}/index.html",


include: "workflow/rules/simulate.smk"
include: "workflow/rules/audit.smk"
include: "workflow/rules/columns.smk"
include: "workflow/rules/applications.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/claims.smk"
include: "workflow/rules/collect.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/archive.smk"
