import json
import socket
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest

from optaudit.audit.config import Config
from optaudit.audit.studies.epidemic import jhu
from optaudit.audit.studies.epidemic.job import checksum_of
from optaudit.pipeline.applications import CaseStudies
from tests.studies.studies import CALENDAR, synthetic_counts, write_jhu, write_paper

COUNTS = synthetic_counts()
REVISED = {"Utopia": [[count + 1 for count in series] for series in COUNTS["Utopia"]]}
WANTED = jhu.Wanted(["Utopia"], CALENDAR.dates, checksum_of(COUNTS))


@pytest.fixture(autouse=True)
def _empty_project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("OPTAUDIT_DATA", raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def address(tmp_path):
    """Of a server on loopback that serves the folder `served`."""
    with HTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path / "served")
    ) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def test_a_revised_copy_is_passed_over_for_a_sound_one(tmp_path, monkeypatch):
    write_jhu(jhu.FOLDER, REVISED)
    write_jhu(tmp_path / "data" / "jhu", COUNTS)
    monkeypatch.setenv("OPTAUDIT_DATA", str(tmp_path / "data"))
    lookup = jhu.find_series(WANTED, download_from=None)
    assert lookup.series.counts == COUNTS
    assert "checksum" in lookup.faults[0]


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda text: b"", "not a CSV file"),
        (lambda text: b"<html>Sign in</html>", "no column Country/Region"),
        (lambda text: text.replace(b"Utopia", b"Erewhon"), "no row for Utopia"),
        (lambda text: text[:-30], "a count of Utopia is missing"),
    ],
)
def test_a_broken_file_is_named(spoil, fault):
    write_jhu(jhu.FOLDER, COUNTS)
    path = jhu.FOLDER / jhu.FILES[1]
    path.write_bytes(spoil(path.read_bytes()))
    lookup = jhu.find_series(WANTED, download_from=None)
    assert not lookup.series.counts
    assert fault in lookup.faults[0] and path.name in lookup.faults[0]


def test_a_download_is_kept_only_if_its_values_are_right(tmp_path, address):
    write_jhu(tmp_path / "served", REVISED)
    assert "checksum" in jhu.find_series(WANTED, download_from=address).faults[0]
    assert not jhu.FOLDER.exists()
    write_jhu(tmp_path / "served", COUNTS)
    assert jhu.find_series(WANTED, download_from=address).series.counts == COUNTS
    assert jhu.find_series(WANTED, download_from=None).series.counts == COUNTS


def test_a_silent_server_is_given_up_on(monkeypatch):
    monkeypatch.setattr(jhu, "_SILENCE_SECONDS", 0.05)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        lookup = jhu.find_series(WANTED, download_from=f"http://127.0.0.1:{silent.getsockname()[1]}")
    assert "Timeout" in lookup.faults[0]


def test_the_job_changes_once_when_the_data_arrive(tmp_path, address, capsys, monkeypatch):
    monkeypatch.setattr(jhu, "ADDRESS", address)
    papers = {"study": write_paper(tmp_path)}

    def job(offline=False):
        return json.loads(
            CaseStudies(papers, ["study"], Config(offline=offline)).series_step("study", download=True)
        )

    missing = job()
    console = capsys.readouterr().err
    assert "answered 404" in console and "resources/jhu/" in console
    assert job() == missing
    write_jhu(tmp_path / "served", COUNTS)
    assert job(offline=True) == missing
    found = job()
    assert found != missing
    assert job() == job(offline=True) == found
