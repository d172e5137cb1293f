# Judge the printed columns, and search for what was run where one does not match.

PARTS.append(f"{RESULTS}/parts/columns.json")


# One job for all papers, so that they share its runs. It keeps those in runs/identification/, makes only the
# missing ones, and lists the files that it used: see optaudit.pipeline.stored_pool.
rule columns:
    input:
        papers=PLAN.paper_files(*PAPERS),
        runs=PLAN.run_files(["tables", "controls"], *PAPERS),
    output:
        part=f"{RESULTS}/parts/columns.json",
        run_list=f"{RESULTS}/parts/identification_runs.csv",
    log:
        f"{LOGS}/columns.log",
    threads: 1 if PLAN.settings["smoke"] else 8
    params:
        files=named_files,
        step=PLAN.step("columns"),
    message:
        "Judging the columns, and searching for what was run"
    shell:
        " ".join(["WORKERS={threads}", STEP])
