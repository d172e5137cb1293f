# Override any of these with `--config KEY=VALUE`.

# Folders of reference_tables/ to audit, such as `papers=sloa,mlbo`. Empty: all.
papers: []

# Runs behind each verdict, where the paper made fewer. Regenerated tables use the paper's number.
audit_runs: 60

# Multiplies the number of runs made, for scaling tests.
runs_factor: 1

# Only the arithmetic, with no simulation. `./run findings` sets this.
findings_only: false

# Never download anything.
offline: false

reference_tables: reference_tables
results: results
reports: reports
logs: logs
