"""Find or download the COVID-19 series of Johns Hopkins University's CSSE (CC BY 4.0)."""

import csv
import io
import os
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from optaudit.audit.studies.epidemic.job import Counts, Series, checksum_of
from optaudit.errors import MissingDataError
from optaudit.files import write_bytes

ADDRESS = (
    "https://raw.githubusercontent.com/CSSEGISandData/COVID-19/master/"
    "csse_covid_19_data/csse_covid_19_time_series"
)
FILES = tuple(f"time_series_covid19_{name}_global.csv" for name in ("confirmed", "recovered", "deaths"))
FOLDER = Path("resources/jhu")
ADVICE = (
    f"The JHU CSSE COVID-19 series are missing. Put {', '.join(FILES)} in {FOLDER.as_posix()}/, or in jhu/ "
    "under the folder that OPTAUDIT_DATA names, and run again. They are in the GitHub repository "
    "CSSEGISandData/COVID-19, under csse_covid_19_data/csse_covid_19_time_series/."
)
_SILENCE_SECONDS = 5.0
_FILE_SECONDS = 60.0


@dataclass(frozen=True)
class Wanted:
    countries: Sequence[str]
    dates: Sequence[date]
    checksum: str


@dataclass(frozen=True)
class Lookup:
    series: Series
    faults: tuple[str, ...]  # why a copy was passed over, or the download failed


def places(folder: Path = FOLDER) -> list[Path]:
    """Where a copy may lie, in the order in which they are tried."""
    shared = os.environ.get("OPTAUDIT_DATA")
    return [folder, Path(shared) / "jhu"] if shared else [folder]


def find_series(wanted: Wanted, *, download_from: str | None, folder: Path = FOLDER) -> Lookup:
    """The first copy with the right values: in `folder`, under OPTAUDIT_DATA, or downloaded into `folder`."""
    faults: list[str] = []
    for place in places(folder):
        if any((place / name).exists() for name in FILES):
            try:
                counts, _ = _verified(wanted, str(place), _read_file)
                return Lookup(Series(counts=counts), tuple(faults))
            except MissingDataError as error:
                faults.append(str(error))
    if download_from:
        try:
            counts, contents = _verified(wanted, download_from, _download)
            for name, content in zip(FILES, contents, strict=True):
                write_bytes(folder / name, content)
            return Lookup(Series(counts=counts), tuple(faults))
        except (MissingDataError, OSError) as error:
            faults.append(str(error))
    return Lookup(Series(), tuple(faults))


def _verified(wanted: Wanted, place: str, read: Callable[[str], bytes]) -> tuple[Counts, list[bytes]]:
    counts: Counts = {country: [] for country in wanted.countries}
    contents = []
    for name in FILES:
        contents.append(read(f"{place}/{name}"))
        for country, values in _totals(wanted, contents[-1], f"{place}/{name}").items():
            counts[country].append(values)
    if (found := checksum_of(counts)) != wanted.checksum:
        raise MissingDataError(
            f"{place}: the counts of {' and '.join(counts)} have the checksum {found}, not {wanted.checksum}"
        )
    return counts, contents


def _totals(wanted: Wanted, content: bytes, where: str) -> dict[str, list[int]]:
    """Each country's counts by day, summed over its provinces."""
    try:
        header, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))
    except (ValueError, csv.Error) as error:
        raise MissingDataError(f"{where}: not a CSV file") from error
    names = ["Country/Region", *(f"{day.month}/{day.day}/{day:%y}" for day in wanted.dates)]
    positions = {name: position for position, name in enumerate(header)}
    if absent := [name for name in names if name not in positions]:
        raise MissingDataError(f"{where}, line 1: no column {absent[0]}")
    label, *days = (positions[name] for name in names)
    totals = {}
    for country in wanted.countries:
        own = [row for row in rows if row[label : label + 1] == [country]]
        if not own:
            raise MissingDataError(f"{where}: no row for {country}")
        try:
            totals[country] = [sum(int(row[day]) for row in own) for day in days]
        except (ValueError, IndexError) as error:
            raise MissingDataError(
                f"{where}: a count of {country} is missing or not a whole number"
            ) from error
    return totals


def _read_file(path: str) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise MissingDataError(f"{path}: {error.strerror}") from error


def _download(address: str) -> bytes:
    import requests

    deadline, content = time.monotonic() + _FILE_SECONDS, bytearray()
    try:
        with requests.get(address, timeout=_SILENCE_SECONDS, stream=True) as response:
            if not response.ok:
                raise MissingDataError(f"{address}: the server answered {response.status_code}")
            for chunk in response.iter_content(8192):
                content += chunk
                if time.monotonic() > deadline:
                    raise requests.Timeout
    except requests.RequestException as error:
        raise MissingDataError(f"{address}: the download failed ({type(error).__name__})") from error
    return bytes(content)
