# The case studies. Solving and fitting depend on settings, code and data, never on a printed result.

WITH_DISPATCH, WITH_EPIDEMIC = PLAN.with_dispatch(), PLAN.with_epidemic()


rule dispatch_solve:
    output:
        runs=f"{RESULTS}/runs/applications/{{paper}}-dispatch.parquet",
    log:
        f"{LOGS}/{{paper}}/dispatch_solve.log",
    params:
        files=named_files,
        step=lambda wildcards: PLAN.solve_step(wildcards.paper),
        restored=restored_copy,
    message:
        "Solving the power systems of {wildcards.paper}"
    shell:
        "".join([RESTORE_OR, STEP])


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
        restored=restored_copy,
    message:
        "Fitting the epidemic model of {wildcards.paper}"
    shell:
        "".join([RESTORE_OR, STEP])
