"""The part of Zenodo's deposit API that optaudit uses, on loopback.

It answers as the source of zenodo/zenodo-rdm does at commit 6386403.
"""

import hashlib
import json
import re
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qs, urlsplit

TOKEN = "made-up-token"
ROUTES = {
    "list": "GET /api/deposit/depositions",
    "create": "POST /api/deposit/depositions",
    "get": r"GET /api/deposit/depositions/(\d+)",
    "update": r"PUT /api/deposit/depositions/(\d+)",
    "files": r"GET /api/deposit/depositions/(\d+)/files",
    "delete": r"DELETE /api/deposit/depositions/(\d+)/files/id-(.+)",
    "new_version": r"POST /api/deposit/depositions/(\d+)/actions/newversion",
    "read_native": r"GET /api/records/(\d+)/draft",
    "write_native": r"PUT /api/records/(\d+)/draft",
    "upload": r"PUT /api/files/bucket-(\d+)/(.+)",
}
NOT_INHERITED = ("version", "publication_date")


def from_deposit_form(metadata):
    """The deposit API takes every creator for a person."""
    persons = [{"type": "personal", "family_name": it["name"]} for it in metadata["creators"]]
    return metadata | {"creators": [{"person_or_org": person} for person in persons]}


class FakeZenodo(HTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.api = self.buckets = f"http://127.0.0.1:{self.server_port}/api"
        self.drafts, self.calls, self.made = {}, [], 0
        self.stale_listings = 0  # so many listings lack the newest entry
        # By route, what calls meet: a status, "drop" the line, "lose" the answer or "spoil" the body, or
        # a storage that "fails".
        self.troubles = {}

    def add(self, metadata, concept=None):
        self.made += 1
        concept = concept or f"concept-{self.made}"
        self.drafts[self.made] = {
            "metadata": metadata,
            "submitted": False,
            "files": {},
            "conceptrecid": concept,
        }
        return self.made

    def shown(self, number):
        links = {"bucket": f"{self.buckets}/files/bucket-{number}", "html": f"{self.api}/{number}"}
        return self.drafts[number] | {"id": number, "links": links, "files": self.files(number)}

    def files(self, number):
        return [
            {"id": f"id-{name}", "filename": name, "checksum": hashlib.md5(content).hexdigest()}
            for name, content in self.drafts[number]["files"].items()
        ]

    def new_version(self, record):
        concept = record["conceptrecid"]
        if any(it["conceptrecid"] == concept and not it["submitted"] for it in self.drafts.values()):
            return 400, {
                "errors": [{"field": "files.enabled", "messages": ["Please remove all files first."]}]
            }
        metadata = {it: value for it, value in record["metadata"].items() if it not in NOT_INHERITED}
        number = self.add(metadata, concept)
        self.drafts[number]["files"] = dict(record["files"])
        return 201, self.shown(number)

    def answer(self, route, query, body, number="0", name=""):
        number = int(number)
        if route == "list":
            size, page = int(query["size"][0]), int(query["page"][0])
            listed = list(self.drafts)[: -1 if self.stale_listings else None]
            self.stale_listings -= bool(self.stale_listings and self.drafts)
            return 200, [self.shown(it) for it in listed[(page - 1) * size : page * size]]
        if route == "create":
            return 201, self.shown(self.add(from_deposit_form(json.loads(body)["metadata"])))
        if number not in self.drafts:
            return 404, {"message": "Not found"}
        if route == "update":
            self.drafts[number]["metadata"] = from_deposit_form(json.loads(body)["metadata"])
        if route == "write_native":
            self.drafts[number]["metadata"] = json.loads(body)["metadata"]
        if route == "new_version":
            return self.new_version(self.drafts[number])
        if route == "upload":
            self.drafts[number]["files"][name] = body
            return 201, {"key": name, "checksum": f"md5:{hashlib.md5(body).hexdigest()}"}
        if route == "delete":
            del self.drafts[number]["files"][name]
            return 204, None
        return 200, self.files(number) if route == "files" else self.shown(number)


class Handler(BaseHTTPRequestHandler):
    def respond(self):
        self.server.calls.append((self.command, self.path))
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        address, credentials = urlsplit(self.path), self.headers["Authorization"]
        matches = {it: re.fullmatch(ROUTES[it], f"{self.command} {address.path}") for it in ROUTES}
        route = next(it for it in matches if matches[it])
        trouble = (self.server.troubles.get(route) or [None]).pop(0)
        if trouble == "drop":
            return
        is_guest, size = credentials != f"Bearer {TOKEN}", int(parse_qs(address.query).get("size", [0])[0])
        if self.headers["User-Agent"].startswith("python-requests"):
            status, answer = 403, {"message": "Blocked"}
        elif size > (25 if is_guest else 100):
            status, answer = 400, {"message": "Page size is too large"}
        elif is_guest:
            status, answer = 403, {"message": "Permission denied."}
        elif trouble == "fails":
            status, answer = 400, {"message": "The file upload transfer failed, please try again."}
        elif isinstance(trouble, int):
            status, answer = trouble, {"message": f"Not now, {credentials}"}
        else:
            body = body[:-1] if trouble == "spoil" else body
            status, answer = self.server.answer(
                route, parse_qs(address.query), body, *matches[route].groups()
            )
        self.send_response(504 if trouble == "lose" else status)
        if status == 429:
            self.send_header("Retry-After", "17")
        self.end_headers()
        self.wfile.write(b"" if answer is None else json.dumps(answer).encode())

    do_GET = do_POST = do_PUT = do_DELETE = respond

    def log_message(self, *arguments):
        pass


@contextmanager
def serving():
    with FakeZenodo() as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
