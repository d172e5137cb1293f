# Check the printed numbers, and compare them with our runs.

CHECKED = expand(f"{RESULTS}/parts/{{paper}}/check.json", paper=PAPERS)
PARTS += expand(f"{RESULTS}/parts/{{paper}}/{{part}}.json", paper=PAPERS, part=["check", "replicate"])

# Above that of any simulation, so that the findings come first.
FIRST = 10**6


rule check:
    input:
        papers=PLAN.paper_files(*PLAN.all_papers()),
    output:
        part=f"{RESULTS}/parts/{{paper}}/check.json",
    log:
        f"{LOGS}/{{paper}}/check.log",
    priority: FIRST
    localrule: True
    params:
        files=named_files,
        step=lambda wildcards: PLAN.step("check", wildcards.paper),
    message:
        "Checking the arithmetic of {wildcards.paper}"
    shell:
        STEP


rule announce:
    input:
        parts=CHECKED,
    output:
        text=f"{RESULTS}/parts/first_findings.txt",
    log:
        f"{LOGS}/announce.log",
    priority: FIRST
    localrule: True
    params:
        files=named_files,
        step=PLAN.step("announce"),
    message:
        "Printing the findings"
    shell:
        STEP


rule replicate:
    input:
        paper=lambda wildcards: PLAN.paper_files(wildcards.paper),
        runs=lambda wildcards: PLAN.run_files(["tables", "controls"], wildcards.paper),
        study_runs=lambda wildcards: [
            *([rules.dispatch_solve.output.runs] if wildcards.paper in WITH_DISPATCH else []),
            *([rules.epidemic_fit.output.runs] if wildcards.paper in WITH_EPIDEMIC else []),
        ],
        series=lambda wildcards: (
            rules.epidemic_series.output.series if wildcards.paper in WITH_EPIDEMIC else []
        ),
    output:
        part=f"{RESULTS}/parts/{{paper}}/replicate.json",
        readings=directory(f"{RESULTS}/figures/{{paper}}/readings"),
        dispatch=directory(f"{RESULTS}/figures/{{paper}}/dispatch"),
        epidemic=directory(f"{RESULTS}/figures/{{paper}}/epidemic"),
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
        runs=PLAN.run_files(["calibration"], *PAPERS),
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
