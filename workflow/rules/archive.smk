# The deposit for Zenodo. Options are targets and not settings, since a changed setting reruns the audit.

BUNDLE = f"dist/optaudit-{PLAN.settings['version']}"


rule archive:
    input:
        bundle=f"{BUNDLE}.zip",


rule archive_with_wheels:
    input:
        bundle=f"{BUNDLE}-wheels.zip",


rule archive_incomplete:
    input:
        bundle=f"{BUNDLE}-incomplete.zip",


rule archive_incomplete_with_wheels:
    input:
        bundle=f"{BUNDLE}-incomplete-wheels.zip",


rule bundle:
    input:
        report=rules.report.output.index,
        audit=rules.collect.output.audit,
        wheels=lambda wildcards: "dist/wheels" if "wheels" in wildcards.options else [],
    output:
        bundle=f"{BUNDLE}{{options}}.zip",
    log:
        f"{LOGS}/bundle{{options}}.log",
    wildcard_constraints:
        options="(-incomplete)?(-wheels)?",
    localrule: True
    params:
        files=named_files,
        step=lambda wildcards: PLAN.step("archive", incomplete="incomplete" in wildcards.options),
        # A hash of names and contents, so that a deleted file renews the bundle too.
        source=lambda _: PLAN.bundled_source(),
    message:
        "Writing {output.bundle}"
    shell:
        # A refusal is an answer, and belongs on the console.
        " || ".join([STEP, "{{ cat {log:q} >&2; exit 1; }}"])


rule wheels:
    input:
        lock=PROJECT / "envs" / "requirements.txt",
    output:
        folder=directory("dist/wheels"),
    log:
        f"{LOGS}/wheels.log",
    localrule: True
    params:
        platform=PLAN.settings["platform"],
        offline="--offline" if PLAN.settings["offline"] else "",
    message:
        "Fetching the locked libraries"
    shell:
        '"$PYTHON" -m optaudit.archive.wheels {input.lock:q} {output.folder:q} {params.offline} 2> {log:q}'
