"""A store moves from SQLite by `fhir copy-database`, and then by the manual's backup and restore."""

import json
import subprocess
import tempfile
from contextlib import closing

from ..command import FHIR
from ..exact_json import Json
from ..server.crash import patient
from ..server.running import Server, send, serving, serving_database
from .cluster import Cluster


def store(server: Server, name: str, part: int) -> None:
    with closing(server.connect()) as connection:
        status, answer = send(connection, "PUT", f"/Patient/{name}.{part}", json.dumps(patient(name, part)).encode())
        assert status in (200, 201), answer


def history(server: Server) -> list[Json]:
    return [entry["resource"] for entry in server.entries("/_history?_count=7")]


def check(cluster: Cluster) -> None:
    copied, restored = cluster.create("copied"), cluster.create("restored")
    with tempfile.TemporaryDirectory() as folder:
        # The server is killed, so its last writes are only in the write-ahead log.
        with serving(folder) as server:
            for number in range(30):
                store(server, "old", number % 20)
            before = history(server)
        subprocess.run([FHIR, "copy-database", f"{folder}/db", copied], check=True)
        with serving_database(copied) as server:
            assert history(server) == before
            store(server, "new", 0)
            before = history(server)
            cluster.run("pg_dump", "--format=custom", "--schema=fhir", f"--file={folder}/dump", copied)
            store(server, "lost", 0)
        cluster.run("pg_restore", "--no-owner", "--single-transaction", f"--dbname={restored}", f"{folder}/dump")
    with serving_database(restored) as server:
        store(server, "old", 0)
        newest, *older = history(server)
        assert older == before and newest["meta"]["versionId"] == "3"
        assert len(list(server.entries("/Patient?active=true&_count=7"))) == 21
    print("a copy from SQLite, and a restored backup of it, have the whole history")
