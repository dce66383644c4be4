"""Valid resources, and faults of shape to plant in them. Each fault changes a copy in place."""

from collections.abc import Callable

from ..exact_json import Json

Faults = dict[str, Callable[[Json], object]]
OURS = "https://example.org/StructureDefinition/"
US_CORE = "http://hl7.org/fhir/us/core/StructureDefinition/"
NOON = "2026-03-14T12:00:00Z"


def concept(system: str, code: str) -> Json:
    return {"coding": [{"system": system, "code": code}]}


def systolic(reading: Json) -> Json:
    parts: list[Json] = reading["component"]
    return next(part for part in parts if any(c["code"] == "8480-6" for c in part["code"]["coding"]))


def replace(value: Json, old: str, **new: object) -> None:
    del value[old]
    value.update(new)


VITAL_SIGNS: Faults = {
    "no subject": lambda it: it.pop("subject"),
    "no time": lambda it: it.pop("effectiveDateTime"),
    "a time of another type": lambda it: replace(it, "effectiveDateTime", effectiveInstant=NOON),
    "another category": lambda it: it["category"][0]["coding"][0].update(code="laboratory"),
}
BLOOD_PRESSURE: Faults = {
    **VITAL_SIGNS,
    "another code": lambda it: it["code"]["coding"][0].update(code="718-7"),
    "no systolic part": lambda it: systolic(it).update(code={"text": "other"}),
    "another unit in a slice": lambda it: systolic(it)["valueQuantity"].update(code="kPa"),
    "no number in a slice": lambda it: systolic(it)["valueQuantity"].pop("value"),
}
DERIVED_BLOOD_PRESSURE: Faults = {
    **BLOOD_PRESSURE,
    "a prohibited element": lambda it: it.update(valueString="high"),
    "a number past its bound": lambda it: systolic(it)["valueQuantity"].update(value=401),
    "an element that has no field": lambda it: systolic(it)["valueQuantity"].update(comparator="<"),
    "another code in an extension": lambda it: it.update(extension=[{"url": OURS + "body-position", "valueCode": "x"}]),
}
US_CORE_PATIENT: Faults = {
    "no name": lambda it: it.pop("name"),
    "an identifier with no system": lambda it: it["identifier"][0].pop("system"),
    "a complex extension with a value": lambda it: it["extension"].append(
        {"url": US_CORE + "us-core-race", "valueString": "a"}
    ),
}

READING = {"resourceType": "Reading", "status": "final", "takenAt": NOON, "count": 2, "valueString": "a", "note": ["a"]}
TRIAL = {"url": OURS + "trial-enrolment", "extension": [{"url": "registration", "valueString": "NCT00000001"}]}
PATIENT = {
    "resourceType": "Patient",
    "extension": [{"url": OURS + "interpreter", "valueBoolean": True}, TRIAL, {"url": "urn:a:b", "valueInteger": 1}],
    "identifier": [{"value": "other"}, {"system": "https://example.org/record-number", "value": "12345678"}],
    "name": [{"family": "Example"}],
    "gender": "other",
}
QUANTITY = {"value": 14.5, "system": "http://unitsofmeasure.org", "code": "g/dL"}
RESULT = {
    "resourceType": "Observation",
    "status": "preliminary",
    "category": [concept("http://terminology.hl7.org/CodeSystem/observation-category", "laboratory")],
    "code": concept("http://loinc.org", "718-7"),
    "subject": {"reference": "urn:oid:1.1"},
    "effectiveDateTime": NOON,
    "valueQuantity": QUANTITY,
    "interpretation": [concept("http://terminology.hl7.org/CodeSystem/v3-ObservationInterpretation", "N")],
}
COMPOSITION = {
    "resourceType": "Composition",
    "status": "final",
    "type": concept("http://loinc.org", "18842-5"),
    "subject": [{"reference": "urn:oid:1.1"}],
    "date": NOON,
    "author": [{"reference": "urn:oid:1.2"}],
    "title": "Discharge summary",
}
SUMMARY = {
    "resourceType": "Bundle",
    "identifier": {"system": "urn:a:b", "value": "1"},
    "type": "document",
    "timestamp": NOON,
    "entry": [
        {"fullUrl": f"urn:oid:1.{number}", "resource": resource}
        for number, resource in enumerate([COMPOSITION, PATIENT, {"resourceType": "Practitioner"}, RESULT])
    ],
}

# For each type that tests/schemas/main.rs prints, but those with an official example.
DERIVED: dict[str, tuple[Json, Faults]] = {
    "Reading": (
        READING,
        {
            "another type": lambda it: it.update(resourceType="Patient"),
            "no status": lambda it: it.pop("status"),
            "another status": lambda it: it.update(status="draft"),
            "no bare field": lambda it: it.pop("count"),
            "a negative count": lambda it: it.update(count=-1),
            "two types of a choice": lambda it: it.update(valueQuantity=QUANTITY),
            "extensions on a plain field": lambda it: it.update(_status={"id": "a"}),
            "a bad date": lambda it: it.update(takenAt="2021-02-29"),
        },
    ),
    "TrialEnrolment": (
        TRIAL,
        {
            "another url": lambda it: it.update(url="urn:a:b"),
            "no required part": lambda it: it["extension"][0].update(url="other"),
            "a part that is too long": lambda it: it["extension"][0].update(valueString="a" * 12),
        },
    ),
    "HospitalPatient": (
        PATIENT,
        {
            "no record number": lambda it: it["identifier"].pop(),
            "a record number with no value": lambda it: it["identifier"][1].pop("value"),
            "too many names": lambda it: it.update(name=it["name"] * 4),
            "no family name": lambda it: it.update(name=[{"text": "a"}]),
            "no gender": lambda it: it.pop("gender"),
            "a photo": lambda it: it.update(photo=[{"title": "a"}]),
            "two doctors": lambda it: it.update(generalPractitioner=[{"display": "a"}] * 2),
            "an extension of another type": lambda it: replace(it["extension"][0], "valueBoolean", valueString="a"),
        },
    ),
    "UcumQuantity": (
        QUANTITY,
        {"another system": lambda it: it.update(system="urn:a:b"), "no code": lambda it: it.pop("code")},
    ),
    "LabResult": (
        RESULT,
        {
            "a status outside the narrowed set": lambda it: it.update(status="amended"),
            "no category": lambda it: it.pop("category"),
            "no LOINC code": lambda it: it.update(code=concept("urn:a:b", "a")),
            "a type outside the narrowed choice": lambda it: replace(it, "valueQuantity", valueBoolean=True),
            "a text that is too long": lambda it: replace(it, "valueQuantity", valueString="a" * 201),
            "a unit that is not UCUM": lambda it: it["valueQuantity"].update(system="urn:a:b"),
            "another flag": lambda it: it["interpretation"][0]["coding"][0].update(code="HH"),
        },
    ),
    "DischargeSummary": (
        SUMMARY,
        {
            "another type": lambda it: it.update(type="collection"),
            "no author": lambda it: it["entry"].pop(2),
            "an entry in no slice": lambda it: it["entry"].append(
                {"resource": {"resourceType": "Basic", "code": {"text": "a"}}}
            ),
            "another kind of document": lambda it: it["entry"][0]["resource"].update(type={"text": "a"}),
            "a patient that breaks its profile": lambda it: it["entry"][1]["resource"].pop("gender"),
        },
    ),
}
