"""Checks the schemas of `fhir schema` and of `json_schema()` with the jsonschema-rs package.

usage: check.py FHIR SCHEMAS, the command and the program that main.rs builds
FHIR_SHARED names the folder of public test cases. FHIR_DATA may name one with its archives unpacked.
"""
import json
import lzma
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import faults
import jsonschema_rs
from faults import US_CORE

FHIR, SCHEMAS = sys.argv[1:]
SHARED = Path(os.environ.get("FHIR_SHARED", "../shared"))
DATA = Path(os.environ.get("FHIR_DATA", "target/data"))
CORE = "http://hl7.org/fhir/StructureDefinition/"
# Planted faults that only an invariant, or a look at a reference, can find.
SEMANTIC = {"per-1", "qty-3", "cpt-2", "att-1", "ref-1", "ext-1", "txt-1", "reference-target"}
Resource = dict[str, Any]
Schema = jsonschema_rs.Draft7Validator
failures: list[str] = []


def data(name: str) -> Path:
    """One of the public archives, unpacked."""
    if not (DATA / name).exists():
        DATA.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=DATA) as scratch:
            subprocess.run(["tar", "-xf", SHARED / "data" / f"{name}.tar.xz", "-C", scratch], check=True)
            Path(scratch, name).rename(DATA / name)
    return DATA / name


def fhir(*words: str | Path, text: str = "") -> str:
    done = subprocess.run([FHIR, *words], input=text, capture_output=True, encoding="utf-8")
    if done.returncode not in (0, 1):
        sys.exit(f"fhir {' '.join(map(str, words))[:200]}: {done.stderr}")
    return done.stdout


def schema(release: str, *words: str | Path) -> Schema:
    return compiled(json.loads(fhir("schema", "--release", release, *words)))


def compiled(document: Resource) -> Schema:
    jsonschema_rs.meta.validate(document)
    return Schema(document)


def verdicts(release: str, resources: list[Resource], *options: str | Path) -> list[bool]:
    text = "\n".join(map(json.dumps, resources))
    lines = fhir("validate", "--release", release, "--output", "json", *options, "-", text=text).splitlines()
    return [all(issue["severity"] != "error" for issue in json.loads(line)["outcome"]["issue"]) for line in lines]


def expect(name: str, outcomes: list[str | None]) -> None:
    """Each outcome is what went wrong, or None."""
    wrong = [outcome for outcome in outcomes if outcome] if outcomes else ["there are no cases"]
    print(f"{name}: {len(outcomes) - len(wrong)}/{len(outcomes)}")
    failures.extend(f"{name}: {outcome}" for outcome in wrong[:10])


def refusal(validator: Schema, name: str, resource: Resource) -> str | None:
    if validator.is_valid(resource):
        return None
    error = next(validator.iter_errors(resource))
    return f"{name} is refused at {error.instance_path}: {error.message[-200:]}"


def load(file: Path) -> Resource:
    return json.loads(file.read_text(encoding="utf-8-sig"))


def base(release: str) -> None:
    validator = schema(release, "Resource")
    files = sorted(data(f"{release}-examples").glob("*.json"))
    refused = {file: why for file in files if (why := refusal(validator, file.name, load(file)))}
    valid = [file for file in refused if verdicts(release, [load(file)]) == [True]]
    expect(f"{release} examples accepted, unless invalid", [refused[file] if file in valid else None for file in files])

    with lzma.open(SHARED / "cases" / f"{release}-faults.jsonl.xz", "rt", encoding="utf-8") as source:
        cases = [case for case in map(json.loads, source) if case["kind"] not in SEMANTIC]
    passed = [f"{case['kind']} at {case['path']}" if validator.is_valid(case["resource"]) else None for case in cases]
    expect(f"{release} faults of shape refused", passed)


def planted(name: str, validator: Schema, good: Resource, cases: faults.Faults) -> None:
    def outcomes() -> Iterator[str | None]:
        yield refusal(validator, "the example", good)
        for fault, plant in cases.items():
            bad = json.loads(json.dumps(good))
            plant(bad)
            yield f"accepts {fault}" if validator.is_valid(bad) else None

    expect(name, list(outcomes()))


def derived(reading: Resource) -> None:
    documents = json.loads(subprocess.run([SCHEMAS], capture_output=True, check=True).stdout)
    cases = faults.DERIVED | {
        "VitalSigns": (reading, faults.VITAL_SIGNS),
        "BloodPressure": (reading, faults.DERIVED_BLOOD_PRESSURE),
    }
    for name, (good, plants) in cases.items():
        planted(f"derived {name}", compiled(documents[name]), good, plants)

    vital_signs, claim = compiled(documents["VitalSigns"]), CORE + "vitalsigns"
    examples = {file.name: load(file) for file in sorted(data("r5-examples").glob("observation-*.json"))}
    claimants = {name: it for name, it in examples.items() if claim in it.get("meta", {}).get("profile", [])}
    expect("examples accepted by derived VitalSigns", [refusal(vital_signs, *item) for item in claimants.items()])


def loaded(reading: Resource) -> None:
    planted("blood pressure", schema("r5", CORE + "bp"), reading, faults.BLOOD_PRESSURE)

    guide = data("us-core")
    examples = [load(file) for file in sorted((guide / "example").glob("*.json"))]
    claims: dict[str, list[Resource]] = {}
    for example, is_valid in zip(examples, verdicts("r4", examples, "--load", guide), strict=True):
        for url in example.get("meta", {}).get("profile", []):
            if is_valid and url.startswith(US_CORE):
                claims.setdefault(url.split("|")[0], []).append(example)
    accepted: list[str | None] = []
    for url, claimants in claims.items():
        validator = schema("r4", "--load", guide, url)
        accepted += [refusal(validator, example["id"], example) for example in claimants]
        if url.endswith("/us-core-patient"):
            planted("US Core Patient", validator, next(p for p in claimants if "extension" in p), faults.US_CORE_PATIENT)
    expect(f"examples accepted by {len(claims)} US Core profiles", accepted)


base("r5")
base("r4")
blood_pressure = load(data("r5-examples") / "observation-example-bloodpressure.json")
loaded(blood_pressure)
derived(blood_pressure)
print(*failures, sep="\n", end="\n" if failures else "")
sys.exit(bool(failures))
