"""The public corpora, and resources of any size that are made up here."""

import json
import os
import uuid
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from checks import exact_json
from checks.data import resource_files, unpacked

from .state import folder

Json = dict[str, Any]
# The types that the `clinical` corpus leaves out.
DEFINITIONAL = {
    "Binary",
    "Bundle",
    "CapabilityStatement",
    "CodeSystem",
    "CompartmentDefinition",
    "ConceptMap",
    "ImplementationGuide",
    "Library",
    "NamingSystem",
    "OperationDefinition",
    "Questionnaire",
    "SearchParameter",
    "StructureDefinition",
    "StructureMap",
    "TerminologyCapabilities",
    "ValueSet",
}


def data(name: str) -> Path:
    """One of the public archives, unpacked."""
    if "FHIR_DATA" in os.environ:
        return Path(os.environ["FHIR_DATA"]).resolve() / name
    return unpacked(name, folder("inputs"))


def write_corpora() -> None:
    """`all` has every R5 example, with its long narrative. `clinical` is dense in structure, and has none."""
    everything, clinical = [], []
    for file in resource_files(data("r5-examples")):
        resource = exact_json.read(file)
        everything.append(exact_json.dumps(resource).encode())
        resource.pop("text", None)
        if resource["resourceType"] not in DEFINITIONAL and len(line := exact_json.dumps(resource)) < 64_000:
            clinical.append(line.encode())
    write("all.ndjson", everything)
    write("clinical.ndjson", clinical)


def corpus(name: str) -> list[bytes]:
    """The lines of `clinical`, `all` or `synthea`."""
    if name == "synthea":
        files = resource_files(data(name))
    else:
        files = [folder("inputs") / f"{name}.ndjson"]
        if not files[0].exists():
            write_corpora()
    return [line for file in files for line in file.read_bytes().splitlines()]


def example(resource_type: str) -> bytes:
    """HL7's main example of the type, without its narrative."""
    start = f'{{"resourceType":"{resource_type}","id":"example",'.encode()
    return next(line for line in corpus("clinical") if line.startswith(start))


def write(name: str, lines: Iterable[bytes]) -> Path:
    path = folder("inputs") / name
    with path.open("wb") as file:
        file.writelines(line + b"\n" for line in lines)
    return path


def text(value: Json) -> bytes:
    return json.dumps(value, separators=(",", ":")).encode()


def patient(**elements: Any) -> Json:
    return {"resourceType": "Patient", **elements}


def observation(index: int, subject: str) -> Json:
    system = "http://terminology.hl7.org/CodeSystem/observation-category"
    return {
        "resourceType": "Observation",
        "id": f"o{index}",
        "status": "final",
        "category": [{"coding": [{"system": system, "code": "laboratory", "display": "Laboratory"}]}],
        "code": {"coding": [{"system": "http://loinc.org", "code": "2339-0"}], "text": "Glucose"},
        "subject": {"reference": subject},
        "effectiveDateTime": "2024-03-01T09:30:00+01:00",
        "valueQuantity": {"value": 70 + index % 50, "system": "http://unitsofmeasure.org", "code": "mg/dL"},
    }


def entry(index: int) -> Json:
    """A Bundle's entry: every tenth is a Patient, and the nine after it refer to it."""

    def url(number: int) -> str:
        return uuid.UUID(int=number, version=4).urn

    resource = observation(index, url(index - index % 10)) if index % 10 else patient(id=f"p{index}", active=True)
    return {"fullUrl": url(index), "resource": resource}


def long_list(size: int) -> bytes:
    """A List of about that many bytes."""

    def item(index: int) -> Json:
        return {"date": "2024-03-01", "item": {"reference": f"Patient/{index:05}", "display": f"Case {index:05}"}}

    items = [item(index) for index in range(size // (len(text(item(0))) + 1))]
    return text({"resourceType": "List", "status": "current", "mode": "working", "entry": items})


def containing(count: int) -> Json:
    return patient(
        contained=[{"resourceType": "Practitioner", "id": f"c{index}", "active": True} for index in range(count)],
        generalPractitioner=[{"reference": f"#c{index}"} for index in range(count)],
    )


# What grows, whether the input is valid, and the resources for a count.
GROWING: list[tuple[str, bool, Callable[[int], list[Json]]]] = [
    (
        "Bundle entries",
        True,
        lambda n: [{"resourceType": "Bundle", "type": "collection", "entry": [entry(i) for i in range(n)]}],
    ),
    ("Contained resources", True, lambda n: [containing(n)]),
    ("NDJSON lines", True, lambda n: [observation(i, "Patient/1") for i in range(n)]),
    ("Array items", True, lambda n: [patient(identifier=[{"system": "urn:x:y", "value": str(i)} for i in range(n)])]),
    (
        "Extensions",
        True,
        lambda n: [patient(extension=[{"url": f"https://fhir.test/{i}", "valueInteger": i} for i in range(n)])],
    ),
    ("Errors found by validating", False, lambda n: [patient(name=[{"use": f"x{i}"} for i in range(n)])]),
    ("Errors found by reading", False, lambda n: [patient(name=[{"text": "x", f"x{i}": 1} for i in range(n)])]),
]
