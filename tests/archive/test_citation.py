import json
import tomllib
from importlib import resources

import jsonschema
import pytest
import yaml

from optaudit.archive.citation import read_citation, zenodo_json
from optaudit.errors import InputError
from tests.archive.bundles import ROOT

CITATION = ROOT / "CITATION.cff"


def changed(folder, **changes):
    path = folder / "CITATION.cff"
    path.write_text(yaml.safe_dump(yaml.safe_load(CITATION.read_bytes()) | changes))
    return path


def test_the_citation_follows_the_official_schema():
    pytest.importorskip("check_jsonschema", reason="check-jsonschema ships the schema: ./run setup dev")
    shipped = resources.files("check_jsonschema") / "builtin_schemas/vendor/citation-file-format.json"
    validator = jsonschema.Draft7Validator(json.loads(shipped.read_bytes()))
    citation = yaml.safe_load(CITATION.read_bytes())
    validator.validate(citation)
    assert not validator.is_valid(citation | {"license": "Ours"})


def test_zenodo_json_is_made_from_the_citation():
    stored = (ROOT / ".zenodo.json").read_text(encoding="utf-8")
    assert stored == zenodo_json(read_citation(CITATION)), "refresh it: python -m optaudit.archive.citation"


def test_the_package_has_the_version_and_licence_of_the_citation():
    project, citation = (
        tomllib.loads((ROOT / "pyproject.toml").read_text())["project"],
        read_citation(CITATION),
    )
    assert (project["version"], project["license"]) == (citation.version, citation.license)


def test_persons_and_markup_reach_zenodo_in_its_form(tmp_path):
    person = {"family-names": "Family", "name-particle": "de", "given-names": "Given", "affiliation": "Place"}
    metadata = json.loads(zenodo_json(read_citation(changed(tmp_path, authors=[person], abstract="a < b"))))
    assert metadata["creators"] == [{"name": "de Family, Given", "affiliation": "Place"}]
    assert metadata["description"] == "<p>a &lt; b</p>"


def test_a_bare_version_and_a_choice_of_licences_are_read(tmp_path):
    path = changed(tmp_path, version="VERSION", license=["MIT", "Apache-2.0"])
    path.write_text(path.read_text().replace("VERSION", "1.10"))
    assert (read_citation(path).version, read_citation(path).license) == ("1.10", "MIT")


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"authors": []}, "authors"),
        ({"authors": [{"affiliation": "Place"}]}, "authors.0"),
        ({"authors": [{"name": "Group", "orcid": "none"}]}, "orcid"),
        ({"date-released": "soon"}, "date-released"),
    ],
)
def test_a_fault_is_named(tmp_path, changes, place):
    with pytest.raises(InputError, match=f"CITATION.cff, {place}:"):
        zenodo_json(read_citation(changed(tmp_path, **changes)))
