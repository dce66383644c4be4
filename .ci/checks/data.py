"""Where the checkout, its builds and the public data are. As a program, it prints the folder of an archive."""

import hashlib
import lzma
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from . import exact_json
from .exact_json import Json

ROOT = Path(__file__).resolve().parents[2]
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve()
SHARED = Path(os.environ.get("FHIR_SHARED", ROOT.parent / "shared")).resolve()
# The kinds of planted fault that only an invariant, or a look at a reference, can find.
SEMANTIC = {"per-1", "qty-3", "cpt-2", "att-1", "ref-1", "ext-1", "txt-1", "reference-target"}


def unpacked(name: str, cache: Path = TARGET / "data") -> Path:
    """The folder in `data/NAME.tar.xz`. It is kept for later runs, so nothing may change it."""
    archive = SHARED / "data" / f"{name}.tar.xz"
    folder = cache / f"{name}-{hashlib.sha256(archive.read_bytes()).hexdigest()[:12]}"
    if not folder.exists():
        cache.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=cache) as scratch:
            subprocess.run(["tar", "-xf", archive, "-C", scratch], check=True)
            Path(scratch, name).rename(folder)
    return folder


def resource_files(folder: Path) -> list[Path]:
    """The JSON and NDJSON files, without the log of a bulk export."""
    return sorted(file for file in folder.glob("*json") if file.name != "log.ndjson")


def planted_faults(release: str, *, semantic: bool) -> list[Json]:
    """Official examples with one fault each: its `kind` and `path`, the `resource`, and the file that it is `from`."""
    with lzma.open(SHARED / "cases" / f"{release}-faults.jsonl.xz", "rt", encoding="utf-8") as source:
        return [fault for fault in map(exact_json.loads, source) if (fault["kind"] in SEMANTIC) == semantic]


if __name__ == "__main__":
    print(unpacked(sys.argv[1]))
