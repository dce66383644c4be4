"""Starts `fhir serve` on a free port of loopback."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from typing import IO

from ..command import FHIR
from ..exact_json import Json


@dataclass
class Server:
    process: subprocess.Popen[str]
    base: str

    def connect(self) -> HTTPConnection:
        return HTTPConnection(self.base.removeprefix("http://"), timeout=600)

    def entries(self, url: str | None) -> Iterator[Json]:
        """The entries on every page of a search or a history."""
        with closing(self.connect()) as connection:
            while url:
                status, body = send(connection, "GET", url.removeprefix(self.base))
                assert status == 200, f"{url}: {status} {body[:400]!r}"
                page = json.loads(body)
                yield from page.get("entry", [])
                url = next((link["url"] for link in page["link"] if link["relation"] == "next"), None)


def address(log: IO[str]) -> str:
    """Waits for the server to say where it listens. Before that it may log an upgrade of the database."""
    for line in log:
        if " at http://" in line:
            return line.split()[-1]
        sys.stderr.write(line)
    sys.exit("the server did not start")


def serving(folder: str, *options: str) -> AbstractContextManager[Server]:
    """Serves the SQLite database in the folder."""
    return serving_database(str(Path(folder, "db")), *options)


@contextmanager
def serving_database(database: str, *options: str, log: IO[str] | None = sys.stderr) -> Iterator[Server]:
    """Serves a file or a URL, and kills the server afterwards. What it has logged goes to `log`."""
    command = [FHIR, "serve", "--quiet", "--port", "0", "--database", database, *options]
    environment = {name: value for name, value in os.environ.items() if name != "FHIR_TOKEN"}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment) as process:
        assert process.stderr
        try:
            yield Server(process, address(process.stderr))
        finally:
            process.kill()
            if log:
                log.write(process.stderr.read())


def send(connection: HTTPConnection, method: str, path: str, body: bytes | None = None) -> tuple[int, bytes]:
    connection.request(method, path, body, {"Prefer": "return=minimal"})
    response = connection.getresponse()
    return response.status, response.read()
