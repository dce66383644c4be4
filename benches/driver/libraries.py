"""Builds or installs each library's worker."""

import json
import shutil
import sys
from dataclasses import dataclass
from functools import cache

from . import cargo, inputs, peers
from .process import Command, output
from .state import BENCHES, BenchError, folder, note

OURS, VALUE, JITER, PYTHON, MEDPLUM = "ours", "serde_json", "jiter", "fhir.resources", "medplum"
OURS_R4, OURS_VIEW, OUR_LABEL = "ours-r4", "ours-view", "fhir-resources"
PEERS = (VALUE, JITER, *peers.TYPED, PYTHON, MEDPLUM)


@dataclass
class Library:
    label: str
    command: Command


@cache
def prepare(name: str) -> Library | None:
    """None is a typed peer that this machine cannot build."""
    note(f"preparing {name}")
    program = folder("bin") / name
    if name == PYTHON:
        return fhir_resources()
    if name == MEDPLUM:
        return medplum()
    if name in peers.TYPED:
        record = peers.build(name)
        return None if "failed" in record else Library(f"{name} {record['version']}", [program])
    if name in (OURS, OURS_R4, OURS_VIEW):
        cargo.build(BENCHES, folder("build", OURS), "release", f"--package={name}-worker", "--bins")
        cargo.keep(folder("build", OURS), name)
        return Library(OUR_LABEL, [program, inputs.data("us-core")] if name == OURS_R4 else [program])
    package = BENCHES / "peers" / name
    cargo.build(package, folder("build", name), "release", "--bins")
    cargo.keep(folder("build", name), name)
    version = cargo.version(package, name)
    label = f"serde_json::Value {version}" if name == VALUE else f"jiter {version}, skipping"
    return Library(label, [program])


def fhir_resources() -> Library:
    source, home = BENCHES / "peers" / PYTHON, folder("build", PYTHON)
    python = home / "bin/python"
    if not python.exists():
        output([sys.executable, "-m", "venv", home])
    output([python, "-m", "pip", "install", "--requirement", source / "requirements.txt"])
    version = output([python, "-c", f"from importlib.metadata import version; print(version('{PYTHON}'))"])
    return Library(f"{PYTHON} {version} ({output([python, '-V'])})", [python, source / "worker.py"])


def medplum() -> Library:
    home = folder("build", MEDPLUM)
    shutil.copytree(BENCHES / "peers" / MEDPLUM, home, dirs_exist_ok=True)
    try:
        output(["npm", "install", "--engine-strict", "--ignore-scripts", "--no-audit", "--no-fund"], home)
    except BenchError as error:
        raise BenchError(f"Medplum needs Node 24.2 or later on the PATH: {error}") from error
    version = json.loads((home / "node_modules/@medplum/core/package.json").read_text())["version"]
    return Library(f"Medplum {version} (Node {output(['node', '-v'])})", ["node", home / "worker.mjs"])
