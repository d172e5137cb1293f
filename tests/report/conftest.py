import pytest

from optaudit.report.site import build_site
from tests.report.made_up import config_in, made_up_audit, made_up_paper


@pytest.fixture(scope="session")
def made_up(tmp_path_factory):
    root = tmp_path_factory.mktemp("report") / "user's audit (v2)"
    paper, config = made_up_paper(root), config_in(root)
    return made_up_audit(paper, config.results), paper, config


@pytest.fixture(scope="session")
def site(made_up):
    audit, paper, config = made_up
    build_site(audit, [paper], config)
    return config.reports
