"""The calls of Zenodo's deposit API that make a draft. There is none that publishes."""

import re
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from importlib import metadata as installed
from itertools import count
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import quote, urlsplit

import requests

from optaudit.errors import InputError

ATTEMPTS = 6
_LONGEST_WAIT = 300.0
_TIMEOUTS = (30, 600)  # to connect, and of silence; Zenodo answers an upload only once it has stored it
# Zenodo takes a wrong token for a guest's, and answers a guest's larger page with a misleading 400.
_PAGE = 25
_NATIVE = {"Accept": "application/vnd.inveniordm.v1+json"}

Json = dict[str, Any]
T = TypeVar("T")


class ServiceError(Exception):
    """Zenodo refused, failed or answered nonsense."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class TransientError(ServiceError):
    """Worth another attempt, after `wait` seconds if the server named them."""

    def __init__(self, message: str, wait: float = 0) -> None:
        super().__init__(message)
        self.wait = wait


class Zenodo:
    def __init__(self, api: str, token: str, log: Callable[[str], None]) -> None:
        self.api, self._token, self._log = api.rstrip("/"), token.strip(), log
        try:
            address = urlsplit(self.api)
        except ValueError as error:
            raise InputError(f"--api: {error}") from error
        is_local = address.scheme == "http" and address.hostname in ("127.0.0.1", "::1", "localhost")
        if not (address.scheme == "https" or is_local) or address.query or "@" in address.netloc:
            raise InputError("--api: give a plain https address, so that the token is not sent in the clear")
        # The HTTP library would quote a bad header in its message.
        if not re.fullmatch(r"[!-~]+", self._token):
            raise InputError("the token holds a space or a character that is not ASCII")
        self._depositions = f"{self.api}/deposit/depositions"

    def retrying(self, action: Callable[[], T]) -> T:
        """The other methods make one attempt: what must be checked before the next is the caller's to say."""
        for attempt in count(1):
            try:
                return action()
            except TransientError as error:
                if attempt == ATTEMPTS:
                    raise ServiceError(f"{error}; gave up after {ATTEMPTS} attempts") from None
                wait = min(max(error.wait, 2.0**attempt), _LONGEST_WAIT)
                self._log(f"{error}; trying again in {wait:.0f} s")
                time.sleep(wait)
        raise AssertionError

    def depositions(self) -> Iterator[Json]:
        """The user's drafts and published records, of all versions."""
        for page in count(1):
            query = {"all_versions": "true", "size": _PAGE, "page": page}
            found = self._call("GET", self._depositions, params=query)
            yield from found
            if len(found) < _PAGE:
                return

    def create(self, metadata: Json) -> Json:
        return self._call("POST", self._depositions, json={"metadata": metadata})

    def get(self, draft: int) -> Json:
        return self._call("GET", f"{self._depositions}/{draft}")

    def new_version(self, record: int) -> Json:
        """A draft under the record's concept DOI, with its files and most of its metadata."""
        # If such a draft is open but not listed yet, the server refuses to copy the files again.
        return self._call("POST", f"{self._depositions}/{record}/actions/newversion", passing="files first")

    def amend(self, draft: int, change: Callable[[Json], Json]) -> None:
        """Change some of a draft's metadata, in Zenodo's own form: the deposit API's would lose the rest."""
        address = f"{self.api}/records/{draft}/draft"
        record = self._call("GET", address, headers=_NATIVE)
        if (changed := change(record["metadata"])) != record["metadata"]:
            self._call("PUT", address, headers=_NATIVE, json=record | {"metadata": changed})

    def files(self, draft: int) -> list[Json]:
        return self._call("GET", f"{self._depositions}/{draft}/files")

    def delete_file(self, draft: int, file: str) -> None:
        self._call("DELETE", f"{self._depositions}/{draft}/files/{quote(file, safe='')}")

    def upload(self, bucket: str, path: Path) -> None:
        if urlsplit(bucket)[:2] != urlsplit(self.api)[:2]:
            raise ServiceError(
                "the draft's upload address is on another server, which must not see the token"
            )
        self._call("PUT", f"{bucket}/{quote(path.name, safe='')}", upload=path, passing="try again")

    def _authorise(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        request.headers["Authorization"] = f"Bearer {self._token}"
        # Zenodo has at times blocked the HTTP library's own name.
        request.headers["User-Agent"] = f"optaudit/{installed.version('optaudit')}"
        return request

    def _call(
        self, method: str, address: str, upload: Path | None = None, passing: str = "", **options: Any
    ) -> Any:
        """`passing` is part of the message with which the server sends a passing fault as status 400."""
        call = f"{method} {urlsplit(address).path}"
        try:
            with ExitStack() as stack:
                if upload:
                    options["data"] = stack.enter_context(upload.open("rb"))
                    options["headers"] = {"Content-Type": "application/octet-stream"}
                response = requests.request(
                    method, address, auth=self._authorise, timeout=_TIMEOUTS, allow_redirects=False, **options
                )
        except requests.RequestException as error:
            raise TransientError(f"{call}: no answer ({type(error).__name__})") from None
        status = response.status_code
        if status == 429 or status >= 500 or (status == 400 and passing and passing in response.text):
            raise TransientError(f"{call}: status {status}", _asked_wait(response))
        if status >= 300:
            reason = " ".join(response.text.replace(self._token, "[token]").split())[:600]
            raise ServiceError(f"{call}: status {status}: {reason}", status)
        try:
            return None if status == 204 else response.json()
        except ValueError:
            raise ServiceError(f"{call}: the answer is not JSON") from None


def _asked_wait(response: requests.Response) -> float:
    if (seconds := response.headers.get("Retry-After", "")).isdecimal():
        return float(seconds)
    if response.status_code == 429 and (reset := response.headers.get("X-RateLimit-Reset", "")).isdecimal():
        return float(reset) - time.time()
    return 0
