"""A plain HTTP client for the suites, and the builders of what they send."""

import json
from collections.abc import Iterator, Sequence
from contextlib import closing
from urllib.parse import quote

from ..exact_json import Json
from .running import Server

# Each check's name, what it expects, and what it got.
Checks = Iterator[tuple[str, object, object]]


class Client:
    def __init__(self, server: Server) -> None:
        self.server, self.base = server, server.base

    def __call__(self, method: str, path: str, body: object = None, **headers: str) -> tuple[int, Json]:
        """The status and the JSON. The headers and the bytes stay in `self`."""
        headers = {"Content_Type": "application/fhir+json", **headers}
        sent = None if body is None else (body if isinstance(body, str) else json.dumps(body)).encode()
        target = path.removeprefix(self.base) if path.startswith(self.base) else "/" + quote(path, safe="/?&=$,:*")
        with closing(self.server.connect()) as connection:
            connection.request(method, target, sent, {name.replace("_", "-"): text for name, text in headers.items()})
            reply = connection.getresponse()
            self.headers, self.bytes = reply.headers, reply.read()
        try:
            return reply.status, json.loads(self.bytes)
        except ValueError:
            return reply.status, {}

    def put(self, *resources: Json) -> None:
        for one in resources:
            self("PUT", f"{one['resourceType']}/{one['id']}", one)

    def found(self, path: str) -> list[Json]:
        """The resources on every page."""
        return [entry["resource"] for entry in self.server.entries("/" + quote(path, safe="/?&=$,:*"))]

    def ids(self, path: str) -> list[str]:
        return sorted(one["id"] for one in self.found(path))

    def send(self, *entries: Json, kind: str = "transaction") -> tuple[int, list[Json]]:
        status, reply = self("POST", "", resource("Bundle", type=kind, entry=entries))
        answers: Sequence[Json] = reply.get("entry", [{}] * len(entries))
        return status, [answer.get("resource", {}) for answer in answers]


def link(page: Json, relation: str) -> str:
    return next((item["url"] for item in page.get("link", []) if item["relation"] == relation), "")


def resource(kind: str, **members: object) -> Json:
    return {"resourceType": kind, **members}


def result(**members: object) -> Json:
    return resource("Observation", **{"status": "final", "code": {"text": "test"}, **members})


def entry(method: str, url: str, body: Json, full_url: str | None = None, **request: str) -> Json:
    named = {"fullUrl": full_url} if full_url else {}
    return {**named, "resource": body, "request": {"method": method, "url": url, **request}}


def to(target: str) -> Json:
    return {"reference": target}


def coded(system: str, code: str) -> Json:
    return {"coding": [{"system": system, "code": code}]}


def uuid(number: int) -> str:
    return f"urn:uuid:00000000-0000-4000-8000-{number:012}"
