"""Builds the Rust programs, with the compiler's default profiles."""

import os
import shutil
import tomllib
from collections.abc import Callable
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


def last_release() -> Path:
    """A copy of the source of the last commit that was released."""
    commit = (ROOT / ".ci/released/commits.txt").read_text().split()[-1]
    home = folder("build", commit[:7])
    if not (home / "Cargo.toml").exists():
        output(["git", "archive", f"--output={home}.tar", commit], ROOT)
        output(["tar", "-xf", f"{home}.tar"], home)
    return home


def command_target(root: Path) -> Path:
    return folder("build", "fhir" if root == ROOT else f"fhir-{root.name}")


def command(variable: str, root: Callable[[], Path]) -> Path:
    """The `fhir` command: the one that the variable names, or a release build of the source at `root`."""
    if variable in os.environ:
        return Path(os.environ[variable]).resolve()
    note("building fhir")
    build(root(), command_target(root()), "release", "--bin=fhir", "-p", "fhir-resources-cli")
    return command_target(root()) / "release/fhir"


@cache
def fhir() -> Path:
    return command("FHIR_BIN", lambda: ROOT)
