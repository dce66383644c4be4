"""Searches, transactions and operations that servers often get wrong."""

import json
import sys
import tempfile
from collections.abc import Callable

from ..cases import Case, all_pass
from ..exact_json import Json
from .api import Checks, Client, coded, entry, link, resource, result, to, uuid
from .running import serving


def cases(release: str, checks: Callable[[Client], Checks]) -> list[Case]:
    with tempfile.TemporaryDirectory() as folder, serving(folder, "--release", release) as server:
        return [
            Case(name, "" if want == got else f"{got!r:.150}, not {want!r:.150}")
            for name, want, got in checks(Client(server))
        ]


def search(api: Client) -> Checks:
    drug = resource("Medication", id="m", code=coded("urn:example:drugs", "1"))
    order = resource("MedicationRequest", id="r", status="active", intent="order", subject=to("Patient/p"))
    api.put({**order, "contained": [drug], "medication": {"reference": to("#m")}})
    yield "a chain into a contained resource", ["r"], api.ids("MedicationRequest?medication.code=1")
    api.put(result(id="s", valueString="blue"))
    yield "a string value", ["s"], api.ids("Observation?value-markdown=blue")
    api.put(resource("ValueSet", id="v", url="https://example.org/v", version="2.0", status="active"))
    yield "a URL with a version", ["v"], api.ids("ValueSet?url=https://example.org/v|2.0")
    api.put(
        resource(
            "DocumentReference",
            id="d",
            language="en-US",
            status="current",
            content=[{"attachment": {"contentType": "text/plain"}}],
        )
    )
    yield "a MIME type's system", ["d"], api.ids("DocumentReference?contenttype=urn:ietf:bcp:13|text/plain")
    yield "a language's case", ["d"], api.ids("DocumentReference?_language=en-us")
    api.put(resource("Organization", id="o", name="Clinic"), resource("Patient", id="p", gender="other"))
    api.put(
        resource("Patient", id="p", managingOrganization=to("Organization/o")),
        result(id="old", subject=to("Patient/p/_history/1")),
    )
    included = api.found("Observation?_id=old&_include=Observation:subject")
    yield (
        "a reference to a version",
        ["1"],
        [r["meta"]["versionId"] for r in included if r["resourceType"] == "Patient"],
    )

    def parts(a: int, b: int) -> list[Json]:
        return [{"code": coded("urn:example:c", c), "valueQuantity": {"value": v}} for c, v in (("sys", a), ("dia", b))]

    api.put(
        result(id="high", subject=to("Patient/p"), component=parts(150, 80)),
        result(id="low", component=parts(100, 145)),
    )
    yield "a composite", ["high"], api.ids("Observation?component-code-value-quantity=sys$gt140")
    yield "a chain of two", ["high"], api.ids("Observation?_id=high,low&subject:Patient.organization.name=clinic")
    api.put(result(id="g", valueQuantity={"value": 2, "system": "http://unitsofmeasure.org", "code": "g"}))
    yield "another UCUM unit", ["g"], api.ids("Observation?value-quantity=gt1500|http://unitsofmeasure.org|mg")
    api.put(resource("List", id="l", status="current", mode="working", entry=[{"item": to("Observation/g")}]))
    yield "_list", ["g"], api.ids("Observation?_list=l")
    yield "an unknown _query", 400, api("GET", "Patient?_query=none", Prefer="handling=lenient")[0]
    form = "_count=1&identifier:not=" + ",".join(
        f"https://hospital.example.org/identifiers/record|{i:036}" for i in range(900)
    )
    status, _ = api(
        "GET",
        link(api("POST", "Observation/_search", form, Content_Type="application/x-www-form-urlencoded")[1], "next")
        or "none",
    )
    yield "the next page of a long search", 200, status
    yield (
        "a previous page",
        True,
        link(api("GET", link(api("GET", "Observation?_count=1")[1], "next"))[1], "previous") != "",
    )
    names = [p["name"] for p in api("GET", "metadata")[1]["rest"][0]["searchParam"]]
    yield "each parameter is listed once", len(set(names)), len(names)


