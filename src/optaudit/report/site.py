"""Render the report."""

import re
from functools import partial
from pathlib import Path
from typing import Any

from jinja2 import Environment

from optaudit.audit.config import Config
from optaudit.audit.verdicts import verdict
from optaudit.checks.rules import CHECKS
from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.number import Interval, show
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome
from optaudit.report import addresses, provenance, words
from optaudit.report.columns import marked_digits
from optaudit.report.conclusion import caveats, conclusion
from optaudit.report.downloads import Downloads
from optaudit.report.findings import FindingView, in_order
from optaudit.report.former import former_links
from optaudit.report.papers import paper_views
from optaudit.report.publish import publish
from optaudit.report.strips import strip_of
from optaudit.report.summary import console_summary, markdown_summary
from optaudit.templating import templates_in
from optaudit.wording import CHECK_PDF, counted, listed

_HERE = Path(__file__).parent


def build_site(audit: Outcome, papers: list[Paper], config: Config) -> None:
    """Write the site to `config.reports`."""
    notice = config.notice
    views = paper_views(audit, papers)
    findings = in_order(finding for view in views for finding in view.findings)
    downloads = Downloads(views, audit, config)
    general = [exhibit for exhibit in audit.exhibits if not exhibit.paper]
    comparisons = [exhibit for exhibit in general if exhibit.topic != "calibration"]
    environment = _environment(papers=views, notice=notice, downloads=downloads, comparisons=comparisons)
    files = downloads.files | {
        f"static/{path.name}": path.read_bytes() for path in sorted(_HERE.glob("static/*.js"))
    }

    def page(address: str, template: str, **context: Any) -> None:
        root = "../" * address.count("/")
        html = environment.get_template(template).render(address=address, root=root, **context)
        files[address] = re.sub(r"\n\s+", "\n", html).encode()

    calibration = [exhibit for exhibit in general if exhibit.topic == "calibration"]
    page("index.html", "overview.html", caveats=caveats(views), calibration=calibration)
    former = former_links(papers, findings)
    page("findings.html", "findings.html", findings=findings, checks=_check_titles(findings), former=former)
    page(
        "method.html", "method.html", rule=verdict, checks=CHECKS, calibration=calibration, findings=findings
    )
    page("downloads.html", "downloads.html", run_files=downloads.run_files())
    page("provenance.html", "provenance.html", config=config, about=provenance)
    if comparisons:
        page("fair-test.html", "fair_test.html")
    for view in views:
        page(view.address, "paper.html", paper=view)
        for column in view.columns:
            strips = [strip for point in column.column.points if (strip := strip_of(point, audit.samples))]
            page(column.address, "column.html", paper=view, view=column, strips=strips)
        for table in view.tables:
            page(table.address, "table.html", paper=view, table=table, samples=table.samples(audit.samples))
        files[addresses.summary_file(view.id)] = markdown_summary(view, notice).encode()
    files["summary.txt"] = console_summary(views, notice).encode()
    publish(files, config.reports)


def _environment(**shared: Any) -> Environment:
    environment = templates_in(_HERE / "templates", _HERE / "static")
    environment.globals |= shared | {
        "words": words,
        "at": addresses,
        "conclusion": conclusion,
        "marked_digits": marked_digits,
        "cell_name": cell_name,
        "CHECK_PDF": CHECK_PDF,
    }
    environment.globals["show_range"] = lambda low, high: verdict.show_range(Interval(low, high))
    environment.filters |= {"show": show, "counted": counted, "listed": partial(listed, most=None)}
    environment.filters["thousands"] = "{:,}".format
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
    return environment


def _check_titles(findings: list[FindingView]) -> dict[str, str]:
    """The checks that found something, by title."""
    known = {check.name: check.title for check in CHECKS}
    titles = {
        name: known.get(name, name.replace("_", " ").capitalize())
        for name in {view.finding.check for view in findings}
    }
    return dict(sorted(titles.items(), key=lambda item: item[::-1]))
