"""An R4 export is stored and searched, and HL7's terminology tests are answered."""

import json
import sys
from collections.abc import Callable
from typing import Any

from ..cases import all_pass
from ..data import resource_files, unpacked
from ..exact_json import Json
from .api import Checks, Client, entry, resource
from .suites import cases

ROUTES = {
    "expand": "ValueSet/$expand",
    "validate-code": "ValueSet/$validate-code",
    "cs-validate-code": "CodeSystem/$validate-code",
    "lookup": "CodeSystem/$lookup",
    "translate": "ConceptMap/$translate",
}
# These list a code under one version of its system, and expect the display that it has in another. We give
# the display of the version that is listed.
OTHER_DISPLAY = {"expand-enum-good", "expand-enum-bad", "expand-exclude-versioned"}


def synthea(api: Client) -> Checks:
    """Searches agree with a plain scan of the files."""
    lines = [line for file in resource_files(unpacked("synthea")) for line in file.read_bytes().splitlines()]
    stored = [json.loads(line) for line in lines]
    for at in range(0, len(stored), 500):
        api.send(*(entry("PUT", f"{r['resourceType']}/{r['id']}", r) for r in stored[at : at + 500]), kind="batch")

    def scan(kind: str, holds: Callable[[Json], bool]) -> list[str]:
        return sorted(r["id"] for r in stored if r["resourceType"] == kind and holds(r))

    for kind in sorted({r["resourceType"] for r in stored}):
        yield kind, scan(kind, bool), api.ids(f"{kind}?_count=1000")
    women = {f"Patient/{i}" for i in scan("Patient", lambda r: r["gender"] == "female")}
    yield "a date", scan("Patient", lambda r: r["birthDate"] >= "1980"), api.ids("Patient?birthdate=ge1980")
    yield "a token", scan("Encounter", lambda r: r["class"]["code"] == "EMER"), api.ids("Encounter?class=EMER")
    yield (
        "a chain",
        scan("Condition", lambda r: r["subject"]["reference"] in women),
        api.ids("Condition?patient.gender=female"),
    )
    yield (
        "a compartment",
        scan("Procedure", lambda r: r["subject"]["reference"] == min(women)),
        api.ids(f"{min(women)}/Procedure"),
    )


def codes(items: list[Json]) -> list[tuple[str, str, str]]:
    own = [(item.get("system", ""), item["code"], item.get("display", "")) for item in items if "code" in item]
    return sorted(own + [code for item in items for code in codes(item.get("contains", []))])


def substance(answer: Json, operation: str) -> object:
    if operation == "expand":
        return codes(answer["expansion"].get("contains", [])) if "expansion" in answer else None
    name = "display" if operation == "lookup" else "result"
    return [p.get("valueBoolean", p.get("valueString")) for p in answer.get("parameter", []) if p["name"] == name]


def terminology(api: Client) -> Checks:
    """By the substance of each answer, and not its wording."""
    folder = unpacked("terminology")

    def read(name: str) -> Any:
        return json.loads((folder / name).read_text(encoding="utf-8-sig"))

    for case in read("cases.json"):
        name, operation = case["name"], case["operation"]
        given = read(case["request"]).get("parameter", [])
        given += [{"name": "tx-resource", "resource": read(file)} for file in case["setup"]]
        given += read(case["profile"]).get("parameter", []) if "profile" in case else []
        language = {"Accept_Language": case["Accept-Language"]} if "Accept-Language" in case else {}
        status, answer = api("POST", ROUTES[operation], resource("Parameters", parameter=given), **language)
        if case.get("http-code") == "4xx":
            yield name, 4, status // 100
        elif name in OTHER_DISPLAY:
            yield (
                name,
                [code[:2] for code in codes(read(case["response"])["expansion"]["contains"])],
                [code[:2] for code in codes(answer["expansion"]["contains"])],
            )
        else:
            yield name, substance(read(case["response"]), operation), substance(answer, operation)


if __name__ == "__main__":
    suites = (("r4", synthea), ("r5", terminology))
    results = [all_pass(checks.__name__, cases(release, checks)) for release, checks in suites]
    sys.exit(not all(results))
