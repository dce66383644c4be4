"""Builds the Rust programs, with the compiler's default profiles."""

import os
import shutil
import tomllib
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any

from .process import Usage, measure, output
from .state import ROOT, folder, note

MEMORY_CAP = 16 << 30


def build(package: Path, target: Path, profile: str, *arguments: str) -> Usage:
    """Builds the package in that folder; downloads are not measured."""
    output(["cargo", "fetch"], package)
    command = ["cargo", "build", "--offline", f"--profile={profile}", f"--target-dir={target}"]
    return measure(["prlimit", f"--as={MEMORY_CAP}", *command, *arguments], package)


def clean_build(package: Path, target: Path, profile: str, program: str, *arguments: str) -> dict[str, Any]:
    """The cost of building one program from nothing, dependencies included."""
    note(f"building {program} from clean ({profile})")
    built = target / ("debug" if profile == "dev" else profile)
    shutil.rmtree(built, ignore_errors=True)
    usage = build(package, target, profile, f"--bin={program}", *arguments)
    stripped = built / "stripped"
    output(["strip", "-o", stripped, built / program])
    return {**asdict(usage), "stripped": stripped.stat().st_size, "rustc": output(["rustc", "-V"])}


def keep(target: Path, name: str) -> None:
    """Copies a worker's two programs to where the driver runs them from."""
    for program in (f"{name}-heap", name):
        (folder("bin") / program).unlink(missing_ok=True)
        shutil.copy(target / "release" / program, folder("bin"))


def version(workspace: Path, crate: str) -> str:
    packages = tomllib.loads((workspace / "Cargo.lock").read_text())["package"]
    return next(str(package["version"]) for package in packages if package["name"] == crate)


@cache
def fhir() -> Path:
    """The `fhir` command: the one that FHIR_BIN names, or a release build of this checkout."""
    if "FHIR_BIN" in os.environ:
        return Path(os.environ["FHIR_BIN"]).resolve()
    note("building fhir")
    build(ROOT, ROOT / "target", "release", "--bin=fhir")
    return ROOT / "target/release/fhir"
