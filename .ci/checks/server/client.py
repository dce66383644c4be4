"""fhirpy, a published client, creates, searches, pages, updates and deletes."""

import os
import tempfile

from fhirpy import SyncFHIRClient
from fhirpy.base.exceptions import OperationOutcome, ResourceNotFound

from .running import serving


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


def main() -> None:
    os.environ["no_proxy"] = "127.0.0.1"
    with tempfile.TemporaryDirectory() as folder, serving(folder) as server:
        drive(SyncFHIRClient(server.base))
    print("fhirpy creates, searches, pages, updates and deletes")


if __name__ == "__main__":
    main()
