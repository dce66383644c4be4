"""The tables of what a user's build costs."""

import json
from pathlib import Path
from typing import Any

from . import cargo, peers
from .libraries import OUR_LABEL
from .race import Options
from .state import BENCHES, ROOT, BenchError, folder
from .table import Table, number, times

PROFILES = ("dev", "release")
SLIM = 'default-features = false, features = ["r5-base", "patient", "observation"]'
LEAN = SLIM.replace("r5-base", "r5-types")
COLUMNS = ["Program", "Debug CPU, s", "Debug peak, MB", "Release CPU, s", "Release peak, MB", "Stripped, MB"]
SHARES = ["Debug CPU", "Release CPU", "Stripped binary"]
MANIFEST = """\
[package]
name = "program"
edition = "2024"

[dependencies]
fhir-resources = {{ path = {library}, {features} }}
harness = {{ path = {harness} }}

# Cargo builds a dependency incrementally only if it comes from a path. A user's comes from a registry.
[profile.dev.package."*"]
incremental = false

[workspace]
"""


def package(program: str, features: str = "default-features = true", edit: int = 0, root: Path = ROOT) -> Path:
    """Lays out a file of programs/ as a user's package. An edit changes a string in `main`."""
    home = folder("build", "slim" if features in (SLIM, LEAN) else "program")
    paths = {"library": root / "fhir-resources", "harness": BENCHES / "harness"}
    quoted = {name: json.dumps(str(path), ensure_ascii=False) for name, path in paths.items()}
    (home / "Cargo.toml").write_text(MANIFEST.format(features=features, **quoted))
    source = (BENCHES / "programs" / f"{program}.rs").read_text()
    (home / "src").mkdir(exist_ok=True)
    (home / "src/main.rs").write_text(source.replace('"write"', f'"write{edit or ""}"'))
    return home


def from_clean(home: Path) -> dict[str, Any]:
    return {profile: cargo.clean_build(home, home / "target", profile, "program") for profile in PROFILES}


def row(label: str, record: dict[str, Any]) -> list[str]:
    cells = [[record[name]["cpu"], record[name]["peak"] / 1e6] if name in record else [None] * 2 for name in PROFILES]
    return [label, *map(number, [*cells[0], *cells[1], record["release"]["stripped"] / 1e6])]


def clean(options: Options) -> list[Table]:
    built = {name: peers.build(name) for name in peers.TYPED if name not in options.without}
    ours = from_clean(package("any"))
    records = {OUR_LABEL: ours}
    records |= {f"{name} {record['version']}": record for name, record in built.items() if "failed" not in record}
    for label, record in records.items():
        if record["release"]["rustc"] != ours["release"]["rustc"]:
            raise BenchError(f"{label} was built by another compiler: delete its record in {folder('results')}")
    unbuilt = ", ".join(name for name, record in built.items() if "failed" in record)
    note = unbuilt and f"Could not be built in {cargo.MEMORY_CAP >> 30} GiB on this machine: {unbuilt}."
    figures = Table("A clean build", COLUMNS, [row(*item) for item in records.items()], note)
    bars = {label: record["release"]["cpu"] for label, record in records.items()}
    figures.panels["Clean release build, seconds of CPU (less is better)"] = bars

    theirs = built.get("fhirbolt", {})
    measures = [("dev", "cpu"), ("release", "cpu"), ("release", "stripped")]
    shares = [times(ours[name][key] / theirs[name][key] if name in theirs else None) for name, key in measures]
    return [figures, Table("A clean build, against fhirbolt's", SHARES, [shares])]


def rebuild(options: Options) -> list[Table]:
    rows = []
    for label, program in [("Any resource", "any"), ("The same, with a derived profile in the file", "profile")]:
        cells = []
        for profile in PROFILES:
            homes = (package(program, edit=edit) for edit in range(options.rounds + 1))
            _first, *edited = (cargo.build(home, home / "target", profile) for home in homes)
            cells.append(number(min(usage.cpu for usage in edited)))
        rows.append([label, *cells])
    return [Table("A rebuild after an edit", ["Program", "Debug CPU, s", "Release CPU, s"], rows)]


def slim(_: Options) -> list[Table]:
    rows = [
        row("With `r5-types`, `patient` and `observation`", from_clean(package("two", LEAN))),
        row("With `r5-base` in the last release", from_clean(package("two", SLIM, root=cargo.last_release()))),
    ]
    return [Table("A program that reads and writes only Patient and Observation", COLUMNS, rows)]


def command(_: Options) -> list[Table]:
    rows = []
    for label, root in [("This release", ROOT), ("The last release", cargo.last_release())]:
        built = cargo.clean_build(root, cargo.command_target(root), "release", "fhir", "-p", "fhir-resources-cli")
        rows.append([label, *map(number, [built["cpu"], built["peak"] / 1e6, built["stripped"] / 1e6])])
    return [Table("A clean build of the command", ["Command", *COLUMNS[3:]], rows)]
