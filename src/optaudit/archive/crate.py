"""Describe a bundle as an RO-Crate."""

import json
from pathlib import Path

from rocrate.model import ContextEntity
from rocrate.rocrate import ROCrate

from optaudit.archive.citation import ProjectCitation
from optaudit.archive.layout import REPORTS, RESULTS, WHEELS, Description, Files

# Path -> name and, where it is not the project's, licence.
_FOLDERS = {
    "src": ("The source of optaudit", None),
    "envs": ("Hashed locks and environment recipes", None),
    "reference_tables": ("The papers' numbers and settings, transcribed", None),
    "resources/jhu": ("COVID-19 time series by the CSSE at Johns Hopkins University", "CC-BY-4.0"),
    "resources/cec": ("Constants of the CEC functions, as minionpy ships them", "MIT"),
    RESULTS: ("Raw runs and results", None),
    REPORTS: ("The report; open index.html", None),
    WHEELS: ("The locked libraries, each under the licence that it holds", None),
}
# Not `mimetypes`, which differs from machine to machine.
_MEDIA = {
    ".csv": "text/csv",
    ".html": "text/html",
    ".json": "application/json",
    ".md": "text/markdown",
    ".parquet": "application/vnd.apache.parquet",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".py": "text/x-python",
    ".txt": "text/plain",
    ".yaml": "application/yaml",
}


def crate_json(
    citation: ProjectCitation, description: Description, files: Files, digests: dict[str, str]
) -> str:
    crate = ROCrate(version="1.2")

    def add(identifier: str, kind: str, **properties: object) -> ContextEntity:
        return crate.add(ContextEntity(crate, identifier, {"@type": kind, **properties}))

    def licence(name: str) -> ContextEntity:
        return add(f"https://spdx.org/licenses/{name}", "CreativeWork", name=name)

    root = crate.root_dataset
    root["name"], root["version"], root["keywords"] = citation.title, citation.version, citation.keywords
    caveats = (f"This is no complete audit: {reason}." for reason in description.shortcomings)
    root["description"] = " ".join([citation.abstract, *caveats])
    root["datePublished"] = citation.date_released.isoformat()
    root["license"] = licence(citation.license)
    root["author"] = [
        add(it.orcid or f"#author-{number}", "Organization" if it.name else "Person", name=it.listed)
        for number, it in enumerate(citation.authors, start=1)
    ]
    root["citation"] = [
        add(f"https://doi.org/{it.doi}", "ScholarlyArticle", name=it.title)
        for it in citation.references
        if it.doi
    ]
    for name in sorted(files):
        content = files[name]
        size = len(content) if isinstance(content, bytes) else content.stat().st_size
        entity = crate.add_file(
            dest_path=name, properties={"contentSize": str(size), "sha256": digests[name]}
        )
        if media := _MEDIA.get(Path(name).suffix):
            entity["encodingFormat"] = media
    folders = {}
    for folder, (title, own_licence) in _FOLDERS.items():
        if any(name.startswith(f"{folder}/") for name in files):
            folders[folder] = crate.add_dataset(dest_path=folder, properties={"name": title})
            if own_licence:
                folders[folder]["license"] = licence(own_licence)
    workflow = root["mainEntity"] = crate.get("Snakefile")
    workflow.properties()["@type"] = ["File", "SoftwareSourceCode", "ComputationalWorkflow"]
    workflow["name"] = "The audit's workflow"
    workflow["programmingLanguage"] = add("#snakemake", "ComputerLanguage", name="Snakemake")
    root["mentions"] = add(
        "#audit",
        "CreateAction",
        name=f"The audit of {', '.join(description.papers)}",
        instrument={"@id": workflow.id},
        object=[
            {"@id": it.id} for name, it in folders.items() if name.startswith(("reference", "resources"))
        ],
        result=[{"@id": folders[name].id} for name in (RESULTS, REPORTS)],
    )
    return json.dumps(crate.metadata.generate(), indent=1, sort_keys=True, ensure_ascii=False) + "\n"
