"""The tables of `fhir serve`: how its answers grow with the store, how it writes, and what `$validate` costs."""

import json
import os
import random
import selectors
import socket
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from datetime import datetime, timedelta
from pathlib import Path

from . import cargo, inputs
from .inputs import Json
from .race import Options
from .state import BenchError, folder, note
from .table import Table, number, times

SMALL, LARGE = 10_000, 100_000
# A Patient and its nine Observations.
RECORD = 10
REQUESTS, VALIDATIONS = 60, 2_000
WRITING_SECONDS = 2


def day(patient: int) -> str:
    return f"{datetime(1990, 1, 1) + timedelta(days=patient):%Y-%m-%d}"


# For a patient's number, the request; and how many entries the answer has at either size.
LOOKUPS: dict[str, tuple[Callable[[int], str], int]] = {
    "Read": (lambda n: f"/Patient/p{n}", 0),
    "Token": (lambda n: f"/Patient?identifier=urn:x:mrn%7C{n}", 1),
    "String": (lambda n: f"/Patient?family=n{n}x", 1),
    "Reference and token": (lambda n: f"/Observation?code=3&subject=Patient/p{n}", 1),
    "Between two dates": (lambda n: f"/Observation?date=ge{day(n)}&date=lt{day(n + 1)}", 9),
    "Quantity": (lambda n: f"/Observation?value-quantity={n}.5", 9),
    "Chain": (lambda n: f"/Observation?patient.identifier={n}", 9),
    "`_revinclude`": (lambda n: f"/Patient?_id=p{n}&_revinclude=Observation:subject", 10),
    "Compartment, sorted": (lambda n: f"/Patient/p{n}/Observation?_sort=-date", 9),
    "First page of a token that all match": (lambda _: "/Observation?status=final", 50),
    "First page of a date that all match": (lambda _: "/Observation?date=ge1990", 50),
}


