"""usage: checks.package FOLDER, which holds `package`, HL7's definitions in `core`, and Medplum's validator."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from .. import exact_json
from ..command import describe, errors_of_each, validate
from ..exact_json import Json, Number

PROFILES = "https://example.org/StructureDefinition/"
Change = tuple[str, object]
# Each example, its profile, and changes that each break one rule of the profile and none of the base. `None` removes.
FAULTS: dict[tuple[str, str], list[Change]] = {
    ("Patient-inpatient", "hospital-patient"): [
        ("identifier", None),
        ("identifier.0.system", "urn:example:other"),
        ("name", None),
        ("name.0.family", None),
        ("name", [{"family": "A"}] * 4),
        ("gender", None),
        ("photo", [{"title": "Face"}]),
        ("generalPractitioner", [{"display": "A"}] * 2),
    ],
    ("Observation-seated", "blood-pressure"): [
        ("subject", None),
        ("effectiveDateTime", None),
        ("category", None),
        ("category.0.coding.0.code", "exam"),
        ("code.coding.0.code", "8867-4"),
        ("component.1", None),
        ("component.0.code.coding.0.code", "8462-4"),
        ("valueString", "high"),
    ],
    ("Observation-potassium", "lab-result"): [
        ("issued", None),
        ("subject", None),
        ("valueQuantity", None),
        ("category.0.coding.0.code", "exam"),
        ("code.coding.0.system", "urn:example:local"),
        ("interpretation", [{"text": "A"}] * 2),
    ],
}
# Changes that every example stays valid with.
HARMLESS: list[Change] = [("id", "other"), ("language", "en"), ("implicitRules", "urn:example:rules")]


def changed(resource: Json, path: str, value: object) -> Json:
    copy: Json = exact_json.loads(exact_json.dumps(resource))
    *above, last = [int(step) if step.isdigit() else step for step in path.split(".")]
    owner: Any = copy
    for step in above:
        owner = owner[step]
    if value is None:
        del owner[last]
    else:
        owner[last] = value
    return copy


def snapshot_faults(file: Path) -> list[str]:
    """Each element has words of the author's or the specification's, and requires what its slices do."""
    elements = exact_json.read(file)["snapshot"]["element"]
    least: dict[str, Number] = {element["id"]: element["min"] for element in elements}
    found = []
    for element in elements:
        if "short" not in element or element["definition"].startswith("As the specification"):
            found.append(f"{file.name}: {element['id']} lacks its words")
        if "sliceName" in element and int(element["min"].text) > int(least[element["id"].rsplit(":", 1)[0]].text):
            found.append(f"{file.name}: {element['id']} is required, and its list is not")
    return found


def main(folder: Path) -> int:
    package = folder / "package"
    resources = sorted(package.glob("**/*-*.json"))
    found = [f"{it.source.name}: {describe(it.errors)}" for it in validate("r5", *resources) if it.errors]
    found += [fault for file in package.glob("StructureDefinition-*") for fault in snapshot_faults(file)]

    samples: list[tuple[str, Json, bool]] = []
    for (name, profile), faults in FAULTS.items():
        example = exact_json.read(package / "example" / f"{name}.json") | {"meta": {"profile": [PROFILES + profile]}}
        samples.append((name, example, True))
        samples += [(f"{name}, {path}", changed(example, path, value), True) for path, value in HARMLESS]
        samples += [(f"{name}, {path}", changed(example, path, value), False) for path, value in faults]
    inputs = [sample for _, sample, _ in samples]
    lines = "".join(exact_json.dumps(sample) + "\n" for sample in inputs)
    command = ["node", folder / "medplum.mjs", folder / "core", package]
    theirs = subprocess.run([*map(str, command)], input=lines, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    verdicts = {
        "we find": [[*map(str, errors)] for errors in errors_of_each("r5", inputs, "--load", package)],
        "Medplum finds": [json.loads(line) for line in exact_json.lines(theirs.stdout)],
    }
    for judge, all_errors in verdicts.items():
        for (name, _, is_valid), errors in zip(samples, all_errors, strict=True):
            if is_valid == bool(errors):
                found.append(f"{name}: {judge} {errors or 'no error'}")
    valid = sum(is_valid for _, _, is_valid in samples)
    summary = f"package: {len(resources)} resources are valid, and Medplum agrees on {valid} valid"
    print("\n".join(found) or f"{summary} and {len(samples) - valid} invalid samples")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
