"""Checks that any built site must pass in Chromium. Call `check_site(folder)`."""

import os
import shutil
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import unquote, urlsplit

import lxml.html
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

DESKTOP = {"width": 1366, "height": 768}
PHONE = {"width": 375, "height": 740}
LARGEST_SITE = 40_000_000


@contextmanager
def chromium():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no browser: put chromium on PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def watched_page(browser, **options):
    """A page that must end with no console error, no failed request and no request to the network."""
    faults = []
    with browser.new_context(**{"viewport": DESKTOP, "offline": True} | options) as context:
        page = context.new_page()
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda it: it.url.startswith(("file:", "data:")) or faults.append(it.url))
        yield page
    assert not faults, faults


def check_site(folder, browser=None):
    """Links are checked on every page. The browser visits one table and one column of each paper."""
    folder = Path(folder).resolve()
    size = sum(path.stat().st_size for path in site_files(folder))
    assert size < LARGEST_SITE, size
    assert broken_links(folder) == []
    if browser:
        _check_in_browser(folder, browser)
    else:
        with chromium() as browser:
            _check_in_browser(folder, browser)


def site_files(folder, pattern="*"):
    paths = (path for path in folder.rglob(pattern) if path.relative_to(folder).parts[0] != "baseline")
    return sorted(path for path in paths if path.is_file())


def broken_links(folder):
    """Links, images and scripts that lead to no file or anchor, and ids that are used twice."""
    pages = {path: lxml.html.fromstring(path.read_bytes()) for path in site_files(folder, "*.html")}
    ids = {path: page.xpath("//@id") for path, page in pages.items()}
    anchors = {path: set(found) for path, found in ids.items()}
    broken = [f"{path}: an id is used twice" for path in pages if len(ids[path]) > len(anchors[path])]
    for path, page in pages.items():
        for link in set(page.xpath("//@href | //@src")) - {"data:,"}:
            url = urlsplit(link)
            target = Path(os.path.normpath(path.parent / unquote(url.path))) if url.path else path
            if url.scheme or not target.is_file() or (url.fragment and url.fragment not in anchors[target]):
                broken.append(f"{path}: {link}")
    return broken


def _check_in_browser(folder, browser):
    pages = site_files(folder, "*.html")
    tables = [path for path in pages if path.name.startswith("table-")]
    plotted = [path for path in tables if "data-sample" in path.read_text(encoding="utf-8")]
    one_per_paper = list({path.parent: path for path in reversed(plotted)}.values())
    columns = [path for path in pages if path.name.startswith("column-")]
    passed_over = {*tables, *columns} - {*one_per_paper, *{path.parent: path for path in columns}.values()}
    with watched_page(browser) as page:
        for path in pages:
            if path not in passed_over:
                _check_page(page, path)
        for path in one_per_paper:
            _check_evidence(page, path)
        _check_filters(page, folder)
    with watched_page(browser, java_script_enabled=False) as page:
        for path in one_per_paper:
            page.goto(path.as_uri())
            page.locator(".sheet td[class] a").first.click()
            expect(page.locator(".evidence:visible")).to_have_count(1)


def serious_faults(page, within="html"):
    # Tables repeat one cell's markup thousands of times, and axe takes minutes over them.
    context = {
        "include": [within],
        "exclude": [".sheet tbody tr:nth-child(n+4)", ".finding:nth-of-type(n+9)", ".strip:nth-child(n+5)"],
    }
    violations = Axe().run(page, context=context).response["violations"]
    return [
        (page.url, it["id"], it["nodes"][0]["html"], it["nodes"][0].get("failureSummary"))
        for it in violations
        if it["impact"] in ("serious", "critical")
    ]


def _check_page(page, path):
    page.goto(path.as_uri())
    page.evaluate("Promise.all([...document.images].map(image => (image.loading = 'eager', image.decode())))")
    faults = serious_faults(page)
    assert not faults, faults
    page.set_viewport_size(PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], (
        f"{path} overflows a phone"
    )
    page.set_viewport_size(DESKTOP)


def _check_evidence(page, path):
    """By keyboard alone."""
    page.goto(path.as_uri())
    name = page.locator(".evidence:has([data-sample])").first.get_attribute("id")
    cell, panel = page.locator(f"#at-{name}"), page.locator(f"#{name}")
    cell.press("Enter")
    expect(panel).to_be_focused()
    expect(panel.locator("svg .run").first).to_be_visible()
    faults = serious_faults(page, f"#{name}")
    assert not faults, faults
    page.keyboard.press("Escape")
    expect(panel).to_be_hidden()
    expect(cell).to_be_focused()


def _check_filters(page, folder):
    page.goto((folder / "findings.html").as_uri())
    findings, shown = page.locator(".finding"), page.locator(".finding:not([hidden])")
    if not findings.count():
        return
    for name in ("paper", "severity", "check"):
        value = findings.last.get_attribute(f"data-{name}")
        page.select_option(f"[name={name}]", value)
        expect(shown).to_have_count(page.locator(f'.finding[data-{name}="{value}"]').count())
        page.get_by_role("button", name="Clear").click()
        expect(shown).to_have_count(findings.count())
    page.get_by_label("Search").fill("no finding has zzzz in it")
    expect(shown).to_have_count(0)
