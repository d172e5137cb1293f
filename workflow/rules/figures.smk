# Draw the papers' figures of optimizers, functions and runs.

PARTS += expand(f"{RESULTS}/parts/{{paper}}/draw.json", paper=PAPERS)


rule draw:
    input:
        paper=lambda wildcards: PLAN.paper_files(wildcards.paper),
        runs=lambda wildcards: PLAN.run_files(["figures"], wildcards.paper),
    output:
        part=f"{RESULTS}/parts/{{paper}}/draw.json",
        pictures=directory(f"{RESULTS}/figures/{{paper}}/paper"),
    log:
        f"{LOGS}/{{paper}}/draw.log",
    params:
        files=named_files,
        step=lambda wildcards: PLAN.step("draw", wildcards.paper),
    message:
        "Drawing the figures of {wildcards.paper}"
    shell:
        STEP
