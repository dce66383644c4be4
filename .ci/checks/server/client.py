"""Published clients work against an R4 server: fhirpy, Medplum's and smart-fetch.

The argument is a folder in which npm has installed Medplum's.
"""

import gzip
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from fhirpy import SyncFHIRClient
from fhirpy.base.exceptions import OperationOutcome, ResourceNotFound

from .api import Client, coded, link, result, to
from .running import Server, serving


def drive(client: SyncFHIRClient) -> None:
    created = []
    for number in range(25):
        patient = client.resource("Patient", name=[{"family": "Müller"}], birthDate=f"{2000 - number}-01-01")
        patient.save()
        created.append(patient.id)
    client.resource("Patient", name=[{"family": "Other"}]).save()
    client.resource("Observation", status="final", code={"text": "Mass"}, subject=patient.to_reference()).save()

    family = client.resources("Patient").search(family="muller")
    assert family.count() == 25
    assert len(family.limit(10).fetch()) == 10
    assert [found.id for found in family.sort("birthdate").limit(10).fetch_all()] == created[::-1]
    assert [found.id for found in family.search(birthdate__ge="1999").fetch()] == created[:2]
    subset = family.elements("birthDate").first()
    assert subset and "name" not in subset
    included = client.resources("Observation").search(patient__family="muller").include("Observation", "subject")
    assert [entry.resource.resourceType for entry in included.fetch_raw().entry] == ["Observation", "Patient"]

    patient["active"] = True
    patient.save()
    assert patient.meta.versionId == "2" and patient.is_valid()
    assert family.search(active=True).get().id == patient.id
    assert patient.to_reference().to_resource()["active"] is True

    patient.patch(gender="other")
    assert patient.meta.versionId == "3" and family.search(gender="other").get().birthDate == "1976-01-01"
    first = family.limit(10).fetch_raw()
    second = client.execute(link(first, "next"), method="get")
    back = client.execute(link(second, "previous"), method="get")
    assert [entry["resource"]["id"] for entry in back["entry"]] == created[:10]
    record = patient.execute("$everything", method="get")
    assert {entry["resource"]["resourceType"] for entry in record["entry"]} == {"Observation", "Patient"}
    binary = client.resource("Binary", contentType="text/plain", data="d29yZHM=").save()
    assert client.reference("Binary", binary.id).to_resource()["data"] == "d29yZHM="

    try:
        client.resource("Patient", gender="Male").save()
        raise AssertionError("an invalid Patient was stored")
    except OperationOutcome as refusal:
        assert "Patient.gender" in str(refusal)

    patient.delete()  # type: ignore[no-untyped-call]
    assert family.count() == 24
    try:
        patient.refresh()
        raise AssertionError("a deleted Patient was read")
    except ResourceNotFound:
        pass


def fetch_in_bulk(server: Server, folder: Path) -> None:
    """With its default options, smart-fetch asks only for the Observations of the usual categories."""
    api = Client(server)
    api.put({"resourceType": "Patient", "id": "p"})
    for name in ("laboratory", "unusual"):
        category = coded("http://terminology.hl7.org/CodeSystem/observation-category", name)
        api.put(result(id=name, category=[category], subject=to("Patient/p")))
    command = ["smart-fetch", "bulk", "--fhir-url", server.base, str(folder)]
    done = subprocess.run(command, check=False, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    files = sorted(folder.glob("[A-Z]*.ndjson.gz"))
    ids = [json.loads(line)["id"] for file in files for line in gzip.decompress(file.read_bytes()).splitlines()]
    assert ids == ["laboratory", "p"], ids


def main() -> None:
    os.environ["no_proxy"] = "127.0.0.1"
    with tempfile.TemporaryDirectory() as folder, serving(folder, "--release", "r4") as server:
        drive(SyncFHIRClient(server.base))
    with tempfile.TemporaryDirectory() as folder, serving(folder, "--release", "r4") as server:
        script = shutil.copy(Path(__file__).with_name("medplum.mjs"), sys.argv[1])
        subprocess.run(["node", script, server.base], check=True)
    with tempfile.TemporaryDirectory() as folder, serving(folder, "--release", "r4") as server:
        fetch_in_bulk(server, Path(folder, "export"))
    print("fhirpy and Medplum's client write, patch, page, read everything and upload; smart-fetch exports")


if __name__ == "__main__":
    main()
