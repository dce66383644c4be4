"""The code generated for all of a guide compiles without warnings in a crate outside the checkout.

Each example that claims a profile is valid as its type and comes back as the same JSON, and each
planted fault is an error at its path.
"""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .. import cargo, exact_json
from ..cases import Case, all_pass
from ..command import fhir
from ..data import ROOT, TARGET, unpacked
from ..exact_json import Json
from . import mutations

MANIFEST = """[package]
name = "generated-guide"
edition = "2024"

[dependencies]
fhir-resources = {{ path = {path}, default-features = false, features = {features} }}
"""
HEADER = re.compile(r'FhirResource\)\]\n#\[fhir\(\s*base = (\w+),.*?url = "(.*?)".*?pub struct (\w+)', re.DOTALL)


def build(module: Path) -> set[str]:
    """Builds generated.rs round the module, and gives the URLs of the resource profiles that have a type."""
    texts = [file.read_text(encoding="utf-8") for file in sorted(module.glob("*.rs"))]
    types = [found.groups() for found in map(HEADER.search, texts) if found]
    arms = "".join(f'"{url}" => judge::<guide::{name}, fhir_resources::r4::{base}>,\n' for base, url, name in types)
    features = re.findall(r"^//! - `(.*)`$", (module / "mod.rs").read_text(encoding="utf-8"), re.MULTILINE)
    library = json.dumps(str(ROOT / "fhir-resources"))
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "src")
        shutil.copytree(module, source / "guide")
        shutil.copy(Path(__file__).with_suffix(".rs"), source / "main.rs")
        (source / "types.rs").write_text(f'match url {{\n{arms}_ => panic!("no type for {{url}}") }}')
        cargo.outside(Path(scratch), MANIFEST.format(path=library, features=json.dumps(features)), "build")
    return {url for _, url, _ in types}


def judged(cases: list[tuple[str, Json]]) -> Iterator[tuple[object, dict[str, str]]]:
    """For each profile and resource, the JSON that came back, and the errors' messages by their paths."""
    lines = "".join(f"{url}\t{exact_json.dumps(resource)}\n" for url, resource in cases)
    output = subprocess.check_output([TARGET / "debug/generated-guide"], input=lines, encoding="utf-8")
    for line in output.split("\n")[:-1]:
        back, *errors = line.split("\t")
        yield back and exact_json.loads(back), dict(zip(errors[::2], errors[1::2], strict=True))


def examples(guide: Path, profiles: set[str]) -> list[Case]:
    claims = [
        (f"{name} as {url}", url, example)
        for name, example in mutations.examples(guide)
        for url in mutations.claims(example)
        if url in profiles
    ]
    return [
        Case(name, str(errors) if errors else exact_json.difference(example, back))
        for (name, _, example), (back, errors) in zip(claims, judged([claim[1:] for claim in claims]), strict=True)
    ]


def faults(guide: Path) -> list[Case]:
    planted = list(mutations.faults(guide))
    results = zip(planted, judged([(fault.profile, fault.resource) for fault in planted]), strict=True)
    return [fault.case(list(errors)) for fault, (_, errors) in results]


def accepts_examples(module: Path, guide: Path) -> bool:
    """Builds the module that was generated for the guide, and tries it on the guide's examples."""
    typed = build(module)
    profiles = {one["url"] for one in mutations.definitions(guide) if one["kind"] == "resource"}
    types = [Case(url, "" if url in typed else "no type") for url in sorted(profiles)]
    if not all_pass("resource profiles that have a type, with no warning", types):
        return False
    return all_pass("claims that are valid and come back identical", examples(guide, profiles))


def holds(guide: Path) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        module = Path(scratch, "guide")
        done = fhir("generate", "--release", "r4", "--out", module, guide)
        sys.stderr.write(done.stderr)
        if done.returncode or not accepts_examples(module, guide):
            return False
    return all_pass("faults caught at their paths", faults(guide))


if __name__ == "__main__":
    sys.exit(not holds(Path(sys.argv[1]) if sys.argv[1:] else unpacked("us-core")))
