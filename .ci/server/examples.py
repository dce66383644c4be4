"""Each official R5 example that is valid can be PUT, and reads back the same but for its version and time."""

import json
import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from running import Server, send, serving

# HL7 publishes 2,821 examples, of which fewer than 200 break its own rules.
LEAST_VALID = 2_600


def content(text: bytes) -> dict[str, Any]:
    """The resource with each number as its digits, and without what the server assigns."""
    resource = json.loads(text, parse_float=lambda digits: (digits,), parse_int=lambda digits: (digits,))
    meta = resource.setdefault("meta", {})
    meta.pop("versionId", None)
    meta.pop("lastUpdated", None)
    return resource


def round_trip(server: Server, path: str, files: list[Path]) -> dict[Path, str]:
    """What went wrong with each of the files, which all have the same type and id."""
    connection, problems = server.connect(), {}
    for file in files:
        text = file.read_bytes()
        status, answer = send(connection, "PUT", path, text)
        if status not in (200, 201):
            problems[file] = f"{status} {answer[:400].decode(errors='replace')}"
        elif content(send(connection, "GET", path)[1]) != content(text):
            problems[file] = "reads back changed"
    connection.close()
    return problems


def invalid(files: list[Path]) -> set[Path]:
    """Those that `fhir validate` refuses."""
    command = [os.environ["FHIR"], "validate", "--output", "json", *files]
    results = map(json.loads, subprocess.run(command, capture_output=True, check=False).stdout.splitlines())
    return {Path(r["source"]) for r in results if any(i["severity"] == "error" for i in r["outcome"]["issue"])}


with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["tar", "-xf", Path(os.environ["FHIR_SHARED"], "data/r5-examples.tar.xz"), "-C", folder], check=True)
    by_path = defaultdict(list)
    for file in sorted(Path(folder, "r5-examples").glob("*.json")):
        resource = json.loads(file.read_bytes())
        if "id" not in resource:
            file.write_bytes(file.read_bytes().replace(b"{", b'{"id":"none",', 1))
        by_path[f"/{resource['resourceType']}/{resource.get('id', 'none')}"].append(file)
    # An unoptimised build needs more time for the largest.
    with serving(folder, "--request-timeout", "600") as server, ThreadPoolExecutor(3) as pool:
        results = pool.map(lambda item: round_trip(server, *item), by_path.items())
        problems = {file: problem for result in results for file, problem in result.items()}
    refused = invalid([file for file, problem in problems.items() if problem.startswith(("400", "422"))])

for file in problems.keys() - refused:
    print(f"{file.name}: {problems[file]}")
same = sum(map(len, by_path.values())) - len(problems)
print(f"{same} examples read back the same, {len(refused)} are invalid, {len(problems) - len(refused)} fail")
sys.exit(len(problems) > len(refused) or same < LEAST_VALID)