def transactions(api: Client) -> Checks:
    api.put(resource("Patient", id="123", name=[{"family": "Other"}]))
    new = entry("POST", "Patient", resource("Patient", id="123"), f"{api.base}/Patient/123")
    _, made = api.send(new, entry("POST", "Observation", result(subject=to("Patient/123")), uuid(1)))
    yield "a relative reference from a urn", to(f"Patient/{made[0].get('id')}"), made[1].get("subject")
    for number, method, step in ((10, "POST", 1), (20, "POST", -1), (30, "PUT", 1), (40, "PUT", -1)):
        patient, criteria = (
            resource("Patient", identifier=[{"system": "urn:example:n", "value": str(number)}]),
            f"identifier=urn:example:n|{number}",
        )
        first = (
            entry("POST", "Patient", patient, uuid(number), ifNoneExist=criteria)
            if method == "POST"
            else entry("PUT", f"Patient?{criteria}", patient, uuid(number))
        )
        second = entry(
            "POST",
            "Observation",
            result(subject=to(uuid(number))),
            uuid(number + 1),
            ifNoneExist=f"subject={uuid(number)}",
        )
        statuses = [api.send(*[first, second][::step])[0] for _ in range(2)]
        found = api.ids(f"Observation?subject:Patient.{criteria}")
        yield f"a replay with {method}, in order {step}", ([200, 200], 1), (statuses, len(found))
    image = entry("POST", "Binary", resource("Binary", contentType="image/png", data="AAAA"), uuid(2))
    note = resource(
        "DocumentReference",
        status="current",
        description=f"[scan]({uuid(2)})",
        content=[{"attachment": {"url": uuid(2)}}],
    )
    _, made = api.send(image, entry("POST", "DocumentReference", note, uuid(3)))
    yield "a link in markdown", True, f"Binary/{made[0].get('id')})" in made[1].get("description", "")
    oid = "urn:oid:2.999.1"
    patient = resource(
        "Patient",
        identifier=[{"system": oid, "value": "1"}],
        extension=[{"url": "https://example.org/u", "valueUuid": uuid(2)}],
    )
    status, _ = api.send(
        entry("POST", "Organization", resource("Organization", name="A"), oid),
        image,
        entry("POST", "Patient", patient, uuid(4)),
    )
    yield "a system and a uuid that equal a fullUrl", 200, status


def operations(api: Client) -> Checks:
    api.put(
        resource("Patient", id="a", active=True),
        resource("Patient", id="b"),
        result(id="x", subject=to("Patient/a")),
        result(id="y", subject=to("Patient/b")),
    )
    api.put(
        result(id="z", status="amended", subject=to("Patient/a")),
        resource("Group", id="g", type="person", actual=True, member=[{"entity": to("Patient/a")}]),
    )

    def patch(*steps: Json) -> tuple[int, Json]:
        return api("PATCH", "Patient/a", steps, Content_Type="application/json-patch+json")

    yield "JSON Patch", False, patch({"op": "replace", "path": "/active", "value": False})[1].get("active")
    yield "a patch with an invalid result", True, patch({"op": "add", "path": "/gender", "value": "m"})[0] in (400, 422)
    parts = [{"name": "type", "valueCode": "delete"}, {"name": "path", "valueString": "Patient.active"}]
    status, after = api("PATCH", "Patient/a", resource("Parameters", parameter=[{"name": "operation", "part": parts}]))
    yield "FHIRPath Patch", (200, None), (status, after.get("active"))
    everything = api.ids("Patient/a/$everything?_count=2")
    yield "$everything", ["a", "x", "z"], [i for i in everything if i != "g"]
    for path, want in (
        ("Patient/$export?_type=Observation", "xyz"),
        ("Group/g/$export?_type=Observation", "xz"),
        ("$export?_type=Observation&_typeFilter=Observation?status=amended", "z"),
    ):
        api("GET", path, Prefer="respond-async")
        got = []
        for file in api("GET", api.headers["Content-Location"])[1]["output"]:
            api("GET", file["url"], Accept="application/fhir+ndjson")
            got += [json.loads(line)["id"] for line in api.bytes.splitlines()]
        yield path, want, "".join(sorted(got))
    api("PUT", "Binary/t", "plain words", Content_Type="text/plain")
    api("GET", "Binary/t", Accept="text/plain")
    yield "a raw Binary", b"plain words", api.bytes
    text = '<Patient xmlns="http://hl7.org/fhir"><id value="c"/><birthDate value="1974-12"/></Patient>'
    api("PUT", "Patient/c", text, Content_Type="application/fhir+xml")
    yield "XML in", "1974-12", api("GET", "Patient/c")[1].get("birthDate")
    api("GET", "Patient/c", Accept="application/fhir+xml")
    yield "XML out", True, b'<birthDate value="1974-12"' in api.bytes


if __name__ == "__main__":
    suites = (("r5", search), ("r5", transactions), ("r4", operations))
    results = [all_pass(checks.__name__, cases(release, checks)) for release, checks in suites]
    sys.exit(not all(results))
