# The case studies. Solving and fitting depend on settings, code and data, never on a printed result.

WITH_DISPATCH, WITH_EPIDEMIC = PLAN.with_dispatch(), PLAN.with_epidemic()

PARTS += expand(f"{RESULTS}/parts/{{paper}}/dispatch.json", paper=WITH_DISPATCH)
PARTS += expand(f"{RESULTS}/parts/{{paper}}/epidemic.json", paper=WITH_EPIDEMIC)


rule dispatch_solve:
    output:
        runs=f"{RESULTS}/runs/applications/{{paper}}-dispatch.parquet",
    log:
        f"{LOGS}/{{paper}}/dispatch_solve.log",
    params:
        files=named_files,
        step=lambda wildcards: PLAN.solve_step(wildcards.paper),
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
        files=named_files,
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
        files=named_files,
        step=lambda wildcards: PLAN.series_step(wildcards.paper, download=is_real_run()),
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
        files=named_files,
        step=lambda wildcards: PLAN.fit_step(wildcards.paper),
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
        files=named_files,
        step=lambda wildcards: PLAN.step("epidemic", wildcards.paper),
    message:
        "Auditing the epidemic study of {wildcards.paper}"
    shell:
        STEP
