import shutil

import pytest
from playwright.sync_api import expect

from tests.report.browser import broken_links, check_site, chromium, serious_faults, watched_page


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def page(browser):
    with watched_page(browser) as page:
        yield page


def test_the_site_passes_the_browser_checks(site, browser):
    check_site(site, browser)


def test_the_checks_notice_faults(site, page, tmp_path):
    (tmp_path / "index.html").write_text('<a href="gone.html"></a><a href="#nowhere">x</a>')
    assert len(broken_links(tmp_path)) == 2
    page.goto((tmp_path / "index.html").as_uri())
    assert "link-name" in [fault[1] for fault in serious_faults(page)]


def test_filters_combine_and_stay_in_the_address(site, page):
    page.goto((site / "findings.html").as_uri())
    page.select_option("[name=optimizer]", "TLBO")
    expect(page.get_by_role("status")).to_have_text("Showing 3 of 4.")
    page.select_option("[name=severity]", "impossible")
    page.reload()
    expect(page.locator(".finding:visible h3 a")).to_have_text(["Negative std."])
    expect(page.locator("h2:visible")).to_have_text(["Check the publisher's PDF first (1)"])
    page.get_by_role("button", name="Clear").click()
    page.get_by_label("Search").fill("−1.034 gwo")
    expect(page.locator(".finding:visible h3 a")).to_have_text(["The mean is below the optimum."])


def plot_of(page, site, cell):
    page.goto(f"{(site / 'papers/toy/table-1.html').as_uri()}#{cell}")
    figure = page.locator(f"#{cell} figure")
    expect(figure.locator("svg")).to_be_visible()
    runs = [float(dot.get_attribute("cx")) for dot in figure.locator(".run").all()]
    return figure, runs, float(figure.locator(".guide").get_attribute("x1"))


def test_a_log_plot_keeps_exact_zeros_apart(site, page):
    figure, (zero, also_zero, e100, e50, e20), printed_e200 = plot_of(page, site, "C2")
    assert zero == also_zero < printed_e200 - 20
    assert (e100 - printed_e200) / 100 == pytest.approx((e50 - e100) / 50) == pytest.approx((e20 - e50) / 30)
    expect(figure).to_contain_text("2 are exactly 0")
    assert float(figure.locator("text", has_text="1e-100").get_attribute("x")) == pytest.approx(e100)


def test_values_near_a_negative_optimum_get_a_linear_plot(site, page):
    figure, runs, printed = plot_of(page, site, "C4")
    assert (runs[0] - printed) / (runs[3] - printed) == pytest.approx(0.0024 / 0.004)
    expect(figure).to_contain_text("1 run(s) found no finite value")


def test_a_std_is_drawn_against_distances_from_the_mean(site, page):
    _, runs, _ = plot_of(page, site, "C5")
    # The mean is -1.031025, so the distances are 5.75e-4, 4.75e-4, 2.5e-5 and 1.025e-3.
    assert runs[2] < runs[1] < runs[0] < runs[3]


def test_a_cell_on_the_papers_page_opens_its_evidence(site, page):
    page.goto((site / "papers/toy/index.html").as_uri())
    page.locator(".sheet a", has_text="1.0e-200").click()
    expect(page.locator(".evidence:visible")).to_contain_text("optaudit run GWO classical:F1 --runs 5")
    page.get_by_role("link", name="Close", exact=True).click()
    expect(page.locator(".evidence:visible")).to_have_count(0)


def test_print_shows_what_is_folded(site, page):
    page.goto((site / "papers/toy/index.html").as_uri())
    expect(page.get_by_text("Three")).to_be_hidden()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    expect(page.get_by_text("Three")).to_be_visible()
    expect(page.get_by_role("navigation")).to_have_count(0)


@pytest.mark.parametrize(("ci", "outcome"), [("", pytest.skip.Exception), ("true", pytest.fail.Exception)])
def test_only_ci_insists_on_a_browser(monkeypatch, ci, outcome):
    monkeypatch.setattr(shutil, "which", lambda name: None)
    monkeypatch.setenv("CI", ci)
    with (
        pytest.raises((pytest.skip.Exception, pytest.fail.Exception), match="no browser") as raised,
        chromium(),
    ):
        pass
    assert raised.type is outcome
