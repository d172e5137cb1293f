"""Read CITATION.cff, and make Zenodo's metadata of it. Run as a module, it rewrites .zenodo.json."""

import sys
from datetime import date
from html import escape
from pathlib import Path
from typing import Annotated, Literal, Self

import yaml
from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator, model_validator

from optaudit.errors import InputError
from optaudit.files import write_text
from optaudit.inputs.data_files import invalid

CITATION = "CITATION.cff"
ZENODO = ".zenodo.json"

Text = Annotated[str, Field(min_length=1)]
Doi = Annotated[str, Field(pattern=r"^10\.\d{4,9}(\.\d+)?/\S+$")]


class _Cff(BaseModel):
    """The keys that a deposit needs. The format has many more, which pass unread."""

    model_config = ConfigDict(alias_generator=lambda name: name.replace("_", "-"))


class Author(_Cff):
    name: str = ""  # of an entity
    family_names: str = ""
    name_particle: str = ""
    given_names: str = ""
    affiliation: str | None = None
    orcid: str | None = None

    @model_validator(mode="after")
    def _is_named(self) -> Self:
        if not (self.name or self.family_names):
            raise ValueError("an author needs `name` or `family-names`")
        return self

    @property
    def listed(self) -> str:
        family = f"{self.name_particle} {self.family_names}".strip()
        return self.name or ", ".join(filter(None, (family, self.given_names)))


class Reference(_Cff):
    title: Text
    authors: list[Author]
    journal: str = ""
    year: int | None = None
    doi: Doi | None = None

    @property
    def text(self) -> str:
        authors = "; ".join(author.listed for author in self.authors)
        return ". ".join(map(str, filter(None, (authors, self.title, self.journal, self.year)))) + "."


class ProjectCitation(_Cff):
    cff_version: Literal["1.2.0"]
    type: Literal["software", "dataset"] = "software"
    title: Text
    version: Text
    date_released: date
    license: Text
    authors: Annotated[list[Author], Field(min_length=1)]
    abstract: Text
    keywords: list[Text] = []
    references: list[Reference] = []

    @field_validator("license", mode="before")
    @classmethod
    def _first_licence(cls, value: object) -> object:
        """A list offers a choice, and Zenodo's deposit API takes one."""
        return value[0] if isinstance(value, list) and value else value


class _Zenodo(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Creator(_Zenodo):
    name: Text
    affiliation: str | None = None
    orcid: Annotated[str, Field(pattern=r"^(\d{4}-){3}\d{3}[\dX]$")] | None = None


class Related(_Zenodo):
    identifier: Doi
    relation: Literal["references"]


class ZenodoMetadata(_Zenodo):
    """The part of the deposit API's metadata that optaudit fills in."""

    upload_type: Literal["software", "dataset"]
    title: Text
    version: Text
    publication_date: date
    creators: Annotated[list[Creator], Field(min_length=1)]
    description: Text  # HTML
    access_right: Literal["open"]
    license: Text
    keywords: list[Text]
    references: list[Text]
    related_identifiers: list[Related]


def read_citation(path: Path) -> ProjectCitation:
    try:
        # Every value stays text, so that version 1.10 does not become 1.1.
        return ProjectCitation.model_validate(yaml.load(path.read_bytes(), yaml.BaseLoader))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    except ValidationError as error:
        raise invalid(path, error) from error
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(f"{path}: not valid YAML: {error}") from error


def zenodo_json(citation: ProjectCitation) -> str:
    try:
        metadata = ZenodoMetadata(
            upload_type=citation.type,
            title=citation.title,
            version=citation.version,
            publication_date=citation.date_released,
            creators=[
                Creator(
                    name=it.listed, affiliation=it.affiliation, orcid=it.orcid and it.orcid.split("/")[-1]
                )
                for it in citation.authors
            ],
            description=f"<p>{escape(citation.abstract, quote=False)}</p>",
            access_right="open",
            license=citation.license.lower(),
            keywords=citation.keywords,
            references=[reference.text for reference in citation.references],
            related_identifiers=[
                Related(identifier=it.doi, relation="references") for it in citation.references if it.doi
            ],
        )
    except ValidationError as error:
        raise invalid(CITATION, error) from error
    return metadata.model_dump_json(indent=2, exclude_none=True) + "\n"


if __name__ == "__main__":
    try:
        write_text(Path(ZENODO), zenodo_json(read_citation(Path(CITATION))))
    except InputError as fault:
        sys.exit(f"optaudit: {fault}")
