# Merge the parts into the public result files.


rule collect:
    input:
        parts=CHECKED if PLAN.settings["findings_only"] else PARTS,
        announced=[] if PLAN.settings["findings_only"] else rules.announce.output.text,
        papers=PLAN.paper_files(*PAPERS),
        runs=PLAN.all_run_files(),
        run_lists=[] if PLAN.settings["findings_only"] else [rules.columns.output.run_list],
        study_runs=[
            *expand(rules.dispatch_solve.output.runs, paper=WITH_DISPATCH),
            *expand(rules.epidemic_fit.output.runs, paper=WITH_EPIDEMIC),
        ],
    output:
        audit=f"{RESULTS}/audit.json",
        cells=f"{RESULTS}/cells.csv",
        columns=f"{RESULTS}/columns.csv",
        findings=f"{RESULTS}/findings.csv",
        claims=f"{RESULTS}/claims.csv",
        inventory=f"{RESULTS}/inventory.csv",
        runs=f"{RESULTS}/runs.csv",
        scope=f"{RESULTS}/scope.json",
        tables=directory(f"{RESULTS}/tables"),
    log:
        f"{LOGS}/collect.log",
    params:
        files=named_files,
        step=lambda _: PLAN.step("collect", fingerprints=PLAN.fingerprints()),
    message:
        "Collecting the results"
    shell:
        STEP
