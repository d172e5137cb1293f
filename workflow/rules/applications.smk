# The case studies. Solving and fitting depend on settings, code and data, never on a printed result.

from optaudit.audit.studies.epidemic import jhu
from optaudit.pipeline.applications import CaseStudies

STUDIES = CaseStudies({name: PLAN.papers[name] for name in PLAN.selected}, PLAN.config)

PARTS += expand(f"{RESULTS}/parts/{{paper}}/dispatch.json", paper=STUDIES.with_dispatch)
PARTS += expand(f"{RESULTS}/parts/{{paper}}/epidemic.json", paper=STUDIES.with_epidemic)


rule dispatch_solve:
    output:
        runs=f"{RESULTS}/runs/applications/{{paper}}-dispatch.parquet",
    log:
        f"{LOGS}/{{paper}}/dispatch_solve.log",
    params:
        step=lambda wildcards: STUDIES.solve_step(wildcards.paper),
    message:
        "Solving the power systems of {wildcards.paper}"
    shell:
        STEP


rule dispatch:
    input:
        paper=lambda wildcards: PLAN.paper_files(wildcards.paper),
        runs=rules.dispatch_solve.output.runs,
    output:
        part=f"{RESULTS}/parts/{{paper}}/dispatch.json",
        pictures=directory(f"{RESULTS}/figures/{{paper}}/dispatch"),
    log:
        f"{LOGS}/{{paper}}/dispatch.log",
    params:
        step=lambda wildcards: PLAN.step("dispatch", wildcards.paper),
    message:
        "Auditing the dispatches of {wildcards.paper}"
    shell:
        STEP


rule epidemic_series:
    output:
        series=f"{RESULTS}/data/{{paper}}-jhu.json",
    log:
        f"{LOGS}/{{paper}}/epidemic_series.log",
    params:
        step=lambda wildcards: STUDIES.series_step(
            wildcards.paper, download_from=jhu.ADDRESS if is_real_run() else None
        ),
    message:
        "Reading the case counts of {wildcards.paper}"
    shell:
        STEP


rule epidemic_fit:
    input:
        series=rules.epidemic_series.output.series,
    output:
        runs=f"{RESULTS}/runs/applications/{{paper}}-epidemic.parquet",
    log:
        f"{LOGS}/{{paper}}/epidemic_fit.log",
    # About its seconds, as for `simulate`.
    priority: 70
    params:
        step=lambda wildcards: STUDIES.fit_step(wildcards.paper),
    message:
        "Fitting the epidemic model of {wildcards.paper}"
    shell:
        STEP


rule epidemic:
    input:
        paper=lambda wildcards: PLAN.paper_files(wildcards.paper),
        series=rules.epidemic_series.output.series,
        runs=rules.epidemic_fit.output.runs,
    output:
        part=f"{RESULTS}/parts/{{paper}}/epidemic.json",
        pictures=directory(f"{RESULTS}/figures/{{paper}}/epidemic"),
    log:
        f"{LOGS}/{{paper}}/epidemic.log",
    params:
        step=lambda wildcards: PLAN.step("epidemic", wildcards.paper),
    message:
        "Auditing the epidemic study of {wildcards.paper}"
    shell:
        STEP
