"""A copy of the database that a release wrote gives the answers that it gave then. The arguments are the commits.

A release's `answers.json` maps each request to its answer, in one of two forms:
- a read: the status, and the first 16 digits of the body's SHA-256, or null for an error, whose wording may change;
- a search or a history: the sorted ids of the resources on all its pages.
`.ci/released/searches.json` adds searches, whose results are model-labelled from the stored resources.
"""

import hashlib
import json
import shutil
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from ..cases import Case, all_pass
from ..data import ROOT, unpacked
from ..server.running import Server, send, serving

Answer = list[int | str | None]


def read(server: Server, request: str) -> Answer:
    with closing(server.connect()) as connection:
        status, body = send(connection, "GET", request)
    return [status, hashlib.sha256(body).hexdigest()[:16] if status == 200 else None]


def found(server: Server, request: str) -> Answer:
    return sorted(entry["resource"]["id"] for entry in server.entries(request) if "resource" in entry)


def case(server: Server, request: str, expected: Answer) -> Case:
    got = read(server, request) if expected and isinstance(expected[0], int) else found(server, request)
    return Case(request, "" if got == expected else f"{got}, not {expected}")


def holds(release: str) -> bool:
    folder = unpacked(f"released-{release}")
    answers = json.loads((folder / "answers.json").read_bytes())
    answers |= json.loads((ROOT / ".ci/released/searches.json").read_bytes()).get(release, {})
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copyfile(folder / "db", Path(scratch, "db"))
        with serving(scratch) as server:
            return all_pass(f"answers from the database of {release}", [case(server, *one) for one in answers.items()])


if __name__ == "__main__":
    results = [holds(commit[:7]) for commit in sys.argv[1:]]
    sys.exit(not results or not all(results))
