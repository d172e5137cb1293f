"""Every call here goes to a server of the test's own, on loopback."""

import argparse
import json

import pytest

from optaudit.archive import zenodo
from optaudit.commands import deposit as command
from tests.archive.bundles import ROOT, sealed, zipped
from tests.archive.fake_zenodo import TOKEN, from_deposit_form, serving

METADATA = json.loads((ROOT / ".zenodo.json").read_bytes())


@pytest.fixture
def server():
    with serving() as fake:
        yield fake


@pytest.fixture
def waits(monkeypatch):
    monkeypatch.setattr(zenodo.time, "sleep", (seconds := []).append)
    return seconds


@pytest.fixture
def bundle(tmp_path):
    return zipped(tmp_path, sealed())


@pytest.fixture
def deposit(optaudit, server, bundle, waits, monkeypatch):
    monkeypatch.setenv("ZENODO_TOKEN", TOKEN)
    monkeypatch.setenv("no_proxy", "127.0.0.1")

    def run(*options, api=server.api):
        status, text = optaudit("deposit", bundle, "--api", api, *options)
        assert TOKEN not in text + "".join(path for _, path in server.calls)
        assert all(TOKEN not in path.read_text() for path in bundle.parent.glob("*.json"))
        assert not any("publish" in path for _, path in server.calls)
        return status, text

    return run


def holds_only(server, bundle):
    return [draft["files"] for draft in server.drafts.values()] == [{bundle.name: bundle.read_bytes()}]


def uploads(server):
    return sum(method == "PUT" and "/api/files/" in path for method, path in server.calls)


def test_a_deposit_is_one_draft_with_the_metadata_and_the_bundle(deposit, server, bundle):
    assert deposit()[0] == deposit()[0] == 0
    assert holds_only(server, bundle)
    organisation = {"person_or_org": {"type": "organizational", "name": METADATA["creators"][0]["name"]}}
    assert server.drafts[1]["metadata"] == METADATA | {"creators": [organisation]}
    assert uploads(server) == 1


def test_a_busy_server_is_waited_for(deposit, server, bundle, waits):
    server.troubles = {"list": [429, 500], "upload": ["fails", "drop"], "write_native": [502]}
    assert deposit()[0] == 0
    assert holds_only(server, bundle)
    assert waits == [17, 4, 2, 2, 4]


@pytest.mark.parametrize("call", ["create", "upload"])
def test_a_lost_answer_repeats_nothing(deposit, server, bundle, call):
    server.troubles, server.stale_listings = {call: ["lose"]}, 2
    assert deposit()[0] == 0
    assert holds_only(server, bundle)
    assert uploads(server) == 1


@pytest.mark.parametrize("forgotten_by", ["client", "search"])
def test_a_failed_deposit_resumes_its_draft(deposit, server, bundle, forgotten_by):
    server.troubles = {"upload": [500] * zenodo.ATTEMPTS}
    status, text = deposit()
    assert (status, "gave up" in text) == (1, True)
    if forgotten_by == "client":
        (bundle.parent / "zenodo-drafts.json").unlink()
    else:
        server.stale_listings = 99
    assert deposit()[0] == 0
    assert holds_only(server, bundle)


def test_the_draft_is_found_among_many_and_the_others_are_left_alone(deposit, server, bundle):
    for number in range(150):
        server.add({"title": f"Other {number}"})
    ours = server.add(from_deposit_form(METADATA))
    assert deposit()[0] == 0
    assert [number for number, draft in server.drafts.items() if draft["files"]] == [ours]


def test_a_spoilt_upload_is_replaced_and_never_passes(deposit, server, bundle):
    server.troubles = {"upload": ["spoil"] * (zenodo.ATTEMPTS + 1)}
    status, text = deposit()
    assert (status, "another checksum" in text) == (1, True)
    assert deposit()[0] == 0
    assert holds_only(server, bundle)


def test_a_deleted_draft_is_made_again_and_a_published_one_is_not(deposit, server, bundle):
    deposit()
    server.drafts.clear()
    assert deposit()[0] == 0
    server.drafts[2]["submitted"] = True
    status, text = deposit()
    assert (status, "is published" in text) == (2, True)
    assert holds_only(server, bundle)


