# Merge the parts into the public result files.


rule collect:
    input:
        parts=PARTS,
        papers=PLAN.paper_files(*PAPERS),
        runs=PLAN.all_run_files(),
        study_runs=[
            *expand(rules.dispatch_solve.output.runs, paper=WITH_DISPATCH),
            *expand(rules.epidemic_fit.output.runs, paper=WITH_EPIDEMIC),
        ],
    output:
        audit=f"{RESULTS}/audit.json",
        cells=f"{RESULTS}/cells.csv",
        findings=f"{RESULTS}/findings.csv",
        claims=f"{RESULTS}/claims.csv",
        inventory=f"{RESULTS}/inventory.csv",
        runs=f"{RESULTS}/runs.csv",
        tables=directory(f"{RESULTS}/tables"),
    log:
        f"{LOGS}/collect.log",
    params:
        files=named_files,
        step=PLAN.step("collect"),
    message:
        "Collecting the results"
    shell:
        STEP
