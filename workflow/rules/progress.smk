# Tell `./run` which jobs will run, for its progress bar. `optaudit.pipeline.console` reads the line.

import json
import os
import sys
import time


def announce_jobs(mark):
    jobs = [
        [
            str(job.output[0]),
            str(job.log[0]),
            PLAN.job_seconds(job.rule.name, str(job.output[0]), dict(job.wildcards)),
        ]
        for job in workflow.dag.needrun_jobs()
        if job.output and job.log
    ]
    plan = {"log": f"{LOGS}/snakemake.log", "time": time.time(), "jobs": jobs}
    print(mark + json.dumps(plan), file=sys.stderr, flush=True)


onstart:
    PLAN.record_lock_holder(os.getpid())
    # With a limit on jobs per second, which no option turns off, each finished job leaves a timer that makes
    # the scheduler weigh all waiting jobs again every second. Over a whole audit that costs minutes of CPU.
    if workflow.local_exec:
        workflow.scheduler.job_rate_limiter = None
    if mark := os.environ.get("OPTAUDIT_JOBS_MARK"):
        announce_jobs(mark)
