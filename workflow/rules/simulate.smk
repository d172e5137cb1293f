# Make the runs. These jobs have no input file: they see settings and code, never a printed result.

SIMULATE = '"$PYTHON" -m optaudit.pipeline.simulate {output.runs:q} {params.salvaged:q} <<< {params.requests:q} 2> {log:q}'


rule simulate:
    output:
        runs=f"{RESULTS}/runs/benchmarks/{{batch}}.parquet",
    log:
        f"{LOGS}/simulate/{{batch}}.log",
    # Longest first, so that no core waits for one long job at the end.
    priority: lambda wildcards: round(PLAN.batch_seconds(wildcards.batch))
    params:
        requests=lambda wildcards: PLAN.batch_requests(wildcards.batch),
        code=lambda wildcards: PLAN.batch_code(wildcards.batch),
        restored=restored_copy,
        salvaged=lambda wildcards, output: PLAN.salvaged(str(output.runs)),
    message:
        "Running {wildcards.batch}"
    shell:
        "".join([RESTORE_OR, SIMULATE])
