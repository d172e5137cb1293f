# Check the printed numbers, and compare them with our runs.

PARTS += expand(f"{RESULTS}/parts/{{paper}}/{{part}}.json", paper=PAPERS, part=["check", "replicate"])


rule check:
    input:
        papers=PLAN.paper_files(*PLAN.all_papers()),
    output:
        part=f"{RESULTS}/parts/{{paper}}/check.json",
    log:
        f"{LOGS}/{{paper}}/check.log",
    params:
        files=named_files,
        step=lambda wildcards: PLAN.step("check", wildcards.paper),
    message:
        "Checking the arithmetic of {wildcards.paper}"
    shell:
        STEP


rule replicate:
    input:
        paper=lambda wildcards: PLAN.paper_files(wildcards.paper),
        runs=lambda wildcards: PLAN.run_files(["tables"], wildcards.paper),
    output:
        part=f"{RESULTS}/parts/{{paper}}/replicate.json",
        pictures=directory(f"{RESULTS}/figures/{{paper}}/readings"),
    log:
        f"{LOGS}/{{paper}}/replicate.log",
    params:
        files=named_files,
        step=lambda wildcards: PLAN.step("replicate", wildcards.paper),
    message:
        "Comparing {wildcards.paper} with our runs"
    shell:
        STEP


PARTS.append(f"{RESULTS}/parts/calibration.json")


rule calibrate:
    input:
        papers=PLAN.paper_files(*PAPERS),
        runs=PLAN.run_files(["tables", "calibration"], *PAPERS),
    output:
        part=f"{RESULTS}/parts/calibration.json",
    log:
        f"{LOGS}/calibrate.log",
    params:
        files=named_files,
        step=PLAN.step("calibrate"),
    message:
        "Measuring the audit's own error rates"
    shell:
        STEP
