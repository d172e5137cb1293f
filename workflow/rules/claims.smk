# The fair test, and the papers' claims.

PARTS += expand(f"{RESULTS}/parts/{{paper}}/{{part}}.json", paper=PAPERS, part=["claims", "fair"])
PARTS.append(f"{RESULTS}/parts/centre_bias.json")


rule centre_bias:
    input:
        papers=PLAN.paper_files(*PAPERS),
        runs=PLAN.run_files(["centre_bias"], *PAPERS),
        parts=expand(rules.replicate.output.part, paper=PAPERS),
    output:
        part=f"{RESULTS}/parts/centre_bias.json",
        table=f"{RESULTS}/centre_bias.csv",
        # The dot keeps this folder apart from any paper's.
        pictures=directory(f"{RESULTS}/figures/all.papers"),
    log:
        f"{LOGS}/centre_bias.log",
    params:
        files=named_files,
        step=PLAN.step("centre_bias"),
    message:
        "Measuring centre bias"
    shell:
        STEP


rule fair_ranking:
    input:
        paper=lambda wildcards: PLAN.paper_files(wildcards.paper),
        runs=lambda wildcards: PLAN.run_files(["centre_bias", "yardsticks"], wildcards.paper),
        parts=rules.replicate.output.part,
    output:
        part=f"{RESULTS}/parts/{{paper}}/fair.json",
        pictures=directory(f"{RESULTS}/figures/{{paper}}/fair"),
    log:
        f"{LOGS}/{{paper}}/fair_ranking.log",
    params:
        files=named_files,
        step=lambda wildcards: PLAN.step("fair_ranking", wildcards.paper),
    message:
        "Ranking the optimizers of {wildcards.paper} on shifted functions"
    shell:
        STEP


rule claims:
    input:
        paper=lambda wildcards: PLAN.paper_files(wildcards.paper),
        runs=lambda wildcards: PLAN.run_files(["tables", "figures", "centre_bias"], wildcards.paper),
        parts=rules.replicate.output.part,
    output:
        part=f"{RESULTS}/parts/{{paper}}/claims.json",
    log:
        f"{LOGS}/{{paper}}/claims.log",
    params:
        files=named_files,
        step=lambda wildcards: PLAN.step("claims", wildcards.paper),
    message:
        "Judging the claims of {wildcards.paper}"
    shell:
        STEP
