"""The table of `fhir serve` on PostgreSQL: how its answers grow with the store."""

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager

from .process import output
from .race import Options
from .server import Server, growth, serving
from .state import BenchError
from .table import Table

SIZES = 100_000, 1_000_000


@contextmanager
def on_new_database() -> Iterator[Server]:
    if not (cluster := os.environ.get("FHIR_TEST_POSTGRES")):
        raise BenchError("this needs PostgreSQL: run it under scripts/with-postgres")
    name = f"fhir_{uuid.uuid4().hex}"
    output(["psql", "--no-psqlrc", f"--command=CREATE DATABASE {name}", cluster])
    try:
        with serving(database=f"{cluster.rpartition('/')[0]}/{name}") as server:
            yield server
    finally:
        output(["psql", "--no-psqlrc", f"--command=DROP DATABASE {name} WITH (FORCE)", cluster])


def tables(options: Options) -> list[Table]:
    return [growth(options, SIZES, on_new_database, "The server on PostgreSQL")]
