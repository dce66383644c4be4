"""Where the benchmarks keep their builds, inputs and results."""

import json
import os
import sys
from pathlib import Path
from typing import Any

BENCHES = Path(__file__).resolve().parent.parent
ROOT = BENCHES.parent
STATE = Path(os.environ.get("BENCH_DIR", BENCHES / "target")).resolve()


class BenchError(Exception):
    """A measurement could not be made, or would not mean what its table says."""


def folder(*parts: str) -> Path:
    path = STATE.joinpath(*parts)
    path.mkdir(parents=True, exist_ok=True)
    return path


def save(name: str, result: Any) -> None:
    (folder("results") / f"{name}.json").write_text(json.dumps(result, indent=1) + "\n")


def load(name: str) -> Any:
    """The saved result, or None."""
    path = folder("results") / f"{name}.json"
    return json.loads(path.read_text()) if path.exists() else None


def note(text: str) -> None:
    print(text, file=sys.stderr, flush=True)