def as_version(bundle, version):
    """Put the bundle of another version in its place."""
    files = {name: (ROOT / name).read_bytes() for name in ("CITATION.cff", ".zenodo.json")}
    renewed = {
        name: text.replace(METADATA["version"].encode(), version.encode()) for name, text in files.items()
    }
    zipped(bundle.parent, sealed(renewed))


def test_edits_made_in_the_browser_survive(deposit, server):
    deposit()
    edited = server.drafts[1]["metadata"] = server.drafts[1]["metadata"] | {"title": "Mine", "funding": [1]}
    status, text = deposit()
    assert (status, "keeps its own title" in text) == (0, True)
    assert [draft["metadata"] for draft in server.drafts.values()] == [edited]


@pytest.mark.parametrize("mishap", ["none", "record forgotten", "answer lost", "title edited"])
def test_a_new_version_joins_the_concept_of_the_published_one(deposit, server, bundle, mishap):
    deposit()
    first = server.drafts[1]
    first["submitted"], first["files"] = True, {"optaudit-0.0.1.zip": b"old", "notes.txt": b"mine"}
    first["metadata"]["funding"] = [1]
    as_version(bundle, "9.0")
    if mishap == "record forgotten":
        (bundle.parent / "zenodo-drafts.json").unlink()
    elif mishap == "answer lost":
        server.troubles, server.stale_listings = {"new_version": ["lose"]}, 2
    elif mishap == "title edited":
        first["metadata"]["title"] = "Mine"
    assert deposit()[0] == deposit()[0] == 0
    _, second = server.drafts.values()
    assert second["conceptrecid"] == first["conceptrecid"]
    assert second["metadata"] == first["metadata"] | {"version": "9.0"}
    assert second["files"] == {bundle.name: bundle.read_bytes(), "notes.txt": b"mine"}


def test_a_raised_version_takes_over_the_unpublished_draft(deposit, server, bundle):
    deposit()
    as_version(bundle, "9.0")
    assert deposit()[0] == 0
    assert holds_only(server, bundle)
    assert server.drafts[1]["metadata"]["version"] == "9.0"


def test_a_published_version_is_known_without_our_record(deposit, server, bundle):
    deposit()
    server.drafts[1]["submitted"] = True
    (bundle.parent / "zenodo-drafts.json").unlink()
    assert "is published" in deposit()[1]
    assert len(server.drafts) == 1


def test_a_wrong_token_is_named(deposit, server, monkeypatch):
    monkeypatch.setenv("ZENODO_TOKEN", "another")
    status, text = deposit()
    assert (status, "Check ZENODO_TOKEN" in text, server.drafts) == (1, True, {})


def test_a_refusal_is_not_retried_and_does_not_echo_the_token(deposit, server, waits):
    server.troubles = {"list": [403]}
    status, text = deposit()
    assert (status, "Bearer [token]" in text, waits) == (1, True, [])


def test_the_token_goes_to_no_other_server(deposit, server):
    with serving() as other:
        server.buckets = other.api
        status, text = deposit()
        assert (status, "another server" in text, other.calls) == (1, True, [])


def test_unusable_input_sends_nothing(deposit, server, bundle, monkeypatch):
    assert deposit(api=server.api.replace("http", "ftp"))[0] == 2
    for token in ("", f"{TOKEN}\nmore"):
        with monkeypatch.context() as patch:
            patch.setenv("ZENODO_TOKEN", token)
            assert deposit()[0] == 2
    bundle.write_bytes(bundle.read_bytes()[:-30])
    assert "is truncated" in deposit()[1]
    zipped(bundle.parent, sealed(smoke=True))
    assert "smoke run" in deposit()[1]
    assert server.calls == []
    assert deposit("--incomplete")[0] == 0


def test_the_parser_defaults_to_the_sandbox():
    command.configure(parser := argparse.ArgumentParser())
    assert "//sandbox." in parser.parse_args([]).api
    assert "sandbox" not in parser.parse_args(["--production"]).api
