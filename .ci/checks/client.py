"""The client's example, and `fhir upload` and `fhir download`, against `fhir serve`."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from . import exact_json
from .command import FHIR
from .data import TARGET, resource_files, unpacked
from .exact_json import Json
from .server.running import Server, serving

UNDER_WAY = 4 * 200


def output(*command: str | Path) -> str:
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.strip()


def example(scratch: str) -> None:
    with serving(scratch) as server:
        found = exact_json.loads(output(TARGET / "debug/examples/lab_test", server.base))
    assert found["valueQuantity"]["value"] == exact_json.Number("14.50"), found
    print("lab_test: ok")


def resources(files: list[Path]) -> dict[str, Json]:
    lines = [line for file in files for line in exact_json.lines(file.read_text(encoding="utf-8"))]
    by_id = {f"{resource['resourceType']}/{resource['id']}": resource for resource in map(exact_json.loads, lines)}
    assert len(by_id) == len(lines), "a resource stands twice"
    return by_id


def interrupt(server: Server, upload: list[str | Path]) -> None:
    """Kills an upload as soon as it has stored something."""
    with subprocess.Popen(upload, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None and not next(server.entries("/_history?_count=1"), None):
            time.sleep(0.01)
        process.kill()


def synthea(scratch: str) -> None:
    export, copy = unpacked("synthea"), Path(scratch, "copy")
    sent = resources(resource_files(export))
    with serving(scratch, "--release", "r4") as server:
        upload: list[str | Path] = [FHIR, "upload", "--release", "r4", server.base, export]
        interrupt(server, upload)
        print("after an interruption:", rest := output(*upload))
        assert " 0 written" not in rest and " 0 unchanged" not in rest, "the upload was not interrupted halfway"
        print("once more:", again := output(*upload))
        assert again == f"{len(sent)} resources: 0 written, {len(sent)} unchanged, 0 failed"
        print("download:", output(FHIR, "download", "--out", copy, server.base))
    received = resources(list(copy.glob("*.ndjson")))
    assert received.keys() == sent.keys(), sorted(received.keys() ^ sent.keys())[:10]
    # Only the batches that the server was still working on when the upload was killed may have been written twice.
    assert sum(resource["meta"]["versionId"] != "1" for resource in received.values()) <= UNDER_WAY
    for name, resource in received.items():
        meta = resource.pop("meta")
        del meta["lastUpdated"], meta["versionId"]
        difference = exact_json.difference(sent[name], resource | ({"meta": meta} if meta else {}))
        assert not difference, f"{name}{difference}"
    print(f"synthea: {len(sent)} resources came down as they went up")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        {"example": example, "synthea": synthea}[sys.argv[1]](folder)
