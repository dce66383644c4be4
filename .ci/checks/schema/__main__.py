"""Checks the schemas of `fhir schema` and of `json_schema()` with the jsonschema-rs package.

With the argument `own` it uses the resources in faults.py, and with `public` the public data.
"""

import json
import subprocess
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import jsonschema_rs

from .. import exact_json
from ..cases import Case, all_pass
from ..command import Word, errors_of_each, fhir, validate
from ..data import TARGET, planted_faults, resource_files, unpacked
from ..exact_json import Json
from ..guides.mutations import claims
from . import faults

CORE = "http://hl7.org/fhir/StructureDefinition/"
Schema = jsonschema_rs.Draft7Validator
# Each has a title and its cases.
Checks = Iterator[tuple[str, list[Case]]]


def compiled(document: Json) -> Schema:
    jsonschema_rs.meta.validate(document)
    return Schema(document)


def schema(release: str, *words: Word) -> Schema:
    return compiled(json.loads(fhir("schema", "--release", release, *words).stdout))


@cache
def derived() -> dict[str, Schema]:
    """The schemas that tests/schemas/main.rs prints."""
    documents = json.loads(subprocess.check_output([TARGET / "debug/examples/schemas"]))
    return {name: compiled(document) for name, document in documents.items()}


def load(file: Path) -> Json:
    """The schema validator needs Python's own numbers."""
    return dict(json.loads(file.read_bytes()))


def copy_of(resource: Json) -> Json:
    """A copy with Python's own numbers, in which no two parts are the same object."""
    return dict(json.loads(exact_json.dumps(resource)))


def accepts(validator: Schema, name: str, resource: Json) -> Case:
    if validator.is_valid(resource):
        return Case(name)
    error = next(validator.iter_errors(resource))
    return Case(name, f"refused at {error.instance_path}", error.message[-200:])


def refuses(validator: Schema, name: str, resource: Json) -> Case:
    return Case(name, "accepted" if validator.is_valid(resource) else "")


def planted(validator: Schema, good: Json, plants: faults.Faults) -> list[Case]:
    cases = [accepts(validator, "the example", good)]
    for fault, plant in plants.items():
        bad = copy_of(good)
        plant(bad)
        cases.append(refuses(validator, fault, bad))
    return cases


def base(release: str) -> Checks:
    validator = schema(release, "Resource")

    def example(file: Path) -> Case:
        case = accepts(validator, file.name, load(file))
        return Case(file.name) if case.miss and validate(release, file)[0].errors else case

    files = resource_files(unpacked(f"{release}-examples"))
    yield f"{release} examples accepted, unless invalid", list(map(example, files))
    shapes = planted_faults(release, semantic=False)
    cases = [refuses(validator, f"{one['kind']} at {one['path']}", copy_of(one["resource"])) for one in shapes]
    yield f"{release} faults of shape refused", cases


def vital_signs() -> Checks:
    examples = {file.name: load(file) for file in sorted(unpacked("r5-examples").glob("observation-*.json"))}
    reading = examples["observation-example-bloodpressure.json"]
    yield "blood pressure", planted(schema("r5", CORE + "bp"), reading, faults.BLOOD_PRESSURE)
    yield "derived BloodPressure", planted(derived()["BloodPressure"], reading, faults.DERIVED_BLOOD_PRESSURE)
    validator = derived()["VitalSigns"]
    yield "derived VitalSigns", planted(validator, reading, faults.VITAL_SIGNS)
    cases = [accepts(validator, name, one) for name, one in examples.items() if CORE + "vitalsigns" in claims(one)]
    yield "examples accepted by derived VitalSigns", cases


def us_core() -> Checks:
    guide = unpacked("us-core")
    examples = [load(file) for file in resource_files(guide / "example")]
    claimants: dict[str, list[Json]] = {}
    for example, errors in zip(examples, errors_of_each("r4", examples, "--load", guide), strict=True):
        for url in claims(example):
            if not errors and url.startswith(faults.US_CORE):
                claimants.setdefault(url, []).append(example)
    validators = {url: schema("r4", "--load", guide, url) for url in claimants}
    cases = [accepts(validators[url], example["id"], example) for url in claimants for example in claimants[url]]
    yield f"examples accepted by {len(claimants)} US Core profiles", cases
    url = faults.US_CORE + "us-core-patient"
    patient = next(one for one in claimants[url] if "extension" in one)
    yield "US Core Patient", planted(validators[url], patient, faults.US_CORE_PATIENT)


def own() -> Checks:
    for name, (good, plants) in faults.DERIVED.items():
        yield f"derived {name}", planted(derived()[name], good, plants)


def public() -> Checks:
    yield from base("r5")
    yield from base("r4")
    yield from vital_signs()
    yield from us_core()


if __name__ == "__main__":
    results = [all_pass(*check) for check in {"own": own, "public": public}[sys.argv[1]]()]
    sys.exit(not all(results))
