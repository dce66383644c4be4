"""Builds the typed Rust peers once, and keeps their programs and what they cost to build."""

import fcntl
from typing import Any

from . import cargo
from .process import output
from .state import BENCHES, BenchError, folder, load, note, save

TYPED = ("fhirbolt", "fhir-model", "helios-fhir")


def build(name: str) -> dict[str, Any]:
    """The peer's record, after doing what it lacks. A failure is recorded too, and not tried again."""
    record: dict[str, Any] = load(f"peer-{name}") or {}
    if "failed" in record or "version" in record:
        return record
    with (folder() / "peers.lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError as error:
            raise BenchError(f"another run is building the peers: wait, or use --without {name}") from error
        complete(name, record)
    return record


def complete(name: str, record: dict[str, Any]) -> None:
    package, target = BENCHES / "peers" / name, folder("build", name)
    output(["cargo", "fetch"], package)  # A fault of the network is not recorded as the peer's.
    # fhirbolt is the yardstick of the build table.
    profiles = ["dev", "release"] if name == "fhirbolt" else ["release"]
    try:
        for profile in profiles:
            if profile not in record:
                record[profile] = cargo.clean_build(package, target, profile, name)
                save(f"peer-{name}", record)
        cargo.build(package, target, "release", "--bins", "--all-features")
        cargo.keep(target, name)
        record["version"] = cargo.version(package, name)
    except BenchError as error:
        note(f"{name} could not be built: {error}")
        record["failed"] = str(error)
    save(f"peer-{name}", record)
