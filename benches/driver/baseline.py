"""The server's CPU time beside that of the last release."""

import itertools
import random
import statistics
from collections.abc import Callable

from . import cargo, inputs
from .race import Options
from .server import LOOKUPS, RECORD, SMALL, Server, bundled, fill, record, serving
from .table import Table, number, times

REQUESTS = 500


def lookups(name: str) -> Callable[[Server], int]:
    def run(server: Server) -> int:
        chance = random.Random(8)
        for _ in range(REQUESTS):
            server.send("GET", LOOKUPS[name][0](chance.randrange(SMALL // RECORD)))
        return REQUESTS

    return run


def creates(server: Server) -> int:
    for resource in itertools.islice((r for n in itertools.count(SMALL) for r in record(n)), REQUESTS):
        server.send("POST", f"/{resource['resourceType']}", inputs.text(resource))
    return REQUESTS


def imports(server: Server) -> int:
    bundled(server, "transaction")
    return 1000


# Each says how many requests or resources it sent. The writes come last, since they change what is found.
LOADS: dict[str, Callable[[Server], int]] = {
    "A read": lookups("Read"),
    "A search that finds one": lookups("Token"),
    "A sorted search that finds nine": lookups("Compartment, sorted"),
    "A create": creates,
    "A resource in a transaction of 1,000": imports,
}


def cost(server: Server, load: Callable[[Server], int]) -> float:
    start = server.cpu()
    count = load(server)
    return (server.cpu() - start) / count * 1e6


def tables(options: Options) -> list[Table]:
    rows, released = [], cargo.command("FHIR_BASELINE_BIN", cargo.last_release)
    with serving(command=cargo.fhir()) as ours, serving(command=released) as theirs:
        fill(ours, SMALL)
        fill(theirs, SMALL)
        for name, load in LOADS.items():
            rounds = [(cost(ours, load), cost(theirs, load)) for _ in range(options.rounds)]
            now, before = map(statistics.median, zip(*rounds, strict=True))
            rows.append([name, number(now), number(before), times(now / before)])
    remark = "The CPU time of each server's process on SQLite, kernel included, with one client: the median round."
    return [Table("The server's CPU", ["Load", "µs", "The last release, µs", "Ratio"], rows, remark)]
