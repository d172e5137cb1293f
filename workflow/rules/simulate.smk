# Make the runs. These jobs have no input file: they see settings and code, never a printed result.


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
    message:
        "Running {wildcards.batch}"
    shell:
        '"$PYTHON" -m optaudit.pipeline.simulate {output.runs:q} <<< {params.requests:q} 2> {log:q}'
