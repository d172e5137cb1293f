# Render the site, and mark what `snakemake --report` shows.


report: "../report/workflow.rst"


# Snakemake deletes a directory output before its job, so REPORTS itself, which holds baseline/, is none.
rule report:
    input:
        audit=rules.collect.output.audit,
        runs=rules.collect.output.runs,
        inventory=rules.collect.output.inventory,
        papers=PLAN.paper_files(*PAPERS),
        sources=PLAN.report_sources(),
    output:
        index=f"{REPORTS}/index.html",
        summary=report(f"{REPORTS}/summary.txt", caption="../report/summary.rst", category="Summary"),
        papers=report(
            directory(f"{REPORTS}/papers"),
            patterns=["{paper}/summary.md"],
            caption="../report/paper.rst",
            category="Summary",
            subcategory="Papers",
            labels={"paper": "{paper}"},
        ),
        data=report(
            directory(f"{REPORTS}/data"),
            patterns=["{name}.csv"],
            caption="../report/data.rst",
            category="Results",
            labels={"file": "{name}.csv"},
        ),
        tables=report(
            directory(f"{REPORTS}/tables"),
            patterns=["{paper}/table_{name}.csv"],
            caption="../report/table.rst",
            category="Tables",
            subcategory="{paper}",
            labels={"table": "{name}"},
        ),
        figures=report(
            directory(f"{REPORTS}/figures"),
            patterns=["{paper}/{name}.png"],
            caption="../report/figure.rst",
            category="Figures",
            subcategory="{paper}",
            labels={"figure": "{name}"},
        ),
    log:
        f"{LOGS}/report.log",
    params:
        files=named_files,
        step=PLAN.step("report"),
    message:
        "Writing the report"
    shell:
        "; ".join(["mkdir -p {output.figures:q}", STEP])


onsuccess:
    # A run with another target leaves no report, or one that is out of date.
    index, audit = Path(REPORTS, "index.html"), Path(RESULTS, "audit.json")
    if index.exists() and audit.exists() and index.stat().st_mtime >= audit.stat().st_mtime:
        print(f"\n{Path(REPORTS, 'summary.txt').read_text(encoding='utf-8')}\nReport: {index.resolve()}")
