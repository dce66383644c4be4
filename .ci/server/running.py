"""Starts the `fhir serve` that FHIR names, on a free port of loopback."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path


@dataclass
class Server:
    process: subprocess.Popen[str]
    base: str

    def connect(self) -> HTTPConnection:
        return HTTPConnection(self.base.removeprefix("http://"), timeout=600)


@contextmanager
def serving(folder: str, *options: str) -> Iterator[Server]:
    """Serves the database in the folder, and kills the server afterwards."""
    command = [os.environ["FHIR"], "serve", "--quiet", "--port", "0", "--database", str(Path(folder, "db")), *options]
    environment = {name: value for name, value in os.environ.items() if name != "FHIR_TOKEN"}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment) as process:
        assert process.stderr
        try:
            line = process.stderr.readline()
            if " at http://" not in line:
                sys.exit(f"the server did not start: {line}")
            yield Server(process, line.split()[-1])
        finally:
            process.kill()
            sys.stderr.write(process.stderr.read())


def send(connection: HTTPConnection, method: str, path: str, body: bytes | None = None) -> tuple[int, bytes]:
    connection.request(method, path, body, {"Prefer": "return=minimal"})
    response = connection.getresponse()
    return response.status, response.read()