class Server:
    """One connection to a server, with as little of the client's own time in each request as possible."""

    def __init__(self, pid: int, port: int) -> None:
        self.pid, self.port = pid, port
        self.socket = socket.create_connection(("127.0.0.1", port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.answers = self.socket.makefile("rb")

    def send(self, method: str, path: str, body: bytes = b"") -> bytes:
        self.ask(method, path, body)
        return self.answer()

    def ask(self, method: str, path: str, body: bytes) -> None:
        head = f"{method} {path} HTTP/1.1\r\nHost: localhost\r\nPrefer: return=minimal\r\nContent-Length: {len(body)}"
        self.socket.sendall(f"{head}\r\n\r\n".encode() + body)

    def answer(self) -> bytes:
        status, length = self.answers.readline(), 0
        while line := self.answers.readline().strip():
            length = int(line[15:]) if line.startswith(b"content-length:") else length
        answer = self.answers.read(length)
        if not status.startswith(b"HTTP/1.1 20"):
            raise BenchError(f"the server answered {status!r} {answer[:300]!r}")
        return answer

    def cpu(self) -> float:
        """The seconds that all its threads have run, from the clock that clock_getcpuclockid(3) names."""
        return time.clock_gettime(~self.pid << 3 | 2)


def record(n: int) -> Iterator[Json]:
    identifier, name = {"system": "urn:x:mrn", "value": str(n)}, {"family": f"N{n}x", "given": ["Test"]}
    yield {"resourceType": "Patient", "id": f"p{n}", "identifier": [identifier], "name": [name], "birthDate": "1980"}
    for part in range(RECORD - 1):
        yield {
            "resourceType": "Observation",
            "id": f"o{n}-{part}",
            "status": "final",
            "code": {"coding": [{"system": "urn:x:test", "code": str(part)}]},
            "subject": {"reference": f"Patient/p{n}"},
            "effectiveDateTime": f"{day(n)}T1{part}:00:00Z",
            "valueQuantity": {"value": n + 0.5, "unit": "g"},
        }


@contextmanager
def serving(database: str | None = None, command: Path | None = None) -> Iterator[Server]:
    environment = {name: value for name, value in os.environ.items() if name != "FHIR_TOKEN"}
    with tempfile.TemporaryDirectory(dir=folder("inputs")) as scratch:
        options = ["--quiet", "--port=0", "--request-timeout=3600", f"--database={database or f'{scratch}/db'}"]
        words = [str(command or cargo.fhir()), "serve", *options]
        with subprocess.Popen(words, stderr=subprocess.PIPE, env=environment) as process:
            assert process.stderr
            try:
                line = process.stderr.readline().decode()
                if " at http://" not in line:
                    raise BenchError(f"`fhir serve` did not start: {line}")
                yield Server(process.pid, int(line.rpartition(":")[2]))
            finally:
                process.kill()


def fill(server: Server, size: int) -> float:
    """Stores that many resources, and gives the seconds that the server took."""
    note(f"storing {size:,} resources")
    seconds = 0.0
    for first in range(0, size // RECORD, 100):
        resources = (resource for n in range(first, first + 100) for resource in record(n))
        entries = [
            {"resource": r, "request": {"method": "PUT", "url": f"{r['resourceType']}/{r['id']}"}} for r in resources
        ]
        body = inputs.text({"resourceType": "Bundle", "type": "transaction", "entry": entries})
        start = time.perf_counter()
        server.send("POST", "/", body)
        seconds += time.perf_counter() - start
    return seconds


def lookup(server: Server, path: str, entries: int) -> float:
    """Milliseconds from the request to the end of the answer."""
    start = time.perf_counter()
    answer = server.send("GET", path)
    elapsed = time.perf_counter() - start
    if len(json.loads(answer).get("entry", [])) != entries:
        raise BenchError(f"{path} does not give {entries} entries")
    return elapsed * 1e3


def turn(server: Server, size: int, name: str, chance: random.Random) -> float:
    """The median of some requests of one kind, each for another patient."""
    path, entries = LOOKUPS[name]
    return statistics.median(lookup(server, path(chance.randrange(size // RECORD)), entries) for _ in range(REQUESTS))


def growth(
    options: Options, sizes: tuple[int, int], start: Callable[[], AbstractContextManager[Server]], title: str
) -> Table:
    few_resources, many_resources = sizes
    chance, rows = random.Random(8), []
    turns: dict[tuple[str, int], list[float]] = {(name, size): [] for name in LOOKUPS for size in sizes}
    with start() as small, start() as large:
        stores = {few_resources: small, many_resources: large}
        seconds = {size: fill(server, size) for size, server in stores.items()}
        for _ in range(options.rounds):
            for (name, size), medians in turns.items():
                medians.append(turn(stores[size], size, name, chance))
    for name in LOOKUPS:
        few, many = min(turns[name, few_resources]), min(turns[name, many_resources])
        rows.append([name, number(few), number(many), times(many / few)])
    remark = (
        f"Two servers on loopback take turns of {REQUESTS} requests, for patients chosen at random. "
        "The median of the best turn counts. "
        f"Transactions of 1,000 stored {number(many_resources / seconds[many_resources])} resources a second."
    )
    return Table(
        f"{title}, with ten times the resources",
        ["Request", f"{few_resources:,}, ms", f"{many_resources:,}, ms", "Ratio"],
        rows,
        remark,
    )


def validation(options: Options) -> Table:
    whole = (inputs.data("r5-examples") / "patient-example.json").read_bytes()
    requests = {
        "`OPTIONS /`, which does nothing": ("OPTIONS", "/", b""),
        "`$validate` of HL7's Patient example, compact and without narrative": (
            "POST",
            "/Patient/$validate",
            inputs.example("Patient"),
        ),
        "The same as published: indented, with narrative": ("POST", "/Patient/$validate", whole),
    }
    costs: dict[str, list[float]] = {name: [] for name in requests}
    with serving() as server:
        for _ in range(options.rounds):
            for name, request in requests.items():
                if b'"error"' in server.send(*request):
                    raise BenchError("the Patient is not valid")
                start = server.cpu()
                for _ in range(VALIDATIONS):
                    server.send(*request)
                costs[name].append((server.cpu() - start) / VALIDATIONS * 1e6)
    (empty, baseline), *others = ((name, statistics.median(cost)) for name, cost in costs.items())
    rows = [[empty, number(baseline), ""], *([name, number(cost), times(cost / baseline)] for name, cost in others)]
    remark = "The CPU time of the server's process, kernel included, on one kept-alive connection: the median round."
    return Table("The server's CPU for a request", ["Request", "µs", "Ratio to the first"], rows, remark)


def creates(server: Server, clients: int) -> tuple[float, float]:
    """Creates a second when each client always has one under way, and the cores that the server keeps busy."""
    body, done = inputs.text(list(record(1))[1]), 0
    with selectors.DefaultSelector() as selector:
        connections = [Server(server.pid, server.port) for _ in range(clients)]
        start, cpu = time.perf_counter(), server.cpu()
        for connection in connections:
            selector.register(connection.socket, selectors.EVENT_READ, connection)
            connection.ask("POST", "/Observation", body)
        while selector.get_map():
            for key, _ in selector.select():
                key.data.answer()
                done += 1
                if time.perf_counter() - start < WRITING_SECONDS:
                    key.data.ask("POST", "/Observation", body)
                else:
                    selector.unregister(key.fileobj)
        seconds = time.perf_counter() - start
    return done / seconds, (server.cpu() - cpu) / seconds


def bundled(server: Server, kind: str) -> float:
    """Resources a second in a Bundle of 1,000 creates."""
    resources = (resource for n in range(100) for resource in record(n))
    entries = [{"resource": r, "request": {"method": "POST", "url": r["resourceType"]}} for r in resources]
    body = inputs.text({"resourceType": "Bundle", "type": kind, "entry": entries})
    start = time.perf_counter()
    server.send("POST", "/", body)
    return len(entries) / (time.perf_counter() - start)


def writes(options: Options) -> Table:
    with serving() as server:
        (one, _), (many, cores) = (max(creates(server, n) for _ in range(options.rounds)) for n in (1, 64))
        transaction, batch = (
            max(bundled(server, kind) for _ in range(options.rounds)) for kind in ("transaction", "batch")
        )
    rows = [
        ["Creates by one client", number(one), ""],
        ["Creates by 64 clients", number(many), times(many / one)],
        ["A transaction of 1,000", number(transaction), ""],
        ["A batch of 1,000", number(batch), times(batch / transaction)],
    ]
    remark = (
        "Each write is on disk before its answer, and the best round counts. "
        f"With 64 clients the server kept {cores:.2f} cores busy, beside the clients' process."
    )
    return Table("The server's writes", ["Load", "Resources a second", "Ratio to the row above"], rows, remark)


def tables(options: Options) -> list[Table]:
    return [growth(options, (SMALL, LARGE), serving, "The server"), writes(options), validation(options)]
