"""The server stores exactly the official R5 examples that `fhir validate` accepts, and reads each back the same."""

import json
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

from .. import exact_json
from ..cases import Case, all_pass
from ..command import validate
from ..data import resource_files, unpacked
from .running import Server, send, serving

# The file, and the text that is put.
Example = tuple[Path, bytes]


def content(text: bytes) -> object:
    """The resource without what the server assigns."""
    resource = exact_json.loads(text.decode())
    meta = resource.setdefault("meta", {})
    meta.pop("versionId", None)
    meta.pop("lastUpdated", None)
    return resource


def round_trips(server: Server, path: str, examples: list[Example], invalid: set[Path]) -> list[Case]:
    """The examples all have the same type and id, so they take turns."""
    cases = []
    with closing(server.connect()) as connection:
        for file, text in examples:
            status, answer = send(connection, "PUT", path, text)
            miss = ""
            if status not in ((400, 422) if file in invalid else (200, 201)):
                miss = f"{'invalid' if file in invalid else 'valid'}, and got {status} {answer[:400]!r}"
            elif file not in invalid:
                miss = exact_json.difference(content(text), content(send(connection, "GET", path)[1]))
            cases.append(Case(file.name, miss))
    return cases


def holds() -> bool:
    files = resource_files(unpacked("r5-examples"))
    invalid = {verdict.source for verdict in validate("r5", *files) if verdict.errors}
    by_path: dict[str, list[Example]] = defaultdict(list)
    for file in files:
        text = file.read_bytes()
        resource = json.loads(text)
        if "id" not in resource:
            text = text.replace(b"{", b'{"id":"none",', 1)
        by_path[f"/{resource['resourceType']}/{resource.get('id', 'none')}"].append((file, text))
    # An unoptimised build needs more time for the largest.
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder, "--request-timeout", "600") as server,
        ThreadPoolExecutor(3) as pool,
    ):
        results = pool.map(lambda path: round_trips(server, path, by_path[path], invalid), by_path)
        cases = [case for result in results for case in result]
    return all_pass(f"examples that read back the same, or are among the {len(invalid)} invalid and refused", cases)


if __name__ == "__main__":
    sys.exit(not holds())
