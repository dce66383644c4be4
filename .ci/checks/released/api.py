"""The examples, tests and manual of a released commit, which is the argument, compile against the working tree.

Each released package that uses the public API becomes a package of a scratch workspace. It keeps its tests, examples,
features and outside dependencies, and takes our crates from the working tree. One `cargo check` covers them all,
so the model is checked once.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .. import cargo
from ..data import ROOT
from ..exact_json import Json

# The packages whose documented items are promised. The others serve derived code and our own crates.
STABLE = ("fhir-resources", "fhir-resources-server", "fhir-resources-codegen")
# A file is left out if it names a hidden item or a package that is not promised, or runs the compile-fail cases.
UNPROMISED = re.compile(r"\b__private\b|\bfhir_(core|derive|path)::|::definitions::|\btrybuild::")
BLOCK = re.compile(r"^```rust(?:,no_run)?\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def packages(workspace: Path) -> dict[str, Json]:
    command = ["cargo", "metadata", "--no-deps", "--format-version", "1"]
    return {one["name"]: one for one in json.loads(subprocess.check_output(command, cwd=workspace))["packages"]}


def toml(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{json.dumps(key)} = {toml(item)}" for key, item in value.items()) + " }"
    return "[" + ", ".join(map(toml, value)) + "]" if isinstance(value, list) else json.dumps(value)


def write_package(folder: Path, name: str, edition: str, sections: Json) -> None:
    folder.mkdir(exist_ok=True)
    # What is deprecated or unused still compiles.
    head = {"package": {"name": name, "edition": edition}, "lints": {"rust": {"warnings": "allow"}}}
    (folder / "Cargo.toml").write_text("".join(f"{key} = {toml(value)}\n" for key, value in (head | sections).items()))


def dependencies(package: Json, today: dict[str, Path]) -> Json:
    """Those of a user of the package, by the name that the code gives them."""
    found: Json = {}
    if package["name"] in STABLE:
        found[library_name(package)] = {"package": package["name"], "path": str(today[package["name"]])}
    for one in package["dependencies"]:
        if one["name"] == "trybuild" or ("path" in one and one["name"] not in STABLE):
            continue
        source = {"path": str(today[one["name"]])} if "path" in one else {"version": one["req"]}
        entry = found.setdefault(one["rename"] or one["name"], {"package": one["name"], **source})
        entry["default-features"] = entry.get("default-features", False) or one["uses_default_features"]
        entry["features"] = entry.get("features", []) + one["features"]
    return found


def library_name(package: Json) -> str:
    return next(str(one["name"]) for one in package["targets"] if one["kind"] == ["lib"]).replace("_", "-")


def as_user(package: Json, today: dict[str, Path]) -> Json:
    """The sections of a manifest with the package's tests and examples, and without the code that they test."""
    sections: Json = {"dependencies": dependencies(package, today), "features": package["features"]}
    for target in package["targets"]:
        [kind], entry = target["kind"], {"name": target["name"], "path": target["src_path"]}
        if kind in ("test", "example"):
            sections.setdefault(kind, []).append(entry)
        elif kind == "lib" and package["name"] not in STABLE:
            sections["lib"] = entry
    if package["name"] in STABLE:
        # Cargo refuses to forward a feature that is gone, whether or not it is on.
        promised = [name for name in package["features"] if not name.startswith("__")]
        forwarded = {name: [f"{library_name(package)}/{name}"] for name in promised}
        sections["features"] = forwarded | {"default": package["features"].get("default", [])}
    return sections


def leave_out_unpromised(sections: Json, released: Path) -> Iterator[str]:
    """Empties each such file, so that its `mod` line can stay, and gives its name."""
    for target in sections.get("test", []):
        root = Path(target["path"])
        for file in sorted(root.parent.rglob("*.rs")) if root.name == "main.rs" else [root]:
            if UNPROMISED.search(file.read_text(encoding="utf-8")):
                file.write_text("")
                yield str(file.relative_to(released))


def manual(released: Path) -> Iterator[str]:
    """Each block of Rust in the manual as a module, made whole as rustdoc makes a doc test."""
    for page in [released / "README.md", *sorted(released.glob("docs/*.md"))]:
        for number, block in enumerate(BLOCK.findall(page.read_text(encoding="utf-8")), 1):
            code = re.sub(r"^ *#( |$)", "", block, flags=re.MULTILINE)
            if "fn main(" not in code:
                result = "-> Result<(), impl std::fmt::Debug>" if code.rstrip().endswith("(())") else ""
                code = f"fn main() {result} {{\n{code}}}\n"
            name = re.sub(r"\W", "_", page.stem.lower())
            yield f"mod {name}_{number} {{\n{code}}}\n"


def check(commit: str, released: Path, workspace: Path) -> None:
    archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    # With the commit's own times, cargo could take another release's files for these.
    subprocess.run(["tar", "-xmf", "-", "-C", released], input=archive, check=True)
    today = {name: Path(one["manifest_path"]).parent for name, one in packages(ROOT).items()}
    then = packages(released)
    users = {name: as_user(one, today) for name, one in then.items() if name in STABLE or one["publish"] == []}
    left_out = [file for sections in users.values() for file in leave_out_unpromised(sections, released)]
    for name, sections in users.items():
        if sections.keys() & {"test", "example"}:
            write_package(workspace / name, f"released-{name}", then[name]["edition"], sections)

    # The manual's code was compiled by these two packages.
    needs = users["fhir-resources-server"]["dependencies"] | users["fhir-resources-tests"]["dependencies"]
    sections = {"dependencies": needs, "lib": {"path": "lib.rs", "test": False}}
    write_package(workspace / "manual", "released-manual", then["fhir-resources"]["edition"], sections)
    blocks = list(manual(released))
    (workspace / "manual/lib.rs").write_text("".join(blocks), encoding="utf-8")

    manifest = f'[workspace]\nresolver = "3"\nmembers = {toml(sorted(one.name for one in workspace.iterdir()))}\n'
    cargo.outside(workspace, manifest, "check", "--workspace", "--all-targets", "--keep-going")
    print(f"{commit[:7]}: the examples, {len(blocks)} blocks of the manual and the tests compile")
    print(f"without these test files, which use what is not promised: {' '.join(left_out)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as released, tempfile.TemporaryDirectory() as workspace:
        check(sys.argv[1], Path(released).resolve(), Path(workspace))
