# Needs `./run setup slurm`, and a checkout on a file system that the nodes share.
executor: slurm
jobs: 100
latency-wait: 60

# Minutes and megabytes. Add slurm_account and slurm_partition here if the cluster has no defaults.
default-resources:
  runtime: 5
  mem_mb: 1000
set-threads:
  columns: 1
set-resources:
  simulate: { runtime: 10 }
  dispatch_solve: { runtime: 20 }
  epidemic_fit: { runtime: 30 }
  calibrate: { runtime: 10 }
  columns: { runtime: 30 }
  draw: { runtime: 10 }
  report: { runtime: 10 }

# Most steps take seconds, so several share one Slurm job, whose time limit is the sum of theirs.
groups:
  simulate: runs
  dispatch_solve: studies
  epidemic_series: studies
  epidemic_fit: studies
  replicate: audit
  calibrate: audit
  columns: audit
  centre_bias: audit
  fair_ranking: audit
  claims: audit
  draw: audit
  collect: audit
  report: audit
group-components:
  runs: 8

# The limit for one Slurm job. Its steps therefore run one after another, on one core.
resources:
  mem_mb: 1000
